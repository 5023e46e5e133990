"""Fitting a polynomial between two grids (Ansermet 1957; Dufour 1979), and choosing its degree."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, Integers, as_complex
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from ..projections.guard import Guard
from ..projections.polynomial import MAX_ORDER
from .adjustment import Adjustment, Undetermined, adjust
from .layout import bounding_rectangle, is_collinear
from .plane import PlanePolynomial, PlaneTerms, term_count

MAX_REAL_DEGREE = 10
_HIGHEST_TRIED = {True: 12, False: 8}
_MOST_TRIAL_POINTS = 10_000
#: Metres. Gains below this do not earn a higher degree.
_NO_GAIN = 1e-4


class DegreeTrial(NamedTuple):
    """One degree in the cross-validation. The figures are unweighted RMS, in metres."""

    degree: int
    rms: float
    check_rms: float


@dataclass(frozen=True)
class PlaneFit:
    """The adjustment's unknowns are the real and imaginary parts of each coefficient in turn."""

    polynomial: PlanePolynomial
    adjustment: Adjustment
    #: The rectangle of the source that holds the points.
    core: Guard
    trials: tuple[DegreeTrial, ...] = ()

    @property
    def slope_errors(self) -> tuple[float, float]:
        """The standard errors, at the centre, of the scale as a share of itself and of the rotation in radians."""
        polynomial = self.polynomial
        weights = np.array([1, 1j] if polynomial.terms.is_conformal else [0.5, 0.5j, -0.5j, 0.5])
        relative = weights / (polynomial.slope * polynomial.terms.radius)
        covariance = self.adjustment.covariance[2 : 2 + weights.size, 2 : 2 + weights.size]
        scale, rotation = (math.sqrt(part @ covariance @ part) for part in (relative.real, relative.imag))
        return scale, rotation


def fit_plane(
    source: Complexes,
    target: Complexes,
    degree: int = 0,
    is_conformal: bool = True,
    sigmas: Floats | None = None,
    is_mirrored: bool = False,
    progress: Progress = silent,
) -> PlaneFit:
    """Fit target points, in metres, to source points. Degree 0 chooses the degree by cross-validation.

    >>> fit = fit_plane(np.array([0, 1000]), np.array([0, 999.8477 - 17.4524j]), degree=1)
    >>> round(clockwise_degrees(fit.polynomial.slope), 5)
    1.0
    """
    source, target = np.asarray(source, complex), np.asarray(target, complex)
    _require_enough(source, target, max(degree, 1), is_conformal)
    sigmas = np.ones(source.size) if sigmas is None else sigmas
    terms, core = _terms(source, degree, is_conformal, is_mirrored), bounding_rectangle(source, margin=0.01)
    trials: tuple[DegreeTrial, ...] = ()
    if not degree:
        degree, trials = _choose_degree(terms, core, source, target, sigmas, stage(progress, 0, 0.4))
    try:
        polynomial, adjustment = _fit(replace(terms, degree=degree), source, target, sigmas, stage(progress, 0.4, 1))
    except Undetermined:
        raise Undetermined(
            "Degree {degree} needs at least {count} points spread over the area, and these lie too nearly on a line "
            "or a curve. Add points, or choose a lower degree.",
            degree=degree,
            count=term_count(degree, is_conformal),
        ) from None
    if not polynomial.serves(core):
        raise IsoscaleError(
            "The polynomial of degree {degree} folds over the area of the points, or bends too much for PROJ to "
            "invert. Choose a lower degree, and check the points for gross errors.",
            degree=degree,
        )
    return PlaneFit(polynomial, adjustment, core, trials)


def grossly_wrong(source: Complexes, target: Complexes, is_mirrored: bool = False) -> int | None:
    """Return the index of a point that a similarity through the others misses by a hundredth of their extent."""
    try:
        fit = fit_plane(source, target, 1, is_mirrored=is_mirrored).adjustment
    except IsoscaleError:
        return None
    misses = np.where(fit.outliers, np.linalg.norm(fit.left_out, axis=1), 0)
    return int(misses.argmax()) if misses.max() > 0.01 * np.median(abs(target - np.median(target))) else None


def clockwise_degrees(slope: complex) -> float:
    return -math.degrees(cmath.phase(slope)) + 0.0


def _require_enough(source: Complexes, target: Complexes, degree: int, is_conformal: bool) -> None:
    limit = MAX_ORDER if is_conformal else MAX_REAL_DEGREE
    if not 1 <= degree <= limit:
        raise IsoscaleError(
            "The degree of this model can be at most {limit}, not {degree}.", limit=limit, degree=degree
        )
    needed, found = term_count(degree, is_conformal), min(np.unique(source).size, np.unique(target).size)
    if found < needed:
        raise Undetermined(
            "Degree {degree} of this model needs at least {needed} points at different places, and there are {found}. "
            "Add points, or choose a simpler model.",
            degree=degree,
            needed=needed,
            found=found,
        )
    if not is_conformal and is_collinear(target):
        raise Undetermined(
            "The points are collinear, and a real polynomial of degree {degree} needs at least {needed} that are not "
            "on one line. Add points to the side, or choose the conformal model.",
            degree=degree,
            needed=needed,
        )


def _terms(source: Complexes, degree: int, is_conformal: bool, is_mirrored: bool) -> PlaneTerms:
    """Centre and scale the source by round numbers, which a report can quote."""
    mean = complex(source.mean())
    size = float(abs(source - mean).max())
    decimals = 2 - math.floor(math.log10(size))
    centre = complex(round(mean.real, decimals), round(mean.imag, decimals))
    return PlaneTerms(degree, is_conformal, centre, float(f"{size:.1g}"), is_mirrored)


def _fit(
    terms: PlaneTerms,
    source: Complexes,
    target: Complexes,
    sigmas: Floats,
    progress: Progress,
    test_outliers: bool = True,
) -> tuple[PlanePolynomial, Adjustment]:
    reduced, middle = terms.reduced(source), complex(target.mean())

    def design(points: Integers) -> Floats:
        values = terms.values(reduced[points])
        by_unknown = np.stack([values, 1j * values], axis=2).reshape(points.size, -1)
        return np.stack([by_unknown.real, by_unknown.imag], axis=1)

    observations = np.c_[target.real - middle.real, target.imag - middle.imag]
    adjustment = adjust(design, observations, sigmas[:, None], progress, test_outliers)
    parameters = adjustment.parameters.copy()
    parameters[:2] += middle.real, middle.imag
    coefficients = tuple(as_complex(parameters[::2], parameters[1::2]).tolist())
    return PlanePolynomial(terms, coefficients), replace(adjustment, parameters=parameters)


def _choose_degree(
    terms: PlaneTerms, core: Guard, source: Complexes, target: Complexes, sigmas: Floats, progress: Progress
) -> tuple[int, tuple[DegreeTrial, ...]]:
    """Return the lowest degree that predicts left-out points about as well as the best.

    That is within one standard error of the difference in weighted squares, and within 5% in RMS.
    """
    if source.size > _MOST_TRIAL_POINTS:
        some = np.random.default_rng(0).choice(source.size, _MOST_TRIAL_POINTS, replace=False)
        source, target, sigmas = source[some], target[some], sigmas[some]
    weights = sigmas**-2.0 / np.mean(sigmas**-2.0)
    trials, squares = [], []
    highest = _HIGHEST_TRIED[terms.is_conformal]
    for degree in range(1, highest + 1):
        if degree > 1 and source.size < 1.25 * term_count(degree, terms.is_conformal) + 1:
            break  # with fewer spare points, a lucky prediction is too likely
        step = stage(progress, (degree - 1) / highest, degree / highest)
        try:
            polynomial, fit = _fit(replace(terms, degree=degree), source, target, sigmas, step, test_outliers=False)
        except Undetermined:
            break
        if fit.rms is None or fit.check_rms is None or not polynomial.serves(core):
            break
        trials.append(DegreeTrial(degree, fit.rms, fit.check_rms))
        squares.append(weights * np.square(fit.left_out).sum(axis=1))
    if not trials:
        return 1, ()
    best = min(squares, key=np.mean)
    chosen = next(
        trial.degree
        for trial, own in zip(trials, squares)
        if np.mean(own - best) <= min(np.std(own - best) / math.sqrt(own.size), 0.1 * best.mean()) + _NO_GAIN**2
    )
    return chosen, tuple(trials)
