"""Carrying points to another datum by their distance and azimuth from one common point (Dufour 1979)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Floats, Numbers, wrap_degrees
from ..ellipsoid import Ellipsoid

#: (ellipsoid, longitude, latitude, longitude, latitude) to the geodesic's length and starting azimuth, at least.
InverseProblem = Callable[[Ellipsoid, Numbers, Numbers, Numbers, Numbers], Sequence[Floats]]
#: (ellipsoid, longitude, latitude, azimuth, length) to the longitude and latitude of arrival, at least.
DirectProblem = Callable[[Ellipsoid, Numbers, Numbers, Numbers, Numbers], Sequence[Floats]]


class Origin(NamedTuple):
    """The common point on one datum, in degrees from Greenwich."""

    ellipsoid: Ellipsoid
    longitude: float
    latitude: float


class Carried(NamedTuple):
    longitude: Floats
    latitude: Floats
    #: Metres from the common point.
    distance: Floats


@dataclass(frozen=True)
class GeodesicTransfer:
    source: Origin
    target: Origin
    keeps_laplace_azimuth: bool = True

    @property
    def turn(self) -> float:
        """Degrees added to every azimuth, so that the astronomical azimuth stays the same on both datums."""
        if not self.keeps_laplace_azimuth:
            return 0.0
        longitude_shift = float(wrap_degrees(self.target.longitude - self.source.longitude))
        return longitude_shift * math.sin(math.radians(self.source.latitude))

    def carry(self, longitude: Numbers, latitude: Numbers, inverse: InverseProblem, direct: DirectProblem) -> Carried:
        distance, azimuth = inverse(*self.source, longitude, latitude)[:2]
        azimuth = np.where(distance == 0, 0.0, azimuth + self.turn)  # the common point itself has no azimuth
        arrival = direct(*self.target, azimuth, distance)
        return Carried(arrival[0], arrival[1], distance)
