"""Draws the diagrams of docs/method.md. The risk in them is the plugin's own raster."""
import json
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patches import Circle, Rectangle, Wedge
from osgeo import gdal
from PIL import Image

from in_qgis import run
from support import ROOT

BLUE, RED, GREY = "#1f5fa8", "#c0392b", "#555555"
EAST, NORTH = 150000, 450000  # The pictures count their metres from this place.
LEVELS = [1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1]
LEVEL_NAMES = ["10⁻⁹", "10⁻⁸", "10⁻⁷", "10⁻⁶", "10⁻⁵", ""]
SHADES = ListedColormap(["#fff3c4", "#fed976", "#fd9d43", "#e8492a", "#8f0a26"])
HEAVY_ACCIDENTS = ("takeoff_overrun", "takeoff_overshoot", "landing_overrun", "landing_undershoot")
plt.switch_backend("agg")
plt.rcParams["font.size"] = 11
gdal.UseExceptions()


def save(figure, name):
    """Saves the figure with a palette, which keeps the file small."""
    path = ROOT / f"docs/pictures/{name}.png"
    figure.savefig(path, dpi=100, facecolor="white")
    Image.open(path).convert("RGB").quantize(128, method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        path, optimize=True)


def draw_risk(axes, tables, box, **settings):
    """Calculates the risk from the texts of the input files, and draws it inside the box (west, east, south, north)."""
    with tempfile.TemporaryDirectory() as folder:
        files = {name: Path(folder, name + (".json" if name == "MODEL_FILE" else ".csv")) for name in tables}
        for name, text in tables.items():
            files[name].write_text(text)
        extent = f"{EAST + box[0]},{EAST + box[1]},{NORTH + box[2]},{NORTH + box[3]} [EPSG:28992]"
        raster = gdal.Open(run("individualrisk", files | settings | {
            "CRS": "EPSG:28992", "EXTENT": extent, "RISK": f"{folder}/risk.tif"})["RISK"])
        west, size, _, north, _, _ = raster.GetGeoTransform()
        risk = raster.ReadAsArray()
    edges = (west - EAST, west - EAST + size * risk.shape[1], north - NORTH - size * risk.shape[0], north - NORTH)
    image = axes.imshow(np.ma.masked_less(risk, LEVELS[0]), extent=edges, cmap=SHADES,
                        norm=BoundaryNorm(LEVELS, SHADES.N), interpolation="nearest")
    axes.set(xlim=box[:2], ylim=box[2:], xticks=[], yticks=[])
    return image


def add_legend(figure, image, axes, **placing):
    legend = figure.colorbar(image, ax=axes, label="individual risk per year", **placing)
    legend.set_ticks(LEVELS, labels=LEVEL_NAMES)


def arrow(axes, start, end, colour=GREY, style="->"):
    axes.annotate("", end, start, arrowprops={"arrowstyle": style, "color": colour, "lw": 1.6, "shrinkA": 0,
                                              "shrinkB": 0})


def label(axes, x, y, text, colour="black", align="center"):
    axes.text(x, y, text, color=colour, ha=align, va="center")


def blank(axes, x_range, y_range, title=""):
    axes.set(xlim=x_range, ylim=y_range, aspect="equal", title=title)
    axes.axis("off")


def accident_types():
    def at(*points):
        return ",".join(f"{EAST + x} {NORTH + y}" for x, y in points)

    # Both routes turn through a quarter of a circle with a radius of 1,500 m, 800 m from the runway.
    turn = np.linspace(0, np.pi / 2, 31)
    outward = np.array([(1000, 0), *zip(1800 + 1500 * np.sin(turn), 1500 - 1500 * np.cos(turn)), (3300, 15000)])
    routes = "route,runway,phase,WKT\n"
    for phase, line in (("takeoff", outward), ("landing", -outward)):
        routes += (f'TURN,09,{phase},"COMPOUNDCURVE(({at(*line[:2])}),CIRCULARSTRING({at(*line[1:32:15])}),'
                   f'({at(*line[-2:])}))"\n')
    airport = {"RUNWAYS": f'runway,WKT\n09/27,"LINESTRING({at((-1000, 0), (1000, 0))})"\n', "ROUTES": routes}
    panels = [("Heavy: landing undershoot (eq. 13 and 14)", "landing_undershoot"),
              ("Heavy: take-off overshoot (eq. 16 and 17)", "takeoff_overshoot"),
              ("Heavy: landing overrun (eq. 15)", "landing_overrun"),
              ("Heavy: take-off overrun (eq. 18)", "takeoff_overrun"),
              ("Light: landing (eq. 10 and 11)", "landing"), ("Light: take-off (eq. 12)", "takeoff")]
    figure, grid = plt.subplots(3, 2, figsize=(10.5, 7.6), layout="constrained")
    for axes, (title, accident) in zip(grid.flat, panels):
        phase = accident.split("_")[0]
        tables = dict(airport)
        if accident in HEAVY_ACCIDENTS:
            rates = {other: 0 for other in HEAVY_ACCIDENTS if other != accident}
            tables["MODEL_FILE"] = json.dumps({"format_version": 1, "categories": {"Cargo": {"rates": rates}}})
        aircraft = "Cargo,20000,2000" if accident in HEAVY_ACCIDENTS else "Licht1500,1000,20000"
        tables["TRAFFIC"] = f"runway,phase,route,category,mtow_kg,movements\n09,{phase},TURN,{aircraft}\n"
        image = draw_risk(axes, tables, (-4000, 4000, -1500, 1500))
        axes.plot(*(outward if phase == "takeoff" else -outward).T, color=BLUE, lw=0.9, dashes=(5, 5))
        axes.plot([-1000, 1000], [0, 0], color="black", lw=4, solid_capstyle="butt")
        arrow(axes, (-500, 300), (500, 300), "black")
        axes.set_title(title, fontsize=11)
    add_legend(figure, image, grid, location="bottom", shrink=0.5, aspect=35)
    save(figure, "method-accident-types")


def coordinates():
    figure, (on_route, on_axis) = plt.subplots(2, figsize=(10, 6), layout="constrained", height_ratios=(33, 25))
    blank(on_route, (-52, 52), (-14, 15), "Along the route: s and t")
    blank(on_axis, (-52, 52), (-10, 12), "Along the runway's axis: u and v")
    for axes in (on_route, on_axis):
        axes.add_patch(Rectangle((-18, -1.2), 36, 2.4, color="#cccccc"))
        axes.plot([-10, -10], [-1.2, 1.2], color="black", lw=2)
        arrow(axes, (-2, 0), (10, 0), "black")
        label(axes, 4, 2.8, "runway direction 09")
        for x, name in ((-18.5, "near end"), (-9, "threshold"), (18, "far end")):
            label(axes, x, -3, name)

    turn = np.linspace(0, 0.9, 40)
    for side, anchor, name in ((1, 18, "take-off route"), (-1, -10, "landing route")):
        line = side * np.array([(side * anchor, 0), *zip(28 + 28 * np.sin(turn), 28 - 28 * np.cos(turn))])
        on_route.plot(*line.T, color=BLUE, lw=1, dashes=(5, 4))
        on_route.plot(*line[:26].T, color=BLUE, lw=3)
        place = line[25] + side * 9 * np.array([-np.sin(turn[24]), np.cos(turn[24])])
        arrow(on_route, line[25], place, RED)
        on_route.plot(*place, "o", color="black")
        on_route.plot(anchor, 0, "o", color=BLUE, ms=9)
        label(on_route, side * 29, side * 2, "s", BLUE)
        label(on_route, side * 42, side * 9, "t", RED)
        label(on_route, side * 35.5, side * 12, "place", align="right" if side > 0 else "left")
        label(on_route, side * 45, side * 1.2, name, BLUE)

    on_axis.plot([-52, 52], [0, 0], color=GREY, lw=0.8, dashes=(8, 3, 1, 3), zorder=0)
    for side, name in ((1, "overrun, overshoot\nand light landing"), (-1, "undershoot")):
        on_axis.plot([side * 18, side * 42], [0, 0], color=BLUE, lw=3)
        on_axis.plot(side * 18, 0, "o", color=BLUE, ms=9)
        arrow(on_axis, (side * 42, 0), (side * 42, 8), RED)
        on_axis.plot(side * 42, 8, "o", color="black")
        label(on_axis, side * 30, 2, "u", BLUE)
        label(on_axis, side * 44, 4, "v", RED)
        label(on_axis, side * 42, 10.2, "place")
        label(on_axis, side * 36, -4, name, BLUE)
    save(figure, "method-coordinates")


def route_parts():
    figure, (straight, arc, corner) = plt.subplots(1, 3, figsize=(10, 3.2), layout="constrained")
    for axes, title in ((straight, "Straight segment"), (arc, "Arc"), (corner, "Corner")):
        blank(axes, (-1.5, 10.5), (-1.5, 8.5), title)

    def project(axes, foot, place, name_at):
        arrow(axes, foot, place, RED)
        axes.plot(*place, "o", color="black")
        label(axes, place[0] + 0.6, place[1] + 0.3, "P")
        label(axes, *name_at, "t", RED)

    straight.plot([0, 10], [1, 1], color=BLUE, lw=1, dashes=(5, 4))
    straight.plot([0, 6], [1, 1], color=BLUE, lw=3, marker="o", markevery=[0])
    project(straight, (6, 1), (6, 6), (6.6, 3.5))
    label(straight, 0, 0.2, "B")
    label(straight, 3, 0.2, "Δs", BLUE)

    angles = np.linspace(0, np.pi / 2, 41)
    bend = np.column_stack([6 * np.sin(angles), 6 * np.cos(angles)])
    arc.plot(*bend.T, color=BLUE, lw=1, dashes=(5, 4))
    arc.plot(*bend[:25].T, color=BLUE, lw=3, marker="o", markevery=[0])
    arc.plot(*np.array([bend[0], (0, 0), bend[24]]).T, color=GREY, lw=1, marker="o", markevery=[1])
    arc.plot(*(bend[:25] / 4).T, color=GREY, lw=1)
    project(arc, bend[24], bend[24] * 1.6, (6.7, 4.1))
    for x, y, name in ((-0.7, 6, "B"), (-0.7, -0.3, "C"), (-0.6, 3, "R"), (1, 2, "α")):
        label(arc, x, y, name)
    label(arc, 3, 6.2, "Δs", BLUE)

    corner.add_patch(Wedge((5, 3), 5, 35, 90, color="#eeeeee"))
    corner.plot([0, 5], [3, 3], color=BLUE, lw=3)
    corner.plot([5, 7.6], [3, -0.7], color=BLUE, lw=1, dashes=(5, 4), marker="o", markevery=[0])
    project(corner, (5, 3), (6.8, 6.5), (6.6, 4.9))
    label(corner, 4.6, 2.2, "K")
    label(corner, 2, 2.2, "s", BLUE)
    save(figure, "method-route-parts")


def sectors():
    figure, axes = plt.subplots(figsize=(8, 4.6), layout="constrained")
    image = draw_risk(axes, {"HELIPADS": f"helipad,WKT\nH,POINT({EAST} {NORTH})\n",
                             "SECTORS": "helipad,from_deg,to_deg,share\nH,50,80,70\nH,220,280,30\n",
                             "TRAFFIC": "runway,phase,category,mtow_kg,movements\nH,landing,MET,3000,1000\n"},
                      (-1400, 1400, -900, 900))
    arrow(axes, (0, 0), (0, 720), "black")
    label(axes, 0, 790, "grid north")
    place = 850 * np.array([np.sin(np.radians(65)), np.cos(np.radians(65))])
    arrow(axes, (0, 0), place, BLUE)
    axes.plot(*place, "o", color="black")
    angles = np.radians(np.linspace(0, 65))
    axes.plot(330 * np.sin(angles), 330 * np.cos(angles), color=BLUE)
    label(axes, 170, 380, "θ", BLUE)
    label(axes, 560, 330, "r", BLUE)
    label(axes, 90, -110, "helipad", align="left")
    label(axes, 930, -40, "50° to 80°: 70 %")
    label(axes, -800, 300, "220° to 280°: 30 %")
    add_legend(figure, image, axes, shrink=0.8)
    save(figure, "method-sectors")


def cell_and_disc():
    figure, (cell, disc) = plt.subplots(1, 2, figsize=(9, 4.5), layout="constrained")
    blank(cell, (-16, 16), (-16, 14), "A cell and its 100 subcells")
    for edge in np.linspace(-12.5, 12.5, 11):
        cell.plot([edge, edge, np.nan, -12.5, 12.5], [-12.5, 12.5, np.nan, edge, edge], color="#bbbbbb", lw=0.8)
    cell.add_patch(Rectangle((-12.5, -12.5), 25, 25, fill=False, lw=1.5, zorder=3))
    cell.plot(*np.meshgrid(*[np.linspace(-11.25, 11.25, 10)] * 2), ".", color=BLUE)
    cell.plot(0, 0, "+", color=RED, ms=14, mew=2)
    arrow(cell, (-12.5, -13.7), (12.5, -13.7), style="<->")
    label(cell, 0, -15.2, "25 m")

    blank(disc, (-48, 48), (-48, 42), "The share of each cell under a disc of 1,660 m²")
    radius = np.sqrt(1660 / np.pi)
    disc.add_patch(Circle((0, 0), radius, facecolor="#fed976", edgecolor=RED))
    x, y = np.meshgrid(*[np.linspace(-12.49, 12.49, 1250)] * 2)
    for east in (-25, 0, 25):
        for north in (-25, 0, 25):
            disc.add_patch(Rectangle((east - 12.5, north - 12.5), 25, 25, fill=False, edgecolor=GREY))
            share = np.mean(np.hypot(x + east, y + north) < radius)
            label(disc, east * 1.15, north * 1.15, f"{100 * share:.0f} %")
    label(disc, 0, -45.6, "The accident is in the middle cell.")
    save(figure, "method-cell")


if __name__ == "__main__":
    for draw in (accident_types, coordinates, route_parts, sectors, cell_and_disc):
        draw()
