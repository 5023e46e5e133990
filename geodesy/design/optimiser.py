"""Fitting any family of projections under any criterion, by Gauss and Newton's method."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Callable, Generic, Protocol, TypeVar

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .goals import NEGLIGIBLE_PPM, Goal
from .linear_step import LinearSolver, ModelTerms

MAX_STEPS = 60
# The fit ends when a step promises less than this share of the figure.
_CONVERGED = 2e-5
# A step along a curved valley climbs its side; so many further steps, each downhill, may make up for that.
_PATIENCE = 2
_LEAST_DAMPING = 1e-4
# Two fits are alike if their errors differ nowhere by more than this share of the largest.
_ALIKE = 0.05


class ScaleModel(Protocol):
    """Scale errors as a function of parameters. A unit of any parameter is about as far as it stays linear."""

    #: Each point's share in the RMS.
    weight: Floats

    def terms(self, parameters: Floats) -> ModelTerms: ...

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        """Return the derivatives at parameters whose ``terms`` are known."""


AnyModel = TypeVar("AnyModel", bound=ScaleModel)


@dataclass(frozen=True, eq=False)
class ScaleFit(Generic[AnyModel]):
    model: AnyModel
    parameters: Floats
    terms: ModelTerms
    goal: Goal
    #: The goal's figure with the model's penalties, in ppm.
    merit: float

    @classmethod
    def at(cls, model: AnyModel, parameters: Floats, goal: Goal) -> ScaleFit[AnyModel]:
        with np.errstate(all="ignore"):
            terms = model.terms(parameters)
            return cls(model, parameters, terms, goal, _merit(terms, model.weight, goal))

    @cached_property
    def peak(self) -> float:
        return float(abs(self.terms.errors).max())

    def repeats(self, other: ScaleFit[AnyModel]) -> bool:
        """Tell whether this distorts just as another fit to the same sample does, and is no better."""
        if self.merit < other.merit:
            return False
        return bool(abs(self.terms.errors - other.terms.errors).max() <= _ALIKE * self.peak + NEGLIGIBLE_PPM)


def _merit(terms: ModelTerms, weight: Floats, goal: Goal) -> float:
    figure = goal.figure(terms.errors, weight)
    penalty = goal.penalty_factor(figure, terms.errors, weight) * float(np.linalg.norm(terms.penalty))
    merit = math.hypot(figure, penalty) * (1 + 3 * terms.overrun)
    return merit if math.isfinite(merit) else math.inf


def descend(
    model: AnyModel,
    start: Floats,
    goal: Goal,
    progress: Progress,
    max_steps: int = MAX_STEPS,
    known: Sequence[ScaleFit[AnyModel]] = (),
) -> ScaleFit[AnyModel]:
    """Return the nearest optimum, or stop short on meeting a fit whose outcome is ``known``."""
    best = current = ScaleFit.at(model, start, goal)
    solver = goal.solver(model.weight)
    damping, setbacks = _LEAST_DAMPING, 0
    for count in range(max_steps if math.isfinite(best.merit) else 0):
        poll = partial(progress, count / (count + 4))
        poll()
        trial, promised = _advance(current, solver, damping * (best.merit + NEGLIGIBLE_PPM), poll)
        finished = current is best and best.merit - promised < _CONVERGED * best.merit + 1e-6
        if trial and trial.merit < best.merit:
            best = current = trial
            damping, setbacks = max(damping / 3, _LEAST_DAMPING), 0
        elif trial and setbacks < _PATIENCE and trial.merit < (current.merit if setbacks else math.inf):
            current, setbacks = trial, setbacks + 1
        else:
            current, damping, setbacks = best, max(damping * 6, 0.05), 0
        if finished or any(map(best.repeats, known)):
            break
    return best


def _advance(
    fit: ScaleFit[AnyModel], solver: LinearSolver, damping: float, poll: Callable[[], None]
) -> tuple[ScaleFit[AnyModel] | None, float]:
    """Return the fit one step on, and the merit that the linearised model promised for it."""
    with np.errstate(all="ignore"):
        slopes = fit.model.slopes(fit.parameters, fit.terms)
    step = solver.step(fit.terms, slopes, damping, poll) if all(np.isfinite(part.sum()) for part in slopes) else None
    if step is None:
        return None, math.inf
    changes = slopes.along(step)

    def promise(stride: float) -> float:
        linear = ModelTerms(*(value + stride * change for value, change in zip(fit.terms, changes)))
        return _merit(linear, fit.model.weight, fit.goal)

    promised, stride = min((promise(stride), stride) for stride in fit.goal.strides)
    return ScaleFit.at(fit.model, fit.parameters + stride * step, fit.goal), promised
