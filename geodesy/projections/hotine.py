"""Hotine's oblique Mercator projection."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, wrap_degrees
from .base import Base, EpsgMethod, Jet, Parameter
from .sphere import GaussSphere

#: Nearer than this to an azimuth of 90°, PROJ's oblique Mercator loses digits. At 90° exactly it does not.
STEEPEST_AZIMUTH = 89.95
# Radians of longitude on either side of the vertex's meridian, in which PROJ takes a wrong short cut.
_STRIP = 2e-7


@dataclass(frozen=True)
class Hotine(Base):
    """Exact within 90° of the origin, which is the projection's centre.

    The central line has ``azimuth`` there, within ±90°, and the bearing ``skew_angle`` on the grid.
    So the convergence at the origin is azimuth − skew angle.
    """

    azimuth: float = 0.0
    skew_angle: float = 0.0

    method = EpsgMethod(
        "Hotine Oblique Mercator (variant B)",
        9815,
        "omerc",
        (
            Parameter("origin_latitude", "Latitude of projection centre", 8811, "lat_0", "angle"),
            Parameter("origin_longitude", "Longitude of projection centre", 8812, "lonc", "longitude"),
            Parameter("azimuth", "Azimuth of initial line", 8813, "alpha", "angle"),
            Parameter("skew_angle", "Angle from Rectified to Skew Grid", 8814, "gamma", "angle"),
            Parameter("scale_factor", "Scale factor on initial line", 8815, "k", "scale"),
            Parameter("false_easting", "Easting at projection centre", 8816, "x_0", "length"),
            Parameter("false_northing", "Northing at projection centre", 8817, "y_0", "length"),
        ),
    )

    @property
    def is_swiss(self) -> bool:
        """Whether the central line runs due east at the origin, unturned. PROJ computes that by other formulas."""
        return self.azimuth == self.skew_angle == 90

    @property
    def vertex_longitude(self) -> float:
        """The meridian, nearest to the origin, on which the central line runs due east."""
        return float(wrap_degrees(self.origin_longitude + math.degrees(self._vertex / self._exponent)))

    def proj_fails_between(self, longitude: Floats) -> bool:
        """Tell whether the longitudes lie on both sides of a vertex.

        In a strip a metre wide along that meridian, PROJ is wrong by anything from millimetres to half the globe.
        """
        sides = np.sin(self._exponent * np.radians(wrap_degrees(longitude - self.origin_longitude)) - self._vertex)
        return bool(not self.is_swiss and sides.min() < _STRIP and sides.max() > -_STRIP)

    @property
    def _exponent(self) -> float:
        return GaussSphere.at_origin_of(self).exponent

    @property
    def _vertex(self) -> float:
        """Radians of longitude from the origin, on the sphere."""
        azimuth, latitude = math.radians(self.azimuth), GaussSphere.at_origin_of(self).origin_latitude
        return math.remainder(math.atan2(math.cos(azimuth), math.sin(latitude) * math.sin(azimuth)), math.pi)

    def _shape(self, zeta: Complexes) -> Jet:
        sphere = GaussSphere.at_origin_of(self)
        round_map = sphere.stereographic(zeta)
        # With the central line on the real axis, Mercator is the arctangent of the stereographic.
        to_axis, to_grid = 0.5 / _heading(self.azimuth), 2 * sphere.radius * _heading(self.skew_angle)
        half = round_map.value * to_axis
        damping = to_axis / (1 + half * half)
        return round_map.then(Jet(to_grid * np.arctan(half), to_grid * damping, -2 * half * damping))

    def _stretch(self, offset: Floats, isometric: Floats) -> Floats:
        sphere, azimuth = GaussSphere.at_origin_of(self), math.radians(self.azimuth)
        sine, cosine, tangent, secant = sphere.position(offset, isometric)
        north = tangent * math.cos(sphere.origin_latitude) - cosine * math.sin(sphere.origin_latitude)
        across = sine * math.cos(azimuth) - north * math.sin(azimuth)
        return sphere.radius * sphere.exponent / np.sqrt(secant * secant - across * across)

    def _unshape(self, plane: Complexes) -> Complexes:
        sphere = GaussSphere.at_origin_of(self)
        half = np.tan(plane / (2 * sphere.radius * _heading(self.skew_angle)))
        return sphere.from_stereographic(2 * _heading(self.azimuth) * half)


def _heading(bearing: float) -> complex:
    return 1j * cmath.exp(-1j * math.radians(bearing))
