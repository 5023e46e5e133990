"""Algorithms that tie one grid to another from common points."""

ALGORITHMS = ()
