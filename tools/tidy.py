"""Runs clang-tidy on every C++ file of a build. Usage: tidy.py BUILD_FOLDER [TARGET...]

Nearly all of clang-tidy's time goes into the headers of QGIS and Qt, so the files of each target are checked as a few
large translation units. Clang's analyzer follows included source files when the unit's name holds "UnifiedSource".
"""
import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES_PER_UNIT = 40


def compiler_flags(command: str) -> tuple[str, ...]:
    """Without the output and GCC's precompiled header."""
    return tuple(shlex.split(re.sub(r" -(o|c|include) \S+| -Winvalid-pch", "", command))[1:])


def sources_in(file: Path, build: Path) -> list[Path]:
    """The project's own files in a translation unit, which may be one of CMake's batches."""
    files = map(Path, re.findall(r'#include "(.+)"', file.read_text())) if file.parent.name == "Unity" else [file]
    return [source for source in files if build not in source.parents]


def write_units(build: Path) -> dict[Path, tuple[str, ...]]:
    groups: dict[tuple[str, tuple[str, ...]], list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_in(Path(entry["file"]), build):
            target = re.findall(r"CMakeFiles/(\w+)\.dir", entry["command"])[0]
            # Highway includes this file into itself.
            group = "kernels" if source.name == "kernels.cpp" else target
            groups[group, compiler_flags(entry["command"])].append(source)
    units = {}
    (build / "tidy").mkdir(exist_ok=True)
    for (target, flags), sources in sorted(groups.items(), key=lambda group: -len(group[1])):
        for start in range(0, len(sources), FILES_PER_UNIT):
            unit = build / "tidy" / f"UnifiedSource-{target}-{start}.cpp"
            unit.write_text("".join(f'#include "{source}" // NOLINT(bugprone-suspicious-include)\n'
                                    for source in sources[start:start + FILES_PER_UNIT]))
            units[unit] = flags
    return units


def is_clean(unit: Path, flags: tuple[str, ...]) -> bool:
    own_files = f"^{ROOT}/(engine|algorithms|plugin|tests)/"
    done = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", f"--header-filter={own_files}",
                           str(unit), "--", *flags], capture_output=True, text=True)
    print(f"{unit.name}: {'clean' if done.returncode == 0 else 'FAILED'}\n{done.stdout}", end="", flush=True)
    if done.returncode != 0 and not done.stdout:
        print(done.stderr)
    return done.returncode == 0


def main() -> None:
    units = write_units(Path(sys.argv[1]).resolve())
    chosen = [unit for unit in units if len(sys.argv) < 3 or unit.name.split("-")[1] in sys.argv[2:]]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sys.exit(not all(list(pool.map(lambda unit: is_clean(unit, units[unit]), chosen))))


if __name__ == "__main__":
    main()
