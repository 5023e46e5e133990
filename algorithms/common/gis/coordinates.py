"""Arrays of coordinates from one CRS to another, through PROJ."""

from __future__ import annotations

import struct
from itertools import chain

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....geodesy.arrays import Floats, Numbers, blocks, wrap_degrees
from ....geodesy.crs.datum import Datum, degrees_per
from ....geodesy.crs.text import check_length
from ....geodesy.errors import IsoscaleError
from .crs import datum_of, geographic_crs, name_of, spatial_reference
from .gdal_calls import gdal_options, quiet_gdal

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
    def between(
        cls,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext | None = None,
    ) -> ArrayTransform:
        """Use the operation that the project has chosen for the pair, or else PROJ's best."""
        if source == target:
            return cls(None)
        if context is not None and context.hasTransform(source, target):
            chosen = context.calculateCoordinateOperation(source, target)
            if chosen:
                return cls.of_pipeline(chosen, context.mustReverseCoordinateOperation(source, target))
        made = _create(spatial_reference(source), spatial_reference(target), osr.CoordinateTransformationOptions())
        if made is None:
            raise IsoscaleError(
                "PROJ knows no way from {source} to {target}.", source=name_of(source), target=name_of(target)
            )
        return cls(made)

    @classmethod
    def of_pipeline(cls, pipeline: str, inverse: bool = False) -> ArrayTransform:
        check_length(pipeline)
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


class LonLat:
    """Between a CRS's coordinates and degrees of longitude from Greenwich and latitude, on its own or another datum."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        datum: Datum | None = None,
        context: QgsCoordinateTransformContext | None = None,
    ) -> None:
        self.datum = datum or datum_of(crs)
        geographic = geographic_crs(self.datum)
        route = [crs, geographic] if context is None else route_of_project(crs, geographic, context)
        self._outward = [ArrayTransform.between(*pair, context) for pair in zip(route, route[1:])]
        self._inward = [ArrayTransform.between(*pair, context) for pair in zip(route[::-1], route[-2::-1])]
        self._degrees = degrees_per(spatial_reference(geographic).GetAngularUnits())

    def to_degrees(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        for transform in self._outward:
            x, y = transform(x, y)
        return x * self._degrees + self.datum.prime_meridian, y * self._degrees

    def from_degrees(self, longitude: Numbers, latitude: Numbers) -> tuple[Floats, Floats]:
        x = wrap_degrees(np.subtract(longitude, self.datum.prime_meridian)) / self._degrees
        y = np.divide(latitude, self._degrees)
        for transform in self._inward:
            x, y = transform(x, y)
        return x, y


def route_of_project(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> list[QgsCoordinateReferenceSystem]:
    """Go by way of a pair of CRSs on the same two datums, if the project has chosen an operation for one."""
    if context.hasTransform(source, target) or not context.coordinateOperations():
        return [source, target]
    wanted = (datum_of(source).name, datum_of(target).name)
    if wanted[0] != wanted[1]:
        for codes in context.coordinateOperations():
            pair = [QgsCoordinateReferenceSystem(code) for code in codes]
            if all(crs.isValid() for crs in pair):
                for first, second in (pair, pair[::-1]):
                    if (datum_of(first).name, datum_of(second).name) == wanted:
                        return [source, first, second, target]
    return [source, target]
