import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from support.common_points import FIELDS, SAMPLE, by_crs, by_pipeline, column, scatter, table
from support.data import SAMPLES
from support.processing import memory_layer
from support.sweeps import swept

TEMPORARY = "TEMPORARY_OUTPUT"
PARCELS = SAMPLES / "old_grid_parcels.csv"


def points(places, crs=None):
    return memory_layer("Point", crs, [f"POINT({place.real} {place.imag})" for place in np.ravel(places).tolist()])


def vertices(layer):
    return np.array([spot.x() + 1j * spot.y() for item in layer.getFeatures() for spot in item.geometry().vertices()])


@pytest.mark.parametrize(("model", "degree"), swept([(0, 1), (0, 4), (1, 3)], quick=[(0, 4)]))
def test_old_parcels_go_there_and_back(run, tmp_path, model, degree):
    fit, old = run("fitgrid", **SAMPLE, MODEL=model, DEGREE=degree), vertices(QgsVectorLayer(str(PARCELS)))
    given = {"PIPELINE": fit["PIPELINE"].replace(" +step", "\n  +step")}
    there = run("transform", INPUT=PARCELS, **given, TARGET_CRS="EPSG:2193", OUTPUT=tmp_path / "new.gpkg")
    new = there.layer("OUTPUT")
    assert abs(vertices(new) - by_crs(fit["CRS"], "EPSG:2193", old)).max() < 1e-4
    assert new.crs().authid() == "EPSG:2193" and column(new, "parcel")[1] == "Lot 2"
    assert not there.warnings and there["EXTRAPOLATED_COUNT"] == 0
    for crs in (None, fit["CRS"]):
        back = run(
            "transform", INPUT=there["OUTPUT"], **given, INVERSE=True, TARGET_CRS=crs, OUTPUT=tmp_path / "b.gpkg"
        )
        assert abs(vertices(QgsVectorLayer(back["OUTPUT"])) - old).max() < 1e-4 and back["EXTRAPOLATED_COUNT"] == 0


def test_beyond_the_hull_is_counted_and_beyond_the_range_is_refused(run):
    pipeline = run("fitgrid", **SAMPLE, DEGREE=6)["PIPELINE"]
    given = {"INPUT": points([9000 + 9000j, 9000 + 17_500j, 9e6]), "PIPELINE": pipeline, "OUTPUT": TEMPORARY}
    with pytest.raises(QgsProcessingException, match="1 of 3 features reach outside"):
        run("transform", **given)
    results = run("transform", **given, OUTSIDE=2)
    assert (results["EXTRAPOLATED_COUNT"], results["OUTSIDE_COUNT"]) == (1, 1)
    assert "1 of 2 vertices lie outside the hull" in results.warnings and "has none" in results.warnings


def test_a_shift_grid_across_180_and_then_lost(run, tmp_path):
    source = scatter(1, 30, 180 - 17j, 2)
    systems = {"SOURCE_CRS": "EPSG:4720", "TARGET_CRS": "EPSG:4326"}
    pipeline = run("shiftgrid", **table(tmp_path, source, source + 1e-4j), **systems, OUTPUT=tmp_path / "a b.tif")
    places = np.array([179.9 - 17j, -179.9 - 17j, 180.1 - 17j])
    given = {"INPUT": points(places), "PIPELINE": pipeline["PIPELINE"], "TARGET_CRS": "EPSG:4326", "OUTPUT": TEMPORARY}
    results = run("transform", **given)
    assert abs(vertices(results.layer("OUTPUT")) - by_pipeline(given["PIPELINE"], places)).max() < 1e-12
    assert not results.warnings
    (tmp_path / "a b.tif").unlink()
    with pytest.raises(QgsProcessingException, match="needs the grid"):
        run("transform", **given)


@pytest.mark.parametrize(
    "pipeline",
    [
        "+proj=utm +zone=59 +south +ellps=GRS80",
        "proj=pipeline ellps=GRS80 step proj=cart step proj=helmert x=90 z=-40 step inv proj=cart",
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=merc +ellps=intl",
        "+proj=affine +xoff=0.5 +zoff=2",
        "+proj=airy +R=6400000 +lon_0=170 +lat_0=-40",  # it has no inverse
    ],
)
def test_other_pipelines_take_degrees_and_heights_and_keep_m(run, pipeline):
    layer = memory_layer("PointZM", "EPSG:4326", ["POINT ZM (172 -43 500 7)"])
    results = run("transform", INPUT=layer, PIPELINE=pipeline, OUTPUT=TEMPORARY)
    moved = next(next(results.layer("OUTPUT").getFeatures()).geometry().vertices())
    expected = Transformer.from_pipeline(pipeline).transform(172, -43, 500)
    assert (moved.x(), moved.y(), moved.z(), moved.m()) == pytest.approx((*expected, 7), abs=1e-8)
    assert results["EXTRAPOLATED_COUNT"] is None


def test_a_plane_fit_leaves_heights_alone(run, tmp_path):
    source = scatter(2, 9)
    for degree in (1, 2):
        fit = run("fitgrid", **table(tmp_path, source, 0.3048j * source), DEGREE=degree)
        layer = memory_layer("PointZ", None, ["POINT Z (0 0 123)"])
        results = run("transform", INPUT=layer, PIPELINE=fit["PIPELINE"], OUTPUT=TEMPORARY)
        assert next(next(results.layer("OUTPUT").getFeatures()).geometry().vertices()).z() == 123


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"PIPELINE": "EPSG:2193"}, "needs PROJ text"),
        ({"PIPELINE": "+proj=nothing"}, "PROJ cannot use"),
        ({"PIPELINE": "+proj=affine" + " " * 2**20 + "+xoff=1"}, "1 MB"),
        ({"PIPELINE": "+proj=airy +R=1", "INVERSE": True}, "backwards"),
        ({"PIPELINE": "+proj=affine +yoff=5000000", "TARGET_CRS": "EPSG:4326"}, "outside the range of WGS 84"),
        ({"PIPELINE": "+proj=noop", "INPUT": SAMPLE["INPUT"]}, "without geometry"),
    ],
    ids=range(6),
)
def test_refusals_leave_nothing(run, tmp_path, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("transform", **{"INPUT": points(1 + 2j), **more}, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


@pytest.mark.sweep
def test_from_the_command_line(command_line, tmp_path):
    fit = command_line.run(
        "fitgrid", INPUT=SAMPLE["INPUT"], **FIELDS, TARGET_CRS="EPSG:2193", OUTPUT=tmp_path / "o.wkt"
    )
    given = {**FIELDS, "SOURCE_CRS_FILE": fit["OUTPUT"], "TARGET_CRS": "EPSG:2193", "OUTPUT": tmp_path / "g.gsb"}
    grid = command_line.run("shiftgrid", INPUT=SAMPLE["INPUT"], **given)
    given = {"PIPELINE": grid["PIPELINE"], "TARGET_CRS": "EPSG:2193", "OUTPUT": tmp_path / "new.gpkg"}
    assert command_line.run("transform", INPUT=PARCELS, **given)["OUTSIDE_COUNT"] == 0


@pytest.mark.parametrize("inverse", [False, True])
def test_a_pipeline_with_rates_runs_at_the_layers_epoch(run, inverse):
    drift = "+proj=helmert +x=0 +dx=0.05 +dy=-0.02 +t_epoch=2020"
    crs = QgsCoordinateReferenceSystem("EPSG:7789")
    given = {"PIPELINE": drift, "INVERSE": inverse, "OUTPUT": TEMPORARY}
    assert "rates are not applied" in run("transform", INPUT=points([4e6 + 3e6j], crs), **given).warnings
    crs.setCoordinateEpoch(2026.0)
    results = run("transform", INPUT=points([4e6 + 3e6j], crs), **given)
    assert vertices(results.layer("OUTPUT"))[0] - (4e6 + 3e6j) == pytest.approx(
        (0.3 - 0.12j) * (-1 if inverse else 1), abs=1e-6
    )


def test_a_temporary_result_without_a_target_has_no_crs(run):
    layer = memory_layer("Point", "EPSG:32632", ["Point(1 2)"])
    assert (
        not run("transform", INPUT=layer, PIPELINE="+proj=affine +xoff=9", OUTPUT="memory:")
        .layer("OUTPUT")
        .crs()
        .isValid()
    )
