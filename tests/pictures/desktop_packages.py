"""Takes packages-form.png: the layers of the example package, with the form of a row of its traffic."""
from PIL import Image, ImageOps
from qgis.gui import QgsAttributeDialog
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from in_desktop import layer_of, project, start, toolbar_button, wait
from screenshots import FOLDER, image_of, tidy_window


def take_picture():
    tidy_window(1000, 640)
    toolbar_button("airportrisk").click()
    wait(lambda: project.count() > 0, settle=1.5)
    traffic = layer_of("TRAFFIC")
    iface.setActiveLayer(traffic)
    traffic.startEditing()
    iface.mainWindow().resizeDocks([iface.mainWindow().findChild(QDockWidget, "Layers")], [420], Qt.Horizontal)
    form = QgsAttributeDialog(traffic, next(traffic.getFeatures()), False, iface.mainWindow())
    form.show()
    form.resize(568, 560)
    iface.messageBar().clearWidgets()
    wait(lambda: not iface.mapCanvas().isDrawing(), settle=2)
    # A picture of the main window leaves out its dialogs, so the form is pasted onto it.
    window, framed = image_of(iface.mainWindow()), ImageOps.expand(image_of(form), 2, "grey")
    window.paste(framed, (window.width - framed.width - 2, window.height - framed.height - 10))
    window.quantize(256, Image.FASTOCTREE).save(FOLDER / "packages-form.png", optimize=True)


start(take_picture)
