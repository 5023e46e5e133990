"""A rectangle of pixels: where a function is probed in it, and how it is divided.

A cell has 15 × 15 Chebyshev nodes, and tests between them, where the error peaks. In a cell of few rows, each row has
its own nodes. Where the rim of the map cuts a cell, the points are squeezed into the part on the map, and pixels beside
the rim are tested too.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Floats, Integers
from .chebyshev import chebyshev, nodes, to_series
from .runs import Runs

TERMS = 15
# A polynomial with at most so many terms across can be carried past the rim from one row alone. The parts of its cell
# then get fewer nodes across, and so many down.
FEW_TERMS, _MANY_TERMS = 5, 17
# Up to so many rows, a polynomial for each costs little more than one for all: with the usual nodes, and with fewer.
_FEW_ROWS, _FEW_PLAIN_ROWS = 24, 128
# Rough rows that part a cell into more bands than this are scattered noise, and it is halved instead.
_FEW_BANDS = 7


class _Axis(NamedTuple):
    """Where a cell is probed: across, at shares of each run; down, on rows that count from its top."""

    nodes: Floats
    tests: Floats
    #: From values at the nodes to terms.
    to_series: Floats


def _most(points: Floats) -> Floats:
    """Return just over half of the points, with the first and the last."""
    return points[np.rint(np.linspace(0, points.size - 1, points.size // 2 + 1)).astype(int)]


@cache
def _across(terms: int) -> _Axis:
    return _Axis(nodes(terms), _most(nodes(2 * terms - 1)[1::2]), to_series(terms))


@lru_cache(maxsize=256)
def _down(rows: int, terms: int) -> _Axis:
    order = np.arange(terms)
    if terms == rows:
        return _Axis(order, order, np.eye(rows))
    chosen = np.clip(np.rint(nodes(terms) * (rows - 1)).astype(int), order, rows - terms + order)
    between = ((chosen[:-1] + chosen[1:]) // 2)[np.diff(chosen) > 1]
    return _Axis(chosen, _most(between), np.linalg.inv(chebyshev(chosen, range(rows), terms)))


@dataclass(frozen=True, eq=False)
class Cell:
    """The least rectangle around some pixels on the map. Values come as components × the cell's ``probes``."""

    runs: Runs
    nodes_across: int = TERMS

    @cached_property
    def rows(self) -> range:
        return range(self.runs.row[0], self.runs.row[-1] + 1)

    @cached_property
    def columns(self) -> range:
        return range(self.runs.start.min(), self.runs.stop.max())

    @cached_property
    def is_cut(self) -> bool:
        return self.runs.size < len(self.rows) * len(self.columns)

    @cached_property
    def down(self) -> _Axis:
        terms, few_rows = (_MANY_TERMS, _FEW_PLAIN_ROWS) if self.is_plain else (TERMS, _FEW_ROWS)
        return _down(len(self.rows), terms if len(self.rows) > few_rows else len(self.rows))

    @property
    def is_plain(self) -> bool:
        """Whether the function is expected to need few terms across."""
        return self.nodes_across < TERMS

    @property
    def node_count(self) -> int:
        return self.down.nodes.size * self.nodes_across

    @property
    def is_row_by_row(self) -> bool:
        return self.down.nodes.size == len(self.rows)

    @cached_property
    def is_one_piece(self) -> bool:
        """Whether each row has one run. Only then can the cell be fitted."""
        return bool((np.diff(self.runs.row) == 1).all())

    @cached_property
    def probes(self) -> tuple[Integers, Floats]:
        """The rows and columns of the nodes, then of the tests."""
        down, across = self.down, _across(self.nodes_across)
        # With few nodes across, the last term is a test already. One point more guards against its being 0 by symmetry.
        tests = across.tests[:1] if self.is_plain and self.is_row_by_row else across.tests
        grids = [(down.nodes, across.nodes), (down.tests, tests)]
        if self.is_cut and not self.is_row_by_row:
            grids.append((self._rim_rows(), across.nodes[[0, -1]]))
        row = np.concatenate([rows.repeat(shares.size) for rows, shares in grids])
        share = np.concatenate([np.tile(shares, rows.size) for rows, shares in grids])
        first, last = self.runs.start[row], self.runs.stop[row] - 1
        return row + self.rows.start, first + share * (last - first)

    def _rim_rows(self) -> Integers:
        """Return the rows that test the rim: between the nodes, where it runs nearly flat, and at its corners."""
        (_, start, stop), fitted = self.runs, self.down.nodes
        moved = np.cumsum(abs(start[1:] - start[:-1]) + abs(stop[1:] - stop[:-1]))
        along = np.searchsorted(moved, moved[-1] * _across(TERMS).tests) + 1
        is_tested = np.zeros(start.size, bool)
        for side in (start == self.columns.start, stop == self.columns.stop):
            is_tested[1:-1] |= side[1:-1] & ~(side[:-2] & side[2:])
        is_tested[(fitted[:-1] + fitted[1:]) // 2] = is_tested[along] = True
        is_tested[fitted] = False
        return np.flatnonzero(is_tested)

    def terms_down(self, row: Integers) -> Floats:
        """Return what the fitted terms are multiplied by on some rows."""
        if self.is_row_by_row:
            return self.down.to_series[row - self.rows.start]
        return chebyshev(row, self.rows, self.down.nodes.size)

    @cached_property
    def terms_at_probes(self) -> tuple[Floats, Floats]:
        """What the fitted terms are multiplied by at each probe: those down, and those across."""
        return self.terms_down(self.probes[0]), chebyshev(self.probes[1], self.columns, self.nodes_across)

    def bands(self, is_rough: Booleans) -> list[Cell]:
        """Set apart the rough rows, as beside a pole; but return nothing if they are all, or scattered."""
        ends = [0, *np.flatnonzero(np.diff(is_rough)) + 1, len(self.rows)]
        bands = [self.rows[top:bottom] for top, bottom in zip(ends, ends[1:])]
        if not 1 < len(bands) <= _FEW_BANDS:
            return []
        return [Cell(self.runs.within(rows, self.columns), self.nodes_across) for rows in bands]

    def halves(self, smooth_rows: Booleans, smooth_down: bool, nodes_across: int) -> list[Cell]:
        """Halve the cell in the one direction that needs it, or else towards squares."""
        rows, columns = len(self.rows), len(self.columns)
        if nodes_across == TERMS and self.is_plain:
            return [Cell(self.runs)]
        is_blind = self.is_cut and nodes_across == TERMS
        if rows == 1 or columns == 1:
            down = across = True
        elif smooth_rows.mean() >= 0.5 and (self.is_row_by_row or not (smooth_down or is_blind)):
            down, across = True, False
        elif smooth_down and not smooth_rows.all():
            down, across = False, True
        else:
            down, across = 2 * rows > columns, 2 * columns > rows
        return self._divided(rows // 2 * down, columns // 2 * across, nodes_across)

    def pieces(self) -> list[Cell]:
        """Divide a cell that is not in one piece at its narrowest gap, where a cut in the map may begin."""
        row, start, stop = self.runs
        before = np.flatnonzero(np.diff(row) == 0)
        if not before.size:
            return self._divided(int(np.argmax(np.diff(row) > 1)) + 1, 0)
        if len(self.rows) > 4 * len(self.columns):  # else a slanting gap would leave a sliver for each column
            return self._divided(len(self.rows) // 2, 0)
        widths = start[before + 1] - stop[before]
        narrowest = before[widths == widths.min()]
        middles = np.sort(stop[narrowest] + start[narrowest + 1]) // 2
        return self._divided(0, middles[middles.size // 2] - self.columns.start)

    def _divided(self, row: int, column: int, nodes_across: int = TERMS) -> list[Cell]:
        high, wide = (self.rows[:row], self.rows[row:]), (self.columns[:column], self.columns[column:])
        parts = [self.runs.within(rows, columns) for rows in high if rows for columns in wide if columns]
        return [Cell(runs, nodes_across) for runs in parts if runs.row.size]

    def at_nodes(self, values: Floats) -> Floats:
        return values[:, : self.node_count].reshape(len(values), -1, self.nodes_across)
