"""A sample made ready to measure many shapes on."""

from __future__ import annotations

import math

import numpy as np

from ..area.area import Area
from ..area.sample import Sample
from ..arrays import Floats
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..projections.projection import off_pole
from .options import Family
from .shapes import ProjectionShape

# Degrees from the origin's meridian within which PROJ's formulas hold; transverse Mercator's have no cut.
_LONGITUDE_RANGE = {Family.LABORDE: 85, Family.HOTINE: 88, Family.TRANSVERSE_MERCATOR: math.inf}


class PreparedSample:
    """Keeps what no shape changes. ``area`` is what the sample stands for."""

    def __init__(self, sample: Sample, ellipsoid: Ellipsoid, area: Area) -> None:
        self.area = area
        self.weight = sample.weight / sample.weight.sum()
        self.ellipsoid, self._longitude = ellipsoid, sample.longitude
        latitude = np.radians(off_pole(sample.latitude))
        self._isometric = ellipsoid.isometric_latitude(latitude)
        self.height_factor = sample.height_factor(ellipsoid)
        self._scale_per_stretch = self.height_factor / ellipsoid.parallel_radius(latitude)
        box = self.area.usage
        self._half_width = (box.east - box.west) % 360 / 2
        self._middle_longitude = box.west + self._half_width

    def relative_scales(self, shape: ProjectionShape) -> Floats:
        """Return the scale factors on the ground for one of 1 at the origin; NaN for an impossible shape."""
        try:
            projection = shape.projection(self.ellipsoid)
        except IsoscaleError:
            return np.full(self.weight.size, np.nan)
        with np.errstate(all="ignore"):
            return projection.stretch(self._longitude, self._isometric) * self._scale_per_stretch

    def overreach(self, shape: ProjectionShape) -> float:
        """Return a number that is positive if the area meets a cut in the shape's map."""
        limit = _LONGITUDE_RANGE.get(shape.family, 178)
        if abs(shape.latitude) == 90 or math.isinf(limit):
            return -1.0
        if self.area.surrounds_pole:
            return math.inf
        return (abs((self._middle_longitude - shape.longitude + 180) % 360 - 180) + self._half_width) / limit - 1
