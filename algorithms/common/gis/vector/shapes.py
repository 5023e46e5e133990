"""Any geometry as plain points, lines and polygons, and those as arrays."""

from __future__ import annotations

import math

from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsLineString, QgsMultiPolygon, QgsWkbTypes

from .....geodesy.arrays import Complexes, Floats
from .vertices import POLYGON, read_parts

#: One polygon's rings, or one line, or one point: arrays with the columns x and y.
PartRings = list[Floats]

_ARC_STEP = math.radians(0.25)
_BY_ANGLE = QgsAbstractGeometry.SegmentationToleranceType.MaximumAngle
# WKB's numbers: single and multiple points, lines and polygons; and polyhedral surfaces and TINs, which QGIS reads as
# such from 3.40, and can then neither densify nor store in most formats.
_PLAIN, _SURFACES = range(1, 7), (15, 16)


def _is_among(kind: QgsWkbTypes.Type, numbers: range | tuple[int, ...]) -> bool:
    return int(QgsWkbTypes.flatType(kind)) in numbers


def straight_type(kind: QgsWkbTypes.Type) -> QgsWkbTypes.Type:
    """Return the type that ``straightened`` gives."""
    has_z, has_m = QgsWkbTypes.hasZ(kind), QgsWkbTypes.hasM(kind)
    if _is_among(kind, _SURFACES):
        return QgsWkbTypes.zmType(QgsWkbTypes.Type.MultiPolygon, has_z, has_m)
    if QgsWkbTypes.flatType(kind) == QgsWkbTypes.Type.Triangle:
        return QgsWkbTypes.zmType(QgsWkbTypes.Type.Polygon, has_z, has_m)
    return QgsWkbTypes.linearType(kind)


def straightened(
    geometry: QgsGeometry, tolerance: float, measure: QgsAbstractGeometry.SegmentationToleranceType = _BY_ANGLE
) -> QgsGeometry:
    """Return the geometry with chords for its arcs, and polygons for its triangles and the faces of its surfaces."""
    if _is_among(geometry.wkbType(), _PLAIN) or geometry.isNull():
        return geometry
    return QgsGeometry(_straight(geometry.constGet(), tolerance, measure))


def _straight(
    whole: QgsAbstractGeometry, tolerance: float, measure: QgsAbstractGeometry.SegmentationToleranceType
) -> QgsAbstractGeometry:
    if _is_among(whole.wkbType(), _SURFACES):
        collection, parts = QgsMultiPolygon(), map(whole.patchN, range(whole.numPatches()))
    elif QgsWkbTypes.flatType(whole.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        collection, parts = whole.createEmptyWithSameType(), map(whole.geometryN, range(whole.numGeometries()))
    else:
        return whole.segmentize(tolerance, measure)
    for part in parts:
        collection.addGeometry(_straight(part, tolerance, measure))
    return collection


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    """Return the geometry seen from above: with straight edges, without Z or M, and a surface as its footprint."""
    kind = geometry.wkbType()
    if _is_among(kind, _PLAIN) and not (QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind)):
        return geometry
    plain = _straight(geometry.constGet(), _ARC_STEP, _BY_ANGLE)
    plain.dropZValue()
    plain.dropMValue()
    flat = QgsGeometry(plain)
    if _is_among(kind, _SURFACES):  # whose faces share edges, as the parts of a valid polygon do not
        return QgsGeometry.unaryUnion([face for face in flat.asGeometryCollection() if face.area() > 0])
    return flat


def with_z(geometry: QgsGeometry) -> QgsGeometry:
    """Return the geometry with straight edges and a Z, which is NaN if it had none."""
    plain = _straight(geometry.constGet(), _ARC_STEP, _BY_ANGLE)
    plain.addZValue(math.nan)
    return QgsGeometry(plain)


def densified(geometry: QgsGeometry, spacing: float) -> QgsGeometry:
    """Return a straightened geometry with vertices at most ``spacing`` apart."""
    if QgsWkbTypes.flatType(geometry.wkbType()) != QgsWkbTypes.Type.GeometryCollection:
        denser = geometry.densifyByDistance(spacing)
        return geometry if denser.isNull() else denser
    collection = geometry.constGet().createEmptyWithSameType()
    for part in geometry.asGeometryCollection():
        denser = densified(part, spacing)
        collection.addGeometry(denser.constGet().clone())
    return QgsGeometry(collection)


def shapes(geometry: QgsGeometry, kind: int) -> list[PartRings]:
    """Return a flattened geometry's parts of one kind."""
    return [rings for found, rings in read_parts(geometry.asWkb().data()) if found == kind and rings[0].size]


def buffered(line: Complexes, distance: float, spacing: float) -> list[PartRings]:
    """Return the polygons within ``distance`` of a line, with vertices at most ``spacing`` apart."""
    geometry = QgsGeometry(QgsLineString(line.real.tolist(), line.imag.tolist()))
    return shapes(densified(geometry.buffer(distance, 8), spacing), POLYGON)
