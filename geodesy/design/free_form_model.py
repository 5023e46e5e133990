"""The scale errors of a stereographic base followed by a polynomial with poles, as a model to fit."""

from __future__ import annotations

import math

import numpy as np

from ..area.sample import Sample
from ..arrays import PPM, Complexes, Floats, blocks
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import CHORD_PER_CURVATURE, Projection
from .linear_step import ModelTerms
from .offshore import Offshore

ORDER = 7
_RIM_POINTS_PER_SIDE, _ENOUGH_POINTS = 24, 1500
# What 1 ppm weighs beside 1 ppm in the area: of the polynomial on the rim of the range, and of a pole at its disc.
_RIM_WEIGHT, _POLE_WEIGHT = 1e-5, 1e-3
# How far the polynomial may take σ from 1 in the range: this, and a multiple of the base's own error, up to a limit.
_LEAST_ON_RIM, _TIMES_BASE, _MOST_ON_RIM = 0.04, 2.0, 0.5
# How far a pole may take it from 1, at the middle of its disc.
_MOST_IN_DISC = 0.06
# A unit of any parameter changes σ by about this much.
_UNIT = 0.01


class FreeFormTerms:
    """The terms of σ − 1, σ being the derivative: powers and poles, combined to be about orthonormal over the area.

    The penalties and limits are linear in their coefficients, and the same for every sample of the area.
    """

    def __init__(
        self, limits: Quadrangle, offshore: Offshore, inside: Complexes, max_chord: float, like: Projection
    ) -> None:
        """``max_chord`` is in arc-seconds per kilometre. The grid will be somewhat ``like`` another in scale."""
        self.base, self._offshore = Projection(limits.base), offshore
        self._radius = float(f"{max(abs(offshore.shore).max(), offshore.distance):.1g}")
        rim, count = limits.outline(_RIM_POINTS_PER_SIDE), offshore.poles.size
        on_rim = np.pad(self._powers(rim, ORDER), ((0, 0), (0, count)))
        of_rim = np.asarray(np.linalg.qr(on_rim, mode="r"))[:ORDER] * (_RIM_WEIGHT / math.sqrt(rim.size))
        of_poles = np.eye(count, ORDER + count, ORDER)
        penalised = np.vstack([of_rim, of_poles * (_POLE_WEIGHT / math.sqrt(count))])
        inside = self._plain_slopes(inside[:: inside.size // _ENOUGH_POINTS + 1])
        triangle = np.linalg.qr(np.vstack([inside / math.sqrt(len(inside)), penalised]), mode="r")
        self._to_plain = _UNIT * np.linalg.inv(triangle)
        # Scale does not feel a rotation, so one penalty holds σ real on average.
        penalised = np.vstack([-1j * inside.mean(axis=0), penalised, -1j * penalised]) @ self._to_plain
        self.penalty_slopes = PPM * penalised.conj().view(float)
        base_error = float(self.base.scale(*self.base.from_plane(rim)).max()) - 1
        chords, chord_slopes = self._chords(offshore.shore, like)
        self.limits = np.r_[chords / max_chord, 0 * rim, 0 * offshore.poles]
        rim_slopes = on_rim / min(_LEAST_ON_RIM + _TIMES_BASE * base_error, _MOST_ON_RIM)
        self.limit_slopes = (
            np.vstack([chord_slopes / max_chord, rim_slopes, of_poles * (2 / _MOST_IN_DISC)]) @ self._to_plain
        )

    def at(self, plane: Complexes) -> Complexes:
        """Return a row of the terms' values for each point."""
        return np.vstack([self._plain_slopes(plane[block]) @ self._to_plain for block in blocks(plane.size, 1024)])

    def step(self, parameters: Floats) -> FreeForm:
        """Return the step, in numbers that are rounded to a micrometre."""
        terms: Complexes = self._to_plain @ parameters.view(complex)
        terms[0] += 1
        coefficients: Complexes = np.r_[0, self._radius * terms[:ORDER] / np.arange(1, ORDER + 1)].round(6) + 0
        strengths: Complexes = np.round(terms[ORDER:] * -self._offshore.disc_radius, 6) + 0
        polynomial = ComplexPolynomial(tuple(coefficients.tolist()), radius=self._radius)
        return FreeForm(polynomial, tuple(self._offshore.poles), tuple(strengths.tolist()), self._offshore.disc_radius)

    def _chords(self, plane: Complexes, like: Projection) -> tuple[Complexes, Complexes]:
        """Return the base's share of the chord correction, as a vector, and each term's.

        With g the base's gradient of ln m, the grid's has the size of (conj(g)·σ + σ′) / σ². Only the numerator
        changes much in a fit.
        """
        position, reciprocals = self.base.from_plane(plane), self._reciprocals(plane)
        gradient = self.base.scale_gradient(*position).conj()
        factor = (self.base.scale(*position) / np.minimum(like.scale(*position), 1)) ** 2
        of_powers = self._powers(plane, ORDER - 1) * (np.arange(1, ORDER) / self._radius)
        of_poles = reciprocals * reciprocals * reciprocals * (-2 / self._offshore.disc_radius)
        slopes = np.hstack([0 * plane[:, None], of_powers, of_poles]) + gradient[:, None] * self._plain_slopes(plane)
        return CHORD_PER_CURVATURE * factor * gradient, slopes * (CHORD_PER_CURVATURE * factor[:, None])

    def _plain_slopes(self, plane: Complexes) -> Complexes:
        return np.hstack([self._powers(plane, ORDER), self._reciprocals(plane) ** 2])

    def _powers(self, plane: Complexes, count: int) -> Complexes:
        return np.vander(plane / self._radius, count, increasing=True)

    def _reciprocals(self, plane: Complexes) -> Complexes:
        return self._offshore.disc_radius / (plane[:, None] - self._offshore.poles)


class FreeFormModel:
    """The parameters are the real and the imaginary part of each term's coefficient."""

    def __init__(self, sample: Sample, terms: FreeFormTerms) -> None:
        self.sample, self.weight, self._terms = sample, sample.weight / sample.weight.sum(), terms
        position = sample.longitude, sample.latitude
        self._scale = terms.base.scale(*position) * sample.height_factor(terms.base.ellipsoid)
        self._values = terms.at(terms.base.to_plane(*position))

    @property
    def start(self) -> Floats:
        return np.zeros(2 * self._values.shape[1])

    def terms(self, parameters: Floats) -> ModelTerms:
        terms, coefficients = self._terms, parameters.view(complex)
        errors = (self._scale * abs(1 + self._values @ coefficients) - 1) * PPM
        return ModelTerms(errors, terms.penalty_slopes @ parameters, terms.limits + terms.limit_slopes @ coefficients)

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        slope = 1 + self._values @ parameters.view(complex)
        errors = self._values * (PPM * self._scale * slope.conj() / abs(slope))[:, None]
        errors = np.conj(errors, out=errors).view(float)
        return ModelTerms(errors, self._terms.penalty_slopes, self._terms.limit_slopes)
