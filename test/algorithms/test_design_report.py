"""The report of a design: what it prints must be enough, and right, for someone without the plugin."""

import cmath
import math
import re
import sys

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import datum_of
from isoscale.algorithms.common.reports.projection_sections import add_constants_and_formulas
from isoscale.algorithms.common.reports.report import Report
from isoscale.algorithms.common.reports.site_sections import add_basis
from isoscale.algorithms.design.report import write_design_report
from isoscale.algorithms.design.report.definition import add_crs_text, add_definition
from isoscale.geodesy import GRS80, METRE, Projection, madagascar_laborde, new_zealand_map_grid, projection_pipeline
from isoscale.geodesy.area.area import Area
from isoscale.geodesy.area.site import Site
from isoscale.geodesy.design.designer import design_grid
from isoscale.geodesy.design.options import DesignOptions, Family, PolynomialBase
from isoscale.geodesy.design.probes import errors_beyond, valid_range
from isoscale.geodesy.errors import Cancelled
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.projections.polynomial import ComplexPolynomial, InversePolynomial
from isoscale.geodesy.units import FOOT, US_FOOT
from support.data import SAMPLES, polygons
from support.printed import Page, PrintedGrid, evaluate
from support.processing import memory_layer
from support.sweeps import swept

CAP = [[[(longitude, -80) for longitude in range(-180, 181, 10)] + [(180, -90), (-180, -90)]]]
# Area, datum, options.
DESIGNS = {
    "mercator base": ("new_zealand", 4272, {"base": PolynomialBase.MERCATOR, "convergence": 12}),
    "stereographic base": ("croatia", 4761, {"base": PolynomialBase.STEREOGRAPHIC, "order": 14}),
    "antimeridian": ("fiji", 4326, {"order": 4, "origin_longitude": -179.5, "origin_latitude": -17.5}),
    "polar base": (CAP, 4326, {"order": 3}),
    "cubic": ("madagascar", 4326, {"family": Family.CUBIC, "convergence": -7}),
    "held cubic": ("italy", 4326, {"family": Family.CUBIC, "hold_a": True, "convergence": 3}),
    "cubic in feet": ("tunisia", 4326, {"family": Family.CUBIC, "unit": FOOT, "convergence": 4}),
    "polynomial in feet": ("fiji", 4326, {"order": 4, "unit": US_FOOT, "false_easting": 2e6}),
    "laborde from paris": ("madagascar", 4810, {"family": Family.LABORDE}),
    "transverse": ("chile", 4326, {"family": Family.TRANSVERSE_MERCATOR, "unit": FOOT, "origin_latitude": -30}),
    "wide transverse": ("conterminous_us", 4267, {"family": Family.TRANSVERSE_MERCATOR}),
    "northern lambert": ("france", 4807, {"family": Family.LAMBERT, "rounded": True, "unit": US_FOOT}),
    "southern lambert": ("fiji", 4326, {"family": Family.LAMBERT, "convergence": 2}),
    "northern hotine": ("italy", 4326, {"family": Family.HOTINE, "rounded": True}),
    "southern hotine": ("new_zealand", 4167, {"family": Family.HOTINE, "convergence": 20, "unit": US_FOOT}),
    "stereographic on a sphere": ("fiji", 4047, {"family": Family.STEREOGRAPHIC}),
    "polar": (CAP, 4326, {"family": Family.STEREOGRAPHIC, "origin_latitude": -90, "origin_longitude": 40}),
}


def designed(area, code=4326, options=None):
    area = Area.from_polygons(polygons(area) if isinstance(area, str) else area)
    site = Site(area, datum_of(QgsCoordinateReferenceSystem(f"EPSG:{code}")), is_draft=True)
    return design_grid(site, DesignOptions(**options or {}))


@pytest.fixture(
    scope="module",
    params=swept(DESIGNS, ["mercator base", "held cubic", "northern lambert"]),
)
def printed(request, qgis_app, tmp_path_factory):
    """The defining part of a report, and its test points as rows of numbers."""
    design, report = designed(*DESIGNS[request.param]), Report("Test")
    for add in (add_definition, add_crs_text):
        add(report, design)
    path = tmp_path_factory.mktemp("report") / "report.html"
    report.write(path)
    page = Page(path)
    points = np.array(page.table("Longitude (°)")[1:], float)
    assert points.shape == (8, 6)
    return page, points


def test_the_printed_formulas_give_the_printed_points_both_ways(printed):
    page, points = printed
    grid = PrintedGrid(page)
    for longitude, latitude, easting, northing, *_ in points:
        found = grid.forward(longitude, latitude)
        assert (found.real, found.imag) == pytest.approx((easting, northing), abs=6e-5, rel=0)
        east, north = grid.inverse(easting, northing)
        across = ((east - longitude + 180) % 360 - 180) * math.cos(math.radians(latitude))
        assert math.hypot(across, north - latitude) * 111_000 < 1e-4


def test_the_printed_rule_gives_the_printed_scale_and_convergence(printed):
    page, points = printed
    grid, rule, step = PrintedGrid(page), re.search(r"the scale factor is \|D\|(.*?) and", page.text)[1], 0.002
    for longitude, latitude, _, _, scale, convergence in points:
        near, far = (
            grid.forward(longitude + d, latitude) - grid.forward(longitude - d, latitude) for d in (step, 2 * step)
        )
        slope = (8 * near - far) / math.radians(12 * step) * grid.values.get("U", 1)
        values = {**grid.values, "φ": math.radians(latitude)}
        assert evaluate(f"{abs(slope)!r}{rule}", values) == pytest.approx(scale, abs=1e-9)
        assert (math.degrees(cmath.phase(slope)) - convergence + 180) % 360 - 180 == pytest.approx(0, abs=1e-7)


def test_proj_gives_the_printed_points_from_every_printed_text(printed):
    page, points = printed
    *definitions, pipeline = page.blocks[3:]
    found = [pyproj.Transformer.from_pipeline(pipeline).transform(*points.T[:2])]
    for text in definitions:
        crs = pyproj.CRS(text)
        base = crs.geodetic_crs
        meridian = pyproj.Transformer.from_crs(4807, 4275).transform(50, 0)[1] if base.prime_meridian.longitude else 0
        degrees = math.degrees(base.axis_info[0].unit_conversion_factor)
        transformer = pyproj.Transformer.from_crs(base, crs, always_xy=True)
        found.append(transformer.transform((points[:, 0] - meridian) / degrees, points[:, 1] / degrees))
    assert len(found) >= 2
    for plane in found:
        np.testing.assert_allclose(np.transpose(plane), points[:, 2:4], atol=1e-4, rtol=0)


def followed_by(projection, *steps):
    return Projection(projection.base, projection.steps + steps)


TIE = ComplexPolynomial((2.6e6 + 6.1e6j, 1.0001e5 + 300j, 20 - 5j), 2.5e6 + 6e6j, 1e5, 1000)
TURN = ComplexPolynomial((-3000 + 4000j, 0.8e5 + 0.6e5j), 2e5 - 1e5j, 1e5, 1000)
CONE = Projection(Lambert(GRS80, -97, 38.5, 1.00006, 2.4e6, 6.2e6))
CHAINS = {
    "a polynomial after another": (followed_by(new_zealand_map_grid(), TIE), METRE),
    "a turn after a cubic": (followed_by(madagascar_laborde(), TURN), METRE),
    "an old grid in feet": (followed_by(CONE, InversePolynomial(TIE)), US_FOOT),
    "three steps": (followed_by(CONE, TIE, InversePolynomial(TURN), TURN), FOOT),
    "a cubic in feet": (madagascar_laborde(), FOOT),
}


@pytest.mark.parametrize("chain", CHAINS)
def test_every_step_of_a_chain_is_printed(qgis_app, tmp_path, chain):
    (projection, unit), report = CHAINS[chain], Report("Test")
    add_constants_and_formulas(report, projection, unit)
    report.write(tmp_path / "report.html")
    grid = PrintedGrid(Page(tmp_path / "report.html"))
    by_proj = pyproj.Transformer.from_pipeline(projection_pipeline(projection, unit))
    for east, north in ((1.5, -2), (-0.7, 1.2)):
        place = (projection.base.origin_longitude + east, projection.base.origin_latitude + north)
        expected = by_proj.transform(*place)
        assert abs(grid.forward(*place) - complex(*expected)) < 3e-5
        assert grid.inverse(*expected) == pytest.approx(place, abs=1e-10, rel=0)


def test_heights_on_mars_take_off_more_than_on_earth(qgis_app):
    datum, report = datum_of(QgsCoordinateReferenceSystem("IAU_2015:49900")), Report("Test")
    add_basis(report, Site(Area.from_box(30, 20, 31, 21), datum, is_draft=True), "", "", None)
    assert "every 100 m of height takes off 29.4 ppm" in report.html()


@pytest.mark.sweep
def test_a_held_a_is_printed_as_zero(qgis_app, tmp_path):
    report = Report("Test")
    add_definition(report, designed(*DESIGNS["held cubic"]))
    report.write(tmp_path / "report.html")
    assert Page(tmp_path / "report.html").row("A")[1] == "0"


def test_errors_beyond_the_area_follow_the_transverse_mercators_parabola(qgis_app):
    strip = [[[(9, -1), (11, -1), (11, 1), (9, 1)]]]
    design = designed(strip, options={"family": Family.TRANSVERSE_MERCATOR})
    found, scale = errors_beyond(design), design.projection.base.scale_factor
    assert len(found) == 6 and valid_range(design) is None
    for distance, error in found[1:]:
        expected = (scale * (1 + ((111_319.5 + distance) / 6_356_752) ** 2 / 2) - 1) * 1e6
        assert error == pytest.approx(expected, rel=0.005)


def test_proj_gives_out_at_the_stated_margin(qgis_app):
    design = designed("switzerland", options={"order": 16})
    margin, outline = valid_range(design).margin, np.concatenate([part[0] for part in polygons("switzerland")])
    transformer = pyproj.Transformer.from_pipeline(design.pipeline)
    starts = np.repeat(outline, 72, axis=0).T
    azimuths = np.tile(np.arange(0.0, 360, 5), len(outline))
    for share, is_valid in ((0.95, True), (1.05, False)):
        ends = pyproj.Geod(ellps="WGS84").fwd(*starts, azimuths, np.full(azimuths.size, share * margin))[:2]
        assert np.isfinite(transformer.transform(*ends)).all() == is_valid


@pytest.mark.sweep
def test_a_full_report_is_self_contained_and_keeps_users_text_as_text(run, tmp_path):
    name = '<script>alert(1)</script> & "$x_$"'
    source = f"{(SAMPLES / 'swiss_towns.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    towns = QgsVectorLayer(source, "<b>towns</b>", "delimitedtext")
    path = tmp_path / "report.html"
    options = {"POINTS": towns, "POINTS_WEIGHT_FIELD": "population", "NAME": name, "ORDER": 4, "TOLERANCE": 30}
    results = run("design", INPUT=SAMPLES / "switzerland.geojson", REPORT=path, **options)
    page = Page(path)
    assert name in page.text and "<b>towns</b>" in page.text
    assert not [tag for tag, attributes in page.tags if tag in ("script", "link") or "href" in attributes]
    assert len(page.pictures) == 4 and all(source.startswith("data:image/png") for source in page.pictures)
    assert results["CRS"] in page.blocks and results["PIPELINE"] in page.blocks
    assert page.figures("RMS scale error (ppm)") == pytest.approx([results["RMS_PPM"], 47.1], abs=0.2)
    assert "EPSG:2056" in page.text and f"under {results['FLOOR_PPM']:.1f} ppm" in page.text
    assert page.figures("Largest (ppm)")[2] == pytest.approx(results["MAX_PPM"], abs=0.05)
    assert page.figures("Area within 30 ppm (%)")[0] == pytest.approx(results["WITHIN_PERCENT"], abs=0.05)

    area = next(QgsVectorLayer(str(SAMPLES / "switzerland.geojson")).getFeatures()).geometry()
    inside = [town for town in towns.getFeatures() if area.contains(town.geometry())]
    longitude, latitude, people = np.array([[town[key] for key in ("lon", "lat", "population")] for town in inside]).T
    within = abs(pyproj.Proj("EPSG:2056").get_factors(longitude, latitude).parallel_scale - 1) <= 30e-6
    assert page.figures("Towns within 30 ppm (%)")[1] == pytest.approx(100 * within.mean(), abs=0.7)
    assert page.figures("Weight within 30 ppm (%)")[1] == pytest.approx(100 * np.average(within, weights=people), abs=1)


@pytest.mark.sweep
def test_at_ground_level_the_rival_is_the_state_plane(run, tmp_path):
    path, terrain = tmp_path / "report.html", SAMPLES / "jacksboro_dem.tif"
    run("design", INPUT=SAMPLES / "jacksboro.geojson", DEM=terrain, FAMILY=3, CRITERION=1, REPORT=path)
    page = Page(path)
    assert page.figures("RMS scale error (ppm)") == pytest.approx([23.3, 57.2], rel=0.02)
    assert all(text in page.text for text in ("on the ground", "/ Tennessee", "jacksboro_dem", "floor is not given"))


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("kind", "shape", "options"),
    [
        ("Point", "Point (10 50)", {"FAMILY": 3}),
        ("MultiPoint", "MultiPoint (10 50, 11 50.5, 10.2 51)", {"HEIGHT": 300}),
        ("Polygon", "Polygon ((-70 -33, -69.9995 -33, -69.9995 -33.0005, -70 -33.0005, -70 -33))", {}),
        ("Polygon", "Polygon ((-180 84, 180 84, 180 90, -180 90, -180 84))", {"CRITERION": 1}),
    ],
    ids=["one point", "three points", "50 m site", "pole"],
)
def test_awkward_areas_get_a_report(run, tmp_path, kind, shape, options):
    run("design", INPUT=memory_layer(kind, "EPSG:4326", [shape]), REPORT=tmp_path / "report.html", **options)
    page = Page(tmp_path / "report.html")
    assert len(page.pictures) >= 3 and not re.search(r"\b(nan|inf)\b", page.text)
    grid = PrintedGrid(page)
    for longitude, latitude, easting, northing, *_ in np.array(page.table("Longitude (°)")[1:], float):
        assert abs(grid.forward(longitude, latitude) - complex(easting, northing)) < 1e-4


@pytest.mark.sweep
def test_without_matplotlib_the_figures_are_missing_and_the_page_says_so(qgis_app, tmp_path, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("matplotlib")] + ["matplotlib"]:
        monkeypatch.setitem(sys.modules, name, None)
    write_design_report(tmp_path / "report.html", designed("tunisia", options={"criterion": 1}), 70.2)
    page = Page(tmp_path / "report.html")
    assert not page.pictures and "matplotlib is not installed" in page.text
    assert len(page.figures("Largest (ppm)")) == 11


def test_cancelling_writes_nothing(qgis_app, tmp_path):
    def progress(fraction):
        if fraction > 0.1:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_design_report(tmp_path / "report.html", designed("tunisia"), None, progress=progress)
    assert not list(tmp_path.iterdir())
