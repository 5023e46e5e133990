"""Preparing a lattice of scale errors for choosing and tracing isoscale lines."""

from __future__ import annotations

import numpy as np

from ..arrays import PPM, Booleans, Floats

# A change of sign this many times steeper than the slopes beside it is a leap.
_LEAP = 3
_LEAST_SOLID_SHARE, _MARGIN_PIXELS = 0.05, 8


def ellipsoid_areas(error_ppm: Floats) -> Floats:
    """Return roughly what each pixel covers, in pixels, so that a world map's swollen edges do not set its levels."""
    return (1 + error_ppm / PPM) ** -2


def without_leaps(error_ppm: Floats) -> Floats:
    """Blank the seams where the worse direction changes, and the error leaps from too long to too short."""
    blanked = error_ppm.copy()
    for values, out in ((error_ppm, blanked), (error_ppm.T, blanked.T)):
        steps = np.pad(abs(np.diff(values, axis=0)), ((1, 1), (0, 0)))
        leap = (values[:-1] * values[1:] < 0) & (steps[1:-1] > _LEAP * np.fmin(steps[:-2], steps[2:]))
        out[:-1][leap] = out[1:][leap] = np.nan
    return blanked


def crowded_interval(error_ppm: Floats, inside: Booleans) -> float:
    """Return the interval at which half the lines lie within a sixtieth of the map, 3 mm on a page, of the next."""
    steps = np.hypot(np.diff(error_ppm, axis=0)[:, 1:], np.diff(error_ppm, axis=1)[1:])[inside[1:, 1:]]
    steps = steps[np.isfinite(steps)]
    return float(np.median(steps)) * max(error_ppm.shape) / 60 if steps.size else 0.0


def surroundings(inside: Booleans | None) -> Booleans | None:
    """Return the pixels in and near an area, which spares a free-form grid's costly sea; None for all of them.

    An area that covers few pixels may slip between them elsewhere, so it gets them all.
    """
    if inside is None or inside.mean() < _LEAST_SOLID_SHARE:
        return None
    near = inside.copy()
    for lines in (near, near.T):
        for _ in range(_MARGIN_PIXELS):
            lines[1:] |= lines[:-1]
            lines[:-1] |= lines[1:]
    return near
