"""The scale errors of a family with a few named parameters, as a model to fit."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..area.area import Area
from ..area.local_plane import LocalPlane
from ..arrays import PPM, Floats
from ..progress import Progress, silent
from .goals import Goal
from .linear_step import ModelTerms
from .optimiser import ScaleFit, descend
from .prepared_sample import PreparedSample
from .shapes import SHAPING, ProjectionShape

_DIFFERENCE = 1e-6
# An origin leaves the area only for a gain: each factor e in its distance costs the square of these, halved.
_PULL_ALONG, _PULL = 0.08, 0.003
_FURTHEST = 0.9  # radians from the centre to the origin


@dataclass(frozen=True)
class Parametrisation:
    """Parameters that move the ``free`` attributes of a shape; a unit of distance is ``spread`` radians."""

    home: ProjectionShape
    free: tuple[str, ...]
    spread: float

    def shape(self, parameters: Floats) -> ProjectionShape:
        distance = math.degrees(self.spread)
        parallel = max(math.cos(math.radians(self.home.latitude)), self.spread)
        units = {"longitude": distance / parallel, "latitude": distance, "azimuth": math.degrees(1), "elongation": 1}
        moved = {name: getattr(self.home, name) + units[name] * step for name, step in zip(self.free, parameters)}
        return self.home.changed(**moved)

    @cached_property
    def pull(self) -> list[float]:
        return [_PULL * (name in ("longitude", "latitude")) for name in self.free]


class AxisParametrisation(Parametrisation):
    """Parameters that slide the origin along and across the axis, and turn the axis about the area's centre.

    Scale hardly changes along the axis, and in longitude and latitude that valley would be narrow and curved.
    """

    def shape(self, parameters: Floats) -> ProjectionShape:
        slide, shift, turn, *elongation = parameters.tolist()
        along, across, heading = self.spread * slide, self.spread * shift, math.radians(self.home.azimuth) + turn
        # As east + i·north at the centre: the axis's direction, and the level part of a point shifted off it.
        ahead = complex(math.sin(heading), math.cos(heading))
        beside, up = -1j * ahead * math.sin(across), math.cos(across)
        x, y, z = self._geocentric(math.cos(along) * beside + math.sin(along) * ahead, math.cos(along) * up)
        travel = self._geocentric(math.cos(along) * ahead - math.sin(along) * beside, -math.sin(along) * up)
        return ProjectionShape(
            self.home.family,
            math.degrees(math.atan2(y, x)),
            math.degrees(math.atan2(z, math.hypot(x, y))),
            math.degrees(math.atan2(x * travel[1] - y * travel[0], travel[2])),
            self.home.elongation + sum(elongation),
        )

    @cached_property
    def pull(self) -> list[float]:
        return [_PULL_ALONG, _PULL, 0, 0][: len(self.free)]

    def _geocentric(self, level: complex, up: float) -> list[float]:
        return [level.real * east + level.imag * north + up * zenith for east, north, zenith in self._axes]

    @cached_property
    def _axes(self) -> list[list[float]]:
        return LocalPlane(self.home.longitude, self.home.latitude).axes.T.tolist()


class ShapeModel:
    """The parameters are the parametrisation's, then the mean scale less one."""

    def __init__(self, parametrisation: Parametrisation, sample: PreparedSample) -> None:
        self.parametrisation, self.sample, self.weight = parametrisation, sample, sample.weight

    def terms(self, parameters: Floats) -> ModelTerms:
        parametrisation, moves = self.parametrisation, parameters[:-1]
        shape = parametrisation.shape(moves)
        scales = self.sample.relative_scales(shape)
        errors = scales * float(PPM * (1 + parameters[-1]) / (self.weight @ scales)) - PPM
        size = math.sqrt(self.weight @ (errors * errors) + 0.01)
        pulls = parametrisation.pull
        distances = [move * parametrisation.spread if pull else 0.0 for move, pull in zip(moves.tolist(), pulls)]
        reach = max(math.radians(self.sample.area.reach), 1e-3)
        limits = [self.sample.overreach(shape), math.hypot(*distances) / _FURTHEST - 1]
        penalty = [size * pull * math.asinh(distance / reach) for pull, distance in zip(pulls, distances)]
        return ModelTerms(errors, np.array(penalty), np.array(limits))

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        moved = [self.terms(parameters + step) for step in _DIFFERENCE * np.eye(parameters.size)[:-1]]
        by_scale = ((terms.errors + PPM) / (1 + parameters[-1]), 0 * terms.penalty, 0 * terms.limits)
        by_moves = ([(there - here) / _DIFFERENCE for there in others] for here, *others in zip(terms, *moved))
        return ModelTerms(*(np.array([*columns, last]).T for columns, last in zip(by_moves, by_scale)))


def fit_shape(
    sample: PreparedSample, start: ProjectionShape, goal: Goal, held: Collection[str] = (), progress: Progress = silent
) -> ScaleFit[ShapeModel]:
    """Return the optimum nearest to ``start``, whose ``held`` attributes stay as they are. There is no search."""
    free = tuple(name for name in SHAPING[start.family] if name not in held)
    model = ShapeModel(parametrisation_of(start, free, sample.area), sample)
    return descend(model, np.zeros(len(free) + 1), goal, progress)


def parametrisation_of(home: ProjectionShape, free: tuple[str, ...], area: Area) -> Parametrisation:
    kind = AxisParametrisation if free[:3] == ("longitude", "latitude", "azimuth") else Parametrisation
    return kind(home, free, min(max(math.radians(area.reach), 0.02), 0.3))
