"""Shaping a projection to an area."""
