"""Runs the built plugin as users do. CTest sets BUILD_FOLDER."""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from osgeo import ogr

ogr.UseExceptions()
ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("BUILD_FOLDER", "build")
EXAMPLE = {name.upper(): ROOT / f"examples/lelystad/{name}.csv"
           for name in ("runways", "routes", "helipads", "sectors", "traffic")} | {"AIRPORT_CLASS": 1}
BUILDINGS = ROOT / "examples/lelystad/buildings.csv"


def only_on_linux(test):
    """Marks a test in which a file is replaced while it is open. On Windows the run would stop, and say so."""
    return mock.patch.dict(os.environ, AIRPORTRISK_LENIENT="1")(test)


def built_zip():
    return max(BUILD.glob("airportrisk-*-qgis?.*-linux-*.zip"), key=os.path.getmtime)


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


class DesktopTestCase(FolderTestCase):
    def observe(self, language="en_US", script="desktop_session.py", step="", plugins=BUILD / "plugins", **variables):
        settings = self.folder / "profiles/default/QGIS/QGIS3.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text("[PythonPlugins]\nairportrisk=true\nprocessing=true\n"
                            "db_manager=false\nMetaSearch=false\ngrassprovider=false\nsagaprovider=false\n"
                            "[qgis]\ncheckVersion=false\n"
                            f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
                            "[plugins]\nautomatically-check-for-updates=false\n"
                            "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
                            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n")
        environment = os.environ | {"QGIS_PLUGINPATH": str(plugins), "AIRPORTRISK_WORK": str(self.folder),
                                    "AIRPORTRISK_ROOT": str(ROOT), "XDG_RUNTIME_DIR": str(self.folder),
                                    "QT_QPA_PLATFORM": "xcb", "AIRPORTRISK_STEP": step,
                                    "PATH": f"{Path(sys.executable).parent}:/usr/bin:/bin",
                                    "PYTHONPATH": str(ROOT / "tests/integration"), "PYTHONDONTWRITEBYTECODE": "1",
                                    "MALLOC_PERTURB_": "165"}  # so that freed memory is not used unnoticed
        done = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "200", "qgis", "--nologo",
                               "--noversioncheck", "--profiles-path", self.folder,
                               "--code", ROOT / "tests/integration" / script],
                              env=environment | variables, capture_output=True, text=True)
        self.assertTrue((self.folder / "seen.json").exists(), done.stdout + done.stderr)
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertIsNone(seen.get("failure"), seen.get("failure"))
        return seen
