"""The ranges outside which a polynomial or a free-form projection gives no coordinates."""

from __future__ import annotations

import cmath
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats, as_complex, wrap_degrees
from .base import Base, Jet

# Radians, some 6 µm: rounding must not turn away a point on the edge.
_ON_EDGE = 1e-12 + 1e-12j


class Fence(ABC):
    """A step of a projection that changes nothing inside, and gives NaN outside."""

    @abstractmethod
    def contains(self, plane: Complexes) -> Booleans: ...

    @abstractmethod
    def outline(self, per_side: int = 64) -> Complexes:
        """Return an anticlockwise ring of points, a hair inside the edge so that all are admitted."""

    def __call__(self, plane: Complexes) -> Complexes:
        inside = self.contains(plane)
        return plane if inside.all() else np.where(inside, plane, NOWHERE)

    def slope(self, plane: Complexes) -> Complexes:
        return np.where(self.contains(plane), 1, NOWHERE)

    def jet(self, plane: Complexes) -> Jet:
        value = self(plane)
        return Jet(value, 1 + 0 * value, 0 * value)

    def invert(self, mapped: Complexes) -> Complexes:
        return self(mapped)


@dataclass(frozen=True)
class Guard(Fence):
    """A rectangle in the plane, in metres, whose length is turned ``angle`` radians anticlockwise from east."""

    centre: complex
    half_length: float
    half_width: float
    angle: float = 0.0

    @property
    def axis(self) -> complex:
        return cmath.exp(1j * self.angle)

    def contains(self, plane: Complexes) -> Booleans:
        aligned = (plane - self.centre) * self.axis.conjugate()
        return (abs(aligned.real) <= self.half_length) & (abs(aligned.imag) <= self.half_width)

    def outline(self, per_side: int = 64) -> Complexes:
        square = _square(per_side)
        return self.centre + self.axis * as_complex(square.real * self.half_length, square.imag * self.half_width)

    def grown(self, back: float, front: float, right: float, left: float) -> Guard:
        """Return the rectangle with each side moved outwards by so many metres."""
        return Guard(
            self.centre + self.axis * complex(front - back, left - right) / 2,
            self.half_length + (back + front) / 2,
            self.half_width + (right + left) / 2,
            self.angle,
        )


@dataclass(frozen=True)
class Quadrangle(Fence):
    """What lies between two meridians and two parallels, in the plane of ``base``: the range of a shift grid.

    The limits are degrees from Greenwich. Across the antimeridian, ``east`` goes on beyond 180.
    """

    base: Base
    west: float
    south: float
    east: float
    north: float

    def contains(self, plane: Complexes) -> Booleans:
        zeta = self.base.invert(plane)
        low, high = self._zeta(np.array([self.west, self.east]), np.array([self.south, self.north]))
        across, along = zeta.real, zeta.imag
        low, high = low - _ON_EDGE, high + _ON_EDGE
        return (low.real <= across) & (across <= high.real) & (low.imag <= along) & (along <= high.imag)

    def outline(self, per_side: int = 64) -> Complexes:
        return self.at_shares((_square(per_side) + 1 + 1j) / 2)

    def at_shares(self, shares: Complexes) -> Complexes:
        """Return the plane points that lie so far from west to east, + i · so far from south to north."""
        longitude = self.west + shares.real * (self.east - self.west)
        return self.base(self._zeta(longitude, self.south + shares.imag * (self.north - self.south)))

    def _zeta(self, longitude: Floats, latitude: Floats) -> Complexes:
        offset = wrap_degrees(longitude - self.base.origin_longitude)
        return as_complex(np.radians(offset), self.base.ellipsoid.isometric_latitude(np.radians(latitude)))


@cache
def _square(per_side: int) -> Complexes:
    run = np.linspace(-1, 1, per_side, endpoint=False)
    return np.concatenate([run - 1j, 1 + 1j * run, 1j - run, -1 - 1j * run]) * (1 - 1e-9)
