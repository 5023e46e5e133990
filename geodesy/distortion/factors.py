"""What a map does to lengths and directions at a point. The map need not be conformal."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import PPM, Booleans, Complexes, Floats, Numbers
from ..projections.projection import CHORD_PER_CURVATURE

#: Principal scales that average within this of 1 count as too long, so that the sign is not left to rounding.
TIE = 4e-9
_NEWTON_STEPS = 5


@dataclass(frozen=True, eq=False)
class Tissot:
    """The ellipse that a unit circle maps to.

    Its semi-axes are ``mean`` ± ``spread``. The vector (``plus``, ``cross``) has the length ``spread``, and twice the
    major axis's angle from grid east.
    """

    mean: Floats
    plus: Floats
    cross: Floats

    @cached_property
    def spread(self) -> Floats:
        return np.sqrt(self.plus * self.plus + self.cross * self.cross)

    def worst_scale(self, height_factor: Numbers = 1.0) -> Floats:
        mean = self.mean * height_factor
        return mean + np.copysign(self.spread * height_factor, mean - (1 - TIE))

    def error_ppm(self, height_factor: Numbers = 1.0) -> Floats:
        return (self.worst_scale(height_factor) - 1) * PPM

    def area_error_ppm(self, height_factor: Numbers = 1.0) -> Floats:
        return ((self.mean**2 - self.spread**2) * height_factor**2 - 1) * PPM

    @property
    def angular_distortion(self) -> Floats:
        return np.degrees(2 * np.arcsin(self.spread / self.mean))

    @property
    def major_bearing(self) -> Floats:
        """The grid bearing, 0° to 180°, of the direction with the largest scale. Meaningless on a conformal map."""
        return (90 - np.degrees(np.arctan2(self.cross, self.plus)) / 2) % 180


@dataclass(frozen=True, eq=False)
class Factors:
    """The images on the grid, as E + iN, of one metre ``east`` and one metre ``north`` on the ellipsoid.

    Scales are grid length over ellipsoid length. Everything is NaN where the map gives no coordinates.

    >>> float(Factors(np.array(1.0002 + 0j), np.array(0.9997j)).error_ppm().round(6))
    -300.0
    """

    east: Complexes
    north: Complexes

    @classmethod
    def conformal(cls, scale: Floats, convergence: Floats) -> Factors:
        east: Complexes = np.multiply(scale, np.exp(1j * np.radians(convergence)))
        return cls(east, 1j * east)

    def __getitem__(self, chosen: Booleans) -> Factors:
        return Factors(self.east[chosen], self.north[chosen])

    @cached_property
    def tissot(self) -> Tissot:
        mean = np.maximum(abs(self.east - 1j * self.north), abs(self.east + 1j * self.north)) / 2
        with np.errstate(invalid="ignore"):
            stretch = (self.east - 1j * self.north) * (self.east + 1j * self.north) / (4 * mean)
        return Tissot(mean, stretch.real, stretch.imag)

    @property
    def largest_scale(self) -> Floats:
        return self.tissot.mean + self.tissot.spread

    @property
    def smallest_scale(self) -> Floats:
        return self.tissot.mean - self.tissot.spread

    @property
    def scale(self) -> Floats:
        """The scale of the principal direction with the larger error."""
        return self.worst_scale()

    def worst_scale(self, height_factor: Numbers = 1.0) -> Floats:
        """Return scale × height factor, in the principal direction where that is furthest from 1."""
        return self.tissot.worst_scale(height_factor)

    def error_ppm(self, height_factor: Numbers = 1.0) -> Floats:
        """Return the scale error in the worst direction: positive where the grid is too long."""
        return self.tissot.error_ppm(height_factor)

    @property
    def convergence(self) -> Floats:
        """γ in degrees, from the image of the meridian: grid bearing = azimuth − γ, as in PROJ."""
        return np.degrees(np.arctan2(-self.north.real, self.north.imag)) + 0.0

    @property
    def area_scale(self) -> Floats:
        return abs((np.conj(self.east) * self.north).imag)

    @property
    def angular_distortion(self) -> Floats:
        """ω in degrees: the most by which any angle changes."""
        return self.tissot.angular_distortion

    def image(self, azimuth: Numbers) -> Complexes:
        """Return the image of one metre on an azimuth in degrees; its length is the scale in that direction."""
        angle = np.radians(azimuth)
        return self.east * np.sin(angle) + self.north * np.cos(angle)


@dataclass(frozen=True, eq=False)
class Curvature:
    """How projected geodesics bend: on the unit grid heading u, by Im(first·u + third·conj(u)³) per metre.

    On a conformal map ``third`` is 0 and ``first`` is the conjugate of the gradient of ln(scale) (Schols).
    """

    first: Complexes
    third: Complexes

    @classmethod
    def conformal(cls, scale_gradient: Complexes) -> Curvature:
        return cls(np.conj(scale_gradient), 0 * scale_gradient)

    @classmethod
    def of_derivatives(
        cls, factors: Factors, east_east: Complexes, cross: Complexes, north_north: Complexes
    ) -> Curvature:
        """Take the map's second derivatives along geodesics."""
        twice_area = 2j * (np.conj(factors.east) * factors.north).imag
        # The step on the ellipsoid that maps to u goes 2 Re(e·u) east and 2 Re(n·u) north.
        e, n = -np.conj(factors.north) / twice_area, np.conj(factors.east) / twice_area

        def form(a: Complexes, b: Complexes, c: Complexes, d: Complexes) -> Complexes:
            return east_east * a * c + cross * (a * d + b * c) + north_north * b * d

        back = np.conj(e), np.conj(n)
        return cls(form(e, n, e, n) - 2 * np.conj(form(e, n, *back)), form(*back, *back))

    def along(self, bearing: Numbers) -> Floats:
        """Return the curvature per metre on a grid bearing in degrees; positive turning left."""
        heading = 1j * np.exp(-1j * np.radians(bearing))
        return (self.first * heading + self.third * np.conj(heading) ** 3).imag

    def chord(self, bearing: Numbers) -> Floats:
        """Return t − T at the start of a short line on a grid bearing, in arc-seconds per kilometre.

        t is the bearing of the straight chord, and T that of the projected geodesic.
        """
        return -CHORD_PER_CURVATURE * self.along(bearing)

    @property
    def largest(self) -> Floats:
        """The size of the curvature on the worst bearing, per metre."""
        one, three = abs(self.first), abs(self.third)
        if not np.any(three > 0):
            return one
        # The peak of one·cos φ + three·cos(3φ − lag) lies between the nearest crests of its terms, 0 and lag / 3.
        lag = abs((np.angle(self.third) + 3 * np.angle(self.first) + np.pi) % (2 * np.pi) - np.pi)
        with np.errstate(invalid="ignore"):
            turn = lag / 3 * np.sqrt(9 * three / (one + 9 * three + 1e-300))
            for _ in range(_NEWTON_STEPS):
                slope = 3 * three * np.sin(lag - 3 * turn) - one * np.sin(turn)
                bend = np.maximum(one * np.cos(turn) + 9 * three * np.cos(lag - 3 * turn), 1e-3 * one + 1e-300)
                turn = np.clip(turn + slope / bend, 0, lag / 3)
        return one * np.cos(turn) + three * np.cos(lag - 3 * turn)

    @property
    def largest_chord(self) -> Floats:
        """The size of t − T on the worst bearing, in arc-seconds per kilometre."""
        return CHORD_PER_CURVATURE * self.largest
