"""Algorithms that tie one grid to another from common points, and that apply and analyse a transformation."""

from .deformation import Deformation
from .fit_grid import FitGrid
from .transform import Transform

ALGORITHMS = (FitGrid, Deformation, Transform)
