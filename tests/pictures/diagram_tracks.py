"""Draws tracks.png: the plot of 'Routes from flight tracks' for invented flights at the example airport."""
import csv
import random
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

from osgeo import ogr, osr

from product_plot import save_plot
from support import EXAMPLE

FLIGHTS = {"STRAIGHT": 25, "TURN": 35, "ILS": 60}  # These are routes of the example's runway direction 23.
SPEED = 75  # This is in m/s.
SECONDS_PER_POINT = 4
FOOT = 0.3048
LENGTH = 16000  # A flight is followed for this many metres from the runway.
ROLL = 1500  # An aircraft rolls along this many metres of the runway.


def reference_system(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


TO_DEGREES = osr.CoordinateTransformation(reference_system(28992), reference_system(4326))


def rows_of(path):
    with path.open() as file:
        return list(csv.DictReader(file))


def course_of(route, runway):
    """Returns the line over the whole runway and then along the route, away from the airport."""
    line = ogr.CreateGeometryFromWkt(route["WKT"]).GetLinearGeometry()
    start = complex(*line.GetPoint_2D(0))
    far_end = max(runway.GetPoints(), key=lambda end: abs(complex(*end) - start))
    course = ogr.Geometry(ogr.wkbLineString)
    for x, y in [far_end, *line.GetPoints()]:
        course.AddPoint_2D(x, y)
    return course


def flight_along(course, runway_length, takes_off, dice):
    """Returns the longitude, latitude and feet of one flight, which drifts further off its course as it gets away."""
    drift = dice.gauss(0, 0.04 if takes_off else 0.008)
    ground_until, slope = (ROLL, 0.1) if takes_off else (runway_length - 300, 0.052)
    first = 0 if takes_off else round(ground_until - ROLL)
    points = []
    for distance in range(first, round(runway_length) + LENGTH, SPEED * SECONDS_PER_POINT):
        here, ahead = (complex(*course.Value(distance + step).GetPoint_2D()) for step in (0, 1))
        offset = drift * max(distance - runway_length, 0) + dice.gauss(0, 5)
        place = here + 1j * (ahead - here) * offset
        longitude, latitude, _ = TO_DEGREES.TransformPoint(place.real, place.imag)
        points.append((longitude, latitude, slope * max(distance - ground_until, 0) / FOOT))
    return points if takes_off else points[::-1]


def write_tracks(path):
    dice = random.Random(1)
    runway = ogr.CreateGeometryFromWkt(rows_of(EXAMPLE["RUNWAYS"])[0]["WKT"])
    routes = {row["route"]: row for row in rows_of(EXAMPLE["ROUTES"]) if row["runway"] == "23"}
    names = [name for name, count in FLIGHTS.items() for _ in range(count)]
    dice.shuffle(names)
    lines = ["flight,time,longitude,latitude,altitude_ft"]
    for number, name in enumerate(names):
        start = datetime(2025, 6, 1, 6) + timedelta(minutes=8 * number)
        takes_off = routes[name]["phase"] == "takeoff"
        points = flight_along(course_of(routes[name], runway), runway.Length(), takes_off, dice)
        for index, (longitude, latitude, feet) in enumerate(points):
            time = start + timedelta(seconds=SECONDS_PER_POINT * index)
            lines.append(f"F{number + 1:03},{time},{longitude:.5f},{latitude:.5f},{feet:.0f}")
    path.write_text("\n".join(lines) + "\n")


def draw(folder):
    write_tracks(folder / "tracks.csv")
    return save_plot("routesfromtracks", {
        "TRACKS": folder / "tracks.csv", "RUNWAYS": EXAMPLE["RUNWAYS"], "DEFAULT_TYPE": "B738",
        "YEAR_MOVEMENTS": 12000, "ROUTES": folder / "routes.gpkg", "TRAFFIC": folder / "traffic.csv",
        "MOVEMENTS": folder / "movements.csv"}, folder, "tracks")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        draw(Path(scratch))
