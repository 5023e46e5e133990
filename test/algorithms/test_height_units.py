"""Heights are in the unit that the data states; a likely one that it does not state is warned of."""

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer, QgsRasterRange

from isoscale.geodesy.units import unit_named
from support.processing import memory_layer
from support.surveying import columns, write_raster

pytestmark = pytest.mark.usefixtures("qgis_app")
US_FOOT = 1200 / 3937
AROUND_THE_MARK = (-88, 1, 0, 37, 0, -1)


def reference(codes):
    made = osr.SpatialReference()
    made.SetFromUserInput(codes)
    return made


def saved(folder, codes, shape):
    """Return a file with one feature. QGIS 3.22 cannot give a temporary layer a compound CRS."""
    path, geometry = str(folder / "survey.gpkg"), ogr.CreateGeometryFromWkt(shape.replace("Z(", " Z ("))
    file = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    table = file.CreateLayer("marks", reference(codes), geometry.GetGeometryType())
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(geometry)
    table.CreateFeature(feature)
    return path


def mark(crs="EPSG:6345"):
    return memory_layer("Point", crs, ["Point(500000 4000000)"])


def height(run, layer=None, **parameters):
    results = run("pointfactors", INPUT=layer or mark(), OUTPUT="memory:", **{"GEOID_HEIGHT": 0, **parameters})
    return columns(results)["height_m"][0], results.warnings


def flat(folder, value, crs="EPSG:6318", transform=AROUND_THE_MARK, **more):
    return write_raster(folder / "flat.tif", np.full((2, 2), float(value)), transform, crs, **more)


@pytest.mark.parametrize(
    ("crs", "place", "expected"),
    [
        ("EPSG:6345+6360", "500000 4000000", 5000 * US_FOOT - 30),
        ("EPSG:29903+5754", "200000 250000", 5000 * 0.3048007491 - 30),  # Poolbeg, in British feet of 1936
        ("EPSG:2193+5715", "1600000 5400000", -5030),  # depths
    ],
)
def test_z_is_in_the_unit_of_the_vertical_crs(run, tmp_path, crs, place, expected):
    layer = saved(tmp_path, crs, f"PointZ({place} 5000)")
    assert height(run, layer, GEOID_HEIGHT=-30) == (pytest.approx(expected, abs=1e-6), "")


def test_lines_take_their_z_in_the_stated_unit(run, tmp_path):
    layer = saved(tmp_path, "EPSG:6345+6360", "LineStringZ(500000 4000000 4000, 501000 4000000 6000)")
    found = columns(run("reducelines", INPUT=layer, GEOID_HEIGHT=0, OUTPUT="memory:"))
    assert found["height_m"] == pytest.approx(5000 * US_FOOT)


def test_a_vertical_crs_beside_the_layers_own_counts(run):
    layer = memory_layer("PointZ", "EPSG:6345", ["PointZ(500000 4000000 5000)"])
    if not hasattr(layer, "setVerticalCrs"):
        pytest.skip("layers have a vertical CRS from QGIS 3.38")
    layer.setVerticalCrs(QgsCoordinateReferenceSystem("EPSG:8228"))
    assert height(run, layer) == (pytest.approx(1524), "")


def test_the_users_unit_wins_with_a_warning(run, tmp_path):
    layer = saved(tmp_path, "EPSG:6345+6360", "PointZ(500000 4000000 5000)")
    found, warnings = height(run, layer, HEIGHT_UNIT=0)
    assert found == 5000 and "are in feet (US survey), but they are read as metres" in warnings
    found, warnings = height(run, DEM=flat(tmp_path, 1000, unit="m"), HEIGHT_UNIT=1)
    assert found == pytest.approx(304.8) and "are in metres, but they are read as feet" in warnings


@pytest.mark.parametrize(
    ("value", "raster", "expected"),
    [
        (5000, {"unit": "dm"}, 500),
        (150_000, {"unit": "centimeters"}, 1500),
        (3937, {"unit": "US survey foot"}, 1200),
        (400, {"crs": "EPSG:6318+5715"}, -400),
        (1000, {"crs": "EPSG:6318+6358"}, -1000 * US_FOOT),
    ],
)
def test_a_terrain_model_is_read_as_it_states(run, tmp_path, value, raster, expected):
    assert height(run, DEM=flat(tmp_path, value, **raster)) == (pytest.approx(expected), "")


def test_a_geoid_is_read_as_it_states(run, tmp_path):
    found, warnings = height(run, HEIGHT=100, GEOID=flat(tmp_path, -100, unit="ft"), GEOID_HEIGHT=None)
    assert found == pytest.approx(100 - 30.48) and not warnings


def test_feet_that_are_likely_but_not_stated_are_a_warning(run, tmp_path):
    dem = flat(tmp_path, 1000, "EPSG:6576", (1e6, 1e6, 0, 1.5e6, 0, -1e6))
    found, warnings = height(run, DEM=dem)
    assert found == pytest.approx(1000) and "state no unit" in warnings
    assert "state no unit" in height(run, HEIGHT=1000, CRS="EPSG:6576")[1]
    assert height(run, DEM=dem, HEIGHT_UNIT=0) == (pytest.approx(1000), "")


def test_an_unknown_unit_is_a_warning(run, tmp_path):
    assert "“degC”, which is no known length" in height(run, DEM=flat(tmp_path, 10, unit="degC"))[1]


def test_heights_that_are_stated_to_be_ellipsoidal_need_no_geoid(run):
    layer = memory_layer("PointZ", "EPSG:6319", ["PointZ(-87 36 300)"])
    assert height(run, layer, CRS="EPSG:6345", GEOID_HEIGHT=None) == (300, "")
    assert "ellipsoidal already" in height(run, layer, CRS="EPSG:6345", GEOID_HEIGHT=-30)[1]


@pytest.mark.parametrize(("stored", "typed"), [(-32768, -32768), (-32768, None), (-5000, -5000), (-5001, -500.1)])
def test_no_data_holds_in_a_scaled_terrain_model(run, tmp_path, stored, typed):
    path = tmp_path / "scaled.tif"
    gdal.Translate(str(path), flat(tmp_path, stored, scale=(0.1, 0)), outputType=gdal.GDT_Int16)
    layer = QgsRasterLayer(str(path))
    layer.dataProvider().setUserNoDataValue(1, [] if typed is None else [QgsRasterRange(typed, typed)])
    with pytest.raises(QgsProcessingException, match="No feature gets a height"):
        height(run, DEM=layer)


@pytest.mark.parametrize(
    ("algorithm", "kind", "shape", "more"),
    [
        ("design", "LineStringZ", "(-100 39 900, -99.5 39.2 700)", {"WIDTH": 1000, "FAMILY": 3}),
        ("compare", "PointZ", "(147 -42 1200)", {"DATUM": "EPSG:7844", "OUTPUT": None}),
        ("distortion", "PolygonZ", "((7 46 0, 7.1 46 900, 7 46.1 900, 7 46 0))", {"CRS": "EPSG:2056"}),
    ],
)
def test_a_z_that_is_not_used_is_a_warning(run, algorithm, kind, shape, more):
    layer = memory_layer(kind, "EPSG:4326", [kind + shape])
    assert "Z values are not used" in run(algorithm, INPUT=layer, REPORT=None, **more).warnings
    assert "Z values" not in run(algorithm, INPUT=layer, REPORT=None, HEIGHT=800, **more).warnings


def test_reproject_says_when_the_target_loses_or_misstates_the_unit_of_z(run, tmp_path):
    layer = saved(tmp_path, "EPSG:8725", "PointZ(2000000 400000 5000)")  # Florida North, with heights in US feet

    def warnings(target):
        return run("reproject", INPUT=layer, TARGET_CRS=target, OUTPUT="memory:").warnings

    assert "(US survey foot), which the target CRS does not state" in warnings("EPSG:26916")
    assert "not converted" in warnings("EPSG:5498") and not warnings("EPSG:8726")


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("Meters", 1),
        ("m a.s.l.", 1),
        ("ftUS", US_FOOT),
        ("Foot_US", US_FOOT),
        ("Feet", 0.3048),
        ("elevation (mm)", 0.001),
    ],
)
def test_units_are_known_as_files_spell_them(text, metres):
    assert unit_named(text).metres == metres
