"""Awkward areas get the design that clean ones get, and impossible ones a clear error."""

from itertools import product

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)

from isoscale.algorithms.common.gis.spatial.crs import datum_of
from isoscale.algorithms.common.gis.vector.areas import AreaReader, FeatureInput
from support.processing import memory_layer
from support.reference import Reference
from support.sweeps import swept

Check = QgsFeatureRequest.InvalidGeometryCheck


def ring(points):
    return "(" + ",".join(" ".join(map(str, point)) for point in [*points, points[0]]) + ")"


def box(west, south, east, north):
    return ring([(west, south), (east, south), (east, north), (west, north)])


def layer(*rings, crs="EPSG:4326"):
    return memory_layer("Polygon", crs, [text and f"Polygon({text})" for text in rings])


def assert_same(first, second, longitude, latitude, metres=0.05):
    for figure in ("RMS_PPM", "MAX_PPM"):
        assert first[figure] == pytest.approx(second[figure], rel=0.003)
    planes = [Reference(results["CRS"]).plane(longitude, latitude) for results in (first, second)]
    assert np.max(abs(planes[0] - planes[1])) < metres


def checking(check):
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(check)
    return context


@pytest.mark.sweep
def test_the_antimeridian_may_be_written_in_three_ways(run):
    whole = run("design", INPUT=layer(box(177, -19, 182, -16)))
    for other in (layer(box(177, -19, 180, -16), box(-180, -19, -178, -16)), layer(box(177, -19, -178, -16))):
        assert_same(run("design", INPUT=other), whole, [177.5, -178.5], [-17, -18])


@pytest.mark.parametrize(("family", "sign"), swept(product([0, 1, 6, 7], [1, -1]), [(0, -1)]))
def test_an_area_round_a_pole(run, sign, family):
    """Only the polynomial can move its centre of least scale off the pole."""
    most = {0: 1100, 1: 1700, 6: 2300, 7: 1800}[family]
    crs = "EPSG:3995" if sign > 0 else "EPSG:3031"
    for area in (layer(box(-180, sign * 85, 180, sign * 90)), layer(box(-3e5, -5e5, 6e5, 2e5), crs=crs)):
        results = run("design", INPUT=area, FAMILY=family)
        reference, points = Reference(results["CRS"]), ([0, 100, -170], sign * np.array([89.9, 89, 88.5]))
        assert family == 7 or "+proj=stere " in results["PIPELINE"]
        assert reference.round_trip_m(*points) < 1e-5
        assert abs(reference.errors_ppm(*points)).max() <= results["MAX_PPM"] < most


LAYER_CRSS = [
    ("EPSG:2263", (-74.5, 40, -72, 41.5)),
    ("EPSG:29701", (45, -21, 48, -17)),
    ("EPSG:5513", (13, 48.5, 18, 51)),
    ("EPSG:7415", (4, 51, 7, 53)),
    ("+proj=utm +zone=33 +south +ellps=intl +towgs84=-87,-98,-121 +type=crs", (13, -22, 17, -20)),
]


@pytest.mark.parametrize(("crs", "bounds"), swept(LAYER_CRSS, LAYER_CRSS[:1]))
def test_the_layers_crs_does_not_change_the_design(run, crs, bounds):
    west, south, east, north = bounds
    along = np.linspace(0, 1, 150, endpoint=False)
    corners = np.array([west + 1j * south, east + 1j * south, east + 1j * north, west + 1j * north])
    outline = (corners[:, None] + (np.roll(corners, -1) - corners)[:, None] * along).ravel()
    points = np.c_[pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(outline.real, outline.imag)]
    projected = layer(ring(points.tolist()), crs=crs if crs.startswith("EPSG") else f"PROJ:{crs}")
    results = run("design", INPUT=projected, DATUM="EPSG:4326")
    assert_same(results, run("design", INPUT=layer(box(*bounds))), corners.real, corners.imag, metres=0.2)
    assert run("design", INPUT=projected)["MAX_PPM"] == pytest.approx(results["MAX_PPM"], rel=0.003)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("code", "bounds"), [(49901, (30, 20, 36, 26)), (49912, (18e5, -15e5, 21e5, -12e5)), (30100, (-36, -26, -30, -20))]
)
def test_a_grid_on_another_planet_is_where_qgis_has_the_layer(run, code, bounds):
    area = layer(box(*bounds), crs=f"IAU_2015:{code}")
    results = run("design", INPUT=area, FAMILY=6, FALSE_EASTING=0, FALSE_NORTHING=0, REPORT=None)
    grid = QgsCoordinateReferenceSystem.fromWkt(results["CRS"])
    centre = QgsCoordinateTransform(area.crs(), grid, QgsProject.instance()).transform(area.extent().center())
    assert centre.distance(0, 0) < 5000


@pytest.mark.parametrize("code", [49902, 19902])
def test_planetocentric_angles_are_refused(run, code):
    crs, area = f"IAU_2015:{code}", box(30, 20, 36, 26)
    towns = memory_layer("Point", crs, ["Point(33 23)"])
    for layers in (
        {"INPUT": layer(area, crs=crs)},
        {"INPUT": layer(area, crs=f"IAU_2015:{code - 1}"), "POINTS": towns},
    ):
        with pytest.raises(QgsProcessingException, match="planetocentric"):
            run("design", **layers)
    with pytest.raises(QgsProcessingException, match="planetocentric"):
        run("reproject", INPUT=towns, TARGET_CRS=f"IAU_2015:{code + 8}", OUTPUT="memory:")


def test_parts_that_overlap_or_touch_are_repaired_without_holes(qgis_app):
    squares = ["((0 0, 2 0, 2 2, 0 2, 0 0))", "((1 1, 3 1, 3 3, 1 3, 1 1))", "((2 0, 3 0, 3 1, 2 1, 2 0))"]
    made = memory_layer("MultiPolygon", "EPSG:4326", [f"MultiPolygon({', '.join(squares)})"])
    source = FeatureInput(made.crs(), "parts", made.getFeatures, made.fields())
    area = AreaReader(source, datum_of(made.crs())).area().area
    assert area.contains([1.5, 2.5, 0.5], [1.5, 0.5, 2.5]).tolist() == [True, True, False]


@pytest.mark.sweep
def test_z_m_and_curves_change_nothing(run):
    turn = np.exp(2j * np.pi * np.arange(720) / 720)
    plain = layer(ring(np.c_[5e5 + 1e5 * turn.real, 6e6 + 1e5 * turn.imag].tolist()), crs="EPSG:32755")
    text = "CurvePolygonZM(CircularStringZM(4e5 6e6 900 1,6e5 6e6 900 2,4e5 6e6 900 1))"
    curved = memory_layer("CurvePolygonZM", "EPSG:32755", [text])
    assert_same(run("design", INPUT=curved), run("design", INPUT=plain), [146.5, 147.5], [-36, -36.5])


@pytest.mark.sweep
def test_the_edges_of_a_box_are_followed_in_its_own_crs(run):
    west, south, east, north = 3e6, 2e6, 6e6, 4e6
    along = np.linspace(0, 1, 300, endpoint=False)[:, None]
    corners = np.array([(west, south), (east, south), (east, north), (west, north)])
    dense = np.vstack([start + along * (end - start) for start, end in zip(corners, np.roll(corners, -1, axis=0))])
    designs = [run("design", INPUT=layer(ring(points.tolist()), crs="EPSG:3035")) for points in (corners, dense)]
    assert_same(*designs, [0, 20], [45, 55], metres=2)


def test_overlaps_count_once_and_null_geometries_are_counted(run):
    results = run("design", INPUT=layer(box(0, 40, 3, 43), box(1, 40, 4, 43), None, box(3, 41, 4, 42)))
    assert_same(results, run("design", INPUT=layer(box(0, 40, 4, 43))), [1, 4], [41, 43])
    assert "no geometry: 1" in results.warnings


@pytest.mark.sweep
def test_a_hole_does_not_count(run):
    frame = run("design", INPUT=layer(box(0, 40, 4, 43) + "," + box(0.5, 40.4, 3.5, 42.6)))
    full = run("design", INPUT=layer(box(0, 40, 4, 43)))
    assert frame["MAX_PPM"] < 0.6 * full["MAX_PPM"]
    assert abs(Reference(frame["CRS"]).errors_ppm(2, 41.5)) > 2 * frame["MAX_PPM"]


@pytest.mark.sweep
def test_a_self_crossing_ring_follows_the_invalid_geometry_setting(run):
    area = layer(ring([(0, 40), (2, 42), (2, 40), (0, 42)]), box(3, 40, 4, 41))
    repaired = run("design", INPUT=area, context=checking(Check.GeometryNoCheck))
    clean = layer(ring([(0, 40), (1, 41), (0, 42)]), ring([(2, 40), (1, 41), (2, 42)]), box(3, 40, 4, 41))
    assert_same(repaired, run("design", INPUT=clean), [0, 4], [41, 41])
    assert "repaired: 1" in repaired.warnings
    skipped = run("design", INPUT=area, context=checking(Check.GeometrySkipInvalid))
    assert_same(skipped, run("design", INPUT=layer(box(3, 40, 4, 41))), [3, 4], [41, 41])
    assert "invalid geometry: 1" in skipped.warnings
    with pytest.raises(QgsProcessingException, match=r"Feature 1 .* invalid geometry"):
        run("design", INPUT=area, context=checking(Check.GeometryAbortOnInvalid))


@pytest.mark.parametrize("family", swept(range(8), [0]))
def test_a_building_site_gives_a_grid_that_is_tame_around_it(run, family):
    results = run("design", INPUT=layer(box(4e5, 6e6, 4e5 + 50, 6e6 + 50), crs="EPSG:32755"), FAMILY=family, ORDER=12)
    longitude, latitude = pyproj.Proj("EPSG:32755")(
        4e5 + np.array([25, 1500, -1000]), 6e6 + np.array([25, 0, 1000]), inverse=True
    )
    assert results["MAX_PPM"] < 0.01
    assert abs(Reference(results["CRS"]).errors_ppm(longitude, latitude)).max() < 0.2


@pytest.mark.parametrize(
    ("family", "order", "most"), swept([(0, 6, 0.5), (0, 20, 0.5), (2, 6, 3), (5, 6, 3), (7, 6, 3)], [(0, 6, 0.5)])
)
def test_a_long_corridor_gives_a_grid_that_is_tame_beside_it(run, family, order, most):
    line = memory_layer("LineString", "EPSG:32755", ["LineString(3e5 6e6,4.85e5 6.235e6,6.6e5 6.48e6)"])
    results = run("design", INPUT=line, WIDTH=200, FAMILY=family, ORDER=order)
    beside = pyproj.Proj("EPSG:32755")(np.linspace(3e5, 6.6e5, 9) + 2000, np.linspace(6e6, 6.48e6, 9), inverse=True)
    assert results["MAX_PPM"] < most
    assert abs(Reference(results["CRS"]).errors_ppm(*beside)).max() < 5


@pytest.mark.parametrize(("family", "count"), swept(product([0, 1, 2, 7], [1, 2, 40]), [(0, 40), (7, 1)]))
def test_points_are_an_area_whose_rms_counts_them_equally(run, count, family):
    random = np.random.default_rng(count)
    longitude, latitude = random.uniform(-60, -56, count), random.uniform(-35, -31, count)
    points = memory_layer("Point", "EPSG:4326", [f"Point({x} {y})" for x, y in zip(longitude, latitude)])
    results = run("design", INPUT=points, FAMILY=family)
    errors = Reference(results["CRS"]).errors_ppm(longitude, latitude)
    assert results["RMS_PPM"] == pytest.approx(np.sqrt(np.mean(errors**2)), abs=0.01)
    assert results["MAX_PPM"] == pytest.approx(abs(errors).max(), abs=0.01)
    assert results["FLOOR_PPM"] is None


def test_overseas_parts_that_set_the_maximum_are_named(run):
    results = run("design", INPUT=layer(box(-9.5, 37, -6.5, 42), box(-28.5, 38, -28, 38.5)), FAMILY=3)
    assert "feature 2 near longitude -28" in results.warnings


@pytest.mark.parametrize(
    ("area", "message"),
    [
        (lambda: layer(), "empty"),
        (lambda: layer(None), "empty"),
        (lambda: layer(box(0, 0, 1, 1), crs=None), "no CRS"),
        (lambda: layer(box(4e5, 6e6, 5e5, 6.1e6)), "degrees"),
        (lambda: layer(box(-70, -10, 70, 10)), "the limit is 60°"),
        (lambda: layer(box(9e7, 0, 9.1e7, 1e5), crs="EPSG:3035"), "Feature 1 .* outside the valid range"),
        (lambda: memory_layer("LineString", "EPSG:4326", ["LineString(0 0,1 1)"]), "width is needed"),
    ],
)
def test_an_impossible_area_is_an_error_that_leaves_nothing(run, tmp_path, area, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("design", INPUT=area(), OUTPUT=tmp_path / "grid.wkt", REPORT=tmp_path / "grid.html")
    assert not list(tmp_path.iterdir())
