"""Ellipsoidal heights from a DEM, a constant or the features' own, and a geoid; each in the unit that it states."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.area.area import Area
from .....geodesy.area.raster_cells import CellValues
from .....geodesy.area.route import Route
from .....geodesy.arrays import Floats, Numbers
from .....geodesy.crs.datum import Datum
from .....geodesy.crs.height_axis import HeightAxis, HeightReading
from .....geodesy.errors import Notice
from .....geodesy.progress import Progress, silent, stage
from .....geodesy.units import FOOT, LENGTH_UNITS, METRE, LengthUnit, unit_named, unit_words
from ...translation import tr
from ..spatial.crs import has_other_unit
from ..spatial.datum_choice import DatumChanges
from .geoid import Egm96, GeoidModel
from .sampling import Raster, RasterSource

#: No height is further from 0 than this, in metres or in feet.
HEIGHT_LIMIT = 30_000.0
#: The geoid stays within 110 m of a global ellipsoid, but can be far from an old local one.
GEOID_LIMIT = 1000.0
#: The choices of a unit of heights, in order. None is whichever the data states, or else metres.
HEIGHT_UNITS = (*LENGTH_UNITS, None)
AS_STATED = HEIGHT_UNITS.index(None)
# What data holds in its gaps, often without declaring it. Others, such as −3.4e38, are beyond the limit.
_FILLERS = (-9999.0, -32768.0, -32767.0, 32767.0, 65535.0)


@dataclass(frozen=True)
class HeightSource:
    """What the user gave for heights. It holds no layer, so it may pass to any thread."""

    #: A raster, a constant, or None where features carry their own heights.
    ground: RasterSource | float | None
    #: The user's choice, which wins over the data's.
    unit: LengthUnit | None = None
    #: A raster, or a constant in metres; None where the heights are ellipsoidal already.
    geoid: RasterSource | float | None = None
    #: The field that holds the features' heights; without one they are the Z values.
    field: str = ""
    #: What the layer's CRS says of its Z values.
    z_axis: HeightAxis | None = None
    #: The layer's CRS and the grid's, whose unit hints at that of heights which state none.
    crss: tuple[QgsCoordinateReferenceSystem, ...] = ()
    #: In place of ``geoid``.
    geoid_model: GeoidModel = GeoidModel.NONE


class Heights:
    """Height above the ellipsoid = ``ground`` in ``unit`` + ``geoid``, in metres. Any thread may use it."""

    def __init__(self, source: HeightSource, datum: Datum, changes: DatumChanges | None = None) -> None:
        self._source, self.field = source, source.field
        self.ground, self.geoid = (_opened(surface, datum, changes) for surface in (source.ground, source.geoid))
        #: The lines that give every place its height; see ``along``.
        self.route: Route | None = None
        self._model = Egm96(datum) if source.geoid_model == GeoidModel.EGM96 else None
        self._axis = source.z_axis if self.is_from_z else None
        stated = self._axis.unit if self._axis else None
        if isinstance(self.ground, Raster):
            self._axis, stated = self.ground.height_axis, _stated_unit(self.ground)
        is_depth = bool(self._axis and self._axis.is_depth)
        self._reading = HeightReading.of(source.unit, stated, is_depth, self.ground != 0 and self._among_other_units())
        self.unit = self._reading.unit
        self._geoid_unit = (_stated_unit(self.geoid) if isinstance(self.geoid, Raster) else None) or METRE
        for surface, unit in ((self.ground, self.unit), (self.geoid, self._geoid_unit)):
            if isinstance(surface, Raster):
                surface.leave_out(_FILLERS, _limit(unit))

    @property
    def is_from_z(self) -> bool:
        return self.ground is None and not self.field

    def along(self, route: Route | None) -> Heights:
        """Return these heights as a surface, once the lines that carry them have been read."""
        heights = copy(self)
        heights.route = route
        return heights

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent, nearest: bool = False) -> Floats:
        """Return ellipsoidal metres at degrees from Greenwich; NaN in gaps.

        A DEM is interpolated bilinearly, which suits survey points. Statistics over an area want ``nearest``, the
        cell's own value, since interpolation flattens the terrain.
        """
        if self.route:
            progress(0)
            return self.route(longitude, latitude)
        if isinstance(self.ground, Raster):
            given = self.ground.cells.at(longitude, latitude, stage(progress, 0, 0.9), nearest)
        else:
            given = np.full(np.broadcast(longitude, latitude).shape, np.nan if self.ground is None else self.ground)
        return self._ellipsoidal(given, longitude, latitude, stage(progress, 0.9, 1))

    def of_features(self, given: Floats, longitude: Floats, latitude: Floats, progress: Progress = silent) -> Floats:
        """Return ellipsoidal metres for the values of the field or of Z; NaN for one that stands for a gap."""
        is_gap = np.isin(given, _FILLERS) | (abs(given) >= _limit(self.unit))
        return self._ellipsoidal(np.where(is_gap, np.nan, given), longitude, latitude, progress)

    def extremes(self, area: Area, progress: Progress = silent) -> CellValues:
        """Return the lowest and highest cell of each of some thousands of squares in the area; none without a DEM."""
        if self.route:
            return CellValues(*self.route.extremes)
        if not isinstance(self.ground, Raster):
            return CellValues(*np.empty((3, 0)))
        longitude, latitude, given = self.ground.cells.extremes(area, stage(progress, 0, 0.95))
        height = self._ellipsoidal(given, longitude, latitude, stage(progress, 0.95, 1))
        known = np.isfinite(height + longitude)
        return CellValues(longitude[known], latitude[known], height[known])

    def describe(self) -> str:
        """Return where the heights come from, as a phrase for a log or a report."""
        unit = unit_words(self.unit)
        if isinstance(self.ground, Raster):
            ground = tr("the terrain model “{name}”, in {unit}", name=self.ground.name, unit=unit)
        elif self.ground is not None:
            ground = tr("a constant {height:g} {unit}", height=self.ground, unit=unit)
        elif self.field:
            ground = tr("the field “{name}”, in {unit}", name=self.field, unit=unit)
        else:
            ground = tr("the Z values, in {unit}", unit=unit)
        if self._reading.is_depth:
            ground = tr("{ground}, as depths", ground=ground)
        if isinstance(self.geoid, Raster):
            geoid = {"name": self.geoid.name, "unit": unit_words(self._geoid_unit)}
            return tr("{ground}, plus the geoid “{name}”, in {unit}", ground=ground, **geoid)
        if self._model and self._model.is_known:
            return tr("{ground}, plus the geoid EGM96", ground=ground)
        if self.geoid is not None:
            return tr("{ground}, plus a geoid height of {height:g} m", ground=ground, height=self.geoid)
        return tr("{ground}, taken as ellipsoidal", ground=ground)

    def geoid_doubts(self) -> Iterator[Notice]:
        is_ellipsoidal = bool(self._axis and self._axis.is_ellipsoidal)
        if self._model:
            yield from self._model.doubts()
        if self.geoid is None and self._model is None and not is_ellipsoidal:
            yield Notice(
                "No geoid is given, so the heights are taken as ellipsoidal. If they are above sea level, choose the "
                "built-in EGM96 or give a geoid of your own: 50 m of geoid is 7.8 ppm."
            )
        elif (self.geoid or self._model) and is_ellipsoidal:
            yield Notice("The data says that its heights are ellipsoidal already, but the geoid is added to them.")

    def unit_doubts(self) -> Iterator[Notice]:
        for surface in (self.geoid, None if self._source.unit else self.ground):
            if isinstance(surface, Raster) and surface.unit and not _stated_unit(surface):
                yield Notice(
                    "The raster “{name}” gives its unit as “{unit}”, which is no known length. It is read as metres.",
                    name=surface.name,
                    unit=surface.unit,
                )
        if self._reading.doubt:
            yield self._reading.doubt

    def _among_other_units(self) -> bool:
        crss = (self.ground.crs,) if isinstance(self.ground, Raster) else self._source.crss
        z_axis = self._source.z_axis if self.field else None
        return bool(z_axis and z_axis.unit != METRE) or any(map(has_other_unit, crss))

    def _ellipsoidal(self, given: Floats, longitude: Numbers, latitude: Numbers, progress: Progress) -> Floats:
        height = self._reading.metres_up(given)
        if self._model:
            return height + self._model.at(longitude, latitude, progress)
        if isinstance(self.geoid, Raster):
            return height + self.geoid.cells.at(longitude, latitude, progress) * self._geoid_unit.metres
        return height + (self.geoid or 0.0)


def height_unit_names() -> list[str]:
    """Return what the choices of ``HEIGHT_UNITS`` are called."""
    return [tr("Metres"), tr("Feet"), tr("US survey feet"), tr("As the data states")]


def _opened(surface: RasterSource | float | None, datum: Datum, changes: DatumChanges | None) -> Raster | float | None:
    return Raster(surface, datum, changes) if isinstance(surface, RasterSource) else surface


def _stated_unit(raster: Raster) -> LengthUnit | None:
    return unit_named(raster.unit) or (raster.height_axis.unit if raster.height_axis else None)


def _limit(unit: LengthUnit) -> float:
    return HEIGHT_LIMIT * max(1, FOOT.metres / unit.metres)
