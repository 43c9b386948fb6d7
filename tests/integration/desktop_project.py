"""Runs inside the QGIS desktop: one of the things that happen to an open project, named by AIRPORTRISK_STEP."""
import os

import processing
import qgis.utils
from qgis.core import (QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingModelAlgorithm,
                       QgsVectorLayer)
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtWidgets import QTableView
from qgis.utils import iface

from in_desktop import ROOT, WORK, picture, project, registry, run_in_dialog, seen, start, wait

RISK = "airportrisk:individualrisk"
FILES = {"RISK": str(WORK / "risk.tif"), "CONTOURS": str(WORK / "contours.gpkg"), "TRG_TABLE": str(WORK / "trg.csv")}


def open_example():
    loaded = run_in_dialog("airportrisk:createexample", {"OUTPUT": str(WORK / "example.gpkg")})
    layers = {layer.source().rpartition("=")[2]: layer for layer in loaded.values()}
    names = ("traffic", "runways", "routes", "helipads", "sectors", "meteo")
    return layers, {name.upper(): layers[name].id() for name in names} | {"AIRPORT_CLASS": 1, "SCENARIO": "2025"}


def by_file(layers):
    return {os.path.basename(layer.source()).split(".")[0]: layer for layer in layers.values()}


def multiply_traffic(layer, factor):
    layer.startEditing()
    for row in layer.getFeatures():
        layer.changeAttributeValue(row.id(), layer.fields().indexOf("movements"), factor * row["movements"])
    assert layer.commitChanges()


def areas(layer):
    return [row["area_km2"] for row in layer.getFeatures()]


def open_files():
    return {os.path.realpath(f"/proc/self/fd/{number}") for number in os.listdir("/proc/self/fd")}


def rerun():
    example, inputs = open_example()
    results = by_file(run_in_dialog(RISK, inputs | FILES))
    contours, risk, weights = results["contours"], results["risk"], results["trg"]
    table = iface.showAttributeTable(contours)
    iface.mainWindow().resize(1500, 950)
    iface.mapCanvas().setExtent(risk.extent().buffered(3000))
    iface.mapCanvas().refresh()
    wait(settle=1)
    picture(iface.mainWindow(), "before-rerun")
    before = {"weight": next(weights.getFeatures())["trg_t"], "width": risk.extent().width(),
              "contour_width": contours.extent().width()}
    multiply_traffic(example["traffic"], 3)
    seen["added"] = sorted(run_in_dialog(RISK, inputs | FILES))
    wait(settle=1)
    picture(iface.mainWindow(), "after-rerun")
    model = table.findChild(QTableView, "mTableView").model()
    headers = [model.headerData(column, 1) for column in range(model.columnCount())]
    seen.update(weight_ratio=float(next(weights.getFeatures())["trg_t"]) / float(before["weight"]),
                grew=[risk.extent().width() > before["width"], contours.extent().width() > before["contour_width"]],
                shown=areas(contours), renderers=[contours.renderer().type(), risk.renderer().type()],
                in_table=[model.index(row, headers.index("Area (km²)")).data(2) for row in range(3)],
                old_files_open=[path for path in open_files() if ".airportrisk-" in path or
                                (path.startswith(str(WORK)) and "deleted" in path and "profiles" not in path)],
                expected=areas(processing.run(RISK, inputs | {"CONTOURS": "TEMPORARY_OUTPUT"})["CONTOURS"]),
                envelope=areas(processing.run("airportrisk:envelope", {"INPUTS": [contours.id()],
                                                                       "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]))

    contours.startEditing()
    run_in_dialog(RISK, inputs | FILES)
    seen["log_in_edit_mode"] = seen["log"]
    contours.rollBack()

    seen["added_by_example"] = sorted(open_example_again())
    seen["movements_ratio"] = (next(QgsVectorLayer(f"{WORK}/example-backup-1.gpkg|layername=traffic").getFeatures())
                               ["movements"] / next(example["traffic"].getFeatures())["movements"])


def open_example_again():
    return run_in_dialog("airportrisk:createexample", {"OUTPUT": str(WORK / "example.gpkg")})


def rerun_model():
    example, inputs = open_example()
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(ROOT / "examples/models/buildings_in_contours.model3"))
    model.setProvider(registry.providerById("model"))
    inputs |= {"BUILDINGS": example["buildings"].id(), "risk:Contours": FILES["CONTOURS"],
               "contours": FILES["CONTOURS"]}
    contours = by_file(run_in_dialog(model.create(), inputs))["contours"]
    before = areas(contours)
    multiply_traffic(example["traffic"], 3)
    run_in_dialog(model.create(), inputs)
    seen.update(grew=[now > earlier for now, earlier in zip(areas(contours), before)],
                copies=sum("contours.gpkg" in layer.source() for layer in project.mapLayers().values()))


def remove_inputs():
    example, inputs = open_example()
    identifiers = [layer.id() for layer in example.values()]
    loaded = run_in_dialog(RISK, inputs | FILES, during_run=lambda: project.removeMapLayers(identifiers))
    seen["loaded"] = sorted(by_file(loaded))


def disable_plugin():
    loaded = run_in_dialog(RISK, open_example()[1] | FILES, before_run=lambda: qgis.utils.unloadPlugin("airportrisk"))
    seen["loaded"] = sorted(by_file(loaded))


def studies_at_once():
    """As many as there are threads for tasks, so that none is free."""
    QThreadPool.globalInstance().setMaxThreadCount(2)
    package = processing.run("airportrisk:createexample", {"OUTPUT": str(WORK / "a.gpkg"), "LOAD": False})["OUTPUT"]
    seen["succeeded"], contexts = [], [QgsProcessingContext(), QgsProcessingContext()]
    for scenario, context in zip(("2025", "2035"), contexts):
        parameters = {"PACKAGE": package, "SCENARIO": scenario, "OUTPUT_FOLDER": str(WORK / scenario)}
        task = QgsProcessingAlgRunnerTask(registry.algorithmById("airportrisk:study"), parameters, context)
        task.executed.connect(lambda succeeded, _: seen["succeeded"].append(succeeded))
        QgsApplication.taskManager().addTask(task)
    wait(lambda: len(seen["succeeded"]) == 2)


start(globals()[os.environ["AIRPORTRISK_STEP"]])
