"""Draws wind.png: the plot of 'Runway use from wind' for five years of invented wind at the example airport."""
import math
import random
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

from product_plot import save_plot
from support import EXAMPLE

# Each year has its own share of hours with weather from the north-east. The other hours have south-westerly weather.
EASTERLY_SHARES = {2020: 0.24, 2021: 0.31, 2022: 0.40, 2023: 0.27, 2024: 0.29}


def write_wind(path):
    dice = random.Random(1)
    lines = ["time,direction,speed_kt,gust_kt"]
    time = datetime(min(EASTERLY_SHARES), 1, 1)
    while time.year in EASTERLY_SHARES:
        usual_direction, usual_speed = (60, 9) if dice.random() < EASTERLY_SHARES[time.year] else (230, 12)
        direction = round(dice.gauss(usual_direction, 45), -1) % 360
        speed = dice.weibullvariate(usual_speed, 2)
        lines.append(f"{time:%Y-%m-%d %H:%M},{direction:.0f},{speed:.0f},{math.ceil(1.5 * speed)}")
        time += timedelta(hours=1)
    path.write_text("\n".join(lines) + "\n")


def draw(folder):
    write_wind(folder / "wind.csv")
    return save_plot("runwayusefromwind", {
        "WIND": folder / "wind.csv", "RUNWAYS": EXAMPLE["RUNWAYS"], "PREFERENCE": "23, 05", "FIRST_HOUR": 6,
        "LAST_HOUR": 22, "OUTPUT": folder / "runway_use.csv", "METEO_TABLE": folder / "meteo.csv"}, folder, "wind")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        draw(Path(scratch))
