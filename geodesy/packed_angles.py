"""Angles packed as DD.MMSS, as calculators and survey controllers write them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from .arrays import Floats

# Sets of decimal degrees pass for packed less often than this.
_CHANCE = 0.03
_MOST_TRIED = 200


def from_packed(packed: Floats) -> Floats:
    """Return degrees; NaN where the minutes or the seconds would be 60 or more.

    >>> from_packed(np.array([37.3, -118.372355680, 37.61])).round(9).tolist()
    [37.5, -118.623210222, nan]
    """
    # Without rounding, binary fractions would make 37.3 into 37°29′99.99…″.
    whole, seconds = np.divmod(np.round(abs(packed) * 1e4, 8), 100)
    degrees, minutes = np.divmod(whole, 100)
    return np.where(
        (minutes < 60) & (seconds < 60), np.sign(packed) * (degrees + minutes / 60 + seconds / 3600), np.nan
    )


def look_packed(axes: Iterable[Floats]) -> bool:
    """Tell whether all angles could be packed, and decimal ones so arranged would hardly be. Give an array per axis.

    Neighbours share their first digits, so the chance is found by sliding each axis's values along together.
    """
    slides, chance = np.arange(2000)[:, None] * (np.sqrt(5) - 1) / 2 % 1, 1.0
    for values in axes:
        if np.isnan(from_packed(values)).any():
            return False
        if not np.allclose(
            values * 200, np.rint(values * 200), rtol=0, atol=1e-7
        ):  # a graticule's corners tell nothing
            chance *= float(np.isfinite(from_packed(abs(values[:_MOST_TRIED]) + slides)).all(axis=1).mean())
    return chance < _CHANCE
