"""Draws study-nl.png and study-dialog-nl.png."""
from in_desktop import start
from study_pictures import draw

start(lambda: draw("-nl"))
