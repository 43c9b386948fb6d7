"""A temporary layer that shows contours, and can look out of date."""
from typing import Any, Optional

from qgis.core import QgsFillSymbol, QgsProject, QgsRuleBasedRenderer, QgsVectorLayer

from ..connections import Connections
from ..own_layers import OUTPUT_KEYWORD, ROLE_KEYWORD, output_of, vector_layers
from ..text import tr
from .outcome import LEVELS

OUTPUT = "LIVE_CONTOURS"
# The colours are those of the contours that the dialog loads.
COLOURS = {1e-5: "165,15,21", 1e-6: "33,78,160"}
GREY = "175,175,175"
# In mm.
WIDTH_OF_NOW = "0.7"
WIDTH_OF_START = "0.3"


def remove_leftovers() -> None:
    """A project that was saved while the live contours were on has their layers, but without any rows."""
    QgsProject.instance().removeMapLayers([layer.id() for layer in vector_layers() if output_of(layer) == OUTPUT])


def renderer_of(colours: dict[float, str], is_start: bool) -> QgsRuleBasedRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for level, label in LEVELS.items():
        outline = QgsFillSymbol.createSimple({"style": "no", "joinstyle": "round", "outline_color": colours[level],
                                              "outline_style": "dash" if is_start else "solid",
                                              "outline_width": WIDTH_OF_START if is_start else WIDTH_OF_NOW})
        is_of_level = f'abs("level" / {level} - 1) < 1e-6'
        root.appendChild(QgsRuleBasedRenderer.Rule(outline, 0, 0, is_of_level, tr("%1 per year", label)))
    return QgsRuleBasedRenderer(root)


class LiveLayer:
    """Adds itself to the top of the project. The user may remove it at any time, so only its id is kept."""

    def __init__(self, name: str, is_start: bool, canvas: Any) -> None:
        self._name = name
        self._is_start = is_start
        self._is_current = True
        self._has_changed_since_drawing_began = False
        self._connections = Connections()
        self._connections.add(canvas.renderStarting, self._note_drawing)
        self._connections.add(canvas.mapCanvasRefreshed, self._repaint_if_overtaken)
        project = QgsProject.instance()
        layer = QgsVectorLayer("MultiPolygon", name, "memory", QgsVectorLayer.LayerOptions(False))
        layer.setCrs(project.crs())
        layer.setReadOnly(True)
        layer.setRenderer(renderer_of(COLOURS, is_start))
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # QGIS need not ask to save it.
        # These keywords keep a dialog from choosing the layer as contours or as any other input.
        metadata = layer.metadata()
        metadata.addKeywords(OUTPUT_KEYWORD, [OUTPUT])
        metadata.addKeywords(ROLE_KEYWORD, ["live"])
        layer.setMetadata(metadata)
        self.id = layer.id()
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(not is_start)
        snapping = project.snappingConfig()
        of_layer = snapping.individualLayerSettings(layer)
        of_layer.setEnabled(False)
        snapping.setIndividualLayerSettings(layer, of_layer)
        project.setSnappingConfig(snapping)

    def layer(self) -> Optional[QgsVectorLayer]:
        return QgsProject.instance().mapLayer(self.id)

    def show(self, contours: QgsVectorLayer) -> None:
        """Replaces the rows with those of the contours."""
        layer = self.layer()
        if layer is None:
            return
        if layer.fields().isEmpty():
            layer.dataProvider().addAttributes(contours.fields())
            layer.updateFields()
        layer.setCrs(contours.crs())
        layer.dataProvider().truncate()
        layer.dataProvider().addFeatures(list(contours.getFeatures()))
        layer.updateExtents()
        self.set_current(True)
        self._repaint()

    def set_current(self, is_current: bool) -> None:
        """Lines that are out of date are grey, and the layer's name says so."""
        layer = self.layer()
        if layer is None or is_current == self._is_current:
            return
        self._is_current = is_current
        layer.setName(self._name if is_current else tr("%1 (out of date)", self._name))
        layer.setRenderer(renderer_of(COLOURS if is_current else dict.fromkeys(LEVELS, GREY), self._is_start))
        self._repaint()

    def close(self) -> None:
        self._connections.close()
        QgsProject.instance().removeMapLayer(self.id)

    def _repaint(self) -> None:
        self._has_changed_since_drawing_began = True
        if (layer := self.layer()) is not None:
            layer.triggerRepaint()

    def _note_drawing(self) -> None:
        self._has_changed_since_drawing_began = False

    def _repaint_if_overtaken(self) -> None:
        """A drawing that ends just after a change goes into QGIS's cache, and the old line would then stay."""
        if self._has_changed_since_drawing_began:
            self._repaint()
