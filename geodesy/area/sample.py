"""Weighted points that stand for an area, and the statistics of an error over them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..ellipsoid import Ellipsoid
from .local_plane import LocalPlane, cell_keys
from .scanline import totals

DEFAULT_TOLERANCE_PPM = 20.0


@dataclass(frozen=True, eq=False)
class Sample:
    """Points in degrees, with their ellipsoidal ``height`` in metres.

    ``area`` is the square metres that each stands for (1 where the area is a set of points) and ``weight`` its
    share in a fit. Most points on the outline have neither: they count towards the maximum only.
    """

    longitude: Floats
    latitude: Floats
    area: Floats
    weight: Floats
    height: Floats

    @classmethod
    def weightless(cls, longitude: Floats, latitude: Floats) -> Sample:
        zeros = np.zeros(len(longitude))
        return cls(longitude, latitude, zeros, zeros, zeros)

    def __len__(self) -> int:
        return len(self.longitude)

    def __getitem__(self, chosen: Booleans | Integers | slice) -> Sample:
        return Sample(*(getattr(self, field.name)[chosen] for field in fields(self)))

    def __add__(self, other: Sample) -> Sample:
        return Sample(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))

    def height_factor(self, ellipsoid: Ellipsoid) -> Floats:
        """Return each point's ellipsoid length over ground length."""
        return ellipsoid.height_factor(np.radians(self.latitude), self.height)

    def blended(self, area_share: float) -> Sample:
        """Return the sample with this share of its weight, from 0 to 1, spread evenly over the area."""
        evenly = self.area * (self.weight.sum() / self.area.sum())
        return replace(self, weight=(1 - area_share) * self.weight + area_share * evenly)

    def merged(self, local_plane: LocalPlane, most: int) -> Sample:
        """Return at most so many points: the outermost of each cell, with the weight of all in that cell."""
        if len(self) <= most:
            return self
        plane = local_plane.to_plane(self.longitude, self.latitude)
        outermost_first = np.argsort(-abs(plane))
        cells = float(most)
        while True:
            _, first, cell = np.unique(cell_keys(plane[outermost_first], cells), return_index=True, return_inverse=True)
            if first.size <= most:
                break
            cells *= min(0.7, (most / first.size) ** 0.5)
        area, weight = (totals(cell, values[outermost_first]) for values in (self.area, self.weight))
        return replace(self[outermost_first[first]], area=area, weight=weight)


class Shares(NamedTuple):
    """The percentages within a tolerance: of the area, of the towns counted equally, and of the weight.

    ``towns`` is None where there are none. The weight is the user's, such as people; without any, it is the area.
    """

    area: float
    towns: float | None
    weight: float


@dataclass(frozen=True)
class Statistics:
    """Scale error over an area, in ppm; positive where the grid is too long. ``max_ppm`` is the largest size."""

    rms_ppm: float
    weighted_rms_ppm: float
    max_ppm: float
    lowest_ppm: float
    highest_ppm: float
    within_percent: float
    weight_within_percent: float

    @classmethod
    def of(cls, sample: Sample, error_ppm: Floats, tolerance_ppm: float = DEFAULT_TOLERANCE_PPM) -> Statistics:
        squared, within = error_ppm**2, abs(error_ppm) <= tolerance_ppm
        return cls(
            rms_ppm=float(np.sqrt(np.average(squared, weights=sample.area))),
            weighted_rms_ppm=float(np.sqrt(np.average(squared, weights=sample.weight))),
            max_ppm=float(abs(error_ppm).max()),
            lowest_ppm=float(error_ppm.min()),
            highest_ppm=float(error_ppm.max()),
            within_percent=float(100 * np.average(within, weights=sample.area)),
            weight_within_percent=float(100 * np.average(within, weights=sample.weight)),
        )
