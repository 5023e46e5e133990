"""What another implementation needs: constants, formulas, test points and the CRS's text.

Numbers that are meant to be copied have every digit, a plain minus and no spaces.
"""

from __future__ import annotations

from contextlib import suppress

from ....geodesy.crs.text import number_text
from ....geodesy.design.definition import Constant, definition_of
from ....geodesy.design.designer import Design
from ....geodesy.design.probes import spread_points
from ....geodesy.errors import IsoscaleError
from ...common.gis.design_checks import esri_wkt
from ...common.reports.registry_names import shown_name
from ...common.reports.report import Report, fixed_text
from ...common.translation import tr


def add_definition(report: Report, design: Design) -> None:
    definition, method = definition_of(design), design.projection.base.method
    report.heading(tr("Definition"))
    rows = _summary(design)
    name = shown_name(method.name)
    if method.code:
        name += f" ({tr('EPSG method {code}', code=method.code)})"
    rows.insert(1, [tr("Projection") if design.family.is_standard else tr("Base projection"), name])
    report.table([], rows, text_columns=2)
    inverse_flattening = design.site.ellipsoid.inverse_flattening
    rows = [[constant.symbol, _name(constant), number_text(constant.value)] for constant in definition.constants]
    rows.insert(1, ["f", tr("Flattening"), f"1 / {number_text(inverse_flattening)}" if inverse_flattening else "0"])
    report.table([tr("Symbol"), tr("Parameter"), tr("Value")], rows, text_columns=2)
    if definition.coefficients:
        report.table(
            [tr("Coefficient"), tr("Real part (m)"), tr("Imaginary part (m)")],
            [[f"c[{k}]", number_text(c.real), number_text(c.imag)] for k, c in enumerate(definition.coefficients)],
        )

    report.heading(tr("Formulas"))
    report.paragraph(
        tr(
            "λ is the longitude east of Greenwich, φ the latitude, E the easting and N the northing. Work with every "
            "angle in radians, in double precision. atan2(y, x) is the angle of the point (x, y), and i is √−1."
        )
    )
    for title, lines in (
        (tr("Once:"), definition.recipe.constants),
        (tr("From longitude and latitude to the grid:"), definition.recipe.forward),
        (tr("And back, repeating each line with ← until its value settles:"), definition.recipe.inverse),
    ):
        report.code("\n".join(lines), title)
    report.paragraph(
        tr(
            "With D the derivative of E + i·N by λ, in metres, the scale factor is |D|·√(1 − e²·sin(φ)²) / (a·cos(φ)) "
            "and the convergence is the argument of D. At a height h above the ellipsoid, multiply the scale factor "
            "by G / (G + h), where G = a·√(1 − e²) / (1 − e²·sin(φ)²)."
        )
    )


def _summary(design: Design) -> list[list[str]]:
    datum, centre = design.site.datum, design.centre
    convergence = tr(
        "{angle}° at longitude {longitude}°, latitude {latitude}°. Grid bearing = azimuth − convergence, as in PROJ; "
        "Australian and New Zealand manuals reverse the sign.",
        angle=fixed_text(float(design.projection.convergence(*centre)), 6),
        longitude=number_text(round(centre.longitude, 9)).replace("-", "−"),
        latitude=number_text(round(centre.latitude, 9)).replace("-", "−"),
    )
    return [
        [tr("Datum"), f"{datum.name} ({datum.identifier})" if datum.identifier else datum.name],
        [tr("Unit"), shown_name(design.options.unit.name)],
        [tr("Convergence"), convergence],
    ]


def _name(constant: Constant) -> str:
    names = {
        "a": tr("Semi-major axis"),
        "U": tr("Length of the grid's unit"),
        "M": tr("Rectifying radius"),
        "L": tr("Length that scales the polynomial's variable"),
        "x0": tr("Easting of the polynomial's centre on the base"),
        "y0": tr("Northing of the polynomial's centre on the base"),
        "A": tr("Ansermet's A"),
        "B": tr("Ansermet's B"),
        "α": tr("Azimuth of Laborde's axis"),
        "θ": tr("Convergence at the origin"),
        "E0": tr("False easting"),
        "N0": tr("False northing"),
    }
    name = shown_name(constant.name) or names.get(constant.symbol) or tr("Term of Krüger's series")
    if constant.unit == "°":
        return f"{name} (°){_sexagesimal(constant.value)}"
    return f"{name} ({constant.unit})" if constant.unit else name


def _sexagesimal(degrees: float) -> str:
    """Return an angle that is on whole minutes, but not on whole degrees, as it would be published."""
    minutes = round(abs(degrees) * 60)
    if abs(abs(degrees) * 60 - minutes) > 1e-7 or not minutes % 60:
        return ""
    return f", {'−' * (degrees < 0)}{minutes // 60}°{minutes % 60:02}′"


def add_test_points(report: Report, design: Design) -> None:
    (longitude, latitude), decimals = spread_points(design)
    unit = design.options.unit
    plane = design.projection.to_plane(longitude, latitude) / unit.metres
    columns = (
        longitude,
        latitude,
        plane.real,
        plane.imag,
        *design.projection.scale_and_convergence(longitude, latitude),
    )
    places = (decimals, decimals, 4, 4, 9, 7)
    report.heading(tr("Test points"))
    report.paragraph(
        tr(
            "Another implementation should give these coordinates to the last digit, give or take one. Positions are "
            "exact as printed, on {datum}. The scale factor is that on the ellipsoid.",
            datum=design.site.datum.crs_name,
        )
    )
    report.table(
        [
            tr("Longitude (°)"),
            tr("Latitude (°)"),
            tr("Easting ({unit})", unit=unit.proj_name),
            tr("Northing ({unit})", unit=unit.proj_name),
            tr("Scale factor"),
            tr("Convergence (°)"),
        ],
        [[f"{round(value, count) + 0.0:.{count}f}" for value, count in zip(row, places)] for row in zip(*columns)],
        text_columns=0,
    )


def add_crs_text(report: Report, design: Design) -> None:
    report.heading(tr("The CRS, to copy"))
    if design.family.is_standard:
        report.code(design.wkt, tr("WKT2, the whole definition:"))
        with suppress(IsoscaleError):  # ESRI's dialect cannot hold every projection
            report.code(esri_wkt(design), tr("ESRI WKT, for a .prj file:"))
        report.code(design.proj or "", tr("PROJ string, which names the ellipsoid but not the datum:"))
    else:
        report.code(design.wkt, tr("WKT2, the whole definition, for QGIS and GDAL with PROJ 9.1 or later:"))
    report.code(design.pipeline, tr("PROJ pipeline, from longitude and latitude in degrees:"))
