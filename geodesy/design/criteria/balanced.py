"""The least typical error that keeps the worst near its minimax value."""

from __future__ import annotations

from collections.abc import Sequence

from ...arrays import Floats
from ...errors import Notice
from ...progress import Progress, stage
from ..goals import NEGLIGIBLE_PPM, LeastMaximum, LeastRms
from ..optimiser import MAX_STEPS, AnyModel, ScaleFit, descend
from .rule import CriterionRule

# The maximum may be this multiple of the minimax value.
_ALLOWANCE = 1.1


class Balanced(CriterionRule):
    name = Notice("Balanced")
    description = Notice("Balanced: the least RMS error that keeps the largest within 10% of the least it can be.")
    goal = LeastMaximum()
    limits_maximum = True

    def figure(self, fit: ScaleFit[AnyModel]) -> float:
        return fit.peak

    def ranked_fits(self, starts: Sequence[tuple[AnyModel, Floats]], progress: Progress) -> list[ScaleFit[AnyModel]]:
        """The models share one bound, from the lowest minimax value among them."""
        minimax = super().ranked_fits(starts, stage(progress, 0, 0.7))
        goal = LeastRms(_ALLOWANCE * min((fit.peak for fit in minimax), default=0.0) + NEGLIGIBLE_PPM / 5)
        fits = [
            descend(fit.model, fit.parameters, goal, lambda _: progress(0.85), MAX_STEPS * (fit.peak < goal.bound))
            for fit in minimax
        ]
        return sorted(fits, key=lambda fit: fit.merit)
