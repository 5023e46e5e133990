"""The parameters that describe a site (an area with its terrain and weights), for designing and comparing grids."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ....geodesy.area.area import Area
from ....geodesy.area.sample import DEFAULT_TOLERANCE_PPM
from ....geodesy.area.site import Site, Terrain, Towns
from ....geodesy.crs.datum import Datum
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import Progress, silent, stage
from ..gis.areas import AreaInput, Parts, read_area_input, reader_for
from ..gis.heights import Heights, add_height_parameters, plausible, read_heights
from ..gis.raster_sampling import Raster, RasterSource
from ..gis.shapes import POINT
from ..translation import tr
from . import parameters
from .job import Job, number_or_nan

if TYPE_CHECKING:
    from .algorithm import Algorithm


@dataclass(frozen=True, eq=False)
class SiteInput:
    site: Site
    area_input: AreaInput
    layer_name: str
    #: Where the heights and the weights come from, as phrases; empty if there are none.
    heights: str = ""
    weights: str = ""


def add_area_parameters(algorithm: Algorithm) -> None:
    kinds = [QgsProcessing.SourceType.TypeVectorAnyGeometry]
    algorithm.add(
        QgsProcessingParameterFeatureSource("INPUT", tr("Area"), kinds),
        tr("The land that the grid must serve: polygons, or lines with a corridor width, or points."),
    )
    algorithm.add(
        parameters.number("WIDTH", tr("Corridor width, for lines (m)"), None, 0, 2e6, 1),
        tr("The full width of the strip along a railway, road or pipeline."),
    )


def add_tolerance(algorithm: Algorithm) -> None:
    algorithm.add(
        parameters.number("TOLERANCE", tr("Tolerance (ppm)"), DEFAULT_TOLERANCE_PPM, 0, 1e6, 2),
        tr("The scale error that you can ignore. 20 ppm is 20 mm in a kilometre, or 1 part in 50,000."),
    )


def add_ground_parameters(algorithm: Algorithm) -> None:
    """Declare the heights and the weights."""
    add_height_parameters(algorithm)
    algorithm.add(
        parameters.field("HEIGHT_FIELD", tr("Height field, for points")),
        tr("Where the area is a set of points: the field with each one's height, in place of a terrain model."),
        advanced=True,
    )
    algorithm.add(
        parameters.field("WEIGHT_FIELD", tr("Weight field")),
        tr("How much each square metre of a feature counts (a density, not a total); for points, each point."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterFeatureSource(
            "POINTS", tr("Towns"), [QgsProcessing.SourceType.TypeVectorPoint], optional=True
        ),
        tr("Points inside the area where the grid matters most. The maximum still covers the whole area."),
        advanced=True,
    )
    algorithm.add(
        parameters.field("POINTS_WEIGHT_FIELD", tr("Weight field of the towns"), "POINTS"),
        tr("Each town's weight, such as its population. Without it, towns count equally."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("WEIGHT_RASTER", tr("Population raster"), optional=True),
        tr("A raster whose first band holds each cell's weight, such as people per cell, in place of towns."),
        advanced=True,
    )


def terrain_of(heights: Heights, area: Area, progress: Progress = silent) -> Terrain:
    """Return the terrain, with its summits and valley floors. ``progress`` is also asked whether to stop later on."""
    height_at = partial(heights.at, progress=lambda _: progress(1), nearest=not area.is_points)
    extremes = None if area.is_points else heights.extremes(area, progress)
    return Terrain(height_at, extremes if extremes is not None and len(extremes[0]) else None)


def towns_of(parts: Parts) -> Towns:
    if parts.kind != POINT:
        raise IsoscaleError("The towns must be points. Run “Centroids” on them first.")
    return Towns(*parts.points(), parts.weights)


def read_site(job: Job, datum: Datum) -> SiteInput:
    """Read the area onto ``datum``, and log what is doubtful about it. This takes the first tenth of the progress."""
    sources = [name for name in ("WEIGHT_FIELD", "POINTS", "WEIGHT_RASTER") if job.given(name)]
    if len(sources) > 1:
        raise IsoscaleError(
            "Both “{first}” and “{second}” are given. Clear one of them.",
            first=job.label(sources[0]),
            second=job.label(sources[1]),
        )
    if job.given("POINTS_WEIGHT_FIELD") and not job.given("POINTS"):
        raise IsoscaleError("A weight field for towns is given, but no layer of towns.")
    heights = read_heights(job, datum, use_z=False)
    area_input = read_area_input(job, datum)
    area = area_input.area
    terrain = None
    if heights and heights.field:
        terrain = _terrain_from_field(job, heights, area_input)
    elif heights:
        terrain = terrain_of(heights, area, stage(job.progress, 0.05, 0.08))
    towns, weights = _read_towns(job, datum, area)
    site = Site(area, datum, terrain, towns)
    for notice in site.notices:
        job.warn(notice)
    name = job.source("INPUT").sourceName()
    return SiteInput(site, area_input, name, heights.describe() if heights else "", weights)


def _terrain_from_field(job: Job, heights: Heights, area_input: AreaInput) -> Terrain:
    area, source = area_input.area, job.source("INPUT")
    if not area.is_points:
        raise IsoscaleError("A height field applies to points only. Give a terrain model or a constant height.")
    request = QgsFeatureRequest().setSubsetOfAttributes([heights.field], source.fields())
    values = {}
    for feature in source.getFeatures(request.setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        job.check_cancelled()
        values[feature.id()] = number_or_nan(feature[heights.field])
    given = plausible(np.array([values[key] for key in area_input.feature_ids]))
    height = heights.ellipsoidal(given, *area.frame.to_geographic(area.vertices))
    if np.isnan(height).any():
        raise IsoscaleError(
            "Feature {id} of “{name}” has no usable height. Mend the field, or leave the feature out.",
            id=area_input.feature_ids[np.isnan(height)][0],
            name=source.sourceName(),
        )
    return Terrain.at_points(area, height)


def _read_towns(job: Job, datum: Datum, area: Area) -> tuple[Towns | None, str]:
    progress = stage(job.progress, 0.08, 0.1)
    if job.given("POINTS"):
        reader, features = reader_for(job, datum, "POINTS", "POINTS_WEIGHT_FIELD")
        parts = reader.parts(features, progress)
        for notice in parts.notices:
            job.warn(notice)
        return towns_of(parts), tr("the points of “{name}”", name=reader.layer_name)
    if job.given("WEIGHT_RASTER"):
        raster = Raster(RasterSource.of_layer(job.raster("WEIGHT_RASTER")), datum, job.context.transformContext())
        return population_of(raster, area, progress), tr("the raster “{name}”", name=raster.name)
    return None, tr("the field “{name}”", name=job.text("WEIGHT_FIELD")) if job.given("WEIGHT_FIELD") else ""


def population_of(raster: Raster, area: Area, progress: Progress = silent) -> Towns:
    if area.is_points:
        raise IsoscaleError("A population raster sets the weights inside polygons. To weight points, use a field.")
    return Towns(*raster.totals(area, progress), are_cells=True)
