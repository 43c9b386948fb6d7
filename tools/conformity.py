"""Runs the tests of the regulation's clauses and the reference cases, and writes docs/conformity.md.

Usage: python3 tools/conformity.py, after tools/build. A test covers a clause if its name starts with it, as in
clause_3_4_2_arcGivesRadiusTimesAngle. It fails if a test does, or if a clause has none.
"""
import os
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLAUSES = {
    "2.1": "Study area", "2.2": "Input data", "2.3": "Runways and helipads", "2.4": "Routes", "2.5": "Sectors",
    "2.6": "Traffic and categories", "2.6.3": "Aircraft left out", "2.7": "Meteo surcharge", "3.1": "Grid and risk",
    "3.2": "Accident location probability", "3.3": "Accident rates", "3.4.1": "Densities",
    "3.4.2": "Coordinates along runways and routes", "3.4.3": "Singular points and corners",
    "3.4.4": "Weights and refinement", "3.5": "Consequences", "3.6": "Cells under the consequence area",
    "4.1": "Helicopter accident rates", "4.2": "Helicopter locations", "4.3": "Helicopter consequences",
    "5": "Contours", "6.1": "Restriction zones", "7": "Total risk weight",
}


def run_tests() -> dict[Path, str]:
    """The output of each test file that has a clause or reports a deviation."""
    logs = {}
    for file in sorted((ROOT / "tests").rglob("*_test.cpp")):
        if re.search(r"void clause_|qInfo\(", file.read_text(encoding="utf-8")):
            folder = file.relative_to(ROOT / "tests").parts[0]
            program = ROOT / os.environ.get("BUILD_FOLDER", "build") / "tests" / f"{folder}_tests"
            done = subprocess.run([str(program), file.stem], capture_output=True, text=True, errors="replace")
            if done.returncode != 0:
                sys.exit(done.stdout)
            logs[file.relative_to(ROOT)] = done.stdout
    return logs


def clause_rows(logs: dict[Path, str]) -> list[str]:
    tests: dict[str, dict[str, None]] = defaultdict(dict)
    for file, log in logs.items():
        for clause, name in re.findall(r"^PASS .*::clause_([\d_]+)_(\w+)\(", log, re.MULTILINE):
            tests[clause.replace("_", ".")][f"[{name}](../{file.as_posix()})"] = None
    if set(tests) != set(CLAUSES):
        sys.exit(f"Clauses without a test, or tests without a clause: {sorted(set(tests) ^ set(CLAUSES))}")
    return [f"| {clause} | {subject} | {'<br>'.join(tests[clause])} |" for clause, subject in CLAUSES.items()]


def main() -> None:
    logs = run_tests()
    deviations = dict(re.findall(r"^QINFO .*\) case ([^:]+): (.*)$", "".join(logs.values()), re.MULTILINE))
    lines = ["# Conformity", "",
             "This page shows that the plugin calculates what the regulation says, as it is",
             "[read here](method.md#readings). It is no comparison with GEVERS, the official program.",
             "`tools/conformity.py` wrote it from a run in which all these tests passed.", "",
             "## Reference cases", "",
             "Each case is an invented airport whose results were also computed independently. The table gives the",
             "largest deviation as a share of its [tolerance](method.md#tolerance), so any figure under 1 passes.",
             "An expected area is a narrow range, and 0 means inside that range. `hub` has no expected areas.", "",
             "| case | largest deviation |", "|---|---|",
             *(f"| {case} | {figures} |" for case, figures in sorted(deviations.items())), "",
             "## Clauses", "", "Chapter 1 only introduces the method.", "", "| clause | subject | tests |",
             "|---|---|---|", *clause_rows(logs), ""]
    (ROOT / "docs/conformity.md").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
