"""Writing quantities to GeoTIFFs, a block at a time."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.distortion.field import Field, Quantity
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.window import Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ..common.coordinates import quiet_gdal
from ..common.crs import spatial_reference
from .wording import wording

#: −9999 would be a possible scale error.
NO_DATA = float(np.finfo(np.float32).min)
_TILE, _BLOCK = 256, 1024


def write_rasters(
    paths: dict[Quantity, Path],
    crs: QgsCoordinateReferenceSystem,
    field: Field,
    region: Region,
    window: Window,
    compress: bool = False,
    progress: Progress = silent,
) -> int:
    """Write each quantity over the window, masked to the region. Return how many pixels lie in it."""
    datasets = {}
    count = 0
    try:
        with quiet_gdal():
            for quantity, path in paths.items():
                datasets[quantity] = _create(path, crs, window, compress)
                _describe(datasets[quantity], quantity, field)
            total = math.ceil(window.rows / _BLOCK) * math.ceil(window.columns / _BLOCK)
            for done, (row, column, block) in enumerate(window.blocks(_BLOCK)):
                progress(done / total)
                inside = region.mask(block)
                held = block.rows * block.columns if inside is None else int(np.count_nonzero(inside))
                count += held
                if held:
                    found = field.over(block, paths, inside if held < block.rows * block.columns else None, np.float32)
                else:
                    found = dict.fromkeys(paths, np.full((block.rows, block.columns), NO_DATA, np.float32))
                for quantity, values in found.items():
                    _write(datasets[quantity], row, column, np.fmax(values, np.float32(NO_DATA), out=values))
    except RuntimeError as error:
        raise _unwritten(str(error)) from error
    finally:
        with quiet_gdal():
            datasets.clear()  # closes the files, so that a failed run can remove them
    return count


def _create(path: Path, crs: QgsCoordinateReferenceSystem, window: Window, compress: bool) -> gdal.Dataset:
    options = ["TILED=YES", f"BLOCKXSIZE={_TILE}", f"BLOCKYSIZE={_TILE}", "BIGTIFF=IF_SAFER"]
    options += ["COMPRESS=DEFLATE", "PREDICTOR=3"] * compress
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), window.columns, window.rows, 1, gdal.GDT_Float32, options)
    if dataset is None:
        raise _unwritten(gdal.GetLastErrorMsg())
    dataset.SetGeoTransform(window.geotransform)
    dataset.SetSpatialRef(spatial_reference(crs))
    return dataset


def _describe(dataset: gdal.Dataset, quantity: Quantity, field: Field) -> None:
    words = wording(quantity, field.height_at is not None, field.bearing)
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(NO_DATA)
    band.SetUnitType(words.stored_unit)
    band.SetDescription(f"{words.title} ({words.unit})")
    band.SetMetadataItem("CONVENTION", words.convention)


def _write(dataset: gdal.Dataset, row: int, column: int, values: np.ndarray) -> None:
    band = dataset.GetRasterBand(1)
    # Flushed at once: GDAL's cache would otherwise grow to a twentieth of the machine's memory.
    if band.WriteRaster(column, row, values.shape[1], values.shape[0], values.data) or band.FlushCache():
        raise _unwritten(gdal.GetLastErrorMsg())


def _unwritten(reason: str) -> IsoscaleError:
    return IsoscaleError("A raster could not be written: {reason}. Check the folder and the free space.", reason=reason)
