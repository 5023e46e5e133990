import html
import json
import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from pyproj import CRS, Geod, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProcessingException, QgsProject

from support.common_points import SAMPLE, by_crs, by_pipeline, column, finland, noise, residuals, scatter, table
from support.data import shared
from support.processing import Feedback
from support.sweeps import swept

TEMPORARY = "TEMPORARY_OUTPUT"
FORMS = [(0, "grid.tif"), (0, "grid.gsb"), (1, "grid.tif")]
GEOD = Geod(ellps="GRS80")


def metres(first, second):
    """Return first − second, given in degrees, as east + i·north."""
    azimuth, _, length = GEOD.inv(second.real, second.imag, first.real, first.imag)
    return length * np.exp(1j * np.radians(90 - azimuth))


def old_network(points, centre, size=1.0):
    """Shift degrees by some 200 m, with a smooth error of about a metre."""
    reduced = (points - centre) / size
    return points + 0.001 - 0.0015j + 1e-5 * (np.sin(3 * reduced.imag) + 1j * np.cos(4 * reduced.real))


def geographic(folder, source, target, **more):
    return {**table(folder, source, target, **more), "SOURCE_CRS": "EPSG:4230", "TARGET_CRS": "EPSG:4326"}


def wrapped(points):
    return points - 360 * np.rint(points.real / 360)


@pytest.mark.parametrize(("model", "name"), FORMS)
@pytest.mark.parametrize("centre", swept([10 + 60j, -70 - 33j, 180 - 17j, 0j], quick=[180 - 17j]))
def test_proj_applies_the_grid_both_ways(run, tmp_path, model, name, centre):
    source, between = scatter(1, 150, centre, 1), scatter(2, 200, centre, 0.8)
    target = wrapped(old_network(source, centre))
    given = geographic(tmp_path, wrapped(source), target)
    results = run("shiftgrid", **given, MODEL=model, OUTPUT=tmp_path / name, RESIDUALS=TEMPORARY)
    pipeline = results["PIPELINE"]
    assert abs(metres(by_pipeline(pipeline, wrapped(source)), target) - residuals(results)).max() < 1e-4
    there = by_pipeline(pipeline, wrapped(between))
    assert abs(metres(there, old_network(between, centre))).max() < 0.03
    assert abs(metres(by_pipeline(pipeline, there, inverse=True), between)).max() < 1e-4
    assert results["RMS_M"] < 0.002 < results["CHECK_RMS_M"] < 0.03
    assert not np.isfinite(by_pipeline(pipeline, wrapped(np.array([centre + 3])))).any()


@pytest.mark.parametrize(("model", "name"), FORMS)
@pytest.mark.parametrize(
    ("old", "new", "place"),
    swept(
        [
            ("EPSG:27572", "EPSG:2154", 2 + 47j),  # from Paris
            ("EPSG:4807", "EPSG:2154", 2 + 47j),  # grads
            ("EPSG:32118", "EPSG:2263", -73.9 + 40.8j),  # US feet
            ("EPSG:5513", "EPSG:25833", 15 + 49.7j),  # southing, westing
            ("EPSG:27200", "EPSG:2193", 173 - 42j),
        ],
        quick=[("EPSG:4807", "EPSG:2154", 2 + 47j)],
    ),
)
def test_awkward_systems(run, tmp_path, model, name, old, new, place):
    places = scatter(3, 25, place, 0.3)
    source, target = by_crs("EPSG:4326", old, places), by_crs("EPSG:4326", new, old_network(places, place))
    given = {**table(tmp_path, source, target), "SOURCE_CRS": old, "TARGET_CRS": new}
    results = run("shiftgrid", **given, MODEL=model, OUTPUT=tmp_path / name, RESIDUALS=TEMPORARY)
    there, unit = by_pipeline(results["PIPELINE"], source), CRS(new).axis_info[0].unit_conversion_factor
    assert abs(abs(there - target) * unit - abs(residuals(results))).max() < 1e-4 and results["RMS_M"] < 0.002
    back = by_pipeline(results["PIPELINE"], there, inverse=True)
    assert abs(back - source).max() * (1e5 if old == "EPSG:4807" else 1) < 1e-4


def test_gdal_reads_both_formats_alike(run, tmp_path):
    source = scatter(4, 20, -70 - 33j, 1)
    given = geographic(tmp_path, source, old_network(source, -70 - 33j))
    tiff, ntv2 = (
        gdal.Open(run("shiftgrid", **given, CELL_SIZE=90, OUTPUT=tmp_path / name)["OUTPUT"])
        for name in ("a.tif", "a.gsb")
    )
    assert ntv2.GetDriver().ShortName == "NTv2" and tiff.GetMetadataItem("TYPE") == "HORIZONTAL_OFFSET"
    assert tiff.GetGeoTransform() == pytest.approx(ntv2.GetGeoTransform()) and tiff.GetGeoTransform()[1] == 0.025
    assert tiff.GetSpatialRef().GetAuthorityCode(None) == "4230"
    north, east = tiff.ReadAsArray()
    assert (ntv2.ReadAsArray()[:2] == [north, -east]).all()
    assert (east.mean(), north.mean()) == pytest.approx((3.6, -5.4), abs=0.05)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.gsb", "a.tif", "points.csv"]


@pytest.mark.parametrize("with_heights", [False, True])
def test_an_error_free_network_has_constant_translations(run, tmp_path, with_heights):
    route = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=clrk80ign +step +proj=helmert +x=-84 +y=37 +z=437 "
        "+step +inv +proj=cart +ellps=intl"
    )
    source, heights = scatter(5, 30, 2 + 46.8j, 8), np.linspace(0, 3000, 30) * with_heights
    x, y, z = route.transform(source.real, source.imag, heights)
    given = {**table(tmp_path, source, x + 1j * y, h1=heights, h2=z), "SOURCE_CRS": "EPSG:4275"}
    given |= {"SOURCE_Z": "h1", "TARGET_Z": "h2"} if with_heights else {}
    results = run("shiftgrid", **given, TARGET_CRS="EPSG:4230", MODEL=1, OUTPUT=tmp_path / "g.tif")
    grid = gdal.Open(results["OUTPUT"])
    assert abs(grid.ReadAsArray().T - [-84, 37, 437]).max() < 0.01
    moved = Transformer.from_pipeline(results["PIPELINE"]).transform(source.real, source.imag, heights)
    assert abs(metres(moved[0] + 1j * moved[1], x + 1j * y)).max() < 1e-4
    assert abs(moved[2] - (z if with_heights else 0)).max() < 1e-4


def test_heights_from_feet_to_metres(run, tmp_path):
    source, feet = scatter(13, 12, -100 + 40j, 1), np.linspace(0, 9000, 12)
    given = geographic(tmp_path, source, source + 1e-3, h1=feet, h2=0.3048 * feet - 30)
    given |= {"SOURCE_Z": "h1", "TARGET_Z": "h2", "HEIGHT_UNIT": 1, "TARGET_HEIGHT_UNIT": 0}
    pipeline = run("shiftgrid", **given, MODEL=1, SMOOTH=False, OUTPUT=tmp_path / "g.tif")["PIPELINE"]
    heights = Transformer.from_pipeline(pipeline).transform(source.real, source.imag, feet)[2]
    assert abs(heights - (0.3048 * feet - 30)).max() < 1e-3


def test_geocentric_points_with_a_vertical_bulge(run, tmp_path):
    places, cartesian = scatter(6, 60, 25 - 29j, 2), Transformer.from_pipeline("+proj=cart +ellps=WGS84").transform
    old = cartesian(places.real, places.imag, 1200 + 0 * places.real)
    new = cartesian(places.real + 1e-3, places.imag, 1200 + np.cos(places.real - 25))
    given = table(tmp_path, old[0] + 1j * old[1], new[0] + 1j * new[1], z1=old[2], z2=new[2])
    given |= {"SOURCE_Z": "z1", "TARGET_Z": "z2", "SOURCE_CRS": "EPSG:4978", "TARGET_CRS": "EPSG:4978"}
    results = run("shiftgrid", **given, MODEL=1, OUTPUT=tmp_path / "g.tif", REPORT=tmp_path / "r.html")
    assert abs(np.subtract(Transformer.from_pipeline(results["PIPELINE"]).transform(*old), new)).max() < 0.002
    with pytest.raises(QgsProcessingException, match="geocentric CRS needs the model"):
        run("shiftgrid", **given, OUTPUT=tmp_path / "g.tif")


@pytest.mark.parametrize("size", [1e-3, 1])
def test_a_blunder_is_flagged_and_its_neighbours_are_not(run, tmp_path, size):
    source = scatter(7, 30, 10 + 50j, size)
    target = source + 0.001 + noise(8, 30, 2e-7)
    target[6] += 9e-5j
    given = {**geographic(tmp_path, source, target), "OUTPUT": tmp_path / "g.tif"}
    results = run("shiftgrid", **given, RESIDUALS=TEMPORARY)
    assert column(results.layer("RESIDUALS"), "outlier") == [index == 6 for index in range(30)]
    assert "P7 (10." in results.warnings or "P7 (9.9" in results.warnings
    smooth, exact = (run("shiftgrid", **given, EXCLUDE="P7", SMOOTH=flag) for flag in (True, False))
    assert exact["RMS_M"] < 0.002 and smooth["CHECK_RMS_M"] < 0.035 and not smooth.warnings
    assert smooth["CHECK_RMS_M"] < exact["CHECK_RMS_M"] and "Outliers" not in exact.warnings


def test_a_point_that_folds_the_grid_is_named(run, tmp_path):
    source = scatter(11, 30, 10 + 50j, 0.1)
    given = geographic(tmp_path, source, source + 0.07j * (np.arange(30) == 3))
    with pytest.raises(QgsProcessingException, match=r"row 5 \(P4\) disagrees grossly"):
        run("shiftgrid", **given, SMOOTH=False, OUTPUT=tmp_path / "g.tif")


@pytest.mark.sweep
def test_a_grid_on_top_of_a_fitted_crs_in_a_folder_with_spaces(run, tmp_path):
    fitted = run("fitgrid", **SAMPLE, DEGREE=1)
    path = tmp_path / "Bob's données (2)" / "old grid.gsb"
    results = run("shiftgrid", **SAMPLE, SOURCE_CRS=fitted["CRS"], OUTPUT=path, REPORT=tmp_path / "r.html")
    rows = np.loadtxt(SAMPLE["INPUT"], delimiter=",", skiprows=1, usecols=(1, 2, 3, 4))
    misses = by_pipeline(results["PIPELINE"], rows[:, :2] @ [1, 1j]) - rows[:, 2:] @ [1, 1j]
    assert np.sqrt(np.mean(abs(misses) ** 2)) == pytest.approx(results["RMS_M"], abs=1e-4)
    assert results["CHECK_RMS_M"] < fitted["CHECK_RMS_M"] / 2
    assert (tmp_path / "r.html").read_text("utf-8").count("data:image/png") == 2


@pytest.mark.sweep
def test_ogr2ogr_runs_the_form_in_the_report(run, tmp_path):
    source = scatter(12, 12, 10 + 50j, 1)
    given = geographic(tmp_path, source, old_network(source, 10 + 50j))
    results = run("shiftgrid", **given, OUTPUT=tmp_path / "g.gsb", REPORT=tmp_path / "r.html")
    form = html.unescape(re.findall("<pre>(.*?)</pre>", (tmp_path / "r.html").read_text("utf-8"))[-1])
    options = ["-f", "GeoJSON", "-s_srs", "EPSG:4230", "-t_srs", "EPSG:4326", "-ct", form]
    gdal.VectorTranslate(str(tmp_path / "new.json"), '{"type": "Point", "coordinates": [10, 50]}', options=options)
    moved = json.loads((tmp_path / "new.json").read_text())["features"][0]["geometry"]["coordinates"]
    assert abs(complex(*moved) - by_pipeline(results["PIPELINE"], 10 + 50j)) < 1e-10


def test_the_project_follows_a_grid_that_is_made_again(run, tmp_path):
    source, project = scatter(9, 12, 10 + 50j, 1), QgsProject.instance()
    systems, before = (
        [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (4230, 4326)],
        project.transformContext(),
    )
    try:
        for shift in (0.001, 0.00101):
            given = geographic(tmp_path, source, source + shift)
            run("shiftgrid", **given, CELL_SIZE=360, SET_PROJECT=True, OUTPUT=tmp_path / "g.tif")
            assert QgsCoordinateTransform(*systems, project).transform(10, 50).x() == pytest.approx(
                10 + shift, abs=1e-8
            )
    finally:
        project.setTransformContext(before)


def test_coarse_cells_three_points_and_a_temporary_file_are_warned_of(run, tmp_path):
    source = scatter(10, 80, 10 + 50j, 1)
    given = geographic(tmp_path, source, old_network(source, 10 + 50j))
    coarse = run("shiftgrid", **given, CELL_SIZE=1800, MARGIN=200_000, OUTPUT=TEMPORARY)
    assert "too large" in coarse.warnings and "temporary file" in coarse.warnings and coarse["CHECK_RMS_M"] > 0.1
    assert np.isfinite(by_pipeline(coarse["PIPELINE"], 10 + 52.2j))
    given = geographic(tmp_path, source[:3], old_network(source[:3], 0))
    three = run("shiftgrid", **given, OUTPUT=tmp_path / "g.tif", REPORT=tmp_path / "r.html")
    assert three["RMS_M"] is None and three["CHECK_RMS_M"] is None and "no redundancy" in three.warnings


SQUARE = 10 + 50j + np.array([0, 1, 1j, 1 + 1j, 0.3 + 0.4j])


@pytest.mark.parametrize(
    ("source", "more", "message"),
    [
        (SQUARE[:2], {}, "at least 3 points"),
        (10 + 1j * np.arange(50, 53), {}, "not on one line"),
        (SQUARE[[0, 1, 2, 1]], {}, r"row 3 \(P2\) and in row 5 \(P4\) are coincident"),
        (SQUARE + 38.5j, {}, "reach a pole"),
        (SQUARE, {"CELL_SIZE": 0.1}, "limit is 10 million"),
        (SQUARE, {"CELL_SIZE": 0}, "cell size must be"),
        (SQUARE, {"MODEL": 1, "OUTPUT": "g.gsb"}, "NTv2 holds only"),
        (SQUARE, {"OUTPUT": "g.png"}, "Name it .tif"),
        (SQUARE, {"OUTPUT": "a,b.tif"}, "without commas"),
        (SQUARE, {"OUTPUT": "a#b.tif"}, "cannot name the file"),
        (SQUARE, {"OUTPUT": "a +inv.tif"}, "cannot name the file"),
    ],
)
def test_refusals_leave_nothing(run, tmp_path, source, more, message):
    more = {**more, "OUTPUT": tmp_path / more.get("OUTPUT", "g.tif")}
    with pytest.raises(QgsProcessingException, match=message):
        run("shiftgrid", **geographic(tmp_path, source, source + 1e-3), **more)
    assert [path.name for path in tmp_path.iterdir()] == ["points.csv"]


def test_cancelling_keeps_the_old_grid(run, tmp_path):
    (tmp_path / "g.tif").write_text("old")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("shiftgrid", feedback, **geographic(tmp_path, SQUARE, SQUARE + 1e-3), OUTPUT=tmp_path / "g.tif")
    assert (tmp_path / "g.tif").read_text() == "old"


@pytest.mark.sweep
def test_finland_ten_fold(run, tmp_path):
    source, target = finland()
    folds, misses = np.random.default_rng(0).permutation(source.size) % 10, np.zeros_like(source)
    systems = {"SOURCE_CRS": "EPSG:2393", "TARGET_CRS": "EPSG:3067"}
    for fold in range(10):
        out = folds == fold
        given = table(tmp_path, source[~out], target[~out])
        results = run("shiftgrid", **given, **systems, OUTPUT=tmp_path / f"{fold}.gsb")
        misses[out] = by_pipeline(results["PIPELINE"], source[out]) - target[out]
    rms = np.sqrt(np.mean(abs(misses) ** 2))
    assert rms <= 0.08 and results["CHECK_RMS_M"] == pytest.approx(rms, rel=0.15)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "columns", "systems", "check"),
    [
        ("gb_ostn15_etrs89_osgb36", "etrs89_lon etrs89_lat osgb36_e osgb36_n", (4258, 27700), 0.45),
        ("norway_oslo_etrs89_ngo1948", "ngo1948_lon ngo1948_lat etrs89_lon etrs89_lat", (4273, 4258), 0.035),
    ],
)
def test_real_files_as_they_are(run, tmp_path, name, columns, systems, check):
    given = dict(zip(("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y"), columns.split()))
    given |= {"SOURCE_CRS": f"EPSG:{systems[0]}", "TARGET_CRS": f"EPSG:{systems[1]}", "ID_FIELD": "id"}
    given["INPUT"] = shared(f"data/common-points/{name}.csv")
    results = run("shiftgrid", **given, OUTPUT=tmp_path / "g.tif")
    assert results["CHECK_RMS_M"] < min(check, run("fitdatum", **given)["CHECK_RMS_M"])


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs Linux's list of open files")
@pytest.mark.parametrize("name", ["g.tif", "g.gsb"])
def test_the_grid_is_not_left_open(run, tmp_path, name):
    """Windows cannot move an open file into place."""
    source = scatter(20, 12, 10 + 50j, 0.1)
    run("shiftgrid", **geographic(tmp_path, source, source + 0.001), OUTPUT=tmp_path / name)
    assert tmp_path / name not in [link.resolve() for link in Path("/proc/self/fd").iterdir()]
