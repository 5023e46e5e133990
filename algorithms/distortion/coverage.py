"""Which part of the grid a run covers: the polygons, the extent, or what the CRS or the terrain model suggests."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsReferencedRectangle, QgsWkbTypes

from ...geodesy.distortion.region import Region, off_the_map
from ...geodesy.distortion.window import Box
from ...geodesy.errors import IsoscaleError
from ..common.areas import read_area_input
from ..common.coordinates import LonLat
from ..common.crs import wkt_of
from ..common.grid import Grid
from ..common.job import Job
from ..common.translation import tr

_REACH_METRES = 500_000
_STEPS = np.linspace(0, 1, 101)


def read_region(job: Job, grid: Grid) -> tuple[Region, str]:
    """Return the region, and a phrase that says what it is."""
    extent = _extent(job, grid) if job.given("EXTENT") else None
    if job.given("INPUT"):
        return _polygons(job, grid, extent), tr("the polygons of “{name}”", name=job.source("INPUT").sourceName())
    if extent:
        return Region(grid, extent), tr("the given extent")
    if grid.usage:
        region, phrase = Region.of_usage(grid, grid.usage), tr("the box of the CRS's area of use, sea included")
    else:
        x, y = map(float, grid.from_degrees(*grid.centre))
        if np.isnan(x):
            raise IsoscaleError("{crs} states no area of use. Give polygons or an extent.", crs=grid.name)
        region = Region(grid, Box(x, y, x, y).grown(_REACH_METRES / grid.metres_per_unit))
        phrase = tr("1,000 km square around the projection's origin, as the CRS states no area of use")
    if job.given("DEM") and job.raster("DEM").crs().isValid():
        terrain = job.raster("DEM")
        covered = _projected(job, grid, _box(terrain.extent()), terrain.crs())
        if covered and grid.usage:
            covered = covered.overlap(region.box)
        if covered and (not grid.usage or covered != region.box):
            return Region(grid, covered), tr("the extent of the terrain model")
    return region, phrase


def _polygons(job: Job, grid: Grid, extent: Box | None) -> Region:
    source = job.source("INPUT")
    kinds = QgsWkbTypes.GeometryType
    is_other = QgsWkbTypes.geometryType(source.wkbType()) in (kinds.PointGeometry, kinds.LineGeometry)
    read = None if is_other else read_area_input(job, grid.datum)
    if read is None or read.area.is_points:
        raise IsoscaleError(
            "“{name}” holds no polygons. Buffer it first, or use it as the extent.", name=source.sourceName()
        )
    region = Region.of_area(grid, read.area, extent)
    outside = np.unique(read.feature_ids[read.area.part[np.isnan(region.vertices)]])
    if outside.size:
        job.warn(
            tr(
                "Features that reach outside the valid range of {crs}: {count} (ids {ids}).",
                crs=grid.name,
                count=outside.size,
                ids=", ".join(map(str, outside[:20])) + ", …" * (outside.size > 20),
            )
        )
    return region


def _extent(job: Job, grid: Grid) -> Box:
    value = job.value("EXTENT")
    box = _box(job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context))
    if not (0 < box.width < 1e12 and 0 < box.height < 1e12):
        raise IsoscaleError("The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it out.")
    # QGIS would take bare numbers to be in the project's CRS.
    is_text = isinstance(value, str) and value.count(",") == 3 and "[" not in value
    is_bare = is_text or (isinstance(value, QgsRectangle) and not isinstance(value, QgsReferencedRectangle))
    crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
    if is_bare or not crs.isValid():
        return box
    projected = _projected(job, grid, box, crs)
    if projected is None:
        raise off_the_map(grid)
    return projected


def _box(rectangle: QgsRectangle) -> Box:
    return Box(rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum())


def _projected(job: Job, grid: Grid, box: Box, crs: QgsCoordinateReferenceSystem) -> Box | None:
    if wkt_of(crs) == wkt_of(grid.crs):
        return box
    position = LonLat(crs, grid.datum, job.context.transformContext()).to_degrees(*box.at(_STEPS, _STEPS[:, None]))
    x, y = grid.from_degrees(*position)
    return Box.around(x, y) if np.isfinite(x).sum() > 3 else None
