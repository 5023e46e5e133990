"""One change of datum for a run: the one that QGIS uses, named in the log, and never a fallback."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.command_line import CommandLine
from support.data import SAMPLES, area_path
from support.grids import polynomial_crs
from support.ntv2 import write_ntv2
from support.processing import memory_layer
from support.surveying import centres, columns, line, points, write_raster

Crs = QgsCoordinateReferenceSystem
pytestmark = pytest.mark.usefixtures("qgis_app")


def point_layer(crs, *places):
    return memory_layer("Point", crs, points(*zip(*places)))


def reprojected(run, layer, target, algorithm="reproject", **more):
    """Return a row for each point, which is NaN if it has no geometry, and the results."""
    results = run(algorithm, INPUT=layer, TARGET_CRS=target, OUTPUT="memory:", **more)
    shapes = (feature.geometry() for feature in results.layer("OUTPUT").getFeatures())
    return np.array([(np.nan, np.nan) if shape.isNull() else tuple(shape.asPoint()) for shape in shapes]), results


def by_qgis(run, layer, target, **more):
    return reprojected(run, layer, target, "native:reprojectlayer", **more)[0]


def choosing(source, target, pipeline):
    context = QgsProcessingContext()
    operations = context.transformContext()
    operations.addCoordinateOperation(Crs(source), Crs(target), pipeline)
    context.setTransformContext(operations)
    return context


def through_grid(name):
    steps = ["unitconvert +xy_in=deg +xy_out=rad", f"hgridshift +grids={name}", "unitconvert +xy_in=rad +xy_out=deg"]
    return "+proj=pipeline" + "".join(f" +step +proj={step}" for step in steps)


def dated(code, epoch):
    crs = Crs(code)
    crs.setCoordinateEpoch(epoch)
    return crs


@pytest.mark.parametrize(
    ("target", "places"),
    [
        ("EPSG:27700", [(1, 52.5), (1.5, 52.5), (2, 52.5)]),
        ("EPSG:23032", [(9, 56)]),
        ("EPSG:20255", [(145, -37.8), (147, -42), (148, -45.5)]),
    ],
)
def test_every_point_takes_the_operation_that_qgis_takes_and_the_log_names(run, target, places):
    layer = point_layer("EPSG:4326", *places)
    found, results = reprojected(run, layer, target)
    assert found == pytest.approx(by_qgis(run, layer, target), abs=1e-6)
    (named,) = (one for one in QgsDatumTransform.operations(layer.crs(), Crs(target)) if f"“{one.name}”" in results.log)
    assert pytest.approx(np.array(pyproj.Transformer.from_pipeline(named.proj).transform(*zip(*places)))) == found.T
    assert f"good to {named.accuracy:g} m" in results.log


def test_the_log_says_where_the_operation_does_not_hold_and_which_is_better(run):
    offshore = reprojected(run, point_layer("EPSG:4326", (1, 52.5), (2, 52.5)), "EPSG:27700")[1].warnings
    assert "outside the area of “Inverse of OSGB36 to WGS 84 (6)" in offshore
    danish = reprojected(run, point_layer("EPSG:4326", (9, 56)), "EPSG:23032")[1].warnings
    assert "only approximate: 10 m" in danish and "is good to 1 m for this data" in danish and "outside" not in danish


@pytest.mark.parametrize(
    ("source", "target", "place"),
    [("EPSG:4272", polynomial_crs, (175, -40)), ("EPSG:4297", lambda: "EPSG:29701", (47, -19))],
)
def test_one_datum_needs_no_word(run, source, target, place):
    results = reprojected(run, point_layer(source, place), target())[1]
    assert "datum" not in results.log and not results.warnings


def test_a_good_operation_is_no_warning_and_an_unknown_one_is(run):
    results = reprojected(run, point_layer("EPSG:4326", (175, -40)), "EPSG:2193")[1]
    assert "NZGD2000 to WGS 84 (1)" in results.log and "good to 1 m" in results.log and not results.warnings
    unrelated = "+proj=utm +zone=60 +south +ellps=bessel"
    assert "accuracy is unknown" in reprojected(run, point_layer("EPSG:4326", (175, -40)), unrelated)[1].warnings


@pytest.mark.parametrize(
    ("crs", "other", "across"),
    [
        ("EPSG:27700", [(1, 52.5), (1.01, 52.5)], [(1.90, 52.5), (1.96, 52.5)]),
        ("EPSG:27200", [(175, -40), (175.01, -40)], [(179.25, -37.7), (179.31, -37.7)]),
    ],
)
def test_a_line_over_the_edge_of_an_operations_area_is_never_stretched(run, crs, other, across):
    layer = memory_layer("LineString", "EPSG:4326", [line(*other), line(*across)])
    length = columns(run("reducelines", INPUT=layer, CRS=crs, OUTPUT="memory:"))["ellips_m"][1]
    assert length == pytest.approx(pyproj.Geod(ellps="WGS84").line_length(*zip(*across)), abs=0.2)


@pytest.mark.sweep
def test_a_raster_and_its_terrain_take_the_same_operation(run, tmp_path):
    """The raster holds its own longitude, and lies across the east edge of Britain's operation."""
    transform = (1.88, 0.0002, 0, 52.51, 0, -0.0002)
    path = write_raster(tmp_path / "east.tif", 1e4 * (centres((100, 500), transform)[0] - 1.88), transform)
    layer = point_layer("EPSG:4326", (1.89, 52.5), (1.97, 52.5))
    warped = run("warp", INPUT=path, TARGET_CRS="EPSG:27700", RESAMPLING=1, PIXEL_SIZE=2, OUTPUT=tmp_path / "w.tif")
    dataset = gdal.Open(warped["OUTPUT"])
    values, to_cell = dataset.ReadAsArray(), gdal.InvGeoTransform(dataset.GetGeoTransform())
    cells = [gdal.ApplyGeoTransform(to_cell, *point) for point in by_qgis(run, layer, "EPSG:27700")]
    assert [values[int(row), int(column)] for column, row in cells] == pytest.approx([100, 900], abs=0.2)
    results = run("pointfactors", INPUT=layer, CRS="EPSG:27700", DEM=path, GEOID_HEIGHT=0, OUTPUT="memory:")
    assert columns(results)["height_m"] == pytest.approx([100, 900], abs=0.01)
    assert results.log.count("The datum changes") == 1


def test_the_coordinate_epoch_counts(run):
    layer = point_layer(dated("EPSG:9000", 2026.0), (145, -37.8))
    found, results = reprojected(run, layer, "EPSG:7855")
    assert found[0] == pytest.approx((323920.443, 5814490.677), abs=0.001)
    assert "epoch is 2026.0" in results.log and not results.warnings
    back = reprojected(run, point_layer("EPSG:7855", found[0]), dated("EPSG:9000", 2026.0))[0]
    assert back[0] == pytest.approx((145, -37.8), abs=1e-9)


def test_the_epoch_counts_in_every_survey_tool(run):
    place, target = (-105.0, 40.0), "EPSG:6342"
    layer = point_layer(dated("EPSG:9000", 2031.5), place)
    expected = pyproj.Transformer.from_crs(9000, 6342, always_xy=True).transform(*place, 0, 2031.5)[:2]
    assert reprojected(run, layer, target)[0][0] == pytest.approx(expected, abs=0.001)
    there = columns(run("pointfactors", INPUT=point_layer(target, expected), OUTPUT="memory:"))
    here = columns(run("pointfactors", INPUT=layer, CRS=target, OUTPUT="memory:"))
    assert here["converg"] == pytest.approx(there["converg"], abs=1e-9)
    assert convergence(place, target, layer.crs()) == pytest.approx(there["converg"][0], abs=2e-7)


def test_an_epoch_that_is_missing_or_unused_is_a_warning(run):
    assert "depends on the date" in reprojected(run, point_layer("EPSG:9000", (145, -37.8)), "EPSG:7855")[1].warnings
    layer = point_layer(dated("EPSG:9000", 2026.0), (145, -37.8))
    assert "epoch 2026.0 of ITRF2014" in reprojected(run, layer, dated("EPSG:9000", 2010.0))[1].warnings


def convergence(place, crs, geometry_crs, transforms=None):
    scope, context = QgsExpressionContextScope(), QgsExpressionContext()
    scope.setVariable("_layer_crs", geometry_crs)
    scope.setVariable("_project_transform_context", transforms)
    context.appendScope(scope)
    expression = QgsExpression("grid_convergence(make_point({!r}, {!r}), '{}')".format(*place, crs))
    value = expression.evaluate(context)
    assert not expression.hasEvalError(), expression.evalErrorString()
    return value


def test_a_point_that_the_grid_misses_is_outside_everywhere(run, tmp_path):
    grid = write_ntv2(tmp_path / "shift.gsb", 174, -41, 176, -39, lambda *_: (1.0, -6.0))
    inside, beyond = (175.0, -40.0), (173.0, -41.5)
    layer, context = point_layer("EPSG:4326", inside, beyond), choosing("EPSG:4326", "EPSG:4272", through_grid(grid))
    found, results = reprojected(run, layer, "EPSG:27200", context=context, OUTSIDE=1)
    on_grid = pyproj.Transformer.from_crs(4272, 27200, always_xy=True).transform(175 + 1 / 3600, -40 - 6 / 3600)
    assert found[0] == pytest.approx(on_grid, abs=1e-3) and np.isnan(found[1]).all() and results["OUTSIDE_COUNT"] == 1
    assert "the project's choice" in results.log and "approximate" not in results.warnings
    factors = run("pointfactors", context=context, INPUT=layer, CRS="EPSG:27200", OUTPUT="memory:")
    assert np.isnan(columns(factors)["scale"]).tolist() == [False, True] and "1 (feature ids 2)" in factors.warnings
    given = ("EPSG:27200", layer.crs(), context.transformContext())
    assert convergence(inside, *given) == pytest.approx(columns(factors)["converg"][0], abs=1e-6)
    assert not convergence(beyond, *given)
    with pytest.raises(QgsProcessingException, match=r"Feature 2 .* outside the grid of"):
        run("design", context=context, INPUT=layer, DATUM="EPSG:4272", FAMILY=3, REPORT=None)


def test_a_correction_grid_on_one_datum_serves_the_survey_tools(run, tmp_path):
    table = {"INPUT": SAMPLES / "old_grid_points.csv", "SOURCE_X": "old_x", "SOURCE_Y": "old_y"}
    table |= {"TARGET_X": "east", "TARGET_Y": "north", "TARGET_CRS": "EPSG:2193", "REPORT": None, "RESIDUALS": None}
    old = run("fitgrid", **table)["CRS"]
    context, project = QgsProcessingContext(), QgsProject()
    context.setProject(project)
    run("shiftgrid", context=context, SOURCE_CRS=old, SET_PROJECT=True, OUTPUT=tmp_path / "shift.tif", **table)
    rows = np.loadtxt(table["INPUT"], delimiter=",", skiprows=1, usecols=(1, 2))[[1, 3]]
    ends = reprojected(run, point_layer(Crs.fromWkt(old), *rows), "EPSG:2193", context=context)[0]
    layer = memory_layer("LineString", Crs.fromWkt(old), [line(*rows)])
    length = columns(run("reducelines", context=context, INPUT=layer, CRS="EPSG:2193", OUTPUT="memory:"))["grid_m"]
    assert length == pytest.approx(8579.815, abs=0.002)
    assert length == pytest.approx(np.hypot(*(ends[1] - ends[0])), abs=1e-4)


def test_the_projects_choice_is_named_for_any_crs_on_its_datums(run):
    chosen = next(
        found for found in QgsDatumTransform.operations(Crs("EPSG:4272"), Crs("EPSG:4326")) if found.accuracy == 8
    )
    context = choosing("EPSG:4272", "EPSG:4326", chosen.proj)
    results = reprojected(run, point_layer("EPSG:4326", (175, -40)), polynomial_crs(), context=context)[1]
    assert "NZGD49 to WGS 84 (1)" in results.log and "8 m" in results.warnings


def test_a_design_takes_the_operation_that_qgis_will_use_for_it(run):
    layer = memory_layer("Polygon", "EPSG:4326", ["Polygon((-100 19, -99 19, -99 20, -100 20, -100 19))"])
    results = run("design", INPUT=layer, DATUM="EPSG:4267", FAMILY=3, REPORT=None)
    used = next(
        one for one in QgsDatumTransform.operations(layer.crs(), Crs.fromWkt(results["CRS"])) if one.isAvailable
    )
    assert used.name.partition(" + ")[0] in results.log and "outside the area" not in results.warnings


@pytest.mark.sweep
def test_data_across_the_antimeridian_gets_the_operation_for_its_place(run):
    results = run("design", INPUT=area_path("fiji"), DATUM="EPSG:3460", FAMILY=2, REPORT=None)
    assert "Fiji 1986 to WGS 84" in results.log and "unknown" not in results.warnings


def datum_pairs(count):
    """Yield a source and a target on different datums, and places on the edges of their operations' areas."""
    random, seen = np.random.default_rng(12), set()
    registered = pyproj.database.query_crs_info("EPSG", "PROJECTED_CRS")
    for index in random.permutation(len(registered)):
        target, box = Crs(f"EPSG:{registered[index].code}"), registered[index].area_of_use
        source = Crs(random.choice(["EPSG:4326", "EPSG:4326", "EPSG:3857", "EPSG:4258", "EPSG:4269"]))
        datum = target.geographicCrsAuthId()
        if datum in seen or not target.toProj() or box.east < box.west or "Intermediate" in wkt_of(target):
            continue
        operations = [found for found in QgsDatumTransform.operations(source, target) if found.accuracy > 0]
        if not any(found.isAvailable for found in operations):
            continue
        west, south, east, north = box.bounds
        across = [edge for found in operations for edge in (found.bounds.xMinimum(), found.bounds.xMaximum())]
        up = [edge for found in operations for edge in (found.bounds.yMinimum(), found.bounds.yMaximum())]
        longitude = np.clip(random.choice([*across, west, east], 40), west, east) + random.uniform(-0.1, 0.1, 40)
        latitude = np.clip(random.choice([*up, south, north], 40), south, north) + random.uniform(-0.1, 0.1, 40)
        to_source = pyproj.Transformer.from_crs(source.geographicCrsAuthId(), source.authid(), always_xy=True)
        yield source, target, zip(*to_source.transform(longitude.clip(-179.9, 179.9), latitude.clip(-84, 84)))
        seen.add(datum)
        if len(seen) == count:
            return


@pytest.mark.parametrize("count", [4, pytest.param(100, marks=pytest.mark.sweep)])
def test_reproject_agrees_with_qgis_on_coasts_and_at_the_borders_of_operations(run, count):
    compared = []
    for source, target, places in datum_pairs(count):
        layer = point_layer(source, *places)
        found, results = reprojected(run, layer, target, OUTSIDE=1)
        kept = np.isfinite(found[:, 0])
        assert found[kept] == pytest.approx(by_qgis(run, layer, target)[kept], abs=1e-6), (source, target)
        used = next(one for one in QgsDatumTransform.operations(source, target) if one.isAvailable)
        assert results["OUTSIDE_COUNT"] == (~kept).sum() and (kept.all() or used.grids), (source, target)
        compared.append(kept.sum())
    assert len(compared) == count and sum(compared) > 38 * count


@pytest.mark.sweep
def test_a_grid_installed_in_the_profile_is_found(tmp_path):
    command_line, folder = CommandLine(tmp_path), tmp_path / "profiles" / "default" / "proj"
    folder.mkdir()
    write_ntv2(folder / "made_up.gsb", 9, 49, 11, 51, lambda *_: (3.6, -7.2))
    project = QgsProject()
    project.setTransformContext(choosing("EPSG:4314", "EPSG:4258", through_grid("made_up.gsb")).transformContext())
    project.write(str(tmp_path / "map.qgs"))
    raster = write_raster(tmp_path / "old.tif", np.ones((10, 10)), (10, 0.001, 0, 50, 0, -0.001), "EPSG:4314")
    given = (f"--PROJECT_PATH={tmp_path / 'map.qgs'}", "--", f"INPUT={raster}", "TARGET_CRS=EPSG:4258")
    done = command_line.call("run", "isoscale:warp", *given, "PIXEL_SIZE=0.001", f"OUTPUT={tmp_path / 'new.tif'}")
    assert done.returncode == 0, done.stderr
    assert gdal.Open(str(tmp_path / "new.tif")).GetGeoTransform()[::3] == pytest.approx((10.001, 49.998), abs=1e-9)
