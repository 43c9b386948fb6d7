"""Writes docs/algorithms.md from the provider's own help. Usage: /usr/bin/python3 tools/reference.py [--check]"""
import os
import sys
import tempfile
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingParameterDefinition

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/algorithms.md"
KINDS = {"source": "layer", "multilayer": "layers", "sink": "layer", "string": "text", "enum": "choice", "crs": "CRS",
         "rasterDestination": "raster", "fileDestination": "file", "folderDestination": "folder",
         "outputNumber": "number", "outputBoolean": "boolean", "outputString": "text", "outputVector": "layer",
         "outputHtml": "page, in the desktop only", "outputMultilayer": "layers"}


def parameter_row(parameter: QgsProcessingParameterDefinition) -> str:
    traits = [KINDS.get(parameter.type(), parameter.type())]
    if parameter.flags() & QgsProcessingParameterDefinition.FlagOptional:
        traits.append("optional")
    default = parameter.defaultValue()
    if isinstance(default, (bool, int, float, str)):
        traits.append(f"default `{default:g}`" if isinstance(default, float) else f"default `{default}`")
    text = f"**{parameter.description()}.** {parameter.help()}"
    if parameter.type() == "enum":
        text += "".join(f"<br>{index}: {option}" for index, option in enumerate(parameter.options()))
    return f"| `{parameter.name()}` | {', '.join(traits)} | {text} |"


def section(algorithm: QgsProcessingAlgorithm) -> list[str]:
    parameters = algorithm.parameterDefinitions()
    declared = {parameter.name() for parameter in parameters}
    return [f"### {algorithm.displayName()}", "", f"`{algorithm.id()}`", "",
            algorithm.shortHelpString().replace("\n", "\n\n"), "", "| input | kind | meaning |", "|---|---|---|",
            *(parameter_row(parameter) for parameter in parameters if not parameter.isDestination()),
            "", "| output | kind | meaning |", "|---|---|---|",
            *(parameter_row(parameter) for parameter in parameters if parameter.isDestination()),
            *(f"| `{output.name()}` | {KINDS.get(output.type(), output.type())} | {output.description()}. |"
              for output in algorithm.outputDefinitions() if output.name() not in declared), ""]


def page() -> str:
    lines = ["# Algorithms", "", "Generated from the help in the source by `tools/reference.py`.", ""]
    algorithms = QgsApplication.processingRegistry().providerById("airportrisk").algorithms()
    for group in sorted({algorithm.group() for algorithm in algorithms}):
        lines += [f"## {group}", ""]
        for algorithm in sorted(algorithms, key=lambda one: str(one.displayName())):
            if algorithm.group() == group:
                lines += section(algorithm)
    return "\n".join(lines)


def main() -> None:
    profile = tempfile.TemporaryDirectory()
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile.name)
    application = QgsApplication([], False, profile.name)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())  # for the steps of the models
    sys.path.insert(0, str(ROOT / os.environ.get("BUILD_FOLDER", "build") / "plugins"))
    plugin = __import__("airportrisk")
    plugin.load_library(plugin.FOLDER).airportriskAddProvider(b"en", b"")
    text = page()
    application.exitQgis()
    if "--check" not in sys.argv:
        PAGE.write_text(text, encoding="utf-8")
    elif PAGE.read_text(encoding="utf-8") != text:
        sys.exit(f"{PAGE} is out of date; run /usr/bin/python3 tools/reference.py.")


if __name__ == "__main__":
    main()
