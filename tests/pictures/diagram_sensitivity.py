"""Draws the pictures of docs/sensitivity.md: the bands of the example airport, and the plugin's tornado plot."""
import tempfile
from pathlib import Path

from PIL import Image

from example_maps import BLUE, NORTH_EAST, dots, example, fill, new_map, save_image, save_map, shapes
from in_qgis import run

with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    airport = example(folder, "2035")
    outcome = run("sensitivity", airport | {"LEVELS": "1e-6", "BANDS": folder / "bands.gpkg",
                                            "OUTPUT": folder / "homes.gpkg", "PLOT": folder / "tornado.png"})
    save_image(Image.open(outcome["PLOT"]), "sensitivity-tornado")
    axes = new_map(airport, NORTH_EAST, scale_bar=500)
    for band, colour, label in (("possible", "#fbd9a5", "Inside 10⁻⁶ in some variants"),
                                ("certain", "#a9bfe4", "Inside 10⁻⁶ in all variants")):
        fill(axes, shapes(outcome["BANDS"], level=1e-6, band=band), facecolor=colour, label=label)
    for band, colour in (("certain", BLUE), ("possible", "#c84b00"), ("outside", "#a0a0a0")):
        dots(axes, shapes(outcome["OUTPUT"], band=band), color=colour, s=14, label=f"Building: {band}")
    save_map(axes, "sensitivity-bands")
