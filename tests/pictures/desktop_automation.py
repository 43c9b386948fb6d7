"""Takes automation-model.png: the model that calculates contours only if the TRG is over its limit."""
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.PyQt.QtCore import Qt

from in_desktop import ROOT, start, wait
from screenshots import save


def show_model():
    designer = ModelerDialog.create()
    designer.loadModel(str(ROOT / "examples/models/contours_when_over_limit.model3"))
    designer.show()
    view = designer.view()
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    view.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    view.setFixedSize(820, 630)
    wait(settle=1)
    view.fitInView(view.scene().itemsBoundingRect().adjusted(-15, -15, 15, 15), Qt.KeepAspectRatio)
    save(view.viewport(), "automation-model")


start(show_model)
