"""A rectangle of square pixels, in a CRS's own coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Floats, Numbers
from ..errors import IsoscaleError

MAX_PIXELS = 2_000_000_000


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, x: Floats, y: Floats) -> Box:
        """Return the bounds of the points that are not NaN."""
        return cls(float(np.nanmin(x)), float(np.nanmin(y)), float(np.nanmax(x)), float(np.nanmax(y)))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def longer_side(self) -> float:
        return max(self.width, self.height)

    def contains(self, x: Floats, y: Floats) -> Booleans:
        slack = 1e-9 * self.longer_side
        return (
            (x >= self.left - slack) & (x <= self.right + slack) & (y >= self.bottom - slack) & (y <= self.top + slack)
        )

    def overlap(self, other: Box) -> Box | None:
        shared = Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))
        return shared if shared.width > 0 and shared.height > 0 else None

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def at(self, across: Numbers, up: Numbers) -> tuple[Floats, Floats]:
        """Return the points at fractions of the width and of the height."""
        x, y = np.broadcast_arrays(self.left + self.width * across, self.bottom + self.height * up)
        return x.ravel(), y.ravel()

    def outline(self, per_side: int) -> tuple[Floats, Floats]:
        """Return a closed, anticlockwise ring."""
        run = np.arange(per_side) / per_side
        return self.at(np.r_[run, 1 + 0 * run, 1 - run, 0 * run, 0], np.r_[0 * run, run, 1 + 0 * run, 1 - run, 0])


@dataclass(frozen=True)
class Window:
    left: float
    top: float
    pixel: float
    columns: int
    rows: int

    @classmethod
    def over(cls, box: Box, pixel: float, aligned: bool = False) -> Window:
        """Cover a box from its top left corner, or, if ``aligned``, from whole multiples of the pixel size."""
        if not pixel > 0:
            raise IsoscaleError("The pixel size must be more than 0. Leave it empty to have one chosen.")
        _check_count(max(box.width / pixel, 1) * max(box.height / pixel, 1), box)
        left = math.floor(box.left / pixel + 1e-9) * pixel if aligned else box.left
        top = math.ceil(box.top / pixel - 1e-9) * pixel if aligned else box.top
        columns, rows = (max(math.ceil(side / pixel - 1e-6), 1) for side in (box.right - left, top - box.bottom))
        _check_count(columns * rows, box)
        return cls(left, top, pixel, columns, rows)

    @property
    def box(self) -> Box:
        return Box(self.left, self.top - self.rows * self.pixel, self.left + self.columns * self.pixel, self.top)

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.left, self.pixel, 0.0, self.top, 0.0, -self.pixel

    def x(self, column: Numbers) -> Floats:
        """Return x at the centre of a column."""
        return self.left + np.add(column, 0.5) * self.pixel

    def y(self, row: Numbers) -> Floats:
        return self.top - np.add(row, 0.5) * self.pixel

    def centres(self) -> tuple[Floats, Floats]:
        x, y = np.meshgrid(self.x(np.arange(self.columns)), self.y(np.arange(self.rows)))
        return x, y

    def part(self, row: int, column: int, rows: int, columns: int) -> Window:
        """Return the pixels from a row and column on, as many as asked or as there are."""
        corner = self.left + column * self.pixel, self.top - row * self.pixel
        return Window(*corner, self.pixel, min(columns, self.columns - column), min(rows, self.rows - row))

    def blocks(self, rows: int, columns: int) -> Iterator[tuple[int, int, Window]]:
        """Yield parts with their first row and column, in reading order."""
        for row in range(0, self.rows, rows):
            for column in range(0, self.columns, columns):
                yield row, column, self.part(row, column, rows, columns)


def _check_count(count: float, box: Box) -> None:
    if count > MAX_PIXELS:
        raise IsoscaleError(
            "The rasters would have {count:,.0f} million pixels; the limit is {limit:,} million. The extent is "
            "{width:,.0f} by {height:,.0f} in the CRS's unit: choose a larger pixel size or a smaller extent.",
            count=count / 1e6,
            limit=MAX_PIXELS // 10**6,
            width=box.width,
            height=box.height,
        )
