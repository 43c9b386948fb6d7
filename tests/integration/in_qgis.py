"""Starts QGIS with the built plugin inside the test's own process, as a script does."""
import atexit
import os
import re
import sys
import tempfile
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (QgsApplication, QgsProcessingContext, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingFeedback, QgsProject, QgsRasterLayer, QgsVectorLayer)
from qgis.PyQt.QtCore import QUrl

from support import BUILD, EXAMPLE, FolderTestCase

PROFILE = tempfile.TemporaryDirectory()
os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_RUNTIME_DIR=PROFILE.name, QGIS_CUSTOM_CONFIG_PATH=PROFILE.name,
                  XDG_CONFIG_HOME=PROFILE.name)
APPLICATION = QgsApplication([], False, PROFILE.name)
APPLICATION.initQgis()
atexit.register(APPLICATION.exitQgis)
APPLICATION.processingRegistry().addProvider(QgsNativeAlgorithms())
sys.path.insert(0, str(BUILD / "plugins"))
PLUGIN = BUILD / "plugins/airportrisk"
__import__("airportrisk").load_library(PLUGIN).airportriskAddProvider(b"en", str(PLUGIN).encode())

HEADER = "runway,phase,category,mtow_kg,movements"
SMALL = EXAMPLE | {"CELL_SIZE": 100, "LEVELS": "1e-5,1e-6"}


def by_ids(text):
    """A line of the log without the labels of its parameters."""
    return re.sub(r"‘[^’]+’ \(([A-Z0-9_]+)\)", r"\1", text) + "\n"


class Outcome(QgsProcessingFeedback):
    """A run's results and log."""

    def __init__(self):
        super().__init__(False)
        self.error = self.warnings = self.notes = ""
        self.results, self.context = {}, None

    def reportError(self, text, fatal=False):
        self.error += by_ids(text)

    def pushWarning(self, text):
        self.warnings += by_ids(text)

    def pushInfo(self, text):
        self.notes += by_ids(text)

    def __getitem__(self, name):
        assert name in self.results, f"no result {name}: {self.error}"
        return self.results[name]

    def rows(self, name):
        if self[name].startswith("postgres://"):
            layer = QgsVectorLayer(self[name].removeprefix("postgres://"), name, "postgres")
        else:
            layer = self.context.temporaryLayerStore().mapLayer(self[name]) or QgsVectorLayer(self[name])
        assert layer.isValid(), self[name]
        return list(layer.getFeatures())


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"airportrisk:{name}")


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def plain(parameters):
    return {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}


def run(name, parameters, context=None, outcome=None):
    outcome, chosen = outcome or Outcome(), algorithm(name)
    outcome.context = context or new_context()
    accepted, outcome.error = chosen.checkParameterValues(plain(parameters), outcome.context)
    if accepted:
        outcome.results = chosen.run(plain(parameters), outcome.context, outcome)[0]
    return outcome


def add_layer(uri, provider="ogr"):
    layer = QgsRasterLayer(str(uri), "raster") if provider == "gdal" else QgsVectorLayer(str(uri), "layer", provider)
    assert layer.isValid(), uri
    return QgsProject.instance().addMapLayer(layer)


def text_uri(path, options=""):
    return f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&{options}"


def add_text_layer(path, options=""):
    return add_layer(text_uri(path, options), "delimitedtext")


def selection_of(layer, expression=None):
    if expression:
        layer.selectByExpression(expression)
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def count_traffic(traffic):
    """The outcome, with the movements by runway or helipad as `movements` if the run succeeded."""
    outcome = run("totalriskweight", {"TRAFFIC": traffic, "TRG_TABLE": "TEMPORARY_OUTPUT"})
    outcome.movements = None if outcome.error else {
        row["name"]: row["movements"] for row in outcome.rows("TRG_TABLE") if row["scope"] == "runway"}
    return outcome


class ProjectTestCase(FolderTestCase):
    def setUp(self):
        super().setUp()
        self.addCleanup(QgsProject.instance().clear)

    def write(self, name, content, encoding="utf-8"):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    def files(self):
        return sorted(file.name for file in self.folder.iterdir())
