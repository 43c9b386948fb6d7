"""Gives a text box a list of likely values. The box still takes any other text."""
import re
from typing import Callable, Optional

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QStringListModel, Qt
from qgis.PyQt.QtWidgets import QCompleter, QLineEdit

from .text import icon, tr

LIST_BUTTON = "airportrisk_list"
ROWS_IN_LIST = 15
# The names of the column, as the library's `fields::scenario` has them.
SCENARIO_COLUMNS = ("scenario", "scenarioname", "scenarionaam")
# A list must open at once, also on a log of millions of rows.
ROWS_LOOKED_AT = 20000


def values_in(layer: Optional[QgsMapLayer], columns: tuple[str, ...]) -> list[str]:
    """Returns the distinct texts in the first of these columns that the layer has, unsaved ones included."""
    if not isinstance(layer, QgsVectorLayer):
        return []
    names = [name for name in layer.fields().names() if re.sub(r"[\W_]", "", name.lower()) in columns]
    if not names:
        return []
    request = QgsFeatureRequest().setSubsetOfAttributes(names[:1], layer.fields()).setLimit(ROWS_LOOKED_AT)
    cells = {row[names[0]] or "" for row in layer.getFeatures(request)}
    texts = {f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip() for cell in cells}
    return sorted(texts - {""})


def scenarios_in(layers: list[Optional[QgsMapLayer]]) -> list[str]:
    return sorted({name for layer in layers for name in values_in(layer, SCENARIO_COLUMNS)})


def add_list(box: QLineEdit, find_names: Callable[[], list[str]]) -> None:
    """Makes the box suggest names while the user types, and gives it a button that lists them all.

    The names are looked for only when they are needed. A box that has a list already is left as it is.
    """
    if any(action.objectName() == LIST_BUTTON for action in box.actions()):
        return
    names = QStringListModel(box)
    completer = QCompleter(names, box)
    completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    completer.setMaxVisibleItems(ROWS_IN_LIST)
    box.setCompleter(completer)

    def fill_at_first_letter(text: str) -> None:
        if len(text) == 1:
            names.setStringList(find_names())

    def show_all() -> None:
        box.setFocus()
        names.setStringList(find_names())
        completer.setCompletionPrefix("")
        completer.complete()

    box.textEdited.connect(fill_at_first_letter)
    button = box.addAction(icon("list"), QLineEdit.ActionPosition.TrailingPosition)
    button.setObjectName(LIST_BUTTON)
    button.setToolTip(tr("Choose from the list, or type a new name"))
    button.triggered.connect(show_all)
