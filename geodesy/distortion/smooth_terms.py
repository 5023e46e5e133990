"""What the mapped quantities are made of, in terms that can be interpolated: they themselves have kinks and leaps.

Each ``limit`` is the error allowed in its terms. It is at most a fifth of 0.01 ppm, 0.001″ or 0.001″/km in the
quantities, and for large values a sixth of float32's precision.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..area.local_plane import unit_vectors
from ..arrays import PPM, Complexes, Floats, Numbers, squared_size
from .factors import TIE, Curvature, Factors
from .grid_like import GridLike

_ABSOLUTE, _RELATIVE = 1e-9, 2e-8
# A larger scale above this is the worse one, whatever the smaller scale and the height.
_SURELY_WORSE = 2.1
# Beyond this scale a non-conformal map's smaller scale drowns in the larger one's noise, and areas and bends with it.
_MOST_STRETCH = 100


@dataclass(frozen=True, eq=False)
class GridPoints:
    """Positions on a grid. Only what is asked for is computed."""

    grid: GridLike
    longitude: Floats
    latitude: Floats

    @cached_property
    def factors(self) -> Factors:
        return self.grid.factors(self.longitude, self.latitude, checked=True)

    @cached_property
    def curvature(self) -> Curvature:
        return self.grid.curvature(self.longitude, self.latitude, checked=True)

    def unless_overstretched(self, terms: Floats) -> Floats:
        return np.where(self.factors.largest_scale < _MOST_STRETCH, terms, np.nan)


class SmoothTerms(NamedTuple):
    size: int
    #: Gives terms × points.
    at: Callable[[GridPoints], Floats]
    #: From the terms to the error allowed in any of them.
    limit: Callable[[Floats], Numbers]


class Stretch(NamedTuple):
    """The Jacobian times its transpose. The principal scales squared are ``mean`` ± the length of (plus, cross).

    Unlike the scales, it is a parabola in x on a pseudocylindrical map, and smooth where a scale runs to 0.
    """

    mean: Floats
    plus: Floats
    cross: Floats

    @classmethod
    def of(cls, factors: Factors) -> Stretch:
        east, north = factors.east, factors.north
        return cls((squared_size(east) + squared_size(north)) / 2, *_parts((east * east + north * north) / 2))

    @property
    def spread(self) -> Floats:
        return np.sqrt(self.plus * self.plus + self.cross * self.cross)

    def error_ppm(self) -> Floats:
        """Return what ``Factors.error_ppm`` does."""
        spread = self.spread
        # The scales sum to 2 where mean = 1 + (spread / 2)².
        excess = self.mean - np.minimum(spread * spread, 4) * 0.25 - (1 - 2 * TIE)
        return (np.sqrt(abs(self.mean + np.copysign(spread, excess))) - 1) * PPM

    def angular_distortion(self, area_scale: Floats) -> Floats:
        return np.degrees(2 * np.arctan2(self.spread, np.sqrt(2 * area_scale * (self.mean + area_scale))))

    def limit(self) -> Floats:
        larger, smaller = np.sqrt(self.mean + self.spread), np.sqrt(np.maximum(self.mean - self.spread, 0))
        allowed = _ABSOLUTE + _RELATIVE * np.maximum(larger - 1, 1 - smaller)
        return allowed * np.where(larger > _SURELY_WORSE, larger, smaller)


def _area_limit(squared: Floats) -> Floats:
    area = np.sqrt(squared[0])
    # The angular distortion follows the root of a small area.
    return 2 * area * (2 * _ABSOLUTE + _RELATIVE * abs(area - 1)) * np.sqrt(np.minimum(area, 1))


def _bend_limit(parts: Floats) -> Floats:
    return _ABSOLUTE / 1000 + _RELATIVE * abs(parts).max(axis=0)


def _parts(*numbers: Complexes) -> Floats:
    return np.array([part for number in numbers for part in (number.real, number.imag)])


def normal_within(radians: float) -> SmoothTerms:
    """Return the ellipsoid's normal as terms. Unlike longitude, it is smooth at the poles and across 180°."""
    return SmoothTerms(3, lambda at: unit_vectors(at.longitude, at.latitude), lambda _: radians)


#: A position to a millimetre.
NORMAL = normal_within(1e-10)
#: The scale error of a conformal map, in ppm.
ERROR = SmoothTerms(
    1, lambda at: (at.factors.tissot.mean[None] - 1) * PPM, lambda error: _ABSOLUTE * PPM + _RELATIVE * abs(error[0])
)
STRETCH = SmoothTerms(3, lambda at: np.array(Stretch.of(at.factors)), lambda terms: Stretch(*terms).limit())
AREA_SQUARED = SmoothTerms(1, lambda at: at.unless_overstretched(at.factors.area_scale[None] ** 2), _area_limit)
#: The image of one metre northwards.
NORTH = SmoothTerms(2, lambda at: _parts(at.factors.north), lambda north: _ABSOLUTE * np.hypot(*north))
#: The terms of a ``Curvature``; a conformal map has only the first.
FIRST_BEND = SmoothTerms(2, lambda at: _parts(at.curvature.first), _bend_limit)
BOTH_BENDS = SmoothTerms(
    4, lambda at: at.unless_overstretched(_parts(at.curvature.first, at.curvature.third)), _bend_limit
)
