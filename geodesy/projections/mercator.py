"""Mercator's projection, the base of Reilly's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Complexes
from .base import EASTING, LONGITUDE, NORTHING, Base, EpsgMethod, Jet, Parameter

_PARALLEL = Parameter("origin_latitude", "Latitude of 1st standard parallel", 8823, "lat_ts", "angle")


@dataclass(frozen=True)
class Mercator(Base):
    """Exact. True to scale on the parallel of origin; northings count from the equator, as in EPSG's method."""

    method = EpsgMethod("Mercator (variant B)", 9805, "merc", (_PARALLEL, LONGITUDE, EASTING, NORTHING))

    @cached_property
    def radius(self) -> float:
        return float(self.ellipsoid.parallel_radius(math.radians(self.origin_latitude)))

    def value_and_slope(self, zeta: Complexes) -> tuple[Complexes, float]:
        return self(zeta), self.scale_factor * self.radius

    def _value(self, zeta: Complexes) -> Complexes:
        return self.radius * zeta

    def _shape(self, zeta: Complexes) -> Jet:
        return Jet(self._value(zeta), np.full_like(zeta, self.radius), np.zeros_like(zeta))

    def _unshape(self, plane: Complexes) -> Complexes:
        return plane * (1 / self.radius)
