"""For the scripts that run inside the QGIS desktop: works dialogs as a user does, and writes `seen` to seen.json."""
import json
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QMessageBox, QProgressBar, QTextEdit, QToolBar
from qgis.utils import iface

WORK = Path(os.environ["AIRPORTRISK_WORK"])
ROOT = Path(os.environ["AIRPORTRISK_ROOT"])
PICTURES = os.environ.get("AIRPORTRISK_SCREENSHOTS")
PATIENCE = 120  # seconds
registry, project, seen = QgsApplication.processingRegistry(), QgsProject.instance(), {}


def handle_events():
    QgsApplication.processEvents()
    time.sleep(0.002)  # or this loop would take a core from the run that it waits for


def wait(condition=lambda: True, settle=0.3):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        handle_events()
    until = time.monotonic() + settle
    while time.monotonic() < until:
        handle_events()


def picture(widget, name):
    if PICTURES:
        wait(settle=1.5 if widget is iface.mainWindow() else 0.3)
        widget.grab().save(f"{PICTURES}/{QgsApplication.locale()[:2]}-{name}.png")


def prepare_window():
    """Gives the window a known size, with only the layers beside the map."""
    iface.mainWindow().setGeometry(0, 0, 1400, 900)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.mainWindow().resizeDocks([iface.mainWindow().findChild(QDockWidget, "Layers")], [300], 1)
    wait()


def xdotool(*words):
    """Works the real mouse or keyboard, while QGIS goes on handling events."""
    with subprocess.Popen(["xdotool", *map(str, words)]) as process:
        wait(lambda: process.poll() is not None, settle=0.05)
    assert process.returncode == 0


def move_mouse(widget, point=None):
    place = widget.mapToGlobal(widget.rect().center() if point is None else point) * widget.devicePixelRatioF()
    xdotool("mousemove", place.x(), place.y())


def click(widget, point=None):
    move_mouse(widget, point)
    xdotool("click", 1)


def toolbar_button(name):
    bar = iface.mainWindow().findChild(QToolBar, "airportrisk_toolbar")
    return bar.widgetForAction(bar.findChild(QAction, f"airportrisk_{name}"))


def layer_of(output, path=""):
    """Returns the project's layer that was written as this output, to a file whose name has `path` in it."""
    return next(layer for layer in project.mapLayers().values()
                if layer.metadata().keywords("airportrisk:output") == [output] and path in layer.source())


def run_in_dialog(algorithm, parameters, before_run=None, during_run=None):
    """Returns the layers that were loaded."""
    before, steps, tasks = set(project.mapLayers()), [], []
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    dialog.findChild(QProgressBar).valueChanged.connect(steps.append)
    connection = QgsApplication.taskManager().taskAdded.connect(tasks.append)
    if before_run:
        before_run()
    dialog.runButton().click()
    if during_run:
        during_run()
    wait(dialog.runButton().isEnabled)
    QgsApplication.taskManager().taskAdded.disconnect(connection)
    seen.update(ran_in_background=bool(tasks), progress_steps=len(set(steps)),
                log=dialog.findChild(QTextEdit, "txtLog").toPlainText())
    picture(dialog, "log-" + dialog.algorithm().name().replace(" ", "-"))
    dialog.close()
    return {layer.name(): layer for key, layer in project.mapLayers().items() if key not in before}


def dismiss_question():
    """One would wait for ever."""
    box = QgsApplication.activeModalWidget()
    if box and not box.inherits("QgsProcessingAlgorithmProgressDialog") and not box.inherits("SettingsDialog"):
        seen["failure"] = f"QGIS asks: {box.windowTitle()} {box.text() if isinstance(box, QMessageBox) else ''}"
        picture(box, "question")
        box.reject()


def start(session):
    def main():
        sys.excepthook = lambda *error: seen.update(failure="".join(traceback.format_exception(*error)))
        watch = QTimer()
        watch.timeout.connect(dismiss_question)
        watch.start(500)
        try:
            session()
        except Exception:
            seen["failure"] = traceback.format_exc()
        (WORK / "seen.json").write_text(json.dumps(seen, default=repr))
        os._exit(0)

    QTimer.singleShot(0, main)
