"""A file or a layer from which common points are read, with whatever it says of itself."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureRequest, QgsVectorLayer, QgsWkbTypes

from .....geodesy.crs.height_axis import HeightAxis
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress
from ...translation import tr
from ..listing import listed
from ..spatial.crs import crs_from_text
from ..spatial.height_axes import height_axis_of
from .table import PointTable, cell_value, column_index, shown_file
from .table_files import ReadingLog, TableFile

Features = Callable[[QgsFeatureRequest], Iterable[QgsFeature]]


@dataclass(frozen=True)
class TableSource:
    origin: Path | QgsVectorLayer
    #: Gives a part of the layer, such as its selection. If None, it is read whole.
    features: Features | None = None

    @property
    def name(self) -> str:
        return self.origin.name if isinstance(self.origin, Path) else self.origin.name()

    @property
    def suffix(self) -> str:
        file = self.file([])
        return file.path.suffix.lower() if file else ""

    @property
    def has_points(self) -> bool:
        return self._has(QgsWkbTypes.GeometryType.PointGeometry)

    @property
    def has_lines(self) -> bool:
        return self._has(QgsWkbTypes.GeometryType.LineGeometry)

    @cached_property
    def column_names(self) -> list[str]:
        file = self.file([])
        return file.column_names() if file else self.layer.fields().names()

    @cached_property
    def file_crs(self) -> QgsCoordinateReferenceSystem | None:
        """That which a text file states in its first line."""
        file = self.file([])
        text = file.stated_crs() if file else ""
        return crs_from_text(text) if text else None

    @property
    def geometry_crs(self) -> QgsCoordinateReferenceSystem | None:
        return self.layer.crs() if self.layer.crs().isValid() else None

    @property
    def height_axis(self) -> HeightAxis | None:
        return height_axis_of(self.layer)

    def read(self, names: Mapping[str, str], ends: Mapping[str, int], progress: Progress) -> PointTable:
        """``ends`` says which sides come from the geometry: from its first vertex (0) or its last (−1)."""
        file = None if ends else self.file(list(names.values()))
        if file:
            return PointTable.of_file(file, names, progress)
        features = self.features or self.layer.getFeatures
        if not ends:
            return PointTable.of_features(features, self.layer, names, progress)
        axes = "XYZ" if QgsWkbTypes.hasZ(self.layer.wkbType()) else "XY"
        cells = {f"{side}_{axis}": (end, axis) for side, end in ends.items() for axis in axes}
        cells = {key: place for key, place in cells.items() if key not in names}
        columns = [column_index(name, self.layer.fields().names()) for name in names.values()]
        log = ReadingLog()
        rows = _with_vertices(features(QgsFeatureRequest()), columns, list(cells.values()), log)
        labels = {key: tr("{axis} of the geometry", axis=axis) for key, (_, axis) in cells.items()}
        return PointTable({**names, **labels}, rows, False, log, progress)

    @property
    def layer(self) -> QgsVectorLayer:
        """Only where ``file`` gives none, or there is a geometry."""
        return self.origin

    def _has(self, kind: QgsWkbTypes.GeometryType) -> bool:
        return not isinstance(self.origin, Path) and self.origin.geometryType() == kind

    def file(self, names: list[str]) -> TableFile | None:
        """Return the file to read these columns from, unless the layer adds something to it."""
        if isinstance(self.origin, Path):
            return TableFile(self.origin)
        return None if self.features else shown_file(self.origin, names)


def _with_vertices(
    features: Iterable[QgsFeature], columns: list[int], places: list[tuple[int, str]], log: ReadingLog
) -> Iterator[tuple[int, list[object]]]:
    skipped = []
    for feature in features:
        geometry = feature.geometry()
        if geometry.isEmpty():
            skipped.append(feature.id())
            continue
        if geometry.constGet().partCount() > 1:
            raise IsoscaleError(
                "Feature {id} has several parts, so it is no single point or link. Split it, or remove it.",
                id=feature.id(),
            )
        last = geometry.constGet().nCoordinates() - 1
        values = [getattr(geometry.vertexAt(last if end else 0), axis.lower())() for end, axis in places]

        cells = ["" if math.isnan(value) else value for value in values]
        yield feature.id(), [*(cell_value(feature[column]) for column in columns), *cells]
    if skipped:
        log.warnings.append(
            tr("Features without a geometry were skipped ({count}): {ids}.", count=len(skipped), ids=listed(skipped))
        )
