"""A grid of latitude and longitude shifts in the NTv2 format, which counts longitudes and their shifts westwards."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from ..arrays import Floats
from ..ellipsoid import Ellipsoid
from .shift_grid import ShiftGrid

NODE_BYTES = 16
_UNKNOWN_ACCURACY = -1


@dataclass(frozen=True)
class SubGrid:
    """A rectangle of nodes. Its south-west corner and its steps are arc-seconds, with longitudes positive east."""

    west: float
    south: float
    longitude_step: float
    latitude_step: float
    columns: int
    rows: int

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def east(self) -> float:
        return self.west + (self.columns - 1) * self.longitude_step

    @property
    def north(self) -> float:
        return self.south + (self.rows - 1) * self.latitude_step


def ntv2_bytes(grid: ShiftGrid, source_name: str, target_name: str) -> Iterator[bytes]:
    lattice, method = grid.lattice, grid.method
    whole = SubGrid(*lattice.seconds[:2], lattice.cell, lattice.cell, lattice.columns, lattice.rows)
    return sub_grid_bytes([(whole, grid.values)], (source_name, method.source), (target_name, method.target))


def sub_grid_bytes(
    parts: Sequence[tuple[SubGrid, Floats]],
    source: tuple[str, Ellipsoid],
    target: tuple[str, Ellipsoid],
    is_nested: bool = False,
    day: date | None = None,
) -> Iterator[bytes]:
    """Yield a file of sub-grids between two named datums. They lie side by side or, if nested, inside the first.

    Each has its shifts in arc-seconds: by row from the south, by column from the west, and then east and north.
    """
    today = (day or date.today()).strftime("%Y%m%d")
    texts = {"GS_TYPE": "SECONDS", "VERSION": "NTv2.0", "SYSTEM_F": source[0], "SYSTEM_T": target[0]}
    axes = {"MAJOR_F": source[1].semimajor_axis, "MINOR_F": source[1].semiminor_axis}
    axes |= {"MAJOR_T": target[1].semimajor_axis, "MINOR_T": target[1].semiminor_axis}
    counts = {"NUM_OREC": 11, "NUM_SREC": 11, "NUM_FILE": len(parts)}
    yield _records("<i4x", counts) + _words(texts) + _records("<d", axes)
    for number, (part, values) in enumerate(parts, 1):
        name = f"GRID{number}" if len(parts) > 1 else "GRID"
        parent = "GRID1" if is_nested and number > 1 else "NONE"
        names = {"SUB_NAME": name, "PARENT": parent, "CREATED": today, "UPDATED": today}
        extent = {"S_LAT": part.south, "N_LAT": part.north, "E_LONG": -part.east, "W_LONG": -part.west}
        extent |= {"LAT_INC": part.latitude_step, "LONG_INC": part.longitude_step}
        yield _words(names) + _records("<d", extent) + _records("<i4x", {"GS_COUNT": part.size})
        nodes = np.full((part.columns, 4), _UNKNOWN_ACCURACY, "<f4")
        for row in values:
            nodes[:, 0], nodes[:, 1] = row[::-1, 1], -row[::-1, 0]
            yield nodes.tobytes()
    yield _records("<d", {"END": 0})


def _word(text: str) -> bytes:
    return text.encode("ascii", "replace")[:8].ljust(8)


def _words(values: dict[str, str]) -> bytes:
    return b"".join(_word(key) + _word(value) for key, value in values.items())


def _records(form: str, values: Mapping[str, float]) -> bytes:
    return b"".join(_word(key) + struct.pack(form, value) for key, value in values.items())
