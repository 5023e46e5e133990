"""The algorithm that shapes a grid to an area."""

from .design import DesignAlgorithm

ALGORITHMS = (DesignAlgorithm,)
