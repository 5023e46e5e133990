"""The settings of ``design``, with PROJ as the judge of each CRS."""

import csv
from itertools import product

import numpy as np
import pyproj
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from support.data import SAMPLES, area_path, polygons
from support.processing import memory_layer
from support.reference import Reference
from support.sweeps import swept

NORTH, SOUTH = (5.0, 45.0, 9.0, 47.5), (-73.0, -42.0, -70.5, -37.0)
US_FOOT = 1200 / 3937


def box(west, south, east, north):
    text = f"Polygon(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"
    return memory_layer("Polygon", "EPSG:4326", [text])


def corners(west, south, east, north):
    return np.array([west, east, east, west]), np.array([south, south, north, north])


def parameters_of(wkt):
    return {parameter.name: parameter.value for parameter in pyproj.CRS(wkt).coordinate_operation.params}


@pytest.mark.parametrize(("bounds", "family"), swept(product([NORTH, SOUTH], range(8)), [(SOUTH, 0), (NORTH, 5)]))
def test_origin_false_origin_and_convergence_are_honoured(run, family, bounds):
    longitude, latitude = bounds[0] + 1.25, bounds[1] + 0.75
    turn = {"CONVERGENCE": -7.5} if family in (0, 1, 2, 5) else {}
    origin = {"ORIGIN_LON": longitude, "ORIGIN_LAT": latitude, "FALSE_EASTING": 2.6e6, "FALSE_NORTHING": -1234.5}
    reference = Reference(run("design", INPUT=box(*bounds), FAMILY=family, **origin, **turn)["CRS"])
    assert abs(reference.plane(longitude, latitude) - complex(2.6e6, -1234.5)) < 1e-5
    assert reference.convergence(longitude, latitude) == pytest.approx(turn.get("CONVERGENCE", 0), abs=1e-6)


@pytest.mark.parametrize(("bounds", "family"), swept(product([NORTH, SOUTH], range(8)), [(NORTH, 0), (SOUTH, 4)]))
def test_by_default_coordinates_are_positive_and_every_text_form_agrees(run, family, bounds):
    results = run("design", INPUT=box(*bounds), FAMILY=family)
    reference, points = Reference(results["CRS"]), corners(*bounds)
    plane = reference.plane(*points)
    assert min(plane.real.min(), plane.imag.min()) > 0
    if family not in (3, 6, 7):
        centre = np.mean(points, axis=1)
        assert abs(reference.convergence(*centre)) < 0.1
    forms = [pyproj.Transformer.from_pipeline(results["PIPELINE"]).transform]
    assert (results["PROJ"] is None) == (family < 3)
    forms += [pyproj.Proj(results["PROJ"])] if results["PROJ"] else []
    for form in forms:
        x, y = form(*points)
        assert abs(x + 1j * y - plane).max() < 1e-5


@pytest.mark.parametrize(("base", "step"), [(1, "merc"), (2, "sterea")])
def test_the_base_can_be_chosen(run, base, step):
    assert f"+proj={step} " in run("design", INPUT=box(*SOUTH), BASE=base)["PIPELINE"]


@pytest.mark.sweep
def test_holding_a_costs_the_cubic_its_fit_to_an_upright_area(run):
    free, held = (run("design", INPUT=box(*SOUTH), FAMILY=1, HOLD_A=hold)["RMS_PPM"] for hold in (False, True))
    stereographic = run("design", INPUT=box(*SOUTH), FAMILY=6)["RMS_PPM"]
    assert 2 * free < held == pytest.approx(stereographic, rel=0.03)


@pytest.mark.parametrize(
    ("name", "family"), swept(product(["switzerland", "madagascar"], [3, 4, 5, 6, 7]), [("switzerland", 5)])
)
def test_a_rounded_design_has_round_numbers_and_loses_little(run, family, name):
    exact, rounded = (run("design", INPUT=area_path(name), FAMILY=family, ROUND=flag) for flag in (False, True))
    for label, value in parameters_of(rounded["CRS"]).items():
        step = 1e-6 if "Scale" in label else 1 if "Azimuth" in label else 0.05 if "itude" in label else 1000
        if "Angle from" not in label:
            assert value / step == pytest.approx(round(value / step), abs=1e-6), label
    # Under the balanced criterion rounding keeps the maximum, so the RMS pays for it.
    assert rounded["RMS_PPM"] < 1.1 * exact["RMS_PPM"]
    assert rounded["MAX_PPM"] < 1.03 * exact["MAX_PPM"] + 0.5
    outline = np.concatenate([part[0] for part in polygons(name)]).T
    assert abs(Reference(rounded["CRS"]).errors_ppm(*outline)).max() <= rounded["MAX_PPM"] + 0.01


@pytest.mark.parametrize(("units", "family"), swept(product([1, 2], [3, 4, 5, 6]), [(2, 4)]))
def test_a_rounded_design_in_feet_comes_back_from_its_prj(run, tmp_path, family, units):
    path, metres = tmp_path / "grid.prj", {1: 0.3048, 2: US_FOOT}[units]
    settings = {"FAMILY": family, "ROUND": True, "UNITS": units, "HEIGHT": 500, "DATUM": "EPSG:4269", "PRJ": path}
    results = run("design", INPUT=area_path("jacksboro"), **settings)
    crs = osr.SpatialReference()
    crs.ImportFromESRI(path.read_text().splitlines())
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = np.array(polygons("jacksboro")[0][0])
    x, y, _ = np.transpose(osr.CoordinateTransformation(base, crs).TransformPoints(points))
    assert crs.GetLinearUnits() == pytest.approx(metres, rel=1e-12)
    assert abs(x + 1j * y - Reference(results["CRS"]).plane(*points.T)).max() * metres < 1e-4


def test_the_grid_takes_the_datum_and_the_name_asked_for(run, tmp_path):
    name = 'Grille "Süd" +x_0=1 ]'
    results = run("design", INPUT=area_path("new_zealand"), DATUM="EPSG:27200", NAME=name, OUTPUT=tmp_path / "a.wkt")
    crs = pyproj.CRS((tmp_path / "a.wkt").read_text(encoding="utf-8"))
    assert (crs.name, crs.datum.name) == (name, "New Zealand Geodetic Datum 1949")
    assert results["MAX_PPM"] == pytest.approx(207, rel=0.01)
    assert "NZGD49 to WGS 84" in results.log + results.warnings


@pytest.mark.parametrize(
    ("given", "name"),
    swept([("", "Isoscale grid for Otago"), ("Circuit", "Circuit Otago")], [("Circuit", "Circuit Otago")]),
)
def test_a_field_can_name_the_grid(run, given, name):
    layer = memory_layer(
        "Polygon", "EPSG:4326", ["Polygon((169 -46,171 -46,170 -44,169 -46))"], "n:string", [["Otago"]]
    )
    assert pyproj.CRS(run("design", INPUT=layer, NAME=given, NAME_FIELD="n", REPORT=None)["CRS"]).name == name


@pytest.mark.parametrize("family", swept([0, 4], [4]))
def test_on_a_datum_counted_from_paris_the_pipeline_and_the_crs_agree(run, family):
    results, points = run("design", INPUT=box(*NORTH), DATUM="EPSG:4807", FAMILY=family, REPORT=None), corners(*NORTH)
    by_crs = pyproj.Transformer.from_crs("EPSG:4275", results["CRS"], always_xy=True).transform(*points)
    by_pipeline = pyproj.Transformer.from_pipeline(results["PIPELINE"]).transform(*points)
    assert abs(np.subtract(by_crs, by_pipeline)).max() < 1e-5


def test_height_and_geoid_lift_the_grid_to_the_ground(run):
    results = run("design", INPUT=box(-70.01, -33.01, -69.99, -32.99), HEIGHT=3000, HEIGHT_UNIT=2, GEOID_HEIGHT=30)
    expected = (3000 * US_FOOT + 30) / 6_369_400 * 1e6
    assert Reference(results["CRS"]).errors_ppm(-70, -33) == pytest.approx(expected, abs=0.02)
    assert results["MAX_PPM"] < 0.02
    assert not results.warnings


def test_gaps_in_a_dem_are_reported_and_never_height_zero(run, tmp_path):
    path = str(tmp_path / "gappy.tif")
    dem = gdal.Translate(path, str(SAMPLES / "jacksboro_dem.tif"), noData=0)
    heights = np.full((dem.RasterYSize, dem.RasterXSize), 900)
    heights[:, : dem.RasterXSize // 2] = 0
    dem.GetRasterBand(1).WriteArray(heights)
    dem = None
    results = run("design", INPUT=area_path("jacksboro"), DEM=path, GEOID_HEIGHT=0)
    assert "has no height for 4" in results.warnings or "has no height for 5" in results.warnings
    outline = np.array(polygons("jacksboro")[0][0]).T
    assert Reference(results["CRS"]).errors_ppm(*outline) == pytest.approx(900 / 6.372, abs=2)


def test_points_carry_their_own_heights(run):
    places = [(-70.1, -33.0, 500.0), (-70.0, -33.1, 1500.0), (-69.9, -33.0, 2500.0), (-70.0, -32.9, 1500.0)]
    texts, rows = [f"Point({x} {y})" for x, y, _ in places], [[height] for _, _, height in places]
    layer = memory_layer("Point", "EPSG:4326", texts, "h:double", rows)
    results = run("design", INPUT=layer, HEIGHT_FIELD="h", GEOID_HEIGHT=-20, ORDER=3)
    longitude, latitude, height = np.transpose(places)
    assert Reference(results["CRS"]).errors_ppm(longitude, latitude) == pytest.approx((height - 20) / 6.3694, abs=0.05)
    as_text = memory_layer("Point", "EPSG:4326", texts, "h:string", [[f"{value:.0f},0"] for value in height])
    assert run("design", INPUT=as_text, HEIGHT_FIELD="h", GEOID_HEIGHT=-20, ORDER=3)["CRS"] == results["CRS"]
    with pytest.raises(QgsProcessingException, match=r"Feature 2 .* height"):
        run("design", INPUT=memory_layer("Point", "EPSG:4326", texts[:2], "h:double", [[1], [None]]), HEIGHT_FIELD="h")


def swiss_towns():
    with (SAMPLES / "swiss_towns.csv").open(encoding="utf-8") as file:
        return np.array([[float(row[key]) for key in ("lon", "lat", "population")] for row in csv.DictReader(file)])


def population_raster(path, towns):
    cells = np.histogram2d(-towns[:, 1], towns[:, 0], (250, 500), [(-48, -45.5), (5.7, 10.7)], weights=towns[:, 2])[0]
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 500, 250, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((5.7, 0.01, 0, 48, 0, -0.01))
    raster.SetProjection(pyproj.CRS(4326).to_wkt())
    raster.GetRasterBand(1).WriteArray(cells)
    return path


@pytest.mark.parametrize("source", swept(["towns", "raster"], ["raster"]))
def test_population_lowers_the_weighted_rms_while_the_maximum_holds(run, tmp_path, source):
    towns = swiss_towns()
    if source == "towns":
        texts = [f"Point({x} {y})" for x, y, _ in towns]
        layer = memory_layer("Point", "EPSG:4326", texts, "people:double", towns[:, 2:].tolist())
        weights = {"POINTS": layer, "POINTS_WEIGHT_FIELD": "people"}
    else:
        weights = {"WEIGHT_RASTER": population_raster(tmp_path / "people.tif", towns)}
    plain, weighted = (run("design", INPUT=area_path("switzerland"), **extra) for extra in ({}, weights))
    before, after = (
        np.average(Reference(results["CRS"]).errors_ppm(*towns.T[:2]) ** 2, weights=towns[:, 2]) ** 0.5
        for results in (plain, weighted)
    )
    assert after < 0.95 * before
    assert weighted["WEIGHTED_RMS_PPM"] == pytest.approx(after, rel=0.03)
    assert weighted["MAX_PPM"] == pytest.approx(plain["MAX_PPM"], rel=0.01)
    assert weighted["RMS_PPM"] > plain["RMS_PPM"]


def test_a_weight_field_favours_its_feature(run):
    halves = ["Polygon((0 40,2 40,2 43,0 43,0 40))", "Polygon((2 40,4 40,4 43,2 43,2 40))"]
    layer = memory_layer("Polygon", "EPSG:4326", halves, "w:double", [[1], [1000]])
    results = run("design", INPUT=layer, WEIGHT_FIELD="w", FAMILY=3, CRITERION=1)
    assert parameters_of(results["CRS"])["Longitude of natural origin"] == pytest.approx(3, abs=0.03)
    assert results["WEIGHTED_RMS_PPM"] < results["RMS_PPM"] / 4


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"FAMILY": 3, "CONVERGENCE": 2}, "cannot be turned"),
        ({"FAMILY": 6, "CONVERGENCE": 0}, "cannot be turned"),
        ({"FAMILY": 4, "CONVERGENCE": 2, "ORIGIN_LON": 7}, "central meridian"),
        ({"ROUND": True}, "can be rounded"),
        ({"CONVENTIONAL": True}, "A conventional design is"),
        ({"FAMILY": 6, "CONVENTIONAL": True}, "A conventional design is"),
        ({"FAMILY": 5, "CONVENTIONAL": True, "CONVERGENCE": 2}, "cannot be turned"),
        ({"SCALE_FACTOR": 1}, "no scale factor to hold"),
        ({"FAMILY": 3, "AZIMUTH": 10}, "an azimuth to hold"),
        ({"FAMILY": 7, "AZIMUTH": 270.02}, "due east"),
        ({"FAMILY": 1, "AZIMUTH": 10, "HOLD_A": True}, "only one of the two"),
        ({"HOLD_A": True}, "Only the cubic"),
        ({"FAMILY": 3, "BASE": 1}, "choice of base"),
        ({"ORDER": 1}, "from 2 to 20"),
        ({"ORDER": 21}, "ORDER"),
        ({"ORIGIN_LON": -120, "ORIGIN_LAT": -40}, "too far from the area"),
        ({"WIDTH": 100}, "lines only"),
        ({"GEOID_HEIGHT": 50}, "no heights"),
        ({"DEM": SAMPLES / "jacksboro_dem.tif"}, "cover"),
        ({"DATUM": "EPSG:0"}, "CRS"),
        ({"PRJ": "TEMPORARY_OUTPUT"}, "standard projection only"),
    ],
)
def test_a_setting_that_cannot_be_honoured_is_an_error_that_leaves_nothing(run, tmp_path, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("design", INPUT=box(*NORTH), OUTPUT=tmp_path / "a.wkt", REPORT=tmp_path / "a.html", **settings)
    assert not list(tmp_path.iterdir())
