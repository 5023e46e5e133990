"""The rings, lines or points of a geometry as plain arrays."""

from __future__ import annotations

import math
import struct

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ....geodesy.arrays import Complexes, Floats

#: One polygon's rings, or one line, or one point: arrays with the columns x and y.
Shape = list[Floats]

POINT, LINE, POLYGON = 1, 2, 3
_ARC_STEP = math.radians(0.25)


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    """Return the geometry with straight edges, and without Z or M."""
    kind = geometry.wkbType()
    if not (QgsWkbTypes.isCurvedType(kind) or QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind)):
        return geometry
    plain = geometry.constGet().segmentize(_ARC_STEP)
    plain.dropZValue()
    plain.dropMValue()
    return QgsGeometry(plain)


def shapes(geometry: QgsGeometry, kind: int) -> list[Shape]:
    """Return a flattened geometry's parts of one kind."""
    found: list[Shape] = []
    _read(bytes(geometry.asWkb()), 0, kind, found)
    return found


def _read(wkb: bytes, offset: int, wanted: int, found: list[Shape]) -> int:
    kind, count = struct.unpack_from("=II", wkb, offset + 1)
    offset += 5
    if kind > POLYGON:  # a collection
        offset += 4
        for _ in range(count):
            offset = _read(wkb, offset, wanted, found)
        return offset
    shape = []
    offset += 4 * (kind == POLYGON)
    for _ in range(count if kind == POLYGON else 1):
        size = 1 if kind == POINT else struct.unpack_from("=I", wkb, offset)[0]
        offset += 4 * (kind != POINT)
        shape.append(np.frombuffer(wkb, float, 2 * size, offset).reshape(-1, 2))
        offset += 16 * size
    if kind == wanted and shape and shape[0].size:
        found.append(shape)
    return offset


def buffered(line: Complexes, distance: float, spacing: float) -> list[Shape]:
    """Return the polygons within ``distance`` of a line, with vertices at most ``spacing`` apart."""
    geometry = QgsGeometry(QgsLineString(line.real.tolist(), line.imag.tolist()))
    return shapes(geometry.buffer(distance, 8).densifyByDistance(spacing), POLYGON)
