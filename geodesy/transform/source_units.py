"""The unit of an old grid, as its scale against a known grid tells it."""

from __future__ import annotations

from ..errors import Notice
from ..units import FOOT, METRE, US_FOOT, LengthUnit

#: In the order of the SOURCE_UNIT parameter, after its first choice.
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
# No projection or height puts a survey grid's scale further from 1.
_LIKELY_SCALE = 0.01


def is_likely(unit: LengthUnit, metres_per_unit: float) -> bool:
    return abs(metres_per_unit / unit.metres - 1) < _LIKELY_SCALE


def likely_unit(metres_per_unit: float, target: LengthUnit) -> LengthUnit | None:
    """Return the unit of about this size. The kinds of foot are too alike to tell, so the target's unit goes first."""
    return next((unit for unit in (target, *SOURCE_UNITS) if is_likely(unit, metres_per_unit)), None)


def unit_words(unit: LengthUnit) -> Notice | str:
    return SOURCE_UNITS.get(unit, unit.name)


def scale_remark(scale: float, metres_per_unit: float, target: LengthUnit | None) -> Notice | None:
    """Return the likely cause of a scale, in target units per source unit, that no projection would explain.

    ``metres_per_unit`` is the source unit's length on the ground, with a target of unknown unit taken as metres.
    """
    if target is None and is_likely(METRE, scale * FOOT.metres):
        target, metres_per_unit = FOOT, scale * FOOT.metres
    target = target or METRE
    unit = likely_unit(metres_per_unit, target)
    if unit == target:
        return None
    if unit:
        cause = Notice(
            "the source is in {source} and the target in {target}", source=unit_words(unit), target=unit_words(target)
        )
    elif 2e4 < metres_per_unit < 4e5:
        cause = Notice("the source is in degrees, which are no plane grid and call for a datum fit or a shift grid")
    else:
        cause = Notice("the source has a unit of its own, or some point is grossly wrong")
    return Notice("The scale is {scale:.7g}: probably {cause}.", scale=scale, cause=cause)
