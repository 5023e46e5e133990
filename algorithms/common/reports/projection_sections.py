"""Any projection in print, for another implementation: its constants, its formulas and test points.

Numbers that are meant to be copied have every digit, a plain minus and no spaces.
"""

from __future__ import annotations

from ....geodesy.arrays import Floats
from ....geodesy.crs.datum import Datum
from ....geodesy.crs.definition import FIELD_NAMES, valid_range_text
from ....geodesy.crs.text import number_text
from ....geodesy.levels import round_up
from ....geodesy.projections.inverse_series import WANTED_MISS, inverse_series
from ....geodesy.projections.printed import Constant, printed_projection
from ....geodesy.projections.printed_free_form import printed_free_form
from ....geodesy.projections.projection import Projection
from ....geodesy.projections.published import PublishedMethod, published_method
from ....geodesy.units import METRE, LengthUnit
from ....geodesy.wording import plain_text
from ..translation import say, tr
from .registry_names import shown_name
from .report import Report

_LEAST_MISS_MM = 0.01


def method_row(projection: Projection) -> list[str]:
    """Return the base's name as a row of a table."""
    method = projection.base.method
    code = f" ({tr('EPSG method {code}', code=method.code)})" if method.code else ""
    return [tr("Base projection") if projection.steps else tr("Projection"), shown_name(method.name) + code]


def add_constants_and_formulas(
    report: Report, projection: Projection, unit: LengthUnit = METRE, laborde_azimuth: float | None = None
) -> None:
    """Add the tables of constants under the present heading, then the formulas under their own."""
    if projection.free_form:
        printed = printed_free_form(projection, unit)
    else:
        printed = printed_projection(projection, unit, laborde_azimuth)
    method = published_method(projection, laborde_azimuth)
    inverse_flattening = projection.ellipsoid.inverse_flattening
    rows = [[constant.symbol, _name(constant), number_text(constant.value)] for constant in printed.constants]
    rows.insert(1, ["f", tr("Flattening"), f"1 / {number_text(inverse_flattening)}" if inverse_flattening else "0"])
    report.table([tr("Symbol"), tr("Parameter"), tr("Value")], rows, text_columns=2)
    if printed.coefficients:
        parts = (
            [tr("Real part"), tr("Imaginary part")]
            if method is not None
            else [tr("Real part (m)"), tr("Imaginary part (m)")]
        )
        report.table([tr("Coefficient"), *parts], _coefficient_rows(printed.coefficients))
    if method is PublishedMethod.REILLY:
        report.paragraph(
            tr(
                "These are in the form of Reilly and of LINZ's New Zealand Map Grid: the northing is the real part, "
                "and the sum is multiplied by the semi-major axis."
            )
        )
    if method is not None:
        _add_way_back(report, projection, method)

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


def _coefficient_rows(coefficients: dict[str, complex]) -> list[list[str]]:
    return [[symbol, number_text(value.real), number_text(value.imag)] for symbol, value in coefficients.items()]


def _add_way_back(report: Report, projection: Projection, method: PublishedMethod) -> None:
    """Say how the numbers go back into ``define``."""
    report.paragraph(
        tr(
            "To make the CRS again from these numbers, enter them in Isoscale's “Define a projection from published "
            "parameters”, with the same datum and unit, and with:"
        )
    )
    rows = [[tr("Method"), say(method.label)], [say(FIELD_NAMES["valid_range"]), valid_range_text(projection)]]
    report.table([], [row for row in rows if row[1]], text_columns=2)


def add_inverse_series(report: Report, projection: Projection, points: tuple[Floats, Floats]) -> None:
    """Follow the formulas of a polynomial on the Mercator with a series that serves at these points."""
    if published_method(projection) is not PublishedMethod.REILLY:
        return
    series = inverse_series(projection, *points)
    report.heading(tr("Inverse series"))
    report.paragraph(
        tr(
            "On the way back, ζ = Σ(k = 1…{order}) C[k]·z^k can stand for the two lines that find ζ. It was fitted to "
            "the area, where it misses by at most {miss} mm. Outside the area its error grows quickly.",
            order=len(series.coefficients),
            miss=plain_text(round_up(max(1000 * series.miss, _LEAST_MISS_MM))),
        )
    )
    if series.miss > WANTED_MISS:
        report.paragraph(tr("For millimetres, take it as the first value of ζ, and repeat the line with ←."))
    coefficients = {f"C[{power}]": value for power, value in enumerate(series.coefficients, 1)}
    report.table([tr("Inverse coefficient"), tr("Real part"), tr("Imaginary part")], _coefficient_rows(coefficients))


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
