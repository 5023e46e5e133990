"""``reproject`` and ``warp``, and their results in a QGIS without the plugin."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal, gdal_array
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsWkbTypes,
)

from isoscale.algorithms.common.gis.spatial.crs import spatial_reference, wkt_of
from support.command_line import without_plugin
from support.data import SAMPLES
from support.grids import custom_lambert, polynomial_crs, polynomial_grid
from support.processing import Feedback, memory_layer

NZMG = pyproj.Transformer.from_crs(4272, 27200, always_xy=True)


def geometries(results):
    return [feature.geometry() for feature in results.layer("OUTPUT").getFeatures()]


def vertices(geometry):
    return np.array([(point.x(), point.y(), point.z(), point.m()) for point in geometry.vertices()])


@pytest.mark.parametrize(
    "wkt",
    [
        "Point (175 -40)",
        "PointZM (175 -40 12.5 7)",
        "PointM (175 -40 7)",
        "MultiPointZ ((175 -40 1), (169 -45 2))",
        "LineStringM (175 -40 1, 169 -45 2)",
        "MultiLineStringZM ((175 -40 1 2, 169 -45 3 4), (170 -44 5 6, 171 -43 7 8))",
        "MultiPolygonZ (((170 -44 1, 174 -44 2, 174 -40 3, 170 -44 1), (173 -43 4, 174 -43 5, 173 -42 6, 173 -43 4)))",
        "Polygon ((170 -44, 174 -40, 174 -44, 170 -40, 170 -44))",
        "GeometryCollection (Point (175 -40), LineString (170 -44, 171 -43))",
    ],
)
def test_there_and_back_with_attributes_z_and_m(run, wkt):
    layer = memory_layer(wkt.split()[0], "EPSG:4272", [wkt, None], "name:string,n:integer", [("é", 1), ("none", 2)])
    there = run("reproject", INPUT=layer, TARGET_CRS=polynomial_crs(), OUTPUT="memory:")
    old, (moved, null) = vertices(QgsGeometry.fromWkt(wkt)), geometries(there)
    np.testing.assert_allclose(vertices(moved)[:, :2].T, NZMG.transform(*old[:, :2].T), atol=1e-4, rtol=0)
    np.testing.assert_array_equal(vertices(moved)[:, 2:], old[:, 2:])
    assert [feature.attributes() for feature in there.layer("OUTPUT").getFeatures()] == [["é", 1], ["none", 2]]
    assert null.isNull() and moved.wkbType() == layer.wkbType() and not there.warnings
    back = run("reproject", INPUT=there.layer("OUTPUT"), TARGET_CRS="EPSG:4272", OUTPUT="memory:")
    np.testing.assert_allclose(vertices(geometries(back)[0]), old, atol=1e-10, rtol=0)


@pytest.mark.parametrize(
    ("source", "target", "point"),
    [(4297, 29701, (47.5, -19)), (4810, 8441, (50, -21)), (4269, 2263, (-73.9, 40.7)), (4156, 5513, (15, 50))],
)
def test_awkward_crss_agree_with_qgis(run, source, target, point):
    given = {"INPUT": memory_layer("Point", f"EPSG:{source}", ["Point ({} {})".format(*point)]), "OUTPUT": "memory:"}
    ours, theirs = (run(name, TARGET_CRS=f"EPSG:{target}", **given) for name in ("reproject", "native:reprojectlayer"))
    assert geometries(ours)[0].distance(geometries(theirs)[0]) < 1e-6


def test_long_edges_are_densified_and_arcs_followed(run):
    line = memory_layer("LineStringZ", "EPSG:4272", ["LineStringZ (168 -45 0, 178 -45 100)"])
    there = run("reproject", INPUT=line, TARGET_CRS=polynomial_crs(), SPACING=1000, OUTPUT="memory:")
    points = vertices(geometries(there)[0])
    assert np.hypot(*np.diff(points[:, :2].T)).max() < 1000 and np.all(np.diff(points[:, 2]) > 0)
    np.testing.assert_allclose(polynomial_grid().inverse(*points[:, :2].T)[1], -45, atol=1e-9)
    with pytest.raises(QgsProcessingException, match="20 million vertices"):
        run("reproject", INPUT=line, TARGET_CRS=polynomial_crs(), SPACING=0.001, OUTPUT="memory:")
    circle = "CurvePolygon (CircularString (2510100 6023150, 2509900 6023150, 2510100 6023150))"
    arcs = run(
        "reproject",
        INPUT=memory_layer("CurvePolygon", "EPSG:27200", [circle]),
        TARGET_CRS=polynomial_crs(),
        OUTPUT="memory:",
    )
    assert arcs.layer("OUTPUT").wkbType() == QgsWkbTypes.Type.Polygon
    assert 0 < np.pi * 100**2 - geometries(arcs)[0].area() < 0.001 * 2 * np.pi * 100


@pytest.mark.parametrize("target", [polynomial_crs, lambda: "EPSG:27200"])
def test_features_outside_are_never_folded_or_dropped_unasked(run, tmp_path, target):
    points = ["Point (175 -40)", "Point (10 50)", "Point EMPTY", "Point (120 -25)"]
    given = {"INPUT": memory_layer("Point", "EPSG:4272", points), "TARGET_CRS": target()}
    with pytest.raises(QgsProcessingException, match=r"2 of 4 features .*ids 2, 4"):
        run("reproject", OUTPUT=tmp_path / "a.gpkg", **given)
    assert not list(tmp_path.iterdir())
    kept, left = (run("reproject", OUTSIDE=policy, OUTPUT="memory:", **given) for policy in (1, 2))
    assert [geometry.isEmpty() for geometry in geometries(kept)] == [False, True, True, True]
    assert len(geometries(left)) == left["OUTSIDE_COUNT"] == 2 and "ids 2, 4" in left.warnings


def test_the_far_side_of_the_earth_does_not_land_on_madagascar(run):
    layer = memory_layer("Point", "EPSG:4297", ["Point (47 -19)", "Point (-134 -19)", "Point (-134 19)"])
    results = run("reproject", INPUT=layer, TARGET_CRS=run("define", PRESET=2)["CRS"], OUTSIDE=2, OUTPUT="memory:")
    assert results["OUTSIDE_COUNT"] == 2


@pytest.mark.parametrize(
    ("crs", "points", "changes", "message"),
    [
        ("EPSG:4272", [], {}, "has no features"),
        (None, ["Point (175 -40)"], {}, "has no CRS"),
        ("EPSG:4272", ["Point (2680778 6132228)"], {}, "right one for its coordinates"),
        ("EPSG:4272", ["Point (175 -40)"], {"OUTPUT": "a.shp"}, "Save as a GeoPackage"),
        ("EPSG:4272", ["Point (175 -40)"], {"TARGET_CRS": None}, "is needed"),
        ("EPSG:4272", ["Point (175 -40)"], {"PRESET": 1}, "set the preset to None"),
        ("EPSG:4272", ["Point (175 -40)"], {"TARGET_CRS": "+proj=pipeline +step +proj=merc"}, "is not a CRS"),
    ],
)
def test_bad_input_is_explained_and_leaves_nothing(run, tmp_path, crs, points, changes, message):
    given = {"TARGET_CRS": polynomial_crs(), **changes, "OUTPUT": tmp_path / changes.get("OUTPUT", "a.gpkg")}
    with pytest.raises(QgsProcessingException, match=message):
        run("reproject", INPUT=memory_layer("Point", crs, points), **given)
    assert not list(tmp_path.iterdir())


def test_a_lambert_in_feet_survives_a_prj_file(run, tmp_path):
    layer = memory_layer("Point", "EPSG:4167", ["Point (175 -40)"])
    first = run("reproject", INPUT=layer, TARGET_CRS=custom_lambert(), OUTPUT=tmp_path / "a.shp")
    second = run("reproject", INPUT=layer, CRS_FILE=tmp_path / "a.prj", OUTPUT="memory:")
    assert geometries(first)[0].distance(geometries(second)[0]) < 1e-6


def raster(path, bands, crs="EPSG:4272", transform=(172, 0.01, 0, -40, 0, -0.01), no_data=None):
    dataset = gdal_array.SaveArray(np.asarray(bands), str(path))
    dataset.SetGeoTransform(transform)
    if crs:
        dataset.SetSpatialRef(spatial_reference(QgsCoordinateReferenceSystem(crs)))
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    return path


def position_raster(path, crs="EPSG:4272", step=0.01):
    """Return a raster whose bands hold each pixel's own longitude and latitude."""
    centres = (np.arange(200) + 0.5) * step
    return raster(path, np.meshgrid(172 + centres, -40 - centres), crs, (172, step, 0, -40, 0, -step))


def middle_pixel(path):
    dataset = gdal.Open(str(path))
    x0, size, _, y0, _, _ = dataset.GetGeoTransform()
    column, row = dataset.RasterXSize // 2, dataset.RasterYSize // 2
    return (x0 + (column + 0.5) * size, y0 - (row + 0.5) * size), dataset.ReadAsArray()[:, row, column]


@pytest.mark.sweep
def test_results_open_in_place_without_the_plugin(command_line, qgis_app, tmp_path):
    folder = tmp_path / "île du nord"
    outline, layer, warped = SAMPLES / "new_zealand.geojson", folder / "nz.gpkg", folder / "warped.tif"
    wkt = command_line.run("design", INPUT=outline, OUTPUT=folder / "grid.wkt")["CRS"]
    command_line.run("reproject", INPUT=outline, TARGET_CRS=wkt, OUTPUT=layer)
    source = position_raster(tmp_path / "source.tif", "EPSG:4326")
    command_line.run("warp", INPUT=source, CRS_FILE=folder / "grid.wkt", RESAMPLING=1, PIXEL_SIZE=500, OUTPUT=warped)
    project = QgsProject()
    project.addMapLayers([QgsVectorLayer(str(layer), "nz"), QgsRasterLayer(str(warped), "warped")])
    project.setCrs(QgsCoordinateReferenceSystem.fromWkt(wkt))
    assert project.write(str(folder / "map.qgz"))
    centre, held = middle_pixel(warped)
    code = f"""
project = QgsProject.instance()
project.read({str(folder / "map.qgz")!r})
def back(crs, code, points):
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(code), project)
    return [list(transform.transform(QgsPointXY(*point))) for point in points]
layer = QgsVectorLayer({str(layer)!r})
geometry = next(layer.getFeatures()).geometry()
crss = [QgsRasterLayer({str(warped)!r}).crs(), project.crs(), *(item.crs() for item in project.mapLayers().values())]
result = {{
    "outline": back(layer.crs(), "EPSG:4326", [(point.x(), point.y()) for point in geometry.vertices()]),
    "pixel": [back(crs, "EPSG:4326", [{centre!r}])[0] for crs in crss],
}}
"""
    found = without_plugin(code, tmp_path / "clean")
    original = vertices(next(QgsVectorLayer(str(outline)).getFeatures()).geometry())[:, :2]
    np.testing.assert_allclose(found["outline"], original, atol=1e-10, rtol=0)
    np.testing.assert_allclose(found["pixel"], [held] * 4, atol=1e-4, rtol=0)  # a hundredth of a pixel


@pytest.mark.sweep
def test_a_crs_result_feeds_the_next_steps_of_a_model(qgis_app, command_line, tmp_path):
    value, result = (
        QgsProcessingModelChildParameterSource.fromStaticValue,
        QgsProcessingModelChildParameterSource.fromChildOutput,
    )
    steps = {
        "grid": ("isoscale:define", {"PRESET": value(1)}),
        "native": (
            "native:reprojectlayer",
            {"INPUT": value(str(SAMPLES / "new_zealand.geojson")), "TARGET_CRS": result("grid", "CRS")},
        ),
        "official": ("isoscale:reproject", {"INPUT": result("native", "OUTPUT"), "TARGET_CRS": value("EPSG:27200")}),
        "last": ("isoscale:reproject", {"INPUT": result("official", "OUTPUT"), "TARGET_CRS": result("grid", "CRS")}),
    }
    model = QgsProcessingModelAlgorithm("chain", "test")
    for name, (algorithm, sources) in steps.items():
        step = QgsProcessingModelChildAlgorithm(algorithm)
        step.setChildId(name)
        for key, source in sources.items():
            step.addParameterSources(key, [source])
        if name == "last":
            output = QgsProcessingModelOutput("result")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            step.setModelOutputs({"result": output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "chain.model3"))
    saved = QgsProcessingModelAlgorithm()
    saved.fromFile(str(tmp_path / "chain.model3"))
    command_line.run(
        tmp_path / "chain.model3", **{saved.destinationParameterDefinitions()[0].name(): tmp_path / "a.gpkg"}
    )
    layer = QgsVectorLayer(str(tmp_path / "a.gpkg"))
    assert "+design=" in wkt_of(layer.crs()) and layer.extent().contains(2680778, 6132228)


def test_vector_and_raster_follow_the_projects_operation(run, tmp_path):
    pair = QgsCoordinateReferenceSystem("EPSG:4272"), QgsCoordinateReferenceSystem("EPSG:4326")
    chosen = next(found for found in QgsDatumTransform.operations(*pair) if found.accuracy == 8)
    context = QgsProcessingContext()
    operations = context.transformContext()
    operations.addCoordinateOperation(*pair, chosen.proj)
    context.setTransformContext(operations)
    shift = pyproj.Transformer.from_pipeline(chosen.proj)
    source = position_raster(tmp_path / "source.tif", "EPSG:4326", step=0.0001)
    warped = run(
        "warp",
        context=context,
        INPUT=source,
        TARGET_CRS=polynomial_crs(),
        RESAMPLING=1,
        PIXEL_SIZE=5,
        OUTPUT=tmp_path / "a.tif",
    )
    centre, held = middle_pixel(warped["OUTPUT"])
    expected = NZMG.transform(*shift.transform(*held, direction="INVERSE"))
    assert centre == pytest.approx(expected, abs=0.1) and "NZGD49 to WGS 84 (1)" in warped.log
    layer = memory_layer("Point", "EPSG:4326", ["Point ({} {})".format(*held)])
    moved = run("reproject", context=context, INPUT=layer, TARGET_CRS=polynomial_crs(), OUTPUT="memory:")
    assert tuple(geometries(moved)[0].asPoint()) == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize(
    ("kind", "declared", "expected"),
    [("int16", -9999, -9999), ("int16", None, -32768), ("uint16", None, 65535), ("float32", None, np.nan)],
)
def test_no_data_is_kept_and_corners_are_never_zero(run, tmp_path, kind, declared, expected):
    values = np.full((300, 300), 500, kind)
    values[100:200, 100:200] = declared or 500
    source = raster(tmp_path / "source.tif", values, no_data=declared)
    there = run("warp", INPUT=source, TARGET_CRS=polynomial_crs(), RESAMPLING=1, OUTPUT=tmp_path / "a.tif")
    back = run("warp", INPUT=there["OUTPUT"], TARGET_CRS="EPSG:4272", OUTPUT=tmp_path / "b.tif")
    assert "a.tif.aux.xml" in there.log
    for results in (there, back):
        dataset = gdal.Open(results["OUTPUT"])
        pixels = dataset.ReadAsArray()
        assert pixels.dtype == kind and 0.8 < pixels.size / values.size < 1.3
        np.testing.assert_array_equal(dataset.GetRasterBand(1).GetNoDataValue(), expected)
        np.testing.assert_array_equal(np.unique(pixels), np.unique([500, expected]))


def test_a_no_data_value_set_in_qgis_is_kept(run, tmp_path):
    layer = QgsRasterLayer(str(raster(tmp_path / "source.tif", np.eye(50, dtype="int16") + 6)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7, 7)])
    dataset = gdal.Open(run("warp", INPUT=layer, TARGET_CRS="EPSG:27200", OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    assert dataset.GetRasterBand(1).GetNoDataValue() == 7


@pytest.mark.parametrize("no_data", [None, 0])
def test_a_colour_table_is_kept(run, tmp_path, no_data):
    source = raster(tmp_path / "source.tif", np.full((100, 100), 3, "uint8"), no_data=no_data)
    dataset, table = gdal.Open(str(source), gdal.GA_Update), gdal.ColorTable()
    table.SetColorEntry(3, (10, 20, 30, 255))
    dataset.GetRasterBand(1).SetColorTable(table)
    del dataset
    given = {"INPUT": source, "TARGET_CRS": polynomial_crs(), "OUTPUT": tmp_path / "a.tif"}
    dataset = gdal.Open(run("warp", **given)["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert band.GetColorTable().GetColorEntry(3) == (10, 20, 30, 255)
    assert set(band.ReadAsArray()[band.GetMaskBand().ReadAsArray() > 0]) == {3}
    with pytest.raises(QgsProcessingException, match="colour table"):
        run("warp", RESAMPLING=1, **given)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("target", "northernmost", "most_pixels"),
    [(polynomial_crs, 0, 1e5), (lambda: "EPSG:27200", 0, 1e6), (lambda: "EPSG:3031", 85, 1e7)],
)
def test_a_world_raster_is_cut_and_not_folded(run, tmp_path, target, northernmost, most_pixels):
    bands = np.meshgrid(np.arange(-179.75, 180, 0.5), np.arange(89.75, -90, -0.5))
    source = raster(tmp_path / "source.tif", bands, transform=(-180, 0.5, 0, 90, 0, -0.5))
    results = run("warp", INPUT=source, TARGET_CRS=target(), OUTPUT=tmp_path / "a.tif")
    longitude, latitude = gdal.Open(results["OUTPUT"]).ReadAsArray()
    assert "is left out" in results.warnings and np.nanmax(latitude) < northernmost and latitude.size < most_pixels
    assert ((abs(longitude - 175) < 1) & (abs(latitude + 40) < 1)).any()


def test_a_raster_across_the_antimeridian_stays_in_one_piece(run, tmp_path):
    centres = (np.arange(200) + 0.5) * 0.01
    source = raster(
        tmp_path / "a.tif", np.meshgrid(179 + centres, -40 - centres), transform=(179, 0.01, 0, -40, 0, -0.01)
    )
    there = run("warp", INPUT=source, TARGET_CRS=polynomial_crs(), RESAMPLING=1, OUTPUT=tmp_path / "b.tif")
    back = run("warp", INPUT=there["OUTPUT"], TARGET_CRS="EPSG:4272", RESAMPLING=1, OUTPUT=tmp_path / "c.tif")
    longitude = gdal.Open(back["OUTPUT"]).ReadAsArray()[0]
    assert longitude.shape[1] < 300 and np.nanmin(longitude) < 179.02 and np.nanmax(longitude) > 180.98
    centre, held = middle_pixel(back["OUTPUT"])
    assert centre == pytest.approx(held, abs=2e-4)


@pytest.mark.sweep
@pytest.mark.parametrize(("code", "pole"), [(3031, -90), (3413, 90)])
def test_a_raster_round_a_pole_reaches_it(run, tmp_path, code, pole):
    source = raster(tmp_path / "a.tif", np.ones((50, 50)), f"EPSG:{code}", (-1.13e6, 4e4, 0, 0.77e6, 0, -4e4))
    dataset = gdal.Open(
        run("warp", INPUT=source, TARGET_CRS="EPSG:4326", PIXEL_SIZE=0.02, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    )
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    row = 0 if pole > 0 else dataset.RasterYSize - 1
    assert (west, north - size * (row + (pole < 0))) == pytest.approx((-180, pole))
    assert (dataset.ReadAsArray(0, row, dataset.RasterXSize, 1) == 1).all()


@pytest.mark.parametrize(
    ("made", "given", "message"),
    [
        ({"crs": None}, {}, "has no CRS"),
        ({"transform": (10, 0.01, 0, 50, 0, -0.01)}, {}, "lies outside"),
        ({}, {"PIXEL_SIZE": 0.01}, "limit is 2,000 million"),
    ],
)
def test_bad_rasters_are_explained(run, tmp_path, made, given, message):
    source = raster(tmp_path / "source.tif", np.ones((50, 50)), **made)
    with pytest.raises(QgsProcessingException, match=message):
        run("warp", INPUT=source, TARGET_CRS=polynomial_crs(), OUTPUT=tmp_path / "out" / "a.tif", **given)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("name", ["reproject", "warp"])
def test_cancelling_in_mid_run_leaves_nothing(run, tmp_path, name):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    if name == "warp":
        given = {
            "INPUT": position_raster(tmp_path / "source.tif"),
            "PIXEL_SIZE": 200,
            "OUTPUT": tmp_path / "out" / "a.tif",
        }
    else:
        given = {
            "INPUT": memory_layer("Point", "EPSG:4272", ["Point (175 -40)"] * 15000),
            "OUTPUT": tmp_path / "out" / "a.gpkg",
        }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, feedback=feedback, TARGET_CRS=polynomial_crs(), **given)
    assert feedback.progress() < 60 and not (tmp_path / "out").exists()


@pytest.mark.sweep
@pytest.mark.parametrize("ending", ["gpkg", "fgb", "shp", "geojson"])
@pytest.mark.parametrize("crs", [polynomial_crs, custom_lambert])
def test_which_formats_hold_which_crs(run, tmp_path, crs, ending):
    given = {"INPUT": memory_layer("Point", "EPSG:4272", ["Point (175 -40)"]), "OUTPUT": tmp_path / f"a.{ending}"}
    if ending == "geojson" or (ending, crs) == ("shp", polynomial_crs):
        with pytest.raises(QgsProcessingException, match="Save as a GeoPackage"):
            run("reproject", TARGET_CRS=crs(), **given)
        assert not list(tmp_path.iterdir())
    else:
        there = run("reproject", TARGET_CRS=crs(), **given)["OUTPUT"]
        back = run("reproject", INPUT=there, TARGET_CRS="EPSG:4272", OUTPUT="memory:")
        assert tuple(geometries(back)[0].asPoint()) == pytest.approx((175, -40), abs=2e-8)


@pytest.mark.parametrize(
    ("preset", "code", "place", "published"),
    [
        (1, 4272, (175, -40), (2680778.5727, 6132228.0765)),
        (2, 4297, (44.457572222222225, -16.1898), (188333.848, 1098841.091)),
    ],
)
def test_a_preset_leads_to_the_published_grid_in_one_step(run, tmp_path, preset, code, place, published):
    layer = memory_layer("Point", f"EPSG:{code}", ["Point ({} {})".format(*place)])
    results = run("reproject", INPUT=layer, PRESET=preset, OUTPUT=tmp_path / "a.gpkg")
    assert tuple(geometries(results)[0].asPoint()) == pytest.approx(published, abs=0.001)
    assert pyproj.CRS(wkt_of(results.layer("OUTPUT").crs())) == pyproj.CRS(run("define", PRESET=preset)["CRS"])
    corner = (place[0] - 0.025, 0.01, 0, place[1] + 0.025, 0, -0.01)
    source = raster(tmp_path / "a.tif", np.arange(25.0).reshape(5, 5), f"EPSG:{code}", corner)
    run("warp", INPUT=source, PRESET=preset, PIXEL_SIZE=100, OUTPUT=tmp_path / "b.tif")
    x0, size, _, y0, _, _ = (warped := gdal.Open(str(tmp_path / "b.tif"))).GetGeoTransform()
    assert warped.ReadAsArray()[int((y0 - published[1]) / size), int((published[0] - x0) / size)] == 12


def test_a_preset_changes_the_datum_as_the_registered_grid_does(run):
    layer = memory_layer("Point", "EPSG:4326", ["Point (47.5 -18.9)"])
    ours, theirs = (
        run("reproject", INPUT=layer, OUTPUT="memory:", **to) for to in ({"PRESET": 2}, {"TARGET_CRS": "EPSG:8441"})
    )
    assert geometries(ours)[0].distance(geometries(theirs)[0]) < 0.002 and "Tananarive" in ours.log + ours.warnings


def test_an_empty_target_is_the_projects_grid_unless_the_layer_is_in_it(run):
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:27200"))
    context.setProject(project)
    results = run(
        "reproject", context=context, INPUT=memory_layer("Point", "EPSG:4272", ["Point (175 -40)"]), OUTPUT="memory:"
    )
    assert tuple(geometries(results)[0].asPoint()) == pytest.approx(NZMG.transform(175, -40), abs=1e-4)
    assert "New Zealand Map Grid is taken" in results.log.replace(" (EPSG:27200)", "")
    with pytest.raises(QgsProcessingException, match="“Target CRS” is needed"):
        run("reproject", context=context, INPUT=results.layer("OUTPUT"), OUTPUT="memory:")
