"""Which pixels lie on the map, from tests along its rim alone.

The rim is found on a coarse lattice, and then on finer ones. On each it is guessed from the last, and followed until
both points of every unlike pair of neighbours have been tested, so no shape is assumed for it.

A lattice's points are numbered in reading order, with one spare number after each row. A mask is held as its
*changes*: the sorted numbers at which a run on the map starts or stops.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Booleans, Floats, Integers, blocks
from .runs import Runs, ranges
from .window import Window

#: From x and y to whether each point is on the map.
OnMap = Callable[[Floats, Floats], Booleans]

# The first lattice has at least so many points along the window, and at most so many pixels between them.
_FEWEST_POINTS, _WIDEST_STEP = 32, 64
_REFINEMENT = 8


def pixels_on_map(on_map: OnMap, window: Window) -> Runs:
    """Return the pixels. A gap too thin to show on the lattices may be among them."""
    widest = np.clip(max(window.rows, window.columns) / _FEWEST_POINTS, 1, _WIDEST_STEP)
    lattice = _Lattice(on_map, window, 2 ** int(math.log2(widest)))
    changes = lattice.followed(np.empty(0, np.int64), np.arange(lattice.rows * lattice.stride, dtype=np.int64))
    while lattice.step > 1:
        coarse, lattice = lattice, _Lattice(on_map, window, max(lattice.step // _REFINEMENT, 1))
        guess = lattice.guessed(coarse, changes)
        changes = lattice.followed(guess, lattice.doubtful(guess))
    row, column = np.divmod(changes, lattice.stride)
    return Runs(row[::2], column[::2], column[1::2])


@dataclass(frozen=True)
class _Lattice:
    on_map: OnMap
    window: Window
    step: int

    @property
    def rows(self) -> int:
        return math.ceil(self.window.rows / self.step)

    @property
    def columns(self) -> int:
        return math.ceil(self.window.columns / self.step)

    @property
    def stride(self) -> int:
        return self.columns + 1

    def test(self, row: Integers, column: Integers) -> Booleans:
        x, y = self.window.x(column * self.step), self.window.y(row * self.step)
        return np.concatenate([np.empty(0, bool), *(self.on_map(x[part], y[part]) for part in blocks(x.size))])

    def guessed(self, coarse: _Lattice, changes: Integers) -> Integers:
        """Return changes that are right on the coarse lattice's rows, and run straight from each to the next."""
        ratio = coarse.step // self.step
        row, column = np.divmod(changes, coarse.stride)
        inner = np.flatnonzero((column > 0) & (column < coarse.columns))
        column = np.minimum(column * ratio, self.columns)
        for back in ratio >> np.arange(1, ratio.bit_length()):
            column[inner] -= back * (self.test(row[inner] * ratio, column[inner] - back) == (inner % 2 == 0))
        counts = np.bincount(row, minlength=coarse.rows + 1)
        below = np.arange(row.size) + np.where(counts[row] == counts[row + 1], counts[row], 0)
        down = np.arange(ratio)[:, None]
        guess = (row * ratio + down) * self.stride + column + ((column[below] - column) * down + ratio // 2) // ratio
        return _unpaired(guess[guess < self.rows * self.stride])

    def doubtful(self, changes: Integers) -> Integers:
        """Return the points beside an unlike one, and the border: a corner of the map cannot reach in unseen."""
        unlike = _unpaired(np.concatenate([changes, changes + self.stride]))
        under = ranges(unlike[::2], unlike[1::2])
        top, left = np.arange(self.columns), np.arange(self.rows, dtype=np.int64) * self.stride
        border = top, top + left[-1], left, left + top[-1]
        return np.concatenate([changes - 1, changes, under, under - self.stride, *border])

    def followed(self, guess: Integers, points: Integers) -> Integers:
        """Return the guess corrected: the points are tested, and then all around each that was guessed wrongly."""
        around = np.add.outer([-self.stride, 0, self.stride], [-1, 0, 1]).reshape(-1, 1)
        tested, changes = np.array([self.rows * self.stride], np.int64), [guess]
        while points.size:
            points = _distinct(points[(points >= 0) & (points < tested[-1]) & (points % self.stride < self.columns)])
            points = points[tested[np.searchsorted(tested, points)] != points]
            tested = np.insert(tested, np.searchsorted(tested, points), points)
            wrong = points[self.test(*np.divmod(points, self.stride)) != np.searchsorted(guess, points, "right") % 2]
            changes += [wrong, wrong + 1]
            points = (wrong + around).ravel()
        return _unpaired(np.concatenate(changes))


def _distinct(numbers: Integers) -> Integers:
    ordered = np.sort(numbers, kind="stable")  # quickest for numbers that come in sorted stretches
    return ordered[np.diff(ordered, prepend=-1) > 0]


def _unpaired(changes: Integers) -> Integers:
    """Sort changes, and let two at one place cancel."""
    places, counts = np.unique(changes, return_counts=True)
    return places[counts % 2 == 1]
