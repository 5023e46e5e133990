"""A costly, mostly smooth function at every pixel, from a few of its values and with a checked error.

The pixels on the map start as one cell. A cell whose polynomial fails its check, as at a cut or a pole, is divided
until it passes or is small enough to compute outright.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Floats, Integers, blocks
from .cells import Cell
from .patches import Patch
from .runs import Runs
from .window import Window

#: From x and y to a row of values for each component; NaN off the map.
Function = Callable[[Floats, Floats], Floats]
#: From a function's values to the error allowed in each.
Tolerance = Callable[[Floats], Floats]

# A cell is computed outright if it has at most so many pixels for each of its nodes across.
_SMALLEST_CELL = 30
_CELLS_AT_ONCE = 128


class _Piece(NamedTuple):
    cell: Cell
    #: The fitted terms, or else components × the cell's pixels.
    values: Floats
    is_fitted: bool


class Mosaic:
    """A function at the centres of some pixels of a window.

    Cells are fitted when a block first needs them, and forgotten when a block starts below them. So ask for blocks
    from the top down.
    """

    def __init__(self, function: Function, tolerance: Tolerance, components: int, window: Window, pixels: Runs) -> None:
        self._function, self._tolerance, self._components = function, tolerance, components
        self._window, self._pixels = window, pixels
        self._pending = [Cell(pixels)] if pixels.row.size else []
        self._pieces: list[_Piece] = []

    def block(self, rows: range, columns: range) -> Floats:
        """Return components × rows × columns; NaN beside the pixels."""
        found = np.empty((self._components, len(rows), len(columns)))
        for patch in self.patches(rows, columns):
            for (high, wide), values in patch.strips():
                found[:, high, wide] = values
        for component in found:
            self._pixels.blank_around(component, rows, columns, np.nan)
        return found

    def patches(self, rows: range, columns: range) -> Iterator[Patch]:
        """Yield the parts of a block that hold pixels. Beside the pixels their values mean nothing."""
        self._pieces = [piece for piece in self._pieces if piece.cell.rows.stop > rows.start]
        self._settle(rows, columns)
        for cell, values, is_fitted in self._pieces:
            if not _meets(cell, rows, columns):
                continue
            runs = cell.runs.within(rows, columns)
            if not runs.row.size:
                continue
            part = Cell(runs)
            high, wide = _among(part.rows, rows), _among(part.columns, columns)
            if not is_fitted:
                spread = np.full((len(values), len(cell.rows), len(cell.columns)), np.nan)
                row, column = cell.runs.pixels()
                spread[:, row - cell.rows.start, column - cell.columns.start] = values
                yield Patch(high, wide, spread[:, _among(part.rows, cell.rows), _among(part.columns, cell.columns)])
                continue
            series = cell.terms_down(np.arange(part.rows.start, part.rows.stop)) @ values
            span = range(cell.columns.start - columns.start, cell.columns.stop - columns.start)
            yield Patch(high, wide, series, span if series.shape[2] > 1 else range(0))

    @np.errstate(invalid="ignore")
    def _settle(self, rows: range, columns: range) -> None:
        """Settle the cells that meet a block. A call has a price of its own, so others fill up each batch."""
        needed: list[Cell] = []
        arrived, self._pending = [cell for cell in self._pending if cell.rows.stop > rows.start], []
        while True:
            for cell in arrived:
                (needed if _meets(cell, rows, columns) else self._pending).append(cell)
            if not needed:
                return
            arrived = self._refine(_taken(needed, _CELLS_AT_ONCE) + _taken(self._pending, _CELLS_AT_ONCE // 8))

    def _refine(self, cells: list[Cell]) -> list[Cell]:
        """Keep the cells that need no more work, and return the parts of the others."""
        small, probed, parts = [], [], []
        for cell in cells:
            if cell.runs.size <= _SMALLEST_CELL * cell.nodes_across:
                small.append((cell, cell.runs.pixels()))
            elif not cell.is_one_piece:
                parts += cell.pieces()
            else:
                probed.append((cell, cell.probes))
        found = self._evaluate([points for _, points in small + probed])
        self._pieces += [_Piece(cell, values.copy(), False) for (cell, _), values in zip(small, found)]
        for (cell, _), values in zip(probed, found[len(small) :]):
            if len(cell.rows) == 1 and np.isnan(values).all():  # as along a pole, where halving would not help
                self._pieces.append(_Piece(cell, self._evaluate([cell.runs.pixels()])[0], False))
            elif isinstance(outcome := cell.fitted(values, self._tolerance(values)), list):
                parts += outcome
            else:
                self._pieces.append(_Piece(cell, outcome, True))
        return parts

    def _evaluate(self, asked: list[tuple[Integers, Floats]]) -> list[Floats]:
        if not asked:
            return []
        row, column = (np.concatenate(parts) for parts in zip(*asked))
        parts = [self._function(self._window.x(column[part]), self._window.y(row[part])) for part in blocks(row.size)]
        return np.split(np.concatenate(parts, axis=1), np.cumsum([rows.size for rows, _ in asked])[:-1], axis=1)


def _taken(cells: list[Cell], count: int) -> list[Cell]:
    last = cells[-count:]
    del cells[-count:]
    return last


def _meets(cell: Cell, rows: range, columns: range) -> bool:
    high, wide = cell.rows, cell.columns
    return high.start < rows.stop and rows.start < high.stop and wide.start < columns.stop and columns.start < wide.stop


def _among(part: range, whole: range) -> slice:
    return slice(part.start - whole.start, part.stop - whole.start)
