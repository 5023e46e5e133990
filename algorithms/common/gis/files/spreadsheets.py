"""Features as rows of a spreadsheet: text that is not run as a formula, and coordinates as columns."""

from __future__ import annotations

import re
from itertools import count

from qgis.core import QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ..fields import make_field

_FORMULA = re.compile(r"[\t\r]|\s*[-=+@]")
_SIGNED_NUMBER = re.compile(r"\s*[-+][\d.,\s°′″'\"]*([eE][-+]?\d+)?")


def inert(text: str) -> str:
    """Return text that no spreadsheet runs. PROJ reads its text without the first +; the rest gets an apostrophe."""
    if text.startswith("+proj="):
        return text[1:]
    return f"'{text}" if _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text


class CoordinateColumns:
    """The columns that hold a transformed geometry: a point's coordinates, or else WKT."""

    def __init__(self, geometry: QgsWkbTypes.Type, taken: QgsFields) -> None:
        self._is_point = QgsWkbTypes.flatType(geometry) == QgsWkbTypes.Type.Point
        endings = ["x", "y", *"z" * QgsWkbTypes.hasZ(geometry)] if self._is_point else ["wkt"]
        used = {name.lower() for name in taken.names()}
        choices = ([f"new{number if number > 1 else ''}_{ending}" for ending in endings] for number in count(1))
        names = next(names for names in choices if used.isdisjoint(names))
        self.fields: list[QgsField] = [make_field(name, float if self._is_point else str) for name in names]

    def values(self, geometry: QgsGeometry) -> list[float | str | None]:
        if geometry.isEmpty():
            return [None] * len(self.fields)
        if not self._is_point:
            return [geometry.asWkt(10)]
        point = geometry.vertexAt(0)
        return [point.x(), point.y(), point.z()][: len(self.fields)]
