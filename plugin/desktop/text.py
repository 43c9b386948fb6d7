"""Texts, numbers and icons for the desktop. The translations and the icons are compiled into the library."""
import re
from functools import lru_cache

from qgis.PyQt.QtCore import QLocale, QTranslator
from qgis.PyQt.QtGui import QIcon

from ..library import user_locale


def language() -> str:
    return "nl" if user_locale().startswith("nl") else "en"


@lru_cache(maxsize=None)
def translator() -> QTranslator:
    """It stays empty in English."""
    loaded = QTranslator()
    if language() == "nl":
        loaded.load(":/airportrisk/nl.qm")
    return loaded


def tr(text: str, *values: object) -> str:
    """Returns the text in the user's language, with the values in place of %1, %2 and so on."""
    translated = translator().translate("", text.encode()) or text
    if not values:
        return translated
    return re.sub(r"%(\d)", lambda place: str(values[int(place[1]) - 1]), translated)


def fixed(number: float, decimals: int) -> str:
    """Writes a number in the notation of the user's language."""
    return str(QLocale(language()).toString(float(number), "f", decimals))


def icon(name: str) -> QIcon:
    return QIcon(f":/airportrisk/icons/{name}.svg")
