"""A quantity at every pixel of a patch. In each tile where it is smooth, it is finished at a few nodes alone."""

from __future__ import annotations

import math
from functools import cache, cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import BLOCK_SIZE, Booleans, Floats, blocks
from .chebyshev import chebyshev, nodes, to_series
from .patches import Patch

# The most pixels along a tile's side, and its nodes.
_SQUARE = 64, 9
# Where each row has its own polynomial, tiles are long and low, and every row is a node.
_LONG, _LOW = (352, 14), 16
# Between the nodes, the sign of a leap is trusted if it stays clear of 0 by this share of its range.
_CLEARANCE = 0.25
_FAR_FROM_LEAP = 4


class Recipe(NamedTuple):
    """How the values of a patch's polynomials, in the first axis, give a quantity."""

    #: Returns what is interpolated, and a measure that changes sign where that leaps.
    finish: Callable[[Floats], tuple[Floats, Floats]]
    #: The error that interpolating may add, from the size.
    limit: Callable[[Floats], Floats]
    #: From what is interpolated to the quantity. It may overwrite its argument.
    restore: Callable[[Floats], Floats] = lambda values: values


class _Tiling:
    """Equal tiles along one axis."""

    def __init__(self, span: range, longest: int, count: int) -> None:
        self.length = math.ceil(len(span) / math.ceil(len(span) / longest))
        self.span, self.firsts, self.count = span, np.array(span[:: self.length]), min(count, self.length)
        self.is_every_pixel = self.count == self.length

    @cached_property
    def nodes(self) -> Floats:
        """Nodes × tiles."""
        if self.is_every_pixel:
            return np.minimum(np.add.outer(np.arange(self.length), self.firsts), self.span[-1])
        return np.add.outer(nodes(self.count) * (self.length - 1), self.firsts)

    def pixels(self, first: int, last: int) -> slice:
        """Return the pixels of the tiles from ``first`` up to, but without, ``last``."""
        return slice(self.span.start + first * self.length, min(self.span.start + last * self.length, self.span.stop))

    def tail(self, values: Floats) -> Floats:
        """Return the size of the last two terms, for nodes in the last axis but one."""
        return abs(to_series(self.count)[-2:] @ values).sum(axis=-2)


@cache
def _to_pixels(length: int, count: int) -> Floats:
    """Return nodes × pixels."""
    if count == length:
        return np.eye(length)
    return (chebyshev(np.arange(length), range(length), count) @ to_series(count)).T.copy()


def resample(patch: Patch, recipe: Recipe, block: Floats) -> None:
    down = _Tiling(patch.rows, *((_LOW, _LOW) if patch.cell.is_row_by_row else _SQUARE))
    across = _Tiling(patch.columns, *(_LONG if patch.cell.is_row_by_row else _SQUARE))
    found, is_rough = _at_nodes(patch, recipe, down, across)
    to_rows, to_columns = _to_pixels(down.length, down.count).T, _to_pixels(across.length, across.count)
    first, last = _tiles_on_map(patch, down, across)
    tile = np.arange(across.firsts.size)
    is_rough &= (tile >= first[:, None]) & (tile < last[:, None])
    at_once = max(4 * BLOCK_SIZE // (down.length * across.length), 1)
    for strip, (start, stop) in enumerate(zip(first.tolist(), last.tolist())):
        for left in range(start, stop, at_once):
            right = min(left + at_once, stop)
            values = found[strip, :, left * across.count : right * across.count]
            values = (values if down.is_every_pixel else to_rows @ values).reshape(-1, across.count) @ to_columns
            target = block[down.pixels(strip, strip + 1), across.pixels(left, right)]
            target[:] = recipe.restore(values).reshape(down.length, -1)[: target.shape[0], : target.shape[1]]
    if is_rough.any():
        _finish_each_pixel(patch, recipe, block, down, across, is_rough)


def _at_nodes(patch: Patch, recipe: Recipe, down: _Tiling, across: _Tiling) -> tuple[Floats, Booleans]:
    """Return the quantity as strips × nodes down × the nodes of each tile in turn; and strips × rough tiles."""
    strips, tiles = down.firsts.size, across.firsts.size
    series, terms = patch.series(down.nodes.T.ravel()), patch.across(across.nodes.ravel())
    found, leap = np.empty((2, series.shape[1], terms.shape[1]))
    for part in blocks(len(found), max(BLOCK_SIZE // terms.shape[1], 1)):
        found[part], leap[part] = recipe.finish(series[:, part] @ terms)
    found, leap = found.reshape(strips, down.count, across.count, tiles), leap.reshape(strips, down.count, -1)
    low, high = (
        end.reduce(end.reduce(leap, axis=1).reshape(strips, -1, tiles), axis=1) for end in (np.minimum, np.maximum)
    )
    high = np.minimum(high, np.maximum(low, 0) + _FAR_FROM_LEAP)
    tail = np.zeros((strips, tiles)) if across.is_every_pixel else across.tail(found).max(axis=1)
    if not down.is_every_pixel:
        tail += down.tail(found.reshape(strips, down.count, -1)).reshape(strips, -1, tiles).max(axis=1)
    least = abs(found[:, :: down.count - 1 or 1, :: across.count - 1 or 1]).min(axis=(1, 2))
    is_smooth = (np.maximum(low, -high) > _CLEARANCE * (high - low)) & (tail <= recipe.limit(least))
    return found.swapaxes(2, 3).reshape(strips, down.count, -1), ~is_smooth


def _tiles_on_map(patch: Patch, down: _Tiling, across: _Tiling) -> tuple[Floats, Floats]:
    """Return for each strip its first tile that holds pixels, and the one after its last."""
    row, start, stop = patch.runs
    tops = np.searchsorted(row, down.firsts)
    left, right = np.minimum.reduceat(start, tops), np.maximum.reduceat(stop, tops)
    return (left - across.span.start) // across.length, (right - 1 - across.span.start) // across.length + 1


def _finish_each_pixel(
    patch: Patch, recipe: Recipe, block: Floats, down: _Tiling, across: _Tiling, chosen: Booleans
) -> None:
    series, terms = patch.series(np.array(patch.rows)), patch.across(np.array(patch.columns))
    top, left = patch.rows.start, patch.columns.start
    strips, ends = np.nonzero(np.diff(chosen, axis=1, prepend=False, append=False))
    at_once = max(BLOCK_SIZE // (down.length * across.length), 1)
    for strip, start, stop in zip(strips[::2].tolist(), ends[::2].tolist(), ends[1::2].tolist()):
        rows = down.pixels(strip, strip + 1)
        for first in range(start, stop, at_once):
            columns = across.pixels(first, min(first + at_once, stop))
            values = (
                series[:, rows.start - top : rows.stop - top] @ terms[:, columns.start - left : columns.stop - left]
            )
            block[rows, columns] = recipe.restore(recipe.finish(values)[0])
