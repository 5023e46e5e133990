"""Whatever a design's report prints, ``define`` takes back. Only the report's text passes between the two."""

import math
import re
from itertools import product

import numpy as np
import pyproj
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.crs import datum_of
from isoscale.algorithms.common.reports.projection_sections import add_constants_and_formulas
from isoscale.algorithms.common.reports.report import Report
from isoscale.algorithms.design.report.definition import add_definition
from isoscale.geodesy import Area, DesignOptions, Family, Site, design_grid, new_zealand_map_grid
from isoscale.geodesy.crs.reading import read_projection
from isoscale.geodesy.design.options import PolynomialBase
from isoscale.geodesy.projections.named import NZMG_COEFFICIENTS
from isoscale.geodesy.units import LENGTH_UNITS
from support.data import ROOT, polygons
from support.printed import Page, PrintedGrid
from support.reference import Reference
from support.sweeps import swept

PARAMETERS = {
    "λ0": "ORIGIN_LON",
    "φ0": "ORIGIN_LAT",
    "k0": "SCALE_FACTOR",
    "E0": "FALSE_EASTING",
    "N0": "FALSE_NORTHING",
    "α": "AZIMUTH",
    "β": "SKEW_ANGLE",
    "θ": "CONVERGENCE",
    "A": "CUBIC_A",
    "B": "CUBIC_B",
    "y0": "CENTRE_NORTHING",
}
FAMILIES = {
    "mercator base": {"base": PolynomialBase.MERCATOR, "convergence": 12},
    "stereographic base": {"base": PolynomialBase.STEREOGRAPHIC, "order": 8},
    "cubic": {"family": Family.CUBIC, "convergence": -7},
    "laborde": {"family": Family.LABORDE},
    "rounded laborde": {"family": Family.LABORDE, "rounded": True},
    "transverse": {"family": Family.TRANSVERSE_MERCATOR},
    "lambert": {"family": Family.LAMBERT, "convergence": 2},
    "hotine": {"family": Family.HOTINE, "convergence": 20},
    "stereographic": {"family": Family.STEREOGRAPHIC, "rounded": True},
}
# Area, datum and unit: north and south, each in metres and in feet.
PLACES = [("croatia", 4761, 0), ("tunisia", 4223, 1), ("new_zealand", 4272, 0), ("fiji", 4326, 2)]
CAP = [[[(longitude, -80) for longitude in range(-180, 181, 10)] + [(180, -90), (-180, -90)]]]
AWKWARD = {
    "long and thin": ("chile", {"order": 12, "base": PolynomialBase.MERCATOR}),
    "oblique at order 20": ("japan", {"order": 20}),
    "origin off the centre": ("italy", {"order": 5, "origin_longitude": 9, "origin_latitude": 45}),
    "a building site": (Area.from_box(-70, -33.001, -69.999, -33), {"base": PolynomialBase.MERCATOR}),
    "swiss form": (Area.from_box(-100, 38, -96, 38.6), {"family": Family.HOTINE}),
    "polar polynomial": (CAP, {"order": 3}),
    "beside the pole": (Area.from_box(-100, 80, 60, 89.5), {"base": PolynomialBase.STEREOGRAPHIC}),
    "polar cubic": (CAP, {"family": Family.CUBIC, "origin_latitude": -90, "origin_longitude": 40}),
    "polar": (CAP, {"family": Family.STEREOGRAPHIC, "origin_latitude": -90, "origin_longitude": 40}),
}


def designed(area, code, options):
    area = area if isinstance(area, Area) else Area.from_polygons(polygons(area) if isinstance(area, str) else area)
    site = Site(area, datum_of(QgsCoordinateReferenceSystem(f"EPSG:{code}")), is_draft=True)
    return design_grid(site, DesignOptions(**options))


def page_of(folder, add, *subject):
    report = Report("Test")
    add(report, *subject)
    report.write(folder / "report.html")
    return Page(folder / "report.html")


def typed_from(page):
    """Return ``define``'s parameters as a user would copy them."""
    methods = QgsApplication.processingRegistry().algorithmById("isoscale:define").parameterDefinition("METHOD")
    typed = {PARAMETERS[symbol]: text for symbol, _, text in page.table("Symbol")[1:] if symbol in PARAMETERS}
    typed["METHOD"] = methods.options().index(page.row("Method")[0])
    typed["COEFFICIENTS"] = "\n".join("\t".join(row) for row in page.table("Coefficient"))
    typed["VALID_RANGE"] = dict(page.table("Method")).get("Valid range")
    typed["DATUM"] = re.search(r"EPSG:\d+", page.row("Datum")[0])[0]
    typed["UNITS"] = ["metre", "foot", "US survey foot"].index(page.row("Unit")[0])
    return typed


def assert_taken_back(run, design, page):
    results, sample = run("define", **typed_from(page)), design.site.check
    again, first = Reference(results["CRS"]), Reference(design.wkt)
    longitude, latitude, easting, northing, *_ = np.array(page.table("Longitude (°)")[1:], float).T
    assert abs(again.plane(longitude, latitude) - (easting + 1j * northing)).max() < 1e-4
    area = design.site.area
    place = np.hstack([area.local_plane.to_geographic(area.outline(500)), (sample.longitude, sample.latitude)])
    assert abs(again.plane(*place) - first.plane(*place)).max() < 1e-5
    assert again.metres == first.metres and again.round_trip_m(*place) < 1e-4
    assert "far from 1" not in results.warnings


@pytest.mark.parametrize(
    ("family", "area", "code", "unit"),
    swept(
        [(family, *place) for family, place in product(FAMILIES, PLACES)],
        [("mercator base", *PLACES[3]), ("stereographic base", *PLACES[0]), ("laborde", *PLACES[1])],
    ),
)
def test_every_family_comes_back_from_its_report(run, tmp_path, family, area, code, unit):
    design = designed(area, code, {**FAMILIES[family], "unit": LENGTH_UNITS[unit]})
    assert_taken_back(run, design, page_of(tmp_path, add_definition, design))


@pytest.mark.sweep
@pytest.mark.parametrize("case", AWKWARD)
def test_an_awkward_design_comes_back_from_its_report(run, tmp_path, case):
    design = designed(AWKWARD[case][0], 4326, AWKWARD[case][1])
    page = page_of(tmp_path, add_definition, design)
    assert_taken_back(run, design, page)
    assert ("CENTRE_NORTHING" in typed_from(page)) == (case == "beside the pole")
    longitude, latitude, easting, northing, *_ = map(float, page.table("Longitude (°)")[1])
    assert abs(PrintedGrid(page).forward(longitude, latitude) - complex(easting, northing)) < 1e-4
    assert PrintedGrid(page).inverse(easting, northing)[1] == pytest.approx(latitude, abs=1e-8)


def test_the_new_zealand_map_grid_is_printed_with_the_published_coefficients(qgis_app, tmp_path):
    page = page_of(tmp_path, add_constants_and_formulas, new_zealand_map_grid())
    printed = [complex(float(real), float(imaginary)) for _, real, imaginary in page.table("Coefficient")[1:]]
    assert printed == pytest.approx(NZMG_COEFFICIENTS, abs=1e-14)
    assert [page.row(symbol)[1] for symbol in ("φ0", "λ0", "E0", "N0")] == ["-41", "173", "2510000", "6023150"]


def test_snyders_form_is_printed_with_its_own_coefficients(run, tmp_path):
    path = ROOT / "test" / "data" / "cases" / "alaska_coefficients.txt"
    given = {"DATUM": "EPSG:4267", "ORIGIN_LON": -152, "ORIGIN_LAT": 64, "COEFFICIENTS": path.read_text()}
    page = page_of(tmp_path, add_constants_and_formulas, read_projection(run("define", METHOD=5, **given)["CRS"]))
    assert np.array([row[1:] for row in page.table("Coefficient")[1:]], float) == pytest.approx(np.loadtxt(path))
    assert PrintedGrid(page).forward(-145, 60) == pytest.approx(389141.322 - 423913.251j, abs=0.001)


@pytest.mark.parametrize(("area", "most"), swept([("new_zealand", 1), ("fiji", 1), ("chile", 1000)], [("fiji", 1)]))
def test_the_inverse_series_misses_by_what_the_report_says(qgis_app, tmp_path, area, most):
    design = designed(area, 4326, {"base": PolynomialBase.MERCATOR, "unit": LENGTH_UNITS[1]})
    page = page_of(tmp_path, add_definition, design)
    stated, given = float(re.search(r"misses by at most ([\d.]+) mm", page.text)[1]), PrintedGrid(page).values
    terms = [complex(float(real), float(imaginary)) for _, real, imaginary in page.table("Inverse coefficient")[1:]]
    longitude, latitude = np.concatenate([part[0] for part in polygons(area)]).T
    plane = Reference(design.wkt).plane(longitude, latitude)
    z = given["U"] * (plane.imag - given["N0"] + 1j * (plane.real - given["E0"])) / given["a"]
    zeta = np.polyval([*terms[::-1], 0], z)
    # The Mercator of an ellipsoid has the isometric latitude for its northing.
    mercator = pyproj.Proj(proj="merc", ellps="WGS84", lon_0=math.degrees(given["λ0"]))
    found = mercator(given["a"] * zeta.imag, given["a"] * (given["ψ0"] + zeta.real), inverse=True)
    miss = 1000 * pyproj.Geod(ellps="WGS84").inv(longitude, latitude, *found)[2].max()
    assert stated / 3 < miss <= stated <= most
