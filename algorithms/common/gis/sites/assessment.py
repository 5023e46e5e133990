"""The scale error of any projected CRS over a site."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsRectangle

from .....geodesy.area.sample import DEFAULT_TOLERANCE_PPM, Sample, Statistics
from .....geodesy.area.site import Site
from .....geodesy.arrays import Floats, blocks
from .....geodesy.crs.datum import Datum
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress, silent
from ..spatial.conversion import Conversion
from ..spatial.crs import geographic_crs
from ..spatial.datum_change import same_datum
from ..spatial.datum_choice import DatumChanges
from ..spatial.grid import Grid

_BLOCK_SIZE = 16384


@dataclass(frozen=True, eq=False)
class Measurement:
    """Scale errors in ppm, in the worse direction, and at ground level if the site has terrain."""

    grid: Grid
    statistics: Statistics
    #: One for each point of ``site.check``.
    errors: Floats
    #: The share of the site's towns, counted equally, within the tolerance; None if it has none.
    towns_within_percent: float | None


class GridAssessor:
    """Measures one grid after another over a site, in one thread.

    Each is judged against its own ellipsoid, as its users reduce distances, and heights count from that ellipsoid.
    """

    def __init__(
        self,
        site: Site,
        tolerance_ppm: float = DEFAULT_TOLERANCE_PPM,
        changes: DatumChanges | None = None,
    ) -> None:
        if not tolerance_ppm > 0:
            raise IsoscaleError("The tolerance must be above 0 ppm, not {value}.", value=tolerance_ppm)
        self.site, self.tolerance_ppm, self._changes = site, tolerance_ppm, changes or DatumChanges()
        self._conversions: dict[Datum, Conversion] = {}

    def measure(self, grid: Grid, progress: Progress = silent) -> Measurement:
        site = self.site
        errors = self.errors(grid, site.check, progress)
        towns_within = site.shares(errors, self.tolerance_ppm).towns
        return Measurement(grid, Statistics.of(site.check, errors, self.tolerance_ppm), errors, towns_within)

    def errors(self, grid: Grid, sample: Sample, progress: Progress = silent) -> Floats:
        errors = np.empty(len(sample))
        for block in blocks(len(sample), _BLOCK_SIZE):
            progress(block.start / len(sample))
            part = sample[block]
            longitude, latitude = self.to_datum(grid.datum, part.longitude, part.latitude)
            height_factor = part.height_factor(self.site.ellipsoid) if self.site.terrain else 1.0
            errors[block] = grid.factors(longitude, latitude).error_ppm(height_factor)
        lost = np.flatnonzero(~np.isfinite(errors))
        if lost.size:
            # Figures for the rest would flatter the grid, which is at its worst where it gives out.
            raise IsoscaleError(
                "{crs} cannot be measured: the area leaves its valid range, for one at longitude {longitude:.2f}°, "
                "latitude {latitude:.2f}°. Choose another CRS or a smaller area.",
                crs=grid.name,
                longitude=sample.longitude[lost[0]],
                latitude=sample.latitude[lost[0]],
            )
        return errors

    def to_datum(self, datum: Datum, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        """Return degrees on another datum for the site's own; NaN where the change of datum gives out."""
        if same_datum(self.site.datum, datum):
            return longitude, latitude
        return self._conversion(datum).forward(*self._own_degrees.back(longitude, latitude))

    def from_datum(self, datum: Datum, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        if same_datum(self.site.datum, datum):
            return longitude, latitude
        return self._own_degrees.forward(*self._conversion(datum).back(longitude, latitude))

    def _conversion(self, datum: Datum) -> Conversion:
        if datum not in self._conversions:
            area, own = self.site.area, self._own_degrees
            x, y = own.back(*area.local_plane.to_geographic(area.outline(100)))
            extent = QgsRectangle(x.min(), y.min(), x.max(), y.max())
            self._conversions[datum] = Conversion(own.source, datum, self._changes, extent, warn=False)
        return self._conversions[datum]

    @cached_property
    def _own_degrees(self) -> Conversion:
        return Conversion(geographic_crs(self.site.datum))  # which may be in grads, or count from Paris
