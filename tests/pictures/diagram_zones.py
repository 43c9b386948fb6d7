"""Draws the pictures of zones.md and own-zones.md, and prints the pieces that the invented shapes give.

The pictures hold no words, so that the Dutch page can use them too. The invented shapes are in metres from the eastern
end of a runway that runs from west to east.
"""
import math
import tempfile

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from PIL import Image
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from in_qgis import add_layer, run
from support import ROOT

plt.switch_backend("agg")
ORIGIN = (160000, 480000)  # This is where the invented runway ends, in EPSG:28992.
WIDTH = 900  # This is the width of every picture, in pixels.
DEMOLITION, RESTRICTION = 1e-5, 1e-6
ZONE_COLOURS = {DEMOLITION: "#7fa3d6", RESTRICTION: "#d3e1f4"}
CHANGE_COLOURS = {"removed": "#e8604c", "added": "#35b36b", "kept": "#ffd92f"}
BROWN = "#a5692a"
TEMPORARY = {"OUTPUT": "TEMPORARY_OUTPUT", "CHANGES": "TEMPORARY_OUTPUT"}


def line(*points):
    return QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in points])


def polygon(*points):
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*point) for point in points]])


def box(west, south, east, north):
    return polygon((west, south), (east, south), (east, north), (west, north))


def oval(x, y, length, width):
    return polygon(*((x + length / 2 * math.cos(angle), y + width / 2 * math.sin(angle))
                     for angle in np.linspace(0, 2 * math.pi, 48, endpoint=False)))


def band(*widths):
    """Makes a shape along the centre line from pairs of a distance and the width there."""
    return polygon(*((x, -width / 2) for x, width in widths), *((x, width / 2) for x, width in widths[::-1] if width))


def union(*shapes):
    return QgsGeometry.unaryUnion(shapes)


def moved(shape, x, y):
    copy = QgsGeometry(shape)
    copy.translate(x, y)
    return copy


def layer(kind, fields, rows):
    """Makes a layer from rows that each hold a shape and then the values of the fields."""
    made = add_layer(f"{kind}?crs=EPSG:28992" + "".join(f"&field={field}" for field in fields), "memory")
    for shape, *values in rows:
        feature = QgsFeature(made.fields())
        feature.setGeometry(moved(shape, *ORIGIN))
        feature.setAttributes(values)
        assert made.dataProvider().addFeature(feature)
    return made


def levels_layer(shapes):
    return layer("MultiPolygon", ["level:double"], [(shape, level) for level, shape in shapes.items()])


def near_origin(shape):
    return moved(shape, -ORIGIN[0], -ORIGIN[1])


class Panel:
    """One map, which shows the given part of the plane at true scale."""

    def __init__(self, axes, view, bar):
        self.axes = axes
        west, south, east, north = view
        axes.set(xlim=(west, east), ylim=(south, north), xticks=[], yticks=[])
        axes.spines[:].set_color("#bbbbbb")
        pixel = (east - west) / WIDTH
        x, y = east - 20 * pixel, south + 14 * pixel
        axes.plot([x - bar, x], [y, y], color="black", linewidth=2, solid_capstyle="butt", zorder=9)
        self.label(x - bar / 2, y + 5 * pixel, f"{bar} m")

    def label(self, x, y, text):
        self.axes.text(x, y, text, ha="center", va="bottom", fontsize=11, zorder=9)

    def area(self, shape, colour="none", edge="none", width=0.9):
        for part in shape.asGeometryCollection():
            rings = [Path([(point.x(), point.y()) for point in ring], closed=True) for ring in part.asPolygon()]
            self.axes.add_patch(PathPatch(Path.make_compound_path(*rings), facecolor=colour, edgecolor=edge,
                                          linewidth=width))

    def line(self, shape, **style):
        self.axes.plot(*zip(*((point.x(), point.y()) for point in shape.vertices())), **style)

    def runway(self, shape):
        self.area(shape.buffer(15, 1, QgsGeometry.CapFlat, QgsGeometry.JoinStyleMiter, 2), "#555555")

    def route(self, shape):
        self.line(shape, color="#666666", linewidth=0.8, dashes=(6, 4))

    def zones(self, zones):
        for level in sorted(zones):
            self.area(zones[level], ZONE_COLOURS[level])

    def contours(self, contours):
        for shape in contours.values():
            self.area(shape, edge="black")

    def circle(self, x, y, diameter):
        self.axes.add_patch(Circle((x, y), diameter / 2, facecolor="none", edgecolor="black", linewidth=0.8))

    def distances(self, *marks):
        self.axes.set_xticks(marks, [f"{mark} m" for mark in marks], fontsize=10)


class Picture:
    """Panels under each other. Each is given as its view and the length of its scale bar."""

    def __init__(self, name, *panels, margin=6):
        self.file = ROOT / f"docs/pictures/{name}.png"
        heights = [(WIDTH - 12) * (north - south) / (east - west) for (west, south, east, north), _ in panels]
        total = round(sum(heights) + margin * len(panels) + 6)
        self.figure = plt.figure(figsize=(WIDTH / 100, total / 100), dpi=100)
        self.panels, top = [], total - 6
        for height, (view, bar) in zip(heights, panels):
            axes = self.figure.add_axes((6 / WIDTH, (top - height) / total, 1 - 12 / WIDTH, height / total))
            self.panels.append(Panel(axes, view, bar))
            top -= height + margin

    def __enter__(self):
        return self.panels

    def __exit__(self, *error):
        self.figure.savefig(self.file, facecolor="white")
        Image.open(self.file).convert("RGB").quantize(128).save(self.file, optimize=True)


RUNWAY = line((-1200, 0), (0, 0))
RUNWAYS = layer("LineString", ["runway:string"], [(RUNWAY, "09/27")])


def draw_result(panel, contours, outcome, place):
    """Draws the layers of a run of 'Stylise contours'. `place` moves a shape to where the panel shows it."""
    panel.zones({row["level"]: place(row.geometry()) for row in outcome.rows("OUTPUT")})
    for row in outcome.rows("CHANGES"):
        panel.area(place(row.geometry()), CHANGE_COLOURS[row["change"]])
    panel.contours(contours)


def stylise(panel, contours, expected, **parameters):
    """Stylises invented contours and draws them. It fails unless just the expected rules made a change."""
    outcome = run("stylizecontours", {"CONTOURS": levels_layer(contours), "RUNWAYS": RUNWAYS} | TEMPORARY | parameters)
    rules = {row["rule"] for row in outcome.rows("CHANGES")}
    assert rules == expected, rules
    draw_result(panel, contours, outcome, near_origin)
    panel.runway(RUNWAY)
    for row in outcome.rows("CHANGES"):
        print(row["change"], row["rule"], round(row["area_m2"]), near_origin(row.geometry()).boundingBox().toString(0))


def example_airport():
    with tempfile.TemporaryDirectory() as folder:
        package = run("createexample", {"OUTPUT": f"{folder}/example.gpkg", "LOAD": False})["OUTPUT"]
        given = {"PACKAGE": package, "SCENARIO": "2025"}
        risk = run("individualrisk", given | {"LEVELS": "1e-5,1e-6", "CONTOURS": f"{folder}/contours.gpkg"})
        outcome = run("stylizecontours", given | {"CONTOURS": risk["CONTOURS"]} | TEMPORARY)
        runway = next(QgsVectorLayer(f"{package}|layername=runways").getFeatures()).geometry()
        start, end = runway.asPolyline()

        def place(shape):
            """Turns the map so that the runway lies level."""
            turned = moved(shape, -end.x(), -end.y())
            turned.rotate(90 - start.azimuth(end), QgsPointXY(0, 0))
            return turned

        contours = {row["level"]: place(row.geometry()) for row in risk.rows("CONTOURS")}
    close_up = (-300, -560, 1900, 520)
    with Picture("zones-example", ((-4750, -900, 2550, 600), 1000), (close_up, 200)) as panels:
        for panel in panels:
            draw_result(panel, contours, outcome, place)
            panel.runway(place(runway))
        panels[0].area(box(*close_up), edge="#888888")


def island():
    contour = union(band((-100, 170), (0, 190), (330, 110)), oval(330, 0, 110, 110), oval(530, 0, 130, 40),
                    oval(780, 0, 190, 90), oval(1020, 0, 100, 30), oval(780, 200, 130, 40))
    with Picture("zones-island", ((-200, -130, 1200, 250), 100)) as [panel]:
        stylise(panel, {RESTRICTION: contour}, {"island"})
        panel.route(line((0, 0), (1200, 0)))
        panel.circle(780, 0, 60)
        panel.label(780, 50, "⌀ 60 m")


def circuit():
    def half_turn(x, start):
        return [(x + 400 * math.cos(angle), 400 + 400 * math.sin(angle))
                for angle in np.linspace(start, start + math.pi, 60)]

    route = line((0, 0), *half_turn(500, -math.pi / 2), *half_turn(-1700, math.pi / 2), (-1200, 0))
    contour = union(route.buffer(50, 8), oval(-600, 0, 2200, 260))
    routes = layer("LineString", ["route:string", "runway:string", "phase:string"], [(route, "C", "09", "takeoff")])
    with Picture("zones-circuit", ((-2350, -220, 1150, 920), 500)) as [panel]:
        stylise(panel, {RESTRICTION: contour}, {"circuit"}, ROUTES=routes, STRAIGHTEN=False)
        panel.route(route)


def tails():
    """Draws one long tail three times: cut at 60 m, cut at 2 %, and with a building between those cuts."""
    contours = {RESTRICTION: band((-100, 213), (0, 213), (4000, 80), (4600, 60), (5000, 35), (5250, 0))}
    view = ((3500, -130, 5350, 130), 200)
    with Picture("zones-tail-60", view, margin=26) as [panel]:
        stylise(panel, contours, {"tail"})
        panel.circle(4600, 0, 60)
        panel.label(4600, 50, "⌀ 60 m")
        panel.distances(4000, 4600)
    with Picture("zones-tail-2-percent", view, margin=26) as [panel]:
        stylise(panel, contours, {"tail"}, TAILS=1)
        panel.circle(4000, 0, 80)
        panel.label(4000, 55, "⌀ 80 m = 2 % × 4000 m")
        panel.distances(4000, 4600)
    homes = [box(4290, -10, 4310, 10), box(4840, -10, 4860, 10)]
    with Picture("zones-vulnerable", view, margin=26) as [panel]:
        stylise(panel, contours, {"tail", "vulnerable"}, TAILS=1,
                BUILDINGS=layer("Polygon", ["use:string"], [(home, "dwelling") for home in homes]))
        for home in homes:
            panel.area(home, "black")
        panel.distances(4000, 4600)


def wing():
    contour = union(band((-1200, 80), (-20, 80), (0, 200), (1500, 100)), oval(10, 0, 40, 440), oval(10, 255, 16, 30))
    with Picture("zones-wing", ((-650, -250, 950, 300), 100)) as [panel]:
        stylise(panel, {RESTRICTION: contour}, {"wing"}, STRAIGHTEN=False)
        panel.route(line((0, 0), (950, 0)))


def saw_teeth():
    teeth = [(x, 90 - 18 * (x // 25 % 2)) for x in range(0, 801, 25)]
    contour = polygon((0, -90), (350, -90), (400, -20), (450, -90), (800, -90), *teeth[::-1])
    with Picture("zones-saw-teeth", ((-100, -140, 900, 115), 100)) as [panel]:
        stylise(panel, {RESTRICTION: contour}, {"saw_teeth"})


def boundary():
    contours = {RESTRICTION: band((-50, 200), (1200, 100))}
    parcels = [box(100, 50, 200, 125), box(200, 50, 300, 110), box(300, 50, 420, 190), box(420, 50, 540, 105),
               box(540, 90, 660, 150)]
    road = line((-100, -200), (130, -200), (250, -110), (520, -100), (680, -200), (900, -200))
    with Picture("zones-boundary", ((-100, -250, 900, 210), 50)) as [panel]:
        outcomes = [run("stylizecontours", TEMPORARY | {"CONTOURS": levels_layer(contours), "RUNWAYS": RUNWAYS,
                                                        "BOUNDARIES": layer(kind, [], [(one,) for one in shapes])})
                    for kind, shapes in (("Polygon", parcels), ("LineString", [road]))]
        # A layer holds either polygons or lines, so the picture shows two runs.
        for outcome in outcomes:
            draw_result(panel, contours, outcome, near_origin)
        for parcel in parcels:
            panel.area(parcel, edge=BROWN, width=1.3)
        panel.line(road, color=BROWN, linewidth=2.5)
        panel.runway(RUNWAY)


def nesting():
    contours = {DEMOLITION: oval(300, 0, 760, 130), RESTRICTION: oval(200, 0, 760, 240)}
    with Picture("zones-nesting", ((-250, -145, 850, 145), 100)) as [panel]:
        stylise(panel, contours, {"nesting"}, TAILS=2)


def own_zones():
    """Checks a zone that ends at a road too soon and has a bite out of its side, and then one that is mended."""
    contours = {DEMOLITION: band((-50, 200), (0, 200), (700, 60), (1000, 0))}
    faulty = contours[DEMOLITION].intersection(box(-100, -200, 550, 200)).difference(box(150, 40, 250, 200))
    mended = contours[DEMOLITION].intersection(box(-100, -200, 780, 200))
    view = ((-150, -135, 1100, 125), 100)
    with Picture("own-zones-check", view, view) as panels:
        for panel, zone in zip(panels, (faulty, mended)):
            outcome = run("checkzones", TEMPORARY | {"ZONE": levels_layer({DEMOLITION: zone}), "RUNWAYS": RUNWAYS,
                                                     "CONTOURS": levels_layer(contours)})
            panel.zones({DEMOLITION: zone})
            for row in outcome.rows("CHANGES"):
                panel.area(near_origin(row.geometry()), "#dddddd")
            for row in outcome.rows("OUTPUT"):
                piece = near_origin(row.geometry())
                panel.area(piece, CHANGE_COLOURS["removed"])
                panel.label(piece.boundingBox().center().x(), piece.boundingBox().yMaximum() + 3, row["rule"])
                print(row.attributes())
            panel.contours(contours)
            panel.runway(RUNWAY)
            for x in (550, 780):
                panel.line(line((x, -200), (x, 200)), color=BROWN, linewidth=2.5)
            print("VALID", outcome["VALID"], outcome.warnings)


for draw in (example_airport, island, circuit, tails, wing, saw_teeth, boundary, nesting, own_zones):
    print(draw.__name__)
    draw()
