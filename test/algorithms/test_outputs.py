"""What every algorithm's outputs promise, shown on a small algorithm that writes one of each kind."""

import errno
import os
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from isoscale.algorithms.common.gis.files.formats import same_crs
from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.faults import disk_full_at, everything_in
from support.grids import polynomial_crs
from support.processing import Feedback, memory_layer
from support.runs import RUNS, TENNESSEE, write_inputs
from support.writer import Writer, table, write

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_a_sidecar_is_announced_and_a_stale_one_removed(tmp_path):
    path = tmp_path / "a.tif"
    assert "a.tif.aux.xml" in write(RASTER=path).log
    (tmp_path / "a.tif.ovr").write_text("old")
    assert "aux.xml" not in write(CRS="EPSG:2193", RASTER=path).log
    assert "a.tif.ovr" not in everything_in(tmp_path) and QgsRasterLayer(str(path)).crs().authid() == "EPSG:2193"


def test_an_output_cannot_be_an_input_or_another_output(tmp_path):
    path = tmp_path / "a.gpkg"
    write(LAYER=path)
    (tmp_path / "link.gpkg").symlink_to(path)
    (tmp_path / "crs.wkt").write_text(wkt_of(polynomial_crs()))
    before = everything_in(tmp_path)
    for target in (path, tmp_path / "link.gpkg", table(path, "A")):
        with pytest.raises(QgsProcessingException, match="which belongs to the input “Input”"):
            write(INPUT=path, LAYER=target)
    with pytest.raises(QgsProcessingException, match="which belongs to the input"):
        write(CRS=None, CRS_FILE=tmp_path / "crs.wkt", REPORT=tmp_path / "crs.wkt")
    other = tmp_path / "b.gpkg"
    for pair in ((other, other), (other, table(other, "x")), (table(other, "x"), table(other, "x"))):
        with pytest.raises(QgsProcessingException, match="both be written"):
            write(LAYER=pair[0], SECOND=pair[1])
    assert everything_in(tmp_path).keys() - {"a.gpkg-wal", "a.gpkg-shm"} == before.keys()
    assert QgsVectorLayer(write(INPUT=path, LAYER=table(path, "b"))["LAYER"]).featureCount() == 3


def test_an_impossible_place_is_refused(tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException, match="Choose another folder"):
        write(LAYER=tmp_path / "file" / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="is a folder"):
        write(LAYER=tmp_path)


def test_tables_join_a_geopackage_and_each_keeps_its_own_crs(tmp_path):
    path, twin = tmp_path / "all.gpkg", polynomial_crs(sign=-1)
    write(CRS="EPSG:2193", LAYER=table(path, "plain"), SECOND=table(path, "one"))
    write(COUNT=5, LAYER=table(path, "one"))
    write(LAYER=table(path, "été 2"))
    assert write(CRS=twin, COUNT=7, LAYER=table(path, "été 2"))["LAYER"] == f"{path}|layername=été 2"
    expected = {
        "plain": (3, QgsCoordinateReferenceSystem("EPSG:2193")),
        "one": (5, polynomial_crs()),
        "été 2": (7, twin),
    }
    for name, (count, crs) in expected.items():
        layer = QgsVectorLayer(f"{path}|layername={name}")
        assert layer.featureCount() == count and same_crs(crs, layer.crs())
    assert not same_crs(twin, polynomial_crs())


def test_a_cancelled_run_changes_nothing(tmp_path):
    places = {"LAYER": tmp_path / "a.fgb", "RASTER": tmp_path / "b.tif", "REPORT": tmp_path / "c.html"}
    places["SECOND"] = table(tmp_path / "d.gpkg", "d")
    write(**places)
    before = everything_in(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(cancel=True, COUNT=9, **places)
    assert everything_in(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "ending"),
    [
        *(("LAYER", ending) for ending in ("gpkg", "fgb", "shp", "geojson", "csv", "dxf", "xlsx", "gml")),
        ("RASTER", "tif"),
        ("REPORT", "html"),
    ],
)
def test_a_full_disk_changes_nothing(tmp_path, name, ending):
    place = {"CRS": "EPSG:2193", name: tmp_path / f"a.{ending}"}
    write(**place)
    before = everything_in(tmp_path)
    with (
        disk_full_at(150_000 if ending in ("gpkg", "tif") else 20_000),
        pytest.raises(QgsProcessingException, match="free space"),
    ):
        write(COUNT=6000, **place)
    assert everything_in(tmp_path) == before


def test_a_geopackage_that_fills_its_disk_keeps_its_tables(tmp_path):
    path = tmp_path / "a.gpkg"
    write(COUNT=20000, LAYER=table(path, "large"), SECOND=table(path, "other"))
    write(LAYER=table(path, "small"))
    with disk_full_at(path.stat().st_size + 4096), pytest.raises(QgsProcessingException, match="free space"):
        write(COUNT=30000, LAYER=table(path, "small"), REPORT=tmp_path / "a.html")
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("large", "small")] == [20000, 3]
    assert not (tmp_path / "a.html").exists()


@pytest.mark.parametrize("target", ["TEMPORARY_OUTPUT", "memory:", "memory:points", "a.gpkg", "a", "table"])
def test_layers_load_on_completion_with_their_style(tmp_path, target):
    if target == "table":
        target = table(tmp_path / "a.gpkg", "points")
    elif target[0] == "a":
        target = str(tmp_path / target)
    crs = polynomial_crs(name="Fish & chips = 100% “grid”")
    definitions = {"LAYER": target, "RASTER": "TEMPORARY_OUTPUT"}
    project = QgsProject.instance()
    results = write(
        CRS=crs, **{key: QgsProcessingOutputLayerDefinition(to, project) for key, to in definitions.items()}
    )
    assert set(results.context.layersToLoadOnCompletion()) == {results["LAYER"], results["RASTER"]}
    layer = results.layer("LAYER")
    details = results.context.layerToLoadOnCompletionDetails(results["LAYER"])
    details.postProcessor().postProcessLayer(layer, results.context, Feedback())
    assert layer.featureCount() == 3 and "Length (m)" in layer.attributeAliases().values()
    assert same_crs(crs, layer.crs()) and same_crs(crs, results.layer("RASTER").crs())


def test_appending_waits_for_success(tmp_path):
    path = write(CRS="EPSG:2193", LAYER=tmp_path / "a.gpkg")["LAYER"]
    layer, remapping = QgsVectorLayer(path), QgsRemappingSinkDefinition()
    remapping.setDestinationFields(layer.fields())
    remapping.setDestinationWkbType(layer.wkbType())
    remapping.setDestinationCrs(layer.crs())
    del layer
    definition = QgsProcessingOutputLayerDefinition(path)
    definition.setRemappingDefinition(remapping)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(CRS="EPSG:2193", cancel=True, LAYER=definition)
    write(CRS="EPSG:2193", LAYER=definition)
    assert QgsVectorLayer(path).featureCount() == 6


def test_a_derived_crs_survives_widgets_batch_files_and_history(qgis_app):
    from qgis.gui import QgsGui, QgsProcessingGui

    algorithm, context = Writer().create(), QgsProcessingContext()
    parameter, wkt = algorithm.parameterDefinition("CRS"), wkt_of(polynomial_crs())
    for kind in (QgsProcessingGui.WidgetType.Standard, QgsProcessingGui.WidgetType.Batch):
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, kind)
        widget = wrapper.createWrappedWidget(context)
        wrapper.setParameterValue(wkt, context)
        chosen = wrapper.parameterValue()
        assert widget and wkt_of(chosen) == wkt
        assert eval(parameter.valueAsPythonString(chosen, context)) == wkt
    assert "+design=" in algorithm.asPythonCommand({"CRS": chosen}, context)
    if hasattr(algorithm, "asQgisProcessCommand"):
        assert "+design=" in algorithm.asQgisProcessCommand({"CRS": chosen}, context)[0]
        assert algorithm.asMap({"CRS": chosen}, context)["inputs"]["CRS"] == wkt


@pytest.mark.parametrize("target", ["a.gpkg", "a.fgb", "table"])
def test_a_replaced_layer_that_is_still_open_reads_anew(tmp_path, target):
    target = table(tmp_path / "a.gpkg", "points") if target == "table" else tmp_path / target
    old = QgsVectorLayer(write(LAYER=target)["LAYER"])
    assert len(list(old.getFeatures())) == 3
    new = QgsVectorLayer(write(COUNT=5, LAYER=target)["LAYER"])
    assert len(list(new.getFeatures())) == new.featureCount() == 5


@pytest.fixture
def county(run, tmp_path):
    """A Shapefile with a style, alone in its folder."""
    path = tmp_path / "data" / "county.shp"
    run("reproject", INPUT=write_inputs(tmp_path / "inputs") / "areas.geojson", TARGET_CRS=TENNESSEE, OUTPUT=path)
    path.with_suffix(".qml").write_text("<qgis/>")
    return path


@pytest.mark.parametrize(
    ("name", "given", "output", "ending"),
    [("design", {"FAMILY": 3}, "PRJ", ".prj"), ("distortion", {}, "SCALE", ".asc"), ("design", {}, "REPORT", ".qml")],
)
def test_no_companion_of_an_input_is_replaced(run, county, name, given, output, ending):
    before = everything_in(county.parent)
    with pytest.raises(QgsProcessingException, match=r"county\.(prj|qml), which belongs to the input"):
        run(name, INPUT=county, **given, **{output: county.with_suffix(ending)})
    assert everything_in(county.parent) == before


def test_a_namesake_of_another_layer_gets_no_style_file(run, county):
    before = everything_in(county.parent)
    results = run("reducelines", INPUT=county, HEIGHT=0, OUTPUT=county.with_suffix(".gpkg"))
    assert "would apply to county.shp" in results.log
    write(RASTER=county.with_suffix(".tif"))
    assert everything_in(county.parent).items() > before.items()
    write(LAYER=county.with_name("a.gpkg"), RASTER=county.with_name("a.tif"))
    assert not county.with_name("a.qml").exists()
    for _ in ("new", "with only its style left"):
        write(LAYER=county.with_name("b.gpkg"), REPORT=county.with_name("b.html"), CRS_OUTPUT=county.with_name("b.wkt"))
        assert county.with_name("b.qml").exists()
        county.with_name("b.gpkg").unlink()


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"LAYER": "a.shp"}, {"CRS_OUTPUT": "a.prj"}),
        ({"LAYER": "a.shp"}, {"RASTER": "a.asc"}),
        ({"RASTER": "a.asc"}, {"LAYER": "a.shp"}),
        ({"CRS_OUTPUT": "a.prj"}, {"LAYER": "a.shp"}),
    ],
)
def test_no_file_of_another_dataset_is_replaced(tmp_path, first, second):
    first, second = ({name: tmp_path / file for name, file in given.items()} for given in (first, second))
    with pytest.raises(QgsProcessingException, match=r"both be written to .*a\.prj"):
        write(CRS="EPSG:2193", **first, **second)
    for _ in ("new", "replacing its own files"):
        write(CRS="EPSG:2193", **first)
    before, feedback = everything_in(tmp_path), Feedback()
    with pytest.raises(QgsProcessingException, match=r"because .*a\.prj"):
        write(CRS="EPSG:2263", feedback=feedback, **second)
    assert everything_in(tmp_path) == before and "working" not in feedback.log


def test_a_tile_of_a_mosaic_is_an_input(run, tmp_path):
    tile, mosaic = write_inputs(tmp_path) / "jacksboro_dem.tif", tmp_path / "mosaic.vrt"
    gdal.BuildVRT(str(mosaic), [str(tile)]).FlushCache()
    with pytest.raises(QgsProcessingException, match="belongs to the input"):
        run("warp", INPUT=mosaic, TARGET_CRS=TENNESSEE, OUTPUT=tile)


def counts(path):
    with_all = gdal.OpenEx(str(path))
    return {
        layer.GetName(): layer.GetFeatureCount() for layer in map(with_all.GetLayer, range(with_all.GetLayerCount()))
    }


def test_a_geopackage_of_several_layers_keeps_them(tmp_path):
    path = tmp_path / "survey.gpkg"
    write(LAYER=table(path, "marks"), SECOND=table(path, "parcels"))
    results = write(COUNT=5, LAYER=path)
    assert results["LAYER"] == f"{path}|layername=survey" and "several layers" in results.warnings
    with pytest.raises(QgsProcessingException, match="other layers"):
        write(CRS="EPSG:2193", RASTER=path)
    assert counts(path) == {"marks": 3, "parcels": 3, "survey": 5}


@pytest.mark.parametrize("exists", [True, False])
def test_cancelling_between_two_tables_replaces_neither(tmp_path, monkeypatch, exists):
    path, feedback, copy = tmp_path / "a.gpkg", Feedback(), gdal.VectorTranslate
    tables, copies = {"LAYER": table(path, "one"), "SECOND": table(path, "two")}, []
    if exists:
        write(**tables)

    def cancel_at_the_last(*arguments, **options):
        copies.append(arguments)
        if len(copies) == 1 + exists:
            feedback.cancel()
        return copy(*arguments, **options)

    monkeypatch.setattr(gdal, "VectorTranslate", cancel_at_the_last)
    with pytest.raises(QgsProcessingException, match="Nothing was written"):
        write(COUNT=5, feedback=feedback, **tables)
    assert counts(path) == {"one": 3, "two": 3} if exists else everything_in(tmp_path) == {}


@pytest.mark.parametrize("target", ["l'été.gpkg", "l'été.gpkg|layername=l'été"])
def test_a_geopackage_is_indexed(tmp_path, target):
    write(LAYER=tmp_path / target)
    file = gdal.OpenEx(str(tmp_path / "l'été.gpkg"))
    rows = file.ExecuteSQL('''SELECT count(*) FROM "rtree_l'été_geom"''')
    assert rows.GetNextFeature().GetField(0) == 3
    file.ReleaseResultSet(rows)


def test_only_a_full_disk_is_called_one(run, tmp_path, monkeypatch):
    twins = memory_layer("Point", "EPSG:4269", ["Point (-84 36)"] * 2, "fid:integer", [[1], [1]])
    with pytest.raises(QgsProcessingException, match="UNIQUE") as repeated:
        run("reproject", INPUT=twins, TARGET_CRS=TENNESSEE, OUTPUT=tmp_path / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="No such file") as missing:
        write(CRS=None, CRS_FILE=tmp_path / "missing.wkt")
    assert "space" not in f"{repeated.value} {missing.value}".replace(str(tmp_path), "")

    def over_quota(*arguments, **options):
        raise OSError(errno.EDQUOT, os.strerror(errno.EDQUOT))

    monkeypatch.setattr(Path, "write_text", over_quota)
    with pytest.raises(QgsProcessingException, match=r"a\.html could not be written in full.*free space"):
        write(REPORT=tmp_path / "a.html")


def test_a_failed_run_loads_no_layer(run, tmp_path):
    context, project = QgsProcessingContext(), QgsProject.instance()
    opened = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    given = {**RUNS["fitgrid"].given(write_inputs(tmp_path)), "MODEL": 1, "DEGREE": 10}
    with pytest.raises(QgsProcessingException, match="needs at least 66 points"):
        run("fitgrid", context=context, **given, RESIDUALS=opened)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(cancel=True, context=context, LAYER=opened, RASTER=opened)
    assert context.layersToLoadOnCompletion() == {} and context.temporaryLayerStore().count() == 0
