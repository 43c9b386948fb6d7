"""Loads the Airport Risk provider, a C++ library, into QGIS."""
import ctypes
from pathlib import Path
from typing import Optional


class AirportRiskPlugin:
    def __init__(self) -> None:
        self._library: Optional[ctypes.CDLL] = None

    def initProcessing(self) -> None:
        if self._library is None:
            self._library = ctypes.CDLL(str(Path(__file__).with_name("libairportrisk.so")))
            self._library.airportriskAddProvider()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._library is not None:
            self._library.airportriskRemoveProvider()
            self._library = None


def classFactory(iface: object) -> AirportRiskPlugin:
    return AirportRiskPlugin()
