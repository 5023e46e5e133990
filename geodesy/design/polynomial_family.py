"""Reilly's method: the best complex polynomial of an order, on the better base."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..area.sample import Sample
from ..area.site import Site
from ..arrays import Floats
from ..errors import IsoscaleError
from ..progress import Progress, stage
from ..projections.base import Base
from ..projections.polynomial import MAX_ORDER
from ..projections.projection import Projection
from ..projections.published import centred_mercator
from ..projections.stereographic import stereographic
from ..projections.validity import guarded, serves, widest_guard
from .antimeridian import guard_short_of_180
from .criteria.coverage import Coverage
from .goals import NEGLIGIBLE_PPM
from .optimiser import ScaleFit
from .options import AUTOMATIC_ORDER, LOWEST_ORDER, DesignOptions, PolynomialBase
from .placement import anchor, false_origin, round_centre
from .polynomial_model import CONTRACTION, PolynomialModel, ProjectedSample
from .polynomial_search import CoverageSearch

# Gains have levelled off where three more orders take less than this share off the figure.
_LEVEL_GAIN, _LEVEL_ORDERS = 0.08, 3
# Under this many ppm, a lower order may do as well, and would stay tame further from the area.
_NEARLY_PERFECT = 1.0
_HOPELESS = 3


class PolynomialFitter:
    def __init__(self, site: Site, options: DesignOptions) -> None:
        self._site, self._options, self._rule = site, options, options.rule
        self._samples = _projected_samples(site, site.fitting.blended(options.area_share), options.base)
        self._search = CoverageSearch(site, options, self._rule) if isinstance(self._rule, Coverage) else None
        self._fits: dict[int, ScaleFit[PolynomialModel]] = {}

    def best(self, progress: Progress) -> ScaleFit[PolynomialModel]:
        if self._options.order == AUTOMATIC_ORDER:
            return self._automatic(progress)
        fit = self.fit(self._options.order, stage(progress, 0, 0.9))
        if self._rule.figure(fit) < _NEARLY_PERFECT:
            for lower in self.each_order(self._options.order - 1, stage(progress, 0.9, 1)):
                if self._rule.figure(lower) < self._rule.figure(fit) + NEGLIGIBLE_PPM:
                    return lower
        return fit

    def fit(self, order: int, progress: Progress) -> ScaleFit[PolynomialModel]:
        """Return the best fit, of at most this order, that is one-to-one and that PROJ inverts over its core."""
        if order not in self._fits:
            self._fits[order] = min(self._serving_fits(order, progress), key=self._rule.figure)
        return self._fits[order]

    def _serving_fits(self, order: int, progress: Progress) -> list[ScaleFit[PolynomialModel]]:
        """Where the best fit does not serve, its rivals are the other base, a tamer fit and a lower order.

        That happens on long, thin areas: PROJ's first guesses land outside, where a high order runs wild.
        """
        serving = []
        for contraction in (CONTRACTION, CONTRACTION / 3):
            models = [PolynomialModel(sample, order, contraction) for sample in self._samples]
            fits = self._rule.ranked_fits(self._starts(models, stage(progress, 0, 0.3)), stage(progress, 0.3, 1))
            for fit in fits:
                sample = fit.model.sample
                if serves(sample.base, fit.model.polynomial(fit.parameters), sample.core):
                    if fit is fits[0] and contraction == CONTRACTION:
                        return [fit]
                    serving.append(fit)
        if order > LOWEST_ORDER:
            serving.append(self.fit(order - 1, lambda _: progress(1)))
        if not serving:
            raise IsoscaleError(
                "Every polynomial folds near the area, or PROJ cannot invert it there. "
                "Use the other base, another family or a smaller area."
            )
        return serving

    def _starts(self, models: list[PolynomialModel], progress: Progress) -> list[tuple[PolynomialModel, Floats]]:
        return self._search.starts(models, progress) if self._search else [(model, model.start) for model in models]

    def each_order(self, highest: int, progress: Progress) -> Iterator[ScaleFit[PolynomialModel]]:
        for order in range(LOWEST_ORDER, highest + 1):
            yield self.fit(order, stage(progress, ((order - 1) / highest) ** 2, (order / highest) ** 2))

    def projection(self, fit: ScaleFit[PolynomialModel]) -> Projection:
        """Turn and move the fitted polynomial as asked, and guard it."""
        sample, polynomial = fit.model.sample, fit.model.polynomial(fit.parameters)
        origin = anchor(self._site.area, self._options)
        area = sample.points[: sample.weight.size] * sample.radius + sample.centre
        guard = widest_guard(sample.base, polynomial, sample.core)
        guard = guard_short_of_180(sample.base, polynomial, guard, np.r_[sample.centre, area])
        unplaced = Projection(sample.base, (guard, polynomial))
        at_origin, convergence = complex(unplaced.to_plane(*origin)), float(unplaced.convergence(*origin))
        if not cmath.isfinite(at_origin):
            raise IsoscaleError(
                "The origin ({longitude}°, {latitude}°) lies too far from the area for a polynomial grid. "
                "Move it nearer, or leave it empty.",
                **origin._asdict(),
            )
        turn = cmath.exp(1j * math.radians((self._options.convergence or 0.0) - convergence))
        points = self._site.fitting
        plane = (unplaced.to_plane(points.longitude, points.latitude) - at_origin) * turn
        offset = false_origin(plane, self._options) - at_origin * turn
        offset = complex(round(offset.real, 8), round(offset.imag, 8))
        first, *higher = (turn * value for value in polynomial.coefficients[1:])
        placed = replace(polynomial, coefficients=(offset, complex(first.real, round(first.imag, 9) + 0.0), *higher))
        return guarded(sample.base, placed, guard)

    def _automatic(self, progress: Progress) -> ScaleFit[PolynomialModel]:
        fits: list[ScaleFit[PolynomialModel]] = []
        for fit in self.each_order(MAX_ORDER, progress):
            fits.append(fit)
            grid = fit.model.projection(fit.parameters)
            tolerance = self._options.tolerance_ppm
            if fit.peak < 1.1 * tolerance and self._site.statistics(grid.scale).max_ppm <= tolerance:
                return fit
            # With this much outside, no higher order would bring every point in.
            if self._search and fit.peak > _HOPELESS * tolerance and self._levelled(fits):
                break
        return self._levelled(fits) or fits[-1]

    def _levelled(self, fits: list[ScaleFit[PolynomialModel]]) -> ScaleFit[PolynomialModel] | None:
        pairs = zip(fits, fits[_LEVEL_ORDERS:])
        level = (fit for fit, later in pairs if self._rule.figure(later) > (1 - _LEVEL_GAIN) * self._rule.figure(fit))
        return next(level, None)


def _projected_samples(site: Site, sample: Sample, choice: PolynomialBase) -> list[ProjectedSample]:
    centre = round_centre(site.area)

    def on(base: Base) -> ProjectedSample | None:
        return ProjectedSample.of(base, centre, sample)

    samples = []
    if choice != PolynomialBase.STEREOGRAPHIC and not site.area.surrounds_pole:
        samples.append(on(centred_mercator(site.ellipsoid, *centre)))
    if choice != PolynomialBase.MERCATOR:
        pole = (centre.longitude, math.copysign(90, centre.latitude))
        samples.append(on(stereographic(site.ellipsoid, *centre)) or on(stereographic(site.ellipsoid, *pole)))
    if not any(samples):
        raise IsoscaleError("The area lies too near a pole for the Mercator base. Use the stereographic.")
    return [projected for projected in samples if projected]
