"""A costly, mostly smooth function at every pixel, from a few of its values and with a checked error.

A cell is interpolated from 9 × 9 Chebyshev nodes, and tested at 25 points between them, where the error peaks. One that
fails, as at a cut, a pole or the edge of the map, is quartered until it passes or is small enough to compute outright.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Floats, blocks
from .window import Window

#: From x and y to a row of values for each component; NaN off the map.
Function = Callable[[Floats, Floats], Floats]

_DEGREE = 8
_NODES = -np.cos(np.pi * np.arange(_DEGREE + 1) / _DEGREE)
_TESTS = -np.cos(np.pi * np.array([0.5, 2.5, 3.5, 5.5, 7.5]) / _DEGREE)
_COEFFICIENTS = np.linalg.inv(chebvander(_NODES, _DEGREE))
_AT_TESTS = chebvander(_TESTS, _DEGREE) @ _COEFFICIENTS
_PROBES = np.array([[x, y] for points in (_NODES, _TESTS) for y in points for x in points]).T / 2 + 0.5
_SMALLEST_CELL = 150
_POINTS_PER_CALL = 16384


class Tolerance(NamedTuple):
    """The error allowed in some ``components`` in a row: ``absolute`` plus ``relative`` times the largest's size."""

    absolute: float
    relative: float = 0.0
    components: int = 1


class _Cell(NamedTuple):
    row: int
    column: int
    rows: int
    columns: int

    def probes(self) -> Floats:
        return np.array([[self.column], [self.row]]) + _PROBES * np.array([[self.columns - 1], [self.rows - 1]])

    def corners(self) -> Floats:
        right, bottom = self.column + self.columns - 1, self.row + self.rows - 1
        return np.array([[self.column, right, self.column, right], [self.row, self.row, bottom, bottom]])

    def pixels(self) -> Floats:
        return (np.indices((self.rows, self.columns))[::-1] + np.array([[[self.column]], [[self.row]]])).reshape(2, -1)

    def border(self) -> Floats:
        across, down = np.arange(self.columns), np.arange(self.rows)
        columns = np.r_[across, across, 0 * down, 0 * down + self.columns - 1]
        return np.array([self.column + columns, self.row + np.r_[0 * across, 0 * across + self.rows - 1, down, down]])

    def quarters(self) -> list[_Cell]:
        return [
            _Cell(row, column, rows, columns)
            for row, rows in _halves(self.row, self.rows, self.columns)
            for column, columns in _halves(self.column, self.columns, self.rows)
        ]


def _halves(start: int, size: int, other: int) -> list[tuple[int, int]]:
    return [(start, size)] if 2 * size <= other else [(start, size // 2), (start + size // 2, size - size // 2)]


@lru_cache(maxsize=64)
def _at_pixels(count: int) -> Floats:
    return chebvander(np.linspace(-1, 1, count), _DEGREE) @ _COEFFICIENTS


class _Piece(NamedTuple):
    """A cell's values: components × rows × columns, or with ``weights``, components × rows of nodes × columns."""

    cell: _Cell
    values: Floats
    weights: Floats | None = None


class Mosaic:
    """A function over a window. Rows are multiplied out as they are asked for, while they fit the processor's cache."""

    def __init__(self, pieces: list[_Piece], window: Window) -> None:
        self._pieces, self._window = pieces, window
        self._tops, self._heights = np.array([(piece.cell.row, piece.cell.rows) for piece in pieces]).T

    def rows(self, start: int, stop: int) -> Floats:
        """Return components × rows × columns."""
        stop = min(stop, self._window.rows)
        result = np.empty((len(self._pieces[0].values), stop - start, self._window.columns))
        for index in np.flatnonzero((self._tops < stop) & (self._tops + self._heights > start)):
            cell, values, weights = self._pieces[index]
            first, last = max(start, cell.row), min(stop, cell.row + cell.rows)
            own = slice(first - cell.row, last - cell.row)
            place = result[:, first - start : last - start, cell.column : cell.column + cell.columns]
            if weights is None:
                place[...] = values[:, own]
            else:
                np.matmul(weights[own], values, out=place)
        return result


def interpolated(function: Function, window: Window, tolerances: list[Tolerance]) -> Mosaic:
    """Return the function at a window's pixel centres."""
    absolute, relative, _ = np.array(tolerances).T[:, :, None, None]
    *starts, count = np.cumsum([0, *(tolerance.components for tolerance in tolerances)])
    pieces = []

    def evaluate(groups: list[Floats]) -> list[Floats]:
        if not groups:
            return []
        column, row = np.concatenate(groups, axis=1)
        parts = [function(window.x(column[part]), window.y(row[part])) for part in blocks(row.size, _POINTS_PER_CALL)]
        return np.split(np.concatenate(parts, axis=1), np.cumsum([group.shape[1] for group in groups])[:-1], axis=1)

    pending, small = [_Cell(0, 0, window.rows, window.columns)], []
    while pending:
        small += [cell for cell in pending if cell.rows * cell.columns <= _SMALLEST_CELL]
        large = [cell for cell in pending if cell.rows * cell.columns > _SMALLEST_CELL]
        # A cell across the edge of the map is bound to fail, and its corners show that for less than its probes.
        off_map = [np.isnan(values).any(axis=0).sum() for values in evaluate([cell.corners() for cell in large])]
        failed = [cell for cell, corners in zip(large, off_map) if 0 < corners < 4]
        large = [cell for cell, corners in zip(large, off_map) if not 0 < corners < 4]
        blank: list[_Cell] = []
        for cell, values in zip(large, evaluate([cell.probes() for cell in large])):
            nodes = values[:, : _NODES.size**2].reshape(count, _NODES.size, -1)
            tests = values[:, _NODES.size**2 :].reshape(count, _TESTS.size, -1)
            miss, size = (np.maximum.reduceat(abs(v), starts) for v in (_AT_TESTS @ nodes @ _AT_TESTS.T - tests, tests))
            if (miss <= absolute + relative * size).all():
                pieces.append(_Piece(cell, nodes @ _at_pixels(cell.columns).T, _at_pixels(cell.rows)))
            else:
                (blank if np.isnan(values).all() else failed).append(cell)
        # A corner of the map can reach into a cell between its probes, but not without crossing its border.
        for cell, values in zip(blank, evaluate([cell.border() for cell in blank])):
            if np.isnan(values).all():
                pieces.append(_Piece(cell, np.broadcast_to(np.nan, (count, cell.rows, cell.columns))))
            else:
                failed.append(cell)
        pending = [quarter for cell in failed for quarter in cell.quarters()]
    for cell, values in zip(small, evaluate([cell.pixels() for cell in small])):
        pieces.append(_Piece(cell, values.reshape(count, cell.rows, cell.columns)))
    return Mosaic(pieces, window)
