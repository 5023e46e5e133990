"""What every algorithm's outputs promise, shown on a small algorithm that writes one of each kind."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterDestination,
    QgsProject,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from isoscale.algorithms.common.framework.algorithm import Algorithm, Group
from isoscale.algorithms.common.framework.parameters import integer, report_output
from isoscale.algorithms.common.gis.crs import add_crs, read_crs, spatial_reference, wkt_of
from isoscale.algorithms.common.gis.fields import make_field, make_fields
from isoscale.algorithms.common.gis.formats import same_crs
from support.faults import disk_full_at, everything_in
from support.grids import custom_lambert, polynomial_crs
from support.processing import Feedback, Results


class Writer(Algorithm):
    algorithm_id = "writer"
    algorithm_group = Group.DESIGN
    cancel = False

    def initAlgorithm(self, configuration=None):
        self.add(QgsProcessingParameterFeatureSource("INPUT", "Input", optional=True), "")
        add_crs(self, "CRS", "CRS", "")
        self.add(integer("COUNT", "Count", 3, 0, 10**6), "")
        for name in ("LAYER", "SECOND"):
            self.add(QgsProcessingParameterFeatureSink(name, name, optional=True), "")
        self.add(QgsProcessingParameterRasterDestination("RASTER", "Raster", optional=True), "")
        self.add(report_output(), "")

    def work(self, job, outputs):
        crs, count = read_crs(job, "CRS"), job.integer("COUNT")
        fields = make_fields([make_field("length", float, "Length (m)")])
        sinks = [outputs.sink(name, fields, QgsWkbTypes.Type.Point, crs) for name in ("LAYER", "SECOND")]
        raster, report = outputs.raster("RASTER", crs), outputs.file("REPORT")
        job.info("working")
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry.fromWkt("Point (2510000 6023150)"))
        feature.setAttributes([1.5])
        for sink in filter(None, sinks):
            sink.add([feature] * count)
        if raster:
            dataset = gdal.GetDriverByName("GTiff").Create(str(raster), 20, count, 1, gdal.GDT_Float32)
            dataset.SetGeoTransform((2510000, 10, 0, 6023150, 0, -10))
            dataset.SetSpatialRef(spatial_reference(crs))
            dataset.GetRasterBand(1).WriteArray(np.full((count, 20), 1.5))
            del dataset
        if report:
            report.write_text("x" * 40 * count)
        if self.cancel:
            job.feedback.cancel()
        return {}


@pytest.fixture
def write(qgis_app):
    def run(cancel=False, feedback=None, **parameters):
        algorithm, context, feedback = Writer(), QgsProcessingContext(), feedback or Feedback()
        algorithm.initAlgorithm()
        algorithm.cancel = cancel
        parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        results = Results(algorithm.processAlgorithm({"CRS": polynomial_crs(), **parameters}, context, feedback))
        results.context, results.log, results.warnings = context, "\n".join(feedback.log), "\n".join(feedback.warnings)
        return results

    return run


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize("ending", ["gpkg", "fgb"])
def test_formats_that_hold_a_polynomial_crs(write, tmp_path, ending):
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
    ],
)
def test_a_format_that_loses_the_crs_is_refused_before_the_work(write, tmp_path, name, ending, crs, remedy):
    feedback = Feedback()
    with pytest.raises(QgsProcessingException, match=remedy):
        write(CRS=crs(), feedback=feedback, **{name: tmp_path / "new" / f"out.{ending}"})
    assert "working" not in feedback.log and not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", ["gml", "kml", "sqlite"])
def test_other_formats_hold_the_crs_or_are_refused(write, tmp_path, ending):
    try:
        source = write(LAYER=tmp_path / f"out.{ending}")["LAYER"]
    except QgsProcessingException:
        assert not list(tmp_path.iterdir())
    else:
        assert same_crs(polynomial_crs(), QgsVectorLayer(source).crs())


@pytest.mark.parametrize("code", ["EPSG:2193", "EPSG:29701", "EPSG:2263", "EPSG:5513", "EPSG:7405", "EPSG:4326", None])
@pytest.mark.parametrize("ending", ["shp", "gpkg"])
def test_ordinary_crss_go_into_ordinary_formats(write, tmp_path, code, ending):
    results = write(CRS=code or custom_lambert(), LAYER=tmp_path / f"a.{ending}", RASTER=tmp_path / "b.tif")
    assert QgsVectorLayer(results["LAYER"]).featureCount() == 3 and QgsRasterLayer(results["RASTER"]).isValid()


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods", "fgb", "shp", "geojson", "gpkg"])
@pytest.mark.parametrize("count", [0, 3])
def test_tables_and_empty_layers_are_written(write, tmp_path, ending, count):
    results = write(CRS="EPSG:2193", COUNT=count, LAYER=tmp_path / f"a.{ending}")
    assert Path(results["LAYER"]).exists()
    assert ("keeps no CRS" in results.warnings) == (ending in ("csv", "xlsx", "ods"))


def test_a_raster_in_another_format_keeps_its_values(write, tmp_path):
    dataset = gdal.Open(write(CRS="EPSG:2193", RASTER=tmp_path / "a.img")["RASTER"])
    assert dataset.GetDriver().ShortName == "HFA" and (dataset.ReadAsArray() == 1.5).all()
    with pytest.raises(QgsProcessingException, match="GeoTIFF"):
        write(CRS="EPSG:2193", RASTER=tmp_path / "a.png")


def test_a_sidecar_is_announced_and_a_stale_one_removed(write, tmp_path):
    path = tmp_path / "a.tif"
    assert "a.tif.aux.xml" in write(RASTER=path).log
    (tmp_path / "a.tif.ovr").write_text("old")
    assert "aux.xml" not in write(CRS="EPSG:2193", RASTER=path).log
    assert set(everything_in(tmp_path)) == {"a.tif"} and QgsRasterLayer(str(path)).crs().authid() == "EPSG:2193"


def test_an_output_cannot_be_an_input_or_another_output(write, tmp_path):
    path = tmp_path / "a.gpkg"
    write(LAYER=path)
    (tmp_path / "link.gpkg").symlink_to(path)
    (tmp_path / "crs.wkt").write_text(wkt_of(polynomial_crs()))
    before = everything_in(tmp_path)
    for target in (path, tmp_path / "link.gpkg", table(path, "A")):
        with pytest.raises(QgsProcessingException, match="which is the input “Input”"):
            write(INPUT=path, LAYER=target)
    with pytest.raises(QgsProcessingException, match="which is the input"):
        write(CRS=None, CRS_FILE=tmp_path / "crs.wkt", REPORT=tmp_path / "crs.wkt")
    other = tmp_path / "b.gpkg"
    for pair in ((other, other), (other, table(other, "x")), (table(other, "x"), table(other, "x"))):
        with pytest.raises(QgsProcessingException, match="both be written"):
            write(LAYER=pair[0], SECOND=pair[1])
    assert everything_in(tmp_path).keys() - {"a.gpkg-wal", "a.gpkg-shm"} == before.keys()
    assert QgsVectorLayer(write(INPUT=path, LAYER=table(path, "b"))["LAYER"]).featureCount() == 3


def test_an_impossible_place_is_refused(write, tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException, match="Choose another folder"):
        write(LAYER=tmp_path / "file" / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="is a folder"):
        write(LAYER=tmp_path)


def test_tables_join_a_geopackage_and_each_keeps_its_own_crs(write, tmp_path):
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


def test_a_cancelled_run_changes_nothing(write, tmp_path):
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
        *(("LAYER", ending) for ending in ("gpkg", "fgb", "shp", "geojson", "csv")),
        ("RASTER", "tif"),
        ("REPORT", "html"),
    ],
)
def test_a_full_disk_changes_nothing(write, tmp_path, name, ending):
    place = {"CRS": "EPSG:2193", name: tmp_path / f"a.{ending}"}
    write(**place)
    before = everything_in(tmp_path)
    with disk_full_at(150_000), pytest.raises(QgsProcessingException, match="free space"):
        write(COUNT=40000, **place)
    assert everything_in(tmp_path) == before


def test_a_geopackage_that_fills_its_disk_keeps_its_tables(write, tmp_path):
    path = tmp_path / "a.gpkg"
    write(COUNT=20000, LAYER=table(path, "large"), SECOND=table(path, "other"))
    write(LAYER=table(path, "small"))
    with disk_full_at(path.stat().st_size + 4096), pytest.raises(QgsProcessingException, match="free space"):
        write(COUNT=30000, LAYER=table(path, "small"), REPORT=tmp_path / "a.html")
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("large", "small")] == [20000, 3]
    assert not (tmp_path / "a.html").exists()


@pytest.mark.parametrize("target", ["TEMPORARY_OUTPUT", "memory:", "memory:points", "a.gpkg", "a", "table"])
def test_layers_load_on_completion_with_their_style(write, tmp_path, target):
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


def test_appending_waits_for_success(write, tmp_path):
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
def test_a_replaced_layer_that_is_still_open_reads_anew(write, tmp_path, target):
    target = table(tmp_path / "a.gpkg", "points") if target == "table" else tmp_path / target
    old = QgsVectorLayer(write(LAYER=target)["LAYER"])
    assert len(list(old.getFeatures())) == 3
    new = QgsVectorLayer(write(COUNT=5, LAYER=target)["LAYER"])
    assert len(list(new.getFeatures())) == new.featureCount() == 5
