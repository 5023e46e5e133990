"""From one CRS to another by the project's chosen operation, refusing what would fold onto the map."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from ...geodesy.arrays import Floats, wrap_degrees
from ...geodesy.crs.datum import degrees_per
from ...geodesy.crs.pipeline import Operation, parse_pipeline, pipeline_text, reversed_operations
from ..common.framework.feature_transform import metres_per_unit
from ..common.gis.coordinates import ArrayTransform, route_of_project
from ..common.gis.crs import axis_swap, is_derived, require_polynomial_support, spatial_reference

# Metres. The way back may take another change of datum than the way out; a fold misses by far more.
_RETURN_TOLERANCE = 1000.0


class Conversion:
    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        if is_derived(source) or is_derived(target):
            require_polynomial_support()
        self._context = context
        self._route = route = route_of_project(source, target, context)
        self._outward = [ArrayTransform.between(*pair, context) for pair in zip(route, route[1:])]
        self._back = [ArrayTransform.between(*pair, context) for pair in zip(route[::-1], route[-2::-1])]
        self._metres = metres_per_unit(source)
        self._degrees = 360 / full_turn(source) if source.isGeographic() else 0

    def __call__(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return the new coordinates, or NaN where they do not lead back to the old ones."""
        new_x, new_y = _along(self._outward, x, y)
        back_x, back_y = self.back(new_x, new_y)
        with np.errstate(invalid="ignore"):
            miss = back_x - x
            if self._degrees:
                miss = wrap_degrees(miss * self._degrees) * np.cos(np.radians(y * self._degrees))
            returns = np.hypot(miss, back_y - y) * self._metres < _RETURN_TOLERANCE
        return np.where(returns, new_x, np.nan), np.where(returns, new_y, np.nan)

    def back(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return _along(self._back, x, y)

    def chosen_pipeline(self) -> str | None:
        """Return the whole way for GDAL, with axes in each CRS's official order, if the project chose a part of it."""
        hops = list(zip(self._route, self._route[1:]))
        if not any(self._context.calculateCoordinateOperation(*hop) for hop in hops):
            return None
        operations = [operation for hop in hops if hop[0] != hop[1] for operation in self._operations(*hop)]
        return pipeline_text([*axis_swap(self._route[0]), *operations, *axis_swap(self._route[-1])])

    def _operations(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> list[Operation]:
        chosen = self._context.calculateCoordinateOperation(source, target)
        if chosen and self._context.mustReverseCoordinateOperation(source, target):
            return reversed_operations(parse_pipeline(chosen))
        default = QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())
        return parse_pipeline(chosen or default.instantiatedCoordinateOperationDetails().proj)


def full_turn(crs: QgsCoordinateReferenceSystem) -> float:
    """Return 360° in the unit of a geographic CRS, and 0 for any other."""
    return 360 / degrees_per(spatial_reference(crs).GetAngularUnits()) if crs.isGeographic() else 0


def _along(transforms: list[ArrayTransform], x: Floats, y: Floats) -> tuple[Floats, Floats]:
    for transform in transforms:
        x, y = transform(x, y)
    return x, y
