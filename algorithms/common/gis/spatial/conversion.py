"""Arrays of coordinates from one CRS to another, through PROJ."""

from __future__ import annotations

import struct
from functools import cached_property
from itertools import chain
from typing import Callable

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle

from .....geodesy.arrays import Floats, Numbers, blocks, wrap_degrees
from .....geodesy.crs.datum import Datum
from .....geodesy.crs.pipeline import Operation, pipeline_text
from .....geodesy.crs.text import check_length
from .....geodesy.errors import IsoscaleError
from .....geodesy.round_trip import RoundTrip
from ..gdal_calls import gdal_options, quiet_gdal
from .crs import (
    datum_of,
    degrees_per_unit,
    geographic_crs,
    is_derived,
    metres_per_unit,
    require_clear_axes,
    require_polynomial_support,
    spatial_reference,
)
from .datum_change import DataExtent, DatumChange, hides_projection, known_changes, no_way
from .datum_choice import DatumChanges
from .grid_store import install_for_pipeline, install_grid_file, needed_grid_file

_LINE_HEADER = struct.Struct("<BII")
_BLOCK_SIZE = 8192
# GDAL drops the points of a line that fail. Heights far too small to move anything tell which are left, and they
# start so high that a change of unit cannot turn one into another.
_TAG, _FIRST_TAG = 2.0**-400, 2**30
_TAGS = (_FIRST_TAG + np.arange(_BLOCK_SIZE)) * _TAG


class ArrayTransform:
    """Transforms x (easting or longitude) and y, each in its CRS's unit; NaN where it fails. For one thread."""

    def __init__(self, transformation: osr.CoordinateTransformation | None) -> None:
        self._transformation = transformation

    @classmethod
    def between(cls, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> ArrayTransform:
        """For CRSs on one datum. Between two, GDAL picks an operation for each point: use a ``Conversion``."""
        if source == target:
            return cls(None)
        for crs in (source, target):
            install_grid_file(crs)
        made = _create(spatial_reference(source), spatial_reference(target), osr.CoordinateTransformationOptions())
        if made is None:
            raise no_way(source, target)
        return cls(made)

    @classmethod
    def of_pipeline(cls, pipeline: str, inverse: bool = False) -> ArrayTransform:
        check_length(pipeline)
        install_for_pipeline(pipeline)
        options = osr.CoordinateTransformationOptions()
        if inverse:
            options.SetOperation(pipeline, True)
        else:
            options.SetOperation(pipeline)
        made = _create(None, None, options)
        if made is None:
            raise IsoscaleError("PROJ cannot use the pipeline: {reason}", reason=gdal.GetLastErrorMsg()[:300])
        return cls(made)

    def __call__(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        return self._moved(x, y, None)[:2]

    def with_heights(self, x: Numbers, y: Numbers, z: Numbers) -> tuple[Floats, Floats, Floats]:
        return self._moved(x, y, z)

    def _moved(self, x: Numbers, y: Numbers, z: Numbers | None) -> tuple[Floats, Floats, Floats]:
        points = np.empty((*np.broadcast(x, y, 0.0 if z is None else z).shape, 3), "<f8")
        points[..., 0], points[..., 1], points[..., 2] = x, y, 0.0 if z is None else z
        flat = points.reshape(-1, 3)
        if self._transformation is not None:
            known = np.flatnonzero(np.isfinite(flat[:, 0] + flat[:, 1] + flat[:, 2]))
            with quiet_gdal():
                for block in blocks(known.size, _BLOCK_SIZE):
                    chosen = block if known.size == len(flat) else known[block]  # a slice is far quicker
                    flat[chosen] = self._transform(flat[chosen], is_flat=z is None)
        flat[~np.isfinite(flat[:, 0] + flat[:, 1])] = np.nan
        return points[..., 0], points[..., 1], points[..., 2]

    def _transform(self, points: Floats, is_flat: bool) -> Floats:
        moved = self._as_line(points, is_flat)
        if moved is not None:
            return moved
        try:
            # Tuples, since a list for each point keeps the garbage collector busy for longer than PROJ.
            listed = self._transformation.TransformPoints(list(zip(*points.T.tolist())))  # type: ignore[union-attr]
        except RuntimeError:  # GDAL before 3.7, where some other plugin has turned exceptions on
            if len(points) == 1:
                return np.full_like(points, np.nan)
            return np.vstack([self._transform(half, is_flat) for half in np.array_split(points, 2)])
        return np.fromiter(chain.from_iterable(listed), float).reshape(points.shape)

    def _as_line(self, points: Floats, is_flat: bool) -> Floats | None:
        """Go through WKB, which makes no Python object per point. Return None if it is unclear which points failed."""
        if is_flat:
            points[:, 2] = _TAGS[: len(points)]
        line = ogr.CreateGeometryFromWkb(_LINE_HEADER.pack(1, 1002, len(points)) + points.tobytes())
        try:
            with gdal_options({"OGR_ENABLE_PARTIAL_REPROJECTION": "YES"}):
                if line.Transform(self._transformation) != 0:
                    return None
        except RuntimeError:
            return None
        moved = np.frombuffer(line.ExportToIsoWkb(ogr.wkbNDR), "<f8", offset=_LINE_HEADER.size).reshape(-1, 3)
        if len(moved) == len(points):
            return moved
        place = moved[:, 2] / _TAG - _FIRST_TAG
        if not (is_flat and ((place >= 0) & (place < len(points)) & (place == np.rint(place))).all()):
            return None
        found = np.full_like(points, np.nan)
        found[place.astype(int)] = moved
        return found


def _create(
    source: osr.SpatialReference | None,
    target: osr.SpatialReference | None,
    options: osr.CoordinateTransformationOptions,
) -> osr.CoordinateTransformation | None:
    with quiet_gdal():
        try:
            return osr.CreateCoordinateTransformation(source, target, options)
        except RuntimeError:
            return None


class Conversion:
    """From one CRS to another and back, by one change of datum. NaN where that fails. For one thread.

    A datum as the target means degrees on it, from Greenwich; by default it is the source's own.
    The change is then that for ``grid``, a CRS on that datum, if one is given.
    ``extent`` is that of the user's features, in the source CRS, if it is they that are converted.
    """

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem | Datum | None = None,
        changes: DatumChanges | None = None,
        extent: QgsRectangle | None = None,
        grid: QgsCoordinateReferenceSystem | None = None,
        warn: bool = True,
    ) -> None:
        self.change: DatumChange | None = None
        for crs in (source, target):
            if isinstance(crs, QgsCoordinateReferenceSystem):
                require_clear_axes(crs)
                if is_derived(crs):
                    require_polynomial_support()
                    install_grid_file(crs)
        if target is not None:
            end = target if grid is None or hides_projection(grid) else grid
            self.change = (changes or DatumChanges()).between(source, end, _in_degrees(source, extent), warn)
        target = datum_of(source) if target is None else target
        self.source, self.target = source, geographic_crs(target) if isinstance(target, Datum) else target
        self._meridian = target.prime_meridian if isinstance(target, Datum) else None
        self._degrees = degrees_per_unit(self.target)
        #: The whole way, where there is a change of datum on it; otherwise empty.
        self.steps = _joined(source, self.change, self.target) if self.change else []
        if self.steps:
            ways = [ArrayTransform.of_pipeline(pipeline_text(self.steps), inverse) for inverse in (False, True)]
        else:
            ways = [ArrayTransform.between(source, self.target), ArrayTransform.between(self.target, source)]
        self._forward = _leading_back(*ways) if needed_grid_file(source) else ways[0]
        self._back = _leading_back(*ways[::-1]) if needed_grid_file(self.target) else ways[1]

    def forward(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        east, north = self._forward(x, y)
        return (
            (east, north) if self._meridian is None else (east * self._degrees + self._meridian, north * self._degrees)
        )

    def back(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        if self._meridian is not None:
            x, y = wrap_degrees(np.subtract(x, self._meridian)) / self._degrees, np.divide(y, self._degrees)
        return self._back(x, y)

    def checked(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        """Convert forward, with NaN where the result does not lead back: formulas fold far places onto the map."""
        east, north = self.forward(x, y)
        closes = self.round_trip.closes(x, y, *self.back(east, north))
        return np.where(closes, east, np.nan), np.where(closes, north, np.nan)

    @cached_property
    def round_trip(self) -> RoundTrip:
        return RoundTrip(metres_per_unit(self.source), degrees_per_unit(self.source))


def _leading_back(there: ArrayTransform, back: ArrayTransform) -> Callable[[Numbers, Numbers], tuple[Floats, Floats]]:
    """Where PROJ's search for the way out of a free-form grid steps off its file, it returns that step: drop it."""

    def moved(x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        east, north = there(x, y)
        lost = 0 * back(east, north)[0]
        return east + lost, north + lost

    return moved


def _joined(
    source: QgsCoordinateReferenceSystem, change: DatumChange, target: QgsCoordinateReferenceSystem
) -> list[Operation]:
    """Reach the change's own two CRSs, which are on the same datums. A projection that is at once undone drops out."""
    joined: list[Operation] = []
    for step in (*_on_one_datum(source, change.source), *change.steps, *_on_one_datum(change.target, target)):
        if joined and joined[-1] == step.inverted():
            joined.pop()
        else:
            joined.append(step)
    return joined or [Operation("noop")]


def _on_one_datum(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> list[Operation]:
    if source == target:
        return []
    known = known_changes(source, target)
    if not known:
        raise no_way(source, target)
    return known[0].steps


def _in_degrees(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle | None) -> DataExtent | None:
    if extent is None or not (extent.xMinimum() <= extent.xMaximum() and extent.isFinite()):
        return None
    along = np.linspace(0, 1, 9)
    across, up = np.array([[along, along, 0 * along, 0 * along + 1], [0 * along, 0 * along + 1, along, along]])
    middle, degrees = extent.center(), degrees_per_unit(crs)
    if (
        extent.width() * degrees > 270 and extent.height() * degrees < 90
    ):  # across the antimeridian, not round the globe
        across, middle = np.rint(across), QgsPointXY(extent.xMaximum(), middle.y())
    try:
        to_degrees = Conversion(crs).forward
    except IsoscaleError:  # a local grid
        return None
    edges = to_degrees(extent.xMinimum() + extent.width() * across, extent.yMinimum() + extent.height() * up)
    longitude, latitude = map(float, to_degrees(middle.x(), middle.y()))
    return DataExtent(*edges, (longitude, latitude))
