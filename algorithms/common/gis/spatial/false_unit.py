"""Fitted CRSs whose axes state another unit than their coordinates have, such as metres for a site in feet."""

from __future__ import annotations

import math

from .....geodesy.crs.datum import horizontal
from .....geodesy.crs.reading import deriving_operations
from .....geodesy.crs.steps import affine_scale
from .....geodesy.crs.wkt import parse_wkt
from .....geodesy.transform.source_units import is_likely
from .....geodesy.units import METRE
from ...translation import tr
from .crs import wkt_of
from .grid import Grid


def false_unit_warnings(grid: Grid) -> list[str]:
    crs = horizontal(parse_wkt(wkt_of(grid.crs)))
    operations = deriving_operations(crs) if crs.keyword == "DERIVEDPROJCRS" else None
    # The affine steps hold any change of unit, and those of a design cancel out.
    if not operations or is_likely(METRE, affine_scale(operations)) or grid.usage is None:
        return []
    west, south, east, north = grid.usage.bounds
    scale = math.sqrt(grid.factors((west + east) / 2, (south + north) / 2).area_scale)
    if is_likely(METRE, scale):  # the steps only undo the scale of the grid that it was fitted to
        return []
    return [
        tr(
            "{name} does not state the true unit of its coordinates. They fall in the right place, but lengths on the "
            "grid and its scale factors are wrong by a factor of about {scale:.3g}. Fit it again, and give the unit "
            "of the source.",
            name=grid.name,
            scale=scale,
        )
    ]
