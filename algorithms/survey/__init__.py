"""Algorithms and expression functions that reduce measurements on any grid."""

from .point_factors import PointFactors
from .reduce_lines import ReduceLines

ALGORITHMS = (PointFactors, ReduceLines)
