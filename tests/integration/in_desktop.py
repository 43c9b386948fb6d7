"""For the scripts that run inside the QGIS desktop: works dialogs as a user does, and writes `seen` to seen.json."""
import json
import os
import time
import traceback
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QProgressBar, QTextEdit
from qgis.utils import iface

WORK = Path(os.environ["AIRPORTRISK_WORK"])
ROOT = Path(os.environ["AIRPORTRISK_ROOT"])
PICTURES = os.environ.get("AIRPORTRISK_SCREENSHOTS")
registry, project, seen = QgsApplication.processingRegistry(), QgsProject.instance(), {}


def handle_events():
    QgsApplication.processEvents()
    time.sleep(0.002)  # or this loop would take a core from the run that it waits for


def wait(condition=lambda: True, settle=0.3):
    deadline = time.monotonic() + 120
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
    if (box := QgsApplication.activeModalWidget()) and not box.inherits("QgsProcessingAlgorithmProgressDialog"):
        seen["failure"] = f"QGIS asks: {box.windowTitle()} {box.text() if isinstance(box, QMessageBox) else ''}"
        picture(box, "question")
        box.reject()


def start(session):
    def main():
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
