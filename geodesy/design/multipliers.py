"""Least squares under bounds of which hundreds bind at once, by the method of multipliers (augmented Lagrangian)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Floats

# How stiffly a bound resists being passed. A soft start spreads the load, so that Newton's method finds its way.
_COLD, _WARM = (0.003, 0.03, 0.3), (0.3,)
_STIFFEST, _MOST_ROUNDS = 3.0, 6
_MOST_NEWTON_STEPS = 12
# Shares of a bound: by how much it may be passed at the end, and what Newton's last step may change.
_SLACK, _SETTLED = 2e-4, 2e-3


class BoundedSquares(NamedTuple):
    """Minimise x·curvature·x / 2 + gradient·x, with |errors + error_slopes·x| ≤ bound and the same of limits ≤ 1.

    The limits are complex, and their slopes are by the complex numbers that pairs of x make. With no ``bound``, the
    largest error is one more unknown, and half its square joins the sum.
    """

    curvature: Floats
    gradient: Floats
    errors: Floats
    error_slopes: Floats
    bound: float | None
    limits: Complexes
    limit_slopes: Complexes


class _Pull(NamedTuple):
    """Each error and limit as displaced by its multiplier, and the errors' bound; or a change in those."""

    errors: Floats
    limits: Complexes
    bound: float

    def moved(self, change: _Pull, stride: float) -> _Pull:
        return _Pull(*(value + stride * step for value, step in zip(self, change)))  # type: ignore[arg-type]

    def excess(self, radius: float) -> tuple[Floats, Complexes]:
        """Return how far each lies beyond its bound."""
        errors = self.errors - np.clip(self.errors, -self.bound, self.bound)
        return errors, self.limits * (1 - radius / np.maximum(abs(self.limits), radius))


class MultiplierMethod:
    """Remembers the force on each bound, from which the next, similar problem is solved in a few steps."""

    def __init__(self) -> None:
        self._forces: tuple[Floats, Complexes] | None = None
        self._radius = 0.0

    def solve(self, problem: BoundedSquares, size: float) -> Floats:
        """Return x. ``size`` is a typical error. Bounds that cannot all be kept are passed as little as may be."""
        # Limits count as errors of that size, so that one stiffness suits both.
        radius = self._radius = self._radius or size
        ramp = _WARM if self._forces else _COLD
        forces = self._forces or (0 * problem.errors, 0 * problem.limits)
        peak = float(abs(problem.errors).max()) if problem.bound is None else problem.bound
        step, reached = np.zeros(problem.gradient.size), _Pull(problem.errors, radius * problem.limits, peak)
        for stiffness in (*ramp, *[_STIFFEST] * _MOST_ROUNDS):
            displacement = _Pull(*forces, 0.0)
            step, pull = _settled(problem, radius, stiffness, step, reached.moved(displacement, 1 / stiffness))
            reached = pull.moved(displacement, -1 / stiffness)
            errors, limits = pull.excess(radius)
            change = max(abs(errors - forces[0] / stiffness).max(initial=0), abs(limits - forces[1] / stiffness).max())
            forces = stiffness * errors, stiffness * limits
            if change < _SLACK * radius:
                break
        self._forces = forces
        return step


def _settled(
    problem: BoundedSquares, radius: float, stiffness: float, step: Floats, pull: _Pull
) -> tuple[Floats, _Pull]:
    """Minimise the sum with a spring on each bound that is passed, by Newton's method with an exact line search."""
    from scipy.linalg import cho_factor, cho_solve

    is_minimax = problem.bound is None
    for _ in range(_MOST_NEWTON_STEPS):
        rows, residuals = _springs(problem, radius, pull)
        smooth = np.r_[problem.curvature @ step + problem.gradient, pull.bound * is_minimax]
        curvature = stiffness * (rows.T @ rows)
        curvature[:-1, :-1] += problem.curvature
        curvature[-1, -1] += 1
        curvature[np.diag_indices_from(curvature)] *= 1 + 1e-12
        factor = cho_factor(curvature.T, overwrite_a=True, check_finite=False)
        direction = -cho_solve(factor, smooth + stiffness * (residuals @ rows), check_finite=False)
        along, rise = direction[:-1], float(direction[-1])
        change = _Pull(problem.error_slopes @ along, radius * (problem.limit_slopes @ along.view(complex)), rise)
        smooth_terms = smooth @ direction, along @ problem.curvature @ along + rise * rise
        stride = _best_stride(pull, change, radius, *(term / stiffness for term in smooth_terms))
        step, pull = step + stride * along, pull.moved(change, stride)
        gain = -(smooth + stiffness * (residuals @ rows)) @ direction
        if (not residuals.size and stride > 0.999) or gain < (_SETTLED * radius) ** 2:
            break
    return step, pull


def _springs(problem: BoundedSquares, radius: float, pull: _Pull) -> tuple[Floats, Floats]:
    """Return the derivatives, by x and then by the bound, of what is beyond a bound; and by how much it is."""
    over, outside = np.flatnonzero(abs(pull.errors) > pull.bound), np.flatnonzero(abs(pull.limits) > radius)
    size = abs(pull.limits[outside])
    outwards = problem.limit_slopes[outside].conj() * (radius * pull.limits[outside] / size)[:, None]
    # A circle also resists, more weakly, a move along it.
    sideways = outwards * (1j * np.sqrt(1 - radius / size))[:, None]
    rows = np.zeros((over.size + 2 * outside.size, problem.gradient.size + 1))
    rows[: over.size, :-1] = problem.error_slopes[over]
    rows[over.size :, :-1] = np.vstack([outwards, sideways]).view(float)
    sign = np.sign(pull.errors[over])
    if problem.bound is None:
        rows[: over.size, -1] = -sign
    return rows, np.r_[pull.errors[over] - sign * pull.bound, size - radius, 0 * size]


def _best_stride(pull: _Pull, change: _Pull, radius: float, slope: float, curvature: float) -> float:
    """Return the share of Newton's step, at most all of it, at which the sum stops falling."""
    from scipy.optimize import brentq

    # What is within its bound at both ends is so all the way.
    end = pull.moved(change, 1)
    errors = (abs(pull.errors) > pull.bound) | (abs(end.errors) > end.bound)
    limits = np.maximum(abs(pull.limits), abs(end.limits)) > radius
    pull, change = (_Pull(each.errors[errors], each.limits[limits], each.bound) for each in (pull, change))

    def rate(stride: float) -> float:
        over, outside = pull.moved(change, stride).excess(radius)
        springs = over @ change.errors - abs(over).sum() * change.bound + np.vdot(outside, change.limits).real
        return float(slope + stride * curvature + springs)

    if rate(1) <= 0:
        return 1.0
    return 0.0 if not -math.inf < rate(0) < 0 else float(brentq(rate, 0, 1, xtol=1e-9, rtol=0.01, disp=False))
