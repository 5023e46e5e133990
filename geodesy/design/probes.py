"""Places at which to try a design: test points inside its area, and the land around it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..area.local_plane import unit_vectors
from ..arrays import PPM, Floats, wrap_degrees
from ..levels import round_down
from ..projections.guard import Fence
from ..projections.projection import Projection
from .designer import Design

_ON_OUTLINE, _DIRECTIONS, _PER_SIDE = 2000, 24, 400
# The distances tried beyond an area are these multiples of a round share of its reach.
_MULTIPLES, _SHARE = (0, 1, 2, 5, 10, 20), 0.02
_LEAST_REACH_METRES = 5000


class GeographicPoints(NamedTuple):
    longitude: Floats
    latitude: Floats


class ValidRange(NamedTuple):
    corners: GeographicPoints
    #: Metres from the area to the nearest edge, to about 1%.
    margin: float


def spread_points(design: Design, count: int = 8) -> tuple[GeographicPoints, int]:
    """Return round positions from the middle of the area to its ends, north first, and their number of decimals."""
    area, sample = design.site.area, design.site.check
    decimals = min(max(math.ceil(-math.log10(max(area.reach, 1e-9) / 50)), 1), 6)
    longitude, latitude = (np.round(values, decimals) for values in (wrap_degrees(sample.longitude), sample.latitude))
    usable = np.isfinite(design.projection.to_plane(longitude, latitude)) & (abs(latitude) < 90)
    if not usable.any():  # the area is the pole itself
        longitude, latitude, usable = np.zeros(1), latitude[:1] * (1 - 1 / 90_000), np.ones(1, bool)
    longitude, latitude = longitude[usable], latitude[usable]
    plane = area.local_plane.to_plane(longitude, latitude)
    chosen = [int(np.argmin(abs(plane)))]
    distance = abs(plane - plane[chosen[0]])
    while len(chosen) < count and distance.max() > 0:
        chosen.append(int(np.argmax(distance)))
        distance = np.minimum(distance, abs(plane - plane[chosen[-1]]))
    chosen.sort(key=lambda index: -latitude[index])
    return GeographicPoints(longitude[chosen] + 0.0, latitude[chosen] + 0.0), decimals


def mean_height(design: Design) -> float:
    """Return the area's mean ellipsoidal height in metres; 0 without terrain."""
    return float(np.average(design.site.check.height, weights=design.site.check.area))


def points_beyond(design: Design, distance: float) -> GeographicPoints:
    """Return points so many metres from the outline, in all directions; for 0, the area's own sample."""
    area, sample = design.site.area, design.site.check
    if not distance:
        return GeographicPoints(sample.longitude, sample.latitude)
    outline = area.outline(_ON_OUTLINE)[:, None]
    radius = design.site.ellipsoid.gaussian_radius(math.radians(area.local_plane.latitude))
    steps = np.exp(2j * np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS) * (1 + abs(outline) ** 2 / 4) / radius
    return GeographicPoints(*area.local_plane.to_geographic(outline + distance * steps))


def errors_beyond(design: Design) -> list[tuple[float, float]]:
    """Return round distances from the area, in metres from 0, each with the largest error in ppm up to that far out.

    The error is infinite where the grid gives out. All ground is taken to lie at the area's mean height.
    """
    area, ellipsoid = design.site.area, design.site.ellipsoid
    reach = max(math.radians(area.reach) * ellipsoid.semimajor_axis, _LEAST_REACH_METRES)
    found, largest, height = [], 0.0, mean_height(design)
    for distance in (multiple * round_down(_SHARE * reach) for multiple in _MULTIPLES):
        longitude, latitude = points_beyond(design, distance)
        along, across = map(abs, design.projection.differential(longitude, latitude))
        scale = np.array([along - across, along + across]) * ellipsoid.height_factor(np.radians(latitude), height)
        largest = max(largest, float(abs(scale - 1).max() * PPM)) if np.isfinite(scale).all() else math.inf
        found.append((distance, largest))
        if largest == math.inf:
            break
    return found


def conformal_margin(design: Design) -> float:
    """Return the metres from the area to the nearest place where the grid is not conformal, which may be nowhere."""
    form, area = design.projection.free_form, design.site.area
    if form is None:
        return math.inf
    shore = Projection(design.projection.base).to_plane(*area.local_plane.to_geographic(area.outline(_ON_OUTLINE)))
    return float(abs(shore[:, None] - np.array(form.poles)).min()) - form.disc_radius


def valid_range(design: Design) -> ValidRange | None:
    """Return the range outside which the grid gives no coordinates; None for a standard grid, which has none."""
    guard = next((step for step in design.projection.steps if isinstance(step, Fence)), None)
    if guard is None:
        return None
    area, base = design.site.area, Projection(design.projection.base)
    inside = unit_vectors(*area.local_plane.to_geographic(area.outline(_ON_OUTLINE)))
    nearest = np.dot(inside.T, unit_vectors(*base.from_plane(guard.outline(_PER_SIDE)))).max()
    margin = math.acos(min(nearest, 1)) * design.site.ellipsoid.semimajor_axis
    return ValidRange(GeographicPoints(*base.from_plane(guard.outline(1))), margin)
