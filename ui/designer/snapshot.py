"""A snapshot of the chosen layers, which any thread may read, even after they have left the project."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.common.gis.raster.heights import HEIGHT_UNITS, Heights, HeightSource
from ...algorithms.common.gis.raster.sampling import RasterSource
from ...algorithms.common.gis.sites.site_source import SiteSource
from ...algorithms.common.gis.spatial.crs import crs_from_text, datum_of, require_crs
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.spatial.height_axes import height_axis_of
from ...algorithms.common.gis.vector.areas import FeatureInput
from ...geodesy.area.site import Site
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.progress import Progress
from .choices import Scope, SiteChoices, Weighting


@dataclass(frozen=True)
class Layers:
    """The layers that the choices name. The map's extent is a layer too, which is in no project."""

    area: QgsVectorLayer
    dem: Any = None
    weights: Any = None
    geoid: Any = None

    @classmethod
    def of(cls, choices: SiteChoices, extent: QgsVectorLayer | None = None) -> Layers:
        find = QgsProject.instance().mapLayer
        area = extent if choices.scope == Scope.EXTENT else find(choices.layer)
        if area is None:
            raise Incomplete("Choose the area that the grid must serve: a layer of polygons, or the map's extent.")
        layers = cls(area, find(choices.dem), find(choices.weight_layer), find(choices.geoid))
        for layer in (layers.area, layers.dem, layers.weights, layers.geoid):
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


@dataclass(frozen=True, eq=False)
class LoadedSite:
    site: Site
    heights: Heights | None
    datum_changes: DatumChanges
    #: What the algorithm would log, and what it would warn of.
    notes: list[Notice]
    warnings: list[Notice]


class Snapshot:
    """Make it in the main thread."""

    def __init__(self, choices: SiteChoices, layers: Layers) -> None:
        self._context, self._datum = QgsProject.instance().transformContext(), choices.datum
        weighting, field = choices.weighting, choices.weight_field
        self._site = SiteSource(
            _features(layers.area, field if weighting == Weighting.FIELD else "", choices.scope == Scope.SELECTION),
            choices.width,
            _features(layers.weights, field) if weighting == Weighting.TOWNS else None,
            RasterSource.of_layer(layers.weights) if weighting == Weighting.RASTER else None,
        )
        ground = choices.height if layers.dem is None else RasterSource.of_layer(layers.dem, choices.dem_band)
        geoid = choices.geoid_height if layers.geoid is None else RasterSource.of_layer(layers.geoid)
        unit = HEIGHT_UNITS[choices.height_unit]
        z_axis, crss = height_axis_of(layers.area) if choices.use_z else None, (self._site.area.crs,)
        source = HeightSource(ground, unit, geoid, choices.height_field, z_axis, crss, choices.geoid_model)
        self._heights = source if choices.use_z or choices.height_field or ground is not None else None

    def read(self, progress: Progress) -> LoadedSite:
        notes, warnings = list[Notice](), list[Notice]()
        changes = DatumChanges(self._context, lambda notice, warn: (warnings if warn else notes).append(notice))
        datum = datum_of(crs_from_text(self._datum) if self._datum else self._site.area.crs)
        heights = None if self._heights is None else Heights(self._heights, datum, changes)
        given = self._site.read(datum, heights, changes, progress)
        doubts = [] if heights is None else [*heights.unit_doubts(), *heights.geoid_doubts()]
        return LoadedSite(given.site, heights, changes, notes.copy(), [*warnings, *given.notices, *doubts])


def _features(layer: QgsVectorLayer, weight_field: str, only_selected: bool = False) -> FeatureInput:
    source, selected = QgsVectorLayerFeatureSource(layer), layer.selectedFeatureIds()
    return FeatureInput(
        require_crs(layer.crs(), layer.name()),
        layer.name(),
        lambda request: source.getFeatures(request.setFilterFids(selected) if only_selected else request),
        layer.fields(),
        weight_field,
    )
