"""Every algorithm as a step of a model, in the batch dialog, and iterating over features."""

import gc
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProxyProgressTask,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.common_points import by_crs, by_pipeline
from support.desktop import wait_until
from support.faults import everything_in
from support.grids import polynomial_crs
from support.models import chain, run_model, vertices
from support.processing import Feedback
from support.runs import RUNS, cases, summary, write_inputs

# One row of a table of common points fits nothing.
ITERABLE = [name for name, case in RUNS.items() if Path(case.inputs.get("INPUT", "")).suffix == ".geojson"]

_PRESET = ("define", "EPSG:4272", "EPSG:27200", 174.5 - 41.2j)
_dialogs = []


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs") / "données d'été")


@pytest.fixture
def alone(run, inputs, tmp_path):
    """Gives the summary of an algorithm's plain run."""

    def get(name, **changes):
        case = RUNS[name]
        return summary(run(name, **{**case.given(inputs), **case.places(tmp_path / "alone", False), **changes}), name)

    return get


@pytest.fixture
def desktop(processing_plugin, tmp_path, monkeypatch):
    """Gives an empty working folder."""
    (tmp_path / "working").mkdir()
    monkeypatch.chdir(tmp_path / "working")
    yield tmp_path / "working"
    for task in QgsApplication.taskManager().activeTasks():  # a batch's progress task would hold up QGIS's exit
        if task.inherits("QgsProxyProgressTask"):
            sip.cast(task, QgsProxyProgressTask).finalize(True)
    QgsApplication.processEvents()
    while _dialogs:  # now, while the layers that they point to are there
        sip.delete(_dialogs.pop())
    gc.collect()
    QgsProject.instance().clear()


def algorithm_of(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"isoscale:{name}")


@pytest.mark.parametrize("name", cases(RUNS, "reproject", "warp"))
def test_a_step_of_a_model_gives_what_a_plain_run_gives(alone, inputs, tmp_path, name):
    places = RUNS[name].places(tmp_path / "model", report=False)
    model = chain(tmp_path, step=(name, RUNS[name].given(inputs), places))
    results = run_model(model, {f"step:{output}": path for output, path in places.items()})
    assert summary(results["CHILD_RESULTS"]["step"], name) == alone(name)


@pytest.mark.sweep
def test_a_designed_crs_feeds_every_algorithm_that_takes_one(qgis_app, inputs, tmp_path):
    areas, points, grid = str(inputs / "areas.geojson"), str(inputs / "points.geojson"), ("design", "CRS")
    model = chain(
        tmp_path,
        design=("design", {"INPUT": areas, "ORDER": 3}, []),
        reproject=("reproject", {"INPUT": points, "TARGET_CRS": grid}, []),
        # The next two take the CRS from the temporary layer and from the temporary file.
        factors=("pointfactors", {"INPUT": ("reproject", "OUTPUT")}, ["OUTPUT"]),
        lines=("reducelines", {"INPUT": areas, "CRS_FILE": ("design", "OUTPUT")}, ["OUTPUT"]),
        back=("reproject", {"INPUT": ("reproject", "OUTPUT"), "TARGET_CRS": "EPSG:4269"}, ["OUTPUT"]),
        pipeline=("transform", {"INPUT": points, "PIPELINE": ("design", "PIPELINE"), "TARGET_CRS": grid}, ["OUTPUT"]),
        warp=("warp", {**RUNS["warp"].given(inputs), "TARGET_CRS": grid}, ["OUTPUT"]),
        map=("distortion", {"INPUT": areas, "CRS": grid}, []),
        compare=("compare", {**RUNS["compare"].given(inputs), "CRS": grid}, []),
        best=("reproject", {"INPUT": points, "TARGET_CRS": ("compare", "BEST_CRS")}, ["OUTPUT"]),
        native=("native:reprojectlayer", {"INPUT": points, "TARGET_CRS": grid}, ["OUTPUT"]),
    )
    results = run_model(model, {item.name(): "TEMPORARY_OUTPUT" for item in model.destinationParameterDefinitions()})
    design, given = results["CHILD_RESULTS"]["design"], vertices(QgsVectorLayer(points))
    assert design["CRS"].startswith("DERIVEDPROJCRS")
    expected = by_crs("EPSG:4269", design["CRS"], given)
    for step in ("factors", "pipeline", "native"):
        layer = results.layer(f"{step}:OUTPUT")
        assert vertices(layer) == pytest.approx(expected, abs=1e-5), step
        assert by_crs("EPSG:4269", wkt_of(layer.crs()), given) == pytest.approx(expected, abs=1e-5), step
    assert vertices(results.layer("back:OUTPUT")) == pytest.approx(given, abs=1e-10)
    assert all(
        abs(row["scale_ppm"]) <= design["MAX_PPM"] + 0.01 for row in results.layer("factors:OUTPUT").getFeatures()
    )
    assert all(abs(row["line_scale"] - 1) < 1e-6 for row in results.layer("lines:OUTPUT").getFeatures())
    raster = QgsRasterLayer(results["warp:OUTPUT"])
    assert by_crs("EPSG:4269", wkt_of(raster.crs()), given) == pytest.approx(expected, abs=1e-5)
    assert results["CHILD_RESULTS"]["map"]["RMS_PPM"] == pytest.approx(design["RMS_PPM"], abs=0.01)
    best = results["CHILD_RESULTS"]["compare"]["BEST_CRS"]
    assert vertices(results.layer("best:OUTPUT")) == pytest.approx(by_crs("EPSG:4269", best, given), abs=1e-5)


@pytest.mark.parametrize(
    ("name", "source", "target", "point"),
    cases(
        [
            _PRESET,
            ("fitgrid", "EPSG:2193", "EPSG:2193", 7000 + 8000j),
            ("fitdatum", "EPSG:27572", "EPSG:4171", 600_000 + 2_150_000j),
            ("shiftgrid", "EPSG:27572", "EPSG:4171", 600_000 + 2_150_000j),
            ("gridformula", "EPSG:27572", "EPSG:23031", 600_000 + 2_150_000j),
            ("geodesictransfer", "EPSG:4269", "EPSG:4267", -84.2 + 36.55j),
        ],
        _PRESET,
    ),
)
def test_a_pipeline_feeds_the_next_step(qgis_app, inputs, tmp_path, name, source, target, point):
    layer = {"INPUT": f"{point.real},{point.imag} [{source}]"}
    moving = {"INPUT": ("point", "OUTPUT"), "PIPELINE": ("fit", "PIPELINE"), "TARGET_CRS": target}
    model = chain(
        tmp_path,
        fit=(name, RUNS[name].given(inputs), []),
        point=("native:pointtolayer", layer, []),
        move=("transform", moving, ["OUTPUT"]),
    )
    results = run_model(model, {"move:OUTPUT": "TEMPORARY_OUTPUT"})
    expected = by_pipeline(results["CHILD_RESULTS"]["fit"]["PIPELINE"], [point])
    assert abs(expected[0] - point) > 1e-5
    assert vertices(results.layer("move:OUTPUT")) == pytest.approx(expected, abs=1e-8)


def run_batch(name, rows):
    """Fill in the batch dialog, run it, and return each row's results."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog, context = BatchAlgorithmDialog(algorithm_of(name)), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    _dialogs.append(dialog)
    panel = dialog.mainWidget()
    panel.addRow(len(rows) - 1)
    for row, values in enumerate(rows):
        for key, value in values.items():
            column = panel.parameter_to_column[key]
            if dialog.algorithm().parameterDefinition(key).isDestination():
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, context)
    outcome = []
    dialog.createSummaryTable = lambda results, errors: outcome.extend([results, errors])
    # Listing the reports fails in QGIS itself, for any algorithm.
    dialog.loadHTMLResults = dialog.loadHtmlResults = lambda results, row: None
    dialog.show()  # a hidden one deletes itself when a row ends
    dialog.runAlgorithm()
    wait_until(lambda: outcome, 300)
    assert [row["errors"] for row in outcome[1]] == []
    return [row["results"] for row in outcome[0]]


@pytest.mark.parametrize("name", cases(RUNS, "reproject"))
def test_the_batch_dialog_gives_what_a_plain_run_gives(desktop, alone, inputs, tmp_path, name):
    places = [RUNS[name].places(tmp_path / row, report=False) for row in ("first", "second")]
    results = run_batch(name, [{**RUNS[name].given(inputs), **row} for row in places])
    assert [summary(row, name) for row in results] == [alone(name)] * 2
    assert everything_in(desktop) == {}


def test_a_batch_row_keeps_a_designed_crs(desktop, inputs, tmp_path):
    grid, point = polynomial_crs(), 174.5 - 41.2j
    (tmp_path / "point.geojson").write_text(
        '{"type": "Point", "coordinates": [174.5, -41.2], "crs": {"type": "name", "properties": {"name": "EPSG:4272"}}}'
    )
    row = {"INPUT": str(tmp_path / "point.geojson"), "TARGET_CRS": grid, "OUTPUT": str(tmp_path / "moved.gpkg")}
    run_batch("reproject", [row])
    expected = by_crs("EPSG:4272", "EPSG:27200", [point])
    assert vertices(QgsVectorLayer(row["OUTPUT"])) == pytest.approx(expected, abs=1e-3)


def iterate(name, values):
    """Iterate over the features of INPUT, as the dialog does: an output that is skipped has a null value."""
    from processing.gui.AlgorithmExecutor import executeIterating

    algorithm, context, feedback = algorithm_of(name), QgsProcessingContext(), Feedback()
    context.setProject(QgsProject.instance())
    errors = []
    feedback.reportError = lambda text, fatal=False: errors.append(text)
    parameters = {**dict.fromkeys(RUNS[name].outputs), **values}
    for output in algorithm.destinationParameterDefinitions():
        if output.type() != "fileDestination" and parameters.get(output.name()):
            parameters[output.name()] = QgsProcessingOutputLayerDefinition(values[output.name()], QgsProject.instance())
    assert executeIterating(algorithm, parameters, "INPUT", context, feedback), errors


@pytest.mark.parametrize("name", cases(ITERABLE, "reproject"))
def test_iterating_gives_a_result_for_each_feature(desktop, alone, inputs, tmp_path, name):
    given, places = RUNS[name].given(inputs), RUNS[name].places(tmp_path / "each", report=False)
    iterate(name, {**given, **places})
    second = QgsVectorLayer(given["INPUT"]).materialize(QgsFeatureRequest().setFilterExpression("name = 'South'"))
    expected = alone(name, INPUT=second)
    first_files, second_files = (
        {output: f"_{index}.".join(path.rsplit(".", 1)) for output, path in places.items()} for index in (0, 1)
    )
    assert summary(first_files, name) != summary(second_files, name)
    if name != "design":  # whose name differs, and which has a test of its own
        assert summary(second_files, name) == {output: expected[output] for output in places}
    assert everything_in(desktop) == {}


@pytest.mark.sweep
def test_a_grid_for_each_province(desktop, run, inputs, tmp_path):
    areas = QgsVectorLayer(str(inputs / "areas.geojson"))
    iterate("design", {"INPUT": areas, "ORDER": 3, "NAME_FIELD": "name", "OUTPUT": str(tmp_path / "grid.wkt")})
    for index, feature in enumerate(areas.getFeatures()):
        area = areas.materialize(QgsFeatureRequest(feature.id()))
        grid, points = (tmp_path / f"grid_{index}.wkt").read_text(encoding="utf-8"), vertices(area)
        assert feature["name"] in grid.split('"')[1]
        expected = by_crs("EPSG:4269", run("design", INPUT=area, ORDER=3)["CRS"], points)
        assert by_crs("EPSG:4269", grid, points) == pytest.approx(expected, abs=1e-5)
    assert everything_in(desktop) == {}


@pytest.mark.sweep
def test_iterating_keeps_a_layers_designed_crs(desktop, run, inputs, tmp_path):
    grid = run("design", INPUT=inputs / "areas.geojson", ORDER=3)["CRS"]
    moved = run("reproject", INPUT=inputs / "points.geojson", TARGET_CRS=grid, OUTPUT=tmp_path / "moved.gpkg")
    iterate("reproject", {"INPUT": moved["OUTPUT"], "TARGET_CRS": "EPSG:4269", "OUTPUT": str(tmp_path / "back.gpkg")})
    assert vertices(QgsVectorLayer(str(tmp_path / "back_1.gpkg"))) == pytest.approx([-84.3 + 36.47j], abs=1e-10)


def test_memory_stands_for_a_temporary_file(desktop, run, inputs):
    for name in ("define", "warp"):
        assert Path(run(name, **RUNS[name].given(inputs), OUTPUT="memory:")["OUTPUT"]).stat().st_size
    assert everything_in(desktop) == {}
