"""Algorithms that put a grid to use."""

from .define import Define
from .reproject import Reproject
from .savecrs import SaveCrs
from .warp import Warp

ALGORITHMS = (Define, SaveCrs, Reproject, Warp)
