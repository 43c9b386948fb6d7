"""What the provider cannot do from the Processing framework: move the map, and mend the batch dialog."""
import inspect
import time
from typing import Any, Optional

from qgis.core import QgsLayerTreeNode, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer

# The library asks for a layer to be shown by giving its node in the layer tree this property for a moment.
VIEW = "airportrisk/view"

# In milliseconds. QGIS itself zooms to the first layers of a project a little later, and that must come first.
ZOOM_DELAY = 100
# The room around a layer, as a share of its longer side.
AIRPORT_MARGIN = 1.5
RESULT_MARGIN = 0.1
# A result that is no larger than this share of the view's shorter side is too small to see well.
SMALL_IN_VIEW = 0.25


def results_list_to_mend() -> Any:
    """Returns the Results Viewer's list if it requires a timestamp, and else None.

    The batch dialog of QGIS 3.22 adds an HTML result without one.
    """
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return None
    timestamp = inspect.signature(resultsList.addResult).parameters.get("timestamp")
    return resultsList if timestamp is not None and timestamp.default is timestamp.empty else None


class Desktop:
    """Hooks into the desktop from its construction until `close`."""

    def __init__(self, iface: Any) -> None:
        self._canvas = iface.mapCanvas()
        self._wanted = ("", "")  # the id of the layer to show, and the value of its VIEW
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(ZOOM_DELAY)
        self._timer.timeout.connect(self._show)
        QgsProject.instance().layerTreeRoot().customPropertyChanged.connect(self._note_request)
        self._results = results_list_to_mend()
        if self._results is not None:
            add = self._results.addResult

            def add_with_time(icon: Any, name: str, timestamp: Optional[time.struct_time] = None,
                              result: str = "") -> None:
                add(icon, name, timestamp or time.localtime(), result)

            self._results.addResult = add_with_time

    def close(self) -> None:
        self._timer.stop()
        QgsProject.instance().layerTreeRoot().customPropertyChanged.disconnect(self._note_request)
        if self._results is not None:
            del self._results.addResult

    def _note_request(self, node: QgsLayerTreeNode, key: str) -> None:
        if key == VIEW and node.customProperty(VIEW):
            self._wanted = (node.layerId(), node.customProperty(VIEW))
            self._timer.start()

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
