"""Draws the pictures of docs/contours.md: the example's contours, and what the meteo surcharge adds to them."""
import tempfile
from pathlib import Path

import numpy
from matplotlib.colors import ListedColormap
from osgeo import gdal

from example_maps import BLUE, RED, calculate, example, fill, lines_of, new_map, save_map, shapes
from in_qgis import run


def draw_contours(airport, risk):
    axes = new_map(airport, (157900, 170100, 491000, 502000))
    routes = [line for route in shapes(airport["PACKAGE"], "routes") for line in lines_of(route)]
    for number, route in enumerate(routes):
        axes.plot(*route.T, color="#808080", linewidth=0.6, label=None if number else "Route")
    helipad, = shapes(airport["PACKAGE"], "helipads")
    axes.plot(helipad.GetX(), helipad.GetY(), "k^", markersize=5, label="Helipad")
    for level, label, inside, line in ((1e-7, "10⁻⁷: 1 in 10 million a year", "#f1eedd", "#a59d6b"),
                                       (1e-6, "10⁻⁶: 1 in a million a year", "#b9cbea", BLUE),
                                       (1e-5, "10⁻⁵: 1 in 100,000 a year", "#e58f8f", RED)):
        fill(axes, shapes(risk["CONTOURS"], level=level), facecolor=inside, edgecolor=line, label=label)
    save_map(axes, "contours-map")


def draw_surcharge(airport, risk):
    axes = new_map(airport, (164500, 165450, 496930, 497830), scale_bar=100)
    raster = gdal.Open(risk["RISK"])
    west, cell, _, north, _, _ = raster.GetGeoTransform()
    rows, columns = numpy.indices((raster.RasterYSize + 1, raster.RasterXSize + 1))
    axes.pcolormesh(west + columns * cell, north - rows * cell, numpy.ma.masked_less_equal(raster.ReadAsArray(), 1e-5),
                    cmap=ListedColormap(["#f3c9c9"]), edgecolor="white", linewidth=0.3)
    axes.fill([], [], color="#f3c9c9", label="Cells of the raster above 10⁻⁵")
    plain = run("contours", {"RISK": risk["RISK"], "CONTOURS": Path(risk["RISK"]).with_name("plain.gpkg")})
    fill(axes, shapes(plain["CONTOURS"], level=1e-5), edgecolor="black", linestyle="--", zorder=2,
         label="10⁻⁵ without the surcharge")
    fill(axes, shapes(risk["CONTOURS"], level=1e-5), edgecolor=RED, linewidth=2, zorder=2,
         label="The 10⁻⁵ contour, with the surcharge")
    save_map(axes, "contours-surcharge")


with tempfile.TemporaryDirectory() as scratch:
    lelystad = example(Path(scratch), "2025")
    outcome = calculate(lelystad, Path(scratch), "risk")
    draw_contours(lelystad, outcome)
    draw_surcharge(lelystad, outcome)
