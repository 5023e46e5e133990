"""Pixels beside the rim of a world map, against the same pixels computed one by one."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy.distortion.factors import Factors
from isoscale.geodesy.distortion.field import DistortionField, Quantity
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Box, Window
from support.reference_factors import excess
from support.sweeps import first_quick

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
    found, position = DistortionField(grid).over(window, list(Quantity)), grid.to_degrees(*window.centres())
    factors = grid.factors(*position, checked=True)
    expected = {
        Quantity.SCALE: factors.error_ppm(),
        Quantity.AREA: factors.tissot.area_error_ppm(),
        Quantity.ANGULAR: factors.angular_distortion,
        Quantity.CONVERGENCE: factors.convergence,
        Quantity.CHORD: grid.curvature(*position, checked=True).largest_chord,
    }
    on_map = np.isfinite(position[1])
    assert on_map.any() and not on_map.all()
    for quantity, values in found.items():
        known = np.isfinite(expected[quantity])
        if quantity not in (Quantity.SCALE, Quantity.CONVERGENCE):
            known &= factors.largest_scale < 100
        assert known.sum() > 0.8 * on_map.sum(), quantity
        assert np.isfinite(values[known]).all() and np.isnan(values[~on_map]).all(), quantity
        assert excess(quantity.value, values[known], expected[quantity][known]) <= 1, quantity


@pytest.mark.parametrize(("name", "longitude", "latitude"), first_quick(PLACES))
def test_fine_pixels_at_the_rim(name, longitude, latitude):
    grid = Grid(QgsCoordinateReferenceSystem(MAPS[name]))
    x, y = map(float, grid.from_degrees(longitude, latitude))
    assert_as_computed_outright(grid, Window(x - 600_000, y + 500_000, 7240, 170, 140))


@pytest.mark.sweep
@pytest.mark.parametrize("height", [None, 2500.0])
@pytest.mark.parametrize("code", ["ESRI:54009", "EPSG:4087", "EPSG:6931", "EPSG:5880", "ESRI:54024", "ESRI:54029"])
def test_a_scale_raster_of_a_wide_area_of_use(code, height):
    grid, rng = Grid(QgsCoordinateReferenceSystem(code)), np.random.default_rng(5)
    box = Region.of_usage(grid, grid.usage).box
    window = Window.over(box, box.longer_side / 400)
    field = DistortionField(grid, height and (lambda longitude, _: np.full(longitude.shape, height)))
    found = field.over(window, [Quantity.SCALE])[Quantity.SCALE]
    chosen = rng.choice(found.size, 5000)
    position = grid.to_degrees(*(values.flat[chosen] for values in window.centres()))
    factors, height_factor = grid.factors(*position, checked=True), field.height_factor(*position)
    expected = Factors(factors.east * height_factor, factors.north * height_factor).error_ppm()
    known = np.isfinite(expected)
    assert (np.isfinite(found.flat[chosen]) == known).all() and known.mean() > 0.5
    assert excess("SCALE", found.flat[chosen][known], expected[known]) <= 1


def scale_raster(grid, window):
    return DistortionField(grid).over(window, [Quantity.SCALE])[Quantity.SCALE]


def beside_rim(found, rng):
    """Return the flat indexes of pixels at the rim, and of others anywhere."""
    known = np.isfinite(found)
    rim = (known != np.roll(known, 1, 0)) | (known != np.roll(known, 1, 1)) | (known != np.roll(known, -1, 1))
    return np.append(np.flatnonzero(rim), rng.choice(found.size, 5000))


@pytest.mark.parametrize("zoom", first_quick([300, 7, 1]))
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
    pixel = radius * 6371000 / 137.3 / zoom
    window = Window(radius * 6371000 - 275.63 * pixel, 141 * pixel, pixel, 290, 150)
    found = scale_raster(Grid(QgsCoordinateReferenceSystem(code)), window)
    x, y = np.divide(window.centres(), 6371000)
    depth = radius - (abs(x) if "53028" in code else np.hypot(x, y))
    known = np.isfinite(found)
    assert known[depth > 2e-3].all() and not known[depth < 0].any()
    assert excess("SCALE", found[known], (scale(x[known], y[known]) - 1) * 1e6) <= 1


@pytest.mark.sweep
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
    window = Window.over(part, part.longer_side / 300)
    found = scale_raster(grid, window)
    chosen = beside_rim(found, rng)
    position = grid.to_degrees(*(values.flat[chosen] for values in window.centres()))
    expected = grid.factors(*position, checked=True).error_ppm()
    known = np.isfinite(expected)
    assert np.isfinite(found.flat[chosen])[known].all() and np.isnan(found.flat[chosen])[np.isnan(position[1])].all()
    assert excess("SCALE", found.flat[chosen][known], expected[known]) <= 1
    assert not known.all()


@pytest.mark.parametrize("name", first_quick(MAPS))
def test_the_whole_map(name):
    assert_as_computed_outright(
        Grid(QgsCoordinateReferenceSystem(MAPS[name])), Window(-2.05e7, 1.001e7, 1.6e5, 257, 125)
    )


def test_the_thin_gap_of_a_cone_has_no_values_though_the_scale_runs_on_across_it():
    grid = Grid(QgsCoordinateReferenceSystem("PROJ:+proj=lcc +lat_1=-84 +lat_2=-88 +lat_0=-90 +ellps=GRS80"))
    window = Window(-131_500, -400_000, 1000, 300, 200)
    found, (x, y) = scale_raster(grid, window), window.centres()
    parallels = np.radians([84, 88])
    cone = np.diff(np.log(np.cos(parallels))) / np.diff(np.log(np.tan(np.pi / 4 - parallels / 2)))
    assert np.isnan(found).any()
    assert (np.isnan(found) == (abs(np.arctan2(x, y)) > np.pi * cone)).all()


def test_an_area_error_beside_an_antipode_is_right_or_missing():
    window = Window(np.pi * 6371000 - 1.2e6, 1e6, 2e4, 62, 50)
    found = DistortionField(Grid(QgsCoordinateReferenceSystem("ESRI:53032"))).over(window, [Quantity.AREA])[
        Quantity.AREA
    ]
    area_scale, known = 1 / np.sinc(np.hypot(*window.centres()) / 6371000 / np.pi), np.isfinite(found)
    assert known[(area_scale > 0) & (area_scale < 99)].all()
    assert excess("AREA", found[known], (area_scale[known] - 1) * 1e6) <= 1
