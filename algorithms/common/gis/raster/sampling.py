"""One band of a raster file, as values at degrees on a datum."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from .....geodesy.area.raster_cells import RasterCells
from .....geodesy.arrays import Floats, Integers
from .....geodesy.crs.datum import Datum
from .....geodesy.crs.height_axis import HeightAxis
from .....geodesy.distortion.window import MAX_PIXELS
from .....geodesy.errors import IsoscaleError
from ..gdal_calls import GdalFailure, attempt
from ..spatial.conversion import Conversion
from ..spatial.crs import full_turn, require_crs
from ..spatial.datum_choice import DatumChanges
from ..spatial.height_axes import height_axis_in_gdal, height_axis_of

# GDAL would keep every block that it has read, up to a share of the machine's memory.
_CACHE_BYTES = 200 << 20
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
    #: In place of the file's own.
    height_axis: HeightAxis | None = None

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer, band: int = 1) -> RasterSource:
        """Take the layer's own CRS and no-data values too. Call this in the layer's thread."""
        path = raster_path(layer)
        ranges = layer.dataProvider().userNoDataValues(band) if 1 <= band <= layer.bandCount() else []
        no_data = tuple(
            (float(np.fmax(item.min(), -math.inf)), float(np.fmin(item.max(), math.inf))) for item in ranges
        )
        crs = require_crs(layer.crs(), layer.name())
        return cls(path, band, crs, layer.name(), no_data, height_axis_of(layer))


def raster_path(layer: QgsRasterLayer) -> str:
    if layer.providerType() != "gdal":
        raise IsoscaleError("The raster “{name}” is not a file. Export it as a GeoTIFF first.", name=layer.name())
    return layer.source().partition("|")[0]


class Raster:
    """The source of its ``cells``. Any thread may use it; they take turns."""

    def __init__(self, source: RasterSource, datum: Datum, changes: DatumChanges | None = None) -> None:
        self._source, self._datum, self._changes = source, datum, changes
        self.name = source.name or source.path
        self._lock = threading.RLock()
        self._open()
        dataset = self._dataset
        self.columns, self.rows = dataset.RasterXSize, dataset.RasterYSize
        if not 1 <= source.band <= dataset.RasterCount:
            raise IsoscaleError("The raster “{name}” has no band {band}.", name=self.name, band=source.band)
        if self.columns * self.rows > MAX_PIXELS:
            raise IsoscaleError("The raster “{name}” has over 2,000 million pixels. Clip it first.", name=self.name)
        self.to_map = dataset.GetGeoTransform(can_return_null=True)
        self.to_cell = self.to_map and gdal.InvGeoTransform(self.to_map)
        if not self.to_cell:
            raise IsoscaleError("The raster “{name}” is not georeferenced. Warp it to a CRS first.", name=self.name)
        reference, band = dataset.GetSpatialRef(), dataset.GetRasterBand(source.band)
        own_wkt = reference.ExportToWkt(["FORMAT=WKT2_2019"]) if reference else ""
        self.crs = QgsCoordinateReferenceSystem.fromWkt(own_wkt) if source.crs is None else source.crs
        self.turn, self.block_width = full_turn(require_crs(self.crs, self.name)), band.GetBlockSize()[0]
        #: The unit of the values as the file names it, or "".
        self.unit: str = band.GetUnitType() or ""
        self.height_axis = source.height_axis or height_axis_in_gdal(reference)
        self._no_data = source.no_data
        self.cells = RasterCells(self)

    def leave_out(self, fillers: tuple[float, ...], limit: float) -> None:
        """Take these values for no data too, and all that are as far from 0 as the limit."""
        self._no_data += (*((filler, filler) for filler in fillers), (-math.inf, -limit), (limit, math.inf))

    def to_degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        with self._lock:
            return self._conversion.forward(x, y)

    def from_degrees(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        with self._lock:
            return self._conversion.back(longitude, latitude)

    def read(self, top: int, bottom: int, left: int, right: int, chosen: tuple[Integers, Integers] | None) -> Floats:
        window = (int(left), int(top), int(right - left), int(bottom - top))
        with self._lock:
            if gdal.GetCacheUsed() - self._cache_at_opening > _CACHE_BYTES:
                self._open()
            band = self._dataset.GetRasterBand(self._source.band)
            scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            kind = (gdal.GDT_Float32, "f4") if band.DataType in _EXACT_IN_FLOAT32 else (gdal.GDT_Float64, "f8")
            stored = self._array(band, window, *kind)[chosen or ...]
            known = np.isfinite(stored)
            if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
                known &= self._array(band.GetMaskBand(), window, gdal.GDT_Byte, "u1")[chosen or ...] > 0
        is_scaled = (scale, offset) != (1, 0)
        values = stored.astype(float) * scale + offset if is_scaled else stored
        for low, high in self._no_data:
            if low == high:  # people type it as the file stores it, or as QGIS shows it
                known &= stored != stored.dtype.type(low)
            if is_scaled or low != high:
                slack = abs(scale) * 1e-6 * is_scaled
                known &= (values < low - slack) | (values > high + slack)
        return np.where(known, values, values.dtype.type(np.nan))

    @cached_property
    def _conversion(self) -> Conversion:
        """Made at the first use, when the run's features have settled its change of datum."""
        return Conversion(self.crs, self._datum, self._changes)

    def _open(self) -> None:
        self._dataset: gdal.Dataset = None
        self._cache_at_opening = gdal.GetCacheUsed()
        try:
            self._dataset = attempt(gdal.OpenEx, self._source.path, gdal.OF_RASTER)
        except GdalFailure as error:
            raise IsoscaleError("The raster “{name}” could not be opened.", name=self.name) from error

    def _array(self, band: gdal.Band, window: tuple[int, int, int, int], gdal_type: int, numpy_type: str) -> Floats:
        try:
            data = attempt(band.ReadRaster, *window, buf_type=gdal_type)
        except GdalFailure as error:
            raise IsoscaleError(
                "The raster “{name}” is damaged or incomplete: {reason}", name=self.name, reason=str(error)
            ) from error
        return np.frombuffer(data, numpy_type).reshape(window[3], window[2])
