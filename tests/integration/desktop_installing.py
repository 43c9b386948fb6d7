"""Installs, upgrades and uninstalls the plugin with QGIS's own installer. Runs inside the desktop."""
import os
from pathlib import Path

import processing
import pyplugin_installer
from pyplugin_installer.installer_data import plugins, repositories
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsSettings
from qgis.utils import iface

from in_desktop import WORK, registry, seen, start, wait

PLUGINS = QgsApplication.qgisSettingsDirPath() + "python/plugins"
QgsSettings().remove("PythonPlugins/airportrisk")
installer = pyplugin_installer.instance()


def has_provider():
    return registry.providerById("airportrisk") is not None


def messages():
    return [item.text() for item in iface.messageBar().items() if item.title() == "Airport Risk"]


def mapped_files():
    return sorted({line.split(maxsplit=5)[5] for line in Path("/proc/self/maps").read_text().splitlines()
                   if line.endswith("airportrisk.so") or PLUGINS in line})


def from_zip():
    installer.installFromZipFile(os.environ["AIRPORTRISK_ZIP"])
    package = processing.run("airportrisk:createexample", {"OUTPUT": str(WORK / "airport.gpkg")})["OUTPUT"]
    seen["study"] = processing.run("airportrisk:study", {"PACKAGE": package, "SCENARIO": "2025", "LOAD": False,
                                                         "OUTPUT_FOLDER": str(WORK / "study")})
    seen["mapped"] = mapped_files()
    installer.installFromZipFile(os.environ["AIRPORTRISK_ZIP"])
    seen["after_the_same"] = [has_provider(), messages()]
    left_open, feedback = registry.createAlgorithmById("airportrisk:exportaircraft"), QgsProcessingFeedback()
    installer.installFromZipFile(str(WORK / "upgrade.zip"))
    left_open.prepare({"OUTPUT": str(WORK / "types.csv")}, QgsProcessingContext(), feedback)
    seen["left_open"] = feedback.textLog()
    seen["after_upgrade"] = [has_provider(), messages()]
    installer.uninstallPlugin("airportrisk", quiet=True)
    seen["left"] = os.listdir(PLUGINS)


def from_repository():
    settings = QgsSettings()
    settings.setValue("app/plugin_repositories/own/url", os.environ["AIRPORTRISK_URL"] + "/plugins.xml")
    repositories.load()
    for name in set(repositories.all()) - {"own"}:
        repositories.remove(name)
    repositories.requestFetching("own")
    wait(lambda: not repositories.fetchingInProgress())
    plugins.rebuild()
    installer.installPlugin("airportrisk", quiet=False)
    seen["installed"] = has_provider()


start(globals()[os.environ["AIRPORTRISK_STEP"]])
