"""The free-form grid: poles off the shore let the lines of equal scale follow it, as Chebyshev's best map does."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..area.sample import Sample
from ..area.site import Site
from ..arrays import Complexes, Floats
from ..errors import IsoscaleError
from ..progress import Progress, stage
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import CHORD_PER_CURVATURE, Projection
from ..projections.stereographic import stereographic
from ..projections.validity import never_folds
from ..wording import plain_text
from .criteria.coverage import Coverage
from .free_form_model import FreeFormModel, FreeFormTerms
from .goals import LeastRms
from .interior_point import sampled
from .linear_step import LinearSolver
from .offshore import Offshore, extremes
from .optimiser import ScaleFit
from .options import DEFAULT_MAX_CHORD, DesignOptions
from .placement import anchor, false_origin, meridian_convergence, round_centre

# The range goes this far beyond the area: a share of its reach, and metres.
_MARGIN_SHARE, _LEAST_MARGIN = 0.05, 2000.0
_HIGHEST_LATITUDE, _WIDEST_DEGREES = 89.0, 300.0
_CHORD_SHARE, _ATTEMPTS, _ROOM = 0.997, 3, 1.1
_MOST_WEIGHTED, _ROUGH_COUNT = 20_000, 2500
_MATCHING_STEPS = 2
# The search for a start under the coverage criterion.
_SOFTNESSES, _MOST_HALVINGS, _ROUGH_STEPS = (1.0, 0.5, 0.25), 4, 3


def largest_chord(projection: Projection, sample: Sample) -> float:
    """Return the largest chord correction, in arc-seconds per kilometre of line."""
    return CHORD_PER_CURVATURE * float(abs(projection.scale_gradient(sample.longitude, sample.latitude)).max())


def free_form_range(site: Site) -> Quadrangle:
    """Return the range of the site's free-form grid, on its base."""
    area, box, centre = site.area, site.area.usage, round_centre(site.area)
    margin = max(_MARGIN_SHARE * area.reach, math.degrees(_LEAST_MARGIN / site.ellipsoid.semimajor_axis))
    # The centre of a strip along a parallel lies outside it, and must have coordinates.
    south, north = min(box.south, centre.latitude) - margin, max(box.north, centre.latitude) + margin
    across = margin / math.cos(math.radians(min(max(-box.south, box.north), _HIGHEST_LATITUDE)))
    box_east = box.west + (box.east - box.west) % 360
    west, east = box.west - across, box_east + across
    if area.surrounds_pole or max(-south, north) > _HIGHEST_LATITUDE or east - west > _WIDEST_DEGREES:
        raise IsoscaleError(
            "A free-form grid cannot serve an area at or near a pole, because its grid file follows meridians and "
            "parallels. Use the polynomial or the stereographic family."
        )
    # As for a polynomial, a range must not cross 180° unless its area does.
    if box.west > -179.98 and box_east < 179.98:
        west, east = max(west, -179.98), min(east, 179.98)
    turns = 360 * math.floor((west + 180) / 360)
    low, high = (
        np.floor(np.array([west - turns, south]) * 100) / 100,
        np.ceil(np.array([east - turns, north]) * 100) / 100,
    )
    return Quadrangle(stereographic(site.ellipsoid, *centre), *low.tolist(), *high.tolist())


class FreeFormFitter:
    """It sets out from the site's ``polynomial`` design, whose chord correction it may match."""

    def __init__(self, site: Site, options: DesignOptions, limits: Quadrangle, polynomial: Projection) -> None:
        self._site, self._options, self._limits, self._polynomial = site, options, limits, polynomial
        base, sample = Projection(limits.base), site.fitting.blended(options.area_share)
        self._plane = base.to_plane(sample.longitude, sample.latitude)
        self._offshore = Offshore.of(site.area, base, self._plane)
        self._sample = _lightened(sample, self._plane, self._offshore.distance)
        self._shore = Sample.weightless(*base.from_plane(self._offshore.shore))
        self._usual_chord = largest_chord(polynomial, self._shore)

    def best(self, progress: Progress) -> tuple[Projection, float]:
        """Return the grid, and the bound on its chord correction in arc-seconds per kilometre of line."""
        given = self._options.max_chord
        bound = given or max(DEFAULT_MAX_CHORD, self._usual_chord)
        projection = self._within(bound, progress)
        # Over a continent the polynomial's chord correction is about the least there is, which leaves no room.
        if not given and _ROOM * self._usual_chord > bound and not self._beats_polynomial(projection):
            bound = _ROOM * self._usual_chord
            projection = self._within(bound, stage(progress, 1, 1))
        if projection is None:
            raise IsoscaleError(
                "No grid keeps the chord correction under {bound}″/km over this area. Give a higher bound: the "
                "polynomial of order 6 has {usual:.2f}″/km.",
                bound=plain_text(round(bound, 6)),
                usual=self._usual_chord,
            )
        return projection, bound

    def _beats_polynomial(self, projection: Projection | None) -> bool:
        def figure(grid: Projection) -> float:
            return self._options.rule.goal.figure(self._site.errors(grid.scale, self._sample), self._sample.weight)

        return projection is not None and figure(projection) < figure(self._polynomial)

    def _within(self, max_chord: float, progress: Progress) -> Projection | None:
        """The model's chord correction is a near one, at some points only, so the grid's own is measured."""
        bound = _CHORD_SHARE * max_chord
        for attempt in range(_ATTEMPTS):
            terms = FreeFormTerms(self._limits, self._offshore, self._plane, bound, self._polynomial)
            parameters = self._fitted(terms, stage(progress, 1 if attempt else 0.1, 1))
            if parameters is None:
                break
            step = terms.step(parameters)
            if not never_folds(step, self._limits):
                raise IsoscaleError(
                    "A free-form grid would fold near this area. Use the polynomial family, or a smaller area."
                )
            projection = _placed(step, self._limits, self._site, self._options)
            share = largest_chord(projection, self._site.check) / max_chord
            if share <= 1:
                return projection
            bound *= _CHORD_SHARE**2 / share
        return None

    def _fitted(self, terms: FreeFormTerms, progress: Progress) -> Floats | None:
        rough = FreeFormModel(_resampled(self._sample[self._sample.weight > 0], _ROUGH_COUNT), terms)
        start, share = _matched(rough, 0.0, partial(progress, 0)), 0.05
        if start is None:
            return None
        rule, model = self._options.rule, FreeFormModel(self._sample, terms)
        if isinstance(rule, Coverage):
            start, share = self._covering_start(rule, rough, model, start, stage(progress, 0, 0.5)), 0.5
        return rule.ranked_fits([(model, start)], stage(progress, share, 1))[0].parameters

    def _covering_start(
        self, rule: Coverage, rough: FreeFormModel, model: FreeFormModel, least_squares: Floats, progress: Progress
    ) -> Floats:
        """One path sets out from least squares with a wide tolerance, and one from the polynomial."""
        rms = ScaleFit.at(rough, least_squares, LeastRms()).merit
        halvings = math.ceil(min(math.log2(max(rms / rule.tolerance, 1)), _MOST_HALVINGS))
        softnesses = [*2.0 ** np.arange(halvings, 0, -1), *_SOFTNESSES]
        wide = rule.narrowed(rough, least_squares, softnesses, stage(progress, 0, 1), _ROUGH_STEPS)
        starts = [wide.parameters]
        matched = _matched(rough, self._site.errors(self._polynomial.scale, rough.sample), partial(progress, 0.5))
        if matched is not None:
            near = rule.narrowed(rough, matched, _SOFTNESSES[1:], stage(progress, 0.5, 1), _ROUGH_STEPS)
            starts += [matched, near.parameters]
        return min(starts, key=lambda start: ScaleFit.at(model, start, rule.goal).merit)


def _matched(model: FreeFormModel, errors: Floats | float, poll: Callable[[], None]) -> Floats | None:
    """Return the parameters whose errors come nearest to these; None if there are none within the model's limits."""
    parameters = model.start
    for _ in range(_MATCHING_STEPS):
        terms, solver = model.terms(parameters), LinearSolver(model.weight, math.inf)
        step = solver.step(terms._replace(errors=terms.errors - errors), model.slopes(parameters, terms), 1e-3, poll)
        if step is None:
            return None
        parameters = parameters + step
    return parameters


def _lightened(sample: Sample, plane: Complexes, distance: float) -> Sample:
    """Return the points that matter: each costs hundreds of numbers."""
    weighted, others = sample[sample.weight > 0], np.flatnonzero(sample.weight == 0)
    if others.size:
        others = others[extremes(plane[others], distance, sample.height[others] if sample.height.any() else None)]
    return _resampled(weighted, _MOST_WEIGHTED) + sample[others]


def _resampled(sample: Sample, most: int) -> Sample:
    if len(sample) <= most:
        return sample
    chosen, chance = sampled(np.sqrt(sample.weight), most)
    return replace(sample[chosen], weight=sample.weight[chosen] / chance)


def _placed(step: FreeForm, limits: Quadrangle, site: Site, options: DesignOptions) -> Projection:
    """Turn and move the grid as asked, in a step of its own, so that the free-form one stays near the identity."""
    unplaced, origin = Projection(limits.base, (limits, step)), anchor(site.area, options)
    at_origin = complex(unplaced.to_plane(*origin))
    if not cmath.isfinite(at_origin):
        raise IsoscaleError(
            "The origin ({longitude}°, {latitude}°) lies too far from the area for a free-form grid. "
            "Move it nearer, or leave it empty.",
            **origin._asdict(),
        )
    turn = cmath.exp(1j * math.radians((options.convergence or 0.0) - meridian_convergence(unplaced, origin)))
    shore = site.area.local_plane.to_geographic(site.area.outline(2000))
    offset = false_origin((unplaced.to_plane(*shore) - at_origin) * turn, options) - at_origin * turn
    offset = complex(round(offset.real, 8), round(offset.imag, 8))
    return Projection(limits.base, (limits, step, ComplexPolynomial((offset, turn))))
