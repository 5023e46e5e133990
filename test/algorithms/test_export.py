"""An export's .prj and .gsb files give the CRS's coordinates without Isoscale."""

import csv
import json
import re
import struct
import subprocess
import sys
from html import unescape
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from isoscale.algorithms.common.gis.spatial.crs import crs_from_file, datum_of, wkt_of
from isoscale.algorithms.common.gis.spatial.datum_change import hides_projection
from isoscale.algorithms.common.reports import report
from isoscale.geodesy import Area, Ellipsoid, crs_wkt, laborde
from isoscale.geodesy.crs.datum import horizontal
from isoscale.geodesy.crs.pipeline import parse_pipeline
from isoscale.geodesy.crs.wkt import node, parse_wkt
from isoscale.geodesy.crs.writing import derived_crs
from isoscale.geodesy.units import METRE, US_FOOT
from support.data import ROOT, area_path, polygons
from support.grids import polynomial_crs
from support.processing import Feedback, memory_layer, run_algorithm
from support.runs import AWKWARD_TEXT

STORED = ROOT / "test" / "data" / "stored" / "1.0"
sweep = pytest.mark.sweep

# The grid file, and then the .prj file from its own geographic CRS.
_GDAL_ALONE = """
import json, sys
from osgeo import osr
osr.UseExceptions()
prj, grid, degrees, coordinates = json.load(sys.stdin)
projected = osr.SpatialReference()
projected.ImportFromESRI([open(prj).read()])
geographic = projected.CloneGeogCS()
for crs in (projected, geographic):
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
def shifted(points, inverse):
    if not grid:
        return points
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(
        f"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step {inverse} +proj=hgridshift "
        f'+grids="{grid}" +step +proj=unitconvert +xy_in=rad +xy_out=deg'
    )
    return osr.CoordinateTransformation(None, None, options).TransformPoints(points)
there = osr.CoordinateTransformation(geographic, projected).TransformPoints(shifted(degrees, ""))
back = shifted(osr.CoordinateTransformation(projected, geographic).TransformPoints(coordinates), "+inv")
print(json.dumps([there, back]))
"""


@pytest.fixture(autouse=True)
def without_figures(monkeypatch):
    monkeypatch.setattr(report, "_has_matplotlib", lambda: False)


def true_coordinates(wkt, longitude, latitude):
    """By pyproj, from the CRS itself."""
    datum = datum_of(QgsCoordinateReferenceSystem.fromWkt(wkt))
    to_grid = pyproj.Transformer.from_crs(datum.geographic_wkt(), wkt, always_xy=True)
    return np.column_stack(to_grid.transform(longitude - datum.prime_meridian, latitude))


def miss_mm(results, wkt, longitude, latitude, metres=1.0):
    """The largest miss either way of the two files, in a process without the plugin."""
    wanted, degrees = true_coordinates(wkt, longitude, latitude), np.c_[longitude, latitude]
    given = json.dumps([results["PRJ"], results["GRID"], degrees.tolist(), wanted.tolist()])
    done = subprocess.run([sys.executable, "-c", _GDAL_ALONE], input=given, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    there, back = (np.array(points)[:, :2] for points in json.loads(done.stdout))
    on_ground = pyproj.Geod(ellps="GRS80").inv(*back.T, *degrees.T)[2]
    return 1000 * np.r_[np.hypot(*(there - wanted).T) * metres, on_ground].max()


def in_box(west, south, east, north, count=3000):
    longitude, latitude = np.random.default_rng(1).uniform((west, south), (east, north), (count, 2)).T
    return (longitude + 180) % 360 - 180, latitude


def on_land(name):
    area = Area.from_polygons(polygons(name))
    longitude, latitude = in_box(*area.usage.bounds, 60_000)
    inside = area.contains(longitude, latitude)
    coast = np.concatenate([ring for polygon in polygons(name) for ring in polygon])
    return np.r_[longitude[inside], coast[:, 0]], np.r_[latitude[inside], coast[:, 1]]


def extent(west, south, east, north, code=4326):
    return f"{west},{east},{south},{north} [EPSG:{code}]"


def derived(code, pipeline, unit=METRE, name="Site"):
    crs = horizontal(parse_wkt(wkt_of(QgsCoordinateReferenceSystem(f"EPSG:{code}"))))
    base = node("BASEPROJCRS", crs.name, crs.child("BASEGEOGCRS"), crs.child("CONVERSION"))
    return str(derived_crs(name, base, parse_pipeline(pipeline), None, unit))


def rows(results, ending):
    (path,) = Path(results["FOLDER"]).glob(f"*{ending}.csv")
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def page(results):
    return unescape(Path(results["REPORT"]).read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def old_grid(qgis_app, tmp_path_factory):
    """The export of a cubic fit of an old grid, with its figure, in a folder with a space in its name."""
    return run_algorithm("export", CRS_FILE=STORED / "old_grid.wkt", FOLDER=tmp_path_factory.mktemp("out") / "é x")


OLD_GRID_BOX = (172.479, -43.615, 172.726, -43.456)


def test_a_cubic_fit_of_an_old_grid_travels_in_two_files(old_grid):
    miss = miss_mm(old_grid, (STORED / "old_grid.wkt").read_text(), *in_box(*OLD_GRID_BOX))
    assert 0.5 < miss <= old_grid["MISS_MM"] + 0.02 and old_grid["MISS_MM"] <= 1


def test_the_folder_holds_all_that_an_office_needs(old_grid):
    grid = Path(old_grid["GRID"]).name
    endings = (".prj", ".wkt", "_parameters.csv", "_test_points.csv", "_calibration.csv", "_postgis.sql")
    names = {f"Old_grid{ending}" for ending in (*endings, "_instructions.html")}
    assert {path.name for path in Path(old_grid["FOLDER"]).iterdir()} == {*names, grid}
    text = page(old_grid)
    assert text.index(f"Never use Old_grid.prj without {grid}") < text.index("This grid travels") < text.index("<img")
    assert grid in old_grid.warnings and old_grid["FOLDER"] not in text


def test_the_pipeline_and_the_typed_parameters_give_the_test_points(old_grid):
    points = np.array([list(point.values())[1:] for point in rows(old_grid, "test_points")], float)
    latitude, longitude, x, y, frame_latitude, frame_longitude = points.T
    true = true_coordinates((STORED / "old_grid.wkt").read_text(), longitude, latitude).T
    np.testing.assert_allclose([x, y], true, rtol=0, atol=6e-5)
    piped = pyproj.Transformer.from_pipeline(old_grid["PIPELINE"]).transform(longitude, latitude)
    np.testing.assert_allclose(piped, true, rtol=0, atol=1e-3)
    typed = {row["parameter"]: row["value"] for row in rows(old_grid, "parameters")}
    names = ("Latitude of natural origin", "Longitude of natural origin", "Scale factor at natural origin")
    values = [
        typed[name] for name in ("Semi-major axis", "Inverse flattening", *names, "False easting", "False northing")
    ]
    projection = pyproj.Proj("+proj=tmerc +a={} +rf={} +lat_0={} +lon_0={} +k={} +x_0={} +y_0={}".format(*values))
    np.testing.assert_allclose(projection(frame_longitude, frame_latitude), true, rtol=0, atol=1e-3)


def test_the_stated_misses_of_a_calibration_and_of_the_prj_alone_are_true(old_grid):
    pairs = np.array([list(pair.values())[1:] for pair in rows(old_grid, "calibration")], float)
    site = pyproj.Proj(proj="tmerc", ellps="GRS80", lat_0=pairs[0, 0], lon_0=pairs[0, 1])
    similarity = np.polyfit(np.dot([1, 1j], site(pairs[:, 1], pairs[:, 0])), pairs[:, 2:] @ [1, 1j], 1)
    position = [axis.ravel() for axis in np.meshgrid(np.linspace(172.479, 172.726), np.linspace(-43.615, -43.456))]
    true = true_coordinates((STORED / "old_grid.wkt").read_text(), *position) @ [1, 1j]
    calibrated = np.polyval(similarity, np.dot([1, 1j], site(*position)))
    alone = np.dot([1, 1j], pyproj.Proj(Path(old_grid["PRJ"]).read_text())(*position))
    for found, words in ((calibrated, "misses by up to"), (alone, "points up to")):
        value, unit = re.search(rf"{words} ([\d.]+) (m+)", page(old_grid)).groups()
        assert float(value) / (1000 if unit == "mm" else 1) == pytest.approx(abs(found - true).max(), rel=0.02)


@pytest.mark.parametrize(
    ("algorithm", "parameter"),
    [("pointfactors", "CRS"), ("reproject", "TARGET_CRS"), ("distortion", "CRS"), ("export", "CRS")],
)
def test_the_intermediate_frame_is_never_taken_for_a_datum(run, old_grid, algorithm, parameter):
    crs = crs_from_file(old_grid["PRJ"])
    assert hides_projection(crs)
    more = {"distortion": {"REPORT": None}, "export": {"FOLDER": "TEMPORARY_OUTPUT"}}.get(
        algorithm, {"OUTPUT": "memory:"}
    )
    with pytest.raises(QgsProcessingException, match=r"only half of its projection.*the \.wkt file"):
        run(algorithm, INPUT=memory_layer("Point", "EPSG:4167", ["Point(172.6 -43.5)"]), **{parameter: crs}, **more)


def test_a_layer_on_the_frame_is_neither_converted_nor_designed_for(run, old_grid):
    layer = memory_layer("Polygon", crs_from_file(old_grid["PRJ"]), ["Polygon((0 0, 9000 0, 0 9000, 0 0))"])
    with pytest.raises(QgsProcessingException, match="only half of its projection"):
        run("reproject", INPUT=layer, TARGET_CRS="EPSG:2193", OUTPUT="memory:")
    with pytest.raises(QgsProcessingException, match="no real datum"):
        run("design", INPUT=layer, REPORT=None)


@pytest.mark.sweep
def test_a_scaled_state_plane_is_exactly_a_standard_projection(run, tmp_path):
    steps = "+proj=affine +s11=1.000293326 +s22=1.000293326 +xoff=-609601.2192 +yoff=-304800.6096"
    wkt, box = derived(2232, steps, US_FOOT, AWKWARD_TEXT), (-106, 38.5, -104, 40)
    results = run("export", CRS=wkt, EXTENT=extent(*box, 4269), FOLDER=tmp_path)
    assert results["GRID"] is None and "exactly a standard projection" in results.log and not results.warnings
    assert miss_mm(results, derived(2232, steps, US_FOOT), *in_box(*box), US_FOOT.metres) < 0.01
    assert rows(results, "parameters")[0]["value"].startswith("'=1+1") and "easting_us_ft" in rows(results, "points")[0]
    assert "<u>" not in Path(results["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.sweep
def test_a_turned_utm_zone_is_a_fitted_standard_projection(run, tmp_path):
    cosine, sine = np.cos(np.radians(18)), np.sin(np.radians(18))
    wkt = derived(28350, f"+proj=affine +s11={cosine} +s12={sine} +s21={-sine} +s22={cosine} +yoff=-6000000")
    box = (119.1, -31.4, 120.1, -30.5)
    results = run("export", CRS=wkt, EXTENT=extent(*box, 4283), FOLDER=tmp_path)
    assert results["GRID"] is None and "drift apart" in results.log
    assert miss_mm(results, wkt, *in_box(*box)) <= results["MISS_MM"] + 0.01 < 0.5


@sweep
def test_new_zealands_default_design(run, tmp_path):
    area = area_path("new_zealand")
    wkt = run("design", INPUT=area, REPORT=None)["CRS"]
    results = run("export", CRS=wkt, INPUT=area, FOLDER=tmp_path)
    assert miss_mm(results, wkt, *on_land("new_zealand")) <= 1 and Path(results["GRID"]).stat().st_size < 15e6


@sweep
@pytest.mark.parametrize("given", ["preset", "EPSG:8441", "EPSG:29701"])  # the first and last count from Paris
def test_madagascars_laborde(run, tmp_path, given):
    wkt = run("define", PRESET=2)["CRS"] if given == "preset" else wkt_of(QgsCoordinateReferenceSystem(given))
    assert "Laborde" in wkt
    results = run("export", CRS=wkt, FOLDER=tmp_path)
    assert results["GRID"] and miss_mm(results, wkt, *on_land("madagascar")) <= 1
    assert ("own prime meridian" in results.warnings) == (given != "EPSG:8441")


@sweep
def test_a_route_of_500_km_fits_a_controller(run, tmp_path):
    along = np.linspace(0, 1, 4000)
    longitude, latitude = -0.1 - 3.9 * along + 0.5 * np.sin(7 * along), 51.5 + 3.8 * along
    assert pyproj.Geod(ellps="GRS80").line_length(longitude, latitude) > 500e3
    line = ",".join(f"{x} {y}" for x, y in zip(longitude[::31], latitude[::31]))
    route = memory_layer("LineString", "EPSG:4258", [f"LineString({line})"])
    wkt = run("design", INPUT=route, WIDTH=10_000, REPORT=None)["CRS"]
    results = run("export", CRS=wkt, INPUT=route, FOLDER=tmp_path)
    beside = np.random.default_rng(2).uniform(-0.03, 0.03, (2, along.size))
    assert miss_mm(results, wkt, longitude + beside[0], latitude + beside[1]) <= 1
    assert Path(results["GRID"]).stat().st_size < 5e6 and "10,000 m wide" in results.log


@sweep
def test_fiji_across_180_degrees_has_no_step_between_sub_grids(run, tmp_path):
    results = run("export", CRS_FILE=STORED / "across_180.wkt", INPUT=area_path("fiji"), FOLDER=tmp_path)
    assert miss_mm(results, (STORED / "across_180.wkt").read_text(), *on_land("fiji")) <= 1
    assert "past 180°" in results.warnings
    content, start, shifts, shared = Path(results["GRID"]).read_bytes(), 176, {}, 0
    for _ in range(struct.unpack_from("<i", content, 40)[0]):
        south, north, east, west, up, across, count = struct.unpack_from("<" + "8xd" * 6 + "8xi", content, start + 64)
        nodes = np.frombuffer(content, "<f4", 4 * count, start + 176).reshape(count, 4)[:, :2].tolist()
        places = [
            (y, x) for y in np.arange(south, north + up / 2, up) for x in np.arange(east, west + across / 2, across)
        ]
        assert len(places) == count
        shared += sum(place in shifts for place in places)
        assert all(shifts.setdefault(place, shift) == shift for place, shift in zip(places, nodes))
        start += 176 + 16 * count
    assert shared > 500 and content[start:][:3] == b"END"


@sweep
@pytest.mark.parametrize("seed", range(8))
def test_any_skewed_grid_is_true_to_the_accuracy_asked(run, tmp_path, seed):
    """Affine grids, which are not conformal: in feet or metres, on either hemisphere, small or large."""
    random = np.random.default_rng(seed)
    zone, south, size = int(random.integers(1, 61)), seed % 2, 10 ** random.uniform(-2, 0)
    west, low = 6 * zone - 183 + random.uniform(-2, 1), random.uniform(0, 70) * (-1) ** south
    angle, accuracy, unit = random.uniform(-np.pi, np.pi), 10 ** random.uniform(-0.5, 1), (METRE, US_FOOT)[seed % 3 > 0]
    matrix = np.array([np.cos(angle), np.sin(angle), -np.sin(angle), np.cos(angle)]) + random.normal(0, 5e-4, 4)
    wkt = derived(32600 + 100 * south + zone, "+proj=affine +s11={} +s12={} +s21={} +s22={}".format(*matrix), unit)
    box = (west, low, west + size, low + size)
    results = run("export", CRS=wkt, EXTENT=extent(*box), ACCURACY=accuracy, FOLDER=tmp_path)
    assert results["GRID"] and miss_mm(results, wkt, *in_box(*box), unit.metres) <= accuracy


@sweep
def test_a_fitted_projection_on_a_datum_counted_from_paris(run, tmp_path):
    datum = datum_of(QgsCoordinateReferenceSystem("EPSG:4807"))
    wkt = crs_wkt(laborde(Ellipsoid(6378249.2, datum.ellipsoid.inverse_flattening), 5, 45, 30, 0.9999), datum, "Alps")
    results = run("export", CRS=wkt, INPUT=memory_layer("Point", "EPSG:4275", ["Point(5.1 45)"]), FOLDER=tmp_path)
    position = in_box(5.095, 44.995, 5.105, 45.005, 50)
    true = true_coordinates(wkt, *position).T
    in_grads = (position[0] - datum.prime_meridian) / 0.9, position[1] / 0.9
    from_prj = pyproj.Transformer.from_crs("EPSG:4807", Path(results["PRJ"]).read_text(), always_xy=True)
    assert results["GRID"] is None
    np.testing.assert_allclose(from_prj.transform(*in_grads), true, rtol=0, atol=1e-3)
    piped = pyproj.Transformer.from_pipeline(results["PIPELINE"]).transform(*position)
    np.testing.assert_allclose(piped, true, rtol=0, atol=1e-3)


@sweep
def test_westings_and_a_lost_tie_are_named(run, tmp_path):
    assert {"westing_m", "southing_m"} < rows(run("export", CRS="EPSG:2053", FOLDER=tmp_path / "a"), "points")[0].keys()
    bound = "+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,73,418,0.2,0.04,-2.4,6.7"
    assert "tied to others" in run("export", CRS=bound, EXTENT=extent(8, 50, 9, 51), FOLDER=tmp_path).warnings


@sweep
def test_an_accuracy_beyond_the_node_limit_says_which_can_be_had(run, tmp_path, monkeypatch):
    for module in ("forms", "shift_file"):
        monkeypatch.setattr(f"isoscale.geodesy.delivery.{module}.MAX_NODES", 200_000)
    given = {"CRS_FILE": STORED / "polynomial.wkt", "INPUT": area_path("new_zealand"), "FOLDER": tmp_path}
    with pytest.raises(QgsProcessingException, match="million nodes") as refusal:
        run("export", **given)
    possible = float(re.search(r"Ask for ([\d.]+) mm", str(refusal.value))[1])
    results = run("export", ACCURACY=possible, **given)
    assert results["MISS_MM"] <= possible and 100_000 < Path(results["GRID"]).stat().st_size / 16 < 201_000


@sweep
@pytest.mark.parametrize("pole", [-90, 90])
def test_at_a_pole_only_a_standard_projection_can_be_had(run, tmp_path, pole):
    """The miss is this affine grid's own stretch: 10 ppm either way over 28 km."""
    crs = derived(3031 if pole < 0 else 3995, "+proj=affine +s11=0.800016 +s12=0.600012 +s21=-0.6 +s22=0.8")
    given = {"CRS": crs, "EXTENT": "-20000,20000,-20000,20000", "FOLDER": tmp_path}
    with pytest.raises(QgsProcessingException, match="within 1° of a pole") as refusal:
        run("export", **given)
    possible = float(re.search(r"misses by ([\d.,]+) mm", str(refusal.value))[1].replace(",", ""))
    assert 280 < possible < 300 and run("export", ACCURACY=possible, **given)["GRID"] is None


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"EXTENT": extent(150, -60, 179, -20, 4272)}, r"folds or gives no coordinates.*about \d+% of the area"),
        ({"EXTENT": extent(0, 40, 10, 50, 4272)}, "whole area lies outside"),
        ({}, "states no area of use"),
        ({"WIDTH": 50}, "no layer of lines"),
        ({"CRS": "EPSG:4326"}, "not a projected CRS"),
        ({"CRS": "mirrored", "EXTENT": extent(8, 50, 9, 51)}, "mirror image"),
    ],
)
def test_what_cannot_be_exported_is_refused_and_leaves_nothing(run, tmp_path, given, message):
    crs = (
        derived(32632, "+proj=affine +s11=-1") if given.get("CRS") == "mirrored" else given.get("CRS", polynomial_crs())
    )
    with pytest.raises(QgsProcessingException, match=message):
        run("export", **{**given, "CRS": crs}, FOLDER=tmp_path / "out")
    assert not any(tmp_path.iterdir())


@sweep
def test_an_earlier_file_is_pointed_out_and_survives_a_cancelled_run(run, tmp_path):
    given = {"CRS_FILE": STORED / "old_grid.wkt", "FOLDER": tmp_path}
    earlier = Path(run("export", ACCURACY=5, **given)["GRID"])
    before, feedback = {path: path.read_bytes() for path in tmp_path.iterdir()}, Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 80 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("export", feedback=feedback, **given)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
    assert f"{earlier.name} is left from an earlier export" in run("export", **given).warnings


@sweep
def test_grids_of_like_names_do_not_replace_each_other(run, tmp_path):
    names = ["Шахта", "Рудник", "aux", *(f"The ground grid of the northern county, zone {zone}" for zone in "AB")]
    given = {"EXTENT": extent(8, 50, 8.1, 50.1), "FOLDER": tmp_path}
    files = {
        Path(run("export", CRS=derived(32632, "+proj=affine +xoff=1", name=name), **given)["PRJ"]) for name in names
    }
    assert len(files) == 5 and all(re.fullmatch(r"\w{4,33}", file.stem, re.ASCII) for file in files)


def test_a_refused_format_points_here(run, tmp_path):
    square = memory_layer("Polygon", "EPSG:4272", ["Polygon((174 -41, 175 -41, 175 -40, 174 -41))"])
    refused = [
        ("define", {"PRESET": 1, "OUTPUT": tmp_path / "a.prj"}),
        ("design", {"INPUT": square, "PRJ": tmp_path / "a.prj"}),
        ("distortion", {"INPUT": square, "CRS": polynomial_crs(), "SCALE": tmp_path / "a.nc"}),
    ]
    for algorithm, given in refused:
        with pytest.raises(QgsProcessingException, match="Export a CRS for CAD and the field"):
            run(algorithm, **given)
