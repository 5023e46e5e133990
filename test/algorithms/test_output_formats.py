"""What each format of file keeps, and the refusal of those that would lose something."""

import csv
from pathlib import Path

import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsProcessingContext, QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from isoscale.algorithms.common.gis.files.formats import same_crs
from support.grids import custom_lambert, polynomial_crs
from support.models import vertices
from support.processing import Feedback, memory_layer
from support.runs import AWKWARD_TEXT, RUNS, TENNESSEE, cases, write_inputs
from support.writer import write

pytestmark = pytest.mark.usefixtures("qgis_app")

TO_TENNESSEE = pyproj.Transformer.from_crs(4269, 2274, always_xy=True).transform
TO_NZTM = pyproj.Transformer.from_crs(4167, 2193, always_xy=True).transform


def rows_of(path):
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize("ending", ["gpkg", "fgb"])
def test_formats_that_hold_a_polynomial_crs(tmp_path, ending):
    path = tmp_path / "île du nord" / f"côte est.{ending}"
    layer = QgsVectorLayer(write(LAYER=path)["LAYER"])
    assert layer.featureCount() == 3 and same_crs(polynomial_crs(), layer.crs())
    assert layer.attributeAlias(layer.fields().lookupField("length")) == "Length (m)"
    assert not list(path.parent.glob(".*"))


@pytest.mark.parametrize(
    ("name", "ending", "crs", "remedy"),
    [
        ("LAYER", "shp", polynomial_crs, "GeoPackage"),
        ("LAYER", "geojson", polynomial_crs, "GeoPackage"),
        ("LAYER", "geojson", custom_lambert, "GeoPackage"),
        ("LAYER", "tab", polynomial_crs, "GeoPackage"),
        ("LAYER", "nonsense", custom_lambert, "GeoPackage"),
        ("RASTER", "asc", polynomial_crs, "GeoTIFF"),
        ("RASTER", "vrt", custom_lambert, "GeoTIFF"),
        ("LAYER", "tab", lambda: "EPSG:2193", "would round the coordinates"),
        ("LAYER", "tab", lambda: "EPSG:4326", "would round the coordinates"),
        ("LAYER", "gpx", lambda: "EPSG:4326", "Creation of field length"),
        ("LAYER", "sql", lambda: "EPSG:2263", "read it back"),
        ("RASTER", "png", lambda: "EPSG:2193", "Float32"),
        ("RASTER", "bil", lambda: "EPSG:2263", "no-data"),
    ],
)
def test_a_format_that_loses_something_is_refused_before_the_work(tmp_path, name, ending, crs, remedy):
    feedback = Feedback()
    with pytest.raises(QgsProcessingException, match=remedy):
        write(CRS=crs(), feedback=feedback, **{name: tmp_path / "new" / f"out.{ending}"})
    assert "working" not in feedback.log and not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", ["gml", "kml", "sqlite"])
def test_other_formats_hold_the_crs_or_are_refused(tmp_path, ending):
    try:
        source = write(LAYER=tmp_path / f"out.{ending}")["LAYER"]
    except QgsProcessingException:
        assert not list(tmp_path.iterdir())
    else:
        assert same_crs(polynomial_crs(), QgsVectorLayer(source).crs())


@pytest.mark.parametrize(
    "code", cases(["EPSG:2193", "EPSG:29701", "EPSG:2263", "EPSG:5513", "EPSG:7405", "EPSG:4326", None], "EPSG:29701")
)
@pytest.mark.parametrize("ending", ["shp", "gpkg"])
def test_ordinary_crss_go_into_ordinary_formats(tmp_path, code, ending):
    results = write(CRS=code or custom_lambert(), LAYER=tmp_path / f"a.{ending}", RASTER=tmp_path / "b.tif")
    assert QgsVectorLayer(results["LAYER"]).featureCount() == 3 and QgsRasterLayer(results["RASTER"]).isValid()


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods", "fgb", "shp", "geojson", "gpkg"])
@pytest.mark.parametrize("count", [0, 3])
def test_tables_and_empty_layers_are_written(tmp_path, ending, count):
    results = write(CRS="EPSG:2193", COUNT=count, LAYER=tmp_path / f"a.{ending}")
    assert Path(results["LAYER"]).exists()
    assert ("keeps no CRS" in results.warnings) == (ending in ("csv", "xlsx", "ods"))


def test_a_raster_in_another_format_keeps_its_values(tmp_path):
    dataset = gdal.Open(write(CRS="EPSG:2193", RASTER=tmp_path / "a.img")["RASTER"])
    assert dataset.GetDriver().ShortName == "HFA" and (dataset.ReadAsArray() == 1.5).all()


@pytest.mark.parametrize("code", ["EPSG:2056", "EPSG:5514", "EPSG:2263"])
def test_netcdf_holds_the_crs_or_is_refused_before_the_work(tmp_path, code):
    feedback = Feedback()
    try:
        path = write(CRS=code, feedback=feedback, RASTER=tmp_path / "s.nc")["RASTER"]
    except QgsProcessingException as error:
        assert "GeoTIFF" in str(error) and "working" not in feedback.log and code != "EPSG:2263"
    else:
        assert pyproj.CRS(gdal.Open(path).GetProjection()).equals(code)


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_a_table_of_moved_points_has_the_new_coordinates(run, tmp_path, ending):
    layer = memory_layer("PointZ", "EPSG:4269", ["PointZ (-84.2 36.5 1312.25)", None], "x:double", [[-84.2], [0]])
    results = run("reproject", INPUT=layer, TARGET_CRS=TENNESSEE, OUTPUT=tmp_path / f"a.{ending}")
    moved, blank = results.layer("OUTPUT").getFeatures()
    found = [float(moved[name]) for name in ("x", "new_x", "new_y", "new_z")]
    assert found == pytest.approx([-84.2, *TO_TENNESSEE(-84.2, 36.5), 1312.25], abs=1e-6) and not blank["new_x"]
    assert "new_x, new_y, new_z" in results.log and TENNESSEE in results.log and not results.warnings


def test_new_columns_leave_old_ones_alone_and_hold_lines_too(run, tmp_path):
    shift = {"PIPELINE": "+proj=affine +xoff=100.0001 +yoff=-50", "OUTPUT": tmp_path / "a.csv"}
    points = memory_layer("Point", None, ["Point (1 2)"], "NEW_Y:string", [["old"]])
    assert rows_of(run("transform", INPUT=points, **shift)["OUTPUT"]) == [
        {"NEW_Y": "old", "new2_x": "101.0001", "new2_y": "-48"}
    ]
    lines = memory_layer("LineString", None, ["LineString (1 2, 3 4)"], "n:integer", [[7]])
    (row,) = rows_of(run("transform", INPUT=lines, **shift)["OUTPUT"])
    assert row["new_wkt"] == "LineString (101.0001 -48, 103.0001 -46)"


def test_a_dxf_file_is_a_drawing(run, tmp_path):
    ring = [(175, -40, 10), (175.01, -40, 20), (175.01, -40.01, 30), (175, -40, 10)]
    text = "PolygonZ ((" + ", ".join("{} {} {}".format(*point) for point in ring) + "))"
    layer = memory_layer("PolygonZ", "EPSG:4167", [text, None], "owner:string", [["Ngata"], ["none"]])
    results = run("reproject", INPUT=layer, TARGET_CRS="EPSG:2193", OUTPUT=tmp_path / "a.dxf")
    (drawn,) = results.layer("OUTPUT").getFeatures()
    expected = [complex(*TO_NZTM(x, y)) for x, y, _ in ring]
    assert vertices(results.layer("OUTPUT"))[:4] == pytest.approx(expected, abs=1e-6)
    assert [point.z() for point in drawn.geometry().vertices()][:4] == [10, 20, 30, 10]
    assert "no attributes and no CRS" in results.warnings
    with pytest.raises(QgsProcessingException, match="makes no drawing"):
        run("adjustdatums", **RUNS["adjustdatums"].given(write_inputs(tmp_path)), OUTPUT=tmp_path / "b.dxf")


@pytest.mark.parametrize(
    ("wkt", "text", "ending", "message"),
    [
        ("LineStringM (175 -40 1, 176 -41 2)", "", "geojson", "Z or M"),
        ("Point (175 -40)", "é" * 128, "shp", "cut text at 254"),
        (None, "", "fgb", "drops features|NULL geometry"),
    ],
)
def test_features_that_a_format_would_change_are_refused(run, tmp_path, wkt, text, ending, message):
    layer = memory_layer(
        (wkt or "Point").split()[0], "EPSG:4167", [wkt, wkt or "Point (175 -41)"], "t:string(0)", [[text]] * 2
    )
    with pytest.raises(QgsProcessingException, match=message):
        run("reproject", INPUT=layer, TARGET_CRS="EPSG:2193", OUTPUT=tmp_path / f"a.{ending}")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "wkt",
    [
        "MultiPointZ ((175 -40 1))",
        "LineStringM (175 -40 1, 176 -41 2)",
        "PolygonZ ((175 -40 1, 176 -41 2, 176 -40 3, 175 -40 1))",
    ],
)
def test_a_shapefile_keeps_any_letters_and_names_the_fields_that_it_shortens(run, tmp_path, wkt):
    context = QgsProcessingContext()
    context.setDefaultEncoding("System")
    layer = memory_layer(wkt.split()[0], "EPSG:4167", [wkt], "name_of_the_mark:string", [["Холм"]])
    results = run("reproject", context=context, INPUT=layer, TARGET_CRS="EPSG:2193", OUTPUT=tmp_path / "a.shp")
    (feature,) = results.layer("OUTPUT").getFeatures()
    assert feature.attributes() == ["Холм"] and "name_of_the_mark" in results.warnings
    assert feature.geometry().constGet().nCoordinates() == QgsGeometry.fromWkt(wkt).constGet().nCoordinates()


def test_neither_a_cell_nor_a_field_name_is_a_formula(run, tmp_path):
    rows = [[AWKWARD_TEXT], ["-41.5"], ["@a"]]
    layer = memory_layer("Point", "EPSG:4269", ["Point (-84 36)"] * 3, "name:string", rows)
    assert layer.dataProvider().renameAttributes({0: "=1+1"})
    layer.updateFields()
    results = run("reproject", INPUT=layer, TARGET_CRS=TENNESSEE, OUTPUT=tmp_path / "a.csv")
    assert [row["'=1+1"] for row in rows_of(results["OUTPUT"])] == ["'" + AWKWARD_TEXT, "-41.5", "'@a"]
    assert "formulas: 3." in results.warnings


def test_a_pipeline_in_a_csv_file_works_as_written(run, tmp_path):
    given = RUNS["adjustdatums"].given(write_inputs(tmp_path))
    exact = run("adjustdatums", **given, OUTPUT="memory:")
    results = run("adjustdatums", **given, OUTPUT=tmp_path / "a.csv")
    written, original = rows_of(results["OUTPUT"])[-1]["to_fixed"], list(exact.layer("OUTPUT").getFeatures())[-1]
    expected = pyproj.Transformer.from_pipeline(original["to_fixed"]).transform(2, 47, 0)
    assert written[0].isalpha() and "apostrophe" not in results.warnings
    assert pyproj.Transformer.from_pipeline(written).transform(2, 47, 0) == expected
    moved = run("transform", INPUT=memory_layer("Point", None, ["Point (2 47)"]), PIPELINE=written, OUTPUT="memory:")
    assert vertices(moved.layer("OUTPUT")) == pytest.approx([complex(*expected[:2])], abs=1e-11)


@pytest.mark.parametrize("crs", [lambda: "EPSG:2193", custom_lambert])
def test_a_prj_file_gives_a_shapefile_its_crs(tmp_path, crs):
    layer = write(CRS=crs(), LAYER=tmp_path / "a.shp")["LAYER"]
    expected = QgsVectorLayer(layer).crs()
    (tmp_path / "a.prj").unlink()
    write(CRS=crs(), CRS_OUTPUT=tmp_path / "a.prj")
    assert (tmp_path / "a.prj").read_text().startswith("PROJCS[") and same_crs(expected, QgsVectorLayer(layer).crs())


def test_a_prj_file_cannot_hold_a_polynomial(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="standard projection only"):
        run("define", PRESET=1, OUTPUT=tmp_path / "grid.PRJ")
    assert not list(tmp_path.iterdir())
