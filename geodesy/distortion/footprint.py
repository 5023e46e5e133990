"""Where a raster lands in another CRS, and the pixels that cover it there."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import NOWHERE, Complexes, Floats, as_complex
from ..errors import IsoscaleError
from .window import MAX_PIXELS

_SAMPLES = 257
_MOST_STRETCH = 20


class TwoWays(Protocol):
    def checked(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...

    def back(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...


@dataclass(frozen=True)
class Footprint:
    """Lengths are in the target CRS's unit."""

    #: West, south, east and north.
    bounds: tuple[float, float, float, float]
    #: The side of a square as large as a typical pixel of the source.
    pixel_size: float
    #: The part of the source, from 0 to 1, that cannot be converted.
    share_outside: float

    @classmethod
    def of(
        cls, geotransform: tuple[float, ...], width: int, height: int, conversion: TwoWays, turn: float
    ) -> Footprint:
        """``turn`` is 360° in the unit of a geographic target, and 0 for any other."""
        x0, x_column, x_row, y0, y_column, y_row = geotransform
        # A hair inside the edges, which may lie on a pole or on the antimeridian.
        shares = np.linspace(1e-9, 1 - 1e-9, _SAMPLES)
        columns, rows = np.meshgrid(shares * width, shares * height)
        plane = as_complex(
            *conversion.checked(x0 + x_column * columns + x_row * rows, y0 + y_column * columns + y_row * rows)
        )
        plane = _in_one_piece(plane, turn) if turn else _without_far_reaches(plane)
        across, down = np.diff(plane, axis=1)[:-1], np.diff(plane, axis=0)[:, :-1]
        areas = abs((across.conj() * down).imag) * (_SAMPLES - 1) ** 2 / (width * height)
        if not (areas > 0).any():
            raise IsoscaleError(
                "The raster lies outside the range in which the target CRS is valid, or nearly all of it does. "
                "Check the raster's CRS, or clip the raster to the area that the target is made for."
            )
        outside = float(np.isnan(plane).mean())
        # The true limit lies somewhere between the last good sample and the next.
        margin = float(np.nanmedian(abs(across + down))) if outside else 0.0
        west, south, east, north = _bounds(plane, margin)
        if turn and east - west > turn / 2:  # it may surround a pole, which lies between the samples
            poles = np.array([-turn / 4, turn / 4])
            x, y = conversion.back(np.zeros(2), poles)
            column, row = np.linalg.inv([[x_column, x_row], [y_column, y_row]]) @ [x - x0, y - y0]
            held = poles[(column >= 0) & (column <= width) & (row >= 0) & (row <= height)]
            if held.size:
                west, south, east, north = -turn / 2, min(south, *held), turn / 2, max(north, *held)
        return cls((west, south, east, north), float(f"{math.sqrt(np.nanmedian(areas)):.3g}"), outside)

    def aligned(self, pixel_size: float) -> tuple[float, float, float, float]:
        """Return the bounds, moved outwards to whole pixels."""
        west, south, east, north = (value / pixel_size for value in self.bounds)
        pixels = max(east - west, 1) * max(north - south, 1)
        if not pixels <= MAX_PIXELS:
            raise IsoscaleError(
                "The result would have {count:,.0f} million pixels, and the limit is 2,000 million. "
                "Use larger pixels, or clip the raster.",
                count=pixels / 1e6,
            )
        left, bottom = math.floor(west + 1e-4), math.floor(south + 1e-4)
        right, top = max(math.ceil(east - 1e-4), left + 1), max(math.ceil(north - 1e-4), bottom + 1)
        return left * pixel_size, bottom * pixel_size, right * pixel_size, top * pixel_size


def _bounds(plane: Complexes, margin: float) -> tuple[float, float, float, float]:
    known = plane[np.isfinite(plane)]
    x, y = known.real, known.imag
    return float(x.min() - margin), float(y.min() - margin), float(x.max() + margin), float(y.max() + margin)


def _in_one_piece(plane: Complexes, turn: float) -> Complexes:
    """Count on past 180° if the raster lies across it, so that the result is not a belt round the world."""
    longitude = plane.real[np.isfinite(plane)]
    if longitude.size and np.ptp(longitude % turn) < np.ptp(longitude) - turn / 4:
        return as_complex(plane.real % turn, plane.imag)
    return plane


def _without_far_reaches(plane: Complexes) -> Complexes:
    """Leave out where a projection runs off to infinity, as it may for a raster of the whole world."""
    across, down = np.gradient(plane)
    stretch = np.sqrt(abs((across.conj() * down).imag))
    known = stretch[np.isfinite(stretch)]
    if not known.size or known.max() <= _MOST_STRETCH * np.median(known):
        return plane
    return np.where(stretch <= _MOST_STRETCH * np.median(known), plane, NOWHERE)
