"""All that a criterion decides."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from ...area.sample import Statistics
from ...arrays import Floats
from ...errors import Notice
from ...progress import Progress, stage
from ..goals import Goal
from ..optimiser import AnyModel, ScaleFit, descend


class CriterionRule(ABC):
    name: ClassVar[Notice]
    #: One sentence, for reports.
    description: ClassVar[Notice]
    #: What every start is first fitted to.
    goal: Goal
    #: Whether it gives up some RMS for a lower maximum.
    limits_maximum: ClassVar[bool]
    #: The percentage of all weight that is spread evenly over the area, unless the user gives one.
    area_weight: ClassVar[float] = 0.0

    def at_tolerance(self, tolerance_ppm: float) -> CriterionRule:
        """Return the rule for a design with this tolerance."""
        return self

    @abstractmethod
    def figure(self, fit: ScaleFit[AnyModel]) -> float:
        """Return the ppm by which fits of different orders compare."""

    def notices(self, statistics: Statistics) -> list[Notice]:
        """Return what the user should know of a design with these figures."""
        return []

    def ranked_fits(self, starts: Sequence[tuple[AnyModel, Floats]], progress: Progress) -> list[ScaleFit[AnyModel]]:
        """Fit each model from its start, and return the usable fits, best first."""
        share = 1 / max(len(starts), 1)
        fits = [
            descend(model, start, self.goal, stage(progress, index * share, (index + 1) * share))
            for index, (model, start) in enumerate(starts)
        ]
        return sorted((fit for fit in fits if math.isfinite(fit.merit)), key=lambda fit: fit.merit)
