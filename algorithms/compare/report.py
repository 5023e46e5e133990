"""The report of a comparison."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.progress import Progress, stage
from ...geodesy.wording import percent_text
from ..common.gis.sites.catalogue import Standing
from ..common.gis.sites.ranking import CandidateSource, RankBy, RankedCrs, are_alike
from ..common.gis.sites.site_source import SiteInput
from ..common.gis.spatial.crs import wkt_of
from ..common.reports.error_charts import (
    LEAST_PPM,
    TOLERANCE_COLOUR,
    finish_axes,
    legend_below,
    plain,
    plain_logarithmic,
)
from ..common.reports.registry_names import shown_name
from ..common.reports.report import ACCENT, INK, MUTED, WARM, Report, figure_text
from ..common.reports.route_section import add_site_profile
from ..common.reports.site_sections import add_basis, add_cards, add_distribution, add_map, surface_of
from ..common.translation import say, tr
from .verdict import Comparison

_MOST_CHARTED, _MOST_LISTED = 8, 40
_FURTHEST_RIVAL = 10
_ERRORS = (RankBy.RMS, RankBy.MAXIMUM)


def write_comparison_report(
    path: Path, comparison: Comparison, given: SiteInput, warnings: Sequence[str], progress: Progress
) -> None:
    assessor, site = comparison.assessor, given.site
    # The page is about the CRS that the verdict names first.
    subject = next(iter(comparison.existing), comparison.winner)
    measured = assessor.measure(subject.grid, stage(progress, 0, 0.1))
    title = tr("Which CRS for {name}?", name=given.layer_name) if given.layer_name else tr("Which CRS for the area?")
    subtitle = tr(
        "Ranked by {figure} {surface}. CRSs compared: {count}.",
        figure=comparison.rules.by.figure_name,
        surface=surface_of(site),
        count=len(comparison.listed),
    )
    report = Report(title, subtitle)
    report.verdict(comparison.verdict())
    for warning in warnings:
        report.warning(warning)
    add_cards(report, assessor, measured, comparison.floor)
    if comparison.hints():
        report.paragraph(" ".join(comparison.hints()))
    _add_ranking(report, comparison)
    report.heading(subject.label)
    add_map(report, assessor, subject.grid, stage(progress, 0.3, 0.7))
    add_site_profile(report, assessor, subject.grid)
    report.table([], _facts(subject), text_columns=2)
    grids, rival = [(subject.label, measured)], _rival(comparison, subject)
    if rival is not None:
        grids.append((rival.label, assessor.measure(rival.grid, stage(progress, 0.7, 0.8))))
    add_distribution(report, assessor, grids)
    add_basis(report, site, given.heights, given.weights, comparison.floor, _rules(comparison))
    report.heading(tr("The CRS, to copy"))
    for entry in comparison.entries:
        if entry is subject or entry.source == CandidateSource.DESIGN:
            report.code(wkt_of(entry.grid.crs), entry.label)
    progress(1)
    report.write(path)


def _rival(comparison: Comparison, subject: RankedCrs) -> RankedCrs | None:
    """Return the best other grid, if it is near enough to share a histogram."""
    limit = _FURTHEST_RIVAL * subject.statistics.rms_ppm
    others = (entry for entry in comparison.entries if not are_alike(entry, subject))
    return next((entry for entry in others if entry.statistics.rms_ppm < limit), None)


def _leaders(entries: Sequence[RankedCrs]) -> dict[int, RankedCrs]:
    """Return the first few different grids, by rank."""
    leaders: dict[int, RankedCrs] = {}
    for rank, entry in enumerate(entries, 1):
        if len(leaders) < _MOST_CHARTED and not any(are_alike(entry, leader) for leader in leaders.values()):
            leaders[rank] = entry
    return leaders


def _add_ranking(report: Report, comparison: Comparison) -> None:
    entries = comparison.entries
    charted = _leaders(entries)
    report.heading(tr("Ranking"))
    report.figure(
        lambda figure: _draw_ranking(figure, comparison, charted),
        tr("The leaders, on a logarithmic scale: further left is better. Of equal grids, the first is shown."),
        1.1 + 0.25 * max(len(charted), 3),
    )
    listed = [
        pair for pair in enumerate(entries, 1) if pair[0] <= _MOST_LISTED or pair[1].source != CandidateSource.EPSG
    ]
    _add_table(report, comparison, listed, marked=[0])
    if len(listed) < len(entries):
        report.paragraph(tr("The output table lists all {count}.", count=len(entries)))
    near_misses = comparison.standing(Standing.NEAR_MISS)
    if near_misses:
        report.heading(tr("Near misses"))
        text = tr(
            "These are not ranked, because their areas of use cover less than {share:g}% of the area. The figures "
            "are for all of it. Each projection is shown once, on its newest datum.",
            share=comparison.rules.least_coverage,
        )
        report.paragraph(text)
        _add_table(report, comparison, list(enumerate(near_misses, len(entries) + 1)))
    foreign, continental = (len(comparison.standing(kind)) for kind in (Standing.FOREIGN, Standing.CONTINENTAL))
    if foreign or continental:
        text = tr(
            "Grids of other countries or states ({foreign}) and of continents or the world ({continental}) are "
            "only in the output table, at its end.",
            foreign=foreign,
            continental=continental,
        )
        report.paragraph(text)


def _add_table(
    report: Report, comparison: Comparison, listed: Sequence[tuple[int, RankedCrs]], marked: Sequence[int] = ()
) -> None:
    site = comparison.assessor.site
    weighted = [tr("Weighted RMS (ppm)")] * site.is_weighted
    within = tr("Within {tolerance:g} ppm (%)", tolerance=comparison.assessor.tolerance_ppm)
    shares = [tr("Of the towns (%)")] * (comparison.winner.towns_within_percent is not None)
    shares += [tr("Of the weight (%)")] * site.is_weighted
    report.table(
        ["", tr("CRS"), tr("Coverage (%)"), tr("RMS (ppm)"), *weighted, tr("Largest (ppm)"), within, *shares],
        [_row(rank, entry, site.is_weighted) for rank, entry in listed],
        text_columns=2,
        marked=marked,
    )
    notes = []
    if not all(entry.grid.is_conformal for _, entry in listed):
        notes.append(tr("* Not conformal: the scale depends on direction, and the worst direction counts."))
    if any(entry.candidate.is_deprecated for _, entry in listed):
        notes.append(tr("† Deprecated."))
    if notes:
        report.paragraph(" ".join(notes))


def _row(rank: int, entry: RankedCrs, is_weighted: bool) -> list[str]:
    figures, coverage = entry.statistics, entry.candidate.coverage
    return [
        str(rank),
        entry.label + "\u00a0*" * (not entry.grid.is_conformal) + "\u00a0†" * entry.candidate.is_deprecated,
        "–" if coverage is None else percent_text(coverage),
        figure_text(figures.rms_ppm),
        *[figure_text(figures.weighted_rms_ppm)] * is_weighted,
        figure_text(figures.max_ppm),
        *(percent_text(share) for share in entry.shares[: 1 + 2 * is_weighted] if share is not None),
    ]


def _draw_ranking(figure: Any, comparison: Comparison, leaders: dict[int, RankedCrs]) -> None:
    entries = leaders.values()
    axes = figure.add_subplot(figure.add_gridspec(2, 1, height_ratios=(len(entries) + 2, 1))[0])
    rows, tolerance = np.arange(len(entries)), comparison.assessor.tolerance_ppm
    typical, worst = (np.maximum([by.figure(entry.statistics) for entry in entries], LEAST_PPM) for by in _ERRORS)
    floor = None if comparison.floor is None else max(comparison.floor, LEAST_PPM)
    limits = (min(typical.min(), floor or np.inf, tolerance) / 1.6, max(worst.max(), tolerance) * 1.6)
    axes.hlines(rows, typical, worst, color="#c3cad2", linewidth=2, zorder=1)
    name = tr("Weighted RMS") if comparison.assessor.site.is_weighted else tr("RMS")
    axes.plot(typical, rows, "o", color=ACCENT, label=name)
    axes.plot(worst, rows, "D", color=WARM, markersize=4.5, label=tr("Largest"))
    if floor is not None:
        axes.axvline(floor, color=MUTED, linestyle=":", label=tr("Floor"))
    band = tr("Within {tolerance:g} ppm", tolerance=tolerance)
    axes.axvspan(limits[0], tolerance, color=TOLERANCE_COLOUR, zorder=0, linewidth=0, label=band)
    axes.set(xscale="log", xlim=limits, ylim=(len(entries) - 0.4, -0.6), yticks=rows)
    plain_logarithmic(axes.xaxis, limits[0], limits[1] * 3)  # the axis is short, so it takes fewer labels
    finish_axes(axes, tr("Scale error (ppm)"))
    axes.set_yticklabels([plain(f"{rank}. {entry.name}", 56) for rank, entry in leaders.items()], fontsize=8, color=INK)
    axes.tick_params(axis="x", labelsize=8)
    legend_below(figure, axes, 4)


def _facts(entry: RankedCrs) -> list[list[str]]:
    grid = entry.grid
    rows = [
        [tr("Method"), shown_name(entry.method)],
        [tr("Datum"), grid.datum.name],
        [tr("Unit"), shown_name(grid.unit_name)],
    ]
    return [*rows, [tr("Area of use"), entry.candidate.area_of_use]] if entry.candidate.area_of_use else rows


def _rules(comparison: Comparison) -> list[list[str]]:
    rules = comparison.rules
    entered = [
        tr(
            "Every projected EPSG CRS whose area of use covers {share:g}% of the area. An area of use is a box, so its "
            "words decide whether a grid is a neighbour's. Each CRS is measured over the whole area.",
            share=rules.least_coverage,
        )
    ]
    if not rules.deprecated:
        entered.append(tr("Deprecated CRSs are left out."))
    if rules.datum is not None:
        entered.append(tr("Only those on {datum} count.", datum=rules.datum.crs_name))
    datums = tr("Each grid is judged against its own ellipsoid. Errors in an old datum's network are not counted.")
    rows = [[tr("CRSs"), " ".join(entered)], [tr("Datums"), datums]]
    return rows + [[tr("Left out"), say(refusal)] for refusal in comparison.refusals[:_MOST_LISTED]]
