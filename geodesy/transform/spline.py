"""A thin-plate spline through up to a few thousand points, with its leave-one-out errors.

s(z) = a₀ + a₁x + a₂y + Σ cᵢ r² ln r, with r = |z − zᵢ|. With smoothing λ, (K + λ·diag σ²)c + Pa = values and Pᵀc = 0.
If B is the part of that system's inverse which gives c, a point left out is missed by −cᵢ/Bᵢᵢ (Rippa's rule).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Complexes, Floats, blocks
from .adjustment import NEGLIGIBLE, chance

# For points within a unit circle. It keeps the system solvable when two of them nearly coincide.
_LEAST_SMOOTHING = 1e-13
_KERNELS_AT_ONCE = 65536
_MOST_SET_ASIDE, _PASSES_IN_A_ROW = 40, 4


class Errors(NamedTuple):
    """Fitted minus given, with a row per point."""

    residuals: Floats
    left_out: Floats
    redundancy: Floats
    p_values: Floats
    outliers: Booleans


@dataclass(frozen=True)
class Spline:
    centre: complex
    radius: float
    knots: Complexes
    #: A row for each knot, then for 1, x and y; a column for each quantity.
    coefficients: Floats

    def __call__(self, points: Complexes) -> Floats:
        reduced = (points - self.centre) / self.radius
        values = _affine(reduced) @ self.coefficients[-3:]
        for block in blocks(points.size, _KERNELS_AT_ONCE // self.knots.size + 1):
            values[block] += _kernel(reduced[block], self.knots) @ self.coefficients[:-3]
        return values


def fit_spline(
    points: Complexes, values: Floats, sigmas: Floats, smoothing: float, level: float
) -> tuple[Spline, Errors]:
    """Fit ``values``, a row per point. ``smoothing`` is λ in the points' unit squared; outliers have p < ``level``."""
    centre, radius, knots = _reduced(points)
    count, affine = points.size, _affine(knots)
    diagonal = max(smoothing / radius**2, _LEAST_SMOOTHING) * sigmas**2
    system = np.zeros((count + 3, count + 3))
    system[:count, :count], system[:count, count:], system[count:, :count] = _kernel(knots, knots), affine, affine.T
    np.fill_diagonal(system[:count, :count], diagonal)
    inverse = np.linalg.inv(system)
    coefficients = inverse[:, :count] @ values
    weights, precision = coefficients[:count], inverse[:count, :count]
    checked = np.where(_is_needed(affine), np.nan, np.diag(precision))
    errors = Errors(
        -diagonal[:, None] * weights,
        -weights / checked[:, None],
        np.clip(np.nan_to_num(diagonal * checked), 0, 1),
        *_test(precision, weights, values, np.isfinite(checked), level),
    )
    return Spline(centre, radius, knots, coefficients), errors


def left_out_squares(points: Complexes, values: Floats, sigmas: Floats, smoothings: Floats) -> Floats:
    """Return each point's squared leave-one-out error over σ², in a column for each smoothing."""
    _, radius, knots = _reduced(points)
    affine = _affine(knots)
    free = np.linalg.qr(affine / sigmas[:, None], mode="complete")[0][:, 3:] / sigmas[:, None]
    stiffness, vectors = np.linalg.eigh(free.T @ _kernel(knots, knots) @ free)
    modes = free @ vectors
    gains = 1 / (np.maximum(stiffness, 0)[:, None] + np.maximum(smoothings / radius**2, _LEAST_SMOOTHING))
    squares = sum(np.square(modes @ (amounts[:, None] * gains)) for amounts in values.T @ modes)
    diagonal = np.where(_is_needed(affine)[:, None], np.inf, np.square(modes) @ gains)
    return squares / np.square(diagonal * sigmas[:, None])


def _reduced(points: Complexes) -> tuple[complex, float, Complexes]:
    centre = complex(points.mean())
    radius = float(abs(points - centre).max())
    return centre, radius, (points - centre) / radius


def _affine(points: Complexes) -> Floats:
    return np.array([np.ones(points.size), points.real, points.imag]).T


def _kernel(points: Complexes, knots: Complexes) -> Floats:
    squares = np.square(points.real[:, None] - knots.real)
    squares += np.square(points.imag[:, None] - knots.imag)
    squares *= np.log(squares + 1e-300)
    squares *= 0.5
    return squares


def _is_needed(affine: Floats) -> Booleans:
    """Tell for each point whether the others lie on one line, and so cannot predict it."""
    return np.square(np.linalg.qr(affine)[0]).sum(axis=1) > 1 - 1e-9


def _test(
    precision: Floats, weights: Floats, values: Floats, testable: Booleans, level: float
) -> tuple[Floats, Booleans]:
    """Set the worst point aside and repeat, since a blunder spoils the prediction of its neighbours too."""
    count, size = values.shape
    p_values, outliers = np.full(count, np.nan), np.zeros(count, bool)
    weights, diagonal = weights.copy(), np.where(testable, np.diag(precision), np.nan)
    squares, freedom = float((values * weights).sum()), size * (count - 4)
    removed = np.zeros((0, count))  # the precision without the points set aside is precision − removedᵀ·removed
    aside: list[int] = []
    passes = 0
    while freedom > 0 and passes < _PASSES_IN_A_ROW:
        shares = np.square(weights).sum(axis=1) / diagonal
        if not passes:
            p_values[~outliers] = chance(shares, size, np.maximum(squares - shares, 0), freedom)[~outliers]
        if len(aside) >= min(count // 4, _MOST_SET_ASIDE) or np.isnan(shares).all():
            break
        worst = int(np.nanargmax(shares))
        squares, passes = max(squares - shares[worst], 0), passes + 1
        aside.append(worst)
        is_large = np.linalg.norm(weights[worst]) / diagonal[worst] > NEGLIGIBLE
        p_value = chance(shares[worst], size, squares, freedom)
        if is_large and p_value < level:
            p_values[aside[-passes:]], outliers[aside], passes = p_value, True, 0
        column = (precision[worst] - removed[:, worst] @ removed) / np.sqrt(diagonal[worst])
        weights -= np.outer(column, weights[worst] / np.sqrt(diagonal[worst]))
        diagonal = np.where(diagonal - column**2 > 1e-9 * diagonal, diagonal - column**2, np.nan)
        diagonal[worst] = np.nan
        removed, freedom = np.vstack([removed, column]), freedom - size
    return p_values, outliers
