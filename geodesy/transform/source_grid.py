"""The CRS of an old grid: the projection of the new grid, followed by steps in the plane."""

from __future__ import annotations

from collections.abc import Sequence

from ..crs.datum import Datum, horizontal
from ..crs.pipeline import Operation
from ..crs.reading import deriving_operations
from ..crs.wkt import node, parse_wkt
from ..crs.writing import Usage, clean_name, derived_crs
from ..errors import IsoscaleError


def appended_crs(target_wkt: str, operations: Sequence[Operation], name: str, usage: Usage | None = None) -> str:
    """Return WKT for a projected CRS with more steps. They receive metres, along the axes of its method.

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
    return str(Datum.from_wkt(target_wkt).bound(derived_crs(name, base, [*earlier, *operations], usage)))
