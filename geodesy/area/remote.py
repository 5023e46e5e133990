"""Parts of an area that lie far from the rest, such as overseas territories."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .site import Site

# A part is remote if the sea between it and the main group is wider than this share of that group.
_GAP = 0.5
# It sets the maximum if its own worst error comes this near.
_NEARLY = 0.9


class RemotePart(NamedTuple):
    """The polygon's position in the area's list, and where on it the scale error is largest."""

    part: int
    longitude: float
    latitude: float
    error_ppm: float


def remote_parts_at_maximum(site: Site, errors: Floats) -> list[RemotePart]:
    """Return the remote polygons that set the largest of the errors over ``site.check``, worst first."""
    from scipy.spatial import cKDTree

    area = site.area
    if area.is_points or area.part_weight.size < 2:
        return []
    chosen = area.outline_indices(4000)
    plane, part = area.vertices[chosen], area.part[chosen]
    points = np.c_[plane.real, plane.imag]
    near = part == part[np.argmax(area.part_sizes[part])]
    while not near.all():
        gap = _GAP * np.hypot(*np.ptp(points[near], axis=0))
        joining = cKDTree(points[near]).query(points[~near])[0] <= gap
        if not joining.any():
            break
        near |= np.isin(part, part[~near][joining])
    # Without a main body, the area is simply scattered.
    if near.all() or area.part_sizes[np.unique(part[near])].sum() < area.part_sizes.sum() / 2:
        return []
    worst = np.flatnonzero(abs(errors) >= _NEARLY * abs(errors).max())
    worst = worst[np.argsort(-abs(errors[worst]))]
    longitude, latitude = site.check.longitude[worst], site.check.latitude[worst]
    where = area.local_plane.to_plane(longitude, latitude)
    vertex = cKDTree(points).query(np.c_[where.real, where.imag])[1]
    found: dict[int, RemotePart] = {}
    for index in np.flatnonzero(~near[vertex]):
        owner = int(part[vertex[index]])
        found.setdefault(owner, RemotePart(owner, longitude[index], latitude[index], errors[worst[index]]))
    return list(found.values())
