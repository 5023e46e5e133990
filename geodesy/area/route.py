"""Lines with heights, such as a railway's, as the terrain of the corridor along them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Callable, NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, Integers, Numbers, squared_size, wrap_degrees
from ..ellipsoid import Ellipsoid
from .local_plane import LocalPlane
from .sample import Sample
from .scanline import repeat_with_rank
from .site import Terrain

if TYPE_CHECKING:
    from scipy.spatial import cKDTree

# The lines are cut into steps that are short against both the corridor's width and their length, within a limit.
_STEPS_ACROSS, _FEWEST_STEPS, _MOST_STEPS = 16, 5000, 200_000
# Each of so many stretches gives its summit and its hollow.
_STRETCHES = 1000
# Shares of the half-width. The corridor's outline has chords for its arcs, so the last ones keep just inside.
_ACROSS = np.array([0, -0.5, 0.5, -0.995, 0.995])
# Maps ask far outside the corridor, where a search among all steps is slow. There the lines keep only so many.
_COARSE_STEPS = 1000
# Metres between two ends that count as joined.
_JOINED = 1.0


class Profile(NamedTuple):
    """Values along a route. A row of NaN parts two lines that do not join."""

    #: Metres along the lines, on the ellipsoid.
    chainage: Floats
    #: Ellipsoidal metres.
    height: Floats
    #: Scale error in ppm at that height, on the line; and the lowest and highest across the corridor.
    centre: Floats
    lowest: Floats
    highest: Floats


@dataclass(frozen=True, eq=False)
class Route:
    """Called with degrees, it gives the ellipsoidal height of the nearest point of the lines, in metres."""

    ellipsoid: Ellipsoid
    local_plane: LocalPlane
    vertices: Complexes
    height: Floats
    #: For each vertex, the position of its line in the list that was given.
    line: Integers
    #: The corridor's full width, in metres.
    width: float

    @classmethod
    def of_lines(
        cls,
        lines: Sequence[Floats],
        width: float,
        ellipsoid: Ellipsoid,
        to_ellipsoidal: Callable[[Floats, Floats, Floats], Floats] = lambda z, *_: z,
    ) -> Route:
        """Each line has the columns longitude, latitude and Z. ``to_ellipsoidal`` takes Z, longitude and latitude."""
        points = np.concatenate(lines)
        line = np.repeat(np.arange(len(lines)), [len(one) for one in lines])
        local_plane = LocalPlane.around(*points.T[:2])
        within = np.r_[np.diff(line) == 0, False]
        change = np.diff(points, axis=0, append=points[-1:])
        change[:, 0] = wrap_degrees(change[:, 0])
        plane = local_plane.to_plane(*points.T[:2])
        length = abs(np.diff(plane, append=plane[-1])) * within * ellipsoid.semimajor_axis
        step = max(min(width / _STEPS_ACROSS, length.sum() / _FEWEST_STEPS), length.sum() / _MOST_STEPS, 1e-3)
        counts = np.maximum(np.ceil(length / step), 1).astype(int)
        start, rank = repeat_with_rank(counts)
        longitude, latitude, z = (points[start] + change[start] * (rank / counts[start])[:, None]).T
        height = to_ellipsoidal(z, wrap_degrees(longitude), latitude)
        return cls(ellipsoid, local_plane, local_plane.to_plane(longitude, latitude), height, line[start], width)

    @classmethod
    def of_terrain(cls, terrain: Terrain | None) -> Route | None:
        """Return the route that gives a terrain its heights, if one does."""
        return terrain.height_at if terrain and isinstance(terrain.height_at, cls) else None

    def __call__(self, longitude: Numbers, latitude: Numbers) -> Floats:
        plane = self.local_plane.to_plane(longitude, latitude)
        known = np.isfinite(plane)
        height, plane = np.full(plane.shape, np.nan), plane[known]
        points, near = (
            np.c_[plane.real, plane.imag],
            2 * self.width / self.ellipsoid.semimajor_axis + self._longest_step,
        )
        distance, vertex = self._tree.query(points, distance_upper_bound=near)
        found, far = np.empty(plane.size), np.isinf(distance)
        found[~far] = self._nearest_height(plane[~far], vertex[~far])
        found[far] = self._coarse._nearest_height(plane[far], self._coarse._tree.query(points[far])[1])
        height[known] = found
        return height

    @property
    def terrain(self) -> Terrain:
        return Terrain(self, self.extremes)

    @cached_property
    def extremes(self) -> tuple[Floats, Floats, Floats]:
        """The longitudes, latitudes and heights of the summits and hollows, on the line and at both edges."""
        position = self.local_plane.to_geographic(self._across(self._turning_points)[[0, -2, -1]].ravel())
        return (*position, self(*position))

    def profile(self, error_ppm: Callable[[Sample], Floats]) -> Profile:
        """``error_ppm`` gives a grid's scale error at points with heights."""
        order, chainage, piece = self._chained
        is_end = (np.diff(piece, prepend=-1) != 0) | (np.diff(piece, append=-1) != 0)
        kept = is_end | np.isin(order, self._turning_points)
        longitude, latitude = self.local_plane.to_geographic(self._across(order[kept]).ravel())
        zeros = np.zeros(longitude.size)
        errors = error_ppm(Sample(longitude, latitude, zeros, zeros, self(longitude, latitude)))
        errors = errors.reshape(_ACROSS.size, -1)
        columns = chainage[kept], self.height[order[kept]], errors[0], errors.min(axis=0), errors.max(axis=0)
        breaks = np.flatnonzero(np.diff(piece[kept])) + 1
        return Profile(*(np.insert(column, breaks, np.nan) for column in columns))

    @cached_property
    def _tree(self) -> cKDTree:
        from scipy.spatial import cKDTree

        return cKDTree(np.c_[self.vertices.real, self.vertices.imag])

    @cached_property
    def _neighbours(self) -> tuple[Integers, Integers]:
        """The vertex before each and the one after, on its own line; at an end, the vertex itself."""
        index, within = np.arange(self.line.size), np.diff(self.line) == 0
        return index - np.r_[False, within], index + np.r_[within, False]

    @cached_property
    def _turning_points(self) -> Integers:
        stretches = np.array_split(np.arange(self.height.size), min(_STRETCHES, self.height.size))
        return np.unique([part[pick(self.height[part])] for part in stretches for pick in (np.argmin, np.argmax)])

    @cached_property
    def _longest_step(self) -> float:
        return float(abs(self.vertices[self._neighbours[1]] - self.vertices).max())

    @cached_property
    def _coarse(self) -> Route:
        index, (before, after) = np.arange(self.line.size), self._neighbours
        kept = (index % (index.size // _COARSE_STEPS + 1) == 0) | (before == index) | (after == index)
        return replace(self, vertices=self.vertices[kept], height=self.height[kept], line=self.line[kept])

    def _nearest_height(self, plane: Complexes, vertex: Integers) -> Floats:
        """Return the height of the nearest point on the two steps that meet at each one's nearest vertex."""
        offset, heights, gaps = plane - self.vertices[vertex], [], []
        for neighbour in self._neighbours:
            other = neighbour[vertex]
            edge = self.vertices[other] - self.vertices[vertex]
            share = np.clip((offset * edge.conj()).real / np.maximum(squared_size(edge), 1e-300), 0, 1)
            heights.append(self.height[vertex] + share * (self.height[other] - self.height[vertex]))
            gaps.append(squared_size(offset - share * edge))
        return np.where(gaps[0] <= gaps[1], *heights)

    def _across(self, chosen: Integers) -> Complexes:
        """Return points across the corridor at these vertices, with a row for each of ``_ACROSS``."""
        before, after = (self.vertices[neighbour[chosen]] for neighbour in self._neighbours)
        radius = self.ellipsoid.gaussian_radius(np.radians(self.local_plane.latitude))
        normal = 1j * np.exp(1j * np.angle(after - before))
        return self.vertices[chosen] + _ACROSS[:, None] * normal * self.width / 2 / radius

    @cached_property
    def _chained(self) -> tuple[Integers, Floats, Integers]:
        """Return the vertices in the order of travel, their chainage, and which unbroken piece each is in."""
        lines = np.split(np.arange(self.line.size), np.flatnonzero(np.diff(self.line)) + 1)
        ends = self.vertices[[[line[0], line[-1]] for line in lines]]
        travel = _travel(ends, _JOINED / self.ellipsoid.semimajor_axis)
        order = np.concatenate([lines[line][:: -1 if is_reversed else 1] for line, is_reversed in travel])
        longitude, latitude = np.radians(self.local_plane.to_geographic(self.vertices[order]))
        middle = (latitude[1:] + latitude[:-1]) / 2
        east = np.diff(np.unwrap(longitude)) * self.ellipsoid.parallel_radius(middle)
        length = np.hypot(east, np.diff(latitude) * self.ellipsoid.meridian_radius(middle))
        is_gap = (np.diff(self.line[order]) != 0) & (length > _JOINED)
        return order, np.r_[0, np.cumsum(length * ~is_gap)], np.r_[0, np.cumsum(is_gap)]


def _travel(ends: Complexes, joined: float) -> list[tuple[int, bool]]:
    """Return each line and whether it runs backwards: from the first free end, always on to the nearest end."""
    from scipy.spatial import cKDTree

    flat = ends.T.flatten()  # all starts come before all ends, and so win a tie
    points = np.c_[flat.real, flat.imag]
    is_free = cKDTree(points).query(points, k=2)[0][:, 1] > joined
    place, travel = flat[np.argmax(is_free)], []
    for _ in ends:
        end, line = divmod(int(np.argmin(abs(flat - place))), len(ends))
        travel.append((line, bool(end)))
        place, flat[line :: len(ends)] = ends[line, 1 - end], np.inf
    return travel
