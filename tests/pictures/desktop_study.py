"""Draws study.png and study-dialog.png."""
from in_desktop import start
from study_pictures import draw

start(draw)
