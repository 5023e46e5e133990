"""A function's values in a rectangle of a block, and two ways to turn them into a quantity at every pixel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import BLOCK_SIZE, Floats, blocks
from .chebyshev import chebyshev, nodes, to_series

# A row is resampled in equal stretches of up to so many pixels, from so many values in each.
_STRETCH, _NODES = 352, 14
_NARROWEST = 64
# Twice the most by which each Chebyshev term can sag between two nodes, which are evenly spaced in its angle.
_SAG = (np.arange(_NODES) * np.pi / (_NODES - 1)) ** 2 / 4


@cache
def _to_pixels(length: int) -> Floats:
    return (chebyshev(np.arange(length), range(length), _NODES) @ to_series(_NODES)).T.copy()


class Recipe(NamedTuple):
    """How components, in the first axis, give a quantity."""

    finish: Callable[[Floats], Floats]
    #: Smooth, and changes sign where the quantity leaps.
    leap: Callable[[Floats], Floats]
    #: The error that resampling may add, from the quantity's size.
    limit: Callable[[Floats], Floats]


class Patch(NamedTuple):
    #: Where it lies in its block.
    rows: slice
    columns: slice
    #: Components × rows × columns, where a single column stands for all; or with a ``span``, × Chebyshev terms.
    values: Floats
    #: The columns of the block that the terms range over.
    span: range = range(0)

    @property
    def width(self) -> int:
        return self.columns.stop - self.columns.start

    @property
    def is_worth_resampling(self) -> bool:
        return bool(self.span) and self.width >= _NARROWEST

    def strips(self) -> Iterator[tuple[tuple[slice, slice], Floats]]:
        """Yield places in the block with their components × rows × columns, few enough for the processor's cache."""
        if not self.span:
            yield (self.rows, self.columns), self.values
            return
        across = self._across(np.arange(self.width))
        for strip in blocks(self.values.shape[1], max(BLOCK_SIZE // self.width, 1)):
            rows = slice(self.rows.start + strip.start, self.rows.start + strip.stop)
            yield (rows, self.columns), self.values[:, strip] @ across

    def resample(self, recipe: Recipe, block: Floats) -> None:
        """Write a quantity into the block, finishing only a few of the pixels where it is smooth along a row."""
        length = math.ceil(self.width / math.ceil(self.width / _STRETCH))
        target, starts = block[self.rows, self.columns], np.arange(0, self.width, length)
        at_nodes = self._across(np.add.outer(starts, nodes(_NODES) * (length - 1)).ravel())
        rough = np.empty((len(target), starts.size), bool)
        for part in blocks(len(target), max(BLOCK_SIZE // at_nodes.shape[1], 1)):
            components = self.values[:, part] @ at_nodes
            found = recipe.finish(components).reshape(-1, _NODES)
            leap = recipe.leap(components).reshape(-1, _NODES).T.copy()
            clearance = np.maximum(leap.min(axis=0), -leap.max(axis=0))
            tail = abs(to_series(_NODES)[-2:] @ found.T).sum(axis=0)
            is_smooth = (clearance > _SAG @ abs(to_series(_NODES) @ leap)) & (tail <= recipe.limit(abs(found[:, 0])))
            rough[part] = ~is_smooth.reshape(-1, starts.size)
            by_row = found.reshape(-1, starts.size, _NODES)
            for strip in blocks(len(by_row), max(2 * BLOCK_SIZE // self.width, 1)):
                pixels = by_row[strip].reshape(-1, _NODES) @ _to_pixels(length)
                target[part][strip] = pixels.reshape(-1, starts.size * length)[:, : self.width]
        for stretch in np.flatnonzero(rough.any(axis=0)):
            columns = slice(starts[stretch], starts[stretch] + length)
            rows, across = np.flatnonzero(rough[:, stretch]), self._across(np.arange(self.width)[columns])
            for part in blocks(rows.size, BLOCK_SIZE // length):
                target[rows[part], columns] = recipe.finish(self.values[:, rows[part]] @ across)

    def _across(self, column: Floats) -> Floats:
        return np.ascontiguousarray(chebyshev(column + self.columns.start, self.span, self.values.shape[2]).T)
