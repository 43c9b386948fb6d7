"""Follows the steps of study.md in the desktop, and takes pictures of the dialog and of the decree map."""
import subprocess

from PIL import Image
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer

from in_desktop import WORK, project, run_in_dialog, toolbar_button, wait
from screenshots import FOLDER, save, tidy_window

MAP_WIDTH = 1100  # pixels


def open_dialog():
    return next((window for window in QgsApplication.topLevelWidgets()
                 if isinstance(window, QgsProcessingAlgorithmDialogBase) and window.isVisible()), None)


def draw_dialog(name):
    """The toolbar's button returns only when its dialog is closed, so a timer takes the picture."""
    def fill_in():
        wait(open_dialog)
        dialog = open_dialog()
        dialog.resize(900, 720)
        dialog.mainWidget().setParameters({"SCENARIO": "2035", "OUTPUT_FOLDER": "study"})
        save(dialog, name)
        dialog.close()
        taken.append(name)

    taken = []
    QTimer.singleShot(0, fill_in)
    toolbar_button("study").click()
    wait(lambda: taken)


def draw_map(name):
    study = WORK / "study"
    run_in_dialog("airportrisk:study", {"SCENARIO": "2035", "REFERENCE_SCENARIO": "2025", "OUTPUT_FOLDER": str(study)})
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-scale-to", str(MAP_WIDTH), study / "map.pdf", WORK / "map"],
                   check=True)
    Image.open(WORK / "map.png").quantize(256, Image.FASTOCTREE).save(FOLDER / f"{name}.png", optimize=True)


def draw(suffix=""):
    tidy_window()
    toolbar_button("airportrisk").click()
    wait(lambda: project.count() > 0, settle=1.5)
    draw_dialog(f"study-dialog{suffix}")
    draw_map(f"study{suffix}")
