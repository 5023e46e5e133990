"""One step of a fit: the best change of parameters for a linearised model."""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Booleans, Floats
from .interior_point import BoundedSquares
from .least_distance import nearest_point

_MAX_ROUNDS = 60
# Each round takes in the worst point of each of so many runs of neighbouring points.
_RUNS = 48
_SLACK, _STRICTNESS = 1e-5, 100
# A step has done all that it can if no error is further than this share of the largest from what was expected.
_AS_EXPECTED = 2e-3


class ModelTerms(NamedTuple):
    """A model's values, or their derivatives with a column for each parameter.

    ``errors`` are the scale errors of the sample and ``penalty`` is added to the goal in quadrature, both in ppm.
    ``limits`` must not exceed zero; they are of about unit size. Complex limits must stay in the unit circle instead,
    and their derivatives are by the complex numbers that pairs of parameters make.
    """

    errors: Floats
    penalty: Floats
    limits: NDArray[Any]

    @property
    def overrun(self) -> float:
        """By how much the worst limit is passed."""
        # A circle is a promise to the user, so no gain may pay for passing it.
        passed = _STRICTNESS * (abs(self.limits) - 1.001) if np.iscomplexobj(self.limits) else self.limits
        return float(passed.max(initial=0.0))

    def along(self, step: Floats) -> ModelTerms:
        """Return the changes that these derivatives give."""
        pairs = step.view(complex) if np.iscomplexobj(self.limits) else step
        return ModelTerms(self.errors @ step, self.penalty @ step, self.limits @ pairs)


class LinearSolver:
    """Solves on the few points that bind, and remembers them from one step to the next.

    It minimises Σ weight·error² with no error beyond ``bound``. With None, the largest error's square joins the sum.
    """

    def __init__(self, weight: Floats, bound: float | None) -> None:
        self._bound = bound
        self._weighted = np.flatnonzero(weight)
        self._root_weight = np.sqrt(weight[self._weighted])
        self._high, self._low = np.zeros((2, weight.size), bool)
        self._limiting: Booleans | None = None
        self._expected: Floats | None = None

    def step(
        self, terms: ModelTerms, slopes: ModelTerms, damping: float, poll: Callable[[], None] = lambda: None
    ) -> Floats | None:
        """Return the step, a unit of which costs ``damping`` ppm; None if the bound cannot be kept.

        A long step calls ``poll``, which may cancel it.
        """
        if np.iscomplexobj(terms.limits):
            return self._within_circles(terms, slopes, damping, poll)
        free, whitening = self._unconstrained(terms, slopes, damping)
        errors, limits = terms.errors + slopes.errors @ free, terms.limits + slopes.limits @ free
        if self._limiting is None:
            self._limiting = np.zeros(limits.size, bool)
        high, low, limiting = self._high, self._low, self._limiting
        is_minimax, allowed = self._bound is None, self._bound or 0.0
        if allowed == math.inf and limits.max() <= 0:
            return free
        for _ in range(_MAX_ROUNDS):
            normals = np.vstack([slopes.errors[high], -slopes.errors[low], slopes.limits[limiting]]) @ whitening
            room = np.concatenate([allowed - errors[high], allowed + errors[low], -limits[limiting]])
            if is_minimax:  # the maximum is one more unknown, whose square joins the sum
                normals = np.column_stack([normals, -1.0 * (np.arange(room.size) < room.size - limiting.sum())])
            point = nearest_point(normals, room)
            if point is None:
                return None
            change = whitening @ point[: free.size]
            peak = point[-1] if is_minimax else allowed
            reached, limits_reached = errors + slopes.errors @ change, limits + slopes.limits @ change
            grew = _take_worst(limiting, limits_reached - _SLACK)
            if math.isfinite(peak):
                tolerated = peak * (1 + _SLACK) + 1e-7
                grew |= _take_worst(high, reached - tolerated) | _take_worst(low, -reached - tolerated)
            if not grew:
                break
        high &= reached > 0.97 * peak
        low &= -reached > 0.97 * peak
        limiting &= limits_reached > -0.03
        return free + change

    def _within_circles(
        self, terms: ModelTerms, slopes: ModelTerms, damping: float, poll: Callable[[], None]
    ) -> Floats | None:
        """Such a model has hundreds of parameters, and as many points bind: too many to take in a few at a time."""
        expected, peak = self._expected, abs(terms.errors).max()
        if expected is not None and not terms.overrun and abs(terms.errors - expected).max() < _AS_EXPECTED * peak:
            return np.zeros(slopes.errors.shape[1])
        rows = slopes.errors[self._weighted]
        rows *= self._root_weight[:, None]
        residuals = terms.errors[self._weighted] * self._root_weight
        curvature = rows.T @ rows + slopes.penalty.T @ slopes.penalty + damping**2 * np.eye(rows.shape[1])
        gradient = residuals @ rows + terms.penalty @ slopes.penalty
        constant = float(residuals @ residuals + terms.penalty @ terms.penalty)
        bounded = slice(0 if self._bound == math.inf else None)
        errors = terms.errors[bounded], slopes.errors[bounded], 0.0 if self._bound == math.inf else self._bound
        step = BoundedSquares(curvature, gradient, constant, *errors, terms.limits, slopes.limits).solve(poll)
        self._expected = None if step is None else terms.errors + slopes.errors @ step
        return step

    def _unconstrained(self, terms: ModelTerms, slopes: ModelTerms, damping: float) -> tuple[Floats, Floats]:
        """Return the least-squares step, and the matrix that turns a length into that much more residual."""
        count = slopes.errors.shape[1]
        data = np.column_stack([slopes.errors, terms.errors])[self._weighted] * self._root_weight[:, None]
        rows = np.vstack([data, np.column_stack([slopes.penalty, terms.penalty]), damping * np.eye(count, count + 1)])
        triangle = np.asarray(np.linalg.qr(rows, mode="r"))
        whitening = np.linalg.inv(triangle[:count, :count])
        return -whitening @ triangle[:count, count], whitening


def _take_worst(chosen: Booleans, excess: Floats) -> bool:
    """Choose the worst new offender in each run of points, and tell whether there was any."""
    offenders = np.flatnonzero((excess > 0) & ~chosen)
    if not offenders.size:
        return False
    length = -(-offenders.size // _RUNS)
    runs = offenders.take(np.arange(offenders.size + -offenders.size % length), mode="clip").reshape(-1, length)
    chosen[runs[np.arange(len(runs)), excess[runs].argmax(axis=1)]] = True
    return True
