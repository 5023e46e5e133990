"""A function's values in a part of a block: fitted in a rectangle, or computed outright at scattered pixels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import BLOCK_SIZE, Floats, Integers, blocks
from .cells import Cell
from .chebyshev import chebyshev
from .fitting import Fit
from .runs import Runs

#: Indexes of a block's rows and columns, with components × rows × columns. A single column stands for all.
Strip = tuple[tuple[Any, Any], Floats]


class Pixels(NamedTuple):
    row: Integers
    column: Integers
    #: Components × pixels.
    values: Floats

    @classmethod
    def within(cls, groups: list[Pixels], rows: range, columns: range) -> Pixels:
        """Return those of some groups that lie in a block, counted from its corner."""
        found = []
        for row, column, values in groups:
            kept = (row >= rows.start) & (row < rows.stop) & (column >= columns.start) & (column < columns.stop)
            found.append((row[kept] - rows.start, column[kept] - columns.start, values[:, kept]))
        return cls(*(np.concatenate(parts, axis=-1) for parts in zip(*found)))

    def strips(self) -> Iterator[Strip]:
        for part in blocks(self.row.size):
            yield (self.row[None, part], self.column[None, part]), self.values[:, None, part]


@dataclass(frozen=True, eq=False)
class Patch:
    """The part of a fitted cell that lies in a block. Rows and columns count from the block's corner."""

    cell: Cell
    fit: Fit
    runs: Runs
    #: The block's first row and column in the window.
    corner: tuple[int, int]

    @cached_property
    def rows(self) -> range:
        return range(self.runs.row[0], self.runs.row[-1] + 1)

    @cached_property
    def columns(self) -> range:
        return range(self.runs.start.min(), self.runs.stop.max())

    @property
    def varies_across(self) -> bool:
        return self.fit.terms.shape[2] > 1

    def strips(self) -> Iterator[Strip]:
        """Yield the whole rectangle in parts that fit the processor's cache."""
        rows, columns = self.rows, self.columns
        series, across = self.series(np.array(rows)), self.across(np.array(columns if self.varies_across else [0]))
        for part in blocks(len(rows), max(BLOCK_SIZE // across.shape[1], 1)):
            place = slice(rows.start + part.start, rows.start + part.stop), slice(columns.start, columns.stop)
            values = series[:, part] @ across
            yield place, self.fit.form.unpack(values) if self.fit.form else values

    def series(self, row: Floats) -> Floats:
        """Return polynomials × rows × terms across."""
        return self.cell.terms_down(row + self.corner[0]) @ self.fit.terms

    def across(self, column: Floats) -> Floats:
        """Return what the terms across are multiplied by, as terms × columns."""
        return chebyshev(column + self.corner[1], self.cell.columns, self.fit.terms.shape[2]).T
