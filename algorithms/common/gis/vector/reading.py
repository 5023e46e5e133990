"""Reading a layer's features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import takewhile

from qgis.core import QgsFeature, QgsFeatureIterator, QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QByteArray


def all_features(source: QgsProcessingFeatureSource) -> QgsFeatureIterator:
    """Return the features, valid or not: that does not matter where only vertices are used."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def wkb_of(features: Iterable[QgsFeature]) -> list[bytes]:
    """Return each feature's WKB; empty without a geometry. With ``map``, no Python runs between the calls."""
    return list(map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, features))))


class Batches:
    """Reads every batch into the same features, which is far quicker than making new ones. Keep none of them."""

    def __init__(self, source: QgsProcessingFeatureSource, size: int) -> None:
        self._stream = all_features(source)
        self._features = [QgsFeature() for _ in range(size)]

    def read(self) -> Iterator[QgsFeature]:
        """Give the next batch, empty at the end. If it is left unfinished, the one after goes on from there."""
        return takewhile(self._stream.nextFeature, self._features)
