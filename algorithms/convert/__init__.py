"""Algorithms that put a grid to use."""

ALGORITHMS = ()
