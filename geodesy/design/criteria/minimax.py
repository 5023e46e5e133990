"""The least worst error."""

from __future__ import annotations

from ...errors import Notice
from ..goals import LeastMaximum
from ..optimiser import AnyModel, ScaleFit
from .rule import CriterionRule


class Minimax(CriterionRule):
    name = Notice("Minimax")
    description = Notice("Minimax: the largest error is as small as it can be.")
    goal = LeastMaximum()
    limits_maximum = True

    def figure(self, fit: ScaleFit[AnyModel]) -> float:
        return fit.peak
