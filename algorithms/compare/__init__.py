"""The algorithm that ranks CRSs for an area."""

from .compare import CompareAlgorithm

ALGORITHMS = (CompareAlgorithm,)
