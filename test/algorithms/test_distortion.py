"""The algorithm ``distortion``: its figures and rasters, and what awkward input gets."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsRasterLayer

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.algorithms.distortion import rasters
from support.data import SAMPLES, area_path, score
from support.faults import everything_in
from support.grids import polynomial_crs
from support.processing import Feedback, memory_layer
from support.reference_factors import ACCURACY, Pixels, Reference, excess, reference_for
from support.sweeps import first_quick

DEM = SAMPLES / "jacksboro_dem.tif"
SQUARE = "600000,640000,5000000,5030000"


def box(west, south, east, north):
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def polygons(*shapes, crs="EPSG:4326"):
    return memory_layer("Polygon", crs, shapes)


def around(x, y, pixel=10):
    return {"EXTENT": f"{x - pixel / 2},{x + pixel / 2},{y - pixel / 2},{y + pixel / 2}", "PIXEL_SIZE": pixel}


@pytest.fixture
def mapped(run, tmp_path):
    """Run the algorithm, and put the pixels of the named rasters in its results."""

    def call(*names, **parameters):
        results = run("distortion", **{name: tmp_path / f"{name}.tif" for name in names}, **parameters)
        results.update({name: Pixels.of(results[name]) for name in names})
        return results

    return call


def assert_accurate(results, reference, where=True, **options):
    for name in ACCURACY.keys() & results.keys():
        x, y, values = results[name].some(where=where)
        assert excess(name, values, reference.at(x, y, **options)[name]) <= 1, name


def test_the_check_point_of_the_new_zealand_map_grid(mapped):
    found = mapped("SCALE", "CONVERGENCE", "CHORD", CRS="EPSG:27200", **around(2680778.5727, 6132228.0764))
    assert found["SCALE"].values.item() == pytest.approx(-174.396, abs=1e-3)
    assert found["CONVERGENCE"].values.item() == pytest.approx(-1.3041306, abs=2e-7)
    assert found["CHORD"].values.item() == pytest.approx(0.06662, abs=1e-5)


def test_the_chord_on_a_bearing_gives_the_published_correction_at_flinders_peak(mapped):
    # ICSM's GDA2020 Technical Manual, table C.1; Hotine's rule takes the value a third of the way along.
    start, end = 273741.297 + 5796489.777j, 228854.051 + 5828259.038j
    for first, last, published in ((start, end, 19.47), (end, start, -20.67)):
        third, bearing = first + (last - first) / 3, 90 - np.degrees(np.angle(last - first))
        found = mapped("CHORD", CRS="EPSG:7855", BEARING=bearing, **around(third.real, third.imag))
        assert found["CHORD"].values.item() * abs(last - first) / 1000 == pytest.approx(published, abs=0.02)


@pytest.mark.parametrize(
    ("area", "crs", "rms", "largest"),
    first_quick(
        [
            ("new_zealand", "EPSG:27200", 100.3, 218),
            ("madagascar", "EPSG:8441", 356, 626),
            ("madagascar", "EPSG:29701", 356, 626),
            ("switzerland", "EPSG:2056", 47.1, 191),
            ("fiji", "EPSG:3460", 141, 1103),
            ("france", "EPSG:2154", 723, 2972),
            ("chile", "EPSG:32719", 694, 2839),
        ]
    ),
)
def test_figures_of_national_grids(run, area, crs, rms, largest):
    results = run("distortion", CRS=crs, INPUT=area_path(area))
    assert (results["RMS_PPM"], results["MAX_PPM"]) == pytest.approx((rms, largest), rel=0.01)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("area", "crs", "heights"),
    [
        ("new_zealand", "EPSG:27200", {}),
        ("madagascar", "EPSG:8441", {}),
        ("united_kingdom", "EPSG:27700", {}),
        ("italy", "EPSG:6875", {}),
        ("jacksboro", "EPSG:2274", {"DEM": DEM}),
        ("new_zealand", None, {}),
    ],
)
def test_figures_agree_with_the_independent_scorer(run, area, crs, heights):
    crs = crs or run("design", INPUT=area_path(area), CRITERION=1, ORDER=4)["CRS"]
    expected, results = (
        score(area, crs, heights.get("DEM")),
        run("distortion", CRS=crs, INPUT=area_path(area), **heights),
    )
    assert results["RMS_PPM"] == pytest.approx(expected["rms_ppm"], rel=0.01, abs=0.2)
    assert results["MAX_PPM"] == pytest.approx(expected["max_ppm"], rel=0.01, abs=0.2)


def test_figures_of_a_rectangle_are_the_integrals(run):
    results = run("distortion", CRS="EPSG:32632", EXTENT="500000,800000,5000000,5100000", TOLERANCE=100)
    x = 500000 + (np.arange(3000) + 0.5) * 100
    error = Reference("EPSG:32632").at(x, np.full(x.size, 5050000.0), bearing=0)["SCALE"]
    assert results["RMS_PPM"] == pytest.approx(np.sqrt(np.mean(error**2)), rel=1e-3)
    assert results["MAX_PPM"] == pytest.approx(error.max(), rel=1e-3)
    assert results["WITHIN_PERCENT"] == pytest.approx(100 * np.mean(abs(error) <= 100), abs=0.1)


@pytest.mark.parametrize(("area", "family"), first_quick([("japan", 0), ("madagascar", 2), ("switzerland", 5)]))
def test_a_designed_crs(run, mapped, tmp_path, area, family):
    design = run("design", INPUT=area_path(area), FAMILY=family, CRITERION=1, OUTPUT=tmp_path / "grid.wkt")
    found = mapped(*ACCURACY, CRS_FILE=tmp_path / "grid.wkt", INPUT=area_path(area), PIXEL_SIZE=5000)
    assert (found["RMS_PPM"], found["MAX_PPM"]) == pytest.approx((design["RMS_PPM"], design["MAX_PPM"]), rel=2e-3)
    assert_accurate(found, Reference(design["CRS"]))


def test_rasters_keep_a_polynomial_crs(run, tmp_path):
    crs = polynomial_crs(sign=-1)
    results = run("distortion", CRS=crs, SCALE=tmp_path / "scale.tif", **around(2.6e6, 6.1e6))
    assert wkt_of(QgsRasterLayer(results["SCALE"]).crs()) == wkt_of(crs)
    assert "scale.tif.aux.xml" in results.log


@pytest.mark.parametrize(
    "crs",
    first_quick(
        [
            "EPSG:29701",  # grads from Paris, northing first
            "EPSG:27200",
            "EPSG:8441",
            "EPSG:2263",  # US feet
            "EPSG:5513",  # south and west
            "EPSG:7415",  # compound
            "EPSG:3460",  # across the antimeridian
            "EPSG:3035",
            "EPSG:3857",
        ]
    ),
)
def test_a_crs_alone_is_enough(mapped, crs):
    found, reference = mapped("SCALE", "CONVERGENCE", CRS=crs), reference_for(crs)
    scale, usage = found["SCALE"], pyproj.CRS(crs).area_of_use
    assert 1000 <= max(scale.values.shape) <= 2510
    assert f"{scale.size:.0e}"[0] in "125" and float(f"{scale.size:.0e}") == scale.size
    assert_accurate(found, reference)
    latitude = reference.position(*scale.some(2000)[:2])[1]
    assert (latitude.min(), latitude.max()) == pytest.approx((usage.south, usage.north), abs=np.ptp(latitude) / 20)
    assert not found.warnings


@pytest.mark.parametrize(("crs", "pole"), first_quick([("EPSG:6931", 1), ("EPSG:6932", -1)]))
def test_a_hemispheres_crs_alone_covers_that_hemisphere(mapped, crs, pole):
    """On the sphere the scale along a parallel is 1 / cos(half the arc from the pole), and √2 on the equator."""
    found, arc = mapped("SCALE", CRS=crs, PIXEL_SIZE=50000), (np.arange(1000) + 0.5) * np.pi / 2000
    mean_square = np.average((1 / np.cos(arc / 2) - 1) ** 2, weights=np.sin(arc))
    assert found["RMS_PPM"] == pytest.approx(1e6 * np.sqrt(mean_square), rel=0.01)
    assert found["MAX_PPM"] == pytest.approx(1e6 * (np.sqrt(2) - 1), rel=0.01)
    assert np.isfinite(found["SCALE"].values).mean() == pytest.approx(np.pi / 4, abs=0.01)
    assert (pole * reference_for(crs).position(*found["SCALE"].some(2000)[:2])[1] > 0).all()


def test_a_bound_crs_in_feet_without_an_area_of_use(mapped):
    text = "+proj=lcc +lat_1=-44 +lat_2=-49 +lat_0=-46 +lon_0=3 +ellps=intl +towgs84=-87,-98,-121 +units=us-ft"
    found = mapped(*ACCURACY, CRS="PROJ:" + text, PIXEL_SIZE=20000, BEARING=-70)
    assert "1,000 km square" in found.log
    assert np.ptp(found["SCALE"].x) * 0.3048 == pytest.approx(1e6, rel=0.02)
    assert_accurate(found, Reference(text), bearing=-70)


@pytest.mark.sweep
@pytest.mark.parametrize(("crs", "pole"), first_quick([("EPSG:3031", -1), ("EPSG:3413", 1), ("EPSG:6931", 1)]))
def test_an_area_round_a_pole(mapped, crs, pole):
    found = mapped(*ACCURACY, CRS=crs, INPUT=polygons(box(-180, 80 * pole, 180, 90 * pole)), PIXEL_SIZE=10000)
    scale = found["SCALE"]
    radius, rim = np.hypot(scale.x, scale.y), abs(Reference(crs).plane(0.0, 80.0 * pole))
    assert (scale.known == (radius < rim))[abs(radius - rim) > 100].all()
    assert_accurate(found, Reference(crs))
    assert_accurate(found, Reference(crs), where=radius < 50000, step=5000)


@pytest.mark.parametrize("half_side", first_quick([50, 500, 12000]))
def test_no_hole_where_proj_is_noisy_at_the_pole_of_an_equal_area_grid(mapped, half_side):
    extent = f"{-half_side},{half_side},{-half_side},{half_side}"
    found = mapped("SCALE", "CHORD", CRS="EPSG:6932", EXTENT=extent, PIXEL_SIZE=half_side / 50)
    arc = np.hypot(found["SCALE"].x, found["SCALE"].y) / 6399594
    assert abs(abs(found["SCALE"].values) - 1e6 * arc**2 / 8).max() < 0.01
    assert found["CHORD"].known.all() and found["MAX_PPM"] == pytest.approx(1e6 * arc.max() ** 2 / 8, abs=0.03)


@pytest.mark.sweep
def test_a_pole_that_the_map_never_reaches(mapped):
    found = mapped("SCALE", CRS="EPSG:3857", INPUT=polygons(box(-180, -90, 180, -70)), PIXEL_SIZE=200000)
    assert "runs away" in found.warnings
    assert 80e6 < found["MAX_PPM"] < 100e6
    assert np.nanmax(found["SCALE"].values) == pytest.approx(found["MAX_PPM"], rel=0.05)


@pytest.mark.parametrize("half_side", first_quick([400, 2, 90_000]))
def test_no_hole_along_the_equator_of_brazils_polyconic_where_proj_is_noisy(mapped, half_side):
    extent = f"{5.3e6 - half_side},{5.3e6 + half_side},{1e7 - half_side},{1e7 + half_side}"
    found = mapped(*ACCURACY, CRS="EPSG:5880", EXTENT=extent, PIXEL_SIZE=half_side / 20.5)
    assert all(found[name].known.all() for name in ACCURACY)
    x, y, scale = found["SCALE"].some()
    # On the equator the meridian's scale is 1 + λ² / (2 (1 − e²)), and it changes slowly with latitude.
    expected = 1e6 * ((x - 5e6) / 6378137) ** 2 / 2 / (1 - 0.00669438)
    assert scale == pytest.approx(expected, abs=0.01 + 2e3 * ((y - 1e7) / 6378137).max() ** 2)


def test_an_area_of_use_that_holds_such_poles(mapped):
    found = mapped("SCALE", CRS="ESRI:54004", PIXEL_SIZE=200000)
    assert "runs away" in found.warnings
    assert found["MAX_PPM"] == pytest.approx(1e6 * (np.sqrt(1 - 0.00669438) / np.cos(np.radians(89)) - 1), rel=1e-3)
    assert found["SCALE"].known.mean() > 0.95


@pytest.mark.parametrize("code", first_quick(["EPSG:26591", "EPSG:29185", "EPSG:5571"]))
def test_rasters_in_a_deprecated_crs_do_not_open_in_its_successor(run, tmp_path, code):
    scale = run("distortion", CRS=code, PIXEL_SIZE=20000, SCALE=tmp_path / "scale.tif")["SCALE"]
    there = run("warp", INPUT=scale, TARGET_CRS="EPSG:4326", OUTPUT=tmp_path / "there.tif")["OUTPUT"]
    back = run("warp", INPUT=there, TARGET_CRS=code, OUTPUT=tmp_path / "back.tif")
    assert "back.tif.aux.xml" in back.log
    for path in (scale, back["OUTPUT"]):
        assert QgsRasterLayer(path).crs().authid() == code


def test_a_crs_whose_parameters_proj_refuses(run):
    with pytest.raises(QgsProcessingException, match=r"World_Hotine.*both ways"):
        run("distortion", CRS="ESRI:54025")


def test_every_way_to_cross_the_antimeridian_gives_the_same(run):
    halves = polygons(box(177, -19, 180, -16), box(-180, -19, -178, -16), crs="EPSG:4720")
    split, whole = (
        run("distortion", CRS="EPSG:3460", INPUT=layer)
        for layer in (halves, polygons(box(177, -19, 182, -16), crs="EPSG:4720"))
    )
    assert dict(split) == pytest.approx(dict(whole), rel=2e-3, abs=0.1)
    onward, back = (run("distortion", CRS="EPSG:3460", EXTENT=f"177,{x},-19,-16 [EPSG:4720]") for x in (182, -178))
    assert dict(onward) == pytest.approx(dict(back))
    assert back["MAX_PPM"] == pytest.approx(whole["MAX_PPM"], rel=0.03)


def test_polygons_that_the_map_tears_are_masked_at_both_edges(mapped):
    scale = mapped("SCALE", CRS="EPSG:3857", INPUT=polygons(box(170, -20, 195, -10)), PIXEL_SIZE=50000)["SCALE"]
    longitude, latitude = pyproj.Proj("EPSG:3857")(scale.x, scale.y, inverse=True)
    on_map = abs(scale.x) < 20037508
    assert (scale.known == (on_map & (abs(longitude % 360 - 182.5) < 12.5) & (abs(latitude + 15) < 5))).all()


def test_a_world_map_has_no_data_beyond_its_rim(mapped):
    found = mapped("SCALE", "AREA", "ANGULAR", CRS="ESRI:54009", PIXEL_SIZE=200000)
    scale = found["SCALE"]
    reach = np.hypot(scale.x / 2, scale.y) / (np.sqrt(2) * 6378137)
    assert (scale.known == (reach < 1)).all()
    assert_accurate(found, Reference("ESRI:54009"), where=reach < 0.98, step=3000)


@pytest.mark.parametrize("crs", first_quick(["EPSG:5513", "EPSG:32632", "EPSG:2263"]))
def test_the_mask_has_overlaps_once_and_no_holes_across_blocks(mapped, monkeypatch, crs):
    monkeypatch.setattr(rasters, "_SQUARE", (64, 64))
    shapes = [
        "POLYGON((1000000 200000,1050010 203000,1031000 260000,1000000 200000),"
        "(1020000 210000,1030000 230010,1035000 210000,1020000 210000))",
        box(1040000, 190000, 1060000, 215000),
    ]
    found = mapped("SCALE", INPUT=polygons(*shapes, None, crs=crs), PIXEL_SIZE=331)
    scale, union = found["SCALE"], ogr.CreateGeometryFromWkt(shapes[0]).Union(ogr.CreateGeometryFromWkt(shapes[1]))
    chosen = np.random.default_rng(3).choice(scale.x.size, 1500)
    points = [ogr.CreateGeometryFromWkt(f"POINT({scale.x.flat[at]} {scale.y.flat[at]})") for at in chosen]
    assert scale.known.flat[chosen].tolist() == [union.Contains(point) for point in points]
    assert scale.known.sum() * 331**2 == pytest.approx(union.Area(), rel=0.01)
    assert found["RMS_PPM"] == pytest.approx(np.sqrt(np.nanmean(scale.values**2)), rel=0.01)
    assert_accurate(found, Reference(crs))


def test_an_extent_crops_the_polygons(run, mapped):
    layer = polygons(box(500000, 5000000, 640000, 5030000), crs="EPSG:32632")
    found = mapped("SCALE", INPUT=layer, EXTENT="600000,700000,4900000,5100000", PIXEL_SIZE=1000)
    assert found["SCALE"].values.shape == (200, 100) and found["SCALE"].known.sum() == 40 * 30
    assert found["RMS_PPM"] == pytest.approx(run("distortion", CRS="EPSG:32632", EXTENT=SQUARE)["RMS_PPM"], rel=2e-3)


@pytest.mark.parametrize(
    "shape",
    [box(600000, 5000000, 600050, 5000050), "POLYGON((3e5 5e6,724000 5424000,724141 5423859,300141 4999859,3e5 5e6))"],
    ids=["building site", "corridor"],
)
def test_tiny_and_thin_areas(mapped, shape):
    found = mapped("SCALE", INPUT=polygons(shape, crs="EPSG:32632"))
    assert found["SCALE"].known.sum() > 2000
    assert found["RMS_PPM"] == pytest.approx(np.sqrt(np.nanmean(found["SCALE"].values ** 2)), rel=0.01)


def test_features_beyond_the_valid_range_are_listed_and_left_out(run):
    near, far = box(172, -42, 174, -40), box(130, -26, 132, -24)
    results = run("distortion", CRS="EPSG:27200", INPUT=polygons(near, far, crs="EPSG:4272"))
    assert "1 (ids 2)" in results.warnings and "% of the area lies outside the CRS's valid range" in results.warnings
    alone = run("distortion", CRS="EPSG:27200", INPUT=polygons(near, crs="EPSG:4272"))
    assert results["RMS_PPM"] == pytest.approx(alone["RMS_PPM"], rel=0.01)


def test_the_wrong_zone_gets_a_warning(run):
    assert "outside the CRS's area of use" in run("distortion", CRS="EPSG:32634", INPUT=area_path("france")).warnings


def test_a_change_of_datum_is_named(run):
    results = run("distortion", CRS="EPSG:27700", INPUT=polygons(box(-2, 52, -1, 53)))
    assert "The datum changes" in results.log + results.warnings


@pytest.mark.parametrize("compress", [False, True])
def test_rasters_are_tiled_and_describe_themselves(run, tmp_path, compress):
    paths = {name: tmp_path / f"{name}.tif" for name in ACCURACY}
    run("distortion", CRS="EPSG:32632", EXTENT=SQUARE, PIXEL_SIZE=100, COMPRESS=compress, **paths)
    units = {"SCALE": "ppm", "AREA": "ppm", "CONVERGENCE": "degree", "ANGULAR": "degree", "CHORD": "arcsec/km"}
    for name, unit in units.items():
        dataset = gdal.Open(str(paths[name]))
        band = dataset.GetRasterBand(1)
        assert dataset.GetGeoTransform() == (600000, 100, 0, 5030000, 0, -100)
        assert dataset.GetSpatialRef().GetAuthorityCode(None) == "32632"
        assert bool(dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")) == compress
        assert (band.GetUnitType(), band.GetBlockSize(), band.GetNoDataValue()) == (unit, [256, 256], rasters.NO_DATA)
        if name == "CONVERGENCE":
            assert "bearing = azimuth − convergence" in band.GetMetadataItem("CONVENTION")


def write_dem(path, heights, crs, corner, cell, no_data=None, unit=""):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *heights.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    dataset.SetProjection(pyproj.CRS(crs).to_wkt())
    band = dataset.GetRasterBand(1)
    band.WriteRaster(0, 0, *heights.shape[::-1], heights.astype(np.float32).tobytes())
    band.SetUnitType(unit)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    return path


def test_tennessee_at_ground_level(mapped):
    found = mapped("SCALE", CRS="EPSG:2274", INPUT=area_path("jacksboro"), DEM=DEM, PIXEL_SIZE=500)
    assert found["RMS_PPM"] == pytest.approx(57.2, rel=0.01)
    assert np.sqrt(np.nanmean(found["SCALE"].values ** 2)) == pytest.approx(57.2, rel=0.01)
    assert "taken as ellipsoidal" in found.warnings


@pytest.mark.parametrize("crs", first_quick(["EPSG:3035", "EPSG:32632"]))
@pytest.mark.parametrize(
    ("unit", "chosen", "metres"), first_quick([("", 1, 0.3048), ("", 0, 1), ("US survey foot", 3, 1200 / 3937)])
)
def test_a_sloping_dem_in_another_crs_and_unit(mapped, tmp_path, crs, unit, chosen, metres):
    def height(longitude, latitude):
        return 1000 + 3000 * (longitude - 10) + 2000 * (46 - latitude)

    centres = (np.arange(50) + 0.5) / 100
    heights = height(10 + centres, 46 - centres[:, None]) / metres
    dem = write_dem(tmp_path / "dem.tif", heights, pyproj.CRS(crs).geodetic_crs, (10, 46), 0.01, unit=unit)
    found = mapped("SCALE", "AREA", CRS=crs, DEM=dem, HEIGHT_UNIT=chosen, GEOID_HEIGHT=48, PIXEL_SIZE=500)
    assert "no height" not in found.warnings and "ellipsoidal" not in found.warnings
    reference = Reference(crs)
    for name in ("SCALE", "AREA"):
        x, y, values = found[name].some(200)
        longitude, latitude = reference.position(x, y)
        inner = (abs(longitude - 10.25) < 0.245) & (abs(latitude - 45.75) < 0.245)
        expected = reference.at(x, y, 0, height(longitude, latitude) + 48)[name]
        assert excess(name, values[inner], expected[inner]) <= 1


@pytest.mark.parametrize(("gap", "declared"), first_quick([(0, 0), (-9999, None), (np.nan, None), (-32768, -32768)]))
def test_gaps_in_a_dem_are_never_height_zero(mapped, tmp_path, gap, declared):
    heights = np.full((30, 30), 2000.0)  # three quarters of the square, and a third of that is a gap
    heights[:, :10] = gap
    dem = write_dem(tmp_path / "dem.tif", heights, "EPSG:32632", (600000, 5030000), 1000, declared)
    found = mapped("SCALE", "CONVERGENCE", CRS="EPSG:32632", EXTENT=SQUARE, DEM=dem, PIXEL_SIZE=500)
    assert "50.0% of the area has no height" in found.warnings
    assert (found["SCALE"].known == (abs(found["SCALE"].x - 620000) < 10000)).all()
    assert found["CONVERGENCE"].known.all()
    assert_accurate(found, Reference("EPSG:32632"), height=2000)
    assert found["RMS_PPM"] == pytest.approx(np.sqrt(np.nanmean(found["SCALE"].values ** 2)), rel=1e-3)


def test_a_summit_of_one_cell_sets_the_maximum(run, tmp_path):
    heights = np.zeros((1500, 2000))
    heights[700, 1000] = 3000
    dem = write_dem(tmp_path / "dem.tif", heights, "EPSG:32632", (600000, 5030000), 20)
    expected = Reference("EPSG:32632").at(np.array([620010.0]), np.array([5015990.0]), 0, 3000)["SCALE"].item()
    assert run("distortion", CRS="EPSG:32632", DEM=dem)["MAX_PPM"] == pytest.approx(-expected, abs=0.01)


def test_a_dem_across_the_antimeridian(mapped, tmp_path):
    dem = write_dem(tmp_path / "dem.tif", np.full((20, 20), 700), "EPSG:4720", (179, -16), 0.1)
    found = mapped("SCALE", CRS="EPSG:3460", DEM=dem, GEOID_HEIGHT=0, PIXEL_SIZE=2000)
    assert not found.warnings and found["SCALE"].known.mean() > 0.9
    assert_accurate(found, Reference("EPSG:3460"), height=700)


def test_a_constant_height_below_the_ellipsoid(mapped):
    found = mapped("SCALE", "AREA", CRS="EPSG:32632", EXTENT=SQUARE, HEIGHT=-400, GEOID_HEIGHT=20, PIXEL_SIZE=500)
    assert_accurate(found, Reference("EPSG:32632"), height=-380)


REFUSALS = {
    "no CRS": (lambda: {"CRS": None}, "CRS"),
    "geographic": (lambda: {"CRS": "EPSG:4326"}, "not a projected"),
    "empty layer": (lambda: {"INPUT": polygons()}, "empty|no features"),
    "layer without a CRS": (lambda: {"INPUT": polygons(box(9, 45, 10, 46), crs=None)}, "no CRS"),
    "metres as degrees": (lambda: {"INPUT": polygons(box(6e5, 5e6, 7e5, 5.1e6))}, "degrees"),
    "points": (lambda: {"INPUT": memory_layer("Point", "EPSG:4326", ["POINT(9 45)"])}, "no polygons"),
    "too wide": (lambda: {"INPUT": polygons(box(-70, -10, 70, 10))}, "the limit is 60°"),
    "off the map": (
        lambda: {"CRS": "EPSG:27200", "INPUT": polygons(box(0, 44, 5, 49), crs="EPSG:4272")},
        "outside the valid range",
    ),
    "extent off the map": (lambda: {"EXTENT": "9e7,9.1e7,0,1e6"}, "outside the valid range"),
    "extent beside": (lambda: {"INPUT": polygons(box(9, 50, 10, 51)), "EXTENT": SQUARE}, "holds no part"),
    "flat extent": (lambda: {"EXTENT": "6e5,6e5,5e6,5.1e6"}, "empty|Incorrect"),
    "too many pixels": (lambda: {"EXTENT": SQUARE, "PIXEL_SIZE": 0.7}, "the limit is 2,000 million"),
    "pixel of 0": (lambda: {"PIXEL_SIZE": 0}, "more than 0"),
    "huge pixel": (lambda: {"PIXEL_SIZE": 1e8}, "Choose a smaller one"),
    "too many lines": (lambda: {"INTERVAL": 0.01}, "over 1000 isoscale lines"),
    "two heights": (lambda: {"DEM": DEM, "HEIGHT": 3}, "Clear one"),
    "DEM elsewhere": (lambda: {"DEM": DEM, "EXTENT": SQUARE}, "no heights anywhere"),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_refusals_leave_existing_files_alone(run, tmp_path, case):
    parameters, reason = REFUSALS[case]
    (tmp_path / "scale.tif").write_text("earlier")
    outputs = {"SCALE": tmp_path / "scale.tif", "ISOLINES": tmp_path / "lines.gpkg", "REPORT": tmp_path / "report.html"}
    with pytest.raises(QgsProcessingException, match=reason):
        run("distortion", **{"CRS": "EPSG:32632", **parameters()}, **outputs)
    assert everything_in(tmp_path) == {"scale.tif": b"earlier"}


def test_a_shapefile_cannot_hold_a_polynomial_crs(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="GeoPackage"):
        run("distortion", CRS=polynomial_crs(), SCALE=tmp_path / "scale.tif", ISOLINES=tmp_path / "lines.shp")
    assert not everything_in(tmp_path)


@pytest.mark.parametrize("percent", first_quick([50, 5, 20, 80]))
def test_cancelling_stops_soon_and_leaves_nothing(run, tmp_path, percent):
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(lambda value: (seen.append(value), value >= percent and feedback.cancel()))
    (tmp_path / "scale.tif").write_text("earlier")
    outputs = {"SCALE": tmp_path / "scale.tif", "ISOLINES": tmp_path / "lines.gpkg", "REPORT": tmp_path / "report.html"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("distortion", feedback, CRS="EPSG:32632", EXTENT=SQUARE, PIXEL_SIZE=8, **outputs)
    assert seen == sorted(seen) and sum(value >= percent for value in seen) == 1
    assert everything_in(tmp_path) == {"scale.tif": b"earlier"}


@pytest.mark.sweep
def test_on_the_command_line(command_line, tmp_path):
    results = command_line.run(
        "distortion", CRS="EPSG:8441", INPUT=area_path("madagascar"), PIXEL_SIZE=5000, SCALE=tmp_path / "scale.tif"
    )
    assert results["RMS_PPM"] == pytest.approx(356, rel=0.01)
    assert_accurate({"SCALE": Pixels.of(results["SCALE"])}, reference_for("EPSG:8441"))
    assert (tmp_path / "scale.qml").exists()
