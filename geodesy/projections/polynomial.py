"""The complex polynomial, a conformal map of the plane."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Complexes
from ..errors import IsoscaleError
from .base import Jet
from .newton import solve

MAX_ORDER = 20


def horner(coefficients: Sequence[complex] | Complexes, points: Complexes) -> Complexes:
    """Return Σ c_k·points^k."""
    if len(coefficients) < 2:
        return np.full(np.shape(points), sum(coefficients), complex)
    total = points * complex(coefficients[-1])
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= points
    total += coefficients[0]
    return total


def swap_axes(coefficients: Sequence[complex]) -> tuple[complex, ...]:
    """Convert coefficients, constant first, between the conventions E + iN and N + iE. It is its own inverse."""
    quarter_turns = (1j, 1, -1j, -1)
    return tuple(quarter_turns[power % 4] * complex(value).conjugate() for power, value in enumerate(coefficients))


@dataclass(frozen=True)
class ComplexPolynomial:
    """z = Σ c_k·t^k with t = (w − centre) / radius, constant term first; w and z are E + iN in metres.

    ``reach`` is the half-width, in radii, of the square in which PROJ accepts t and (z − c_0) / radius.

    >>> complex(ComplexPolynomial((100, 1000, 1j), radius=1000)(np.array(2000j)))
    (100+1996j)
    """

    coefficients: tuple[complex, ...]
    centre: complex = 0j
    radius: float = 1.0
    reach: float = 1e9

    def __post_init__(self) -> None:
        object.__setattr__(self, "coefficients", tuple(complex(value) for value in self.coefficients))
        if not 1 <= self.order <= MAX_ORDER:
            raise IsoscaleError(
                "A polynomial's order must be from 1 to {limit}, not {order}.", limit=MAX_ORDER, order=self.order
            )
        if not all(map(cmath.isfinite, (*self.coefficients, self.centre))) or not 0 < self.radius < math.inf:
            raise IsoscaleError("Every coefficient of a polynomial must be a finite number.")
        if self.coefficients[1] == 0:
            raise IsoscaleError("The coefficient of the first power cannot be zero: the map would fold at its origin.")

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1

    @cached_property
    def _first(self) -> Complexes:
        return np.array(self.coefficients[1:]) * np.arange(1, self.order + 1)

    @cached_property
    def _second(self) -> Complexes:
        return self._first[1:] * np.arange(1, self.order)

    def reduced(self, plane: Complexes) -> Complexes:
        """Return t."""
        return (plane - self.centre) * (1 / self.radius)

    def __call__(self, plane: Complexes) -> Complexes:
        return horner(self.coefficients, self.reduced(plane))

    def slope(self, plane: Complexes) -> Complexes:
        """Return σ = dz/dw, whose modulus is the map's scale and whose argument is its anticlockwise rotation."""
        return horner(self._first / self.radius, self.reduced(plane))

    def jet(self, plane: Complexes) -> Jet:
        reduced = self.reduced(plane)
        slope = horner(self._first, reduced)
        bend = horner(self._second, reduced) / slope * (1 / self.radius)
        return Jet(horner(self.coefficients, reduced), slope * (1 / self.radius), bend)

    def invert(self, mapped: Complexes) -> Complexes:
        """Return w for z, to rounding error; NaN where Newton's method finds none."""
        start = (mapped - self.coefficients[0]) * (1 / self.coefficients[1])
        reduced = solve(lambda t: (horner(self.coefficients, t), horner(self._first, t)), mapped, start)
        return reduced * self.radius + self.centre


@dataclass(frozen=True)
class InversePolynomial:
    """A polynomial run backwards, as in the CRS of an old grid that was fitted to a new one."""

    polynomial: ComplexPolynomial

    def __call__(self, plane: Complexes) -> Complexes:
        return self.polynomial.invert(plane)

    def slope(self, plane: Complexes) -> Complexes:
        return 1 / self.polynomial.slope(self(plane))

    def jet(self, plane: Complexes) -> Jet:
        value = self(plane)
        direct = self.polynomial.jet(value)
        return Jet(value, 1 / direct.slope, -direct.bend / direct.slope)

    def invert(self, mapped: Complexes) -> Complexes:
        return self.polynomial(mapped)
