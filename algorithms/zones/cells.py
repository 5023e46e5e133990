"""Polygons in degrees: cut into cells along meridians and parallels, and joined again."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from qgis.core import QgsGeometry, QgsLineString, QgsPolygon, QgsRectangle

from ...geodesy.area.area import Area
from ...geodesy.arrays import wrap_degrees
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.zones.territory import Piece, check_member_count
from ..common.gis.vector.shapes import PartRings, shapes
from ..common.gis.vector.vertices import POLYGON

_ROUND_SIZES = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0)
_USUAL_CELLS = 400
# Rounding leaves slivers where a border runs along a cut or was drawn twice. They are under this share of the whole.
_SLIVER = 1e-8


def polygon_of(rings: PartRings) -> QgsGeometry:
    polygon = QgsPolygon()
    outer, *holes = (QgsLineString(*ring.T.tolist()) for ring in rings)
    polygon.setExteriorRing(outer)
    for hole in holes:
        polygon.addInteriorRing(hole)
    return QgsGeometry(polygon)


def joined(polygons: Iterable[QgsGeometry]) -> QgsGeometry:
    whole = QgsGeometry.unaryUnion([polygon.makeValid() for polygon in polygons])
    return whole.removeInteriorRings(_SLIVER * whole.area())


def round_cell_size(area: Area) -> float:
    """Return the degrees that make some hundreds of cells."""
    square_degrees = area.part_sizes.sum() * math.degrees(1) ** 2 / math.cos(math.radians(area.local_plane.latitude))
    return next((size for size in _ROUND_SIZES if square_degrees / size**2 <= _USUAL_CELLS), _ROUND_SIZES[-1])


def cut_into_cells(pieces: Sequence[Piece], size: float, progress: Progress) -> tuple[list[Piece], list[str]]:
    """Return the pieces, whose members are cells of ``size`` degrees, and each cell's name: that of its centre."""
    cells: dict[tuple[int, int], int] = {}
    found = []
    for index, piece in enumerate(pieces):
        for cell, rings in _cut(polygon_of(piece.rings).makeValid(), size):
            progress(index / len(pieces))
            found.append(Piece(rings, piece.feature, cells.setdefault(cell, len(cells))))
            check_member_count(len(cells))
    if not found:
        raise IsoscaleError("The polygons enclose no area.")
    return found, [_name((column + 0.5) * size, (row + 0.5) * size) for column, row in cells]


def _cut(polygon: QgsGeometry, size: float) -> Iterator[tuple[tuple[int, int], PartRings]]:
    box, least = polygon.boundingBox(), _SLIVER * min(size**2, polygon.area())
    for row in range(math.floor(box.yMinimum() / size), math.ceil(box.yMaximum() / size)):
        south, north = row * size, (row + 1) * size
        band = QgsRectangle(box.xMinimum() - size, south, box.xMaximum() + size, north)
        for part in polygon.intersection(QgsGeometry.fromRect(band)).asGeometryCollection():
            if not part.area() > least:
                continue
            reach = part.boundingBox()
            for column in range(math.floor(reach.xMinimum() / size), math.ceil(reach.xMaximum() / size)):
                cell = QgsGeometry.fromRect(QgsRectangle(column * size, south, (column + 1) * size, north))
                for rings in shapes(part.intersection(cell), POLYGON):
                    if polygon_of(rings).area() > least:
                        yield (column, row), rings


def _name(longitude: float, latitude: float) -> str:
    longitude = float(wrap_degrees(longitude))
    return f"({abs(latitude):g}°{'NS'[latitude < 0]} {abs(longitude):g}°{'EW'[longitude < 0]})"
