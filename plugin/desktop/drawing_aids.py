"""Helps to draw routes: they snap to the runway's ends, and their arrows show the direction of flight."""
from typing import Any

from qgis.core import (QgsExpressionContextUtils, QgsGeometry, QgsProject, QgsSnappingConfig, QgsTolerance,
                       QgsVectorLayer)

from .connections import Connections
from .own_layers import InputLayerWatch, layer_beside, output_of, vector_layers
from .text import tr

# A route may be drawn in either direction. Its style, routes.qml, finds the runway's end of it from this variable.
RUNWAYS_VARIABLE = "airportrisk_runways"
SNAPPING_PIXELS = 12


def snap_to(runways: QgsVectorLayer) -> bool:
    """Makes drawing snap to the vertices of the runways. Returns whether that changed the project's settings."""
    project = QgsProject.instance()
    settings = project.snappingConfig()
    if settings.enabled():
        is_per_layer = settings.mode() == QgsSnappingConfig.SnappingMode.AdvancedConfiguration
        if not is_per_layer or settings.individualLayerSettings(runways).enabled():
            return False
    else:
        # Snapping is per layer, so that a route is not drawn to the countless vertices of contours and buildings.
        settings.setEnabled(True)
        settings.setMode(QgsSnappingConfig.SnappingMode.AdvancedConfiguration)
        for layer, of_layer in settings.individualLayerSettings().items():
            of_layer.setEnabled(False)
            settings.setIndividualLayerSettings(layer, of_layer)
    of_runways = settings.individualLayerSettings(runways)
    of_runways.setEnabled(True)
    of_runways.setTypeFlag(QgsSnappingConfig.SnappingTypes.VertexFlag)
    of_runways.setTolerance(SNAPPING_PIXELS)
    of_runways.setUnits(QgsTolerance.UnitType.Pixels)
    settings.setIndividualLayerSettings(runways, of_runways)
    project.setSnappingConfig(settings)
    return True


def point_arrows() -> None:
    """Tells the routes of each airport in the project where their runways lie."""
    for routes in vector_layers():
        runways = layer_beside(routes, "RUNWAYS") if output_of(routes) == "ROUTES" else None
        if runways is None:
            continue
        lines = QgsGeometry.collectGeometry([row.geometry() for row in runways.getFeatures() if row.hasGeometry()])
        wkt = lines.asWkt()
        if QgsExpressionContextUtils.layerScope(routes).variable(RUNWAYS_VARIABLE) != wkt:
            QgsExpressionContextUtils.setLayerVariable(routes, RUNWAYS_VARIABLE, wkt)
            routes.triggerRepaint()


class DrawingAids:
    """Serves the input layers of the airports in the project, until `close`."""

    def __init__(self, message_bar: Any) -> None:
        self._message_bar = message_bar
        self._connections = Connections()
        self._snapped: set[str] = set()  # Whoever switches snapping off again is left in peace.
        self._watch = InputLayerWatch(self._serve)

    def close(self) -> None:
        self._watch.close()
        self._connections.close()

    def _serve(self, layer: QgsVectorLayer) -> None:
        layer_id = layer.id()
        if output_of(layer) == "ROUTES":
            self._connections.add(layer.editingStarted, lambda: self._start_snapping(layer_id))
            point_arrows()
        elif output_of(layer) == "RUNWAYS":
            self._connections.add(layer.layerModified, point_arrows)
            self._connections.add(layer.editingStopped, point_arrows)
            point_arrows()

    def _start_snapping(self, routes_id: str) -> None:
        runways = layer_beside(QgsProject.instance().mapLayer(routes_id), "RUNWAYS")
        if runways is None or routes_id in self._snapped:
            return
        self._snapped.add(routes_id)
        if snap_to(runways):
            self._message_bar.pushInfo("Airport Risk", tr("Snapping to the ends of the runways is switched on."))
