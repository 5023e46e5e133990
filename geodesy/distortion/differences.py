"""Factors of a map that is known only as a function, by finite differences of fourth order.

Steps are taken in the ellipsoid's tangent plane, so the poles are ordinary points, and second derivatives are those
along geodesics. They hold 0.001 ppm and 0.0001″/km where the function is smooth and good to 10 nm.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Complexes, Floats, Numbers, blocks
from ..ellipsoid import Ellipsoid
from .factors import Curvature, Factors

#: Longitude and latitude in degrees to easting + i·northing in metres; NaN where there is none.
PlaneMap = Callable[[Floats, Floats], Complexes]

_EARTH_RADIUS = 6.371e6
_BLOCK_SIZE = 4096
# The most by which a stencil's points may fail to predict its centre, as a share of one step's length.
_ROUGHNESS = 1e-8
# PROJ's polar equal-area map is smooth but noisy beyond this latitude, so a first stencil stays well clear of it.
_NEAR_POLE, _POLAR_STEP = 89.9, 25_000.0
# Rows of a stencil's weights, and of its results.
_NORTH, _EAST, _NORTH_NORTH, _EAST_EAST, _CROSS = range(5)


@dataclass(frozen=True, eq=False)
class _Stencil:
    #: Metres east + i·north of the centre, which is the first.
    offsets: Complexes
    derivatives: Floats
    #: Rows that give nearly 0, relative to the scale, for a smooth function.
    checks: Floats


def _weights(nodes: Floats) -> Floats:
    """Return the rows that give a polynomial's value, slope and second derivative at 0 from its values."""
    return np.linalg.inv(np.vander(nodes, increasing=True))[:3] * np.array([[1], [1], [2]])


@cache
def _central(step: float, lines: int, hollow: bool = False) -> _Stencil:
    """Return lines through the centre: northwards, eastwards, and the diagonal that gives the cross derivative.

    A ``hollow`` one makes no use of the centre's own value.
    """
    nodes = np.array([-3.0, -2, -1, 1, 2, 3] if hollow else [0.0, -2, -1, 1, 2])
    _, slope, second = _weights(nodes)
    # Fourth differences, and with six nodes fifth too: a kink shows in one, and a leap in the other.
    checks = 4 * np.linalg.inv(np.vander(nodes, increasing=True))[4:] / step
    around = nodes[nodes != 0]
    rows = np.zeros((3, 2 + len(checks), 1 + 3 * around.size))
    for line in range(3):
        own = range(1 + line * around.size, 1 + (line + 1) * around.size)
        rows[line][:, [*own] if hollow else [0, *own]] = slope / step, second / step**2, *checks
    cross = (rows[2, 1] - rows[0, 1] - rows[1, 1]) / 2
    derivatives = np.array([rows[0, 0], rows[1, 0], rows[0, 1], rows[1, 1], cross])[: 5 if lines == 3 else lines]
    offsets = step * np.r_[0, np.outer([1j, 1, 1 + 1j][:lines], around).ravel()]
    return _Stencil(offsets, derivatives[:, : offsets.size], rows[:lines, 2:, : offsets.size].reshape(-1, offsets.size))


@cache
def _quadrant(step: float, east: int, north: int) -> _Stencil:
    """Return a square of points to one side, for a centre beside a cut in the map or the edge of its range."""
    nodes = np.arange(5) + 0.25
    along, up = (
        _weights(nodes) / (sign * step) ** np.arange(3)[:, None] for sign in (east, north)
    )  # fmt: skip
    orders = ((0, 1), (1, 0), (0, 2), (2, 0), (1, 1), (0, 0))
    rows = np.array([np.r_[0, np.outer(along[x], up[y]).ravel()] for x, y in orders])
    rows[-1, 0] = -1
    offsets = step * np.r_[0, np.add.outer(east * nodes, 1j * north * nodes).ravel()]
    return _Stencil(offsets, rows[:-1], rows[-1:] / step)


def _stencils(lines: int) -> list[_Stencil]:
    sides = [(east, north) for east in (1, -1) for north in (1, -1)]
    wide = [_central(1000.0, lines), _central(150.0, lines), *(_quadrant(500.0, *side) for side in sides)]
    return [*wide, _central(20.0, lines), *(_quadrant(40.0, *side) for side in sides), _central(2.0, lines)]


def _stepped(ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, offsets: Complexes) -> tuple[Floats, Floats]:
    """Return, a row for each offset, the points of the ellipsoid beneath those of the tangent plane."""
    east, north = offsets.real[:, None], offsets.imag[:, None]
    angle = np.radians(latitude)
    sine, cosine, radius = np.sin(angle), np.cos(angle), ellipsoid.prime_vertical_radius(angle)
    squash = 1 - ellipsoid.eccentricity_squared
    extra = 1 / squash - 1
    half = radius + extra * sine * cosine * north
    constant = east**2 + north**2 * (1 + extra * cosine**2)
    up = -constant / (half + np.sqrt(half**2 - (1 + extra * sine**2) * constant))
    outward = (radius + up) * cosine - north * sine
    height = (radius * squash + up) * sine + north * cosine
    stepped = longitude + np.degrees(np.arctan2(east, outward))
    stepped[0] = longitude  # the centre, exactly: it may lie on a cut
    return stepped, np.degrees(np.arctan2(height, squash * np.sqrt(outward**2 + east**2)))


def _derivatives(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Numbers, latitude: Numbers, lines: int
) -> Complexes:
    longitude, latitude = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
    shape, longitude, latitude = longitude.shape, longitude.ravel(), latitude.ravel()
    stencils, size = _stencils(lines), ellipsoid.semimajor_axis / _EARTH_RADIUS
    found = np.full((len(stencils[0].derivatives), longitude.size), NOWHERE)
    known = np.flatnonzero(np.isfinite(longitude) & (abs(latitude) <= 90))
    polar = abs(latitude[known]) > _NEAR_POLE
    ladders = [(known[~polar], stencils), (known[polar], [_central(_POLAR_STEP, lines, hollow=True), *stencils])]
    batches = [(chosen[block], ladder) for chosen, ladder in ladders for block in blocks(chosen.size, _BLOCK_SIZE)]
    with np.errstate(all="ignore"):
        for pending, ladder in batches:
            for stencil in ladder:
                plane = function(*_stepped(ellipsoid, longitude[pending], latitude[pending], stencil.offsets * size))
                moved = (plane - plane[0]) / size
                values = stencil.derivatives[: len(found)] @ moved
                values[_NORTH_NORTH:] /= size
                smooth = abs(stencil.checks @ moved).max(axis=0) < _ROUGHNESS * abs(values[: _EAST + 1]).max(axis=0)
                found[:, pending[smooth]] = values[:, smooth]
                pending = pending[~smooth & np.isfinite(plane[0])]
                if not pending.size:
                    break
    return found.reshape(len(found), *shape)


def numerical_factors(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Numbers, latitude: Numbers, conformal: bool = False
) -> Factors:
    """Return the factors; NaN at a singular point. A map known to be ``conformal`` takes half the time."""
    found = _derivatives(function, ellipsoid, longitude, latitude, 1 if conformal else 2)
    return Factors(-1j * found[_NORTH] if conformal else found[_EAST], found[_NORTH])


def numerical_curvature(function: PlaneMap, ellipsoid: Ellipsoid, longitude: Numbers, latitude: Numbers) -> Curvature:
    found = _derivatives(function, ellipsoid, longitude, latitude, 3)
    with np.errstate(all="ignore"):
        factors = Factors(found[_EAST], found[_NORTH])
        return Curvature.of_derivatives(factors, found[_EAST_EAST], found[_CROSS], found[_NORTH_NORTH])
