"""Writing quantities to GeoTIFFs, a block at a time."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.distortion.field import Field, Quantity, Rasters
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.window import Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ..common.gis.float_raster import NO_DATA, TILE, create_raster, describe_raster, write_block
from ..common.gis.gdal_calls import GdalFailure, quiet_gdal
from .wording import wording

# Rows and columns of a block. Square ones suit a DEM and a mask; wide ones have less overhead.
_SQUARE, _WIDE = (4 * TILE, 4 * TILE), (2 * TILE, 32 * TILE)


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
                datasets[quantity] = create_raster(path, crs, window, compress)
                words = wording(quantity, field.height_at is not None, field.bearing)
                title = f"{words.title} ({words.unit})"
                describe_raster(datasets[quantity], title, words.stored_unit, words.convention)
            rasters = Rasters(field, window, paths)
            high, wide = _SQUARE if field.height_at or region.area else _WIDE
            stores = {quantity: np.empty(high * wide, np.float32) for quantity in paths}
            total = math.ceil(window.rows / high) * math.ceil(window.columns / wide)
            for done, (row, column, block) in enumerate(window.blocks(high, wide), 1):
                inside = region.mask(block)
                held = block.rows * block.columns if inside is None else int(np.count_nonzero(inside))
                count += held
                rows, columns = range(row, row + block.rows), range(column, column + block.columns)
                found = {
                    quantity: store[: block.rows * block.columns].reshape(block.rows, -1)
                    for quantity, store in stores.items()
                }
                rasters.fill(found, rows, columns, inside if held < block.rows * block.columns else None, NO_DATA)
                for quantity, values in found.items():
                    write_block(datasets[quantity], row, column, values)
                progress(done / total)
    except (GdalFailure, RuntimeError) as error:
        raise IsoscaleError(
            "A raster could not be written: {reason}. Check the folder and the free space.", reason=str(error)
        ) from error
    finally:
        with quiet_gdal():
            datasets.clear()  # closes the files, so that a failed run can remove them
    return count
