"""Algorithms that tie one grid to another from common points."""

from .fit_grid import FitGrid

ALGORITHMS = (FitGrid,)
