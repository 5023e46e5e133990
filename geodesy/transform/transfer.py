"""Carrying points to another datum by their distance and azimuth from one common point (Dufour 1979).

The azimuthal equidistant projection turns a geodesic's length and azimuth into plane polar coordinates. So the transfer
is that projection on one ellipsoid, a rotation, and the inverse projection on the other: all steps that PROJ has.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..arrays import wrap_degrees
from ..crs.pipeline import Operation
from ..ellipsoid import Ellipsoid
from .datum_shift import ellipsoid_terms


class Origin(NamedTuple):
    """The common point on one datum, in degrees from Greenwich."""

    ellipsoid: Ellipsoid
    longitude: float
    latitude: float

    def operation(self) -> Operation:
        """Return the step from radians to the plane where a point lies at its distance and azimuth from here."""
        centre = {"lon_0": float(wrap_degrees(self.longitude)), "lat_0": self.latitude}
        return Operation.of("aeqd", **centre, **ellipsoid_terms(self.ellipsoid))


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

    def operations(self) -> list[Operation]:
        """Return the steps between radians from Greenwich. After the first, a point's length is its distance."""
        cosine, sine = math.cos(math.radians(self.turn)), math.sin(math.radians(self.turn))
        turn = [Operation.of("affine", s11=cosine, s12=sine, s21=-sine, s22=cosine)] if sine else []
        return [self.source.operation(), *turn, self.target.operation().inverted()]

    def error_from_height(self, distance: float, height_change: float) -> float:
        """Return the metres by which a point is misplaced if ellipsoidal heights differ between the datums."""
        return abs(height_change) * distance / self.source.ellipsoid.semimajor_axis
