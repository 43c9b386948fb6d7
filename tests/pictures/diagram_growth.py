"""Draws growth.png: how far the example's night traffic can grow within zones for one and a half times all traffic."""
import tempfile
from pathlib import Path

from example_maps import BLUE, WHOLE_AIRPORT, calculate, decree, example, fill, new_map, save_map, shapes
from in_qgis import run

with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    airport = example(folder, "2025")
    zones = decree(airport, calculate(airport | {"GROWTH": 1.5}, folder, "decree")["CONTOURS"], folder)
    room = run("roomforgrowth", airport | zones | {"GROUP": "period = 'night'", "OUTPUT": folder / "limit.gpkg"})
    axes = new_map(airport, WHOLE_AIRPORT)
    fill(axes, shapes(zones["ZONE"], level=1e-6), facecolor="#d3def0", edgecolor=BLUE,
         label="Restriction zone (10⁻⁶) of the decree")
    fill(axes, shapes(calculate(airport, folder, "today")["CONTOURS"], level=1e-6), facecolor="#8fa9d6",
         label="10⁻⁶ contour of the present traffic")
    places = shapes(room["OUTPUT"])
    fill(axes, places, facecolor="#e66100", edgecolor="#e66100", linewidth=2, zorder=4, label="Where growth is limited")
    axes.annotate(f"With over {room['FACTOR']:.2f} times the night traffic,\nthe contour leaves its zone here",
                  places[0].PointOnSurface().GetPoint_2D(), (0.04, 0.85), textcoords="axes fraction", size=11,
                  arrowprops={"arrowstyle": "->", "shrinkB": 5})
    save_map(axes, "growth")
