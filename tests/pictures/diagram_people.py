"""Draws the pictures of docs/people.md: the example's receptors and FN curve, and an invented street."""
import tempfile
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from PIL import Image

from example_maps import BLUE, RED, dots, example, fill, new_map, save_image, save_map, shapes
from in_qgis import run
from support import features

WEST, SOUTH = 165000, 497000
# Each pand has its left edge and its width in metres. Each verblijfsobject has its pand, place, use, area and number.
PANDEN = {"0000100000000001": (3, 34), "0000100000000002": (43, 18), "0000100000000003": (67, 26)}
UNITS = [("0000100000000001", 11, "woonfunctie", 80, 2), ("0000100000000001", 29, "winkelfunctie", 100, 4),
         ("0000100000000002", 52, "woonfunctie", 50, 6), ("0000100000000003", 80, "kantoorfunctie", 600, 8)]
ZONE_EDGES = {1e-6: 100, 1e-5: 40}


def draw_receptors(airport, folder):
    contours = run("individualrisk", airport | {"CONTOURS": folder / "contours.gpkg"})["CONTOURS"]
    receptors = run("riskatreceptors", airport | {"OUTPUT": folder / "receptors.gpkg"})["OUTPUT"]
    axes = new_map(airport, (164200, 166900, 496650, 499050), scale_bar=500)
    fill(axes, shapes(contours, level=1e-6), facecolor="#e3eaf6", edgecolor=BLUE, label="10⁻⁶ contour")
    fill(axes, shapes(contours, level=1e-5), facecolor="#f8dede", edgecolor=RED, label="10⁻⁵ contour")
    for zone, colour in (("1e-5", RED), ("1e-6", BLUE), ("outside", "#a0a0a0")):
        dots(axes, shapes(receptors, zone=zone), color=colour, s=18, label=f"Receptor with zone = {zone}")
    save_map(axes, "people-receptors")


def draw_fn_curve(airport, folder):
    outcome = run("societalrisk", airport | {"SCENARIO": "2035", "REFERENCE_SCENARIO": "2025",
                                             "FN_PLOT": folder / "fn.png"})
    save_image(Image.open(outcome["FN_PLOT"]), "people-fn")


def box(left, width, bottom=0, top=12):
    west, east, south, north = WEST + left, WEST + left + width, SOUTH + bottom, SOUTH + top
    return f'"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"'


def write_street(folder):
    """Writes the street and its zones, and returns the parameters that give its buildings to an algorithm."""
    def table(name, header, rows):
        (folder / name).write_text("\n".join([header, *rows, ""]))
        return str(folder / name)

    table("zones.csv", "level,WKT", (f"{level},{box(0, edge, -10, 30)}" for level, edge in ZONE_EDGES.items()))
    panden = table("panden.csv", "identificatie,WKT", (f"{key},{box(*place)}" for key, place in PANDEN.items()))
    units = table("units.csv", "identificatie,pandidentificatie,gebruiksdoel,oppervlakte,openbare_ruimte,huisnummer,"
                  "woonplaats,WKT", (f"000001000000000{number},{pand},{use},{area},Dorpsweg,{number},Voorbeeld,"
                                     f"POINT({WEST + x} {SOUTH + 6})" for pand, x, use, area, number in UNITS))
    return {"BUILDINGS": panden, "MORE_BUILDINGS": [units], "CRS": "EPSG:28992"}


def new_street():
    axes = Figure(figsize=(10, 2.9), dpi=100).add_axes((0, 0, 1, 1))
    axes.set(xlim=(0, 96), ylim=(-8, 20), aspect="equal")
    axes.axis("off")
    for left, width in PANDEN.values():
        axes.add_patch(Rectangle((left, 0), width, 12, facecolor="white", edgecolor="black", zorder=2))
    for _, x, use, area, _ in UNITS:
        axes.plot(x, 6, "ko")
        axes.text(x, 8, f"{use}\n{area} m²", ha="center", size=11)
    return axes


def save_street(axes, folder, name):
    axes.figure.savefig(folder / "street.png")
    save_image(Image.open(folder / "street.png"), name)


def draw_population(street, folder):
    population = run("populationfrombuildings", street | {"OUTPUT": folder / "population.gpkg"})["OUTPUT"]
    axes = new_street()
    for row, shape in zip(features(population), shapes(population)):
        axes.text(shape.Centroid().GetX() - WEST, -2, f"{row['day']:g} by day\n{row['night']:g} by night",
                  ha="center", va="top", size=12, color=BLUE)
    axes.set_ylim(-10, 15)
    save_street(axes, folder, "people-population")


def draw_addresses(street, folder):
    outcome = run("assessbuildings", street | {"ZONE": folder / "zones.csv", "ADDRESSES": folder / "addresses.gpkg"})
    axes = new_street()
    for left, right, inside, colour, label in ((0, 40, "#f3c9c9", RED, "Demolition zone (10⁻⁵)"),
                                               (40, 96, "#d3def0", BLUE, "Restriction zone (10⁻⁶)")):
        axes.axvspan(left, right, color=inside)
        axes.text(left + 3, 16, label, color=colour, size=12, weight="bold")
    for row in features(outcome["ADDRESSES"]):
        verdict = "loses its function" if row["loses_use"] else "keeps its function"
        axes.text(row["x"] - WEST, -2, f"{row['address']}\n{verdict}", ha="center", va="top", size=11)
    save_street(axes, folder, "people-addresses")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        lelystad, dorpsweg = example(Path(scratch), "2025"), write_street(Path(scratch))
        draw_receptors(lelystad, Path(scratch))
        draw_fn_curve(lelystad, Path(scratch))
        draw_population(dorpsweg, Path(scratch))
        draw_addresses(dorpsweg, Path(scratch))
