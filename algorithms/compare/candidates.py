"""Which CRSs enter a comparison: EPSG's, the user's own, and fresh designs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ...geodesy.crs.datum import Datum
from ...geodesy.design.designer import design_grid
from ...geodesy.design.options import DesignOptions, Family
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.progress import Progress, stage
from ..common.framework.design_options import default_name
from ..common.gis.sites.assessment import GridAssessor
from ..common.gis.sites.catalogue import (
    AreaOfUseShare,
    Candidate,
    Standing,
    area_of_use,
    is_deprecated,
    registered_candidates,
)
from ..common.gis.sites.ranking import (
    RIVAL_COVERAGE_PERCENT,
    CandidateSource,
    RankBy,
    RankedCrs,
    best_projections,
    measure_all,
    ranked,
)
from ..common.gis.spatial.crs import datum_of, is_projected, require_polynomial_support, wkt_of
from ..common.gis.spatial.datum_change import same_datum
from ..common.gis.spatial.design_checks import checked_crs
from ..common.gis.spatial.grid import Grid
from ..common.reports.design_names import family_names, kind_of
from ..common.translation import tr

# With fewer points than this, a design passes through them all and its figures mean nothing.
_LEAST_POINTS = {Family.BEST_STANDARD: 20, Family.POLYNOMIAL: 55, Family.FREE_FORM: 2000}
_MOST_NEAR_MISSES = 5


@dataclass(frozen=True)
class ComparisonRules:
    by: RankBy
    #: Percent.
    least_coverage: float
    #: The only datum allowed. ``own`` enters whatever its datum and coverage.
    datum: Datum | None
    own: QgsCoordinateReferenceSystem | None
    saved: bool
    deprecated: bool
    #: The families of which a fresh design enters.
    designs: tuple[Family, ...]

    def allows(self, crs: QgsCoordinateReferenceSystem) -> bool:
        return self.datum is None or same_datum(datum_of(crs), self.datum)


def gather_entries(
    assessor: GridAssessor, rules: ComparisonRules, area_name: str, progress: Progress
) -> tuple[list[RankedCrs], list[Notice]]:
    """Return the measured entries, and why any others are left out. A fault in the user's own CRS is an error."""
    coverage, middle = AreaOfUseShare(assessor.site), 0.5 if rules.designs else 1.0
    own = (
        []
        if rules.own is None
        else [RankedCrs.measured(_candidate(rules.own, coverage), CandidateSource.USER, assessor)]
    )
    least = min(rules.least_coverage, RIVAL_COVERAGE_PERCENT)
    registered = [
        candidate
        for candidate in registered_candidates(coverage, least, rules.deprecated)
        if rules.allows(candidate.crs) and not any(entry.grid.crs.authid() == candidate.crs.authid() for entry in own)
    ]
    covering = [candidate for candidate in registered if (candidate.coverage or 0) >= rules.least_coverage]
    missing = [
        replace(candidate, standing=Standing.NEAR_MISS)
        for candidate in registered
        if (candidate.coverage or 0) < rules.least_coverage and candidate.standing == Standing.RANKED
    ]
    batches = [(own, []), measure_all(covering, CandidateSource.EPSG, assessor, stage(progress, 0, 0.85 * middle))]
    step = stage(progress, 0.85 * middle, 0.95 * middle)
    batches.append((best_projections(missing, _MOST_NEAR_MISSES, assessor, rules.by, step), []))
    if rules.saved:
        batches.append(_saved(assessor, rules, coverage, stage(progress, 0.95 * middle, middle)))
    if rules.designs:
        batches.append(_designed(assessor, rules, area_name, stage(progress, middle, 1)))
    return [entry for batch in batches for entry in batch[0]], [notice for batch in batches for notice in batch[1]]


def arranged(entries: list[RankedCrs], by: RankBy) -> list[RankedCrs]:
    """Return the ranking, and after it the entries of each other standing.

    A continental grid is ranked if it beats every regional one, and a foreign one if there is nothing else.
    """
    regional = [
        entry for entry in entries if entry.standing == Standing.RANKED and entry.source == CandidateSource.EPSG
    ]
    bar = min((by.figure(entry.statistics) for entry in regional), default=math.inf)
    entries = [
        entry.with_standing(Standing.RANKED)
        if entry.standing == Standing.CONTINENTAL and by.figure(entry.statistics) < bar
        else entry
        for entry in entries
    ]
    if not any(entry.standing == Standing.RANKED for entry in entries):
        entries = [one.with_standing(Standing.RANKED) if one.standing == Standing.FOREIGN else one for one in entries]
    groups = ([entry for entry in entries if entry.standing == standing] for standing in Standing)
    return [entry for group in groups for entry in ranked(group, by)]


def _candidate(crs: QgsCoordinateReferenceSystem, coverage: AreaOfUseShare) -> Candidate:
    grid = Grid(crs)
    return Candidate(crs, None if grid.usage is None else coverage(grid.usage), area_of_use(crs), is_deprecated(crs))


def _saved(
    assessor: GridAssessor, rules: ComparisonRules, coverage: AreaOfUseShare, progress: Progress
) -> tuple[list[RankedCrs], list[Notice]]:
    candidates, refusals = [], []
    for saved in QgsApplication.coordinateReferenceSystemRegistry().userCrsList():
        crs = QgsCoordinateReferenceSystem(f"USER:{saved.id}")
        if not crs.isValid() or not wkt_of(crs) or not is_projected(crs) or crs == rules.own:
            continue
        try:
            candidate = replace(_candidate(crs, coverage), name=saved.name)
        except IsoscaleError as error:
            refusals.append(error.notice)
            continue
        share = 100 if candidate.coverage is None else candidate.coverage
        if rules.allows(crs) and share > 0 and share >= rules.least_coverage:
            candidates.append(candidate)
    entries, unmeasured = measure_all(candidates, CandidateSource.USER, assessor, progress)
    return entries, refusals + unmeasured


def _designed(
    assessor: GridAssessor, rules: ComparisonRules, area_name: str, progress: Progress
) -> tuple[list[RankedCrs], list[Notice]]:
    site, entries, refusals = assessor.site, [], []
    for index, family in enumerate(rules.designs):
        least_points, step = (
            _LEAST_POINTS[family],
            stage(progress, index / len(rules.designs), (index + 1) / len(rules.designs)),
        )
        options = DesignOptions(
            family, rules.by.criterion, tolerance_ppm=assessor.tolerance_ppm, name=default_name(area_name)
        )
        try:
            if len(site.check) < least_points and site.area.is_points:
                raise IsoscaleError("It takes {count} points or more, or a polygon.", count=least_points)
            if not family.is_standard:
                require_polynomial_support()
            design = design_grid(site, options, stage(step, 0, 0.6))
            crs = checked_crs(design, stage(step, 0.6, 1))  # which installs a free-form grid's file
            candidate = Candidate(crs, 100.0, name=tr("New design: {kind}", kind=kind_of(design)))
            entries.append(RankedCrs.measured(candidate, CandidateSource.DESIGN, assessor))
        except IsoscaleError as error:
            refusals.append(
                Notice("A new design ({family}). {reason}", family=family_names()[family], reason=error.notice)
            )
    return entries, refusals
