"""Points that travel with a grid: to test a program by, and to calibrate a controller that takes no definition."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, wrap_degrees
from ..projections.projection import Projection
from ..projections.transverse_mercator import TransverseMercator
from .wanted import WantedMap


@dataclass(frozen=True, eq=False)
class ControlPoints:
    """Degrees from Greenwich that are exact to ``decimals`` places, with x + iy in metres."""

    longitude: Floats
    latitude: Floats
    plane: Complexes
    decimals: int


def control_points(wanted: WantedMap, count: int) -> ControlPoints:
    """Return round positions inside the area: its middle, and then each as far as can be from those before."""
    area = wanted.area
    decimals = max(math.ceil(-math.log10(area.reach / 500)), 2)
    longitude, latitude = np.round(wrap_degrees(wanted.positions[0]), decimals), np.round(wanted.positions[1], decimals)
    inside = area.contains(longitude, latitude)
    if inside.any():  # a hairline may hold no round position
        longitude, latitude = longitude[inside], latitude[inside]
    plane = area.local_plane.to_plane(longitude, latitude)
    chosen = [int(np.argmin(abs(plane)))]
    distance = abs(plane - plane[chosen[0]])
    while len(chosen) < count and distance.max() > 0:
        chosen.append(int(np.argmax(distance)))
        distance = np.minimum(distance, abs(plane - plane[chosen[-1]]))
    longitude, latitude = longitude[chosen] + 0.0, latitude[chosen] + 0.0
    return ControlPoints(longitude, latitude, wanted.forward(longitude, latitude), decimals)


def calibration_miss(wanted: WantedMap, pairs: ControlPoints) -> float:
    """Return the largest miss over the area, in metres, of a controller's usual calibration from these pairs.

    That is a transverse Mercator at the first point, then a shift, a rotation and a scale by least squares.
    """
    site = Projection(TransverseMercator(wanted.ellipsoid, float(pairs.longitude[0]), float(pairs.latitude[0])))
    local, everywhere = site.to_plane(pairs.longitude, pairs.latitude), site.to_plane(*wanted.positions)
    if wanted.is_mirrored:
        local, everywhere = local.conj(), everywhere.conj()
    slope, offset = np.linalg.lstsq(np.c_[local, np.ones(local.size)], pairs.plane, rcond=None)[0]
    return float(abs(slope * everywhere + offset - wanted.plane).max())
