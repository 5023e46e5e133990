"""Weighted linear least squares with its statistics: the one routine under every fit.

Each point gives a few observations, in metres, which are tested and left out together. Residuals are fitted minus
given. The design matrix is never held whole: blocks of it are folded into one triangular factor.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Complexes, Floats, Integers, Numbers, blocks
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage

MAX_POINTS = 1_000_000
#: The chance that a set with only normal errors has a point flagged.
SIGNIFICANCE = 0.01
#: Metres. A point that the others predict this closely is no outlier, however exact they are.
NEGLIGIBLE = 1e-3

#: Gives the design matrix, shaped (points, observations per point, unknowns), of the points with these indices.
DesignRows = Callable[[Integers], Floats]

# Below this redundancy number, nine tenths of a point's error go into the parameters unseen.
_WEAK = 0.1
_BLOCK_SIZE = 4096
_SMALLEST_SINGULAR_VALUE = 1e-10  # of the design with columns of unit length
_SMALLEST_DETERMINANT = 1e-12  # of a point's block of the redundancy matrix
_SUSPECTS, _MOST_SET_ASIDE, _RETESTS = 200, 40, 4


class Undetermined(IsoscaleError):
    """The points do not fix all the unknowns."""


@dataclass(frozen=True)
class Misfit:
    """How well each point fits. Arrays have a row per point, and columns east, north and perhaps up, in metres.

    ``left_out`` is the residual against a fit to all the other points, NaN where they determine none.
    ``p_values`` is the chance of so large an error at that point, judged by the points that are no outliers.
    """

    residuals: Floats
    left_out: Floats
    redundancy: Floats
    p_values: Floats
    outliers: Booleans
    degrees_of_freedom: float

    @classmethod
    def of_check(cls, residuals: Floats) -> Misfit:
        """Return the misfit of points that had no part in the transformation."""
        untested = np.full(len(residuals), np.nan)
        return cls(residuals, residuals, np.ones(residuals.shape), untested, untested > 0, residuals.size)

    @property
    def weak(self) -> Booleans:
        """The points that the others hardly check."""
        return (self.redundancy.mean(axis=1) < _WEAK) | np.isnan(self.left_out[:, 0])

    @property
    def suspect(self) -> int | None:
        """The index of the outlier that the other points miss by most, if there is one."""
        misses = np.where(self.outliers, np.nan_to_num(np.linalg.norm(self.left_out, axis=1)), -1)
        return int(misses.argmax()) if self.outliers.any() else None

    @property
    def rms(self) -> float | None:
        """√(Σ|v|²/n), unweighted; None without redundancy."""
        return root_mean_square(self.residuals) if self.degrees_of_freedom > 0 else None

    @property
    def check_rms(self) -> float | None:
        """The same of the leave-one-out errors; None if some point cannot be left out."""
        return root_mean_square(self.left_out) if np.isfinite(self.left_out).all() else None


@dataclass(frozen=True)
class Adjustment(Misfit):
    """A solution. ``cofactors`` is the inverse of the normal matrix: the covariance if the sigmas are right.

    ``normal_checks`` is AᵀWv for each unknown, over the lengths of its weighted column and of the weighted
    observations: zero, but for rounding.
    """

    parameters: Floats
    cofactors: Floats
    weighted_squares: float
    normal_checks: Floats

    @property
    def variance_factor(self) -> float | None:
        """σ0² = vᵀWv / degrees of freedom; None without redundancy."""
        return self.weighted_squares / self.degrees_of_freedom if self.degrees_of_freedom > 0 else None

    @property
    def sigma0(self) -> float | None:
        """The standard deviation of unit weight; None without redundancy."""
        return None if self.variance_factor is None else math.sqrt(self.variance_factor)

    @property
    def covariance(self) -> Floats:
        """Scaled by the variance factor; NaN without redundancy."""
        return self.cofactors * (math.nan if self.variance_factor is None else self.variance_factor)

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.diag(self.covariance))


def root_mean_square(vectors: Floats) -> float:
    return math.sqrt(float(np.square(vectors).sum()) / len(vectors))


def check_count(count: int) -> None:
    if count > MAX_POINTS:
        raise IsoscaleError("There are more than a million common points, which is the limit. Thin them out.")


def point_sigmas(sigmas: ArrayLike | None, source: Floats | Complexes, target: Floats | Complexes) -> Floats:
    """Return a standard deviation for each common point, once it is clear that the arrays can be fitted."""
    given = np.asarray(1.0 if sigmas is None else sigmas, float)
    if source.shape != target.shape or given.shape not in ((), (len(source),)):
        raise IsoscaleError("The source, the target and any standard deviations must have the same number of points.")
    if not (np.isfinite(source + target).all() and np.isfinite(given).all() and (given > 0).all()):
        raise IsoscaleError("A fit needs points with finite coordinates and positive standard deviations.")
    return np.broadcast_to(given, len(source))


def adjust(
    design: Floats | DesignRows,
    observations: Floats,
    sigmas: Numbers = 1.0,
    progress: Progress = silent,
    test_outliers: bool = True,
) -> Adjustment:
    """Fit design · parameters to ``observations``, shaped (points, observations per point).

    ``sigmas`` are standard deviations that broadcast to that shape; an infinite one marks something not observed,
    whose residual is given as zero. Outliers are flagged, and stay in the fit.

    >>> mean = adjust(np.ones((3, 1, 1)), np.array([[1.0], [2.0], [6.0]]))
    >>> round(float(mean.parameters[0]), 9), round(mean.variance_factor, 9)
    (3.0, 7.0)
    """
    check_count(len(observations))
    sigmas = np.broadcast_to(np.asarray(sigmas, float), observations.shape)
    if not (len(observations) and np.isfinite(observations).all() and (sigmas > 0).all()):
        raise IsoscaleError("A fit needs points with finite coordinates and positive standard deviations.")
    system = _System(design if callable(design) else design.__getitem__, observations, 1 / sigmas)
    everyone = np.ones(len(observations), bool)
    triangle = system.triangle(np.flatnonzero(everyone), stage(progress, 0, 0.2))
    solution = _solve(triangle, int(system.counts.sum()))
    if solution is None:
        raise Undetermined(
            "The points do not determine all {count} unknowns. Add points, spread them out, or fit a simpler model.",
            count=triangle.shape[1] - 1,
        )
    errors = system.errors(solution, everyone, stage(progress, 0.2, 0.5))
    p_values, outliers = np.full(len(observations), np.nan), ~everyone
    if test_outliers and solution.freedom > 0:
        p_values, outliers = _test(system, solution, errors, stage(progress, 0.5, 1))
    lengths = np.linalg.norm(triangle, axis=0)
    return Adjustment(
        residuals=system.in_metres(errors.residuals),
        left_out=system.in_metres(errors.left_out),
        redundancy=errors.redundancy * (system.weights > 0),
        p_values=p_values,
        outliers=outliers,
        degrees_of_freedom=solution.freedom,
        parameters=solution.parameters,
        cofactors=solution.root @ solution.root.T,
        weighted_squares=solution.squares,
        normal_checks=errors.gradient / (lengths[:-1] * (lengths[-1] or 1)),
    )


class _Estimate(NamedTuple):
    parameters: Floats
    root: Floats  # times its transpose, the inverse of the normal matrix
    squares: float
    freedom: int


class _PointErrors(NamedTuple):
    """Weighted, and so without a unit."""

    residuals: Floats
    left_out: Floats
    redundancy: Floats
    shares: Floats  # what each point adds to the sum of squares by being in the fit
    gradient: Floats


@dataclass(frozen=True)
class _System:
    design: DesignRows
    observations: Floats
    weights: Floats

    @property
    def counts(self) -> Integers:
        return np.count_nonzero(self.weights, axis=1)

    def in_metres(self, weighted: Floats) -> Floats:
        return weighted / np.where(self.weights > 0, self.weights, np.inf)

    def rows(self, points: Integers) -> Floats:
        """Return the weighted design with the observations as a last column."""
        joined = np.concatenate([self.design(points), self.observations[points, :, None]], axis=2)
        return joined * self.weights[points, :, None]

    def triangle(self, points: Integers, progress: Progress) -> Floats:
        size = self.rows(np.arange(1)).shape[2]
        triangle: Floats = np.zeros((size, size))
        for block in blocks(points.size, _BLOCK_SIZE):
            progress(block.start / points.size)
            triangle = _folded(triangle, self.rows(points[block]))
        return triangle

    def errors(self, solution: _Estimate, kept: Booleans, progress: Progress) -> _PointErrors:
        parts = []
        for block in blocks(kept.size, _BLOCK_SIZE):
            progress(block.start / kept.size)
            parts.append(_errors(self.rows(np.arange(block.start, block.stop)), solution, kept[block]))
        residuals, left_out, redundancy, shares, gradients = zip(*parts)
        joined = [np.concatenate(arrays) for arrays in (residuals, left_out, redundancy, shares)]
        return _PointErrors(joined[0], joined[1], joined[2], joined[3], np.sum(gradients, axis=0))


def _folded(triangle: Floats, rows: Floats) -> Floats:
    return np.asarray(np.linalg.qr(np.vstack([triangle, rows.reshape(-1, len(triangle))]), mode="r"))


def _solve(triangle: Floats, observation_count: int) -> _Estimate | None:
    factor = triangle[:-1, :-1]
    lengths = np.linalg.norm(factor, axis=0)
    if observation_count < lengths.size or not (lengths > 0).all():
        return None
    left, singular, right = np.linalg.svd(factor / lengths)
    if singular[-1] < _SMALLEST_SINGULAR_VALUE * singular[0]:
        return None
    root = (right.T / singular) @ left.T / lengths[:, None]
    parameters = np.linalg.solve(factor, triangle[:-1, -1])
    return _Estimate(parameters, root, float(triangle[-1, -1] ** 2), observation_count - lengths.size)


def _errors(rows: Floats, solution: _Estimate, kept: Booleans) -> _PointErrors:
    count, size, _ = rows.shape
    design = rows[..., :-1].reshape(count * size, -1)
    residuals = (design @ solution.parameters).reshape(count, size) - rows[..., -1]
    basis = (design @ solution.root).reshape(count, size, -1)
    # A residual's covariance is I − H for a point in the fit, and I + H for one that it predicts.
    spread = np.eye(size) - np.where(kept, 1, -1)[:, None, None] * np.einsum("pik,pjk->pij", basis, basis)
    redundancy = np.clip(np.einsum("pii->pi", spread), 0, 1)
    needed = np.linalg.det(spread) < _SMALLEST_DETERMINANT
    spread[needed] = np.eye(size)
    solved = np.linalg.solve(spread, residuals[..., None])[..., 0]
    solved[needed] = np.nan
    left_out = np.where(kept[:, None], solved, residuals)
    return _PointErrors(residuals, left_out, redundancy, (solved * residuals).sum(axis=1), residuals.ravel() @ design)


def chance(share: Numbers, size: Numbers, squares_without: Numbers, freedom_without: Numbers) -> Floats:
    """Return the tail of F(size, freedom): a point's share of the squares against the other points' variance."""
    from scipy.special import betainc

    with np.errstate(all="ignore"):
        ratio = np.clip(np.divide(squares_without, squares_without + share), 0, 1)
        return betainc(np.where(freedom_without > 0, freedom_without / 2, np.nan), size / 2, ratio)


def _test(system: _System, solution: _Estimate, errors: _PointErrors, progress: Progress) -> tuple[Floats, Booleans]:
    """Return each point's p-value and verdict, judged by a fit without the outliers."""
    counts = system.counts
    level = SIGNIFICANCE / counts.size  # Bonferroni
    in_fit = np.ones(counts.size, bool)
    outliers = _worst_first(system, errors.shares, level, stage(progress, 0, 0.2))
    for attempt in range(_RETESTS):
        if (outliers == in_fit).any():
            step = stage(progress, 0.2 * (attempt + 1), 0.2 * (attempt + 2))
            triangle = system.triangle(np.flatnonzero(~outliers), stage(step, 0, 0.4))
            cleaner = _solve(triangle, int(counts[~outliers].sum()))
            if cleaner is None or cleaner.freedom < 1:
                break
            in_fit, solution = ~outliers, cleaner
            errors = system.errors(solution, in_fit, stage(step, 0.4, 1))
        elif attempt:
            break
        squares = solution.squares - in_fit * errors.shares
        p_values = chance(errors.shares, counts, squares, solution.freedom - in_fit * counts)
        outliers = (p_values < level) & (np.linalg.norm(system.in_metres(errors.left_out), axis=1) > NEGLIGIBLE)
    return p_values, outliers


def _worst_first(system: _System, shares: Floats, level: float, progress: Progress) -> Booleans:
    """Set the worst point aside, refit and repeat; return all up to the last that was significant.

    Going on past a point that passes finds blunders that hide each other, as in Rosner's generalised ESD test.
    """
    counts = system.counts
    order = np.argsort(-np.nan_to_num(shares))
    suspects, trusted = order[:_SUSPECTS], system.triangle(np.sort(order[_SUSPECTS:]), progress)
    rows, observed = system.rows(suspects), int(counts.sum())
    solution = _solve(_folded(trusted, rows), observed)
    least_freedom = solution.freedom / 2 if solution else 0
    aside: list[int] = []
    outliers = np.zeros(counts.size, bool)
    while solution and len(aside) < min(max(counts.size // 4, 1), _MOST_SET_ASIDE):
        shares = np.nan_to_num(_errors(rows, solution, np.ones(len(rows), bool)).shares)
        worst = int(np.argmax(shares / np.maximum(counts[suspects], 1)))
        point = int(suspects[worst])
        rows, suspects, observed = np.delete(rows, worst, 0), np.delete(suspects, worst), observed - counts[point]
        solution = _solve(_folded(trusted, rows), observed)
        if solution is None or solution.freedom < (least_freedom if aside else 1):
            break
        aside.append(point)
        if chance(shares[worst], counts[point], solution.squares, solution.freedom) < level:
            outliers[aside] = True
    return outliers
