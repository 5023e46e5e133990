"""Gauss's conformal sphere, and the two maps of a sphere that the bases are built on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, as_complex
from .base import Base, Jet


@dataclass(frozen=True)
class GaussSphere:
    """A sphere whose ζ is linear in the ellipsoid's. ``at_origin_of`` gives the one that fits best at one latitude."""

    radius: float
    exponent: float
    origin_latitude: float  # radians, on the sphere
    ellipsoid_isometric: float

    @classmethod
    def at_origin_of(cls, base: Base) -> GaussSphere:
        latitude, squared = math.radians(base.origin_latitude), base.ellipsoid.eccentricity_squared
        stretch = squared / (1 - squared) * math.cos(latitude) ** 2
        return cls(
            radius=float(base.ellipsoid.gaussian_radius(latitude)),
            exponent=math.sqrt(1 + stretch * math.cos(latitude) ** 2),
            origin_latitude=math.atan(math.tan(latitude) / math.sqrt(1 + stretch)),
            ellipsoid_isometric=base.origin_isometric,
        )

    @property
    def origin_isometric(self) -> float:
        return math.asinh(math.tan(self.origin_latitude))

    def from_ellipsoid(self, zeta: Complexes) -> Complexes:
        return self.exponent * (zeta - 1j * self.ellipsoid_isometric) + 1j * self.origin_isometric

    def to_ellipsoid(self, zeta: Complexes) -> Complexes:
        return (zeta - 1j * self.origin_isometric) / self.exponent + 1j * self.ellipsoid_isometric

    def position(self, offset: Floats, isometric: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Return sin Λ, cos Λ, tan χ and sec χ on the sphere, for the ellipsoid's Δλ and ψ."""
        half = np.tan(self.exponent / 2 * offset)  # one slow function serves for both sine and cosine
        cosine_plus_one = 2 / (1 + half * half)
        rising = np.exp(self.exponent * (isometric - self.ellipsoid_isometric) + (self.origin_isometric - math.log(2)))
        falling = 0.25 / rising
        return half * cosine_plus_one, cosine_plus_one - 1, rising - falling, rising + falling

    def stereographic(self, zeta: Complexes) -> Jet:
        """Return the stereographic of the unit sphere about the origin, as a function of the ellipsoid's ζ."""
        # A Möbius map of exp(iζ): one complex exponential serves the value and both derivatives.
        turn = np.exp(1j * self.exponent * (zeta - 1j * self.ellipsoid_isometric))
        north, south = math.exp(self.origin_isometric), math.exp(-self.origin_isometric)
        reciprocal = 1 / (north + south * turn)
        return Jet(
            2j * (1 - turn) * reciprocal,
            complex(2 * self.exponent * (north + south)) * turn * reciprocal * reciprocal,
            1j * self.exponent * (north - south * turn) * reciprocal,
        )

    def from_stereographic(self, plane: Complexes) -> Complexes:
        north, south = math.exp(self.origin_isometric), math.exp(-self.origin_isometric)
        turn = (2j - north * plane) / (2j + south * plane)
        return as_complex(np.angle(turn), -np.log(abs(turn))) / self.exponent + 1j * self.ellipsoid_isometric


def transverse(zeta: Complexes) -> Jet:
    """Return the transverse Mercator of the unit sphere, northings from the equator."""
    sine, cosine = np.sin(zeta.real), np.cos(zeta.real)
    sinh, cosh = np.sinh(zeta.imag), np.cosh(zeta.imag)
    secant = 1 / as_complex(cosine * cosh, -sine * sinh)
    value = as_complex(np.arctanh(sine / cosh), np.arctan2(sinh, cosine))
    return Jet(value, secant, as_complex(sine * cosh, cosine * sinh) * secant)


def from_transverse(plane: Complexes) -> Complexes:
    sinh, cosine = np.sinh(plane.real), np.cos(plane.imag)
    return as_complex(np.arctan2(sinh, cosine), np.arcsinh(np.sin(plane.imag) / np.hypot(sinh, cosine)))
