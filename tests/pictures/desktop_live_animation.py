"""Records live.gif: a real mouse moves the vertex of an approach route, and then the slider for growth."""
from PIL import Image, ImageDraw
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from in_desktop import click, layer_of, move_mouse, project, start, toolbar_button, wait
from in_live_contours import pick_up_vertex, pixel_of, session, settle, start_vertex_tool, switch_on
from screenshots import FOLDER, image_of, tidy_window

# In milliseconds.
MOVING, STILL = 70, 1100
POINTER = [(0, 0), (0, 17), (4, 13), (7, 20), (10, 19), (7, 12), (12, 12)]
frames, durations = [], []


def record(duration):
    """A picture of a window has no mouse pointer, so one is drawn where the mouse is."""
    iface.messageBar().clearWidgets()
    frame, mouse = image_of(iface.mainWindow()), iface.mainWindow().mapFromGlobal(QCursor.pos())
    ImageDraw.Draw(frame).polygon([(mouse.x() + x, mouse.y() + y) for x, y in POINTER], "black", "white")
    frames.append(frame)
    durations.append(duration)


def move_vertex(origin, target, steps=7):
    map_view = iface.mapCanvas().viewport()
    pick_up_vertex(*origin)
    for step in range(1, steps + 1):
        move_mouse(map_view, pixel_of(*(a + (b - a) * step / steps for a, b in zip(origin, target))))
        record(MOVING)
    click(map_view, pixel_of(*target))
    settle()
    wait()
    record(STILL)


def animate():
    tidy_window(960, 560)
    toolbar_button("airportrisk").click()
    wait(lambda: project.count() > 0, settle=1.5)
    routes, vertex = layer_of("ROUTES"), (166470, 498750.5)
    routes.setLabelsEnabled(False)
    switch_on()
    start_vertex_tool(routes)
    approach = next(row for row in routes.getFeatures() if (row["route"], row["runway"]) == ("ILS", "23"))
    routes.insertVertex(*vertex, approach.id(), 1)
    wait()
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock is session().panel)
    iface.messageBar().clearWidgets()
    wait()
    iface.mapCanvas().setExtent(QgsRectangle(163900, 496500, 167400, 499200))
    iface.mapCanvas().refresh()
    settle()
    move_mouse(iface.mapCanvas().viewport(), pixel_of(*vertex))
    wait()
    record(STILL)
    for target in ((166750, 498400), (166150, 499000)):
        move_vertex(vertex, target)
        vertex = target
    slider = session().panel.slider
    for _ in range(5):
        click(slider, QPoint(slider.width() - 12, slider.height() // 2))
        settle()
        record(5 * MOVING)
    record(2 * STILL)
    palette = frames[-1].quantize(128, Image.FASTOCTREE)
    first, *others = (frame.quantize(palette=palette, dither=Image.NONE) for frame in frames)
    first.save(FOLDER / "live.gif", save_all=True, append_images=others, duration=durations, loop=0, optimize=True)


start(animate)
