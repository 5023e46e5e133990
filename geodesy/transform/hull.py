"""The common points' hull, carried in a pipeline as a parameter that PROJ ignores."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Complexes, as_complex
from ..crs.pipeline import Operation
from .layout import convex_hull

_DIGITS = 5  # relative to the hull's size


def with_hull(operations: Sequence[Operation], points: Complexes) -> list[Operation]:
    """Add ``+hull=x,y,x,y,…`` to the first step. The points are x + iy as the pipeline takes them."""
    if (points == points[:1]).all():
        return list(operations)
    hull = convex_hull(points)
    decimals = _DIGITS - math.floor(math.log10(float(abs(hull - hull.mean()).max())))
    corners = [round(float(part), decimals) for corner in hull for part in (corner.real, corner.imag)]
    first = operations[0]
    return [replace(first, parameters=first.parameters + Operation.of("", hull=corners).parameters), *operations[1:]]


def before_hull(step: Operation, operations: Sequence[Operation]) -> list[Operation]:
    """Put first a step that leaves x and y alone. It takes over any hull."""
    first = operations[0]
    hull = tuple(pair for pair in first.parameters if pair[0] == "hull")
    rest = replace(first, parameters=tuple(pair for pair in first.parameters if pair not in hull))
    return [replace(step, parameters=step.parameters + hull), rest, *operations[1:]]


def hull_of(operations: Sequence[Operation]) -> Complexes | None:
    """Return the hull in the pipeline's source coordinates, a little wider than its rounding; None if it has none."""
    numbers = np.array(operations[0].numbers("hull"))
    if numbers.size < 6 or numbers.size % 2:
        return None
    corners = as_complex(numbers[::2], numbers[1::2])
    margin = 2 * 10.0**-_DIGITS * float(abs(corners - corners.mean()).max())
    return convex_hull((corners[:, None] + margin * np.array([1, 1j, -1, -1j])).ravel())
