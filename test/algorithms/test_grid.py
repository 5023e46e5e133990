import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, geographic_crs
from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.distortion.differences import numerical_curvature, numerical_factors

pytestmark = pytest.mark.usefixtures("qgis_app")
BOUND = "+proj=lcc +lat_1=44 +lat_2=49 +lat_0=46 +lon_0=3 +ellps=intl +towgs84=-87,-98,-121,1,2,3,4 +units=us-ft"


def grid(text):
    return Grid(crs_from_text(text))


def test_new_zealand_map_grid():
    nzmg = grid("EPSG:27200")
    assert nzmg.from_degrees(175, -40) == pytest.approx((2680778.5727, 6132228.0764), abs=1e-4)
    assert nzmg.factors(175, -40).error_ppm() == pytest.approx(-174.396, abs=1e-3)
    assert nzmg.factors(175, -40).convergence == pytest.approx(-1.3041306, abs=1e-7)
    assert nzmg.curvature(175, -40).largest_chord == pytest.approx(0.06662, abs=1e-5)


def test_differences_agree_with_the_closed_form():
    nzmg, rng = grid("EPSG:27200"), np.random.default_rng(1)
    position = rng.uniform(167, 178, 200), rng.uniform(-47, -34, 200)
    arguments = nzmg.projection.to_plane, nzmg.ellipsoid, *position
    assert abs(numerical_factors(*arguments).east - nzmg.factors(*position).east).max() < 1e-10
    for bearing in (0, 37, 250):
        exact = nzmg.curvature(*position).chord(bearing)
        assert numerical_curvature(*arguments).chord(bearing) == pytest.approx(exact, abs=1e-5)


@pytest.mark.parametrize(
    ("text", "longitude", "latitude", "conformal"),
    [
        ("EPSG:2154", 5, 44, True),
        ("EPSG:2263", -73.5, 40.8, True),
        ("EPSG:5513", 15, 50, True),
        ("EPSG:2046", 15.5, -25, True),
        ("EPSG:2393", 26, 63, True),
        ("EPSG:32661", 10, 85, True),
        ("EPSG:3031", 10, -75, True),
        ("EPSG:7405", -1, 53, True),
        ("EPSG:5698", 5, 44, True),
        ("EPSG:3460", -179.5, -17, True),
        pytest.param(BOUND, 5, 44, True, marks=pytest.mark.sweep),
        ("+proj=utm +zone=33 +datum=WGS84 +axis=neu", 16, 50, True),
        ("+proj=utm +zone=33 +datum=WGS84 +axis=wnu", 16, 50, True),
        ("EPSG:3857", 20, 40, False),
        ("EPSG:3035", 20, 40, False),
        ("EPSG:3068", 13.4, 52.5, False),
        ("ESRI:54009", 20, 40, False),
    ],
)
def test_coordinates_are_those_of_qgis_and_the_plane_is_right_handed(text, longitude, latitude, conformal):
    made = grid(text)
    transform = QgsCoordinateTransform(geographic_crs(made.datum), made.crs, QgsProject.instance())
    expected = transform.transform(QgsPointXY(longitude, latitude))
    x, y = made.from_degrees(longitude, latitude)
    assert (x, y) == pytest.approx((expected.x(), expected.y()), abs=0.02 if text == BOUND else 1e-4)
    assert made.to_degrees(x, y) == pytest.approx((longitude, latitude), abs=1e-10)
    east, north = made.to_plane([longitude + 0.01, longitude], [latitude, latitude + 0.01]) - made.plane_of(x, y)
    assert east.real > 0 and north.imag > 0
    assert made.is_conformal == conformal


def test_grads_from_paris_give_the_same_factors():
    paris, greenwich = grid("EPSG:29701"), grid("EPSG:8441")
    assert paris.to_plane(48, -15) == pytest.approx(greenwich.to_plane(48, -15), abs=1e-3)
    assert paris.factors(48, -15).error_ppm() == pytest.approx(greenwich.factors(48, -15).error_ppm(), abs=1e-4)


@pytest.mark.parametrize("longitude", [0, 179.999, 180, -180])
def test_web_mercator_is_not_conformal_up_to_its_cut(longitude):
    web, latitude = grid("EPSG:3857"), np.array([-85, -30, 0, 60])
    factors, angle = web.factors(longitude, latitude), np.radians(latitude)
    stretch = web.ellipsoid.semimajor_axis / np.cos(angle)
    assert factors.largest_scale == pytest.approx(stretch / web.ellipsoid.meridian_radius(angle), rel=1e-9)
    assert factors.smallest_scale == pytest.approx(stretch / web.ellipsoid.prime_vertical_radius(angle), rel=1e-9)


def test_the_pole_is_an_ordinary_point():
    factors = grid("EPSG:3031").factors(30, -90)
    assert factors.scale == pytest.approx(0.97276901289, abs=1e-9)
    assert factors.convergence == pytest.approx(-30, abs=1e-7)


@pytest.mark.parametrize("longitude", [12, 179.999, -180])
def test_plate_carree_up_to_its_poles(longitude):
    flat, latitude = grid("+proj=eqc +R=6371000"), np.array([-89.99, -89.9, -88, 0, 45, 89.5, 89.98])
    factors = flat.factors(longitude, latitude)
    assert factors.largest_scale == pytest.approx(1 / np.cos(np.radians(latitude)), rel=1e-9)
    assert abs(factors.north) == pytest.approx(1, abs=1e-9)
    assert np.isnan(flat.factors(longitude, [-90, 89.999, 90]).largest_scale).all()


def test_the_polyconic_is_exact_along_its_equator_where_proj_is_noisy():
    brazil, rng = grid("+proj=poly +lon_0=-54 +R=6371000"), np.random.default_rng(3)
    longitude, latitude = rng.uniform(-74, -28, 20_000), rng.choice([-1, 1], 20_000) * 10 ** rng.uniform(-7, 1, 20_000)
    across, up = np.radians(longitude + 54), np.radians(latitude)
    turn = across * np.sin(up)
    factors = brazil.factors(longitude, latitude)
    # The spherical formulas differentiated, in terms that keep their digits.
    assert abs(factors.east - np.exp(1j * turn)).max() < 1e-8
    assert abs(factors.area_scale - 1 - 2 * (np.sin(turn / 2) / np.tan(up)) ** 2).max() < 1e-8


@pytest.mark.parametrize(("code", "pole"), [("EPSG:6931", 90), ("EPSG:6932", -90)])
def test_the_polar_equal_area_map_keeps_areas_where_proj_is_noisy(code, pole):
    rng = np.random.default_rng(4)
    latitude = pole - np.sign(pole) * np.r_[0, 10 ** rng.uniform(-5, 1, 20_000)]
    assert grid(code).factors(rng.uniform(-180, 180, latitude.size), latitude).area_scale == pytest.approx(1, abs=5e-9)


def test_largest_curvature_is_that_of_the_worst_bearing():
    rng = np.random.default_rng(2)
    curvature = grid("EPSG:3035").curvature(rng.uniform(-20, 40, 300), rng.uniform(30, 75, 300))
    tried = abs(curvature.chord(np.arange(0, 180, 0.05)[:, None])).max(axis=0)
    assert curvature.largest_chord == pytest.approx(tried, rel=1e-5)


def test_far_points_are_not_folded_onto_the_map():
    for text, position in (("EPSG:27200", (10, 50)), ("EPSG:32631", (88, 1)), ("EPSG:2154", (0, 91))):
        assert np.isnan(grid(text).from_degrees(*position)).all()
        assert np.isnan(grid(text).factors(*position).scale)
    assert np.isnan(grid("ESRI:54009").to_degrees(1.7e7, 8e6)).all()
    assert np.isnan(grid("EPSG:3857").to_degrees(2.1e7, 0)).all()


@pytest.mark.parametrize(
    ("code", "reason"), [("EPSG:4326", "not a projected"), ("", "invalid"), ("EPSG:32600", "does not implement")]
)
def test_refusals(code, reason):
    with pytest.raises(IsoscaleError, match=reason):
        Grid(QgsCoordinateReferenceSystem(code))


@pytest.mark.parametrize("code", ["IGNF:MILLER", "ESRI:102977", "EPSG:3857", "ESRI:54009"])
def test_coordinates_are_those_that_qgis_gives(code):
    """Without their codes, GDAL puts the first two elsewhere: by 13 km and by 1 mm."""
    crs = QgsCoordinateReferenceSystem(code)
    grid = Grid(crs)
    longitude, latitude = grid.usage.west + 1.5, grid.usage.north - 1.5
    by_qgis = QgsCoordinateTransform(geographic_crs(grid.datum), crs, QgsProject.instance())
    expected = tuple(by_qgis.transform(QgsPointXY(longitude, latitude)))
    np.testing.assert_allclose(grid.from_degrees(longitude, latitude), expected, rtol=0, atol=1e-6)
    np.testing.assert_allclose(grid.to_degrees(*expected), (longitude, latitude), rtol=0, atol=1e-9)
