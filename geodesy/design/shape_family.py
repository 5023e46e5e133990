"""The global optimum of a family with a few named parameters, or of several."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..area.area import Area
from ..area.sample import Sample
from ..area.site import Site
from ..arrays import Floats
from ..progress import Progress, stage
from ..projections.hotine import Hotine
from .criteria.coverage import Coverage
from .goals import NEGLIGIBLE_PPM
from .lattice_search import covering_shapes
from .optimiser import ScaleFit, descend
from .options import CONVENTIONAL_FAMILIES, STANDARD_FAMILIES, DesignOptions, Family
from .placement import anchor, round_centre
from .prepared_sample import PreparedSample
from .shape_model import Parametrisation, ShapeModel, parametrisation_of
from .shapes import SHAPING, ProjectionShape, proj_fails_over

_HEADINGS = np.radians(np.arange(0, 180, 22.5))
# Far along its axis, in radians, a cubic's line of least scale bends, which suits a curved country.
_SLIDES = np.array([0, -0.15, 0.15, -0.45, 0.45])
_TRIAL_STEPS, _SEMIFINALISTS, _FINALISTS = 5, 8, 3
# A start stays in the running while its figure is within this multiple of the best.
_IN_THE_RUNNING = 1.15
# Or, under coverage, while it has no more than this share of the weight less inside.
_SAMPLING_DOUBT = 0.02
# Of the standard families, a better-known one wins unless the other gains this share.
_WORTHWHILE = 0.002


def ranked_shapes(site: Site, options: DesignOptions, progress: Progress) -> list[ScaleFit[ShapeModel]]:
    """Return the best fits of the family, or of every standard one, best first."""
    rule = options.rule
    if isinstance(rule, Coverage):
        finalists = covering_starts(site, options, rule, stage(progress, 0, 0.7))
        fitting = _prepared(site, site.fitting, options, with_weightless=True)
    else:
        finalists = _smooth_starts(site, options, stage(progress, 0, 0.7))
        fitting = _prepared(site, site.fitting, options, rule.limits_maximum)

    def start(fit: ScaleFit[ShapeModel]) -> tuple[ShapeModel, Floats]:
        swiss = _swiss_form(fit, options)
        parameters = np.r_[np.zeros(len(swiss.moves)), fit.parameters[-1]] if swiss else fit.parameters
        return ShapeModel(swiss or fit.model.parametrisation, fitting, options.scale_factor), parameters

    fits = rule.ranked_fits([start(fit) for fit in finalists], stage(progress, 0.7, 1))
    if any(_swiss_form(fit, options) for fit in fits):
        fits = rule.ranked_fits([start(fit) for fit in fits], stage(progress, 1, 1))
    return sorted(fits, key=lambda fit: handicapped(fit.merit, fit.model.parametrisation.home.family))


def _swiss_form(fit: ScaleFit[ShapeModel], options: DesignOptions) -> Parametrisation | None:
    """For a Hotine that PROJ would miscalculate, return the same shape with its origin at the vertex."""
    sample, parametrisation = fit.model.sample, fit.model.parametrisation
    if parametrisation.home.family != Family.HOTINE or "azimuth" not in parametrisation.free or options.convergence:
        return None
    shape = parametrisation.shape(fit.parameters[:-1]).tidied()
    base = shape.projection(sample.ellipsoid).base
    if not isinstance(base, Hotine) or not (base.is_swiss or proj_fails_over(base, sample.area)):
        return None
    highest = math.acos(math.cos(math.radians(shape.latitude)) * abs(math.sin(math.radians(shape.azimuth))))
    vertex = {"longitude": base.vertex_longitude, "latitude": math.copysign(math.degrees(highest), shape.latitude)}
    held = {**_given_shape(options), "azimuth": 90.0}
    if options.convergence is not None:  # the Swiss form has none only on its own meridian
        held["longitude"] = anchor(sample.area, options).longitude
    free = tuple(name for name in vertex if name not in held)
    return Parametrisation(shape.changed(**{**vertex, **held}), free, parametrisation.spread)


def covering_starts(
    site: Site, options: DesignOptions, rule: Coverage, progress: Progress
) -> list[ScaleFit[ShapeModel]]:
    """Return the shapes that cover most of a small sample, best first."""
    sample = _prepared(site, site.scanning, options, with_weightless=False)
    models = [
        ShapeModel(parametrisation, sample, options.scale_factor)
        for family in _families(options)
        for parametrisation in _parametrisations(site.area, options, family)
    ]
    fits = covering_shapes(models, rule, progress)
    found = sorted(
        (fit for model in models for fit in _distinct([f for f in fits if f.model is model])), key=rule.figure
    )
    return [fit for fit in found[:_FINALISTS] if fit.merit <= found[0].merit + rule.goal.price(_SAMPLING_DOUBT)]


def _smooth_starts(site: Site, options: DesignOptions, progress: Progress) -> list[ScaleFit[ShapeModel]]:
    sample = _prepared(site, site.searching, options, options.rule.limits_maximum)
    families, found = _families(options), []
    for index, family in enumerate(families):
        found += _search(sample, options, family, stage(progress, index / len(families), (index + 1) / len(families)))
    # Rounding and terrain can reorder the families, so each keeps its best.
    firsts = {fit.model.parametrisation.home.family: fit for fit in reversed(found)}
    least = min((fit.merit for fit in found), default=0.0)
    return [fit for fit in found if fit.merit <= _IN_THE_RUNNING * least or fit in firsts.values()]


def _prepared(site: Site, sample: Sample, options: DesignOptions, with_weightless: bool) -> PreparedSample:
    """Points without weight, as on the outline, count towards the maximum only."""
    sample = sample.blended(options.area_share)
    return PreparedSample(sample if with_weightless else sample[sample.weight > 0], site.ellipsoid, site.area)


def _families(options: DesignOptions) -> list[Family]:
    """Return each family that can do what is asked."""
    if options.family != Family.BEST_STANDARD:
        return [options.family]
    if options.azimuth is not None:
        return [Family.HOTINE]
    offered = CONVENTIONAL_FAMILIES if options.conventional else STANDARD_FAMILIES
    return [family for family in offered if _can_turn(family, options) or options.convergence is None]


def handicapped(figure: float, family: Family) -> float:
    rank = STANDARD_FAMILIES.index(family) if family in STANDARD_FAMILIES else 0
    return figure + rank * (_WORTHWHILE * figure + NEGLIGIBLE_PPM) / 2


def _given_shape(options: DesignOptions) -> dict[str, float]:
    given = {
        "longitude": options.origin_longitude,
        "latitude": options.origin_latitude,
        "azimuth": 45.0 if options.hold_a else options.azimuth,
    }
    return {name: value for name, value in given.items() if value is not None}


def _can_turn(family: Family, options: DesignOptions) -> bool:
    if family == Family.LAMBERT:
        return options.origin_longitude is None or not options.convergence
    return family == Family.HOTINE


def _search(
    sample: PreparedSample, options: DesignOptions, family: Family, progress: Progress
) -> list[ScaleFit[ShapeModel]]:
    """Take a few steps from every start on a small sample, and follow the most promising to their ends."""
    starts = [(each, moves) for each in _parametrisations(sample.area, options, family) for moves in _starts(each)]
    goal, trials = options.rule.goal, []
    for index, (parametrisation, moves) in enumerate(starts):
        progress(0.7 * index / len(starts))
        model = ShapeModel(parametrisation, sample, options.scale_factor)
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


def _parametrisations(area: Area, options: DesignOptions, family: Family) -> Iterator[Parametrisation]:
    fixed = _given_shape(options)
    home = ProjectionShape(family, area.local_plane.longitude, min(max(area.local_plane.latitude, -89.0), 89.0))
    centre = (round_centre(area, 0.05) if options.rounded else round_centre(area))._asdict()
    home = home.changed(**{name: value for name, value in centre.items() if name not in SHAPING[family]})
    pole = math.copysign(90, area.local_plane.latitude)
    origins = [fixed]
    if family in (Family.STEREOGRAPHIC, Family.CUBIC) and abs(area.local_plane.latitude) + area.reach > 75:
        origins.append({"longitude": centre["longitude"], "latitude": pole, **fixed})
    for held in origins:
        free = tuple(name for name in SHAPING[family] if name not in held)
        yield parametrisation_of(
            home.changed(elongation=0.7 * (family == Family.CUBIC), **held), free, area, options.rounded
        )


def _starts(parametrisation: Parametrisation) -> Iterator[Floats]:
    names = parametrisation.moves
    tried = {"azimuth": _HEADINGS[::2], "elongation": np.array([0, -1.4])}
    if "across" in names and "azimuth" in names:
        still = np.zeros(1)
        slides = still if parametrisation.home.family == Family.HOTINE else _SLIDES / parametrisation.spread
        tried = {"along": slides, "across": still, "azimuth": _HEADINGS, "elongation": still}
    return map(np.array, itertools.product(*(tried.get(name, np.array([0.0, -1, 1])) for name in names)))
