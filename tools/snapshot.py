"""Writes down the interface of a built plugin: all that users' models and scripts can rely on.

Usage: /usr/bin/python3 tools/snapshot.py PLUGIN_FOLDER tests/releases/VERSION/interface.json

PLUGIN_FOLDER is such as build/plugins/airportrisk, and may be that of an earlier release. Fields are declared nowhere,
so every algorithm is run with all its outputs on. tests/releases/README.md says what a snapshot holds.
"""
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (QgsApplication, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback,
                       QgsProcessingParameterDefinition, QgsProject)

ogr.UseExceptions()

Json = dict[str, Any]

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "examples/lelystad"
INPUTS = ROOT / "tests/releases/inputs"
EARLIER_RESULTS = ROOT / "tests/cases/release-1.0.0"

# The keys of QgsProcessingParameterDefinition.toVariantMap() that say which values a parameter takes.
RESTRICTIONS = ("data_type", "data_types", "layer_type", "behavior", "allow_multiple", "min", "max", "options")

# Each algorithm gets those of these values that it has a parameter for. Coarse cells and few variants keep it quick.
COMMON_VALUES: Json = {
    **{name.upper(): EXAMPLE / f"{name}.csv"
       for name in ("traffic", "runways", "routes", "helipads", "sectors", "meteo", "buildings", "airport_area")},
    "REFERENCE_TRAFFIC": EXAMPLE / "traffic_2035.csv",
    "RECEPTORS": EXAMPLE / "buildings.csv", "SUM_FIELD": "night",
    "POPULATION": EXAMPLE / "buildings.csv", "DAY_FIELD": "day", "NIGHT_FIELD": "night",
    "ACCIDENTS": INPUTS / "accidents.csv", "LEGS": INPUTS / "legs.csv", "TRACKS": INPUTS / "tracks.csv",
    "ALTITUDE_UNIT": 1, "CELL_SIZE": 200, "LEVELS": "1e-5,1e-6", "LIMIT": 0.001, "LOAD": False, "SENSITIVITY": True,
    **dict.fromkeys(("VARY_READINGS", "VARY_GRID", "VARY_SETS", "VARY_LETHALITY"), False),
}
# What single algorithms need besides, or instead.
OWN_VALUES: dict[str, Json] = {
    "createempty": {"AIRPORT": "Lelystad", "CRS": "EPSG:28992"},
    "importourairports": {"INPUT": INPUTS / "ourairports.csv"},
    "individualriskall": {"TRAFFIC": INPUTS / "log.csv", "RUNWAYS": INPUTS / "runways.csv", "CRS": "EPSG:28992",
                          **dict.fromkeys(("ROUTES", "HELIPADS", "SECTORS", "METEO"))},
    "riskmass": {"TRAFFIC": INPUTS / "log.csv"},
    "runwayusefromwind": {"PREFERENCE": "23, 05"},
    "study": {"REFERENCE_ZONE": None},
    "totalriskweight": {"TRAFFIC": INPUTS / "log.csv"},
}


class ProblemLog(QgsProcessingFeedback):
    """Keeps the errors and warnings of a run, and prints nothing."""

    def __init__(self) -> None:
        super().__init__(False)
        self.lines: list[str] = []

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.lines.append(text)


def describe_parameter(parameter: QgsProcessingParameterDefinition) -> Json:
    stored = parameter.toVariantMap()
    default = parameter.defaultValue()
    return {"type": parameter.type(),
            "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.FlagOptional),
            "default": default if isinstance(default, (bool, int, float, str)) else None,
            **{key: stored[key] for key in RESTRICTIONS if isinstance(stored.get(key), (int, float, list))}}


def describe_layer(layer: ogr.Layer) -> Json:
    def type_of(field: ogr.FieldDefn) -> str:
        return "Boolean" if field.GetSubType() == ogr.OFSTBoolean else str(field.GetTypeName())

    return {"geometry": ogr.GeometryTypeToName(layer.GetGeomType()),
            "fields": {field.GetName(): type_of(field) for field in layer.schema}}


def layers_in(file: Path) -> Json:
    """The layers of a GeoPackage or a CSV file by their names, without QGIS's table of styles."""
    if file.suffix not in (".gpkg", ".csv"):
        return {}
    dataset = ogr.Open(str(file))
    layers = {layer.GetName(): describe_layer(layer) for layer in dataset if layer.GetName() != "layer_styles"}
    return dict(sorted(layers.items()))


def destination_of(parameter: QgsProcessingParameterDefinition, folder: Path) -> Path:
    stem = str(parameter.name()).replace(":", "_")
    if parameter.type() == "folderDestination":
        return folder / stem
    if parameter.type() == "sink":
        return folder / f"{stem}.gpkg"
    return folder / f"{stem}.{parameter.defaultFileExtension()}"


def results_as_inputs(folder: Path) -> Json:
    """Values for algorithms that read results. They are copies, since QGIS writes beside a raster that it opens."""
    copies = shutil.copytree(EARLIER_RESULTS, folder / "earlier", dirs_exist_ok=True)
    risk, contours = copies / "risk.tif", copies / "contours.gpkg"
    return {"RISK": risk, "REFERENCE": risk, "CONTOURS": contours, "ZONE": contours, "REFERENCE_ZONE": contours,
            "INPUTS": [str(contours)]}


def year_of_wind(folder: Path) -> Path:
    """Writes the hours of 2021 in Unix time. Such a table is too long to keep among the inputs."""
    path = folder / "wind.csv"
    rows = (f"{1609459200 + 3600 * hour},{hour % 360},10,15\n" for hour in range(365 * 24))
    path.write_text("time,direction,speed_kt,gust_kt\n" + "".join(rows), encoding="utf-8")
    return path


def run(algorithm: QgsProcessingAlgorithm, destinations: dict[str, Path], folder: Path) -> None:
    values = COMMON_VALUES | results_as_inputs(folder) | OWN_VALUES.get(algorithm.name(), {}) | destinations
    if algorithm.parameterDefinition("WIND") is not None:
        values["WIND"] = year_of_wind(folder)
    if algorithm.name() == "updatestudy":
        values["FOLDER"] = folder / "study"
        study = QgsApplication.processingRegistry().createAlgorithmById("airportrisk:study")
        run(study, {"OUTPUT_FOLDER": values["FOLDER"]}, folder)
    parameters = {name: str(value) if isinstance(value, Path) else value
                  for name, value in values.items() if algorithm.parameterDefinition(name) is not None}
    context, log = QgsProcessingContext(), ProblemLog()
    context.setProject(QgsProject.instance())
    _, succeeded = algorithm.run(parameters, context, log)
    missing = [name for name, path in destinations.items() if not path.exists()]
    if not succeeded or missing:
        raise RuntimeError(f"{algorithm.id()} failed or did not write {missing}; does it need other values in "
                           f"tools/snapshot.py? {' '.join(log.lines)}")


def describe_written(algorithm: QgsProcessingAlgorithm, folder: Path) -> Json:
    """Runs the algorithm, and returns the layers that it writes and the files that it puts in a folder."""
    destinations = {parameter.name(): destination_of(parameter, folder)
                    for parameter in algorithm.destinationParameterDefinitions()}
    run(algorithm, destinations, folder)
    layers: Json = {}
    files = []
    for output, path in destinations.items():
        if path.is_dir():
            for file in sorted(path.iterdir()):
                if not file.name.endswith((".aux.xml", ".qml", ".qmd", "-wal", "-shm")):
                    files.append(f"{output}/{file.name}")
                layers |= {f"{output}/{file.name}/{name}": layer for name, layer in layers_in(file).items()}
        elif algorithm.parameterDefinition(output).type() == "sink" or path.suffix == ".csv":
            [layers[output]] = layers_in(path).values()
        else:
            layers |= {f"{output}/{name}": layer for name, layer in layers_in(path).items()}
    return {"layers": layers, "files": files}


def interface() -> Json:
    """The snapshot of the provider that this process has loaded, by the id of each algorithm and model."""
    snapshot = {}
    registry = QgsApplication.processingRegistry()
    for name in sorted(algorithm.id() for algorithm in registry.providerById("airportrisk").algorithms()):
        algorithm = registry.createAlgorithmById(name)
        with tempfile.TemporaryDirectory() as folder:
            snapshot[name] = {
                "parameters": {one.name(): describe_parameter(one) for one in algorithm.parameterDefinitions()},
                "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
                **describe_written(algorithm, Path(folder))}
    return snapshot


def as_text(value: Any, depth: int = 0) -> str:
    """JSON with a line per parameter, output and layer, so that two snapshots can be compared with diff."""
    if depth == 3 or not isinstance(value, dict) or not value:
        return json.dumps(value, ensure_ascii=False)
    indent = "  " * depth
    lines = [f"{indent}  {json.dumps(key)}: {as_text(item, depth + 1)}" for key, item in value.items()]
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    plugin, target = Path(sys.argv[1]).resolve(), Path(sys.argv[2])
    profile = tempfile.TemporaryDirectory()
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile.name, XDG_RUNTIME_DIR=profile.name,
                      LC_ALL="C.UTF-8")
    application = QgsApplication([], False, profile.name)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())  # for the steps of the models
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(plugin.parent))
    __import__(plugin.name).classFactory(None).initProcessing()
    if application.processingRegistry().providerById("airportrisk") is None:
        sys.exit(f"The plugin in {plugin} could not be loaded.")
    text = as_text(interface()) + "\n"
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text, encoding="utf-8")
    application.exitQgis()


if __name__ == "__main__":
    main()
