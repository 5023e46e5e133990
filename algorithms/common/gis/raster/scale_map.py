"""The scale error on a small lattice over a region, and its isoscale lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr

from .....geodesy.area.area import Area
from .....geodesy.arrays import Booleans, Complexes, Floats
from .....geodesy.distortion.curves import clipped
from .....geodesy.distortion.field import DistortionField, Quantity
from .....geodesy.distortion.grid_like import GridLike
from .....geodesy.distortion.region import Region
from .....geodesy.distortion.scale_lattice import crowded_interval, ellipsoid_areas, surroundings, without_leaps
from .....geodesy.distortion.window import Window
from .....geodesy.levels import even_levels, round_levels, typical_size
from ..gdal_calls import quiet_gdal
from .heights import Heights

_NO_DATA = -1e30
_FIRST_WITH_ONE_DRIVER = 3110000


class Isoline(NamedTuple):
    error_ppm: float
    #: Runs of x + iy, in the CRS's own coordinates.
    pieces: list[Complexes]


@dataclass(frozen=True, eq=False)
class ScaleMap:
    """``error_ppm`` has a value for each pixel of ``window`` that is on the map, and in or near the region."""

    grid: GridLike
    region: Region
    window: Window
    error_ppm: Floats

    @classmethod
    def of_area(cls, grid: GridLike, area: Area, heights: Heights | None = None, pixels: int = 500) -> ScaleMap:
        return cls.of(grid, Region.of_area(grid, area), DistortionField(grid, heights.at if heights else None), pixels)

    @classmethod
    def of(cls, grid: GridLike, region: Region, field: DistortionField, pixels: int = 500) -> ScaleMap:
        window = region.lattice(pixels)
        wanted = None if region.area is None else surroundings(region.mask(window))
        return cls(grid, region, window, field.over(window, [Quantity.SCALE], wanted)[Quantity.SCALE])

    @cached_property
    def inside(self) -> Booleans:
        """Which pixels have a value and lie in the region; for one that slips between them, all with a value."""
        known = np.isfinite(self.error_ppm) & self.region.box.contains(*self.window.centres())
        mask = self.region.mask(self.window)
        return known if mask is None or not (known & mask).any() else known & mask

    @cached_property
    def typical_size(self) -> float:
        """The size of error, in ppm, that a colour ramp should reach."""
        values = self.error_ppm[self.inside]
        return typical_size(values, ellipsoid_areas(values)) if values.size else 0.0

    def levels(self, interval: float | None = None) -> list[float]:
        """Return the multiples of an interval in ppm that occur, or else about ten round values."""
        values = self.error_ppm[self.inside]
        if not values.size:
            return []
        if interval is None:
            return round_levels(values, ellipsoid_areas(values), crowded_interval(self.error_ppm, self.inside))
        return even_levels(float(values.min()), float(values.max()), interval)

    def isolines(self, levels: list[float] | None = None) -> list[Isoline]:
        """Return the lines of equal scale error, cut to the region."""
        levels = self.levels() if levels is None else levels
        values = self.error_ppm if self.grid.is_conformal else without_leaps(self.error_ppm)
        traced = _contours(values, self.window, levels) if levels else []
        found: dict[float, list[Complexes]] = {level: [] for level in levels}
        for (level, _), pieces in zip(traced, clipped([line for _, line in traced], self.region)):
            found[min(levels, key=lambda wanted: abs(wanted - level))].extend(pieces)
        return [Isoline(level, pieces) for level, pieces in found.items() if pieces]


def _contours(values: Floats, window: Window, levels: list[float]) -> list[tuple[float, Complexes]]:
    with quiet_gdal():
        raster = gdal.GetDriverByName("MEM").Create("", window.columns, window.rows, 1, gdal.GDT_Float64)
        raster.SetGeoTransform(window.geotransform)
        band = raster.GetRasterBand(1)
        band.WriteRaster(0, 0, window.columns, window.rows, np.fmax(values, _NO_DATA).tobytes())
        source = ogr.GetDriverByName(
            "MEM" if int(gdal.VersionInfo()) >= _FIRST_WITH_ONE_DRIVER else "Memory"
        ).CreateDataSource("")
        layer = source.CreateLayer("lines", geom_type=ogr.wkbLineString)
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        fixed = ",".join(map(repr, levels))
        gdal.ContourGenerateEx(band, layer, [f"FIXED_LEVELS={fixed}", f"NODATA={_NO_DATA}", "ELEV_FIELD=0"])
        return [(line.GetField(0), np.array(line.GetGeometryRef().GetPoints())[:, :2] @ (1, 1j)) for line in layer]
