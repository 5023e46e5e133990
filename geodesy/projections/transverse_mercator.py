"""The transverse Mercator (Gauss-Krüger) projection."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.chebyshev import chebval

from ..arrays import Complexes, Floats, as_complex
from ..errors import IsoscaleError
from .base import NATURAL_ORIGIN, Base, EpsgMethod, Jet
from .newton import solve
from .sphere import from_transverse, transverse

# Row j: Krüger's α_j in powers n¹…n⁶ (Karney 2011, eq. 35).
_KRUEGER = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (0, 13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (0, 0, 61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (0, 0, 0, 49561 / 161280, -179 / 168, 6601661 / 7257600),
    (0, 0, 0, 0, 34729 / 80640, -3418889 / 1995840),
    (0, 0, 0, 0, 0, 212378941 / 319334400),
)


@dataclass(frozen=True)
class TransverseMercator(Base):
    """Krüger's series: 5 nm within 3,900 km of the central meridian, 0.1 mm at 7,000 km."""

    method = EpsgMethod("Transverse Mercator", 9807, "tmerc", NATURAL_ORIGIN)

    def _check_latitude(self) -> None:
        if abs(self.origin_latitude) > 90:
            raise IsoscaleError("A latitude cannot be {value}°.", value=self.origin_latitude)

    @cached_property
    def rectifying_radius(self) -> float:
        n = self.ellipsoid.third_flattening
        return self.ellipsoid.semimajor_axis / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256)

    @cached_property
    def coefficients(self) -> Floats:
        return self.ellipsoid.series(_KRUEGER)

    @cached_property
    def _origin(self) -> complex:
        return complex(self._rectify(transverse(np.array(1j * self.origin_isometric)).value).value)

    def _rectify(self, sphere: Complexes) -> Jet:
        """Return s + Σ α_j sinh 2js, which makes the central meridian true to scale."""
        rising = np.exp(2 * sphere)
        falling = 1 / rising
        value, slope, second = sphere, np.ones_like(sphere), np.zeros_like(sphere)
        up, down = rising, falling
        for term, coefficient in enumerate(self.coefficients, 1):
            odd = coefficient / 2 * (up - down)
            value, second = value + odd, second + 4 * term**2 * odd
            slope = slope + term * coefficient * (up + down)
            up, down = up * rising, down * falling
        return Jet(value, slope, second / slope)

    def _shape(self, zeta: Complexes) -> Jet:
        sphere = transverse(zeta)
        unit = sphere.then(self._rectify(sphere.value))
        radius = self.rectifying_radius
        return Jet(radius * (unit.value - self._origin), radius * unit.slope, unit.bend)

    def _stretch(self, offset: Floats, isometric: Floats) -> Floats:
        """On the sphere cosh s = sec ζ = ds/dζ, and cosh 2js is Chebyshev's polynomial of cosh 2s."""
        secant = 1 / as_complex(np.cos(offset) * np.cosh(isometric), -np.sin(offset) * np.sinh(isometric))
        series = [1, *(2 * term * coefficient for term, coefficient in enumerate(self.coefficients, 1))]
        return self.rectifying_radius * np.abs(secant * chebval(2 * secant * secant - 1, series))

    def _unshape(self, plane: Complexes) -> Complexes:
        target = plane / self.rectifying_radius + self._origin
        return from_transverse(solve(lambda sphere: self._rectify(sphere)[:2], target, target))
