"""The families that have a few named parameters, and the projection that each set of them gives."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from ..area.area import Area
from ..arrays import wrap_degrees
from ..ellipsoid import Ellipsoid
from ..projections.base import Base
from ..projections.gauss_schreiber import GaussSchreiber
from ..projections.hotine import STEEPEST_AZIMUTH, Hotine
from ..projections.lambert import Lambert
from ..projections.projection import Projection
from ..projections.published import cubic_polynomial, laborde_coefficient
from ..projections.stereographic import stereographic
from ..projections.transverse_mercator import TransverseMercator
from .options import Family

#: The parameters on which each family's scale depends, apart from its scale factor.
SHAPING = {
    Family.CUBIC: ("longitude", "latitude", "azimuth", "elongation"),
    Family.LABORDE: ("longitude", "latitude", "azimuth"),
    Family.TRANSVERSE_MERCATOR: ("longitude",),
    Family.LAMBERT: ("latitude",),
    Family.HOTINE: ("longitude", "latitude", "azimuth"),
    Family.STEREOGRAPHIC: ("longitude", "latitude"),
}
# Nearer than these degrees to the equator, PROJ's formulas lose digits.
_NEAREST_EQUATOR = 0.05
# A Hotine's vertex must lie this far beyond the area: a share of its width, and degrees of longitude.
_CLEAR_SHARE, _CLEAR_DEGREES = 0.1, 0.05


@dataclass(frozen=True)
class ProjectionShape:
    """A member of a family, in degrees, before its scale factor, rotation and false origin are set.

    The cubic's ``elongation`` runs from 0, the stereographic, to 1, where scale is constant along ``azimuth``.
    """

    family: Family
    longitude: float
    latitude: float
    azimuth: float = 0.0
    elongation: float = 0.0

    def projection(self, ellipsoid: Ellipsoid, scale: float = 1.0) -> Projection:
        """Return the projection, unguarded, with its origin at (0, 0) and no convergence there."""
        origin = (ellipsoid, self.longitude, self.latitude, scale)
        if self.family == Family.TRANSVERSE_MERCATOR:
            return Projection(TransverseMercator(*origin))
        if self.family == Family.LAMBERT:
            latitude = math.copysign(max(abs(self.latitude), 2e-6), self.latitude)
            return Projection(Lambert(ellipsoid, self.longitude, latitude, scale))
        if self.family == Family.HOTINE:
            return Projection(Hotine(*origin, azimuth=self.azimuth, skew_angle=self.azimuth))
        if self.family == Family.LABORDE:
            base = GaussSchreiber(*origin)
            return Projection(base, (cubic_polynomial(laborde_coefficient(base, self.azimuth)),))
        if self.family == Family.STEREOGRAPHIC:
            return Projection(stereographic(*origin))
        radius = scale * float(ellipsoid.gaussian_radius(math.radians(self.latitude)))
        turn = 1j if self.azimuth == 45 else cmath.exp(2j * math.radians(self.azimuth))  # A is then exactly 0
        return Projection(stereographic(*origin), (cubic_polynomial(self.elongation * turn / (12 * radius**2)),))

    def changed(self, **values: float) -> ProjectionShape:
        return replace(self, family=self.family, **values)

    def tidied(self, keeps_latitude: bool = False) -> ProjectionShape:
        """Return the same shape with angles in their usual ranges, and clear of those that PROJ handles badly."""
        longitude, latitude = round(float(wrap_degrees(self.longitude)), 9), round(self.latitude, 9)
        azimuth = round((self.azimuth + 90) % 180 - 90, 9)
        if self.family == Family.HOTINE:
            azimuth = 90 if abs(azimuth) == 90 else min(max(azimuth, -STEEPEST_AZIMUTH), STEEPEST_AZIMUTH)
        if self.family in (Family.HOTINE, Family.LAMBERT) and not keeps_latitude:
            if self.family == Family.HOTINE and abs(latitude) < _NEAREST_EQUATOR / 50:
                latitude = 0.0
            elif self.family == Family.LAMBERT and abs(latitude) < _NEAREST_EQUATOR:
                latitude = math.copysign(_NEAREST_EQUATOR, latitude)
        return replace(self, longitude=longitude + 0.0, latitude=latitude + 0.0, azimuth=azimuth + 0.0)


def proj_fails_over(base: Base, area: Area) -> bool:
    """Tell whether it is a Hotine that PROJ miscalculates in the area, or just beside it."""
    west, _, east, _ = area.usage.bounds
    margin = max(_CLEAR_SHARE * (east - west), _CLEAR_DEGREES)
    return isinstance(base, Hotine) and base.proj_fails_between(np.linspace(west - margin, east + margin, 3))
