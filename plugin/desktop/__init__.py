"""All that the plugin adds to the QGIS desktop. qgis_process never imports this package."""
import ctypes
from typing import Any

from .dialog_mends import DialogMends
from .drawing_aids import DrawingAids
from .forms import Forms
from .map_view import MapView
from .toolbar import Toolbar


class Desktop:
    """Hooks into the desktop from its construction until `close`."""

    def __init__(self, iface: Any, library: ctypes.CDLL) -> None:
        self.toolbar = Toolbar(iface)
        self._parts: list[Any] = [self.toolbar, MapView(iface.mapCanvas()), DrawingAids(iface.messageBar()),
                                  Forms(library, iface.messageBar()), DialogMends()]

    def close(self) -> None:
        for part in self._parts:
            part.close()
