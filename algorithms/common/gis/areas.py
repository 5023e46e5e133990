"""A layer's polygons, corridors or points as an ``Area``."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsWkbTypes,
)

from ....geodesy.area.area import Area
from ....geodesy.area.edges import Edges, check_degrees, check_vertex_count
from ....geodesy.area.frame import Frame
from ....geodesy.arrays import Floats, Integers
from ....geodesy.crs.datum import Datum, degrees_per
from ....geodesy.errors import IsoscaleError, Notice
from ....geodesy.progress import Progress, silent, stage
from ..framework.job import Job, number_or_nan
from .coordinates import LonLat
from .crs import name_of, require_crs, spatial_reference
from .datum_change import log_datum_change
from .fields import field_index
from .shapes import LINE, POINT, POLYGON, Shape, buffered, flattened, shapes

Check = QgsFeatureRequest.InvalidGeometryCheck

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


@dataclass(frozen=True, eq=False)
class Parts:
    """Shapes of one kind, in degrees from Greenwich, each with its feature's id and weight."""

    kind: int
    shapes: list[Shape]
    feature_ids: Integers
    weights: Floats
    notices: tuple[Notice, ...]

    def points(self) -> tuple[Floats, Floats]:
        longitude, latitude = np.concatenate([ring for shape in self.shapes for ring in shape]).T
        return longitude, latitude


@dataclass(frozen=True)
class AreaReader:
    """Reads features in ``crs`` onto ``datum``. It touches no layer, so it may run in any thread."""

    crs: QgsCoordinateReferenceSystem
    datum: Datum
    context: QgsCoordinateTransformContext | None = None
    layer_name: str = ""
    on_invalid: QgsFeatureRequest.InvalidGeometryCheck = Check.GeometryNoCheck
    #: The index of the attribute that holds the weight.
    weight_index: int | None = None

    def area(
        self, features: Iterable[QgsFeature], width: float | None = None, progress: Progress = silent
    ) -> AreaInput:
        """Return the area. Lines are the middle of a corridor ``width`` metres wide."""
        parts = self.parts(features, progress)
        if parts.kind == LINE:
            parts = self._corridors(parts, width, progress)
        elif width:
            raise IsoscaleError("A width applies to lines only, and “{name}” has none. Clear it.", name=self.layer_name)
        if parts.kind == POINT:
            area = Area.from_points(*parts.points(), parts.weights)
        else:
            area = Area.from_polygons(parts.shapes, parts.weights)
        return AreaInput(area, parts.feature_ids, parts.notices)

    def parts(self, features: Iterable[QgsFeature], progress: Progress = silent) -> Parts:
        require_crs(self.crs, self.layer_name)
        metres = None if self.crs.isGeographic() else spatial_reference(self.crs).GetLinearUnits()
        found: dict[int, list[tuple[Shape, int, float]]] = {}
        empty = invalid = vertices = 0
        for count, feature in enumerate(features):
            progress(count / (count + 10_000))
            geometry = feature.geometry()
            if geometry.isEmpty():
                empty += 1
                continue
            vertices += geometry.constGet().nCoordinates()
            check_vertex_count(vertices)
            geometry = flattened(geometry)
            kinds = [_KINDS[geometry.type()]] if geometry.type() in _KINDS else [POLYGON, LINE, POINT]
            if POLYGON in kinds and not geometry.isGeosValid() and not _crosses_antimeridian(geometry, metres):
                geometry, invalid = self._mended(geometry, feature.id()), invalid + 1
            if geometry.isEmpty():
                continue
            if metres and kinds != [POINT]:
                box = geometry.boundingBox()
                across = max(box.width(), box.height())
                geometry = geometry.densifyByDistance(max(_STEP_METRES / metres, across / _MOST_STEPS_ACROSS))
            weight = self._weight(feature)
            for kind in kinds:
                found.setdefault(kind, []).extend((shape, feature.id(), weight) for shape in shapes(geometry, kind))
        kinds = sorted((kind for kind in found if found[kind]), reverse=True)
        if not kinds:
            raise IsoscaleError(
                "The layer “{name}” has no usable geometry: it, or its selection, is empty.", name=self.layer_name
            )
        kept, ids, weights = zip(*found[kinds[0]])
        notices = self._notices(empty, invalid, sum(len(found[kind]) for kind in kinds[1:]))
        return Parts(kinds[0], self._in_degrees(kept, ids, kinds[0]), np.array(ids), np.array(weights), notices)

    def _mended(self, geometry: QgsGeometry, feature_id: int) -> QgsGeometry:
        if self.on_invalid == Check.GeometryAbortOnInvalid:
            raise IsoscaleError(
                "Feature {id} of “{name}” has an invalid geometry. Set invalid features filtering to “Do not filter” "
                "to have it repaired, or run “Fix geometries” first.",
                id=feature_id,
                name=self.layer_name,
            )
        return QgsGeometry() if self.on_invalid == Check.GeometrySkipInvalid else geometry.makeValid()

    def _weight(self, feature: QgsFeature) -> float:
        if self.weight_index is None:
            return 1.0
        value = feature.attribute(self.weight_index)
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

    def _in_degrees(self, parts: tuple[Shape, ...], ids: tuple[int, ...], kind: int) -> list[Shape]:
        rings = [ring for shape in parts for ring in shape]
        x, y = np.concatenate(rings).T
        ring = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        if self.crs.isGeographic():
            unit = degrees_per(spatial_reference(self.crs).GetAngularUnits())
            check_degrees(x * unit, y * unit)
            if kind != POINT:
                edges = Edges(x * unit, y * unit, ring).densified(_STEP_DEGREES)
                x, y, ring = edges.longitude / unit, edges.latitude / unit, edges.ring
        position = np.column_stack(LonLat(self.crs, self.datum, self.context).to_degrees(x, y))
        failed = ring[np.isnan(position[:, 0])]
        if failed.size:
            raise IsoscaleError(
                "Feature {id} of “{name}” lies outside the valid range of {crs}. Check the layer's CRS.",
                id=np.repeat(ids, [len(shape) for shape in parts])[failed[0]],
                name=self.layer_name,
                crs=name_of(self.crs),
            )
        pieces = iter(np.split(position, np.flatnonzero(np.diff(ring)) + 1))
        return [[next(pieces) for _ in shape] for shape in parts]

    def _corridors(self, lines: Parts, width: float | None, progress: Progress) -> Parts:
        if not width:
            raise IsoscaleError("“{name}” holds lines, so the corridor's width is needed.", name=self.layer_name)
        frame = Frame.around(*lines.points())
        radius = float(self.datum.ellipsoid.gaussian_radius(np.radians(frame.latitude)))
        polygons, source = [], []
        for index, (line,) in enumerate(lines.shapes):
            progress(0.5 + 0.5 * index / len(lines.shapes))
            for polygon in buffered(frame.to_plane(*line.T) * radius, width / 2, _STEP_METRES):
                polygons.append([np.column_stack(frame.to_geographic(ring @ (1, 1j) / radius)) for ring in polygon])
                source.append(index)
        return Parts(POLYGON, polygons, lines.feature_ids[source], lines.weights[source], lines.notices)


def _crosses_antimeridian(geometry: QgsGeometry, metres: float | None) -> bool:
    """Tell whether a ring leaps from 179.9° to −179.9°: it only looks self-crossing, and repair would ruin it."""
    if metres or not 270 < geometry.boundingBox().width() <= 360:
        return False
    steps = (abs(np.diff(ring[:, 0])) for shape in shapes(geometry, POLYGON) for ring in shape)
    return any(((step > 270) & (step < 360 - 1e-6)).any() for step in steps)


def reader_for(job: Job, datum: Datum, name: str, weight_name: str) -> tuple[AreaReader, Iterable[QgsFeature]]:
    """Return the reader of a source parameter, and its features."""
    source = job.source(name)
    log_datum_change(job, require_crs(source.sourceCrs(), source.sourceName()), datum, source.sourceExtent())
    weight_index = None
    if job.algorithm.parameterDefinition(weight_name) and job.given(weight_name):
        weight_index = field_index(source.fields(), job.text(weight_name), source.sourceName())
    on_invalid, given = job.context.invalidGeometryCheck(), job.parameters.get(name)
    definition = QgsProcessingFeatureSourceDefinition
    if isinstance(given, definition) and given.flags & definition.Flag.FlagOverrideDefaultGeometryCheck:
        on_invalid = given.geometryCheck
    reader = AreaReader(
        source.sourceCrs(), datum, job.context.transformContext(), source.sourceName(), on_invalid, weight_index
    )
    request = QgsFeatureRequest().setSubsetOfAttributes([] if weight_index is None else [weight_index])
    return reader, source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def read_area_input(job: Job, datum: Datum, name: str = "INPUT") -> AreaInput:
    """Read a source parameter, with ``WIDTH`` and ``WEIGHT_FIELD`` where the algorithm has them."""
    reader, features = reader_for(job, datum, name, "WEIGHT_FIELD")
    width = job.optional_number("WIDTH") if job.algorithm.parameterDefinition("WIDTH") else None
    read = reader.area(features, width, stage(job.progress, 0, 0.05))
    for notice in read.notices:
        job.warn(notice)
    return read
