"""A set of pixels as runs along its rows, so that work on it grows with its outline and not with its area."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Integers


class Runs(NamedTuple):
    """In reading order. A run holds the columns from ``start`` up to, but without, ``stop``."""

    row: Integers
    start: Integers
    stop: Integers

    @property
    def size(self) -> int:
        return int((self.stop - self.start).sum())

    def within(self, rows: range, columns: range) -> Runs:
        part = slice(*np.searchsorted(self.row, (rows.start, rows.stop)))
        start, stop = np.maximum(self.start[part], columns.start), np.minimum(self.stop[part], columns.stop)
        kept = start < stop
        return Runs(self.row[part][kept], start[kept], stop[kept])

    def moved(self, rows: int, columns: int) -> Runs:
        return Runs(self.row + rows, self.start + columns, self.stop + columns)

    def pixels(self) -> tuple[Integers, Integers]:
        """Return each pixel's row and column."""
        return np.repeat(self.row, self.stop - self.start), ranges(self.start, self.stop)

    def blank_around(self, block: np.ndarray, rows: range, columns: range, blank: float) -> None:
        """Overwrite the pixels of a contiguous block, rows × columns, that the runs do not hold."""
        row, start, stop = self.within(rows, columns)
        offset, flat = (row - rows.start) * len(columns) - columns.start, block.reshape(-1)
        gaps = np.column_stack([np.append(0, stop + offset), np.append(start + offset, flat.size)])
        for first, last in gaps[gaps[:, 0] < gaps[:, 1]].tolist():
            flat[first:last] = blank


def ranges(start: Integers, stop: Integers) -> Integers:
    """Return the integers of several ranges, one range after another.

    >>> ranges(np.array([7, 2]), np.array([9, 5])).tolist()
    [7, 8, 2, 3, 4]
    """
    lengths = stop - start
    return np.arange(lengths.sum()) + np.repeat(stop - np.cumsum(lengths), lengths)
