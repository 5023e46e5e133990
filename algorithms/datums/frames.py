"""Any CRS as PROJ steps to latitude and longitude on its own datum: the two ends of every pipeline made here."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform

from ...geodesy.arrays import Booleans, Complexes, Floats, Numbers, as_complex
from ...geodesy.crs.datum import degrees_per, horizontal
from ...geodesy.crs.pipeline import Operation, parse_pipeline, pipeline_text, reversed_operations
from ...geodesy.crs.wkt import parse_wkt
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.datum_shift import DatumShift, cartesian_operation, ellipsoid_terms
from ...geodesy.transform.geocentric import Position
from ...geodesy.transform.hull import with_hull
from ...geodesy.units import METRE, LengthUnit
from ..common.gis.coordinates import ArrayTransform
from ..common.gis.crs import crs_from_text, datum_of, name_of, spatial_reference, wkt_of

_TO_DEGREES = Operation.of("unitconvert", xy_in="rad", xy_out="deg")
_AFTER_PROJECTION = ("unitconvert", "axisswap", "longlat", "noop")
#: Metres from the ellipsoid, beyond which a point is not on the Earth's surface.
_HIGHEST = 30_000.0
_USAGE_MARGIN_DEGREES = 3.0


class Frame:
    """Coordinates are in QGIS's order and the CRS's unit; z is an ellipsoidal height or geocentric Z. One thread."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, height_unit: LengthUnit = METRE) -> None:
        self.crs, self.name, self.datum = crs, name_of(crs), datum_of(crs)
        self.ellipsoid = self.datum.ellipsoid
        self._node = horizontal(parse_wkt(wkt_of(crs)))
        self._reference = spatial_reference(crs)
        self.is_geocentric = self._node.keyword == "GEODCRS" and self._node.child("CS").name.lower() == "cartesian"
        #: To radians from Greenwich, and metres of height.
        self.operations = self._geocentric_steps() if self.is_geocentric else self._surface_steps(height_unit)
        self._pipeline = pipeline_text([*self.operations, _TO_DEGREES])

    @property
    def degrees_per_unit(self) -> float:
        return degrees_per(self._reference.GetAngularUnits())

    @property
    def metres_per_unit(self) -> float:
        return self._reference.GetLinearUnits()

    @property
    def usage(self) -> tuple[float, float, float, float] | None:
        """The area of use as west, south, east and north in degrees; east exceeds 180° across the antimeridian."""
        area = self._reference.GetAreaOfUse()
        if area is None or area.west_lon_degree < -360:
            return None
        west, east = area.west_lon_degree, area.east_lon_degree
        return west, area.south_lat_degree, east + 360 * (east < west), area.north_lat_degree

    def is_in_use_at(self, position: Position) -> Booleans:
        west, south, east, north = self.usage or (-180, -90, 180, 90)
        margin = _USAGE_MARGIN_DEGREES
        beside = (position.longitude - west + margin) % 360 > east - west + 2 * margin
        return ~beside & (south - margin <= position.latitude) & (position.latitude <= north + margin)

    def locate(self, x: Numbers, y: Numbers, z: Numbers = np.nan) -> Position:
        """Return NaN for a point outside the CRS's range or far off the ground, and a NaN height for a NaN z."""
        longitude, latitude, height = self._outward.with_heights(x, y, z if self.is_geocentric else np.nan_to_num(z))
        lost = np.where((abs(latitude) <= 90) & (abs(height) <= _HIGHEST), 0.0, np.nan)
        return Position(longitude + lost, latitude + lost, np.where(np.isnan(z), np.nan, height + lost))

    def coordinates(
        self, longitude: Numbers, latitude: Numbers, height: Numbers = 0.0
    ) -> tuple[Floats, Floats, Floats]:
        return self._inward.with_heights(longitude, latitude, height)

    def round_trip(self, plane: Complexes) -> Complexes:
        """Return how far, in the CRS's unit, PROJ's inverse projection and its forward one leave points displaced."""
        if self.is_geocentric or self.crs.isGeographic():
            return np.zeros_like(plane)
        return as_complex(*self._inward(*self._outward(plane.real, plane.imag))) - plane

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

    def _surface_steps(self, height_unit: LengthUnit) -> list[Operation]:
        is_plain = not self._node.find("CONVERSION", "DERIVINGCONVERSION")
        steps = self._geographic_steps() if is_plain else self._projection_steps()
        if height_unit != METRE:
            steps.append(Operation.of("unitconvert", z_in=height_unit.proj_name, z_out="m"))
        return steps

    def _geographic_steps(self) -> list[Operation]:
        unit = {1.0: "deg", 0.9: "grad"}.get(self.degrees_per_unit, self._reference.GetAngularUnits())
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


def _without_heights(step: Operation) -> Operation:
    return replace(step, parameters=tuple(pair for pair in step.parameters if pair[0] not in ("z_in", "z_out")))


def unit_steps(frame: Frame) -> list[Operation]:
    """Return the steps from a projected CRS's unit to metres."""
    size = frame.metres_per_unit
    return [] if size == 1 else [Operation.of("affine", s11=size, s22=size)]


def shift_pipeline(source: Frame, shift: DatumShift, target: Frame, points: Complexes | None = None) -> str:
    """Return the pipeline between two CRSs. It carries the hull of any ``points``, x + iy in the source CRS."""
    steps: list[Operation] = []
    for step in (*source.operations, *shift.operations(), *reversed_operations(target.operations)):
        if steps and step.name == "cart" and steps[-1] == step.inverted():
            steps.pop()  # a geocentric end needs no detour through latitude
        else:
            steps.append(step)
    if points is None or source.is_geocentric or (points == points[:1]).all():
        return pipeline_text(steps)
    if source.crs.isGeographic():  # in one piece across 180°
        turn = 360 / source.degrees_per_unit
        points = points - turn * np.rint((points.real - points.real[0]) / turn)
    return pipeline_text(with_hull(steps, points))
