"""Draws how the shares of docs/shares.md spread the movements of one type, from the plugin's 'Traffic in full'."""
import tempfile
from collections import Counter
from pathlib import Path

from matplotlib.figure import Figure

from in_qgis import run
from support import EXAMPLE, ROOT

TABLES = {"TRAFFIC": "aircraft,category,mtow_kg,movements\nPC12,Licht5700,4740,2000\n",
          "RUNWAY_USE": "runway,share\n05,35\n23,65\n",
          "ROUTE_USE": "runway,phase,route,share\n23,takeoff,STRAIGHT,60\n23,takeoff,TURN,40\n"}
HEADINGS = ("Traffic", "Half for each phase", "Runway use", "Route use")
WORDS = {"takeoff": "take-offs", "landing": "landings"}

with tempfile.TemporaryDirectory() as scratch:
    inputs = {name: Path(scratch) / f"{name}.csv" for name in TABLES}
    for name, path in inputs.items():
        path.write_text(TABLES[name])
    airport = {name: EXAMPLE[name] for name in ("RUNWAYS", "ROUTES", "AIRPORT_CLASS")}
    rows = run("checkinputs", inputs | airport | {"FULL_TRAFFIC": "TEMPORARY_OUTPUT"}).rows("FULL_TRAFFIC")

# A branch of the tree is a type, followed by as many of its phase, runway and route as are known at that depth.
leaves = {(row["aircraft"], WORDS[row["phase"]], f"runway {row['runway']}", row["route"] or "centre line"):
          row["movements"] for row in rows}
movements = Counter()
for leaf, count in leaves.items():
    movements.update({leaf[:depth + 1]: count for depth in range(len(leaf))})


def height_of(branch):
    heights = [-index for index, leaf in enumerate(leaves) if leaf[:len(branch)] == branch]
    return sum(heights) / len(heights)


figure = Figure(figsize=(9, 3.9), dpi=100)
axes = figure.add_axes((0, 0, 1, 1), xlim=(-0.4, 3.4), ylim=(0.4 - len(leaves), 1.2))
axes.axis("off")
for column, heading in enumerate(HEADINGS):
    axes.text(column, 0.75, heading, ha="center", weight="bold", fontsize=11)
for branch, count in movements.items():
    column, height, parent = len(branch) - 1, height_of(branch), branch[:-1]
    axes.text(column, height, f"{branch[-1]}\n{count:,.0f}", ha="center", va="center", fontsize=11,
              bbox={"boxstyle": "round,pad=0.35", "facecolor": "#e3edf8", "edgecolor": "#2c6fbb"})
    if parent:
        axes.plot([column - 1, column], [height_of(parent), height], color="#777777", linewidth=1)
        axes.text(column - 0.5, (height + height_of(parent)) / 2, f"{100 * count / movements[parent]:.0f} %",
                  ha="center", va="center", bbox={"facecolor": "white", "linewidth": 0, "pad": 1.5})
figure.savefig(ROOT / "docs/pictures/shares-tree.png", facecolor="white")
