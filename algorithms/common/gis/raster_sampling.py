"""The values of a raster at points and over an area, read a window at a time so that its size does not matter."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRasterLayer

from ....geodesy.area.area import Area
from ....geodesy.area.scanline import Rings, repeat_with_rank
from ....geodesy.arrays import Complexes, Floats, Integers, Numbers, as_complex, wrap_degrees
from ....geodesy.crs.datum import Datum, degrees_per
from ....geodesy.distortion.window import MAX_PIXELS
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import Progress, silent
from .coordinates import LonLat
from .crs import require_crs, spatial_reference
from .gdal_calls import quiet_gdal

_WINDOW_CELLS = 1 << 20
# GDAL would keep every block that it has read, up to a share of the machine's memory.
_CACHE_BYTES = 200 << 20
# A point this many cells beyond the raster's edge is on it.
_EDGE = 1e-6
_EXACT_IN_FLOAT32 = (gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Float32)


@dataclass(frozen=True)
class RasterSource:
    """One band of a raster that GDAL can open. It holds no layer, so it may pass to any thread."""

    path: str
    band: int = 1
    #: In place of the file's own.
    crs: QgsCoordinateReferenceSystem | None = None
    name: str = ""
    #: Ranges of values, ends included, that mean no data besides those the file declares.
    no_data: tuple[tuple[float, float], ...] = ()

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer, band: int = 1) -> RasterSource:
        """Take the layer's own CRS and no-data values too. Call this in the layer's thread."""
        if layer.providerType() != "gdal":
            raise IsoscaleError("The raster “{name}” is not a file. Export it as a GeoTIFF first.", name=layer.name())
        ranges = layer.dataProvider().userNoDataValues(band) if 1 <= band <= layer.bandCount() else []
        no_data = tuple(
            (float(np.fmax(item.min(), -math.inf)), float(np.fmin(item.max(), math.inf))) for item in ranges
        )
        crs = require_crs(layer.crs(), layer.name())
        return cls(layer.source().partition("|")[0], band, crs, layer.name(), no_data)

    def without(self, *ranges: tuple[float, float]) -> RasterSource:
        return replace(self, no_data=self.no_data + ranges)


class Points(NamedTuple):
    longitude: Floats
    latitude: Floats
    value: Floats


class _Block(NamedTuple):
    """Some cells of one square of an even lattice of squares; NaN where they are outside the area or have no data."""

    square: tuple[int, int]
    #: The centre of the first cell.
    corner: complex
    values: Floats


class Raster:
    """A raster addressed by degrees from Greenwich on ``datum``. Any thread may use it; they take turns.

    Inside, a position is the complex number column + i·row, counted from the raster's outer corner.
    """

    def __init__(
        self, source: RasterSource | str, datum: Datum, context: QgsCoordinateTransformContext | None = None
    ) -> None:
        self.source = source = RasterSource(source) if isinstance(source, str) else source
        self.name = source.name or source.path
        self._lock = threading.RLock()
        self._open()
        dataset = self._dataset
        self._columns, self._rows = dataset.RasterXSize, dataset.RasterYSize
        if not 1 <= source.band <= dataset.RasterCount:
            raise IsoscaleError("The raster “{name}” has no band {band}.", name=self.name, band=source.band)
        if self._columns * self._rows > MAX_PIXELS:
            raise IsoscaleError("The raster “{name}” has over 2,000 million pixels. Clip it first.", name=self.name)
        self._to_map = dataset.GetGeoTransform(can_return_null=True)
        self._to_cell = self._to_map and gdal.InvGeoTransform(self._to_map)
        if not self._to_cell:
            raise IsoscaleError("The raster “{name}” is not georeferenced. Warp it to a CRS first.", name=self.name)
        crs = source.crs
        if crs is None:
            reference = dataset.GetSpatialRef()
            crs = QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2019"]) if reference else "")
        reference = spatial_reference(require_crs(crs, self.name))
        self._lonlat = LonLat(crs, datum, context)
        #: A full turn of longitude in the raster's unit, or 0 if it is projected.
        self._turn = 360 / degrees_per(reference.GetAngularUnits()) if reference.IsGeographic() else 0.0
        self._middle = _affine(self._to_map, complex(self._columns, self._rows) / 2).real
        self._is_ring = bool(self._turn) and abs(abs(self._to_cell[1]) * self._turn - self._columns) < 0.01
        band = dataset.GetRasterBand(source.band)
        #: The unit of the values as the file names it, or "".
        self.unit: str = band.GetUnitType() or (reference.IsCompound() and reference.GetAttrValue("VERT_CS|UNIT")) or ""
        block_width = band.GetBlockSize()[0]
        self._window_width = min(max(1024 // block_width, 1) * block_width, _WINDOW_CELLS)
        self._window_height = _WINDOW_CELLS // self._window_width

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent, nearest: bool = False) -> Floats:
        """Interpolate bilinearly, or take the cell's own value; NaN off the raster and in a cell without data."""
        longitude, latitude = np.broadcast_arrays(longitude, latitude)
        x, y = self._on_map(longitude.ravel(), latitude.ravel())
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
        return values.reshape(longitude.shape)

    def extremes(self, area: Area, progress: Progress = silent, count: int = 3000) -> Points:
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
        return Points(*self._degrees(np.array(positions, complex)[chosen]), value[chosen])

    def totals(self, area: Area, progress: Progress = silent, count: int = 20_000) -> Points:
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
            raise IsoscaleError(
                "The raster “{name}” has no cell above 0 whose centre is inside the area. Check its CRS and its band.",
                name=self.name,
            )
        group, (masses, moments) = _merged(squares, count), np.array(sums).T
        mass = np.bincount(group, masses.real)
        centre = as_complex(np.bincount(group, moments.real), np.bincount(group, moments.imag)) / mass
        return Points(*self._degrees(centre), mass)

    def _on_map(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        with self._lock:
            return self._lonlat.from_degrees(longitude, latitude)

    def _degrees(self, position: Complexes) -> tuple[Floats, Floats]:
        point = _affine(self._to_map, position)
        with self._lock:
            longitude, latitude = self._lonlat.to_degrees(self._near(point.real, 0), point.imag)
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
        column, row = np.clip(x, 0, self._columns - 1).astype(int), np.clip(y, 0, self._rows - 1).astype(int)
        if column.size:
            top, bottom, left, right = row.min(), row.max() + 1, column.min(), column.max() + 1
            if (bottom - top) * (right - left) <= min(4 * column.size, _WINDOW_CELLS):  # dense, as a raster's pixels
                progress(0)
                cells = self._read(top, bottom, left, right).astype(float)
                return cells.take((row - top) * (right - left) - left + column)
        shape = np.broadcast(column, row).shape
        column, row = (np.broadcast_to(index, shape).ravel() for index in (column, row))
        values = np.empty(column.size)
        for chosen in self._by_window(row, column, progress):
            rows, columns = row[chosen], column[chosen]
            top, left = rows.min(), columns.min()
            cells = self._read(top, rows.max() + 1, left, columns.max() + 1, (rows - top, columns - left))
            values[chosen] = cells
        return values.reshape(shape)

    def _by_window(self, row: Integers, column: Integers, progress: Progress) -> Iterator[Integers]:
        """Yield the indices of the cells that lie in each window, in the file's order."""
        window = row // self._window_height * self._columns + column // self._window_width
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
        side = max(math.ceil(math.sqrt((stop - start).sum() / count)), 1)
        width = self._window_width
        run, rank = repeat_with_rank((stop - 1) // width - start // width + 1)
        edge = (start[run] // width + rank) * width
        row, start, stop = row[run], np.maximum(start[run], edge), np.minimum(stop[run], edge + width)
        for chosen in self._by_window(row, start, progress):
            top, left = row[chosen].min(), start[chosen].min()
            read = self._read(top, row[chosen].max() + 1, left, stop[chosen].max())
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
        x, y = self._on_map(*area.frame.to_geographic(rings.vertices))
        if np.isnan(x).any():
            return None
        points, sign, shifts = as_complex(x, y), rings.sign, [0.0]
        if self._turn:
            centre = self._near(x[abs(rings.vertices).argmin()], self._middle)
            points.real = self._near(x, centre)
            # An edge that leaps the far meridian goes round by the pole, which closes a polar cap.
            leap = np.flatnonzero((abs(np.diff(points.real)) > self._turn / 2) & (sign != 0))
            seam = np.sign(points.real[leap] - centre)[:, None] * [1, 1, -1, -1] * self._turn / 2 + centre
            pole = np.full(leap.size, math.copysign(self._turn / 2, area.frame.latitude))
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

    def _open(self) -> None:
        self._dataset: Any = None
        self._cache_at_opening = gdal.GetCacheUsed()
        with quiet_gdal():
            try:
                self._dataset = gdal.OpenEx(self.source.path, gdal.OF_RASTER)
            except RuntimeError:
                self._dataset = None
        if self._dataset is None:
            raise IsoscaleError("The raster “{name}” could not be opened.", name=self.name)

    def _read(self, top: int, bottom: int, left: int, right: int, chosen: Any = ...) -> Floats:
        """Return a window, or the ``chosen`` cells of it, with scale and offset applied and NaN for no data."""
        window = (int(left), int(top), int(right - left), int(bottom - top))
        with self._lock, quiet_gdal():
            if self._dataset is None or gdal.GetCacheUsed() - self._cache_at_opening > _CACHE_BYTES:
                self._open()
            band = self._dataset.GetRasterBand(self.source.band)
            scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            kind = (gdal.GDT_Float32, "f4") if band.DataType in _EXACT_IN_FLOAT32 else (gdal.GDT_Float64, "f8")
            values = self._array(band, window, *kind)[chosen]
            known = np.isfinite(values)
            if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
                known &= self._array(band.GetMaskBand(), window, gdal.GDT_Byte, "u1")[chosen] > 0
        if (scale, offset) != (1, 0):
            values = values.astype(float) * scale + offset
        for low, high in self.source.no_data:
            known &= (values < low) | (values > high)
        return np.where(known, values, values.dtype.type(np.nan))

    def _array(self, band: gdal.Band, window: tuple[int, int, int, int], gdal_type: int, numpy_type: str) -> Floats:
        try:
            data = band.ReadRaster(*window, buf_type=gdal_type)
        except RuntimeError:
            data = None
        if data is None:
            raise IsoscaleError(
                "The raster “{name}” is damaged or incomplete: {reason}", name=self.name, reason=gdal.GetLastErrorMsg()
            )
        return np.frombuffer(data, numpy_type).reshape(window[3], window[2])


def _affine(terms: tuple[float, ...], point: Numbers) -> Complexes:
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
    row, column = np.array(squares, int).reshape(-1, 2).T
    factor = 1
    while True:
        distinct, group = np.unique((row // factor << 32) + column // factor, return_inverse=True)
        if distinct.size <= count:
            return group
        factor += 1 + factor // 2
