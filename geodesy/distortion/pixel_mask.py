"""Which pixels pass a costly test, from trying it on a coarse lattice and along the edges that it shows."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Booleans, Floats, blocks
from .window import Window

#: From x and y to whether each point passes.
PointTest = Callable[[Floats, Floats], Booleans]

_TILE = 8


def pixel_mask(test: PointTest, window: Window) -> Booleans:
    """Return rows × columns. An island or a hole under eight pixels across may be missed, but not the tip of a cape."""
    mask = np.zeros((window.rows, window.columns), bool)

    def try_pixels(chosen: Booleans) -> None:
        row, column = np.divmod(np.flatnonzero(chosen), window.columns)
        for part in blocks(row.size):
            mask[row[part], column[part]] = test(window.x(column[part]), window.y(row[part]))

    def spread(tiles: Booleans) -> Booleans:
        return tiles.repeat(_TILE, axis=1).repeat(_TILE, axis=0)[: window.rows, : window.columns]

    corners, border = np.zeros_like(mask), np.ones_like(mask)
    corners[::_TILE, ::_TILE], border[1:-1, 1:-1] = True, False
    try_pixels(corners)
    mask[:] = spread(mask[::_TILE, ::_TILE])
    try_pixels(border)
    tried = np.zeros_like(mask[::_TILE, ::_TILE])
    while (due := _tiles_on_edges(mask) & ~tried).any():
        try_pixels(spread(due))
        tried |= due
    return mask


def _tiles_on_edges(mask: Booleans) -> Booleans:
    """Tell which tiles hold a pixel that differs from one beside it."""
    edge = np.zeros_like(mask)
    for values, found in ((mask, edge), (mask.T, edge.T)):
        differs = values[1:] != values[:-1]
        found[1:] |= differs
        found[:-1] |= differs
    tiles = np.zeros_like(mask[::_TILE, ::_TILE])
    row, column = np.divmod(np.flatnonzero(edge), mask.shape[1])
    tiles[row // _TILE, column // _TILE] = True
    return tiles
