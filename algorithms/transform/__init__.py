"""Algorithms that tie old grids and datums to new ones."""

ALGORITHMS = ()
