"""The report on a system of zones."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geodesy.area.sample import Shares
from ...geodesy.progress import Progress, stage
from ...geodesy.units import unit_words
from ...geodesy.wording import plain_text
from ...geodesy.zones.system import Zone, ZoneFigures, ZoneSystem
from ..common.reports.design_names import kind_of
from ..common.reports.report import Report, fixed_text
from ..common.translation import tr
from .existing import ExistingSystem
from .figures import TerritoryMaps, draw_shares
from .territory_input import TerritoryInput
from .wording import existing_summary, goals_text, share_text, summary

_COUNTS_AROUND = 3


def write_zones_report(
    path: Path,
    name: str,
    given: TerritoryInput,
    system: ZoneSystem,
    existing: ExistingSystem | None,
    warnings: list[str],
    progress: Progress,
) -> None:
    site = system.territory.site
    subtitle = tr("A system of low-distortion zones on {datum}", datum=site.datum.crs_name)
    report = Report(name or tr("Zones"), subtitle)
    _add_verdict(report, system, existing, given.weights, warnings)
    maps = TerritoryMaps(system.territory, stage(progress, 0, 0.2))
    report.figure(
        lambda figure: maps.draw_zones(figure, system, with_members=not given.cell_size),
        tr("The zones, with their numbers. North is up."),
        maps.height,
        lambda: progress(0.3),
    )
    _add_parameters(report, system)
    _add_distortion(report, system, maps, stage(progress, 0.4, 0.6))
    if existing:
        _add_existing(report, system, existing, maps, stage(progress, 0.6, 0.8))
    if len(system.shares_by_count) > 1:
        _add_counts(report, system, existing, stage(progress, 0.8, 1))
    if not given.cell_size:
        report.heading(tr("Members"))
        names = system.territory.names
        rows = [[str(zone.number), ", ".join(sorted(names[one] for one in zone.members))] for zone in system.zones]
        report.table([tr("Zone"), tr("Polygons")], rows, text_columns=2)
    _add_test_points(report, system)
    _add_basis(report, given, system)
    report.write(path)


def _add_verdict(
    report: Report, system: ZoneSystem, existing: ExistingSystem | None, weights: str, warnings: list[str]
) -> None:
    site, shares = system.territory.site, system.figures.shares
    sentences = [summary(system)]
    if system.meets_goals:
        sentences.append(tr("That meets the goal, which is {goals}.", goals=goals_text(system)))
    if existing:
        sentences.append(existing_summary(existing, system.goals, site))
    report.verdict(" ".join(sentences))
    percentages = [tr("{share}%", share=text) for text in _share_cells(system, shares)]
    within = {"tolerance": plain_text(system.goals.tolerance_ppm)}
    labels = [tr("of the area within {tolerance} ppm", **within)]
    labels += [tr("of the towns")] * (shares.towns is not None) + [tr("of the weight")] * site.is_weighted
    rms = f"{fixed_text(system.figures.rms_ppm, 1)} ppm", tr("RMS scale error")
    report.cards([(str(len(system.zones)), tr("Number of zones")), *zip(percentages, labels), rms])
    if weights:
        report.paragraph(tr("The weight comes from {source}.", source=weights))
    for warning in warnings:
        report.warning(warning)


def _add_parameters(report: Report, system: ZoneSystem) -> None:
    unit = system.zones[0].design.options.unit
    report.heading(tr("Parameters"))
    report.paragraph(
        tr(
            "Every value is exact. Coordinates are in {unit}, and longitudes count from Greenwich. Transverse Mercator "
            "is EPSG method 9807. Lambert's cone is method 9801: its one standard parallel is the latitude of origin. "
            "The eastings of zone n lie between n and n + 1 times {block}, so a coordinate shows its zone.",
            unit=unit_words(unit),
            block=fixed_text(system.block, 0),
        )
    )
    header = [tr("Zone"), tr("Projection"), tr("Latitude of origin"), tr("Central meridian"), tr("Scale factor k0")]
    header += [tr("False easting ({unit})", unit=unit.proj_name), tr("False northing ({unit})", unit=unit.proj_name)]
    report.table(header, map(_parameter_cells, system.zones), text_columns=2)


def _parameter_cells(zone: Zone) -> list[str]:
    base, metres = zone.design.projection.base, zone.design.options.unit.metres
    return [
        str(zone.number),
        kind_of(zone.design).replace(" ", "\u00a0"),
        _angle(base.origin_latitude, "NS"),
        _angle(base.origin_longitude, "EW"),
        f"{base.scale_factor:.6f}",
        fixed_text(base.false_easting / metres, 0),
        fixed_text(base.false_northing / metres, 0),
    ]


def _angle(degrees: float, hemispheres: str) -> str:
    whole, minutes = divmod(round(abs(degrees) * 60), 60)
    return f"{whole}°{minutes:02}′ {hemispheres[degrees < 0]}"


def _share_header(system: ZoneSystem) -> list[str]:
    has_towns, is_weighted = system.figures.shares.towns is not None, system.territory.site.is_weighted
    return [tr("Area (%)"), *[tr("Towns (%)")] * has_towns, *[tr("Weight (%)")] * is_weighted]


def _figure_header(system: ZoneSystem) -> list[str]:
    return [*_share_header(system), tr("RMS (ppm)"), tr("Lowest (ppm)"), tr("Highest (ppm)")]


def _share_cells(system: ZoneSystem, shares: Shares) -> list[str]:
    has_towns, is_weighted = system.figures.shares.towns is not None, system.territory.site.is_weighted
    return [share_text(share) for share in (shares.area, *[shares.towns] * has_towns, *[shares.weight] * is_weighted)]


def _figure_cells(system: ZoneSystem, figures: ZoneFigures) -> list[str]:
    errors = (figures.rms_ppm, figures.lowest_ppm, figures.highest_ppm)
    return [*_share_cells(system, figures.shares), *(fixed_text(error, 1) for error in errors)]


def _add_distortion(report: Report, system: ZoneSystem, maps: TerritoryMaps, progress: Progress) -> None:
    tolerance, territory = system.goals.tolerance_ppm, system.territory
    report.heading(tr("Distortion"))
    report.paragraph(
        tr(
            "Scale error is in ppm, or millimetres per kilometre, and is positive where a distance on the grid is too "
            "long. The percentages are the shares within ±{tolerance} ppm.",
            tolerance=plain_text(tolerance),
        )
    )
    numbers = [zone.number for zone in system.zones]
    report.figure(
        lambda figure: maps.draw_errors(figure, system.errors, system.zone_of[territory.member_of], numbers, tolerance),
        tr("Scale error in the new zones. Pale land is within the tolerance; dots mark any towns that are not."),
        maps.height + 0.6,
        lambda: progress(0),
    )
    rows = [[str(number), *_figure_cells(system, figures)] for number, figures in zip(numbers, system.zone_figures)]
    rows.append([tr("All"), *_figure_cells(system, system.figures)])
    report.table([tr("Zone"), *_figure_header(system)], rows, marked=[len(numbers)])


def _add_existing(
    report: Report, system: ZoneSystem, existing: ExistingSystem, maps: TerritoryMaps, progress: Progress
) -> None:
    report.heading(tr("Existing system"))
    report.table(
        ["", tr("Zones"), *_figure_header(system)],
        [
            [tr("New system"), str(len(system.zones)), *_figure_cells(system, system.figures)],
            [tr("Existing system"), str(len(existing.grids)), *_figure_cells(system, existing.figures)],
        ],
    )
    report.paragraph(
        tr(
            "Both are measured at the same points. The new zones were fitted to these very data and the existing "
            "ones were not, which favours the new."
        )
    )
    report.figure(
        lambda figure: maps.draw_errors(
            figure, existing.errors, existing.zone_of_piece, [], system.goals.tolerance_ppm
        ),
        tr("Scale error in the existing zones, in the same colours."),
        maps.height + 0.6,
        lambda: progress(0),
    )


def _add_counts(report: Report, system: ZoneSystem, existing: ExistingSystem | None, progress: Progress) -> None:
    report.heading(tr("How many zones?"))
    report.figure(
        lambda figure: draw_shares(figure, system, existing),
        tr("The shares against the number of zones. Dashed lines are the goals, and the band marks this system."),
        3.0,
        lambda: progress(0),
    )
    counts = list(system.shares_by_count)
    place = counts.index(len(system.zones))
    shown = sorted({*counts[max(place - _COUNTS_AROUND, 0) : place + _COUNTS_AROUND + 1], counts[-1]})
    rows = [[str(count), *_share_cells(system, system.shares_by_count[count])] for count in shown]
    report.table([tr("Zones"), *_share_header(system)], rows, marked=[shown.index(len(system.zones))])
    sentences = [
        tr(
            "The last row makes every polygon or cell a zone. The other numbers had a shorter search, so a run that "
            "asks for one of them may do a little better."
        )
    ]
    if system.lower_bound and system.lower_bound > 1:
        sentences.append(
            tr(
                "With the projections that were searched, fewer than {count} zones cannot meet the goals, even if "
                "zones could be in several pieces.",
                count=system.lower_bound,
            )
        )
    report.paragraph(" ".join(sentences))


def _add_test_points(report: Report, system: ZoneSystem) -> None:
    unit = system.zones[0].design.options.unit
    report.heading(tr("Test points"))
    report.paragraph(
        tr(
            "Another implementation should give these coordinates to the last digit, give or take one. Positions are "
            "exact as printed, on {datum}. The scale factor is that on the ellipsoid.",
            datum=system.territory.site.datum.crs_name,
        )
        + " "
        + tr("Convergence is signed so that grid bearing = azimuth − convergence.")
    )
    rows = []
    for zone in system.zones:
        area, projection = zone.design.site.area, zone.design.projection
        along = (area.vertices * (1 - 1j)).real  # the ends of a diagonal are off both axes
        longitude, latitude = np.round(
            area.local_plane.to_geographic(area.vertices[[along.argmin(), along.argmax()]]), 2
        )
        plane = projection.to_plane(longitude, latitude) / unit.metres
        for row in zip(
            longitude, latitude, plane.real, plane.imag, *projection.scale_and_convergence(longitude, latitude)
        ):
            cells = (f"{round(value, places) + 0.0:.{places}f}" for value, places in zip(row, (2, 2, 4, 4, 9, 7)))
            rows.append([str(zone.number), *cells])
    header = [tr("Zone"), tr("Longitude (°)"), tr("Latitude (°)")]
    header += [tr("Easting ({unit})", unit=unit.proj_name), tr("Northing ({unit})", unit=unit.proj_name)]
    report.table([*header, tr("Scale factor"), tr("Convergence (°)")], rows)


def _add_basis(report: Report, given: TerritoryInput, system: ZoneSystem) -> None:
    site_input, territory = given.site_input, system.territory
    members = tr("{count} polygons of “{name}”", count=len(territory), name=site_input.layer_name)
    if given.cell_size:
        size = plain_text(given.cell_size)
        members = tr(
            "{count} cells of {size}° in “{name}”", count=len(territory), size=size, name=site_input.layer_name
        )
    rows = [[tr("Territory"), members], [tr("Heights"), site_input.heights], [tr("Weights"), given.weights]]
    report.heading(tr("Basis of the figures"))
    report.table([], [row for row in rows if row[1]], text_columns=2)
    report.paragraph(
        tr(
            "The shares are measured at {count} points of the area, and are rounded down. A coarse terrain model "
            "smooths the relief, and towns leave out the people between them: both make the shares look better than "
            "they are. Before adopting the zones, check them on the finest data that you have.",
            count=fixed_text(int(np.count_nonzero(territory.points.sample.area)), 0),
        )
    )
