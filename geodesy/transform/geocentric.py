"""Earth-centred Cartesian coordinates, and the three-dimensional route from one datum to another.

Angles are degrees, longitudes from Greenwich, heights ellipsoidal and lengths metres. X, Y and Z lie along the last
axis of an array. NaN in gives NaN out.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Floats, Integers, Numbers
from ..ellipsoid import Ellipsoid

# Bowring's formula is good to 1 µm near the surface; the second round reaches rounding error out to the GNSS orbits.
_ROUNDS = 2


class GeodeticPosition(NamedTuple):
    longitude: Floats
    latitude: Floats
    height: Floats

    def at(self, rows: slice | Integers | Booleans) -> GeodeticPosition:
        return GeodeticPosition(*(part[rows] for part in self))


def to_cartesian(ellipsoid: Ellipsoid, longitude: Numbers, latitude: Numbers, height: Numbers = 0.0) -> Floats:
    """Return X, Y, Z.

    >>> from isoscale.geodesy import GRS80
    >>> to_cartesian(GRS80, 0, 0, 100).tolist()
    [6378237.0, 0.0, 0.0]
    """
    longitude, latitude, height = np.broadcast_arrays(np.radians(longitude), np.radians(latitude), height)
    radius = ellipsoid.prime_vertical_radius(latitude)
    from_axis = (radius + height) * np.cos(latitude)
    from_equator = (radius * (1 - ellipsoid.eccentricity_squared) + height) * np.sin(latitude)
    return np.stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), from_equator], axis=-1)


def to_geographic(ellipsoid: Ellipsoid, points: ArrayLike) -> GeodeticPosition:
    """Return longitudes within ±180°, latitudes and heights, to 0.1 µm from 1,000 km down to 30,000 km up."""
    x, y, z = np.moveaxis(np.asarray(points, float), -1, 0)
    major, minor, squared = ellipsoid.semimajor_axis, ellipsoid.semiminor_axis, ellipsoid.eccentricity_squared
    from_axis = np.hypot(x, y)
    latitude = np.arctan2(z, (1 - squared) * from_axis)
    for _ in range(_ROUNDS):
        reduced = np.arctan2(minor * np.sin(latitude), major * np.cos(latitude))
        latitude = np.arctan2(
            z + squared / (1 - squared) * minor * np.sin(reduced) ** 3,
            from_axis - squared * major * np.cos(reduced) ** 3,
        )
    sine = np.sin(latitude)
    height = from_axis * np.cos(latitude) + z * sine - major * np.sqrt(1 - squared * sine**2)
    return GeodeticPosition(np.degrees(np.arctan2(y, x)), np.degrees(latitude), height)


def local_axes(longitude: ArrayLike, latitude: ArrayLike) -> Floats:
    """Return the 3 × 3 rotations whose rows are the directions east, north and up."""
    longitude, latitude = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    sin_lon, cos_lon, sin_lat, cos_lat = np.sin(longitude), np.cos(longitude), np.sin(latitude), np.cos(latitude)
    east = (-sin_lon, cos_lon, np.zeros_like(sin_lon))
    north = (-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat)
    up = (cos_lat * cos_lon, cos_lat * sin_lon, sin_lat)
    return np.stack([*east, *north, *up], axis=-1).reshape(*longitude.shape, 3, 3)


def to_local(axes: Floats, vectors: Numbers) -> Floats:
    """Return the east, north and up parts of Cartesian vectors, for ``axes`` from ``local_axes``."""
    return np.einsum("...ij,...j->...i", axes, vectors)


def from_local(axes: Floats, vectors: Numbers) -> Floats:
    """Return Cartesian vectors from their east, north and up parts."""
    return np.einsum("...ji,...j->...i", axes, vectors)


def local_difference(ellipsoid: Ellipsoid, first: GeodeticPosition, second: GeodeticPosition) -> Floats:
    """Return first − second in metres east, north and up."""
    return to_local(local_axes(*second[:2]), to_cartesian(ellipsoid, *first) - to_cartesian(ellipsoid, *second))


def translate(
    source: Ellipsoid,
    target: Ellipsoid,
    translation: ArrayLike,
    longitude: Numbers,
    latitude: Numbers,
    height: Numbers = 0.0,
) -> GeodeticPosition:
    """Return positions on ``target`` after adding dX, dY, dZ: one translation, or one for each point."""
    return to_geographic(target, to_cartesian(source, longitude, latitude, height) + np.asarray(translation, float))
