"""The scale errors of a family with a few named parameters, as a model to fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..area.frame import Frame
from ..area.sample import Sample
from ..area.site import Site
from ..arrays import PPM, Floats, wrap_degrees
from ..errors import IsoscaleError
from .linear_step import Terms
from .options import Family
from .shapes import Shape

_DIFFERENCE = 1e-4
# An origin leaves the area only for a gain: each factor e in its distance costs the square of these, halved.
_PULL_ALONG, _PULL = 0.08, 0.003
_FURTHEST = 0.9  # radians from the centre to the origin
# Degrees from the origin's meridian within which PROJ's formulas hold; transverse Mercator's have no cut.
_LONGITUDE_RANGE = {Family.LABORDE: 85, Family.HOTINE: 88, Family.TRANSVERSE_MERCATOR: math.inf}


@dataclass(frozen=True)
class Chart:
    """Parameters that move the ``free`` attributes of a shape; a unit of distance is ``spread`` radians."""

    home: Shape
    free: tuple[str, ...]
    spread: float

    def shape(self, parameters: Floats) -> Shape:
        distance = math.degrees(self.spread)
        parallel = max(math.cos(math.radians(self.home.latitude)), self.spread)
        units = {"longitude": distance / parallel, "latitude": distance, "azimuth": math.degrees(1), "elongation": 1}
        moved = {name: getattr(self.home, name) + units[name] * step for name, step in zip(self.free, parameters)}
        return self.home.changed(**moved)

    @property
    def pull(self) -> Floats:
        return np.array([_PULL * (name in ("longitude", "latitude")) for name in self.free])


class AxisChart(Chart):
    """Parameters that slide the origin along and across the axis, and turn the axis about the area's centre.

    Scale hardly changes along the axis, and in longitude and latitude that valley would be narrow and curved.
    """

    def shape(self, parameters: Floats) -> Shape:
        along, across = self.spread * parameters[:2]
        heading = math.radians(self.home.azimuth) + parameters[2]
        east, north, up = Frame(self.home.longitude, self.home.latitude).axes
        ahead = math.cos(heading) * north + math.sin(heading) * east
        beside = math.cos(across) * up + math.sin(across) * (math.cos(heading) * east - math.sin(heading) * north)
        x, y, z = math.cos(along) * beside + math.sin(along) * ahead
        travel = math.cos(along) * ahead - math.sin(along) * beside
        return Shape(
            self.home.family,
            math.degrees(math.atan2(y, x)),
            math.degrees(math.atan2(z, math.hypot(x, y))),
            math.degrees(math.atan2(x * travel[1] - y * travel[0], travel[2])),
            self.home.elongation + float(parameters[3:].sum()),
        )

    @property
    def pull(self) -> Floats:
        return np.array([_PULL_ALONG, _PULL, 0, 0][: len(self.free)])


class ShapeModel:
    """The parameters are the chart's, then the mean scale less one."""

    def __init__(self, chart: Chart, site: Site, sample: Sample) -> None:
        self.chart, self.weight = chart, sample.weight
        self._site, self._sample = site, sample
        self._height_factor = site.height_factor(sample)
        offsets = wrap_degrees(sample.longitude - site.area.frame.longitude)
        self._longitude_ends = site.area.frame.longitude + np.array([offsets.min(), offsets.max()])

    def relative_scales(self, shape: Shape) -> Floats:
        """Return the sample's scale factors for a scale factor of 1 at the origin; NaN for an impossible shape."""
        try:
            projection = shape.projection(self._site.ellipsoid)
        except IsoscaleError:
            return np.full(self.weight.size, np.nan)
        return projection.scale(self._sample.longitude, self._sample.latitude) * self._height_factor

    def overreach(self, shape: Shape) -> float:
        """Return a number that is positive if the area meets a cut in the shape's map."""
        limit = _LONGITUDE_RANGE.get(shape.family, 178)
        if abs(shape.latitude) == 90 or math.isinf(limit):
            return -1.0
        if self._site.area.surrounds_pole:
            return math.inf
        west, east = self._longitude_ends
        return float(abs(wrap_degrees((west + east) / 2 - shape.longitude)) + (east - west) / 2) / limit - 1

    def terms(self, parameters: Floats) -> Terms:
        moves, shape = parameters[:-1], self.chart.shape(parameters[:-1])
        scales = self.relative_scales(shape)
        errors = ((1 + parameters[-1]) * scales / (self.weight @ scales) - 1) * PPM
        size = math.sqrt(self.weight @ (errors * errors) + 0.01)
        distances = moves * self.chart.spread * (self.chart.pull > 0)
        reach = max(math.radians(self._site.area.reach), 1e-3)
        limits = [self.overreach(shape), float(np.linalg.norm(distances)) / _FURTHEST - 1]
        return Terms(errors, size * self.chart.pull * np.arcsinh(distances / reach), np.array(limits))

    def slopes(self, parameters: Floats) -> Terms:
        columns = [
            [(up - down) / (2 * _DIFFERENCE) for up, down in zip(*(self.terms(parameters + s * step) for s in (1, -1)))]
            for step in _DIFFERENCE * np.eye(parameters.size)[:-1]
        ]
        errors, penalty, limits = self.terms(parameters)
        columns.append([(errors + PPM) / (1 + parameters[-1]), 0 * penalty, 0 * limits])
        return Terms(*(np.column_stack(part) for part in zip(*columns)))
