"""Draws buildings.png: an invented street in the form of the BAG, as Assess buildings judges it."""
import tempfile
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle
from PIL import Image

from in_qgis import run
from support import ROOT, features

WEST, SOUTH = 165000, 497000
# Each outline is the left, bottom, width and height in metres. The ids have the BAG's form, which tells their kind.
ZONES = {1e-6: (-5, -5, 110, 55), 1e-5: (-5, -5, 45, 55)}
PANDEN = {"0000100000000001": ("House", (6, 22, 10, 10)),
          "0000100000000002": ("Block of flats", (35, 21, 26, 12)),
          "0000100000000003": ("School", (76, 20, 20, 14)),
          "0000100000000004": ("Shed", (8, 5, 6, 5))}
UNITS = [("0000100000000001", "woonfunctie", 11, 27), ("0000100000000002", "woonfunctie", 45, 27),
         ("0000100000000002", "woonfunctie", 51, 27), ("0000100000000002", "woonfunctie", 57, 27),
         ("0000100000000003", "onderwijsfunctie", 86, 27)]
LIGPLAATSEN = {"0000020000000001": ("Houseboat", (76, 5, 20, 5))}
FILLS = {1e-5: "#f3c9c9", 1e-6: "#d3def0"}
LINES = {1e-5: "#b2182b", 1e-6: "#2150a5"}


def polygon(left, bottom, width, height):
    x, y = WEST + left, SOUTH + bottom
    return f'"POLYGON(({x} {y},{x + width} {y},{x + width} {y + height},{x} {y + height},{x} {y}))"'


def assess(folder):
    def table(name, header, rows):
        (folder / name).write_text("\n".join([header, *rows, ""]))
        return str(folder / name)

    def outlines(name, objects):
        return table(name, "identificatie,WKT", (f"{key},{polygon(*box)}" for key, (_, box) in objects.items()))

    units = table("verblijfsobjecten.csv", "identificatie,pandidentificatie,gebruiksdoel,WKT",
                  (f"000001000000000{number},{pand},{use},POINT({WEST + x} {SOUTH + y})"
                   for number, (pand, use, x, y) in enumerate(UNITS, 1)))
    zones = table("zones.csv", "level,WKT", (f"{level},{polygon(*box)}" for level, box in ZONES.items()))
    outcome = run("assessbuildings", {
        "ZONE": zones, "BUILDINGS": outlines("panden.csv", PANDEN), "CRS": "EPSG:28992",
        "MORE_BUILDINGS": [units, outlines("ligplaatsen.csv", LIGPLAATSEN)], "OUTPUT": folder / "assessed.gpkg"})
    return features(outcome["OUTPUT"])


def draw(assessed, path):
    figure = Figure(figsize=(9, 4.7), layout="constrained")
    axes = figure.subplots()
    for level, (left, bottom, width, height) in ZONES.items():
        axes.add_patch(Rectangle((left, bottom), width, height, facecolor=FILLS[level], edgecolor=LINES[level]))
    axes.text(2, 44, "Demolition zone (10⁻⁵)", color=LINES[1e-5], size=12, weight="bold")
    axes.text(42, 44, "Restriction zone (10⁻⁶)", color=LINES[1e-6], size=12, weight="bold")
    for row in assessed:
        name, (left, bottom, width, height) = (PANDEN | LIGPLAATSEN)[row["object_id"]]
        axes.add_patch(Rectangle((left, bottom), width, height, facecolor="#ffffffb0", edgecolor="black",
                                 linestyle="-" if row["object_id"] in PANDEN else "--"))
        dwellings = {0: "no dwellings", 1: "1 dwelling"}.get(row["n_dwell"], f"{row['n_dwell']} dwellings")
        level = float(row["zone"])
        verdict = f"{dwellings} in {'10⁻⁵' if level == 1e-5 else '10⁻⁶'}" if row["n_dwell"] else dwellings
        middle = left + width / 2 + (3 if left < 40 < left + width else 0)  # The label keeps clear of the line.
        axes.text(middle, bottom + height + 1, name, ha="center", size=11)
        axes.text(middle, bottom - 3, verdict, ha="center", size=11, color=LINES[level])
    points = axes.scatter([unit[2] for unit in UNITS], [unit[3] for unit in UNITS], color="black", zorder=3,
                          label="verblijfsobject")
    axes.legend(handles=[Patch(facecolor="white", edgecolor="black", label="pand"), points,
                         Patch(facecolor="white", edgecolor="black", linestyle="--", label="ligplaats")],
                loc="upper center", bbox_to_anchor=(0.5, 0), ncol=3, frameon=False, fontsize=11)
    axes.set(xlim=(0, 102), ylim=(0, 48), aspect="equal", xticks=[], yticks=[])
    figure.savefig(path, dpi=100)


with tempfile.TemporaryDirectory() as scratch:
    draw(assess(Path(scratch)), f"{scratch}/plot.png")
    picture = Image.open(f"{scratch}/plot.png").convert("RGB").quantize(256, Image.MAXCOVERAGE)
    picture.save(ROOT / "docs/pictures/buildings.png", optimize=True)
