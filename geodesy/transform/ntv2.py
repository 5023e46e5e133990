"""A grid of latitude and longitude shifts in the NTv2 format, which counts longitudes and their shifts westwards."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from datetime import date

import numpy as np

from .shift_grid import ShiftGrid

_UNKNOWN_ACCURACY = -1


def ntv2_bytes(grid: ShiftGrid, source_name: str, target_name: str) -> Iterator[bytes]:
    """Yield the file in parts: the headers, each row from the south with its nodes from the east, and the end."""
    lattice, source, target = grid.lattice, grid.method.source, grid.method.target
    west, south, east, north = lattice.seconds
    today = date.today().strftime("%Y%m%d")
    texts = {"GS_TYPE": "SECONDS", "VERSION": "NTv2.0", "SYSTEM_F": source_name, "SYSTEM_T": target_name}
    axes = {"MAJOR_F": source.semimajor_axis, "MINOR_F": source.semiminor_axis}
    axes |= {"MAJOR_T": target.semimajor_axis, "MINOR_T": target.semiminor_axis}
    names = {"SUB_NAME": "GRID", "PARENT": "NONE", "CREATED": today, "UPDATED": today}
    extent = {"S_LAT": south, "N_LAT": north, "E_LONG": -east, "W_LONG": -west}
    extent |= {"LAT_INC": lattice.cell, "LONG_INC": lattice.cell}
    yield _records("<i4x", {"NUM_OREC": 11, "NUM_SREC": 11, "NUM_FILE": 1}) + _words(texts) + _records("<d", axes)
    yield _words(names) + _records("<d", extent) + _records("<i4x", {"GS_COUNT": lattice.size})
    nodes = np.full((lattice.columns, 4), _UNKNOWN_ACCURACY, "<f4")
    for row in grid.values:
        nodes[:, 0], nodes[:, 1] = row[::-1, 1], -row[::-1, 0]
        yield nodes.tobytes()
    yield _records("<d", {"END": 0})


def _word(text: str) -> bytes:
    return text.encode("ascii", "replace")[:8].ljust(8)


def _words(values: dict[str, str]) -> bytes:
    return b"".join(_word(key) + _word(value) for key, value in values.items())


def _records(form: str, values: dict[str, float]) -> bytes:
    return b"".join(_word(key) + struct.pack(form, value) for key, value in values.items())
