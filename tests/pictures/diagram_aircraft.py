"""Draws the types of the built-in aircraft list by category and MTOW, from the list as the plugin exports it."""
import csv
import tempfile
from pathlib import Path

from matplotlib.figure import Figure

from in_qgis import run
from support import ROOT

AEROPLANES = ("Licht1500", "Licht5700", "Business Jet", "Pax Gen.1", "Pax Gen.2", "Pax Gen.3")
HELICOPTERS = ("SEP other", "SET", "MET")
NAMED_TYPES = ("C172", "PC12", "C56X", "B738", "EC35")
TICKS_KG = (500, 1500, 5700, 20000, 100000, 500000)

with tempfile.TemporaryDirectory() as scratch:
    exported = Path(run("exportaircraft", {"OUTPUT": Path(scratch) / "types.csv"})["OUTPUT"])
    types = list(csv.DictReader(exported.read_text(encoding="utf-8-sig").splitlines()))

figure = Figure(figsize=(9, 4.4), dpi=100, layout="constrained")
axes = figure.add_subplot(xscale="log", xlabel="MTOW (kg)")
categories = AEROPLANES + HELICOPTERS
for place, category in enumerate(categories):
    weights = {row["aircraft"]: float(row["mtow_kg"]) for row in types if row["category"] == category}
    axes.plot(list(weights.values()), [place] * len(weights), "|", markersize=10,
              color="#2c6fbb" if category in AEROPLANES else "#7b4fa3")
    for name in weights.keys() & NAMED_TYPES:
        axes.plot(weights[name], place, "o", color="black", markersize=5)
        axes.text(weights[name], place - 0.28, name, ha="center")
for limit_kg in (1500, 5700):
    axes.plot([limit_kg] * 2, [-0.8, len(AEROPLANES) - 0.5], color="#777777", linestyle="--", linewidth=0.8)
axes.axhline(len(AEROPLANES) - 0.5, color="#777777", linewidth=0.8)
for text, place, colour in (("aeroplanes", 0, "#2c6fbb"), ("helicopters", len(AEROPLANES), "#7b4fa3")):
    axes.text(TICKS_KG[-1], place, text, ha="right", va="center", color=colour, fontsize=12)
axes.set_xticks(TICKS_KG, [f"{weight:,}" for weight in TICKS_KG])
axes.set_yticks(range(len(categories)), categories)
axes.set_ylim(len(categories) - 0.5, -0.8)
axes.minorticks_off()
figure.savefig(ROOT / "docs/pictures/aircraft-list.png", facecolor="white")
