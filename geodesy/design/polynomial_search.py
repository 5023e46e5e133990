"""Starts for a polynomial under the coverage criterion, found on a small sample."""

from __future__ import annotations

import math

from ..area.site import Site
from ..arrays import Floats
from ..progress import Progress, stage
from ..projections.projection import Projection
from .criteria.coverage import Coverage
from .goals import LeastRms
from .optimiser import ScaleFit, descend
from .options import DesignOptions, Family
from .placement import round_centre
from .polynomial_model import PolynomialModel, ProjectedSample
from .shape_family import covering_starts

_SOFTNESSES = (0.5, 0.3, 0.15)
_LEAST_SQUARES_STEPS, _MOST_HALVINGS = 3, 6


class CoverageSearch:
    """One path sets out from the best standard projections, and one from least squares with a wide tolerance."""

    def __init__(self, site: Site, options: DesignOptions, rule: Coverage) -> None:
        self._site, self._rule = site, rule
        self._standard_options = DesignOptions(Family.BEST_STANDARD, area_weight=100 * options.area_share)
        sample = site.scanning.blended(options.area_share)
        self._sample = sample[sample.weight > 0]
        self._standard: list[Projection] | None = None

    def starts(self, models: list[PolynomialModel], progress: Progress) -> list[tuple[PolynomialModel, Floats]]:
        """Return the model that covers most, with its start."""
        if self._standard is None:
            shapes = covering_starts(self._site, self._standard_options, self._rule, stage(progress, 0, 0.5))
            self._standard = [fit.model.projection(fit.parameters) for fit in shapes]
        found = []
        for model in models:
            small = ProjectedSample.of(model.sample.base, round_centre(self._site.area), self._sample)
            small_model = PolynomialModel(small or model.sample, model.order, model.contraction)
            found += [(model, fit) for fit in self._fits(small_model, self._standard[:1], stage(progress, 0.5, 1))]
        model, best = min(found, key=lambda pair: pair[1].merit)
        return [(model, model.start_near(best.model.projection(best.parameters)))]

    def _fits(
        self, model: PolynomialModel, standard: list[Projection], progress: Progress
    ) -> list[ScaleFit[PolynomialModel]]:
        rule = self._rule
        plain = descend(model, model.start, LeastRms(), progress, _LEAST_SQUARES_STEPS)
        halvings = math.ceil(min(math.log2(max(plain.merit / rule.tolerance, 1)), _MOST_HALVINGS))
        wide = [2.0**power for power in range(halvings, -1, -1)]
        return [
            rule.narrowed(model, plain.parameters, [*wide, *_SOFTNESSES], progress),
            *(rule.narrowed(model, model.start_near(grid), _SOFTNESSES, progress) for grid in standard),
        ]
