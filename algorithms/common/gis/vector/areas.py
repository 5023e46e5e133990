"""A layer's polygons, corridors or points as an ``Area``."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)

from .....geodesy.area.area import Area
from .....geodesy.area.edges import Edges, check_degrees, check_vertex_count
from .....geodesy.area.local_plane import LocalPlane
from .....geodesy.arrays import Floats, Integers
from .....geodesy.crs.datum import Datum
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, silent
from ..attributes import number_or_nan
from ..fields import field_index
from ..spatial.conversion import Conversion
from ..spatial.crs import degrees_per_unit, is_geographic, metres_per_unit, name_of, require_crs
from ..spatial.datum_choice import DatumChanges
from .shapes import PartRings, buffered, densified, flattened, shapes, with_z
from .vertices import LINE, POINT, POLYGON

Check = QgsFeatureRequest.InvalidGeometryCheck
_NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry

# Edges are followed in the layer's own CRS, in steps of at most this many metres or degrees.
_STEP_METRES, _STEP_DEGREES = 2000.0, 0.25
_MOST_STEPS_ACROSS = 5000
_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: POINT,
    QgsWkbTypes.GeometryType.LineGeometry: LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: POLYGON,
}


@dataclass(frozen=True, eq=False)
class AreaInput:
    area: Area
    #: The feature id of each of the area's parts.
    feature_ids: Integers
    notices: tuple[Notice, ...]
    #: Whether any vertex has a Z other than 0.
    has_z: bool


@dataclass(frozen=True, eq=False)
class Parts:
    """Shapes of one kind, in degrees from Greenwich, each with its feature's id and weight."""

    kind: int
    shapes: list[PartRings]
    feature_ids: Integers
    weights: Floats
    notices: tuple[Notice, ...]
    has_z: bool

    def points(self) -> tuple[Floats, Floats]:
        longitude, latitude = np.concatenate([ring for shape in self.shapes for ring in shape]).T
        return longitude, latitude


@dataclass(frozen=True)
class FeatureInput:
    """A layer's features, which any thread may read."""

    crs: QgsCoordinateReferenceSystem
    name: str
    #: A layer's feature source, or Processing's: it gives the features of a request.
    get_features: Callable[[QgsFeatureRequest], QgsFeatureIterator]
    fields: QgsFields
    weight_field: str = ""
    on_invalid: QgsFeatureRequest.InvalidGeometryCheck = Check.GeometryNoCheck

    def features(self, field: str, with_geometry: bool = True) -> Iterator[tuple[QgsFeature, object]]:
        """Yield each feature with its value of the field, which is None if no field is named."""
        indices = [field_index(self.fields, field, self.name)] if field else []
        request = QgsFeatureRequest() if with_geometry else QgsFeatureRequest().setFlags(_NO_GEOMETRY)
        iterator = self.get_features(request.setSubsetOfAttributes(indices))
        try:
            for feature in iterator:
                yield feature, feature.attribute(indices[0]) if indices else None
        finally:
            iterator.close()  # a cancelled reading would keep one of the file's few connections


class AreaReader:
    """Reads features onto ``datum``, which is that of ``grid`` if there is a grid already."""

    def __init__(
        self,
        source: FeatureInput,
        datum: Datum,
        changes: DatumChanges | None = None,
        grid: QgsCoordinateReferenceSystem | None = None,
    ) -> None:
        self._source, self.datum, self._changes, self._grid = source, datum, changes, grid
        self.crs, self.layer_name, self.on_invalid = (
            require_crs(source.crs, source.name),
            source.name,
            source.on_invalid,
        )

    def area(self, width: float | None = None, progress: Progress = silent) -> AreaInput:
        """Return the area. Lines are the middle of a corridor ``width`` metres wide."""
        parts = self.parts(progress)
        if parts.kind == LINE:
            parts = self._corridors(parts, width, progress)
        elif width:
            raise IsoscaleError("A width applies to lines only, and “{name}” has none. Clear it.", name=self.layer_name)
        if parts.kind == POINT:
            area = Area.from_points(*parts.points(), parts.weights)
        else:
            area = Area.from_polygons(parts.shapes, parts.weights)
        return AreaInput(area, parts.feature_ids, parts.notices, parts.has_z)

    def parts(self, progress: Progress = silent) -> Parts:
        metres = None if is_geographic(self.crs) else metres_per_unit(self.crs)
        found: dict[int, list[tuple[PartRings, int, float]]] = {}
        empty = invalid = vertices = 0
        has_z = False
        for count, (feature, value) in enumerate(self._source.features(self._source.weight_field)):
            progress(count / (count + 10_000))
            geometry = feature.geometry()
            if geometry.isEmpty():
                empty += 1
                continue
            vertices += geometry.constGet().nCoordinates()
            check_vertex_count(vertices)
            has_z = has_z or (geometry.constGet().is3D() and any(abs(point.z()) > 0 for point in geometry.vertices()))
            geometry = flattened(geometry)
            kinds = [_KINDS[geometry.type()]] if geometry.type() in _KINDS else [POLYGON, LINE, POINT]
            if POLYGON in kinds and not geometry.isGeosValid() and not _crosses_antimeridian(geometry, metres):
                geometry, invalid = self._mended(geometry, feature.id()), invalid + 1
            if geometry.isEmpty():
                continue
            if metres and kinds != [POINT]:
                geometry = _followed(geometry, metres)
            weight = self._weight(feature, value) if self._source.weight_field else 1.0
            for kind in kinds:
                found.setdefault(kind, []).extend((shape, feature.id(), weight) for shape in shapes(geometry, kind))
        kinds = sorted((kind for kind in found if found[kind]), reverse=True)
        if not kinds:
            raise IsoscaleError(
                "The layer “{name}” has no usable geometry: it, or its selection, is empty.", name=self.layer_name
            )
        kept, ids, weights = zip(*found[kinds[0]])
        notices = self._notices(empty, invalid, sum(len(found[kind]) for kind in kinds[1:]))
        in_degrees = self._in_degrees(kept, ids, kinds[0])
        return Parts(kinds[0], in_degrees, np.array(ids, np.int64), np.array(weights), notices, has_z)

    def with_z(self, kind: int, progress: Progress = silent) -> tuple[list[Floats], Integers]:
        """Return the points or the lines, as columns of longitude, latitude and Z; and the feature id of each."""
        metres = None if is_geographic(self.crs) else metres_per_unit(self.crs)
        found, ids = [], []
        for count, (feature, _) in enumerate(self._source.features("")):
            progress(count / (count + 10_000))
            if feature.geometry().isEmpty():
                continue
            geometry = with_z(feature.geometry())
            for (vertices,) in shapes(_followed(geometry, metres) if metres and kind == LINE else geometry, kind):
                found.append(vertices)
                ids.append(feature.id())
        # As bare points, so that each vertex keeps its row.
        degrees = self._in_degrees(tuple([vertices[:, :2]] for vertices in found), tuple(ids), POINT)
        return [np.c_[flat, vertices[:, 2]] for (flat,), vertices in zip(degrees, found)], np.array(ids, np.int64)

    def _mended(self, geometry: QgsGeometry, feature_id: int) -> QgsGeometry:
        if self.on_invalid == Check.GeometryAbortOnInvalid:
            raise IsoscaleError(
                "Feature {id} of “{name}” has an invalid geometry. Set invalid features filtering to “Do not filter” "
                "to have it repaired, or run “Fix geometries” first.",
                id=feature_id,
                name=self.layer_name,
            )
        if self.on_invalid == Check.GeometrySkipInvalid:
            return QgsGeometry()
        # Part by part: repaired as a whole, parts that overlap or share edges would cancel out.
        return QgsGeometry.unaryUnion([part.makeValid() for part in geometry.asGeometryCollection()])

    def _weight(self, feature: QgsFeature, value: object) -> float:
        weight = number_or_nan(value)
        if not 0 <= weight < np.inf:
            raise IsoscaleError(
                "Feature {id} of “{name}” has the weight “{value}”. A weight must be a number, 0 or more.",
                id=feature.id(),
                name=self.layer_name,
                value=value,
            )
        return weight

    def _notices(self, empty: int, invalid: int, lesser: int) -> tuple[Notice, ...]:
        notices = []
        if empty:
            notices.append(Notice("Features skipped for having no geometry: {count}.", count=empty))
        if invalid and self.on_invalid == Check.GeometrySkipInvalid:
            notices.append(Notice("Features skipped for having an invalid geometry: {count}.", count=invalid))
        elif invalid:
            notices.append(Notice("Invalid geometries repaired: {count}.", count=invalid))
        if lesser:
            notices.append(Notice("Stray lines or points skipped in a layer of mixed types: {count}.", count=lesser))
        return tuple(notices)

    def _in_degrees(self, parts: tuple[PartRings, ...], ids: tuple[int, ...], kind: int) -> list[PartRings]:
        rings = [ring for shape in parts for ring in shape]
        x, y = np.concatenate(rings).T
        ring: Integers = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        if unit := degrees_per_unit(self.crs):
            check_degrees(x * unit, y * unit)
            if kind != POINT:
                edges = Edges(x * unit, y * unit, ring).densified(_STEP_DEGREES)
                x, y, ring = edges.longitude / unit, edges.latitude / unit, edges.ring
        extent = QgsRectangle(x.min(), y.min(), x.max(), y.max())
        conversion = Conversion(self.crs, self.datum, self._changes, extent, self._grid)
        position = np.column_stack(conversion.forward(x, y))
        failed = ring[np.isnan(position[:, 0])]
        if failed.size:
            feature = {"id": np.repeat(ids, [len(shape) for shape in parts])[failed[0]], "name": self.layer_name}
            if conversion.change and conversion.change.has_grid:
                raise IsoscaleError(
                    "Feature {id} of “{name}” lies outside the grid of “{operation}”. Choose another operation under "
                    "Project Properties, Transformations. Check too that both CRSs are for this place.",
                    operation=conversion.change.name,
                    **feature,
                )
            raise IsoscaleError(
                "Feature {id} of “{name}” lies outside the valid range of {crs}. Check the layer's CRS.",
                crs=name_of(self.crs),
                **feature,
            )
        pieces = iter(np.split(position, np.flatnonzero(np.diff(ring)) + 1))
        return [[next(pieces) for _ in shape] for shape in parts]

    def _corridors(self, lines: Parts, width: float | None, progress: Progress) -> Parts:
        if not width:
            raise IsoscaleError("“{name}” holds lines, so the corridor's width is needed.", name=self.layer_name)
        local_plane = LocalPlane.around(*lines.points())
        radius = float(self.datum.ellipsoid.gaussian_radius(np.radians(local_plane.latitude)))
        polygons, source = [], []
        for index, (line,) in enumerate(lines.shapes):
            progress(0.5 + 0.5 * index / len(lines.shapes))
            for polygon in buffered(local_plane.to_plane(*line.T) * radius, width / 2, _STEP_METRES):
                polygons.append(
                    [np.column_stack(local_plane.to_geographic(ring @ (1, 1j) / radius)) for ring in polygon]
                )
                source.append(index)
        return replace(
            lines, kind=POLYGON, shapes=polygons, feature_ids=lines.feature_ids[source], weights=lines.weights[source]
        )


def _followed(geometry: QgsGeometry, metres: float) -> QgsGeometry:
    """Add vertices along the edges, in a CRS whose unit is so many metres."""
    box = geometry.boundingBox()
    return densified(geometry, max(_STEP_METRES / metres, max(box.width(), box.height()) / _MOST_STEPS_ACROSS))


def _crosses_antimeridian(geometry: QgsGeometry, metres: float | None) -> bool:
    """Tell whether a ring leaps from 179.9° to −179.9°: it only looks self-crossing, and repair would ruin it."""
    if metres or not 270 < geometry.boundingBox().width() <= 360:
        return False
    steps = (abs(np.diff(ring[:, 0])) for shape in shapes(geometry, POLYGON) for ring in shape)
    return any(((step > 270) & (step < 360 - 1e-6)).any() for step in steps)
