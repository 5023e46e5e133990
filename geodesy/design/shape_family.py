"""The global optimum of a family with a few named parameters, or of several."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..area.area import Area
from ..area.site import Site
from ..arrays import Floats
from ..progress import Progress, stage
from .goals import NEGLIGIBLE_PPM, Goal
from .optimiser import ScaleFit, descend
from .options import STANDARD_FAMILIES, DesignOptions, Family
from .placement import round_centre
from .prepared_sample import PreparedSample
from .shape_model import AxisParametrisation, Parametrisation, ShapeModel, parametrisation_of
from .shapes import SHAPING, ProjectionShape

_HEADINGS = np.radians(np.arange(0, 180, 22.5))
# Far along its axis, in radians, a cubic's line of least scale bends, which suits a curved country.
_SLIDES = (0, -0.15, 0.15, -0.45, 0.45)
_TRIAL_STEPS, _SEMIFINALISTS, _FINALISTS = 5, 8, 3
# A start stays in the running while its figure is within this multiple of the best.
_IN_THE_RUNNING = 1.15
# Of the standard families, a better-known one wins unless the other gains this share.
_WORTHWHILE = 0.002


def ranked_shapes(site: Site, options: DesignOptions, progress: Progress) -> list[ScaleFit[ShapeModel]]:
    """Return the best fits of the family, or of every standard one, best first."""
    families: tuple[Family, ...] = (options.family,)
    if options.family == Family.BEST_STANDARD:
        families = tuple(
            family for family in STANDARD_FAMILIES if _can_turn(family, options) or options.convergence is None
        )
    rule, share = options.criterion.rule, 0.7 / len(families)
    # Points without weight, as on the outline, count towards the maximum only.
    searching, fitting = (
        PreparedSample(sample if rule.limits_maximum else sample[sample.weight > 0], site.ellipsoid, site.area)
        for sample in (site.searching, site.fitting)
    )
    found = [
        fit
        for index, family in enumerate(families)
        for fit in _search(searching, options, family, rule.goal, stage(progress, index * share, (index + 1) * share))
    ]
    # Rounding and terrain can reorder the families, so each keeps its best.
    firsts = {fit.model.parametrisation.home.family: fit for fit in reversed(found)}
    least = min((fit.merit for fit in found), default=0.0)
    finalists = [fit for fit in found if fit.merit <= _IN_THE_RUNNING * least or fit in firsts.values()]
    starts = [(ShapeModel(fit.model.parametrisation, fitting), fit.parameters) for fit in finalists]
    fits = rule.ranked_fits(starts, stage(progress, 0.7, 1))
    return sorted(fits, key=lambda fit: handicapped(fit.merit, fit.model.parametrisation.home.family))


def handicapped(figure: float, family: Family) -> float:
    rank = STANDARD_FAMILIES.index(family) if family in STANDARD_FAMILIES else 0
    return figure + rank * (_WORTHWHILE * figure + NEGLIGIBLE_PPM) / 2


def _given_origin(options: DesignOptions) -> dict[str, float]:
    given = {"longitude": options.origin_longitude, "latitude": options.origin_latitude}
    return {name: value for name, value in given.items() if value is not None}


def _can_turn(family: Family, options: DesignOptions) -> bool:
    if family == Family.LAMBERT:
        return options.origin_longitude is None or not options.convergence
    return family == Family.HOTINE


def _search(
    sample: PreparedSample, options: DesignOptions, family: Family, goal: Goal, progress: Progress
) -> list[ScaleFit[ShapeModel]]:
    """Take a few steps from every start on a small sample, and follow the most promising to their ends."""
    starts = list(_starts(sample.area, options, family))
    trials = []
    for index, (parametrisation, moves) in enumerate(starts):
        progress(0.7 * index / len(starts))
        model = ShapeModel(parametrisation, sample)
        trials.append(descend(model, np.r_[moves, 0], goal, lambda _: None, _TRIAL_STEPS))
    semifinalists = _distinct(trials)[:_SEMIFINALISTS]
    ends: list[ScaleFit[ShapeModel]] = []
    for index, trial in enumerate(semifinalists):
        known = [*semifinalists[:index], *ends]
        end = descend(trial.model, trial.parameters, goal, lambda _: progress(0.85), known=known)
        if not any(map(end.repeats, known)):
            ends.append(end)
    return _distinct(ends)[:_FINALISTS]


def _distinct(fits: list[ScaleFit[ShapeModel]]) -> list[ScaleFit[ShapeModel]]:
    """Sort the usable fits, and drop each that distorts just as a better one does."""
    kept: list[ScaleFit[ShapeModel]] = []
    for fit in sorted(fits, key=lambda fit: fit.merit):
        is_usable = math.isfinite(fit.merit) and fit.terms.limits[0] < 0.005
        if is_usable and not any(map(fit.repeats, kept)):
            kept.append(fit)
    return kept


def _starts(area: Area, options: DesignOptions, family: Family) -> Iterator[tuple[Parametrisation, Floats]]:
    fixed = _given_origin(options)
    home = ProjectionShape(family, area.local_plane.longitude, min(max(area.local_plane.latitude, -89.0), 89.0))
    centre = (round_centre(area, 0.05) if options.rounded else round_centre(area))._asdict()
    home = home.changed(**{name: value for name, value in centre.items() if name not in SHAPING[family]})
    if options.hold_a:
        fixed["azimuth"] = 45.0
    pole = math.copysign(90, area.local_plane.latitude)
    origins = [fixed]
    if family in (Family.STEREOGRAPHIC, Family.CUBIC) and abs(area.local_plane.latitude) + area.reach > 75:
        origins.append({"longitude": centre["longitude"], "latitude": pole, **fixed})
    for held in origins:
        free = tuple(name for name in SHAPING[family] if name not in held)
        start = home.changed(elongation=0.7 * (family == Family.CUBIC), **held)
        parametrisation = parametrisation_of(start, free, area)
        if isinstance(parametrisation, AxisParametrisation):
            slides = _SLIDES[:1] if family == Family.HOTINE else _SLIDES
            for slide, heading in itertools.product(slides, _HEADINGS):
                yield parametrisation, np.array([slide / parametrisation.spread, 0, heading, 0][: len(free)])
        else:
            tried = {"azimuth": _HEADINGS[::2], "elongation": (0, -1.4)}
            for moves in itertools.product(*(tried.get(name, (0, -1, 1)) for name in free)):
                yield parametrisation, np.array(moves, float)
