"""Distortion at every pixel of a window."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import accumulate
from typing import Callable

import numpy as np
from numpy.typing import DTypeLike

from ..arrays import PPM, Booleans, Complexes, Floats, as_complex, blocks
from .factors import Curvature
from .grid_like import GridLike
from .interpolation import PixelFunction, PixelIndex, interpolate
from .smooth_terms import (
    AREA_SQUARED,
    BOTH_BENDS,
    ERROR,
    FIRST_BEND,
    NORMAL,
    NORTH,
    STRETCH,
    GridPoints,
    SmoothTerms,
    Stretch,
    normal_within,
)
from .window import Window

#: From longitude and latitude in degrees to ellipsoidal height in metres; NaN where it is not known.
HeightAt = Callable[[Floats, Floats], Floats]

_HEIGHTS_AT_ONCE = 32768
# The least leap in position that counts as a gap, and what noise is allowed for.
_POSITION_PIXELS, _POSITION_METRES = 0.05, 0.1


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


@dataclass(frozen=True)
class DistortionField:
    """``pause`` is called often, and may cancel the work by raising."""

    grid: GridLike
    height_at: HeightAt | None = None
    bearing: float | None = None
    pause: Callable[[], None] = lambda: None

    @np.errstate(all="ignore")
    def over(
        self, window: Window, quantities: Collection[Quantity], inside: Booleans | None = None, dtype: DTypeLike = float
    ) -> dict[Quantity, Floats]:
        """Return rows × columns of each quantity; NaN off the map, in gaps of the heights, and where not ``inside``."""
        found = {quantity: np.full((window.rows, window.columns), np.nan, dtype) for quantity in quantities}
        needs_heights = self.height_at and (Quantity.SCALE in found or Quantity.AREA in found)
        height_factor = self._height_factors(window, inside) if needs_heights else None
        kinds = list(dict.fromkeys(kind for quantity in quantities for kind in self._terms_of(quantity)))
        for place, terms in self._interpolate(kinds, window, inside):
            for quantity, values in found.items():
                values[place] = self._quantity(quantity, terms, None if height_factor is None else height_factor[place])
        if inside is not None:
            for values in found.values():
                np.copyto(values, np.nan, where=~inside)
        return found

    @np.errstate(all="ignore")
    def gradient(self, window: Window) -> Complexes:
        """Return the gradient of ln(scale) on a conformal map, as x + iy in the CRS's own axes."""
        first = np.full((2, window.rows, window.columns), np.nan)
        for place, terms in self._interpolate([FIRST_BEND], window):
            first[0][place], first[1][place] = terms[FIRST_BEND]
        return as_complex(*self.grid.coordinates_of(np.conj(as_complex(*first))))

    @np.errstate(all="ignore")
    def positions(self, window: Window, inside: Booleans | None = None) -> tuple[Floats, Floats]:
        """Return longitudes and latitudes; NaN off the map, and perhaps where not ``inside``."""
        longitude, latitude = np.full((2, window.rows, window.columns), np.nan)
        for place, terms in self._interpolate([NORMAL], window, inside):
            x, y, z = terms[NORMAL]
            longitude[place] = np.degrees(np.arctan2(y, x))
            latitude[place] = np.degrees(np.arctan2(z, np.sqrt(x * x + y * y)))
        return longitude, latitude

    def height_factor(self, longitude: Floats, latitude: Floats, *, inside: Booleans | None = None) -> Floats:
        """Return ellipsoid length over ground length: 1 without heights, and NaN in their gaps."""
        if self.height_at is None:
            return np.ones(latitude.shape)
        wanted = np.isfinite(latitude) if inside is None else inside & np.isfinite(latitude)
        factor = np.full(latitude.shape, np.nan)
        if wanted.any():
            height = self.height_at(longitude[wanted], latitude[wanted])
            factor[wanted] = self.grid.ellipsoid.height_factor(np.radians(latitude[wanted]), height)
        return factor

    def _height_factors(self, window: Window, inside: Booleans | None) -> Floats:
        longitude, latitude = self.positions(window, inside)
        factor = np.empty_like(latitude)
        for rows in blocks(window.rows, max(_HEIGHTS_AT_ONCE // window.columns, 1)):
            wanted = None if inside is None else inside[rows]
            factor[rows] = self.height_factor(longitude[rows], latitude[rows], inside=wanted)
        return factor

    def _interpolate(
        self, kinds: Sequence[SmoothTerms], window: Window, inside: Booleans | None = None
    ) -> Iterator[tuple[PixelIndex, dict[SmoothTerms, Floats]]]:
        # At a gap in the map the scale may run on smoothly, as on a cone. The position leaps, so it is checked too.
        metres = max(window.pixel * self.grid.metres_per_unit * _POSITION_PIXELS, _POSITION_METRES)
        checked = [*kinds, normal_within(metres / self.grid.ellipsoid.semimajor_axis)]

        def evaluate(x: Floats, y: Floats) -> tuple[Floats, Floats]:
            self.pause()
            points = GridPoints(self.grid, *self.grid.to_degrees(x, y))
            values = [kind.at(points) for kind in checked]
            limits = [np.broadcast_to(kind.limit(terms), terms.shape) for kind, terms in zip(checked, values)]
            return np.vstack(values), np.vstack(limits)

        def is_on_map(x: Floats, y: Floats) -> Booleans:
            self.pause()
            return np.isfinite(self.grid.to_degrees(x, y)[1])

        ends = list(accumulate(kind.size for kind in kinds))
        for place, values in interpolate(PixelFunction(evaluate, ends[-1], is_on_map), window, inside):
            yield place, {kind: values[end - kind.size : end] for kind, end in zip(kinds, ends)}

    def _terms_of(self, quantity: Quantity) -> list[SmoothTerms]:
        if quantity == Quantity.CONVERGENCE:
            return [NORTH]
        if quantity == Quantity.CHORD:
            return [FIRST_BEND if self.grid.is_conformal else BOTH_BENDS]
        if self.grid.is_conformal:
            return [ERROR]
        return [STRETCH] * (quantity != Quantity.AREA) + [AREA_SQUARED] * (quantity != Quantity.SCALE)

    def _quantity(self, quantity: Quantity, terms: dict[SmoothTerms, Floats], height_factor: Floats | None) -> Floats:
        if quantity == Quantity.CONVERGENCE:
            return np.degrees(np.arctan2(-terms[NORTH][0], terms[NORTH][1]))
        if quantity == Quantity.CHORD:
            if self.grid.is_conformal:
                bend = Curvature(as_complex(*terms[FIRST_BEND]), np.array(0j))
            else:
                bend = Curvature(as_complex(*terms[BOTH_BENDS][:2]), as_complex(*terms[BOTH_BENDS][2:]))
            return bend.largest_chord if self.bearing is None else bend.chord(self.bearing)
        if self.grid.is_conformal:
            error = terms[ERROR][0]
            if quantity == Quantity.ANGULAR:
                return 0 * abs(error)
            error = error if height_factor is None else (error + PPM) * height_factor - PPM
            return error if quantity == Quantity.SCALE else error * (2 + error / PPM)
        if quantity == Quantity.SCALE:
            stretch = terms[STRETCH] if height_factor is None else terms[STRETCH] * height_factor**2
            return Stretch(*stretch).error_ppm()
        area = np.sqrt(np.maximum(terms[AREA_SQUARED][0], 0))
        if quantity == Quantity.ANGULAR:
            return Stretch(*terms[STRETCH]).angular_distortion(area)
        return ((area if height_factor is None else area * height_factor**2) - 1) * PPM
