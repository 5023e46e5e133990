"""The algorithm that ranks existing grids for an area."""

ALGORITHMS = ()
