"""Draws update.png: the example's study before and after an update in which a zone was cut short."""
import tempfile
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from PIL import Image
from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer

from in_qgis import run
from support import ROOT

KEPT = QgsRectangle(150000, 480000, 166000, 510000)
STYLES = {"Demolition zone": {"facecolor": "#e39a9e", "edgecolor": "#b2182b"},
          "Restriction zone": {"facecolor": "#d3def0", "edgecolor": "#2150a5"},
          "Piece that breaks a rule": {"facecolor": "#ffd98a", "edgecolor": "#b86e00", "hatch": "///"}}
DOTS = {"Building in a zone": "black", "Building outside": "#a8a8a8"}


def layer(study, name):
    return QgsVectorLayer(f"{study}/results.gpkg|layername={name}")


def cut_zones(study):
    zones = layer(study, "zones")
    zones.startEditing()
    for row in list(zones.getFeatures()):
        rest = row.geometry().intersection(QgsGeometry.fromRect(KEPT))
        rest.convertToMultiType()
        zones.changeGeometry(row.id(), rest)
    assert zones.commitChanges()


def fill(axes, row, style):
    for rings in row.geometry().asMultiPolygon():
        axes.fill([point.x() for point in rings[0]], [point.y() for point in rings[0]], **STYLES[style])


def draw_study(axes, study, title, outcome):
    zones, breaches, buildings = (layer(study, name) for name in ("zones", "zone_breaches", "assessed_buildings"))
    for row in sorted(zones.getFeatures(), key=lambda zone: zone["level"]):
        fill(axes, row, "Demolition zone" if row["level"] > 5e-6 else "Restriction zone")
    for row in breaches.getFeatures():
        fill(axes, row, "Piece that breaks a rule")
    for row in buildings.getFeatures():
        point = row.geometry().asMultiPoint()[0]
        colour = DOTS["Building outside" if row["zone"] == "outside" else "Building in a zone"]
        axes.plot(point.x(), point.y(), "s", color=colour, markersize=3)
    axes.set(title=f"{title}: {outcome['DWELLINGS_1E6']:.0f} dwellings in all zones", aspect="equal",
             xlim=(164300, 167000), ylim=(496700, 499200), xticks=[], yticks=[])


def draw(folder):
    study = folder / "study"
    figure = Figure(figsize=(10, 5.2))
    before, after = figure.subplots(1, 2)
    package = run("createexample", {"OUTPUT": folder / "airport.gpkg", "LOAD": False})["OUTPUT"]
    draw_study(before, study, "First run", run("study", {
        "PACKAGE": package, "SCENARIO": "2035", "REFERENCE_SCENARIO": "2025", "OUTPUT_FOLDER": study, "LOAD": False}))
    cut_zones(study)
    draw_study(after, study, "After the update", run("updatestudy", {"FOLDER": study, "LOAD": False}))
    handles = [Patch(label=name, **style) for name, style in STYLES.items()]
    handles += [Line2D([], [], marker="s", markersize=4, linestyle="", color=colour, label=name)
                for name, colour in DOTS.items()]
    figure.legend(handles=handles, loc="lower center", ncol=5, frameon=False)
    figure.subplots_adjust(0.01, 0.08, 0.99, 0.93, wspace=0.03)
    figure.savefig(folder / "plot.png", dpi=100)
    picture = Image.open(folder / "plot.png").convert("RGB").quantize(256, Image.MAXCOVERAGE)
    picture.save(ROOT / "docs/pictures/update.png", optimize=True)


with tempfile.TemporaryDirectory() as scratch:
    draw(Path(scratch))
