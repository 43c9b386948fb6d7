"""Completes the forms of an airport's input layers with what a stored form cannot hold."""
import csv
import ctypes
from functools import lru_cache, partial
from typing import Any, Optional

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgsDoubleSpinBox, QgsEditorWidgetWrapper, QgsFilterLineEdit
from qgis.PyQt.QtCore import QFile
from qgis.PyQt.QtWidgets import QWidget

from .connections import Connections
from .own_layers import InputLayerWatch, is_airport_input, layer_beside
from .suggestions import add_list, scenarios_in, values_in
from .typed_numbers import NumberGuard


@lru_cache(maxsize=None)
def built_in_types() -> list[str]:
    file = QFile(":/airportrisk/metadata/aircraft/types.csv")
    file.open(QFile.OpenModeFlag.ReadOnly)
    return [row["aircraft"] for row in csv.DictReader(bytes(file.readAll()).decode().splitlines())]


def suggestions_for(layer: QgsVectorLayer, field: str) -> list[str]:
    """Returns the airport's scenarios, or its own aircraft types followed by the built-in ones."""
    if field == "scenario":
        return scenarios_in([layer, layer_beside(layer, "TRAFFIC")])
    own = values_in(layer_beside(layer, "AIRCRAFT"), ("aircraft",)) + values_in(layer, ("aircraft",))
    return list(dict.fromkeys(sorted(own) + built_in_types()))


def editor_of_input(box: QWidget) -> Optional[QgsEditorWidgetWrapper]:
    """Returns the editor that the box belongs to, if that edits an input layer of an airport."""
    editor = QgsEditorWidgetWrapper.fromWidget(box)
    return editor if editor is not None and is_airport_input(editor.layer()) else None


class Forms:
    """Serves each form and each cell of an attribute table as it gets the focus, until `close`."""

    def __init__(self, library: ctypes.CDLL, message_bar: Any) -> None:
        self._number_guard = NumberGuard(message_bar)
        self._library = library
        self._watch = InputLayerWatch(self._renew_editors)
        self._connections = Connections()
        self._connections.add(QgsApplication.instance().focusChanged, self._serve)

    def close(self) -> None:
        self._watch.close()
        self._connections.close()

    def _renew_editors(self, layer: QgsVectorLayer) -> None:
        self._library.airportriskRenewEditors(layer.id().encode())

    def _serve(self, _before: Optional[QWidget], focused: Optional[QWidget]) -> None:
        if focused is None or editor_of_input(focused) is None:
            return
        if isinstance(focused, QgsDoubleSpinBox):
            focused.installEventFilter(self._number_guard)
        # QGIS shows a missing text as the word NULL. Typing must replace that word, and not add to it.
        if isinstance(focused, QgsFilterLineEdit) and focused.text() == QgsApplication.nullRepresentation():
            focused.selectAll()
        for box in focused.window().findChildren(QgsFilterLineEdit):
            editor = editor_of_input(box)
            if editor is not None and editor.field().name() in ("scenario", "aircraft"):
                add_list(box, partial(suggestions_for, editor.layer(), editor.field().name()))
