"""Runs inside the QGIS desktop: a first tour of the dialogs, a model and a batch."""
import processing
import qgis.utils
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsVectorLayer
from qgis.gui import QgsProcessingToolboxTreeView
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from in_desktop import ROOT, WORK, layer_of, picture, project, registry, run_in_dialog, seen, start, wait


def defaults_not_shown(dialog):
    """An optional choice or number can also be shown as not set."""
    panel = dialog.mainWidget()
    return [f"{dialog.algorithm().name()} {one.name()}" for one in dialog.algorithm().parameterDefinitions()
            if one.type() in ("enum", "number", "boolean") and one.defaultValue() is not None
            and panel.wrappers[one.name()].parameterValue() != one.defaultValueForGui()]


def open_every_dialog():
    seen["defaults_not_shown"] = []
    for algorithm in registry.providerById("airportrisk").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(950, 900)
        dialog.show()
        seen["defaults_not_shown"] += defaults_not_shown(dialog)
        picture(dialog, "dialog-" + algorithm.name())
        dialog.close()


def run_batch():
    for name, second in (("traffic", "05,landing,Licht1500,900,9000"), ("runways", None)):
        header, *rows = (ROOT / f"examples/lelystad/{name}.csv").read_text().splitlines()
        header, row = ("runway,phase,category,mtow_kg,movements", second) if second else (header, rows[0])
        (WORK / f"{name}.csv").write_text(f"airport,{header}\nA,{row}\nB,{row}\n")
    (WORK / "batch").mkdir()
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById("airportrisk:individualrisk"), iface.mainWindow())
    panel = dialog.mainWidget()
    panel.addRow()
    context = processing.tools.dataobjects.createContext()
    first_only = {"RISK": "A.tif", "REPORT": "A.html"}
    for row, airport in enumerate("AB"):
        values = {"TRAFFIC": str(WORK / "traffic.csv"), "RUNWAYS": str(WORK / "runways.csv"), "AIRPORT": airport,
                  "CRS": "EPSG:28992"}
        for name, value in values.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, context)
        for name, file in {"CONTOURS": f"{airport}.gpkg", **(first_only if airport == "A" else {})}.items():
            cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name])
            cell.setValue(str(WORK / "batch" / file))
    dialog.resize(1500, 400)
    dialog.show()
    picture(dialog, "batch")
    dialog.runAlgorithm()
    wait(lambda: (WORK / "batch/B.gpkg").exists() and not QgsApplication.taskManager().countActiveTasks())
    seen["batch_pages"] = [result.name for result in resultsList.getResults()]
    seen["batch_files"] = sorted(file.name for file in (WORK / "batch").iterdir() if file.suffix in (".gpkg", ".tif"))
    seen["batch_airports"] = [next(QgsVectorLayer(str(WORK / f"batch/{name}.gpkg")).getFeatures())["airport"]
                              for name in "AB"]


def session():
    qgis.utils.unloadPlugin("airportrisk")
    seen["provider_after_disable_and_enable"] = [registry.providerById("airportrisk") is not None]
    qgis.utils.loadPlugin("airportrisk")
    qgis.utils.startPlugin("airportrisk")
    seen["provider_after_disable_and_enable"].append(registry.providerById("airportrisk") is not None)
    iface.mainWindow().resize(1500, 950)
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.findChild(QgsProcessingToolboxTreeView).setFilterString("airport")

    example = run_in_dialog("airportrisk:createexample", {"OUTPUT": str(WORK / "example.gpkg")})
    seen["example_layers"] = len(example)
    open_every_dialog()
    inputs = {name: layer_of(name).id() for name in ("TRAFFIC", "RUNWAYS", "ROUTES", "HELIPADS", "SECTORS")}
    inputs |= {"AIRPORT_CLASS": 1, "SCENARIO": "2025"}

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(ROOT / "examples/models/buildings_in_contours.model3"))
    model.setProvider(registry.providerById("model"))
    loaded = run_in_dialog(model, inputs | {"BUILDINGS": layer_of("BUILDINGS").id()})
    seen["loaded_by_model"] = sorted(loaded)
    project.removeMapLayers([layer.id() for layer in loaded.values()])

    results = run_in_dialog("airportrisk:individualrisk", inputs | {"AIRPORT": "Demo"})
    seen["results"] = {name: layer.renderer() and layer.renderer().type() for name, layer in results.items()}
    contours, risk = (next(results[name] for name, found in seen["results"].items() if found == kind)
                      for kind in ("RuleRenderer", "singlebandpseudocolor"))
    seen.update(alias=contours.attributeAlias(contours.fields().lookupField("area_km2")),
                labelled=contours.labelsEnabled(), legend=[label for label, _ in risk.legendSymbologyItems()])
    iface.mapCanvas().setExtent(risk.extent().buffered(-2000))
    iface.mapCanvas().refresh()
    picture(iface.mainWindow(), "map")
    project.clear()
    run_batch()


start(session)
