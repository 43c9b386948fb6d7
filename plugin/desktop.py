"""What the provider cannot do from the Processing framework: move the map, and mend the batch dialog."""
import inspect
import time
from typing import Any, Optional

from qgis.core import QgsLayerTreeNode, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer

# A result's node in the layer tree has this property for a moment.
VIEW = "airportrisk/view"


def results_list_to_mend() -> Any:
    """The batch dialog of QGIS 3.22 adds an HTML result without the timestamp that the Results Viewer requires."""
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return None
    timestamp = inspect.signature(resultsList.addResult).parameters.get("timestamp")
    return resultsList if timestamp is not None and timestamp.default is timestamp.empty else None


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._canvas = iface.mapCanvas()
        self._wanted = ("", "")
        # QGIS itself zooms to the first layers of a project, a little later.
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(100)
        self._timer.timeout.connect(self._show)
        QgsProject.instance().layerTreeRoot().customPropertyChanged.connect(self._note)
        self._results = results_list_to_mend()
        if self._results is not None:
            add = self._results.addResult

            def add_with_time(icon: Any, name: str, timestamp: Optional[time.struct_time] = None,
                              result: str = "") -> None:
                add(icon, name, timestamp or time.localtime(), result)

            self._results.addResult = add_with_time

    def close(self) -> None:
        self._timer.stop()
        QgsProject.instance().layerTreeRoot().customPropertyChanged.disconnect(self._note)
        if self._results is not None:
            del self._results.addResult

    def _note(self, node: QgsLayerTreeNode, key: str) -> None:
        if key == VIEW and node.customProperty(VIEW):
            self._wanted = (node.layerId(), node.customProperty(VIEW))
            self._timer.start()

    def _show(self) -> None:
        """An airport is shown with its surroundings; a result only if it is out of sight or a speck."""
        layer_id, how = self._wanted
        layer = QgsProject.instance().mapLayer(layer_id)
        if layer is None or not layer.extent().width() > 0:
            return
        area = QgsRectangle(self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        size, view = max(area.width(), area.height()), self._canvas.extent()
        if how == "surroundings":
            area.grow(1.5 * size)
        elif view.intersects(area) and size > min(view.width(), view.height()) / 4:
            return
        else:
            area.grow(0.1 * size)
        self._canvas.setExtent(area)
        self._canvas.refresh()
