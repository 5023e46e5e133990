"""The order of a design's report, and its verdict."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ....geodesy.design.designer import Design
from ....geodesy.design.file_figures import FileFigures
from ....geodesy.progress import Progress, silent, stage
from ....geodesy.wording import percent_text
from ...common.gis.sites.assessment import GridAssessor, Measurement
from ...common.gis.sites.ranking import RankBy, best_registered
from ...common.gis.spatial.crs import crs_from_text
from ...common.gis.spatial.design_checks import measure_grid_file
from ...common.gis.spatial.grid import Grid
from ...common.reports.design_names import kind_of
from ...common.reports.report import Report, figure_text
from ...common.reports.route_section import add_site_profile
from ...common.reports.site_sections import add_basis, add_cards, add_distribution, add_map, shares_text, surface_of
from ...common.translation import say, tr
from .definition import add_crs_text, add_definition
from .free_form import add_grid_file
from .orders import add_orders
from .validity import add_validity


def write_design_report(
    path: Path,
    design: Design,
    floor: float | None,
    heights: str = "",
    weights: str = "",
    warnings: Sequence[str] = (),
    progress: Progress = silent,
    carried: FileFigures | None = None,
) -> None:
    """Write the page. ``heights`` and ``weights`` are phrases that say where those came from.

    It fits every order and measures the registered CRSs, which takes several times as long as the design did.
    """
    site, options = design.site, design.options
    carried = carried or measure_grid_file(design, crs_from_text(design.wkt))
    assessor = GridAssessor(site, options.tolerance_ppm)
    own = assessor.measure(Grid(crs_from_text(design.wkt)), stage(progress, 0, 0.02))
    by = RankBy.of(options.criterion)
    best = best_registered(assessor, by, stage(progress, 0.02, 0.15))
    rival = assessor.measure(best.grid, stage(progress, 0.15, 0.17)) if best else None

    report = Report(options.name, tr("{kind} on {datum}", kind=kind_of(design), datum=site.datum.crs_name))
    shares = [shares_text(design.shares, options.tolerance_ppm)] if by == RankBy.COVERAGE else []
    report.verdict(" ".join([*shares, _verdict(design, rival)]))
    for warning in warnings:
        report.warning(warning)
    add_cards(report, assessor, own, floor)
    add_map(report, assessor, own.grid, stage(progress, 0.17, 0.25))
    add_site_profile(report, assessor, own.grid)
    progress(0.25)
    add_distribution(report, assessor, [(tr("This design"), own), *([(rival.grid.name, rival)] if rival else [])])
    add_orders(report, design, floor, rival, stage(progress, 0.3, 0.9))
    if carried:
        add_grid_file(report, carried)
    add_validity(report, design, own.grid, stage(progress, 0.9, 1), carried)
    add_definition(report, design)
    more = [[tr("Criterion"), say(options.criterion.rule.description)]]
    if options.rounded:
        more.append([tr("Rounding"), tr("The parameters are exact as printed, and all figures are for those.")])
    if best:
        chosen = tr(
            "Of the current EPSG CRSs, on any datum, whose area of use covers half of the area, the one with the "
            "least {figure}. It covers {share}%: {area}",
            share=percent_text(best.candidate.coverage or 0),
            figure=by.figure_name,
            area=best.candidate.area_of_use,
        )
        more.append([tr("Best existing CRS"), chosen])
    add_basis(report, site, heights, weights, floor, more)
    add_crs_text(report, design)
    progress(1)
    report.write(path)


def _verdict(design: Design, rival: Measurement | None) -> str:
    figures = design.statistics
    values = {
        "surface": surface_of(design.site),
        "rms": figure_text(figures.rms_ppm),
        "peak": figure_text(figures.max_ppm),
    }
    if rival is None:
        return tr("On this grid a kilometre {surface} is typically {rms} mm out, and at worst {peak} mm.", **values)
    return tr(
        "On this grid a kilometre {surface} is typically {rms} mm out, and at worst {peak} mm, against {rival_rms} and "
        "{rival_peak} mm on the best existing CRS, {rival}.",
        rival=rival.grid.name,
        rival_rms=figure_text(rival.statistics.rms_ppm),
        rival_peak=figure_text(rival.statistics.max_ppm),
        **values,
    )
