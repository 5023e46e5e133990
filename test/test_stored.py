"""What users stored with each release still gives the same coordinates. Add to data/stored; never remake it."""

import hashlib
import json

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import crs_from_file
from isoscale.algorithms.common.gis.spatial.grid_store import install_grid_file, profile_folder
from isoscale.geodesy import read_projection
from support.data import ROOT, SAMPLES
from support.processing import memory_layer
from support.tie import tie_desk

RELEASES = sorted((ROOT / "test" / "data" / "stored").iterdir())
METRES, DEGREES = 1e-5, 1e-10


def stored(kind):
    return [
        pytest.param(folder / name, case, id=f"{folder.name}/{name}")
        for folder in RELEASES
        for name, case in json.loads((folder / "expected.json").read_text(encoding="utf-8")).get(kind, {}).items()
    ]


def points(crs, coordinates):
    kind = "PointZ" if len(coordinates[0]) == 3 else "Point"
    return memory_layer(kind, crs, [f"{kind}({' '.join(map(repr, point))})" for point in coordinates])


def vertices(layer):
    found = [point for feature in layer.getFeatures() for point in feature.geometry().vertices()]
    return np.array([(point.x(), point.y(), point.z())[: 2 + point.is3D()] for point in found])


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
        assert ours == pytest.approx(np.array(case.get("by_formula", case["target"])), rel=0, abs=METRES)


@pytest.mark.parametrize(("path", "case"), [each for each in stored("crs") if "grid_file" in each.values[1]])
def test_a_grid_file_is_made_again_from_its_crs(qgis_app, path, case):
    (profile_folder() / case["grid_file"]).unlink(missing_ok=True)
    made = install_grid_file(crs_from_file(str(path)))
    assert (made.name, hashlib.sha256(made.read_bytes()).hexdigest()) == (case["grid_file"], case["sha256"])


@pytest.mark.parametrize(("path", "case"), stored("pipelines"))
def test_a_pipeline(run, path, case):
    pipeline = path.read_text(encoding="utf-8").strip().replace("FOLDER", str(path.parent))
    for start, end, inverse in (("source", "target", False), ("target", "source", True)):
        layer, crs = points(case[f"{start}_crs"], case[start]), case[f"{end}_crs"]
        moved = run("transform", INPUT=layer, PIPELINE=pipeline, INVERSE=inverse, TARGET_CRS=crs, OUTPUT="memory:")
        tolerance = 10 * (DEGREES if moved.layer("OUTPUT").crs().isGeographic() else METRES)
        found, expected = vertices(moved.layer("OUTPUT")), np.array(case[end])
        assert found[:, :2] == pytest.approx(expected[:, :2], rel=0, abs=tolerance)
        assert found[:, 2:] == pytest.approx(expected[:, 2:], rel=0, abs=10 * METRES)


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


@pytest.mark.parametrize(("path", "case"), stored("ties"))
def test_a_projects_pairs(qgis_app, path, case):
    with tie_desk() as desk:
        assert QgsProject.instance().read(str(path))
        tie, state = desk.settle(), desk.panel.state
        assert (state.crs.authid(), state.name) == (case["crs"], case["name"])
        assert sorted(state.pairs.excluded) == case["left_out"]
        moved = tie.move(np.array(case["source"]) @ [1, 1j])
        assert moved == pytest.approx(np.array(case["target"]) @ [1, 1j], rel=0, abs=METRES)
