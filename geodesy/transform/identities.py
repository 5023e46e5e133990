"""Exact maps from one grid to another on the same ellipsoid, without going through latitude (Dufour 1979, annex C)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..arrays import Complexes, wrap_degrees
from ..projections.base import Base, Jet
from ..projections.lambert import Lambert
from ..projections.stereographic import ObliqueStereographic, PolarStereographic

_STEREOGRAPHIC = (ObliqueStereographic, PolarStereographic)
# Beyond this many metres, the first grid's origin is as good as the second's antipode.
_FARTHEST = 1e10


@dataclass(frozen=True)
class PowerMap:
    """z′ = target_apex + factor·((source_apex − z) / (i·radius))^exponent, on the principal branch.

    The apexes are those of the two cones, and ``radius`` is the signed radius of the first one's standard parallel.
    """

    source_apex: complex
    radius: float
    exponent: float
    factor: complex
    target_apex: complex

    def __call__(self, plane: Complexes) -> Complexes:
        return self.target_apex + self.factor * ((self.source_apex - plane) / (1j * self.radius)) ** self.exponent


@dataclass(frozen=True)
class Homography:
    """z′ = image + slope·w / (1 + bend·w), with w = z − origin."""

    origin: complex
    image: complex
    slope: complex
    bend: complex

    def __call__(self, plane: Complexes) -> Complexes:
        offset = plane - self.origin
        return self.image + self.slope * offset / (1 + self.bend * offset)


ExactMap = Union[PowerMap, Homography]


def exact_map(source: Base, target: Base) -> ExactMap | None:
    """Return the closed map between two Lamberts, or two stereographics of one sphere; otherwise None."""
    if source.ellipsoid != target.ellipsoid:
        return None
    if isinstance(source, Lambert) and isinstance(target, Lambert):
        return _between_lamberts(source, target)
    if isinstance(source, _STEREOGRAPHIC) and isinstance(target, _STEREOGRAPHIC) and _share_a_sphere(source, target):
        return _between_stereographics(source, target)
    return None


def change_of_grid(source: Base, target: Base, plane: complex) -> Jet:
    """Return the map between any two bases on one ellipsoid, with its derivatives, at one point."""
    zeta = source.invert(np.array([plane]))
    there, here = target.jet(_recentred(zeta, source, target)), source.jet(zeta)
    return Jet(there.value[0], (there.slope / here.slope)[0], ((there.bend - here.bend) / here.slope)[0])


def _recentred(zeta: Complexes, source: Base, target: Base) -> Complexes:
    longitude = np.degrees(zeta.real) + source.origin_longitude
    return np.radians(wrap_degrees(longitude - target.origin_longitude)) + 1j * zeta.imag


def _standard_radius(base: Lambert) -> float:
    parallel = float(base.ellipsoid.parallel_radius(math.radians(base.origin_latitude)))
    return base.scale_factor * parallel / base.cone_constant


def _between_lamberts(source: Lambert, target: Lambert) -> PowerMap:
    radius, target_apex = _standard_radius(source), target.false_origin + 1j * _standard_radius(target)
    image = complex(change_of_grid(source, target, source.false_origin).value)
    exponent = target.cone_constant / source.cone_constant
    return PowerMap(source.false_origin + 1j * radius, radius, exponent, image - target_apex, target_apex)


def _share_a_sphere(source: Base, target: Base) -> bool:
    """Gauss's sphere depends on the latitude of origin, so on an ellipsoid two stereographics rarely share one."""
    return not source.ellipsoid.flattening or abs(source.origin_latitude) == abs(target.origin_latitude)


def _between_stereographics(source: Base, target: Base) -> Homography | None:
    # A homography is fixed by its value and two derivatives at one point, which also serves where the origins
    # coincide. A pole has no finite ζ, so there the point is taken a little way off.
    origin = source.false_origin + (1e6 if isinstance(source, PolarStereographic) else 0)
    with np.errstate(all="ignore"):
        jet = change_of_grid(source, target, origin)
    if not abs(jet.value) < _FARTHEST:
        return None
    return Homography(origin, complex(jet.value), complex(jet.slope), complex(-jet.bend / 2))
