"""The least typical error."""

from __future__ import annotations

from ...area.sample import Statistics
from ...errors import Notice
from ..goals import LeastRms
from ..optimiser import AnyModel, ScaleFit
from .rule import CriterionRule


class LeastSquares(CriterionRule):
    name = Notice("Least squares")
    description = Notice("Least squares: the least RMS error, whatever the largest.")
    goal = LeastRms()
    limits_maximum = False

    def figure(self, fit: ScaleFit[AnyModel]) -> float:
        return fit.merit

    def notices(self, statistics: Statistics) -> list[Notice]:
        return [
            Notice(
                "Least squares gives up whatever has little area or weight: the RMS is {rms:.1f} ppm, but the "
                "maximum is {peak:.1f} ppm. The balanced criterion keeps the maximum in check.",
                rms=statistics.rms_ppm,
                peak=statistics.max_ppm,
            )
        ]
