"""The algorithm that defines a ground or site grid from plain numbers."""

from .localgrid import LocalGridAlgorithm

ALGORITHMS = (LocalGridAlgorithm,)
