"""An NTv2 file that carries what a standard projection lacks of a wanted map.

It shifts each position to where the standard projection gives the wanted coordinates. Its sub-grids are bands of one
lattice, which follow the area from south to north. Neighbours share a row of nodes, so the shift has no step.
"""

from __future__ import annotations

import hashlib
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import BLOCK_SIZE, Complexes, Floats, as_complex, blocks, wrap_degrees
from ..errors import IsoscaleError
from ..progress import Progress, silent
from ..projections.base import Base
from ..projections.projection import Projection
from ..transform.ntv2 import NODE_BYTES, SubGrid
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
_BAND_COUNTS = (1, 2, 4, 8, 16, 32, 64)
# More bands must make the file smaller by this factor.
_GAIN = 1.3


@dataclass(frozen=True, eq=False)
class ShiftFile:
    """Each sub-grid with its shifts, as ``sub_grid_bytes`` takes them."""

    parts: list[tuple[SubGrid, Floats]]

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
        """Return the places near these where interpolation misses most: the middles of cells and of their sides."""
        lattice = self.parts[0][0]
        east, north = lattice.longitude_step / 7200, lattice.latitude_step / 7200
        return np.rint(longitude / east) * east, np.rint(latitude / north) * north


@dataclass(frozen=True, eq=False)
class ShiftPlan:
    """The shifts that one base needs, and the lattices that hold them. An accuracy is in metres."""

    wanted: WantedMap
    base: Base

    def shift(self, longitude: Floats, latitude: Floats) -> Complexes:
        """Return degrees of longitude + i·latitude."""
        return self._shift_to(self.wanted.forward(longitude, latitude), longitude, latitude)

    @cached_property
    def finest_accuracy(self) -> float:
        """What rounding alone loses; infinite if the base cannot reach the wanted coordinates."""
        longitude, latitude = self.wanted.positions
        metres = abs(Projection(self.base).to_plane(longitude, latitude) - self.wanted.plane).max()
        is_usable = np.isfinite(self._shifts).all() and np.isfinite(self._bends).all()
        return (float(metres) * _ROUNDING + _LAST_STEP) / _SHARE if is_usable else math.inf

    def sub_grids(self, accuracy: float) -> list[SubGrid]:
        """Return the fewest bands that make a small file. The accuracy must be coarser than the finest."""
        steps = self._steps(_SHARE * (accuracy - self.finest_accuracy))
        layouts = [self._bands(*steps, count) for count in _BAND_COUNTS]
        layouts = [bands for bands in layouts if self._is_in_range(bands)] or layouts[-1:]
        enough = max(SMALL_NODES, _GAIN * min(map(node_count, layouts)))
        return next(bands for bands in layouts if node_count(bands) <= enough)

    def filled(self, sub_grids: list[SubGrid], progress: Progress = silent) -> ShiftFile:
        parts, done, total = [], 0, node_count(sub_grids)
        for part in sub_grids:
            values = np.empty((part.size, 2), np.float32)
            for block in blocks(part.size, 4 * BLOCK_SIZE):
                progress((done + block.start) / total)
                row, column = np.divmod(np.arange(block.start, block.stop), part.columns)
                position = part.west + column * part.longitude_step, part.south + row * part.latitude_step
                shift = 3600 * self.shift(position[0] / 3600, position[1] / 3600)
                values[block] = np.c_[shift.real, shift.imag]
            if not np.isfinite(values).all():
                raise IsoscaleError(
                    "The area comes so near the edge of the CRS's range that an NTv2 file around it would leave that "
                    "range. Give the land or the route itself as the area, or a smaller extent."
                )
            parts.append((part, values.reshape(part.rows, part.columns, 2)))
            done += part.size
        return ShiftFile(parts)

    def _shift_to(self, plane: Complexes, longitude: Floats, latitude: Floats) -> Complexes:
        east, north = Projection(self.base).from_plane(plane)
        return as_complex(wrap_degrees(east - longitude), north - latitude)

    @cached_property
    def _shifts(self) -> Complexes:
        return self._shift_to(self.wanted.plane, *self.wanted.positions)

    @cached_property
    def _bends(self) -> Complexes:
        """Metres missed midway along a cell's side of 1°: a row for the sides that run east, and one for north."""
        outline = self.wanted.area.local_plane.to_geographic(self.wanted.area.outline(_PROBED_POINTS // 4))
        longitude, latitude = (np.r_[a[:_PROBED_POINTS], b] for a, b in zip(self.wanted.positions, outline))
        step, base = max(_PROBE * self.wanted.area.reach, _LEAST_PROBE), Projection(self.base)
        plane, bends = self.wanted.forward(longitude, latitude), []
        for east, north in ((step, 0), (0, step)):
            mean = (self.shift(longitude + east, latitude + north) + self.shift(longitude - east, latitude - north)) / 2
            bends.append((base.to_plane(longitude + mean.real, latitude + mean.imag) - plane) / (2 * step) ** 2)
        # The way back is measured on the ground, where a map at a reduced scale misses by more.
        found = np.array(bends) / min(self.base.scale_factor, 1)
        return found[:, np.isfinite(found).all(axis=0)] if np.isfinite(found).any() else found

    def _steps(self, tolerance: float) -> tuple[float, float]:
        """Return arc-seconds of longitude and latitude. The miss grows with their squares."""
        squares = tolerance / np.maximum(abs(self._bends).max(axis=1), 1e-12)
        squares *= min(tolerance / max(abs(squares @ self._bends).max(), 1e-12), 1)  # in the middle of a cell
        east, north = np.minimum(np.sqrt(squares), _LONGEST_CELL * self.wanted.area.reach)
        return _round_step(3600 * east), _round_step(3600 * north)

    @cached_property
    def _covered(self) -> Complexes:
        """In arc-seconds. The way back starts by looking up the shifted position, so that must be covered too."""
        start = as_complex(*self.wanted.positions)
        points = 3600 * np.r_[start, start + self._shifts]
        return points[np.argsort(points.imag)]

    def _bands(self, east_step: float, north_step: float, count: int) -> list[SubGrid]:
        longitude, latitude = self._covered.real, self._covered.imag
        margin = 3600 * _MARGIN * self.wanted.area.reach
        first, last = math.floor((latitude[0] - margin) / north_step), math.ceil((latitude[-1] + margin) / north_step)
        edges, bands = np.unique(np.rint(np.linspace(first, last, count + 1)).astype(int)).tolist(), []
        for low, high in zip(edges, edges[1:]):
            start, end = np.searchsorted(latitude, [low * north_step - margin, high * north_step + margin])
            if start < end:
                across = margin / math.cos(math.radians(min(abs(latitude[start:end]).max() / 3600, 89)))
                left = math.floor((longitude[start:end].min() - across) / east_step)
                right = math.ceil((longitude[start:end].max() + across) / east_step)
                corner = left * east_step, low * north_step
                bands.append(SubGrid(*corner, east_step, north_step, right - left + 1, high - low + 1))
        return bands

    def _is_in_range(self, bands: list[SubGrid]) -> bool:
        along = np.linspace(0, 1, 17)
        longitude = np.array([band.west + (band.east - band.west) * along for band in bands])
        latitude = np.array([(band.south, band.north) for band in bands])
        return bool(np.isfinite(self.shift(*np.broadcast_arrays(longitude / 3600, latitude.T[..., None] / 3600))).all())


def node_count(sub_grids: list[SubGrid]) -> int:
    return sum(part.size for part in sub_grids)


def _round_step(seconds: float) -> float:
    """Round down to whole seconds, or a short step to a binary fraction: every node's place is then exact."""
    quantum = min(2.0 ** (math.floor(math.log2(seconds)) - 3), 1.0)
    return math.floor(seconds / quantum) * quantum
