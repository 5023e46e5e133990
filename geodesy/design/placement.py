"""Where a grid sits: its centre, its false origin and the rectangle in which it must be valid."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..area.area import Area
from ..arrays import Complexes, wrap_degrees
from ..projections.guard import Guard
from ..projections.projection import Projection
from .options import DesignOptions

_ROUND_DEGREES = (1, 0.5, 0.25, 0.1, 0.05, 0.01, 0.001)
# The centre of a round box often lies midway between two steps, where noise would choose. This share of a step decides.
_OFF_THE_FENCE = 0.013
# A grid is valid at least this far beyond its area: a share of its half-length, and metres.
_MARGIN_SHARE, _LEAST_MARGIN = 0.04, 2000.0


class GeographicPoint(NamedTuple):
    longitude: float
    latitude: float


def snapped(angle: float, step: float) -> float:
    return round(round(angle / step) * step, 9) + 0.0


def round_centre(area: Area, finest: float = _ROUND_DEGREES[-1]) -> GeographicPoint:
    """Return the area's centre on round degrees, or the pole that the area surrounds."""
    local_plane = area.local_plane
    if area.surrounds_pole:
        return GeographicPoint(0.0, math.copysign(90, local_plane.latitude))
    step = max(next((step for step in _ROUND_DEGREES if step <= area.reach / 12), 0), finest)
    longitude, latitude = (
        snapped(angle + _OFF_THE_FENCE * step, step) for angle in (local_plane.longitude, local_plane.latitude)
    )
    return GeographicPoint(longitude, float(np.clip(latitude, step - 90, 90 - step)))


def anchor(area: Area, options: DesignOptions) -> GeographicPoint:
    """Return the point whose convergence is set: the origin as far as it is given, or else the round centre."""
    centre = round_centre(area)
    longitude, latitude = options.origin_longitude, options.origin_latitude
    return GeographicPoint(
        centre.longitude if longitude is None else float(wrap_degrees(longitude)),
        centre.latitude if latitude is None else latitude,
    )


def meridian_convergence(projection: Projection, point: GeographicPoint) -> float:
    """Return γ in degrees, from the meridian's image. Unlike the projection's own, it holds in a free-form disc too."""
    along, across = projection.differential(*point)
    return float(np.angle(along - across, deg=True))


def false_origin(plane: Complexes, options: DesignOptions) -> complex:
    """Return what to add, in metres, to the area's coordinates: as asked, or round and keeping them positive."""
    plane = plane / options.unit.metres
    size = max(float(np.ptp(plane.real)), float(np.ptp(plane.imag)), 1000)
    step = 10 ** math.floor(math.log10(size))
    step /= 2 if size < 3 * step else 1
    easting, northing = (
        max(math.ceil((size / 20 - lowest) / step), 0) * step if given is None else given
        for given, lowest in ((options.false_easting, plane.real.min()), (options.false_northing, plane.imag.min()))
    )
    return complex(easting, northing) * options.unit.metres


def core_rectangle(plane: Complexes) -> Guard:
    """Return the smallest rectangle round the points, with a margin."""
    angles = np.radians(np.arange(0, 90, 2.0))
    turned = plane[:: max(plane.size // 2000, 1), None] * np.exp(-1j * angles)
    return rectangle_at(plane, float(angles[np.argmin(np.ptp(turned.real, axis=0) * np.ptp(turned.imag, axis=0))]))


def rectangle_at(plane: Complexes, angle: float) -> Guard:
    """Return the rectangle round the points, with a margin, whose length is turned ``angle`` radians from east."""
    aligned = plane * np.exp(-1j * angle)
    low, high = complex(aligned.real.min(), aligned.imag.min()), complex(aligned.real.max(), aligned.imag.max())
    half = (high - low) / 2
    margin = max(_MARGIN_SHARE * max(half.real, half.imag), _LEAST_MARGIN)
    return Guard(complex((low + half) * np.exp(1j * angle)), half.real + margin, half.imag + margin, angle)
