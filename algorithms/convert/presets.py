"""The published grids that can be defined by name, and the words that the algorithm and the dialog share."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.crs.area_of_use import AreaOfUse
from ...geodesy.crs.definition import TypedProjection
from ...geodesy.crs.text import number_text
from ...geodesy.projections.named import NZMG_COEFFICIENTS
from ...geodesy.projections.published import PublishedMethod
from ..common.gis.spatial.crs import datum_of
from ..common.translation import say, tr

#: The geographic CRS of each preset, by its position among ``preset_names``.
PRESET_DATUMS = {1: "EPSG:4272", 2: "EPSG:4810"}


def preset_names() -> list[str]:
    return [tr("None"), tr("New Zealand Map Grid"), tr("Madagascar Laborde")]


def preset(position: int) -> TypedProjection:
    datum = datum_of(QgsCoordinateReferenceSystem(PRESET_DATUMS[position]))
    if position == 1:
        return TypedProjection(
            datum,
            PublishedMethod.REILLY,
            "NZGD49 / New Zealand Map Grid (polynomial)",
            origin_lon="173",
            origin_lat="-41",
            false_easting="2510000",
            false_northing="6023150",
            coefficients="\n".join(f"{number_text(term.real)} {number_text(term.imag)}" for term in NZMG_COEFFICIENTS),
            usage=AreaOfUse(166.37, -47.33, 178.63, -34.1),
        )
    return TypedProjection(
        datum,
        PublishedMethod.LABORDE,
        "Tananarive / Laborde Grid (exact)",
        in_grads=True,
        from_prime_meridian=True,
        origin_lon="49",
        origin_lat="-21",
        azimuth="21",
        scale_factor="0.9995",
        false_easting="400000",
        false_northing="800000",
        usage=AreaOfUse(43.18, -25.64, 50.56, -11.89),
    )


def option_names() -> dict[str, tuple[str, list[str]]]:
    """Return the label and the options of each choice, by parameter name."""
    methods = [say(method.label) for method in PublishedMethod]
    orders = [tr("As usual for the method"), tr("Northing + i·easting"), tr("Easting + i·northing")]
    return {
        "PRESET": (tr("Preset"), preset_names()),
        "METHOD": (tr("Method"), methods),
        "ANGLE_UNIT": (tr("Unit of angles"), [tr("Degrees"), tr("Grads")]),
        "MERIDIAN": (tr("Longitude counts from"), [tr("Greenwich"), tr("The datum's prime meridian")]),
        "AXIS_ORDER": (tr("Axes of the formula"), orders),
        "UNITS": (tr("Unit of the grid"), [tr("Metres"), tr("Feet"), tr("US survey feet")]),
    }


def tooltips() -> dict[str, str]:
    """Return the help for each parameter, by its name."""
    return {
        "PRESET": tr("A published grid, complete with its datum and parameters."),
        "METHOD": tr("The kind of formula that the parameters belong to."),
        "DATUM": tr("Any CRS on the grid's datum. Only its datum, ellipsoid and prime meridian are used."),
        "NAME": tr("The name that QGIS and other software show for the CRS."),
        "ANGLE_UNIT": tr("The unit of the origin and of the other angles. A circle has 360 degrees, or 400 grads."),
        "MERIDIAN": tr(
            "Old French grids count longitude from Paris. For those, choose a datum with “(Paris)” in its name."
        ),
        "AXIS_ORDER": tr(
            "Which axis is the real one in the published formula. Usual is northing for Reilly's polynomial, and "
            "easting for the others. The wrong choice gives another grid, so check a known point."
        ),
        "UNITS": tr("The unit of the coordinates and of the false origin."),
        "ORIGIN_LON": tr("Positive east. Write it like 173.5 or 173°30′E."),
        "ORIGIN_LAT": tr("Positive north. Write it like -41.25 or 41°15′S."),
        "SCALE_FACTOR": tr("At the origin; 1 if empty. For a polynomial it multiplies every coefficient."),
        "FALSE_EASTING": tr("The easting of the origin, in the grid's unit; 0 if empty."),
        "FALSE_NORTHING": tr("The northing of the origin, in the grid's unit; 0 if empty."),
        "AZIMUTH": tr("For Laborde and Hotine: the direction of the line of constant scale, clockwise from north."),
        "CUBIC_A": tr(
            "For the cubics, written like 4.9e-15. Laborde: z = w + (A + iB)·w³. Ansermet: z = w + (A − iB)·w³/3."
        ),
        "CUBIC_B": tr("For the cubics: the B of the same formulas, which turns the pattern of scale error."),
        "COEFFICIENTS": tr(
            "B1, B2, … of a polynomial, one on each line: the real part, then the imaginary part. Reilly: N + iE = "
            "a·Σ Bk·(Δψ + iΔλ)^k, with a the semimajor axis and ψ the isometric latitude. On a stereographic: E + iN = "
            "a·Σ Bk·(x + iy)^k, with x and y on Snyder's unit sphere, or else in units of a."
        ),
        "SKEW_ANGLE": tr("For Hotine: the bearing of the central line on the grid; the azimuth if empty."),
        "CONVERGENCE": tr(
            "For Laborde and the cubics: the angle θ by which the grid is turned, so that grid bearing = azimuth − θ "
            "at the origin; 0 if empty."
        ),
        "CENTRE_NORTHING": tr(
            "Only where a design's report prints y0, as it may near a pole. Otherwise leave it empty."
        ),
        "VALID_RANGE": tr(
            "Copy it from a design's report, and the CRS will reach as far as the design's. If empty, a rectangle is "
            "found round the origin, which may be too short for a long area."
        ),
    }
