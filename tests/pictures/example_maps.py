"""For the scripts that run an algorithm on the example airport and draw its layers as a map."""
import numpy
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from osgeo import ogr
from PIL import Image

from in_qgis import run
from support import ROOT

RED, BLUE = "#b2182b", "#2150a5"
# Each view is the west, east, south and north edge in metres.
WHOLE_AIRPORT = (159900, 167700, 492900, 499600)
NORTH_EAST = (164200, 167500, 496600, 499600)


def example(folder, scenario):
    """The parameters that choose a scenario of a new example airport."""
    package = run("createexample", {"OUTPUT": folder / "airport.gpkg", "LOAD": False})["OUTPUT"]
    return {"PACKAGE": package, "SCENARIO": scenario}


def calculate(airport, folder, name):
    """Runs Individual risk, and returns the outcome."""
    return run("individualrisk", airport | {"RISK": folder / f"{name}.tif", "CONTOURS": folder / f"{name}.gpkg",
                                            "RISK_METEO": folder / f"{name}_meteo.tif"})


def decree(airport, contours, folder):
    """Stylises the contours, and returns the parameters that give the zones and their cuts to an algorithm."""
    outcome = run("stylizecontours", airport | {"CONTOURS": contours, "OUTPUT": folder / "zones.gpkg",
                                                "CHANGES": folder / "cuts.gpkg"})
    return {"ZONE": outcome["OUTPUT"], "CUTS": outcome["CHANGES"]}


def shapes(path, layer=0, **wanted):
    """The geometries of the features whose fields have the wanted values."""
    source = ogr.Open(str(path))
    return [feature.GetGeometryRef().GetLinearGeometry() for feature in source.GetLayer(layer)
            if all(feature[field] == value for field, value in wanted.items())]


def lines_of(geometry):
    if geometry.GetGeometryCount():
        return [line for part in geometry for line in lines_of(part)]
    return [numpy.array(geometry.GetPoints())[:, :2]]


def fill(axes, geometries, **style):
    rings = [Path(ring, closed=True) for geometry in geometries for ring in lines_of(geometry)]
    axes.add_patch(PathPatch(Path.make_compound_path(*rings), **{"facecolor": "none", "edgecolor": "none"} | style))


def dots(axes, geometries, **style):
    axes.scatter([point.GetX() for point in geometries], [point.GetY() for point in geometries], zorder=4, **style)


def new_map(airport, view, scale_bar=1000):
    """A map with the runway and a scale bar of that many metres. It leaves room for a legend on its right."""
    west, east, south, north = view
    axes = Figure(figsize=(10, 5.6), dpi=100).add_axes((0.01, 0.015, 0.63, 0.97), anchor="E")
    axes.set(xlim=(west, east), ylim=(south, north), aspect="equal", xticks=[], yticks=[])
    for runway in shapes(airport["PACKAGE"], "runways"):
        axes.plot(*lines_of(runway)[0].T, color="black", linewidth=3, solid_capstyle="butt", zorder=3, label="Runway")
    right, bottom = east - 0.04 * (east - west), south + 0.04 * (north - south)
    axes.plot([right - scale_bar, right], [bottom, bottom], color="black", marker="|", linewidth=1)
    axes.annotate(f"{scale_bar:,} m", (right - scale_bar / 2, bottom), (0, 5), textcoords="offset points", ha="center")
    return axes


def save_image(image, name):
    image = image.convert("RGB")
    image.thumbnail((1000, 700), Image.LANCZOS)
    image.quantize(128, Image.MAXCOVERAGE, dither=Image.NONE).save(ROOT / f"docs/pictures/{name}.png", optimize=True)


def save_map(axes, name):
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=11)
    canvas = FigureCanvasAgg(axes.figure)
    canvas.draw()
    save_image(Image.fromarray(numpy.asarray(canvas.buffer_rgba())), name)
