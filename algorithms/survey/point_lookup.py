"""A grid read one point at a time, from any thread, and kept for the next feature."""

from __future__ import annotations

import threading
from collections import deque
from typing import Any, Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...geodesy.arrays import NOWHERE
from ...geodesy.distortion.lookup import Lookup, Place
from ...geodesy.errors import IsoscaleError
from ..common.gis.crs import crs_from_text, name_of, spatial_reference
from ..common.gis.geodesics import azimuth_finder
from ..common.gis.grid import Grid

#: A CRS, its text, or "" if it is not given.
GivenCrs = Union[QgsCoordinateReferenceSystem, str]

# A point folded onto the map from far away comes back further off than this.
_FOLD_DEGREES, _FOLD_METRES = 0.02, 2000.0

_lock = threading.Lock()
_recent: deque[tuple[tuple[Any, ...], PointGauge | IsoscaleError]] = deque(maxlen=16)


class PointGauge:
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
        self._source, self._in_degrees = source, source.isGeographic()
        self._transform = None
        if source != crs:
            self._transform = QgsCoordinateTransform(source, crs, context or QgsCoordinateTransformContext())
            if not self._transform.isValid():
                raise IsoscaleError(
                    "PROJ knows no way from {source} to {target}.", source=name_of(source), target=name_of(crs)
                )
            self._fold = (
                _FOLD_DEGREES if self._in_degrees else _FOLD_METRES / spatial_reference(source).GetLinearUnits()
            )

    def place(self, point: tuple[float, float]) -> Place | None:
        with self._lock:
            return self._lookup.at(self._plane(*point))

    def chord(self, start: tuple[float, float], end: tuple[float, float]) -> float | None:
        """Return t − T at the start, in arc-seconds."""
        with self._lock:
            return self._lookup.chord(self._plane(*start), self._plane(*end), self._azimuth)

    def _plane(self, x: float, y: float) -> complex:
        if self._transform is not None:
            if self._in_degrees and (abs(x) > 400 or abs(y) > 100):
                raise IsoscaleError(
                    "({x}, {y}) is no position in {name}. If the geometry is in another CRS, give geometry_crs.",
                    x=x,
                    y=y,
                    name=name_of(self._source),
                )
            try:
                point = self._transform.transform(QgsPointXY(x, y))
                back = self._transform.transform(point, QgsCoordinateTransform.ReverseTransform)
            except QgsCsException:
                return NOWHERE
            # Longitude may come back a turn away, or anywhere at a pole; a fold moves the latitude as well.
            if not abs(back.y() - y) + (0 if self._in_degrees else abs(back.x() - x)) < self._fold:
                return NOWHERE
            x, y = point.x(), point.y()
        return x * self._x_axis + y * self._y_axis


def gauge_for(crs: GivenCrs, source: GivenCrs, context: QgsCoordinateTransformContext | None) -> PointGauge:
    """Return the gauge of a grid for coordinates in ``source``. Either CRS stands in for the other if not given."""
    key = (crs, source, context)
    with _lock:
        found = next((gauge for known, gauge in _recent if known == key), None)
        if found is None:
            try:
                found = PointGauge(_crs(source if crs == "" else crs), _crs(crs if source == "" else source), context)
            except IsoscaleError as error:
                found = error  # or every feature would pay for failing again
            _recent.appendleft((key, found))
    if isinstance(found, IsoscaleError):
        raise found.with_traceback(None)
    return found


def forget_gauges() -> None:
    with _lock:
        _recent.clear()


def _crs(given: GivenCrs) -> QgsCoordinateReferenceSystem:
    if isinstance(given, QgsCoordinateReferenceSystem):
        return given
    if not isinstance(given, str) or not given:
        raise IsoscaleError("A CRS is needed, since the layer has none. Give one such as 'EPSG:2193'.")
    return crs_from_text(given)
