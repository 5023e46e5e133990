"""The parameters that describe a site (an area with its terrain and weights), for designing and comparing grids."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ....geodesy.area.sample import DEFAULT_TOLERANCE_PPM
from ....geodesy.crs.datum import Datum
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import stage
from ..gis.raster.sampling import RasterSource
from ..gis.sites.site_source import SiteInput, SiteSource
from ..gis.vector.areas import FeatureInput
from ..translation import tr
from . import parameters
from .algorithm import Algorithm
from .height_parameters import add_height_parameters, add_use_z, read_heights
from .job import Job


def add_area_parameters(algorithm: Algorithm) -> None:
    kinds = [QgsProcessing.SourceType.TypeVectorAnyGeometry]
    algorithm.add(
        QgsProcessingParameterFeatureSource("INPUT", tr("Area"), kinds),
        tr("The land that the grid must serve: polygons, or lines with a corridor width, or points."),
    )
    add_route_parameters(algorithm)


def add_route_parameters(algorithm: Algorithm) -> None:
    algorithm.add(
        parameters.number("WIDTH", tr("Corridor width, for lines (m)"), None, 0, 2e6, 1),
        tr("The full width of the strip along a railway, road or pipeline."),
    )
    add_use_z(algorithm)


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


def read_features(job: Job, name: str, weight_name: str = "") -> FeatureInput:
    source = job.source(name)
    on_invalid, given = job.context.invalidGeometryCheck(), job.parameters.get(name)
    definition = QgsProcessingFeatureSourceDefinition
    if isinstance(given, definition) and given.flags & definition.Flag.FlagOverrideDefaultGeometryCheck:
        on_invalid = given.geometryCheck
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return FeatureInput(
        source.sourceCrs(),
        source.sourceName(),
        lambda request: source.getFeatures(request, unchecked),
        source.fields(),
        job.text(weight_name) if weight_name and job.given(weight_name) else "",
        on_invalid,
    )


def read_site(job: Job, datum: Datum) -> SiteInput:
    """Read the area onto ``datum``, and log what is doubtful about it. This takes the first tenth of the progress."""
    weights = job.one_of("WEIGHT_FIELD", "POINTS", "WEIGHT_RASTER")
    if job.given("POINTS_WEIGHT_FIELD") and weights != "POINTS":
        raise IsoscaleError("A weight field for towns is given, but no layer of towns.")
    source = SiteSource(
        read_features(job, "INPUT", "WEIGHT_FIELD"),
        job.optional_number("WIDTH"),
        read_features(job, "POINTS", "POINTS_WEIGHT_FIELD") if weights == "POINTS" else None,
        RasterSource.of_layer(job.raster("WEIGHT_RASTER")) if weights == "WEIGHT_RASTER" else None,
    )
    given = source.read(datum, read_heights(job, datum), job.datum_changes, stage(job.progress, 0, 0.1))
    job.warn(*given.notices, *given.site.notices)
    return given
