"""Makes sure that a number box stores the number that was typed, or nothing.

QGIS's own box keeps the last part that it could read, so that "12 000" would be stored as 12.
"""
import re
from typing import Any, Optional

from qgis.PyQt.QtCore import QEvent, QLocale, QObject, Qt
from qgis.PyQt.QtWidgets import QLineEdit

from .text import tr


def number_in(text: str, decimal_mark: str) -> Optional[float]:
    """Reads a number in the user's notation, or in any other that cannot be taken in two ways."""
    thousands_mark = re.escape("," if decimal_mark == "." else ".")
    decimals = rf"({re.escape(decimal_mark)}\d*)?"
    if re.fullmatch(rf"-?[1-9]\d{{0,2}}([\s'’{thousands_mark}]\d{{3}})+{decimals}", text):
        text = re.sub(rf"[\s'’{thousands_mark}]", "", text)
    if not re.fullmatch(r"-?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", text):
        return None
    return float(text.replace(",", "."))


class NumberGuard(QObject):
    """Reads the text of the boxes that it filters, just before they do so themselves."""

    def __init__(self, message_bar: Any) -> None:
        super().__init__()
        self._message_bar = message_bar

    def eventFilter(self, box: Any, event: QEvent) -> bool:
        is_enter = event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not is_enter and event.type() != QEvent.Type.FocusOut:
            return False
        line = box.findChild(QLineEdit)
        text = line.text().strip()
        if text in ("", box.specialValueText().strip(), box.textFromValue(box.value())):
            return False
        decimal_mark = QLocale().decimalPoint()
        number = number_in(text, decimal_mark)
        if number is not None:
            line.setText(f"{number:.15g}".replace(".", decimal_mark))
            return False
        box.clear()
        self._message_bar.pushWarning("Airport Risk", tr("'%1' is no number, so the field was emptied.", text))
        return bool(is_enter)  # Enter would close the form.
