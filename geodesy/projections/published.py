"""Reilly's, Laborde's and Ansermet's projections from their published parameters.

Angles are degrees, longitudes from Greenwich, lengths metres. ``false_origin`` is easting + i·northing, and
``convergence`` is γ at the origin.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

from ..ellipsoid import Ellipsoid
from .base import Base
from .gauss_schreiber import GaussSchreiber
from .guard import Guard
from .mercator import Mercator
from .polynomial import ComplexPolynomial, swap_axes
from .projection import Projection
from .stereographic import ObliqueStereographic
from .validity import guarded, widest_guard

#: Metres. Polynomials take and give coordinates in this unit, which keeps their coefficients readable.
MEGAMETRE = 1e6
# A published projection must at least serve this far from its origin, in metres.
_LEAST_REACH = 1000.0


def centred_mercator(ellipsoid: Ellipsoid, longitude: float, latitude: float) -> Mercator:
    """Return the Mercator that is true to scale at a point and has it at (0, 0)."""
    base = Mercator(ellipsoid, longitude, latitude)
    return replace(base, false_northing=-base.radius * base.origin_isometric)


def polynomial_projection(base: Base, polynomial: ComplexPolynomial) -> Projection:
    """Return the base followed by the polynomial, valid as far round the polynomial's centre as it can be."""
    core = Guard(polynomial.centre, _LEAST_REACH, _LEAST_REACH)
    return guarded(base, polynomial, widest_guard(base, polynomial, core))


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
    ours = swap_axes((0, *coefficients))[1:] if northing_first else coefficients
    ratio = MEGAMETRE / base.radius
    terms = [ellipsoid.semimajor_axis * value * ratio**power for power, value in enumerate(ours, 1)]
    return polynomial_projection(base, ComplexPolynomial((false_origin, *terms), radius=MEGAMETRE))


def cubic_polynomial(cubic: complex, false_origin: complex = 0j, convergence: float = 0.0) -> ComplexPolynomial:
    """Return w + C·w³, with C in m⁻², turned and moved."""
    unit = MEGAMETRE * cmath.exp(1j * math.radians(convergence))
    return ComplexPolynomial((false_origin, unit, 0, unit * cubic * MEGAMETRE**2), radius=MEGAMETRE)


def laborde_coefficient(base: GaussSchreiber, azimuth: float) -> complex:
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
    base = ObliqueStereographic(ellipsoid, longitude, latitude, scale_factor)
    return polynomial_projection(base, cubic_polynomial(complex(a, -b) / 3, false_origin))
