"""Runs inside the QGIS desktop: makes a study, opens it, edits a zone, updates, changes the traffic, and updates."""
from qgis.core import QgsGeometry, QgsLayoutItemLabel, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QRectF, QTimer
from qgis.utils import iface

import processing
from in_desktop import WORK, picture, project, run_in_dialog, seen, start, wait

STUDY = WORK / "study"


def layer(name):
    return next(one for one in project.mapLayers().values() if one.source().endswith(f"layername={name}"))


def edit(name, change):
    edited = layer(name)
    edited.startEditing()
    for row in edited.getFeatures():
        change(row)
        edited.updateFeature(row)
    assert edited.commitChanges()


def take_stock(name):
    zones, homes = list(layer("zones").getFeatures()), list(layer("assessed_buildings").getFeatures())
    saved = QgsProject()
    saved.read(str(STUDY / "study.qgz"))
    seen.setdefault("rounds", []).append({
        "log": seen["log"], "layers": sorted(one.source() for one in project.mapLayers().values()),
        "zone_areas": [round(row["area_km2"], 6) for row in zones],
        "contour_area": next(layer("contours").getFeatures())["area_km2"],
        "trg": next(layer("trg").getFeatures())["trg_t"],
        "dwellings": sum(row["n_dwell"] or 0 for row in homes if row["zone"] != "outside"),
        "dwellings_in_zone": sum(row["n_dwell"] or 0 for row in homes
                                 if row.geometry().intersects(zones[1].geometry())),
        "title": project.customVariables()["study_title"], "saved_title": saved.customVariables()["study_title"]})
    saved.clear()
    iface.mapCanvas().refresh()
    picture(iface.mainWindow(), f"second-round-{name}")


def cut_off_the_east(row):
    left = row.geometry().intersection(QgsGeometry.fromRect(QgsRectangle(0, 0, 164900, 900000)))
    left.convertToMultiType()
    row.setGeometry(left)


def double(row):
    row["movements"], row["scenario"] = 2 * row["movements"], "doubled"


def note_printing():
    """The main thread only gets here during the printing if it goes on handling events."""
    for printed in (WORK / "temporary").glob("*/map.pdf"):
        if not printed.read_bytes().strip().endswith(b"%%EOF"):
            seen["answers_while_printing"] = True


def session():
    iface.mainWindow().resize(1500, 950)
    package = str(WORK / "example.gpkg")
    processing.run("airportrisk:createexample", {"OUTPUT": package, "LOAD": False})
    watch = QTimer()
    watch.timeout.connect(note_printing)
    watch.start(0)
    run_in_dialog("airportrisk:study",
                  {"PACKAGE": package, "SCENARIO": "2025", "OUTPUT_FOLDER": str(STUDY), "LOAD": False})
    watch.stop()
    project.read(str(STUDY / "study.qgz"))
    wait()
    take_stock("first")

    edit("zones", cut_off_the_east)
    layout = project.layoutManager().printLayouts()[0]
    label = QgsLayoutItemLabel(layout)
    label.setText("Drawn for the council")
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(QRectF(30, 30, 120, 20))
    project.setDirty()
    run_in_dialog("airportrisk:updatestudy", {})  # the dialog finds the open study
    take_stock("cut")

    edit("traffic", double)
    run_in_dialog("airportrisk:updatestudy", {})
    take_stock("grown")


start(session)
