"""Draws the invented airport of docs/inputs.md as the plugin understands it: its runway, sectors and contours."""
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from in_qgis import run
from support import ROOT

TABLES = {
    "RUNWAYS": 'runway,displace1,displace2,WKT\n06/24,300,0,"LINESTRING(150000 450000,151732 451000)"',
    "LEGS": """route,runway,phase,length,radius,angle,side
NORTH,06,takeoff,800,,,
NORTH,06,takeoff,,1000,60,left
NORTH,06,takeoff,10000,,,
FINAL,06,landing,10000,,,""",
    "HELIPADS": "helipad,x,y\nH1,151200,450100",
    "SECTORS": "helipad,phase,from_deg,to_deg,share\nH1,,100,150,60\nH1,,190,230,40",
    "TRAFFIC": """runway,phase,route,category,mtow_kg,movements
06,takeoff,NORTH,Licht1500,1100,6000
06,landing,FINAL,Licht1500,1100,6000
24,takeoff,,Business Jet,9000,1000
24,landing,,Business Jet,9000,1000
H1,takeoff,,MET,2900,500
H1,landing,,MET,2900,500""",
    "METEO": "runway,surcharge\n06,12\n24,7\nH1,1",
}
# Take-offs are green and landings purple, as in the layers of a package.
TAKEOFF, LANDING, SECTOR, GREY = "#1b7837", "#762a83", "#a85400", "#555555"
CONTOUR_COLOURS = {1e-5: "#d7191c", 1e-6: "#2c6fbb"}


def calculate(folder):
    """Returns the rows of each output that the pictures need, by the output's name."""
    inputs = {"CRS": "EPSG:28992"}
    for name, text in TABLES.items():
        inputs[name] = folder / f"{name}.csv"
        inputs[name].write_text(text + "\n")
    inputs["ROUTES"] = run("buildroutes", inputs | {"OUTPUT": folder / "routes.gpkg"})["OUTPUT"]
    outputs = dict.fromkeys(("USED_ROUTES", "ANCHORS", "USED_SECTORS"), "TEMPORARY_OUTPUT")
    checked = run("checkinputs", inputs | outputs)
    risk = run("individualrisk", inputs | {"LEVELS": "1e-5,1e-6", "CONTOURS": "TEMPORARY_OUTPUT"})
    return {name: checked.rows(name) for name in outputs} | {"CONTOURS": risk.rows("CONTOURS")}


def points_of(shape):
    straightened = shape.segmentize()
    return np.array([(vertex.x(), vertex.y()) for vertex in straightened.vertices()])


def points_in(rows, runway, phase):
    row = next(row for row in rows if (row["runway"], row["phase"]) == (runway, phase))
    return points_of(row.geometry().constGet())


def heading(degrees):
    return np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])


def new_map(west, east, south, north, pixels):
    figure = Figure(figsize=(pixels / 100, pixels / 100 * (north - south) / (east - west)), dpi=100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(west, east), ylim=(south, north))
    axes.axis("off")
    return axes


def save(axes, name):
    path = ROOT / f"docs/pictures/{name}.png"
    axes.figure.savefig(path, facecolor="white")
    Image.open(path).convert("RGB").quantize(256, Image.MAXCOVERAGE).save(path, optimize=True)


def label(axes, text, point, offset, colour="black"):
    axes.annotate(text, point, point + np.array(offset), color=colour, fontsize=11, ha="center", va="center",
                  arrowprops={"arrowstyle": "-", "color": GREY, "linewidth": 0.8}, zorder=6)


def arrow(axes, start, end, colour, style="-|>"):
    axes.annotate("", end, start, arrowprops={"arrowstyle": style, "color": colour, "linewidth": 1.6,
                                              "mutation_scale": 20, "shrinkA": 0, "shrinkB": 0})


def add_north_and_scale(axes, x, y):
    arrow(axes, (x, y + 120), (x, y + 400), GREY)
    axes.text(x, y + 420, "N", ha="center", color=GREY, fontsize=11)
    axes.plot([x - 250, x + 250], [y, y], color=GREY)
    axes.text(x, y - 40, "500 m", ha="center", va="top", color=GREY)


def runway_ends(rows):
    """Returns end 06 and end 24. Each is the anchor of the take-offs in the opposite direction."""
    return (points_in(rows["ANCHORS"], direction, "takeoff")[0] for direction in ("24", "06"))


def draw_runway(rows):
    axes = new_map(148750, 153450, 449250, 452250, 940)
    end_06, end_24 = runway_ends(rows)
    threshold = points_in(rows["ANCHORS"], "06", "landing")[0]
    along, across = heading(60), heading(330)
    axes.plot(*zip(end_06, end_24), color="#c8c8c8", linewidth=22, solid_capstyle="butt")
    axes.plot(*zip(end_06, end_24 + 1900 * along), color=GREY, linewidth=0.8, linestyle=(0, (6, 5)))
    axes.plot(*zip(threshold - 70 * across, threshold + 70 * across), color="black", linewidth=3)
    for text, point in (("06", threshold + 170 * along), ("24", end_24 - 170 * along)):
        axes.text(*point, text, rotation=30, ha="center", va="center", fontsize=12, weight="bold",
                  bbox={"facecolor": "#c8c8c8", "linewidth": 0, "pad": 0})
    routes = (("takeoff", TAKEOFF, end_24 + 450 * along), ("landing", LANDING, end_06 - 600 * along))
    for phase, colour, middle in routes:
        line = points_in(rows["USED_ROUTES"], "06", phase)
        axes.plot(*line.T, color=colour, linewidth=2.5)
        axes.plot(*line[0], "o", color=colour, markersize=9)
        arrow(axes, middle, middle + 100 * along, colour)
    arrow(axes, end_06 - 120 * across, threshold - 120 * across, "black", "|-|,widthA=0.2,widthB=0.2")
    label(axes, "displacement\n(displace1 = 300 m)", (end_06 + threshold) / 2 - 120 * across, (330, -330))
    label(axes, "runway end 06", end_06 + 40 * across, (-520, 170))
    label(axes, "threshold of 06:\nthe landing route ends here", threshold + 70 * across, (-380, 520))
    label(axes, "runway end 24, also the threshold of 24:\nthe take-off route of 06 starts here", end_24, (-850, 480))
    label(axes, "runway 06/24", (end_06 + end_24) / 2 - 70 * across, (330, -260))
    label(axes, "landing route FINAL\nof direction 06", end_06 - 900 * along, (560, -160), LANDING)
    label(axes, "take-off route NORTH\nof direction 06", end_24 + 800 * along + 1000 * (across + heading(120)),
          (-720, 230), TAKEOFF)
    label(axes, "extended\ncentre line", end_24 + 1400 * along, (100, -400), GREY)
    add_north_and_scale(axes, 153000, 449500)
    save(axes, "inputs-runway")


def draw_sectors(rows):
    axes = new_map(149250, 153550, 448450, 450850, 790)
    helipad = points_in(rows["ANCHORS"], "H1", "takeoff")[0]
    for row in (row for row in rows["USED_SECTORS"] if row["phase"] == "takeoff"):
        axes.fill(*points_of(row.geometry().constGet()).T, facecolor="#fbe9d0", edgecolor=SECTOR)
        middle = heading((row["from_deg"] + row["to_deg"]) / 2)
        axes.text(*(helipad + 1200 * middle), f"{row['share']:.0f} %", ha="center", va="center", fontsize=14)
        for field in ("from_deg", "to_deg"):
            axes.text(*(helipad + 1540 * heading(row[field])), f"{field} = {row[field]:.0f}", color=SECTOR, fontsize=11,
                      ha="left" if row[field] < 180 else "right", va="top")
    for text, colour, aside, reach in (("take-off", TAKEOFF, -8, (500, 1000)), ("landing", LANDING, 8, (1000, 500))):
        for bearing in (125, 210):
            arrow(axes, *(helipad + metres * heading(bearing + aside) for metres in reach), colour)
        axes.plot([], [], color=colour, label=text)
    axes.legend(loc="upper left", frameon=False, fontsize=11)
    arrow(axes, helipad, helipad + (0, 580), GREY)
    axes.text(*(helipad + (0, 610)), "grid north = 0°", ha="center", color=GREY, fontsize=11)
    turn = np.array([helipad + 330 * heading(degrees) for degrees in range(101)])
    axes.plot(*turn.T, color=GREY, linewidth=1)
    arrow(axes, turn[-10], turn[-1], GREY)
    axes.text(*(helipad + (300, 240)), "100° clockwise", color=GREY, fontsize=11)
    axes.plot(*helipad, "o", color="black")
    label(axes, "helipad H1", helipad, (-480, 100))
    save(axes, "inputs-sectors")


def draw_contours(rows):
    axes = new_map(148400, 155100, 449050, 452900, 940)
    for row in sorted(rows["CONTOURS"], key=lambda row: row["level"]):
        colour, geometry = CONTOUR_COLOURS[row["level"]], row.geometry()
        for part in geometry.constParts():
            axes.fill(*points_of(part.exteriorRing()).T, facecolor=colour + "40", edgecolor=colour, zorder=3)
        axes.fill([], [], facecolor=colour + "40", edgecolor=colour, label=f"{row['label']} contour")
    axes.plot(*zip(*runway_ends(rows)), color=GREY, linewidth=5, solid_capstyle="butt", label="runway 06/24")
    routes = (("takeoff", TAKEOFF, "take-off route NORTH"), ("landing", LANDING, "landing route FINAL"))
    for phase, colour, text in routes:
        axes.plot(*points_in(rows["USED_ROUTES"], "06", phase).T, color=colour, linewidth=1.2, label=text)
    label(axes, "helipad H1", points_in(rows["ANCHORS"], "H1", "takeoff")[0], (650, 0))
    label(axes, "jets that land in direction 24\nfollow the extended centre line", (153290, 451900), (700, -650))
    axes.legend(loc="upper left", frameon=False, fontsize=11)
    add_north_and_scale(axes, 154600, 449350)
    save(axes, "inputs-contours")


with tempfile.TemporaryDirectory() as scratch:
    results = calculate(Path(scratch))
    for draw in (draw_runway, draw_sectors, draw_contours):
        draw(results)
