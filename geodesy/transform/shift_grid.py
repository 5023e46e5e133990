"""A change of datum as a grid over the source's longitudes and latitudes, interpolated bilinearly as PROJ does."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Callable

import numpy as np

from ..arrays import Floats, Integers, wrap_degrees
from ..crs.pipeline import Operation
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from .datum_shift import DatumShift, ellipsoid_terms
from .geocentric import GeodeticPosition, translate
from .helmert import ARC_SECOND, Helmert

#: Gives the values at nodes, by their rows and columns.
NodeValues = Callable[[Integers, Integers], Floats]


class GridModel(IntEnum):
    """In the order of the MODEL parameter."""

    #: Arc-seconds of longitude (positive east) and of latitude.
    OFFSETS = 0
    #: dX, dY, dZ in metres.
    TRANSLATIONS = 1


@dataclass(frozen=True)
class Lattice:
    """Nodes ``cell`` arc-seconds apart. Row 0 and column 0 lie so many cells north and east of 0°, 0°."""

    cell: float
    first_row: int
    first_column: int
    rows: int
    columns: int

    @classmethod
    def over(cls, bounds: Iterable[float], cell: float) -> Lattice:
        """Cover west, south, east and north, in degrees, with a cell to spare."""
        west, south, east, north = bounds
        row, column = (math.floor(3600 * start / cell) - 1 for start in (south, west))
        last_row, last_column = (math.ceil(3600 * end / cell) + 1 for end in (north, east))
        return cls(cell, row, column, last_row - row + 1, last_column - column + 1)

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def seconds(self) -> tuple[float, float, float, float]:
        """West, south, east and north, in arc-seconds."""
        west, south = self.first_column * self.cell, self.first_row * self.cell
        return west, south, west + (self.columns - 1) * self.cell, south + (self.rows - 1) * self.cell

    def degrees(self, row: Integers, column: Integers) -> tuple[Floats, Floats]:
        return (self.first_column + column) * self.cell / 3600, (self.first_row + row) * self.cell / 3600

    def interpolate(self, at: NodeValues, longitude: Floats, latitude: Floats) -> Floats:
        """Return a row of values for each position; NaN outside."""
        x = (longitude - self.seconds[0] / 3600) % 360 * 3600 / self.cell
        y = latitude * 3600 / self.cell - self.first_row
        inside = (x <= self.columns - 1) & (y >= 0) & (y <= self.rows - 1)
        column = np.minimum(np.where(inside, x, 0).astype(int), self.columns - 2)
        row = np.minimum(np.where(inside, y, 0).astype(int), self.rows - 2)
        across, up = np.where(inside, x - column, np.nan)[:, None], (y - row)[:, None]
        corners = at(np.r_[row, row, row + 1, row + 1], np.r_[column, column + 1, column, column + 1])
        left, right = np.swapaxes(corners.reshape(2, 2, row.size, corners.shape[1]), 0, 1)
        below, above = (1 - across) * left + across * right
        return (1 - up) * below + up * above


@dataclass(frozen=True)
class GridMethod:
    """What a grid's values mean. Without heights, points lie on the source ellipsoid and keep their height."""

    model: GridModel
    source: Ellipsoid
    target: Ellipsoid
    has_heights: bool = False

    def moved(self, start: GeodeticPosition, values: Floats) -> GeodeticPosition:
        if self.model is GridModel.OFFSETS:
            longitude, latitude = start.longitude + values[:, 0] / 3600, start.latitude + values[:, 1] / 3600
            return GeodeticPosition(wrap_degrees(longitude), latitude, start.height)
        end = translate(self.source, self.target, values, *start[:2], start.height if self.has_heights else 0.0)
        return end if self.has_heights else end._replace(height=start.height)


@dataclass(frozen=True, eq=False)
class ShiftGrid:
    """``values`` is float32, as in the files: by row from the south, by column from the west, and by quantity."""

    method: GridMethod
    lattice: Lattice
    values: Floats

    def forward(self, start: GeodeticPosition) -> GeodeticPosition:
        return self.method.moved(start, self.lattice.interpolate(self._at, start.longitude, start.latitude))

    def _at(self, row: Integers, column: Integers) -> Floats:
        values = self.values[row, column].astype(float)
        if self.method.model is GridModel.OFFSETS:  # PROJ rounds them once more, as radians
            return (values * ARC_SECOND).astype(np.float32).astype(float) / ARC_SECOND
        return values


@dataclass(frozen=True)
class SavedGrid:
    grid: ShiftGrid
    path: str

    def operations(self) -> list[Operation]:
        """Return the steps between radians from Greenwich."""
        method, digest = self.grid.method, hashlib.sha256(self.grid.values.tobytes())
        # QGIS keeps a grid open for as long as a pipeline's text is the same, even if the file has been replaced.
        file = {"grids": quoted_path(self.path), "checksum": digest.hexdigest()[:8]}
        if method.model is GridModel.OFFSETS:
            return [Operation.of("hgridshift", **file)]
        shift = Operation.of("xyzgridshift", **file, grid_ref="input_crs", **ellipsoid_terms(method.source))
        # The steps are those of any translation, with the grid in its place.
        return [
            replace(step, name=shift.name, parameters=shift.parameters + step.parameters[3:])
            if step.name == "helmert"
            else step
            for step in DatumShift(method.source, method.target, Helmert((0, 0, 0)), method.has_heights).operations()
        ]


def quoted_path(path: str) -> str:
    """Return a file's path as the value of ``+grids``."""
    if any(letter in ',;"#' or letter < " " for letter in path) or " +" in path or "= " in path or " =" in path:
        raise IsoscaleError(
            "PROJ cannot name the file {path} in a pipeline. Choose a folder and a name without commas, semicolons, "
            "quotation marks, “#”, “+” and “=”.",
            path=path,
        )
    return f'"{path}"' if " " in path else path
