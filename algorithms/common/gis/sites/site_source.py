"""Layers as a ``Site``: an area with its terrain and weights."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from .....geodesy.area.area import Area
from .....geodesy.area.site import Site, Terrain, Towns
from .....geodesy.crs.datum import Datum
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, silent, stage
from ...translation import tr
from ..attributes import number_or_nan
from ..raster.heights import Heights
from ..raster.sampling import Raster, RasterSource
from ..spatial.datum_change import hides_projection
from ..spatial.datum_choice import DatumChanges
from ..vector.areas import AreaInput, AreaReader, FeatureInput
from ..vector.vertices import POINT
from .z_heights import unused_z, z_terrain


@dataclass(frozen=True, eq=False)
class SiteInput:
    site: Site
    area_input: AreaInput
    layer_name: str
    #: What is doubtful about the layers; the site has its own.
    notices: tuple[Notice, ...]
    #: Where the heights and the weights come from, as phrases; empty if there are none.
    heights: str = ""
    weights: str = ""


@dataclass(frozen=True)
class SiteSource:
    """It holds no layer, so any thread may read it."""

    area: FeatureInput
    #: Metres, for lines.
    width: float | None = None
    towns: FeatureInput | None = None
    population: RasterSource | None = None

    def read(
        self, datum: Datum, heights: Heights | None, changes: DatumChanges, progress: Progress = silent
    ) -> SiteInput:
        """The terrain keeps ``progress``, to ask it later whether to stop."""
        if hides_projection(datum):
            raise IsoscaleError(
                "{name} is no real datum but half of a projection, so lengths on it are not true. Choose the datum "
                "that it is derived from, such as ETRS89.",
                name=datum.crs_name,
            )
        reader = AreaReader(self.area, datum, changes)
        area_input = reader.area(self.width, stage(progress, 0, 0.5))
        area, notices = area_input.area, [*area_input.notices, *([] if heights else unused_z(area_input))]
        terrain, towns, weights = None, None, ""
        if heights is not None and heights.is_from_z:
            terrain, doubts = z_terrain(reader, area_input, self.width, heights, stage(progress, 0.5, 0.8))
            notices += doubts
        elif heights is not None:
            terrain = self._terrain(heights, area_input, stage(progress, 0.5, 0.8))
        if self.towns is not None:
            parts = AreaReader(self.towns, datum, changes).parts(stage(progress, 0.8, 1))
            if parts.kind != POINT:
                raise IsoscaleError("The towns must be points. Run “Centroids” on them first.")
            towns, weights = Towns(*parts.points(), parts.weights), tr("the points of “{name}”", name=self.towns.name)
            notices += parts.notices
        elif self.population is not None:
            raster = Raster(self.population, datum, changes)
            towns = _population(raster, area, stage(progress, 0.8, 1))
            weights = tr("the raster “{name}”", name=raster.name)
        elif self.area.weight_field:
            weights = tr("the field “{name}”", name=self.area.weight_field)
        site = Site(area, datum, terrain, towns)
        return SiteInput(
            site, area_input, self.area.name, tuple(notices), heights.describe() if heights else "", weights
        )

    def _terrain(self, heights: Heights, area_input: AreaInput, progress: Progress) -> Terrain:
        area = area_input.area
        if not heights.field:
            height_at = partial(heights.at, progress=lambda _: progress(1), nearest=not area.is_points)
            extremes = None if area.is_points else heights.extremes(area, progress)
            return Terrain(height_at, extremes if extremes is not None and extremes.value.size else None)
        if not area.is_points:
            raise IsoscaleError("A height field applies to points only. Give a terrain model or a constant height.")
        values = {}
        for feature, value in self.area.features(heights.field, with_geometry=False):
            progress(0)
            values[feature.id()] = number_or_nan(value)
        given = np.array([values[key] for key in area_input.feature_ids])
        height = heights.of_features(given, *area.local_plane.to_geographic(area.vertices))
        if np.isnan(height).any():
            raise IsoscaleError(
                "Feature {id} of “{name}” has no usable height. Mend the field, or leave the feature out.",
                id=area_input.feature_ids[np.isnan(height)][0],
                name=self.area.name,
            )
        return Terrain.at_points(area, height)


def _population(raster: Raster, area: Area, progress: Progress) -> Towns:
    if area.is_points:
        raise IsoscaleError("A population raster sets the weights inside polygons. To weight points, use a field.")
    totals = raster.cells.totals(area, progress)
    if not totals.value.size:
        raise IsoscaleError(
            "The raster “{name}” has no cell above 0 whose centre is inside the area. Check its CRS and its band.",
            name=raster.name,
        )
    return Towns(*totals, are_cells=True)
