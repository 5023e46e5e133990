"""Common points in the forms that people hold them, each with its known result."""

import re

import numpy as np
import pytest
from osgeo import gdal, gdal_array
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text
from isoscale.algorithms.common.gis.tables.column_guess import guess_pair_columns, guess_side_columns
from isoscale.algorithms.common.gis.tables.pair_reading import PairOptions, match_pairs, pasted_pairs, read_pairs
from isoscale.geodesy.errors import IsoscaleError
from isoscale.geodesy.transform.affine import AFFINE_NAMES
from support.common_points import by_crs, by_pipeline, column
from support.data import ROOT
from support.processing import memory_layer
from support.sweeps import swept

CASES = ROOT / "test" / "data" / "cases"
LOCAL = {"CP1": 18000 + 109000j, "CP2": 19000 + 113000j, "CP3": 16000 + 106500j, "CP4": 25000 + 110000j}
NEW, NEW_IN_UTM = 20500 + 108500j, 496481.550 + 7316402.350j
UTM = {name: NEW_IN_UTM + 0.9991 * (place - NEW) for name, place in reversed(LOCAL.items())}
LISTS = {"INPUT": CASES / "list_local.csv", "TARGET_INPUT": CASES / "list_utm.csv", "TARGET_CRS": "EPSG:32719"}
PACKED = {"INPUT": CASES / "packed_angles.csv", "SOURCE_CRS": "EPSG:4267", "TARGET_CRS": "EPSG:4269"}


def points(places, crs=None, field="name"):
    places = list(places.items()) if isinstance(places, dict) else places
    shapes = [None if place is None else f"Point({place.real} {place.imag})" for _, place in places]
    return memory_layer("Point", crs, shapes, f"{field}:string", [[name] for name, _ in places])


def links(starts, ends, crs):
    shapes = [f"LineString({a.real} {a.imag}, 5 5, {b.real} {b.imag})" for a, b in zip(starts, ends)]
    return memory_layer("LineString", crs, shapes, "Id:integer", [[0]] * len(shapes))


def assert_is_the_site(results):
    assert (results["SCALE_FACTOR"], results["ROTATION"]) == pytest.approx((0.9991, 0), abs=2e-7)
    assert abs(by_pipeline(results["PIPELINE"], NEW) - NEW_IN_UTM) < 1e-3
    assert abs(by_crs(results["CRS"], "EPSG:32719", NEW) - NEW_IN_UTM) < 1e-3


@pytest.mark.parametrize(
    "columns",
    [
        {},
        {"SOURCE_X": "E", "SOURCE_Y": "N", "TARGET_X": "E", "TARGET_Y": "N", "ID_FIELD": "id", "TARGET_ID_FIELD": "id"},
    ],
)
def test_two_files_are_matched_by_name(run, tmp_path, columns):
    results = run("fitgrid", **LISTS, **columns, REPORT=tmp_path / "r.html" if columns else None)
    assert_is_the_site(results)
    assert "without a partner take no part in the fit (1): NEW1" in results.warnings
    assert not columns or "NEW1" in (tmp_path / "r.html").read_text("utf-8")


def test_two_point_layers_give_their_geometry_and_the_target_crs(run):
    source = points({**LOCAL, "NEW1": NEW, "lost": None})
    results = run("fitgrid", INPUT=source, TARGET_INPUT=points({"BM": 5e5 + 73e5j, **UTM}, "EPSG:32719", "Point_ID"))
    assert_is_the_site(results)
    assert all(text in results.warnings for text in ("(1): NEW1", "(1): BM", "without a geometry"))
    assert "“Target CRS” is empty, so WGS 84 / UTM zone 19S" in results.log


def test_a_target_layer_is_converted_and_a_drawing_that_is_labelled_as_degrees_is_not(run):
    gnss = dict(zip(UTM, by_crs("EPSG:32719", "EPSG:4326", list(UTM.values()))))
    layers = {"INPUT": points(LOCAL, "EPSG:4326"), "TARGET_INPUT": points(gnss, "EPSG:4326")}
    results = run("fitgrid", **layers, TARGET_CRS="EPSG:32719")
    assert_is_the_site(results)
    assert "holds no angles" in results.warnings


def test_a_selection_is_heeded(run):
    layer = points({**UTM, "CP1": 5e5 + 73e5j}, "EPSG:32719")
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("name != 'CP1'")
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    results = run("fitgrid", INPUT=points(LOCAL), TARGET_INPUT=chosen)
    QgsProject.instance().removeMapLayer(layer)
    assert_is_the_site(results)


def test_one_side_may_be_the_geometry_and_the_other_columns(qgis_app):
    shapes = [f"PointZ({UTM[name].real} {UTM[name].imag} 7)" for name in LOCAL]
    rows = [[place.real, place.imag] for place in LOCAL.values()]
    layer = memory_layer("PointZ", "EPSG:32719", shapes, "mine_e:double,mine_n:double", rows)
    for columns in ({}, {"SOURCE_X": "mine_e", "SOURCE_Y": "mine_n"}):
        pairs = read_pairs(layer, PairOptions(columns))
        assert (pairs.source.tolist(), pairs.target.tolist()) == (list(LOCAL.values()), [UTM[name] for name in LOCAL])
        assert (pairs.target_z.tolist(), pairs.target_crs.authid()) == ([7] * 4, "EPSG:32719")


def test_links_give_the_fit_of_the_table_in_whatever_crs_they_are_stored(run):
    starts, ends = np.array(list(LOCAL.values())), np.array([UTM[name] for name in LOCAL])
    assert_is_the_site(run("fitgrid", INPUT=links(starts, ends, "EPSG:32719")))
    in_degrees = links(*(by_crs("EPSG:32719", "EPSG:4326", side) for side in (starts, ends)), "EPSG:4326")
    assert_is_the_site(run("fitgrid", INPUT=in_degrees, TARGET_CRS="EPSG:32719"))
    with pytest.raises(QgsProcessingException, match="For links, choose the projected CRS"):
        run("fitgrid", INPUT=in_degrees)


def test_links_are_doubted_where_the_map_may_have_had_their_crs(qgis_app):
    layer = links(LOCAL.values(), [UTM[name] for name in LOCAL], "EPSG:32719")
    own, other = (read_pairs(layer, PairOptions(target_crs=crs_from_text(f"EPSG:{code}"))) for code in (32719, 32718))
    assert not own.warnings and "taken as drawn on a map in WGS 84 / UTM zone 18S" in other.warnings[0]


def test_a_drawing_with_plain_columns_is_not_taken_for_the_target(qgis_app):
    layer = memory_layer("Point", None, ["Point(1 2)", "Point(3 4)"], "E:double,N:double", [[51, 62], [53, 64]])
    with pytest.raises(IsoscaleError, match="nothing tells whether its geometry"):
        read_pairs(layer)
    assert read_pairs(layer, PairOptions({"TARGET_X": "E", "TARGET_Y": "N"})).source.tolist() == [1 + 2j, 3 + 4j]


def test_standard_deviations_are_not_taken_for_the_source():
    assert guess_side_columns(["id", "E", "N", "sE", "sN"], "SOURCE") == {}
    assert guess_side_columns(["id", "sx", "sy"], "SOURCE") == {"SOURCE_X": "sx", "SOURCE_Y": "sy"}


@pytest.mark.parametrize(("unit", "is_doubted"), [("m", True), ("ft", False)])
def test_a_heading_in_another_unit_than_the_crs_is_doubted(qgis_app, unit, is_doubted):
    text = f"old_x,old_y,E ({unit}),N ({unit})\n1,2,300000,60000\n3,4,300002,60002"
    pairs = pasted_pairs(text, PairOptions(target_crs=crs_from_text("EPSG:2263")))
    assert ("is in metres, but it is read in feet" in "".join(pairs.warnings)) == is_doubted


def test_columns_that_are_all_chosen_are_read_whatever_the_file_calls_them(qgis_app, tmp_path):
    (tmp_path / "old.csv").write_text("#CRS: mine grid to UTM\nlon,lat,E,N\n1,2,30,40\n5,6,70,80")
    columns = {"SOURCE_X": "lon", "SOURCE_Y": "lat", "TARGET_X": "E", "TARGET_Y": "N"}
    pairs = read_pairs(tmp_path / "old.csv", PairOptions(columns, target_crs=crs_from_text("EPSG:32719")))
    assert (pairs.source.tolist(), pairs.target.tolist()) == ([1 + 2j, 5 + 6j], [30 + 40j, 70 + 80j])
    assert "first line is not understood" in pairs.warnings[0]


def test_names_may_differ_in_case_or_leading_zeros_and_unpaired_ones_may_repeat(qgis_app):
    source = points([("007", 1), ("cp1", 2), ("tree", 3), ("tree", 4), ("", 5), ("a", 6), ("A", 7)])
    pairs = match_pairs(source, points([("", 50), ("A", 70), ("CP1", 20), ("7", 10)]))
    assert (pairs.ids, pairs.target.tolist()) == (["007", "cp1", "A"], [10, 20, 70])
    assert (pairs.source_only, pairs.target_only) == (("tree", "tree", "feature 5", "a"), ("feature 1",))
    assert "007 = 7, cp1 = CP1" in pairs.warnings[0]


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        ([*LOCAL.items(), ("CP2", 0)], UTM, r"same name stands in feature 2 \(CP2\) and in feature 5"),
        (LOCAL, [*UTM.items(), ("CP4", 0)], r"same name stands in feature 1 \(CP4\) and in feature 5"),
        ({"A": 0, "B": 1}, UTM, "No name stands in both tables.*A, B.*CP4, CP3"),
        ({"CP1": 0, "B": 1}, UTM, "at least 2 points"),
        ({name: place.conjugate() for name, place in LOCAL.items()}, UTM, "mirror image.*Swap X and Y"),
    ],
)
def test_pairs_that_cannot_be_fitted_are_explained(run, source, target, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitgrid", INPUT=points(source), TARGET_INPUT=points(target, "EPSG:32719"))


def test_a_layer_whose_columns_are_its_own_geometry_is_no_pair(run):
    layer = QgsVectorLayer((CASES / "list_utm.csv").as_uri() + "?xField=E&yField=N", "list", "delimitedtext")
    with pytest.raises(QgsProcessingException, match="only repeat its geometry"):
        run("fitgrid", INPUT=layer)
    assert_is_the_site(run("fitgrid", **{**LISTS, "TARGET_INPUT": layer}))


def test_the_georeferencers_points_give_their_crs_and_switches(run):
    results = run("fitgrid", INPUT=CASES / "scan.tif.points", RESIDUALS="TEMPORARY_OUTPUT")
    layer = results.layer("RESIDUALS")
    assert (column(layer, "point"), column(layer, "excluded")) == (list("012345"), [0] * 5 + [1])
    assert (layer.crs().authid(), results["SCALE_FACTOR"]) == ("EPSG:25832", pytest.approx(0.5))
    assert abs(by_crs(results["CRS"], "EPSG:25832", 600 - 900j) - (500300 + 5599550j)) < 1e-3
    assert "skipped" not in results.warnings


@pytest.mark.parametrize("model", swept([0, 5], quick=[0]))
def test_warp_puts_the_scan_in_place(run, tmp_path, model):
    pixels = np.zeros((150, 200), np.uint8)
    pixels[90, 60] = 255
    gdal_array.SaveArray(pixels, str(tmp_path / "scan.png"), "PNG")
    crs = run("fitgrid", INPUT=CASES / "scan.tif.points", MODEL=model)["CRS"]
    scan = {"INPUT": tmp_path / "scan.png", "TARGET_CRS": "EPSG:25832", "OUTPUT": tmp_path / "placed.tif"}
    with pytest.raises(QgsProcessingException, match="no position on a map"):
        run("warp", **scan, SOURCE_CRS="EPSG:25833")
    run("warp", **scan, SOURCE_CRS=crs, PIXEL_SIZE=0.5)
    placed = gdal.Open(str(tmp_path / "placed.tif"))
    (row,), (place,) = np.nonzero(placed.GetRasterBand(1).ReadAsArray())
    found = gdal.ApplyGeoTransform(placed.GetGeoTransform(), place + 0.5, row + 0.5)
    assert found == pytest.approx([500000 + 60.5 / 2, 5600000 - 90.5 / 2], abs=1e-3, rel=0)


@pytest.mark.parametrize(
    ("first", "header", "mark"),
    [
        ("#CRS: \n", "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual", ","),
        ("", "mapX,mapY,pixelX,pixelY,enable", ","),
        ("", "mapX,mapY,pixelX,pixelY", "\t"),
    ],
)
def test_older_points_files(qgis_app, tmp_path, first, header, mark):
    width = header.count(",") + 1
    rows = [line.split(",")[:width] for line in (CASES / "scan.tif.points").read_text("utf-8").splitlines()[2:]]
    (tmp_path / "old.points").write_text(first + "\n".join(map(mark.join, [header.split(","), *rows])))
    old, new = read_pairs(tmp_path / "old.points"), read_pairs(CASES / "scan.tif.points")
    assert (old.source.tolist(), old.target.tolist()) == (new.source.tolist(), new.target.tolist())
    assert (old.excluded, old.target_crs) == ({"5"} if width > 4 else set(), None)


@pytest.mark.parametrize("algorithm", swept(["fitdatum", "shiftgrid"], quick=["fitdatum"]))
def test_packed_angles(run, tmp_path, algorithm):
    more = {"MODEL": 0} if algorithm == "fitdatum" else {"OUTPUT": tmp_path / "grid.tif"}
    results = run(algorithm, **PACKED, **more, PACKED_ANGLES=True, RESIDUALS="TEMPORARY_OUTPUT")
    first, new = next(results.layer("RESIDUALS").getFeatures()), -118.624166575 + 37.500277831j
    assert abs(complex(*first.geometry().asPoint()) - new) < 1e-9
    old = complex(-(118 + 37 / 60 + 23.5568 / 3600), 37 + 30 / 60 + 1.24666 / 3600)
    assert abs(by_pipeline(results["PIPELINE"], old) - new) * 88_000 < (first["res_m"] or 0) + 1e-3 < 0.1
    assert "DD.MMSS" not in results.warnings
    assert "look like DD.MMSS" in run(algorithm, **PACKED, **more, REPORT=tmp_path / "r.html").warnings
    assert "look like DD.MMSS" in (tmp_path / "r.html").read_text("utf-8")


def test_packed_angles_beside_other_notations(qgis_app):
    options = PairOptions(target_crs=crs_from_text("EPSG:4326"), is_packed=True)
    pairs = pasted_pairs("1;2;0.3W;３７．３\n3;4;-0.0036;41°17′15″S", options)
    assert pairs.target == pytest.approx([-0.5 + 37.5j, -0.01 - 41.2875j], abs=1e-12)
    with pytest.raises(IsoscaleError, match=r"row 2.*no DD.MMSS angle"):
        pasted_pairs("1;2;0.3;37.3\n3;4;0.2;37.3075", options)


def test_a_layer_on_another_datum_than_the_one_chosen_is_refused(run):
    old, new = ({"A": -118.6 + 37.5j + shift} for shift in (0, 0.001))
    layers = {"INPUT": points(old, "EPSG:4267"), "TARGET_INPUT": points(new, "EPSG:4269"), "MODEL": 0}
    assert abs(by_pipeline(run("fitdatum", **layers)["PIPELINE"], old["A"]) - new["A"]) < 1e-9
    with pytest.raises(QgsProcessingException, match=r"labelled NAD27.*another datum"):
        run("fitdatum", **layers, SOURCE_CRS="EPSG:4326")


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("id,E,N,H,lon,lat,h", "E N H lon lat h"),
        (
            "Latitude,Longitude,Ell height (m),Northing [ft],Easting [ft],Elev",
            "Easting_[ft] Northing_[ft] Elev Longitude Latitude Ell_height_(m)",
        ),
        ("id,sy,sx,ty,tx", "sx sy - tx ty -"),
        ("x_new,y_new,x_old,y_old,z_old,z_new", "x_old y_old z_old x_new y_new z_new"),
        ("old_x,old_y,east,north", "old_x old_y - east north -"),
        ("h,lat,lon,H,N,E", "E N H lon lat h"),
        ("E,N,lon,lat,H,h", "E N - lon lat -"),
        ("x,y,E,N", "- - - - - -"),
        ("N°,X,Y,lon,lat", "- - - - - -"),
        ("site,town,type,ten", "- - - - - -"),
    ],
)
def test_columns_are_told_only_where_their_names_leave_no_doubt(header, expected):
    found = guess_pair_columns(header.split(","))
    names = [found.get(f"{side}_{axis}", "-") for side in ("SOURCE", "TARGET") for axis in "XYZ"]
    assert " ".join(name.replace(" ", "_") for name in names) == expected


@pytest.mark.parametrize(
    "text",
    [
        "A\t1,5\t2\t30\t40\nB\t5\t6\t70\t80",
        "Control, as surveyed\n\nPoint;target_x;target_y;source_x;source_y\nA;30;40;1.5;2\nB;70;80;5;6\n",
        "A 1.5 2 0 30 40 0\nB 5 6 0 70 80 0",
    ],
)
def test_pasted_text(qgis_app, text):
    pairs = pasted_pairs(text)
    assert (pairs.ids, pairs.source.tolist(), pairs.target.tolist()) == (
        ["A", "B"],
        [1.5 + 2j, 5 + 6j],
        [30 + 40j, 70 + 80j],
    )


@pytest.mark.sweep
def test_a_mine_grid_goes_to_cad(run, tmp_path):
    """The table is rounded to 0.1 mm, which leaves the true A0 and B0 uncertain by centimetres: they hold at the
    target's origin, 7,400 km away. So they are held to least squares on the table, and the truth on the site."""
    files = {"PRJ": tmp_path / "mine.prj", "REPORT": tmp_path / "mine.html"}
    run("fitgrid", INPUT=CASES / "mine_grid.csv", TARGET_CRS="EPSG:28350", **files)
    report = files["REPORT"].read_text("utf-8")
    a0, a1, a2, b0, b1, b2 = (float(re.search(rf">{name}<.*?>([-.\d]+)</td></tr>", report)[1]) for name in AFFINE_NAMES)
    assert (a1, b1) == (b2, -a2)
    mine, target = (np.loadtxt(CASES / "mine_grid.csv", delimiter=",", skiprows=1).view(complex)).T
    slope = np.vdot(mine - mine.mean(), target - target.mean()) / np.vdot(mine - mine.mean(), mine - mine.mean())
    assert abs(complex(a0, b0) - (mine.mean() - target.mean() / slope)) < 1e-3
    true_factor, origin = np.exp(1j * np.radians(18.4)) / 0.9996, 559700 + 7429200j
    assert abs(true_factor - (0.949255714 + 0.315775347j)) < 1e-9
    assert abs(-true_factor * origin - (1814659.7855 - 7228950.0117j)) < 1e-4
    site = origin + np.array([0, 7000 + 5000j, 3000 - 2000j])
    for found in (complex(a0, b0) + complex(a1, b1) * site, by_crs("EPSG:28350", files["PRJ"].read_text(), site)):
        assert abs(found - true_factor * (site - origin)).max() < 1e-3


@pytest.mark.sweep
def test_qgis_process_takes_the_files_that_it_cannot_open_as_layers(command_line):
    scan = command_line.run("fitgrid", INPUT=CASES / "scan.tif.points")
    site = command_line.run("fitgrid", INPUT=CASES / "gnss_control.loc", HEIGHT_MODEL=2)
    assert scan["SCALE_FACTOR"] == pytest.approx(0.5)
    assert Transformer.from_pipeline(site["PIPELINE"]).transform(20500, 108500, 3000)[2] == pytest.approx(
        3035.87, abs=2e-3
    )
