from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from isoscale.algorithms.common.gis.raster import sampling as raster_sampling
from isoscale.algorithms.common.gis.raster.heights import Heights, HeightSource
from isoscale.algorithms.common.gis.raster.sampling import Raster, RasterSource
from isoscale.geodesy import Area, Cancelled, IsoscaleError
from isoscale.geodesy.area import raster_cells
from isoscale.geodesy.crs.datum import WGS84_DATUM
from isoscale.geodesy.units import FOOT
from support.data import SAMPLES, polygons
from support.surveying import centres, write_raster

pytestmark = pytest.mark.usefixtures("qgis_app")


def as_source(given):
    return RasterSource(given) if isinstance(given, str) else given


def heights_of(ground, unit=None, geoid=None):
    return Heights(HeightSource(as_source(ground), unit, geoid), WGS84_DATUM)


def cells_of(raster):
    return Raster(as_source(raster), WGS84_DATUM).cells


def test_a_plane_in_a_turned_projected_raster_is_interpolated_exactly(tmp_path):
    transform = (300_000, 30, 4, 5_400_000, 4, -30)
    x, y = centres((1300, 1200), transform)

    def plane(x, y):
        return 0.02 * (x - 300_000) + 0.01 * (y - 5_300_000)

    path = write_raster(tmp_path / "dem.tif", (plane(x, y) - 7) * 10, transform, "EPSG:32759", scale=(0.1, 7))
    x, y = np.random.default_rng(1).uniform([307_000, 5_368_000], [335_000, 5_398_000], (2000, 2)).T
    longitude, latitude = Transformer.from_crs(32759, 4326, always_xy=True).transform(x, y)
    heights = heights_of(path, FOOT, 12.5)
    with ThreadPoolExecutor(3) as pool:
        for found in pool.map(lambda _: heights.at(longitude, latitude), range(3)):
            assert found == pytest.approx(plane(x, y) * 0.3048 + 12.5, abs=1e-6)
    assert np.isnan(heights.at([0, np.nan], [0, 0])).all()


def test_gaps_are_never_heights(tmp_path):
    values = np.array([[100.0, 0, -9999, -32768, 55, np.nan, 100]])
    path = write_raster(tmp_path / "dem.tif", values, (10, 1, 0, 50, 0, -1), no_data=0)
    layer = QgsRasterLayer(path)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(55, 55)])
    heights = heights_of(RasterSource.of_layer(layer))
    found = heights.at([10, 10.9, 11.1, 12.5, 13.5, 14.5, 15.5, 17, 17.01], 49.5)
    np.testing.assert_allclose(found, [100, 100, *[np.nan] * 5, 100, np.nan])


@pytest.mark.parametrize("nearest", [False, True])
def test_dense_points_get_the_heights_that_scattered_ones_do(tmp_path, nearest):
    random = np.random.default_rng(2)
    values = np.where(random.random((60, 80)) < 0.1, np.nan, random.uniform(0, 900, (60, 80)))
    raster = cells_of(write_raster(tmp_path / "dem.tif", values, (10, 0.1, 0, -30, 0, -0.1)))
    longitude, latitude = random.uniform([12, -36.1], [18.1, -31], (3000, 2)).T
    scattered = [raster.at(longitude[start::30], latitude[start::30], nearest=nearest) for start in range(30)]
    np.testing.assert_array_equal(raster.at(longitude, latitude, nearest=nearest), np.ravel(scattered, "F"))


def test_a_world_geoid_from_0_to_360_has_no_seam(tmp_path):
    transform = (0, 1, 0, 90, 0, -1)
    x, _ = centres((180, 360), transform)
    heights = heights_of(
        10, geoid=RasterSource(write_raster(tmp_path / "n.tif", 50 * np.sin(np.radians(x)), transform))
    )
    longitude = np.array([-179.9, -90, -0.2, 0, 0.2, 180, 270])
    assert heights.at(longitude, -20) == pytest.approx(10 + 50 * np.sin(np.radians(longitude)), abs=0.002)


def test_nearest_is_the_cells_own_value_and_extremes_hold_the_summit():
    dataset = gdal.Open(str(SAMPLES / "jacksboro_dem.tif"))
    values = dataset.ReadAsArray()
    longitude, latitude = centres(values.shape, dataset.GetGeoTransform())
    heights = heights_of(str(SAMPLES / "jacksboro_dem.tif"))
    assert (heights.at(longitude + 0.0003, latitude - 0.0003, nearest=True) == values).all()
    area = Area.from_polygons(polygons("jacksboro"))
    found, inside = heights.extremes(area), values[area.contains(longitude, latitude)]
    assert (found.value.min(), found.value.max()) == (inside.min(), inside.max())
    assert 3000 < found.value.size <= 6000
    assert (heights.at(found.longitude, found.latitude, nearest=True) == found.value).all()
    assert heights_of(5).extremes(area).value.size == 0


@pytest.mark.parametrize(
    ("area", "transform", "shape", "tiled"),
    [
        (lambda: Area.from_polygons(polygons("fiji")), (176.003, 0.02, 0, -15.003, 0, -0.02), (300, 350), True),
        (lambda: Area.from_box(170.02, -30.02, -170.02, -10.02), (-180, 0.25, 0, 0, 0, -0.25), (200, 1440), True),
        (lambda: Area.from_box(-10.1, 40.1, 10.1, 50.1), (0, 0.5, 0, 30, 0, 0.5), (100, 720), False),
        (lambda: Area.from_box(-180, -90, 180, -70.1), (-180.3, 1, 0, -60, 0, -1), (30, 361), False),
        (lambda: Area.from_polygons(polygons("switzerland")), (8, 0.01, 0, 48, 0, -0.01), (150, 150), False),
    ],
    ids=["beyond 180", "both edges", "0 to 360, rows upward", "polar cap", "part"],
)
def test_totals_count_each_cell_inside_once(tmp_path, monkeypatch, area, transform, shape, tiled):
    monkeypatch.setattr(raster_cells, "_WINDOW_CELLS", 1 << 15)
    monkeypatch.setattr(raster_sampling, "_CACHE_BYTES", 0)
    area, values = area(), np.random.default_rng(2).uniform(-1, 9, shape)
    longitude, latitude = centres(shape, transform)
    people = np.maximum(values, 0) * area.contains(longitude, latitude) * (longitude < transform[0] + 360)
    raster = cells_of(write_raster(tmp_path / "people.tif", values, transform, tiled=tiled))
    found = raster.totals(area, count=300)
    assert 50 < found.value.size <= 300
    assert found.value.sum() == pytest.approx(people.sum(), rel=1e-12)
    assert np.average(found.latitude, weights=found.value) == pytest.approx(np.average(latitude, weights=people))


def test_an_area_may_reach_beyond_the_range_of_the_rasters_crs(tmp_path):
    crs = QgsCoordinateReferenceSystem.fromProj("+proj=ortho +lat_0=0 +lon_0=0 +datum=WGS84")
    path = write_raster(tmp_path / "people.tif", np.ones((20, 20)), (5.0e6, 1e4, 0, 1e5, 0, -1e4), crs=None)
    found = cells_of(RasterSource(path, crs=crs)).totals(Area.from_box(40, 0, 100, 10))
    assert found.value.sum() == 200


def test_bad_rasters_are_refused_and_reading_can_be_cancelled(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.ones((600, 600)), (10, 0.01, 0, 50, 0, -0.01))
    with pytest.raises(IsoscaleError, match="no band 2"):
        cells_of(RasterSource(path, 2))
    with pytest.raises(IsoscaleError, match="could not be opened"):
        cells_of(str(tmp_path / "absent.tif"))
    with pytest.raises(IsoscaleError, match="has no CRS"):
        cells_of(write_raster(tmp_path / "bare.tif", np.ones((2, 2)), (10, 1, 0, 50, 0, -1), crs=None))
    assert not cells_of(path).totals(Area.from_box(0, 0, 1, 1)).value.size

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        cells_of(path).extremes(Area.from_box(10, 45, 15, 50), cancel)
    (tmp_path / "cut.tif").write_bytes((tmp_path / "dem.tif").read_bytes()[:1_000_000])
    with pytest.raises(IsoscaleError, match="damaged"):
        cells_of(str(tmp_path / "cut.tif")).at(15.5, 44.5)


@pytest.mark.parametrize("name", ["switzerland", "new_zealand"])
def test_totals_hold_where_numpy_counts_in_32_bits(tmp_path, monkeypatch, name):
    """As numpy 1 does on Windows."""
    area = Area.from_polygons(polygons(name))
    transform = (area.usage.west, 0.02, 0, area.usage.north, 0, -0.02)
    path = write_raster(tmp_path / "people.tif", np.random.default_rng(4).uniform(0, 9, (700, 700)), transform)
    expected = cells_of(path).totals(area, count=500)
    monkeypatch.setattr(raster_cells, "int", np.int32, raising=False)
    np.testing.assert_array_equal(cells_of(path).totals(area, count=500), expected)
    assert expected.value.size > 150
