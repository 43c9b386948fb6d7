"""Checks the layout that docs/architecture.md describes. Usage: layout.py [ROOT]"""
import re
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator

# From the top down. A folder includes itself and those on later lines, never one beside it. A top folder's own name
# stands for the files directly in it.
LEVELS = [
    "plugin",
    "algorithms/study",
    "algorithms/risk algorithms/people algorithms/decision algorithms/enforcement algorithms/calibration "
    "algorithms/preparation algorithms/tracks",
    "algorithms/shared",
    "algorithms/framework",
    "algorithms/presentation",
    "algorithms/scenario",
    "algorithms/layers",
    "algorithms/tables",
    "algorithms",
    "engine/enforcement engine/tracks engine/sensitivity engine/wind",
    "engine/zones engine/societal engine/receptors engine/calibration",
    "engine/risk",
    "engine/contours engine/scenario",
    "engine/grid engine/model",
    "engine/geometry",
    "engine/common",
]
DEPTH = {folder: depth for depth, folders in enumerate(LEVELS) for folder in folders.split()}


def folder_of(path: Path) -> str:
    return "/".join(path.parent.parts[:2])


def wrong_includes(path: Path, text: str) -> Iterator[str]:
    own = folder_of(path)
    if own not in DEPTH:
        yield f"{path}: the folder {own} has no place in tools/layout.py"
        return
    for number, line in enumerate(text.splitlines(), 1):
        if included := re.match(r'\s*#\s*include\s*(?:"|<(?=(?:engine|algorithms|plugin|tests)/))([^">]+)', line):
            other = folder_of(Path(included[1]))
            if other != own and DEPTH.get(other, -1) <= DEPTH[own] and not included[1].startswith("built_in_"):
                yield f"{path}:{number}: {own} may not include {included[1]}, which is not below it"


def faults(root: Path) -> Iterator[str]:
    lines: Counter[str] = Counter()
    names: Counter[str] = Counter()
    for top in ("engine", "algorithms", "plugin"):
        for file in sorted(file for file in (root / top).rglob("*") if file.suffix in (".h", ".cpp")):
            path, text = file.relative_to(root), file.read_text(encoding="utf-8")
            yield from wrong_includes(path, text)
            names.update(re.findall(r'ParameterName(?: \w+)?[{(]"(\w+)"', text))
            if top == "algorithms":
                lines[folder_of(path)] += text.count("\n")
    yield from (f"the parameter name {name} is spelled {count} times" for name, count in names.items() if count > 1)
    yield from (f"{folder} holds {count} of the {lines.total()} lines of algorithms/, which is over a quarter"
                for folder, count in lines.items() if 4 * count > lines.total())


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parent.parent)) or None)
