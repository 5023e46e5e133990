"""A projection from its published parameters, as they are typed."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Callable, TypeVar

import numpy as np

from ..arrays import wrap_degrees
from ..errors import IsoscaleError, Notice
from ..projections.base import Base
from ..projections.gauss_schreiber import GaussSchreiber
from ..projections.guard import Guard
from ..projections.hotine import STEEPEST_AZIMUTH, Hotine
from ..projections.lambert import Lambert
from ..projections.named import DEGREES_PER_GRAD
from ..projections.polynomial import ComplexPolynomial, swap_axes
from ..projections.projection import Projection
from ..projections.published import (
    PublishedMethod,
    centred_mercator,
    cubic_polynomial,
    laborde_coefficient,
    polynomial_projection,
    series_polynomial,
)
from ..projections.stereographic import SnyderStereographic, stereographic
from ..projections.transverse_mercator import TransverseMercator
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
# A scale under 1 at the origin is meant to balance one as far over 1 at the edge.
_BALANCE = 2.0
# Degrees: of longitude that an area spans round a pole, and of arc from the origin to a Hotine's vertex.
_ROUND_THE_POLE, _NEAR_VERTEX = 300, 10
_LIKELY_SCALE = 0.01
_LARGEST = 1e30


class AxisOrder(IntEnum):
    """Which axis is the real one in the formula that the coefficients belong to."""

    USUAL = 0
    NORTHING_FIRST = 1
    EASTING_FIRST = 2


_OF_POLYNOMIALS, _OF_CUBICS = ("coefficients", "valid_range"), ("cubic_a", "cubic_b", "convergence", "valid_range")
#: The fields that only some methods have.
OWN_FIELDS: dict[PublishedMethod, tuple[str, ...]] = {
    **dict.fromkeys(PublishedMethod, ()),
    PublishedMethod.REILLY: _OF_POLYNOMIALS,
    PublishedMethod.LABORDE: ("azimuth", "convergence", "valid_range"),
    PublishedMethod.LABORDE_CUBIC: _OF_CUBICS,
    PublishedMethod.ANSERMET: _OF_CUBICS,
    PublishedMethod.STEREOGRAPHIC_POLYNOMIAL: (*_OF_POLYNOMIALS, "centre_northing"),
    PublishedMethod.SNYDER: _OF_POLYNOMIALS,
    PublishedMethod.HOTINE: ("azimuth", "skew_angle"),
}
_BASES: dict[PublishedMethod, Callable[..., Base]] = {
    PublishedMethod.REILLY: centred_mercator,
    PublishedMethod.LABORDE: GaussSchreiber,
    PublishedMethod.LABORDE_CUBIC: GaussSchreiber,
    PublishedMethod.ANSERMET: stereographic,
    PublishedMethod.STEREOGRAPHIC_POLYNOMIAL: stereographic,
    PublishedMethod.SNYDER: SnyderStereographic,
    PublishedMethod.TRANSVERSE_MERCATOR: TransverseMercator,
    PublishedMethod.LAMBERT: Lambert,
    PublishedMethod.HOTINE: Hotine,
    PublishedMethod.STEREOGRAPHIC: stereographic,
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
    "skew_angle": Notice("Skew angle"),
    "convergence": Notice("Convergence at the origin"),
    "centre_northing": Notice("Polynomial's centre y0 (m)"),
    "valid_range": Notice("Valid range"),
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
    skew_angle: str = ""
    convergence: str = ""
    centre_northing: str = ""
    #: As ``valid_range_text`` writes it.
    valid_range: str = ""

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
        base = _BASES[self.method](self.datum.ellipsoid, *self.origin)
        scale = self._number("scale_factor", 1)
        false_origin = complex(self._number("false_easting", 0), self._number("false_northing", 0)) * self.unit.metres
        if not scale > 1 / _LARGEST:
            raise IsoscaleError("The scale factor must be positive, not {value}.", value=scale)
        guard = self._read("valid_range", _parse_valid_range) if self.valid_range.strip() else None
        if self.method.is_polynomial:
            return polynomial_projection(base, self._series(base, scale, false_origin), guard)
        base = replace(base, scale_factor=scale)
        if "convergence" in OWN_FIELDS[self.method]:
            cubic = cubic_polynomial(self._cubic(base), false_origin, self._turn("convergence", 0))
            return polynomial_projection(base, cubic, guard)
        base = replace(base, false_easting=false_origin.real, false_northing=false_origin.imag)
        return Projection(self._aimed(base) if isinstance(base, Hotine) else base)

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
        longitude, latitude = self._centre
        scale, convergence = self.projection.scale_and_convergence(longitude, latitude)
        origin = Notice(
            "The origin is at longitude {longitude:.9f}° from Greenwich and latitude {latitude:.9f}°, on {datum}. "
            "There the scale factor is {scale:.9f} and the convergence {convergence:.6f}° (grid bearing = azimuth − "
            "convergence).",
            longitude=longitude,
            latitude=latitude,
            datum=self.datum.crs_name,
            scale=float(scale),
            convergence=round(float(convergence), 6) + 0.0,
        )
        guard = _guard_of(self.projection)
        if guard is None:
            return origin
        return Notice(
            "{origin} The CRS is valid in a rectangle about {length:.0f} km by {width:.0f} km.",
            origin=origin,
            length=guard.half_length / 500,
            width=guard.half_width / 500,
        )

    def doubts(self) -> list[Notice]:
        """Return warnings about what is possible but seldom meant."""
        found, base = [], self.projection.base
        scale = float(self.projection.scale(*self._centre))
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
        reach = _NEAR_VERTEX / max(math.cos(math.radians(base.origin_latitude)), 0.2)
        if isinstance(base, Hotine) and base.proj_fails_between(base.origin_longitude + np.array([-reach, reach])):
            found.append(
                Notice(
                    "The central line runs due east at longitude {longitude:.4f}°. PROJ miscalculates this projection "
                    "in a strip a metre wide along that meridian: do not use the CRS across it.",
                    longitude=base.vertex_longitude,
                )
            )
        return found

    @property
    def _centre(self) -> tuple[float, float]:
        """The point that has the false origin for its coordinates."""
        northing = self._number("centre_northing", 0)
        if not northing:
            return self.origin
        longitude, latitude = Projection(self.projection.base).from_plane(1j * northing)
        return float(longitude), float(latitude)

    def _series(self, base: Base, scale: float, false_origin: complex) -> ComplexPolynomial:
        terms = [scale * term for term in self._read("coefficients", parse_coefficients)]
        if abs(terms[0]) > _LARGEST:
            raise IsoscaleError("“{label}” is far too large.", label="B1")
        usual = AxisOrder.NORTHING_FIRST if self.method is PublishedMethod.REILLY else AxisOrder.EASTING_FIRST
        northing_first = (self.axis_order or usual) is AxisOrder.NORTHING_FIRST
        return series_polynomial(base, terms, false_origin, northing_first, 1j * self._number("centre_northing", 0))

    def _cubic(self, base: Base) -> complex:
        """Return the C of w + C·w³."""
        if self.method is PublishedMethod.LABORDE:
            return laborde_coefficient(base, self._read("azimuth", self._angle))
        if not (self.cubic_a.strip() or self.cubic_b.strip()):
            raise IsoscaleError("This method needs A or B, or both.")
        cubic = complex(self._number("cubic_a", 0), self._number("cubic_b", 0))
        if self.axis_order is AxisOrder.NORTHING_FIRST:
            cubic = swap_axes((0, 0, 0, cubic))[3]
        return cubic if self.method is PublishedMethod.LABORDE_CUBIC else cubic.conjugate() / 3

    def _aimed(self, base: Hotine) -> Hotine:
        """PROJ takes an azimuth within a quarter turn of north, and a line is the same from either end."""
        azimuth = self._read("azimuth", self._angle)
        turn = 180 * math.ceil((azimuth - 90) / 180)
        skew = float(wrap_degrees(self._turn("skew_angle", azimuth) - turn))
        base = replace(base, azimuth=round(azimuth - turn, 12), skew_angle=round(skew, 12))
        if abs(base.azimuth) > STEEPEST_AZIMUTH and not base.is_swiss:
            raise IsoscaleError(
                "PROJ loses accuracy on an oblique Mercator that runs within 0.05° of due east, unless both the "
                "azimuth and the skew angle are exactly 90°. Check them."
            )
        return base

    def _turn(self, field: str, default: float) -> float:
        return self._read(field, self._angle) if getattr(self, field).strip() else default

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
        """A standard projection has none: its origin is often far from where it is used."""
        if not self.projection.steps:
            return None
        longitude, latitude = self._centre
        projection, reaches = self.projection, _USEFUL_REACH * np.geomspace(1e-4, 1, 120)
        rays = np.outer(reaches, np.exp(1j * np.linspace(0, 2 * np.pi, 72, endpoint=False)))
        east, north = projection.from_plane(projection.to_plane(longitude, latitude) + rays)
        scale = float(projection.scale(longitude, latitude))
        error = abs(projection.scale(east, north) / scale - 1)
        useful = np.logical_and.accumulate(error < max(_USEFUL_SCALE, _BALANCE * (1 - scale)))
        if not useful.any():
            return None
        offsets, north = wrap_degrees(east[useful] - longitude), north[useful]
        west, east = (wrap_degrees(longitude + offset) for offset in (offsets.min() - 0.005, offsets.max() + 0.005))
        sides = (-180.0, 180.0) if np.ptp(offsets) > _ROUND_THE_POLE else (float(west), float(east))
        north = np.r_[north, latitude]
        box = (sides[0], max(north.min() - 0.005, -90), sides[1], min(north.max() + 0.005, 90))
        return AreaOfUse(*(round(float(value), 2) for value in box))


def valid_range_text(projection: Projection) -> str:
    """Return the guard's centre and half-sides, in metres on the base, and its angle in degrees; or nothing."""
    guard = _guard_of(projection)
    if guard is None:
        return ""
    # A metre short of the edge, so that rounding the centre cannot carry it over.
    metres = (guard.centre.real, guard.centre.imag, guard.half_length - 1.5, guard.half_width - 1.5)
    return "; ".join(map(number_text, [*map(round, metres), round(math.degrees(guard.angle), 9)]))


def _parse_valid_range(text: str) -> Guard:
    numbers = [parse_value(part) for part in text.split(";")] if text.count(";") == 4 else []
    if not numbers or min(numbers[2:4]) <= 0 or max(map(abs, numbers)) > _LARGEST:
        raise IsoscaleError("It needs five numbers parted by semicolons. Copy it from a design's report, or clear it.")
    x, y, half_length, half_width, angle = numbers
    return Guard(complex(x, y), half_length, half_width, math.radians(angle))


def _guard_of(projection: Projection) -> Guard | None:
    return next((step for step in projection.steps if isinstance(step, Guard)), None)
