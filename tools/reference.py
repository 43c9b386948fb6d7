"""Writes docs/algorithms.md and docs/columns.md from what the provider declares.

Usage: /usr/bin/python3 tools/reference.py [--check]
"""
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingParameterDefinition

ROOT = Path(__file__).resolve().parent.parent
TABLE_KEY = "airportrisk_table"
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
    if table := parameter.metadata().get(TABLE_KEY):
        text += f" [Columns](columns.md#{table['name']})"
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


def algorithms_page(algorithms: list[QgsProcessingAlgorithm]) -> str:
    lines = ["# Algorithms", "", "Generated from the help in the source by `tools/reference.py`.", ""]
    for group in sorted({algorithm.group() for algorithm in algorithms}):
        lines += [f"## {group}", ""]
        for algorithm in sorted(algorithms, key=lambda one: str(one.displayName())):
            if algorithm.group() == group:
                lines += section(algorithm)
    return "\n".join(lines)


def column_row(column: dict[str, Any]) -> str:
    """Names after a question mark could mean something else, and a bar only parts English from Dutch."""
    sure, _, guessed = (part.replace("|", "").split() for part in column["aliases"].partition("?"))
    names = ", ".join(name for name in sure if name != column["name"].replace("_", ""))
    if guessed:
        names += f". With a warning: {', '.join(guessed)}"
    values = ", ".join(f"`{value}`" for value in column["values"])
    if not values and "range" in column:
        values = " to ".join(f"{end:,.0f}" if end == round(end) else f"{end:g}" for end in column["range"])
    return f"| `{column['name']}` | {'yes' if column['required'] else ''} | {column['meaning']} | {values} | {names} |"


def columns_page(algorithms: list[QgsProcessingAlgorithm]) -> str:
    tables: dict[str, dict[str, Any]] = {}
    readers: dict[str, set[str]] = {}
    for parameter in (one for algorithm in algorithms for one in algorithm.parameterDefinitions()):
        if table := parameter.metadata().get(TABLE_KEY):
            tables[table["name"]] = table
            readers.setdefault(table["name"], set()).add(f"`{parameter.name()}`")
    lines = ["# Columns", "",
             "Every table that Airport Risk reads, generated from its declaration by `tools/reference.py`.",
             "In a column's name, case, accents, spaces and punctuation do not count. Any table may also have the",
             "columns `airport` and `scenario`. [How tables are read](tables.md) has the rules.", ""]
    for name, table in sorted(tables.items()):
        lines += [f"## `{name}`", "",
                  f"**{table['title']}**, in {', '.join(sorted(readers[name]))}. {table['description']}", ""]
        if table["columns"]:
            lines += ["| column | needed | meaning | values | other names |", "|---|---|---|---|---|",
                      *map(column_row, table["columns"]), ""]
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
    algorithms = QgsApplication.processingRegistry().providerById("airportrisk").algorithms()
    pages = {ROOT / "docs/algorithms.md": algorithms_page(algorithms),
             ROOT / "docs/columns.md": columns_page(algorithms)}
    application.exitQgis()
    for page, text in pages.items():
        if "--check" not in sys.argv:
            page.write_text(text, encoding="utf-8")
        elif page.read_text(encoding="utf-8") != text:
            sys.exit(f"{page} is out of date; run /usr/bin/python3 tools/reference.py.")


if __name__ == "__main__":
    main()
