"""What a CRS says of its heights, and how heights are then read."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..arrays import Floats
from ..errors import Notice
from ..units import METRE, LengthUnit, unit_of_size, unit_words
from .pipeline import Operation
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


@dataclass(frozen=True)
class HeightReading:
    """How numbers are read as heights, and what is doubtful about that."""

    unit: LengthUnit = METRE
    is_depth: bool = False
    doubt: Notice | None = None

    @classmethod
    def of(
        cls, chosen: LengthUnit | None, stated: LengthUnit | None, is_depth: bool, among_other_units: bool
    ) -> HeightReading:
        """The user's unit wins over the data's. ``among_other_units``: the coordinates are not in metres."""
        doubt = None
        # The two kinds of foot differ by 2 ppm of the height, which is nothing.
        if chosen and stated and not math.isclose(chosen.metres, stated.metres, rel_tol=1e-4):
            doubt = Notice(
                "The data says that its heights are in {stated}, but they are read as {chosen}, as you chose.",
                stated=unit_words(stated),
                chosen=unit_words(chosen),
            )
        elif not chosen and not stated and among_other_units:
            doubt = Notice(
                "The heights state no unit and are read as metres, but the coordinates or their CRS are not in metres. "
                "Choose the unit of heights: 1,000 feet taken for metres is 109 ppm."
            )
        return cls(chosen or stated or METRE, is_depth, doubt)

    def metres_up(self, given: Floats) -> Floats:
        return given * (-self.unit.metres if self.is_depth else self.unit.metres)

    def operations(self) -> list[Operation]:
        """Return the PROJ steps that do the same to z."""
        steps = [] if self.unit == METRE else [Operation.of("unitconvert", z_in=self.unit.proj_name, z_out="m")]
        return [*steps, Operation.of("affine", s33=-1)] if self.is_depth else steps
