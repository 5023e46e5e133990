"""The two national grids that were shaped to their countries."""

from __future__ import annotations

from functools import cache

from ..ellipsoid import INTERNATIONAL_1924
from .projection import Projection
from .published import laborde, reilly

#: B_1…B_6 for N + iE, from New Zealand Lands and Survey Technical Circular 1973/32.
NZMG_COEFFICIENTS = (
    0.7557853228,
    0.249204646 + 0.003371507j,
    -0.001541739 + 0.04105856j,
    -0.10162907 + 0.01727609j,
    -0.26623489 - 0.36249218j,
    -0.6870983 - 1.1651967j,
)
#: Degrees east of Greenwich: 2°20′14.025″.
PARIS_MERIDIAN = 2 + 20 / 60 + 14.025 / 3600
DEGREES_PER_GRAD = 0.9


@cache
def new_zealand_map_grid() -> Projection:
    """Return EPSG:27200's projection."""
    return reilly(INTERNATIONAL_1924, 173, -41, NZMG_COEFFICIENTS, 2510000 + 6023150j)


@cache
def madagascar_laborde() -> Projection:
    """Return EPSG:8441's projection: origin 21 gr south, 49 gr east of Paris, azimuth 21 gr."""
    longitude = 49 * DEGREES_PER_GRAD + PARIS_MERIDIAN
    return laborde(INTERNATIONAL_1924, longitude, -18.9, 18.9, 0.9995, 400000 + 800000j)
