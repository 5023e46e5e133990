"""The algorithm that hands a CRS to other software."""

from .export import Export

ALGORITHMS = (Export,)
