"""Moves the map to the layers that a run has loaded, which the Processing framework cannot do."""
from typing import Any

from qgis.core import QgsLayerTreeNode, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer

# The library asks for a layer to be shown by giving its node in the layer tree this property for a moment.
VIEW = "airportrisk/view"

# In milliseconds.
ZOOM_DELAY = 100
# QGIS itself zooms to the first layers of a project, and gives the map its size, at a moment that it does not announce.
# So the view of an airport is put back this many times.
ZOOMS_TO_AIRPORT = 8
# The room around a layer, as a share of its longer side.
AIRPORT_MARGIN = 1.5
RESULT_MARGIN = 0.1
# A result that is no larger than this share of the view's shorter side is too small to see well.
SMALL_IN_VIEW = 0.25


class MapView:
    """Follows the library's requests from its construction until `close`."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._wanted = ("", "")  # the id of the layer to show, and the value of its VIEW
        self._zooms_left = 0
        self._shown = QgsRectangle()
        self._timer = QTimer()
        self._timer.setInterval(ZOOM_DELAY)
        self._timer.timeout.connect(self._zoom)
        QgsProject.instance().layerTreeRoot().customPropertyChanged.connect(self._note_request)

    def close(self) -> None:
        self._timer.stop()
        QgsProject.instance().layerTreeRoot().customPropertyChanged.disconnect(self._note_request)

    def _note_request(self, node: QgsLayerTreeNode, key: str) -> None:
        if key == VIEW and node.customProperty(VIEW):
            self._wanted = (node.layerId(), node.customProperty(VIEW))
            self._zooms_left = ZOOMS_TO_AIRPORT if node.customProperty(VIEW) == "surroundings" else 1
            self._shown = QgsRectangle()
            self._timer.start()

    def _zoom(self) -> None:
        self._zooms_left -= 1
        if self._zooms_left == 0:
            self._timer.stop()
        if self._canvas.extent() != self._shown:
            self._show()
            self._shown = self._canvas.extent()

    def _show(self) -> None:
        """Zooms to an airport with its surroundings, or to a result if that is out of sight or too small to see."""
        layer_id, how = self._wanted
        layer = QgsProject.instance().mapLayer(layer_id)
        if layer is None or not layer.extent().width() > 0:
            return
        area = QgsRectangle(self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        size, view = max(area.width(), area.height()), self._canvas.extent()
        if how == "surroundings":
            area.grow(AIRPORT_MARGIN * size)
        elif view.intersects(area) and size > SMALL_IN_VIEW * min(view.width(), view.height()):
            return
        else:
            area.grow(RESULT_MARGIN * size)
        self._canvas.setExtent(area)
        self._canvas.refresh()
