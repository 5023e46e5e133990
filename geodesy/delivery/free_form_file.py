"""The bytes of a free-form grid's file. They follow from its CRS alone, and must never change: users have stored it."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import BinaryIO

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Booleans, Complexes, Floats
from ..crs.grid_file import CellBlock, GridFile
from ..errors import IsoscaleError
from ..progress import Progress, silent
from ..projections.projection import Projection
from ..transform.ntv2 import SubGrid, sub_grid_bytes
from ..transform.shift_fit import MAX_NODES
from .shift_file import ShiftFile, filled_parts, shift_to

# Arc-seconds. The last digits of a shift differ between computers, and rounding hides nearly all of that.
_QUANTUM = 2.0**-22
#: What that rounding may move a point by.
ROUNDING_METRES = 6e-6
_DAY = date(2000, 1, 1)
# NTv2 leaves the last 8 bytes free. They hold a checksum of the file's name and of all before them.
_SEAL_BYTES = 8


def grid_file_shifts(file: GridFile, progress: Progress = silent) -> ShiftFile:
    """Return the lattice and then each patch."""
    if file.nodes > MAX_NODES:
        raise IsoscaleError("The CRS asks for a grid file that is over the limit of 10 million nodes.")
    unbounded = Projection(file.base, (file.form, file.placement))

    def shift(longitude: Floats, latitude: Floats) -> Complexes:
        degrees = shift_to(file.carrier, unbounded.to_plane(longitude, latitude), longitude, latitude)
        return np.rint(degrees * (3600 / _QUANTUM)) * (_QUANTUM / 3600)

    patches = [sub_grid_of(file, patch, file.refinement) for patch in file.patches]
    parts = filled_parts([sub_grid_of(file, file.whole), *patches], shift, progress)
    is_inner = _inner_cells(file)
    for patch, (_, values) in zip(file.patches, parts[1:]):
        _continue_lattice(file, patch, values, parts[0][1], is_inner)
    for _, values in parts:
        values += 0.0  # the sign of a zero is noise too
    return ShiftFile(parts, is_nested=bool(patches))


def grid_file_bytes(file: GridFile, progress: Progress = silent) -> Iterator[bytes]:
    shifts, ellipsoid = grid_file_shifts(file, progress), file.base.ellipsoid
    chunks = sub_grid_bytes(shifts.parts, ("ISOSCALE", ellipsoid), (file.digest, ellipsoid), shifts.is_nested, _DAY)
    checksum, held = zlib.crc32(file.name.encode()), b""
    for chunk in chunks:
        yield held
        checksum, held = zlib.crc32(held, checksum), chunk
    yield held[:-_SEAL_BYTES] + _seal(zlib.crc32(held[:-_SEAL_BYTES], checksum))


def is_whole_grid_file(file: GridFile, stream: BinaryIO) -> bool:
    """Tell the file, on whatever computer it was made, from a damaged one and from another of its name."""
    checksum, held = zlib.crc32(file.name.encode()), b""
    for chunk in iter(partial(stream.read, 1 << 20), b""):
        joined = held + chunk
        checksum, held = zlib.crc32(joined[:-_SEAL_BYTES], checksum), joined[-_SEAL_BYTES:]
    return held == _seal(checksum)


def sub_grid_of(file: GridFile, patch: CellBlock, refinement: int = 1) -> SubGrid:
    box = file.quadrangle
    across, up = 3600 * (box.east - box.west) / file.columns, 3600 * (box.north - box.south) / file.rows
    columns, rows = (patch.east - patch.west) * refinement + 1, (patch.north - patch.south) * refinement + 1
    west, south = 3600 * box.west + patch.west * across, 3600 * box.south + patch.south * up
    return SubGrid(west, south, across / refinement, up / refinement, columns, rows)


def _seal(checksum: int) -> bytes:
    return f"{checksum:08x}".encode()


def _inner_cells(file: GridFile) -> Booleans:
    """Tell which cells have only patches around them, as far as the rim. A ring of cells is added to the lattice."""
    is_patched = np.zeros((file.rows, file.columns), bool)
    for patch in file.patches:
        is_patched[patch.south : patch.north, patch.west : patch.east] = True
    around = sliding_window_view(np.pad(is_patched, file.rim, "edge"), (2 * file.rim + 1,) * 2)
    return np.pad(around.all(axis=(2, 3)), 1, "edge")


def _continue_lattice(file: GridFile, patch: CellBlock, values: Floats, lattice: Floats, is_inner: Booleans) -> None:
    """Give the lattice's own values, interpolated, to each node of the patch that touches a cell of the rim."""
    step = file.refinement
    y, x = np.ogrid[patch.south * step : patch.north * step + 1, patch.west * step : patch.east * step + 1]
    touched = [is_inner[(y + up) // step + 1, (x + across) // step + 1] for up in (-1, 0) for across in (-1, 0)]
    chosen = np.nonzero(~np.all(touched, axis=0))
    y, x = y[chosen[0], 0], x[0, chosen[1]]
    row, column = np.minimum(y // step, file.rows - 1), np.minimum(x // step, file.columns - 1)
    up, across = (y / step - row)[:, None], (x / step - column)[:, None]
    below, above = (
        (1 - across) * lattice[line, column] + across * lattice[line, column + 1] for line in (row, row + 1)
    )
    values[chosen] = (1 - up) * below + up * above
