"""Fitting a polynomial between two grids (Ansermet 1957; Dufour 1979), and choosing its degree."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Complexes, Floats, Integers, as_complex
from ..crs.pipeline import pipeline_text
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from ..projections.guard import Guard
from ..projections.polynomial import MAX_ORDER
from .adjustment import Adjustment, Undetermined, adjust, point_sigmas
from .layout import bounding_rectangle, is_collinear, require_same_handedness
from .plane import PlanePolynomial, PlaneTerms, term_count

MAX_REAL_DEGREE = 10
_HIGHEST_TRIED = {True: 12, False: 8}
_MOST_TRIAL_POINTS = 10_000
#: Metres. Gains below this do not earn a higher degree.
_NO_GAIN = 1e-4


class PlaneModel(IntEnum):
    """In the order of the MODEL parameter. The first two take a degree; the others are of degree 1."""

    CONFORMAL = 0
    REAL = 1
    SHIFT = 2
    RIGID = 3
    HELMERT = 4
    AFFINE = 5

    @property
    def is_conformal(self) -> bool:
        return self not in (PlaneModel.REAL, PlaneModel.AFFINE)

    @property
    def holds_scale(self) -> bool:
        return self in (PlaneModel.SHIFT, PlaneModel.RIGID)


class DegreeTrial(NamedTuple):
    """One degree in the cross-validation. The figures are unweighted RMS, in metres."""

    degree: int
    rms: float
    check_rms: float


@dataclass(frozen=True)
class PlaneFit:
    """A transformation between two grids, and how well it fits its points. Lengths are in the target's unit."""

    model: PlaneModel
    polynomial: PlanePolynomial
    #: Its unknowns are the real and imaginary parts of each coefficient in turn. With the scale held they are the
    #: shift, and then any turn, as an arc at the terms' radius.
    adjustment: Adjustment
    #: The rectangle of the source that holds the points.
    core: Guard
    trials: tuple[DegreeTrial, ...] = ()

    def forward(self, points: ArrayLike) -> Floats:
        """Return the target x and y of source points: rows for rows, or one pair for one pair."""
        moved = self.polynomial(np.asarray(points, float) @ np.array([1, 1j]))
        return np.stack([moved.real, moved.imag], axis=-1)

    @property
    def degree(self) -> int:
        return self.polynomial.terms.degree

    @property
    def scale(self) -> float:
        """Target units per source unit, at the centre."""
        return abs(self.polynomial.slope)

    @property
    def rotation(self) -> float:
        """Degrees clockwise, at the centre."""
        return clockwise_degrees(self.polynomial.slope)

    @property
    def pipeline(self) -> str:
        """The same transformation as PROJ text."""
        return pipeline_text(self.polynomial.pipeline_steps(self.core))

    @property
    def slope_errors(self) -> tuple[float, float]:
        """The standard errors, at the centre, of the scale as a share of itself and of the rotation in radians."""
        polynomial = self.polynomial
        if self.model.holds_scale:
            arc = self.adjustment.standard_errors[2] if self.model is PlaneModel.RIGID else math.nan
            return math.nan, arc / abs(polynomial.coefficients[1])
        weights = np.array([1, 1j] if polynomial.terms.is_conformal else [0.5, 0.5j, -0.5j, 0.5])
        relative = weights / (polynomial.slope * polynomial.terms.radius)
        covariance = self.adjustment.covariance[2 : 2 + weights.size, 2 : 2 + weights.size]
        scale, rotation = (math.sqrt(part @ covariance @ part) for part in (relative.real, relative.imag))
        return scale, rotation

    @property
    def coefficient_errors(self) -> Floats:
        """The standard error of either part of each coefficient; NaN for one that is held."""
        errors = self.adjustment.standard_errors
        return np.array([errors[0], np.nan]) if self.model.holds_scale else errors[::2]


def fit_plane(
    source: ArrayLike,
    target: ArrayLike,
    model: PlaneModel = PlaneModel.CONFORMAL,
    degree: int = 0,
    held_scale: float | None = None,
    sigmas: ArrayLike | None = None,
    is_mirrored: bool = False,
    progress: Progress = silent,
) -> PlaneFit:
    """Fit one grid to another. Each side is rows of easting and northing, or complex numbers; the target is in metres.

    Degree 0 chooses a polynomial's degree by cross-validation. ``held_scale``, in metres per source unit, makes a
    similarity rigid; the shift and rigid models hold 1 without it. ``sigmas`` are metres, one for each point.
    ``is_mirrored`` says that the source is a mirror image, which is otherwise refused.

    >>> local = [(0, 0), (1000, 0), (0, 500)]
    >>> fit = fit_plane(local, [(5000, 8000), (5800, 7400), (5300, 8400)], PlaneModel.HELMERT)
    >>> round(fit.scale, 6), round(fit.rotation, 4), round(fit.adjustment.rms, 6)
    (1.0, 36.8699, 0.0)
    >>> fit.forward((100, 100)).round(3).tolist()
    [5140.0, 8020.0]
    """
    source, target = _plane_points(source), _plane_points(target)
    sigmas = point_sigmas(sigmas, source, target)
    model, degree = _settled(PlaneModel(model), degree, held_scale)
    is_conformal = model.is_conformal
    _require_enough(source, target, model, max(degree, 1))
    if not is_mirrored:
        require_same_handedness(source, target)
    terms = _terms(source, degree, is_conformal, is_mirrored)
    is_one_place = (source == source[0]).all()
    core = Guard(terms.centre, 1, 1) if is_one_place else bounding_rectangle(source, margin=0.01)
    if model.holds_scale:
        held = _fit_held(terms, source, target, sigmas, held_scale or 1.0, model is PlaneModel.RIGID)
        return PlaneFit(model, *held, core)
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
    return PlaneFit(model, polynomial, adjustment, core, trials)


def grossly_wrong(source: Complexes, target: Complexes, is_mirrored: bool = False) -> int | None:
    """Return the index of a point that a similarity through the others misses by a hundredth of their extent."""
    try:
        fit = fit_plane(source, target, PlaneModel.HELMERT, is_mirrored=is_mirrored).adjustment
    except IsoscaleError:
        return None
    misses = np.where(fit.outliers, np.linalg.norm(fit.left_out, axis=1), 0)
    return int(misses.argmax()) if misses.max() > 0.01 * np.median(abs(target - np.median(target))) else None


def clockwise_degrees(slope: complex) -> float:
    return -math.degrees(cmath.phase(slope)) + 0.0


def _plane_points(points: ArrayLike) -> Complexes:
    given = np.asarray(points)
    if given.ndim == 2 and given.shape[1] == 2:
        return as_complex(given[:, 0], given[:, 1])
    if given.ndim != 1:
        raise IsoscaleError("Give each point as a row of two coordinates.")
    return given.astype(complex)


def _settled(model: PlaneModel, degree: int, held_scale: float | None) -> tuple[PlaneModel, int]:
    """Return the model and the degree that the three choices mean together."""
    is_polynomial = model in (PlaneModel.CONFORMAL, PlaneModel.REAL)
    if degree > 1 and not is_polynomial:
        raise IsoscaleError("This model has no degree {degree}. Choose a polynomial, or degree 0.", degree=degree)
    if held_scale is None:
        return model, degree if is_polynomial else 1
    if degree > 1 or not model.is_conformal:
        raise IsoscaleError(
            "The scale can be held only in a shift or a similarity. Choose the rigid model, or leave the scale free."
        )
    if not 0 < held_scale < math.inf:
        raise IsoscaleError("The scale to hold must be more than zero.")
    return model if model is PlaneModel.SHIFT else PlaneModel.RIGID, 1


def _require_enough(source: Complexes, target: Complexes, model: PlaneModel, degree: int) -> None:
    is_conformal = model.is_conformal
    limit = MAX_ORDER if is_conformal else MAX_REAL_DEGREE
    if not 1 <= degree <= limit:
        raise IsoscaleError(
            "The degree of this model can be at most {limit}, not {degree}.", limit=limit, degree=degree
        )
    needed, found = term_count(degree, is_conformal), min(np.unique(source).size, np.unique(target).size)
    needed -= model is PlaneModel.SHIFT
    if found < needed and model not in (PlaneModel.CONFORMAL, PlaneModel.REAL):
        raise Undetermined(
            "Too few points at different places for this model: it needs {needed}, and has {found}. Add points, or "
            "choose a simpler model.",
            needed=needed,
            found=found,
        )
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
    size = float(abs(source - mean).max()) or 1.0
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


def _fit_held(
    terms: PlaneTerms, source: Complexes, target: Complexes, sigmas: Floats, scale: float, turns: bool
) -> tuple[PlanePolynomial, Adjustment]:
    """The solution is in closed form. The adjustment, linearised about it, gives its statistics."""
    reduced, weights, size = terms.reduced(source), sigmas**-2.0, scale * terms.radius
    start, end = (side - np.average(side, weights=weights) for side in (reduced, target))
    products = weights * start.conj() * end
    turn = cmath.rect(1, cmath.phase(products.sum())) if turns else 1
    effects = np.c_[np.ones(source.size), np.full(source.size, 1j), 1j * turn * reduced][:, : 2 + turns]
    rest = end - size * turn * start
    adjustment = adjust(np.stack([effects.real, effects.imag], axis=1), np.c_[rest.real, rest.imag], sigmas[:, None])
    if turns:  # a blunder turns the fit too far for the linearised form
        lever = weights.sum() / (weights.sum() - weights)
        missed = lever * (size * np.exp(1j * np.angle(products.sum() - lever * products)) * start - end)
        adjustment = replace(adjustment, left_out=np.c_[missed.real, missed.imag] + 0 * adjustment.left_out)
    offset = complex(np.average(target - size * turn * reduced, weights=weights))
    return PlanePolynomial(terms, (offset, complex(size * turn))), adjustment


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
