"""The most weight within the tolerance, which is how agencies judge a grid."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ...area.sample import DEFAULT_TOLERANCE_PPM, Statistics
from ...arrays import Floats
from ...errors import Notice
from ...progress import Progress, stage
from ..goals import LeastMaximum, LeastRms
from ..most_within import SHARP, MostWithin
from ..optimiser import AnyModel, ScaleFit, descend
from .rule import CriterionRule

_FINAL_SOFTNESSES = (0.1, 0.03, SHARP)
_STEPS = 6
# A fit with less than this share of the weight outside may be able to bring every point inside.
_NEARLY_ALL = 0.02


class Coverage(CriterionRule):
    name = Notice("Coverage")
    description = Notice("Coverage: as much of the weight as can be lies within the tolerance, whatever the rest.")
    limits_maximum = False
    area_weight = 50.0

    def __init__(self, tolerance_ppm: float = DEFAULT_TOLERANCE_PPM) -> None:
        self.tolerance = tolerance_ppm
        self.goal: MostWithin = MostWithin(tolerance_ppm)

    def at_tolerance(self, tolerance_ppm: float) -> Coverage:
        return Coverage(tolerance_ppm)

    def figure(self, fit: ScaleFit[AnyModel]) -> float:
        return fit.merit

    def notices(self, statistics: Statistics) -> list[Notice]:
        notice = Notice(
            "Coverage gives up the ground that it cannot bring within the tolerance: the scale error there reaches "
            "{peak:.1f} ppm. The balanced criterion keeps the maximum in check.",
            peak=statistics.max_ppm,
        )
        return [notice] if statistics.max_ppm > 2 * self.tolerance else []

    def ranked_fits(self, starts: Sequence[tuple[AnyModel, Floats]], progress: Progress) -> list[ScaleFit[AnyModel]]:
        """The starts must be good already: this goal has many optima, and each start goes to its nearest."""
        fits = []
        for index, (model, start) in enumerate(starts):
            part = stage(progress, index / len(starts), (index + 1) / len(starts))
            fit = self.narrowed(model, start, _FINAL_SOFTNESSES, part)
            rivals = [fit, ScaleFit.at(model, start, self.goal), *self._wholly_inside(fit, stage(part, 1, 1))]
            fits.append(min(rivals, key=self.figure))
        return sorted((fit for fit in fits if math.isfinite(fit.merit)), key=self.figure)

    def narrowed(
        self, model: AnyModel, start: Floats, softnesses: Iterable[float], progress: Progress, steps: int = _STEPS
    ) -> ScaleFit[AnyModel]:
        """Follow the optimum as the edge of the tolerance sharpens. A softness above 1 widens the tolerance too."""
        for softness in softnesses:
            goal = MostWithin(self.tolerance * max(softness, 1), min(softness, 1 - SHARP))
            fit = descend(model, start, goal, lambda _: progress(0.5), steps)
            start = fit.parameters
        return fit

    def _wholly_inside(self, fit: ScaleFit[AnyModel], progress: Progress) -> list[ScaleFit[AnyModel]]:
        """Where every point can be inside, the tie is broken exactly: by least squares under that bound."""
        if not math.isfinite(fit.merit) or fit.model.weight @ (abs(fit.terms.errors) > self.tolerance) > _NEARLY_ALL:
            return []
        inside = (
            fit if fit.peak < self.goal.safe_bound else descend(fit.model, fit.parameters, LeastMaximum(), progress)
        )
        if inside.peak < self.goal.safe_bound:
            inside = descend(fit.model, inside.parameters, LeastRms(self.goal.safe_bound), progress)
        return [ScaleFit.at(fit.model, inside.parameters, self.goal)]
