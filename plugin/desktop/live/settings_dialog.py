"""Lets the user choose other layers and settings for the live contours."""
from typing import Any, Callable

from qgis.core import QgsMapLayerProxyModel, QgsProcessingContext, QgsProcessingParameterDefinition, QgsProject
from qgis.gui import (QgsGui, QgsMapLayerComboBox, QgsProcessingContextGenerator, QgsProcessingGui,
                      QgsProcessingParameterWidgetContext)
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QScrollArea, QVBoxLayout, QWidget

from ..text import tr
from .inputs import LiveInputs, takes_layer

SIZE = (760, 620)  # in pixels


class ProjectContext(QgsProcessingContextGenerator):
    """Processing's widgets ask this for the project."""

    def __init__(self) -> None:
        super().__init__()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())

    def processingContext(self) -> QgsProcessingContext:
        return self.context


class SettingsDialog(QDialog):
    """Has a row for each parameter of *Individual risk*, and for the buildings."""

    def __init__(self, inputs: LiveInputs, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Settings of the live contours"))
        self.resize(*SIZE)
        self._generator = ProjectContext()
        self._parameters = [parameter.clone() for parameter in inputs.parameters]  # The widgets only borrow them.
        self._readers: dict[str, Callable[[], Any]] = {}
        self._removed: set[str] = set()  # the parameters whose layer is no longer in the project
        form = QFormLayout()
        for parameter in sorted(self._parameters, key=takes_layer, reverse=True):
            make_widget = self._layer_list if takes_layer(parameter) else self._processing_widget
            widget = make_widget(parameter, inputs.values[parameter.name()])
            widget.setObjectName(parameter.name())
            widget.setToolTip(parameter.toolTip())
            form.addRow(parameter.description(), widget)
        self._shown_first = self._values()

        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setWidget(QWidget())
        scroller.widget().setLayout(form)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(scroller)
        column.addWidget(buttons)

    def changes(self) -> dict[str, Any]:
        """Returns the values that the user has changed. That includes giving up a layer that was removed."""
        return {name: value for name, value in self._values().items()
                if value != self._shown_first[name] or name in self._removed}

    def _values(self) -> dict[str, Any]:
        return {name: read() for name, read in self._readers.items()}

    def _layer_list(self, parameter: QgsProcessingParameterDefinition, layer_id: str) -> QWidget:
        """Offers only the project's layers, since only their edits can be followed."""
        box = QgsMapLayerComboBox()
        box.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        box.setAllowEmptyLayer(True)
        box.setLayer(QgsProject.instance().mapLayer(layer_id or ""))
        if layer_id and box.currentLayer() is None:
            self._removed.add(parameter.name())
        self._readers[parameter.name()] = lambda: None if box.currentLayer() is None else box.currentLayer().id()
        return box

    def _processing_widget(self, parameter: QgsProcessingParameterDefinition, value: Any) -> QWidget:
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter,
                                                                              QgsProcessingGui.WidgetType.Batch)
        surroundings = QgsProcessingParameterWidgetContext()
        surroundings.setProject(QgsProject.instance())
        wrapper.setWidgetContext(surroundings)
        wrapper.registerProcessingContextGenerator(self._generator)
        widget = wrapper.createWrappedWidget(self._generator.context)
        wrapper.setParameterValue(value, self._generator.context)
        self._readers[parameter.name()] = wrapper.parameterValue
        return widget
