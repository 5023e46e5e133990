"""A design as another implementation needs it: constants, formulas, test points and the text of its CRS."""

from __future__ import annotations

from contextlib import suppress

from ....geodesy.crs.text import number_text
from ....geodesy.design.designer import Design
from ....geodesy.design.placement import meridian_convergence
from ....geodesy.design.probes import spread_points
from ....geodesy.errors import IsoscaleError
from ....geodesy.wording import percent_text
from ...common.gis.files.crs_files import esri_wkt
from ...common.reports.design_names import conventions_help
from ...common.reports.projection_sections import (
    add_constants_and_formulas,
    add_inverse_series,
    add_test_points,
    method_row,
)
from ...common.reports.registry_names import shown_name
from ...common.reports.report import Report, figure_text, fixed_text
from ...common.translation import tr
from .free_form import add_poles


def add_definition(report: Report, design: Design) -> None:
    projection, unit = design.projection, design.options.unit
    report.heading(tr("Definition"))
    report.table([], _summary(design), text_columns=2)
    add_constants_and_formulas(report, projection, unit, design.azimuth)
    add_inverse_series(report, projection, (design.site.check.longitude, design.site.check.latitude))
    add_test_points(report, projection, design.site.datum, unit, *spread_points(design))
    if projection.free_form:
        add_poles(report, design)


def _summary(design: Design) -> list[list[str]]:
    datum, centre = design.site.datum, design.centre
    convergence = tr(
        "{angle}° at longitude {longitude}°, latitude {latitude}°. Grid bearing = azimuth − convergence, as in PROJ; "
        "Australian and New Zealand manuals reverse the sign.",
        angle=fixed_text(meridian_convergence(design.projection, centre), 6),
        longitude=number_text(round(centre.longitude, 9)).replace("-", "−"),
        latitude=number_text(round(centre.latitude, 9)).replace("-", "−"),
    )
    return [
        [tr("Datum"), f"{datum.name} ({datum.identifier})" if datum.identifier else datum.name],
        method_row(design.projection),
        [tr("Unit"), shown_name(design.options.unit.name)],
        [tr("Convergence"), convergence],
        *_constraints(design),
    ]


def _constraints(design: Design) -> list[list[str]]:
    """Return what the design was bound to, which whoever repeats it must know."""
    options, rows = design.options, []
    if options.conventional:
        rows.append([tr("Conventions"), conventions_help()])
    if options.scale_factor is not None:
        rows.append([tr("Held scale factor"), number_text(options.scale_factor)])
    if options.azimuth is not None:
        rows.append([tr("Held azimuth (°)"), number_text(options.azimuth)])
    if design.max_chord is not None:
        rows.append([tr("Bound on the chord correction (″/km)"), figure_text(design.max_chord)])
    if options.area_share and design.site.is_weighted:
        rows.append([tr("Weight of the area (%)"), percent_text(100 * options.area_share)])
    return rows


def add_crs_text(report: Report, design: Design) -> None:
    report.heading(tr("The CRS, to copy"))
    if design.family.is_standard:
        report.code(design.wkt, tr("WKT2, the whole definition:"))
        with suppress(IsoscaleError):  # ESRI's dialect cannot hold every projection
            report.code(esri_wkt(design.wkt), tr("ESRI WKT, for a .prj file:"))
        report.code(design.proj or "", tr("PROJ string, which names the ellipsoid but not the datum:"))
    else:
        report.code(design.wkt, tr("WKT2, the whole definition, for QGIS and GDAL with PROJ 9.1 or later:"))
    if design.grid_file is None:  # a free-form grid's would repeat the pages above
        report.code(design.pipeline, tr("PROJ pipeline, from longitude and latitude in degrees:"))
