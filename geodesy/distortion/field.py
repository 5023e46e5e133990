"""Distortion at every pixel of a window."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum
from itertools import accumulate
from typing import Callable

import numpy as np

from ..arrays import Booleans, Floats, Numbers, as_complex
from .chart import Chart, HeightAt
from .factors import Curvature, Tissot
from .interpolation import Mosaic, Tolerance, interpolated
from .window import Window


class Quantity(Enum):
    #: ppm, in the worse principal direction; at ground level where there are heights.
    SCALE = "SCALE"
    #: Degrees: grid bearing = azimuth − γ.
    CONVERGENCE = "CONVERGENCE"
    #: Arc-seconds per kilometre: t − T on the field's bearing, or else its largest size.
    CHORD = "CHORD"
    #: Degrees.
    ANGULAR = "ANGULAR"
    #: ppm; at ground level where there are heights.
    AREA = "AREA"


# A fifth of 0.01 ppm, 0.001″ and 0.001″/km, and for large values a third of float32's precision.
_TOLERANCES = {
    "tissot": Tolerance(1e-9, 2e-8),
    "north": Tolerance(1e-9),
    "curvature": Tolerance(1e-12, 2e-8),
    "position": Tolerance(1e-8),
}
# Arithmetic on this many pixels at a time stays in the processor's cache.
_PIXELS_AT_ONCE = 32768


@dataclass(frozen=True)
class _Groups:
    """A mosaic whose components come in named groups."""

    mosaic: Mosaic
    sizes: dict[str, int]

    def __call__(self, rows: slice) -> dict[str, Floats]:
        values, ends = self.mosaic.rows(rows.start, rows.stop), accumulate(self.sizes.values())
        return {group: values[end - size : end] for (group, size), end in zip(self.sizes.items(), ends)}


@dataclass(frozen=True)
class Field:
    """``pause`` is called often, and may cancel the work by raising."""

    chart: Chart
    height_at: HeightAt | None = None
    bearing: float | None = None
    pause: Callable[[], None] = lambda: None

    def over(
        self, window: Window, quantities: Collection[Quantity], inside: Booleans | None = None, kind: type = float
    ) -> dict[Quantity, Floats]:
        """Return rows × columns of each quantity; NaN off the map, in gaps of the heights, and where not ``inside``."""
        by_height = {Quantity.SCALE, Quantity.AREA} & set(quantities)
        needs = {
            "tissot": by_height or Quantity.ANGULAR in quantities,
            "north": Quantity.CONVERGENCE in quantities,
            "curvature": Quantity.CHORD in quantities,
            "position": by_height and self.height_at,
        }
        smooth = self._smooth(window, [group for group, needed in needs.items() if needed])
        found: dict[Quantity, Floats] = {name: np.empty((window.rows, window.columns), kind) for name in quantities}
        step = max(_PIXELS_AT_ONCE // window.columns, 1)
        with np.errstate(invalid="ignore"):
            for start in range(0, window.rows, step):
                rows = slice(start, start + step)
                if smooth.mosaic.is_blank(start, rows.stop):
                    for values in found.values():
                        values[rows] = np.nan
                    continue
                part, wanted = smooth(rows), None if inside is None else inside[rows]
                height_factor = self.height_factor(*part["position"], inside=wanted) if needs["position"] else 1.0
                for quantity, values in found.items():
                    values[rows] = self._finish(quantity, part, height_factor)
        if inside is not None:
            for values in found.values():
                values[~inside] = np.nan
        return found

    def gradient(self, window: Window) -> Floats:
        """Return the gradient of ln(scale) on a conformal map, as x + iy in the CRS's own axes."""
        first = as_complex(*self._smooth(window, ["curvature"])(slice(0, window.rows))["curvature"][:2])
        return as_complex(*self.chart.coordinates_of(np.conj(first)))

    def positions(self, window: Window) -> Floats:
        """Return longitudes and latitudes."""
        return self._smooth(window, ["position"])(slice(0, window.rows))["position"]

    def _smooth(self, window: Window, groups: list[str]) -> _Groups:
        """Interpolate what the quantities are made of, for any rows: they themselves have kinks and leaps."""
        extra = 0 if self.chart.is_conformal else 2
        sizes = [{"tissot": 1 + extra, "curvature": 2 + extra}.get(group, 2) for group in groups]

        def exact(x: Floats, y: Floats) -> Floats:
            self.pause()
            position = self.chart.to_degrees(x, y)
            rows: dict[str, tuple[Floats, ...]] = {"position": position}
            if "tissot" in groups or "north" in groups:
                factors = self.chart.factors(*position, checked=True)
                north = factors.north / abs(factors.north)
                rows["tissot"] = factors.tissot.mean - 1, factors.tissot.plus, factors.tissot.cross
                rows["north"] = north.real, north.imag
            if "curvature" in groups:
                bend = self.chart.curvature(*position, checked=True)
                rows["curvature"] = bend.first.real, bend.first.imag, bend.third.real, bend.third.imag
            return np.array([row for group, size in zip(groups, sizes) for row in rows[group][:size]])

        def on_map(x: Floats, y: Floats) -> Booleans:
            self.pause()
            return np.isfinite(self.chart.to_degrees(x, y)[1])

        tolerances = [_TOLERANCES[group]._replace(components=size) for group, size in zip(groups, sizes)]
        with np.errstate(invalid="ignore"):
            return _Groups(interpolated(exact, on_map, window, tolerances), dict(zip(groups, sizes)))

    def height_factor(self, longitude: Floats, latitude: Floats, *, inside: Booleans | None = None) -> Floats:
        """Return ellipsoid length over ground length: 1 without heights, and NaN in their gaps."""
        if self.height_at is None:
            return np.ones(latitude.shape)
        wanted = np.isfinite(latitude) if inside is None else inside & np.isfinite(latitude)
        factor = np.full(latitude.shape, np.nan)
        if wanted.any():
            height = self.height_at(longitude[wanted], latitude[wanted])
            factor[wanted] = self.chart.ellipsoid.height_factor(np.radians(latitude[wanted]), height)
        return factor

    def _finish(self, quantity: Quantity, smooth: dict[str, Floats], height_factor: Numbers) -> Floats:
        if quantity == Quantity.CONVERGENCE:
            return np.degrees(np.arctan2(-smooth["north"][0], smooth["north"][1]))
        if quantity == Quantity.CHORD:
            parts = smooth["curvature"]
            bend = Curvature(as_complex(*parts[:2]), as_complex(*parts[2:]) if len(parts) > 2 else np.array(0j))
            return bend.largest_chord if self.bearing is None else bend.chord(self.bearing)
        tissot = Tissot(smooth["tissot"][0] + 1, *smooth["tissot"][1:])
        if quantity == Quantity.ANGULAR:
            return tissot.angular_distortion
        return tissot.area_error_ppm(height_factor) if quantity == Quantity.AREA else tissot.error_ppm(height_factor)
