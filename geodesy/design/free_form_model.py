"""The scale errors of a stereographic base followed by a polynomial with poles, as a model to fit."""

from __future__ import annotations

import math

import numpy as np

from ..area.sample import Sample
from ..arrays import PPM, Complexes, Floats, Integers, squared_size
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import CHORD_PER_CURVATURE, Projection
from .linear_step import ModelTerms
from .offshore import Poles

ORDER = 7
_RIM_POINTS_PER_SIDE = 24
# What 1 ppm weighs beside 1 ppm in the area: of the polynomial on the rim of the range, and of a pole at its disc.
_RIM_WEIGHT, _POLE_WEIGHT = 1e-5, 1e-3
# How far the polynomial may take the derivative from 1 in the range. That leaves the poles room, short of a fold.
_MOST_ON_RIM = 0.5
# A unit of any parameter changes σ by about this much.
_UNIT = 0.01


class FreeFormModel:
    """The parameters are those of σ − 1, σ being the derivative, in a basis that is orthonormal over the sample.

    ``max_chord``, in ″/km, bounds the chord correction at the ``watched`` points of the sample.
    """

    def __init__(self, sample: Sample, watched: Integers, limits: Quadrangle, poles: Poles, max_chord: float) -> None:
        from scipy.linalg import solve_triangular

        self.sample, self.weight, self._watched, self._poles, self._limits = (
            sample,
            sample.weight,
            watched,
            poles,
            limits,
        )
        base = Projection(limits.base)
        plane, rim = base.to_plane(sample.longitude, sample.latitude), limits.outline(_RIM_POINTS_PER_SIDE)
        self._radius = float(f"{max(abs(plane).max(), poles.distance):.1g}")
        self._scale = base.scale(sample.longitude, sample.latitude) * sample.height_factor(base.ellipsoid)
        count, slopes = poles.positions.size, self._slopes_at(plane)
        on_rim = np.pad(np.vander(rim / self._radius, ORDER, increasing=True), ((0, 0), (0, count)))
        penalised = np.vstack(
            [
                np.linalg.qr(on_rim[:, :ORDER], mode="r")
                @ np.eye(ORDER, ORDER + count)
                * (_RIM_WEIGHT / math.sqrt(rim.size)),
                np.eye(count, ORDER + count, ORDER) * (_POLE_WEIGHT / math.sqrt(count)),
            ]
        )
        # Any basis that is nearly orthonormal will do, so a part of the sample serves.
        some = slice(None, None, max(len(sample) // 1500, 1))
        rows = np.vstack([slopes[some] / math.sqrt(len(slopes[some])), penalised])
        self._to_terms = _UNIT * solve_triangular(np.linalg.qr(rows, mode="r"), np.eye(ORDER + count))
        gradient = base.scale_gradient(sample.longitude[watched], sample.latitude[watched]).conj()
        self._base_chord = gradient * (CHORD_PER_CURVATURE / max_chord)
        bends = self._bends_at(plane[watched]) * (CHORD_PER_CURVATURE / max_chord)
        bends += self._base_chord[:, None] * slopes[watched]
        self._limit_basis = np.vstack([bends, on_rim / _MOST_ON_RIM]) @ self._to_terms
        self._slope_basis = slopes @ self._to_terms
        # Scale does not feel a rotation, so one penalty holds σ real on average.
        turn = -1j * (self.weight @ self._slope_basis)
        penalised = penalised @ self._to_terms
        self._penalty = PPM * np.vstack([turn, penalised, -1j * penalised]).conj().view(float)

    @property
    def start(self) -> Floats:
        return np.zeros(2 * len(self._to_terms))

    def step(self, parameters: Floats) -> FreeForm:
        """Return the step, in numbers rounded to a micrometre."""
        terms = self._to_terms @ parameters.view(complex)
        terms[0] += 1
        coefficients = np.r_[0, self._radius * terms[:ORDER] / np.arange(1, ORDER + 1)]
        strengths = -self._poles.disc_radius * terms[ORDER:]
        polynomial = ComplexPolynomial(tuple(np.round(coefficients, 6) + 0), radius=self._radius)
        return FreeForm(
            polynomial, tuple(self._poles.positions + 0), tuple(np.round(strengths, 6) + 0), self._poles.disc_radius
        )

    def terms(self, parameters: Floats) -> ModelTerms:
        slope = 1 + self._slope_basis @ parameters.view(complex)
        limits = self._limit_basis @ parameters.view(complex)
        limits[: self._watched.size] += self._base_chord
        limits[: self._watched.size] /= squared_size(slope[self._watched])
        return ModelTerms((self._scale * abs(slope) - 1) * PPM, self._penalty @ parameters, limits)

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        """The limits' derivatives leave out the change in |σ|, which is a thousand times smaller."""
        slope = 1 + self._slope_basis @ parameters.view(complex)
        errors = self._slope_basis * (PPM * self._scale * slope.conj() / abs(slope))[:, None]
        factor = np.ones(len(self._limit_basis))
        factor[: self._watched.size] /= squared_size(slope[self._watched])
        return ModelTerms(np.conj(errors, out=errors).view(float), self._penalty, self._limit_basis * factor[:, None])

    def _slopes_at(self, plane: Complexes) -> Complexes:
        """Return the terms of σ − 1: the powers of w / radius, and each pole's 1/u²."""
        powers = np.vander(plane / self._radius, ORDER, increasing=True)
        return np.hstack([powers, self._reciprocals(plane) ** 2])

    def _bends_at(self, plane: Complexes) -> Complexes:
        """Return the derivatives of those terms by w."""
        powers = np.vander(plane / self._radius, ORDER - 1, increasing=True) * (np.arange(1, ORDER) / self._radius)
        reciprocals = self._reciprocals(plane)
        return np.hstack([0 * plane[:, None], powers, reciprocals**2 * reciprocals * (-2 / self._poles.disc_radius)])

    def _reciprocals(self, plane: Complexes) -> Complexes:
        return self._poles.disc_radius / (plane[:, None] - self._poles.positions)
