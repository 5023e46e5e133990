"""Ellipsoidal heights from a DEM, a constant or the features' own, and a geoid; each in the unit that it states."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....geodesy.area.area import Area
from ....geodesy.area.raster_cells import CellValues
from ....geodesy.arrays import Floats, Numbers
from ....geodesy.crs.datum import Datum
from ....geodesy.crs.height_axis import HeightAxis
from ....geodesy.errors import Notice
from ....geodesy.progress import Progress, silent, stage
from ....geodesy.units import FOOT, LENGTH_UNITS, METRE, US_FOOT, LengthUnit, unit_named
from ..translation import tr
from .crs import is_projected, spatial_reference
from .datum_choice import DatumChanges
from .raster_sampling import Raster, RasterSource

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


class Heights:
    """Height above the ellipsoid = ``ground`` in ``unit`` + ``geoid``, in metres. Any thread may use it."""

    def __init__(self, source: HeightSource, datum: Datum, changes: DatumChanges | None = None) -> None:
        self._source, self.field = source, source.field
        self.ground, self.geoid = (_opened(surface, datum, changes) for surface in (source.ground, source.geoid))
        self._axis = source.z_axis if self.ground is None and not self.field else None
        self._stated_unit = self._axis.unit if self._axis else None
        if isinstance(self.ground, Raster):
            self._axis, self._stated_unit = self.ground.height_axis, _stated_unit(self.ground)
        self.unit = source.unit or self._stated_unit or METRE
        self._is_depth = bool(self._axis and self._axis.is_depth)
        self._geoid_unit = (_stated_unit(self.geoid) if isinstance(self.geoid, Raster) else None) or METRE
        for surface, unit in ((self.ground, self.unit), (self.geoid, self._geoid_unit)):
            if isinstance(surface, Raster):
                surface.leave_out(_FILLERS, _limit(unit))

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent, nearest: bool = False) -> Floats:
        """Return ellipsoidal metres at degrees from Greenwich; NaN in gaps.

        A DEM is interpolated bilinearly, which suits survey points. Statistics over an area want ``nearest``, the
        cell's own value, since interpolation flattens the terrain.
        """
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
        if not isinstance(self.ground, Raster):
            return CellValues(*np.empty((3, 0)))
        longitude, latitude, given = self.ground.cells.extremes(area, stage(progress, 0, 0.95))
        height = self._ellipsoidal(given, longitude, latitude, stage(progress, 0.95, 1))
        known = np.isfinite(height + longitude)
        return CellValues(longitude[known], latitude[known], height[known])

    def describe(self) -> str:
        """Return where the heights come from, as a phrase for a log or a report."""
        unit = _unit_name(self.unit)
        if isinstance(self.ground, Raster):
            ground = tr("the terrain model “{name}”, in {unit}", name=self.ground.name, unit=unit)
        elif self.ground is not None:
            ground = tr("a constant {height:g} {unit}", height=self.ground, unit=unit)
        elif self.field:
            ground = tr("the field “{name}”, in {unit}", name=self.field, unit=unit)
        else:
            ground = tr("the Z values, in {unit}", unit=unit)
        if self._is_depth:
            ground = tr("{ground}, as depths", ground=ground)
        if isinstance(self.geoid, Raster):
            geoid = {"name": self.geoid.name, "unit": _unit_name(self._geoid_unit)}
            return tr("{ground}, plus the geoid “{name}”, in {unit}", ground=ground, **geoid)
        if self.geoid is not None:
            return tr("{ground}, plus a geoid height of {height:g} m", ground=ground, height=self.geoid)
        return tr("{ground}, taken as ellipsoidal", ground=ground)

    def geoid_doubts(self) -> Iterator[Notice]:
        is_ellipsoidal = bool(self._axis and self._axis.is_ellipsoidal)
        if self.geoid is None and not is_ellipsoidal:
            yield Notice(
                "No geoid is given, so the heights are taken as ellipsoidal. If they are above sea level, give a geoid "
                "model or a geoid height: 50 m of geoid is 7.8 ppm."
            )
        elif self.geoid and is_ellipsoidal:
            yield Notice("The data says that its heights are ellipsoidal already, but the geoid is added to them.")

    def unit_doubts(self) -> Iterator[Notice]:
        chosen = self._source.unit
        for surface in (self.geoid, None if chosen else self.ground):
            if isinstance(surface, Raster) and surface.unit and not _stated_unit(surface):
                yield Notice(
                    "The raster “{name}” gives its unit as “{unit}”, which is no known length. It is read as metres.",
                    name=surface.name,
                    unit=surface.unit,
                )
        # The two kinds of foot differ by 2 ppm of the height, which is nothing.
        if chosen and self._stated_unit and not math.isclose(chosen.metres, self._stated_unit.metres, rel_tol=1e-4):
            yield Notice(
                "The data says that its heights are in {stated}, but they are read as {chosen}, as you chose.",
                stated=_unit_name(self._stated_unit),
                chosen=_unit_name(chosen),
            )
        elif not chosen and not self._stated_unit and self.ground != 0 and self._has_other_units_around():
            yield Notice(
                "The heights state no unit and are read as metres, but the coordinates or their CRS are not in metres. "
                "Choose the unit of heights: 1,000 feet taken for metres is 109 ppm."
            )

    def _has_other_units_around(self) -> bool:
        crss = (self.ground.crs,) if isinstance(self.ground, Raster) else self._source.crss
        z_axis = self._source.z_axis if self.field else None
        return bool(z_axis and z_axis.unit != METRE) or any(
            crs.isValid() and is_projected(crs) and spatial_reference(crs).GetLinearUnits() != 1 for crs in crss
        )

    def _ellipsoidal(self, given: Floats, longitude: Numbers, latitude: Numbers, progress: Progress) -> Floats:
        height = given * (-self.unit.metres if self._is_depth else self.unit.metres)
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


def _unit_name(unit: LengthUnit) -> str:
    names = {METRE: tr("metres"), FOOT: tr("feet"), US_FOOT: tr("feet (US survey)")}
    return names.get(unit) or tr("units of {metres:g} m", metres=unit.metres)
