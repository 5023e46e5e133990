"""The colours and isoscale levels of the overlay."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtGui import QColor

from ...algorithms.common.reports.distortion_styles import colour_limit
from ...algorithms.common.reports.styling import DIVERGING_COLOURS
from ...geodesy.area.sample import Statistics
from ...geodesy.arrays import Floats, Integers
from ...geodesy.levels import RESOLUTION_PPM, even_levels, round_up

# A scale is kept while the largest error lies between these multiples of its limit.
_PALEST, _DEEPEST = 0.25, 2
_MOST_LINES, _MOST_LINES_ON_TERRAIN = 9, 4
_SHADES = 511


@dataclass(frozen=True)
class ColourScale:
    """Blue at −``limit`` ppm, white at 0 and red at +``limit``, with a line every ``interval`` ppm."""

    limit: float
    interval: float
    figures: Statistics
    on_ground: bool

    @classmethod
    def of(cls, figures: Statistics, on_ground: bool, held: float | None = None) -> ColourScale:
        """Keep the ``held`` limit while it serves, so that a better grid looks paler."""
        limit = held if held and _PALEST <= figures.max_ppm / held <= _DEEPEST else colour_limit(figures.max_ppm)
        lines = _MOST_LINES_ON_TERRAIN if on_ground else _MOST_LINES
        interval = round_up(max((figures.highest_ppm - figures.lowest_ppm) / lines, RESOLUTION_PPM))
        return cls(limit, interval, figures, on_ground)

    @property
    def levels(self) -> list[float]:
        return even_levels(self.figures.lowest_ppm, self.figures.highest_ppm, self.interval)

    def pixels(self, error_ppm: Floats) -> Integers:
        """Return 32-bit ARGB, clear where there is no value."""
        shade = np.rint((np.clip(error_ppm / self.limit, -1, 1) + 1) * (_SHADES // 2))
        return _shades()[np.nan_to_num(shade, nan=_SHADES).astype(int)]


def _shades() -> Integers:
    stops = np.array([QColor(colour).getRgb()[:3] for colour in DIVERGING_COLOURS])
    places = np.linspace(0, len(stops) - 1, _SHADES)
    red, green, blue = (np.rint(np.interp(places, range(len(stops)), values)).astype(np.uint32) for values in stops.T)
    return np.append(0xFF000000 | red << 16 | green << 8 | blue, 0).astype(np.uint32)
