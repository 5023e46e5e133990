"""Transformations between grids and between datums."""
