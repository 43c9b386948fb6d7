"""The toolbar, and the same actions in the Plugins menu."""
from pathlib import Path
from typing import Any, Callable, Optional

from qgis.core import Qgis, QgsApplication, QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QAction

from .live import LiveSession, remove_leftovers
from .text import icon, language, tr

TITLE = "Airport Risk"
MESSAGE_SECONDS = 10
MANUAL = Path(__file__).parent.parent / "help"


def open_dialog(name: str) -> None:
    import processing  # It need not be loaded yet when this plugin starts.
    processing.execAlgorithmDialog(f"airportrisk:{name}")


def open_tutorial() -> None:
    folder = MANUAL / "nl" if language() == "nl" else MANUAL
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(folder / "tutorial.html")))


class Toolbar:
    """Is shown from its construction until `close`."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._bar = iface.addToolBar(TITLE)
        self._bar.setObjectName("airportrisk_toolbar")
        self.live: Optional[LiveSession] = None
        QgsProject.instance().readProject.connect(self._tidy_later)
        self._add("airportrisk", tr("Open the example airport"), self._open_example)
        self._add_dialog("createempty", "new_airport")
        self._toggle = self._add("live", tr("Live contours"), self._switch_live)
        self._toggle.setCheckable(True)
        self._add_dialog("individualrisk", "risk")
        self._add_dialog("study", "study")
        self._add_dialog("updatestudy", "update_study")
        self._add("tutorial", tr("Tutorial"), open_tutorial)

    def close(self) -> None:
        self._stop_live()
        QgsProject.instance().readProject.disconnect(self._tidy_later)
        for action in self._bar.actions():
            self._iface.removePluginMenu(TITLE, action)
        self._iface.mainWindow().removeToolBar(self._bar)
        self._bar.deleteLater()

    def _add(self, icon_name: str, text: str, act: Callable[[], None]) -> QAction:
        action = self._bar.addAction(icon(icon_name), text)
        action.setObjectName(f"airportrisk_{icon_name}")
        action.triggered.connect(lambda: act())
        self._iface.addPluginToMenu(TITLE, action)
        return action

    def _add_dialog(self, name: str, icon_name: str) -> None:
        title = QgsApplication.processingRegistry().algorithmById(f"airportrisk:{name}").displayName()
        self._add(icon_name, f"{title}…", lambda: open_dialog(name))

    def _open_example(self) -> None:
        import processing
        try:
            processing.runAndLoadResults("airportrisk:createexample", {"OUTPUT": "TEMPORARY_OUTPUT"})
        except QgsProcessingException as failure:
            self._iface.messageBar().pushCritical(TITLE, str(failure))
            return
        self._iface.messageBar().pushMessage(
            TITLE, tr("This example is temporary, with any edits. Press 'Live contours' to see its risk."),
            Qgis.MessageLevel.Info, MESSAGE_SECONDS)

    def _tidy_later(self) -> None:
        """A layer that is removed while the project is being read stays in its snapping, and a save then crashes."""
        QTimer.singleShot(0, remove_leftovers)

    def _switch_live(self) -> None:
        if self.live is None:
            self.live = LiveSession(self._iface, self._stop_live)
        else:
            self._stop_live()

    def _stop_live(self) -> None:
        session, self.live = self.live, None
        self._toggle.setChecked(False)
        if session is not None:
            session.close()
