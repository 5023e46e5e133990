"""The CRS of an old grid: the projection of the new grid, followed by steps in the plane."""

from __future__ import annotations

from collections.abc import Sequence

from ..crs.area_of_use import AreaOfUse
from ..crs.datum import Datum, horizontal
from ..crs.pipeline import Operation
from ..crs.reading import deriving_operations
from ..crs.wkt import node, parse_wkt
from ..crs.writing import clean_name, derived_crs
from ..errors import IsoscaleError
from ..units import METRE, LengthUnit


def appended_crs(
    target_wkt: str,
    operations: Sequence[Operation],
    name: str,
    usage: AreaOfUse | None = None,
    unit: LengthUnit = METRE,
) -> str:
    """Return WKT for a projected CRS with more steps. They take metres along the axes of its method, and give ``unit``.

    A derived CRS cannot be the base of another, so a designed grid's own steps are repeated first.
    """
    target = horizontal(parse_wkt(target_wkt))
    earlier: list[Operation] | None = []
    if target.keyword == "DERIVEDPROJCRS":
        earlier, target = deriving_operations(target), target.child("BASEPROJCRS")
    if earlier is None:
        raise IsoscaleError("The target CRS is derived by a method that cannot be extended. Choose its base CRS.")
    # Without the target's name and code, PROJ cannot give the base that CRS's unit and axis order.
    base = node("BASEPROJCRS", f"{clean_name(name)} base", *target.children("BASEGEOGCRS", "BASEGEODCRS", "CONVERSION"))
    # PROJ takes the steps to give metres, and converts those to the unit of the axes.
    steps = [*earlier, *operations, *to_metres(unit.metres)]
    return str(Datum.from_wkt(target_wkt).bound(derived_crs(name, base, steps, usage, unit)))


def to_metres(metres_per_unit: float) -> list[Operation]:
    """Return the step, if any is needed, from a grid's unit to metres."""
    return [] if metres_per_unit == 1 else [Operation.of("affine", s11=metres_per_unit, s22=metres_per_unit)]
