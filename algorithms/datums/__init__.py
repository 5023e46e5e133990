"""Algorithms that tie one datum to another."""

ALGORITHMS = ()
