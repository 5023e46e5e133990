"""Which pixels lie on the map, from tests along its rim alone.

The rim is found on a coarse lattice, and then on ever finer ones. On each it is followed until both pixels of every
unlike pair of neighbours have been tested, so no shape is assumed for it.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Booleans, Floats
from .window import Window

#: From x and y to whether each point is on the map.
OnMap = Callable[[Floats, Floats], Booleans]

_GLANCE = np.linspace(0, 1, 17)
# The first lattice has this many points along the window, or up to twice as many.
_COARSEST = 32
_AROUND = np.indices((3, 3)).reshape(2, -1, 1) - 1


def pixels_on_map(on_map: OnMap, window: Window) -> Booleans:
    """Return rows × columns. A gap too thin to show on the lattices may be left as True."""
    x, y = np.meshgrid(window.x(_GLANCE * (window.columns - 1)), window.y(_GLANCE * (window.rows - 1)))
    if on_map(x.ravel(), y.ravel()).all():
        return np.ones((window.rows, window.columns), bool)
    coarsest = int(math.log2(max(window.rows / _COARSEST, window.columns / _COARSEST, 1)))
    for level in range(coarsest, -1, -1):
        step = 2**level
        shape = math.ceil(window.rows / step), math.ceil(window.columns / step)
        if level == coarsest:
            guess, known = np.zeros((2, *shape), bool)
            doubtful = ~known
        else:
            guess, known = _doubled(guess, shape, spread=True), _doubled(known, shape, spread=False)
            doubtful = _edges(guess) & ~known
        row, column = np.divmod(np.flatnonzero(doubtful), shape[1])
        while row.size:
            found = on_map(window.x(column * step), window.y(row * step))
            wrong = found != guess[row, column]
            guess[row, column], known[row, column] = found, True
            around = np.ravel_multi_index((row[wrong] + _AROUND[0], column[wrong] + _AROUND[1]), shape, "clip")
            row, column = np.divmod(np.unique(around[~known.flat[around]]), shape[1])
    return guess


def _doubled(coarse: Booleans, shape: tuple[int, int], spread: bool) -> Booleans:
    """Return the lattice of half the step; its new points are False, or with ``spread`` copy an old neighbour."""
    fine = np.zeros(shape, bool)
    fine[::2, ::2] = coarse
    if spread:
        fine[::2, 1::2] = coarse[:, : shape[1] // 2]
        fine[1::2] = fine[:-1:2]
    return fine


def _edges(mask: Booleans) -> Booleans:
    """Mark the pixels beside an unlike one, and the border: a corner of the map cannot reach in without crossing it."""
    edges = np.ones_like(mask)
    inner = mask[1:-1, 1:-1]
    edges[1:-1, 1:-1] = (
        (inner ^ mask[:-2, 1:-1]) | (inner ^ mask[2:, 1:-1]) | (inner ^ mask[1:-1, :-2]) | (inner ^ mask[1:-1, 2:])
    )
    return edges
