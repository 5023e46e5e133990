"""Any CRS as PROJ steps to latitude and longitude on its own datum: the two ends of every pipeline made here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform

from ...geodesy.arrays import Complexes, Floats, Numbers, as_complex
from ...geodesy.crs.datum import horizontal
from ...geodesy.crs.height_axis import HeightAxis, HeightReading
from ...geodesy.crs.pipeline import Operation, parse_pipeline, pipeline_text, reversed_operations
from ...geodesy.crs.wkt import parse_wkt
from ...geodesy.errors import IsoscaleError
from ...geodesy.round_trip import RoundTrip
from ...geodesy.transform.datum_shift import cartesian_operation, ellipsoid_terms
from ...geodesy.transform.geocentric import GeodeticPosition
from ...geodesy.transform.hull import with_hull
from ...geodesy.units import LengthUnit
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.spatial.crs import (
    crs_from_text,
    datum_of,
    degrees_per_unit,
    has_other_unit,
    metres_per_unit,
    name_of,
    require_clear_axes,
    spatial_reference,
    wkt_of,
)
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.translation import tr

_TO_DEGREES = Operation.of("unitconvert", xy_in="rad", xy_out="deg")
_AFTER_PROJECTION = ("unitconvert", "axisswap", "longlat", "noop")
#: Metres from the ellipsoid, beyond which a point is not on the Earth's surface.
_HIGHEST = 30_000.0


class PipelineEnd:
    """The steps from a CRS to radians from Greenwich and metres of height. For one thread.

    Points are converted by these very steps, so that a fit aims at what its pipeline will do. Coordinates are in
    QGIS's order and the CRS's unit. Z is geocentric, or an ellipsoidal height: in ``height_unit``, or else as the
    data's ``axis`` or the CRS states.
    """

    def __init__(
        self, crs: QgsCoordinateReferenceSystem, height_unit: LengthUnit | None = None, axis: HeightAxis | None = None
    ) -> None:
        require_clear_axes(crs)
        self.crs, self.name, self.datum = crs, name_of(crs), datum_of(crs)
        self.ellipsoid = self.datum.ellipsoid
        self._node = horizontal(parse_wkt(wkt_of(crs)))
        self.degrees_per_unit, self.metres_per_unit = degrees_per_unit(crs), metres_per_unit(crs)
        self.is_geocentric = self._node.keyword == "GEODCRS" and self._node.child("CS").name.lower() == "cartesian"
        self.heights = (
            HeightReading() if self.is_geocentric else _height_reading(crs, height_unit, axis or height_axis_of(crs))
        )
        #: The steps without those that change the unit or the sign of heights.
        self.horizontal_operations = self._geocentric_steps() if self.is_geocentric else self._surface_steps()
        self.operations = [*self.horizontal_operations, *self.heights.operations()]
        self._pipeline = pipeline_text([*self.operations, _TO_DEGREES])

    @property
    def height_warnings(self) -> list[str]:
        """For where heights are given."""
        doubt = self.heights.doubt
        return [] if doubt is None else [tr("Heights in {name}. {doubt}", name=self.name, doubt=doubt)]

    def locate(self, x: Numbers, y: Numbers, z: Numbers = np.nan) -> GeodeticPosition:
        """Return NaN for a point outside the CRS's range or far off the ground, and a NaN height for a NaN z."""
        longitude, latitude, height = self._outward.with_heights(x, y, z if self.is_geocentric else np.nan_to_num(z))
        lost = np.where((abs(latitude) <= 90) & (abs(height) <= _HIGHEST), 0.0, np.nan)
        return GeodeticPosition(longitude + lost, latitude + lost, np.where(np.isnan(z), np.nan, height + lost))

    def coordinates(
        self, longitude: Numbers, latitude: Numbers, height: Numbers = 0.0
    ) -> tuple[Floats, Floats, Floats]:
        return self._inward.with_heights(longitude, latitude, height)

    def there_and_back(self, plane: Complexes) -> Complexes:
        """Return where PROJ's inverse projection and then its forward one leave points."""
        if self.is_geocentric or self.degrees_per_unit:
            return plane
        return as_complex(*self._inward(*self._outward(plane.real, plane.imag)))

    def distance(self, first: Complexes, second: Complexes) -> Floats:
        """Return the metres between points that are close together."""
        round_trip = RoundTrip(self.metres_per_unit, self.degrees_per_unit)
        return round_trip.miss(first.real, first.imag, second.real, second.imag)

    @cached_property
    def _outward(self) -> ArrayTransform:
        return ArrayTransform.of_pipeline(self._pipeline)

    @cached_property
    def _inward(self) -> ArrayTransform:
        return ArrayTransform.of_pipeline(self._pipeline, inverse=True)

    def _geocentric_steps(self) -> list[Operation]:
        size = self.metres_per_unit
        unit = [] if size == 1 else [Operation.of("affine", s11=size, s22=size, s33=size)]
        return [*unit, cartesian_operation(self.ellipsoid).inverted()]

    def _surface_steps(self) -> list[Operation]:
        is_plain = not self._node.find("CONVERSION", "DERIVINGCONVERSION")
        return self._geographic_steps() if is_plain else self._projection_steps()

    def _geographic_steps(self) -> list[Operation]:
        unit = {1.0: "deg", 0.9: "grad"}.get(self.degrees_per_unit, spatial_reference(self.crs).GetAngularUnits())
        steps = [Operation.of("unitconvert", xy_in=unit, xy_out="rad")]
        if self.datum.prime_meridian:
            meridian = Operation.of("longlat", **ellipsoid_terms(self.ellipsoid), pm=self.datum.prime_meridian)
            steps.append(meridian.inverted())
        return steps

    def _projection_steps(self) -> list[Operation]:
        """Ask PROJ for its own way to the datum's geographic CRS, and stop where that reaches radians."""
        geographic = crs_from_text(replace(self.datum, binding=()).geographic_wkt())
        is_whole = self._node == parse_wkt(wkt_of(self.crs))
        found = QgsDatumTransform.operations(self.crs if is_whole else crs_from_text(str(self._node)), geographic)
        steps = parse_pipeline(found[0].proj) if found and found[0].proj else []
        while steps and steps[-1].name in _AFTER_PROJECTION:
            steps.pop()
        if not steps or any(step.name in ("cart", "hgridshift", "gridshift") for step in steps):
            raise IsoscaleError("PROJ cannot compute the projection of {name}. Choose another CRS.", name=self.name)
        return [_without_heights(step) for step in steps]


def _height_reading(
    crs: QgsCoordinateReferenceSystem, chosen: LengthUnit | None, axis: HeightAxis | None
) -> HeightReading:
    return HeightReading.of(chosen, axis.unit if axis else None, bool(axis and axis.is_depth), has_other_unit(crs))


def _without_heights(step: Operation) -> Operation:
    return replace(step, parameters=tuple(pair for pair in step.parameters if pair[0] not in ("z_in", "z_out")))


def shift_pipeline(
    source: PipelineEnd, shift: Sequence[Operation], target: PipelineEnd, points: Complexes | None = None
) -> str:
    """Return the pipeline between two CRSs. It carries the hull of any ``points``, x + iy in the source CRS."""
    steps: list[Operation] = []
    for step in (*source.operations, *shift, *reversed_operations(target.operations)):
        if steps and step.name == "cart" and steps[-1] == step.inverted():
            steps.pop()  # a geocentric end needs no detour through latitude
        else:
            steps.append(step)
    if points is None or source.is_geocentric:
        return pipeline_text(steps)
    if source.degrees_per_unit:  # in one piece across 180°
        turn = 360 / source.degrees_per_unit
        points = points - turn * np.rint((points.real - points.real[0]) / turn)
    return pipeline_text(with_hull(steps, points))
