"""The scale errors of a base followed by a complex polynomial, as a model to fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..area.sample import Sample
from ..arrays import PPM, Complexes, Floats
from ..projections.base import Base
from ..projections.guard import Guard
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from ..projections.validity import base_covers
from .linear_step import LinearSolver, ModelTerms
from .placement import GeographicPoint, core_rectangle

#: PROJ inverts z = w·Q(w) by iteration, whose error shrinks by |σ/Q − 1| a step. This rate is fast enough.
CONTRACTION = 0.33
# The rate is kept inside an octagon, which is a set of linear limits.
_OCTAGON = np.exp(-2j * np.pi * np.arange(8) / 8)[:, None]
_RIM_POINTS_PER_SIDE = 48
# 1,000 ppm on the rim weighs as 0.01 ppm in the area. That settles what a corridor or a few points leave open.
_RIM_WEIGHT = 1e-5
# A unit of any parameter changes σ by about this much.
_UNIT = 0.01
_MATCHING_STEPS = 2


@dataclass(frozen=True, eq=False)
class ProjectedSample:
    """A sample and the rim of the core rectangle on one base, in the polynomial's reduced coordinates."""

    sample: Sample
    base: Base
    centre: complex
    radius: float
    core: Guard
    #: The sample's points, then the rim's.
    points: Complexes
    #: The base's own scale at those points, at ground level for the sample's.
    scale: Floats

    @classmethod
    def of(cls, base: Base, centre: GeographicPoint, sample: Sample) -> ProjectedSample | None:
        """Return None if the base is cut, or has a pole, near the area."""
        plain = Projection(base)
        plane, middle = plain.to_plane(sample.longitude, sample.latitude), complex(plain.to_plane(*centre))
        middle = complex(round(middle.real), round(middle.imag))
        core = core_rectangle(np.r_[middle, plane])
        with np.errstate(all="ignore"):
            if not base_covers(base, core) or abs(plane).max() > 4 * base.ellipsoid.semimajor_axis:
                return None
        rim = core.outline(_RIM_POINTS_PER_SIDE)
        radius = 10.0 ** round(math.log10(math.hypot(core.half_length, core.half_width)))
        scale = plain.scale(sample.longitude, sample.latitude) * sample.height_factor(base.ellipsoid)
        points = (np.r_[plane, rim] - middle) / radius
        return cls(sample, base, middle, radius, core, points, np.r_[scale, plain.scale(*plain.from_plane(rim))])

    @property
    def weight(self) -> Floats:
        return self.sample.weight


class PolynomialModel:
    """The parameters are those of σ − 1, σ being the derivative, in a basis that is orthonormal over the sample."""

    def __init__(self, sample: ProjectedSample, order: int, contraction: float = CONTRACTION) -> None:
        self.sample, self.order, self.weight = sample, order, sample.weight
        self.contraction = contraction
        self._count = count = sample.weight.size
        rim_count = sample.points.size - count
        self._rim_weight = _RIM_WEIGHT / math.sqrt(rim_count)
        powers = np.vander(sample.points, order, increasing=True)
        weighted = np.flatnonzero(sample.weight)
        rows = [powers[weighted] * np.sqrt(sample.weight[weighted, None]), powers[count:] * self._rim_weight]
        self._to_powers = _UNIT * np.linalg.inv(np.linalg.qr(np.vstack(rows), mode="r"))
        self._slope_basis = powers @ self._to_powers
        self._quotient_basis = (powers[count:] / np.arange(1, order + 1)) @ self._to_powers

    @property
    def start(self) -> Floats:
        return np.zeros(2 * self.order)

    def start_near(self, projection: Projection) -> Floats:
        """Return the parameters whose scale comes nearest to that of another projection."""
        sample, parameters = self.sample.sample, self.start
        scale = projection.scale(sample.longitude, sample.latitude) * sample.height_factor(projection.ellipsoid)
        solver = LinearSolver(self.weight, math.inf)
        for _ in range(_MATCHING_STEPS):
            terms = self.terms(parameters)
            misses = terms._replace(errors=np.nan_to_num(terms.errors - (scale - 1) * PPM))
            step = solver.step(misses, self.slopes(parameters, terms), 1e-3)
            parameters = parameters if step is None else parameters + step
        return parameters

    def polynomial(self, parameters: Floats) -> ComplexPolynomial:
        slope = self._to_powers @ parameters.view(complex)
        slope[0] += 1
        radius = self.sample.radius
        return ComplexPolynomial((0, *(radius * slope / np.arange(1, self.order + 1))), self.sample.centre, radius)

    def projection(self, parameters: Floats) -> Projection:
        """Return the projection as fitted: not yet turned, moved or guarded."""
        return Projection(self.sample.base, (self.polynomial(parameters),))

    def terms(self, parameters: Floats) -> ModelTerms:
        slope, quotient = self._slope_and_quotient(parameters)
        errors = (self.sample.scale * abs(slope) - 1) * PPM
        rate = slope[self._count :] / quotient - 1
        # Scale does not feel a rotation, so one penalty holds σ real at the centre.
        turn = PPM * (self._to_powers[0] @ parameters.view(complex)).imag
        return ModelTerms(
            errors[: self._count],
            np.r_[turn, self._rim_weight * errors[self._count :]],
            (_OCTAGON * rate).real.ravel() / self.contraction - 1,
        )

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        slope, quotient = self._slope_and_quotient(parameters)
        errors = _real_parts(self._slope_basis * (PPM * self.sample.scale * slope.conj() / abs(slope))[:, None])
        ratio = slope[self._count :] / quotient
        rate = (self._slope_basis[self._count :] - ratio[:, None] * self._quotient_basis) / quotient[:, None]
        return ModelTerms(
            errors[: self._count],
            np.vstack([_real_parts(-1j * PPM * self._to_powers[:1]), self._rim_weight * errors[self._count :]]),
            _real_parts((_OCTAGON[..., None] * rate).reshape(-1, self.order)) / self.contraction,
        )

    def _slope_and_quotient(self, parameters: Floats) -> tuple[Complexes, Complexes]:
        coefficients = parameters.view(complex)
        return 1 + self._slope_basis @ coefficients, 1 + self._quotient_basis @ coefficients


def _real_parts(matrix: Complexes) -> Floats:
    """Return the derivatives of Re(matrix @ c) by the real and the imaginary part of each c, in turn."""
    return np.ascontiguousarray(matrix.conj()).view(float)
