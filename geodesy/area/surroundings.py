"""The scale error around an area that is a set of points, of which its own figures say nothing."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..arrays import Floats
from ..errors import Notice
from ..levels import round_down
from .site import Site

_MOST_POINTS = 2000
_DIRECTIONS = np.exp(2j * np.pi * np.arange(8) / 8)
# Work strays this many metres from a line of points, or on a small site this share of its reach.
_STRAY, _STRAY_SHARE = 500.0, 0.1
# An error around the points is worth a warning when it is this many times theirs.
_WORSE = 2


def surroundings_notices(site: Site, scale: Callable[[Floats, Floats], Floats], tolerance_ppm: float) -> list[Notice]:
    """Warn of a grid that is far worse beside the points, or halfway between them, than on them."""
    area = site.area
    if not area.is_points or not area.reach:
        return []
    from scipy.spatial import cKDTree

    radius, places = site.ellipsoid.semimajor_axis, np.unique(area.vertices)
    if places.size < 2:
        return []
    tree = cKDTree(np.c_[places.real, places.imag])
    spacing = float(np.median(tree.query(tree.data[:: places.size // _MOST_POINTS + 1], k=2)[0][:, 1])) * radius
    distance = round_down(max(spacing / 2, min(_STRAY, _STRAY_SHARE * np.radians(area.reach) * radius)))
    points = site.check.merged(area.local_plane, _MOST_POINTS)
    points = points[np.repeat(np.arange(len(points)), _DIRECTIONS.size)]
    plane = area.local_plane.to_plane(points.longitude, points.latitude)
    longitude, latitude = area.local_plane.to_geographic(plane + np.resize(_DIRECTIONS, plane.size) * distance / radius)
    # Each keeps its point's height, so that only the grid is judged.
    around = abs(site.errors(scale, replace(points, longitude=longitude, latitude=latitude)))
    own = float(abs(site.errors(scale)).max())
    if np.isnan(around).any():
        return [
            Notice(
                "The figures hold at the points only: the grid ends within {distance:g} m of them. Give polygons, or "
                "lines with a corridor width, or lower the order.",
                distance=distance,
            )
        ]
    if around.max() <= max(tolerance_ppm, _WORSE * own):
        return []
    return [
        Notice(
            "The figures hold at the points only: {distance:g} m from them the scale error reaches {around:.0f} ppm, "
            "against {own:.1f} ppm on them. Give polygons, or lines with a corridor width, or lower the order.",
            distance=distance,
            around=float(around.max()),
            own=own,
        )
    ]
