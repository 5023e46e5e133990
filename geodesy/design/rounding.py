"""Parameters that can be published: the best round values, chosen together."""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..area.site import Site
from ..arrays import PPM
from ..progress import Progress
from .criteria import Goal
from .optimiser import Fit, descend
from .options import Family
from .placement import snapped
from .shape_model import Chart, ShapeModel
from .shapes import Shape

#: Degrees: 3′, then 36″ and 7.2″. Each is exact both in decimal degrees and in sexagesimal.
ANGLE_STEPS = (0.05, 0.01, 0.002)
# Only an area that reaches less than this many degrees may use the finer steps,
# and only if the coarser one loses more than this share plus this many ppm.
_SMALL_SITE, _LOSS_SHARE, _LOSS_PPM = 0.25, 0.02, 0.05
_NEIGHBOURS = 2


class Choice(NamedTuple):
    """A shape with its scale factor, the goal's figure for it in ppm, and the step of its angles if they are round."""

    shape: Shape
    scale: float
    figure: float
    step: float | None = None


def exact_choice(fit: Fit) -> Choice:
    model = fit.model
    shape = model.chart.shape(fit.parameters[:-1]).tidied("latitude" not in model.chart.free)
    scales = model.relative_scales(shape)
    scale = round(_best_scale(scales, model.weight, fit.goal), 12)
    return Choice(shape, scale, fit.goal.figure((scale * scales - 1) * PPM, model.weight))


def round_choice(fit: Fit, site: Site, progress: Progress) -> Choice:
    shapes = _with_whole_azimuths(fit, site, progress)
    steps = ANGLE_STEPS if site.area.reach < _SMALL_SITE else ANGLE_STEPS[:1]
    choices = [_best_nearby(fit, shapes, step, progress) for step in steps]
    least = min(choice.figure for choice in choices)
    return next(choice for choice in choices if not choice.figure > (1 + _LOSS_SHARE) * least + _LOSS_PPM)


def _with_whole_azimuths(fit: Fit, site: Site, progress: Progress) -> list[Shape]:
    """Fit the origin anew for the whole degree on either side of the best azimuth."""
    best, chart = exact_choice(fit).shape, fit.model.chart
    if best.family != Family.HOTINE:
        return [best]
    free = tuple(name for name in chart.free if name != "azimuth")
    below = math.floor(best.azimuth)
    shapes = []
    for azimuth in (below, below + 1) if -90 < below < 89 else (-89, 89):
        model = ShapeModel(Chart(best.changed(azimuth=float(azimuth)), free, chart.spread), site, site.fitting)
        refit = descend(model, np.r_[np.zeros(len(free)), fit.parameters[-1]], fit.goal, lambda _: progress(0.3))
        shapes.append(model.chart.shape(refit.parameters[:-1]))
    return shapes


def _best_nearby(fit: Fit, shapes: list[Shape], step: float, progress: Progress) -> Choice:
    model = fit.model
    free = [name for name in model.chart.free if name != "azimuth"]
    moves = sorted(itertools.product(range(-_NEIGHBOURS, _NEIGHBOURS + 1), repeat=len(free)), key=np.linalg.norm)
    best = Choice(shapes[0], 1.0, math.inf, step)
    for centre, move in itertools.product(shapes, moves):
        progress(0.6)
        angles = {name: snapped(getattr(centre, name) + count * step, step) for name, count in zip(free, move)}
        shape = centre.changed(**angles).tidied("latitude" not in free)
        scales = model.relative_scales(shape)
        if model.overreach(shape) > 0.01 or not np.isfinite(scales.sum()):
            continue
        below = math.floor(_best_scale(scales, model.weight, fit.goal) * PPM)
        for scale in (below / PPM, (below + 1) / PPM):
            figure = fit.goal.figure((scale * scales - 1) * PPM, model.weight)
            if figure < best.figure:
                best = Choice(shape, scale, figure, step)
    return best


def _best_scale(scales: np.ndarray, weight: np.ndarray, goal: Goal) -> float:
    """Return the factor by which to multiply the scales."""
    lowest, highest = float(scales.min()), float(scales.max())
    least, most = (1 - goal.bound / PPM) / lowest, (1 + goal.bound / PPM) / highest
    if goal.is_minimax or least > most:
        return 2 / (lowest + highest)
    return min(max(float(weight @ scales / (weight @ scales**2)), least), most)
