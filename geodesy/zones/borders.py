"""Which members are neighbours, and along what length."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..area.scanline import totals
from ..arrays import Integers
from ..errors import IsoscaleError
from ..progress import Progress, silent
from .territory import Territory

#: For each member, its neighbours and the length of each border in the local plane.
Borders = Sequence[dict[int, float]]

#: Metres of open water or foreign land that a zone may span.
WIDEST_GAP = 300_000

_PROBES, _PROBES_PER_MEMBER, _MOST_SHORE_POINTS = 30_000, 40, 20_000
# Borders need not match: a neighbour is sought this share of a typical member's width beyond the outline.
_REACH = 0.005
# Members that share less than this part of the shorter outline meet at a corner only.
_CORNER = 0.02


def find_borders(territory: Territory, progress: Progress = silent) -> Borders:
    """Return borders that link all members. An island borders on its nearest neighbour."""
    area = territory.area
    edges, sign = np.diff(area.vertices), territory.rings.sign
    along = np.cumsum(abs(edges) * abs(sign))
    count = _PROBES + _PROBES_PER_MEMBER * len(territory)
    spacing = along[-1] / count
    distance = (np.arange(count) + 0.5) * spacing
    edge = np.searchsorted(along, distance)
    heading = edges[edge] / abs(edges[edge])
    outwards = -1j * sign[edge] * _REACH * np.sqrt(np.median(territory.sizes))
    beyond = territory.locate(area.vertices[edge + 1] + heading * (distance - along[edge] + outwards), progress)
    own, other = territory.member_of[area.part[edge]], territory.member_of[beyond]
    outlines = totals(own, np.ones(count), len(territory))
    crossing = (beyond >= 0) & (own != other)
    pairs = Counter(zip(np.minimum(own, other)[crossing].tolist(), np.maximum(own, other)[crossing].tolist()))
    borders: list[dict[int, float]] = [{} for _ in territory.names]
    for (first, second), probes in sorted(pairs.items()):
        if probes / 2 > _CORNER * min(outlines[first], outlines[second]):
            borders[first][second] = borders[second][first] = float(probes / 2 * spacing)
    _link_islands(territory, borders)
    return borders


def connected_groups(borders: Borders, zone_of: Integers) -> Integers:
    """Number the groups of members that hang together within a zone."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    links = [(one, other) for one, near in enumerate(borders) for other in near if zone_of[one] == zone_of[other]]
    first, second = np.array(links, int).reshape(-1, 2).T
    graph = coo_matrix((np.ones(first.size), (first, second)), (len(borders), len(borders)))
    return np.asarray(connected_components(graph, directed=False)[1])


def _link_islands(territory: Territory, borders: Borders) -> None:
    """Bridge the narrowest gaps first. They are all among the edges of Delaunay's triangles."""
    from scipy.spatial import Delaunay

    group = connected_groups(borders, np.zeros(len(borders), int))
    if not group.any():
        return
    area = territory.area
    step = area.vertices.size // _MOST_SHORE_POINTS + 1
    chosen = np.union1d(np.arange(0, area.vertices.size, step), np.unique(area.part, return_index=True)[1])
    points, member = area.vertices[chosen], territory.member_of[area.part[chosen]]
    corners = Delaunay(np.c_[points.real, points.imag], qhull_options="QJ Qbb").simplices  # QJ keeps coincident points
    start, end = corners.ravel(), np.roll(corners, 1, axis=1).ravel()
    gap = abs(points[start] - points[end]) * territory.site.ellipsoid.semimajor_axis
    between = np.flatnonzero(group[member[start]] != group[member[end]])
    for edge in between[np.argsort(gap[between], kind="stable")]:
        first, second = int(member[start[edge]]), int(member[end[edge]])
        if group[first] == group[second]:
            continue
        if gap[edge] > WIDEST_GAP:
            remote = min(first, second, key=lambda one: territory.sizes[group == group[one]].sum())
            raise IsoscaleError(
                "The polygons are scattered: {name} lies about {distance:.0f} km from the rest, and a zone spans gaps "
                "of {limit:.0f} km at most. Select the parts of the territory, and divide each on its own.",
                name=territory.names[remote],
                distance=gap[edge] / 1000,
                limit=WIDEST_GAP / 1000,
            )
        borders[first][second] = borders[second][first] = float(np.sqrt(territory.sizes[[first, second]].min()))
        group[group == group[second]] = group[first]
