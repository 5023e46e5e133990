"""Interpolated pixels, against the same functions at every pixel."""

import numpy as np
import pytest

from isoscale.geodesy.distortion.factors import Factors
from isoscale.geodesy.distortion.interpolation import PixelFunction, interpolate
from isoscale.geodesy.distortion.pixel_mask import pixel_mask
from isoscale.geodesy.distortion.smooth_terms import Stretch
from isoscale.geodesy.distortion.window import Window
from isoscale.geodesy.levels import legend_limit, round_levels
from support.sweeps import first_quick

LIMIT = 1e-9


def interpolated(function, window, inside=None):
    def evaluate(x, y):
        values = np.array(function(x, y))
        return values, np.full(values.shape, LIMIT)

    found = np.full((len(function(np.zeros(1), np.zeros(1))), window.rows, window.columns), np.nan)
    subject = PixelFunction(evaluate, len(found), lambda x, y: np.isfinite(function(x, y)[0]))
    for (rows, columns), values in interpolate(subject, window, inside):
        found[:, rows, columns] = values
    return found


def assert_interpolated(function, window, error=2 * LIMIT):
    np.testing.assert_allclose(interpolated(function, window), function(*window.centres()), rtol=0, atol=error)


@pytest.mark.parametrize(("columns", "rows"), [(1, 1), (1, 300), (300, 1), (2, 17), (700, 300)])
def test_a_smooth_function_in_windows_of_any_shape(columns, rows):
    assert_interpolated(lambda x, y: [np.exp(x) * np.cos(9 * y), x * y], Window(-1, 1, 0.003, columns, rows))


@pytest.mark.parametrize("seed", first_quick(range(12), 4))
def test_cuts_poles_and_rims(seed):
    rng = np.random.default_rng(seed)
    window = Window(-1, 1, 0.005, *rng.integers(1, 400, 2))
    pole, centre = (rng.uniform(-1, 0) + 1j * rng.uniform(0, 1) for _ in range(2))

    def function(x, y):
        point = x + 1j * y
        return np.where(abs(point - centre) < 1.1, [np.angle(point - pole), np.log(abs(point - pole))], np.nan)

    assert_interpolated(function, window)


@pytest.mark.parametrize("size", [4e-9, 7e-9, 2e-8, 1e-6])
@pytest.mark.parametrize("shape", [lambda t: 1.0 * (t > 0), abs], ids=["leap", "kink"])
def test_a_faint_leap_or_kink_is_noticed_wherever_it_lies(shape, size):
    assert_interpolated(lambda x, y: [np.sin(x) + size * shape(x - y)], Window(-1, 1, 0.007, 290, 290), 6 * LIMIT)


@pytest.mark.parametrize("seed", first_quick(range(6)))
def test_a_parabola_in_x_with_poles_and_leaps_between_rows(seed):
    leaps = np.sort(np.random.default_rng(seed).uniform(-0.5, 0.5, 3))

    def function(x, y):
        return np.where(
            np.hypot(x, 2 * y) < 1, [x * x / (1 - 4 * y * y) + 1e-7 * x * np.searchsorted(leaps, y)], np.nan
        )

    assert_interpolated(function, Window(-1, 0.5, 0.002, 1000, 500))


def test_a_thin_gap_has_no_values():
    def function(x, y):
        return np.where(abs(x - 0.3 * y) > 0.004, [np.sign(x - 0.3 * y) + y], np.nan)

    assert_interpolated(function, Window(-1, 1, 0.005, 400, 400))


def test_every_pixel_inside_a_ragged_mask_has_its_value():
    window = Window(-1.001, 1, 0.005, 400, 400)
    x, y = window.centres()
    inside = np.sin(40 * x) * np.cos(23 * y) > 0.2
    found = interpolated(lambda x, y: [np.log(np.hypot(x - 0.1, y))], window, inside)[0]
    np.testing.assert_allclose(found[inside], np.log(np.hypot(x - 0.1, y))[inside], rtol=0, atol=2 * LIMIT)


@pytest.mark.parametrize("seed", first_quick(range(20), 3))
def test_the_mask_of_a_lobed_map_with_a_hole_is_exact(seed):
    rng = np.random.default_rng(seed)
    window = Window(-1, 1, 0.003, *rng.integers(300, 700, 2))
    centre, lobes, turn = rng.uniform(-0.8, 0) + 1j * rng.uniform(0, 0.8), rng.integers(2, 7), rng.uniform(0, 6)

    def on_map(x, y):
        point = x + 1j * y - centre
        return (abs(point) > 0.1) & (abs(point) < 0.8 - 0.4 * abs(np.sin(lobes * np.angle(point) / 2 + turn)))

    assert (pixel_mask(on_map, window) == on_map(*window.centres())).all()


@pytest.mark.parametrize("inside", [True, False], ids=["map", "gap"])
@pytest.mark.parametrize(("row", "column"), [(0, 35), (102, 5), (71, 0), (77, 208), (102, 208)])
def test_a_corner_that_reaches_into_the_window_is_seen(row, column, inside):
    window = Window(0, 0, 1, 209, 103)

    def on_map(x, y):
        return (abs(x - window.x(column)) + abs(y - window.y(row)) < 1.5) == inside

    assert (pixel_mask(on_map, window) == on_map(*window.centres())).all()


def test_a_stretch_gives_the_singular_values_of_the_jacobian():
    rng = np.random.default_rng(5)
    jacobian = np.eye(2) + rng.normal(size=(4000, 2, 2)) * 10 ** rng.uniform(-4, 1, (4000, 1, 1))
    larger, smaller = np.linalg.svd(jacobian, compute_uv=False).T
    stretch = Stretch.of(Factors(*(jacobian @ [1, 1j]).T))
    worse = np.where(larger - 1 >= 1 - smaller - 8e-9, larger, smaller)
    np.testing.assert_allclose(stretch.error_ppm(), (worse - 1) * 1e6, rtol=1e-10, atol=1e-6)
    angle = np.degrees(2 * np.arcsin((larger - smaller) / (larger + smaller)))
    np.testing.assert_allclose(stretch.angular_distortion(larger * smaller), angle, rtol=0, atol=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_levels_are_few_round_even_and_within_the_range(seed):
    rng = np.random.default_rng(seed)
    values = (rng.random(2000) ** rng.uniform(1, 8) + rng.uniform(-2, 1)) * 10 ** rng.uniform(0, 6)
    levels = round_levels(values, np.ones(values.size))
    assert 4 <= len(levels) <= 45 and values.min() <= levels[0] and levels[-1] <= values.max()
    assert np.diff(levels) == pytest.approx(levels[1] - levels[0])
    assert all(float(f"{level:.4g}") == level for level in levels)
    assert 1 <= legend_limit(abs(values).max()) / abs(values).max() <= 1.5
