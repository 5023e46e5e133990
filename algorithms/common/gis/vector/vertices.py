"""Reading WKB with straight edges: one geometry's parts, or the vertices of many, to be changed in place."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from .....geodesy.arrays import Floats, Integers

POINT, LINE, POLYGON = 1, 2, 3
# Besides ISO's thousands, QGIS has these flags for Z and M.
_FLAG_Z, _FLAG_M = 0x80000000, 0x40000000
_HEADER = 5
_read_count = struct.Struct("=I").unpack_from

#: A point, a line or a ring: its WKB type, first byte and number of vertices, and its place among a polygon's rings.
_Run = tuple[int, int, int, int]


@cache
def _layout(wkb_type: int) -> tuple[int, bool, int]:
    """Return the type without Z and M, whether it has Z, and how many numbers a vertex has."""
    thousands, kind = divmod(wkb_type & 0xFFFF, 1000)
    has_z, has_m = bool(thousands & 1 or wkb_type & _FLAG_Z), bool(thousands & 2 or wkb_type & _FLAG_M)
    return kind, has_z, 2 + has_z + has_m


def _walk(wkb: bytes | bytearray, offset: int, runs: list[_Run]) -> int:
    """Add the runs of the geometry at ``offset``, and return where it ends."""
    (wkb_type,) = _read_count(wkb, offset + 1)
    kind, _, numbers = _layout(wkb_type)
    offset += _HEADER
    if kind == POINT:
        runs.append((wkb_type, offset, 1, 0))
        return offset + 8 * numbers
    members = 1
    if kind != LINE:
        (members,), offset = _read_count(wkb, offset), offset + 4
    for member in range(members):
        if kind in (LINE, POLYGON):
            (count,) = _read_count(wkb, offset)
            runs.append((wkb_type, offset + 4, count, member))
            offset += 4 + 8 * numbers * count
        else:
            offset = _walk(wkb, offset, runs)
    return offset


def read_parts(wkb: bytes) -> list[tuple[int, list[Floats]]]:
    """Return each point, line or polygon as its kind and its rings, with the columns x, y and, if there is one, z."""
    runs: list[_Run] = []
    if wkb:
        _walk(wkb, 0, runs)
    parts: list[tuple[int, list[Floats]]] = []
    for wkb_type, start, count, ring in runs:
        kind, has_z, numbers = _layout(wkb_type)
        if ring == 0:
            parts.append((kind, []))
        parts[-1][1].append(np.frombuffer(wkb, float, numbers * count, start).reshape(-1, numbers)[:, : 2 + has_z])
    return parts


class Vertices:
    """All vertices of some geometries. ``owners`` gives the geometry of each."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._buffer = bytearray().join(geometries)
        self._bounds = np.r_[0, np.cumsum(np.fromiter(map(len, geometries), np.int64, len(geometries)))]
        self._buffer += bytes(24)
        self._numbers = self._at_every_byte("=f8")
        owners, wkb_types, starts, counts = self._runs()
        _, has_z, numbers = _layouts(wkb_types)
        self.owners: Integers = np.repeat(owners, counts)
        place_in_run = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        self._x = np.repeat(starts, counts) + place_in_run * np.repeat(8 * numbers, counts)
        self._has_z = np.repeat(has_z, counts).astype(bool)

    def read(self, missing_z: float = 0.0) -> tuple[Floats, Floats, Floats]:
        """Return x, y and z."""
        z = np.where(self._has_z, self._numbers[self._x + 16], missing_z)
        return self._numbers[self._x], self._numbers[self._x + 8], z

    def write(self, x: Floats, y: Floats, z: Floats) -> None:
        self._numbers[self._x], self._numbers[self._x + 8] = x, y
        self._numbers[self._x[self._has_z] + 16] = z[self._has_z]

    def geometries(self) -> list[bytes]:
        sizes = np.unique(np.diff(self._bounds))
        if sizes.size == 1 and sizes[0]:  # as points are, and then numpy can cut them apart
            return np.frombuffer(self._buffer, f"V{sizes[0]}", self._bounds.size - 1).tolist()
        joined, bounds = bytes(self._buffer), self._bounds.tolist()
        return [joined[start:end] for start, end in zip(bounds, bounds[1:])]

    def _at_every_byte(self, kind: str) -> NDArray:
        """WKB does not align its numbers, so view the buffer as one starting at each byte."""
        return np.ndarray((len(self._buffer) - 8,), kind, self._buffer, strides=(1,))

    def _runs(self) -> Integers:
        """Return four rows: the geometry, WKB type, first byte and length of each run. Points need no walk."""
        owners = np.flatnonzero(np.diff(self._bounds))
        starts = self._bounds[owners]
        wkb_types = self._at_every_byte("=u4")[starts + 1].astype(np.int64)
        is_point = _layouts(wkb_types)[0] == POINT
        runs: list[_Run] = []
        ends = [0]
        for start in starts[~is_point].tolist():
            _walk(self._buffer, start, runs)
            ends.append(len(runs))
        walked = np.array(runs, np.int64).reshape(-1, 4).T[:3]
        points = np.array([owners, wkb_types, starts + _HEADER, np.ones_like(owners)])[:, is_point]
        return np.hstack([points, np.vstack([np.repeat(owners[~is_point], np.diff(ends)), walked])])


def _layouts(wkb_types: Integers) -> Integers:
    """Return ``_layout`` of each type, as three rows."""
    distinct, place = np.unique(wkb_types, return_inverse=True)
    return np.array([_layout(wkb_type) for wkb_type in distinct.tolist()], np.int64).reshape(-1, 3)[place].T
