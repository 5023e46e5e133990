"""The free-form family, against Chebyshev's floor, geodesics, finite differences and another optimiser."""

from functools import cache

import numpy as np
import pyproj
import pytest
from scipy.optimize import minimize

from isoscale.geodesy import (
    WGS84,
    Area,
    Cancelled,
    Criterion,
    DesignOptions,
    Family,
    IsoscaleError,
    Site,
    Terrain,
    Towns,
    design_grid,
    floor_ppm,
)
from isoscale.geodesy.design.free_form_family import free_form_range
from isoscale.geodesy.design.interior_point import BoundedSquares
from isoscale.geodesy.design.placement import meridian_convergence
from isoscale.geodesy.design.probes import errors_beyond, valid_range
from isoscale.geodesy.projections.free_form import FreeForm
from isoscale.geodesy.projections.guard import Quadrangle
from isoscale.geodesy.projections.polynomial import ComplexPolynomial
from isoscale.geodesy.projections.projection import Projection
from isoscale.geodesy.projections.stereographic import stereographic
from isoscale.geodesy.projections.validity import never_folds
from isoscale.geodesy.units import LENGTH_UNITS
from support.data import polygons
from support.free_form import assert_tame, measured_chord
from support.sweeps import swept
from support.targets import FREE_FORM, FREE_FORM_ALLOWANCE

GEOD = pyproj.Geod(ellps="WGS84")
FOOT = next(unit for unit in LENGTH_UNITS if unit.metres == 0.3048)
PLACED = {"unit": FOOT, "origin_longitude": 179, "origin_latitude": -41, "convergence": 25}


def free_form(site, criterion=Criterion.BALANCED, **options):
    return design_grid(site, DesignOptions(Family.FREE_FORM, criterion, **options))


def ell(west, south, degrees=4):
    """An L, which no polynomial of low order follows."""
    corners = np.array([(0, 0), (1, 0), (1, 0.25), (0.25, 0.25), (0.25, 1), (0, 1)]) * degrees + (west, south)
    return Area.from_polygons([[np.c_[(corners[:, 0] + 180) % 360 - 180, corners[:, 1]]]])


@cache
def across_180():
    site = Site(ell(178.5, -42), is_draft=True)
    return free_form(site, Criterion.MINIMAX, false_easting=2e6, false_northing=3e6, max_chord=1.5, **PLACED)


def test_an_l_across_180_comes_near_the_floor_and_stays_tame():
    design = across_180()
    polynomial = design_grid(design.site, DesignOptions(criterion=Criterion.MINIMAX))
    floor = floor_ppm(design.site)
    assert floor < design.statistics.max_ppm < min(1.3 * floor, 0.6 * polynomial.statistics.max_ppm)
    assert (design.family, design.order, design.max_chord) == (Family.FREE_FORM, None, 1.5)
    assert_tame(design)


def test_the_chord_correction_is_that_of_geodesics():
    design = across_180()
    assert measured_chord(design) == pytest.approx(design.largest_chord, rel=0.01)
    assert 1.4 < design.largest_chord <= 1.5


def test_the_origin_has_its_coordinates_in_feet_and_its_convergence():
    grid = across_180().projection
    assert complex(grid.to_plane(179, -41)) == pytest.approx((2e6 + 3e6j) * 0.3048, abs=1e-6)
    north = grid.to_plane(179, -40.9999) - grid.to_plane(179, -41.0001)
    assert np.degrees(np.angle(north)) == pytest.approx(90 + 25, abs=1e-6)


def test_the_differential_is_that_of_finite_differences_in_the_discs_too():
    grid = across_180().projection
    limits, step, _ = grid.steps
    random = np.random.default_rng(1)
    plane = np.array(step.poles) + step.disc_radius * random.uniform(-1.2, 1.2, (len(step.poles), 2)) @ (1, 1j)
    longitude, latitude = Projection(grid.base).from_plane(plane[limits.contains(plane)])
    along, across = grid.differential(longitude, latitude)
    assert (grid.is_conformal_at(longitude, latitude) == (across == 0)).all() and 0.1 < np.mean(across == 0) < 0.9
    for azimuth in (0, 60):
        ends = (GEOD.fwd(longitude, latitude, azimuth + 0 * latitude, run + 0 * latitude)[:2] for run in (1, -1))
        heading = 1j * np.exp(-1j * np.radians(azimuth))
        found = np.subtract(*(grid.to_plane(*end) for end in ends)) / 2
        assert found == pytest.approx(along * heading + across * heading.conj(), abs=2e-8)


def test_the_convergence_in_a_disc_is_that_of_the_meridian():
    grid = across_180().projection
    poles = np.array(grid.free_form.poles)
    longitude, latitude = Projection(grid.base).from_plane(poles[np.argmin(abs(poles))])
    north = grid.to_plane(longitude, latitude + 1e-4) - grid.to_plane(longitude, latitude - 1e-4)
    assert not grid.is_conformal_at(longitude, latitude)
    assert meridian_convergence(grid, (longitude, latitude)) == pytest.approx(np.angle(north, deg=True) - 90, abs=1e-6)


def test_the_range_ends_a_little_beyond_the_area():
    design = across_180()
    limits, beyond = valid_range(design), errors_beyond(design)
    assert 10_000 < limits.margin < 20_000
    assert np.isfinite([error for distance, error in beyond if distance < limits.margin]).all()
    assert beyond[-1][1] == np.inf
    with pytest.raises(IsoscaleError, match="valid range"):
        design.projection.forward(177, -41)


@pytest.mark.parametrize("side", [1, -1])
def test_the_range_of_a_strip_along_a_parallel_holds_its_centre(side):
    limits = free_form_range(Site(Area.from_box(0, min(60 * side, 60.1 * side), 50, max(60 * side, 60.1 * side))))
    assert abs(limits.base.origin_latitude) >= 61 and limits.south < limits.base.origin_latitude < limits.north


def test_a_pole_strong_enough_to_fold_is_found_out():
    limits = Quadrangle(stereographic(WGS84, 0, 0), -1, -1, 1, 1)
    weak, strong = (FreeForm(ComplexPolynomial((0, 1)), (5000j,), (strength,), 1000) for strength in (100, 600))
    along, across = strong.derivatives(np.array([5000j]))
    assert abs(across) > abs(along)
    assert never_folds(weak, limits) and not never_folds(strong, limits)


@pytest.mark.parametrize(("seed", "bound"), [(0, None), (1, None), (2, 1.4), (3, np.inf)])
def test_the_interior_point_method_finds_what_slsqp_finds(seed, bound):
    random = np.random.default_rng(seed)
    slopes, errors = random.normal(size=(120, 6)), random.uniform(-1, 1, 120)
    errors += slopes @ random.normal(size=6)
    free = np.linalg.lstsq(slopes, -errors, rcond=None)[0]
    limit_slopes = 3 * random.normal(size=(9, 6)).view(complex)
    limits = 1.1 * np.exp(1j * random.uniform(0, 0.3, 9)) + limit_slopes @ [0.02, 0, 0]
    limits, limit_slopes = (limits - limit_slopes @ free.view(complex))[:3], limit_slopes[:3]
    sums = slopes.T @ slopes / 120, errors @ slopes / 120, errors @ errors / 120

    def total(x):
        return np.mean((errors + slopes @ x[:6]) ** 2) + (x[6] ** 2 if bound is None else 0)

    def room(x):
        most, reached = x[6] if bound is None else min(bound, 99), errors + slopes @ x[:6]
        sides = np.exp(2j * np.pi * np.arange(16) / 16)[:, None] * (limits + limit_slopes @ x[:6].copy().view(complex))
        return np.r_[most - reached, most + reached, np.cos(np.pi / 16) - sides.real.ravel()]

    expected = minimize(total, np.r_[free, 3], method="SLSQP", constraints={"type": "ineq", "fun": room}, tol=1e-10)
    bounded = (errors[:0], slopes[:0], 0.0) if bound == np.inf else (errors, slopes, bound)
    found = BoundedSquares(*sums, *bounded, limits, limit_slopes).solve(lambda: None)
    found = np.r_[found, abs(errors + slopes @ found).max()]
    assert expected.success and room(found).min() > -1e-4
    assert total(found) == pytest.approx(expected.fun, rel=0.02)


@pytest.mark.parametrize("area", [Area.from_box(-180, 85, 180, 90), Area.from_box(10, -89.5, 30, -88)])
def test_an_area_at_a_pole_is_refused(area):
    with pytest.raises(IsoscaleError, match=r"at or near a pole.*Use the polynomial"):
        free_form(area)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_chord": 0}, "above 0"),
        ({"max_chord": np.nan}, "above 0"),
        ({"scale_factor": 1}, "no scale factor"),
        ({"rounded": True}, "rounded"),
        ({"family": Family.POLYNOMIAL, "max_chord": 2}, "Only the free-form"),
    ],
)
def test_options_that_do_not_apply_are_refused(options, message):
    with pytest.raises(IsoscaleError, match=message):
        DesignOptions(**{"family": Family.FREE_FORM, **options})


@pytest.mark.sweep
def test_a_bound_below_what_geometry_allows_is_refused():
    """By the divergence theorem, the gradient of ln m somewhere on the outline is area / (perimeter · R²) or more."""
    least = 4.9e10 / (8.9e5 * 6.37e6**2) * 1.03e8
    with pytest.raises(IsoscaleError, match="Give a higher bound"):
        free_form(Site(Area.from_box(0, 0, 2, 2), is_draft=True), max_chord=round(0.9 * least, 3))


def test_a_cancel_is_heard_inside_a_step():
    fractions = []

    def stop(fraction):
        fractions.append(fraction)
        if fraction > 0.2 and fractions[-5:] == [fraction] * 5 and fraction < 0.9:
            raise Cancelled

    with pytest.raises(Cancelled):
        design_grid(Site(ell(10, 50), is_draft=True), DesignOptions(Family.FREE_FORM), stop)


@pytest.mark.sweep
def test_points_get_a_grid_that_is_conformal_between_them():
    longitude, latitude = np.random.default_rng(2).uniform(0, 3, (2, 40)) + np.array([[176.9], [50]])
    design = free_form(Area.from_points(longitude, latitude), Criterion.LEAST_SQUARES)
    between = [(values + values[:, None]) / 2 for values in (longitude, latitude)]
    assert design.projection.is_conformal_at(*between).all()
    assert "given points only" in str(design.notices[-1])
    assert design.projection.steps[0].east < 180


@pytest.mark.sweep
@pytest.mark.parametrize("count", [1, 2])
def test_a_lone_point_or_a_pair_has_no_error(count):
    design = free_form(Area.from_points([-70, -70.3][:count], [-30, -30.2][:count]))
    assert design.statistics.max_ppm < 0.01
    assert_tame(design)


@pytest.mark.sweep
def test_an_origin_beyond_the_range_is_refused():
    with pytest.raises(IsoscaleError, match="too far from the area"):
        free_form(Site(ell(10, 50), is_draft=True), Criterion.LEAST_SQUARES, origin_longitude=0)


@pytest.mark.sweep
def test_each_criterion_wins_on_its_own_figure():
    site = Site(ell(-100, 30, 8), is_draft=True)
    balanced, squares, minimax, coverage = (free_form(site, criterion).statistics for criterion in Criterion)
    assert squares.rms_ppm < balanced.rms_ppm < minimax.rms_ppm
    assert minimax.max_ppm < balanced.max_ppm < 1.11 * minimax.max_ppm < squares.max_ppm
    assert coverage.within_percent > max(squares.within_percent, balanced.within_percent) + 3


@pytest.mark.sweep
def test_it_follows_the_ground_and_the_towns():
    def height(longitude, latitude):
        """The real part of an analytic function with a pole off the shore, which poles can follow."""
        return 1000 + (200 / ((longitude - 20.5) * np.cos(np.radians(30.5)) + 1j * (latitude + 29.85))).real

    area, terrain = Area.from_box(20, -31, 21, -30), Terrain(height)
    site = Site(area, terrain=terrain, is_draft=True)
    plain, polynomial = (design_grid(site, DesignOptions(family, 1)) for family in (Family.FREE_FORM, 0))
    assert plain.statistics.rms_ppm < 0.8 * polynomial.statistics.rms_ppm
    assert plain.projection.scale(20.5, -30.5) == pytest.approx(1 + 1000 / 6.367e6, abs=1.5e-5)
    towns = Towns([20.5, 20.1, 20.9], [-30.5, -30.9, -30.2], [900, 50, 50])
    weighted = free_form(Site(area, terrain=terrain, towns=towns, is_draft=True), Criterion.LEAST_SQUARES)
    assert weighted.statistics.weighted_rms_ppm < 0.1 * plain.statistics.rms_ppm


@pytest.mark.parametrize(("name", "target"), swept(FREE_FORM.items(), []))
def test_the_minimax_figure_of_each_country(name, target):
    design = free_form(Area.from_polygons(polygons(name)), Criterion.MINIMAX)
    assert floor_ppm(design.site) < design.statistics.max_ppm < FREE_FORM_ALLOWANCE * target
    assert design.max_chord == 2.5
    assert_tame(design)
