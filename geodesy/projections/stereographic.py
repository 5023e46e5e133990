"""The oblique and polar stereographic projections."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, as_complex
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from .base import NATURAL_ORIGIN, Base, EpsgMethod, Jet
from .sphere import GaussSphere


@dataclass(frozen=True)
class _ThroughSphere(Base):
    """The stereographic of a conformal sphere, about the origin."""

    @property
    @abstractmethod
    def sphere(self) -> GaussSphere: ...

    def _shape(self, zeta: Complexes) -> Jet:
        sphere = self.sphere
        unit = sphere.stereographic(zeta)
        return Jet(sphere.radius * unit.value, sphere.radius * unit.slope, unit.bend)

    def _stretch(self, offset: Floats, isometric: Floats) -> Floats:
        sphere = self.sphere
        _, cosine, tangent, secant = sphere.position(offset, isometric)
        up = tangent * math.sin(sphere.origin_latitude) + cosine * math.cos(sphere.origin_latitude)
        return 2 * sphere.radius * sphere.exponent / (secant + up)

    def _unshape(self, plane: Complexes) -> Complexes:
        sphere = self.sphere
        return sphere.from_stereographic(plane / sphere.radius)


@dataclass(frozen=True)
class ObliqueStereographic(_ThroughSphere):
    """Exact, through Gauss's sphere. That stretches longitudes, so the map is cut beyond each pole."""

    method = EpsgMethod("Oblique Stereographic", 9809, "sterea", NATURAL_ORIGIN)

    @property
    def sphere(self) -> GaussSphere:
        return GaussSphere.at_origin_of(self)


@dataclass(frozen=True)
class SnyderStereographic(_ThroughSphere):
    """Exact, through the sphere of conformal latitudes, which keeps the ellipsoid's longitudes."""

    method = EpsgMethod("Stereographic", None, "stere", NATURAL_ORIGIN)

    @property
    def sphere(self) -> GaussSphere:
        isometric, parallel = self.origin_isometric, self.ellipsoid.parallel_radius(math.radians(self.origin_latitude))
        return GaussSphere(float(parallel) * math.cosh(isometric), 1.0, math.atan(math.sinh(isometric)), isometric)


@dataclass(frozen=True)
class PolarStereographic(Base):
    """Exact. The latitude of origin is 90 or −90."""

    method = EpsgMethod("Polar Stereographic (variant A)", 9810, "stere", NATURAL_ORIGIN)

    def _check_latitude(self) -> None:
        if abs(self.origin_latitude) != 90:
            raise IsoscaleError("A polar projection has its origin at ±90°, not {value}°.", value=self.origin_latitude)

    @property
    def _hemisphere(self) -> float:
        return math.copysign(1, self.origin_latitude)

    @property
    def _equator(self) -> complex:
        """The image of the equator on the central meridian."""
        e = self.ellipsoid.eccentricity
        radius = 2 * self.ellipsoid.semimajor_axis / math.sqrt((1 + e) ** (1 + e) * (1 - e) ** (1 - e))
        return -1j * self._hemisphere * radius

    def _shape(self, zeta: Complexes) -> Jet:
        rate = 1j * self._hemisphere
        value = self._equator * np.exp(rate * zeta)
        return Jet(value, rate * value, np.full_like(zeta, rate))

    def _unshape(self, plane: Complexes) -> Complexes:
        turn = plane / self._equator
        return self._hemisphere * as_complex(np.angle(turn), -np.log(np.maximum(abs(turn), 1e-18)))


def stereographic(ellipsoid: Ellipsoid, longitude: float, latitude: float, scale_factor: float = 1.0) -> Base:
    """Return the polar or the oblique stereographic, as the origin requires."""
    kind = PolarStereographic if abs(latitude) == 90 else ObliqueStereographic
    return kind(ellipsoid, longitude, latitude, scale_factor)
