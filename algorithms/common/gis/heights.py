"""Ellipsoidal heights from the standard height parameters: a DEM, a constant or the features' own, and a geoid."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingParameterBand,
    QgsProcessingParameterRasterLayer,
    QgsWkbTypes,
)

from ....geodesy.area.area import Area
from ....geodesy.arrays import Floats, Numbers
from ....geodesy.crs.datum import Datum
from ....geodesy.errors import IsoscaleError, Notice
from ....geodesy.progress import Progress, silent, stage
from ....geodesy.units import FOOT, LENGTH_UNITS, METRE, US_FOOT, LengthUnit
from ..framework import parameters
from ..framework.job import Job
from ..translation import tr
from .crs import spatial_reference
from .fields import field_index
from .raster_sampling import Points, Raster, RasterSource

if TYPE_CHECKING:
    from ..framework.algorithm import Algorithm

#: No height is further from 0 than this, in metres or in feet.
HEIGHT_LIMIT = 30_000.0
#: The geoid stays within 110 m of a global ellipsoid, but can be far from an old local one.
GEOID_LIMIT = 1000.0
# What rasters hold in their gaps, often without declaring it: −9999, ±32767, −3.4e38.
_FILLERS = ((-math.inf, -HEIGHT_LIMIT), (-9999.0, -9999.0), (HEIGHT_LIMIT, math.inf))


@dataclass(frozen=True)
class Heights:
    """Height above the ellipsoid = ``ground`` in ``unit`` + ``geoid`` in metres. Any thread may use it."""

    #: None where features carry their own heights: see ``ellipsoidal``.
    ground: Raster | float | None
    unit: LengthUnit = METRE
    #: None where the heights are ellipsoidal already.
    geoid: Raster | float | None = None
    #: The field that holds the features' heights; without one they are the Z values.
    field: str = ""

    @classmethod
    def of(
        cls,
        ground: RasterSource | str | float | None,
        datum: Datum,
        unit: LengthUnit = METRE,
        geoid: RasterSource | str | float | None = None,
        context: QgsCoordinateTransformContext | None = None,
        field: str = "",
    ) -> Heights:
        """Take each surface as a raster, its path or a constant. A DEM that says it is in feet overrules metres."""
        opened = _surface(ground, datum, context)
        if isinstance(opened, Raster) and unit == METRE:
            unit = declared_unit(opened) or METRE
        return cls(opened, unit, _surface(geoid, datum, context), field)

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent, nearest: bool = False) -> Floats:
        """Return ellipsoidal metres at degrees from Greenwich; NaN in gaps.

        A DEM is interpolated bilinearly, which suits survey points. Statistics over an area want ``nearest``, the
        cell's own value, since interpolation flattens the terrain.
        """
        if isinstance(self.ground, Raster):
            given = self.ground.at(longitude, latitude, stage(progress, 0, 0.9), nearest)
        else:
            given = np.full(np.broadcast(longitude, latitude).shape, np.nan if self.ground is None else self.ground)
        return self.ellipsoidal(given, longitude, latitude, stage(progress, 0.9, 1))

    def ellipsoidal(self, given: Numbers, longitude: Numbers, latitude: Numbers, progress: Progress = silent) -> Floats:
        """Return ellipsoidal metres for heights as the user gives them: in ``unit``, and above any geoid."""
        geoid = self.geoid.at(longitude, latitude, progress) if isinstance(self.geoid, Raster) else self.geoid or 0.0
        return np.multiply(given, self.unit.metres) + geoid

    def extremes(self, area: Area, progress: Progress = silent) -> Points:
        """Return the lowest and highest cell of each of some thousands of squares in the area; none without a DEM."""
        if not isinstance(self.ground, Raster):
            return Points(*np.empty((3, 0)))
        longitude, latitude, given = self.ground.extremes(area, stage(progress, 0, 0.95))
        height = self.ellipsoidal(given, longitude, latitude, stage(progress, 0.95, 1))
        known = np.isfinite(height + longitude)
        return Points(longitude[known], latitude[known], height[known])

    def describe(self) -> str:
        """Return where the heights come from, as a phrase for a log or a report."""
        unit = {METRE: tr("metres"), FOOT: tr("feet"), US_FOOT: tr("feet (US survey)")}[self.unit]
        if isinstance(self.ground, Raster):
            ground = tr("the terrain model “{name}”, in {unit}", name=self.ground.name, unit=unit)
        elif self.ground is not None:
            ground = tr("a constant {height:g} {unit}", height=self.ground, unit=unit)
        elif self.field:
            ground = tr("the field “{name}”, in {unit}", name=self.field, unit=unit)
        else:
            ground = tr("the Z values, in {unit}", unit=unit)
        if isinstance(self.geoid, Raster):
            return tr("{ground}, plus the geoid “{name}”", ground=ground, name=self.geoid.name)
        if self.geoid is not None:
            return tr("{ground}, plus a geoid height of {height:g} m", ground=ground, height=self.geoid)
        return tr("{ground}, taken as ellipsoidal", ground=ground)


def plausible(given: Floats) -> Floats:
    """Return the heights with NaN for the fillers that stand for a missing one."""
    return np.where(np.any([(low <= given) & (given <= high) for low, high in _FILLERS], axis=0), np.nan, given)


def declared_unit(raster: Raster) -> LengthUnit | None:
    """Return the unit of height that the file names, if any."""
    words = set(re.findall("[a-z]+", raster.unit.lower()))
    if "ftus" in words or (words & {"ft", "foot", "feet"} and words & {"us", "survey"}):
        return US_FOOT
    if words & {"ft", "foot", "feet"}:
        return FOOT
    return METRE if words & {"m", "metre", "metres", "meter", "meters"} else None


def _surface(
    given: RasterSource | str | float | None, datum: Datum, context: QgsCoordinateTransformContext | None
) -> Raster | float | None:
    if isinstance(given, str):
        given = RasterSource(given)
    if isinstance(given, RasterSource):
        return Raster(given.without(*_FILLERS), datum, context)
    return None if given is None else float(given)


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
        parameters.length_unit("HEIGHT_UNIT", tr("Unit of heights")),
        tr("The unit of the heights, wherever they come from. Geoid heights are always in metres."),
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model (m)"), optional=True),
        tr("A raster of the geoid's height above the ellipsoid, which is added to heights above sea level."),
        advanced=True,
    )
    algorithm.add(
        parameters.number("GEOID_HEIGHT", tr("Constant geoid height (m)"), None, -GEOID_LIMIT, GEOID_LIMIT, 3),
        tr(
            "The height of sea level above the ellipsoid, which is added to the heights: about −30 in the eastern "
            "United States and 50 in Switzerland. Give 0 if the heights are ellipsoidal already."
        ),
    )


def read_heights(job: Job, datum: Datum, use_z: bool = True) -> Heights | None:
    """Return the heights that the parameters give, or else the features' Z values, or None."""
    has_features = job.algorithm.parameterDefinition("HEIGHT_FIELD") is not None
    source = _one_of(job, ["HEIGHT_FIELD"] * has_features + ["DEM", "HEIGHT"])
    geoid_source = _one_of(job, ["GEOID", "GEOID_HEIGHT"])
    if source is None and not (use_z and has_features and QgsWkbTypes.hasZ(job.source("INPUT").wkbType())):
        if geoid_source == "GEOID" or job.optional_number("GEOID_HEIGHT"):
            raise IsoscaleError("A geoid is given but no heights. Give them too: a constant 0 stands for sea level.")
        return None
    ground: RasterSource | float | None = job.optional_number("HEIGHT")
    if source == "DEM":
        ground = RasterSource.of_layer(job.raster("DEM"), job.integer("DEM_BAND"))
    geoid = (
        RasterSource.of_layer(job.raster("GEOID")) if geoid_source == "GEOID" else job.optional_number("GEOID_HEIGHT")
    )
    field = job.text("HEIGHT_FIELD") if source == "HEIGHT_FIELD" else ""
    if field:
        layer = job.source("INPUT")
        field_index(layer.fields(), field, layer.sourceName())  # refuses a missing field at once
    unit = LENGTH_UNITS[job.choice("HEIGHT_UNIT")]
    heights = Heights.of(ground, datum, unit, geoid, job.context.transformContext(), field)
    job.info(tr("Heights: {source}.", source=heights.describe()))
    _check_unit(job, heights, unit)
    if geoid is None:
        job.warn(
            Notice(
                "No geoid is given, so the heights are taken as ellipsoidal. If they are above sea level, give a geoid "
                "model or a geoid height: 50 m of geoid is 7.8 ppm."
            )
        )
    return heights


def _one_of(job: Job, names: list[str]) -> str | None:
    given = [name for name in names if job.given(name)]
    if len(given) > 1:
        raise IsoscaleError(
            "Both “{first}” and “{second}” are given. Clear one of them.",
            first=job.label(given[0]),
            second=job.label(given[1]),
        )
    return given[0] if given else None


def _check_unit(job: Job, heights: Heights, chosen: LengthUnit) -> None:
    if isinstance(heights.ground, Raster):
        declared = declared_unit(heights.ground)
        if heights.unit != chosen:
            job.warn(Notice("The terrain model says that its heights are in feet, so they are read as feet."))
        elif declared == METRE != chosen:
            job.warn(Notice("The terrain model says that its heights are in metres, but they are read as feet."))
    elif heights.ground is None and chosen == METRE:
        crs = job.source("INPUT").sourceCrs()
        if crs.isValid() and not crs.isGeographic() and spatial_reference(crs).GetLinearUnits() != 1:
            job.warn(Notice("The layer's coordinates are not in metres, but its heights are read as metres."))
