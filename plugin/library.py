"""Picks the library that fits the running QGIS, and loads a copy of it."""
import ctypes
import hashlib
import json
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingUtils
from qgis.PyQt.QtCore import QFile, QSysInfo, qVersion

# These two are properties of the application, which outlives this module.
# This one holds the checksum and the path of the library that this process has loaded.
LOADED = "airportrisk_library"
# While this one is true the library refuses to run, even from a dialog that was left open.
OUTDATED = "airportrisk_outdated"

# The library has the translations, so what is said when it cannot be loaded needs its own.
MISMATCH = {
    "en": "This package has no library for {running}, only for: {present}. A library fits one exact QGIS version. "
          "Install the plugin's newest ZIP, or one of those QGIS versions; or make a ZIP for this one by running "
          "{command} in the plugin's source folder, and install that. See {manual}",
    "nl": "Dit pakket heeft geen bibliotheek voor {running}, alleen voor: {present}. Een bibliotheek past bij precies "
          "één QGIS-versie. Installeer de nieuwste ZIP van de plug-in, of een van die QGIS-versies; of maak een ZIP "
          "voor deze versie door {command} uit te voeren in de bronmap van de plug-in, en installeer die. Zie {manual}",
}
UNLOADABLE = {
    "en": "The library cannot be loaded: {reason}. It may have been built for another distribution of this QGIS "
          "version. Install the plugin again, or make a ZIP on this machine by running {command} in the plugin's "
          "source folder. See {manual}",
    "nl": "De bibliotheek kan niet worden geladen: {reason}. Ze is mogelijk gebouwd voor een andere distributie van "
          "deze QGIS-versie. Installeer de plug-in opnieuw, of maak op deze machine een ZIP door {command} uit te "
          "voeren in de bronmap van de plug-in. Zie {manual}",
}
DAMAGED = {
    "en": "The library cannot be loaded: {name} is missing or damaged, as happens when a copy is broken off or the "
          "disk is full. Install the plugin again.",
    "nl": "De bibliotheek kan niet worden geladen: {name} ontbreekt of is beschadigd, zoals na een afgebroken kopie of "
          "bij een volle schijf. Installeer de plug-in opnieuw.",
}
OTHER_GDAL = {
    "en": "The library was built for GDAL {built}, but this QGIS uses GDAL {running}. Install the plugin's newest ZIP, "
          "or make one on this machine by running {command} in the plugin's source folder. See {manual}",
    "nl": "De bibliotheek is gebouwd voor GDAL {built}, maar deze QGIS gebruikt GDAL {running}. Installeer de nieuwste "
          "ZIP van de plug-in, of maak er op deze machine een door {command} uit te voeren in de bronmap van de "
          "plug-in. Zie {manual}",
}
RESTART = {
    "en": "The plugin was replaced. Restart QGIS to use it; its algorithms are off until then.",
    "nl": "De plug-in is vervangen. Start QGIS opnieuw om hem te gebruiken; tot dan staan de algoritmes uit.",
}
BUILD_COMMANDS = {"windows": r"tools\build-windows.ps1", "linux": "tools/build", "macos": "CMake"}


class LoadError(Exception):
    """Says in the user's language why the library cannot be used, and what to do about it."""


def user_locale() -> str:
    """The language that the desktop runs in; elsewhere the one in the settings."""
    application = QgsApplication.instance()
    return str(getattr(application, "translation", str)() or QgsApplication.locale())


def system() -> str:
    return {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)


def running_build() -> str:
    """Returns the name of the folder in lib/ that fits the running QGIS.

    QGIS keeps no binary compatibility, even between patch releases. The processor is the one that QGIS was built for,
    which need not be the machine's.
    """
    return f"qgis-{Qgis.version().split('-')[0]}-qt{qVersion()[0]}-{system()}-{QSysInfo.buildCpuArchitecture()}"


def in_words(build: str) -> str:
    """Turns qgis-3.22.16-qt5-linux-x86_64 into "QGIS 3.22.16 (qt5, linux, x86_64)"."""
    parts = build.split("-")
    return f"QGIS {parts[1]} ({', '.join(parts[2:])})" if len(parts) > 2 else build


def failure(texts: dict[str, str], plugin: Path, **values: object) -> LoadError:
    text = texts.get(user_locale()[:2], texts["en"])
    return LoadError(text.format(command=BUILD_COMMANDS.get(system(), "CMake"),
                                 manual=plugin / "help" / "installing.html", **values))


def checksum(folder: Path, pattern: str = "*") -> str:
    digest = hashlib.sha256()
    for file in sorted(folder.glob(pattern)):
        digest.update(file.name.encode() + file.read_bytes())
    return digest.hexdigest()[:16]


# The checksum of the loader as it was imported. QGIS keeps the old modules of a plugin that is upgraded while it is
# switched off, and this shows that.
IMPORTED = checksum(Path(__file__).parent, "**/*.py")


def running_gdal() -> str:
    """Returns the version of the GDAL that QGIS uses, or an empty text if Python cannot tell."""
    try:
        from osgeo import gdal
    except ImportError:
        return ""
    return str(gdal.VersionInfo("RELEASE_NAME"))


def require_sound(folder: Path, plugin: Path) -> None:
    """Holds the library against the build.json beside it. Opening one that is cut short would crash QGIS."""
    try:
        build = json.loads((folder / "build.json").read_bytes())
        built_for, checksums = build["gdal"], build["sha256"]
    except (FileNotFoundError, ValueError, KeyError) as reason:
        raise failure(DAMAGED, plugin, name="build.json") from reason
    for name, expected in checksums.items():
        if not (folder / name).is_file() or hashlib.sha256((folder / name).read_bytes()).hexdigest() != expected:
            raise failure(DAMAGED, plugin, name=name)
    # GDAL keeps its binary interface only from one patch release to the next.
    running = running_gdal()
    if running and running.split(".")[:2] != built_for.split(".")[:2]:
        raise failure(OTHER_GDAL, plugin, built=built_for, running=running)


def copy_of(folder: Path, digest: str, copies: Path) -> Path:
    """Returns a copy of the library's folder under `copies`, making it if need be, and removes older copies.

    The original is never loaded: Windows locks a loaded file, and elsewhere QGIS crashes when its installer writes
    over one.
    """
    copy = copies / f"{folder.name}-{digest}"
    if checksum(copy) != digest:
        copies.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=copies) as staging:
            shutil.copytree(folder, Path(staging) / "new")
            if checksum(copy) != digest:  # unless another QGIS was quicker
                shutil.rmtree(copy, ignore_errors=True)
                (Path(staging) / "new").rename(copy)
    for older in set(copies.glob(f"{folder.name}-*")) - {copy}:
        shutil.rmtree(older, ignore_errors=True)
    return copy


def open_in(folder: Path) -> ctypes.CDLL:
    library = ctypes.CDLL(str(folder / ("airportrisk.dll" if system() == "windows" else "airportrisk.so")))
    library.airportriskAddProvider.restype = ctypes.c_bool
    return library


def open_copy(folder: Path, digest: str) -> tuple[ctypes.CDLL, Path]:
    """Loads a copy in the user's profile, or a temporary one if the profile is read-only or may run no programs."""
    try:
        copy = copy_of(folder, digest, Path(QgsApplication.qgisSettingsDirPath()).absolute() / "airportrisk")
        return open_in(copy), copy
    except OSError as reason:
        QgsMessageLog.logMessage(f"The library is not loaded from the profile: {reason}", "Airport Risk",
                                 Qgis.MessageLevel.Info)
        copy = copy_of(folder, digest, Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())))
        return open_in(copy), copy


def load_library(plugin: Path) -> ctypes.CDLL:
    """Raises LoadError if no library fits or loads, or if this process has already loaded another version."""
    folder = plugin / "lib" / running_build()
    if not folder.is_dir():
        present = sorted(in_words(other.name) for other in (plugin / "lib").glob("qgis-*"))
        raise failure(MISMATCH, plugin, running=in_words(folder.name), present="; ".join(present) or "-")
    application = QgsApplication.instance()
    loaded_digest, _, loaded_from = str(application.property(LOADED) or "").partition(" ")
    try:
        digest = checksum(folder)
        # A library cannot be unloaded. That of release 1.0.0 leaves no mark but its resources.
        has_other = digest != loaded_digest and QFile.exists(":/airportrisk/icons/airportrisk.svg")
        application.setProperty(OUTDATED, has_other or checksum(plugin, "**/*.py") != IMPORTED)
        if application.property(OUTDATED):
            raise failure(RESTART, plugin)
        if loaded_digest:
            return open_in(Path(loaded_from))
        require_sound(folder, plugin)
        library, path = open_copy(folder, digest)
    except OSError as reason:
        raise failure(UNLOADABLE, plugin, reason=reason) from reason
    application.setProperty(LOADED, f"{digest} {path}")
    return library
