"""What a CRS says of its heights."""

from __future__ import annotations

from dataclasses import dataclass

from ..units import LengthUnit, unit_of_size
from .wkt import Node, parse_wkt


@dataclass(frozen=True)
class HeightAxis:
    #: That of the CRS that has the axis.
    name: str
    unit: LengthUnit
    #: Whether values grow downwards.
    is_depth: bool
    #: Whether they count from the ellipsoid, and not from sea level.
    is_ellipsoidal: bool

    @classmethod
    def from_wkt(cls, text: str) -> HeightAxis | None:
        """Return the vertical axis of a compound, 3D or vertical CRS in WKT2; None for any other."""
        return cls._within(parse_wkt(text)) if text else None

    @classmethod
    def _within(cls, crs: Node) -> HeightAxis | None:
        if crs.keyword in ("BOUNDCRS", "SOURCECRS"):
            return cls._within(crs.child())
        if crs.keyword == "COMPOUNDCRS":
            return next(filter(None, map(cls._within, crs.children())), None)
        for axis in crs.children("AXIS"):
            direction, unit = axis.items[1], axis.find("LENGTHUNIT") or crs.find("LENGTHUNIT")
            if direction in ("up", "down") and unit is not None:
                is_ellipsoidal = crs.keyword != "VERTCRS" and "ellipsoid" in axis.name.lower()
                return cls(crs.name, unit_of_size(unit.number(1), unit.name), direction == "down", is_ellipsoidal)
        return None
