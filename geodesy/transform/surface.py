"""A smooth surface through any number of scattered points: one spline, or many blended over a quadtree.

Each square's spline also takes the points round it, and a few from every larger square, so that it bridges empty
ground as one spline would. Where points surround it, only the next few larger squares give any, so that its cost does
not grow with the whole. The blend is linear, so the leave-one-out errors stay exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Complexes, Floats, Integers
from ..progress import Progress, silent
from .adjustment import SIGNIFICANCE
from .spline import Errors, Spline, fit_spline, left_out_squares

_MOST_IN_ONE, _MOST_IN_PATCH = 1500, 350
# In half-sides of a square: how far its weight reaches, and from how far it takes every point.
_BLEND, _WINDOW = 1.25, 1.8
_DISTANT_PER_SIDE, _LEVELS_IF_SURROUNDED = 6, 3
_TRIAL_PATCHES = 24
# λ over the squared distance between neighbours: from passing through the points to nearly a plane.
_SMOOTHINGS = 10.0 ** np.arange(-5, 6.1, 0.25)


@dataclass
class _Square:
    centre: complex
    half_side: float
    children: list[_Square] = field(default_factory=list)
    spline: Spline | None = None

    def reach(self, points: Complexes) -> Floats:
        offsets = points - self.centre
        return np.maximum(abs(offsets.real), abs(offsets.imag)) / self.half_side

    def weights(self, points: Complexes) -> Floats:
        offsets = (points - self.centre) / self.half_side
        ramps = (_BLEND - abs(np.array([offsets.real, offsets.imag]))) / (2 * _BLEND - 2)
        ramps = np.minimum(np.maximum(ramps, 0), 1)
        across, up = ramps**2 * (3 - 2 * ramps)
        return across * up

    def covering(self, points: Complexes, chosen: Integers) -> Iterator[tuple[_Square, Integers]]:
        """Yield each leaf with those of the points at which it has weight."""
        chosen = chosen[self.reach(points[chosen]) < _BLEND]
        if chosen.size and not self.children:
            yield self, chosen
        for child in self.children if chosen.size else ():
            yield from child.covering(points, chosen)


class _Patch(NamedTuple):
    square: _Square
    members: Integers


@dataclass(frozen=True)
class Surface:
    root: _Square
    quantities: int
    #: λ, in the points' unit squared.
    smoothing: float

    def __call__(self, points: Complexes) -> Floats:
        """Return a row of values for each point; NaN beyond the reach that it was fitted for."""
        total, weight = np.zeros((points.size, self.quantities)), np.zeros((points.size, 1))
        for square, chosen in self.root.covering(points, np.arange(points.size)):
            if square.spline:
                weights = square.weights(points[chosen])[:, None]
                total[chosen] += weights * square.spline(points[chosen])
                weight[chosen] += weights
        return total / np.where(weight > 0, weight, np.nan)


def fit_surface(
    points: Complexes,
    values: Floats,
    sigmas: Floats,
    spacing: float,
    reach: float,
    smooth: bool = True,
    progress: Progress = silent,
) -> tuple[Surface, Errors]:
    """Fit ``values``, a row for each of the points, which must be distinct and not on one line.

    ``spacing`` is the usual distance between neighbours. The surface serves up to ``reach`` from zero on each axis.
    If ``smooth``, it is smoothed as far as that predicts left-out points better; otherwise it meets every point.
    """
    sigmas = sigmas / np.median(sigmas)
    root, everyone = _Square(0j, reach), np.arange(points.size)
    is_one = points.size <= _MOST_IN_ONE
    patches = []
    for patch in [_Patch(root, everyone)] if is_one else _split(root, points, everyone, [_corners(points)]):
        progress(0)
        patches.append(patch)
    best = _best_smoothing(patches, points, values, sigmas, spacing, progress)
    smoothing, level = best if smooth else 0.0, SIGNIFICANCE / points.size
    size = values.shape[1]
    blended, weight = np.zeros((points.size, 2 * size + 1)), np.zeros(points.size)
    p_values, outliers = np.full(points.size, np.nan), np.zeros(points.size, bool)
    for done, (square, members) in enumerate(patches):
        progress(done / len(patches))
        data = points[members], values[members], sigmas[members]
        square.spline, errors = fit_spline(*data, smoothing, level)
        # A surface that allows the points no error would blame every close pair.
        tested = errors if smooth else fit_spline(*data, best, level)[1]
        weights, own = square.weights(points[members]), square.reach(points[members]) <= 1
        near = weights > 0
        blended[members[near]] += (weights[:, None] * np.column_stack(errors[:3]))[near]
        weight[members] += weights
        p_values[members[own]], outliers[members[own]] = tested.p_values[own], tested.outliers[own]
    blended /= weight[:, None]
    errors = Errors(blended[:, :size], blended[:, size:-1], blended[:, -1], p_values, outliers)
    return Surface(root, size, smoothing), errors


def _corners(points: Complexes) -> Integers:
    """Return three points far apart and off one line. With them, no patch is a line of points."""
    first = int(np.argmax(abs(points - points.mean())))
    second = int(np.argmax(abs(points - points[first])))
    third = int(np.argmax(abs(((points - points[first]) / (points[second] - points[first])).imag)))
    return np.array([first, second, third])


def _split(square: _Square, points: Complexes, near: Integers, distant: list[Integers]) -> Iterator[_Patch]:
    if near.size <= _MOST_IN_PATCH:
        yield _Patch(square, np.unique(np.concatenate([near, *distant])))
        return
    own = points[near]
    cells = (own - square.centre) / (2 * _WINDOW * square.half_side) * _DISTANT_PER_SIDE
    spread = near[np.unique(np.floor(cells.real) + 100 * np.floor(cells.imag), True)[1]]
    distant = [*distant, spread]
    if spread.size == _DISTANT_PER_SIDE**2:
        distant = distant[-_LEVELS_IF_SURROUNDED:]
    for way in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j):
        child = _Square(square.centre + way * square.half_side / 2, square.half_side / 2)
        square.children.append(child)
        inside: Booleans = child.reach(own) < _WINDOW
        yield from _split(child, points, near[inside], distant)


def _best_smoothing(
    patches: list[_Patch], points: Complexes, values: Floats, sigmas: Floats, spacing: float, progress: Progress
) -> float:
    smoothings = _SMOOTHINGS * spacing**2
    squares = np.zeros(smoothings.size)
    held = [patch for patch in patches if (patch.square.reach(points[patch.members]) <= 1).any()]
    for square, members in held[:: len(held) // _TRIAL_PATCHES + 1]:
        progress(0)
        own = square.reach(points[members]) <= 1
        squares += left_out_squares(points[members], values[members], sigmas[members], smoothings)[own].sum(axis=0)
    return float(smoothings[np.argmax(squares <= squares.min() * (1 + 1e-6))])
