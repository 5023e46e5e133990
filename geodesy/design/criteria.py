"""What "least distorted" means."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats

#: The balanced criterion allows this multiple of the minimax value.
BALANCED_ALLOWANCE = 1.1
#: Differences below this many ppm are not worth any complication.
NEGLIGIBLE_PPM = 0.005
#: The weight of the RMS beside the maximum. It makes the minimax design unique, and costs under 0.05%.
TIE_BREAK = 0.03
# The price of each ppm above a bound: more than any RMS that it could buy.
_OVERRUN = 10.0


class Criterion(IntEnum):
    """Balanced is least squares among the designs whose maximum is at most 1.1 times the minimax value."""

    BALANCED = 0
    LEAST_SQUARES = 1
    MINIMAX = 2


@dataclass(frozen=True)
class Goal:
    """Either the least maximum, or the least weighted RMS with the maximum under ``bound``. All in ppm."""

    is_minimax: bool = False
    bound: float = math.inf

    @classmethod
    def first_for(cls, criterion: Criterion) -> Goal:
        """Return the goal to pursue first: a balanced design starts from the minimax one."""
        return cls(criterion != Criterion.LEAST_SQUARES)

    @classmethod
    def balanced(cls, minimax_ppm: float) -> Goal:
        return cls(False, BALANCED_ALLOWANCE * minimax_ppm + NEGLIGIBLE_PPM / 5)

    def figure(self, errors: Floats, weight: Floats) -> float:
        """Return the one number to make small; ``weight`` sums to 1."""
        rms, peak = math.sqrt(weight @ (errors * errors)), float(np.abs(errors).max())
        if not math.isfinite(peak):
            return math.inf
        return math.hypot(peak, TIE_BREAK * rms) if self.is_minimax else rms + _OVERRUN * max(peak - self.bound, 0)
