"""A tiled float32 GeoTIFF of one band, written a block at a time."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Floats, blocks
from .....geodesy.distortion.window import Window
from ..gdal_calls import GdalFailure, attempt
from ..spatial.crs import spatial_reference

#: −9999 would be a possible value in ppm.
NO_DATA = float(np.finfo(np.float32).min)
#: Pixels along a tile's side. Blocks should be whole tiles.
TILE = 256


def create_raster(path: Path, crs: QgsCoordinateReferenceSystem | None, window: Window, compress: bool) -> gdal.Dataset:
    options = ["TILED=YES", f"BLOCKXSIZE={TILE}", f"BLOCKYSIZE={TILE}", "BIGTIFF=IF_SAFER"]
    options += ["COMPRESS=DEFLATE", "PREDICTOR=3"] * compress
    create = gdal.GetDriverByName("GTiff").Create
    dataset = attempt(create, str(path), window.columns, window.rows, 1, gdal.GDT_Float32, options)
    dataset.SetGeoTransform(window.geotransform)
    if crs is not None:
        dataset.SetSpatialRef(spatial_reference(crs))
    dataset.GetRasterBand(1).SetNoDataValue(NO_DATA)
    return dataset


def describe_raster(dataset: gdal.Dataset, title: str, unit: str, convention: str) -> None:
    band = dataset.GetRasterBand(1)
    band.SetUnitType(unit)
    band.SetDescription(title)
    band.SetMetadataItem("CONVENTION", convention)


def write_block(dataset: gdal.Dataset, row: int, column: int, values: Floats) -> None:
    """Write values that hold ``NO_DATA`` in their gaps."""
    band, values = dataset.GetRasterBand(1), np.ascontiguousarray(values, np.float32)

    def write() -> int:
        # Flushed by rows of tiles: it is quicker, and GDAL's cache would otherwise grow to a twentieth of the memory.
        for part in blocks(len(values), TILE):
            strip = values[part]
            failure = band.WriteRaster(column, row + part.start, *strip.shape[::-1], strip.data) or band.FlushCache()
            if failure:
                return failure
        return 0

    if attempt(write):
        raise GdalFailure(gdal.GetLastErrorMsg())
