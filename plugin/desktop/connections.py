"""Keeps track of signal connections, since none may outlive the plugin."""
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject


class Connections:
    """Connections that are undone together. Their senders may be deleted in the meantime."""

    def __init__(self) -> None:
        self._made: list[Any] = []

    def add(self, signal: Any, slot: Callable[..., None]) -> None:
        self._made.append(signal.connect(slot))

    def close(self) -> None:
        for connection in self._made:
            if connection:  # It turns false when its sender is deleted.
                QObject.disconnect(connection)
        self._made.clear()
