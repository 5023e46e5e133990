"""The vertices of many geometries as arrays, to be changed in place in their WKB."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....geodesy.arrays import Floats, Integers

_POINT, _LINE, _POLYGON, _TRIANGLE = 1, 2, 3, 17
# Besides ISO's thousands, QGIS has these flags for Z and M.
_FLAG_Z, _FLAG_M = 0x80000000, 0x40000000
_HEADER = 5
_read_count = struct.Struct("=I").unpack_from


class Vertices:
    """All vertices of some geometries with straight edges. ``owners`` gives the geometry of each."""

    def __init__(self, geometries: Sequence[Any]) -> None:
        self._buffer = bytearray().join(geometries)
        self._bounds = np.r_[0, np.cumsum(np.fromiter(map(len, geometries), int, len(geometries)))]
        self._buffer += bytes(24)
        self._numbers = self._at_every_byte("=f8")
        owners, starts, counts, kinds = self._runs()
        has_z, has_m = _dimensions(kinds)
        self.owners: Integers = np.repeat(owners, counts)
        place_in_run = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        self._x = np.repeat(starts, counts) + place_in_run * np.repeat(8 * (2 + has_z + has_m), counts)
        self._has_z = np.repeat(has_z, counts).astype(bool)

    def read(self) -> tuple[Floats, Floats, Floats]:
        """Return x, y and z, which is 0 where there is none."""
        z = np.where(self._has_z, self._numbers[self._x + 16], 0.0)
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

    def _at_every_byte(self, kind: str) -> np.ndarray:
        """WKB does not align its numbers, so view the buffer as one starting at each byte."""
        return np.ndarray((len(self._buffer) - 8,), kind, self._buffer, strides=(1,))

    def _runs(self) -> Integers:
        """Return four rows: the geometry, first byte, length and WKB type of each run of vertices."""
        owners = np.flatnonzero(np.diff(self._bounds))
        starts = self._bounds[owners]
        kinds = self._at_every_byte("=u4")[starts + 1].astype(np.int64)
        is_point = _plain(kinds) == _POINT
        runs: list[tuple[int, int, int, int]] = []
        for owner, start in zip(owners[~is_point].tolist(), starts[~is_point].tolist()):
            self._walk(owner, start, runs)
        points = np.array([owners, starts + _HEADER, np.ones_like(owners), kinds])[:, is_point]
        return np.hstack([points, np.array(runs, np.int64).reshape(-1, 4).T])

    def _walk(self, owner: int, offset: int, runs: list[tuple[int, int, int, int]]) -> int:
        (kind,) = _read_count(self._buffer, offset + 1)
        plain, size = _plain(kind), 8 * (2 + sum(_dimensions(kind)))
        offset += _HEADER
        if plain == _POINT:
            runs.append((owner, offset, 1, kind))
            return offset + size
        parts = 1
        if plain != _LINE:
            (parts,), offset = _read_count(self._buffer, offset), offset + 4
        for _ in range(parts):
            if plain in (_LINE, _POLYGON, _TRIANGLE):
                (count,) = _read_count(self._buffer, offset)
                runs.append((owner, offset + 4, count, kind))
                offset += 4 + count * size
            else:
                offset = self._walk(owner, offset, runs)
        return offset


def _plain(kind: Any) -> Any:
    return (kind & 0xFFFF) % 1000


def _dimensions(kind: Any) -> tuple[Any, Any]:
    """Return 1 or 0 for having Z, and for having M."""
    thousands = (kind & 0xFFFF) // 1000
    return (thousands & 1) | (kind & _FLAG_Z) // _FLAG_Z, (thousands >> 1) | (kind & _FLAG_M) // _FLAG_M
