"""Factors of a map that is known only as a function, by finite differences of at least fourth order.

Stencils are tried in turn until one finds the map smooth. First derivatives are tried along the graticule. All other
steps are taken in the ellipsoid's tangent plane, so the poles are ordinary points, and second derivatives are those
along geodesics. They hold 0.001 ppm and 0.0001″/km where the function is smooth and good to 10 nm.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats, Numbers, blocks
from ..ellipsoid import Ellipsoid
from .factors import Curvature, Factors
from .graticule import MOST_CUBIC, POINTS_AT_ONCE, WIDE_NODES, PlaneMap, along_graticule, on_pole_line, wide_weights

_EARTH_RADIUS = 6.371e6
# The most by which a stencil's points may fail to predict its centre, as a share of one step's length.
_ROUGHNESS = 1e-8
# A short step that is rougher, up to this, meets noise and no cut.
_NOISE = 1e-4
# How far two stencils may differ: in scale, in second derivatives per metre, and as a share of large values of either.
_SLOPE_MISS, _BEND_MISS, _RELATIVE_MISS = 3e-9, 2e-12, 4e-8
# PROJ's polar equal-area map is noisy near the pole, and its polyconic near the equator. Now and then noise passes a
# short stencil's check, so at these latitudes the wide one comes first.
_NEAR_POLE, _NEAR_EQUATOR, _WIDE_STEP = 89.9, 0.7, 25_000.0
# Rows of a stencil's weights, and of its results.
_NORTH, _EAST, _NORTH_NORTH, _EAST_EAST, _CROSS = range(5)

_Rung = Callable[[PlaneMap, Ellipsoid, Floats, Floats, int], tuple[Complexes, Booleans]]


@dataclass(frozen=True, eq=False)
class _Stencil:
    #: Metres east + i·north of the centre, which is the first.
    offsets: Complexes
    derivatives: Floats
    #: Rows that give nearly 0, relative to the scale, for a smooth function.
    checks: Floats
    #: A roughness that fails, yet is under this, is noise, and no further stencil is tried.
    noise: float = 0.0
    #: Multiplies every offset.
    size: float = 1.0

    def __call__(
        self, function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, rows: int
    ) -> tuple[Complexes, Booleans]:
        """Return the first rows of derivatives, and where they are settled: smooth, or off the map."""
        size = self.size * ellipsoid.semimajor_axis / _EARTH_RADIUS
        weights = np.vstack([self.derivatives[:rows], self.checks]) / size
        found, is_off = np.empty((len(weights), longitude.size), complex), np.empty(longitude.size, bool)
        for part in blocks(longitude.size, POINTS_AT_ONCE // self.offsets.size):
            plane = function(*_stepped(ellipsoid, longitude[part], latitude[part], self.offsets * size))
            found[:, part], is_off[part] = (weights @ (plane - plane[0]).view(float)).view(complex), np.isnan(plane[0])
        values, checks = found[:rows], found[rows:]
        values[_NORTH_NORTH:] /= size
        roughness = abs(checks).max(axis=0) / abs(values[: _EAST + 1]).max(axis=0)
        is_settled = (roughness < max(_ROUGHNESS, self.noise)) | is_off
        return np.where(roughness < _ROUGHNESS, values, NOWHERE), is_settled


def _confirmed(stencil: _Stencil) -> _Rung:
    """Have a smaller copy repeat what a stencil finds: with short steps, noise can pass as smooth."""

    def rung(
        function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, rows: int
    ) -> tuple[Complexes, Booleans]:
        values, is_settled = stencil(function, ellipsoid, longitude, latitude, rows)
        smooth = np.flatnonzero(np.isfinite(values[_NORTH]))
        again = replace(stencil, size=0.7)(function, ellipsoid, longitude[smooth], latitude[smooth], rows)[0]
        slopes, bends = np.split(abs(again), [_NORTH_NORTH])
        slope_miss, bend_miss = np.split(abs(again - values[:, smooth]), [_NORTH_NORTH])
        scale = slopes.max(axis=0)
        agrees = (slope_miss < _SLOPE_MISS + _RELATIVE_MISS * np.maximum(scale - 1, 0)).all(axis=0)
        agrees &= (bend_miss < _BEND_MISS * scale + _RELATIVE_MISS * bends.max(axis=0, initial=0)).all(axis=0)
        is_settled[smooth] = agrees
        return values, is_settled

    return rung


def _weights(nodes: Floats) -> Floats:
    """Return the rows that give a polynomial's value, slope and second derivative at 0 from its values."""
    return np.linalg.inv(np.vander(nodes, increasing=True))[:3] * np.array([[1], [1], [2]])


@cache
def _central(step: float, lines: int) -> _Stencil:
    """Return lines through the centre: northwards, eastwards, and the diagonal that gives the cross derivative."""
    nodes = np.array([0.0, -2, -1, 1, 2])
    _, slope, second, third, fourth = np.linalg.inv(np.vander(nodes, increasing=True)) / step
    slopes, seconds, even, odd = (
        np.column_stack([np.full(3, row[0]), np.kron(np.eye(3), row[1:])])
        for row in (slope, 2 * second / step, 4 * fourth, _ROUGHNESS / MOST_CUBIC * third)
    )
    derivatives = np.array([*slopes[:2], *seconds[:2], (seconds[2] - seconds[0] - seconds[1]) / 2])
    offsets = step * np.r_[0, np.outer([1j, 1, 1 + 1j][:lines], nodes[1:]).ravel()]
    checks = np.vstack([even[:lines], odd[:lines]])
    return _Stencil(offsets, derivatives[: 5 if lines == 3 else lines, : offsets.size], checks[:, : offsets.size])


@cache
def _wide(lines: int) -> _Stencil:
    """Return long, slanting lines that make no use of the centre's own value.

    Some of PROJ's formulas lose digits at a pole, or all along one parallel or meridian: the polyconic's equator.
    """
    slope, second, *checks = wide_weights() / _WIDE_STEP
    azimuth = np.radians([15, 75, 135] if lines == 3 else [45, 135])
    north, east, each = np.cos(azimuth), np.sin(azimuth), np.eye(azimuth.size)
    derivatives = [np.linalg.pinv(np.column_stack([north, east])) @ np.kron(each, slope)]
    if lines == 3:
        squares = np.column_stack([north**2, east**2, 2 * north * east])
        derivatives.append(np.linalg.inv(squares) @ np.kron(each, second / _WIDE_STEP))
    noise = 10 * np.kron(each, checks)
    offsets = _WIDE_STEP * np.r_[0, np.outer(east + 1j * north, WIDE_NODES).ravel()]
    return _Stencil(offsets, np.insert(np.vstack(derivatives), 0, 0, 1), np.insert(noise, 0, 0, 1))


@cache
def _quadrant(step: float, east: int, north: int) -> _Stencil:
    """Return a square of points to one side, for a centre beside a cut in the map or the edge of its range."""
    nodes = np.arange(5) + 0.25
    along, up = (
        _weights(nodes) / (sign * step) ** np.arange(3)[:, None] for sign in (east, north)
    )  # fmt: skip
    orders = ((0, 1), (1, 0), (0, 2), (2, 0), (1, 1), (0, 0))
    rows = [np.r_[0, np.outer(along[x], up[y]).ravel()] for x, y in orders]
    rows[-1][0] = -1
    cubic = _ROUGHNESS / MOST_CUBIC * np.array([-1, 3, -3, 1, 0]) / 6
    rows += [np.r_[0, np.outer(*pair).ravel()] for pair in ((cubic, np.eye(5)[0]), (np.eye(5)[0], cubic))]
    offsets = step * np.r_[0, np.add.outer(east * nodes, 1j * north * nodes).ravel()]
    return _Stencil(offsets, np.array(rows[:5]), np.array(rows[5:]) / step)


def _ladder(lines: int, is_noisy: bool) -> list[_Rung]:
    sides = [(east, north) for east in (1, -1) for north in (1, -1)]
    large, small = ([_quadrant(step, *side) for side in sides] for step in (500.0, 40.0))
    long, medium, short, shortest = (_central(step, lines) for step in (1000.0, 150.0, 20.0, 2.0))
    # Second derivatives suffer more from a short step than from a one-sided one.
    rest = [medium, *large, short] if lines == 3 else [long, medium, replace(short, noise=_NOISE), *large]
    # Second derivatives also suffer more from noise, so their first stencil is ten times as strict.
    first: _Rung = replace(long, checks=10 * long.checks) if lines == 3 else along_graticule
    ladder: list[_Rung] = [_wide(lines), first] if is_noisy else [first, _wide(lines)]
    return [*ladder, *map(_confirmed, [*rest, *small, shortest])]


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


@np.errstate(all="ignore")
def _derivatives(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Numbers, latitude: Numbers, lines: int
) -> Complexes:
    position = np.array(np.broadcast_arrays(longitude, latitude), float)
    found = _flat_derivatives(function, ellipsoid, position[0].ravel(), position[1].ravel(), lines)
    return found.reshape(len(found), *position.shape[1:])


def _flat_derivatives(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, lines: int
) -> Complexes:
    found = np.full((5 if lines == 3 else lines, longitude.size), NOWHERE)
    is_infinite = on_pole_line(function, ellipsoid, longitude, latitude)
    known = np.flatnonzero(np.isfinite(longitude) & (abs(latitude) <= 90) & ~is_infinite)
    noisy = (abs(latitude[known]) > _NEAR_POLE) | (abs(latitude[known]) < _NEAR_EQUATOR)
    ladders = [(known[noisy == is_noisy], _ladder(lines, is_noisy)) for is_noisy in (False, True)]
    batches = [(chosen[block], ladder) for chosen, ladder in ladders for block in blocks(chosen.size)]
    for pending, ladder in batches:
        for stencil in ladder:
            values, is_settled = stencil(function, ellipsoid, longitude[pending], latitude[pending], len(found))
            found[:, pending[is_settled]] = values[:, is_settled]
            pending = pending[~is_settled]
            if not pending.size:
                break
    return found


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
