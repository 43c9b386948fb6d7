"""Loads the Airport Risk provider, a C++ library, into QGIS."""
import ctypes
import json
import platform
import sys
from pathlib import Path
from typing import Any, Optional

from qgis.core import Qgis, QgsApplication, QgsMessageLog

FOLDER = Path(__file__).parent

# The library has the translations, so what is said when it cannot be loaded needs its own.
MISMATCH = {
    "en": "This package was built for {built}, but this is {running}. Install the package for {running}, "
          "or build one from the source as its README describes.",
    "nl": "Dit pakket is gebouwd voor {built}, maar dit is {running}. Installeer het pakket voor {running}, "
          "of bouw er een uit de broncode zoals de README beschrijft.",
}
UNLOADABLE = {
    "en": "The library cannot be loaded: {reason}. Install what it names, or install the plugin again.",
    "nl": "De bibliotheek kan niet worden geladen: {reason}. Installeer wat genoemd wordt, of de plug-in opnieuw.",
}


class LoadError(Exception):
    pass


def user_locale() -> str:
    """The language that the desktop runs in; elsewhere the one in the settings."""
    application = QgsApplication.instance()
    return str(getattr(application, "translation", str)() or QgsApplication.locale())


def in_user_language(texts: dict[str, str]) -> str:
    return texts.get(user_locale()[:2], texts["en"])


def load_library() -> ctypes.CDLL:
    """QGIS keeps no binary compatibility, even between patch releases, and a mismatch would crash it."""
    build = json.loads((FOLDER / "build.json").read_text(encoding="utf-8"))
    built = f"QGIS {build['qgis']} ({build['platform']})"
    running = f"QGIS {Qgis.version().split('-')[0]} ({platform.system().lower()}-{platform.machine().lower()})"
    if built != running:
        raise LoadError(in_user_language(MISMATCH).format(built=built, running=running))
    try:
        library = ctypes.CDLL(str(FOLDER / build["library"]))
    except OSError as reason:
        raise LoadError(in_user_language(UNLOADABLE).format(reason=reason)) from reason
    library.airportriskAddProvider.restype = ctypes.c_bool
    return library


class AirportRiskPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._library: Optional[ctypes.CDLL] = None
        self._desktop: Any = None

    def initProcessing(self) -> None:
        if self._library is not None:
            return
        try:
            library = load_library()
        except LoadError as error:
            self._report(str(error))
            return
        if library.airportriskAddProvider(user_locale().encode(), str(FOLDER).encode()):
            self._library = library

    def initGui(self) -> None:
        self.initProcessing()
        if self._library is not None:
            from .desktop import Desktop  # qgis_process has no qgis.gui
            self._desktop = Desktop(self._iface)

    def unload(self) -> None:
        """The library itself stays in memory: a running task or an open dialog may still use its code."""
        if self._desktop is not None:
            self._desktop.close()
            self._desktop = None
        if self._library is not None:
            self._library.airportriskRemoveProvider()
            self._library = None

    def _report(self, problem: str) -> None:
        QgsMessageLog.logMessage(problem, "Airport Risk", Qgis.MessageLevel.Critical)
        if self._iface is not None:
            self._iface.messageBar().pushCritical("Airport Risk", problem)
        elif sys.stderr is not None:
            print(f"Airport Risk: {problem}", file=sys.stderr, flush=True)


def classFactory(iface: Any) -> AirportRiskPlugin:
    return AirportRiskPlugin(iface)
