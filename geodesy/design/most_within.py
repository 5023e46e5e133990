"""The goal of the coverage criterion: the most weight within a tolerance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import PPM, Floats
from .goals import Goal, LeastRms
from .linear_step import LinearSolver, ModelTerms

#: The softness of the goal by which designs are finally judged.
SHARP = 0.01
# In tolerances: the price of leaving all the weight outside, and of leaving any point outside. A factor e in the RMS
# costs one, which breaks ties, and keeps a polynomial from running wild on the ground that it has given up.
_ALL_OUTSIDE, _ANY_OUTSIDE = 1000.0, 0.5
_MOST_BINS = 50_000


@dataclass(frozen=True)
class MostWithin(Goal):
    """A point passes from inside to outside along a smooth step, ``softness`` tolerances to either side of the edge.

    The sharpest step ends at the tolerance, so that no town is left where a metre of height would put it outside.
    """

    tolerance: float
    softness: float = SHARP

    strides = (0.3, 1.0, 3.0, 9.0)

    @property
    def safe_bound(self) -> float:
        """The largest error that counts as wholly inside."""
        return self.tolerance * (1 - SHARP - self.softness)

    def price(self, share: float) -> float:
        """Return what it adds to the figure to leave this share of the weight outside."""
        return _ALL_OUTSIDE * self.tolerance * share

    def figure(self, errors: Floats, weight: Floats) -> float:
        size = abs(errors)
        rms, passed = math.sqrt(weight @ (errors * errors)), self._passed(size)
        outside = float(weight @ (passed * passed * (3 - 2 * passed)))
        tie_break = _ANY_OUTSIDE * bool(size.max() > self.tolerance) + math.log1p(rms / self.tolerance)
        return self.price(outside) + self.tolerance * tie_break if math.isfinite(rms) else math.inf

    def penalty_factor(self, figure: float, errors: Floats, weight: Floats) -> float:
        return max(figure / math.sqrt(weight @ (errors * errors) + 0.01), 1)

    def best_scale(self, scales: Floats, weight: Floats) -> float:
        """Slide a window, two tolerances wide, over the histogram of the errors."""
        lowest, highest = float(scales.min()), float(scales.max())
        if not (highest - lowest) * PPM > 2 * self.tolerance:
            return LeastRms(self.tolerance * (1 - 2 * SHARP)).best_scale(scales, weight)
        width = self.softness * self.tolerance / PPM
        span = round(2 * (1 - SHARP) / self.softness)
        places = np.minimum(np.log(scales / lowest) / width, _MOST_BINS)
        totals = np.bincount(places.astype(int) + span, weight).cumsum()
        totals = np.concatenate([totals, np.full(span, totals[-1])])
        middles = np.arange(totals.size - span) + 1 - span / 2
        # Of equal windows, the one nearest to the mean has the least RMS.
        best = np.argmax(totals[span:] - totals[:-span] - 1e-11 * abs(middles - weight @ places))
        return math.exp(-middles[best] * width) / lowest

    def solver(self, weight: Floats) -> LinearSolver:
        return _ReweightingSolver(self, weight)

    def as_squares(self, errors: Floats, weight: Floats) -> tuple[Floats, Floats]:
        """Return weights and residuals whose sum of squares changes with the errors as the figure's square does."""
        passed, width = self._passed(abs(errors)), 2 * self.softness * self.tolerance
        rms = math.sqrt(weight @ (errors * errors)) + 1e-9
        push = self.price(6 / width) * passed * (1 - passed)
        tie_break = self.tolerance / (rms * (rms + self.tolerance))
        curvature = 2 * push / width + tie_break
        residuals = (np.copysign(push, errors) + tie_break * errors) / curvature
        return self.figure(errors, weight) * weight * curvature, residuals

    def _passed(self, size: Floats) -> Floats:
        """Return how far each error has passed along the step, from 0 to 1."""
        return np.minimum(np.maximum(size - self.safe_bound, 0) * (0.5 / (self.softness * self.tolerance)), 1)


class _ReweightingSolver(LinearSolver):
    def __init__(self, goal: MostWithin, weight: Floats) -> None:
        super().__init__(weight, math.inf)
        self._goal, self._weight = goal, weight

    def step(
        self, terms: ModelTerms, slopes: ModelTerms, damping: float, poll: Callable[[], None] = lambda: None
    ) -> Floats | None:
        goal = self._goal
        weight, residuals = goal.as_squares(terms.errors, self._weight)
        factor = goal.penalty_factor(goal.figure(terms.errors, self._weight), terms.errors, self._weight)
        self._root_weight, self._expected = np.sqrt(weight[self._weighted]), None
        terms = ModelTerms(residuals, factor * terms.penalty, terms.limits)
        return super().step(terms, slopes._replace(penalty=factor * slopes.penalty), damping, poll)
