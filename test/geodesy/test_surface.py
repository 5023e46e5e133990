import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator

from isoscale.geodesy.transform import surface
from isoscale.geodesy.transform.deformation import Strain, plane_diagonals
from isoscale.geodesy.transform.geocentric import GeodeticPosition, translate
from isoscale.geodesy.transform.shift_grid import GridMethod, GridModel, Lattice
from isoscale.geodesy.transform.spline import fit_spline, left_out_squares
from support import case_f
from support.common_points import noise, scatter


def pairs(points):
    return np.c_[points.real, points.imag]


def waves(points):
    return np.sin(points.imag / 200) + 1j * np.cos(points.real / 150)


@pytest.mark.parametrize("smoothing", [0, 3000])
def test_the_spline_and_its_left_out_errors_are_scipys(smoothing):
    points, sigmas = scatter(1, 25, 4e5), np.linspace(0.5, 2, 25)
    values, between = pairs(waves(points) + noise(2, 25, 0.05)), scatter(3, 9, 4e5, 1500)

    def scipys(kept, at):
        return RBFInterpolator(pairs(points[kept]), values[kept], smoothing=smoothing * sigmas[kept] ** 2)(pairs(at))

    spline, errors = fit_spline(points, values, sigmas, smoothing, 1e-4)
    everyone = np.arange(25)
    np.testing.assert_allclose(spline(between), scipys(everyone, between), atol=1e-7)
    np.testing.assert_allclose(errors.residuals, scipys(everyone, points) - values, atol=1e-7)
    left_out = np.vstack([scipys(everyone != index, points[[index]]) for index in everyone]) - values
    np.testing.assert_allclose(errors.left_out, left_out, atol=1e-7)
    squares = left_out_squares(points, values, sigmas, np.array([smoothing]))[:, 0]
    np.testing.assert_allclose(squares, np.square(left_out).sum(axis=1) / sigmas**2, rtol=1e-5)


@pytest.mark.sweep
def test_patches_blend_into_nearly_one_spline_across_empty_ground(monkeypatch):
    points = np.r_[scatter(4, 500, -350, 300, 1000), scatter(5, 500, 350, 300, 1000), scatter(6, 400, 300, 30)]
    values, between = pairs(waves(points) + noise(7, 1400, 0.01)), scatter(8, 2000)
    one, errors_of_one = surface.fit_surface(points, values, np.ones(1400), 10, 700)
    monkeypatch.setattr(surface, "_MOST_IN_ONE", 100)
    many, errors = surface.fit_surface(points, values, np.ones(1400), 10, 700)
    assert many.root.children and not errors.outliers.any()
    np.testing.assert_allclose(many(points) - values, errors.residuals, atol=1e-6)
    assert np.std(errors.left_out) == pytest.approx(np.std(errors_of_one.left_out), rel=0.03)
    assert np.std(many(between) - pairs(waves(between))) < 1.5 * np.std(one(between) - pairs(waves(between)))
    assert abs(np.diff(many(np.linspace(-500, 500, 20_001) + 100j), axis=0)).max() < 1e-3  # no seams


@pytest.mark.sweep
def test_leaving_out_the_furthest_points_keeps_the_surface(monkeypatch):
    points, between = scatter(10, 8000, 0, 1000, 1000), scatter(11, 2000, 0, 1000, 1000)
    values, errors, knots = pairs(waves(points) + noise(12, 8000, 0.01)), [], []
    for levels in (surface._LEVELS_IF_SURROUNDED, 99):
        monkeypatch.setattr(surface, "_LEVELS_IF_SURROUNDED", levels)
        found = surface.fit_surface(points, values, np.ones(8000), 5, 700)[0]
        errors.append(np.std(found(between) - pairs(waves(between))))
        knots.append(sum(leaf.spline.knots.size for leaf, _ in found.root.covering(between, np.arange(2000))))
    assert knots[0] < knots[1] and errors[0] < 1.01 * errors[1]


def test_outliers_are_rarely_false_and_do_not_hide_each_other():
    flagged = 0
    for seed in range(100):
        points, values = scatter(seed, 40), noise(seed + 500, 40, 0.02)
        flagged += surface.fit_surface(points, pairs(values), np.ones(40), 80, 700)[1].outliers.any()
    assert flagged <= 4
    values[[3, 17, 30]] += [5, 5j, -0.5]
    found = surface.fit_surface(points, pairs(values), np.ones(40), 80, 700)[1].outliers
    assert np.flatnonzero(found).tolist() == [3, 17, 30]


@pytest.mark.parametrize(("cell", "limit"), [(3600, 0.03), (360, 3e-4)])
def test_interpolation_error_over_france(cell, limit):
    def exact(longitude, latitude):
        return translate(case_f.CLARKE, case_f.HAYFORD, case_f.TRANSLATION, longitude, latitude)

    def shifts(row, column):
        nodes = lattice.degrees(row, column)
        return 3600 * (np.transpose(exact(*nodes)[:2]) - np.transpose(nodes))

    lattice, points = Lattice.over((-5, 42, 8, 51), cell), scatter(9, 5000, 1.5 + 46.5j, 13, 9)
    start, method = (
        GeodeticPosition(points.real, points.imag, 0),
        GridMethod(GridModel.OFFSETS, case_f.CLARKE, case_f.HAYFORD),
    )
    east, north = np.subtract(method.moved(start, lattice.interpolate(shifts, *start[:2]))[:2], exact(*start[:2])[:2])
    assert limit / 5 < 111_200 * np.hypot(east * np.cos(np.radians(points.imag)), north).max() < limit
    end = guess = np.transpose(method.moved(start, lattice.interpolate(shifts, *start[:2]))[:2])
    for _ in range(3):
        guess = end - lattice.interpolate(shifts, *guess.T) / 3600
    assert 111_200 * abs(guess - pairs(points)).max() < 1e-6


def test_dufours_deformation_of_ntf():
    corners = 2e5 - 3e5j + np.array([[-500 + 500j, 500 + 500j], [-500 - 500j, 500 - 500j]])
    x, y = corners.real / 1e6, corners.imag / 1e6
    f = 40.345 - 2.148 * x + 0.246 * y + 2.076 * x * y - 10.379 * x**2 + 9.993 * y**2
    g = 101.287 - 0.531 * x - 0.680 * y - 26.443 * x * y - 0.924 * x**2 + 8.255 * y**2
    assert (f.mean(), g.mean()) == pytest.approx((40.2012, 103.6774), abs=1e-4)
    fields = Strain.between(plane_diagonals(corners), plane_diagonals(corners + f + 1j * g)).fields()
    assert fields.ravel() == pytest.approx([-8.9220, -6.1835, 1.9996, 0.8489], abs=1e-4)
