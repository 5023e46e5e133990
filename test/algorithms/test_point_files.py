"""Point files and tables of coordinates through reproject and transform, and out as text, layers and drawings."""

import random
import re
from pathlib import Path

import pytest
from osgeo import ogr
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.data import ROOT
from support.processing import memory_layer

CASES = ROOT / "test" / "data" / "cases"
HELMERT = "+proj=helmert +x=500000 +y=4000000 +s=1 +theta=3600"
SHIFT = "+proj=affine +xoff=1000 +yoff=-20"
PNEZD, PENZD = 1, 2


@pytest.fixture
def rewritten(run, tmp_path):
    def rewrite(text, algorithm="transform", encoding="utf-8", **parameters):
        (tmp_path / "in.txt").write_bytes(text.encode(encoding))
        parameters = {"PIPELINE": SHIFT, **parameters} if algorithm == "transform" else parameters
        results = run(algorithm, INPUT=tmp_path / "in.txt", OUTPUT=tmp_path / "out.txt", **parameters)
        rewrite.warnings = results.warnings
        return Path(results["OUTPUT"]).read_bytes().decode(encoding)

    return rewrite


def entities(path):
    drawing = ogr.Open(str(path))
    return [(each["Layer"], each["Text"], each.GetGeometryRef().GetPoint()) for each in drawing.GetLayer(0)]


@pytest.mark.parametrize("ending", ["txt", "csv", "pnt"])
def test_pnezd_comes_back_in_the_same_layout(run, tmp_path, ending):
    results = run(
        "transform", INPUT=CASES / "pnezd.txt", LAYOUT=PNEZD, PIPELINE=HELMERT, OUTPUT=tmp_path / f"a.{ending}"
    )
    assert Path(results["OUTPUT"]).read_bytes() == (CASES / "pnezd_moved.txt").read_bytes()


def test_a_point_file_that_qgis_has_loaded_keeps_its_first_row(run, tmp_path):
    (tmp_path / "in.csv").write_bytes((CASES / "pnezd.txt").read_bytes())
    layer = QgsVectorLayer(str(tmp_path / "in.csv"))
    run("transform", INPUT=layer, LAYOUT=PNEZD, PIPELINE=HELMERT, OUTPUT=tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_bytes() == (CASES / "pnezd_moved.txt").read_bytes()


@pytest.mark.parametrize("seed", range(12))
def test_all_but_the_coordinates_survives(rewritten, seed):
    dice = random.Random(seed)
    separator, layout = [",", ", ", ";", "\t", " ", "   "][seed % 6], dice.choice([PNEZD, PENZD])
    mark, decimals = "." if "," in separator else dice.choice(".,"), dice.choice([3, 4, 5])
    ending, encoding = dice.choice(["\n", "\r\n"]), dice.choice(["utf-8", "utf-8-sig", "cp1252", "utf-16"])
    descriptions = ["", "EP, top;  of kerb", '12" OAK', '"A corner', '"é, ""x"""', "=1+1", "101 102", "-"]
    old = new = dice.choice(["", f"Job Hill{ending}{ending}", f"# a remark{ending}"])
    for name, description in zip(["007", "1E3", "CP-1", "12.10", "é", "6", "6", "8"], descriptions):
        x, y, z = (round(dice.uniform(-size, size), decimals) for size in (1e6, 1e7, 900))

        def line(x, y, z=z, name=name, description=description):
            numbers = (f"{value:.{decimals}f}".replace(".", mark) for value in ((y, x, z), (x, y, z))[layout - 1])
            return separator.join([name, *numbers, *filter(None, [description])]) + ending

        old, new = old + line(x, y), new + line(x + 1000, y - 20)
    assert rewritten(old, LAYOUT=layout, encoding=encoding) == new


def test_a_missing_elevation_stays_missing(rewritten):
    text = "P,N,E,Z,D\n1,50.5,60.5\n2,51.5,61.5,,X\n3,52,62,7.5,Y"
    assert (
        rewritten(text, LAYOUT=PNEZD, PIPELINE=SHIFT + " +zoff=1")
        == "P,N,E,Z,D\n1,30.500,1060.500\n2,31.500,1061.500,,X\n3,32.000,1062.000,8.500,Y"
    )


def test_a_table_keeps_its_other_columns_and_drops_old_coordinates_in_comments(rewritten):
    text = 'note;y;id;x\n"two;\nlines";"20,5";A;10,25\n# was;1,5;B;2,5\nz;30;C;40\n'
    expected = 'note;y;id;x\n"two;\nlines";"0,500";A;1010,250\nz;10,000;C;1040,000\n'
    assert rewritten(text, X_FIELD="x", Y_FIELD="y") == expected
    assert "were skipped" in rewritten.warnings


def test_reproject_goes_to_degrees_and_back_within_a_millimetre(rewritten):
    text = "7,1690000.125,3140000.250,5280.12,CP\n"
    there = rewritten(text, "reproject", LAYOUT=PNEZD, SOURCE_CRS="EPSG:2232", TARGET_CRS="EPSG:4269")
    longitude, latitude = Transformer.from_crs(2232, 4269, always_xy=True).transform(3140000.25, 1690000.125)
    assert there == f"7,{latitude:.9f},{longitude:.9f},5280.120,CP\n"
    assert "elevations are kept" in rewritten.warnings
    back = rewritten(there, "reproject", LAYOUT=PNEZD, SOURCE_CRS="EPSG:4269", TARGET_CRS="EPSG:2232")
    assert [float(cell) for cell in back.split(",")[1:3]] == pytest.approx([1690000.125, 3140000.25], abs=5e-4, rel=0)


def test_degrees_get_their_decimals_without_a_target_crs(rewritten):
    pipeline = "+proj=utm +zone=50 +south +ellps=GRS80"
    longitude, latitude = Transformer.from_crs(28350, 4283, always_xy=True).transform(559700, 7429200)
    moved = rewritten("A 559700 7429200\n", LAYOUT=PENZD, PIPELINE=pipeline, INVERSE=True)
    assert moved == f"A {longitude:.9f} {latitude:.9f}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,5000.0,5000.0,1.0,A\n2,52S0.1,5100.3,1.2,B\n", r"row 2 \(2\), column “2”"),
        ("CP,5000.0,five,1.0,A\n2,5250.1,5100.3,1.2,B\n", r"row 1 \(CP\), column “3”"),
        ("1,5000.0,5000.0,1.0,A\n2,5250.1\n", r"row 2 \(2\).*empty"),
        ("1,5000.0,5000.0,1.0,A\n2 5250.1 5100.3 1.2 B\n", "Row 2"),
        ("1 5250.1 5100.3 1.2 B\n2,5000.0,5000.0,1.0,A\n3,5.0,5.0\n", "Row 1"),
        ("1,5000.0,5000.0,TREE\n", "“TREE” is not a number"),
        ("1,5000,25,5000,75,100,5,A\n", "Row 1 seems to have commas"),
        ("Point,Easting (m),Northing (m),Z\n1,5000.0,5000.0,1.0\n", "other layout"),
        ("5000.0,5000.0\n", "name and two coordinates"),
    ],
)
def test_a_bad_row_is_named(rewritten, tmp_path, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        rewritten(text, LAYOUT=PNEZD)
    assert not (tmp_path / "out.txt").exists()


def test_what_a_point_file_cannot_say_is_asked_for(rewritten):
    text, target = "1,7429200.0,559700.0,1.0,A\n", {"TARGET_CRS": "EPSG:4283"}
    with pytest.raises(QgsProcessingException, match="choose “Layout"):
        rewritten(text)
    with pytest.raises(QgsProcessingException, match="“Source CRS” is needed"):
        rewritten(text, "reproject", LAYOUT=PNEZD, **target)
    with pytest.raises(QgsProcessingException, match="exchanged"):
        rewritten(text, "reproject", LAYOUT=PENZD, SOURCE_CRS="EPSG:28350", **target)


def test_points_out_of_range_are_named_emptied_or_left_out(rewritten):
    text = "A,117,-23,5\nB,117,-23.1,5\nFAR,-63,95,5\n"
    given = {"LAYOUT": PENZD, "PIPELINE": "+proj=utm +zone=50 +south +ellps=GRS80"}
    with pytest.raises(QgsProcessingException, match=r"row 3 \(FAR\)"):
        rewritten(text, **given)
    assert rewritten(text, **given, OUTSIDE=1).splitlines()[2] == "FAR,,,5.000"
    assert len(rewritten(text, **given, OUTSIDE=2).splitlines()) == 2


@pytest.mark.parametrize("ending", ["gpkg", "shp", "xlsx"])
def test_a_point_file_becomes_a_layer_or_a_sheet(run, tmp_path, ending):
    given = {"LAYOUT": PNEZD, "PIPELINE": HELMERT, "TARGET_CRS": "EPSG:32613"}
    results = run("transform", INPUT=CASES / "pnezd.txt", **given, OUTPUT=tmp_path / f"a.{ending}")
    last = list(results.layer("OUTPUT").getFeatures())[-1]
    assert last.attributes()[-5:] == ["3", 4005213.676, 504991.751, 99.8, 'TREE 12" OAK']
    assert last.geometry().asWkt(3).replace(" Z", "Z") == (
        "" if ending == "xlsx" else "PointZ (504991.751 4005213.676 99.8)"
    )


def test_a_table_in_a_layer_or_a_sheet_is_read_by_its_columns(run, tmp_path):
    layer = memory_layer("None", None, [None], "e:integer,n:string,count:integer", [[5, "6,5", 7]])
    run("transform", INPUT=layer, X_FIELD="e", Y_FIELD="n", PIPELINE=SHIFT, OUTPUT=tmp_path / "a.xlsx")
    results = run("transform", INPUT=tmp_path / "a.xlsx", X_FIELD="e", Y_FIELD="n", PIPELINE=SHIFT, OUTPUT="memory:")
    (feature,) = results.layer("OUTPUT").getFeatures()
    assert (feature.attributes(), feature.geometry().asWkt()) == ([2005, -33.5, "7"], "Point (2005 -33.5)")


def test_a_drawing_shows_names_elevations_and_descriptions(run, tmp_path):
    (tmp_path / "in.txt").write_text('007,50,60,1.5,TREE 12" OAK, é\\Ж (a:b) {c}\n8,51,61\n', encoding="utf-8")
    given = {"LAYOUT": PNEZD, "PIPELINE": "+proj=affine +xoff=5e5 +yoff=4e6", "TARGET_CRS": "EPSG:32613"}
    run("transform", INPUT=tmp_path / "in.txt", **given, OUTPUT=tmp_path / "a.dxf")
    drawn = entities(tmp_path / "a.dxf")
    assert [(layer, text) for layer, text, _ in drawn] == [
        ("POINTS", None),
        ("POINT_NAMES", "007"),
        ("POINT_ELEVATIONS", "1.500"),
        ("POINT_DESCRIPTIONS", 'TREE 12" OAK, é\\Ж (a:b) {c}'),
        ("POINTS", None),
        ("POINT_NAMES", "8"),
    ]
    assert [point for layer, _, point in drawn if layer == "POINTS"] == [(500060, 4000050, 1.5), (500061, 4000051, 0)]


@pytest.mark.parametrize(("crs", "code"), [("EPSG:26913", b"6"), ("EPSG:2232", b"0"), ("EPSG:2222", b"2")])
def test_a_drawing_states_its_unit_and_can_be_converted_back(run, tmp_path, crs, code):
    layer = memory_layer("PointZ", "EPSG:4269", ["PointZ (-107 38 9)"], "name:string", [["CP1"]])
    run("reproject", INPUT=layer, ID_FIELD="name", TARGET_CRS=crs, OUTPUT=tmp_path / "a.dxf")
    assert re.search(rb"INSUNITS\s+70\s+(\d+)", (tmp_path / "a.dxf").read_bytes())[1] == code
    assert [text for _, text, _ in entities(tmp_path / "a.dxf")] == [None, "CP1", "9.000"]
    back = run("reproject", INPUT=tmp_path / "a.dxf", SOURCE_CRS=crs, TARGET_CRS="EPSG:4269", OUTPUT="memory:")
    point = next(back.layer("OUTPUT").getFeatures()).geometry().vertexAt(0)
    assert (point.x(), point.y(), point.z()) == pytest.approx((-107, 38, 9), abs=1e-9, rel=0)


def test_a_drawing_takes_multipoints(run, tmp_path):
    layer = memory_layer("MultiPointZM", None, ["MultiPointZM ((1 2 3 4), (5 6 7 8))"])
    run("transform", INPUT=layer, PIPELINE=SHIFT, OUTPUT=tmp_path / "a.dxf")
    assert [point for *_, point in entities(tmp_path / "a.dxf")] == [(1001, -18, 3), (1005, -14, 7)]


def test_a_source_crs_never_overrules_the_layers_own(run):
    layer = memory_layer("Point", "EPSG:4269", ["Point (-107 38)"])
    with pytest.raises(QgsProcessingException, match="The layer is in NAD83"):
        run("reproject", INPUT=layer, SOURCE_CRS="EPSG:2232", TARGET_CRS="EPSG:26913", OUTPUT="memory:")
