"""CRSs in order of merit."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, IntEnum
from itertools import islice

from .....geodesy.area.sample import Shares, Statistics
from .....geodesy.design.criteria import Criterion
from .....geodesy.ellipsoid import GRS80
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, silent, stage
from ...translation import tr
from ..gdal_calls import quiet_gdal
from ..spatial.crs import is_derived
from ..spatial.grid import Grid
from .assessment import GridAssessor
from .catalogue import AreaOfUseShare, Candidate, Standing, datum_year, registered_candidates

#: A site on a border is often mapped on one side's grid, and a design must not claim to beat only the UTM zone.
RIVAL_COVERAGE_PERCENT = 50.0
#: Figures are equal when they agree to so many decimals of a ppm.
DECIMALS = 3
# Datums from this year on were fixed by satellites, and differ from one another by a metre or two.
_SATELLITE_ERA = 1984
_NEARLY_AS_GOOD = 1.1
_SCREENING_POINTS, _FINALIST_MARGIN = 3000, 1.2
# Percent. On a thin sample a whole town may fall on the wrong side of the tolerance.
_SHARE_DOUBT = 25


class RankBy(IntEnum):
    RMS = 0
    MAXIMUM = 1
    COVERAGE = 2

    @classmethod
    def of(cls, criterion: Criterion) -> RankBy:
        """Return the ranking by which a design of this criterion is compared with other grids."""
        return next((by for by in cls if by.criterion == criterion), cls.RMS)

    @property
    def criterion(self) -> Criterion:
        """The criterion of the designs that enter this ranking."""
        return (Criterion.BALANCED, Criterion.MINIMAX, Criterion.COVERAGE)[self]

    @property
    def figure_name(self) -> str:
        return (tr("RMS error"), tr("largest error"), tr("share outside the tolerance"))[self]

    def figure(self, statistics: Statistics) -> float:
        """Return the figure to make small. The RMS takes the user's weights, if there are any.

        For coverage it is the percentage outside the tolerance, with the area and the user's weights counting alike.
        """
        if self == RankBy.COVERAGE:
            return 100 - (statistics.within_percent + statistics.weight_within_percent) / 2
        return statistics.weighted_rms_ppm if self == RankBy.RMS else statistics.max_ppm


class CandidateSource(Enum):
    EPSG = "epsg"
    USER = "user"
    DESIGN = "design"


@dataclass(frozen=True, eq=False)
class RankedCrs:
    candidate: Candidate
    source: CandidateSource
    grid: Grid
    statistics: Statistics
    towns_within_percent: float | None

    @classmethod
    def measured(
        cls, candidate: Candidate, source: CandidateSource, assessor: GridAssessor, progress: Progress = silent
    ) -> RankedCrs:
        with quiet_gdal():
            found = assessor.measure(Grid(candidate.crs), progress)
        return cls(candidate, source, found.grid, found.statistics, found.towns_within_percent)

    @property
    def shares(self) -> Shares:
        return Shares(self.statistics.within_percent, self.towns_within_percent, self.statistics.weight_within_percent)

    @property
    def standing(self) -> Standing:
        return self.candidate.standing

    def with_standing(self, standing: Standing) -> RankedCrs:
        return replace(self, candidate=replace(self.candidate, standing=standing))

    @property
    def code(self) -> str:
        """The authority's code, if the CRS has one that means the same on every computer."""
        code = self.grid.crs.authid()
        return "" if code.startswith("USER:") else code

    @property
    def label(self) -> str:
        return self.candidate.name or self.grid.name

    @property
    def name(self) -> str:
        return self.label.removesuffix(f" ({self.code})")

    @property
    def method(self) -> str:
        if self.grid.projection is not None and self.grid.projection.free_form is not None:
            return tr("Free-form")
        is_polynomial = self.grid.projection is not None and is_derived(self.grid.crs)
        return tr("Polynomial on {base}", base=self.grid.method) if is_polynomial else self.grid.method

    @property
    def datum_year(self) -> int | None:
        return datum_year(self.grid.datum)

    @property
    def is_on_satellite_datum(self) -> bool:
        """A datum without a date is judged by its ellipsoid."""
        year = self.datum_year
        return year >= _SATELLITE_ERA if year else self.grid.ellipsoid.semimajor_axis == GRS80.semimajor_axis


def measure_all(
    candidates: Sequence[Candidate], source: CandidateSource, assessor: GridAssessor, progress: Progress = silent
) -> tuple[list[RankedCrs], list[Notice]]:
    """Return the entries, and the reason for each candidate that could not be measured."""
    entries, refusals = [], []
    for index, candidate in enumerate(candidates):
        step = stage(progress, index / len(candidates), (index + 1) / len(candidates))
        try:
            entries.append(RankedCrs.measured(candidate, source, assessor, step))
        except IsoscaleError as error:
            refusals.append(error.notice)
    return entries, refusals


def ranked(entries: Iterable[RankedCrs], by: RankBy) -> list[RankedCrs]:
    """Return the best first. Among equals a current CRS leads, then a newer datum, then one in metres.

    One projection scores a hair differently on each datum. So that WGS 72 does not win by that hair, the first
    place among existing CRSs goes to one on a satellite datum if it is level with the leader.
    """

    def key(entry: RankedCrs) -> tuple[float, ...]:
        figures = (round(criterion.figure(entry.statistics), DECIMALS) for criterion in (by, *RankBy))
        return (*figures, *_preference(entry))

    order = sorted(entries, key=key)
    existing = [entry for entry in order if entry.source != CandidateSource.DESIGN]
    level = (entry for entry in existing if are_level(entry, existing[0], by) and not entry.candidate.is_deprecated)
    preferred = next((entry for entry in level if entry.is_on_satellite_datum), None)
    if preferred is not None:
        order.insert(order.index(existing[0]), order.pop(order.index(preferred)))
    return order


def newer_rival(winner: RankedCrs, entries: Sequence[RankedCrs], by: RankBy) -> RankedCrs | None:
    """Return the best of the ranked entries that a user might prefer to the winner for its newer datum.

    Against a datum from before satellites, that is any on a satellite datum; otherwise it must be nearly as good.
    """
    limit, year = _NEARLY_AS_GOOD * by.figure(winner.statistics), winner.datum_year
    modern = (entry for entry in entries if entry.is_on_satellite_datum and not winner.is_on_satellite_datum)
    close = (e for e in entries if year and (e.datum_year or 0) > year and by.figure(e.statistics) <= limit)
    return next(modern, None) or next(close, None)


def are_level(first: RankedCrs, second: RankedCrs, by: RankBy) -> bool:
    """Tell whether two differ too little to matter, as one projection does on two datums."""
    # Two that are wholly inside the tolerance, or wholly outside, may still differ greatly.
    return all(
        math.isclose(each.figure(first.statistics), each.figure(second.statistics), rel_tol=0.01, abs_tol=0.2)
        for each in ((by, RankBy.RMS) if by == RankBy.COVERAGE else (by,))
    )


def are_alike(first: RankedCrs, second: RankedCrs) -> bool:
    """Tell whether two seem to be one projection, on two datums or in two units."""
    return first.source == second.source and all(are_level(first, second, by) for by in (RankBy.RMS, RankBy.MAXIMUM))


def best_registered(assessor: GridAssessor, by: RankBy, progress: Progress = silent) -> RankedCrs | None:
    """Return the best current EPSG CRS among those that cover half of the site and are not a neighbour's."""
    candidates = registered_candidates(
        AreaOfUseShare(assessor.site), RIVAL_COVERAGE_PERCENT, progress=stage(progress, 0, 0)
    )
    own = [candidate for candidate in candidates if candidate.standing != Standing.FOREIGN]
    screened = _each_projection_once(_screened(own, assessor, by, stage(progress, 0, 0.5)))
    entries: list[RankedCrs] = []
    doubt = _SHARE_DOUBT if by == RankBy.COVERAGE else 0
    for index, rough in enumerate(screened):
        best = min((by.figure(entry.statistics) for entry in entries), default=math.inf)
        if by.figure(rough.statistics) - doubt > _FINALIST_MARGIN * best:
            break
        step = stage(progress, *(1 - 0.5 * 0.8**count for count in (index, index + 1)))
        entries += measure_all([rough.candidate], CandidateSource.EPSG, assessor, step)[0]
    return next(iter(ranked(entries, by)), None)


def best_projections(
    candidates: Sequence[Candidate], most: int, assessor: GridAssessor, by: RankBy, progress: Progress = silent
) -> list[RankedCrs]:
    """Return the best few, each projection once."""
    screened = _each_projection_once(_screened(candidates, assessor, by, stage(progress, 0, 0.5)))
    chosen = [entry.candidate for entry in islice(screened, most)]
    return ranked(measure_all(chosen, CandidateSource.EPSG, assessor, stage(progress, 0.5, 1))[0], by)


def _each_projection_once(entries: list[RankedCrs]) -> Iterator[RankedCrs]:
    """Of one projection on several datums or in several units, yield only the newest in metres."""
    while entries:
        alike = [entry for entry in entries if are_alike(entry, entries[0])]
        yield min(alike, key=lambda entry: (not entry.is_on_satellite_datum, *_preference(entry)))
        entries = [entry for entry in entries if entry not in alike]


def _screened(
    candidates: Sequence[Candidate], assessor: GridAssessor, by: RankBy, progress: Progress
) -> list[RankedCrs]:
    """Return the best first, by rough figures from a thin sample."""
    site = assessor.site
    thin = site.check.merged(site.area.local_plane, _SCREENING_POINTS)
    screened = []
    for index, candidate in enumerate(candidates):
        progress(index / len(candidates))
        with suppress(IsoscaleError), quiet_gdal():
            grid = Grid(candidate.crs)
            figures = Statistics.of(thin, assessor.errors(grid, thin), assessor.tolerance_ppm)
            screened.append(RankedCrs(candidate, CandidateSource.EPSG, grid, figures, None))
    return sorted(screened, key=lambda entry: by.figure(entry.statistics))


def _preference(entry: RankedCrs) -> tuple[float, ...]:
    return entry.candidate.is_deprecated, -(entry.datum_year or 0), entry.grid.metres_per_unit != 1
