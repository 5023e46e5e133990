"""Where a CRS is meant to be used."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Numbers
from .datum import horizontal
from .wkt import Node, node


@dataclass(frozen=True)
class AreaOfUse:
    """A box in degrees, with longitudes from Greenwich. Across the antimeridian, west exceeds east."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def of_crs(cls, crs: Node) -> AreaOfUse | None:
        """Return the first box that a CRS's WKT2 states, or that of the horizontal CRS inside it."""
        for holder in (crs, horizontal(crs)):
            for usage in (*holder.children("USAGE"), holder):
                box = usage.find("BBOX")
                if box:
                    return cls(box.number(1), box.number(0), box.number(3), box.number(2))
        return None

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north in one piece: across the antimeridian, east is over 180°."""
        return self.west, self.south, self.east + 360 * (self.east < self.west), self.north

    @property
    def width(self) -> float:
        """Degrees of longitude."""
        return self.bounds[2] - self.west

    def contains(self, longitude: Numbers, latitude: Numbers, margin: float = 0.0) -> Booleans:
        """Tell which positions lie in the box, grown by ``margin`` degrees on every side. NaN lies outside."""
        with np.errstate(invalid="ignore"):
            between = np.mod(longitude - (self.west - margin), 360) <= self.width + 2 * margin
        return between & (self.south - margin <= latitude) & (latitude <= self.north + margin)

    def overlaps(self, other: AreaOfUse) -> bool:
        beside = (self.west - other.west) % 360 <= other.width or (other.west - self.west) % 360 <= self.width
        return beside and self.south <= other.north and other.south <= self.north

    def node(self, name: str) -> Node:
        box = node("BBOX", self.south, self.west, self.north, self.east)
        return node("USAGE", node("SCOPE", "Engineering survey, topographic mapping."), node("AREA", name), box)


WHOLE_WORLD = AreaOfUse(-180, -90, 180, 90)
