"""The geographic CRS that a grid stands on, read from any CRS's WKT2."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..projections.named import PARIS_MERIDIAN
from ..units import LengthUnit, unit_of_size
from .wkt import Node, Word, node, parse_wkt

DEGREE = node("ANGLEUNIT", "degree", 0.0174532925199433)
_GEODETIC = ("GEOGCRS", "GEODCRS", "BASEGEOGCRS", "BASEGEODCRS")
_FRAME = ("DYNAMIC", "DATUM", "ENSEMBLE", "PRIMEM")


def horizontal(crs: Node) -> Node:
    """Return the horizontal CRS inside a bound or compound one."""
    while crs.keyword in ("BOUNDCRS", "COMPOUNDCRS", "SOURCECRS"):
        crs = crs.child()
    return crs


def binding(crs: Node) -> tuple[Node, ...]:
    """Return the target and the transformation of a bound CRS (TOWGS84), or nothing."""
    while crs.keyword == "COMPOUNDCRS":
        crs = crs.child()
    return tuple(crs.children("TARGETCRS", "ABRIDGEDTRANSFORMATION"))


def measure(quantity: Node, position: int = 1) -> float:
    """Return a node's value in degrees, metres or unity, by the unit that it names."""
    value, unit = quantity.number(position), quantity.find("ANGLEUNIT", "LENGTHUNIT", "SCALEUNIT")
    if unit is None:
        return value
    if unit.keyword == "ANGLEUNIT":
        return value * degrees_per(unit.number(1))
    return value * unit.number(1)


def axis_unit(crs: Node) -> LengthUnit:
    """Return the unit of a projected CRS's coordinates."""
    unit = crs.child("AXIS").find("LENGTHUNIT") or crs.child("LENGTHUNIT")
    return unit_of_size(unit.number(1), unit.name)


def degrees_per(radians: float) -> float:
    """Return the size of an angular unit in degrees, without the noise of WKT's 15-digit factors."""
    return float(f"{math.degrees(radians):.13g}")


@dataclass(frozen=True)
class Datum:
    """A geodetic datum with the name, identifier and prime meridian of its geographic CRS."""

    crs_name: str
    frame: tuple[Node, ...]
    identifier: str = ""
    binding: tuple[Node, ...] = ()

    @classmethod
    def from_wkt(cls, text: str) -> Datum:
        """Take the datum of any CRS, given as WKT2."""
        root = parse_wkt(text)
        crs = horizontal(root)
        while not crs.find("DATUM", "ENSEMBLE"):
            inner = crs.find("BASEPROJCRS", *_GEODETIC)
            if inner is None:
                break
            crs = inner
        if crs.keyword not in _GEODETIC or not crs.find("DATUM", "ENSEMBLE"):
            raise IsoscaleError("“{name}” is not a CRS with a geodetic datum, written as WKT2.", name=crs.name[:80])
        axes = crs.find("CS")
        is_flat = axes is None or axes.number(1) == 2  # a 3D or geocentric CRS's code does not name a 2D base
        return cls(crs.name, tuple(crs.children(*_FRAME)), crs.identifier if is_flat else "", binding(root))

    @classmethod
    def of_ellipsoid(cls, ellipsoid: Ellipsoid, name: str = "Unknown datum") -> Datum:
        """Return a datum known only by its ellipsoid."""
        shape = node("ELLIPSOID", "Unnamed", ellipsoid.semimajor_axis, ellipsoid.inverse_flattening)
        return cls(name, (node("DATUM", name, shape), node("PRIMEM", "Greenwich", 0, DEGREE)))

    @property
    def _datum(self) -> Node:
        return Node("GEOGCRS", self.frame).child("DATUM", "ENSEMBLE")

    @property
    def name(self) -> str:
        return self._datum.name

    @property
    def ellipsoid(self) -> Ellipsoid:
        shape = self._datum.child("ELLIPSOID")
        return Ellipsoid(measure(shape), shape.number(2))

    @property
    def prime_meridian(self) -> float:
        """Degrees east of Greenwich. Paris is where PROJ puts it, 0.3 mm from EPSG's value in grads."""
        meridian = Node("GEOGCRS", self.frame).find("PRIMEM")
        degrees = measure(meridian) if meridian else 0.0
        return PARIS_MERIDIAN if abs(degrees - PARIS_MERIDIAN) < 1e-8 else degrees

    def base_node(self) -> Node:
        authority, _, code = self.identifier.partition(":")
        identifier = [node("ID", authority, Word(code) if code.isdigit() else code)] if code else []
        return node("BASEGEOGCRS", self.crs_name, *self.frame, *identifier)

    def bound(self, crs: Node) -> Node:
        """Return the CRS with this datum's own transformation to WGS 84, if it came with one."""
        return node("BOUNDCRS", node("SOURCECRS", crs), *self.binding) if self.binding else crs

    def geographic_wkt(self) -> str:
        """Return a geographic CRS on this datum: longitude from its prime meridian, then latitude, in degrees."""
        axes = (
            node("CS", Word("ellipsoidal"), 2),
            node("AXIS", "longitude", Word("east"), node("ORDER", 1), DEGREE),
            node("AXIS", "latitude", Word("north"), node("ORDER", 2), DEGREE),
        )
        return str(self.bound(node("GEOGCRS", self.crs_name, *self.frame, *axes)))


WGS84_DATUM = Datum.from_wkt(
    'GEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563,'
    'LENGTHUNIT["metre",1]]],PRIMEM["Greenwich",0,ANGLEUNIT["degree",0.0174532925199433]],ID["EPSG",4326]]'
)
