"""Ties the edits, the runs, the layers and the panel together, for as long as the live contours are on."""
from typing import Any, Callable, Optional

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer

from ..connections import Connections
from ..suggestions import scenarios_in
from ..text import tr
from .background_run import BackgroundRun
from .edit_watch import EditWatch
from .inputs import LiveInputs
from .live_layer import LiveLayer
from .outcome import LEVELS, Outcome, warnings_to_show
from .panel import LivePanel
from .settings_dialog import SettingsDialog

# In milliseconds: how often to look for the changes that QGIS sends no signal for.
STATE_INTERVAL = 200


class LiveSession:
    """Is on from its construction until `close`. It calls `ask_to_stop` if its layer or its panel is taken away.

    At most one run calculates contours. An edit greys the line at once and cancels that run, and the next run starts
    when it has ended. The first run that succeeds is the start, which all changes are measured from.
    """

    def __init__(self, iface: Any, ask_to_stop: Callable[[], None]) -> None:
        self._window = iface.mainWindow()
        self._ask_to_stop = ask_to_stop
        self._inputs = LiveInputs(iface.activeLayer())
        self.start: Optional[Outcome] = None
        self.now: Optional[Outcome] = None  # It is None while the line is out of date.
        self._needs_run = False
        self._run: Optional[BackgroundRun] = None
        self._counts: dict[BackgroundRun, Outcome] = {}  # the runs that are counting dwellings
        self.start_layer = LiveLayer(tr("Contours at the start"), is_start=True, canvas=iface.mapCanvas())
        self.live_layer = LiveLayer(tr("Live contours"), is_start=False, canvas=iface.mapCanvas())
        self.panel = LivePanel(self._inputs.first_scenario, lambda: scenarios_in(self._inputs.layers()))
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.show()

        # One edit sends many signals. The timer waits for them all, so that they start one run.
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._state = self._inputs.unannounced_state()
        self._state_timer = QTimer()
        self._state_timer.start(STATE_INTERVAL)
        self._watch = EditWatch(self._note_change)
        self._connections = Connections()
        self._connections.add(self._timer.timeout, self._catch_up)
        self._connections.add(self._state_timer.timeout, self._compare_state)
        self._connections.add(self.panel.choiceChanged, self._outdate)
        self._connections.add(self.panel.settings_button.clicked, self._ask_settings)
        self._connections.add(self.panel.restart_button.clicked, self._start_from_here)
        self._connections.add(self.panel.closed, ask_to_stop)
        self._connections.add(QgsProject.instance().transformContextChanged, self._outdate)
        self._connections.add(QgsProject.instance().layersRemoved, self._stop_without_layer)
        self._outdate()

    def close(self) -> None:
        self._timer.stop()
        self._state_timer.stop()
        self._watch.close()
        self._connections.close()
        for run in [self._run, *self._counts]:
            if run is not None:
                run.abandon()
        self.live_layer.close()
        self.start_layer.close()
        self._window.removeDockWidget(self.panel)
        self.panel.deleteLater()

    def is_busy(self) -> bool:
        return self._timer.isActive() or self._run is not None or bool(self._counts)

    def _stop_without_layer(self) -> None:
        """The user has removed the layer, or has closed the project."""
        if self.live_layer.layer() is None:
            self._ask_to_stop()

    def _note_change(self, layer_id: str) -> None:
        if layer_id in (self.live_layer.id, self.start_layer.id):
            return
        if self._inputs.depend_on(layer_id):
            self._outdate()
        else:
            self._timer.start()  # It may have become an input, or hold the airport's class or a study's settings.

    def _compare_state(self) -> None:
        before, self._state = self._state, self._inputs.unannounced_state()
        if self._state != before:
            self._outdate()

    def _outdate(self) -> None:
        self.now = None
        self._needs_run = True
        self.live_layer.set_current(False)
        self.panel.show_waiting()
        self._timer.start()
        # The runs for the start go on, since there would be nothing to compare with.
        for count, outcome in list(self._counts.items()):
            if outcome is not self.start:
                count.cancel()
        if self._run is not None and self.start is not None:
            self._run.cancel()

    def _catch_up(self) -> None:
        if self._inputs.look_again():
            self._outdate()
        if not self._needs_run or self._run is not None:
            return
        self._timer.stop()
        self._needs_run = False
        self._state = self._inputs.unannounced_state()
        if removed := self._inputs.removed_layers():
            self.panel.show_errors([tr("The layer '%1' was removed. Choose another, or none, under Settings.", name)
                                    for name in removed], [])
            return
        self._watch.watch_files_of(self._inputs.layers())
        parameters = self._inputs.for_contours() | self.panel.choices()
        parameters |= {"LEVELS": ",".join(map(str, LEVELS)), "CONTOURS": "TEMPORARY_OUTPUT"}
        for_dwellings = self._inputs.for_dwellings() | {"SCENARIO": parameters["SCENARIO"]}
        self._run = BackgroundRun("individualrisk", parameters, lambda run: self._take_contours(run, for_dwellings))

    def _take_contours(self, run: BackgroundRun, for_dwellings: dict[str, Any]) -> None:
        self._run = None
        self._compare_state()
        outcome = Outcome.of(run)
        if outcome is not None and self.start is None:
            self._set_start(outcome)
        if self._needs_run:  # An edit has overtaken this run.
            self._timer.start()
        elif outcome is None:
            self.panel.show_errors(run.log.errors or [tr("The run was cancelled.")], warnings_to_show(run))
        else:
            self.now = outcome
            self.live_layer.show(outcome.contours)
            self._show_figures()
        is_shown = outcome is self.now or outcome is self.start
        if outcome is not None and is_shown and for_dwellings["BUILDINGS"]:
            count = BackgroundRun("assessbuildings", for_dwellings | {"ZONE": outcome.contours}, self._take_dwellings)
            self._counts[count] = outcome

    def _take_dwellings(self, run: BackgroundRun) -> None:
        self._counts.pop(run).add_dwellings(run)
        self._show_figures()

    def _show_figures(self) -> None:
        if self.now is None or self.start is None:
            return
        notes = [tr("Layers: %1.", "; ".join(layer.name() for layer in self._inputs.layers()))]
        if self._inputs.are_of_study():
            notes.append(tr("The settings are those of the study, unless you change them here."))
        if self._inputs.values["BUILDINGS"]:
            notes.append(tr("The dwellings are those in the contours. A study counts them in the stylised zones."))
        else:
            notes.append(tr("To count dwellings, choose buildings under Settings."))
        self.panel.show_outcome(self.now, self.start, notes)

    def _set_start(self, outcome: Outcome) -> None:
        self.start = outcome
        self.start_layer.show(outcome.contours)

    def _start_from_here(self) -> None:
        if self.now is not None:
            self._set_start(self.now)
            self._show_figures()

    def _ask_settings(self) -> None:
        dialog = SettingsDialog(self._inputs, self.panel)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._connections.add(dialog.accepted, lambda: self._take_settings(dialog.changes()))
        dialog.open()

    def _take_settings(self, changes: dict[str, Any]) -> None:
        self._inputs.change(changes)
        self._outdate()
