"""The algorithm that maps what any grid does to measurements."""

from .distortion import Distortion

ALGORITHMS = (Distortion,)
