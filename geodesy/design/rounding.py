"""Parameters that can be published: the best round values, chosen together."""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..arrays import PPM
from ..progress import Progress
from .optimiser import ScaleFit, descend
from .options import Family
from .placement import snapped
from .shape_model import ShapeModel, parametrisation_of
from .shapes import ProjectionShape, proj_fails_over

#: Degrees: 3′, then 36″ and 7.2″. Each is exact both in decimal degrees and in sexagesimal.
ANGLE_STEPS = (0.05, 0.01, 0.002)
# Only an area that reaches less than this many degrees may use the finer steps,
# and only if the coarser one loses more than this share plus this many ppm.
_SMALL_SITE, _LOSS_SHARE, _LOSS_PPM = 0.25, 0.02, 0.05
_REFIT_STEPS = 4


class ScaledShape(NamedTuple):
    """A shape with its scale factor, the goal's figure for it in ppm, and the step of its angles if they are round."""

    shape: ProjectionShape
    scale: float
    figure: float
    step: float | None = None


def exact_choice(fit: ScaleFit[ShapeModel]) -> ScaledShape:
    model = fit.model
    shape = model.parametrisation.shape(fit.parameters[:-1]).tidied("latitude" not in model.parametrisation.free)
    scales = model.sample.relative_scales(shape)
    scale = model.held_scale or round(fit.goal.best_scale(scales, model.weight), 12)
    return ScaledShape(shape, scale, fit.goal.figure((scale * scales - 1) * PPM, model.weight))


def round_choice(fit: ScaleFit[ShapeModel], conventional: bool, progress: Progress) -> ScaledShape:
    shapes = _with_whole_azimuths(fit, progress)
    steps = ANGLE_STEPS if fit.model.sample.area.reach < _SMALL_SITE and not conventional else ANGLE_STEPS[:1]
    choices = [_best_nearby(fit, shapes, step, progress) for step in steps]
    least = min(choice.figure for choice in choices)
    return next(choice for choice in choices if not choice.figure > (1 + _LOSS_SHARE) * least + _LOSS_PPM)


def _with_whole_azimuths(fit: ScaleFit[ShapeModel], progress: Progress) -> list[ProjectionShape]:
    """Fit the origin anew for the whole degree on either side of the best azimuth."""
    best, free, sample = exact_choice(fit).shape, fit.model.parametrisation.free, fit.model.sample
    if best.family not in (Family.HOTINE, Family.LABORDE) or "azimuth" not in free:
        return [best]
    below, shapes = math.floor(best.azimuth), []
    for azimuth in (below, below + 1) if -90 < below < 89 or best.family == Family.LABORDE else (-89, 89):
        held = parametrisation_of(best.changed(azimuth=float(azimuth)), free[:-1], sample.area, rounded=True)
        model, start = (
            ShapeModel(held, sample, fit.model.held_scale),
            np.r_[np.zeros(len(held.moves)), fit.parameters[-1]],
        )
        shapes.append(
            held.shape(descend(model, start, fit.goal, lambda _: progress(0.3), _REFIT_STEPS).parameters[:-1])
        )
    return shapes


def _best_nearby(
    fit: ScaleFit[ShapeModel], shapes: list[ProjectionShape], step: float, progress: Progress
) -> ScaledShape:
    model = fit.model
    free = [name for name in model.parametrisation.free if name != "azimuth"]
    counts = (-1, 0, 1) if len(free) > 1 else (-2, -1, 0, 1, 2)
    moves = sorted(itertools.product(counts, repeat=len(free)), key=np.linalg.norm)
    best, best_fails = ScaledShape(shapes[0], 1.0, math.inf, step), True
    for centre, move in itertools.product(shapes, moves):
        progress(0.6)
        angles = {name: snapped(getattr(centre, name) + count * step, step) for name, count in zip(free, move)}
        shape = centre.changed(**angles).tidied("latitude" not in free)
        scales = model.sample.relative_scales(shape)
        if model.sample.overreach(shape) > 0.01 or not np.isfinite(scales.sum()):
            continue
        fails = proj_fails_over(shape.projection(model.sample.ellipsoid).base, model.sample.area)
        below = math.floor(fit.goal.best_scale(scales, model.weight) * PPM)
        for scale in (model.held_scale,) if model.held_scale else (below / PPM, (below + 1) / PPM):
            figure = fit.goal.figure((scale * scales - 1) * PPM, model.weight)
            if (fails, figure) < (best_fails, best.figure):
                best, best_fails = ScaledShape(shape, scale, figure, step), fails
    return best
