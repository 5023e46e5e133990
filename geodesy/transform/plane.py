"""A polynomial from one grid to another, conformal or not, and the PROJ steps that apply it.

Source points are x + iy in whatever unit they come; the result is x + iy on the target's axes, in metres.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Complexes, Floats, as_complex
from ..crs.pipeline import Operation
from ..crs.steps import complex_terms, horner_operation, step_operations
from ..errors import IsoscaleError
from ..projections.guard import Guard
from ..projections.polynomial import horner
from ..projections.proj_horner import inverts_complex, iteration_finds

#: Metres. No grid serves further than this beyond its points.
_WIDEST_MARGIN = 3e6
_SQUARE = np.linspace(-1, 1, 25) + 1j * np.linspace(-1, 1, 25)[:, None]
# Of PROJ's iteration, for so few points a side.
_SPARE_STEPS = 5


def powers(degree: int) -> list[tuple[int, int]]:
    """Return the exponents of u and v in a real polynomial, lowest degree first."""
    return [(total - second, second) for total in range(degree + 1) for second in range(total + 1)]


def term_count(degree: int, is_conformal: bool) -> int:
    """Return the number of complex coefficients, which is also the least number of points."""
    return degree + 1 if is_conformal else (degree + 1) * (degree + 2) // 2


def affine_operation(offset: complex, x_axis: complex, y_axis: complex) -> Operation:
    """Return the step that takes x + iy to offset + x·x_axis + y·y_axis."""
    return Operation.of(
        "affine", xoff=offset.real, yoff=offset.imag, s11=x_axis.real, s12=y_axis.real, s21=x_axis.imag, s22=y_axis.imag
    )


@dataclass(frozen=True)
class PlaneTerms:
    """Powers of t = u + iv = (z − centre) / radius: tᵏ if conformal, else uⁱvʲ. ``is_mirrored`` negates v."""

    degree: int
    is_conformal: bool
    centre: complex
    radius: float
    is_mirrored: bool = False

    def reduced(self, source: Complexes) -> Complexes:
        reduced = (np.asarray(source, complex) - self.centre) / self.radius
        return reduced.conj() if self.is_mirrored else reduced

    def values(self, reduced: Complexes) -> Complexes | Floats:
        """Return a row of terms for each point of a flat array."""
        if self.is_conformal:
            return np.vander(reduced, self.degree + 1, increasing=True)
        u, v = (np.vander(part, self.degree + 1, increasing=True) for part in (reduced.real, reduced.imag))
        first, second = np.transpose(powers(self.degree))
        return u[:, first] * v[:, second]


@dataclass(frozen=True)
class PlanePolynomial:
    """The sum of the terms, each times its coefficient."""

    terms: PlaneTerms
    coefficients: tuple[complex, ...]

    def __call__(self, source: Complexes) -> Complexes:
        return self._sum(self.coefficients, self.terms.reduced(source))

    def _sum(self, coefficients: Sequence[complex], reduced: Complexes) -> Complexes:
        if self.terms.is_conformal:
            return horner(coefficients, reduced)
        table = np.zeros((self.terms.degree + 1,) * 2, complex)
        table[tuple(np.transpose(powers(self.terms.degree)))] = coefficients
        return np.asarray(np.polynomial.polynomial.polyval2d(reduced.real, reduced.imag, table), complex)

    @property
    def axes(self) -> tuple[complex, complex]:
        """The images of a unit of u and of v, at the centre."""
        first = self.coefficients[1]
        return first, (1j * first if self.terms.is_conformal else self.coefficients[2])

    @property
    def slope(self) -> complex:
        """At the centre: metres per source unit, times the anticlockwise turn as a unit complex number."""
        return (self.axes[0] - 1j * self.axes[1]) / (2 * self.terms.radius)

    @cached_property
    def _near_identity(self) -> list[complex]:
        """The coefficients once the affine part is taken out, so that PROJ's range test suits both directions."""
        (first, second), higher = self.axes, np.array(self.coefficients[2 if self.terms.is_conformal else 3 :])
        if self.terms.is_conformal:
            return [0, 1, *(higher / first)]
        area = (first.conjugate() * second).imag
        return [0, 1, 1j, *(((higher.conj() * second).imag + 1j * (first.conjugate() * higher).imag) / area)]

    def serves(self, guard: Guard) -> bool:
        """Tell whether the map is one-to-one over a rectangle of the source, and PROJ can invert it there.

        On a convex domain it is enough that ∂/∂t, which is 1 at the centre, keeps a real part above |∂/∂t̄|.
        """
        if not (self.axes[0].conjugate() * self.axes[1]).imag > 0:
            return False
        reduced, step = self.terms.reduced(lattice(guard)), 1e-6
        with np.errstate(all="ignore"):
            mapped = self._sum(self._near_identity, reduced)
            along, across = ((self._sum(self._near_identity, reduced + step * way) - mapped) / step for way in (1, 1j))
            return bool(((along - 1j * across).real > abs(along + 1j * across) + 0.2).all()) and self._comes_back(
                reduced, mapped
            )

    def _comes_back(self, reduced: Complexes, mapped: Complexes) -> bool:
        """Follow the fixed-point iteration of PROJ's ``horner``, which writes the map as a matrix times t."""
        if self.terms.is_conformal:
            return inverts_complex(self._near_identity, reduced, self._size, _SPARE_STEPS)

        def step(guess: Complexes) -> Complexes:
            (a, b), (d, c) = self._split(guess.real, guess.imag, False), self._split(guess.imag, guess.real, True)
            return as_complex(d * mapped.real - b * mapped.imag, a * mapped.imag - c * mapped.real) / (a * d - b * c)

        return iteration_finds(reduced, step, self._size, _SPARE_STEPS)

    def _split(self, own: Floats, other: Floats, is_second: bool) -> tuple[Floats, Floats]:
        """Return what multiplies a coordinate's own variable in its sum, and what multiplies the other."""
        table, series = self._real_table(is_second), np.polynomial.polynomial
        return series.polyval(own, table[1:, 0]), series.polyval2d(own, other, table[:, 1:])

    def _real_table(self, is_second: bool) -> Floats:
        """Return one coordinate's coefficients, by the power of its own variable and then of the other."""
        table = np.zeros((self.terms.degree + 1,) * 2, complex)
        table[tuple(np.transpose(powers(self.terms.degree)))] = self._near_identity
        return table.imag.T if is_second else table.real

    @property
    def _size(self) -> float:
        """Metres per unit of t."""
        return max(map(abs, self.axes))

    def widest(self, core: Guard) -> Guard:
        """Return as wide a rectangle round ``core`` as the map serves."""
        limit = _WIDEST_MARGIN / abs(self.slope)
        margins, least = np.zeros(4), core.half_width / 50 + core.half_length / 1000
        for sides in (np.ones(4), np.array([1, 1, 0, 0]), np.array([0, 0, 1, 1])):
            step = max(least, margins.min() / 4)
            while (wider := margins + step * sides).max() <= limit and self.serves(core.grown(*wider.tolist())):
                margins, step = wider, 1.5 * step
        return core.grown(*margins.tolist())

    def operations(self, guard: Guard, unit: float = 1.0) -> list[Operation]:
        """Return the steps to target coordinates in units of so many metres. Above degree 1 they refuse points
        outside ``guard``."""
        terms = self.terms
        offset, first, second = (value / unit for value in (self.coefficients[0], *self.axes))
        side = -1j if terms.is_mirrored else 1j
        if terms.degree == 1:
            x_axis, y_axis = first / terms.radius, second / terms.radius * side.imag
            return [affine_operation(offset - terms.centre.real * x_axis - terms.centre.imag * y_axis, x_axis, y_axis)]
        reduced = terms.reduced(lattice(guard))
        reach = 1.1 * max(abs(reduced).max(), abs(self._sum(self._near_identity, reduced)).max())
        series = horner_operation(terms.degree, float(f"{reach:.3g}"), self._size, **self._horner_coefficients())
        frame = affine_operation(terms.centre, complex(terms.radius), terms.radius * side)
        return [*step_operations(guard), frame.inverted(), series, affine_operation(offset, first, second)]

    def pipeline_steps(self, core: Guard, unit: float = 1.0) -> list[Operation]:
        """Return the steps as they are handed out: a similarity by its usual name, others as wide as they serve."""
        terms = self.terms
        if terms.degree == 1 and terms.is_conformal and not terms.is_mirrored:
            return [self.helmert_operation(unit)]
        return self.operations(self.widest(core) if terms.degree > 1 else core, unit)

    def _horner_coefficients(self) -> dict[str, list[float]]:
        if self.terms.is_conformal:
            return {"fwd_c": complex_terms(self._near_identity)}
        size = self.terms.degree + 1
        return {
            key: [self._real_table(key == "fwd_v")[own, other] for other in range(size) for own in range(size - other)]
            for key in ("fwd_u", "fwd_v")
        }

    def helmert_operation(self, unit: float = 1.0) -> Operation:
        """Return a similarity as PROJ's plane ``helmert``: θ is clockwise, in arc-seconds, and s is a ratio."""
        offset, slope = complex(self(np.array(0j))) / unit, self.slope / unit
        theta = -3600 * math.degrees(cmath.phase(slope))
        return Operation.of("helmert", x=offset.real, y=offset.imag, s=abs(slope), theta=theta)


def lattice(guard: Guard) -> Complexes:
    """Return points all over a rectangle, up to a hair inside its edge."""
    square = _SQUARE.ravel() * (1 - 1e-9)
    return guard.centre + guard.axis * (square.real * guard.half_length + 1j * square.imag * guard.half_width)


def published_polynomial(
    values: Sequence[float],
    source_origin: complex,
    target_origin: complex,
    source_scaling: float = 1e-5,
    target_scaling: float = 1.0,
    unit: float = 1.0,
) -> PlanePolynomial:
    """Return EPSG's complex polynomial of degree 3 (method 9652) or 4 (9653), for its A1, A2, ….

    z′ = z − source_origin + target_origin + Σ (A₂ₖ₋₁ + iA₂ₖ)·(source_scaling·(z − source_origin))ᵏ / target_scaling,
    all in a unit of ``unit`` metres.
    """
    if len(values) not in (6, 8):
        raise IsoscaleError(
            "{count} coefficients are given. EPSG method 9652 has A1 to A6, and method 9653 has A1 to A8.",
            count=len(values),
        )
    if not (source_scaling > 0 and target_scaling > 0):
        raise IsoscaleError("The scaling factors must be more than zero. They are usually 0.00001 and 1.")
    series = [complex(*pair) / target_scaling for pair in zip(values[::2], values[1::2])]
    coefficients = (target_origin, series[0] + 1 / source_scaling, *series[1:])
    terms = PlaneTerms(len(series), True, source_origin, 1 / source_scaling)
    return PlanePolynomial(terms, tuple(unit * value for value in coefficients))
