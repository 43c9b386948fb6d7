"""Loads the Airport Risk provider, a C++ library, into QGIS."""
import ctypes
import sys
from pathlib import Path
from typing import Any, Optional

from qgis.core import Qgis, QgsMessageLog

from .library import LoadError, load_library, user_locale

FOLDER = Path(__file__).parent

# In characters. A problem that is too long for the message bar is cut there, and shown in full behind a button.
TOO_LONG_FOR_BAR = 120
CUT_TO = 100


class AirportRiskPlugin:
    """What QGIS calls to start and stop the plugin. Outside the desktop, `iface` is None."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._library: Optional[ctypes.CDLL] = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        if self._library is not None:
            return
        try:
            library = load_library(FOLDER)
        except LoadError as error:
            self._report(str(error))
            return
        if library.airportriskAddProvider(user_locale().encode(), str(FOLDER).encode()):
            self._library = library

    def initGui(self) -> None:
        self.initProcessing()
        if self._library is not None:
            from .desktop import Desktop  # qgis_process has no qgis.gui
            self.desktop = Desktop(self._iface, self._library)

    def unload(self) -> None:
        """Removes the provider. The library stays in memory: a running task or an open dialog may still use it."""
        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        if self._library is not None:
            self._library.airportriskRemoveProvider()
            self._library = None

    def _report(self, problem: str) -> None:
        QgsMessageLog.logMessage(problem, "Airport Risk", Qgis.MessageLevel.Critical)
        if self._iface is not None:
            short = problem if len(problem) < TOO_LONG_FOR_BAR else problem[:CUT_TO].rpartition(" ")[0] + " …"
            self._iface.messageBar().pushMessage("Airport Risk", short, problem, Qgis.MessageLevel.Critical, 0)
        elif sys.stderr is not None:
            print(f"Airport Risk: {problem}", file=sys.stderr, flush=True)


def classFactory(iface: Any) -> AirportRiskPlugin:
    return AirportRiskPlugin(iface)
