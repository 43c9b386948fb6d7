"""Draws the plugin's risk raster for the airfield of docs/worked-example.md, and marks the chosen cell."""
import matplotlib.pyplot as plt
from matplotlib.patches import Rectangle

from diagram_method import EAST, NORTH, add_legend, arrow, draw_risk, label, save
from test_worked_example import CELL_X, CELL_Y, input_tables

RUNWAY_END, THRESHOLD = 800, 700
x, y = CELL_X - EAST, CELL_Y - NORTH

figure, axes = plt.subplots(figsize=(10, 4.4), layout="constrained")
image = draw_risk(axes, input_tables(), (500, 1300, -175, 200))
image.set_alpha(0.6)
axes.add_patch(Rectangle((0, -12), RUNWAY_END, 24, color="#555555"))
axes.plot([THRESHOLD, THRESHOLD], [-10, 10], color="white", lw=3)
axes.plot([RUNWAY_END, 1300], [0, 0], color="black", lw=0.8, dashes=(8, 3, 1, 3))
axes.add_patch(Rectangle((x - 12.5, y - 12.5), 25, 25, fill=False, lw=2))
axes.plot([x, x], [y, -130], color="black", lw=0.6)
label(axes, x, y + 30, f"the cell, {y} m from the axis")
label(axes, 590, 28, "runway 09/27")
for start, level, name in ((RUNWAY_END, -70, "the runway end"), (THRESHOLD, -125, "the threshold of 27")):
    axes.plot([start, start], [-12, level - 5], color="black", lw=0.6)
    arrow(axes, (start, level), (x, level), "black")
    label(axes, (RUNWAY_END + x) / 2, level - 16, f"{x - start} m from {name}")
add_legend(figure, image, axes, shrink=0.8)
save(figure, "worked-example")
