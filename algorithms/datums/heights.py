"""The unit of heights: the one that is given, or else the one that the CRS states."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.crs.height_axis import HeightAxis
from ...geodesy.crs.pipeline import Operation
from ...geodesy.transform.source_units import unit_words
from ...geodesy.units import METRE, LengthUnit
from ..common.gis.crs import is_projected, name_of, spatial_reference, wkt_of
from ..common.translation import tr


def stated_heights(crs: QgsCoordinateReferenceSystem) -> HeightAxis | None:
    return HeightAxis.from_wkt(wkt_of(crs))


@dataclass(frozen=True)
class HeightReading:
    """How a column of heights is read, and what to warn of if there is one."""

    unit: LengthUnit = METRE
    is_depth: bool = False
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem, given: LengthUnit | None) -> HeightReading:
        stated = stated_heights(crs)
        if stated is None:
            return cls(given) if given else cls(warnings=_unstated(crs))
        # The two kinds of foot differ by 2 ppm of the height, which is nothing.
        if not given or math.isclose(given.metres, stated.unit.metres, rel_tol=1e-4):
            return cls(given or stated.unit, stated.is_depth)
        warning = tr(
            "Heights are taken in {given}, as asked, but {name} has them in {stated}.",
            given=unit_words(given),
            name=name_of(crs),
            stated=unit_words(stated.unit),
        )
        return cls(given, stated.is_depth, (warning,))

    def operations(self) -> list[Operation]:
        """Return the steps that make z metres up."""
        steps = [] if self.unit == METRE else [Operation.of("unitconvert", z_in=self.unit.proj_name, z_out="m")]
        return [*steps, Operation.of("affine", s33=-1)] if self.is_depth else steps


def _unstated(crs: QgsCoordinateReferenceSystem) -> tuple[str, ...]:
    if not is_projected(crs) or spatial_reference(crs).GetLinearUnits() == 1:
        return ()
    warning = tr(
        "Heights are taken in metres, as {name} states no unit for them, though its own is not the metre. Set "
        "“{label}” if they are in feet.",
        name=name_of(crs),
        label=tr("Unit of heights"),
    )
    return (warning,)
