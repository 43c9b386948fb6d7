"""Runs inside the QGIS desktop: works the live contours with a real mouse."""
import os
import sys

import processing
import qgis.utils
from osgeo import gdal
from qgis.core import (QgsApplication, QgsExpressionContextUtils, QgsField, QgsGeometry, QgsRectangle,
                       QgsVectorLayerUtils)
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QPoint, QTimer, QVariant
from qgis.PyQt.QtWidgets import QComboBox, QDialog
from qgis.utils import iface

from in_desktop import (ROOT, WORK, click, layer_of, move_mouse, picture, prepare_window, project, run_in_dialog, seen,
                        start, toolbar_button, wait)
from in_live_contours import (grey_pixels, live_layers, live_state, outlines, pick_up_vertex, pixel_of, session,
                              settle, start_vertex_tool, switch_on, wait_for_run)


def open_example():
    prepare_window()
    click(toolbar_button("airportrisk"))
    wait(lambda: project.count() > 0, settle=1)


def by_dialog(**parameters):
    """Presses Run in the dialog as it opens, and takes its results out of the project again."""
    loaded = run_in_dialog("airportrisk:individualrisk", parameters)
    contours = next(layer for layer in loaded.values() if hasattr(layer, "fields") and layer.isSpatial())
    weights = next(layer for layer in loaded.values() if not layer.isSpatial())
    found = {"outlines": outlines(contours), "areas": [row["area_km2"] for row in contours.getFeatures()],
             "trg": next(weights.getFeatures())["trg_t"],
             "dwellings": [sum(row["dwellings"] for row in rows) for rows in touched_buildings(contours)]}
    project.removeMapLayers([layer.id() for layer in loaded.values()])
    return found


def touched_buildings(contours):
    buildings = list(layer_of("BUILDINGS").getFeatures())
    return [[row for row in buildings if row["use"] == "dwelling" and row.geometry().intersects(contour.geometry())]
            for contour in contours.getFeatures() if contour["level"] >= 1e-6]


def row_of(layer, **cells):
    return next(row for row in layer.getFeatures() if all(row[name] == value for name, value in cells.items()))


def set_cell(layer, row, field, value):
    layer.startEditing()
    assert layer.changeAttributeValue(row.id(), layer.fields().indexOf(field), value)


def mouse():
    prepare_window()
    toolbar_button("airportrisk").click()
    QTimer.singleShot(300, iface.mapCanvas().zoomToFullExtent)  # as QGIS may do when it leaves the welcome screen
    wait(lambda: project.count() > 0, settle=2)
    seen["scale"] = iface.mapCanvas().scale()
    switch_on()
    picture(iface.mainWindow(), "live-first")
    seen["first"], seen["first_by_dialog"] = live_state(), by_dialog()

    routes = layer_of("ROUTES")
    approach = row_of(routes, route="ILS", runway="23")
    routes.startEditing()
    routes.insertVertex(166470, 498750.5, approach.id(), 1)  # on the line, 2.5 km before the runway
    start_vertex_tool(routes)
    iface.mapCanvas().setExtent(QgsRectangle(162000, 494500, 169500, 501500))
    iface.mapCanvas().refresh()
    settle()
    pick_up_vertex(166470, 498750.5)
    move_mouse(iface.mapCanvas().viewport(), pixel_of(166600, 498600))
    states = []
    routes.layerModified.connect(lambda: states.append(live_state()))
    click(iface.mapCanvas().viewport(), pixel_of(166750, 498450))
    wait(lambda: states, settle=0)
    settle()
    picture(iface.mainWindow(), "live-moved")
    seen.update(at_once=states[0], moved=live_state(), start=outlines(session().start_layer.layer()),
                active=iface.activeLayer().name(), moved_by_dialog=by_dialog())

    slider = session().panel.slider
    click(slider, QPoint(slider.width() - 5, slider.height() // 2))  # one page up
    settle()
    seen["grown"], seen["grown_by_dialog"] = live_state(), by_dialog(GROWTH=1.1)
    routes.rollBack()
    slider.setValue(0)
    settle()
    seen["undone"] = live_state()
    session().panel.scenario.setText("2045")
    settle()
    seen["other"], seen["other_by_dialog"] = live_state(), by_dialog(SCENARIO="2045")
    click(toolbar_button("live"))
    wait()
    seen["left"] = live_layers()


def faults():
    open_example()
    switch_on()
    seen["first"] = live_state()
    traffic = layer_of("TRAFFIC")
    set_cell(traffic, row_of(traffic, scenario="2025", route="ILS"), "route", "NOWHERE")
    settle()
    picture(iface.mainWindow(), "live-error")
    seen["invalid"], seen["grey_when_invalid"] = live_state(), grey_pixels()
    traffic.undoStack().undo()
    settle()
    seen["mended"] = live_state()

    session().panel.slider.setValue(50)
    wait_for_run()
    session().panel.slider.setValue(0)
    settle()
    seen["overtaken"], seen["grey_when_current"] = live_state(), grey_pixels()

    project.removeMapLayer(layer_of("METEO"))
    settle()
    seen["without_layer"] = live_state()
    session().panel.settings_button.click()
    dialog = session().panel.findChild(QDialog)
    picture(dialog, "live-settings")
    seen["settings_show"] = dialog.findChild(QgsMapLayerComboBox, "ROUTES").currentText()
    dialog.findChild(QComboBox, "MODEL").setCurrentIndex(1)
    dialog.accept()
    settle()
    seen["set"], seen["set_by_dialog"] = live_state(), by_dialog(MODEL=1)
    project.write(str(WORK / "saved.qgz"))
    project.read(str(WORK / "saved.qgz"))
    wait()
    seen["reopened"] = [live_layers(), toolbar_button("live").isChecked()]
    seen["snapping_layers"] = len(project.snappingConfig().individualLayerSettings())
    seen["spatial_layers"] = sum(layer.isSpatial() for layer in project.mapLayers().values())
    assert project.write()


def hidden_inputs():
    """What decides the result without being a row of an input."""
    open_example()
    switch_on()
    seen["first"] = live_state()
    airport = layer_of("AIRPORT")
    set_cell(airport, next(airport.getFeatures()), "class", 0)
    settle()
    seen["other_class"], seen["other_class_by_dialog"] = live_state(), by_dialog(AIRPORT_CLASS=0)
    airport.rollBack()

    file = WORK / "parameters.json"
    file.write_text('{"format_version": 1}')
    session().panel.settings_button.click()
    dialog = session().panel.findChild(QDialog)
    dialog.findChild(QgsFileWidget, "MODEL_FILE").setFilePath(str(file))
    dialog.accept()
    wait(settle=0.5)
    settle()
    seen["with_file"] = live_state()
    file.write_text("no parameters")
    wait(lambda: "parameters.json" in live_state()["messages"] and live_state()["is_grey"])
    file.write_text('{"format_version": 1}')
    wait(lambda: session().now)

    traffic = layer_of("TRAFFIC")
    traffic.startEditing()
    traffic.renameAttribute(traffic.fields().indexOf("movements"), "base")
    QgsExpressionContextUtils.setProjectVariable(project, "factor", 1)
    index = traffic.addExpressionField("base * @factor", QgsField("movements", QVariant.Double))
    settle()
    seen["weights"] = []
    for change in (lambda: QgsExpressionContextUtils.setProjectVariable(project, "factor", 2),
                   lambda: traffic.updateExpressionField(index, "base * 3")):
        before = session().now
        change()
        wait(lambda: session().now not in (None, before), settle=0)
        seen["weights"].append(session().now.risk_weight / session().start.risk_weight)


def study():
    open_example()
    run_in_dialog("airportrisk:study", {"SCENARIO": "2035", "MODEL": 1, "CELL_SIZE": 50, "LOAD": False,
                                        "OUTPUT_FOLDER": str(WORK / "study")})
    project.read(str(WORK / "study/study.qgz"))
    wait()
    switch_on()
    seen["live"], seen["areas"] = live_state(), [row["area_km2"] for row in layer_of("CONTOURS").getFeatures()]
    run_in_dialog("airportrisk:updatestudy", {"GROWTH": 2})
    settle()
    seen["updated"] = live_state()


def add_row(layer, wkt=None, **cells):
    layer.startEditing()
    row = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry())
    for field, value in cells.items():
        row[field] = value
    assert layer.addFeature(row)
    settle()
    return row


def new_airport():
    """The example is in the project too, and must not be mixed in."""
    open_example()
    processing.runAndLoadResults("airportrisk:createempty", {"AIRPORT": "Own", "OUTPUT": str(WORK / "own.gpkg")})
    runways, traffic, routes, shares = (layer_of(name, "own.gpkg")
                                        for name in ("RUNWAYS", "TRAFFIC", "ROUTES", "ROUTE_USE"))
    iface.setActiveLayer(runways)
    switch_on()
    seen["empty"] = live_state()
    add_row(runways, "LINESTRING(200000 470000, 200900 470000)", runway="09/27")
    add_row(traffic, runway="09", category="Licht1500", mtow_kg=1000, movements=20000)
    seen["straight"] = live_state()
    add_row(routes, "LINESTRING(200900 470000, 201000 470000, 210000 473000)", route="A", runway="09", phase="takeoff")
    add_row(shares, route="A", runway="09", phase="takeoff", share=100)
    seen["routed"] = live_state()
    for layer in (shares, routes):
        layer.rollBack()
    settle()
    seen["emptied"] = live_state()


def spreadsheet():
    """Loose files, of which another program saves one."""
    prepare_window()
    traffic = WORK / "traffic.csv"
    text = "runway,category,mtow_kg,movements\n05,Licht1500,1000,{}\n"
    traffic.write_text(text.format(20000))
    gdal.VectorTranslate(str(WORK / "runways.shp"), str(ROOT / "examples/lelystad/runways.csv"),
                         selectFields=["runway"])
    for path in (WORK / "runways.shp", traffic):
        iface.addVectorLayer(str(path), path.stem, "ogr")
    switch_on()
    seen["before"] = live_state()
    assert not seen["before"]["is_grey"], seen["before"]["messages"]
    traffic.write_text(text.format(40000))
    wait(lambda: live_state()["cells"] != seen["before"]["cells"])
    settle()
    seen["after"] = live_state()


def interruptions():
    """Each of these happens while a run is under way."""
    def unload_and_load():
        qgis.utils.unloadPlugin("airportrisk")
        seen["modules_left"] = [name for name in sys.modules if name.startswith("airportrisk")]
        wait()
        qgis.utils.loadPlugin("airportrisk")
        qgis.utils.startPlugin("airportrisk")

    for name, interrupt in {"live layer": lambda: project.removeMapLayer(session().live_layer.id),
                            "panel": lambda: session().panel.close(),
                            "project": lambda: iface.newProject(False),
                            "plugin": unload_and_load}.items():
        if project.count() == 0:
            open_example()
        switch_on()
        session().panel.slider.setValue(20)
        wait_for_run()
        interrupt()
        wait(lambda: not QgsApplication.taskManager().activeTasks())
        seen[name] = [session() is None, toolbar_button("live").isChecked(), live_layers()]
    switch_on()
    session().panel.slider.setValue(20)
    wait_for_run()
    project.removeMapLayers([layer_of(name).id() for name in ("RUNWAYS", "TRAFFIC")] + [session().start_layer.id])
    settle()
    seen["inputs"] = live_state()


start(globals()[os.environ["AIRPORTRISK_STEP"]])
