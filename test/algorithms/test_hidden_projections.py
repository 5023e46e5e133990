"""A CRS on an intermediate frame is measured through its grid file, or not at all."""

import json

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.command_line import CommandLine
from support.ntv2 import write_ntv2
from support.processing import memory_layer
from support.surveying import columns

MIDLAND_MAIN_LINE, ITS_FILE = "EPSG:9373", "TN15-ETRS89-to-MML07-IRF.gsb"
BOX = "Polygon((-1.6 52, -1.2 52, -1.2 52.3, -1.6 52.3, -1.6 52))"


@pytest.mark.sweep
def test_compare_leaves_it_out_with_the_reason(run):
    area = memory_layer("Polygon", "EPSG:4258", [BOX])
    results = run("compare", INPUT=area, HEIGHT=150, GEOID_HEIGHT=0, OUTPUT="memory:", REPORT=None)
    names = [feature["name"] for feature in results.layer("OUTPUT").getFeatures()]
    assert names and not any(name.startswith(("MML07", "HS2")) for name in names)
    assert ITS_FILE in results.warnings and "No custom grid is needed" not in results.log


@pytest.mark.parametrize("crs", [MIDLAND_MAIN_LINE, "EPSG:9387"])  # the second is in Scotland
@pytest.mark.parametrize(
    ("algorithm", "parameter"), [("pointfactors", "CRS"), ("reproject", "TARGET_CRS"), ("distortion", "CRS")]
)
def test_without_its_file_it_is_refused(run, algorithm, parameter, crs):
    more = {"REPORT": None} if algorithm == "distortion" else {"OUTPUT": "memory:"}
    layer = memory_layer("Point", "EPSG:4326", ["Point(-1.4 52.1)"])
    with pytest.raises(QgsProcessingException, match=r"is the grid file TN15-ETRS89-to-.*\.gsb"):
        run(algorithm, INPUT=layer, **{parameter: crs}, **more)


def test_nothing_is_designed_on_its_frame(run):
    layer = memory_layer("Polygon", MIDLAND_MAIN_LINE, ["Polygon((0 0, 9000 0, 0 9000, 0 0))"])
    with pytest.raises(QgsProcessingException, match="MML07-IRF is no real datum"):
        run("design", INPUT=layer, REPORT=None)


def test_israels_intermediate_datum_is_a_real_one(run):
    layer = memory_layer("Point", "EPSG:6991", ["Point(219529.584 626907.39)"])
    assert columns(run("pointfactors", INPUT=layer, OUTPUT="memory:"))["scale"] == pytest.approx(1.0000067, abs=1e-9)


@pytest.mark.sweep
def test_with_its_file_it_is_measured_through_that(qgis_app, tmp_path):
    """The file made here stretches both ways by 100 ppm about the point, which the projection alone does not show."""
    command_line, place = CommandLine(tmp_path), (-1.42, 52.13)
    folder = tmp_path / "profiles" / "default" / "proj"
    folder.mkdir()
    write_ntv2(folder / ITS_FILE, -2, 51.5, -1, 52.5, lambda x, y: (0.36 * (x - place[0]), 0.36 * (y - place[1])))
    mark = {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": place}}
    (tmp_path / "mark.geojson").write_text(json.dumps(mark))
    output = tmp_path / "factors.geojson"
    command_line.run("pointfactors", INPUT=tmp_path / "mark.geojson", CRS=MIDLAND_MAIN_LINE, OUTPUT=output)
    found = json.loads(output.read_text())["features"][0]["properties"]
    alone = pyproj.Proj(MIDLAND_MAIN_LINE).get_factors(*place).meridional_scale
    np.testing.assert_allclose(found["scale"], alone * 1.0001, rtol=0, atol=1e-7)
