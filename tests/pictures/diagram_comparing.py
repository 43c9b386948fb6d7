"""Draws the pictures of docs/comparing.md: the example's 2035 against its 2025, and against the zones of 2025."""
import tempfile
from pathlib import Path

from example_maps import BLUE, NORTH_EAST, RED, calculate, decree, example, fill, new_map, save_map, shapes
from in_qgis import run


def draw_changes(airport, before, after, folder):
    changes = run("comparescenarios", {
        "RISK": after["RISK"], "RISK_METEO": after["RISK_METEO"], "REFERENCE": before["RISK"],
        "REFERENCE_METEO": before["RISK_METEO"], "CHANGES": folder / "changes.gpkg"})["CHANGES"]
    axes = new_map(airport, NORTH_EAST, scale_bar=500)
    fill(axes, shapes(before["CONTOURS"], level=1e-6), facecolor="#e4e4e4", label="Inside 10⁻⁶ in both scenarios")
    for level, change, colour, label in ((1e-6, "gained", "#ee8866", "Gained by the 10⁻⁶ contour"),
                                         (1e-6, "lost", "#4a90c8", "Lost by the 10⁻⁶ contour"),
                                         (1e-5, "gained", "#8f2020", "Gained by the 10⁻⁵ contour")):
        fill(axes, shapes(changes, level=level, change=change), facecolor=colour, label=label)
    save_map(axes, "compare")


def draw_check(airport, before, after, folder):
    zones = decree(airport, before["CONTOURS"], folder)
    outside = run("comparescenarios", zones | {"RISK": after["RISK"], "OUTSIDE": folder / "outside.gpkg"})["OUTSIDE"]
    axes = new_map(airport, NORTH_EAST, scale_bar=500)
    fill(axes, shapes(zones["ZONE"], level=1e-6), facecolor="#d3def0", edgecolor=BLUE, label="Restriction zone (10⁻⁶)")
    fill(axes, shapes(zones["ZONE"], level=1e-5), facecolor="#f3c9c9", edgecolor=RED, label="Demolition zone (10⁻⁵)")
    fill(axes, shapes(zones["CUTS"], level=1e-6, change="removed"), facecolor="#606060",
         label="Cut from the restriction zone")
    fill(axes, shapes(outside, level=1e-6), facecolor="#f0a030", label="10⁻⁶ contour outside its zone")
    fill(axes, shapes(outside, level=1e-5), facecolor="#701070", label="10⁻⁵ contour outside its zone")
    save_map(axes, "comparing-check")


with tempfile.TemporaryDirectory() as scratch:
    lelystad = example(Path(scratch), "2025")
    risks = [calculate(lelystad | {"SCENARIO": year}, Path(scratch), year) for year in ("2025", "2035")]
    draw_changes(lelystad, *risks, Path(scratch))
    draw_check(lelystad, *risks, Path(scratch))
