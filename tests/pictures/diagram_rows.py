"""Draws the sample table of docs/rows.md, with what the account of *Check inputs* says of each row."""
import re
import tempfile
from pathlib import Path

from matplotlib.figure import Figure

from in_qgis import run
from support import EXAMPLE, ROOT

HEADER_ROW = 2
COLUMN_STARTS = (0.6, 1.7, 2.6, 3.6, 5.0, 6.0)
ACCOUNT_START, WIDTH = 7.4, 12.4
USED, LEFT_OUT, HEADER = "#e3f1e0", "#fde3d3", "#e8e8e8"


def reasons_by_row(table):
    """Runs Check inputs on the table, and returns why each row that is left out does not count."""
    with tempfile.TemporaryDirectory() as folder:
        traffic = Path(folder) / "traffic.csv"
        traffic.write_text(table)
        outcome = run("checkinputs", {"TRAFFIC": traffic, "RUNWAYS": EXAMPLE["RUNWAYS"], "SCENARIO": "2030",
                                      "AIRPORT_CLASS": 1})
    assert outcome["VALID"], outcome.warnings
    return {int(row): reason for reason, row in re.findall(r"• 1 row\(s\) (.*): row (\d+)", outcome.notes)}


def draw(lines, reasons):
    figure = Figure(figsize=(10.5, 3.1))
    axes = figure.add_axes((0.01, 0.02, 0.98, 0.96), xlim=(0, WIDTH), ylim=(len(lines) + 0.5, 0.5))
    axes.axis("off")
    for row, line in enumerate(lines, start=1):
        if row == HEADER_ROW:
            colour, account, weight = HEADER, "the account says", "bold"
        elif row in reasons:
            colour, account, weight = LEFT_OUT, f"left out: {reasons[row]}", "normal"
        else:
            colour, account, weight = USED, "used", "normal"
        axes.axhspan(row - 0.46, row + 0.46, color=colour, linewidth=0)
        axes.text(0.15, row, row, va="center", color="#666666")
        for start, cell in [*zip(COLUMN_STARTS, line.split(",")), (ACCOUNT_START, account)]:
            axes.text(start, row, cell, va="center", weight=weight)
    axes.axvline(ACCOUNT_START - 0.15, color="white", linewidth=6)
    figure.savefig(ROOT / "docs/pictures/rows-account.png", dpi=100, facecolor="white")


sample = re.search(r"```csv\n(.*?)```", (ROOT / "docs/rows.md").read_text(), re.DOTALL)[1]
draw(sample.splitlines(), reasons_by_row(sample))
