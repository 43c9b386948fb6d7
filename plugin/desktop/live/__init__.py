"""Live contours: runs *Individual risk* after each edit, and shows its result. Nothing here calculates."""
from .live_layer import remove_leftovers
from .session import LiveSession

__all__ = ["LiveSession", "remove_leftovers"]
