"""The algorithm that hands a CRS to other software."""

ALGORITHMS = ()
