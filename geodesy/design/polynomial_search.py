"""Starts for a polynomial under the coverage criterion, found on a small sample."""

from __future__ import annotations

import math

import numpy as np

from ..area.site import Site
from ..arrays import Floats
from ..progress import Progress, stage
from ..projections.projection import Projection
from .criteria.coverage import Coverage
from .goals import LeastRms
from .most_within import MostWithin
from .optimiser import descend
from .options import DesignOptions, Family
from .placement import round_centre
from .polynomial_model import PolynomialModel, ProjectedSample
from .shape_family import covering_starts

_SOFTNESSES = (0.5, 0.3, 0.15)
_STEPS = 10
_LEAST_SQUARES_STEPS, _MOST_HALVINGS = 3, 6


class CoverageSearch:
    """One path sets out from the best standard projection, and one from least squares with a wide tolerance."""

    def __init__(self, site: Site, options: DesignOptions, rule: Coverage) -> None:
        self._site, self._rule = site, rule
        self._standard_options = DesignOptions(Family.BEST_STANDARD, area_weight=100 * options.area_share)
        sample = site.scanning.blended(options.area_share)
        self._sample = sample[sample.weight > 0]
        self._standard: list[Projection] | None = None

    def starts(self, models: list[PolynomialModel], progress: Progress) -> list[tuple[PolynomialModel, Floats]]:
        """Return the start that covers most, and the standard projection's, which no polynomial should fall behind."""
        if self._standard is None:
            shapes = covering_starts(self._site, self._standard_options, self._rule, stage(progress, 0, 0.5))
            self._standard = [fit.model.projection(fit.parameters) for fit in shapes[:1]]
        found = []
        for model in models:
            small = ProjectedSample.of(model.sample.base, round_centre(self._site.area), self._sample)
            small_model = PolynomialModel(small or model.sample, model.order, model.contraction)
            for start in self._rough_starts(small_model, self._standard, stage(progress, 0.5, 1)):
                fit = self._rule.narrowed(small_model, start, _SOFTNESSES, stage(progress, 0.5, 1), _STEPS)
                found.append((model, small_model.projection(fit.parameters)))
        # A high order can follow the small sample's noise, so the large one judges.
        goal, sample = MostWithin(self._rule.tolerance, _SOFTNESSES[-1]), models[0].sample.sample
        model, best = min(found, key=lambda pair: goal.figure(self._site.errors(pair[1].scale, sample), sample.weight))
        return [(model, model.start_near(grid)) for grid in (best, *self._standard)]

    def _rough_starts(self, model: PolynomialModel, standard: list[Projection], progress: Progress) -> list[Floats]:
        plain = descend(model, model.start, LeastRms(), progress, _LEAST_SQUARES_STEPS)
        halvings = math.ceil(min(math.log2(max(plain.merit / self._rule.tolerance, 1)), _MOST_HALVINGS))
        wide = self._rule.narrowed(model, plain.parameters, 2.0 ** np.arange(halvings, -1, -1), progress)
        return [wide.parameters, *map(model.start_near, standard)]
