"""Fitting any family of projections under any criterion, by Gauss and Newton's method."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..arrays import Floats
from ..progress import Progress, stage
from .criteria import NEGLIGIBLE_PPM, Criterion, Goal
from .linear_step import LinearSolver, Terms

MAX_STEPS = 60
# The fit ends when a step promises less than this share of the figure.
_CONVERGED = 2e-5
# A step along a curved valley climbs its side; so many further steps may bring it down again.
_PATIENCE = 2
_LEAST_DAMPING = 1e-4


class Model(Protocol):
    """Scale errors as a function of parameters. A unit of any parameter is about as far as it stays linear."""

    #: Each point's share in the RMS.
    weight: Floats

    def terms(self, parameters: Floats) -> Terms: ...

    def slopes(self, parameters: Floats) -> Terms: ...


@dataclass(frozen=True, eq=False)
class Fit:
    model: Any
    parameters: Floats
    terms: Terms
    goal: Goal
    #: The goal's figure with the model's penalties, in ppm.
    merit: float

    @classmethod
    def at(cls, model: Model, parameters: Floats, goal: Goal) -> Fit:
        with np.errstate(all="ignore"):
            terms = model.terms(parameters)
            return cls(model, parameters, terms, goal, _merit(terms, model.weight, goal))

    @property
    def peak(self) -> float:
        return float(abs(self.terms.errors).max())


def _merit(terms: Terms, weight: Floats, goal: Goal) -> float:
    figure = math.hypot(goal.figure(terms.errors, weight), float(np.linalg.norm(terms.penalty)))
    merit = figure * (1 + 3 * terms.limits.max(initial=0.0))
    return merit if math.isfinite(merit) else math.inf


def descend(model: Model, start: Floats, goal: Goal, progress: Progress, max_steps: int = MAX_STEPS) -> Fit:
    """Return the nearest optimum."""
    best = current = Fit.at(model, start, goal)
    solver = LinearSolver(goal, model.weight)
    damping, setbacks = _LEAST_DAMPING, 0
    for count in range(max_steps if math.isfinite(best.merit) else 0):
        progress(count / (count + 4))
        trial, promised = _advance(current, solver, damping * (best.merit + NEGLIGIBLE_PPM))
        finished = current is best and best.merit - promised < _CONVERGED * best.merit + 1e-6
        if trial and trial.merit < best.merit:
            best = current = trial
            damping, setbacks = max(damping / 3, _LEAST_DAMPING), 0
        elif trial and math.isfinite(trial.merit) and setbacks < _PATIENCE:
            current, setbacks = trial, setbacks + 1
        else:
            current, damping, setbacks = best, max(damping * 6, 0.05), 0
        if finished:
            break
    return best


def _advance(fit: Fit, solver: LinearSolver, damping: float) -> tuple[Fit | None, float]:
    """Return the fit one step on, and the merit that the linearised model promised for it."""
    with np.errstate(all="ignore"):
        slopes = fit.model.slopes(fit.parameters)
    step = solver.step(fit.terms, slopes, damping) if all(np.isfinite(part.sum()) for part in slopes) else None
    if step is None:
        return None, math.inf
    linear = Terms(*(value + slope @ step for value, slope in zip(fit.terms, slopes)))
    return Fit.at(fit.model, fit.parameters + step, fit.goal), _merit(linear, fit.model.weight, fit.goal)


def ranked_fits(starts: Sequence[tuple[Model, Floats]], criterion: Criterion, progress: Progress) -> list[Fit]:
    """Fit each model from its start, and return the usable fits, best first.

    Under the balanced criterion they share one bound, from the lowest minimax value among them.
    """
    share = (0.7 if criterion == Criterion.BALANCED else 1) / max(len(starts), 1)
    fits = [
        descend(model, start, Goal.first_for(criterion), stage(progress, index * share, (index + 1) * share))
        for index, (model, start) in enumerate(starts)
    ]
    fits = [fit for fit in fits if math.isfinite(fit.merit)]
    if criterion == Criterion.BALANCED and fits:
        goal = Goal.balanced(min(fit.peak for fit in fits))
        fits = [
            descend(fit.model, fit.parameters, goal, lambda _: progress(0.85), MAX_STEPS * (fit.peak < goal.bound))
            for fit in fits
        ]
    return sorted(fits, key=lambda fit: fit.merit)
