"""The parameters that give heights: a DEM, a constant or the features' own, their unit, and a geoid."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterLayer,
    QgsWkbTypes,
)

from ....geodesy.crs.datum import Datum
from ....geodesy.crs.height_axis import HeightAxis
from ....geodesy.errors import IsoscaleError
from ....geodesy.units import LengthUnit
from ..gis.fields import field_index
from ..gis.raster.geoid import GeoidModel
from ..gis.raster.heights import (
    AS_STATED,
    GEOID_LIMIT,
    HEIGHT_LIMIT,
    HEIGHT_UNITS,
    Heights,
    HeightSource,
    height_unit_names,
)
from ..gis.raster.sampling import RasterSource
from ..gis.spatial.height_axes import height_axis_of
from ..translation import tr
from . import parameters
from .algorithm import Algorithm
from .crs_parameters import optional_crs
from .job import Job


def height_unit_parameter() -> QgsProcessingParameterEnum:
    return parameters.choice("HEIGHT_UNIT", tr("Unit of heights"), height_unit_names(), AS_STATED)


def read_height_unit(job: Job, name: str = "HEIGHT_UNIT") -> LengthUnit | None:
    return HEIGHT_UNITS[job.choice(name)]


def add_height_parameters(algorithm: Algorithm, features: bool = False) -> None:
    """Declare the height parameters. With ``features``, those of ``INPUT`` may carry heights in a field or as Z."""
    if features:
        algorithm.add(
            parameters.field("HEIGHT_FIELD", tr("Height field")),
            tr("The field with each feature's height. With no field, terrain model or constant, Z values are used."),
        )
    algorithm.add(
        QgsProcessingParameterRasterLayer("DEM", tr("Terrain model (DEM)"), optional=True),
        tr("A raster of ground heights, in any CRS. With heights, results refer to distances on the ground."),
    )
    algorithm.add(
        QgsProcessingParameterBand("DEM_BAND", tr("Band of the terrain model"), 1, "DEM", optional=True),
        tr("The band that holds the heights."),
        advanced=True,
    )
    algorithm.add(
        parameters.number(
            "HEIGHT", tr("Constant height (in the unit of heights)"), None, -HEIGHT_LIMIT, HEIGHT_LIMIT, 3
        ),
        tr("One height for everything, in place of a terrain model. 100 m changes the scale by 15.7 ppm."),
    )
    algorithm.add(
        height_unit_parameter(),
        tr(
            "By default, the unit that the terrain model or the layer's vertical CRS states, or else metres. "
            "A unit that you choose wins."
        ),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterEnum(
            "GEOID_MODEL", tr("Built-in geoid"), [tr("None"), "EGM96"], defaultValue=0, optional=True
        ),
        tr("For heights above sea level. EGM96 covers the world, and is good to about a metre, which is 0.16 ppm."),
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model"), optional=True),
        tr(
            "A raster of the geoid's height above the ellipsoid, which is added to heights above sea level. "
            "It is in metres unless it states another unit."
        ),
        advanced=True,
    )
    algorithm.add(
        parameters.number("GEOID_HEIGHT", tr("Constant geoid height (m)"), None, -GEOID_LIMIT, GEOID_LIMIT, 3),
        tr(
            "The height of sea level above the ellipsoid, which is added to the heights: about −30 in the eastern "
            "United States and 50 in Switzerland. Give 0 if the heights are ellipsoidal already."
        ),
        advanced=True,
    )


def add_use_z(algorithm: Algorithm) -> None:
    algorithm.add(QgsProcessingParameterBoolean("USE_Z", tr("Heights from Z"), False, optional=True), use_z_help())


def use_z_help() -> str:
    return tr(
        "Take the heights from the layer's own Z, in place of a terrain model. Each point of a corridor takes the "
        "height of the nearest point of the line, so the grid matches distances at the rails or on the road."
    )


def read_heights(job: Job, datum: Datum, use_z: bool = False) -> Heights | None:
    """Return the heights that the parameters give, or else with ``use_z`` the features' Z values, or None."""
    asks_for_z = job.has("USE_Z") and job.flag("USE_Z")
    given = job.one_of("HEIGHT_FIELD", "DEM", "HEIGHT", *["USE_Z"] * asks_for_z)
    model = GeoidModel(job.choice("GEOID_MODEL"))
    geoid_by = job.one_of("GEOID", "GEOID_HEIGHT", *["GEOID_MODEL"] * bool(model))
    features = job.source("INPUT") if job.given("INPUT") else None
    if asks_for_z and features is None:
        raise IsoscaleError("Heights from Z need a layer of lines. Give one, with the corridor's width.")
    if given is None and not (use_z and features is not None and QgsWkbTypes.hasZ(features.wkbType())):
        if geoid_by in ("GEOID", "GEOID_MODEL") or job.optional_number("GEOID_HEIGHT"):
            raise IsoscaleError("A geoid is given but no heights. Give them too: a constant 0 stands for sea level.")
        return None
    ground: RasterSource | float | None = job.optional_number("HEIGHT")
    if given == "DEM":
        ground = RasterSource.of_layer(job.raster("DEM"), job.integer("DEM_BAND"))
    geoid = RasterSource.of_layer(job.raster("GEOID")) if geoid_by == "GEOID" else job.optional_number("GEOID_HEIGHT")
    field = job.text("HEIGHT_FIELD") if given == "HEIGHT_FIELD" else ""
    if field and features is not None:
        field_index(features.fields(), field, features.sourceName())  # refuses a missing field at once
    crss = (None if features is None else features.sourceCrs(), optional_crs(job, "CRS") if job.has("CRS") else None)
    unit, z_axis = read_height_unit(job), input_height_axis(job)
    source = HeightSource(ground, unit, geoid, field, z_axis, tuple(crs for crs in crss if crs is not None), model)
    heights = Heights(source, datum, job.datum_changes)
    job.info(tr("Heights: {source}.", source=heights.describe()))
    job.warn(*heights.unit_doubts(), *heights.geoid_doubts())
    return heights


def input_height_axis(job: Job) -> HeightAxis | None:
    """Return what the layer ``INPUT`` says of its Z values."""
    layer = job.algorithm.parameterAsVectorLayer(job.parameters, "INPUT", job.context) if job.given("INPUT") else None
    return None if layer is None else height_axis_of(layer)
