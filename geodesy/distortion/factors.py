"""What a map does to lengths and directions at a point. The map need not be conformal."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import PPM, Complexes, Floats, Numbers

# From a curvature per metre to the angle between a chord and its arc, in arc-seconds per kilometre of chord.
_CHORD_PER_CURVATURE = math.degrees(1) * 3600 * 1000 / 2
_TRIAL_HEADINGS = np.exp(1j * np.pi * np.arange(6) / 6)
_NEWTON_STEPS = 4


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
        east = scale * np.exp(1j * np.radians(convergence))
        return cls(east, 1j * east)

    @cached_property
    def _semi_sum_and_difference(self) -> tuple[Floats, Floats]:
        direct, mirrored = abs(self.east - 1j * self.north) / 2, abs(self.east + 1j * self.north) / 2
        return np.maximum(direct, mirrored), np.minimum(direct, mirrored)

    @property
    def largest_scale(self) -> Floats:
        """The semi-major axis of Tissot's indicatrix."""
        return np.add(*self._semi_sum_and_difference)

    @property
    def smallest_scale(self) -> Floats:
        return np.subtract(*self._semi_sum_and_difference)

    @property
    def scale(self) -> Floats:
        """The scale of the principal direction with the larger error."""
        return self.worst_scale()

    def worst_scale(self, height_factor: Numbers = 1.0) -> Floats:
        """Return scale × height factor, in the principal direction where that is furthest from 1."""
        mean, spread = self._semi_sum_and_difference
        # An equidistant map is true one way, and a tie must not be left to rounding.
        return (mean + np.where(mean * height_factor < 1 - 1e-10, -spread, spread)) * height_factor

    def error_ppm(self, height_factor: Numbers = 1.0) -> Floats:
        """Return the scale error in the worst direction: positive where the grid is too long."""
        return (self.worst_scale(height_factor) - 1) * PPM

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
        mean, spread = self._semi_sum_and_difference
        return np.degrees(2 * np.arcsin(spread / mean))

    @property
    def major_bearing(self) -> Floats:
        """The grid bearing, 0° to 180°, of the direction with the largest scale. Meaningless on a conformal map."""
        return (90 - np.degrees(np.angle(self.east**2 + self.north**2)) / 2) % 180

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
        return -_CHORD_PER_CURVATURE * self.along(bearing)

    @property
    def largest(self) -> Floats:
        """The size of the curvature on the worst bearing, per metre."""
        first, third = np.asarray(self.first), np.conj(self.third)
        if not (abs(third) > 0).any():
            return abs(first)
        best = np.zeros(first.shape)
        with np.errstate(all="ignore"):
            for start in _TRIAL_HEADINGS:  # there can be three peaks of nearly one height
                heading = np.full(first.shape, start)
                for _ in range(_NEWTON_STEPS):
                    one, three = first * heading, third * heading**3
                    step = (one.real - 3 * three.real) / (one.imag - 9 * three.imag)
                    heading = heading * np.exp(1j * np.clip(np.nan_to_num(step), -0.25, 0.25))
                best = np.maximum(best, abs((first * heading - third * heading**3).imag))
        return best

    @property
    def largest_chord(self) -> Floats:
        """The size of t − T on the worst bearing, in arc-seconds per kilometre."""
        return _CHORD_PER_CURVATURE * self.largest
