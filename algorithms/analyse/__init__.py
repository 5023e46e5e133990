"""Algorithms that tell what any grid does to measurements."""

ALGORITHMS = ()
