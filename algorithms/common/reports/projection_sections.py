"""Any projection in print, for another implementation: its constants, its formulas and test points.

Numbers that are meant to be copied have every digit, a plain minus and no spaces.
"""

from __future__ import annotations

from ....geodesy.arrays import Floats
from ....geodesy.crs.datum import Datum
from ....geodesy.crs.text import number_text
from ....geodesy.projections.printed import Constant, printed_projection
from ....geodesy.projections.projection import Projection
from ....geodesy.units import METRE, LengthUnit
from ..translation import tr
from .registry_names import shown_name
from .report import Report


def method_row(projection: Projection) -> list[str]:
    """Return the base's name as a row of a table."""
    method = projection.base.method
    code = f" ({tr('EPSG method {code}', code=method.code)})" if method.code else ""
    return [tr("Base projection") if projection.steps else tr("Projection"), shown_name(method.name) + code]


def add_constants_and_formulas(
    report: Report, projection: Projection, unit: LengthUnit = METRE, laborde_azimuth: float | None = None
) -> None:
    """Add the tables of constants under the present heading, then the formulas under their own."""
    printed = printed_projection(projection, unit, laborde_azimuth)
    inverse_flattening = projection.ellipsoid.inverse_flattening
    rows = [[constant.symbol, _name(constant), number_text(constant.value)] for constant in printed.constants]
    rows.insert(1, ["f", tr("Flattening"), f"1 / {number_text(inverse_flattening)}" if inverse_flattening else "0"])
    report.table([tr("Symbol"), tr("Parameter"), tr("Value")], rows, text_columns=2)
    if printed.coefficients:
        report.table(
            [tr("Coefficient"), tr("Real part (m)"), tr("Imaginary part (m)")],
            [[symbol, number_text(c.real), number_text(c.imag)] for symbol, c in printed.coefficients.items()],
        )

    report.heading(tr("Formulas"))
    report.paragraph(
        tr(
            "λ is the longitude east of Greenwich, φ the latitude, E the easting and N the northing. Work with every "
            "angle in radians, in double precision. atan2(y, x) is the angle of the point (x, y), and i is √−1."
        )
    )
    for title, lines in (
        (tr("Once:"), printed.formulas.constants),
        (tr("From longitude and latitude to the grid:"), printed.formulas.forward),
        (tr("And back, repeating each line with ← until its value settles:"), printed.formulas.inverse),
    ):
        report.code("\n".join(lines), title)
    report.paragraph(
        tr(
            "With D the derivative of E + i·N by λ, in metres, the scale factor is |D|·√(1 − e²·sin(φ)²) / (a·cos(φ)) "
            "and the convergence is the argument of D. At a height h above the ellipsoid, multiply the scale factor "
            "by G / (G + h), where G = a·√(1 − e²) / (1 − e²·sin(φ)²)."
        )
    )


def _name(constant: Constant) -> str:
    names = {
        "a": tr("Semi-major axis"),
        "U": tr("Length of the grid's unit"),
        "M": tr("Rectifying radius"),
        "L": tr("Length that scales the polynomial's variable"),
        "x0": tr("Easting of the polynomial's centre"),
        "y0": tr("Northing of the polynomial's centre"),
        "A": tr("Ansermet's A"),
        "B": tr("Ansermet's B"),
        "α": tr("Azimuth of Laborde's axis"),
        "θ": tr("Convergence at the origin"),
        "E0": tr("False easting"),
        "N0": tr("False northing"),
    }
    symbol, _, step = constant.symbol.partition("_")
    name = shown_name(constant.name) or names.get(symbol) or tr("Term of Krüger's series")
    if step:
        name = tr("{name}, step {step}", name=name, step=step)
    if constant.unit == "°":
        return f"{name} (°){_sexagesimal(constant.value)}"
    return f"{name} ({constant.unit})" if constant.unit else name


def _sexagesimal(degrees: float) -> str:
    """Return an angle that is on whole minutes, but not on whole degrees, as it would be published."""
    minutes = round(abs(degrees) * 60)
    if abs(abs(degrees) * 60 - minutes) > 1e-7 or not minutes % 60:
        return ""
    return f", {'−' * (degrees < 0)}{minutes // 60}°{minutes % 60:02}′"


def add_test_points(
    report: Report, projection: Projection, datum: Datum, unit: LengthUnit, points: tuple[Floats, Floats], decimals: int
) -> None:
    """``points`` are longitudes from Greenwich and latitudes, in degrees that are exact to so many ``decimals``."""
    longitude, latitude = points
    plane = projection.to_plane(longitude, latitude) / unit.metres
    columns = (
        longitude,
        latitude,
        plane.real,
        plane.imag,
        *projection.scale_and_convergence(longitude, latitude),
    )
    places = (decimals, decimals, 4, 4, 9, 7)
    report.heading(tr("Test points"))
    report.paragraph(
        tr(
            "Another implementation should give these coordinates to the last digit, give or take one. Positions are "
            "exact as printed, on {datum}. The scale factor is that on the ellipsoid.",
            datum=datum.crs_name,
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
