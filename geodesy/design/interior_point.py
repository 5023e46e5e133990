"""Least squares under bounds of which hundreds bind at once, by Mehrotra's interior-point method."""

from __future__ import annotations

import math
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, Integers

# A limit is kept inside a polygon that is inscribed in its circle.
_SIDES = 16
_NORMALS = np.exp(2j * np.pi * np.arange(_SIDES) / _SIDES)
_OUTWARDS = np.c_[_NORMALS.real, _NORMALS.imag]
_APOTHEM = math.cos(math.pi / _SIDES)
_MOST_STEPS, _SHORT_OF_EDGE = 50, 0.97
# Shares of the sum that may be left to gain, and of a bound by which it may be passed.
_GAP, _SLACK = 1e-2, 1e-4
# Newton's matrix is built from a weighted sample of the bounds: so many for each unknown.
_ROWS_PER_UNKNOWN = 12
# A limit is taken in from this share of its radius, about so many at a time.
_NEAR, _AT_ONCE, _MOST_ROUNDS = 0.85, 400, 8


class BoundedSquares(NamedTuple):
    """Minimise x·curvature·x + 2 gradient·x + constant, with |errors + error_slopes·x| ≤ bound.

    The limits must stay in the unit circle, and their slopes are by the complex numbers that pairs of x make. With no
    ``bound``, the largest error is one more unknown, whose square joins the sum.
    """

    curvature: Floats
    gradient: Floats
    constant: float
    errors: Floats
    error_slopes: Floats
    bound: float | None
    limits: Complexes
    limit_slopes: Complexes

    def solve(self, poll: Callable[[], None]) -> Floats | None:
        """Return x, or None if the bounds cannot be kept. ``poll`` may cancel."""
        try:
            return self._from_inside(poll) if self.errors.size else self._under_limits(poll)
        except np.linalg.LinAlgError:
            return None

    def _under_limits(self, poll: Callable[[], None]) -> Floats | None:
        """Few limits bind where the errors are free, so they are taken in as they are met."""
        found: Floats | None = -_solver(self.curvature.copy())(self.gradient)
        taken = abs(self.limits) > _NEAR
        for _ in range(_MOST_ROUNDS):
            if found is None:
                break
            reached = abs(self.limits + self.limit_slopes @ found.view(complex))
            if reached.max() <= 1:
                break
            near = np.flatnonzero((reached > _NEAR) & ~taken)
            taken[near[:: near.size // _AT_ONCE + 1]] = taken[np.argmax(reached)] = True
            found = self._replace(limits=self.limits[taken], limit_slopes=self.limit_slopes[taken])._from_inside(poll)
        return found

    def _from_inside(self, poll: Callable[[], None]) -> Floats | None:
        size = max(float(abs(self.errors).max(initial=0.0)), math.sqrt(self.constant), 1e-6)
        bounds, row_count = _Bounds(self, size), float(_ROWS_PER_UNKNOWN * self.gradient.size)
        curvature, gradient = np.pad(self.curvature, (0, 1)), np.r_[self.gradient, 0]
        curvature[-1, -1] = 1
        unknowns = np.r_[0 * self.gradient, size * (self.bound is None)]
        room = bounds.room - bounds.times(unknowns)
        slack = np.maximum(room, 0) + 0.2 * size
        point, miss, found = _Point(unknowns, slack, size**2 / slack.size / slack), slack - room, None
        for _ in range(_MOST_STEPS):
            poll()
            downhill = -(curvature @ point.unknowns + gradient)
            total = abs(self.constant + point.unknowns @ (gradient - downhill))
            if abs(miss).max() < _SLACK * max(self.bound or 0, math.sqrt(total), 1e-3 * size):
                found = point.unknowns[:-1]
                if point.gap < _GAP * total + 1e-8:
                    break
            if not point.gap < 1e6 * size**2:
                break
            solver = _solver(curvature + bounds.squared(point.force / point.slack, row_count))
            change = _newton_step(point, bounds, solver, downhill, miss)
            stride = point.longest_stride(change, _SHORT_OF_EDGE)
            point, miss = point.moved(change, stride), (1 - stride) * miss
            # Once inside, a short stride shows that the sample was too small.
            row_count *= 1.5 if stride < 0.4 and found is not None else 1
        return found


class _Point(NamedTuple):
    """The unknowns, how far each bound is from binding, and how hard it pushes; or a change in those."""

    unknowns: Floats
    slack: Floats
    force: Floats

    @property
    def gap(self) -> float:
        """About how much the sum could still fall."""
        return float(self.slack @ self.force)

    def moved(self, change: _Point, stride: float) -> _Point:
        return _Point(*(value + stride * step for value, step in zip(self, change)))

    def longest_stride(self, change: _Point, share: float = 1.0) -> float:
        """Return at most 1, and at most this share of the stride at which a slack or a force would be 0."""
        return share / max(-float((change.slack / self.slack).min()), -float((change.force / self.force).min()), share)


def _newton_step(
    point: _Point, bounds: _Bounds, solver: Callable[[Floats], Floats], downhill: Floats, miss: Floats
) -> _Point:
    """Aim straight at the optimum, and then again, the further inside the sooner that step met a bound."""
    stiffness = point.force / point.slack

    def towards(aim: Floats) -> _Point:
        step = solver(downhill - bounds.transposed(aim + stiffness * miss))
        slack = -miss - bounds.times(step)
        return _Point(step, slack, aim - point.force - stiffness * slack)

    straight = towards(0 * miss)
    stride = point.longest_stride(straight)
    each = point.moved(straight, stride).gap ** 2 / point.gap / miss.size
    return towards((each - stride * straight.slack * straight.force) / point.slack)


def _solver(matrix: Floats) -> Callable[[Floats], Floats]:
    from scipy.linalg import cho_factor, cho_solve

    matrix[np.diag_indices_from(matrix)] *= 1 + 1e-11
    return partial(cho_solve, cho_factor(matrix.T, overwrite_a=True, check_finite=False), check_finite=False)


class _Bounds:
    """The matrix A of A·(x, largest error) ≤ room: the errors from above, from below, and each side of each limit.

    Limits count as errors of a typical ``size``. Single precision is enough, and halves the time.
    """

    def __init__(self, problem: BoundedSquares, size: float) -> None:
        self._errors, self._count = problem.error_slopes.astype(np.float32), problem.errors.size
        self._limits = problem.limit_slopes.astype(np.complex64) * np.float32(size)
        self._is_minimax, bound = problem.bound is None, problem.bound or 0.0
        sides = size * (_APOTHEM - (_NORMALS.conj()[:, None] * problem.limits).real)
        self.room = np.r_[bound - problem.errors, bound + problem.errors, sides.ravel()]
        rows = self._errors, self._limits.view(np.float32), self._limits.view(np.float32)
        self._lengths = np.concatenate([np.einsum("ij,ij->i", each, each) for each in rows])

    def times(self, unknowns: Floats) -> Floats:
        single, peak = unknowns[:-1].astype(np.float32), unknowns[-1] * self._is_minimax
        errors, limits = self._errors @ single, self._limits @ single.view(np.complex64)
        sides = _OUTWARDS @ limits.view(np.float32).reshape(-1, 2).T
        return np.concatenate([errors - peak, -errors - peak, sides.ravel()])

    def transposed(self, forces: Floats) -> Floats:
        above, below, sides = self._split(forces)
        net = (_OUTWARDS.T @ sides).astype(np.float32)
        of_limits = ((net[0] - 1j * net[1]) @ self._limits).conj().view(np.float32)
        of_errors = (above - below).astype(np.float32) @ self._errors
        return np.append(of_errors + of_limits, -(above.sum() + below.sum()) * self._is_minimax)

    def squared(self, weights: Floats, row_count: float) -> Floats:
        """Return about Aᵀ·diag(weights)·A, from a sample of so many rows."""
        above, below, sides = self._split(weights)
        # A polygon's sides add up to an ellipse, which is a row along each of its axes.
        mean, lean = sides.sum(axis=0) / 2, _NORMALS**2 @ sides / 2
        axis = np.exp(0.5j * np.angle(lean))
        weights, axes = np.r_[above + below, mean + abs(lean), np.maximum(mean - abs(lean), 0)], np.r_[axis, 1j * axis]
        chosen, chance = sampled(np.sqrt(weights * self._lengths), row_count)
        errors, limits = chosen[chosen < self._count], chosen[chosen >= self._count] - self._count
        rows = np.zeros((chosen.size, self._errors.shape[1] + 1))
        rows[: errors.size, :-1] = self._errors[errors]
        rows[errors.size :, :-1] = (self._limits[limits % axis.size].conj() * axes[limits, None]).view(float)
        tilt = (below - above) / (above + below) * self._is_minimax
        rows[: errors.size, -1] = tilt[errors]
        rows *= np.sqrt(weights[chosen] / chance)[:, None]
        matrix = rows.T @ rows
        matrix[-1, -1] += (above + below) @ (1 - tilt * tilt) * self._is_minimax
        return matrix

    def _split(self, values: Floats) -> tuple[Floats, Floats, Floats]:
        count = self._count
        return values[:count], values[count : 2 * count], values[2 * count :].reshape(_SIDES, -1)


def sampled(sizes: Floats, count: float) -> tuple[Integers, Floats]:
    """Return about so many indices, evenly spaced but all of the largest among them, and the chance that each had."""
    chance = sizes + 1e-150
    for _ in range(4):
        chance = np.minimum(chance * (count / chance.sum()), 1)
    chosen = np.flatnonzero((np.diff(np.floor(np.cumsum(chance)), prepend=0) > 0) | (chance == 1))
    return chosen, chance[chosen]
