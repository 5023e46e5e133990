"""Units of length."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass


@dataclass(frozen=True)
class LengthUnit:
    name: str
    metres: float
    proj_name: str


METRE = LengthUnit("metre", 1.0, "m")
FOOT = LengthUnit("foot", 0.3048, "ft")
US_FOOT = LengthUnit("US survey foot", 1200 / 3937, "us-ft")
#: In the order of the UNITS and HEIGHT_UNIT parameters.
LENGTH_UNITS = (METRE, FOOT, US_FOOT)

_OTHER_UNITS = (
    LengthUnit("decimetre", 0.1, "dm"),
    LengthUnit("centimetre", 0.01, "cm"),
    LengthUnit("millimetre", 0.001, "mm"),
    LengthUnit("kilometre", 1000.0, "km"),
    LengthUnit("fathom", 1.8288, "fath"),
    LengthUnit("yard", 0.9144, "yd"),
)


def unit_named(text: str) -> LengthUnit | None:
    """Return the unit that a file's free text names, such as ``ftUS``, ``Meters`` or ``elevation (cm)``."""
    words = set(re.findall("[a-z]+", text.lower().replace("meter", "metre").replace("feet", "foot")))
    if words & {"ftus", "usft", "usfoot"} or (words & {"ft", "foot"} and words & {"us", "survey"}):
        return US_FOOT
    units = (FOOT, *_OTHER_UNITS, METRE)
    return next((unit for unit in units if words & {unit.name, unit.name + "s", unit.proj_name}), None)


def unit_of_size(metres: float, name: str) -> LengthUnit:
    """Return the known unit of that size, or else a new one."""
    known = (unit for unit in (*LENGTH_UNITS, *_OTHER_UNITS) if math.isclose(unit.metres, metres, rel_tol=1e-9))
    return next(known, LengthUnit(name, metres, repr(metres)))
