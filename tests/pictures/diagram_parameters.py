"""Draws the example's contours with and without the first parameter file of docs/parameters.md."""
import re
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.lines import Line2D

from diagram_method import BLUE, RED, save
from in_qgis import run
from support import EXAMPLE, ROOT


def draw_contours(axes, settings, **style):
    """Draws the contours of one run, and prints the figures that the page quotes."""
    outcome = run("individualrisk", EXAMPLE | settings | {
        "METEO": ROOT / "examples/lelystad/meteo.csv", "LEVELS": "1e-5,1e-6", "CONTOURS": "TEMPORARY_OUTPUT"})
    for contour in outcome.rows("CONTOURS"):
        print(contour["level"], contour["area_km2"])
        for polygon in contour.geometry().asMultiPolygon():
            for ring in polygon:
                axes.plot([point.x() / 1000 for point in ring], [point.y() / 1000 for point in ring],
                          color=RED if contour["level"] > 5e-6 else BLUE, **style)
    print("TRG", outcome["TRG"])


figure, axes = plt.subplots(figsize=(7.5, 6.4), layout="constrained")
with tempfile.TemporaryDirectory() as folder:
    file = Path(folder, "own.json")
    file.write_text(re.search(r"```json\n(.*?)```", (ROOT / "docs/parameters.md").read_text(), re.DOTALL)[1])
    draw_contours(axes, {}, lw=1, dashes=(3, 2))
    draw_contours(axes, {"MODEL_FILE": file}, lw=1.2)
axes.plot([162.6378, 164.6282], [495.2331, 497.06], color="black", lw=3, solid_capstyle="butt")
axes.set(aspect="equal", xlabel="x (km)", ylabel="y (km)")
axes.legend([Line2D([], [], color=RED), Line2D([], [], color=BLUE), Line2D([], [], color="grey", dashes=(3, 2)),
             Line2D([], [], color="grey"), Line2D([], [], color="black", lw=3)],
            ["10⁻⁵", "10⁻⁶", "set 0", "set 0 with the parameter file", "runway"], loc="upper left")
save(figure, "parameters-contours")
