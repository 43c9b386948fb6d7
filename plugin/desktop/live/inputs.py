"""Decides which layers and settings the live contours use."""
from pathlib import Path
from typing import Any, Optional

from qgis.core import (QgsApplication, QgsFeatureRequest, QgsFields, QgsMapLayer, QgsProcessingAlgorithm,
                       QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtCore import QFileInfo

from ..own_layers import file_of, is_airport_input, output_of, vector_layers
from .study_settings import settings_of_study

# The inputs that tell which airport is meant, the most telling first.
LEADING_INPUTS = ("RUNWAYS", "HELIPADS", "TRAFFIC")
# These inputs are for counting dwellings. All others are for the contours.
BUILDING_INPUTS = ("BUILDINGS", "MORE_BUILDINGS")
# The panel sets the first two. A package is read as it is saved, so it cannot follow an edit.
NO_SETTINGS = ("SCENARIO", "GROWTH", "LEVELS", "PACKAGE")


def takes_layer(parameter: QgsProcessingParameterDefinition) -> bool:
    return bool(parameter.type() == "source")


def is_empty(layer: QgsVectorLayer) -> bool:
    """A layer that only looks empty, because of a filter or a lost source, is for the algorithm to report."""
    is_local = layer.providerType() == "memory" or Path(file_of(layer)).is_file()
    if not is_local or not layer.isValid() or layer.subsetString():
        return False
    return not list(layer.getFeatures(QgsFeatureRequest().setLimit(1)))


def virtual_fields_of(layer: QgsVectorLayer) -> list[str]:
    """Returns their expressions."""
    fields = layer.fields()
    return [layer.expressionField(index) for index in range(fields.count())
            if fields.fieldOrigin(index) == QgsFields.OriginExpression]


class LiveInputs:
    """Starts with what the dialog of *Individual risk* would open with, for the airport of the active layer.

    In a study, the study's settings go before the dialog's. A layer that is chosen stays chosen. An input that is still
    empty is looked for again before each run, so that the first route that is drawn counts too.
    """

    def __init__(self, active: Optional[QgsMapLayer]) -> None:
        self._lead = active.id() if active is not None and is_airport_input(active) else ""
        self._kept: dict[str, Any] = {}  # The layers that were found, and all that the user has set.
        self._of_study: dict[str, Any] = {}
        self._layer_names: dict[str, str] = {}  # by id, to name a layer after it was removed
        self._algorithms: list[QgsProcessingAlgorithm] = []  # They own the parameters.
        self.parameters: list[QgsProcessingParameterDefinition] = []
        self.values: dict[str, Any] = {}
        self.look_again()
        self.first_scenario = str(self._algorithms[0].parameterDefinition("SCENARIO").defaultValueForGui() or "")

    def look_again(self) -> bool:
        """Asks the algorithms what their dialogs would open with now. Returns whether that changed the values."""
        if QgsProject.instance().mapLayer(self._lead) is None:
            self._lead = self._find_lead()
        configuration = {"airport_of_layer": self._lead}
        self._algorithms = [QgsApplication.processingRegistry().createAlgorithmById(name, configuration)
                            for name in ("airportrisk:individualrisk", "airportrisk:assessbuildings")]
        risk, buildings = self._algorithms
        self.parameters = [parameter for parameter in risk.parameterDefinitions()
                           if not parameter.isDestination() and parameter.name() not in NO_SETTINGS]
        self.parameters += [buildings.parameterDefinition(name) for name in BUILDING_INPUTS]
        before = self.values
        self._of_study = settings_of_study(QgsProject.instance().mapLayer(self._lead))
        self.values = {parameter.name(): self._of_study.get(parameter.name(), parameter.defaultValueForGui())
                       for parameter in self.parameters} | self._kept
        for parameter in filter(takes_layer, self.parameters):
            if self.values[parameter.name()]:
                self._kept[parameter.name()] = self.values[parameter.name()]
        self._layer_names |= {layer.id(): layer.name() for layer in self.layers()}
        return self.values != before

    def change(self, values: dict[str, Any]) -> None:
        """Takes over what the user has set."""
        self._kept |= values
        self._lead = values.get("RUNWAYS") or self._lead

    def layers(self) -> list[QgsVectorLayer]:
        """Returns the inputs that are layers of the project."""
        return [layer for layer in map(QgsProject.instance().mapLayer, self._sources()) if layer is not None]

    def depend_on(self, layer_id: str) -> bool:
        """Whether the layer is an input, or is joined to one. A virtual field of an input may read any layer."""
        if layer_id in self._sources():
            return True
        layers = self.layers()
        joined = [join.joinLayerId() for layer in layers for join in layer.vectorJoins()]
        return layer_id in joined or any(map(virtual_fields_of, layers))

    def unannounced_state(self) -> list[Any]:
        """Returns what can change without a signal: the parameter file, and virtual fields with their variables."""
        project = QgsProject.instance()
        parameter_file = QFileInfo(self.values["MODEL_FILE"] or "")
        state = [(virtual_fields_of(layer), layer.customProperty("variableValues"), project.customVariables(),
                  QgsApplication.customVariables()) for layer in self.layers() if virtual_fields_of(layer)]
        return [*state, parameter_file.lastModified(), parameter_file.size()]

    def are_of_study(self) -> bool:
        return bool(self._of_study)

    def removed_layers(self) -> list[str]:
        """Returns the names of the inputs that are no longer in the project."""
        return [self._layer_names[source] for source in self._sources()
                if source in self._layer_names and QgsProject.instance().mapLayer(source) is None]

    def for_contours(self) -> dict[str, Any]:
        """Leaves out a layer whose last row was deleted, as a dialog does. Only the traffic cannot be left out."""
        emptied = [layer.id() for layer in self.layers() if is_empty(layer) and layer.id() != self.values["TRAFFIC"]]
        return {name: value for name, value in self.values.items()
                if name not in BUILDING_INPUTS and not (isinstance(value, str) and value in emptied)}

    def for_dwellings(self) -> dict[str, Any]:
        values = {name: self.values[name] for name in (*BUILDING_INPUTS, "AIRPORT", "CRS")}
        return values | {"DATE": self._of_study.get("DATE")}

    def _sources(self) -> list[str]:
        single = [self.values[parameter.name()] for parameter in self.parameters if takes_layer(parameter)]
        return [source for source in single + list(self.values["MORE_BUILDINGS"] or []) if source]

    @staticmethod
    def _find_lead() -> str:
        """Returns the id of a layer that stands for the airport, or an empty text if that is not clear."""
        risk = QgsApplication.processingRegistry().createAlgorithmById("airportrisk:individualrisk")
        for name in LEADING_INPUTS:
            if preselected := risk.parameterDefinition(name).defaultValueForGui():
                return str(preselected)
        # A dialog passes over the layers of a new airport, since they have no rows yet.
        runways = [layer.id() for layer in vector_layers() if output_of(layer) == "RUNWAYS"]
        return str(runways[0]) if len(runways) == 1 else ""
