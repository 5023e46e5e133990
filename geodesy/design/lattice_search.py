"""Starts for the coverage criterion, whose many optima only a lattice of shapes will find."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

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
# So many nodes are followed, if they have at most this share of the weight less inside than the best.
_FOLLOWED, _FURTHEST_BEHIND = 6, 0.08
# Two shapes are alike if under this share of the weight that the first has inside changes sides.
_ALIKE = 0.15


class _LatticeNode(NamedTuple):
    figure: float
    model: ShapeModel
    parameters: Floats
    inside: Booleans

    def repeats(self, other: _LatticeNode) -> bool:
        weight = self.model.weight
        return self.model is other.model and weight @ (self.inside ^ other.inside) < _ALIKE * (weight @ other.inside)


def covering_shapes(models: Sequence[ShapeModel], rule: Coverage, progress: Progress) -> list[ScaleFit[ShapeModel]]:
    """Try every shape of the models' lattices at its best scale, and return the optima near the best of them."""
    nodes = sorted(_nodes(models, rule.tolerance, stage(progress, 0, 0.6)), key=lambda node: node.figure)
    followed: list[_LatticeNode] = []
    for node in nodes:
        if len(followed) == _FOLLOWED or node.figure > nodes[0].figure + rule.goal.price(_FURTHEST_BEHIND):
            break
        if not any(map(node.repeats, followed)):
            followed.append(node)
    return [rule.narrowed(node.model, node.parameters, _SOFTNESSES, stage(progress, 0.6, 1)) for node in followed]


def _nodes(models: Sequence[ShapeModel], tolerance: float, progress: Progress) -> Iterator[_LatticeNode]:
    goal = MostWithin(tolerance, _LATTICE_SOFTNESS)
    lattice = [(model, moves) for model in models for moves in _lattice(model)]
    for index, (model, moves) in enumerate(lattice):
        progress(index / len(lattice))
        shape = model.parametrisation.shape(moves)
        scales = model.sample.relative_scales(shape)
        if math.isfinite(scales.sum()) and model.sample.overreach(shape) <= 0:
            scale = model.held_scale or goal.best_scale(scales, model.weight)
            errors = scales * (scale * PPM) - PPM
            parameters = np.array([*moves, scale * (model.weight @ scales) - 1])
            yield _LatticeNode(goal.figure(errors, model.weight), model, parameters, abs(errors) <= tolerance)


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
