"""Distortion at every pixel of a window."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum
from itertools import accumulate
from typing import Callable

import numpy as np

from ..arrays import PPM, Booleans, Floats, as_complex, blocks
from .chart import Chart, HeightAt
from .factors import Curvature
from .ingredients import (
    AREA_SQUARED,
    BOTH_BENDS,
    ERROR,
    FIRST_BEND,
    NORTH,
    POSITION,
    STRETCH,
    Ingredient,
    Spots,
    Stretch,
)
from .interpolation import Mosaic, Subject
from .patches import Patch, Pixels
from .resampling import resample
from .rim import pixels_on_map
from .runs import Runs
from .scale_recipes import scale_error
from .window import Window

_HEIGHTS_AT_ONCE = 32768
# A patch of no more pixels is not worth resampling.
_FEW_PIXELS = 30_000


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
class Field:
    """``pause`` is called often, and may cancel the work by raising."""

    chart: Chart
    height_at: HeightAt | None = None
    bearing: float | None = None
    pause: Callable[[], None] = lambda: None

    def over(
        self, window: Window, quantities: Collection[Quantity], inside: Booleans | None = None
    ) -> dict[Quantity, Floats]:
        """Return rows × columns of each quantity; NaN off the map, in gaps of the heights, and where not ``inside``."""
        found = {quantity: np.empty((window.rows, window.columns)) for quantity in quantities}
        Rasters(self, window, quantities).fill(found, range(window.rows), range(window.columns), inside, np.nan)
        return found

    def gradient(self, window: Window) -> Floats:
        """Return the gradient of ln(scale) on a conformal map, as x + iy in the CRS's own axes."""
        first = as_complex(*self._whole(window, FIRST_BEND))
        return as_complex(*self.chart.coordinates_of(np.conj(first)))

    def positions(self, window: Window) -> Floats:
        """Return longitudes and latitudes."""
        return self._whole(window, POSITION)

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

    def pixels_on_map(self, window: Window) -> Runs:
        return pixels_on_map(self._on_map, window)

    def _on_map(self, x: Floats, y: Floats) -> Booleans:
        self.pause()
        return np.isfinite(self.chart.to_degrees(x, y)[1])

    def mosaic(self, window: Window, pixels: Runs, ingredients: list[Ingredient]) -> Mosaic:
        def exact(x: Floats, y: Floats) -> Floats:
            self.pause()
            spots = Spots(self.chart, *self.chart.to_degrees(x, y))
            components = [row for ingredient in ingredients for row in ingredient.components(spots)]
            return np.array(components + [np.cos(np.radians(spots.latitude)) ** 2] * (ingredients == [STRETCH]))

        def tolerance(values: Floats) -> Floats:
            limits = [ingredient.limit(values[rows]) for ingredient, rows in _places(ingredients).items()]
            return np.repeat(limits, [ingredient.size for ingredient in ingredients], axis=0)

        size = sum(ingredient.size for ingredient in ingredients)
        return Mosaic(Subject(exact, tolerance, size, self._on_map), window, pixels)

    def _whole(self, window: Window, ingredient: Ingredient) -> Floats:
        mosaic = self.mosaic(window, self.pixels_on_map(window), [ingredient])
        return mosaic.block(range(window.rows), range(window.columns))


class Rasters:
    """Some quantities over a window, to be taken a block at a time from the top down."""

    def __init__(self, field: Field, window: Window, quantities: Collection[Quantity]) -> None:
        self._field, self._quantities, self._is_conformal = field, quantities, field.chart.is_conformal
        self._pixels = field.pixels_on_map(window)
        ingredients = list(dict.fromkeys(part for quantity in quantities for part in self._ingredients(quantity)))
        self._places, self._mosaic = _places(ingredients), field.mosaic(window, self._pixels, ingredients)
        needs_heights = field.height_at and {Quantity.SCALE, Quantity.AREA} & set(quantities)
        self._positions = field.mosaic(window, self._pixels, [POSITION]) if needs_heights else None

    def fill(
        self, found: dict[Quantity, Floats], rows: range, columns: range, inside: Booleans | None, blank: float
    ) -> None:
        """Fill a contiguous array for each quantity, with ``blank`` where ``Field.over`` gives NaN."""
        if self._pixels.within(rows, columns).size and (inside is None or inside.any()):
            with np.errstate(all="ignore"):
                height_factor = self._height_factor(rows, columns, inside)
                for patch in self._mosaic.patches(rows, columns):
                    self._paint(found, patch, height_factor, blank)
        for block in found.values():
            self._pixels.blank_around(block, rows, columns, blank)
            if inside is not None:
                np.copyto(block, blank, where=~inside)

    def _paint(
        self, found: dict[Quantity, Floats], patch: Patch | Pixels, height_factor: Floats | None, blank: float
    ) -> None:
        is_costly = Quantity.SCALE in found and not self._is_conformal and height_factor is None
        if is_costly and isinstance(patch, Patch) and patch.varies_across and patch.runs.size > _FEW_PIXELS:
            found = dict(found)
            resample(patch, scale_error(patch.fit.form, self._places[STRETCH]), found.pop(Quantity.SCALE))
        for place, values in patch.strips() if found else ():
            parts = {ingredient: values[own] for ingredient, own in self._places.items()}
            for quantity, block in found.items():
                finished = self._finish(quantity, parts, None if height_factor is None else height_factor[place])
                if isinstance(patch, Pixels) or height_factor is not None:
                    finished = np.where(np.isnan(finished), blank, finished)
                # One column that stands for all is rounded once, and not again for each pixel.
                block[place] = finished.astype(block.dtype) if finished.shape[1] == 1 else finished

    def _height_factor(self, rows: range, columns: range, inside: Booleans | None) -> Floats | None:
        if self._positions is None:
            return None
        position, factor = self._positions.block(rows, columns), np.empty((len(rows), len(columns)))
        for part in blocks(len(rows), max(_HEIGHTS_AT_ONCE // len(columns), 1)):
            factor[part] = self._field.height_factor(
                *position[:, part], inside=None if inside is None else inside[part]
            )
        return factor

    def _ingredients(self, quantity: Quantity) -> list[Ingredient]:
        if quantity == Quantity.CONVERGENCE:
            return [NORTH]
        if quantity == Quantity.CHORD:
            return [FIRST_BEND if self._is_conformal else BOTH_BENDS]
        if self._is_conformal:
            return [ERROR]
        return [STRETCH] * (quantity != Quantity.AREA) + [AREA_SQUARED] * (quantity != Quantity.SCALE)

    def _finish(self, quantity: Quantity, parts: dict[Ingredient, Floats], height_factor: Floats | None) -> Floats:
        if quantity == Quantity.CONVERGENCE:
            return np.degrees(np.arctan2(-parts[NORTH][0], parts[NORTH][1]))
        if quantity == Quantity.CHORD:
            terms = parts[FIRST_BEND if self._is_conformal else BOTH_BENDS]
            bend = Curvature(as_complex(*terms[:2]), np.array(0j) if self._is_conformal else as_complex(*terms[2:]))
            return bend.largest_chord if self._field.bearing is None else bend.chord(self._field.bearing)
        if self._is_conformal:
            error = parts[ERROR][0]
            if quantity == Quantity.ANGULAR:
                return 0 * abs(error)
            error = error if height_factor is None else (error + PPM) * height_factor - PPM
            return error if quantity == Quantity.SCALE else error * (2 + error / PPM)
        if quantity == Quantity.SCALE:
            return Stretch(
                *(parts[STRETCH] if height_factor is None else parts[STRETCH] * height_factor**2)
            ).error_ppm()
        area = np.sqrt(np.maximum(parts[AREA_SQUARED][0], 0))
        if quantity == Quantity.ANGULAR:
            return Stretch(*parts[STRETCH]).angular_distortion(area)
        return ((area if height_factor is None else area * height_factor**2) - 1) * PPM


def _places(ingredients: list[Ingredient]) -> dict[Ingredient, slice]:
    """Return where each ingredient's components lie among those of all."""
    ends = accumulate(ingredient.size for ingredient in ingredients)
    return {ingredient: slice(end - ingredient.size, end) for ingredient, end in zip(ingredients, ends)}
