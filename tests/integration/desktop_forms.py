"""Runs inside the QGIS desktop: fills in forms and dialogs with a real keyboard."""
import os
from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (QgsApplication, QgsExpressionContext, QgsExpressionContextUtils, QgsGeometry, QgsSymbolLayer,
                       QgsVectorLayerUtils)
from qgis.gui import QgsAttributeDialog, QgsAttributeEditorContext
from qgis.PyQt.QtCore import QPoint, QUrl
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QDialogButtonBox, QLineEdit, QScrollArea
from qgis.utils import iface

from in_desktop import (WORK, layer_of, picture, prepare_window, project, registry, run_in_dialog, seen, start, wait,
                        xdotool)


def create(name, file, **parameters):
    run_in_dialog(f"airportrisk:{name}", {"OUTPUT": str(WORK / file)} | parameters)
    wait()


def open_form(layer, row=None, wkt=None):
    layer.startEditing()
    geometry = QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry()
    form = QgsAttributeDialog(layer, row or QgsVectorLayerUtils.createFeature(layer, geometry), False,
                              iface.mainWindow(), True, QgsAttributeEditorContext())
    form.setMode(QgsAttributeEditorContext.SingleEditMode if row else QgsAttributeEditorContext.AddFeatureMode)
    form.show()
    wait()
    xdotool("windowfocus", int(form.winId()))
    wait(form.isActiveWindow)
    return form


def type_into(form, field, text):
    """Without a field, the text goes to wherever the form has opened."""
    if field:
        box = form.findChild((QLineEdit, QAbstractSpinBox), field)
        box.setFocus()
        box.selectAll()
    xdotool("type", text)
    xdotool("key", "Tab")


def ok_button(form):
    return form.findChild(QDialogButtonBox).button(QDialogButtonBox.Ok)


def save(form, layer):
    ok_button(form).setFocus()
    ok_button(form).click()
    assert layer.commitChanges()
    wait()


def listed_by(box):
    next(action for action in box.actions() if action.objectName() == "airportrisk_list").trigger()
    wait()
    popup = box.completer().popup()
    names = box.completer().model().stringList() if popup.isVisible() else []
    popup.hide()
    return names


def cells_of(layer, *fields):
    return [[row[field] or None for field in fields] for row in layer.getFeatures()]


def typing():
    prepare_window()
    create("createempty", "own.gpkg", AIRPORT="Own")
    picture(iface.mainWindow(), "new-airport")
    view = iface.layerTreeView()
    seen["expanded"] = view.isExpanded(view.node2index(project.layerTreeRoot().children()[0]))
    runways, traffic = layer_of("RUNWAYS"), layer_of("TRAFFIC")
    form = open_form(runways, wkt="LINESTRING(200000 470000, 201800 470600)")
    seen["may_save_without_name"] = ok_button(form).isEnabled()
    type_into(form, None, "07/25")
    type_into(form, "displace1", "1.000")
    save(form, runways)
    seen["runways"] = cells_of(runways, "runway", "displace1", "displace2")

    for scenario, movements in (("2030", "13.000"), ("", "12,5")):
        form = open_form(traffic)
        seen["scenarios"], seen["types"] = (listed_by(form.findChild(QLineEdit, name))
                                            for name in ("scenario", "aircraft"))
        for field, text in dict(scenario=scenario, aircraft="ZZ99", mtow_kg="1.100", movements=movements).items():
            type_into(form, field, text)
        category = form.findChild(QComboBox, "category")
        seen["categories"] = [category.itemText(index) for index in range(category.count())]
        seen["too_wide"] = category.visibleRegion().boundingRect().width() < category.width()
        picture(form, "traffic-form")
        save(form, traffic)
    seen["traffic"] = cells_of(traffic, "scenario", "aircraft", "mtow_kg", "movements")


def numbers():
    create("createempty", "own.gpkg")
    traffic = layer_of("TRAFFIC")
    for text in os.environ["AIRPORTRISK_TEXTS"].split("|"):
        form = open_form(traffic)
        type_into(form, "movements", "7")
        type_into(form, "mtow_kg", "900")
        form.findChild(QAbstractSpinBox, "movements").setFocus()
        xdotool("key", "ctrl+a", "type", text)
        xdotool("key", "Return")
        wait()
        seen[text] = "refused" if form.isVisible() else cells_of(traffic, "movements")[0][0]
        form.close()
        traffic.rollBack()


def old_package():
    """A package of release 1.1.0 has the forms of that time."""
    traffic = iface.addVectorLayer(f"{WORK}/airport.gpkg|layername=traffic", "", "ogr")
    wait()
    traffic.startEditing()
    row = next(traffic.getFeatures())
    traffic.changeAttributeValue(row.id(), traffic.fields().indexOf("scenario"), None)
    form = open_form(traffic, traffic.getFeature(row.id()))
    type_into(form, None, "2030")
    type_into(form, "movements", "13.000")
    save(form, traffic)
    seen["row"] = cells_of(traffic, "scenario", "movements")[0]


def arrow_turns(routes):
    """The angle by which each route's arrows are turned against the direction in which it was drawn."""
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(routes))
    turns = {}
    for row in routes.getFeatures():
        rule = routes.renderer().rootRule().children()[row["phase"] == "landing"]
        arrow = rule.symbol().symbolLayer(1).subSymbol().symbolLayer(0)
        context.setFeature(row)
        turns[f"{row['route']} {row['runway']} {row['phase']}"] = arrow.dataDefinedProperties().value(
            QgsSymbolLayer.PropertyAngle, context)
    return turns


def drawing():
    prepare_window()
    create("createexample", "example.gpkg")
    create("createempty", "own.gpkg", AIRPORT="Own")
    seen["traffic_layers"] = sorted(layer.name() for layer in project.mapLayers().values()
                                    if layer.source().endswith("=traffic"))
    seen["layers"] = project.count()
    routes, runways = layer_of("ROUTES", "example"), layer_of("RUNWAYS", "example")
    routes.startEditing()
    settings = project.snappingConfig()
    seen["snaps_to"] = [layer.name() for layer, of_layer in settings.individualLayerSettings().items()
                        if settings.enabled() and of_layer.enabled()]
    near, far = runways.getFeature(1).geometry().asPolyline()
    for name, phase, wkt in (("IN", "landing", f"LINESTRING(150000 484000, {near.x()} {near.y()})"),
                             ("IN", "takeoff", f"LINESTRING(180000 511000, {far.x()} {far.y()})"),
                             ("LOOP", "landing", f"LINESTRING({far.x()} {far.y()}, 165300 497700, 166300 496700, "
                                                 f"163000 493600, 162000 494600, {near.x()} {near.y()})")):
        row = QgsVectorLayerUtils.createFeature(routes, QgsGeometry.fromWkt(wkt))
        row["route"], row["runway"], row["phase"] = name, "05", phase
        assert routes.addFeature(row)
    seen["turns"] = arrow_turns(routes)
    routes.rollBack()
    picture(iface.mainWindow(), "arrows")


def batch_loads(is_asked):
    before = project.count()
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById("airportrisk:createempty"), iface.mainWindow())
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(is_asked)
    path = WORK / f"batch-{is_asked}.gpkg"
    panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(str(path))
    dialog.runAlgorithm()
    wait(lambda: path.exists() and dialog.runButton().isEnabled())
    return project.count() - before


def dialogs():
    prepare_window()
    create("createexample", "example.gpkg")
    seen["too_wide"], seen["help"] = [], {}
    for algorithm in registry.providerById("airportrisk").algorithms():
        page = Path(QUrl(algorithm.helpUrl()).toLocalFile())
        seen["help"][algorithm.name()] = page.exists() and page.as_posix().rpartition("/help/")[2]
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        wait(settle=0.05)
        if any(area.horizontalScrollBar().maximum() > 0 for area in dialog.findChildren(QScrollArea)):
            seen["too_wide"].append(algorithm.name())
            picture(dialog, "too-wide")
        if algorithm.name() == "study":
            picture(dialog, "study-dialog")
            widgets = {name: wrapper.wrappedWidget() for name, wrapper in dialog.mainWidget().wrappers.items()}
            seen["study_shows"] = sorted((name for name in widgets if widgets[name].isVisible()),
                                         key=lambda name: widgets[name].mapToGlobal(QPoint()).y())
            seen["scenarios"] = listed_by(widgets["SCENARIO"])
        dialog.close()
    batch = BatchAlgorithmDialog(registry.createAlgorithmById("airportrisk:individualrisk"), iface.mainWindow())
    batch.show()
    panel = batch.mainWidget()
    seen["scenarios_in_batch"] = listed_by(panel.tblParameters.cellWidget(1, panel.parameter_to_column["SCENARIO"]))
    batch.close()

    run_in_dialog("airportrisk:individualrisk", {})
    seen["log_without_report"] = seen["log"]
    run_in_dialog("airportrisk:individualrisk", {"REPORT": str(WORK / "report.html")})
    seen["log_with_report"] = seen["log"]
    run_in_dialog("airportrisk:stylizecontours", {})
    run_in_dialog("airportrisk:assessbuildings", {})
    counts = layer_of("TABLE")
    column = counts.fields().indexOf("class")
    editor = counts.editorWidgetSetup(column)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(editor.type())
    seen["classes"] = {row["class"]: formatter.representValue(counts, column, editor.config(), None, row["class"])
                       for row in counts.getFeatures()}
    picture(iface.mainWindow(), "names")
    seen["loaded_by_batch"] = [batch_loads(False), batch_loads(True)]


start(globals()[os.environ["AIRPORTRISK_STEP"]])
