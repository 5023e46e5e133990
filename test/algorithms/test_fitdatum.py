import re
import threading

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.algorithms.datums.project_operation import ChosenOperation
from isoscale.geodesy.crs.pipeline import parse_pipeline
from isoscale.geodesy.transform.hull import hull_of
from isoscale.geodesy.transform.layout import distance_outside
from support.command_line import without_plugin
from support.data import ROOT, SAMPLES, shared
from support.datum_tables import FIELDS, HEIGHTS, attributes, common_points, compound, metres, scatter, write_points
from support.grids import polynomial_crs
from support.sweeps import swept

TRUE = {"DX": -168, "DY": -60, "DZ": 320, "RX": 4.5, "RY": -7.5, "RZ": 9.5, "SCALE_PPM": 7}
BOUND = "+proj=tmerc +lon_0=9 +x_0=500000 +ellps=bessel +towgs84=598,73,418,0.2,0.05,-2.4,6.7 +units=ft +type=crs"
LAMBERT, UTM = "EPSG:27572", "EPSG:23031"


@pytest.fixture
def fit(run, tmp_path):
    def fit(source, target, start, end, heights=True, **options):
        table = write_points(tmp_path / "points.csv", start, end)
        fields = {**FIELDS, **(HEIGHTS if heights else {}), **options}
        return run("fitdatum", INPUT=table, SOURCE_CRS=source, TARGET_CRS=target, **fields)

    return fit


@pytest.fixture
def french():
    return common_points(LAMBERT, UTM, scatter((2.5, 47)))


@pytest.mark.parametrize(
    ("source", "target", "centre"),
    swept(
        [
            (LAMBERT, "EPSG:2154", (2, 47)),
            ("EPSG:4807", "EPSG:4326", (2, 47)),
            ("EPSG:4978", "EPSG:4807", (2, 47)),
            ("EPSG:29701", "EPSG:32738", (46, -19)),
            ("EPSG:4267", "EPSG:2263", (-73, 41)),
            ("EPSG:5513", "EPSG:4936", (15, 50)),
            ("EPSG:2048", "EPSG:4222", (19, -32)),
            ("EPSG:2393", "EPSG:3857", (27, 64)),
            ("EPSG:4720", "EPSG:3460", (179.7, -17)),
            ("EPSG:4978", "EPSG:4936", (10, 50)),
            (BOUND, "EPSG:25832", (9, 50)),
        ],
        quick=[
            (LAMBERT, "EPSG:2154", (2, 47)),
            ("EPSG:4978", "EPSG:4807", (2, 47)),
            ("EPSG:4267", "EPSG:2263", (-73, 41)),
            ("EPSG:4720", "EPSG:3460", (179.7, -17)),
        ],
    ),
)
def test_any_two_crss_give_the_true_parameters_and_a_pipeline_exact_both_ways(fit, source, target, centre):
    start, end = common_points(source, target, scatter(centre))
    results = fit(source, target, start, end)
    assert {name: results[name] for name in TRUE} == pytest.approx(TRUE, abs=2e-3)
    assert results["RMS_M"] < 1e-4
    proj = Transformer.from_pipeline(results["PIPELINE"])
    for crs, found, expected in (
        (target, proj.transform(*start), end),
        (source, proj.transform(*end, direction="INVERSE"), start),
    ):
        assert metres(crs, found - expected) < 1e-4
        assert abs(found[2] - expected[2]).max() < 1e-4
    assert "outside" not in results.warnings


@pytest.mark.parametrize("model", [0, 1, 2])
def test_without_heights_the_pipeline_returns_and_leaves_z_alone(fit, model):
    start, end = common_points(LAMBERT, "EPSG:2154", scatter((2, 47), span=3, relief=0))
    results = fit(LAMBERT, "EPSG:2154", start, end, heights=False, MODEL=model, RESIDUALS="TEMPORARY_OUTPUT")
    proj = Transformer.from_pipeline(results["PIPELINE"])
    moved = np.array(proj.transform(*start[:2]))
    lengths = attributes(results.layer("RESIDUALS"), "res_m")[:, 0]
    assert np.hypot(*(moved - end[:2])) == pytest.approx(lengths, rel=3e-3, abs=1e-5)
    assert (results["RMS_M"] < 1e-5) == (model > 0)
    assert metres(LAMBERT, proj.transform(*moved, direction="INVERSE") - start[:2]) < 1e-5
    assert proj.transform(*start[:2, 0], 1234.5) == pytest.approx((*moved[:, 0], 1234.5), abs=1e-9, rel=0)


def test_a_projection_that_proj_inverts_roughly_is_pointed_out(fit):
    start, end = common_points("EPSG:4326", "EPSG:8441", scatter((46, -19), span=5))
    results = fit("EPSG:4326", "EPSG:8441", start, end)
    assert abs(Transformer.from_pipeline(results["PIPELINE"]).transform(*start) - end).max() < 1e-4
    assert "PROJ inverts the projection of Tananarive" in results.warnings


def test_dufours_translation_from_positions_alone(fit):
    points = common_points(LAMBERT, UTM, scatter((2, 47), 3, relief=0), "+proj=helmert +x=-84 +y=37 +z=437")
    results = fit(LAMBERT, UTM, *np.round(points, 4), heights=False, MODEL=0)
    assert [results[name] for name in TRUE] == pytest.approx([-84, 37, 437, 0, 0, 0, 0], abs=2e-3)


def test_conventions_and_pivots_move_points_alike(fit, french):
    frame = fit(LAMBERT, UTM, *french, CONVENTION=1)
    assert [frame[name] for name in ("RX", "RY", "RZ")] == pytest.approx([-4.5, 7.5, -9.5], abs=1e-4)
    pivoted = fit(LAMBERT, UTM, *french, CONVENTION=1, MODEL=2)
    assert "+convention=coordinate_frame" in frame["PIPELINE"] and "molobadekas" in pivoted["PIPELINE"]
    assert np.linalg.norm([pivoted[f"PIVOT_{axis}"] for axis in "XYZ"]) == pytest.approx(6.367e6, rel=1e-3)
    for results in (frame, pivoted):
        assert abs(Transformer.from_pipeline(results["PIPELINE"]).transform(*french[0]) - french[1]).max() < 1e-4


def test_a_designed_grid_on_either_side(fit):
    grid = polynomial_crs()
    position = scatter((173, -41), span=3)
    start, end = common_points("EPSG:27200", "EPSG:2193", position)
    for crss, given, wanted in (((grid, "EPSG:2193"), start, end), (("EPSG:2193", wkt_of(grid)), end, start)):
        proj = Transformer.from_pipeline(fit(*crss, given, wanted)["PIPELINE"])
        moved = np.array(proj.transform(*given))
        assert abs(moved - wanted).max() < 1e-3  # PROJ's own NZMG is no better, nor are negated rotations
        assert abs(proj.transform(*moved, direction="INVERSE") - given).max() < 1e-4


def test_a_compound_crs_and_heights_in_feet(fit):
    start, end = common_points("EPSG:27700", "EPSG:4258", scatter((-2, 53)))
    start[2] /= 0.3048
    with pytest.raises(QgsProcessingException, match="probably in feet"):
        fit("EPSG:7405", "EPSG:4937", start, end)
    results = fit("EPSG:7405", "EPSG:4937", start, end, HEIGHT_UNIT=1, TARGET_HEIGHT_UNIT=0)
    assert {name: results[name] for name in TRUE} == pytest.approx(TRUE, abs=2e-3)
    assert Transformer.from_pipeline(results["PIPELINE"]).transform(*start)[2] == pytest.approx(end[2], abs=1e-4)
    assert "taken as ellipsoidal" in results.warnings


def test_heights_on_one_side_are_not_used(fit):
    start, end = common_points("EPSG:4978", LAMBERT, scatter((2, 47)))
    results = fit("EPSG:4978", LAMBERT, start, end, heights=False, SOURCE_Z="sz")
    assert "only positions are fitted" in results.warnings
    assert (
        metres(LAMBERT, Transformer.from_pipeline(results["PIPELINE"]).transform(*start) - end) < 0.12
    )  # 750 m × 1 km / R
    with pytest.raises(QgsProcessingException, match="column of Z is needed"):
        fit("EPSG:4978", LAMBERT, start, end, heights=False)


def test_a_blunder_is_flagged_and_kept(fit, french, tmp_path):
    start, end = french
    end += np.random.default_rng(1).normal(0, 0.02, end.shape)
    end[0, 11] += 10
    results = fit(LAMBERT, UTM, start, end, RESIDUALS=tmp_path / "residuals.gpkg", REPORT=tmp_path / "report.html")
    layer = QgsVectorLayer(results["RESIDUALS"])
    east, outlier = attributes(layer, "res_east", "outlier").T
    assert np.flatnonzero(outlier).tolist() == [11] and east[11] < -8
    assert layer.crs().authid() == UTM and layer.renderer().type() == "RuleRenderer"
    assert "P11" in results.warnings and "P11" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert results["CHECK_RMS_M"] > results["RMS_M"] > 1
    assert fit(LAMBERT, UTM, start, end, EXCLUDE="P11")["RMS_M"] < 0.3


def test_a_small_sigma_up_lets_heights_count(fit, french):
    start, end = french
    end[2] += 1e-5 * (start[0] - start[0].mean())
    loose, tight = (
        attributes(results.layer("RESIDUALS"), "res_up").std()
        for results in (fit(LAMBERT, UTM, start, end, SIGMA_UP=up, RESIDUALS="TEMPORARY_OUTPUT") for up in (1e4, 1))
    )
    assert tight < 0.01 and loose > 0.3


def test_no_redundancy_is_not_an_error_of_zero(fit, french, tmp_path):
    results = fit(LAMBERT, UTM, french[0][:, :1], french[1][:, :1], MODEL=0, REPORT=tmp_path / "report.html")
    assert results["RMS_M"] is results["CHECK_RMS_M"] is results["SIGMA0"] is None
    assert "no redundancy" in results.warnings
    assert "nan" not in (tmp_path / "report.html").read_text(encoding="utf-8").split("</style>")[1]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda start, end: (start[[1, 0, 2]], end), "exchanged in the source"),
        (lambda start, end: (start, end[[1, 0, 2]]), "exchanged in the target"),
        (lambda start, end: (start[:, :2], end[:, :2]), "at least 3 common points"),
        (lambda start, end: (start[:, [0] * 5], end[:, [0] * 5]), "coincide"),
        (lambda start, end: (start * [[0.3048], [0.3048], [1]], end), "feet"),
        (lambda start, end: (start - [[0], [2e6], [0]], end), "km apart"),
        (lambda start, end: (start, np.where(np.arange(30) == 3, 1e9, end)), r"row 5 \(P3\)"),
    ],
)
def test_slips_are_named(fit, french, tmp_path, spoil, message):
    with pytest.raises(QgsProcessingException, match=message):
        fit(LAMBERT, UTM, *spoil(*french), REPORT=tmp_path / "report.html")
    assert not (tmp_path / "report.html").exists()


def test_axes_exchanged_where_easting_and_northing_are_alike_or_on_both_sides(fit):
    start, end = common_points("EPSG:4230", "EPSG:4326", scatter((38, 38), span=0.02))
    with pytest.raises(QgsProcessingException, match="exchanged"):
        fit("EPSG:4230", "EPSG:4326", start[[1, 0, 2]], end)
    start, end = common_points("EPSG:4273", "EPSG:4258", scatter((10, 60)))
    assert "outside the area" in fit("EPSG:4273", "EPSG:4258", start[[1, 0, 2]], end[[1, 0, 2]]).warnings


@pytest.mark.parametrize(
    ("source", "target", "centre"),
    swept(
        [(LAMBERT, UTM, (2, 47)), ("EPSG:4258", "EPSG:27700", (-2, 53)), ("EPSG:2393", "EPSG:4326", (27, 64))],
        quick=[("EPSG:2393", "EPSG:4326", (27, 64))],
    ),
)
def test_the_reports_pipeline_for_gdal_works_in_ogr2ogr(fit, tmp_path, source, target, centre):
    start, end = common_points(source, target, scatter(centre))
    fit(source, target, start, end, REPORT=tmp_path / "report.html")
    pipeline = re.findall(r"<pre>(\+proj=pipeline.*?)</pre>", (tmp_path / "report.html").read_text(encoding="utf-8"))[
        -1
    ]
    columns = [f"{axis}_POSSIBLE_NAMES=s{axis.lower()}" for axis in "XYZ"]
    table = gdal.OpenEx(str(tmp_path / "points.csv"), gdal.OF_VECTOR, open_options=columns)
    options = ["-f", "GPKG", "-s_srs", source, "-t_srs", target, "-ct", pipeline]
    moved = gdal.VectorTranslate(str(tmp_path / "moved.gpkg"), table, options=options)
    found = np.transpose([feature.GetGeometryRef().GetPoint() for feature in moved.GetLayer()])
    assert metres(target, found - end) < 1e-4


def test_the_pipeline_carries_the_hull(fit, french):
    hull = hull_of(parse_pipeline(fit(LAMBERT, UTM, *french)["PIPELINE"]))
    assert not distance_outside(hull, french[0][0] + 1j * french[0][1]).any()
    assert distance_outside(hull, np.array([1e6 + 2.2e6j]))[0] > 2e5


@pytest.mark.sweep
@pytest.mark.parametrize(("source", "target"), [(LAMBERT, UTM), ("EPSG:4807", "EPSG:4326")])
def test_it_becomes_the_projects_transformation(fit, tmp_path, source, target):
    start, end = common_points(source, target, scatter((2, 47), relief=0))
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    crss = [QgsCoordinateReferenceSystem(code) for code in (source, target)]
    earlier = QgsCoordinateTransformContext()
    earlier.addCoordinateOperation(*crss[::-1], "+proj=noop")
    project.setTransformContext(earlier)
    fit(source, target, start, end, heights=False, context=context)
    assert list(project.transformContext().coordinateOperations().values()) == ["+proj=noop"]
    fit(source, target, start, end, heights=False, SET_PROJECT=True, context=context)
    for pair, given, wanted in ((crss, start, end), (crss[::-1], end, start)):
        moved = QgsCoordinateTransform(*pair, project).transform(*given[:2, 0])
        assert metres(pair[1].authid(), [moved.x(), moved.y()] - wanted[:2, 0]) < 1e-4
    assert project.write(str(tmp_path / "project.qgs"))
    code = (
        "project = QgsProject.instance(); project.read('project.qgs')\n"
        f"crss = map(QgsCoordinateReferenceSystem, {[source, target]})\n"
        f"result = list(QgsCoordinateTransform(*crss, project).transform(*{start[:2, 0].tolist()}))"
    )
    assert metres(target, without_plugin(code, tmp_path) - end[:2, 0]) < 1e-4


def test_a_worker_thread_leaves_the_project_to_the_main_thread(qgis_app):
    project, context, threads = QgsProject(), QgsProcessingContext(), []
    context.setProject(project)
    project.transformContextChanged.connect(lambda: threads.append(threading.current_thread()))
    crss = [QgsCoordinateReferenceSystem(code) for code in (LAMBERT, UTM)]
    worker = threading.Thread(target=ChosenOperation(*crss, "+proj=noop").adopt, args=[context])
    worker.start()
    worker.join()
    assert context.transformContext().hasTransform(*crss) and not project.transformContext().hasTransform(*crss)
    QCoreApplication.processEvents()
    assert project.transformContext().hasTransform(*crss) and threads == [threading.main_thread()]


def test_the_british_points(run):
    path = shared("data/common-points/gb_ostn15_etrs89_osgb36.csv")
    fields = dict(zip(FIELDS, ("etrs89_lon", "etrs89_lat", "osgb36_e", "osgb36_n", "id")))
    crss = {"INPUT": path, "SOURCE_CRS": "EPSG:4258", "TARGET_CRS": "EPSG:27700"}
    latitude, longitude, height, east, north = np.loadtxt(path, delimiter=",", skiprows=1, usecols=range(1, 6)).T
    published = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-446.448 +y=125.157 +z=-542.06 +s=20.4894 "
        "+rx=-0.1502 +ry=-0.247 +rz=-0.8421 +convention=position_vector +step +inv +proj=cart +ellps=airy "
        "+step +proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy"
    )

    def rms(proj):
        x, y, _ = proj.transform(longitude, latitude, height)
        return np.sqrt(np.mean((x - east) ** 2 + (y - north) ** 2))

    for heights in ({}, {"SOURCE_Z": "etrs89_h", "TARGET_Z": "height"}):
        results = run("fitdatum", **crss, **fields, **heights)
        assert rms(Transformer.from_pipeline(results["PIPELINE"])) < rms(published) < 2.5
    assert results["SCALE_PPM"] == pytest.approx(20.49, abs=2)
    assert "2.025 m horizontally" in results.log


def test_the_oslo_points(run):
    path = shared("data/common-points/norway_oslo_etrs89_ngo1948.csv")
    fields = dict(zip(FIELDS, ("etrs89_lon", "etrs89_lat", "ngo1948_lon", "ngo1948_lat", "id")))
    results = run("fitdatum", INPUT=path, SOURCE_CRS="EPSG:4258", TARGET_CRS="EPSG:4273", **fields)
    given = np.loadtxt(path, delimiter=",", skiprows=1, usecols=range(1, 5)).T
    misses = (Transformer.from_pipeline(results["PIPELINE"]).transform(*given[:2]) - given[2:]) * [[55_900], [111_400]]
    assert np.sqrt((misses**2).sum(axis=0).mean()) == pytest.approx(results["RMS_M"], rel=0.01)
    assert results["RMS_M"] < 0.2


@pytest.mark.sweep
def test_the_sample_through_the_command_line(command_line, tmp_path):
    fields = dict(zip(FIELDS, ("ntf_e", "ntf_n", "rgf93_lon", "rgf93_lat", "id")))
    results = command_line.run(
        "fitdatum", INPUT=SAMPLES / "datum_points.csv", SOURCE_CRS=LAMBERT, TARGET_CRS="EPSG:4171", MODEL=0, **fields
    )
    assert [results[name] for name in ("DX", "DY", "DZ")] == pytest.approx([-168, -60, 320], abs=1)


def test_seven_stations_and_the_weight_of_heights(run):
    """Grafarend and Awange's example, whose rotation matrix is the exact one, not the small-angle form."""
    columns = {**FIELDS, **HEIGHTS, "ID_FIELD": None, "SOURCE_CRS": "EPSG:4978", "TARGET_CRS": "EPSG:4978"}
    given = {"INPUT": ROOT / "test" / "data" / "cases" / "seven_stations.csv", **columns}
    assert "Heights weigh less than positions" in run("fitdatum", **given).warnings
    equal = run("fitdatum", **given, SIGMA_UP=1)
    found = [equal[name] for name in ("DX", "DY", "DZ", "SCALE_PPM")]
    assert found == pytest.approx([641.8804, 68.6553, 416.3982, 5.5825], abs=2e-4)
    assert "weigh less" not in equal.warnings + equal.log


def test_the_log_says_that_heights_weigh_less(fit, french):
    assert "Heights weigh less" in fit(LAMBERT, UTM, *french).log
    assert "Heights weigh less" not in fit(LAMBERT, UTM, *french, heights=False).log


@pytest.mark.parametrize(
    ("source", "vertical", "centre", "metres_up"),
    [
        ("EPSG:6345", "6360", (-87, 36), 1200 / 3937),
        ("EPSG:29902", "5754", (-8, 53), 0.3048007491),
        ("EPSG:32719", "5715", (-69, -24), -1),
    ],
)
def test_heights_are_as_the_crs_states(fit, source, vertical, centre, metres_up):
    start, end = common_points(source, "EPSG:4326", scatter(centre))
    start[2] /= metres_up
    results = fit(compound(f"{source}+{vertical}"), "EPSG:4979", start, end)
    assert {name: results[name] for name in TRUE} == pytest.approx(TRUE, abs=1e-3)
    assert Transformer.from_pipeline(results["PIPELINE"]).transform(*start)[2] == pytest.approx(end[2], abs=1e-4)


def test_a_unit_of_heights_that_is_given_wins(fit):
    start, end = common_points("EPSG:4267", "EPSG:4326", scatter((-86, 36)))
    results = fit("EPSG:4267", "EPSG:4979", start / [[1], [1], [0.3048]], end / [[1], [1], [0.3048]], HEIGHT_UNIT=1)
    assert results["DZ"] == pytest.approx(320, abs=1e-3) and "they are read as feet, as you chose" in results.warnings


def test_heights_beside_a_grid_in_feet_are_warned_of(fit):
    start, end = common_points("EPSG:2274", "EPSG:4326", scatter((-86, 36)))
    assert "state no unit" in fit("EPSG:2274", "EPSG:4326", start, end).warnings
    assert "state no unit" not in fit("EPSG:2274", "EPSG:4326", start, end, heights=False).warnings


@pytest.mark.parametrize(("algorithm", "options"), [("fitdatum", {}), ("shiftgrid", {"MODEL": 1, "CELL_SIZE": 600})])
def test_points_that_are_left_out_are_listed_with_their_miss(run, tmp_path, algorithm, options):
    position = np.array(scatter((147, -37), count=15))
    position[:2, 3] = 147, -37  # on the central meridian, where the grid's scale is 0.9996
    start, end = common_points("EPSG:20255", "EPSG:28355", position)
    end[:, 3] += 3 * 0.9996, -4 * 0.9996, 12
    start[0, 7] = 9e10
    given = {"INPUT": write_points(tmp_path / "points.csv", start, end), **FIELDS, **HEIGHTS, **options}
    given |= {"OUTPUT": tmp_path / "grid.tif"} if options else {}
    outputs = {"RESIDUALS": "TEMPORARY_OUTPUT", "REPORT": tmp_path / "r.html"}
    results = run(algorithm, **given, SOURCE_CRS="EPSG:20255", TARGET_CRS="EPSG:28355", EXCLUDE="P3,P7", **outputs)
    rows = attributes(results.layer("RESIDUALS"), "res_east", "res_north", "res_up", "res_m", "excluded")
    assert rows[13].tolist() == pytest.approx([-3, 4, -12, 13, 1], abs=0.02) and len(rows) == 15
    assert re.search(r"P3 \(1[23]\.\d+ m\), P7 \(– m\)", results.log)
    assert ">P3<" in (tmp_path / "r.html").read_text("utf-8").partition("Points left out as asked")[2]
