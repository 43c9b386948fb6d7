"""Follows the steps of the tutorial inside the QGIS desktop, takes its pictures, and checks its counts."""
import shutil
from pathlib import Path

import processing
from qgis.core import QgsProcessingContext, QgsRectangle
from qgis.utils import iface

from in_desktop import ROOT, WORK, layer_of, project, toolbar_button, wait
from in_live_contours import settle, switch_on
from screenshots import save, tidy_window

DATA = WORK / "tutorial-data"
VILLAGE = QgsRectangle(143200, 503520, 144200, 504250)


def show_village(picture):
    tidy_window(1100, 600)
    iface.layerTreeView().expandAllNodes()
    for node in project.layerTreeRoot().findLayers():
        node.setExpanded(node.layer() is layer_of("ZONE"))
    iface.mapCanvas().setExtent(VILLAGE)
    iface.mapCanvas().refresh()
    save(iface.mainWindow(), picture)


def add(name):
    return iface.addVectorLayer(str(DATA / name), "", "ogr")


def paste(source, target):
    """Copies all rows through the clipboard, saves them, and removes their source from the project."""
    iface.setActiveLayer(source)
    source.selectAll()
    iface.actionCopyFeatures().trigger()
    expected = len([*target.getFeatures(), *source.getFeatures()])
    iface.setActiveLayer(target)
    iface.actionToggleEditing().trigger()
    iface.actionPasteFeatures().trigger()
    assert target.commitChanges() and len(list(target.getFeatures())) == expected, target.name()
    target.removeSelection()
    project.removeMapLayer(source)


def fill_in(dialog, values):
    context = QgsProcessingContext()
    context.setProject(project)
    for key, value in values.items():
        dialog.mainWidget().wrappers[key].setParameterValue(str(value) if isinstance(value, Path) else value, context)


def run(name, values, picture=None):
    """Opens a dialog, changes only the given values, runs it, and returns its results."""
    dialog = processing.createAlgorithmDialog(f"airportrisk:{name}")
    dialog.show()
    wait()
    if picture:
        # The picture leaves out the temporary folder.
        fill_in(dialog, {key: value.relative_to(WORK) if isinstance(value, Path) else value
                         for key, value in values.items()})
        dialog.resize(900, 730)
        save(dialog, picture)
    fill_in(dialog, values)
    dialog.runButton().click()
    wait(dialog.runButton().isEnabled, settle=1)
    results = dialog.results()
    dialog.close()
    return results


def first_map(picture):
    toolbar_button("airportrisk").click()
    wait(lambda: project.count() > 0, settle=1.5)
    switch_on()
    settle()
    save(iface.mainWindow(), picture)
    toolbar_button("live").click()
    project.setDirty(False)
    iface.newProject()


def fill_airport(suffix):
    run("createempty", {"AIRPORT": "Proefveld", "OUTPUT": DATA / "proefveld.gpkg"})
    for name, output in (("runway.geojson", "RUNWAYS"), ("traffic.csv", "TRAFFIC"), ("route.geojson", "ROUTES"),
                         ("route_use.csv", "ROUTE_USE")):
        paste(add(name), layer_of(output))
    run("runwayusefromwind", {"WIND": DATA / "wind.zip", "PREFERENCE": "24, 06", "FIRST_HOUR": 6, "LAST_HOUR": 20},
        f"tutorial-wind{suffix}")
    paste(layer_of("OUTPUT"), layer_of("RUNWAY_USE"))
    paste(layer_of("METEO_TABLE"), layer_of("METEO"))
    results = run("checkinputs", {})
    assert (results["ERRORS"], results["WARNINGS"]) == (0, 0), results


def follow(suffix):
    """The suffix ends the names of the pictures."""
    shutil.copytree(ROOT / "docs/tutorial-data", DATA)
    tidy_window()
    first_map(f"tutorial-live{suffix}")
    fill_airport(suffix)
    panden, units = add("pand.geojson"), add("verblijfsobject.geojson")
    results = run("study", {"BUILDINGS": panden, "MORE_BUILDINGS": [units.source()],
                            "OUTPUT_FOLDER": DATA / "study"}, f"tutorial-study{suffix}")
    assert (results["DWELLINGS_1E5"], results["DWELLINGS_1E6"], results["WARNINGS"]) == (5, 27, 1), results
    project.read(str(DATA / "study/study.qgz"))
    wait()
    assert (DATA / "study/addresses.xlsx").exists()
    show_village(f"tutorial-zones{suffix}")
    paste(add("extension.geojson"), layer_of("ZONE"))
    results = run("updatestudy", {})
    assert (results["DWELLINGS_1E5"], results["DWELLINGS_1E6"]) == (5, 29), results
    show_village(f"tutorial-updated{suffix}")
