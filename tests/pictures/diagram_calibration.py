"""Lets the plugin draw its plots for docs/calibration.md, and prints the statistics that the page quotes."""
import re
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from in_qgis import run
from support import ROOT

WIDEST = 1100


def invented_overruns(count=300):
    """Draws landing overruns at random from the constants of eq. 15, and returns them as CSV."""
    random = np.random.RandomState(1)
    x = 135.9 * random.weibull(0.877, count)
    beside = (12.5 + 0.127 * x) * random.gamma(1.447, size=count) ** 1.447 * random.choice([-1, 1], count)
    y = np.where(random.uniform(size=count) < 0.7961, 0, beside)
    return "type,x,y\n" + "".join(f"landing overrun,{along:.1f},{across:.1f}\n" for along, across in zip(x, y))


def fit(name, accidents):
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "accidents.csv").write_text(accidents)
        outcome = run(f"fit{name}", {"ACCIDENTS": folder / "accidents.csv", "PLOT": folder / "plot.png",
                                     "STATISTICS": folder / "statistics.csv", "MODEL_FILE": folder / "fit.json"})
        plot = Image.open(outcome["PLOT"]).convert("RGB")
        plot.thumbnail((WIDEST, WIDEST), Image.Resampling.LANCZOS)
        plot.quantize(256).save(ROOT / f"docs/pictures/calibration-{name}.png", optimize=True)
        print(outcome.warnings, (folder / "statistics.csv").read_text(), sep="")


if __name__ == "__main__":
    fit("locations", invented_overruns())
    fit("consequences", re.search(r"```csv\n(mtow_t,.*?)```", (ROOT / "docs/calibration.md").read_text(), re.DOTALL)[1])
