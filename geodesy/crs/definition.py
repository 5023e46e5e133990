"""A projection from its published parameters, as they are typed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Callable, TypeVar

import numpy as np

from ..arrays import wrap_degrees
from ..errors import IsoscaleError, Notice
from ..projections.guard import Guard
from ..projections.named import DEGREES_PER_GRAD
from ..projections.polynomial import swap_axes
from ..projections.projection import Projection
from ..projections.published import ansermet, laborde, laborde_general, reilly
from ..units import METRE, LengthUnit
from ..values import parse_angle, parse_value
from .area_of_use import AreaOfUse
from .coefficients import parse_coefficients
from .datum import Datum
from .text import number_text
from .writing import crs_wkt

Value = TypeVar("Value")

# The area of use is where the scale stays this near to that at the origin, and no further off than so many metres.
_USEFUL_SCALE = 0.002
_USEFUL_REACH = 1.5e6
_LIKELY_SCALE = 0.01
_LARGEST = 1e30


class PublishedMethod(IntEnum):
    REILLY = 0
    LABORDE = 1
    LABORDE_CUBIC = 2
    ANSERMET = 3


class AxisOrder(IntEnum):
    """Which axis is the real one in the formula that the coefficients belong to."""

    USUAL = 0
    NORTHING_FIRST = 1
    EASTING_FIRST = 2


#: The fields that only some methods have.
OWN_FIELDS = {
    PublishedMethod.REILLY: ("coefficients",),
    PublishedMethod.LABORDE: ("azimuth",),
    PublishedMethod.LABORDE_CUBIC: ("cubic_a", "cubic_b"),
    PublishedMethod.ANSERMET: ("cubic_a", "cubic_b"),
}
FIELD_NAMES = {
    "origin_lon": Notice("Longitude of origin"),
    "origin_lat": Notice("Latitude of origin"),
    "scale_factor": Notice("Scale factor k0"),
    "false_easting": Notice("False easting"),
    "false_northing": Notice("False northing"),
    "azimuth": Notice("Azimuth"),
    "cubic_a": Notice("A (per m²)"),
    "cubic_b": Notice("B (per m²)"),
    "coefficients": Notice("Coefficients"),
}


@dataclass(frozen=True)
class TypedProjection:
    """Numbers are text, and empty where they are not given. ``usage`` is worked out if it is None."""

    datum: Datum
    method: PublishedMethod = PublishedMethod.REILLY
    name: str = ""
    in_grads: bool = False
    from_prime_meridian: bool = False
    axis_order: AxisOrder = AxisOrder.USUAL
    origin_lon: str = ""
    origin_lat: str = ""
    scale_factor: str = ""
    false_easting: str = ""
    false_northing: str = ""
    azimuth: str = ""
    cubic_a: str = ""
    cubic_b: str = ""
    coefficients: str = ""
    usage: AreaOfUse | None = None
    #: Of the coordinates and the false origin. A and B are per square metre in any case.
    unit: LengthUnit = METRE

    @property
    def origin(self) -> tuple[float, float]:
        return self._read("origin_lon", self.longitude), self._read("origin_lat", self.latitude)

    def longitude(self, text: str) -> float:
        """Return degrees from Greenwich for a longitude typed in this definition's way."""
        meridian = self.datum.prime_meridian if self.from_prime_meridian else 0
        return float(wrap_degrees(self._angle(text, "longitude") + meridian))

    def latitude(self, text: str) -> float:
        return self._angle(text, "latitude")

    @cached_property
    def projection(self) -> Projection:
        self._refuse_foreign_fields()
        place = (self.datum.ellipsoid, *self.origin)
        scale = self._number("scale_factor", 1)
        false_origin = complex(self._number("false_easting", 0), self._number("false_northing", 0)) * self.unit.metres
        if not scale > 1 / _LARGEST:
            raise IsoscaleError("The scale factor must be positive, not {value}.", value=scale)
        if self.method is PublishedMethod.REILLY:
            terms = [scale * term for term in self._read("coefficients", parse_coefficients)]
            return reilly(*place, terms, false_origin, self.axis_order is not AxisOrder.EASTING_FIRST)
        if self.method is PublishedMethod.LABORDE:
            return laborde(*place, self._read("azimuth", self._angle), scale, false_origin)
        if not (self.cubic_a.strip() or self.cubic_b.strip()):
            raise IsoscaleError("This method needs A or B, or both.")
        cubic = complex(self._number("cubic_a", 0), self._number("cubic_b", 0))
        if self.axis_order is AxisOrder.NORTHING_FIRST:
            cubic = swap_axes((0, 0, 0, cubic))[3]
        if self.method is PublishedMethod.LABORDE_CUBIC:
            return laborde_general(*place, cubic, scale, false_origin)
        return ansermet(*place, cubic.real, cubic.imag, scale, false_origin)

    def in_unit(self, unit: LengthUnit) -> TypedProjection:
        """Return the same grid, with its coordinates and false origin in another unit."""
        easting, northing = (
            number_text(self._number(field, 0) * self.unit.metres / unit.metres)
            for field in ("false_easting", "false_northing")
        )
        return replace(self, unit=unit, false_easting=easting, false_northing=northing)

    def wkt(self) -> str:
        return crs_wkt(self.projection, self.datum, self.name, self.usage or self._useful_area(), self.unit)

    def summary(self) -> Notice:
        """Return what to check against the publication."""
        longitude, latitude = self.origin
        scale, convergence = self.projection.scale_and_convergence(longitude, latitude)
        guard = next(step for step in self.projection.steps if isinstance(step, Guard))
        return Notice(
            "The origin is at longitude {longitude:.9f}° from Greenwich and latitude {latitude:.9f}°, on {datum}. "
            "There the scale factor is {scale:.9f} and the convergence {convergence:.6f}° (grid bearing = azimuth − "
            "convergence). The CRS is valid in a rectangle about {width:.0f} km wide and {height:.0f} km high.",
            longitude=longitude,
            latitude=latitude,
            datum=self.datum.crs_name,
            scale=float(scale),
            convergence=round(float(convergence), 6) + 0.0,
            width=guard.half_length / 500,
            height=guard.half_width / 500,
        )

    def doubts(self) -> list[Notice]:
        """Return warnings about what is possible but seldom meant."""
        found = []
        scale = float(self.projection.scale(*self.origin))
        if not abs(scale - 1) < _LIKELY_SCALE:
            found.append(
                Notice(
                    "The scale factor at the origin is {scale:.6g}, far from 1. Check the numbers and the latitude.",
                    scale=scale,
                )
            )
        if self.datum.prime_meridian and not self.from_prime_meridian:
            found.append(
                Notice("The datum has its own prime meridian, but the longitude of origin is counted from Greenwich.")
            )
        return found

    def _refuse_foreign_fields(self) -> None:
        for field in sorted({field for fields in OWN_FIELDS.values() for field in fields} - {*OWN_FIELDS[self.method]}):
            if getattr(self, field).strip():
                raise IsoscaleError(
                    "“{label}” does not belong to this method. Clear it, or choose another method.",
                    label=FIELD_NAMES[field],
                )

    def _angle(self, text: str, axis: str | None = None) -> float:
        return parse_angle(text, axis, DEGREES_PER_GRAD if self.in_grads else 1)

    def _number(self, field: str, default: float) -> float:
        value = self._read(field, parse_value) if getattr(self, field).strip() else default
        if abs(value) > _LARGEST:
            raise IsoscaleError("“{label}” is far too large.", label=FIELD_NAMES[field])
        return value

    def _read(self, field: str, parse: Callable[[str], Value]) -> Value:
        text = getattr(self, field)
        if not text.strip():
            raise IsoscaleError("“{label}” is needed.", label=FIELD_NAMES[field])
        try:
            return parse(text)
        except IsoscaleError as error:
            raise IsoscaleError("{label}: {reason}", label=FIELD_NAMES[field], reason=error.notice) from error

    def _useful_area(self) -> AreaOfUse | None:
        longitude, latitude = self.origin
        projection, reaches = self.projection, _USEFUL_REACH * np.geomspace(1e-4, 1, 120)
        rays = np.outer(reaches, np.exp(1j * np.linspace(0, 2 * np.pi, 72, endpoint=False)))
        east, north = projection.from_plane(projection.to_plane(longitude, latitude) + rays)
        error = abs(projection.scale(east, north) / projection.scale(longitude, latitude) - 1)
        useful = np.logical_and.accumulate(error < _USEFUL_SCALE)
        if not useful.any():
            return None
        offsets, north = wrap_degrees(east[useful] - longitude), north[useful]
        west, east = (wrap_degrees(longitude + offset) for offset in (offsets.min() - 0.005, offsets.max() + 0.005))
        box = (west, max(north.min() - 0.005, -90), east, min(north.max() + 0.005, 90))
        return AreaOfUse(*(round(float(value), 2) for value in box))
