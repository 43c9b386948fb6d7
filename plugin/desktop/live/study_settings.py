"""Reads what a study remembers of its run, so that its live contours start as the study's own."""
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsMapLayer

from ..own_layers import file_of, layer_beside


def settings_of_study(member: Optional[QgsMapLayer]) -> dict[str, Any]:
    """Returns values by parameter if the layer is one of a study whose table `settings` is loaded, and else nothing."""
    table = None if member is None else layer_beside(member, "SETTINGS")
    if table is None:
        return {}
    rows = [(row["kind"], row["name"], row["value"]) for row in table.getFeatures()]
    values: dict[str, Any] = {name: value for kind, name, value in rows if kind == "value"}
    if any((kind, name) == ("origin", "MODEL_FILE") for kind, name, _ in rows):
        values["MODEL_FILE"] = str(Path(file_of(table)).with_name("parameters.json"))
    # The register is taken only if all its layers are loaded, and none needs COLUMNS to be understood.
    register = [layer_beside(table, value.upper()) for kind, name, value in rows
                if kind == "held" and name in ("BUILDINGS", "MORE_BUILDINGS")]
    layer_ids = [layer.id() for layer in register if layer is not None]
    needs_columns = any((kind, name) == ("fact", "held_columns") and value for kind, name, value in rows)
    if layer_ids and len(layer_ids) == len(register) and not needs_columns:
        values |= {"BUILDINGS": layer_ids[0], "MORE_BUILDINGS": layer_ids[1:]}
    return values
