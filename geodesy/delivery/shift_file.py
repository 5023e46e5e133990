"""An NTv2 file that carries what a standard projection lacks of a wanted map.

It shifts each position to where the standard projection gives the wanted coordinates. The area is cut into strips of
longitude and bands of latitude, each with the step that it needs, and a sub-grid lies where two of them cross on the
area. Neighbours therefore share the nodes of their border, and the shift is continuous.
"""

from __future__ import annotations

import hashlib
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import BLOCK_SIZE, Booleans, Complexes, Floats, as_complex, blocks, wrap_degrees
from ..errors import IsoscaleError
from ..progress import Progress, silent
from ..projections.base import Base
from ..projections.projection import Projection
from ..round_trip import IN_DEGREES
from ..transform.ntv2 import NODE_BYTES, SubGrid
from ..transform.shift_fit import MAX_NODES
from ..transform.standard_fit import largest_miss
from .wanted import WantedMap

#: A file of so many nodes, 2 MB, is small enough that a simpler form matters more than a smaller one.
SMALL_NODES = 2_000_000 // NODE_BYTES

_PROBED_POINTS = 12_000
# The probes may pass the worst place by; this share of the accuracy is all that they may show.
_SHARE = 0.95
# A shift is rounded to single precision in the file, and by PROJ once more.
_ROUNDING = 2.0**-23
# Metres at which PROJ's inverse stops.
_LAST_STEP = 1e-6
# As shares of the area's reach: the step of the differences, the longest cell, and the ground covered beyond the area.
_PROBE, _LONGEST_CELL, _MARGIN = 0.002, 0.05, 0.01
# Degrees, about 20 m: over a shorter step the differences would be noise.
_LEAST_PROBE = 2e-4
# Bands and strips, from the simplest layout on.
_DIVISIONS = ((1, 1), (2, 1), (4, 1), (8, 1), (16, 1), (32, 1), (8, 8), (16, 16))
# Degrees, about a metre.
_BESIDE_BORDER = 1e-5
# More sub-grids must make the file smaller by this factor.
_GAIN = 1.25


class _Strip(NamedTuple):
    """Evenly spaced nodes along one axis, in arc-seconds."""

    start: float
    step: float
    cells: int

    @property
    def end(self) -> float:
        return self.start + self.cells * self.step

    def near(self, places: Floats, margin: float) -> Booleans:
        return (places > self.start - margin) & (places < self.end + margin)

    def around(self, places: Floats, margin: float) -> _Strip:
        """Return the part that covers these places, which are near it."""
        first = max(math.floor((places.min() - margin - self.start) / self.step), 0)
        last = min(math.ceil((places.max() + margin - self.start) / self.step), self.cells)
        return _Strip(self.start + first * self.step, self.step, last - first)


@dataclass(frozen=True, eq=False)
class ShiftFile:
    """Each sub-grid with its shifts, as ``sub_grid_bytes`` takes them."""

    parts: list[tuple[SubGrid, Floats]]
    #: Whether the first holds the others.
    is_nested: bool = False

    @property
    def nodes(self) -> int:
        return sum(part.size for part, _ in self.parts)

    @cached_property
    def digest(self) -> str:
        """Six characters that tell it from other files."""
        digest = hashlib.sha256()
        for part, values in self.parts:
            digest.update(repr(part).encode() + values.tobytes())
        return digest.hexdigest()[:6]

    def hardest_positions(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        """Return the places near these that miss most: the middles of cells and of their sides, and the borders."""
        x, y, found = 3600 * longitude, 3600 * latitude, []
        for part, _ in self.parts:
            inside = (x >= part.west) & (x < part.east) & (y >= part.south) & (y < part.north)
            east = np.rint(2 * (x[inside] - part.west) / part.longitude_step) * part.longitude_step / 2
            north = np.rint(2 * (y[inside] - part.south) / part.latitude_step) * part.latitude_step / 2
            found.append(as_complex(part.west + east, part.south + north))
            beside = np.array([[part.west + 3600 * _BESIDE_BORDER], [part.east - 3600 * _BESIDE_BORDER]])
            found.append(as_complex(beside, np.linspace(part.south, part.north, 33)).ravel())
        places = np.unique(np.concatenate(found)) / 3600
        return places.real, places.imag


@dataclass(frozen=True, eq=False)
class ShiftPlan:
    """The shifts that one base needs, and the lattices that hold them. An accuracy is in metres."""

    wanted: WantedMap
    base: Base

    def shift(self, longitude: Floats, latitude: Floats) -> Complexes:
        """Return degrees of longitude + i·latitude."""
        return shift_to(self.base, self.wanted.forward(longitude, latitude), longitude, latitude)

    @cached_property
    def largest_shift(self) -> float:
        """Metres; infinite if the base cannot reach the wanted coordinates, or PROJ fails with it."""
        metres = largest_miss(Projection(self.base), *self.wanted.positions, self.wanted.plane)
        is_usable = np.isfinite(self._shifts).all() and np.isfinite(self._bends).all(axis=0).any()
        return metres if is_usable and math.isfinite(metres) else math.inf

    @property
    def finest_accuracy(self) -> float:
        """What rounding alone loses."""
        return (self.largest_shift * _ROUNDING + _LAST_STEP) / _SHARE

    def sub_grids(self, accuracy: float) -> list[SubGrid]:
        """Return the fewest that make a small file. The accuracy must be coarser than the finest."""
        tolerance, layouts = _SHARE * (accuracy - self.finest_accuracy), []
        for bands, strips in _DIVISIONS:
            spent = self._crossing_misses if strips > 1 else np.zeros(1)
            if spent.max() > tolerance / 2:
                break
            layout = self._layout(self._longest_steps(tolerance - spent), bands, strips)
            if self._is_in_range(layout):
                layouts.append(layout)
                if node_count(layout) <= SMALL_NODES:
                    break
        least = min(map(node_count, layouts), default=0)
        enough = max(SMALL_NODES, least, min(_GAIN * least, MAX_NODES))
        return next((found for found in layouts if node_count(found) <= enough), layout)

    def filled(self, sub_grids: list[SubGrid], progress: Progress = silent) -> ShiftFile:
        return ShiftFile(filled_parts(sub_grids, self.shift, progress))

    def shortest_steps(self, accuracy: float) -> Floats:
        """Return the arc-seconds of longitude and of latitude that serve the whole area."""
        return self._longest_steps(np.array(_SHARE * (accuracy - self.finest_accuracy))).min(axis=1)

    @cached_property
    def _shifts(self) -> Complexes:
        return shift_to(self.base, self.wanted.plane, *self.wanted.positions)

    @cached_property
    def _probes(self) -> tuple[Floats, Floats]:
        longitude, latitude = self.wanted.positions
        area = self.wanted.area
        east, north = area.local_plane.to_geographic(area.outline(_PROBED_POINTS // 4))
        return np.r_[longitude[:_PROBED_POINTS], self.wanted.unwrapped(east)], np.r_[latitude[:_PROBED_POINTS], north]

    @cached_property
    def _bends(self) -> Complexes:
        """Metres missed midway along a cell's side of 1″: a row for the sides that run east, and one for north."""
        longitude, latitude = self._probes
        step, base = max(_PROBE * self.wanted.area.reach, _LEAST_PROBE), Projection(self.base)
        plane, bends = self.wanted.forward(longitude, latitude), []
        for east, north in ((step, 0), (0, step)):
            mean = (self.shift(longitude + east, latitude + north) + self.shift(longitude - east, latitude - north)) / 2
            bends.append((base.to_plane(longitude + mean.real, latitude + mean.imag) - plane) / (7200 * step) ** 2)
        # The way back is measured on the ground, where a map at a reduced scale misses by more.
        return np.array(bends) / min(self.base.scale_factor, 1)

    @cached_property
    def _crossing_misses(self) -> Floats:
        """Metres at each probe. Where its way back crosses into another strip, PROJ stops after the second round."""
        start = as_complex(*self._probes)
        shifted = found = start + self.shift(start.real, start.imag)
        for _ in range(2):
            found = shifted - self.shift(found.real, found.imag)
        return np.nan_to_num(IN_DEGREES.miss(start.real, start.imag, found.real, found.imag))

    @property
    def _longest_cell(self) -> float:
        return 3600 * _LONGEST_CELL * self.wanted.area.reach

    def _longest_steps(self, tolerance: Floats) -> Floats:
        """Return the arc-seconds of longitude and latitude that each probe allows. A miss grows with their squares."""
        bends = np.nan_to_num(self._bends)
        squares = tolerance / np.maximum(abs(bends), tolerance / self._longest_cell**2)
        in_middle = abs((squares * bends).sum(axis=0))
        return np.sqrt(squares * tolerance / np.maximum(in_middle, tolerance))

    @cached_property
    def covered(self) -> Complexes:
        """In arc-seconds. The way back starts by looking up the shifted position, so that must be covered too."""
        start = as_complex(*self.wanted.positions)
        return 3600 * np.r_[start, start + self._shifts]

    def _layout(self, steps: Floats, band_count: int, strip_count: int) -> list[SubGrid]:
        points, up = self.covered, 3600 * _MARGIN * self.wanted.area.reach
        across = up / math.cos(math.radians(min(abs(points.imag).max() / 3600, 89)))
        strips = self._strips(points.real, across, 3600 * self._probes[0], steps[0], strip_count)
        layout = []
        for band in self._strips(points.imag, up, 3600 * self._probes[1], steps[1], band_count):
            in_band = points[band.near(points.imag, up)]
            for strip in strips:
                held = in_band[strip.near(in_band.real, across)]
                if held.size:
                    x, y = strip.around(held.real, across), band.around(held.imag, up)
                    layout.append(SubGrid(x.start, y.start, x.step, y.step, x.cells + 1, y.cells + 1))
        return layout

    def _strips(self, places: Floats, margin: float, probes: Floats, steps: Floats, count: int) -> list[_Strip]:
        """Divide one axis into about so many strips, each with the shortest step that a probe in or near it needs."""
        first, last = math.floor(places.min() - margin), places.max() + margin
        start, strips = float(first), []
        for end in np.linspace(first, last, count + 1)[1:]:
            if start < end:
                # Its last cell may run on beyond the end.
                near = (probes > start - 2 * margin) & (probes < end + self._longest_cell)
                step = _round_step(steps[near].min(initial=self._longest_cell))
                strips.append(_Strip(start, step, math.ceil((end - start) / step)))
                start = strips[-1].end
        return strips

    def _is_in_range(self, layout: list[SubGrid]) -> bool:
        along = np.linspace(0, 1, 9)
        longitude = np.array([part.west + (part.east - part.west) * along for part in layout])
        latitude = np.array([(part.south, part.north) for part in layout]).T[..., None]
        return bool(np.isfinite(self.shift(*np.broadcast_arrays(longitude / 3600, latitude / 3600))).all())


def shift_to(base: Base, plane: Complexes, longitude: Floats, latitude: Floats) -> Complexes:
    """Return the degrees of longitude + i·latitude from the positions to where the base gives the plane points."""
    east, north = Projection(base).from_plane(plane)
    return as_complex(wrap_degrees(east - longitude), north - latitude)


def filled_parts(
    sub_grids: list[SubGrid], shift_at: Callable[[Floats, Floats], Complexes], progress: Progress
) -> list[tuple[SubGrid, Floats]]:
    parts, done, total = [], 0, node_count(sub_grids)
    for part in sub_grids:
        values = np.empty((part.size, 2), np.float32)
        for block in blocks(part.size, 4 * BLOCK_SIZE):
            progress((done + block.start) / total)
            row, column = np.divmod(np.arange(block.start, block.stop), part.columns)
            position = part.west + column * part.longitude_step, part.south + row * part.latitude_step
            shift = 3600 * shift_at(position[0] / 3600, position[1] / 3600)
            values[block] = np.c_[shift.real, shift.imag]
        if not np.isfinite(values).all():
            raise IsoscaleError(
                "The area comes so near the edge of the CRS's range that an NTv2 file around it would leave that "
                "range. Give the land or the route itself as the area, or a smaller extent."
            )
        parts.append((part, values.reshape(part.rows, part.columns, 2)))
        done += part.size
    return parts


def node_count(sub_grids: list[SubGrid]) -> int:
    return sum(part.size for part in sub_grids)


def _round_step(seconds: float) -> float:
    """Round down to whole seconds, or a short step to a binary fraction: every node's place is then exact."""
    quantum = min(2.0 ** (math.floor(math.log2(seconds)) - 3), 1.0)
    return math.floor(seconds / quantum) * quantum


def millimetres_up(metres: float) -> float:
    """Return millimetres, rounded up to two digits."""
    unit = 10.0 ** (math.floor(math.log10(1000 * metres)) - 1)
    return math.ceil(1000 * metres / unit - 1e-9) * unit
