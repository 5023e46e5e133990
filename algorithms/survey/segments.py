"""The straight segments of lines and rings, in batches."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...geodesy.area.edges import check_vertex_count
from ...geodesy.area.scanline import repeat_with_rank
from ...geodesy.arrays import Booleans, Floats, Integers
from ..common.gis.vector.shapes import straightened
from ..common.gis.vector.vertices import POINT, read_parts

_BATCH_VERTICES = 8000
_ARC_STEP = math.radians(1)


@dataclass(frozen=True, eq=False)
class Segments:
    """The segments of some features, in order. A path is one line or ring; ``part`` and ``number`` count from 1."""

    features: list[QgsFeature]
    #: x, y and z, for the starts and for the ends.
    ends: Floats
    #: For each segment, its feature's place in ``features``.
    owner: Integers
    #: For each segment, its path's place in the batch.
    path: Integers
    part: Integers
    number: Integers
    in_ring: Booleans
    #: How many segments were left out for having no length.
    repeats: int

    @classmethod
    def of(cls, features: list[QgsFeature], paths: list[tuple[int, int, Floats]]) -> Segments:
        """Take each path with its owner and its part number."""
        owner, part, sizes = np.array([(*ids, len(vertices)) for *ids, vertices in paths], int).reshape(-1, 3).T
        vertices = np.concatenate([np.empty((0, 3)), *(path[2] for path in paths)])
        first = np.cumsum(sizes) - sizes
        is_ring = (sizes > 3) & (vertices[first, :2] == vertices[first + sizes - 1, :2]).all(axis=1)
        path, rank = repeat_with_rank(sizes - 1)
        ends = vertices[first[path] + rank + np.array([[0], [1]])]
        moves = (ends[0, :, :2] != ends[1, :, :2]).any(axis=1)
        path, rank = path[moves], rank[moves]
        return cls(
            features, ends[:, moves], owner[path], path, part[path], rank + 1, is_ring[path], int((~moves).sum())
        )


def segment_batches(features: Iterable[QgsFeature]) -> Iterator[Segments]:
    batch: list[QgsFeature] = []
    paths: list[tuple[int, int, Floats]] = []
    size = 0
    for feature in features:
        found = _paths(feature.geometry())
        paths += [(len(batch), part, vertices) for part, vertices in enumerate(found, 1) if len(vertices) > 1]
        batch.append(feature)
        size += 1 + sum(map(len, found))
        if size >= _BATCH_VERTICES:
            yield Segments.of(batch, paths)
            batch, paths, size = [], [], 0
    if batch:
        yield Segments.of(batch, paths)


def _paths(geometry: QgsGeometry) -> list[Floats]:
    if geometry.isEmpty():
        return []
    check_vertex_count(geometry.constGet().nCoordinates())
    parts = read_parts(straightened(geometry, _ARC_STEP).asWkb().data())
    return [_with_z(path) for kind, paths in parts if kind != POINT for path in paths]


def _with_z(path: Floats) -> Floats:
    vertices = np.full((len(path), 3), np.nan)
    vertices[:, : path.shape[1]] = path
    return vertices
