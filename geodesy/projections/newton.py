"""Newton's method for analytic functions of about unit size."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Complexes

MAX_ITERATIONS = 40
# The error left after a step is about the square of the step.
LAST_STEP = 2e-8


def solve(
    function: Callable[[Complexes], tuple[Complexes, Complexes]], target: Complexes, start: Complexes
) -> Complexes:
    """Return where ``function``, which gives a value and a slope, meets ``target``; NaN where it is not found."""
    shape = np.shape(target)
    target, guess = np.ravel(target), np.ravel(start)
    found = np.full(target.shape, NOWHERE)
    pending = np.arange(target.size)
    with np.errstate(all="ignore"):
        for _ in range(MAX_ITERATIONS):
            value, slope = function(guess)
            step = (value - target) / slope
            guess = guess - step
            moving = step.real**2 + step.imag**2 > LAST_STEP**2  # NaN counts as finished
            if not moving.any() and pending.size == found.size:
                return guess.reshape(shape)
            if 2 * np.count_nonzero(moving) <= moving.size:
                found[pending[~moving]] = guess[~moving]
                pending, guess, target = pending[moving], guess[moving], target[moving]
                moving = moving[moving]
            if not pending.size:
                break
        found[pending[~moving]] = guess[~moving]
    return found.reshape(shape)
