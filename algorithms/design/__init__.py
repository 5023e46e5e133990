"""Algorithms that make a grid."""

ALGORITHMS = ()
