"""Heights pass through a conversion unchanged, which is worth a word where the target would misdescribe them."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.crs.height_axis import HeightAxis
from ...geodesy.errors import Notice
from ...geodesy.units import METRE
from ..common.gis.spatial.height_axes import height_axis_of


def kept_heights(stated: HeightAxis | None, target: QgsCoordinateReferenceSystem) -> list[Notice]:
    """``stated`` is what the input says of its heights."""
    new = height_axis_of(target)
    if new is not None:
        return (
            []
            if new == stated
            else [Notice("Heights are kept as they are, not converted to the target's vertical CRS.")]
        )
    if stated is not None and (stated.unit != METRE or stated.is_depth):
        return [
            Notice(
                "Heights are kept as they are, in “{name}” ({unit}), which the target CRS does not state.",
                name=stated.name,
                unit=stated.unit.name,
            )
        ]
    return []
