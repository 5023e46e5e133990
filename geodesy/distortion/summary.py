"""The figures of a grid's distortion over a sample."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..area.sample import DEFAULT_TOLERANCE_PPM, Sample, Statistics
from ..arrays import Floats, Numbers
from ..errors import IsoscaleError
from ..levels import quantile, typical_size
from .factors import Factors
from .field import Quantity
from .grid_like import GridLike
from .region import off_the_map


@dataclass(frozen=True, eq=False)
class Summary:
    """``sample`` holds the points that are on the map and have a height. The shares left out are of the area."""

    grid: GridLike
    sample: Sample
    factors: Factors
    percent_off_map: float
    percent_without_height: float
    bearing: float | None = None

    @classmethod
    def of(
        cls, grid: GridLike, sample: Sample, bearing: float | None = None, factors: Factors | None = None
    ) -> Summary:
        """Give the sample's ``factors`` if they are at hand."""
        if factors is None:
            factors = grid.factors(sample.longitude, sample.latitude)
        on_map = np.isfinite(factors.north)
        kept = on_map & np.isfinite(sample.height)
        total, mapped, usable = (float(sample.area[chosen].sum()) for chosen in (slice(None), on_map, kept))
        if not mapped:
            raise off_the_map(grid)
        if not usable:
            raise IsoscaleError("There are no heights anywhere in the area. Check the terrain model and the geoid.")
        return cls(grid, sample[kept], factors[kept], 100 * (1 - mapped / total), 100 * (1 - usable / mapped), bearing)

    @cached_property
    def _height_factor(self) -> Numbers:
        return self.grid.ellipsoid.height_factor(np.radians(self.sample.latitude), self.sample.height)

    @cached_property
    def error_ppm(self) -> Floats:
        return self.factors.error_ppm(self._height_factor)

    @cached_property
    def _chord(self) -> Floats:
        curvature = self.grid.curvature(self.sample.longitude, self.sample.latitude, checked=True)
        return curvature.largest_chord if self.bearing is None else curvature.chord(self.bearing)

    def values(self, quantity: Quantity) -> Floats:
        if quantity == Quantity.CHORD:
            return self._chord
        if quantity == Quantity.CONVERGENCE:
            return self.factors.convergence
        if quantity == Quantity.ANGULAR:
            return self.factors.angular_distortion
        return self.error_ppm if quantity == Quantity.SCALE else self.factors.tissot.area_error_ppm(self._height_factor)

    def has(self, quantity: Quantity) -> bool:
        """Tell whether any value is known. Beside a singular point the scale may be, and the chord correction not."""
        return bool(np.isfinite(self.values(quantity)).any())

    def is_signed(self, quantity: Quantity) -> bool:
        return quantity != Quantity.ANGULAR and (quantity != Quantity.CHORD or self.bearing is not None)

    def statistics(self, tolerance_ppm: float = DEFAULT_TOLERANCE_PPM) -> Statistics:
        return Statistics.of(self.sample, self.error_ppm, tolerance_ppm)

    def extent_of(self, quantity: Quantity) -> tuple[float, float]:
        """Return the lowest and the highest value; NaN if there is none."""
        return float(np.fmin.reduce(self.values(quantity))), float(np.fmax.reduce(self.values(quantity)))

    def size_within(self, quantity: Quantity, share: float) -> float:
        """Return the size that a quantity keeps within on a share of the area."""
        values, areas = self._known(quantity)
        return quantile(abs(values), areas, share)

    def typical_size(self, quantity: Quantity) -> float:
        """Return the size that a colour ramp should reach."""
        return typical_size(*self._known(quantity)) if self.has(quantity) else 0.0

    def _known(self, quantity: Quantity) -> tuple[Floats, Floats]:
        known = np.isfinite(self.values(quantity))
        return self.values(quantity)[known], self.sample.area[known]

    @property
    def worst_position(self) -> tuple[float, float]:
        """Longitude and latitude of the largest scale error."""
        worst = np.argmax(abs(self.error_ppm))
        return float(self.sample.longitude[worst]), float(self.sample.latitude[worst])
