"""An affine map between two grids, each in its own unit, and the forms in which people state one."""

from __future__ import annotations

import cmath
import math
import re
from dataclasses import dataclass

import numpy as np

from ..errors import IsoscaleError
from ..values import parse_values
from .plane import PlanePolynomial, PlaneTerms

#: Those of EPSG method 9624, in its order: X = A0 + A1·x + A2·y and Y = B0 + B1·x + B2·y.
AFFINE_NAMES = ("A0", "A1", "A2", "B0", "B1", "B2")
# No two units of length are further apart.
_LARGEST_SCALE = 1e7


@dataclass(frozen=True)
class Affine:
    """Takes x + iy to offset + x·x_axis + y·y_axis."""

    offset: complex
    x_axis: complex
    y_axis: complex

    @classmethod
    def about(cls, source: complex, target: complex, scale: float, clockwise: float) -> Affine:
        """Return the similarity that takes one point to another, and turns by so many degrees about it."""
        slope = cmath.rect(scale, -math.radians(clockwise))
        return cls(target - slope * source, slope, 1j * slope)

    @classmethod
    def from_text(cls, text: str) -> Affine:
        """Read the six numbers in EPSG's order, or in any order if each has its name, as in ``A0=12.5``."""
        values = parse_values(text)
        names = [name.upper() for name in re.findall(r"\b([A-Za-z]\d+)\s*[=:]", text)] or list(AFFINE_NAMES)
        if len(values) != 6 or sorted(names) != list(AFFINE_NAMES):
            raise IsoscaleError(
                "An affine transformation has six numbers. Give them in the order A0, A1, A2, B0, B1, B2, or each with "
                "its name, as in A0=12.5."
            )
        a0, a1, a2, b0, b1, b2 = (values[names.index(name)] for name in AFFINE_NAMES)
        affine = cls(complex(a0, b0), complex(a1, b1), complex(a2, b2))
        if not abs(affine.area_scale) > 0.1 * max(abs(affine.x_axis), abs(affine.y_axis)) ** 2:
            raise IsoscaleError(
                "These six numbers flatten the grid. Check their order: A0, A1, A2, B0, B1, B2, where A0 and B0 are "
                "the shifts."
            )
        return affine

    @classmethod
    def of_polynomial(cls, polynomial: PlanePolynomial, unit: float) -> Affine:
        """Take a polynomial of degree 1, with its result in units of so many metres."""
        terms = polynomial.terms
        x_axis, y_axis = (axis / (terms.radius * unit) for axis in polynomial.axes)
        return cls(complex(polynomial(np.array(0j))) / unit, x_axis, -y_axis if terms.is_mirrored else y_axis)

    def __post_init__(self) -> None:
        sizes = abs(self.x_axis), abs(self.y_axis)
        if not (1 / _LARGEST_SCALE**2 < max(sizes) < _LARGEST_SCALE**2 and abs(self.offset) < _LARGEST_SCALE**3):
            raise IsoscaleError("The scale or the shift is beyond any grid's. Check the numbers.")

    def __call__(self, point: complex) -> complex:
        return self.offset + point.real * self.x_axis + point.imag * self.y_axis

    @property
    def numbers(self) -> tuple[float, ...]:
        """In the order of ``AFFINE_NAMES``."""
        parts = (self.offset, self.x_axis, self.y_axis)
        return (*(part.real for part in parts), *(part.imag for part in parts))

    @property
    def area_scale(self) -> float:
        """Negative for a mirror image."""
        return (self.x_axis.conjugate() * self.y_axis).imag

    @property
    def scale(self) -> float:
        """The mean over directions."""
        return math.sqrt(abs(self.area_scale))

    @property
    def is_similarity(self) -> bool:
        return abs(self.y_axis / self.x_axis - 1j) < 1e-14

    def inverted(self) -> Affine:
        x_axis = complex(self.y_axis.imag, -self.x_axis.imag) / self.area_scale
        y_axis = complex(-self.y_axis.real, self.x_axis.real) / self.area_scale
        return Affine(-(self.offset.real * x_axis + self.offset.imag * y_axis), x_axis, y_axis)

    def polynomial(self, unit: float) -> PlanePolynomial:
        """Return the map with its result in metres, given the metres in the target's unit."""
        coefficients = (self.offset, self.x_axis) if self.is_similarity else (self.offset, self.x_axis, self.y_axis)
        return PlanePolynomial(PlaneTerms(1, self.is_similarity, 0j, 1.0), tuple(unit * part for part in coefficients))
