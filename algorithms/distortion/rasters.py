"""Quantities as GeoTIFFs: writing them a block at a time, their style, and what the log says of them."""

from __future__ import annotations

import math
import traceback
from collections.abc import Collection
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.distortion.field import DistortionField, Quantity
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.summary import Summary
from ...geodesy.distortion.window import Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.levels import RESOLUTION_PPM
from ...geodesy.progress import Progress, silent
from ..common.gis.gdal_calls import GdalFailure, quiet_gdal
from ..common.gis.raster.float_raster import NO_DATA, TILE, create_raster, describe_raster, write_block
from ..common.gis.spatial.grid import Grid
from ..common.reports.distortion_styles import diverging_style, rising_style
from ..common.reports.registry_names import shown_name
from ..common.reports.styling import Style
from ..common.translation import tr
from .wording import wording

# Rows and columns of a block. Square ones suit a DEM and a mask; wide ones have less overhead.
_SQUARE, _WIDE = (4 * TILE, 4 * TILE), (2 * TILE, 32 * TILE)


def write_rasters(
    paths: dict[Quantity, Path],
    crs: QgsCoordinateReferenceSystem,
    field: DistortionField,
    region: Region,
    window: Window,
    compress: bool = False,
    progress: Progress = silent,
) -> None:
    """Write each quantity over the window, masked to the region."""
    datasets = {}
    has_pixels = False
    try:
        with quiet_gdal():
            for quantity, path in paths.items():
                datasets[quantity] = create_raster(path, crs, window, compress)
                words = wording(quantity, field.height_at is not None, field.bearing)
                title = f"{words.title} ({words.unit})"
                describe_raster(datasets[quantity], title, words.stored_unit, words.convention)
            high, wide = _SQUARE if field.height_at or region.area else _WIDE
            total = math.ceil(window.rows / high) * math.ceil(window.columns / wide)
            for done, (row, column, block) in enumerate(window.blocks(high, wide), 1):
                inside = region.mask(block)
                has_pixels |= inside is None or bool(inside.any())
                for quantity, values in field.over(block, paths, inside, np.float32).items():
                    np.copyto(values, NO_DATA, where=np.isnan(values))
                    write_block(datasets[quantity], row, column, values)
                progress(done / total)
    except (GdalFailure, RuntimeError) as error:
        traceback.clear_frames(error.__traceback__)  # they hold a dataset, and Windows cannot remove an open file
        raise IsoscaleError("A raster could not be written: {reason}", reason=str(error)) from error
    finally:
        with quiet_gdal():
            datasets.clear()  # closes the files, so that a failed run can remove them
    if not has_pixels:
        raise IsoscaleError(
            "No pixel of size {size:g} has its centre in the area. Choose a smaller one.", size=window.pixel
        )


def raster_style(summary: Summary, quantity: Quantity) -> Style:
    style = diverging_style if summary.is_signed(quantity) else rising_style
    unit = wording(quantity).unit
    size = max(summary.typical_size(quantity), RESOLUTION_PPM if unit == "ppm" else 0)
    return style(size, unit, summary.extent_of(quantity))


def raster_notes(grid: Grid, field: DistortionField, window: Window, quantities: Collection[Quantity]) -> list[str]:
    notes = [
        tr(
            "Rasters: {columns} × {rows} pixels of {size:g} ({unit}).",
            columns=window.columns,
            rows=window.rows,
            size=window.pixel,
            unit=shown_name(grid.unit_name),
        )
    ]
    for quantity in quantities:
        words = wording(quantity, field.height_at is not None, field.bearing)
        notes.append(f"{words.title} ({words.unit}). {words.convention}")
    if Quantity.ANGULAR in quantities and grid.is_conformal:
        notes.append(tr("{crs} is conformal, so its angular distortion is 0 everywhere.", crs=grid.name))
    return notes
