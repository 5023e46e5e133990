"""The unit of an old grid, as its scale against a known grid tells it."""

from __future__ import annotations

from ..errors import Notice
from ..units import FOOT, METRE, SOURCE_UNITS, LengthUnit, unit_words

# No projection or height puts a survey grid's scale further from 1.
_LIKELY_SCALE = 0.01


def is_likely(unit: LengthUnit, metres_per_unit: float) -> bool:
    return abs(metres_per_unit / unit.metres - 1) < _LIKELY_SCALE


def likely_unit(metres_per_unit: float, target: LengthUnit) -> LengthUnit | None:
    """Return the unit of about this size. The kinds of foot are too alike to tell, so the target's unit goes first."""
    return next((unit for unit in (target, *SOURCE_UNITS) if is_likely(unit, metres_per_unit)), None)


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
