"""Units of length, in the order of the UNITS and HEIGHT_UNIT parameters."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class LengthUnit:
    name: str
    metres: float
    proj_name: str


METRE = LengthUnit("metre", 1.0, "m")
FOOT = LengthUnit("foot", 0.3048, "ft")
US_FOOT = LengthUnit("US survey foot", 1200 / 3937, "us-ft")
LENGTH_UNITS = (METRE, FOOT, US_FOOT)
