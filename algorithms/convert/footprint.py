"""Where a raster lands in another CRS, and the pixels that cover it there."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.errors import IsoscaleError
from .conversion import Conversion

MOST_PIXELS = 2_000_000_000
_SAMPLES = 257


@dataclass(frozen=True)
class Footprint:
    """Lengths are in the target CRS's unit."""

    #: West, south, east and north.
    bounds: tuple[float, float, float, float]
    #: The side of a square as large as a typical pixel of the source.
    pixel_size: float
    #: The part of the source, from 0 to 1, that cannot be converted.
    share_outside: float

    @classmethod
    def of(cls, dataset: gdal.Dataset, conversion: Conversion) -> Footprint:
        x0, x_column, x_row, y0, y_column, y_row = dataset.GetGeoTransform()
        # A hair inside the edges, which may lie on a pole or on the antimeridian.
        shares = np.linspace(1e-9, 1 - 1e-9, _SAMPLES)
        columns, rows = np.meshgrid(shares * dataset.RasterXSize, shares * dataset.RasterYSize)
        plane = as_complex(*conversion(x0 + x_column * columns + x_row * rows, y0 + y_column * columns + y_row * rows))
        across, down = np.diff(plane, axis=1)[:-1], np.diff(plane, axis=0)[:, :-1]
        areas = abs((across.conj() * down).imag) * (_SAMPLES - 1) ** 2 / (dataset.RasterXSize * dataset.RasterYSize)
        if not (areas > 0).any():
            raise IsoscaleError(
                "The raster lies outside the range in which the target CRS is valid, or nearly all of it does. "
                "Check the raster's CRS, or clip the raster to the area that the target is made for."
            )
        outside = float(np.isnan(plane).mean())
        # The true limit lies somewhere between the last good sample and the next.
        margin = float(np.nanmedian(abs(across + down))) if outside else 0.0
        return cls(_bounds(plane, margin), float(f"{math.sqrt(np.nanmedian(areas)):.3g}"), outside)

    def aligned(self, pixel_size: float) -> tuple[float, float, float, float]:
        """Return the bounds, moved outwards to whole pixels."""
        west, south, east, north = (value / pixel_size for value in self.bounds)
        pixels = max(east - west, 1) * max(north - south, 1)
        if not pixels <= MOST_PIXELS:
            raise IsoscaleError(
                "The result would have {count:,.0f} million pixels, and the limit is 2,000 million. "
                "Use larger pixels, or clip the raster.",
                count=pixels / 1e6,
            )
        left, bottom = math.floor(west + 1e-4), math.floor(south + 1e-4)
        right, top = max(math.ceil(east - 1e-4), left + 1), max(math.ceil(north - 1e-4), bottom + 1)
        return left * pixel_size, bottom * pixel_size, right * pixel_size, top * pixel_size


def _bounds(plane: Complexes, margin: float) -> tuple[float, float, float, float]:
    known = plane[np.isfinite(plane)]
    x, y = known.real, known.imag
    return float(x.min() - margin), float(y.min() - margin), float(x.max() + margin), float(y.max() + margin)
