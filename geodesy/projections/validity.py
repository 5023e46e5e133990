"""How far a polynomial or a free-form projection may be used: where it is one-to-one and PROJ can invert it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..errors import IsoscaleError
from .base import Base
from .free_form import FreeForm
from .gauss_schreiber import GaussSchreiber
from .guard import Guard, Quadrangle
from .polynomial import ComplexPolynomial
from .proj_horner import inverts_complex
from .projection import Projection

# Growth stops here, in radii of the ellipsoid: no base is of use further out.
_WIDEST = 1.5
_HALVINGS = 4
_LEAST_ADVANCE = 0.1
# Of PROJ's iteration, for the 64 points a side of a guard's outline.
_SPARE_STEPS = 3


def is_one_to_one(polynomial: ComplexPolynomial, guard: Guard) -> bool:
    """Prove that the polynomial does not fold in the rectangle.

    On a convex domain it is enough that the derivative stays in a half-plane (Noshiro and Warschawski),
    and its argument has its extremes on the edge.
    """
    slope = polynomial.slope(guard.outline())
    turns = np.angle(np.roll(slope, -1) / slope)
    return bool(abs(turns).max() < 1 and np.ptp(np.r_[0, np.cumsum(turns)]) < 0.95 * math.pi)


def never_folds(step: FreeForm, limits: Quadrangle) -> bool:
    """Prove that the free-form step is one-to-one in the convex hull of the quadrangle.

    There it is enough that every short step keeps an acute angle with its image. The polynomial's derivative has its
    least real part on the hull's edge. A pole takes off at most |s|/ρ, times 2 in its disc and 1/|u|² outside.
    """
    poles, rates = np.array(step.poles) / step.disc_radius, abs(np.array(step.strengths)) / step.disc_radius
    # A point is no nearer to a pole than half-way from its own nearest one.
    half_way = abs(poles - poles[:, None]) / 2
    of_poles = (np.where(half_way < 1, 2, 1 / np.maximum(half_way, 1) ** 2) @ rates).max()
    ring = limits.outline()
    chords = ring[::8] + (ring[::8, None] - ring[::8]) * np.linspace(0, 0.5, 9)[:, None, None]
    return bool(step.polynomial.slope(np.r_[ring, chords.ravel()]).real.min() - of_poles > _LEAST_ADVANCE)


def base_covers(base: Base, guard: Guard) -> bool:
    """Tell whether the rectangle is clear of the base's cuts, so that each point in it is one place on Earth."""
    if abs(base.origin_latitude) == 90:
        return True
    longitude = base.invert(guard.outline()).real
    limit = math.radians(89 if isinstance(base, GaussSchreiber) else 179)
    return bool(abs(longitude).max() < limit and abs(np.diff(longitude)).max() < math.pi)


def serves(base: Base, polynomial: ComplexPolynomial, guard: Guard) -> bool:
    with np.errstate(all="ignore"):
        return (
            is_one_to_one(polynomial, guard)
            and inverts_complex(
                polynomial.coefficients, polynomial.reduced(guard.outline()), polynomial.radius, _SPARE_STEPS
            )
            and base_covers(base, guard)
        )


def widest_guard(base: Base, polynomial: ComplexPolynomial, core: Guard) -> Guard:
    """Return the widest valid rectangle that holds ``core``, or refuse if even that is not valid."""
    if not serves(base, polynomial, core):
        raise IsoscaleError(
            "The projection folds over the area, or PROJ cannot invert it there. "
            "Use a lower order or a smaller area, or check the coefficients."
        )
    return _grown(base, polynomial, core)


def guarded(base: Base, polynomial: ComplexPolynomial, guard: Guard) -> Projection:
    """Return the projection behind a guard, with a range for PROJ that admits all that the guard does."""
    ring = guard.outline()
    both = np.r_[polynomial.reduced(ring), (polynomial(ring) - polynomial.coefficients[0]) / polynomial.radius]
    reach = float(f"{1.02 * max(abs(both.real).max(), abs(both.imag).max()):.3g}")
    return Projection(base, (guard, replace(polynomial, reach=reach)))


def _grown(base: Base, polynomial: ComplexPolynomial, core: Guard) -> Guard:
    """Grow all four sides together as far as is valid, then each further on its own."""
    limit = _WIDEST * base.ellipsoid.semimajor_axis - core.half_length
    margin = min(core.half_length / 16, limit)
    margins = np.zeros(4)
    while 0 < margin <= limit and serves(base, polynomial, core.grown(*[margin] * 4)):
        margins[:] = margin
        margin *= 2
    step = margin / 4
    for _ in range(_HALVINGS):
        for sides in (np.ones(4), *np.eye(4)):
            wider = margins + step * sides
            if wider.max() <= limit and serves(base, polynomial, core.grown(*wider.tolist())):
                margins = wider
        step /= 2
    return core.grown(*margins.tolist())
