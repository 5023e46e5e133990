"""Rasters, and the heights that they hold."""
