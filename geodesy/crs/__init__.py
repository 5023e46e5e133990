"""Projections and transformations to and from WKT and PROJ text."""
