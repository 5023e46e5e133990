"""The work behind the panel, for one site. It runs in the worker's thread, and keeps whatever it has worked out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from qgis.PyQt.QtGui import QFont

from ...algorithms.common.gis.sites.assessment import GridAssessor
from ...algorithms.common.gis.sites.ranking import RankBy, best_registered
from ...algorithms.common.gis.spatial.crs import require_polynomial_support
from ...algorithms.common.reports.design_names import kind_of
from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import say, tr
from ...geodesy.area.remote import remote_parts_at_maximum
from ...geodesy.area.route import Profile, Route
from ...geodesy.area.sample import DEFAULT_TOLERANCE_PPM, Shares, Statistics
from ...geodesy.area.site import Site
from ...geodesy.area.surroundings import surroundings_notices
from ...geodesy.arrays import PPM
from ...geodesy.design.criteria import Criterion
from ...geodesy.design.designer import Design, design_grid
from ...geodesy.design.floor import floor_ppm
from ...geodesy.design.options import AUTOMATIC_ORDER, LOWEST_ORDER, DesignOptions, Family
from ...geodesy.distortion.field import HeightAt
from ...geodesy.distortion.region import Region
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.progress import Progress, silent
from ...geodesy.projections.polynomial import MAX_ORDER
from .colours import ColourScale
from .order_chart import USUAL_HIGHEST_ORDER
from .reach import edge_of, reach_text
from .rivals import Measured, Rival
from .sheet import ErrorAt, Picture, Sheet, blank, draw_edge
from .snapshot import LoadedSite, Snapshot
from .view import View, edge_on_map, region_on_map

_MOST_DESIGNS_KEPT = 80
# Metres of relief that any criterion copes with: under 2 ppm.
_FLAT = 10


@dataclass(frozen=True)
class Request:
    options: DesignOptions
    rivals: tuple[Rival, ...] = ()
    #: None where nothing is to be drawn.
    view: View | None = None
    #: The rival to draw in place of the design.
    shown: Rival | None = None
    font: QFont = field(default_factory=QFont)


@dataclass(frozen=True, eq=False)
class Outcome:
    """All that is known so far. A draft's figures come from a smaller sample."""

    design: Design
    title: str
    #: Empty for a draft.
    wkt: str
    figures: Statistics
    #: By WKT: the figures, or why there are none. A rival that is missing has not been measured yet.
    rivals: dict[str, Statistics | str]
    floor: float | None
    by_order: dict[int, Statistics]
    notes: list[str]
    warnings: list[str]
    shares: Shares
    #: By WKT, for the rivals that have figures.
    rival_shares: dict[str, Shares]
    #: Where the heights are those of lines.
    profile: Profile | None
    #: The best existing CRS: without a WKT until it is known, and None if there is none.
    best: Rival | None
    #: Where the grid cannot go.
    reach: str

    @property
    def is_for_coverage(self) -> bool:
        return self.design.options.criterion == Criterion.COVERAGE

    @property
    def suits_coverage(self) -> bool:
        """Whether to propose it: on uneven ground, the other criteria chase summits or forget the empty land."""
        site = self.design.site
        return (
            site.is_weighted and not self.is_for_coverage and bool(site.terrain and np.ptp(site.check.height) > _FLAT)
        )


class _CurrentProgress:
    """The terrain outlives the request that read it, so it must ask whichever is under way whether to stop."""

    def __init__(self) -> None:
        self.target: Progress = silent

    def __call__(self, fraction: float) -> None:
        self.target(fraction)


class Study:
    def __init__(self, source: Snapshot) -> None:
        self._source = source
        self._progress = _CurrentProgress()
        self._read: LoadedSite | None = None
        self._designs: dict[tuple[DesignOptions, bool], Design | Notice] = {}
        self._rivals: dict[str, Measured | str] = {}
        self._remote: dict[Design, list[str]] = {}
        self._notices: dict[tuple[Design, float], list[Notice]] = {}
        self._reach: dict[Design, str] = {}
        self._floor: float | None = None
        self._best: dict[tuple[RankBy, float], Rival | None] = {}
        self._regions: dict[str, Region | None] = {}
        self._sheet: tuple[View, Sheet] | None = None
        self._limit: float | None = None

    def results(self, request: Request, progress: Progress) -> Iterator[Outcome | Picture]:
        """Yield a draft and its picture as soon as can be; then the rivals, the full design and all the rest."""
        self._progress.target, options = progress, request.options
        if not options.family.is_standard:
            require_polynomial_support()
        is_known = isinstance(self._designs.get((_essence(options), False)), Design)
        design = None if is_known else self._design(options, is_draft=True)
        if not isinstance(design, Design):  # only the full design can tell that there is none
            design = self._full_design(options)
        yield self._outcome(request, design)
        yield from self._picture(request, design)
        wanted = [rival.wkt for rival in (*request.rivals, *self._best.values()) if rival]
        self._rivals = {wkt: measured for wkt, measured in self._rivals.items() if wkt in wanted}
        for wkt in wanted:
            self._measured(wkt)
        if self._floor is None:
            self._floor = floor_ppm(self._reading.site)
        yield self._outcome(request, design)
        if design.site.is_draft:
            design = self._full_design(options)
            yield self._outcome(request, design)
            yield from self._picture(request, design)
        if (design, options.tolerance_ppm) not in self._notices:
            self._notices = {(design, options.tolerance_ppm): _notices(design, options.tolerance_ppm)}
            yield self._outcome(request, design)
        if _ranking(options) not in self._best:
            self._find_best(*_ranking(options))
            yield self._outcome(request, design)
        if design.order:
            orders = range(LOWEST_ORDER, max(USUAL_HIGHEST_ORDER, design.order) + 1)
            for other in (replace(options, order=order) for order in orders):
                if (_essence(other), True) not in self._designs:
                    self._design(other, is_draft=True)
                    yield self._outcome(request, design)

    @property
    def _reading(self) -> LoadedSite:
        if self._read is None:
            self._read = self._source.read(self._progress)
        return self._read

    @cached_property
    def _draft(self) -> Site:
        return replace(self._reading.site, is_draft=True)

    def _design(self, options: DesignOptions, is_draft: bool) -> Design | Notice:
        key, site = (_essence(options), is_draft), self._draft if is_draft else self._reading.site
        if key not in self._designs:
            if len(self._designs) >= _MOST_DESIGNS_KEPT:
                del self._designs[next(iter(self._designs))]
            try:
                self._designs[key] = design_grid(site, key[0], self._progress)
            except IsoscaleError as error:
                self._designs[key] = error.notice
        return self._designs[key]

    def _full_design(self, options: DesignOptions) -> Design:
        design = self._design(options, is_draft=False)
        if isinstance(design, Notice):
            raise IsoscaleError(design.template, **design.values)
        return design

    def _measured(self, wkt: str) -> Measured | str:
        if wkt not in self._rivals:
            self._progress(0)
            try:
                self._rivals[wkt] = Measured(wkt, self._reading.site, self._reading.datum_changes, self._progress)
            except IsoscaleError as error:
                self._rivals[wkt] = say(error.notice)
        return self._rivals[wkt]

    def _find_best(self, by: RankBy, tolerance_ppm: float) -> None:
        reading = self._reading
        best = best_registered(GridAssessor(reading.site, tolerance_ppm, reading.datum_changes), by, self._progress)
        rival = None if best is None else Rival.of_best(best)
        if rival is not None:
            self._measured(rival.wkt)
        self._best[by, tolerance_ppm] = rival

    def _outcome(self, request: Request, design: Design) -> Outcome:
        options, reading = request.options, self._reading
        tolerance = options.tolerance_ppm
        figures = Statistics.of(design.site.check, design.errors, tolerance)
        rivals = {wkt: it if isinstance(it, str) else it.figures(tolerance) for wkt, it in self._rivals.items()}
        by_order = {**self._by_order(options), options.order or design.order: figures} if design.order else {}
        notes = [tr("Datum: {name}.", name=design.site.datum.crs_name), *map(say, reading.notes)]
        notices = self._notices.get((design, tolerance))
        if notices is None:  # a full design's may take a second design, so a draft's stand in until they have come
            notices = (design if design.site.is_draft else replace(design, site=self._draft)).notices
        warnings = [say(notice) for notice in (*reading.warnings, *design.site.notices, *notices)]
        if not design.site.is_draft:
            if design not in self._remote:
                self._remote = {design: _remote_warnings(design)}
            warnings += self._remote[design]
        if design.max_chord is not None:
            chord = figure_text(design.largest_chord, 2)
            notes.append(tr("The chord correction is at most {chord}″ on a line of 1 km.", chord=chord))
        if reading.heights is not None:
            notes.append(tr("Heights: {source}.", source=reading.heights.describe()))
        if design not in self._reach:
            self._reach = {design: reach_text(design)}
        route = Route.of_terrain(design.site.terrain)
        profile = route.profile(partial(design.site.errors, design.projection.scale)) if route else None
        return Outcome(
            design,
            _title(design),
            "" if design.site.is_draft else design.wkt,
            figures,
            rivals,
            self._floor,
            by_order,
            notes,
            warnings,
            design.site.shares(design.errors, tolerance),
            {wkt: it.shares(tolerance) for wkt, it in self._rivals.items() if isinstance(it, Measured)},
            profile,
            self._best.get(_ranking(options), Rival(tr("Best existing CRS"), "")),
            self._reach[design],
        )

    def _by_order(self, options: DesignOptions) -> dict[int, Statistics]:
        keys = {order: _essence(replace(options, order=order)) for order in range(LOWEST_ORDER, MAX_ORDER + 1)}
        found = {order: self._designs.get((key, False), self._designs.get((key, True))) for order, key in keys.items()}
        return {order: design.statistics for order, design in found.items() if isinstance(design, Design)}

    def _picture(self, request: Request, design: Design) -> Iterator[Picture]:
        view, shown = request.view, request.shown
        if view is None:
            return
        measured = None if shown is None else self._measured(shown.wkt)
        on_ground = design.site.terrain is not None
        error_at: ErrorAt
        if shown is not None and isinstance(measured, Measured):
            title, error_at, figures = shown.label, measured.error_at, measured.figures(request.options.tolerance_ppm)
        else:
            title, error_at, figures = _title(design), _error_of(design), design.statistics
        edge = edge_of(measured.projection if isinstance(measured, Measured) else design.projection)
        scale = ColourScale.of(figures, on_ground, self._limit)
        self._limit = scale.limit
        sheet = None if isinstance(measured, str) else self._sheet_for(view)
        image = sheet and sheet.paint(error_at, scale, request.font, self._progress)
        region = None if edge is None or isinstance(measured, str) else self._region_in(view.wkt)
        if edge is not None and region is not None:
            image = blank(view) if image is None else image
            draw_edge(image, view, edge_on_map(view.wkt, region, *edge), request.font)
        yield Picture(view, image, scale, title)

    def _sheet_for(self, view: View) -> Sheet | None:
        if self._sheet is None or self._sheet[0] != view:
            region = self._region_in(view.wkt)
            shown = None if region is None else region.box.overlap(view.box)
            if region is None or shown is None:
                return None
            self._sheet = view, Sheet(region, view, shown, self._height_at, self._progress)
        return self._sheet[1]

    @property
    def _height_at(self) -> HeightAt | None:
        heights, terrain = self._reading.heights, self._reading.site.terrain
        if heights is None or terrain is None:
            return None
        return terrain.height_at if heights.is_from_z else partial(heights.at, progress=self._progress)

    def _region_in(self, wkt: str) -> Region | None:
        if wkt not in self._regions:
            self._regions = {wkt: region_on_map(wkt, self._reading.site, self._reading.datum_changes)}
        return self._regions[wkt]


def _essence(options: DesignOptions) -> DesignOptions:
    """Return the options without those that make no difference to the fit."""
    is_automatic = options.family == Family.POLYNOMIAL and options.order == AUTOMATIC_ORDER
    plain, needs_tolerance = DesignOptions(), is_automatic or options.criterion == Criterion.COVERAGE
    return replace(options, name=plain.name, tolerance_ppm=(options if needs_tolerance else plain).tolerance_ppm)


def _ranking(options: DesignOptions) -> tuple[RankBy, float]:
    """Return what decides which existing CRS is the best."""
    by = RankBy.of(options.criterion)
    return by, options.tolerance_ppm if by == RankBy.COVERAGE else DEFAULT_TOLERANCE_PPM


def _title(design: Design) -> str:
    criterion = say(design.options.criterion.rule.name).lower()
    kind = tr("Order {order}", order=design.order) if design.order else kind_of(design)
    extras = [
        text
        for text, applies in (
            (tr("conventional") if design.options.conventional else tr("rounded"), design.options.rounded),
            (tr("on the ground"), design.site.terrain is not None),
            (tr("weighted"), design.site.is_weighted),
        )
        if applies
    ]
    return ", ".join([kind, criterion, *extras])


def _notices(design: Design, tolerance_ppm: float) -> list[Notice]:
    """The design may have been fitted without regard to the tolerance, but its advice depends on it."""
    judged = replace(design, options=replace(design.options, tolerance_ppm=tolerance_ppm))
    return [*judged.notices, *surroundings_notices(design.site, design.projection.scale, tolerance_ppm)]


def _remote_warnings(design: Design) -> list[str]:
    return [
        tr(
            "A part far from the rest sets the maximum, near longitude {longitude:.1f}°, latitude {latitude:.1f}°. "
            "Leave it out for a better grid.",
            longitude=part.longitude,
            latitude=part.latitude,
        )
        for part in remote_parts_at_maximum(design.site, design.errors)[:1]
    ]


def _error_of(design: Design) -> ErrorAt:
    return lambda longitude, latitude, factor: (design.projection.scale(longitude, latitude) * factor - 1) * PPM
