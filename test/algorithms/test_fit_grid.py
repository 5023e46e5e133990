import re

import numpy as np
import pytest
from pyproj import CRS, Geod, Proj
from qgis.core import QgsCoordinateTransform, QgsProcessingException, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, geographic_crs, wkt_of
from isoscale.algorithms.common.gis.spatial.false_unit import false_unit_warnings
from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.algorithms.common.gis.tables.common_points import CommonPoints
from isoscale.algorithms.plane.grid_tie import GridTieOptions, fit_grid
from support.common_points import FIELDS, SAMPLE, by_crs, by_pipeline, column, finland, noise, residuals, scatter, table
from support.data import ROOT
from support.grids import polynomial_crs
from support.processing import memory_layer
from support.sweeps import swept

NZTM = 1568000 + 5180000j
TEMPORARY = "TEMPORARY_OUTPUT"


def bent(source, centre, turn=1, shear=0.0):
    reduced = (source - source.mean()) / abs(source - source.mean()).max()
    return (
        centre + turn * (source - source.mean()) + (2 - 1j) * reduced**2 + 0.7j * reduced**3 + shear * reduced.real**2
    )


def assert_exports_agree(results, crs, source, fitted, metres=1.0):
    """PROJ alone must give the fitted positions, and lead back from them."""
    scale = results["SCALE_FACTOR"] * metres
    assert abs(by_pipeline(results["PIPELINE"], source) - fitted).max() * metres < 1e-5
    assert abs(by_pipeline(results["PIPELINE"], fitted, inverse=True) - source).max() * scale < 1e-5
    assert abs(by_crs(results["CRS"], crs, source) - fitted).max() * metres < 1e-4
    assert abs(by_crs(crs, results["CRS"], fitted) - source).max() * scale < 1e-4


@pytest.mark.parametrize(("model", "degree"), [(0, 1), (0, 3), (0, 9), (1, 1), (1, 4)])
@pytest.mark.parametrize("turn", swept([1, 0.3048 * np.exp(2.2j), -1000, 0.001j], quick=[0.3048 * np.exp(2.2j)]))
def test_proj_reproduces_the_fit_at_any_rotation_and_scale(run, tmp_path, model, degree, turn):
    source = scatter(1, 60, 7e5 - 3e5j, 30_000, 12_000) / abs(turn)
    target = bent(source, NZTM, turn, shear=0.5) + noise(2, 60, 0.02)
    points = table(tmp_path, source, target)
    results = run("fitgrid", **points, TARGET_CRS="EPSG:2193", MODEL=model, DEGREE=degree, RESIDUALS=TEMPORARY)
    assert_exports_agree(results, "EPSG:2193", source, target + residuals(results))
    assert results["RMS_M"] == pytest.approx(np.sqrt(np.mean(abs(residuals(results)) ** 2)))
    assert results["SCALE_FACTOR"] == pytest.approx(abs(turn), rel=1e-3)
    assert np.exp(-1j * np.radians(results["ROTATION"])) == pytest.approx(turn / abs(turn), abs=1e-3)


@pytest.mark.parametrize(
    ("crs", "place"),
    swept(
        [
            ("EPSG:2263", -73.9 + 40.8j),  # US feet
            ("EPSG:2393", 26 + 63j),  # northing first
            ("EPSG:5513", 15 + 49.7j),  # southing, westing
            ("EPSG:2065", 15 + 49.7j),  # the same, from Ferro
            ("EPSG:2053", 29 - 26j),  # westing, southing
            ("EPSG:29701", 47 - 19j),  # grads from Paris
            ("EPSG:3460", 180 - 17j),
            ("EPSG:3031", -90j),
            ("EPSG:5041", 30 + 85j),
            ("EPSG:7405", -2 + 53j),  # compound
            ("+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=600,70,420 +units=ft +type=crs", 9.5 + 50j),
            ("designed", 173 - 42j),
        ],
        quick=[("EPSG:2263", -73.9 + 40.8j), ("EPSG:5513", 15 + 49.7j), ("EPSG:3031", -90j)],
    ),
)
def test_awkward_targets(run, tmp_path, crs, place):
    grid = Grid(polynomial_crs() if crs == "designed" else crs_from_text(crs))
    source = scatter(3, 30, 5000, 20_000)
    target = bent(source, complex(*grid.from_degrees(place.real, place.imag)), 0.6 + 0.8j) + noise(4, 30, 0.02)
    results = run("fitgrid", **table(tmp_path, source, target), TARGET_CRS=grid.crs, RESIDUALS=TEMPORARY)
    assert results["FITTED_DEGREE"] == 3 and not results.warnings
    fitted = grid.plane_of(target.real, target.imag) + residuals(results)
    x, y = grid.coordinates_of(fitted)
    assert_exports_agree(results, grid.crs.authid() or wkt_of(grid.crs), source, x + 1j * y, grid.metres_per_unit)
    # An old layer given the CRS lands in the right place on the globe, in QGIS itself.
    world = geographic_crs(grid.datum)
    ours, theirs = (
        QgsCoordinateTransform(system, world, QgsProject.instance()).transform(*point)
        for system, point in (
            (crs_from_text(results["CRS"]), (source[0].real, source[0].imag)),
            (grid.crs, (x[0], y[0])),
        )
    )
    assert ours.distance(theirs) < 1e-8


def test_an_ordinary_grid_onto_southings_and_westings(run, tmp_path):
    source = scatter(5, 12)
    turned = source * np.exp(-1j * np.radians(2))
    target = (1_100_000 - turned.imag) + 1j * (700_000 - turned.real)
    results = run("fitgrid", **table(tmp_path, source, target), TARGET_CRS="EPSG:5513")
    assert "mirror image" in results.warnings and results["RMS_M"] < 1e-6
    assert_exports_agree(results, "EPSG:5513", source, target)


def test_a_fitted_grid_is_a_target_in_its_turn_and_has_exact_factors(run, tmp_path):
    first = run("fitgrid", **SAMPLE, DEGREE=3)
    assert Grid(crs_from_text(first["CRS"])).projection is not None
    source = scatter(6, 20)
    target = bent(source, 10_000 + 9000j, 1j)
    second = run("fitgrid", **table(tmp_path, source, target), TARGET_CRS=first["CRS"])
    assert abs(by_crs(second["CRS"], "EPSG:2193", source) - by_pipeline(first["PIPELINE"], target)).max() < 1e-4


@pytest.mark.parametrize("model", [0, 1])
def test_a_long_diagonal_corridor(run, tmp_path, model):
    source = scatter(7, 200, 0, 300_000, 2000) * np.exp(0.7j)
    target = bent(source, NZTM) + noise(8, 200, 0.02)
    results = run(
        "fitgrid", **table(tmp_path, source, target), TARGET_CRS="EPSG:2193", MODEL=model, RESIDUALS=TEMPORARY
    )
    assert results["FITTED_DEGREE"] == 3
    assert_exports_agree(results, "EPSG:2193", source, target + residuals(results))


def test_far_points_fail_rather_than_fold(run):
    pipeline = run("fitgrid", **SAMPLE, DEGREE=6)["PIPELINE"]
    far = scatter(9, 4000, 10_000, 400_000)
    there = by_pipeline(pipeline, far)
    valid = np.isfinite(there)
    assert 50 < valid.sum() < 4000
    assert abs(by_pipeline(pipeline, there[valid], inverse=True) - far[valid]).max() < 1e-4


def test_one_degree_clockwise_without_redundancy(run, tmp_path):
    points = table(tmp_path, [0, 1000], [0, 999.8477 - 17.4524j])
    results = run("fitgrid", **points, REPORT=tmp_path / "r.html", RESIDUALS=TEMPORARY)
    theta, scale = (float(re.search(rf"\+{key}=(\S+)", results["PIPELINE"])[1]) for key in ("theta", "s"))
    assert (theta, scale, results["ROTATION"]) == pytest.approx((3600, 1, 1), rel=1e-6)
    assert abs(by_pipeline(results["PIPELINE"], [1000, 0]) - [999.8477 - 17.4524j, 0]).max() < 1e-9
    assert (results["RMS_M"], results["CHECK_RMS_M"], results["CRS"]) == (None, None, None)
    assert "no redundancy" in results.warnings and "no redundancy" in (tmp_path / "r.html").read_text("utf-8")
    assert not any(isinstance(value, float) for value in column(results.layer("RESIDUALS"), "res_m"))


def test_feet_to_metres(run, tmp_path):
    source = scatter(10, 10)
    results = run("fitgrid", **table(tmp_path, source, NZTM + 0.3048 * 0.9996 * source), TARGET_CRS="EPSG:2193")
    assert results["RMS_M"] < 1e-6 and "source is in feet and the target in metres" in results.warnings


SITE = {
    "INPUT": ROOT / "test" / "data" / "cases" / "site_in_feet.csv",
    **dict(zip(FIELDS, ("sx", "sy", "tx", "ty"))),
    "TARGET_CRS": "EPSG:6597",
}


def ground_metres(wkt, start, end):
    ends = by_crs(wkt, CRS(wkt).geodetic_crs, [start, end])
    return Geod(ellps="GRS80").line_length(ends.real, ends.imag)


def test_a_site_in_feet_gets_a_crs_in_feet(run):
    results = run("fitgrid", **SITE)
    grid = Grid(crs_from_text(results["CRS"]))
    assert CRS(results["CRS"]).axis_info[0].unit_name == "US survey foot"
    place = grid.to_degrees(10_000, 10_000)
    state_plane = Proj("EPSG:6597").get_factors(*place).meridional_scale
    assert state_plane == pytest.approx(0.99998663, abs=5e-9) and results["SCALE_FACTOR"] == pytest.approx(1, abs=1e-8)
    assert grid.factors(*place).scale == pytest.approx(state_plane / results["SCALE_FACTOR"], abs=1e-9)
    assert abs(grid.plane_of(12_000, 10_000) - grid.plane_of(10_000, 10_000)) == pytest.approx(609.601, abs=5e-4)
    assert abs(by_crs(results["CRS"], "EPSG:6597", 10_000 + 10_000j) - (1263000 + 214000j)) < 1e-4
    assert "is in feet (US survey)" in results.log and not results.warnings and not false_unit_warnings(grid)


@pytest.mark.parametrize(
    ("crs", "centre", "factor", "given", "metres", "remark"),
    [
        ("EPSG:2193", NZTM, 0.201168, 0, 0.201168, "source is in links and the target in metres"),
        ("EPSG:28350", 4e5 + 6.5e6j, 0.3048, 0, 0.3048, "in international feet"),
        ("EPSG:28350", 4e5 + 6.5e6j, 0.3048, 3, 1200 / 3937, ""),
        ("EPSG:2263", 1e6 + 2e5j, 3937 / 1200, 0, 1, "source is in metres and the target in feet (US survey)"),
        ("EPSG:2222", 7e5 + 5e5j, 1, 0, 0.3048, ""),
        ("EPSG:3857", -7.9e6 - 4e6j, 1.2, 0, 1, ""),
    ],
)
@pytest.mark.parametrize(("model", "degree"), swept([(0, 3), (1, 1)], quick=[(0, 3)]))
def test_the_crs_has_the_sources_unit(run, tmp_path, crs, centre, factor, given, metres, remark, model, degree):
    source = scatter(15, 12, 5000 + 5000j, 8000)
    target = centre + factor * np.exp(0.4j) * (source - source.mean())
    options = {"TARGET_CRS": crs, "SOURCE_UNIT": given, "MODEL": model, "DEGREE": degree}
    results = run("fitgrid", **table(tmp_path, source, target), **options)
    assert CRS(results["CRS"]).axis_info[0].unit_conversion_factor == pytest.approx(metres, rel=1e-12)
    assert abs(by_crs(results["CRS"], crs, source) - target).max() < 1e-4
    assert ground_metres(results["CRS"], 5000 + 5000j, 6000 + 5000j) == pytest.approx(1000 * metres, rel=0.01)
    assert remark in results.warnings if remark else not results.warnings
    assert not false_unit_warnings(Grid(crs_from_text(results["CRS"])))


def test_a_crs_in_feet_is_a_target_in_its_turn(run, tmp_path):
    site, source = run("fitgrid", **SITE)["CRS"], scatter(16, 6)
    target = 11_000 + 11_000j + 1j * source
    second = run("fitgrid", **table(tmp_path, source, target), TARGET_CRS=site)["CRS"]
    assert abs(by_crs(second, "EPSG:6597", source) - by_crs(site, "EPSG:6597", target)).max() < 1e-4
    assert CRS(second).axis_info[0].unit_name == "US survey foot"


def test_a_crs_that_claims_metres_for_feet_keeps_its_coordinates_and_is_warned_of(run):
    """It is the text that version 1.0 gave for this site."""
    results = run("fitgrid", **SITE, SOURCE_UNIT=1)
    assert "lengths and scale factors in it are wrong" in results.warnings
    assert abs(by_crs(results["CRS"], "EPSG:6597", 10_000 + 10_000j) - (1263000 + 214000j)) < 1e-4
    assert "factor of about 3.28" in false_unit_warnings(Grid(crs_from_text(results["CRS"])))[0]
    assert not false_unit_warnings(Grid(polynomial_crs())) and not false_unit_warnings(Grid(crs_from_text("EPSG:3857")))


def test_a_unit_that_cannot_be_told_is_warned_of(run, tmp_path):
    source = scatter(17, 5)
    results = run("fitgrid", **table(tmp_path, source, NZTM + 0.5 * source), TARGET_CRS="EPSG:2193")
    assert "The CRS is in metres, though a unit of the source measures 0.5" in results.warnings


def test_the_targets_epoch_is_not_lost_in_silence(run):
    crs = crs_from_text("EPSG:32759")
    crs.setCoordinateEpoch(2024.5)
    assert "coordinate epoch, 2024.5" in run("fitgrid", **{**SAMPLE, "TARGET_CRS": crs}).warnings


def test_a_point_that_is_left_out_is_listed_with_its_miss_in_metres(run, tmp_path):
    source = scatter(18, 8)
    target = 1e6 + 2e5j + source + np.where(np.arange(8) == 2, 30 - 40j, 0)
    given = {**table(tmp_path, source, target), "TARGET_CRS": "EPSG:2263", "EXCLUDE": "P3"}
    results = run("fitgrid", **given, RESIDUALS=tmp_path / "r.gpkg", REPORT=tmp_path / "r.html")
    layer = QgsVectorLayer(results["RESIDUALS"])
    *used, out = layer.getFeatures()
    assert (out["point"], out["excluded"], out["outlier"], len(used)) == ("P3", 1, 0, 7) and results["RMS_M"] < 1e-6
    assert [out[name] for name in ("res_east", "res_north", "check_m")] == pytest.approx(
        [-9.144, 12.192, 15.24], abs=1e-3
    )
    assert "P3 (15.240 m)" in results.log
    assert "15.240" in (tmp_path / "r.html").read_text("utf-8").partition("Points left out as asked")[2]
    labels = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert labels[2] == "Left out: 1 cm = 10 m" and max(map(len, labels)) < 25


def test_points_are_fitted_without_processing(qgis_app):
    source = scatter(19, 5)
    points = CommonPoints(list("ABCDE"), source, NZTM + 1j * source + [0, 0, 0, 0, 2], excluded=frozenset("E"))
    tie = fit_grid(points, GridTieOptions(crs_from_text("EPSG:2193")))
    assert tie.rotation == pytest.approx(-90) and tie.excluded.misses == pytest.approx(np.array([[-2, 0]]), abs=1e-6)
    assert abs(by_crs(tie.export.wkt, "EPSG:2193", 100) - (NZTM + 100j)) < 1e-4


@pytest.mark.parametrize("degree", [0, 1, 3])
def test_a_blunder_is_flagged_and_dropped_only_when_asked(run, tmp_path, degree):
    source = scatter(11, 30)
    target = NZTM + source + noise(12, 30, 0.02)
    target[6] += 10
    given = {**table(tmp_path, source, target), "TARGET_CRS": "EPSG:2193", "DEGREE": degree}
    results = run("fitgrid", **given, RESIDUALS=TEMPORARY)
    assert column(results.layer("RESIDUALS"), "outlier") == [index == 6 for index in range(30)]
    assert "P7 (" in results.warnings and results["RMS_M"] > 1 and residuals(results)[6].real < -7
    cleaned = run("fitgrid", **given, EXCLUDE="P7")
    assert cleaned["RMS_M"] < 0.035 and not cleaned.warnings
    with pytest.raises(QgsProcessingException, match="not in the table: P77"):
        run("fitgrid", **given, EXCLUDE="P7, P77")


def test_weights(run, tmp_path):
    source, sigmas = scatter(13, 20), np.r_[np.full(10, 0.01), np.ones(10)]
    target = source + noise(14, 20, 1) * sigmas
    results = run("fitgrid", **table(tmp_path, source, target, s=sigmas), SIGMA_FIELD="s", DEGREE=1)
    line = np.polyfit(source, target, 1, w=1 / sigmas)
    assert abs(by_pipeline(results["PIPELINE"], source) - np.polyval(line, source)).max() < 1e-9


@pytest.mark.parametrize(
    ("source", "target", "more", "message"),
    [
        ([0], [5], {}, "at least 2 points"),
        ([7, 7, 7], [1, 2, 3], {}, "at least 2 points at different places, and there are 1"),
        ([0, 900, 900j], [0, 900, 900j], {"DEGREE": 3}, "at least 4 points"),
        ([0, 900, 900j], [0, 900, 900j], {"MODEL": 1, "DEGREE": 2}, "at least 6 points"),
        (
            [0, 100 + 33.333j, 200 + 66.667j, 300 + 100j],
            [0, 105.4, 210.8 + 0.02j, 316.2],
            {"MODEL": 1},
            "3 that are not",
        ),
        ([0, 900, 500j, 90 + 90j], [0, 900j, 500, 90 + 90j], {}, "exchanged on one side"),
        ([0, 900], [5180000 + 1568000j, 5180900 + 1568000j], {"TARGET_CRS": "EPSG:2193"}, "X and Y exchanged"),
        ([0, 900], [0, 1], {"TARGET_CRS": "EPSG:4978"}, "not a projected CRS"),
        ([0, 900], [2277728 + 1518959j, 2278628 + 1518959j], {"TARGET_CRS": "EPSG:32661"}, "easting first"),
        ([0, 1, 2], [0, 1, 0.1], {"DEGREE": 2}, "folds"),
        ([0, 1, 1j], [0, 1, 1j], {"MODEL": 1, "DEGREE": 11}, "at most 10"),
    ],
)
def test_refusals_leave_nothing(run, tmp_path, source, target, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitgrid", **table(tmp_path, source, target), **more, RESIDUALS=tmp_path / "r.gpkg")
    assert [path.name for path in tmp_path.iterdir()] == ["points.csv"]


# IOGP Guidance Note 7-2 (May 2022), pages 137 to 139, and the EPSG record of method 9652.
@pytest.mark.parametrize(
    ("coefficients", "origins", "crs", "source", "target"),
    [
        (
            "-51.681, 3290.525, 20.172, 1.133, 2.075, 0.251, 0.075, -0.012",
            (155000, 463000, 663395.607, 5781194.38), "EPSG:23031", 200000 + 500000j, 707155.557 + 5819663.128j,
        ),
        (
            "−56,619; −3290,362; −20,184; 0,861; −2,082; 0,023; −0,07; 0,025",
            (663395.607, 5781194.38, 155000, 463000), "EPSG:28992", 707155.557 + 5819663.128j, 200000 + 500000j,
        ),
        (
            "A1=-71.3747 A2=1858.8407 A3=-5.4504 A4=-16.9681 A5=4.0783 A6=0.2193",
            (0, 0, 449681.702, 5460505.326), "EPSG:23031", 200000 + 100000j, 647737.377 + 5564124.227j,
        ),
    ],
)  # fmt: skip
def test_published_polynomials(run, tmp_path, coefficients, origins, crs, source, target):
    names = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")
    given = {"COEFFICIENTS": coefficients, **dict(zip(names, origins)), "TARGET_CRS": crs}
    results = run("fitgrid", **given, REPORT=tmp_path / "r.html", RESIDUALS=TEMPORARY)
    assert abs(by_pipeline(results["PIPELINE"], source) - target) < 1e-3
    assert abs(by_pipeline(results["PIPELINE"], target, inverse=True) - source) < 1e-3
    assert abs(by_crs(results["CRS"], crs, source) - target) < 1e-3
    checked = run("fitgrid", **given, **table(tmp_path, [source], [target + 3]), REPORT=tmp_path / "r.html")
    assert checked["RMS_M"] == pytest.approx(3, abs=1e-3)
    with pytest.raises(QgsProcessingException, match="3 coefficients"):
        run("fitgrid", **{**given, "COEFFICIENTS": "1 2 3"})


@pytest.mark.sweep
def test_finland(run, tmp_path):
    source, target = finland()
    given = {**table(tmp_path, source, target), "TARGET_CRS": "EPSG:3067"}
    for degree, rms in ((1, 1.168), (3, 0.322), (6, 0.208)):
        results = run("fitgrid", **given, DEGREE=degree, RESIDUALS=TEMPORARY)
        assert results["RMS_M"] == pytest.approx(rms, abs=5e-4)
        assert_exports_agree(results, "EPSG:3067", source, target + residuals(results))
    assert run("fitgrid", **given)["CHECK_RMS_M"] < results["CHECK_RMS_M"]


def test_files_and_report(run, tmp_path):
    paths = {"OUTPUT": tmp_path / "old.wkt", "REPORT": tmp_path / "r.html", "RESIDUALS": tmp_path / "r.gpkg"}
    results = run("fitgrid", **SAMPLE, SIGMA_FIELD="sigma", NAME='<b>"Town" +x=1', **paths)
    assert paths["OUTPUT"].read_text("utf-8") == results["CRS"]
    page = paths["REPORT"].read_text("utf-8")
    assert "&lt;b&gt;" in page and "Variance factor" in page and "data:image/png" in page and "χ²" in page
    layer = QgsVectorLayer(results["RESIDUALS"])
    assert layer.featureCount() == 40 and layer.renderer().legendSymbolItems()[0].label() == "1 cm = 0.05 m"


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [
        ("pointfactors", {"OUTPUT": "memory:"}),
        ("distortion", {"INPUT": None, "REPORT": None}),
        ("compare", {"DATUM": "EPSG:6597", "OUTPUT": None, "REPORT": None}),
    ],
)
def test_the_analysis_of_a_crs_with_a_false_unit_warns(run, algorithm, more):
    crs = run("fitgrid", **SITE, SOURCE_UNIT=1)["CRS"]
    given = {"INPUT": memory_layer("Point", "EPSG:6597", ["Point(1263000 214000)"]), "CRS": crs, **more}
    assert "does not state the true unit" in run(algorithm, **given).warnings


def test_a_prj_that_would_lose_the_fit_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="can hold a standard projection only"):
        run("fitgrid", **SITE, DEGREE=2, OUTPUT=tmp_path / "site.prj")
    assert not list(tmp_path.iterdir())
