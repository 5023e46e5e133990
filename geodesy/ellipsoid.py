"""The ellipsoid of revolution, its radii and its latitudes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Floats, Numbers
from .errors import IsoscaleError

# The series in the third flattening stop at the sixth power, which holds 0.01 mm up to this flattening.
SMALLEST_INVERSE_FLATTENING = 50

# Row j: the coefficient of sin 2jχ in φ − χ, in powers n¹…n⁶ (Engsager and Poder 2007).
_GEODETIC_FROM_CONFORMAL = (
    (2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675),
    (0, 7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945),
    (0, 0, 56 / 15, -136 / 35, -1262 / 105, 73814 / 2835),
    (0, 0, 0, 4279 / 630, -332 / 35, -399572 / 14175),
    (0, 0, 0, 0, 4174 / 315, -144838 / 6237),
    (0, 0, 0, 0, 0, 601676 / 22275),
)


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid; ``inverse_flattening`` is 0 for a sphere. Lengths are metres, latitudes radians.

    >>> round(float(GRS80.gaussian_radius(0.0)))
    6356752
    """

    semimajor_axis: float
    inverse_flattening: float

    def __post_init__(self) -> None:
        if not 0 < self.semimajor_axis < math.inf:
            raise IsoscaleError("The semimajor axis must be a positive length, not {value}.", value=self.semimajor_axis)
        if self.inverse_flattening != 0 and not self.inverse_flattening >= SMALLEST_INVERSE_FLATTENING:
            raise IsoscaleError(
                "The inverse flattening must be 0 (a sphere) or at least {limit}, not {value}.",
                limit=SMALLEST_INVERSE_FLATTENING,
                value=self.inverse_flattening,
            )

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    def prime_vertical_radius(self, latitude: Numbers) -> Floats:
        """Return ν, the radius of curvature across the meridian."""
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * np.sin(latitude) ** 2)

    def meridian_radius(self, latitude: Numbers) -> Floats:
        """Return ρ, the radius of curvature along the meridian."""
        return self.prime_vertical_radius(latitude) ** 3 * (1 - self.eccentricity_squared) / self.semimajor_axis**2

    def parallel_radius(self, latitude: Numbers) -> Floats:
        """Return ν cos φ, the distance from the axis."""
        return self.semimajor_axis / np.sqrt(1 + (1 - self.eccentricity_squared) * np.tan(latitude) ** 2)

    def gaussian_radius(self, latitude: Numbers) -> Floats:
        """Return √(νρ), the mean radius of curvature."""
        return self.semiminor_axis / (1 - self.eccentricity_squared * np.sin(latitude) ** 2)

    def height_factor(self, latitude: Numbers, height: Numbers) -> Floats:
        """Return ellipsoid length over ground length at an ellipsoidal height: R / (R + h), R = √(νρ)."""
        radius = self.gaussian_radius(latitude)
        return radius / (radius + height)

    def isometric_latitude(self, latitude: Numbers) -> Floats:
        """Return ψ = asinh(tan φ) − e·artanh(e sin φ). It is finite, about ±38, at the poles."""
        tangent = np.tan(latitude)
        sine = tangent / np.sqrt(1 + tangent * tangent)
        return np.arcsinh(tangent) - self.eccentricity * np.arctanh(self.eccentricity * sine)

    def latitude_from_isometric(self, isometric: Numbers) -> Floats:
        """Return φ for ψ, to 1e-15 rad on the Earth."""
        tangent = np.sinh(np.clip(isometric, -40, 40))
        cosine_squared = 1 / (1 + tangent * tangent)
        twice_cosine = 4 * cosine_squared - 2
        current, previous = self._latitude_series[-1], 0.0
        for coefficient in self._latitude_series[-2::-1]:  # Clenshaw's sum of the sines
            current, previous = twice_cosine * current + (coefficient - previous), current
        return np.arctan(tangent) + 2 * tangent * cosine_squared * current

    def series(self, table: tuple[tuple[float, ...], ...]) -> Floats:
        """Evaluate each row of coefficients of n¹, n², …, where n is the third flattening."""
        return np.array(table) @ self.third_flattening ** np.arange(1, len(table[0]) + 1)

    @cached_property
    def _latitude_series(self) -> Floats:
        return self.series(_GEODETIC_FROM_CONFORMAL)


GRS80 = Ellipsoid(6378137.0, 298.257222101)
WGS84 = Ellipsoid(6378137.0, 298.257223563)
INTERNATIONAL_1924 = Ellipsoid(6378388.0, 297.0)
