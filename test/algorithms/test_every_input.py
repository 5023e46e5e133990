"""Bad layers, bad CRSs and awkward text, for every algorithm that takes them."""

import re
from html import escape
from pathlib import Path

import pytest
from osgeo import ogr, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, name_of, wkt_of
from support.faults import everything_in
from support.runs import AWKWARD_TEXT, RUNS, TENNESSEE, cases, summary, write_inputs

READERS = [name for name, case in RUNS.items() if "INPUT" in case.inputs and name != "warp"]
# ``transform`` takes coordinates as they stand, and tables of points have their CRSs given beside them.
LOCATED = [name for name in READERS if RUNS[name].inputs["INPUT"].suffix == ".geojson" and name != "transform"]
CRSS = [(name, key) for name, case in RUNS.items() for key in case.inputs if key.endswith("CRS")]
OPTIONAL_CRSS = [("design", "DATUM"), ("define", "DATUM"), ("compare", "DATUM"), ("compare", "CRS")]
GRIDS = [
    *((name, "CRS") for name in ("compare", "distortion", "pointfactors", "reducelines")),
    ("gridformula", "SOURCE_CRS"),
]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs"), AWKWARD_TEXT)


@pytest.fixture
def refused(run, inputs, tmp_path):
    """Checks that the run, with some changes, gives a matching error and writes nothing."""

    def check(name, pattern, **changes):
        folder = tmp_path / "results"
        folder.mkdir(exist_ok=True)
        with pytest.raises(QgsProcessingException, match=pattern):
            run(name, **{**RUNS[name].given(inputs), **RUNS[name].places(folder), **changes})
        assert everything_in(folder) == {}

    return check


def copy_of_input(name, inputs, request=None):
    return QgsVectorLayer(RUNS[name].given(inputs)["INPUT"]).materialize(request or QgsFeatureRequest())


def file_parameter(key):
    return "SOURCE_CRS_FILE" if key == "SOURCE_CRS" else "CRS_FILE"


@pytest.mark.parametrize("name", cases(READERS, "design", "reproject", "fitgrid"))
def test_an_empty_layer(refused, inputs, name):
    empty = copy_of_input(name, inputs, QgsFeatureRequest().setFilterExpression("false"))
    refused(name, "no (features|points)|empty", INPUT=empty)


@pytest.mark.parametrize("name", cases(READERS, "design", "reproject", "fitgrid"))
def test_an_empty_selection(refused, inputs, name):
    layer = QgsProject.instance().addMapLayer(copy_of_input(name, inputs))
    try:
        refused(name, "no (features|points)|empty", INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    finally:
        QgsProject.instance().removeMapLayer(layer)


@pytest.mark.parametrize("name", cases(LOCATED, "design", "reproject"))
def test_a_layer_without_a_crs(refused, inputs, name):
    layer = copy_of_input(name, inputs)
    layer.setCrs(QgsCoordinateReferenceSystem())
    refused(name, "has no CRS", INPUT=layer)


@pytest.mark.parametrize("name", cases(LOCATED, "design", "reproject"))
def test_projected_numbers_labelled_as_degrees(run, refused, inputs, name):
    path = RUNS[name].given(inputs)["INPUT"]
    results = run("reproject", INPUT=path, TARGET_CRS=TENNESSEE, OUTPUT="memory:")
    results.layer("OUTPUT").setCrs(QgsCoordinateReferenceSystem("EPSG:4269"))
    refused(name, "degrees|right one for its coordinates", INPUT=results.layer("OUTPUT"))


@pytest.mark.parametrize(("name", "side"), [("fitdatum", "SOURCE"), ("shiftgrid", "SOURCE"), ("fitgrid", "TARGET")])
def test_projected_columns_labelled_as_degrees(refused, name, side):
    refused(name, "too large for an angle", **{f"{side}_CRS": "EPSG:4275"})


@pytest.mark.parametrize(("name", "key"), cases(GRIDS, ("distortion", "CRS")))
def test_a_geographic_crs_where_a_grid_is_needed(refused, name, key):
    refused(name, "not a projected CRS|is not a Mercator", **{key: "EPSG:4269"})


@pytest.mark.parametrize("text", ["EPSG:999999", 'PROJCRS["cut short",BASEGEOGCRS[', "+proj=nothing"])
def test_text_that_is_no_crs(refused, text):
    refused("reproject", "is not a CRS", TARGET_CRS=text)


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "key"), CRSS + OPTIONAL_CRSS)
def test_every_crs_parameter_is_checked(refused, name, key):
    refused(name, "is not a CRS", **{key: "EPSG:999999"})


@pytest.mark.parametrize(("name", "key"), cases(CRSS, ("reproject", "TARGET_CRS")))
def test_a_crs_from_a_file(run, refused, inputs, tmp_path, name, key):
    case, path = RUNS[name], tmp_path / "système.wkt"
    from_file = {key: None, file_parameter(key): path}
    refused(name, "système.wkt", **from_file)
    path.write_bytes(b"\x89PNG\r\n\x00")
    refused(name, "holds no usable CRS", **from_file)
    path.write_text(wkt_of(crs_from_text(case.inputs[key])), encoding="utf-8-sig")
    first = run(name, **case.given(inputs), **case.places(tmp_path / "a", report=False))
    second = run(name, **{**case.given(inputs), **from_file}, **case.places(tmp_path / "b", report=False))
    assert summary(second, name) == summary(first, name)
    path.write_text(wkt_of(crs_from_text("EPSG:32616")), encoding="utf-8")
    refused(name, "given twice", **{file_parameter(key): path})


@pytest.mark.parametrize("name", cases(["design", "define", "savecrs", "fitgrid"], "define", "savecrs"))
def test_a_name_stays_text_in_a_crs(run, inputs, name):
    case = RUNS[name]
    changes = {"CRS": "+proj=tmerc +lon_0=-84.3 +ellps=GRS80 +type=crs"} if name == "savecrs" else {}
    results = run(name, **{**case.given(inputs), **changes, "NAME": AWKWARD_TEXT})
    if name == "savecrs":
        assert QgsCoordinateReferenceSystem(results["CODE"]).description() == AWKWARD_TEXT
        assert QgsApplication.coordinateReferenceSystemRegistry().removeUserCrs(int(results["CODE"][5:]))
    else:
        assert osr.SpatialReference(results["CRS"]).GetName() == AWKWARD_TEXT
    assert "+k=2" not in (results.get("PIPELINE") or "") + (results.get("PROJ") or "")


@pytest.mark.parametrize("name", cases([name for name, case in RUNS.items() if "REPORT" in case.outputs], "fitgrid"))
def test_names_stay_text_in_a_report(run, inputs, tmp_path, name):
    given = RUNS[name].given(inputs)
    if name == "compare":
        given["CRS"] = TENNESSEE
    for key in [key for key in given if key.endswith("CRS")]:
        wkt = re.sub(r',ID\["EPSG",\d+\]\]$', "]", wkt_of(crs_from_text(given[key])))
        wkt = re.sub(r'"[^"]*"', lambda _: '"' + AWKWARD_TEXT.replace('"', '""') + '"', wkt, count=1)
        # Moved a little, or QGIS would know it and put back its registered name.
        given[key] = re.sub(r'([Ee]asting[^"]*"),([\d.]+)', lambda old: f"{old[1]},{float(old[2]) + 1}", wkt)
    if name in ("design", "fitgrid"):
        given["NAME"] = AWKWARD_TEXT
    if name == "adjustdatums":
        given["INPUT"] = tmp_path / "network.csv"
        text = (inputs / "datum_network.csv").read_text(encoding="utf-8")
        given["INPUT"].write_text(text.replace("ETRS89", '"' + AWKWARD_TEXT.replace('"', '""') + '"'), "utf-8")
    results = run(name, **given, **RUNS[name].places(tmp_path))
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "<u>" not in page
    assert escape(AWKWARD_TEXT) in page
    assert "\ufffd" not in page


@pytest.mark.parametrize("name", cases(["Comté", "Łódź 東京"], "Łódź 東京"))
def test_a_crs_keeps_the_accents_of_its_name(run, inputs, tmp_path, name):
    grid = run("design", INPUT=inputs / "areas.geojson", ORDER=3, NAME=name)["CRS"]
    assert name_of(crs_from_text(grid)) == name
    moved = run("reproject", INPUT=inputs / "points.geojson", TARGET_CRS=grid, OUTPUT=tmp_path / "a.gpkg")
    file = ogr.Open(moved["OUTPUT"])
    assert file.GetLayer(0).GetSpatialRef().GetName() == name
