"""What users stored with each release still gives the same coordinates. Add to data/stored; never remake it."""

import json

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform, QgsProject, QgsVectorLayer

from isoscale.geodesy import read_projection
from support.data import ROOT, SAMPLES
from support.processing import memory_layer

RELEASES = sorted((ROOT / "test" / "data" / "stored").iterdir())
METRES, DEGREES = 1e-5, 1e-10


def stored(kind):
    return [
        pytest.param(folder / name, case, id=f"{folder.name}/{name}")
        for folder in RELEASES
        for name, case in json.loads((folder / "expected.json").read_text(encoding="utf-8"))[kind].items()
    ]


def points(crs, coordinates):
    return memory_layer("Point", crs, [f"Point({x!r} {y!r})" for x, y in coordinates])


def vertices(layer):
    return np.array(
        [(point.x(), point.y()) for feature in layer.getFeatures() for point in feature.geometry().vertices()]
    )


@pytest.mark.parametrize(("path", "case"), stored("crs"))
def test_a_crs(run, path, case):
    there = run("reproject", INPUT=points(case["datum"], case["source"]), CRS_FILE=path, OUTPUT="memory:")
    assert vertices(there.layer("OUTPUT")) == pytest.approx(np.array(case["target"]), rel=0, abs=METRES)
    back = run("reproject", INPUT=there.layer("OUTPUT"), TARGET_CRS=case["datum"], OUTPUT="memory:")
    assert vertices(back.layer("OUTPUT")) == pytest.approx(np.array(case["source"]), rel=0, abs=DEGREES)
    factors = run("pointfactors", INPUT=there.layer("OUTPUT"), OUTPUT="memory:")
    errors = [feature["scale_ppm"] for feature in factors.layer("OUTPUT").getFeatures()]
    assert errors == pytest.approx(case["scale_ppm"], abs=0.01)
    if path.suffix == ".wkt":
        ours = np.transpose(read_projection(path.read_text(encoding="utf-8")).forward(*np.transpose(case["source"])))
        assert ours == pytest.approx(np.array(case["target"]), rel=0, abs=METRES)


@pytest.mark.parametrize(("path", "case"), stored("pipelines"))
def test_a_pipeline(run, path, case):
    pipeline = path.read_text(encoding="utf-8").strip().replace("FOLDER", str(path.parent))
    for start, end, inverse in (("source", "target", False), ("target", "source", True)):
        layer, crs = points(case[f"{start}_crs"], case[start]), case[f"{end}_crs"]
        moved = run("transform", INPUT=layer, PIPELINE=pipeline, INVERSE=inverse, TARGET_CRS=crs, OUTPUT="memory:")
        tolerance = 10 * (DEGREES if moved.layer("OUTPUT").crs().isGeographic() else METRES)
        assert vertices(moved.layer("OUTPUT")) == pytest.approx(np.array(case[end]), rel=0, abs=tolerance)


@pytest.mark.parametrize(("path", "case"), stored("projects"))
def test_a_project_and_its_layer(qgis_app, path, case):
    project = QgsProject()
    assert project.read(str(path))
    (layer,) = project.mapLayers().values()
    for crs in (project.crs(), layer.crs(), QgsVectorLayer(layer.source()).crs()):
        transform = QgsCoordinateTransform(crs, crs.fromOgcWmsCrs(case["datum"]), project.transformContext())
        degrees = [tuple(transform.transform(*point)) for point in vertices(layer)]
        assert np.array(degrees) == pytest.approx(np.array(case["source"]), rel=0, abs=DEGREES)


@pytest.mark.parametrize(("path", "case"), stored("models"))
def test_a_model(qgis_app, command_line, tmp_path, path, case):
    inputs = {name: str(value).replace("SAMPLES", str(SAMPLES)) for name, value in case["inputs"].items()}
    output = tmp_path / "output.gpkg"
    command_line.run(path, **inputs, **{case["output"]: output})
    assert vertices(QgsVectorLayer(str(output)))[:4] == pytest.approx(np.array(case["target"]), rel=0, abs=1e-4)
