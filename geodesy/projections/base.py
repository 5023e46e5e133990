"""What every base projection has: an analytic function of ζ = (λ − λ0) + iψ."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, PlanePoints, as_complex
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError


class Jet(NamedTuple):
    """An analytic function F at some points: F, F′ and F″/F′."""

    value: Complexes
    slope: Complexes
    bend: Complexes

    def then(self, outer: Jet) -> Jet:
        """Apply the chain rule, ``outer`` having been evaluated at ``self.value``."""
        return Jet(outer.value, outer.slope * self.slope, self.bend + outer.bend * self.slope)


class Parameter(NamedTuple):
    """How EPSG and PROJ name one attribute of a base. ``kind`` is angle, longitude, scale or length."""

    attribute: str
    name: str
    code: int
    proj_name: str
    kind: str


class EpsgMethod(NamedTuple):
    """How EPSG and PROJ name a base. ``code`` is None where EPSG has no such method."""

    name: str
    code: int | None
    proj_name: str
    parameters: tuple[Parameter, ...]


LATITUDE = Parameter("origin_latitude", "Latitude of natural origin", 8801, "lat_0", "angle")
LONGITUDE = Parameter("origin_longitude", "Longitude of natural origin", 8802, "lon_0", "longitude")
SCALE = Parameter("scale_factor", "Scale factor at natural origin", 8805, "k_0", "scale")
EASTING = Parameter("false_easting", "False easting", 8806, "x_0", "length")
NORTHING = Parameter("false_northing", "False northing", 8807, "y_0", "length")
NATURAL_ORIGIN = (LATITUDE, LONGITUDE, SCALE, EASTING, NORTHING)


@dataclass(frozen=True)
class Base(ABC):
    """A standard conformal projection. Angles are degrees, longitudes from Greenwich, lengths metres.

    A subclass gives its shape at unit scale with the origin at 0; scale and false origin are applied here.
    """

    ellipsoid: Ellipsoid
    origin_longitude: float
    origin_latitude: float
    scale_factor: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    method: ClassVar[EpsgMethod]

    def __post_init__(self) -> None:
        if not all(math.isfinite(value) for name, value in vars(self).items() if name != "ellipsoid"):
            raise IsoscaleError("Every parameter of a projection must be a finite number.")
        self._check_latitude()
        if self.scale_factor <= 0:
            raise IsoscaleError("The scale factor must be positive, not {value}.", value=self.scale_factor)

    def _check_latitude(self) -> None:
        if abs(self.origin_latitude) >= 90:
            raise IsoscaleError(
                "The latitude of origin must lie between the poles, not at {value}°.", value=self.origin_latitude
            )

    @property
    def false_origin(self) -> complex:
        return complex(self.false_easting, self.false_northing)

    @property
    def origin_isometric(self) -> float:
        return float(self.ellipsoid.isometric_latitude(math.radians(self.origin_latitude)))

    def __call__(self, zeta: Complexes) -> Complexes:
        return self._placed(self._value(zeta))

    def value_and_slope(self, zeta: Complexes) -> tuple[Complexes, PlanePoints]:
        return self.jet(zeta)[:2]

    def stretch(self, offset: Floats, isometric: Floats) -> Floats:
        """Return |F′| at Δλ in radians and ψ. Divided by ν cos φ, it is the scale factor."""
        return self.scale_factor * self._stretch(offset, isometric)

    def jet(self, zeta: Complexes) -> Jet:
        shape = self._shape(zeta)
        return Jet(self._placed(shape.value), self.scale_factor * shape.slope, shape.bend)

    def invert(self, plane: Complexes) -> Complexes:
        """Return ζ for plane points."""
        return self._unshape((plane - self.false_origin) * (1 / self.scale_factor))

    def _placed(self, value: Complexes) -> Complexes:
        # A polynomial's base often needs neither, and each is a pass over the points.
        value = value if self.scale_factor == 1 else self.scale_factor * value
        return value + self.false_origin if self.false_origin else value

    def _value(self, zeta: Complexes) -> Complexes:
        return self._shape(zeta).value

    def _stretch(self, offset: Floats, isometric: Floats) -> Floats:
        """A base that is fitted has a quicker form, since a fit spends its time here."""
        return np.abs(self._shape(as_complex(offset, isometric)).slope)

    @abstractmethod
    def _shape(self, zeta: Complexes) -> Jet: ...

    @abstractmethod
    def _unshape(self, plane: Complexes) -> Complexes: ...
