"""A raster's values at points and over an area, read a window at a time so that its size does not matter.

A position is the complex number column + i·row, counted from the raster's outer corner.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Complexes, Floats, Integers, Numbers, as_complex, wrap_degrees
from ..progress import Progress, silent
from .area import Area
from .scanline import Rings, repeat_with_rank

_WINDOW_CELLS = 1 << 20
# A point this many cells beyond the raster's edge is on it.
_EDGE = 1e-6


class CellSource(Protocol):
    columns: int
    rows: int
    #: How many columns the file stores together.
    block_width: int
    #: GDAL's six terms, from a position to the raster's CRS and back.
    to_map: tuple[float, ...]
    to_cell: tuple[float, ...]
    #: A full turn of longitude in the CRS's unit, or 0 if it is projected.
    turn: float

    def to_degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...

    def from_degrees(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]: ...

    def read(self, top: int, bottom: int, left: int, right: int, chosen: tuple[Integers, Integers] | None) -> Floats:
        """Return a window, or the ``chosen`` rows and columns of it, with NaN for no data."""


class CellValues(NamedTuple):
    longitude: Floats
    latitude: Floats
    value: Floats


class _Block(NamedTuple):
    """Some cells of one square of an even lattice of squares; NaN where they are outside the area or have no data."""

    square: tuple[int, int]
    #: The centre of the first cell.
    corner: complex
    values: Floats


class RasterCells:
    """Addressed by degrees from Greenwich."""

    def __init__(self, source: CellSource) -> None:
        self._source, self._columns, self._rows = source, source.columns, source.rows
        self._to_map, self._to_cell, self._turn = source.to_map, source.to_cell, source.turn
        self._middle = float(_affine(self._to_map, as_complex(self._columns, self._rows) / 2).real)
        self._is_ring = bool(self._turn) and abs(abs(self._to_cell[1]) * self._turn - self._columns) < 0.01
        self._window_width = min(max(1024 // source.block_width, 1) * source.block_width, _WINDOW_CELLS)
        self._window_height = _WINDOW_CELLS // self._window_width

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent, nearest: bool = False) -> Floats:
        """Interpolate bilinearly, or take the cell's own value; NaN off the raster and in a cell without data."""
        east, north = np.broadcast_arrays(longitude, latitude)
        x, y = self._source.from_degrees(east.ravel(), north.ravel())
        position = _affine(self._to_cell, as_complex(self._near(x, self._middle), y))
        covered = np.flatnonzero(
            (abs(position.real - self._columns / 2) <= self._columns / 2 + _EDGE)
            & (abs(position.imag - self._rows / 2) <= self._rows / 2 + _EDGE)
        )
        values, position = np.full(x.size, np.nan), position[covered]
        if nearest:
            values[covered] = self._cells(position.real, position.imag, progress)
        else:
            values[covered] = self._interpolate(position, progress)
        return values.reshape(east.shape)

    def extremes(self, area: Area, progress: Progress = silent, count: int = 3000) -> CellValues:
        """Return the lowest and the highest cell of each of at most ``count`` squares inside the area."""
        squares, positions, values = [], [], []
        for block in self._blocks(area, count, progress):
            for extreme in (np.fmin, np.fmax):
                value = extreme.reduce(block.values, axis=None)
                row, column = divmod(int((block.values == value).argmax()), block.values.shape[1])
                squares.append(block.square)
                positions.append(block.corner + complex(column, row))
                values.append(value)
        group, value = _merged(squares, count), np.array(values, float)
        order = np.lexsort((value, group))
        change = np.diff(group[order], prepend=-1, append=-1) != 0
        chosen = order[change[:-1] | change[1:]]
        return CellValues(*self._degrees(np.array(positions, complex)[chosen]), value[chosen])

    def totals(self, area: Area, progress: Progress = silent, count: int = 20_000) -> CellValues:
        """Sum the positive cells inside the area into at most ``count`` points, each at its cells' centre of mass."""
        squares, sums = [], []
        for block in self._blocks(area, count * 9 // 10, progress):
            values = np.fmax(block.values, 0, dtype=float)
            by_column, by_row = values.sum(axis=0), values.sum(axis=1)
            total = by_row.sum()
            if total > 0:
                moment = complex(by_column @ np.arange(by_column.size), by_row @ np.arange(by_row.size))
                squares.append(block.square)
                sums.append((total, total * block.corner + moment))
        if not sums:
            return CellValues(*np.empty((3, 0)))
        group, (masses, moments) = _merged(squares, count), np.array(sums).T
        mass = np.bincount(group, masses.real).astype(float)
        centre = as_complex(np.bincount(group, moments.real), np.bincount(group, moments.imag)) / mass
        return CellValues(*self._degrees(centre), mass)

    def _degrees(self, position: Complexes) -> tuple[Floats, Floats]:
        point = _affine(self._to_map, position)
        longitude, latitude = self._source.to_degrees(self._near(point.real, 0), point.imag)
        return wrap_degrees(longitude), latitude

    def _near(self, x: Floats, middle: Numbers) -> Floats:
        """Move longitudes by whole turns to within half a turn of ``middle``."""
        return x - self._turn * np.rint((x - middle) / self._turn) if self._turn else x

    def _interpolate(self, position: Complexes, progress: Progress) -> Floats:
        x, y = position.real - 0.5, position.imag - 0.5
        left, top = np.floor(x), np.floor(y)
        columns, rows = np.array([left, left + 1]), np.array([top, top + 1])[:, None]
        corners = self._cells(columns % self._columns if self._is_ring else columns, rows, progress)
        across, down = x - left, y - top
        upper, lower = corners[:, 0] + across * (corners[:, 1] - corners[:, 0])
        values = upper + down * (lower - upper)
        gaps = np.flatnonzero(np.isnan(values))
        values[gaps] = _beside_gaps(corners[..., gaps].reshape(4, -1), across[gaps], down[gaps])
        return values

    def _cells(self, x: Floats, y: Floats, progress: Progress) -> Floats:
        """Return the cells that hold the positions, whose x and y need only broadcast."""
        column, row = np.clip(x, 0, self._columns - 1).astype(np.int64), np.clip(y, 0, self._rows - 1).astype(np.int64)
        if column.size:
            top, bottom, left, right = row.min(), row.max() + 1, column.min(), column.max() + 1
            if (bottom - top) * (right - left) <= min(4 * column.size, _WINDOW_CELLS):  # dense, as a raster's pixels
                progress(0)
                cells = self._source.read(top, bottom, left, right, None).astype(float)
                return cells.take((row - top) * (right - left) - left + column)
        shape = np.broadcast(column, row).shape
        column, row = (np.broadcast_to(index, shape).ravel() for index in (column, row))
        values = np.empty(column.size)
        for chosen in self._by_window(row, column, progress):
            rows, columns = row[chosen], column[chosen]
            top, left = rows.min(), columns.min()
            cells = self._source.read(top, rows.max() + 1, left, columns.max() + 1, (rows - top, columns - left))
            values[chosen] = cells
        return values.reshape(shape)

    def _by_window(self, row: Integers, column: Integers, progress: Progress) -> Iterator[Integers]:
        """Yield the indices of the cells that lie in each window, in the file's order."""
        window = row.astype(np.int64) // self._window_height * self._columns + column // self._window_width
        order = np.argsort(window, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(window[order])) + 1) if order.size else []
        for done, chosen in enumerate(groups):
            progress(done / len(groups))
            yield chosen

    def _blocks(self, area: Area, count: int, progress: Progress) -> Iterator[_Block]:
        """Yield the cells whose centres are inside the area, by about ``count`` squares."""
        if area.rings is None:
            return
        outline = self._outline(area, area.rings)
        row, start, stop = self._runs(outline)
        side = max(math.ceil(math.sqrt((stop - start).sum(dtype=float) / count)), 1)
        width = self._window_width
        run, rank = repeat_with_rank((stop - 1) // width - start // width + 1)
        edge = (start[run] // width + rank) * width
        row, start, stop = row[run], np.maximum(start[run], edge), np.minimum(stop[run], edge + width)
        for chosen in self._by_window(row, start, progress):
            top, left = row[chosen].min(), start[chosen].min()
            read = self._source.read(top, row[chosen].max() + 1, left, stop[chosen].max(), None)
            values = np.full_like(read, np.nan)
            for line, first, last in np.c_[row[chosen] - top, start[chosen] - left, stop[chosen] - left].tolist():
                values[line, first:last] = read[line, first:last]
            if outline is None:
                rows, columns = np.indices(values.shape)
                longitude, latitude = self._degrees(as_complex(columns + left + 0.5, rows + top + 0.5))
                values[~area.contains(np.nan_to_num(longitude), np.nan_to_num(latitude)) | np.isnan(latitude)] = np.nan
            yield from _squares(values, int(top), int(left), side)

    def _outline(self, area: Area, rings: Rings) -> list[Rings] | None:
        """Return the area in cells, once for each turn of longitude; None if part of it is beyond the CRS's range."""
        x, y = self._source.from_degrees(*area.local_plane.to_geographic(rings.vertices))
        if np.isnan(x).any():
            return None
        points, sign, shifts = as_complex(x, y), rings.sign, [0.0]
        if self._turn:
            centre = self._near(x[abs(rings.vertices).argmin()], self._middle)
            points.real = self._near(x, centre)
            # An edge that leaps the far meridian goes round by the pole, which closes a polar cap.
            leap = np.flatnonzero((abs(np.diff(points.real)) > self._turn / 2) & (sign != 0))
            seam = np.sign(points.real[leap] - centre)[:, None] * [1, 1, -1, -1] * self._turn / 2 + centre
            pole = np.full(leap.size, math.copysign(self._turn / 2, area.local_plane.latitude))
            detour = as_complex(seam, np.c_[y[leap], pole, pole, y[leap + 1]]).ravel()
            points = np.insert(points, np.repeat(leap + 1, 4), detour)
            sign = np.insert(sign, np.repeat(leap, 4), np.repeat(sign[leap], 4))
            shifts = [-self._turn, 0.0, self._turn]
        cells = _affine(self._to_cell, points)
        clockwise = (np.diff(cells.imag) * (cells.real[1:] + cells.real[:-1]) * sign).sum() < 0
        sign = -sign if clockwise else sign
        return [Rings(_affine(self._to_cell, points + shift), sign, np.ones(sign.size)) for shift in shifts]

    def _runs(self, outline: list[Rings] | None) -> tuple[Integers, Integers, Integers]:
        """Return the row, the first column and the column after the last, of each run of cells inside."""
        rows = np.arange(self._rows)
        if outline is None:
            return rows, 0 * rows, 0 * rows + self._columns
        row, left, right, _ = map(np.concatenate, zip(*(rings.spans(rows + 0.5) for rings in outline)))
        start, stop = np.clip(np.ceil([left - 0.5, right - 0.5]), 0, self._columns).astype(int)
        if self._turn and not self._to_cell[2]:  # a world grid often repeats its first column at the far side
            stop = np.minimum(stop, round(abs(self._to_cell[1]) * self._turn) or self._columns)
        return row[stop > start], start[stop > start], stop[stop > start]


def _affine(terms: tuple[float, ...], point: Complexes) -> Complexes:
    x, y = point.real, point.imag
    return as_complex(terms[0] + terms[1] * x + terms[2] * y, terms[3] + terms[4] * x + terms[5] * y)


def _beside_gaps(corners: Floats, across: Floats, down: Floats) -> Floats:
    """Interpolate between those of the four corners that have data; NaN where the nearest has none."""
    right, below = np.array([[0, 1, 0, 1], [0, 0, 1, 1]])[:, :, None]
    weights = np.where(right, across, 1 - across) * np.where(below, down, 1 - down) * np.isfinite(corners)
    own = corners[(across >= 0.5) + 2 * (down >= 0.5), np.arange(across.size)]
    return np.nansum(weights * corners, axis=0) / np.where(np.isnan(own), np.nan, weights.sum(axis=0))


def _squares(values: Floats, top: int, left: int, side: int) -> Iterator[_Block]:
    """Cut a window along the lattice of squares, leaving out those with nothing in them."""
    rows, columns = (
        np.r_[0, side - first % side : size : side, size].astype(int) for first, size in zip((top, left), values.shape)
    )
    filled = np.logical_or.reduceat(np.logical_or.reduceat(np.isfinite(values), columns[:-1], 1), rows[:-1], 0)
    down, across = np.nonzero(filled)
    for row, end_row, column, end in np.c_[rows[down], rows[down + 1], columns[across], columns[across + 1]].tolist():
        square = ((top + row) // side, (left + column) // side)
        yield _Block(square, complex(left + column + 0.5, top + row + 0.5), values[row:end_row, column:end])


def _merged(squares: list[tuple[int, int]], count: int) -> Integers:
    """Number the squares from 0, joining neighbours until at most ``count`` numbers are needed."""
    row, column = np.array(squares, np.int64).reshape(-1, 2).T
    factor = 1
    while True:
        distinct, group = np.unique((row // factor << 32) + column // factor, return_inverse=True)
        if distinct.size <= count:
            return group
        factor += 1 + factor // 2
