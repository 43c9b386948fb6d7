"""Runs inside the QGIS desktop, for live_contours.py: moves the vertex of a route to and fro with a real mouse."""
import json
import os
import time

import processing
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QProcess, QTimer
from qgis.utils import iface

from in_desktop import ROOT, WORK, move_mouse, prepare_window, project, seen, start, wait
from in_live_contours import pick_up_vertex, pixel_of, session, settle, start_vertex_tool, switch_on

REPEATS = 9
# In metres: how far the vertex is moved, and the room around it on the map.
ASIDE, ROOM = 60, 4000


class Stopwatch(QObject):
    """Runs from the release of the mouse button until the map has been drawn with the current line."""

    def __init__(self):
        super().__init__()
        self.loop, self.started, self.has_line = QEventLoop(), None, False
        iface.mapCanvas().viewport().installEventFilter(self)
        iface.mapCanvas().renderStarting.connect(self.note_line)
        iface.mapCanvas().mapCanvasRefreshed.connect(self.stop)

    def eventFilter(self, _, event):
        if event.type() == QEvent.MouseButtonRelease:
            self.started, self.before, self.has_line = time.perf_counter(), session().now, False
        return False

    def note_line(self):
        self.has_line = self.started is not None and session().now not in (None, self.before)

    def stop(self):
        if self.has_line and self.loop.isRunning():
            seen["live"].append(time.perf_counter() - self.started)
            self.loop.quit()

    def time_click(self):
        mouse = QProcess()
        mouse.start("xdotool", ["click", "1"])
        QTimer.singleShot(20000, self.loop.quit)
        self.loop.exec_()
        mouse.waitForFinished()


def load(case):
    folder = ROOT / "tests/cases" / case
    files = {name: file for name, file in json.loads((folder / "inputs.json").read_text()).items()
             if str(file).endswith(".csv") and name != "POPULATION"}
    layers = {}
    for name, file in files.items():
        path = str(WORK / f"{name}.gpkg")
        kind = {"RUNWAYS": "LINESTRING", "ROUTES": "COMPOUNDCURVE", "HELIPADS": "POINT"}.get(name)
        table = gdal.OpenEx(str(folder / file), open_options=["KEEP_GEOM_COLUMNS=NO"])
        gdal.VectorTranslate(path, table, geometryType=kind, dstSRS="EPSG:28992" if kind else None, reproject=False)
        layers[name] = iface.addVectorLayer(path, name, "ogr")
    return layers


def session_of(case):
    prepare_window()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:28992"))
    layers = load(case)
    seen.update(live=[], algorithm=[])
    switch_on()
    assert session().now is not None, session().panel.messages.toPlainText()
    parameters = {name: layer.id() for name, layer in layers.items()}
    parameters |= {"AIRPORT_CLASS": int(case == "regional"), "LEVELS": "1e-5,1e-6", "CONTOURS": "TEMPORARY_OUTPUT"}
    for _ in range(REPEATS):
        started = time.perf_counter()
        processing.run("airportrisk:individualrisk", parameters)
        seen["algorithm"].append(time.perf_counter() - started)

    routes = layers["ROUTES"]
    route = next(row for row in routes.getFeatures() if row["phase"] == "takeoff")
    # The vertex goes into the middle of the straight that the route starts with.
    first, second = (route.geometry().vertexAt(index) for index in (0, 1))
    x, y = (first.x() + second.x()) / 2, (first.y() + second.y()) / 2
    start_vertex_tool(routes)
    routes.insertVertex(x + ASIDE, y + ASIDE, route.id(), 1)
    iface.mapCanvas().setExtent(QgsRectangle(x - ROOM, y - ROOM, x + ROOM, y + ROOM))
    iface.mapCanvas().refresh()
    stopwatch = Stopwatch()
    for repeat in range(REPEATS):
        settle()
        vertex = routes.getFeature(route.id()).geometry().vertexAt(1)
        pick_up_vertex(vertex.x(), vertex.y())
        move_mouse(iface.mapCanvas().viewport(), pixel_of(x + ASIDE * (2 - repeat % 2), y - ASIDE * (repeat % 2 - 3)))
        wait(settle=0.5)  # so that the next click is no double click
        stopwatch.time_click()
    assert len(seen["live"]) == REPEATS


start(lambda: session_of(os.environ["AIRPORTRISK_STEP"]))
