"""Layers, rasters, tables and CRSs to arrays and back. Nothing here knows of a Processing run."""
