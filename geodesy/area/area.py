"""The area that a grid is designed for or judged on."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Complexes, Floats, Integers, as_complex, squared_size, wrap_degrees
from ..crs.area_of_use import AreaOfUse
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from .edges import Edges, check_degrees, check_vertex_count
from .local_plane import LocalPlane, arc_degrees, cell_keys, furthest
from .sample import Sample
from .scanline import Rings, repeat_with_rank, totals

MAX_REACH_DEGREES = 60
#: Points inside the area behind every reported figure.
CHECK_COUNT = 60_000

_STEPS_PER_REACH = 250
_FINE_OUTLINE = 15_000
# Two scans, tilted either way across the area's long axis, so that no straight edge lies along the rows of both.
_TILT = 0.2
_MOST_ROWS = 20_000
_MOST_ON_OUTLINE = CHECK_COUNT
_GAUSS_NODE = 0.5 / math.sqrt(3)


@dataclass(frozen=True, eq=False)
class Area:
    """Polygons or points, in degrees of longitude from Greenwich and latitude.

    Overlaps count once and holes not at all. An area may cross the antimeridian or hold a pole.

    >>> round(Area.from_box(177, -19, 182, -16).local_plane.longitude, 6)
    179.5
    """

    local_plane: LocalPlane
    #: The polygons' vertices, or the points, in the frame.
    vertices: Complexes
    #: For each of those, the position of its polygon or point in the list that was given.
    part: Integers
    #: The user's weight of each part.
    part_weight: Floats
    rings: Rings | None = None

    @classmethod
    def from_polygons(cls, polygons: Sequence[Sequence[ArrayLike]], weights: ArrayLike | None = None) -> Area:
        """Take polygons as in GeoJSON: each a list of rings, the outer one first, of (longitude, latitude) pairs.

        A polygon's weight multiplies that of every square metre in it. Rings must not cross themselves.
        """
        sizes = np.array([len(polygon) for polygon in polygons], int)
        if not sizes.any():
            raise IsoscaleError("The area is empty.")
        part_of_ring, rank = repeat_with_rank(sizes)
        coarse = Edges.of([ring for polygon in polygons for ring in polygon]).densified(1)
        local_plane = LocalPlane.around(coarse.longitude, coarse.latitude)
        vertices = local_plane.to_plane(coarse.longitude, coarse.latitude)
        edges = coarse.densified(_spacing(vertices, coarse.ring, _checked_reach(local_plane, vertices)))
        if edges is not coarse:
            vertices = local_plane.to_plane(edges.longitude, edges.latitude)
        ring, within = edges.ring[:-1], edges.ring[1:] == edges.ring[:-1]
        signed = totals(ring, _cross(vertices) * within, len(rank))
        sign = (np.sign(signed) * np.where(rank == 0, 1, -1)).astype(np.int8)[ring] * within
        part, part_weight = part_of_ring[edges.ring], _checked_weights(weights, len(polygons))
        return cls(local_plane, vertices, part, part_weight, Rings(vertices, sign, part_weight[part[:-1]]))

    @classmethod
    def from_box(cls, west: float, south: float, east: float, north: float) -> Area:
        """Take a box in degrees; ``west`` exceeds ``east`` if it crosses the antimeridian."""
        east += 360 if east < west else 0
        along = np.linspace(west, east, 3)
        return cls.from_polygons([[np.c_[np.r_[along, along[::-1]], np.repeat([south, north], 3)]]])

    @classmethod
    def from_points(cls, longitude: ArrayLike, latitude: ArrayLike, weights: ArrayLike | None = None) -> Area:
        """Take points, which count equally unless they have weights."""
        longitude, latitude = (np.ravel(np.asarray(values, float)) for values in (longitude, latitude))
        if not longitude.size:
            raise IsoscaleError("The area is empty.")
        check_vertex_count(longitude.size)
        check_degrees(longitude, latitude)
        local_plane = LocalPlane.around(longitude, latitude)
        vertices = local_plane.to_plane(longitude, latitude)
        _checked_reach(local_plane, vertices)
        return cls(local_plane, vertices, np.arange(vertices.size), _checked_weights(weights, vertices.size))

    @property
    def is_points(self) -> bool:
        return self.rings is None

    @cached_property
    def reach(self) -> float:
        """The greatest distance from the centre, in degrees of arc."""
        return float(arc_degrees(self._radius))

    @cached_property
    def _radius(self) -> float:
        return abs(furthest(self.vertices))

    @cached_property
    def part_sizes(self) -> Floats:
        """The area of each part in the frame's plane, or 1 for a point."""
        if self.rings is None:
            return np.ones(self.part_weight.size)
        return totals(self.part[:-1], _cross(self.vertices) * self.rings.sign / 2, self.part_weight.size)

    @cached_property
    def long_axis(self) -> float:
        """The direction of greatest spread, in radians anticlockwise from east in the frame."""
        points, length = self.vertices, None
        if self.rings:
            ends = self.vertices[self._outline]
            ring = np.searchsorted(np.flatnonzero(self.rings.sign == 0), self._outline)
            points, length = ends[1:] + ends[:-1], abs(np.diff(ends)) * (np.diff(ring) == 0)
        if length is not None and not length.any():
            return 0.0
        spread = points - np.average(points, weights=length)
        return float(np.angle(np.average(spread * spread, weights=length)) / 2)

    def contains(self, longitude: ArrayLike, latitude: ArrayLike) -> Booleans:
        """Tell which points lie inside the polygons."""
        plane = self.local_plane.to_plane(longitude, latitude)
        return self.rings.contains(plane.ravel()).reshape(plane.shape) if self.rings else np.zeros(plane.shape, bool)

    @cached_property
    def usage(self) -> AreaOfUse:
        """The bounding box, rounded outwards to 0.01°."""
        longitude, latitude = self.local_plane.to_geographic(self.outline(_MOST_ON_OUTLINE))
        offset = wrap_degrees(longitude - self.local_plane.longitude)
        south, north = _outwards(latitude.min(), latitude.max())
        west, east = _outwards(offset.min() + self.local_plane.longitude, offset.max() + self.local_plane.longitude)
        holds_south, holds_north = self.contains([0, 0], [-90, 90])
        if holds_south or holds_north or east - west > 359:
            return AreaOfUse(-180, -90 if holds_south else south, 180, 90 if holds_north else north)
        return AreaOfUse(round(float(wrap_degrees(west)), 2), south, round(float(wrap_degrees(east)), 2), north)

    @property
    def surrounds_pole(self) -> bool:
        return self.usage.east - self.usage.west == 360

    def outline(self, most: int) -> Complexes:
        """Return the vertices in the frame, thinned evenly to at most so many."""
        return self.vertices[self.outline_indices(most)]

    def outline_indices(self, most: int) -> Integers:
        return _thinned(self.vertices, self._outline, most)

    @cached_property
    def _outline(self) -> Integers:
        return _thinned(self.vertices, np.arange(self.vertices.size), _MOST_ON_OUTLINE)

    def sample(self, ellipsoid: Ellipsoid, count: int = CHECK_COUNT, most_on_outline: int | None = None) -> Sample:
        """Return about ``count`` points spread evenly inside, and the outline; or else the area's own points."""
        if self.rings is None:
            ones = np.ones(self.vertices.size)
            return Sample(*self.local_plane.to_geographic(self.vertices), ones, self.part_weight, 0 * ones)
        scans = [self._scan(self.rings, math.pi / 2 - self.long_axis + tilt, count / 2) for tilt in (-_TILT, _TILT)]
        plane, size, weight = map(np.concatenate, zip(*scans))
        chosen = self.outline_indices(most_on_outline or 2 * count)
        size = np.r_[size / 2, self._missed_sizes(chosen, plane, size.sum() / 2 / count)]
        plane, weight = np.r_[plane, self.vertices[chosen]], np.r_[weight, self.part_weight[self.part[chosen]]]
        longitude, latitude = self.local_plane.to_geographic(plane)
        area = size * (ellipsoid.gaussian_radius(np.radians(latitude)) / (1 + abs(plane) ** 2 / 4)) ** 2
        if not (area * weight).any():
            raise IsoscaleError("The polygons enclose no area that has any weight.")
        return Sample(longitude, latitude, area, area * weight, 0 * area)

    def _missed_sizes(self, outline: Integers, inside: Complexes, cell: float) -> Floats:
        """Let the outline of an islet that the scans missed stand for its area, or a fit would run wild there."""
        points, part = self.vertices[outline], self.part[outline]
        both = np.r_[points, inside]
        keys = cell_keys(both, abs(furthest(both)) / math.sqrt(cell) / 2)
        was_hit = np.bincount(part, np.isin(keys[: points.size], keys[points.size :]))[part] > 0
        return np.where(was_hit, 0, np.clip(self.part_sizes[part], 0, 2 * cell) / np.bincount(part)[part])

    def _scan(self, rings: Rings, angle: float, count: float) -> tuple[Complexes, Floats, Floats]:
        """Integrate along rows by Gauss's two-point rule, which gives an islet or a thin strip its true share."""
        rings = rings.turned(angle)
        low, high = rings.vertices.imag.min(), rings.vertices.imag.max()
        size = min(self.part_sizes.sum(), math.pi * self._radius**2)
        if not size > 1e-24:
            raise IsoscaleError("The polygons enclose no area.")
        for _ in range(2):  # again if overlaps made the first guess of the size too large
            row_count = min(math.ceil((high - low) / math.sqrt(size / count)), _MOST_ROWS)
            spacing = (high - low) / row_count
            rows = low + spacing * (np.arange(row_count) + 0.5)
            spans = rings.spans(rows)
            guess, size = size, (spans.right - spans.left).sum() * spacing or size
            if size > 0.8 * guess:
                break
        length = spans.right - spans.left
        pieces = np.ceil(length * spacing * count / (2 * size)).astype(int)
        span, rank = repeat_with_rank(pieces)
        step = (length / pieces)[span]
        x = spans.left[span] + step * (rank + 0.5 + np.array([[-_GAUSS_NODE], [_GAUSS_NODE]]))
        plane = as_complex(x, rows[spans.row[span]]).ravel() * np.exp(-1j * angle)
        return plane, np.tile(step * spacing / 2, 2), np.tile(spans.weight[span], 2)


def _spacing(vertices: Complexes, ring: Integers, reach: float) -> float:
    """Return the longest step along the outline, in degrees.

    Scattered islands have errors far smaller than their reach suggests, and need steps to match their own size.
    """
    spacing = max(reach, 1e-9) / _STEPS_PER_REACH
    if vertices.size > _FINE_OUTLINE:
        return spacing
    within = ring[1:] == ring[:-1]
    size = abs(totals(ring[1:], _cross(vertices) * within)).sum() / 2
    fine = max(2 * math.sqrt(size) / _STEPS_PER_REACH, abs(np.diff(vertices)) @ within / _FINE_OUTLINE)
    return min(spacing, math.degrees(fine) or spacing)


def _cross(vertices: Complexes) -> Floats:
    return vertices.real[:-1] * vertices.imag[1:] - vertices.imag[:-1] * vertices.real[1:]


def _thinned(vertices: Complexes, chosen: Integers, most: int) -> Integers:
    """Keep the outermost of the chosen vertices in each cell, with cells as small as ``most`` allows."""
    cells = most / 8
    while chosen.size > most:
        points = vertices if chosen.size == vertices.size else vertices[chosen]
        keys, distance = cell_keys(points, cells), squared_size(points)
        # Runs of neighbours go first, which spares the sort most of a detailed outline.
        starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
        outermost = np.repeat(np.maximum.reduceat(distance, starts), np.diff(starts, append=keys.size))
        kept = np.flatnonzero(distance == outermost)
        kept = kept[np.argsort(-distance[kept])]
        chosen = chosen[np.sort(kept[np.unique(keys[kept], return_index=True)[1]])]
        cells *= min(0.7, (most / chosen.size) ** 0.5)
    return chosen


def _outwards(low: float, high: float) -> tuple[float, float]:
    return math.floor(low * 100 + 1e-6) / 100, math.ceil(high * 100 - 1e-6) / 100


def _checked_reach(local_plane: LocalPlane, vertices: Complexes) -> float:
    outermost = np.array(furthest(vertices))
    reach = float(arc_degrees(outermost))
    if reach > MAX_REACH_DEGREES:
        longitude, latitude = local_plane.to_geographic(outermost)
        raise IsoscaleError(
            "The area reaches {reach:.0f}° of arc from its centre, at longitude {longitude:.1f}°, latitude "
            "{latitude:.1f}°; the limit is {limit}°. Leave out its far parts, or treat them separately.",
            reach=math.ceil(reach),
            longitude=float(longitude),
            latitude=float(latitude),
            limit=MAX_REACH_DEGREES,
        )
    return reach


def _checked_weights(weights: ArrayLike | None, count: int) -> Floats:
    if weights is None:
        return np.ones(count)
    weights = np.array(weights, float)
    if weights.shape != (count,) or not np.isfinite(weights).all() or weights.min() < 0 or not weights.any():
        raise IsoscaleError("Weights must be finite numbers, one for each part, none negative and not all zero.")
    return weights / weights.max()
