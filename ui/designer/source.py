"""A snapshot of the chosen layers, which any thread may read, even after they have left the project."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.common.framework.sites import population_of, terrain_of, towns_of
from ...algorithms.common.gis.areas import AreaReader
from ...algorithms.common.gis.crs import crs_from_text, datum_of, require_crs
from ...algorithms.common.gis.fields import field_index
from ...algorithms.common.gis.heights import Heights
from ...algorithms.common.gis.raster_sampling import Raster, RasterSource
from ...geodesy.area.site import Site
from ...geodesy.crs.datum import Datum
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.progress import Progress
from ...geodesy.units import LENGTH_UNITS
from .choices import Scope, SiteChoices, Weighting


@dataclass(frozen=True)
class Layers:
    """The layers that the choices name. The map's extent is a layer too, which is in no project."""

    area: QgsVectorLayer
    dem: Any = None
    weights: Any = None

    @classmethod
    def of(cls, choices: SiteChoices, extent: QgsVectorLayer | None = None) -> Layers:
        find = QgsProject.instance().mapLayer
        area = extent if choices.scope == Scope.EXTENT else find(choices.layer)
        if area is None:
            raise Incomplete("Choose the area that the grid must serve: a layer of polygons, or the map's extent.")
        layers = cls(area, find(choices.dem), find(choices.weight_layer))
        for layer in (layers.area, layers.dem, layers.weights):
            if layer is not None and not layer.isValid():
                raise IsoscaleError("The layer “{name}” cannot be opened. Repair its data source.", name=layer.name())
        if choices.scope == Scope.SELECTION and not area.selectedFeatureCount():
            raise Incomplete("Select some features of “{name}” on the map.", name=area.name())
        if choices.weighting == Weighting.FIELD and not choices.weight_field:
            raise Incomplete("Choose the field that holds the weights.")
        if choices.weighting in (Weighting.TOWNS, Weighting.RASTER) and layers.weights is None:
            raise Incomplete("Choose the layer that holds the weights.")
        return layers


class Incomplete(IsoscaleError):
    """Nothing is wrong, but the user has more to choose."""


class _Features:
    def __init__(self, layer: QgsVectorLayer, only_selected: bool, weight_field: str) -> None:
        self.crs, self.name = require_crs(layer.crs(), layer.name()), layer.name()
        self._source = QgsVectorLayerFeatureSource(layer)
        self._weight_index = field_index(layer.fields(), weight_field, self.name) if weight_field else None
        self._request = QgsFeatureRequest()
        if only_selected:
            self._request.setFilterFids(layer.selectedFeatureIds())

    def reader(self, datum: Datum, context: QgsCoordinateTransformContext) -> AreaReader:
        return AreaReader(self.crs, datum, context, self.name, weight_index=self._weight_index)

    def features(self) -> Iterable[QgsFeature]:
        iterator = self._source.getFeatures(self._request)
        try:
            yield from iterator
        finally:
            iterator.close()  # a cancelled reading would keep one of the file's few connections


@dataclass(frozen=True, eq=False)
class Reading:
    site: Site
    heights: Heights | None
    notices: tuple[Notice, ...]


class Source:
    """Make it in the main thread."""

    def __init__(self, choices: SiteChoices, layers: Layers) -> None:
        self.context = QgsProject.instance().transformContext()
        self._choices = choices
        weighting = choices.weighting
        field = choices.weight_field if weighting == Weighting.FIELD else ""
        self._area = _Features(layers.area, choices.scope == Scope.SELECTION, field)
        self._dem = None if layers.dem is None else RasterSource.of_layer(layers.dem)
        self._towns = _Features(layers.weights, False, choices.weight_field) if weighting == Weighting.TOWNS else None
        self._population = RasterSource.of_layer(layers.weights) if weighting == Weighting.RASTER else None

    def read(self, progress: Progress) -> Reading:
        """The terrain keeps ``progress``, to ask it later whether to stop."""
        choices = self._choices
        datum = datum_of(self._datum_crs())
        read = self._area.reader(datum, self.context).area(self._area.features(), choices.width, progress)
        notices, heights, terrain, towns = list(read.notices), None, None, None
        ground = self._dem or choices.height
        if ground is not None:
            heights = Heights.of(ground, datum, LENGTH_UNITS[choices.height_unit], choices.geoid_height, self.context)
            terrain = terrain_of(heights, read.area, progress)
        if self._towns is not None:
            parts = self._towns.reader(datum, self.context).parts(self._towns.features(), progress)
            towns = towns_of(parts)
            notices += parts.notices
        elif self._population is not None:
            towns = population_of(Raster(self._population, datum, self.context), read.area, progress)
        return Reading(Site(read.area, datum, terrain, towns), heights, tuple(notices))

    def _datum_crs(self) -> QgsCoordinateReferenceSystem:
        return crs_from_text(self._choices.datum) if self._choices.datum else self._area.crs
