"""For the scripts that work the live contours inside the QGIS desktop."""
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QImage
from qgis.utils import iface, plugins

from in_desktop import click, move_mouse, project, toolbar_button, wait


def session():
    return plugins["airportrisk"].desktop.toolbar.live


def settle():
    wait(lambda: not session().is_busy(), settle=0)
    wait(lambda: not session().is_busy() and not iface.mapCanvas().isDrawing(), settle=0.05)


def switch_on():
    click(toolbar_button("live"))
    wait(session)
    settle()


def wait_for_run():
    """Returns as soon as the run for an edit has started. On a very busy machine it may have ended too."""
    wait(lambda: session()._run or session().now, settle=0)


def outlines(layer):
    return [row.geometry().asWkt() for row in layer.getFeatures() if row["level"] >= 1e-6]


def live_state():
    """What the user sees of the live layer and the panel."""
    layer, panel = session().live_layer.layer(), session().panel
    colours = [rule.symbol().symbolLayer(0).strokeColor() for rule in layer.renderer().rootRule().children()]
    return {"name": layer.name(), "is_grey": all(colour.saturation() == 0 for colour in colours),
            "figures_enabled": panel.table.isEnabled(), "messages": panel.messages.toPlainText(),
            "cells": [[cell.text() for cell in row] for row in panel.cells], "outlines": outlines(layer)}


def grey_pixels():
    """Counts the pixels on the map that have the colour of a line that is out of date."""
    wait(lambda: not iface.mapCanvas().isDrawing())
    image = iface.mapCanvas().grab().toImage().convertToFormat(QImage.Format_RGB32)
    return image.constBits().asstring(image.sizeInBytes()).count(bytes([175, 175, 175, 255]))


def live_layers():
    return [layer.name() for layer in project.mapLayers().values()
            if layer.metadata().keywords("airportrisk:output") == ["LIVE_CONTOURS"]]


def pixel_of(x, y):
    pixel = iface.mapCanvas().getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(pixel.x()), round(pixel.y()))


def start_vertex_tool(layer):
    iface.setActiveLayer(layer)
    layer.startEditing()
    iface.actionVertexToolActiveLayer().trigger()


def pick_up_vertex(x, y):
    """The vertex tool takes a vertex with one click, and lets go of it with the next."""
    # The tool would build its index of vertices in the background, and miss a click that comes too soon.
    iface.mapCanvas().snappingUtils().locatorForLayer(iface.activeLayer()).init()
    for offset in (QPoint(2, 2), QPoint(1, 0), QPoint()):
        move_mouse(iface.mapCanvas().viewport(), pixel_of(x, y) + offset)
        wait(settle=0.1)
    click(iface.mapCanvas().viewport(), pixel_of(x, y))
