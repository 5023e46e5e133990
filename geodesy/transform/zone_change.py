"""From one grid straight to another: the shortest polynomial that stands in for the route through latitude.

Points are x + iy on each grid's own axes and in its own unit, so that the formula is printed as it is used.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..arrays import Complexes
from ..crs.pipeline import Operation
from ..crs.steps import step_operations
from ..errors import IsoscaleError
from ..levels import round_up
from ..projections.guard import Guard
from .identities import ExactMap, PowerMap
from .plane import PlanePolynomial, PlaneTerms, lattice

#: Gives NaN where either grid ends.
ZoneRoute = Callable[[Complexes], Complexes]

#: Coefficients are rounded to so many decimals of the target's unit before their error is measured.
DECIMALS = 6
#: Metres. Beyond its extent, a pipeline serves as far as it stays within this, or within twice its stated error.
_LARGEST_MISS = 0.01
# The complex polynomials, and then the real ones, which are longer but can also shear.
_FORMS = [*((degree, True) for degree in range(1, 15)), *((degree, False) for degree in range(1, 10))]
# Chebyshev's nodes crowd at the edges, which brings least squares close to the least maximum.
_STEPS = np.cos(np.linspace(0, np.pi, 33))
_NODES = (_STEPS + 1j * _STEPS[:, None]).ravel()
_MARGINS = np.geomspace(0.002, 30, 25)


@dataclass(frozen=True)
class FittedChange:
    polynomial: PlanePolynomial
    #: The rectangle that it was fitted over, and its largest error there in metres.
    core: Guard
    miss: float

    def __call__(self, points: Complexes) -> Complexes:
        return self.polynomial(points)

    @property
    def is_reversible(self) -> bool:
        return self.polynomial.serves(self.core)

    def operations(self, route: ZoneRoute, metres_per_unit: float) -> list[Operation]:
        """Return the steps for PROJ. They refuse points so far outside the extent that the polynomial fails."""
        size, limit = max(self.core.half_length, self.core.half_width), max(_LARGEST_MISS, 2 * self.miss)
        guard, *wider = (self.core.grown(*[margin * size] * 4) for margin in _MARGINS.tolist())
        for candidate in wider:
            points = lattice(candidate)
            if not (abs(self(points) - route(points)) * metres_per_unit <= limit).all():
                break
            guard = candidate
        steps = self.polynomial.operations(guard)
        return steps if self.polynomial.terms.degree > 1 else [*step_operations(guard), *steps]


def fit_change(route: ZoneRoute, extent: Complexes, accuracy: float, metres_per_unit: float) -> FittedChange:
    """Return the first form within ``accuracy`` metres over the box of ``extent``, or else the first near the best.

    ``metres_per_unit`` is the target's.
    """
    low, high = complex(extent.real.min(), extent.imag.min()), complex(extent.real.max(), extent.imag.max())
    core, tried = Guard((low + high) / 2, (high - low).real / 2, (high - low).imag / 2), []
    for fit in _fits(route, core, metres_per_unit):
        if fit.miss <= accuracy:
            return fit
        tried.append(fit)
    best = min(fit.miss for fit in tried)
    return next(fit for fit in tried if fit.miss <= 1.5 * best)


def _fits(route: ZoneRoute, core: Guard, metres_per_unit: float) -> Iterator[FittedChange]:
    nodes = core.centre + _NODES.real * core.half_length + 1j * _NODES.imag * core.half_width
    points = np.concatenate([nodes, lattice(core)])
    images = route(points)
    is_known = np.isfinite(images)
    if is_known.mean() < 0.5:
        raise IsoscaleError("Most of the extent lies beyond the valid range of a grid. Give a smaller one.")
    points, images = points[is_known], images[is_known]
    radius = round_up(math.hypot(core.half_length, core.half_width))
    digits = 2 - math.floor(math.log10(radius))
    centre = complex(round(core.centre.real, digits), round(core.centre.imag, digits))

    def fitted(terms: PlaneTerms) -> PlanePolynomial:
        design = terms.values(terms.reduced(points)).astype(complex)
        solution = np.linalg.lstsq(design, images - images.mean(), rcond=1e-10)[0]
        solution[0] += images.mean()
        return PlanePolynomial(terms, tuple(map(complex, np.round(solution, DECIMALS).flat)))

    x_axis, y_axis = fitted(PlaneTerms(1, False, centre, radius)).axes
    for degree, is_conformal in _FORMS:
        polynomial = fitted(PlaneTerms(degree, is_conformal, centre, radius, (x_axis.conjugate() * y_axis).imag < 0))
        yield FittedChange(polynomial, core, float(abs(polynomial(points) - images).max()) * metres_per_unit)


def in_units(law: ExactMap, source: float, target: float) -> ExactMap:
    """Return an exact map between metres as one between units of so many metres."""
    if isinstance(law, PowerMap):
        return replace(
            law,
            source_apex=law.source_apex / source,
            radius=law.radius / source,
            factor=law.factor / target,
            target_apex=law.target_apex / target,
        )
    return replace(
        law,
        origin=law.origin / source,
        image=law.image / target,
        slope=law.slope * source / target,
        bend=law.bend * source,
    )
