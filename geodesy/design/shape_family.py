"""The global optimum of a family with a few named parameters, or of several."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..area.site import Site
from ..arrays import Floats
from ..progress import Progress, stage
from .criteria import NEGLIGIBLE_PPM, Goal
from .optimiser import Fit, descend, ranked_fits
from .options import DesignOptions, Family
from .placement import round_centre
from .shape_model import AxisChart, Chart, ShapeModel
from .shapes import SHAPING, Shape

_STANDARD = (Family.TRANSVERSE_MERCATOR, Family.LAMBERT, Family.STEREOGRAPHIC, Family.HOTINE)
_HEADINGS = np.radians(np.arange(0, 180, 22.5))
# Far along its axis, in radians, a cubic's line of least scale bends, which suits a curved country.
_SLIDES = (0, -0.15, 0.15, -0.45, 0.45)
_TRIAL_STEPS, _SEMIFINALISTS, _FINALISTS = 5, 8, 3
# A start stays in the running while its figure is within this multiple of the best.
_IN_THE_RUNNING = 1.15
# Of the standard families, a better-known one wins unless the other gains this share.
_WORTHWHILE = 0.002


def ranked_shapes(site: Site, options: DesignOptions, progress: Progress) -> list[Fit]:
    """Return fits of ``ShapeModel``, best first."""
    families: tuple[Family, ...] = (options.family,)
    if options.family == Family.BEST_STANDARD:
        families = tuple(family for family in _STANDARD if _can_turn(family, options) or options.convergence is None)
    goal, share = Goal.first_for(options.criterion), 0.7 / len(families)
    found = [
        fit
        for index, family in enumerate(families)
        for fit in _search(site, options, family, goal, stage(progress, index * share, (index + 1) * share))
    ]
    # Rounding and terrain can reorder the families, so each keeps its best.
    firsts = {fit.model.chart.home.family: fit for fit in reversed(found)}
    least = min((fit.merit for fit in found), default=0.0)
    finalists = [fit for fit in found if fit.merit <= _IN_THE_RUNNING * least or fit in firsts.values()]
    starts = [(ShapeModel(fit.model.chart, site, site.fitting), fit.parameters) for fit in finalists]
    fits = ranked_fits(starts, options.criterion, stage(progress, 0.7, 1))
    return sorted(fits, key=lambda fit: handicapped(fit.merit, fit.model.chart.home.family))


def handicapped(figure: float, family: Family) -> float:
    rank = _STANDARD.index(family) if family in _STANDARD else 0
    return figure + rank * (_WORTHWHILE * figure + NEGLIGIBLE_PPM) / 2


def given_origin(options: DesignOptions) -> dict[str, float]:
    given = {"longitude": options.origin_longitude, "latitude": options.origin_latitude}
    return {name: value for name, value in given.items() if value is not None}


def _can_turn(family: Family, options: DesignOptions) -> bool:
    if family == Family.LAMBERT:
        return options.origin_longitude is None or not options.convergence
    return family == Family.HOTINE


def _search(site: Site, options: DesignOptions, family: Family, goal: Goal, progress: Progress) -> list[Fit]:
    """Take a few steps from every start on a small sample, and follow the most promising to their ends."""
    starts = list(_starts(site, options, family))
    trials = []
    for index, (chart, moves) in enumerate(starts):
        progress(0.7 * index / len(starts))
        model = ShapeModel(chart, site, site.searching)
        trials.append(descend(model, np.r_[moves, 0], goal, lambda _: None, _TRIAL_STEPS))
    fits = [
        descend(trial.model, trial.parameters, goal, lambda _: progress(0.85))
        for trial in _distinct(trials)[:_SEMIFINALISTS]
    ]
    return _distinct(fits)[:_FINALISTS]


def _distinct(fits: list[Fit]) -> list[Fit]:
    """Sort the usable fits, and drop each that distorts just as a better one does."""
    kept: list[Fit] = []
    for fit in sorted(fits, key=lambda fit: fit.merit):
        is_usable = math.isfinite(fit.merit) and fit.terms.limits[0] < 0.005
        differences = (abs(fit.terms.errors - other.terms.errors).max() for other in kept)
        if is_usable and all(difference > 0.05 * fit.peak + NEGLIGIBLE_PPM for difference in differences):
            kept.append(fit)
    return kept


def _starts(site: Site, options: DesignOptions, family: Family) -> Iterator[tuple[Chart, Floats]]:
    area, fixed = site.area, given_origin(options)
    spread = min(max(math.radians(area.reach), 0.02), 0.3)
    home = Shape(family, area.frame.longitude, min(max(area.frame.latitude, -89.0), 89.0))
    centre = (round_centre(area, 0.05) if options.rounded else round_centre(area))._asdict()
    home = home.changed(**{name: value for name, value in centre.items() if name not in SHAPING[family]})
    if options.hold_a:
        fixed["azimuth"] = 45.0
    pole = math.copysign(90, area.frame.latitude)
    origins = [fixed]
    if family in (Family.STEREOGRAPHIC, Family.CUBIC) and abs(area.frame.latitude) + area.reach > 75:
        origins.append({"longitude": centre["longitude"], "latitude": pole, **fixed})
    for held in origins:
        free = tuple(name for name in SHAPING[family] if name not in held)
        start = home.changed(elongation=0.7 * (family == Family.CUBIC), **held)
        if free[:3] == ("longitude", "latitude", "azimuth"):
            slides = _SLIDES[:1] if family == Family.HOTINE else _SLIDES
            for slide, heading in itertools.product(slides, _HEADINGS):
                yield AxisChart(start, free, spread), np.array([slide / spread, 0, heading, 0][: len(free)])
        else:
            tried = {"azimuth": _HEADINGS[::2], "elongation": (0, -1.4)}
            for moves in itertools.product(*(tried.get(name, (0, -1, 1)) for name in free)):
                yield Chart(start, free, spread), np.array(moves, float)
