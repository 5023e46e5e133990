"""The four rasters of a deformation, and their styles."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Floats
from ...geodesy.distortion.window import Window
from ..common.gis.gdal_calls import quiet_gdal
from ..common.gis.raster.float_raster import NO_DATA, create_raster, describe_raster, write_block
from ..common.reports.distortion_styles import colour_limit, ramp_style
from ..common.reports.styling import DIVERGING_COLOURS, Style
from ..common.translation import tr

NAMES = ("H", "G", "P", "Q")
#: Ppm. A ramp over less than this would show only rounding.
_LEAST_RANGE = 0.03


def labels() -> list[tuple[str, str]]:
    """Return each raster's title and its sign."""
    return [
        (tr("H, scale (ppm)"), tr("Positive where lengths grow from the source to the target.")),
        (tr("G, rotation (ppm)"), tr("Positive where directions turn clockwise. 1 ppm is 0.206″.")),
        (tr("P, shear along the axes (ppm)"), tr("Positive where east–west lengths grow more than north–south ones.")),
        (
            tr("Q, shear along the diagonals (ppm)"),
            tr("Positive where north-east lengths grow more than north-west ones."),
        ),
    ]


def field_style(values: Floats, is_shear: bool) -> Style:
    """Return a ramp that is white at zero, or at the usual scale or rotation if that would hide the variation."""
    usual = float(np.median(values))
    spread = max(float(np.percentile(abs(values - usual), 98)), _LEAST_RANGE)
    decimals = 1 - math.floor(math.log10(spread))
    middle = 0.0 if is_shear or abs(usual) < spread / 2 else round(usual, decimals)
    limit = colour_limit(max(float(np.percentile(abs(values - middle), 98)), _LEAST_RANGE))
    return ramp_style(middle - limit, middle + limit, DIVERGING_COLOURS, "ppm", (values.min(), values.max()))


@contextmanager
def raster_writer(
    paths: dict[str, Path], crs: QgsCoordinateReferenceSystem | None, window: Window
) -> Iterator[Callable[[int, int, Floats], None]]:
    """Give a function that writes H, G, P and Q, along the first axis, at a row and a column."""
    datasets: dict[int, gdal.Dataset] = {}

    def write(row: int, column: int, fields: Floats) -> None:
        for place, dataset in datasets.items():
            write_block(dataset, row, column, np.nan_to_num(fields[place], nan=NO_DATA, posinf=NO_DATA, neginf=NO_DATA))

    try:
        for name, path in paths.items():
            place = NAMES.index(name)
            title, sign = labels()[place]
            datasets[place] = create_raster(path, crs, window, compress=True)
            describe_raster(datasets[place], title, "ppm", sign)
        yield write
    finally:
        with quiet_gdal():
            datasets.clear()  # closes the files
