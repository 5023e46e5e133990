"""The area over which an export must be true: a layer, an extent, or the CRS's area of use."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.area.area import Area
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.projections.guard import Guard
from ..common.framework.extent import read_extent
from ..common.framework.job import Job
from ..common.framework.site_parameters import read_features
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.grid import Grid
from ..common.gis.vector.areas import AreaReader
from ..common.translation import tr

#: Metres.
DEFAULT_WIDTH = 10_000


def read_served_area(job: Job, grid: Grid) -> tuple[Area, str]:
    """Return the area on the grid's datum, and a phrase that names it."""
    given = job.one_of("INPUT", "EXTENT")
    if given == "INPUT":
        return _of_layer(job, grid)
    if job.given("WIDTH"):
        raise IsoscaleError("A corridor width is given, but no layer of lines.")
    if given == "EXTENT":
        return _of_extent(job, grid), tr("the given extent")
    if grid.usage is None:
        raise IsoscaleError("{crs} states no area of use. Give polygons or an extent.", crs=grid.name)
    return Area.from_box(*grid.usage.bounds), tr("the CRS's area of use")


def _of_layer(job: Job, grid: Grid) -> tuple[Area, str]:
    features, width = read_features(job, "INPUT"), job.optional_number("WIDTH")
    if (
        width is None
        and QgsWkbTypes.geometryType(job.source("INPUT").wkbType()) == QgsWkbTypes.GeometryType.LineGeometry
    ):
        width = DEFAULT_WIDTH
    read = AreaReader(features, grid.datum, job.datum_changes, grid.crs).area(width, stage(job.progress, 0, 0.05))
    job.warn(*read.notices)
    if read.area.is_points:
        west, south, east, north = read.area.usage.bounds
        # One point, or a row of them, has no box of its own.
        box = Area.from_box(west - 0.01, max(south - 0.01, -90), east + 0.01, min(north + 0.01, 90))
        return box, tr("a box around the points of “{name}”", name=features.name)
    if width:
        return read.area, tr("a corridor {width:,.0f} m wide along “{name}”", width=width, name=features.name)
    return read.area, tr("the polygons of “{name}”", name=features.name)


def _of_extent(job: Job, grid: Grid) -> Area:
    box, crs = read_extent(job, grid.crs)
    middle = complex(box.left + box.right, box.bottom + box.top) / 2
    ring = Guard(middle, box.width / 2, box.height / 2).outline()
    degrees = np.column_stack(
        Conversion(crs, grid.datum, job.datum_changes, grid=grid.crs).checked(ring.real, ring.imag)
    )
    if not np.isfinite(degrees).all():
        raise IsoscaleError("The extent leaves the range of its CRS. Check its numbers, or give a smaller one.")
    return Area.from_polygons([[degrees]])
