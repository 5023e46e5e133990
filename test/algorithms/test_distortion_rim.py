"""Pixels beside the rim of a world map, against the same pixels computed one by one."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.grid import Grid
from isoscale.geodesy.distortion.factors import Factors
from isoscale.geodesy.distortion.field import Field, Quantity
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Box, Window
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
@pytest.mark.parametrize("code", ["ESRI:54009", "EPSG:4087", "EPSG:6931", "EPSG:5880", "ESRI:54024", "ESRI:54029"])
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


def scale_raster(grid, window):
    """Return the scale errors, and how many factors they took."""
    asked, factors = [], grid.factors
    grid.factors = lambda *position, checked: asked.append(position[0].size) or factors(*position, checked=checked)
    found = Field(grid).over(window, [Quantity.SCALE])[Quantity.SCALE]
    del grid.factors
    return found, sum(asked)


def beside_rim(found, rng):
    """Return the flat indexes of pixels at the rim, and of others anywhere."""
    known = np.isfinite(found)
    rim = (known != np.roll(known, 1, 0)) | (known != np.roll(known, 1, 1)) | (known != np.roll(known, -1, 1))
    return np.append(np.flatnonzero(rim), rng.choice(found.size, 5000))


@pytest.mark.parametrize("zoom", [1, 7, 300])
@pytest.mark.parametrize(
    ("code", "radius", "scale"),
    [
        ("ESRI:53032", np.pi, lambda x, y: 1 / np.sinc(np.hypot(x, y) / np.pi)),
        ("ESRI:53028", np.pi / 2, lambda x, _: 1 / np.cos(x)),
        ("PROJ:+proj=laea +lat_0=-40 +lon_0=70 +R=6371000", 2, lambda x, y: (1 - (x * x + y * y) / 4) ** -0.5),
        ("PROJ:+proj=ortho +lat_0=-40 +lon_0=70 +R=6371000", 1, lambda x, y: np.sqrt(1 - x * x - y * y)),
    ],
    ids=["equidistant", "cassini", "equal-area", "orthographic"],
)
def test_a_scale_that_runs_away_or_vanishes_at_the_rim_against_its_closed_form(code, radius, scale, zoom):
    pixel = radius * 6371000 / 397.3 / zoom
    window = Window(radius * 6371000 - 795.63 * pixel, 411 * pixel, pixel, 810, 830)
    found, cost = scale_raster(Grid(QgsCoordinateReferenceSystem(code)), window)
    x, y = np.divide(window.centres(), 6371000)
    depth = radius - (abs(x) if "53028" in code else np.hypot(x, y))
    known = np.isfinite(found)
    assert known[depth > 1e-3].all() and not known[depth < 0].any()
    assert excess("SCALE", found[known], (scale(x[known], y[known]) - 1) * 1e6) <= 1
    assert cost < found.size / 20


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "definition",
    [
        "geos +h=35785831 +sweep=x +lon_0=140 +ellps=GRS80",
        "nsper +h=800000 +lat_0=-50 +lon_0=10 +R=6371000",
        "tpers +h=5500000 +lat_0=40 +tilt=20 +azi=30 +R=6371000",
        "ortho +lat_0=50 +lon_0=5 +ellps=WGS84",
    ],
    ids=["geostationary", "low", "tilted", "orthographic"],
)
def test_a_view_from_space_up_to_its_horizon(definition, seed):
    grid, rng = Grid(QgsCoordinateReferenceSystem(f"PROJ:+proj={definition}")), np.random.default_rng(seed)
    box = Box.around(*grid.from_degrees(*np.meshgrid(np.arange(-180, 180), np.arange(-90, 90))))
    box = box.grown(box.width / 50)
    part = Box.around(*box.at(np.array([0, 1 / (1 + seed)]), np.array([0.4 * seed / 2, 1 - 0.15 * seed])))
    window = Window.over(part, part.longer_side / 900)
    found, cost = scale_raster(grid, window)
    chosen = beside_rim(found, rng)
    position = grid.to_degrees(*(values.flat[chosen] for values in window.centres()))
    expected = grid.factors(*position, checked=True).error_ppm()
    known = np.isfinite(expected)
    assert np.isfinite(found.flat[chosen])[known].all() and np.isnan(found.flat[chosen])[np.isnan(position[1])].all()
    assert excess("SCALE", found.flat[chosen][known], expected[known]) <= 1
    assert not known.all()
    # PROJ's orthographic inverse blurs the ellipsoid's horizon by centimetres, so pixels there are computed outright.
    assert cost < found.size / (4 if "ortho" in definition else 15)


@pytest.mark.parametrize("name", MAPS)
def test_the_whole_map(name):
    assert_as_computed_outright(Grid(QgsCoordinateReferenceSystem(MAPS[name])), Window(-2.05e7, 1e7, 1.6e5, 257, 125))
