"""Runs the built plugin as users do. CTest sets BUILD_FOLDER."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from osgeo import ogr

ogr.UseExceptions()
ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("BUILD_FOLDER", "build")
EXAMPLE = {name.upper(): ROOT / f"examples/lelystad/{name}.csv"
           for name in ("runways", "routes", "helipads", "sectors", "traffic")} | {"AIRPORT_CLASS": 1}
BUILDINGS = ROOT / "examples/lelystad/buildings.csv"


def start(algorithm, parameters, plugins=BUILD / "plugins"):
    words = [f"{key}={value}" for key, value in parameters.items()]
    return subprocess.Popen([ROOT / "tools/qgis-process", "run", algorithm, "--json", "--", *words], text=True, cwd="/",
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                            env=os.environ | {"QGIS_PLUGINPATH": str(plugins)})


def results_of(process):
    output, errors = process.communicate()
    assert process.returncode == 0, errors
    return json.loads(output[output.index("{"):])["results"]


def features(path):
    dataset = ogr.Open(str(path))
    return [feature.items() | {"geometry": feature.GetGeometryRef() and feature.GetGeometryRef().Clone()}
            for feature in dataset.GetLayer(0)]


class FolderTestCase(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
