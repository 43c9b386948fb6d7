"""For the scripts that take pictures inside the QGIS desktop."""
import io

from PIL import Image
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtWidgets import QToolBar
from qgis.utils import iface

from in_desktop import ROOT, prepare_window, wait

FOLDER = ROOT / "docs/pictures"


def tidy_window(width=1100, height=640):
    """Leaves only the map, the layers, and the toolbars that the manual speaks of."""
    prepare_window()
    window = iface.mainWindow()
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar.objectName() in ("airportrisk_toolbar", "mDigitizeToolBar"))
            window.removeToolBarBreak(bar)
    window.statusBar().hide()
    window.resize(width, height)
    wait()


def image_of(widget):
    buffer = QBuffer()
    widget.grab().save(buffer, "PNG")
    return Image.open(io.BytesIO(bytes(buffer.data()))).convert("RGB")


def save(widget, name):
    """Writes docs/pictures/NAME.png in 256 colours, which keeps the plugin's ZIP small."""
    iface.messageBar().clearWidgets()
    wait(lambda: not iface.mapCanvas().isDrawing(), settle=1)
    image_of(widget).quantize(256, Image.FASTOCTREE).save(FOLDER / f"{name}.png", optimize=True)
