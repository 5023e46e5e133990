"""What PROJ's ``horner`` can invert. It goes back by fixed-point iteration, which fails well before a map folds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..arrays import Complexes
from .polynomial import horner

#: Metres. PROJ's iteration stops at a step this short.
_TOLERANCE = 1e-6
_MOST_STEPS = 32


def inverse_tolerance(metres_per_unit: float) -> float:
    """Return ``+inv_tolerance`` for a polynomial whose variable counts in units of so many metres."""
    return float(f"{_TOLERANCE / metres_per_unit:.1g}")


def iteration_finds(
    points: Complexes, step: Callable[[Complexes], Complexes], metres_per_unit: float, spare_steps: int
) -> bool:
    """Tell whether repeating ``step`` leads from zero to all the points before PROJ gives up.

    The spare steps cover the points between those tried, so a sparser sample needs more.
    """
    guess = np.zeros_like(points)
    for _ in range(_MOST_STEPS - spare_steps):
        guess = step(guess)
        if abs(guess - points).max() * metres_per_unit < _TOLERANCE / 2:
            return True
    return False


def inverts_complex(
    coefficients: Sequence[complex], points: Complexes, metres_per_unit: float, spare_steps: int
) -> bool:
    """Tell whether PROJ brings all the points back through a complex polynomial, written as c₀ + t·q(t)."""
    quotient = coefficients[1:]
    mapped = points * horner(quotient, points)
    return iteration_finds(points, lambda guess: mapped / horner(quotient, guess), metres_per_unit, spare_steps)
