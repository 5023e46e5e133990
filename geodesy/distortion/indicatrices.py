"""Tissot's indicatrices over a region, with the distortion exaggerated enough to see."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, as_complex
from ..levels import round_down, round_up
from .factors import Factors
from .field import DistortionField
from .region import Region

_COUNT = 90
_MOST_ACROSS = 40
_VERTICES = 72
# The largest error is drawn as at most this share of the radius.
_DRAWN_ERROR = 0.6


@dataclass(frozen=True, eq=False)
class Indicatrices:
    """Each ellipse's semi-axes are ``radius`` × (1 + ``exaggeration`` × (scale − 1)), the radius being in metres."""

    #: At ground level, where the field has heights.
    factors: Factors
    #: A closed ring of x + iy for each.
    rings: Complexes
    radius: float
    exaggeration: float

    @classmethod
    def over(cls, field: DistortionField, region: Region, square_metres: float) -> Indicatrices:
        """Place them at round coordinates, in a region of the given size."""
        grid, box = region.grid, region.box
        size = min(square_metres / grid.metres_per_unit**2, box.width * box.height)
        spacing = _round(max(math.sqrt(size / _COUNT), box.longer_side / _MOST_ACROSS))
        x, y = (
            values.ravel()
            for values in np.meshgrid(
                _multiples(box.left, box.right, spacing), _multiples(box.bottom, box.top, spacing)
            )
        )
        inside = region.contains(x, y)
        x, y = (x[inside], y[inside]) if inside.sum() >= 3 else _scattered(region, spacing)
        position = grid.to_degrees(x, y)
        factors, height_factor = grid.factors(*position, checked=True), field.height_factor(*position)
        east, north = factors.east * height_factor, factors.north * height_factor
        known = np.isfinite(north)
        factors, centres = Factors(east[known], north[known]), as_complex(x, y)[known]
        errors = np.array([factors.largest_scale, factors.smallest_scale]) - 1
        exaggeration = max(round_down(_DRAWN_ERROR / abs(errors).max(initial=1e-7)), 1)
        major, minor = 1 + exaggeration * errors[:, :, None]
        typical = np.quantile(major, 0.9) if major.size else 1
        radius = float(f"{0.42 * spacing * grid.metres_per_unit / max(typical, 1.3):.2g}")
        turn = 2 * np.pi * (np.arange(_VERTICES + 1) % _VERTICES) / _VERTICES
        axis = 1j * np.exp(-1j * np.radians(factors.tissot.major_bearing))[:, None]
        offsets = radius * axis * (major * np.cos(turn) + 1j * minor * np.sin(turn))
        return cls(factors, centres[:, None] + as_complex(*grid.coordinates_of(offsets)), radius, exaggeration)


def _round(value: float) -> float:
    return min(round_down(value), round_up(value), key=lambda step: abs(math.log(step / value)))


def _multiples(low: float, high: float, step: float) -> Floats:
    return step * np.arange(math.ceil(low / step), math.floor(high / step) + 1)


def _scattered(region: Region, spacing: float) -> tuple[Floats, Floats]:
    """Return points of the region that keep their distance: a corridor or islets slip between round coordinates."""
    sample = region.sample(4000)
    x, y = region.grid.from_degrees(sample.longitude[sample.area > 0], sample.latitude[sample.area > 0])
    chosen: list[complex] = []
    for point in as_complex(x, y)[np.isfinite(x)]:
        if all(abs(point - other) >= spacing for other in chosen):
            chosen.append(point)
    return np.real(chosen), np.imag(chosen)
