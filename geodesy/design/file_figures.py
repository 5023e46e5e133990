"""A free-form design as PROJ has it. Its file is interpolated bilinearly, which adds small steps to the scale."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..area.sample import Statistics
from ..arrays import Complexes, Floats, wrap_degrees
from ..crs.grid_file import GridFile
from ..delivery.free_form_plan import DEFAULT_ACCURACY
from ..distortion.factors import Factors
from ..distortion.graticule import PlaneMap
from ..errors import Notice
from .designer import Design
from .probes import points_beyond

# Degrees, about a metre: well within a cell, and long enough for 0.01 ppm.
_STEP = 1e-5
_ACCEPTED_PPM = 15


@dataclass(frozen=True, eq=False)
class FileFigures:
    design: Design
    file: GridFile
    #: From degrees to metres, by PROJ.
    forward: PlaneMap

    @cached_property
    def statistics(self) -> Statistics:
        """For short lines, each in its worst direction."""
        site = self.design.site
        sample, latitude = site.check, np.radians(site.check.latitude)
        start, step = self._at(sample.longitude, sample.latitude), np.radians(_STEP)
        east = (self._at(sample.longitude + _STEP, sample.latitude) - start) / site.ellipsoid.parallel_radius(latitude)
        north = (self._at(sample.longitude, sample.latitude + _STEP) - start) / site.ellipsoid.meridian_radius(latitude)
        # The formula's errors hold what the heights add.
        formula = self.design.projection.scale(sample.longitude, sample.latitude)
        errors = Factors(east / step, north / step).error_ppm((1 + self.design.errors / 1e6) / formula)
        return Statistics.of(sample, errors, self.design.options.tolerance_ppm)

    @cached_property
    def miss(self) -> float:
        """The most metres by which the file departs from the formula, at the points of the area's sample."""
        return self._miss_at(*points_beyond(self.design, 0))

    def miss_beyond(self, distance: float) -> float:
        """Return the same so many metres from the area; NaN where the grid gives out."""
        return max(self._miss_at(*points_beyond(self.design, distance)), self.miss) if distance else self.miss

    @property
    def notices(self) -> list[Notice]:
        found, added = [], self.statistics.max_ppm - self.design.statistics.max_ppm
        if self.design.options.accuracy_mm is None and self.file.accuracy > DEFAULT_ACCURACY:
            found.append(
                Notice(
                    "At 1 mm the grid file would exceed the limit of 10 million nodes, so its accuracy is "
                    "{accuracy:g} mm.",
                    accuracy=1000 * self.file.accuracy,
                )
            )
        if added > _ACCEPTED_PPM:
            found.append(
                Notice(
                    "The grid file adds {added:.0f} ppm to the largest scale error of short lines. Ask for a finer "
                    "accuracy.",
                    added=added,
                )
            )
        return found

    def _at(self, longitude: Floats, latitude: Floats) -> Complexes:
        return self.forward(wrap_degrees(longitude), latitude)

    def _miss_at(self, longitude: Floats, latitude: Floats) -> float:
        return float(abs(self._at(longitude, latitude) - self.design.projection.to_plane(longitude, latitude)).max())
