"""Which part of the grid a run covers: the polygons, the extent, or what the CRS or the terrain model suggests."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsWkbTypes

from ...geodesy.area.area import Area
from ...geodesy.area.route import Route
from ...geodesy.distortion.region import WILDEST_SCALE, Region, off_the_map
from ...geodesy.distortion.window import Box
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ..common.framework.extent import read_extent
from ..common.framework.job import Job
from ..common.framework.site_parameters import read_features
from ..common.gis.raster.heights import Heights
from ..common.gis.sites.z_heights import unused_z, z_terrain
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import wkt_of
from ..common.gis.spatial.grid import Grid
from ..common.gis.vector.areas import AreaInput, AreaReader
from ..common.translation import tr

_REACH_METRES = 500_000
_STEPS = np.linspace(0, 1, 101)


def read_region(job: Job, grid: Grid, heights: Heights | None) -> tuple[Region, str, Route | None]:
    """Return the region, a phrase that says what it is, and its lines if the heights are their Z."""
    extent, width = _extent(job, grid) if job.given("EXTENT") else None, job.optional_number("WIDTH")
    if not job.given("INPUT"):
        if width:
            raise IsoscaleError("A corridor width is given, but no layer of lines.")
        return (*_without_layer(job, grid, extent), None)
    reader = AreaReader(read_features(job, "INPUT"), grid.datum, job.datum_changes, grid.crs)
    read, route = _area(job, reader, width), None
    job.warn(*read.notices, *([] if heights else unused_z(read)))
    if heights and heights.is_from_z:
        terrain, doubts = z_terrain(reader, read, width, heights, stage(job.progress, 0.03, 0.05))
        route = Route.of_terrain(terrain)
        job.warn(*doubts)
    phrase = tr("the polygons of “{name}”", name=reader.layer_name)
    if width:
        phrase = tr("a corridor {width:g} m wide along “{name}”", width=width, name=reader.layer_name)
    return _masked(job, grid, read, extent), phrase, route


def _without_layer(job: Job, grid: Grid, extent: Box | None) -> tuple[Region, str]:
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
        terrain = _terrain(job, grid, region.box if grid.usage else None)
        if terrain:
            return terrain, tr("the extent of the terrain model")
    if region.is_cropped:
        _warn_of_runaway(job, grid)
    return region, phrase


def _terrain(job: Job, grid: Grid, usage: Box | None) -> Region | None:
    """Return what the terrain model covers of the area of use; None if that is all of it, or it is off the map."""
    layer = job.raster("DEM")
    box = _box(layer.extent())
    whole = _projected(job, grid, box, layer.crs())
    covered = whole and ((usage and whole.overlap(usage)) or whole)
    if covered is None or covered == usage:
        return None
    if wkt_of(layer.crs()) != wkt_of(grid.crs):
        # The model is turned on the grid, and the corners of its box are not gaps in it.
        edge = box.grown(-min(box.width / layer.width(), box.height / layer.height()) / 4).outline(200)
        ring = _to_degrees(job, grid, layer.crs()).forward(*edge)
        with suppress(IsoscaleError):  # too large to be an area
            return Region(grid, covered, Area.from_polygons([[np.column_stack(ring)]]), covered != whole)
    return Region(grid, covered)


def _area(job: Job, reader: AreaReader, width: float | None) -> AreaInput:
    source = job.source("INPUT")
    kinds = QgsWkbTypes.GeometryType
    is_points = QgsWkbTypes.geometryType(source.wkbType()) == kinds.PointGeometry
    read = None if is_points else reader.area(width, stage(job.progress, 0, 0.03))
    if read is None or read.area.is_points:
        raise IsoscaleError(
            "“{name}” holds no polygons. Buffer it first, or use it as the extent.", name=source.sourceName()
        )
    return read


def _masked(job: Job, grid: Grid, read: AreaInput, extent: Box | None) -> Region:
    region = replace(Region.of_area(grid, read.area, extent), pause=job.check_cancelled)
    if region.is_cropped and extent is None:
        _warn_of_runaway(job, grid)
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


def _warn_of_runaway(job: Job, grid: Grid) -> None:
    job.warn(
        tr(
            "The scale of {crs} runs away inside the area, as Mercator's does at a pole. The maps and figures "
            "stop where it nears {times} times the true size.",
            crs=grid.name,
            times=WILDEST_SCALE,
        )
    )


def _extent(job: Job, grid: Grid) -> Box:
    projected = _projected(job, grid, *read_extent(job, grid.crs))
    if projected is None:
        raise off_the_map(grid)
    return projected


def _box(rectangle: QgsRectangle) -> Box:
    return Box(rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum())


def _projected(job: Job, grid: Grid, box: Box, crs: QgsCoordinateReferenceSystem) -> Box | None:
    if wkt_of(crs) == wkt_of(grid.crs):
        return box
    position = _to_degrees(job, grid, crs).forward(*box.at(_STEPS, _STEPS[:, None]))
    x, y = grid.from_degrees(*position)
    return Box.around(x, y) if np.isfinite(x).sum() > 3 else None


def _to_degrees(job: Job, grid: Grid, crs: QgsCoordinateReferenceSystem) -> Conversion:
    return Conversion(crs, grid.datum, job.datum_changes, grid=grid.crs)
