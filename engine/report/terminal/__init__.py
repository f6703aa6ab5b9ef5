"""The views of the terminal."""

from .screen import Cell, Screen

__all__ = ["Cell", "Screen"]
