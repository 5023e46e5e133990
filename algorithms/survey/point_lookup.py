"""A grid read one point at a time, from any thread, and kept for the next feature."""

from __future__ import annotations

import threading
from collections import deque
from typing import Any, Union

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...geodesy.arrays import NOWHERE
from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.distortion.lookup import LocalFactors, Lookup
from ...geodesy.errors import IsoscaleError
from ..common.gis.gdal_calls import require_gdal
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import crs_from_text, name_of
from ..common.gis.spatial.datum_choice import DatumChanges
from ..common.gis.spatial.geodesics import azimuth_finder
from ..common.gis.spatial.grid import Grid

#: A CRS, its text, or "" if it is not given.
GivenCrs = Union[QgsCoordinateReferenceSystem, str]

_lock = threading.Lock()
_recent: deque[tuple[tuple[Any, ...], PointLookup | IsoscaleError]] = deque(maxlen=16)


class PointLookup:
    """Reads the grid ``crs`` at coordinates that are in ``source``."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        source: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext | None = None,
    ) -> None:
        grid = Grid(crs)
        self.ellipsoid = grid.ellipsoid
        self._lock = threading.Lock()
        self._lookup, self._azimuth = Lookup(grid), azimuth_finder(grid.ellipsoid)
        self._x_axis, self._y_axis = complex(grid.plane_of(1, 0)), complex(grid.plane_of(0, 1))
        self._source = source
        self._transform = None
        if source != crs:
            conversion = Conversion(source, crs, DatumChanges(context))
            self._round_trip = conversion.round_trip
            # QGIS's own transform is far quicker for one point. Left to itself it falls back on another operation.
            self._transform = QgsCoordinateTransform(source, crs, QgsCoordinateTransformContext())
            if conversion.steps:
                self._transform.setCoordinateOperation(pipeline_text(conversion.steps))
            self._transform.setAllowFallbackTransforms(False)

    def place(self, point: tuple[float, float]) -> LocalFactors | None:
        with self._lock:
            return self._lookup.at(self._plane(*point))

    def chord(self, start: tuple[float, float], end: tuple[float, float]) -> float | None:
        """Return t − T at the start, in arc-seconds."""
        with self._lock:
            return self._lookup.chord(self._plane(*start), self._plane(*end), self._azimuth)

    def _plane(self, x: float, y: float) -> complex:
        if self._transform is not None:
            if self._round_trip.degrees_per_unit and (abs(x) > 400 or abs(y) > 100):
                raise IsoscaleError(
                    "({x}, {y}) is no position in {name}. If the geometry is in another CRS, give geometry_crs.",
                    x=x,
                    y=y,
                    name=name_of(self._source),
                )
            try:
                point = self._transform.transform(QgsPointXY(x, y))
                back = self._transform.transform(point, Qgis.TransformDirection.Reverse)
            except QgsCsException:
                return NOWHERE
            if not self._round_trip.closes(x, y, back.x(), back.y()):
                return NOWHERE
            x, y = point.x(), point.y()
        return x * self._x_axis + y * self._y_axis


def lookup_for(crs: GivenCrs, source: GivenCrs, context: QgsCoordinateTransformContext | None) -> PointLookup:
    """Return the lookup of a grid for coordinates in ``source``. Either CRS stands in for the other if not given."""
    key = (crs, source, context)
    with _lock:
        found = next((lookup for known, lookup in _recent if known == key), None)
        if found is None:
            require_gdal()
            try:
                found = PointLookup(_crs(source if crs == "" else crs), _crs(crs if source == "" else source), context)
            except IsoscaleError as error:
                found = error  # or every feature would pay for failing again
            _recent.appendleft((key, found))
    if isinstance(found, IsoscaleError):
        raise found.with_traceback(None)
    return found


def forget_lookups() -> None:
    with _lock:
        _recent.clear()


def _crs(given: GivenCrs) -> QgsCoordinateReferenceSystem:
    if isinstance(given, QgsCoordinateReferenceSystem):
        return given
    if not isinstance(given, str) or not given:
        raise IsoscaleError("A CRS is needed, since the layer has none. Give one such as 'EPSG:2193'.")
    return crs_from_text(given)
