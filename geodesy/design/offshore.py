"""Where a free-form grid has its poles, and the points of the shore at which it must be watched."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..area.area import Area
from ..area.local_plane import cell_keys
from ..arrays import Complexes, Integers, squared_size
from ..projections.projection import Projection

MOST_POLES = 200
# The poles lie this share of the area's reach from it, and at least so many metres.
_DISTANCE_SHARE, _LEAST_DISTANCE = 0.05, 100.0
_DISC_SHARE = 0.6
_DIRECTIONS = 32
# Of the poles' distance: the cells in which the shore counts as convex, and a candidate's leeway.
_CELL, _LEEWAY = 0.2, 0.02


class Poles(NamedTuple):
    """In metres, in the plane of the base. They lie ``distance`` from the area, and about as far apart."""

    positions: Complexes
    distance: float

    @property
    def disc_radius(self) -> float:
        return float(round(_DISC_SHARE * self.distance))


def offshore_poles(area: Area, base: Projection, points: Complexes) -> Poles:
    """Return poles round an area, clear of these points of it too. Too long a shore has them further out."""
    shore = base.to_plane(*area.local_plane.to_geographic(area.outline(60_000)))
    distance = max(_DISTANCE_SHARE * math.radians(area.reach) * base.ellipsoid.semimajor_axis, _LEAST_DISTANCE)
    if area.is_points:
        shore = _hull(shore, distance)
    while True:
        around = _at_distance(shore, points, distance)
        if area.is_points:
            around = around[_is_beyond(around, shore)]
        else:
            around = around[~area.contains(*base.from_plane(around))]
        positions = _spaced(around, distance)
        if positions.size <= MOST_POLES:
            return Poles(np.round(positions), distance)
        distance *= max(math.sqrt(positions.size / MOST_POLES), 1.03)


def headlands(shore: Complexes, distance: float) -> Integers:
    """Return the points that reach furthest, in any of eight directions, within small cells.

    A quantity that varies no faster than poles at this distance allow has its extremes among them.
    """
    keys = cell_keys(shore, max(float(abs(shore).max()) / (_CELL * distance), 1))
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.r_[True, np.diff(keys[order]) != 0])
    ahead = (shore[order] * _compass(8)[:, None]).real
    furthest = np.repeat(np.maximum.reduceat(ahead, starts, axis=1), np.diff(starts, append=order.size), axis=1)
    return np.sort(order[(ahead == furthest).any(axis=0)])


def _compass(count: int) -> Complexes:
    return np.exp(2j * np.pi * (np.arange(count) + 0.1) / count)


def _at_distance(shore: Complexes, points: Complexes, distance: float) -> Complexes:
    """Return many points that are this far from the nearest of the shore and the other points."""
    from scipy.spatial import cKDTree

    land = np.r_[shore, points]
    keys = cell_keys(shore, max(float(abs(shore).max()) / (_CELL * distance), 1))
    around = (shore[np.unique(keys, return_index=True)[1], None] + distance * _compass(_DIRECTIONS)).ravel()
    tree = cKDTree(np.c_[land.real, land.imag], balanced_tree=False)
    nearest = tree.query(np.c_[around.real, around.imag], distance_upper_bound=(1 - _LEEWAY) * distance)[0]
    return around[np.isinf(nearest)]


def _spaced(candidates: Complexes, spacing: float) -> Complexes:
    """Walk along the candidates, always to the nearest that is about ``spacing`` from all those taken."""
    taken, position = [], candidates[np.argmax(candidates.real)]
    while True:
        taken.append(position)
        squares = squared_size(candidates - position)
        clear = squares > (0.9 * spacing) ** 2
        if not clear.any():
            return np.array(taken)
        candidates = candidates[clear]
        position = candidates[np.argmin(squares[clear])]


def _hull(points: Complexes, distance: float) -> Complexes:
    """Return a ring round a set of points: the grid must be conformal between them too."""
    corners = points[[np.argmax((points * turn).real) for turn in _compass(360).conj()]]
    along = np.r_[0, np.cumsum(abs(np.diff(corners, append=corners[0])))]
    return np.r_[corners, np.interp(np.arange(0, along[-1], 0.1 * distance), along, np.r_[corners, corners[0]])]


def _is_beyond(candidates: Complexes, hull: Complexes) -> Integers:
    turns = _compass(360)[:, None]
    return np.flatnonzero(((candidates * turns).real > (hull * turns).real.max(axis=1, keepdims=True)).any(axis=0))
