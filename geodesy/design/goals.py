"""What one descent makes small."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from ..arrays import PPM, Floats
from .linear_step import LinearSolver

#: Differences below this many ppm are not worth any complication.
NEGLIGIBLE_PPM = 0.005
# The weight of the RMS beside the maximum. It makes the minimax design unique, and costs under 0.05%.
_TIE_BREAK = 0.03
# The price of each ppm above a bound: more than any RMS that it could buy.
_OVERRUN = 10.0


class Goal(ABC):
    """Errors are in ppm, and ``weight`` sums to 1."""

    #: The multiples of the solver's step to choose from.
    strides: ClassVar[tuple[float, ...]] = (1.0,)

    @abstractmethod
    def figure(self, errors: Floats, weight: Floats) -> float:
        """Return the one number to make small; infinite if any error is not finite."""

    def penalty_factor(self, figure: float, errors: Floats, weight: Floats) -> float:
        """Return what makes a model's penalties, which are sized to the RMS, count beside this figure."""
        return 1.0

    @abstractmethod
    def best_scale(self, scales: Floats, weight: Floats) -> float:
        """Return the factor by which to multiply these scale factors."""

    @abstractmethod
    def solver(self, weight: Floats) -> LinearSolver:
        """Return what finds each step of one descent."""


@dataclass(frozen=True)
class LeastRms(Goal):
    """The least weighted RMS, with the maximum under ``bound``."""

    bound: float = math.inf

    def figure(self, errors: Floats, weight: Floats) -> float:
        rms, peak = _rms_and_peak(errors, weight)
        return rms + _OVERRUN * max(peak - self.bound, 0) if math.isfinite(peak) else math.inf

    def best_scale(self, scales: Floats, weight: Floats) -> float:
        least, most = (1 - self.bound / PPM) / float(scales.min()), (1 + self.bound / PPM) / float(scales.max())
        if least > most:
            return LeastMaximum().best_scale(scales, weight)
        return min(max(float(weight @ scales / (weight @ scales**2)), least), most)

    def solver(self, weight: Floats) -> LinearSolver:
        return LinearSolver(weight, self.bound)


class LeastMaximum(Goal):
    def figure(self, errors: Floats, weight: Floats) -> float:
        rms, peak = _rms_and_peak(errors, weight)
        return math.hypot(peak, _TIE_BREAK * rms) if math.isfinite(peak) else math.inf

    def best_scale(self, scales: Floats, weight: Floats) -> float:
        return 2 / float(scales.min() + scales.max())

    def solver(self, weight: Floats) -> LinearSolver:
        return LinearSolver(weight * _TIE_BREAK**2, bound=None)


def _rms_and_peak(errors: Floats, weight: Floats) -> tuple[float, float]:
    return math.sqrt(weight @ (errors * errors)), float(abs(errors).max())
