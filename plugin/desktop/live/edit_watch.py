"""Notices every change to the project's vector layers, saved or not."""
from pathlib import Path
from typing import Callable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QFileSystemWatcher

from ..connections import Connections
from ..own_layers import file_of, vector_layers

# QGIS itself writes to these while it reads them, so a change to such a file says nothing.
DATABASE_SUFFIXES = (".gpkg", ".sqlite")


class EditWatch:
    """Calls `changed` with the id of a layer that is edited, filtered, added or removed, until `close`."""

    def __init__(self, changed: Callable[[str], None]) -> None:
        self._changed = changed
        self._connections = Connections()
        self._files = QFileSystemWatcher()
        project = QgsProject.instance()
        self._connections.add(project.layerWasAdded, self._added)
        self._connections.add(project.layerRemoved, changed)
        self._connections.add(self._files.fileChanged, self._reload)
        for layer in vector_layers():
            self._watch(layer)

    def close(self) -> None:
        self._connections.close()

    def watch_files_of(self, layers: list[QgsVectorLayer]) -> None:
        """Also notices when another program, such as a spreadsheet, saves the file of one of these layers."""
        paths = {Path(file_of(layer)) for layer in layers}
        for path in paths - set(map(Path, self._files.files())):
            if path.is_file() and path.suffix.lower() not in DATABASE_SUFFIXES:
                self._files.addPath(str(path))

    def _added(self, layer: QgsMapLayer) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._watch(layer)
            self._changed(layer.id())

    def _watch(self, layer: QgsVectorLayer) -> None:
        layer_id = layer.id()
        for signal in (layer.layerModified, layer.afterRollBack, layer.afterCommitChanges, layer.dataChanged,
                       layer.dataSourceChanged, layer.subsetStringChanged, layer.updatedFields, layer.crsChanged):
            self._connections.add(signal, lambda: self._changed(layer_id))

    def _reload(self, path: str) -> None:
        for layer in vector_layers():
            if Path(file_of(layer)) == Path(path) and not layer.isEditable():
                layer.reload()
                self._changed(layer.id())
