"""Starts for the coverage criterion, whose many optima only a lattice of shapes will find."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import PPM, Booleans, Floats
from ..progress import Progress, stage
from .criteria.coverage import Coverage
from .most_within import MostWithin
from .optimiser import ScaleFit
from .options import Family
from .shape_model import ShapeModel

_DISTANCES, _HEADINGS = 21, 20
_LATTICE_SOFTNESS, _SOFTNESSES = 0.25, (0.4, 0.15)
_FOLLOWED = 4
# Two shapes are alike if under this share of the weight that the first has inside changes sides.
_ALIKE = 0.15


def covering_shapes(models: Sequence[ShapeModel], rule: Coverage, progress: Progress) -> list[ScaleFit[ShapeModel]]:
    """Try every shape of the models' lattices at its best scale, and return the optima near the best, best first."""
    goal = MostWithin(rule.tolerance, _LATTICE_SOFTNESS)
    nodes = [(model, moves) for model in models for moves in _lattice(model)]
    tried: list[tuple[float, ShapeModel, Floats, Booleans]] = []
    for index, (model, moves) in enumerate(nodes):
        progress(0.6 * index / len(nodes))
        shape = model.parametrisation.shape(moves)
        scales = model.sample.relative_scales(shape)
        if np.isfinite(scales.sum()) and model.sample.overreach(shape) <= 0:
            scale = model.held_scale or goal.best_scale(scales, model.weight)
            errors = (scale * scales - 1) * PPM
            start = np.append(moves, scale * (model.weight @ scales) - 1)
            tried.append((goal.figure(errors, model.weight), model, start, abs(errors) <= rule.tolerance))
    followed: list[Booleans] = []
    fits = []
    for _, model, start, inside in sorted(tried, key=lambda node: node[0]):
        if all(model.weight @ (inside ^ other) >= _ALIKE * (model.weight @ other) for other in followed):
            followed.append(inside)
            fits.append(rule.narrowed(model, start, _SOFTNESSES, stage(progress, 0.6, 1)))
        if len(fits) == _FOLLOWED:
            break
    return sorted((fit for fit in fits if math.isfinite(fit.merit)), key=rule.figure)


def _lattice(model: ShapeModel) -> Iterator[Floats]:
    """A cubic is tried as a stereographic and as an oblique Mercator; the descent finds what lies between."""
    home, names = model.parametrisation.home, model.parametrisation.moves
    count = _DISTANCES if len(names) > 1 else 3 * _DISTANCES
    distances = np.linspace(-1, 1, count) * _furthest_axis(model) / model.parametrisation.spread
    headings, still = np.arange(_HEADINGS) * math.pi / _HEADINGS, np.zeros(1)
    elongations = (1,) if home.family != Family.CUBIC else (0, 1) if "azimuth" in names else (-1, 0, 1)
    for elongation in elongations:
        tried = {
            "azimuth": headings if elongation else still,
            "along": still if elongation else distances,
            "elongation": still + elongation - home.elongation,
        }
        yield from map(np.array, itertools.product(*(tried.get(name, distances) for name in names)))


def _furthest_axis(model: ShapeModel) -> float:
    """Return radians from the centre. An axis outside the area tilts the scale, to follow a slope or a held scale."""
    reach, factors = max(math.radians(model.sample.area.reach), 1e-5), model.sample.height_factor
    relief = float(np.ptp(np.percentile(factors, [2, 98])))
    shortfall = max(1 - model.held_scale * factors.min(), 0) if model.held_scale else 0
    outside = min(relief / reach, 0.1) + math.sqrt(2 * shortfall)
    # The stereographic's scale grows half as fast, so its origin must go twice as far.
    return min(reach + outside * (2 if model.parametrisation.home.family == Family.STEREOGRAPHIC else 1), 0.9)
