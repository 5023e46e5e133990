"""Pixels beside the rim of a world map, against the same pixels computed one by one."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.grid import Grid
from isoscale.geodesy.distortion.factors import Factors
from isoscale.geodesy.distortion.field import Field, Quantity
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Window
from support.reference_factors import excess

pytestmark = pytest.mark.usefixtures("qgis_app")

MAPS = {
    "mollweide": "ESRI:54009",
    "robinson": "ESRI:54030",
    "equal-earth": "EPSG:8857",
    "goode": "ESRI:54052",
    "orthographic": "PROJ:+proj=ortho +lat_0=0 +lon_0=90.1 +R=6371000",
    "albers": "EPSG:5070",
}
# A longitude and latitude close to the rim: steep and shallow stretches, poles, corners, and the tips of interruptions.
PLACES = [
    *((name, 179.9, latitude) for name in ("mollweide", "robinson", "equal-earth") for latitude in (2, -52, 89)),
    ("mollweide", -179.9, 75),
    ("goode", -40.1, 3),
    ("goode", -40.1, 41),
    ("goode", 80.1, -65),
    ("orthographic", 179.9, -35),
    ("albers", 83.9, 30),
]


def assert_as_computed_outright(grid, window):
    found, position = Field(grid).over(window, list(Quantity)), grid.to_degrees(*window.centres())
    factors = grid.factors(*position, checked=True)
    expected = {
        Quantity.SCALE: factors.error_ppm(),
        Quantity.AREA: factors.tissot.area_error_ppm(),
        Quantity.ANGULAR: factors.angular_distortion,
        Quantity.CONVERGENCE: factors.convergence,
        Quantity.CHORD: grid.curvature(*position, checked=True).largest_chord,
    }
    known = np.isfinite(sum(expected.values()))
    assert known.any() and not known.all()
    for quantity, values in found.items():
        assert (np.isfinite(values) == known).all(), quantity
        assert excess(quantity.value, values[known], expected[quantity][known]) <= 1, quantity


@pytest.mark.parametrize(("name", "longitude", "latitude"), PLACES)
def test_fine_pixels_at_the_rim(name, longitude, latitude):
    grid = Grid(QgsCoordinateReferenceSystem(MAPS[name]))
    x, y = map(float, grid.from_degrees(longitude, latitude))
    assert_as_computed_outright(grid, Window(x - 600_000, y + 500_000, 7240, 170, 140))


@pytest.mark.parametrize("height", [None, 2500.0])
@pytest.mark.parametrize("code", ["ESRI:54009", "EPSG:4087", "EPSG:6931", "EPSG:5880", "ESRI:54024"])
def test_a_scale_raster_wide_enough_to_be_resampled(code, height):
    grid, rng = Grid(QgsCoordinateReferenceSystem(code)), np.random.default_rng(5)
    box = Region.of_usage(grid, grid.usage).box
    window = Window.over(box, box.longer_side / 1300)
    field = Field(grid, height and (lambda longitude, _: np.full(longitude.shape, height)))
    found = field.over(window, [Quantity.SCALE])[Quantity.SCALE]
    chosen = rng.choice(found.size, 20_000)
    position = grid.to_degrees(*(values.flat[chosen] for values in window.centres()))
    factors, height_factor = grid.factors(*position, checked=True), field.height_factor(*position)
    expected = Factors(factors.east * height_factor, factors.north * height_factor).error_ppm()
    known = np.isfinite(expected)
    assert (np.isfinite(found.flat[chosen]) == known).all() and known.mean() > 0.5
    assert excess("SCALE", found.flat[chosen][known], expected[known]) <= 1


@pytest.mark.parametrize("name", MAPS)
def test_the_whole_map(name):
    assert_as_computed_outright(Grid(QgsCoordinateReferenceSystem(MAPS[name])), Window(-2.05e7, 1e7, 1.6e5, 257, 125))
