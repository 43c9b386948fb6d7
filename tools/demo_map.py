"""Makes the demo's QGIS project and map. Usage: demo_map.py EXAMPLE_FOLDER RESULT_FOLDER"""
import sys
from pathlib import Path

from qgis.core import (QgsApplication, QgsLayoutExporter, QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemMap,
                       QgsLayoutItemScaleBar, QgsLayoutSize, QgsLineSymbol, QgsMapLayer,
                       QgsMapLayerLegendUtils, QgsMarkerSymbol, QgsPrintLayout, QgsProject, QgsRasterLayer,
                       QgsRasterSymbolLegendNode, QgsReferencedRectangle, QgsVectorLayer)
from qgis.PyQt.QtCore import QRectF

TITLE = "Individual risk per year. Real runway; invented traffic, routes and buildings."


def load_layers(example: Path, results: Path) -> list[QgsMapLayer]:
    """From the top of the map down."""
    inputs = {
        "Helipads": QgsMarkerSymbol.createSimple({"name": "triangle", "color": "black", "size": "2.5"}),
        "Runways": QgsLineSymbol.createSimple({"color": "black", "width": "1.2", "capstyle": "flat"}),
        "Buildings": QgsMarkerSymbol.createSimple(
            {"name": "square", "color": "#444444", "size": "0.6", "outline_style": "no"}),
        "Routes": QgsLineSymbol.createSimple({"color": "#555555", "width": "0.2", "line_style": "dash"}),
    }
    layers = []
    for name, symbol in inputs.items():
        layers.append(QgsVectorLayer(str(example / f"{name.lower()}.csv"), name))
        layers[-1].renderer().setSymbol(symbol)
    layers.append(QgsVectorLayer(str(results / "contours.gpkg"), "Contours"))
    layers.append(QgsRasterLayer(str(results / "risk.tif"), "Risk"))
    return layers


def map_layout(project: QgsProject, risk: QgsMapLayer) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Map")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(250, 180))
    view, legend = QgsLayoutItemMap(layout), QgsLayoutItemLegend(layout)
    scale, title = QgsLayoutItemScaleBar(layout), QgsLayoutItemLabel(layout)
    for item, place in ((view, (5, 13, 198, 162)), (legend, (205, 13, 42, 150)), (scale, (150, 160, 40, 10)),
                        (title, (5, 5, 240, 7))):
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*place))
    view.setCrs(risk.crs())
    view.zoomToExtent(risk.extent().buffered(-1500))
    view.setFrameEnabled(True)
    tree = project.layerTreeRoot()
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    entries = legend.model().layerLegendNodes(node := tree.findLayer(risk))
    symbols = [index for index, entry in enumerate(entries) if isinstance(entry, QgsRasterSymbolLegendNode)]
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, symbols)  # without the band's name
    legend.model().refreshLayerLegend(node)
    scale.setLinkedMap(view)
    scale.applyDefaultSettings()
    scale.applyDefaultSize()
    title.setText(TITLE)
    return layout


def write_project_and_map(example: Path, results: Path) -> None:
    project = QgsProject.instance()
    layers = load_layers(example, results)
    risk = layers[-1]
    for layer in [QgsVectorLayer(str(results / "trg.csv"), "TRG"), *reversed(layers)]:
        if project.addMapLayer(layer) is None:
            sys.exit(f"The layer {layer.name()} cannot be read.")
    project.setTitle(TITLE)
    project.setCrs(risk.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(risk.extent(), risk.crs()))
    layout = map_layout(project, risk)
    project.layoutManager().addLayout(layout)
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(results / "map.png")):
        sys.exit("The map cannot be written.")
    if not project.write(str(results / "demo.qgz")):
        sys.exit(project.error())
    project.clear()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    write_project_and_map(Path(sys.argv[1]), Path(sys.argv[2]))
    application.exitQgis()
