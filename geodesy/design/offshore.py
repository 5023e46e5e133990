"""Where a free-form grid has its poles, and the points of the shore at which it must be watched."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..area.area import CHECK_COUNT, Area
from ..area.local_plane import cell_keys
from ..arrays import Booleans, Complexes, Floats, Integers, squared_size
from ..projections.projection import Projection

MOST_POLES = 200
# The poles lie this share of the area's reach from it, and at least so many metres.
_DISTANCE_SHARE, _LEAST_DISTANCE = 0.05, 100.0
_DISC_SHARE = 0.6
_DIRECTIONS = 32
# Of the poles' distance: the cells in which the shore counts as convex, and a candidate's leeway.
_CELL, _LEEWAY = 0.07, 0.02


class Offshore(NamedTuple):
    """In metres, in the plane of the base. The poles lie ``distance`` from the area, and about as far apart."""

    poles: Complexes
    distance: float
    #: The points of the area's edge at which the chord correction is largest.
    shore: Complexes

    @classmethod
    def of(cls, area: Area, base: Projection, points: Complexes) -> Offshore:
        """Keep the poles clear of these points too. Too long a shore has them further out."""
        shore = base.to_plane(*area.local_plane.to_geographic(area.outline(CHECK_COUNT)))
        distance = max(_DISTANCE_SHARE * math.radians(area.reach) * base.ellipsoid.semimajor_axis, _LEAST_DISTANCE)
        shore = _hull(shore, distance) if area.is_points else shore
        while True:
            around = _at_distance(shore, points, distance)
            is_off = _is_beyond(around, shore) if area.is_points else ~area.contains(*base.from_plane(around))
            poles = _spaced(around[is_off], distance)
            if poles.size <= MOST_POLES:
                return cls(np.round(poles) + 0, distance, shore[extremes(shore, distance)])
            distance *= max(math.sqrt(poles.size / MOST_POLES), 1.03)

    @property
    def disc_radius(self) -> float:
        return float(round(_DISC_SHARE * self.distance))


def extremes(points: Complexes, distance: float, height: Floats | None = None) -> Integers:
    """Return, of each small cell, the points that reach furthest in eight directions, and the highest and the lowest.

    What varies no faster than poles at this distance allow has its extremes among them.
    """
    keys = _cells(points, _CELL * distance)
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.r_[True, np.diff(keys[order]) != 0])
    ahead = (points[order] * _compass(8)[:, None]).real
    ahead = ahead if height is None else np.vstack([ahead, height[order], -height[order]])
    furthest = np.repeat(np.maximum.reduceat(ahead, starts, axis=1), np.diff(starts, append=order.size), axis=1)
    return np.sort(order[(ahead == furthest).any(axis=0)])


def _cells(points: Complexes, width: float) -> Floats:
    return cell_keys(points, float(abs(points).max()) / width)


def _compass(count: int) -> Complexes:
    return np.exp(2j * np.pi * (np.arange(count) + 0.1) / count)


def _at_distance(shore: Complexes, points: Complexes, distance: float) -> Complexes:
    """Return many points that are this far from the nearest of the shore and the other points."""
    from scipy.spatial import cKDTree

    land = np.r_[shore, points]
    keys = _cells(shore, 3 * _CELL * distance)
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
    return np.r_[
        np.unique(corners), np.interp(np.arange(0, along[-1], _CELL * distance), along, np.r_[corners, corners[0]])
    ]


def _is_beyond(candidates: Complexes, hull: Complexes) -> Booleans:
    turns = _compass(90)[:, None]
    return ((candidates * turns).real > (hull * turns).real.max(axis=1, keepdims=True)).any(axis=0)
