"""The panel beside the map: the scenario, the growth, the figures and what the run has to say."""
import html
from typing import Any, Callable, Optional

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (QFormLayout, QGridLayout, QHBoxLayout, QLabel, QLineEdit, QPushButton, QSlider,
                                 QSpinBox, QTextBrowser, QVBoxLayout, QWidget)

from ..suggestions import add_list
from ..text import fixed, tr
from .outcome import LEVELS, Outcome

# The growth, in percent of the traffic as given.
LEAST_GROWTH = -90
MOST_GROWTH = 200
ERROR_COLOUR = "#c0392b"
WARNING_COLOUR = "#b9770e"
# In the place of a figure that is not known.
NO_FIGURE = "–"

Figure = Callable[[Outcome], Optional[float]]


def area_within(level: float) -> Figure:
    return lambda outcome: outcome.areas.get(level, 0)


def dwellings_within(level: float) -> Figure:
    return lambda outcome: outcome.dwellings.get(level)


def figures() -> list[tuple[str, Figure, int]]:
    """Returns the rows of the panel: a label, how to find the figure, and its number of decimals."""
    areas = [(tr("Area in %1 (km²)", label), area_within(level), 4) for level, label in LEVELS.items()]
    dwellings = [(tr("Dwellings in %1", label), dwellings_within(level), 0) for level, label in LEVELS.items()]
    return [*areas, (tr("TRG (t per year)"), lambda outcome: outcome.risk_weight, 4), *dwellings]


def signed(change: float, decimals: int) -> str:
    if round(change, decimals) == 0:
        return "0"
    return ("+" if change > 0 else "−") + fixed(abs(change), decimals)


def paragraphs(texts: list[str], colour: str) -> str:
    return "".join(f'<p style="color: {colour}; white-space: pre-wrap">{html.escape(text)}</p>' for text in texts)


class LivePanel(QgsDockWidget):
    """Shows what it is given, and tells what the user asks for. It starts no run itself."""

    choiceChanged = pyqtSignal()

    def __init__(self, scenario: str, find_scenarios: Callable[[], list[str]]) -> None:
        super().__init__(tr("Live contours"))
        self.setObjectName("airportrisk_live_panel")
        self.scenario = QLineEdit(scenario)
        add_list(self.scenario, find_scenarios)
        self.scenario.textChanged.connect(self.choiceChanged)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.status = QLabel()
        self.messages = QTextBrowser()
        self.settings_button = QPushButton(tr("Settings…"))
        self.restart_button = QPushButton(tr("Start from here"))
        self.restart_button.setToolTip(tr("Measures the changes from the present contours."))
        self.table = QWidget()
        self.cells: list[tuple[QLabel, QLabel]] = []  # the figure and its change, for each row

        choices = QFormLayout()
        choices.addRow(tr("Scenario"), self.scenario)
        choices.addRow(tr("Growth"), self._growth_row())
        self._fill_table()
        buttons = QHBoxLayout()
        buttons.addWidget(self.settings_button)
        buttons.addWidget(self.restart_button)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.addLayout(choices)
        for widget in (self.table, self.status, self.messages):
            column.addWidget(widget)
        column.addLayout(buttons)

    def choices(self) -> dict[str, Any]:
        """Returns the values of the parameters that the panel sets."""
        return {"SCENARIO": self.scenario.text(), "GROWTH": (100 + self.slider.value()) / 100}

    def show_waiting(self) -> None:
        self._set_state(tr("Calculating…"), is_current=False)

    def show_errors(self, errors: list[str], warnings: list[str]) -> None:
        self._set_state(tr("Out of date: the inputs are not valid."), is_current=False)
        self.messages.setHtml(paragraphs(errors, ERROR_COLOUR) + paragraphs(warnings, WARNING_COLOUR))

    def show_outcome(self, now: Outcome, start: Outcome, notes: list[str]) -> None:
        self._set_state(tr("Up to date."), is_current=True)
        for (_, find, decimals), (value_cell, change_cell) in zip(figures(), self.cells):
            value, before = find(now), find(start)
            value_cell.setText(NO_FIGURE if value is None else fixed(value, decimals))
            change_cell.setText(NO_FIGURE if value is None or before is None else signed(value - before, decimals))
        self.messages.setHtml(paragraphs(now.warnings, WARNING_COLOUR) + paragraphs(notes, "gray"))

    def _set_state(self, status: str, is_current: bool) -> None:
        self.status.setText(status)
        self.table.setEnabled(is_current)  # This greys the figures.
        self.restart_button.setEnabled(is_current)

    def _growth_row(self) -> QHBoxLayout:
        percent = QSpinBox()
        percent.setSuffix(" %")
        row = QHBoxLayout()
        for control in (self.slider, percent):
            control.setRange(LEAST_GROWTH, MOST_GROWTH)
            control.setToolTip(tr("More or less traffic than the scenario has, in percent."))
            row.addWidget(control)
        self.slider.valueChanged.connect(percent.setValue)
        percent.valueChanged.connect(self.slider.setValue)
        self.slider.valueChanged.connect(self.choiceChanged)
        return row

    def _fill_table(self) -> None:
        grid = QGridLayout(self.table)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(0, 1)
        for column in (1, 2):  # The panel must not change its width with the figures, or the map would jump.
            grid.setColumnMinimumWidth(column, self.fontMetrics().horizontalAdvance("+00.00000"))
        right = Qt.AlignmentFlag.AlignRight
        for column, header in enumerate((tr("Now"), tr("Change")), 1):
            grid.addWidget(QLabel(f"<b>{header}</b>"), 0, column, right)
        for row, (label, _, _) in enumerate(figures(), 1):
            self.cells.append((QLabel(NO_FIGURE), QLabel(NO_FIGURE)))
            grid.addWidget(QLabel(label), row, 0)
            grid.addWidget(self.cells[-1][0], row, 1, right)
            grid.addWidget(self.cells[-1][1], row, 2, right)
