"""Runs inside the QGIS desktop: opens dialogs and presses Run, and opens the results in a fresh project."""
import os
from pathlib import Path

import processing
from processing.core.ProcessingResults import resultsList
from qgis.core import QgsGeometry, QgsLayerTree, QgsLayerTreeModel, QgsVectorLayerUtils
from qgis.gui import QgsAttributeDialog, QgsAttributeEditorContext
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QComboBox, QTableView
from qgis.utils import iface

from in_desktop import WORK, picture, prepare_window, project, registry, run_in_dialog, seen, start, wait


def tree():
    return {group.name(): [node.name().partition(" – ")[0] for node in group.children()]
            for group in project.layerTreeRoot().children() if QgsLayerTree.isGroup(group)}


def shown():
    return [layer.name() for layer in iface.mapCanvas().layers()]


def legend(layer):
    model = QgsLayerTreeModel(project.layerTreeRoot())
    return [entry.data(0) for entry in model.layerLegendNodes(project.layerTreeRoot().findLayer(layer))]


def press_run(name, **outputs):
    loaded = run_in_dialog(f"airportrisk:{name}", outputs)
    seen.setdefault("logs", {})[name] = seen["log"]
    by_output = {title.partition(" – ")[0]: layer for title, layer in loaded.items()}
    seen.setdefault("loaded", {})[name] = sorted(by_output)
    return by_output


def table_of(layer, name):
    window = iface.showAttributeTable(layer)
    window.resize(1500, 420)
    wait()
    view = window.findChild(QTableView, "mTableView")
    columns = [column for column in range(view.model().columnCount()) if not view.isColumnHidden(column)]
    cells = {view.model().headerData(column, 1): view.model().index(0, column).data() for column in columns}
    picture(window, name)
    window.close()
    return cells


def drop_downs(layer):
    layer.startEditing()
    row = QgsVectorLayerUtils.createFeature(layer)
    row["runway"], row["phase"] = "23", "landing"
    form = QgsAttributeDialog(layer, row, False, iface.mainWindow(), True, QgsAttributeEditorContext())
    form.setMode(QgsAttributeEditorContext.AddFeatureMode)
    form.show()
    wait()
    found = {box.objectName(): [box.itemData(index) for index in range(box.count()) if box.itemData(index)]
             for box in form.findChildren(QComboBox) if box.objectName() in ("runway", "route")}
    picture(form, "form")
    form.close()
    layer.rollBack()
    return found


def areas(results):
    contours = next(layer for layer in results.values() if hasattr(layer, "fields") and layer.isSpatial())
    return [row["area_km2"] for row in contours.getFeatures()]


def short_way():
    prepare_window()
    example = press_run("createexample")
    wait(settle=1)
    seen["view_km"] = iface.mapCanvas().extent().height() / 1000
    seen["sees_runway"] = iface.mapCanvas().extent().contains(example["Runways"].extent())
    picture(iface.mainWindow(), "example")
    dialog = processing.createAlgorithmDialog("airportrisk:individualrisk")
    dialog.resize(900, 760)
    dialog.show()
    picture(dialog, "preselected")
    dialog.close()
    first = press_run("individualrisk")
    picture(iface.mainWindow(), "first-map")
    seen.update(first_tree=tree(), legends=[legend(layer) for layer in first.values() if layer.isSpatial()])
    seen["drop_downs"] = drop_downs(example["Traffic"])
    example["Traffic"].startEditing()  # this changes how the whole file is read
    again = press_run("individualrisk")
    example["Traffic"].rollBack()
    seen["areas"] = [areas(first), areas(again)]
    project.layerTreeRoot().removeChildNode(project.layerTreeRoot().children()[1])
    wait()

    press_run("stylizecontours")
    picture(iface.mainWindow(), "zones")
    receptors = press_run("riskatreceptors")
    picture(iface.mainWindow(), "receptors")
    layer = next(layer for layer in receptors.values() if layer.isSpatial())
    seen["receptor_table"], seen["receptor_risk"] = table_of(layer, "table"), next(layer.getFeatures())["risk"]
    press_run("individualrisk", SCENARIO="2035")
    compared = press_run("comparescenarios")
    picture(iface.mainWindow(), "compare")
    seen.update(compare_shows=shown(), compare_layers=len(compared))
    for name in ("societalrisk", "riskmass", "riskzonearea", "totalriskweight", "checkinputs", "individualriskall",
                 "contours", "buildingsincontours", "compareparametersets", "assessbuildings", "sensitivity"):
        press_run(name)
    press_run("study", OUTPUT_FOLDER=str(WORK / "study"))
    seen.update(tree=tree(), viewer=[result.name for result in resultsList.getResults()])
    seen["without_help"] = [algorithm.id() for algorithm in registry.providerById("airportrisk").algorithms()
                            if not os.path.exists(QUrl(algorithm.helpUrl()).toLocalFile())]


def own_airport():
    layers = press_run("createempty", AIRPORT="Own", OUTPUT=str(WORK / "own.gpkg"))
    rows = {"Runways": {"runway": "05/23"},
            "Traffic": {"runway": "05", "phase": "landing", "category": "Licht1500", "mtow_kg": 900, "movements": 9000}}
    for name, cells in rows.items():
        layers[name].startEditing()
        row = QgsVectorLayerUtils.createFeature(layers[name])
        for field, value in cells.items():
            row[field] = value
        if layers[name].isSpatial():
            row.setGeometry(QgsGeometry.fromWkt("LINESTRING(200000 470000, 200700 470600)"))
        assert layers[name].addFeature(row) and layers[name].commitChanges()
        wait()
    seen["drop_downs"] = drop_downs(layers["Traffic"])
    for parameter_set in (0, 1):
        press_run("individualrisk", MODEL=parameter_set, CONTOURS=str(WORK / "contours.gpkg"))
    seen["tree"] = tree()


def looks(layer):
    return {"legend": legend(layer), "title": layer.metadata().title(),
            "aliases": sorted(layer.attributeAliases().values()) if hasattr(layer, "fields") else []}


def reopen():
    prepare_window()
    press_run("createexample", OUTPUT=str(WORK / "airport.gpkg"))
    runs = [("individualrisk", "RISK=risk.tif RISK_METEO=meteo.tif CONTOURS=contours.gpkg CONTOUR_LINES=lines.shp "
                               "TRG_TABLE=trg.csv"),
            ("stylizecontours", "OUTPUT=zones.geojson CHANGES=cuts.gpkg"),
            ("riskatreceptors", "OUTPUT=homes.gpkg ZONES=counts.xlsx"),
            ("societalrisk", "FN_TABLE=fn.gpkg ORIGINS=origins.tif"),
            ("checkinputs", "USED_ROUTES=used.gpkg ANCHORS=anchors.fgb USED_SECTORS=sectors.sqlite"),
            ("individualrisk", "SCENARIO=2035 RISK=later.tif"),
            ("comparescenarios", "RATIO=ratio.tif DIFFERENCE=difference.tif CHANGES=changes.gpkg OUTSIDE=outside.gml")]
    before = {}
    for name, words in runs:
        values = {key: str(WORK / text) if "." in text else text
                  for key, text in (word.split("=") for word in words.split())}
        before |= {layer.source(): looks(layer) for layer in press_run(name, **values).values()
                   if layer.source().startswith(str(WORK))}
    iface.newProject(False)
    wait()
    after = {}
    for source in before:
        uri = f"{source}|layername={Path(source).stem}" if source.endswith((".gpkg", ".sqlite")) else source
        layer = iface.addRasterLayer(uri) if source.endswith(".tif") else iface.addVectorLayer(uri, "", "ogr")
        wait()
        after[source] = looks(layer)
        if source.endswith(("changes.gpkg", "contours.gpkg")):
            picture(iface.mainWindow(), "reopened-" + layer.name())
    seen.update(before=before, after=after)
    iface.newProject(False)
    wait()
    traffic = iface.addVectorLayer(f"{WORK}/airport.gpkg|layername=traffic", "", "ogr")
    wait()
    seen["drop_downs"] = drop_downs(traffic)


start(globals()[os.environ["AIRPORTRISK_STEP"]])
