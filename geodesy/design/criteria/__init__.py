"""What "least distorted" means. Each criterion is one rule, in a file of its own."""

from __future__ import annotations

from enum import IntEnum

from .balanced import Balanced
from .coverage import Coverage
from .least_squares import LeastSquares
from .minimax import Minimax
from .rule import CriterionRule


class Criterion(IntEnum):
    """Balanced is least squares among the designs whose maximum is at most 1.1 times the minimax value.

    Coverage brings the greatest share of the weight within the tolerance.
    """

    BALANCED = 0
    LEAST_SQUARES = 1
    MINIMAX = 2
    COVERAGE = 3

    @property
    def rule(self) -> CriterionRule:
        return _RULES[self]


_RULES = {
    Criterion.BALANCED: Balanced(),
    Criterion.LEAST_SQUARES: LeastSquares(),
    Criterion.MINIMAX: Minimax(),
    Criterion.COVERAGE: Coverage(),
}
