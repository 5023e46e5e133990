"""The scale errors of a family with a few named parameters, as a model to fit."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..area.area import Area
from ..area.local_plane import LocalPlane
from ..arrays import PPM, Floats
from ..projections.projection import Projection
from .linear_step import ModelTerms
from .options import Family
from .placement import GeographicPoint
from .prepared_sample import PreparedSample
from .shapes import ProjectionShape

_DIFFERENCE = 1e-6
# An origin leaves the area only for a gain: each factor e in its distance costs the square of these, halved.
_PULLS = {"along": 0.08, "across": 0.003, "longitude": 0.003, "latitude": 0.003}
_FURTHEST = 0.9  # radians from the centre to the origin
_VERY_LONG = 12  # degrees from the centre to the end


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

    @property
    def moves(self) -> tuple[str, ...]:
        """What each parameter changes."""
        return self.free

    @cached_property
    def pull(self) -> list[float]:
        return [_PULLS.get(name, 0.0) for name in self.moves]


@dataclass(frozen=True)
class NearestParametrisation(Parametrisation):
    """Parameters that shift the axis sideways, and turn it if they may. The origin is its point nearest the centre."""

    centre: GeographicPoint

    @property
    def moves(self) -> tuple[str, ...]:
        return ("across", *self.free[2:])

    def shape(self, parameters: Floats) -> ProjectionShape:
        shift, *turn = parameters.tolist()
        across, azimuth = self._home_across + self.spread * shift, self.home.azimuth + math.degrees(sum(turn))
        # The centre lies that far to the left of the origin: a spherical triangle with the pole.
        north, east = (math.sin(across) * part(math.radians(azimuth)) for part in (math.sin, math.cos))
        centre = math.radians(self.centre.latitude)
        latitude = _arcsine(math.sin(centre) / math.hypot(math.cos(across), north)) - math.atan2(
            north, math.cos(across)
        )
        longitude = self.centre.longitude + math.degrees(_arcsine(east / math.cos(centre)))
        return ProjectionShape(self.home.family, longitude, math.degrees(latitude), azimuth)

    @cached_property
    def _home_across(self) -> float:
        centre = complex(LocalPlane(self.home.longitude, self.home.latitude).to_plane(*self.centre))
        return -2 * math.atan((centre * cmath.exp(1j * math.radians(self.home.azimuth))).real / 2)


def _arcsine(sine: float) -> float:
    return math.asin(min(max(sine, -1), 1))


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

    @property
    def moves(self) -> tuple[str, ...]:
        return ("along", "across", *self.free[2:])

    def _geocentric(self, level: complex, up: float) -> list[float]:
        return [level.real * east + level.imag * north + up * zenith for east, north, zenith in self._axes]

    @cached_property
    def _axes(self) -> list[list[float]]:
        return LocalPlane(self.home.longitude, self.home.latitude).axes.T.tolist()


class ShapeModel:
    """The parameters are the parametrisation's, then the mean scale less one, which is idle if the scale is held."""

    def __init__(self, parametrisation: Parametrisation, sample: PreparedSample, held_scale: float | None) -> None:
        self.parametrisation, self.sample, self.weight = parametrisation, sample, sample.weight
        self.held_scale = held_scale

    def projection(self, parameters: Floats) -> Projection:
        """Return the projection as fitted: not yet turned, moved or guarded."""
        shape = self.parametrisation.shape(parameters[:-1])
        return shape.projection(self.sample.ellipsoid, self._scale(parameters, self.sample.relative_scales(shape)))

    def _scale(self, parameters: Floats, scales: Floats) -> float:
        return self.held_scale or float((1 + parameters[-1]) / (self.weight @ scales))

    def terms(self, parameters: Floats) -> ModelTerms:
        parametrisation, moves = self.parametrisation, parameters[:-1]
        shape = parametrisation.shape(moves)
        scales = self.sample.relative_scales(shape)
        errors = scales * (PPM * self._scale(parameters, scales)) - PPM
        size = math.sqrt(self.weight @ (errors * errors) + 0.01)
        pulls = parametrisation.pull
        distances = [move * parametrisation.spread if pull else 0.0 for move, pull in zip(moves.tolist(), pulls)]
        reach = max(math.radians(self.sample.area.reach), 1e-3)
        furthest = (
            min(reach, _FURTHEST) if shape.family == Family.HOTINE and "along" in parametrisation.moves else _FURTHEST
        )
        limits = [self.sample.overreach(shape), math.hypot(*distances) / furthest - 1]
        penalty = [size * pull * math.asinh(distance / reach) for pull, distance in zip(pulls, distances)]
        return ModelTerms(errors, np.array(penalty), np.array(limits))

    def slopes(self, parameters: Floats, terms: ModelTerms) -> ModelTerms:
        moved = [self.terms(parameters + step) for step in _DIFFERENCE * np.eye(parameters.size)[:-1]]
        by_scale = (
            (terms.errors + PPM) * (not self.held_scale) / (1 + parameters[-1]),
            0 * terms.penalty,
            0 * terms.limits,
        )
        by_moves = ([(there - here) / _DIFFERENCE for there in others] for here, *others in zip(terms, *moved))
        return ModelTerms(*(np.array([*columns, last]).T for columns, last in zip(by_moves, by_scale)))


def parametrisation_of(home: ProjectionShape, free: tuple[str, ...], area: Area, rounded: bool) -> Parametrisation:
    """Return parameters that are zero at ``home``.

    An origin that may slide along its axis does so to escape a held azimuth. Hotine's gains nothing else by that,
    unless the area is very long. A rounded origin stays near the centre, since grid north is true north there.
    """
    spread = min(max(math.radians(area.reach), 0.02), 0.3)
    if free[:2] != ("longitude", "latitude"):
        return Parametrisation(home, free, spread)
    slides = "azimuth" in free and not rounded and (home.family == Family.LABORDE or area.reach > _VERY_LONG)
    if home.family in (Family.HOTINE, Family.LABORDE) and not slides:
        centre = GeographicPoint(area.local_plane.longitude, area.local_plane.latitude)
        return NearestParametrisation(home, free, spread, centre)
    return (AxisParametrisation if "azimuth" in free else Parametrisation)(home, free, spread)
