"""Ground and site grids from plain numbers, and the .prj files of these and of fitted similarities."""

import cmath
import html
import math
import re
from pathlib import Path

import numpy as np
import pytest
from pyproj import CRS, Geod, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.common_points import by_crs, by_pipeline, table
from support.data import ROOT, SAMPLES
from support.grids import polynomial_crs
from support.processing import memory_layer
from support.sweeps import swept

STATE_PLANE = {"CRS": "EPSG:2232", "GROUND_FACTOR": 1.000293326, "LOCAL_X": -2e6, "LOCAL_Y": -1e6}
TURNED = {"CRS": "EPSG:25832", "ORIGIN_X": 337900, "ORIGIN_Y": 5510300, "LOCAL_X": 0, "LOCAL_Y": 0, "ROTATION": -48.5}
MINE = {
    "INPUT": ROOT / "test/data/cases/mine_grid.csv",
    "SOURCE_X": "sx",
    "SOURCE_Y": "sy",
    "TARGET_X": "tx",
    "TARGET_Y": "ty",
    "TARGET_CRS": "EPSG:28350",
}
SQUARE = np.array([0, 1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j])


def near(point, tolerance=1e-4):
    return pytest.approx(point, abs=tolerance, rel=0)


def moved(source, target, point):
    return complex(by_crs(source, target, [point])[0])


def text_of(path):
    return Path(path).read_text(encoding="utf-8")


def report_numbers(path):
    """Return each row's numbers under its label."""
    rows = (re.findall("<td[^>]*>(.*?)</td>", row) for row in text_of(path).split("<tr"))
    plain = (row for row in rows if row[1:] and all(re.fullmatch(r"-?[\d.]+", cell) for cell in row[1:]))
    return {html.unescape(label): [float(cell) for cell in cells] for label, *cells in plain}


def through_a_shapefile(run, folder, point, base, **target):
    """Return a point of the base as the Shapefile holds it, and where QGIS alone then puts it."""
    layer = memory_layer("Point", base, [f"Point ({point.real} {point.imag})"])
    run("reproject", INPUT=layer, OUTPUT=folder / "points.shp", **target)
    stored = QgsVectorLayer(str(folder / "points.shp"))
    back = run("native:reprojectlayer", INPUT=stored, TARGET_CRS=base, OUTPUT="memory:")
    return [complex(*next(each.getFeatures()).geometry().asPoint()) for each in (stored, back.layer("OUTPUT"))]


def test_scaled_state_plane_is_a_standard_crs_that_comes_back_from_a_shapefile(run, tmp_path):
    results = run("localgrid", **STATE_PLANE, PRJ=tmp_path / "site.prj")
    point, local = 3140000 + 1690000j, 1140921.0436 + 690495.7209j
    assert results["CRS"].startswith("PROJCRS") and "exactly" in results.log and not results.warnings
    assert CRS(results["CRS"]).axis_info[0].unit_name == "US survey foot"
    assert moved("EPSG:2232", results["CRS"], point) == near(local)
    assert moved("EPSG:2232", text_of(results["PRJ"]), point) == near(local)
    assert by_pipeline(results["PIPELINE"], np.array([local]))[0] == near(point)
    assert through_a_shapefile(run, tmp_path, point, "EPSG:2232", TARGET_CRS=results["CRS"]) == near([local, point])


@pytest.mark.sweep
def test_the_mine_grid_has_a_fitted_prj_that_comes_back_from_a_shapefile(run, tmp_path):
    results = run("fitgrid", **MINE, PRJ=tmp_path / "mine.prj", REPORT=tmp_path / "mine.html")
    point = 566968.5927 + 7432049.3456j
    assert through_a_shapefile(run, tmp_path, point, "EPSG:28350", CRS_FILE=results["PRJ"]) == near(
        [6000 + 5000j, point], 2e-4
    )
    numbers = report_numbers(results["REPORT"])
    local, base = np.loadtxt(MINE["INPUT"], delimiter=",", skiprows=1).view(complex).T
    slope = np.polyfit(local, base - base.mean(), 1)[0]
    offset = local.mean() - base.mean() / slope
    assert [complex(numbers[f"A{place}"][1], numbers[f"B{place}"][1]) for place in range(3)] == [
        near(offset),
        near(1 / slope, 1e-12),
        near(1j / slope, 1e-12),
    ]
    # The grid that the points were made from. They are rounded to 0.1 mm over 6 km, and the shifts act 7,400 km away.
    assert 1 / slope == near(0.949255714 + 0.315775347j, 1e-8)
    assert offset == near(1814659.7855 - 7228950.0117j, 0.075)
    stated = re.search(r"fitted one.*x from (\S+) to (\S+), and y from (\S+) to (\S+)\.", results.log)
    west, east, south, north = map(float, stated.groups())
    rim = np.array([complex(x, y) for x in np.linspace(west, east, 5) for y in np.linspace(south, north, 5)])
    assert east - west > 20_000
    assert abs(by_crs(results["CRS"], text_of(results["PRJ"]), rim) - rim).max() < 1e-3


def test_a_rotation_is_the_bearing_of_local_north(run, tmp_path):
    results = run("localgrid", **TURNED, PRJ=tmp_path / "site.prj")
    for crs in (results["CRS"], text_of(results["PRJ"])):
        assert moved(crs, "EPSG:25832", 100 + 50j) == near(337928.8142 + 5510408.0266j)
    local = 300 * SQUARE
    fitted = run("fitgrid", **table(tmp_path, local, by_pipeline(results["PIPELINE"], local)), DEGREE=1)
    assert fitted["ROTATION"] == near(-48.5, 1e-5)


@pytest.mark.parametrize(
    ("crs", "origin", "heights", "height"),
    [
        ("EPSG:2232", 3140000 + 1690000j, {"HEIGHT": 5280, "HEIGHT_UNIT": 2, "GEOID_HEIGHT": -17}, 1592.347),
        ("EPSG:32719", 296481 + 7316402j, {"HEIGHT": 3035}, 3035),
    ],
)
def test_a_height_gives_a_combined_factor_of_one_at_the_origin(run, crs, origin, heights, height):
    made = CRS(run("localgrid", CRS=crs, ORIGIN_X=origin.real, ORIGIN_Y=origin.imag, **heights)["CRS"])
    assert moved(crs, made, origin) == near(origin)
    ends = origin + np.array([-50 - 50j, 50 + 50j])  # at 45°, where the radius of curvature is the mean one
    longitude, latitude = Transformer.from_crs(made, made.geodetic_crs, always_xy=True).transform(ends.real, ends.imag)
    geod = Geod(a=made.ellipsoid.semi_major_metre, b=made.ellipsoid.semi_minor_metre)
    radius = geod.b / (1 - geod.es * math.sin(math.radians(latitude[0])) ** 2)
    ground = geod.line_length(longitude, latitude) * (1 + height / radius)
    assert abs(ends[1] - ends[0]) * made.axis_info[0].unit_conversion_factor / ground == near(1, 2e-9)


@pytest.mark.sweep
def test_a_terrain_model_gives_the_height_at_the_origin(run):
    given = {"CRS": "EPSG:2274", "DEM": SAMPLES / "jacksboro_dem.tif", "HEIGHT_UNIT": 0, "ORIGIN_Y": 825000}
    factor = float(re.search(r"is (\S+) times", run("localgrid", **given, ORIGIN_X=2480000).log)[1])
    assert 1 < factor < 1.0002
    with pytest.raises(QgsProcessingException, match="no value at the origin"):
        run("localgrid", **given, ORIGIN_X=1480000)


@pytest.mark.parametrize(
    ("crs", "origin"),
    swept(
        [
            ("EPSG:2232", 3140000 + 1690000j),
            ("EPSG:31467", 3512000 + 5403000j),
            ("EPSG:2053", 51000 + 2890000j),
            ("EPSG:27572", 640000 + 2300000j),
            ("EPSG:2056", 2700000 + 1150000j),
            ("EPSG:3112", 500000 - 3500000j),
            ("EPSG:29873", 700000 + 600000j),
            ("EPSG:27200", 2660000 + 5990000j),
        ],
        quick=[("EPSG:2232", 3140000 + 1690000j)],
    ),
)
def test_every_form_in_the_report_is_the_same_grid(run, tmp_path, crs, origin):
    random = np.random.default_rng(int(crs[5:]))
    factor, turn, units = 1 + random.uniform(0, 5e-4), random.uniform(-45, 45), int(random.integers(3))
    results = run(
        "localgrid",
        CRS=crs,
        ORIGIN_X=origin.real,
        ORIGIN_Y=origin.imag,
        LOCAL_X=5000,
        LOCAL_Y=20000,
        GROUND_FACTOR=factor,
        ROTATION=turn,
        UNITS=units,
        REPORT=tmp_path / "a.html",
        PRJ=tmp_path / "a.prj",
    )
    size = [1, 0.3048, 1200 / 3937][units] / CRS(crs).axis_info[0].unit_conversion_factor
    local = 5000 + 20000j + 1500 * SQUARE
    base = origin + 1500 * SQUARE * cmath.rect(size / factor, -math.radians(turn))
    assert by_crs(results["CRS"], crs, local) == near(base)
    assert by_crs(text_of(results["PRJ"]), crs, local) == near(base, 1e-3)
    numbers = report_numbers(results["REPORT"])
    for way, (old, new) in enumerate([(local, base), (base, local)]):
        value = {name: values[way] for name, values in numbers.items() if len(values) == 2}
        point, shift = (complex(value[f"{name}, X"], value[f"{name}, Y"]) for name in ("Point", "Shift"))
        slope = cmath.rect(
            value["Scale (new units per old unit)"], -math.radians(value["Rotation (degrees clockwise)"])
        )
        assert point + slope * (old - point) + shift == near(new)
        offset, x_axis, y_axis = (complex(value[f"A{place}"], value[f"B{place}"]) for place in range(3))
        assert offset + x_axis * old.real + y_axis * old.imag == near(new)
    if crs != "EPSG:2053":
        axis = complex(*numbers["XAxisAbscissa"], *numbers["XAxisOrdinate"])
        assert complex(*numbers["Eastings"], *numbers["Northings"]) + numbers["Scale"][0] * axis * local == near(base)
    six = "; ".join(f"{name}={numbers[name][1]}" for name in ("B2", "A0", "B0", "A1", "A2", "B1"))
    again = run("localgrid", CRS=crs, AFFINE=six, UNITS=units)["CRS"]
    assert by_crs(again, crs, local) == near(base)
    assert again.partition("[")[0] == results["CRS"].partition("[")[0]


@pytest.mark.parametrize("numbers", [(-2e5, 1.0002, 0.003, -6e6, -0.001, 0.9995), (-6e6, 0, 1, -2e5, 1, 0)])
def test_six_numbers_may_shear_or_mirror(run, tmp_path, numbers):
    a0, a1, a2, b0, b1, b2 = numbers
    given = {"CRS": "EPSG:28356", "AFFINE": ", ".join(map(str, numbers))}
    results, x, y = run("localgrid", **given), 334000, 6251000
    assert moved("EPSG:28356", results["CRS"], complex(x, y)) == near(
        complex(a0 + a1 * x + a2 * y, b0 + b1 * x + b2 * y)
    )
    assert ("mirror" in results.warnings) == (not a1)
    with pytest.raises(QgsProcessingException, match="Export a CRS"):
        run("localgrid", **given, PRJ=tmp_path / "a.prj")
    assert not list(tmp_path.iterdir())


def test_the_base_may_be_designed(run):
    base = wkt_of(polynomial_crs())
    point = moved("EPSG:4167", base, 174.8 - 41.3j)
    results = run("localgrid", CRS=base, ORIGIN_X=point.real, ORIGIN_Y=point.imag, GROUND_FACTOR=1.0001, UNITS=1)
    assert moved(base, results["CRS"], point + 1000) == near((point + 1000.1) / 0.3048)


def test_a_fitted_similarity_on_a_cone_is_a_standard_crs(run, tmp_path):
    local = 5000 + 5000j + 2000 * SQUARE
    base = 3140000 + 1690000j + cmath.rect(0.99971, 0.4) * local
    results = run("fitgrid", **table(tmp_path, local, base), TARGET_CRS="EPSG:2232", PRJ=tmp_path / "a.prj")
    assert results["CRS"].startswith("PROJCRS") and "exactly" in results.log
    for crs in (results["CRS"], text_of(results["PRJ"])):
        assert by_crs(crs, "EPSG:2232", 20 * local) == near(by_pipeline(results["PIPELINE"], 20 * local))


def test_a_grid_with_a_false_unit_stays_derived_but_has_an_exact_prj(run, tmp_path):
    results = run("localgrid", CRS="EPSG:28350", GROUND_FACTOR=2, PRJ=tmp_path / "a.prj")
    assert results["CRS"].startswith("DERIVEDPROJCRS") and "exactly" in results.log
    assert moved("EPSG:28350", text_of(results["PRJ"]), 559700 + 7429200j) == near(1119400 + 14858400j)


@pytest.mark.sweep
def test_a_turn_about_a_far_origin_needs_the_extent_for_its_prj(run, tmp_path):
    given = {"CRS": "EPSG:28350", "ROTATION": 18, "PRJ": tmp_path / "a.prj"}
    with pytest.raises(QgsProcessingException, match="site's extent"):
        run("localgrid", **given)
    results, point = run("localgrid", **given, EXTENT="740000,760000,7420000,7440000"), 759000 + 7439000j
    assert moved("EPSG:28350", text_of(results["PRJ"]), point) == near(point * cmath.rect(1, math.radians(18)))


@pytest.mark.parametrize("extent", ["740000,760000,7420000,7440000", "119.35,119.54,-23.31,-23.13 [EPSG:4283]"])
def test_the_extent_is_the_area_of_use_whatever_the_projects_crs(run, extent):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    area = QgsCoordinateReferenceSystem(run("localgrid", CRS="EPSG:28350", LOCAL_X=7, EXTENT=extent)["CRS"]).bounds()
    QgsProject.instance().clear()
    assert tuple(area.center()) == pytest.approx((119.44, -23.22), abs=0.02) and area.width() < 0.4


@pytest.mark.parametrize(
    ("given", "warning"),
    [
        ({"GROUND_FACTOR": 0.99970676}, "reciprocal, 1.000293326"),
        ({"AFFINE": "0 0.3048 0 0 0 0.3048"}, "no height explains"),
        ({"CRS": "EPSG:25832", "ORIGIN_X": 5510300, "ORIGIN_Y": 337900}, "X is the easting"),
    ],
)
def test_likely_slips_are_warned_of(run, given, warning):
    assert warning in run("localgrid", **{"CRS": "EPSG:2232", **given}).warnings


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"CRS": "EPSG:4326"}, "not a projected CRS"),
        ({"GROUND_FACTOR": 0}, "must be positive"),
        ({"GROUND_FACTOR": 1.0002, "HEIGHT": 100}, "Clear one"),
        ({"HEIGHT": 100}, "needs a place"),
        ({"AFFINE": "0 1 0 0 0 1", "ROTATION": 3}, "Clear one"),
        ({"AFFINE": "0 1 0 0 1"}, "six numbers"),
        ({"AFFINE": "A0=0 A1=1 A2=0 B0=0 B1=0 B3=1"}, "six numbers"),
        ({"AFFINE": "1 0 0 1 -2000000 -1000000"}, "Check their order"),
        pytest.param(
            {"CRS": "+proj=tmerc +lon_0=9 +ellps=intl +towgs84=-80,-90,-125", "PRJ": "TEMPORARY_OUTPUT"},
            "WGS 84",
            marks=pytest.mark.sweep,
        ),
        ({"EXTENT": "0,100,0,100"}, "far outside"),
    ],
)
def test_numbers_that_make_no_grid_are_refused(run, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("localgrid", **{"CRS": "EPSG:2232", **given})
