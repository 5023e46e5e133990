"""Site calibration, held scales, heights, and plain XYZ frames."""

import re

import numpy as np
import pytest
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException
from scipy.spatial.transform import Rotation

from isoscale.algorithms.common.gis.tables.pair_reading import read_pairs
from isoscale.geodesy.errors import IsoscaleError
from support.common_points import by_crs, by_pipeline, column, scatter, table
from support.data import ROOT
from support.processing import memory_layer
from support.sweeps import swept

CASES = ROOT / "test" / "data" / "cases"
GNSS = {"INPUT": CASES / "gnss_control.csv", "TARGET_CRS": "EPSG:4326"}
LOCAL, ON_EARTH = (20500, 108500, 3000), (-69.0450783640, -24.2635359808, 3035.870)
US_FOOT = 1200 / 3937
TEMPORARY = "TEMPORARY_OUTPUT"


def moved(results, point, direction="FORWARD"):
    return Transformer.from_pipeline(results["PIPELINE"]).transform(*point, direction=direction)


def assert_on_earth(point):
    assert Geod(ellps="WGS84").inv(*point[:2], *ON_EARTH[:2])[2] < 2e-3
    assert point[2:] == pytest.approx(ON_EARTH[2:][: len(point) - 2], abs=2e-3)


def edited_loc(folder, *changes):
    """Each change is a point's number, a value's name, and its new text."""
    text = (CASES / "gnss_control.loc").read_text()
    for number, name, value in changes:
        text = re.sub(rf'(?s)(id="Point {number}".*?name="{name}" value=")[^"]*', rf"\g<1>{value}", text, count=1)
    (folder / "site.loc").write_text(text, encoding="cp1252")
    return folder / "site.loc"


def test_gnss_control_gives_a_crs_a_prj_and_a_pipeline_with_heights(run, tmp_path):
    results = run("fitgrid", **GNSS, HEIGHT_MODEL=2, PRJ=tmp_path / "site.prj", REPORT=tmp_path / "r.html")
    assert_on_earth(moved(results, LOCAL))
    assert moved(results, ON_EARTH, "INVERSE") == pytest.approx(LOCAL, abs=2e-3)
    for crs in (results["CRS"], (tmp_path / "site.prj").read_text()):
        place = complex(by_crs(crs, "EPSG:4326", complex(*LOCAL[:2])))
        assert_on_earth((place.real, place.imag))
    assert (results["FITTED_DEGREE"], results.warnings) == (1, "")
    assert results["SCALE_FACTOR"] == pytest.approx(1, abs=3e-5)  # the site's grid is on the ground
    assert "Inclined plane" in (tmp_path / "r.html").read_text("utf-8")
    layer = memory_layer("PointZ", None, ["PointZ(20500 108500 3000)"])
    done = run("transform", INPUT=layer, PIPELINE=results["PIPELINE"], TARGET_CRS="EPSG:4326", OUTPUT=TEMPORARY)
    vertex = next(done.layer("OUTPUT").getFeatures()).geometry().vertexAt(0)
    assert_on_earth((vertex.x(), vertex.y(), vertex.z()))
    assert done["EXTRAPOLATED_COUNT"] == 0


def test_an_offset_is_the_mean_and_unfitted_heights_are_mentioned(run):
    results = run("fitgrid", **GNSS, HEIGHT_MODEL=1, EXCLUDE="CP2", RESIDUALS=TEMPORARY)
    rises = np.array([35.88, 35.83, 35.90, 35.84, 35.96])
    assert moved(results, LOCAL)[2] == pytest.approx(3000 + rises[:4].mean())
    assert column(results.layer("RESIDUALS"), "res_up") == pytest.approx(rises[:4].mean() - rises)
    assert results["HEIGHT_RMS_M"] == pytest.approx(rises[:4].std())
    results = run("fitgrid", **GNSS)
    assert moved(results, LOCAL)[2] == 3000 and "leaves heights as they are" in results.warnings


def test_carlsons_file_heeds_each_switch_alone(run, tmp_path):
    assert_on_earth(moved(run("fitgrid", INPUT=CASES / "gnss_control.loc", HEIGHT_MODEL=2), LOCAL))
    flat = (1, "Local_Z", "0"), (1, "Use_Vertical", "No")
    level = (5, "Local_X", "21001"), (5, "Use_Horizontal", "No"), (5, "Description", "Borne é")
    results = run("fitgrid", INPUT=edited_loc(tmp_path, *flat, *level), HEIGHT_MODEL=2)
    assert_on_earth(moved(results, LOCAL))
    assert all(text in results.log for text in ("The 4 common points", "The 4 heights", "Borne é (1.0"))


def test_carlsons_x_may_be_the_northing(qgis_app, tmp_path):
    text = (CASES / "gnss_control.loc").read_text().replace("l_X", "l_?").replace("l_Y", "l_X").replace("l_?", "l_Y")
    (tmp_path / "site.loc").write_text(text)
    points = read_pairs(tmp_path / "site.loc")
    assert points.source[0] == 18000 + 109000j and "Local_X is the northing" in "".join(points.notes)
    (tmp_path / "site.loc").write_text(re.sub(r'(?s)<record id="Point [345]".*?</record>', "", text))
    assert "cannot show" in read_pairs(tmp_path / "site.loc").warnings[0]


def test_carlsons_metres_become_the_feet_of_the_job_on_its_datum(run):
    results = run("fitgrid", INPUT=CASES / "gnss_control.loc", SOURCE_UNIT=3, HEIGHT_MODEL=2, TARGET_CRS="EPSG:9184")
    assert_on_earth(moved(results, np.divide(LOCAL, US_FOOT)))
    assert "US survey foot" in results["CRS"] and "SIRGAS-Chile" in results["CRS"]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda text: text[:2000], "cut short"),
        (lambda text: text.replace("Decimal Degrees", "DD.MMSS"), "units"),
        (lambda text: text.replace('"Yes"', '"Maybe"'), r"row 1 \(CP1\), column “Use_Horizontal”"),
        (lambda text: text.replace("19000.0", ""), r"row 2 \(CP2\), column “Local_X”"),
        (lambda text: '<loc version="1.0"><waypoint/></loc>', "no points in Carlson's"),
    ],
)
def test_a_bad_loc_file_is_explained(qgis_app, tmp_path, edit, message):
    (tmp_path / "bad.loc").write_text(edit((CASES / "gnss_control.loc").read_text()))
    with pytest.raises(IsoscaleError, match=message):
        read_pairs(tmp_path / "bad.loc")


@pytest.mark.parametrize(
    ("crs", "place", "unit", "meridian"),
    swept(
        [("EPSG:4326", 180 - 17j, 1, 0), ("EPSG:4807", 3 + 47j, 0.9, 2.33722917), ("EPSG:6318", -106 + 39j, 1, 0)],
        quick=[("EPSG:4326", 180 - 17j, 1, 0), ("EPSG:4807", 3 + 47j, 0.9, 2.33722917)],
    ),
)
def test_a_scale_held_in_a_calibration_is_that_on_the_ground(run, tmp_path, crs, place, unit, meridian):
    """The site is a tangent plane 2,000 m up, in feet, and turned by 30°."""
    shape = "+ellps=clrk80ign" if meridian else "+ellps=GRS80"
    ground = Transformer.from_pipeline(
        f"+proj=pipeline +step +inv +proj=topocentric {shape} +lon_0={place.real} +lat_0={place.imag} +h_0=2000 "
        f"+step +inv +proj=cart {shape}"
    )
    local = np.r_[0, 1, -1, 1j, -1j, 0.5 + 0.5j] * 2000
    east_north = local * US_FOOT * np.exp(-1j * np.radians(30))
    longitude, latitude, height = ground.transform(east_north.real, east_north.imag, np.zeros(6))
    angles = (longitude - meridian + 1j * latitude) / unit
    points = table(tmp_path, local + 5000 + 5000j, angles, z=np.full(6, 100.0), h=height)
    more = {"SOURCE_Z": "z", "TARGET_Z": "h", "HEIGHT_MODEL": 1, "MODEL": 3, "SOURCE_UNIT": 3}
    results = run("fitgrid", **points, **more, TARGET_CRS=crs)
    assert results["RMS_M"] < 1e-3 and results["SCALE_FACTOR"] == pytest.approx(US_FOOT, rel=1e-12)
    assert results["ROTATION"] == pytest.approx(30, abs=2e-3)
    assert abs(by_pipeline(results["PIPELINE"], 7000 + 5000j) - angles[1]) < 1e-8
    assert abs(by_crs(results["CRS"], crs, 7000 + 5000j) - angles[1]) < 1e-8
    assert moved(results, (5000, 5000, 200))[2] == pytest.approx(height.mean() + 100 * US_FOOT)


def site_in_feet(relief):
    """Return local x, y and z in US feet on a tangent plane 1,600 m up, with longitude, latitude and metres."""
    ground = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=topocentric +ellps=GRS80 +lon_0=-105 +lat_0=39 +h_0=1600 "
        "+step +inv +proj=cart +ellps=GRS80"
    )
    local = np.array([[0, 500, -500, 0, 0], [0, 0, 0, 500, -500], np.array([0, 1, -1, 0.5, -0.5]) * relief])
    return np.r_[local, ground.transform(*local * US_FOOT)].T


def control(folder, header, rows):
    np.savetxt(folder / "control.csv", rows, "%.12f", ",", header=header, comments="")
    return {"INPUT": folder / "control.csv", "TARGET_CRS": "EPSG:6318", "SOURCE_UNIT": 3}


def test_a_heading_gives_the_unit_of_its_heights(run, tmp_path):
    given = control(tmp_path, "E,N,Elev,lon,lat,h (ft)", site_in_feet(0) / [1, 1, 1, 1, 1, 0.3048])
    results = run("fitgrid", **given, HEIGHT_MODEL=1)
    assert results["SCALE_FACTOR"] == pytest.approx(US_FOOT, rel=1e-6) and "feet" not in results.warnings
    assert moved(results, (0, 0, 100))[2] == pytest.approx(1600 / 0.3048 + 100, abs=0.01)


@pytest.mark.parametrize(("relief", "unit", "is_doubted"), [(0, US_FOOT, True), (9, US_FOOT, True), (9, 1, False)])
def test_gnss_heights_without_a_unit_are_doubted_on_a_site_in_feet(run, tmp_path, relief, unit, is_doubted):
    given = control(tmp_path, "E,N,H,lon,lat,h", site_in_feet(relief) / [1, 1, 1, 1, 1, unit])
    assert ("are read as metres" in run("fitgrid", **given, MODEL=3).warnings) == is_doubted


def test_a_layers_heights_keep_their_unit_when_it_is_converted_to_feet(run):
    rows, names = site_in_feet(0), [[name] for name in "ABCDE"]
    local, gnss = (
        memory_layer("PointZ", crs, [f"PointZ({x} {y} {z})" for x, y, z in side], "name:string", names)
        for crs, side in ((None, rows[:, :3] + 50), ("EPSG:4269", rows[:, 3:]))
    )
    results = run("fitgrid", INPUT=local, TARGET_INPUT=gnss, TARGET_CRS="EPSG:2232", HEIGHT_MODEL=1)
    assert moved(results, (50, 50, 150))[2] == pytest.approx(1600 + 100 * US_FOOT, abs=3e-3)
    assert "in metres on the target" in results.log


@pytest.mark.parametrize("choice", [{"HOLD_SCALE": 1}, {"MODEL": 3}])
def test_a_building_keeps_its_lengths(run, tmp_path, choice):
    report = tmp_path / "r.html" if "MODEL" in choice else None
    results = run("fitgrid", INPUT=CASES / "building.csv", **choice, REPORT=report)
    assert results["SCALE_FACTOR"] == pytest.approx(1, abs=1e-14)
    assert abs(by_pipeline(results["PIPELINE"], 300 + 400j) - (591427.166 + 6740681.538j)) < 1e-3
    assert "Model: Rigid" in results.log


@pytest.mark.sweep
def test_one_point_is_enough_for_a_shift_in_the_targets_feet(run, tmp_path):
    points = table(tmp_path, [5000 + 5000j], [3140000 + 1690000j])
    files = {"PRJ": tmp_path / "a.prj", "REPORT": tmp_path / "r.html"}
    results = run("fitgrid", **points, MODEL=2, TARGET_CRS="EPSG:2232", **files)
    for crs in (results["CRS"], files["PRJ"].read_text()):
        assert abs(by_crs(crs, "EPSG:2232", 6000 + 5500j) - (3141000 + 1690500j)) < 1e-4
    assert results["RMS_M"] is None and "no redundancy" in results.warnings


def test_heights_follow_a_polynomial_and_the_units_chosen(run, tmp_path):
    source = scatter(3, 12, 0, 4000)
    target = 3140000 + 1690000j + 1j * source + 1e-7 * source**2
    z = np.linspace(1500, 1600, 12)
    points = table(tmp_path, source, target, z=z, h=(z + 2 + 1e-5 * source.real) / US_FOOT)
    given = {**points, "SOURCE_Z": "z", "TARGET_Z": "h", "HEIGHT_MODEL": 2, "TARGET_CRS": "EPSG:2232", "DEGREE": 2}
    results = run("fitgrid", **given, HEIGHT_UNIT=0, TARGET_HEIGHT_UNIT=2)
    expected = (3140000.1, 1691000, 1502.01 / US_FOOT)
    assert moved(results, (1000, 0, 1500)) == pytest.approx(expected, abs=1e-4, rel=0)
    assert moved(results, expected, "INVERSE") == pytest.approx((1000, 0, 1500), abs=1e-4)
    assert "feet are probably taken for metres" in run("fitgrid", **given).warnings


@pytest.mark.parametrize(
    ("name", "more", "message"),
    [
        ("building", {"HOLD_SCALE": 1, "MODEL": 5}, "only in a shift or a similarity"),
        ("building", {"HOLD_SCALE": 0}, "more than zero"),
        ("building", {"MODEL": 4, "DEGREE": 2}, "no degree 2"),
        ("building", {"MODEL": 5, "EXCLUDE": "2"}, "it needs 3, and has 2"),
        ("building", {"HEIGHT_MODEL": 1}, "No point has a height on both sides"),
        ("building", {"SOURCE_X": "sx"}, "Choose the other's too"),
        ("list_utm", {}, "do not tell both sides' coordinates.*id, E, N"),
        ("gnss_control", {}, "“lon” holds degrees"),
        ("gnss_control", {"TARGET_CRS": "EPSG:32719"}, "needs a geographic CRS"),
        ("gnss_control", {"TARGET_CRS": "EPSG:4326", "HEIGHT_MODEL": 2, "EXCLUDE": "CP1,CP2,CP3"}, "at least 3 points"),
    ],
)
def test_refusals(run, name, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitgrid", INPUT=CASES / f"{name}.csv", **more)


def test_a_held_scale_that_the_points_contradict_is_doubted(run):
    assert "the points show about 1. " in run("fitgrid", INPUT=CASES / "building.csv", HOLD_SCALE=0.3048).warnings


@pytest.mark.parametrize(("model", "convention"), [(1, 0), (2, 1)])
def test_two_scanner_frames(run, tmp_path, model, convention):
    more = {"MODEL": model, "CONVENTION": convention, "REPORT": tmp_path / "r.html"}
    results = run("fitdatum", INPUT=CASES / "scanner_frames.csv", **more, RESIDUALS=TEMPORARY)
    assert moved(results, (10, 10, 10)) == pytest.approx((9986.5001, 4999.8586, 780.8532), abs=1e-3, rel=0)
    assert results["RZ"] / 3600 == pytest.approx(-135 if convention else 135, abs=0.5)
    assert max(column(results.layer("RESIDUALS"), "res_m")) < 2e-4
    turns = re.findall(r"([−\d.]+)° about ([XYZ])", more["REPORT"].read_text("utf-8"))
    degrees = [float(angle.replace("−", "-")) * (-1 if convention else 1) for angle, _ in turns]
    turn = Rotation.from_euler("".join(axis for _, axis in turns).lower(), degrees, degrees=True)
    way = np.subtract(moved(results, (10, 20, 30)), moved(results, (0, 0, 0)))
    assert turn.apply([10, 20, 30]) * 1.0001 == pytest.approx(way, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "more", "message"),
    [
        ("building", {}, "Give the source CRS and the target CRS"),
        ("scanner_frames", {"SOURCE_X": "sy", "SOURCE_Y": "sx", "SOURCE_Z": "sz"}, "left-handed"),
        ("scanner_frames", {"TARGET_CRS": "EPSG:4978"}, "“Source CRS” is needed"),
        ("scanner_frames", {"SET_PROJECT": True}, "needs a CRS on each side"),
        ("scanner_frames", {"EXCLUDE": "2,3,4"}, "at least 3"),
    ],
)
def test_frames_that_cannot_be_tied(run, name, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitdatum", INPUT=CASES / f"{name}.csv", **more)
