"""Round numbers for pixel sizes, legends and isoscale lines."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats
from .errors import IsoscaleError

MAX_LEVELS = 1000
#: Differences in scale below this many ppm are not resolved.
RESOLUTION_PPM = 0.01

_STEPS = (1, 2, 5)
_STEPS_IN_THIRDS = (1.2, 1.5, 2.1, 2.4, 3, 4.5, 6, 7.5, 9)
_FEWEST_LEVELS, _MOST_USUAL_LEVELS = 5, 14
# Where the error runs away, lines at the same interval would merge. So many are drawn beyond the usual range.
_MOST_LEVELS_BEYOND = 6


def _ladder(value: float, steps: tuple[float, ...]) -> list[float]:
    power = math.floor(math.log10(value))
    return [float(f"{step}e{exponent}") for exponent in (power - 1, power, power + 1) for step in steps]


def round_down(value: float) -> float:
    """Return the nearest of 1, 2, 5, 10, 20, … that is no larger.

    >>> round_down(0.037)
    0.02
    """
    return max(step for step in _ladder(value, _STEPS) if step <= value * (1 + 1e-9))


def round_up(value: float) -> float:
    return min(step for step in _ladder(value, _STEPS) if step >= value * (1 - 1e-9))


def legend_limit(value: float) -> float:
    """Return a number a little above the value whose thirds are round."""
    return min(step for step in _ladder(value, _STEPS_IN_THIRDS) if step >= value)


def quantile(values: Floats, weights: Floats, share: float) -> float:
    """Return the value that a share of the weight does not exceed."""
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(total, max(share, 1e-12) * total[-1])])


def typical_size(values: Floats, weights: Floats) -> float:
    """Return the largest size, unless a small part of the weight runs so far beyond the rest as to hide it."""
    return min(float(abs(values).max()), 1.6 * quantile(abs(values), weights, 0.9))


def even_levels(lowest: float, highest: float, interval: float) -> list[float]:
    """Return the multiples of the interval within a range."""
    if not interval > 0:
        raise IsoscaleError(
            "The interval between isoscale lines must be more than 0. Leave it empty to have one chosen."
        )
    if (highest - lowest) / interval > MAX_LEVELS:
        raise IsoscaleError(
            "The scale error runs from {lowest:.0f} to {highest:.0f} ppm, so an interval of {interval:g} ppm would "
            "give over {limit} isoscale lines. Choose a larger one.",
            lowest=lowest,
            highest=highest,
            interval=interval,
            limit=MAX_LEVELS,
        )
    counts = range(math.ceil(lowest / interval), math.floor(highest / interval) + 1)
    return [float(f"{count * interval:.12g}") for count in counts]


def round_levels(error_ppm: Floats, weights: Floats, crowded_ppm: float = 0.0) -> list[float]:
    """Return evenly spaced levels, about ten over most of the area. They stop where the error runs away.

    ``crowded_ppm`` is the interval below which lines would crowd, as on rough ground. Then there are fewer.
    """
    lowest, highest = float(error_ppm.min()), float(error_ppm.max())
    if highest - lowest < RESOLUTION_PPM:
        return []
    low, high = quantile(error_ppm, weights, 0.02), quantile(error_ppm, weights, 0.9)
    if highest - lowest < 3 * (high - low):
        low, high = lowest, highest
    span = max(high - low, RESOLUTION_PPM)
    uncrowded = min(round_up(max(crowded_ppm, RESOLUTION_PPM)), round_down(span / _FEWEST_LEVELS))
    interval = max(round_up(max(span / _MOST_USUAL_LEVELS, RESOLUTION_PPM)), uncrowded)
    beyond = _MOST_LEVELS_BEYOND * interval
    graze = interval / 100  # a line along the very floor of a trough falls into dots
    return even_levels(max(low - beyond, lowest + graze), min(high + beyond, highest - graze), interval)
