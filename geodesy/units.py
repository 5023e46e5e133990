"""Units of length."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from .errors import Notice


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


#: With what each is called, and in the order of the SOURCE_UNIT parameter after its first choice. Only append.
SOURCE_UNITS = {
    METRE: Notice("metres"),
    FOOT: Notice("feet"),
    US_FOOT: Notice("feet (US survey)"),
    LengthUnit("yard", 0.9144, "yd"): Notice("yards"),
    LengthUnit("link", 0.201168, "link"): Notice("links"),
    LengthUnit("chain", 20.1168, "ch"): Notice("chains"),
    LengthUnit("Vienna fathom", 1.896484, "1.896484"): Notice("Vienna fathoms"),
    LengthUnit("kilometre", 1000.0, "km"): Notice("kilometres"),
    LengthUnit("centimetre", 0.01, "cm"): Notice("centimetres"),
    LengthUnit("millimetre", 0.001, "mm"): Notice("millimetres"),
}
_OF_HEIGHTS_ALONE = {
    LengthUnit("decimetre", 0.1, "dm"): Notice("decimetres"),
    LengthUnit("fathom", 1.8288, "fath"): Notice("fathoms"),
}
_WORDS = {**SOURCE_UNITS, **_OF_HEIGHTS_ALONE}


def unit_words(unit: LengthUnit) -> Notice | str:
    return _WORDS.get(unit, unit.name)


def unit_named(text: str) -> LengthUnit | None:
    """Return the unit that a file's free text names, such as ``ftUS``, ``Meters`` or ``elevation (cm)``."""
    words = set(re.findall("[a-z]+", text.lower().replace("meter", "metre").replace("feet", "foot")))
    if words & {"ftus", "usft", "usfoot"} or (words & {"ft", "foot"} and words & {"us", "survey"}):
        return US_FOOT
    units = reversed(_WORDS)  # the metre last, as "m" also stands in "m.s.l."
    return next((unit for unit in units if words & {unit.name, unit.name + "s", unit.proj_name}), None)


def unit_of_size(metres: float, name: str) -> LengthUnit:
    """Return the known unit of that size, or else a new one."""
    known = (unit for unit in _WORDS if math.isclose(unit.metres, metres, rel_tol=1e-9))
    return next(known, LengthUnit(name, metres, repr(metres)))
