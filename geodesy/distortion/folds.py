"""Fitting a function up to a horizon, where a view from space folds the far side of the Earth behind the near one.

There the function goes as the root of the distance from the rim. So the rim is found exactly, as the zeros of a
polynomial q, and the function is fitted as A + B √q.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Booleans, Complexes, Floats, as_complex
from .cells import TERMS, Cell
from .chebyshev import chebyshev, least_squares, nodes, triangle
from .fitting import Fit, Trial
from .ingredients import Stretch
from .quotients import most_left_out, pixels_below

#: From column + i·row to a function's components, and to the error allowed in each.
Sampler = Callable[[Complexes], tuple[Floats, Floats]]

# The rim is found at so many points, each by so many rounds that divide a pixel into so many parts.
_RIM_POINTS, _ROUNDS, _PARTS = 64, 9, 8
# In pixels: the most by which q's zeros may miss the rim, and how near to it the fit is tested and used.
_RIM_ERROR, _NEAREST = 2e-7, 0.05
# Points on each line from the rim inwards.
_DEPTHS = 10


class Fold:
    """The rows of A, then those of B, then q."""

    def unpack(self, packed: Floats) -> Floats:
        size = len(packed) // 2
        return packed[:size] + packed[size:-1] * np.sqrt(packed[-1])


def nears_horizon(stretch: Floats) -> bool:
    """Tell whether the area scale falls towards 0 among some values of a ``Stretch``."""
    squared = Stretch(*stretch).area_squared
    return bool(((squared < 0.1 * min(np.fmax.reduce(squared), 1)) & (stretch[0] < 4)).any())


def fit_fold(plain: Trial, on_map: Callable[[Complexes], Booleans], sample: Sampler) -> Fit | None:
    """Return the polynomials, unless they miss a value by over its limit. ``on_map`` takes column + i·row."""
    cell, probes = plain.cell, as_complex(*plain.cell.probes[::-1])
    rim, middle = _rim(cell, on_map), probes.mean()
    level = _level(cell, rim, middle) if rim.size >= _RIM_POINTS // 4 else None
    if level is None:
        return None
    inwards = middle - rim
    nearest = np.sqrt(_NEAREST / abs(inwards))
    # Every other line has its points between those of its neighbours.
    shares = nodes(2 * _DEPTHS)[2 * np.arange(_DEPTHS)[:, None] + np.arange(rim.size) % 2]
    extra = (rim + inwards * (nearest + (1 - nearest) * shares) ** 2).ravel()
    values, limit = map(np.hstack, zip((plain.values, plain.limit), sample(extra)))
    is_node = np.append(np.arange(probes.size) < cell.node_count, np.arange(extra.size) % rim.size % 4 < 3)
    points = np.append(probes, extra)
    height = _design(cell, points, TERMS) @ level[triangle(TERMS)]
    least = height[probes.size :][: rim.size : 2].max()
    is_used = height >= height[probes.size :].min()
    if not np.isfinite(values + limit)[:, is_used].all():
        return None
    design = np.hstack([_design(cell, points, TERMS - 2), _design(cell, points, TERMS - 3) * np.sqrt(height)[:, None]])
    found = least_squares(design, values, np.where(is_node & is_used, 1 / limit.min(axis=0), 0))
    if not (abs(found @ design.T - values) <= limit)[:, is_used].all():
        return None
    even, odd = np.split(found, [triangle(TERMS - 2)[0].size], axis=1)
    terms = np.array([*(_square(row, TERMS - 2) for row in even), *(_square(row, TERMS - 3) for row in odd), level])
    doubtful = pixels_below(cell, level, least, most_left_out(cell))
    return None if doubtful is None else Fit(terms, Fold(), doubtful)


def _rim(cell: Cell, on_map: Callable[[Complexes], Booleans]) -> Complexes:
    """Return points of the map's rim, spread along as much of it as bounds the cell's rows."""
    row, start, stop = cell.runs
    inside = np.append(as_complex(start, row), as_complex(stop - 1, row)[::-1])
    along = np.cumsum(np.minimum(abs(np.diff(inside, prepend=inside[0])), len(cell.columns) / _RIM_POINTS))
    chosen = np.unique(np.searchsorted(along, np.linspace(0, along[-1], 4 * _RIM_POINTS)))
    inside, outwards = inside[chosen], np.where(chosen < row.size, -1.0, 1.0)
    is_rim = np.flatnonzero(~on_map(inside + outwards))
    kept = is_rim[:: max(is_rim.size // _RIM_POINTS, 1)]
    inside, outwards = inside[kept], outwards[kept]
    for _ in range(_ROUNDS):
        outwards = outwards / _PARTS
        tried = inside + outwards * np.arange(1, _PARTS)[:, None]
        inside = inside + outwards * on_map(tried.ravel()).reshape(tried.shape).sum(axis=0)
    return inside


def _level(cell: Cell, rim: Complexes, middle: complex) -> Floats | None:
    """Return the terms of a plain polynomial that is 0 on the rim and about 1 in the middle."""
    points = np.append(rim, as_complex(*cell.probes[::-1]))
    wanted, weights = np.zeros(points.size), np.zeros(points.size)
    points[-1], wanted[-1], weights[-1], weights[: rim.size] = middle, 1, 1, 1e9
    for terms in range(3, 11, 2):
        design = _design(cell, points, terms)
        found = least_squares(design, wanted[None], weights if terms > 3 else np.sign(weights))[0]
        wanted[rim.size :], weights[rim.size :] = design[rim.size :] @ found, 1
        if (abs(design[: rim.size] @ found) * abs(middle - rim) < _RIM_ERROR).all():
            return _square(found, terms)
    return None


def _design(cell: Cell, points: Complexes, terms: int) -> Floats:
    high, wide = triangle(terms)
    return chebyshev(points.imag, cell.rows, terms)[:, high] * chebyshev(points.real, cell.columns, terms)[:, wide]


def _square(found: Floats, terms: int) -> Floats:
    square = np.zeros((TERMS, TERMS))
    square[triangle(terms)] = found
    return square
