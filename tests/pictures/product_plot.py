"""For the scripts whose picture is a plot that an algorithm draws itself."""
from PIL import Image

from in_qgis import run
from support import ROOT

WIDEST = 1100


def save_plot(algorithm, parameters, folder, name):
    """Runs the algorithm, writes its plot to docs/pictures/NAME.png in 128 colours, and returns the outcome."""
    outcome = run(algorithm, parameters | {"PLOT": folder / f"{name}.png"})
    image = Image.open(outcome["PLOT"]).convert("RGB")
    image.thumbnail((WIDEST, image.height), Image.LANCZOS)
    image.quantize(128, Image.MAXCOVERAGE).save(ROOT / f"docs/pictures/{name}.png", optimize=True)
    return outcome
