"""The part of a free-form grid's own file that an area needs. With the carrier, it gives the very same coordinates."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..crs.grid_file import CellBlock, GridFile
from ..progress import Progress
from ..transform.ntv2 import SubGrid
from .free_form_file import grid_file_shifts, sub_grid_of
from .free_form_plan import lattice_places
from .shift_file import ShiftFile, ShiftPlan
from .wanted import WantedMap


def shifts_around(file: GridFile, wanted: WantedMap, progress: Progress) -> ShiftFile:
    x, y = lattice_places(file, ShiftPlan(wanted, file.carrier))
    # A cell to spare, since the outline runs on between its points.
    box = CellBlock(*(math.floor(axis.min()) - 1 for axis in (x, y)), *(math.ceil(axis.max()) + 1 for axis in (x, y)))
    blocks = [(file.whole, 1), *((patch, file.refinement) for patch in file.patches)]
    parts: list[tuple[SubGrid, Floats]] = []
    for (block, step), (_, values) in zip(blocks, grid_file_shifts(file, progress).parts):
        kept = CellBlock(*map(max, block[:2], box[:2]), *map(min, block[2:], box[2:]))
        if kept.west < kept.east and kept.south < kept.north:
            west, south, east, north = step * (np.array(kept) - np.tile(block[:2], 2))
            parts.append((sub_grid_of(file, kept, step), values[south : north + 1, west : east + 1]))
    return ShiftFile(parts, is_nested=len(parts) > 1)
