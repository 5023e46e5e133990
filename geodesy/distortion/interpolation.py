"""A costly, mostly smooth function at every pixel, from a few of its values and with a checked error.

A cell is interpolated from 9 × 9 Chebyshev nodes, and tested at 25 points between them, where the error peaks. Where
the rim of the map cuts a cell, those points are squeezed into the part on the map, a polynomial is fitted to the
nodes, and pixels beside the rim are tested too. A cell that fails, as at a cut or a pole, is divided until it passes
or is small enough to compute outright.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Booleans, Floats, blocks
from .rim import OnMap, pixels_on_map
from .window import Window

#: From x and y to a row of values for each component; NaN off the map.
Function = Callable[[Floats, Floats], Floats]

_DEGREE = 8
_NODES = -np.cos(np.pi * np.arange(_DEGREE + 1) / _DEGREE)
_BETWEEN = -np.cos(np.pi * (np.arange(_DEGREE) + 0.5) / _DEGREE)
_TESTS = _BETWEEN[[0, 2, 3, 5, 7]]
_COEFFICIENTS = np.linalg.inv(chebvander(_NODES, _DEGREE))
_PROBES = np.array([[x, y] for points in (_NODES, _TESTS) for y in points for x in points]).T / 2 + 0.5
_NODE_COUNT = _NODES.size**2
_AT_TESTS = np.kron(*[chebvander(_TESTS, _DEGREE) @ _COEFFICIENTS] * 2)
# Degrees down and across of a fit's terms. Squeezed nodes cannot settle those whose sum is higher.
_DOWN, _ACROSS = np.nonzero(np.add.outer(np.arange(_DEGREE + 1), np.arange(_DEGREE + 1)) <= _DEGREE)
_SMALLEST_CELL = 300
_POINTS_PER_CALL = 16384


class Tolerance(NamedTuple):
    """The error allowed in some ``components`` in a row: ``absolute`` plus ``relative`` times the largest's size."""

    absolute: float
    relative: float = 0.0
    components: int = 1


class _Cell(NamedTuple):
    row: int
    column: int
    #: Rows × columns: which pixels are on the map.
    mask: Booleans

    def trimmed(self) -> _Cell:
        """Return the least rectangle around the pixels on the map."""
        rows, columns = (np.flatnonzero(self.mask.any(axis=axis)) for axis in (1, 0))
        return self._part(rows[0], rows[-1] + 1, columns[0], columns[-1] + 1)

    def probes(self) -> Floats | None:
        """Return the columns and rows of the nodes, then of the tests; None unless each row has one run on the map."""
        rows, columns = self.mask.shape
        if self.mask.all():
            return _PROBES * [[columns - 1], [rows - 1]]
        first, last = self.mask.argmax(axis=1), columns - 1 - self.mask[:, ::-1].argmax(axis=1)
        if np.count_nonzero(self.mask) != (last - first + 1).sum():
            return None
        beside_rim = np.rint((_BETWEEN + 1) / 2 * (rows - 1))
        share = np.concatenate([_PROBES[0], np.repeat([0, 1], beside_rim.size)])
        row = np.concatenate([_PROBES[1] * (rows - 1), beside_rim, beside_rim])
        left, right = (np.interp(row, np.arange(rows), ends) for ends in (first, last))
        return np.array([left + share * (right - left), row])

    def pixels(self) -> Floats:
        return np.array(self.mask.nonzero()[::-1], float)

    def parts(self, smooth_down: bool = False, smooth_across: bool = False) -> list[_Cell]:
        """Halve the cell in the one direction that needs it, or else towards squares."""
        rows, columns = self.mask.shape
        down, across = 2 * rows > columns, 2 * columns > rows
        if smooth_down != smooth_across and min(rows, columns) > 1:
            down, across = smooth_across, smooth_down
        return [self._part(*high, *wide) for high in _halves(rows, down) for wide in _halves(columns, across)]

    def _part(self, top: int, bottom: int, left: int, right: int) -> _Cell:
        return _Cell(self.row + top, self.column + left, self.mask[top:bottom, left:right])


def _halves(size: int, divide: bool) -> list[tuple[int, int]]:
    return [(0, size // 2), (size // 2, size)] if divide else [(0, size)]


def _chebyshev(position: Floats, count: int) -> Floats:
    """Return the polynomials, as columns, at positions among ``count`` pixels."""
    angle = np.arccos(np.minimum(2 * position / max(count - 1, 1) - 1, 1))
    return np.cos(angle[:, None] * np.arange(_DEGREE + 1))


@lru_cache(maxsize=256)
def _at_pixels(count: int) -> Floats:
    return chebvander(np.linspace(-1, 1, count), _DEGREE)


class _Piece(NamedTuple):
    """A cell's values: components × rows × columns, or with ``weights``, components × degrees × columns."""

    cell: _Cell
    values: Floats
    weights: Floats | None = None


class Mosaic:
    """A function over a window. Rows are multiplied out as they are asked for, while they fit the processor's cache."""

    def __init__(self, pieces: list[_Piece], mask: Booleans, components: int) -> None:
        self._pieces, self._mask, self._components = pieces, mask, components
        self._tops = np.array([piece.cell.row for piece in pieces])
        self._bottoms = self._tops + [len(piece.cell.mask) for piece in pieces]

    def is_blank(self, start: int, stop: int) -> bool:
        """Tell whether the rows lie wholly off the map."""
        return not self._mask[start:stop].any()

    def rows(self, start: int, stop: int) -> Floats:
        """Return components × rows × columns."""
        mask = self._mask[start:stop]
        result = np.empty((self._components, *mask.shape))
        for index in np.flatnonzero((self._tops < stop) & (self._bottoms > start)):
            cell, values, weights = self._pieces[index]
            rows, columns = cell.mask.shape
            first, last = max(start, cell.row), min(stop, cell.row + rows)
            own = slice(first - cell.row, last - cell.row)
            place = result[:, first - start : last - start, cell.column : cell.column + columns]
            if weights is None:
                place[...] = values[:, own]
            else:
                np.matmul(weights[own], values, out=place)
        if not mask.all():
            np.copyto(result, np.nan, where=~mask)
        return result


def interpolated(function: Function, on_map: OnMap, window: Window, tolerances: list[Tolerance]) -> Mosaic:
    """Return the function at a window's pixel centres. ``on_map`` tells, for less, where it can have values."""
    sizes = [tolerance.components for tolerance in tolerances]
    absolute, relative, _ = np.array(tolerances).T[:, :, None]
    starts, count = np.cumsum([0, *sizes[:-1]]), sum(sizes)

    def allowed(values: Floats) -> Floats:
        return np.repeat(absolute + relative * np.maximum.reduceat(abs(values), starts), sizes, axis=0)

    def evaluate(asked: list[tuple[_Cell, Floats]]) -> list[Floats]:
        if not asked:
            return []
        column, row = np.concatenate([np.add(at, [[cell.column], [cell.row]]) for cell, at in asked], axis=1)
        parts = [function(window.x(column[part]), window.y(row[part])) for part in blocks(row.size, _POINTS_PER_CALL)]
        return np.split(np.concatenate(parts, axis=1), np.cumsum([points.shape[1] for _, points in asked])[:-1], axis=1)

    mask = pixels_on_map(on_map, window)
    pieces, pending, small = [], [_Cell(0, 0, mask)], []
    while pending:
        cells, pending, probed = pending, [], []
        for cell in cells:
            held = np.count_nonzero(cell.mask)
            if not held:
                continue
            trimmed = cell if held == cell.mask.size else cell.trimmed()
            if held <= _SMALLEST_CELL:
                small.append((trimmed, trimmed.pixels()))
            elif (points := trimmed.probes()) is None:
                pending += trimmed.parts()
            else:
                probed.append((trimmed, points))
        for (cell, points), values in zip(probed, evaluate(probed)):
            limit = allowed(values)
            coefficients = _fitted(cell, points, values, limit)
            if coefficients is None:
                pending += cell.parts(*_smooth_directions(values, limit))
            else:
                down, across = map(_at_pixels, cell.mask.shape)
                pieces.append(_Piece(cell, coefficients @ across.T, down))
    for (cell, _), values in zip(small, evaluate(small)):
        pieces.append(_Piece(cell, np.zeros((count, *cell.mask.shape))))
        pieces[-1].values[:, cell.mask] = values
    return Mosaic(pieces, mask, count)


def _fitted(cell: _Cell, points: Floats, values: Floats, limit: Floats) -> Floats | None:
    """Return components × degrees down × degrees across, or None if they miss a value by more than its limit."""
    if not np.isfinite(values).all():
        return None
    nodes = values[:, :_NODE_COUNT]
    if cell.mask.all():
        passed = (abs(nodes @ _AT_TESTS.T - values[:, _NODE_COUNT:]) <= limit[:, _NODE_COUNT:]).all()
        return _COEFFICIENTS @ nodes.reshape(-1, _NODES.size, _NODES.size) @ _COEFFICIENTS.T if passed else None
    if not _smooth_directions(values, limit)[1]:
        return None  # the fit would fail, at a higher price
    down, across = map(_chebyshev, points[::-1], cell.mask.shape)
    terms = down[:, _DOWN] * across[:, _ACROSS]
    solution = np.linalg.lstsq(terms[:_NODE_COUNT], nodes.T, rcond=1e-12)[0].T
    coefficients = np.zeros((len(values), _NODES.size, _NODES.size))
    coefficients[:, _DOWN, _ACROSS] = solution
    return coefficients if (abs(solution @ terms.T - values) <= limit).all() else None


def _smooth_directions(values: Floats, limit: Floats) -> tuple[bool, bool]:
    """Tell whether the highest degree is negligible down the columns of nodes, and along their rows."""
    nodes = values[:, :_NODE_COUNT].reshape(-1, _NODES.size, _NODES.size)
    least = limit.min(axis=1, keepdims=True)
    return bool((abs(_COEFFICIENTS[-1] @ nodes) <= least).all()), bool((abs(nodes @ _COEFFICIENTS[-1]) <= least).all())
