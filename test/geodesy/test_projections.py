"""Projections against published values, PROJ and finite differences."""

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import (
    GRS80,
    INTERNATIONAL_1924,
    Datum,
    Ellipsoid,
    IsoscaleError,
    Projection,
    ansermet,
    crs_wkt,
    laborde,
    laborde_general,
    madagascar_laborde,
    new_zealand_map_grid,
    projection_pipeline,
    read_projection,
    reilly,
)
from isoscale.geodesy.projections.gauss_schreiber import GaussSchreiber
from isoscale.geodesy.projections.hotine import Hotine
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.projections.mercator import Mercator
from isoscale.geodesy.projections.polynomial import ComplexPolynomial, InversePolynomial, swap_axes
from isoscale.geodesy.projections.stereographic import ObliqueStereographic, PolarStereographic
from isoscale.geodesy.projections.transverse_mercator import TransverseMercator

OFFSETS = (0.9993, 300000.0, -200000.0)


def cases():
    for sign in (1, -1):
        longitude, latitude = 177.5 * sign, 43.25 * sign
        yield Projection(Mercator(GRS80, longitude, latitude, 1, 1000, 2000))
        for kind in (TransverseMercator, Lambert, ObliqueStereographic, GaussSchreiber):
            yield Projection(kind(GRS80, longitude, latitude, *OFFSETS))
        yield Projection(PolarStereographic(GRS80, longitude, 90 * sign, *OFFSETS))
        for azimuth in (-70, 25):
            yield Projection(Hotine(GRS80, longitude, latitude, *OFFSETS, azimuth, azimuth - 4))
        yield laborde(GRS80, longitude, latitude, 50 * sign, 0.9996, 1e5 + 2e5j)
        yield laborde_general(GRS80, longitude, latitude, 1e-15 + 2e-15j * sign, 0.9996, 1e5 + 2e5j)
        yield ansermet(GRS80, longitude, latitude, 2e-15, -3e-15 * sign, 0.9996, 1e5 + 2e5j)
        yield reilly(GRS80, longitude, latitude, (0.73, -0.25 * sign + 0.003j, 0.01 - 0.04j), 1e6 + 2e6j)
        tie = ComplexPolynomial((3e5 + 1e5j, 1.0001e5 + 300j, 20 - 5j), 5e4 - 2e4j, 1e5, 100)
        yield Projection(Lambert(GRS80, longitude, latitude), (InversePolynomial(tie),))
    yield Projection(TransverseMercator(Ellipsoid(6371000, 0), 10, 0))


def points_near(projection, count=200):
    random = np.random.default_rng(7)
    latitude = np.clip(projection.base.origin_latitude, -80, 80) + random.uniform(-4, 4, count)
    return (projection.base.origin_longitude + random.uniform(-5, 5, count) + 180) % 360 - 180, latitude


every_projection = pytest.mark.parametrize("projection", list(cases()), ids=lambda case: type(case.base).__name__)


@every_projection
def test_pipeline_and_crs_agree_with_proj_both_ways(projection):
    longitude, latitude = points_near(projection)
    easting, northing = projection.forward(longitude, latitude)
    datum = Datum.of_ellipsoid(projection.ellipsoid)
    for transformer in (
        pyproj.Transformer.from_pipeline(projection_pipeline(projection)),
        pyproj.Transformer.from_crs(datum.geographic_wkt(), crs_wkt(projection, datum, "Test"), always_xy=True),
    ):
        assert np.allclose(transformer.transform(longitude, latitude), (easting, northing), rtol=0, atol=1e-5)
        back = transformer.transform(easting, northing, direction="INVERSE")
        assert np.allclose(back, (longitude, latitude), rtol=0, atol=9e-11)


@every_projection
def test_round_trip(projection):
    position = points_near(projection)
    assert np.allclose(projection.inverse(*projection.forward(*position)), position, rtol=0, atol=1e-12)


@every_projection
def test_wkt_reads_back(projection):
    read = read_projection(crs_wkt(projection, Datum.of_ellipsoid(projection.ellipsoid), 'A "quoted" name'))
    position = points_near(projection)
    assert abs(read.to_plane(*position) - projection.to_plane(*position)).max() < 1e-8


@every_projection
def test_factors_match_finite_differences(projection):
    longitude, latitude = points_near(projection)
    step, radians = 1e-3, np.radians(latitude)

    def slope(function, east, north):
        return (function(longitude + east, latitude + north) - function(longitude - east, latitude - north)) / 2

    east, north = slope(projection.to_plane, step, 0), slope(projection.to_plane, 0, step)
    per_metre_east = east / np.radians(step) / projection.ellipsoid.parallel_radius(radians)
    per_metre_north = north / np.radians(step) / projection.ellipsoid.meridian_radius(radians)
    assert abs(per_metre_north - 1j * per_metre_east).max() < 2e-9
    assert abs(abs(per_metre_east) - projection.scale(longitude, latitude)).max() < 2e-9
    assert abs(np.degrees(np.angle(per_metre_east)) - projection.convergence(longitude, latitude)).max() < 1e-7

    def log_scale(*position):
        return np.log(projection.scale(*position))

    gradient = slope(log_scale, step, 0) / east.conjugate() + slope(log_scale, 0, step) / north.conjugate()
    assert abs(gradient - projection.scale_gradient(longitude, latitude)).max() < 1e-15


@every_projection
def test_the_scale_alone_is_that_which_comes_with_the_convergence(projection):
    longitude, latitude = points_near(projection)
    longitude, latitude = np.r_[longitude, np.nan, longitude[:2]], np.r_[latitude, latitude[0], np.nan, 91]
    scale = projection.scale(longitude.tolist(), latitude.tolist())
    np.testing.assert_allclose(scale, projection.scale_and_convergence(longitude, latitude)[0], rtol=1e-14)
    assert np.isnan(scale[-3:]).all()


def test_new_zealand_map_grid_matches_published_points():
    # From the PHPCoord and PROJ test suites.
    longitude, latitude, *grid = np.transpose(
        [
            [172.739194, -34.444066, 2487100.664, 6751049.754],
            [172.723106, -40.512409, 2486533.434, 6077263.67],
            [169.172062, -46.651295, 2216746.395, 5388508.715],
            [175, -40, 2680778.5726797, 6132228.0764513],
        ]
    )
    assert np.allclose(new_zealand_map_grid().forward(longitude, latitude), grid, rtol=0, atol=0.001)


def test_new_zealand_map_grid_factors():
    grid = new_zealand_map_grid()
    assert (grid.scale(175, -40) - 1) * 1e6 == pytest.approx(-174.396, abs=0.001)
    assert grid.convergence(175, -40) == pytest.approx(-1.3041306, abs=1e-7)
    assert np.degrees(abs(grid.scale_gradient(175, -40)) / 2) * 3.6e6 == pytest.approx(0.06662, abs=1e-5)


def test_madagascar_matches_guidance_note():
    # IOGP Guidance Note 7-2, method 9813, and further points of the same formulas.
    longitude, latitude, *grid = np.transpose(
        [
            [44.457572222222225, -16.1898, 188333.848, 1098841.091],
            [47.5, -18.9, 511921.054, 799665.521],
            [45.3, -25.666666666666668, 285294.334, 50636.222],
            [49.2, -12, 701354.056, 1561109.146],
        ]
    )
    assert np.allclose(madagascar_laborde().forward(longitude, latitude), grid, rtol=0, atol=0.001)


@pytest.mark.parametrize(
    ("code", "named"), [(27200, new_zealand_map_grid), (8441, madagascar_laborde), (29701, madagascar_laborde)]
)
def test_epsg_definitions_are_read(code, named):
    position = points_near(named())
    read = read_projection(pyproj.CRS(code).to_wkt())
    assert abs(read.to_plane(*position) - named().to_plane(*position)).max() < 0.001


def test_a_geodesic_east_of_a_central_meridian_bends_towards_it():
    projection = Projection(TransverseMercator(GRS80, 0, 0))
    easting = projection.forward(2, 40)[0]
    expected = easting / GRS80.gaussian_radius(np.radians(40)) ** 2
    assert projection.curvature(2, 40, 0) == pytest.approx(expected, rel=2e-3)  # heading north, turning left


@pytest.mark.parametrize("pole", [90, -90])
def test_factors_at_a_pole(pole):
    projection = Projection(PolarStereographic(GRS80, 30, pole, 0.994, 2e6, 2e6))
    assert np.allclose(projection.forward(0, pole), 2e6, rtol=0, atol=1e-8)
    assert projection.scale(0, pole) == pytest.approx(0.994, abs=1e-12)
    assert projection.inverse(2e6, 2e6)[1] == pole


def test_points_out_of_range_are_reported():
    grid = new_zealand_map_grid()
    with pytest.raises(IsoscaleError, match=r"1 of the points .* \(10.0, 50.0\)"):
        grid.forward([175, 10], [-40, 50])
    with pytest.raises(IsoscaleError, match="valid range"):
        grid.inverse(3e7, 0)
    assert np.isnan(grid.scale([10, 175, np.nan], [50, 91, 0])).all()


def test_a_folding_polynomial_is_refused():
    with pytest.raises(IsoscaleError, match="folds"):
        reilly(INTERNATIONAL_1924, 173, -41, (0.75, 5000))


def test_swapping_axes_twice_changes_nothing():
    coefficients = (1 + 2j, 3 - 4j, 5 + 6j, -7 + 8j, 9 + 1j)
    assert swap_axes(swap_axes(coefficients)) == coefficients
    w = 0.3 + 0.2j
    swapped = np.polyval(swap_axes(coefficients)[::-1], complex(w.imag, w.real))
    assert complex(swapped.imag, swapped.real) == pytest.approx(np.polyval(coefficients[::-1], w))
