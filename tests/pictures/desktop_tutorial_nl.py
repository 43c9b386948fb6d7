"""Takes the pictures of the Dutch tutorial."""
from in_desktop import start
from tutorial_steps import follow

start(lambda: follow("-nl"))
