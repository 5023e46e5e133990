"""The standard projection that comes closest to a grid over a site, for formats that take no other kind."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..arrays import Complexes, Floats, wrap_degrees
from ..ellipsoid import Ellipsoid
from ..projections.base import Base
from ..projections.hotine import Hotine
from ..projections.projection import Projection
from ..projections.transverse_mercator import TransverseMercator

# Degrees. PROJ loses digits as the azimuth nears a quarter turn.
_LARGEST_AZIMUTH = 89.9
# Degrees. PROJ drops the skew angle from a .prj file where it is within 0.0001° of the azimuth.
_LEAST_TURN = 2e-4
# Degrees between the site and the projection's centre.
_FURTHEST = 30.0
_MOST_POINTS = 400


@dataclass(frozen=True)
class StandardFit:
    projection: Projection
    #: What ``largest_miss`` gives for the points.
    miss: float


def fit_standard(ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, plane: Complexes) -> StandardFit:
    """Fit Hotine's projection with a free skew angle; or a transverse Mercator, where the grid is hardly turned.

    Give finite points spread over the site, its rim included: degrees from Greenwich, and easting + i·northing in
    metres. The caller judges the miss. ``crs_wkt`` writes the projection.
    """
    longitude, latitude, plane = np.ravel(longitude), np.ravel(latitude), np.ravel(plane)
    some = np.random.default_rng(0).permutation(plane.size)[:_MOST_POINTS]
    points = longitude[some], latitude[some], plane[some]
    middle = int(abs(plane - plane.mean()).argmin())
    east, north = round(float(longitude[middle]), 2), round(float(np.clip(latitude[middle], -88, 88)), 2)

    def hotine(shape: Sequence[float]) -> Base:
        return Hotine(ellipsoid, float(wrap_degrees(east + shape[0])), north + shape[1], azimuth=shape[2])

    def transverse(shape: Sequence[float]) -> Base:
        return TransverseMercator(ellipsoid, float(wrap_degrees(east + shape[0])), north)

    lower = [-_FURTHEST, max(-_FURTHEST, -89 - north), -_LARGEST_AZIMUTH]
    upper = [_FURTHEST, min(_FURTHEST, 89 - north), _LARGEST_AZIMUTH]
    trials = [_closest(hotine, [0, 0, azimuth], lower, upper, *points) for azimuth in (-80, -30, 30, 80)]
    best = min(trials, key=lambda base: largest_miss(Projection(base), *points))
    if isinstance(best, Hotine) and abs(best.skew_angle - best.azimuth) < _LEAST_TURN:
        best = _closest(transverse, [0], lower[:1], upper[:1], *points)
    projection = Projection(best)
    return StandardFit(projection, largest_miss(projection, longitude, latitude, plane))


def largest_miss(projection: Projection, longitude: Floats, latitude: Floats, plane: Complexes) -> float:
    """Return the largest distance from the wanted coordinates, in metres of the grid.

    It is infinite where PROJ would miscalculate a Hotine somewhere between the points.
    """
    if isinstance(projection.base, Hotine) and projection.base.proj_fails_between(longitude):
        return math.inf
    return float(abs(projection.to_plane(longitude, latitude) - plane).max())


def _closest(
    shaped: Callable[[Sequence[float]], Base],
    start: list[float],
    lower: list[float],
    upper: list[float],
    longitude: Floats,
    latitude: Floats,
    plane: Complexes,
) -> Base:
    """Search the parameters of the shape alone, since scale, skew and false origin follow linearly."""
    from scipy.optimize import least_squares

    wanted = plane - plane.mean()

    def placed(shape: Floats) -> tuple[Base, Complexes]:
        base = shaped(shape.tolist())
        bare = Projection(base).to_plane(longitude, latitude)
        centred = bare - bare.mean()
        slope = complex(np.vdot(centred, wanted) / np.vdot(centred, centred))
        if isinstance(base, Hotine):
            base = replace(base, skew_angle=-math.degrees(cmath.phase(slope)))
        else:
            slope = complex(abs(slope))
        origin = complex(plane.mean() - slope * bare.mean())
        base = replace(base, scale_factor=abs(slope), false_easting=origin.real, false_northing=origin.imag)
        return base, slope * centred - wanted

    def millimetres(shape: Floats) -> Floats:
        return 1000 * placed(shape)[1].view(float)

    def derivatives(shape: Floats) -> Floats:
        # Far longer steps than scipy's own, which would drown in rounding on a small site.
        steps = 0.01 * np.eye(shape.size)
        return np.transpose([(millimetres(shape + step) - millimetres(shape - step)) / 0.02 for step in steps])

    found = least_squares(millimetres, start, derivatives, (lower, upper), ftol=1e-4, gtol=None, max_nfev=40)
    # PROJ takes an angle within 1e-9° of a tenth for that tenth. Angles of six decimals are never so close.
    return placed(found.x.round(6))[0]
