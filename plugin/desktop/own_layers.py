"""Recognises the layers that Airport Risk wrote, by the keywords in their metadata."""
from typing import Callable, Optional

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer

from .connections import Connections

OUTPUT_KEYWORD = "airportrisk:output"
ROLE_KEYWORD = "airportrisk:look"

# The layers that describe an airport, in a package and in a study. Each is named after the parameter that takes it.
AIRPORT_INPUTS = ("AIRPORT", "RUNWAYS", "ROUTES", "HELIPADS", "SECTORS", "TRAFFIC", "REFERENCE_TRAFFIC", "RUNWAY_USE",
                  "ROUTE_USE", "AIRCRAFT", "METEO", "BUILDINGS", "AIRPORT_AREA")


def output_of(layer: QgsMapLayer) -> str:
    """Returns the name of the output that the layer was written as. It is empty for any other layer."""
    return ",".join(layer.metadata().keywords(OUTPUT_KEYWORD))


def is_airport_input(layer: Optional[QgsMapLayer]) -> bool:
    return isinstance(layer, QgsVectorLayer) and output_of(layer) in AIRPORT_INPUTS


def file_of(layer: QgsMapLayer) -> str:
    """Returns an empty text for a layer that is in no file."""
    return str(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def vector_layers() -> list[QgsVectorLayer]:
    return [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]


def layer_beside(layer: QgsMapLayer, output: str) -> Optional[QgsVectorLayer]:
    """Returns the project's layer that was written as this output to the same file."""
    path = file_of(layer)
    return next((other for other in vector_layers() if output_of(other) == output and file_of(other) == path), None)


class InputLayerWatch:
    """Calls back once for each input layer of an airport, whether it is in the project already or comes later."""

    def __init__(self, found: Callable[[QgsVectorLayer], None]) -> None:
        self._found = found
        self._connections = Connections()
        self._connections.add(QgsProject.instance().layersAdded, self._look_at)
        self._look_at(vector_layers())

    def close(self) -> None:
        self._connections.close()

    def _look_at(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if is_airport_input(layer):
                self._found(layer)
            elif isinstance(layer, QgsVectorLayer):
                self._wait_for_metadata(layer.id())

    def _wait_for_metadata(self, layer_id: str) -> None:
        """Processing adds a layer to the project first, and gives it its metadata afterwards."""
        project = QgsProject.instance()
        waiting = True

        def look_again() -> None:
            nonlocal waiting
            if waiting and is_airport_input(project.mapLayer(layer_id)):
                waiting = False
                self._found(project.mapLayer(layer_id))

        self._connections.add(project.mapLayer(layer_id).metadataChanged, look_again)
