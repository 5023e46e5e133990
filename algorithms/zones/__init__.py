"""The algorithm that divides a territory into zones."""

from .zones import ZonesAlgorithm

ALGORITHMS = (ZonesAlgorithm,)
