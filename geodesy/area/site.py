"""An area on a datum, with its terrain and weights: all that a design is fitted to and judged on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import PPM, Booleans, Floats
from ..crs.datum import WGS84_DATUM, Datum
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError, Notice
from ..wording import percent_text
from .area import CHECK_COUNT, Area
from .sample import DEFAULT_TOLERANCE_PPM, Sample, Shares, Statistics

_SEARCH_COUNT, _SCAN_COUNT, _FIT_COUNT, _ROUGH_FIT_COUNT = 400, 1600, 8000, 16_000
_MOST_ON_OUTLINE = 20_000
_DRAFT_SHARE = 4
# The share of a fit that is left to the bare area, so that it stays tame where the user's weights are zero.
_BACKGROUND = 1e-4
# Heights beyond these, in metres, are an undeclared no-data value or a wrong unit.
_LOWEST, _HIGHEST = -12_000, 10_000
# Metres: under 0.02 ppm.
_SAME_HEIGHT = 0.1


class Terrain(NamedTuple):
    """Ellipsoidal heights in metres: a function of longitude and latitude that gives NaN in gaps.

    ``extremes`` holds the longitudes, latitudes and heights of summits and hollows, which a sample would miss.
    """

    height_at: Callable[[Floats, Floats], Floats]
    extremes: tuple[Floats, Floats, Floats] | None = None

    @classmethod
    def at_points(cls, area: Area, height: Floats) -> Terrain:
        """Return the terrain of an area that is a set of points, each with its height."""
        from scipy.spatial import cKDTree

        tree = cKDTree(np.c_[area.vertices.real, area.vertices.imag])

        def height_at(longitude: Floats, latitude: Floats) -> Floats:
            plane = area.local_plane.to_plane(longitude, latitude)
            return height[tree.query(np.c_[plane.real, plane.imag])[1]]

        if abs(height_at(*area.local_plane.to_geographic(area.vertices)) - height).max() > _SAME_HEIGHT:
            raise IsoscaleError("Two points lie at the same place with different heights. Keep one of them.")
        return cls(height_at)


class Towns(NamedTuple):
    """Points whose weights take the place of the area's own. Cells of a raster count even if centred just outside."""

    longitude: Floats
    latitude: Floats
    weight: Floats
    are_cells: bool = False


@dataclass(frozen=True, eq=False)
class Site:
    """Coordinates are degrees on ``datum``. A draft has fewer points, for previews. Samples are made once."""

    area: Area
    datum: Datum = WGS84_DATUM
    terrain: Terrain | None = None
    towns: Towns | None = None
    is_draft: bool = False

    @cached_property
    def ellipsoid(self) -> Ellipsoid:
        return self.datum.ellipsoid

    @property
    def is_weighted(self) -> bool:
        return self.towns is not None or bool(np.ptp(self.area.part_weight))

    @cached_property
    def check(self) -> Sample:
        """The dense sample behind every reported figure. It leaves out the gaps in the terrain."""
        known = self._dense[np.isfinite(self._dense.height)]
        if not known.weight.any():
            raise IsoscaleError("The terrain model covers none of the towns, or of the polygons that have a weight.")
        return known

    @cached_property
    def fitting(self) -> Sample:
        """The sample to fit, whose weights sum to 1."""
        count = _ROUGH_FIT_COUNT if self.terrain and self.terrain.extremes is not None else _FIT_COUNT
        return self._for_fitting(count // (_DRAFT_SHARE if self.is_draft else 1), _MOST_ON_OUTLINE)

    @cached_property
    def searching(self) -> Sample:
        """A small sample, on which to try many starts."""
        return self.scanning if self.terrain else self._for_fitting(_SEARCH_COUNT, _SEARCH_COUNT)

    @cached_property
    def scanning(self) -> Sample:
        """The smallest sample that shows the terrain, or the share of the area within a tolerance."""
        return self._for_fitting(_SCAN_COUNT, _SEARCH_COUNT)

    @cached_property
    def town_sample(self) -> Sample | None:
        """The towns that lie inside the area."""
        if self.towns is None:
            return None
        if self.area.is_points:
            raise IsoscaleError("Towns set the weights inside polygons. To weight points, use a weight field.")
        longitude, latitude, weight = (np.asarray(column, float) for column in self.towns[:3])
        if not (np.isfinite(weight) & (weight >= 0)).all():
            raise IsoscaleError("A town's weight must be a number, 0 or more.")
        inside = np.ones(weight.size, bool) if self.towns.are_cells else self.area.contains(longitude, latitude)
        if not weight[inside].any():
            raise IsoscaleError("No town with any weight lies inside the area. Check the layers and their CRSs.")
        towns = Sample.weightless(longitude[inside], latitude[inside])
        return self._raised(replace(towns, weight=weight[inside]))

    @property
    def uncovered_percent(self) -> float:
        """The share of the area where the terrain has no height."""
        return float(100 * np.average(np.isnan(self._dense.height), weights=self._dense.area))

    @property
    def notices(self) -> list[Notice]:
        notices = []
        if self.uncovered_percent:
            notices.append(
                Notice(
                    "The terrain model has no height for {share}% of the area. The figures leave that part out.",
                    share=percent_text(self.uncovered_percent),
                )
            )
        if self.towns is not None and self.town_sample is not None:
            outside = len(self.towns.weight) - len(self.town_sample)
            share = 100 * (1 - self.town_sample.weight.sum() / np.sum(self.towns.weight, dtype=float))
            if outside:
                notices.append(
                    Notice(
                        "Towns left out for lying outside the area: {count}, with {share}% of the weight.",
                        count=outside,
                        share=percent_text(share),
                    )
                )
        return notices

    def errors(self, scale: Callable[[Floats, Floats], Floats], sample: Sample | None = None) -> Floats:
        """Return a grid's scale errors in ppm, at ground level if there is terrain; by default over ``check``."""
        sample = self.check if sample is None else sample
        factor = sample.height_factor(self.ellipsoid) if self.terrain else 1.0
        return (scale(sample.longitude, sample.latitude) * factor - 1) * PPM

    def statistics(
        self, scale: Callable[[Floats, Floats], Floats], tolerance_ppm: float = DEFAULT_TOLERANCE_PPM
    ) -> Statistics:
        return Statistics.of(self.check, self.errors(scale), tolerance_ppm)

    def shares(self, errors: Floats, tolerance_ppm: float = DEFAULT_TOLERANCE_PPM) -> Shares:
        """Return the shares within the tolerance, for the errors in ppm at the points of ``check``."""
        within = abs(errors) <= tolerance_ppm
        area, weight = (float(100 * np.average(within, weights=each)) for each in (self.check.area, self.check.weight))
        return Shares(area, float(100 * within[self._is_town].mean()) if self._is_town.any() else None, weight)

    @cached_property
    def _is_town(self) -> Booleans:
        """For each point of ``check``. The towns come after the area's points, and before the extremes."""
        is_town = np.zeros(len(self._dense), bool)
        if self.towns is not None and self.town_sample is not None and not self.towns.are_cells:
            end = is_town.size - len(self._extremes or ())
            is_town[end - len(self.town_sample) : end] = True
        return is_town[np.isfinite(self._dense.height)]

    @cached_property
    def _dense(self) -> Sample:
        count = CHECK_COUNT // (_DRAFT_SHARE if self.is_draft else 1)
        sample = self._completed(self.area.sample(self.ellipsoid, count), self.town_sample)
        if not sample.area[np.isfinite(sample.height)].any():
            raise IsoscaleError("The terrain model does not cover the area. Check its extent and its CRS.")
        return sample

    @cached_property
    def _extremes(self) -> Sample | None:
        if self.terrain is None or self.terrain.extremes is None or self.area.is_points:
            return None
        longitude, latitude, height = self.terrain.extremes
        return replace(Sample.weightless(longitude, latitude), height=_plausible(height))

    def _raised(self, sample: Sample) -> Sample:
        if self.terrain is None:
            return sample
        height = np.broadcast_to(self.terrain.height_at(sample.longitude, sample.latitude), len(sample))
        return replace(sample, height=_plausible(height))

    def _completed(self, sample: Sample, towns: Sample | None) -> Sample:
        sample = self._raised(sample)
        if towns is not None:
            sample = replace(sample, weight=0 * sample.weight) + towns
        return sample if self._extremes is None else sample + self._extremes

    def _for_fitting(self, count: int, most_on_outline: int) -> Sample:
        local_plane, towns = self.area.local_plane, self.town_sample
        sample = self.area.sample(self.ellipsoid, count, most_on_outline)
        if self.area.is_points:
            sample = sample.merged(local_plane, most_on_outline + count)
        sample = self._completed(sample, None if towns is None else towns.merged(local_plane, 2 * count))
        known = np.isfinite(sample.height)
        weight = sample.weight * known
        weight = weight / (weight.sum() or 1) + _BACKGROUND * sample.area / sample.area.sum()
        area = sample.area * np.where(known, 1, _BACKGROUND)
        return replace(sample, area=area, weight=weight / weight.sum(), height=self._filled_heights(sample))

    def _filled_heights(self, sample: Sample) -> Floats:
        """Give each gap the nearest known height, so that a fit keeps the whole area in hand."""
        gaps = np.isnan(sample.height)
        if not gaps.any():
            return sample.height
        from scipy.spatial import cKDTree

        known, wanted = (
            self.area.local_plane.to_plane(part.longitude, part.latitude) for part in (self.check, sample[gaps])
        )
        nearest = cKDTree(np.c_[known.real, known.imag]).query(np.c_[wanted.real, wanted.imag], eps=0.1)[1]
        height = sample.height.copy()
        height[gaps] = self.check.height[nearest]
        return height


def _plausible(height: Floats) -> Floats:
    wrong = (height < _LOWEST) | (height > _HIGHEST)
    if wrong.any():
        raise IsoscaleError(
            "A height of {height:.0f} m is not on Earth. Check the height unit, and the terrain's no-data value.",
            height=height[wrong][0],
        )
    return np.asarray(height, float)
