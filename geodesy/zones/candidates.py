"""The projections that a zone may take, and how much of each member every one keeps within the tolerance."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..area.local_plane import unit_vectors
from ..area.sample import Sample
from ..area.scanline import totals
from ..arrays import PPM, Floats, Integers, wrap_degrees
from ..crs.area_of_use import AreaOfUse
from ..design.options import Family
from ..design.placement import snapped
from ..design.rounding import ANGLE_STEPS
from ..design.shapes import ProjectionShape
from ..ellipsoid import Ellipsoid
from ..progress import Progress, silent, stage

#: The credit of a whole territory. Credits are whole numbers, so that their sums are exact in any order.
FULL_CREDIT = 10**9
Credits = NDArray[np.int32]

# Degrees of arc. An axis this far beside a zone tilts the scale as a slope of 2.4% does.
_BESIDE = 1.35
_REACH_MARGIN = 1.1
_MOST_AXES = 500
_SCALES_PER_TOLERANCE = 20
_MOST_ENTRIES, _MOST_CANDIDATES = 15_000_000, 30_000
# A candidate is worth a column if it gives some member this share of the most that any gives it.
_USEFUL = 0.9
# One axis in so many gives a first idea of that most.
_PREVIEW = 6


class ZoneCandidate(NamedTuple):
    """A transverse Mercator by its central meridian, or a Lambert by its parallel, with k0 = 1 + ``scale_ppm`` ppm."""

    axis: ProjectionShape
    scale_ppm: int


def axes_near(box: AreaOfUse, has_relief: bool) -> list[ProjectionShape]:
    """Return meridians and parallels on multiples of 3′, in a box; and beside it, to follow a slope."""
    west, south, east, north = box.bounds
    margin = _BESIDE if has_relief else ANGLE_STEPS[0]
    beside = margin / max(math.cos(math.radians((south + north) / 2)), 0.05)
    west, east, south, north = west - beside, east + beside, max(south - margin, -89), min(north + margin, 89)
    step = ANGLE_STEPS[0] * math.ceil((east - west + north - south) / ANGLE_STEPS[0] / _MOST_AXES)
    meridians, parallels = (
        np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step
        for low, high in ((west, east), (south, north))
    )
    middle = float(wrap_degrees((west + east) / 2))
    return [
        *(
            ProjectionShape(Family.TRANSVERSE_MERCATOR, snapped(float(wrap_degrees(at)), ANGLE_STEPS[0]), 0)
            for at in meridians
        ),
        *(ProjectionShape(Family.LAMBERT, middle, snapped(at, ANGLE_STEPS[0])) for at in parallels if at),
    ]


class CreditTally:
    """Counts, for an axis, the credit that each member has within the tolerance at every scale factor.

    Each point has its ``member``, its ``credit`` and its own ``tolerance_ppm``.
    """

    def __init__(
        self, sample: Sample, ellipsoid: Ellipsoid, member: Integers, credit: Floats, tolerance_ppm: Floats
    ) -> None:
        latitude = np.radians(sample.latitude)
        height_factor = sample.height_factor(ellipsoid)
        self._ellipsoid, self._longitude = ellipsoid, sample.longitude
        self._latitude, self._equatorial = latitude, unit_vectors(sample.longitude, sample.latitude)[:2]
        self._isometric = ellipsoid.isometric_latitude(latitude)
        self._per_stretch = height_factor / ellipsoid.parallel_radius(latitude)
        self._member, self._credit, self._tolerance = member, credit, tolerance_ppm
        widest, level = float(tolerance_ppm.max()), (1 / height_factor - 1) * PPM
        self._step = step = max(int(widest / _SCALES_PER_TOLERANCE), 1)
        lowest = max(level.min() - 3 * widest - math.radians(_BESIDE) ** 2 / 2 * PPM, -PPM / 2)
        #: The scale factors that are tried, as ppm above 1.
        self.scales = np.arange(math.floor(lowest / step), math.ceil((level.max() + widest) / step) + 1) * step

        # Radians. Scale grows as half the square of the distance from an axis, so no point further off is served.
        self._reach = _REACH_MARGIN * math.sqrt(2 * (level.max() + widest - lowest + step) / PPM)

    def _near(self, axis: ProjectionShape) -> Integers:
        if axis.family == Family.LAMBERT:
            return np.flatnonzero(abs(self._latitude - math.radians(axis.latitude)) < self._reach)
        x, y = self._equatorial
        meridian = math.radians(axis.longitude)
        return np.flatnonzero(abs(y * math.cos(meridian) - x * math.sin(meridian)) < self._reach)

    def _ground_scale(self, axis: ProjectionShape, points: Integers) -> Floats:
        """Return grid length over ground length, for a scale factor of 1."""
        with np.errstate(all="ignore"):
            stretch = axis.projection(self._ellipsoid).stretch(self._longitude[points], self._isometric[points])
        return stretch * self._per_stretch[points]

    def _credits(self, near: Integers, scale: Floats) -> tuple[Integers, Floats]:
        """Return the members of some points, and their credit with a column for each of ``scales``."""
        tolerance, width = self._tolerance[near], self.scales.size + 1
        first, last = (((PPM + sign * tolerance) / scale - PPM - self.scales[0]) / self._step for sign in (-1, 1))
        present = np.bincount(self._member[near]) > 0
        row, size = (np.cumsum(present) - 1)[self._member[near]] * width, int(present.sum()) * width
        entering, leaving = (
            totals(row + np.clip(column, 0, width - 1).astype(int), self._credit[near], size)
            for column in (np.ceil(first), np.floor(last) + 1)
        )
        return np.flatnonzero(present), np.cumsum((entering - leaving).reshape(-1, width), axis=1)[:, :-1]

    def each_axis(self, axes: Sequence[ProjectionShape], progress: Progress) -> Iterator[tuple[Integers, Floats]]:
        for index, axis in enumerate(axes):
            progress(index / len(axes))
            near = self._near(axis)
            yield self._credits(near, self._ground_scale(axis, near))

    def best_for_all(self, axes: Sequence[ProjectionShape], spread: Floats, progress: Progress) -> ZoneCandidate:
        """Return the candidate with the most credit in all; among equals, that of least RMS by ``spread``."""
        found = []
        factors, spread = 1 + self.scales / PPM, spread / spread.sum()
        for index, axis in enumerate(axes):
            progress(index / len(axes))
            near, scale = self._near(axis), self._ground_scale(axis, np.arange(spread.size))
            credit = self._credits(near, scale[near])[1].sum(axis=0)
            mean = spread @ scale
            squared = (factors * mean - 1) ** 2 + factors**2 * (spread @ (scale - mean) ** 2)
            column = np.lexsort((squared, -credit))[0]
            found.append((-credit[column], squared[column], index, int(self.scales[column])))
        *_, index, scale_ppm = min(found)
        return ZoneCandidate(axes[index], scale_ppm)


class CandidateTable(NamedTuple):
    """A row for each member. A zone's best candidate is the largest entry in the sum of its members' rows."""

    candidates: list[ZoneCandidate]
    credits: Credits

    @classmethod
    def useful(
        cls, tally: CreditTally, axes: Sequence[ProjectionShape], count: int, progress: Progress
    ) -> CandidateTable:
        """Tabulate the best candidate of each of ``count`` members, and as many others as are of use and fit."""
        most, best = np.zeros(count), np.zeros(count, int)
        for members, credits in tally.each_axis(axes[::_PREVIEW], stage(progress, 0, 0.1)):
            most[members] = np.maximum(most[members], credits.max(axis=1) - 1)
        needed, useful = np.zeros((2, len(axes), tally.scales.size), bool)
        for index, (members, credits) in enumerate(tally.each_axis(axes, stage(progress, 0.1, 0.55))):
            better = credits.max(axis=1) > most[members]
            most[members[better]] = credits[better].max(axis=1)
            best[members[better]] = index * tally.scales.size + credits[better].argmax(axis=1)
            useful[index] = (credits > _USEFUL * most[members, None]).any(axis=0)
        needed.flat[best] = True
        room = min(_MOST_ENTRIES // count, _MOST_CANDIDATES) - needed.sum()
        needed.flat[np.random.RandomState(0).permutation(np.flatnonzero(useful & ~needed))[: max(room, 0)]] = True
        candidates = [ZoneCandidate(axes[axis], int(tally.scales[column])) for axis, column in np.argwhere(needed)]
        return cls.of(tally, candidates, count, stage(progress, 0.55, 1))

    @classmethod
    def of(
        cls, tally: CreditTally, candidates: list[ZoneCandidate], count: int, progress: Progress = silent
    ) -> CandidateTable:
        columns: dict[ProjectionShape, list[int]] = {}
        for column, candidate in enumerate(candidates):
            columns.setdefault(candidate.axis, []).append(column)
        table = np.zeros((count, len(candidates)), np.int32)
        for chosen, (members, credits) in zip(columns.values(), tally.each_axis(list(columns), progress)):
            scales = np.searchsorted(tally.scales, [candidates[column].scale_ppm for column in chosen])
            table[members[:, None], chosen] = credits[:, scales]
        return cls(candidates, table)
