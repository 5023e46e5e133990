"""Copying a layer with every vertex moved by a function on arrays."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import Callable

import numpy as np
from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ....geodesy.arrays import Floats, blocks
from ....geodesy.errors import IsoscaleError
from ..gis.spatial.crs import metres_per_unit
from ..gis.vector.reading import Batches, wkb_of
from ..gis.vector.shapes import densified, straight_type, straightened
from ..gis.vector.vertices import Vertices
from ..translation import tr
from .algorithm import Algorithm
from .job import Job
from .parameters import choice, number
from .sinks import Sink

#: Takes and gives x, y and z; x and y are NaN where it fails.
Move = Callable[[Floats, Floats, Floats], tuple[Floats, Floats, Floats]]

# Metres between an arc and the chords that replace it.
_ARC_TOLERANCE = 0.001
_MOST_VERTICES = 20_000_000
_MOST_FEATURES_AT_ONCE = 4096
_BYTES_AT_ONCE = 2**21
_VERTICES_AT_ONCE = 65536
_LISTED = 20


class Outside(IntEnum):
    """What becomes of a feature with a vertex that cannot be moved."""

    STOP = 0
    KEEP_WITHOUT_GEOMETRY = 1
    LEAVE_OUT = 2


def add_transform_parameters(algorithm: Algorithm) -> None:
    """Declare SPACING and OUTSIDE, and the result OUTSIDE_COUNT."""
    algorithm.add(
        number("SPACING", tr("Longest edge (m)"), minimum=0, decimals=3),
        tr(
            "A straight edge bends in another CRS. Longer edges get extra vertices first, so that they follow the "
            "bend. Leave empty to move only the vertices that are there."
        ),
    )
    options = [tr("Stop with an error"), tr("Keep them, without a geometry"), tr("Leave them out")]
    algorithm.add(
        choice("OUTSIDE", tr("Features outside the valid range"), options),
        tr("What to do with a feature that has a vertex which cannot be converted. The log counts and lists them."),
    )
    algorithm.addOutput(QgsProcessingOutputNumber("OUTSIDE_COUNT", tr("Features outside the valid range")))


def transformed_type(source: QgsProcessingFeatureSource) -> QgsWkbTypes.Type:
    """Return the output's geometry type: an arc is no arc once it is moved, nor a face flat."""
    return straight_type(source.wkbType())


def transform_features(
    job: Job,
    source: QgsProcessingFeatureSource,
    sink: Sink,
    move: Move,
    crs: QgsCoordinateReferenceSystem | None = None,
) -> dict[str, int]:
    """Stream the features to the sink as ``add_transform_parameters`` asks, and return the result that it declares.

    ``crs`` stands in for the source's own.
    """
    policy, total = Outside(job.choice("OUTSIDE")), source.featureCount()
    done, outside, listed = 0, 0, list[int]()
    sink.keep_coordinates()
    for features, geometries in _batches(job, source, metres_per_unit(crs or source.sourceCrs())):
        failed = _move_batch(job, features, geometries, move)
        done, outside = done + len(features), outside + len(failed)
        listed += [features[index].id() for index in failed[: _LISTED - len(listed)]]
        for index in reversed(failed):
            features[index].clearGeometry()
            if policy is Outside.LEAVE_OUT:
                del features[index]
        if not (outside and policy is Outside.STOP):  # then it goes on only to count
            sink.add(features)
        job.progress(done / max(total, done))
    if not done:
        raise IsoscaleError("The layer “{name}”, or its selection, has no features.", name=source.sourceName())
    if outside:
        report_outside(job, policy, outside, done, ", ".join(map(str, listed)) + ", …" * (outside > _LISTED))
    return {"OUTSIDE_COUNT": outside}


def report_outside(job: Job, policy: Outside, count: int, total: int, ids: str) -> None:
    if count == total:
        raise IsoscaleError(
            "Every feature reaches outside the range in which the conversion is valid. Check that the layer's CRS "
            "is the right one for its coordinates, or clip the layer to the area that the target is made for."
        )
    if policy is Outside.STOP:
        raise IsoscaleError(
            "{count} of {total} features reach outside the range in which the conversion is valid (ids {ids}). "
            "Clip the layer, or choose under “{label}” to keep or leave them.",
            count=count,
            total=total,
            ids=ids,
            label=job.label("OUTSIDE"),
        )
    values = {"count": count, "total": total, "ids": ids}
    if policy is Outside.LEAVE_OUT:
        job.warn(tr("{count} of {total} features reach outside the valid range and are left out: ids {ids}.", **values))
    else:
        job.warn(
            tr(
                "{count} of {total} features reach outside the valid range and lost their geometry: ids {ids}.",
                **values,
            )
        )


def _batches(
    job: Job, source: QgsProcessingFeatureSource, unit: float
) -> Iterator[tuple[list[QgsFeature], list[bytes]]]:
    """Give features with their WKB, in batches that stay small whatever the size of the geometries."""
    features = Batches(source, _MOST_FEATURES_AT_ONCE)
    if QgsWkbTypes.flatType(source.wkbType()) == QgsWkbTypes.Type.Point:
        while batch := list(features.read()):
            yield batch, wkb_of(batch)
        return
    prepare = _preparation(job, source, unit)
    while True:
        batch, geometries, size = [], [], 0
        for feature in features.read():
            wkb = prepare(feature).asWkb().data()
            batch.append(feature)
            geometries.append(wkb)
            size += len(wkb)
            if size > _BYTES_AT_ONCE:
                break
        if not batch:
            return
        yield batch, geometries


def _preparation(job: Job, source: QgsProcessingFeatureSource, unit: float) -> Callable[[QgsFeature], QgsGeometry]:
    """Return what gives a feature's geometry, with arcs replaced and vertices added."""
    if QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsFeature.geometry
    spacing = (job.optional_number("SPACING") or 0) / unit
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference

    def prepare(feature: QgsFeature) -> QgsGeometry:
        geometry = straightened(feature.geometry(), _ARC_TOLERANCE / unit, by_distance)
        if spacing <= 0 or geometry.isEmpty():
            return geometry
        if not (geometry.constGet().length() + geometry.constGet().perimeter()) / spacing <= _MOST_VERTICES:
            raise IsoscaleError(
                "Feature {id} would get over 20 million vertices. Make “{label}” larger.",
                id=feature.id(),
                label=job.label("SPACING"),
            )
        return densified(geometry, spacing)

    return prepare


def _move_batch(job: Job, features: list[QgsFeature], geometries: list[bytes], move: Move) -> list[int]:
    """Give the features their moved geometries, and return the positions of those that failed."""
    vertices = Vertices(geometries)
    old = np.array(vertices.read())
    new = np.empty_like(old)
    for block in blocks(old.shape[1], _VERTICES_AT_ONCE):
        job.check_cancelled()
        x, y, z = old[:, block]
        new[:, block] = move(x, y, np.nan_to_num(z))
    new[2, np.isnan(old[2])] = np.nan
    vertices.write(*new)
    geometry = QgsGeometry()
    for feature, wkb in zip(features, vertices.geometries()):
        if wkb:
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
    is_empty_point = np.isnan(old[0]) & np.isnan(old[1])
    return np.unique(vertices.owners[~np.isfinite(new[0] + new[1]) & ~is_empty_point]).tolist()
