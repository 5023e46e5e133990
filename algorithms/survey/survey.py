"""What the survey algorithms share: a layer's vertices placed on a grid, with their heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ...geodesy.area.edges import check_degrees
from ...geodesy.arrays import Booleans, Complexes, Floats, Integers
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.values import notation_of, parse_value
from ...geodesy.wording import percent_text
from ..common.framework.algorithm import Algorithm
from ..common.framework.crs_parameters import add_crs, optional_crs, project_grid
from ..common.framework.height_parameters import add_height_parameters, read_heights
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.sinks import Sink
from ..common.gis.attributes import is_null
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import is_geographic, require_crs
from ..common.gis.spatial.false_unit import false_unit_warnings
from ..common.gis.spatial.grid import Grid
from ..common.reports.styling import Style
from ..common.translation import tr

_LISTED = 10


@dataclass
class Tally:
    """A count of things, with the first few of their features' ids."""

    count: int = 0
    ids: list[int] = field(default_factory=list)

    def add(self, features: Sequence[QgsFeature], indices: Integers) -> None:
        self.count += indices.size
        if len(self.ids) <= _LISTED:
            self.ids += [features[index].id() for index in np.unique(indices)[: _LISTED + 1]]

    @property
    def listed(self) -> str:
        return ", ".join(map(str, self.ids[:_LISTED])) + "…" * (len(self.ids) > _LISTED)


def add_survey_parameters(algorithm: Algorithm) -> None:
    add_crs(
        algorithm,
        "CRS",
        tr("Grid (a projected CRS)"),
        tr("The grid that the results refer to. If empty, the layer's CRS, or the project's for a layer in degrees."),
    )
    add_height_parameters(algorithm, features=True)


class Survey:
    """The layer ``INPUT`` on the grid ``CRS``. It counts what it cannot place, and ``finish`` reports that."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self.source = job.source("INPUT")
        self.crs = require_crs(self.source.sourceCrs(), self.source.sourceName())
        self.grid = Grid(optional_crs(job, "CRS") or (is_geographic(self.crs) and project_grid(job)) or self.crs)
        job.info(tr("Grid: {name}.", name=self.grid.name))
        job.warn(*false_unit_warnings(self.grid))
        self._conversion = None
        if self.crs != self.grid.crs:
            extent = self.source.sourceExtent()
            self._conversion = Conversion(self.crs, self.grid.datum, job.datum_changes, extent, self.grid.crs)
        self._heights = read_heights(job, self.grid.datum, use_z=True)
        if self._heights is None:
            job.warn(
                Notice("No heights are given, so the ground is taken to be the ellipsoid: the height factor is 1.")
            )
        self.no_geometry, self.off_map, self.no_height = Tally(), Tally(), Tally()
        self._read, self._placed, self._expected = 0, 0, self.source.featureCount()

    def sink(self, outputs: Outputs, fields: QgsFields, geometry: QgsWkbTypes.Type, style: Style) -> Sink:
        return outputs.required("OUTPUT", outputs.sink("OUTPUT", fields, geometry, self.crs, style))

    def advance(self, features: int) -> None:
        self._read += features
        self._job.progress(min(self._read / self._expected, 1) if self._expected > 0 else 0)

    def keep_going(self, fraction: float) -> None:
        """The progress callback within a batch of features."""
        self._job.check_cancelled()

    def positions(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return degrees on the grid's datum for the layer's coordinates; NaN off the map."""
        if self._conversion is None:
            return self.grid.to_degrees(x, y)
        longitude, latitude = self._degrees(self._conversion, x, y)
        return longitude, np.where(np.isfinite(self.grid.to_plane(longitude, latitude)), latitude, np.nan)

    def plane(self, x: Floats, y: Floats) -> Complexes:
        """Return easting + i·northing on the grid, in metres, for the layer's coordinates."""
        if self._conversion is None:
            return self.grid.plane_of(x, y)
        return self.grid.to_plane(*self._degrees(self._conversion, x, y))

    def heights(
        self, features: Sequence[QgsFeature], owner: Integers, z: Floats, longitude: Floats, latitude: Floats
    ) -> Floats:
        """Return the ellipsoidal metres of vertices, each of which belongs to the feature that ``owner`` indexes."""
        if self._heights is None:
            return 0 * latitude
        if self._heights.ground is not None:
            return self._heights.at(longitude, latitude, self.keep_going) + 0 * latitude
        given = self._field_values(features, self._heights.field)[owner] if self._heights.field else z
        return self._heights.of_features(given, longitude, latitude, self.keep_going) + 0 * latitude

    def count(self, features: Sequence[QgsFeature], owner: Integers, placed: Booleans, height: Floats) -> None:
        """Note which points or segments are on the map and have a height."""
        self._placed += int(placed.sum())
        self.off_map.add(features, owner[~placed])
        self.no_height.add(features, owner[placed & np.isnan(height)])

    def finish(self) -> None:
        """Warn of what has been left empty, or fail if that is everything."""
        name = self.source.sourceName()
        if not self._placed and not self.off_map.count:
            raise IsoscaleError("The layer “{name}” has no usable geometry: it, or its selection, is empty.", name=name)
        if not self._placed:
            raise IsoscaleError(
                "All of “{name}” lies outside the valid range of {crs}. Check the layer's CRS, or choose another grid.",
                name=name,
                crs=self.grid.name,
            )
        if self.no_height.count == self._placed and self._heights is not None:
            raise IsoscaleError(
                "No feature gets a height from {source}. Check that it covers the layer, or give other heights.",
                source=self._heights.describe(),
            )
        if self.no_geometry.count:
            self._job.warn(
                Notice(
                    "Features without a usable geometry, and so without results: {count} (ids {ids}).",
                    count=self.no_geometry.count,
                    ids=self.no_geometry.listed,
                )
            )
        if self.off_map.count:
            self._job.warn(
                Notice(
                    "Results left empty for lying outside the valid range of {crs}, or across its edge: {count} "
                    "(feature ids {ids}).",
                    crs=self.grid.name,
                    count=self.off_map.count,
                    ids=self.off_map.listed,
                )
            )
        if self.no_height.count:
            self._job.warn(
                Notice(
                    "Ground values left empty for want of a height: {count}, or {share}% (feature ids {ids}).",
                    count=self.no_height.count,
                    share=percent_text(100 * self.no_height.count / self._placed),
                    ids=self.no_height.listed,
                )
            )

    def _degrees(self, conversion: Conversion, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        unit, known = conversion.round_trip.degrees_per_unit, np.isfinite(x + y)
        if unit and known.any():
            check_degrees(x[known] * unit, y[known] * unit)
        return conversion.forward(x, y)

    def _field_values(self, features: Sequence[QgsFeature], name: str) -> Floats:
        index = self.source.fields().lookupField(name)
        values = [feature[index] for feature in features]
        if set(map(type, values)) == {float}:
            return np.array(values)
        notation = notation_of(value for value in values if isinstance(value, str))
        for row, value in enumerate(values):
            if isinstance(value, float):
                continue
            try:
                values[row] = np.nan if is_null(value) or not str(value).strip() else parse_value(value, notation)
            except IsoscaleError as error:
                raise IsoscaleError(
                    "Feature {id} has no usable height in the field “{field}”: {reason}",
                    id=features[row].id(),
                    field=name,
                    reason=error.notice,
                ) from error
        return np.array(values, float)
