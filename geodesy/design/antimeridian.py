"""Stopping a polynomial grid's range at 180°, where its area stops short of that.

For a view whose rim crosses 180° inside a limited range, QGIS 3.44 asks layers for the other side of the globe, and
draws nothing. New Zealand would vanish from its own grid.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Complexes
from ..projections.base import Base
from ..projections.guard import Guard
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from ..projections.validity import serves, widest_guard
from .placement import rectangle_at

_HALVINGS = 12
# Metres. A range this wide holds all but the furthest views, and QGIS then sees its own mistake.
_WIDE_ENOUGH = 4e6


def guard_short_of_180(base: Base, polynomial: ComplexPolynomial, guard: Guard, area: Complexes) -> Guard:
    """Return a guard that ends at 180°, if ``guard`` crosses it and the area, in the base's plane, does not."""
    if not _crosses(base, guard) or min(guard.half_length, guard.half_width) > _WIDE_ENOUGH:
        return guard
    towards_180 = float(Projection(base).convergence(180, base.origin_latitude)) + 180 * (base.origin_longitude < 0)
    core = rectangle_at(area, math.radians(towards_180))
    if _crosses(base, core) or not serves(base, polynomial, core):
        return guard
    wide = widest_guard(base, polynomial, core)
    shift = (wide.centre - core.centre) / core.axis
    back, front = (wide.half_length - core.half_length + sign * shift.real for sign in (-1, 1))
    right, left = (wide.half_width - core.half_width + sign * shift.imag for sign in (-1, 1))
    # The meridian may curve, so the flanks can reach it too.
    flanks = _largest_share(lambda share: _crosses(base, core.grown(back, 0, share * right, share * left)))
    sides = (flanks * right, flanks * left)
    ahead = _largest_share(lambda share: _crosses(base, core.grown(back, share * front, *sides)))
    return core.grown(back, ahead * front, *sides)


def _largest_share(is_too_much: Callable[[float], bool]) -> float:
    share = 0.0
    for step in 0.5 ** np.arange(1, _HALVINGS + 1):
        share += 0 if is_too_much(share + step) else float(step)
    return share


def _crosses(base: Base, guard: Guard) -> bool:
    """Keep 0.02° clear of the line, since the layers may be on another datum."""
    longitude = Projection(base).from_plane(guard.outline())[0]
    return bool(abs(longitude).max() > 179.98 or abs(np.diff(longitude)).max() > 180)
