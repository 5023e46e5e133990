"""What the mapped quantities are made of, in terms that can be interpolated: they themselves have kinks and leaps.

Each ``limit`` is the error allowed in its components. It leaves a fifth of 0.01 ppm, 0.001″ or 0.001″/km in the
quantities, and for large values a third of float32's precision.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import PPM, Floats, squared_size
from .chart import Chart
from .factors import TIE, Curvature, Factors

_ABSOLUTE, _RELATIVE = 1e-9, 2e-8
# A larger scale above this is the worse one, whatever the smaller scale and the height.
_SURELY_WORSE = 2.1


@dataclass(frozen=True, eq=False)
class Spots:
    """Positions on a map. Only what is asked for is computed."""

    chart: Chart
    longitude: Floats
    latitude: Floats

    @cached_property
    def factors(self) -> Factors:
        return self.chart.factors(self.longitude, self.latitude, checked=True)

    @cached_property
    def curvature(self) -> Curvature:
        return self.chart.curvature(self.longitude, self.latitude, checked=True)


class Ingredient(NamedTuple):
    size: int
    components: Callable[[Spots], tuple[Floats, ...]]
    limit: Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Stretch:
    """The Jacobian times its transpose. The principal scales squared are ``mean`` ± the length of (plus, cross).

    Unlike the scales, it is a parabola in x on a pseudocylindrical map, and smooth where a scale runs to 0.
    """

    mean: Floats
    plus: Floats
    cross: Floats

    @cached_property
    def _spread_squared(self) -> Floats:
        return self.plus * self.plus + self.cross * self.cross

    @property
    def spread(self) -> Floats:
        return np.sqrt(self._spread_squared)

    @property
    def area_squared(self) -> Floats:
        return self.mean * self.mean - self._spread_squared

    def error_and_lead(self) -> tuple[Floats, Floats]:
        """Return what ``Factors.error_ppm`` does, and a measure that is positive where the larger scale is worse."""
        lead = np.minimum(self._spread_squared, 4)
        lead *= -0.25
        lead += self.mean
        lead -= 1 - 2 * TIE
        # In place, as this is done for millions of pixels.
        error = self.spread
        np.negative(error, out=error, where=lead < 0)
        error += self.mean
        np.sqrt(np.abs(error, out=error), out=error)
        error -= 1
        error *= PPM
        return error, lead

    def error_ppm(self) -> Floats:
        return self.error_and_lead()[0]

    def angular_distortion(self, area_scale: Floats) -> Floats:
        spread = self.spread
        return np.degrees(2 * np.arctan2(spread, np.sqrt(2 * area_scale * (self.mean + area_scale))))

    def limit(self) -> Floats:
        spread = self.spread
        larger, smaller = np.sqrt(self.mean + spread), np.sqrt(np.maximum(self.mean - spread, 0))
        allowed = _ABSOLUTE + _RELATIVE * np.maximum(larger - 1, 1 - smaller)
        return allowed * np.where(larger > _SURELY_WORSE, larger, smaller)


def _stretch(at: Spots) -> tuple[Floats, ...]:
    east, north = at.factors.east, at.factors.north
    return (squared_size(east) + squared_size(north)) / 2, *_parts((east * east + north * north) / 2)


def _area_limit(squared: Floats) -> Floats:
    area = np.sqrt(squared[0])
    # The angular distortion follows the root of a small area.
    return 2 * area * (2 * _ABSOLUTE + _RELATIVE * abs(area - 1)) * np.sqrt(np.minimum(area, 1))


def _bend_limit(parts: Floats) -> Floats:
    return _ABSOLUTE / 1000 + _RELATIVE * abs(parts).max(axis=0)


def _parts(*numbers: Floats) -> tuple[Floats, ...]:
    return tuple(part for number in numbers for part in (number.real, number.imag))


#: Longitude and latitude in degrees.
POSITION = Ingredient(2, lambda at: (at.longitude, at.latitude), lambda values: np.full(values.shape[1], 1e-8))
#: The scale error of a conformal map, in ppm.
ERROR = Ingredient(
    1, lambda at: ((at.factors.tissot.mean - 1) * PPM,), lambda error: _ABSOLUTE * PPM + _RELATIVE * abs(error[0])
)
STRETCH = Ingredient(3, _stretch, lambda values: Stretch(*values).limit())
AREA_SQUARED = Ingredient(1, lambda at: (at.factors.area_scale**2,), _area_limit)
#: The image of one metre northwards.
NORTH = Ingredient(2, lambda at: _parts(at.factors.north), lambda north: _ABSOLUTE * np.hypot(*north))
#: The terms of a ``Curvature``; a conformal map has only the first.
FIRST_BEND = Ingredient(2, lambda at: _parts(at.curvature.first), _bend_limit)
BOTH_BENDS = Ingredient(4, lambda at: _parts(at.curvature.first, at.curvature.third), _bend_limit)
