"""Reilly's, Laborde's, Ansermet's and Snyder's projections, from and to their published parameters.

Angles are degrees, longitudes from Greenwich, lengths metres. ``false_origin`` is easting + i·northing, and
``convergence`` is γ at the origin.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError, Notice
from .base import Base
from .formulas import natural_origin
from .gauss_schreiber import GaussSchreiber
from .guard import Guard
from .hotine import Hotine
from .lambert import Lambert
from .mercator import Mercator
from .polynomial import ComplexPolynomial, swap_axes
from .projection import Projection
from .stereographic import ObliqueStereographic, PolarStereographic, SnyderStereographic, stereographic
from .transverse_mercator import TransverseMercator
from .validity import guarded, serves, widest_guard

#: Metres. Polynomials take and give coordinates in this unit, which keeps their coefficients readable.
MEGAMETRE = 1e6
# A published projection must at least serve this far from its origin, in metres.
_LEAST_REACH = 1000.0


class PublishedMethod(IntEnum):
    REILLY = 0
    LABORDE = 1
    LABORDE_CUBIC = 2
    ANSERMET = 3
    STEREOGRAPHIC_POLYNOMIAL = 4
    SNYDER = 5
    TRANSVERSE_MERCATOR = 6
    LAMBERT = 7
    HOTINE = 8
    STEREOGRAPHIC = 9

    @property
    def is_polynomial(self) -> bool:
        """Whether it is given by a list of coefficients."""
        return self in _WITH_POLYNOMIAL.values()

    @property
    def label(self) -> Notice:
        return _LABELS[self]


_LABELS = (
    Notice("Polynomial (Reilly)"),
    Notice("Laborde, by azimuth"),
    Notice("Laborde, general cubic"),
    Notice("Cubic (Ansermet)"),
    Notice("Polynomial on the stereographic (Gauss's sphere, or polar)"),
    Notice("Polynomial on Snyder's stereographic (Alaska, GS50)"),
    Notice("Transverse Mercator"),
    Notice("Lambert, one standard parallel"),
    Notice("Oblique Mercator (Hotine), false origin at the centre"),
    Notice("Stereographic (Gauss's sphere, or polar)"),
)
_ALONE: dict[type[Base], PublishedMethod] = {
    TransverseMercator: PublishedMethod.TRANSVERSE_MERCATOR,
    Lambert: PublishedMethod.LAMBERT,
    Hotine: PublishedMethod.HOTINE,
    ObliqueStereographic: PublishedMethod.STEREOGRAPHIC,
    PolarStereographic: PublishedMethod.STEREOGRAPHIC,
}
_WITH_POLYNOMIAL: dict[type[Base], PublishedMethod] = {
    Mercator: PublishedMethod.REILLY,
    ObliqueStereographic: PublishedMethod.STEREOGRAPHIC_POLYNOMIAL,
    PolarStereographic: PublishedMethod.STEREOGRAPHIC_POLYNOMIAL,
    SnyderStereographic: PublishedMethod.SNYDER,
}


def published_method(projection: Projection, laborde_azimuth: float | None = None) -> PublishedMethod | None:
    """Return the method whose parameters state the projection, if there is one."""
    base, steps = projection.base, [step for step in projection.steps if not isinstance(step, Guard)]
    if not steps:
        return _ALONE.get(type(base))
    step = steps[0]
    if len(steps) > 1 or not isinstance(step, ComplexPolynomial):
        return None
    if laborde_azimuth is not None:
        return PublishedMethod.LABORDE
    method, offset = _WITH_POLYNOMIAL.get(type(base)), step.centre - natural_origin(base)
    if method is PublishedMethod.STEREOGRAPHIC_POLYNOMIAL and not offset and _is_cubic(step):
        return PublishedMethod.ANSERMET
    is_centred = not offset or (isinstance(base, PolarStereographic) and not offset.real)
    return method if is_centred and base.scale_factor == 1 else None


def _is_cubic(polynomial: ComplexPolynomial) -> bool:
    """Tell whether it is w + C·w³, only turned and moved."""
    if polynomial.order != 3 or polynomial.coefficients[2]:
        return False
    return math.isclose(abs(polynomial.coefficients[1]), polynomial.radius, rel_tol=1e-14)


def centred_mercator(ellipsoid: Ellipsoid, longitude: float, latitude: float) -> Mercator:
    """Return the Mercator that is true to scale at a point and has it at (0, 0)."""
    base = Mercator(ellipsoid, longitude, latitude)
    return replace(base, false_northing=-base.radius * base.origin_isometric)


def polynomial_projection(base: Base, polynomial: ComplexPolynomial, guard: Guard | None = None) -> Projection:
    """Return the base followed by the polynomial: valid in the guard, or else as far round its centre as it can be."""
    if guard is None:
        guard = widest_guard(base, polynomial, Guard(polynomial.centre, _LEAST_REACH, _LEAST_REACH))
    elif not (guard.contains(np.array(polynomial.centre)) and serves(base, polynomial, guard)):
        raise IsoscaleError(
            "The valid range does not fit this projection: it misses the origin, or the projection folds in it. "
            "Check the numbers, or clear the valid range."
        )
    return guarded(base, polynomial, guard)


def series_polynomial(
    base: Base, coefficients: Sequence[complex], false_origin: complex, northing_first: bool, centre: complex = 0j
) -> ComplexPolynomial:
    """Return a·Σ B_k·w^k, from k = 1, where w is the base's own variable from ``centre``, which is in metres."""
    ours = swap_axes((0, *coefficients))[1:] if northing_first else coefficients
    ratio = MEGAMETRE / _unit_length(base)
    terms = [base.ellipsoid.semimajor_axis * value * ratio**power for power, value in enumerate(ours, 1)]
    return ComplexPolynomial((false_origin, *terms), centre, MEGAMETRE)


def series_coefficients(base: Base, polynomial: ComplexPolynomial, northing_first: bool) -> tuple[complex, ...]:
    """Return the B_k that ``series_polynomial`` takes."""
    ratio, axis = _unit_length(base) / polynomial.radius, base.ellipsoid.semimajor_axis
    ours = tuple(value * ratio**power / axis for power, value in enumerate(polynomial.coefficients))
    return (swap_axes(ours) if northing_first else ours)[1:]


def _unit_length(base: Base) -> float:
    """Return the base's metres for a unit of a published series' variable: a radian, or the radius of a sphere."""
    if isinstance(base, Mercator):
        return base.radius
    return base.sphere.radius if isinstance(base, SnyderStereographic) else base.ellipsoid.semimajor_axis


def reilly(
    ellipsoid: Ellipsoid,
    longitude: float,
    latitude: float,
    coefficients: Sequence[complex],
    false_origin: complex = 0j,
    northing_first: bool = True,
) -> Projection:
    """Return N + iE = a·Σ B_k (Δψ + iΔλ)^k, from k = 1; or E + iN = a·Σ B_k (Δλ + iΔψ)^k."""
    base = centred_mercator(ellipsoid, longitude, latitude)
    return polynomial_projection(base, series_polynomial(base, coefficients, false_origin, northing_first))


def cubic_polynomial(cubic: complex, false_origin: complex = 0j, convergence: float = 0.0) -> ComplexPolynomial:
    """Return w + C·w³, with C in m⁻², turned and moved."""
    unit = MEGAMETRE * cmath.exp(1j * math.radians(convergence))
    return ComplexPolynomial((false_origin, unit, 0, unit * cubic * MEGAMETRE**2), radius=MEGAMETRE)


def laborde_coefficient(base: Base, azimuth: float) -> complex:
    """Return the C of w + C·w³ that moves the line of constant scale from the meridian to ``azimuth``."""
    radius = base.scale_factor * float(base.ellipsoid.gaussian_radius(math.radians(base.origin_latitude)))
    return (cmath.exp(2j * math.radians(azimuth)) - 1) / (12 * radius**2)


def laborde(
    ellipsoid: Ellipsoid,
    longitude: float,
    latitude: float,
    azimuth: float,
    scale_factor: float = 1.0,
    false_origin: complex = 0j,
) -> Projection:
    """Return Laborde's oblique Mercator (EPSG method 9813), exactly rather than by PROJ's truncated series."""
    base = GaussSchreiber(ellipsoid, longitude, latitude, scale_factor)
    return polynomial_projection(base, cubic_polynomial(laborde_coefficient(base, azimuth), false_origin))


def laborde_general(
    ellipsoid: Ellipsoid,
    longitude: float,
    latitude: float,
    cubic: complex,
    scale_factor: float = 1.0,
    false_origin: complex = 0j,
) -> Projection:
    """Return Laborde's general solution z = w + C·w³: w is the Gauss-Schreiber E + iN, and C is in m⁻²."""
    base = GaussSchreiber(ellipsoid, longitude, latitude, scale_factor)
    return polynomial_projection(base, cubic_polynomial(cubic, false_origin))


def ansermet(
    ellipsoid: Ellipsoid,
    longitude: float,
    latitude: float,
    a: float,
    b: float,
    scale_factor: float = 1.0,
    false_origin: complex = 0j,
) -> Projection:
    """Return z = w + (A − iB)·w³/3: w is the oblique stereographic E + iN, scaled, and A and B are in m⁻²."""
    base = stereographic(ellipsoid, longitude, latitude, scale_factor)
    return polynomial_projection(base, cubic_polynomial(complex(a, -b) / 3, false_origin))
