"""The part of a grid that is mapped and measured: a box in its coordinates, and perhaps an area that masks it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..area.area import CHECK_COUNT, Area
from ..area.sample import Sample
from ..area.scanline import Rings
from ..arrays import Booleans, Complexes, Floats, as_complex, blocks
from ..crs.area_of_use import AreaOfUse
from ..errors import IsoscaleError
from ..levels import round_down
from .factors import Factors
from .field import DistortionField
from .grid_like import GridLike
from .pixel_mask import pixel_mask
from .window import Box, Window

_PIXELS_ALONG = 1000
# A thin or scattered area gets smaller pixels, until so many lie inside it or its box holds the second number.
_PIXELS_INSIDE, _PIXELS_IN_BOX = 100_000, 4_000_000
_MOST_PIXELS_ALONG = 10_000
# Without a coast or terrain to resolve, this many points give the figures to 0.1%.
_SMOOTH_BOX_POINTS = 12_000
#: A map that never ends, as Mercator's towards a pole, is cut off at about this scale factor.
WILDEST_SCALE = 100
# A map of the world that is longer than this is one of those.
_ENDLESS_RADII = 20
# Steps of the golden ratio put no two points in one row or column, where isoscale lines often run.
_GOLDEN = (math.sqrt(5) - 1) / 2
# An edge that is this many times longer on the grid than its neighbours' scale explains crosses a cut in the map.
_LEAP = 50


@dataclass(frozen=True, eq=False)
class Region:
    grid: GridLike
    box: Box
    area: Area | None = None
    #: Whether the box cuts the area, or the area of use.
    is_cropped: bool = False
    #: Masks the box in place of an area, where it is too large to be one.
    usage: AreaOfUse | None = None
    #: Called often while a detailed outline is projected, and may cancel that by raising.
    pause: Callable[[], None] = lambda: None

    @property
    def is_masked(self) -> bool:
        return self.usage is not None or (self.area is not None and not self.area.is_points)

    @classmethod
    def of_area(cls, grid: GridLike, area: Area, extent: Box | None = None) -> Region:
        """Take as much of an area as the grid reaches, within an extent if one is given."""
        if extent:
            return cls(grid, extent, area, True)
        sample = area.sample(grid.ellipsoid, 1000, 4000)
        if not (grid.factors(sample.longitude, sample.latitude).largest_scale < WILDEST_SCALE / 10).all():
            sample = area.sample(grid.ellipsoid)  # the edge of the map, or of its usable part, may lie inside
            scale = grid.factors(sample.longitude, sample.latitude).largest_scale
            tame = sample[scale < WILDEST_SCALE]
            if len(tame) and (scale >= WILDEST_SCALE).any():
                box = _bounds(grid, *grid.from_degrees(tame.longitude, tame.latitude))
                return cls(grid, box, area, True)
        box = _bounds(grid, *grid.from_degrees(sample.longitude, sample.latitude))
        return cls(grid, box.grown(1e-3 * box.longer_side or 1000 / grid.metres_per_unit), area)

    @classmethod
    def of_usage(cls, grid: GridLike, usage: AreaOfUse) -> Region:
        """Take a CRS's area of use."""
        try:
            area = Area.from_box(usage.west, usage.south, usage.east, usage.north)
        except IsoscaleError:
            steps = np.linspace(1e-12, 1 - 1e-12, 181)
            region = cls._around(grid, *Box(*usage.bounds).at(steps, steps[:, None]))
            # The corners of a hemisphere's box can reach the opposite pole. Those of a world map need no mask.
            steps = np.linspace(1e-6, 1 - 1e-6, 61)
            longitude, latitude = grid.to_degrees(*region.box.at(steps, steps[:, None]))
            overshoots = (np.isfinite(latitude) & ~usage.contains(longitude, latitude)).any()
            return replace(region, usage=usage) if overshoots else region
        return cls.of_area(grid, area)

    @classmethod
    def _around(cls, grid: GridLike, longitude: Floats, latitude: Floats) -> Region:
        x, y = grid.from_degrees(longitude, latitude)
        if np.isnan(x).all():
            raise IsoscaleError(
                "{name} cannot be analysed, because this version of PROJ cannot convert its coordinates both ways. "
                "Choose another CRS.",
                name=grid.name,
            )
        box = Box.around(x, y)
        if box.longer_side * grid.metres_per_unit < _ENDLESS_RADII * grid.ellipsoid.semimajor_axis:
            return cls(grid, box)
        is_tame = grid.factors(longitude, latitude).largest_scale < WILDEST_SCALE
        return cls(grid, _bounds(grid, x[is_tame], y[is_tame]), is_cropped=True)

    def default_pixel(self, sample: Sample) -> float:
        """Return a round pixel size, in the CRS's unit."""
        inside = math.sqrt(sample.area.sum() / _PIXELS_INSIDE) / self.grid.metres_per_unit
        finest = math.sqrt(self.box.width * self.box.height / _PIXELS_IN_BOX)
        finest = max(finest, self.box.longer_side / _MOST_PIXELS_ALONG)
        return round_down(min(self.box.longer_side / _PIXELS_ALONG, max(inside, finest)))

    def lattice(self, pixels: int) -> Window:
        """Return a window with so many pixels along the longer side, and a margin to interpolate in."""
        pixel = self.box.longer_side / pixels
        return Window.over(self.box.grown(2 * pixel), pixel)

    def sample(self, count: int = CHECK_COUNT) -> Sample:
        """Return points that stand for the region by ellipsoidal area, and its outline. Some may be off the map."""
        if self.area is not None and not self.is_cropped:
            return self.area.sample(self.grid.ellipsoid, count)
        found = self.box_sample(count)[0]
        if self.usage is not None:
            edge = Sample.weightless(*Box(*self.usage.bounds).outline(500))
            edge = edge[self.box.contains(*self.grid.from_degrees(edge.longitude, edge.latitude))]
            return found[self._holds(found.longitude, found.latitude)] + edge
        if self.area is None:
            return found
        found = found[self.area.contains(found.longitude, found.latitude)]
        own = self.area.sample(self.grid.ellipsoid, count)
        own = own[self.box.contains(*self.grid.from_degrees(own.longitude, own.latitude))]
        # Whichever sample has more points in the overlap carries the weights; the other still finds extremes.
        found, own = sorted((found, own), key=lambda sample: np.count_nonzero(sample.area))
        return own + Sample.weightless(found.longitude, found.latitude)

    def box_sample(self, count: int) -> tuple[Sample, Factors]:
        """Return points on the map that stand for the whole box, and the factors that gave them their areas."""
        steps = np.arange(count) + 0.5
        points = np.hstack([self.box.at(steps / count, steps * _GOLDEN % 1), self.box.outline(500)])
        position = self.grid.to_degrees(*points)
        factors = self.grid.factors(*position, checked=True)
        size = self.box.width * self.box.height * self.grid.metres_per_unit**2 / count / factors.area_scale
        size[count:] = 0
        kept = np.isfinite(position[1] + size)
        return Sample(*position, size, size, np.zeros(size.size))[kept], factors[kept]

    def statistical_sample(self, is_on_ground: bool) -> tuple[Sample, Factors | None]:
        """Return enough points for the region's figures, and their factors if those came with them."""
        is_smooth = not (is_on_ground or self.is_masked)
        sample, factors = self.box_sample(_SMOOTH_BOX_POINTS) if is_smooth else (self.sample(), None)
        if sample.area.any():
            return sample, factors
        if self.is_cropped:
            raise IsoscaleError("The extent holds no part of the polygons. Clear it, or check its CRS.")
        raise off_the_map(self.grid)

    def footprint(self) -> Area | None:
        """Return an area that holds the region, unless it is too large to be one."""
        if self.area is not None:
            return self.area
        try:
            return Area.from_polygons([[np.column_stack(self.grid.to_degrees(*self.box.outline(200)))]])
        except IsoscaleError:
            return None

    def contains(self, x: Floats, y: Floats) -> Booleans:
        inside = self.box.contains(x, y)
        if self.rings is not None:
            inside[inside] = self.rings.contains(as_complex(x[inside], y[inside]))
        elif self.is_masked:
            inside[inside] = self._holds(*self.grid.to_degrees(x[inside], y[inside]))
        return inside

    def mask(self, window: Window) -> Booleans | None:
        """Tell which pixels have their centre in the area; None if there is nothing to mask."""
        if not self.is_masked:
            return None
        if self.usage is not None:
            return pixel_mask(lambda x, y: self._holds(*self.grid.to_degrees(x, y)), window)
        if self.rings is None:
            return self._holds(*DistortionField(self.grid).positions(window))
        spans = self.rings.spans(window.y(np.arange(window.rows)[::-1]))
        changes = np.zeros((window.rows, window.columns + 1), np.int8)
        for x, change in ((spans.left, 1), (spans.right, -1)):
            column = np.clip(np.ceil((x - window.left) / window.pixel - 0.5), 0, window.columns).astype(int)
            np.add.at(changes, (window.rows - 1 - spans.row, column), change)
        return np.cumsum(changes[:, :-1], axis=1, dtype=np.int8) > 0

    @cached_property
    def vertices(self) -> Complexes:
        """The area's vertices as x + iy; NaN off the map."""
        if self.area is None:
            return np.empty(0, complex)
        found = np.empty_like(self.area.vertices)
        for part in blocks(found.size):
            self.pause()
            found[part] = as_complex(
                *self.grid.from_degrees(*self.area.local_plane.to_geographic(self.area.vertices[part]))
            )
        return found

    @cached_property
    def _leaps(self) -> Booleans:
        """Which edges end off the map, or cross a cut in it."""
        if self.area is None or self.area.rings is None:
            return np.zeros(0, bool)
        drawn, true = abs(np.diff(self.vertices)), abs(np.diff(self.area.vertices))
        limit = _LEAP * true * self.grid.ellipsoid.semimajor_axis / self.grid.metres_per_unit + 1
        return (self.area.rings.sign != 0) & ~(drawn < limit)

    @cached_property
    def rings(self) -> Rings | None:
        """The polygons in the CRS's coordinates, unless the map tears them or does not reach all of them."""
        if self.area is None or self.area.rings is None or self._leaps.any():
            return None
        sign, points = self.area.rings.sign, self.vertices - self.vertices[0]
        mirrored = np.sum((np.conj(points[:-1]) * points[1:]).imag * sign) < 0
        return Rings(self.vertices, -sign if mirrored else sign, self.area.rings.weight)

    def outline(self) -> Complexes:
        """Return the polygons' edges as one run of x + iy, with NaN wherever the pen lifts."""
        if self.area is None or self.area.rings is None:
            return np.empty(0, complex)
        lifts = np.flatnonzero((self.area.rings.sign == 0) | self._leaps) + 1
        return np.insert(self.vertices, lifts, complex(np.nan, np.nan))

    def _holds(self, longitude: Floats, latitude: Floats) -> Booleans:
        if self.usage is not None:
            return self.usage.contains(longitude, latitude)
        inside = np.zeros(latitude.shape, bool)
        if self.area is not None:
            with np.errstate(invalid="ignore"):
                near = abs(self.area.local_plane.to_plane(longitude, latitude)) <= abs(self.area.vertices).max()
            inside[near] = self.area.contains(longitude[near], latitude[near])
        return inside


def off_the_map(grid: GridLike) -> IsoscaleError:
    return IsoscaleError(
        "The area lies outside the valid range of {crs}. Check the CRS, and the polygons or the extent.", crs=grid.name
    )


def _bounds(grid: GridLike, x: Floats, y: Floats) -> Box:
    if np.isnan(x).all():
        raise off_the_map(grid)
    return Box.around(x, y)
