import numpy as np
import pytest

from isoscale.geodesy.distortion.interpolation import Tolerance, interpolated
from isoscale.geodesy.distortion.levels import legend_limit, round_levels
from isoscale.geodesy.distortion.rim import pixels_on_map
from isoscale.geodesy.distortion.window import Window


def test_a_smooth_function_costs_few_values():
    asked, window = [], Window(-1, 1, 0.002, 1000, 700)

    def function(x, y):
        asked.append(x.size)
        return np.array([np.exp(x) * np.cos(y), x * y])

    found = interpolated(function, lambda x, _: np.isfinite(x), window, [Tolerance(1e-9, components=2)]).rows(0, 700)
    assert sum(asked) < 3000
    assert abs(found - function(*window.centres())).max() < 2e-9


@pytest.mark.parametrize("seed", range(12))
def test_cuts_poles_and_rims_come_out_right_in_any_rows(seed):
    rng = np.random.default_rng(seed)
    window = Window(-1, 1, 0.005, *rng.integers(1, 400, 2))
    pole, centre = (rng.uniform(-1, 0) + 1j * rng.uniform(0, 1) for _ in range(2))

    def function(x, y):
        point = x + 1j * y
        return np.where(abs(point - centre) < 1.1, [np.angle(point - pole), np.log(abs(point - pole))], np.nan)

    mosaic = interpolated(function, lambda x, y: np.isfinite(function(x, y)[0]), window, [Tolerance(1e-9)] * 2)
    found = np.concatenate([mosaic.rows(start, start + 37) for start in range(0, window.rows, 37)], axis=1)
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=5e-9)


@pytest.mark.parametrize("side", [1, -1], ids=["convex", "concave"])
def test_a_rim_costs_few_values(side):
    asked, window = [], Window(-1, 1, 0.002, 1000, 700)

    def on_map(x, y):
        return side * np.hypot(x + 0.4, 2 * y - 0.3) < side * 1.1

    def function(x, y):
        asked.append(x.size)
        return np.where(on_map(x, y), [np.exp(x) * np.cos(y)], np.nan)

    found = interpolated(function, on_map, window, [Tolerance(1e-9)]).rows(0, 700)
    assert sum(asked) < 10_000
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=2e-9)


def test_a_gap_that_the_mask_misses_still_has_no_values():
    window = Window(-1, 1, 0.005, 400, 400)

    def function(x, y):
        return np.where(abs(x - 0.3 * y) > 0.004, [np.sign(x - 0.3 * y) + y], np.nan)

    found = interpolated(function, lambda x, _: np.isfinite(x), window, [Tolerance(1e-9)]).rows(0, 400)
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=2e-9)


@pytest.mark.parametrize("seed", range(20))
def test_the_mask_of_a_lobed_map_with_a_hole_is_exact_and_cheap(seed):
    rng, asked = np.random.default_rng(seed), []
    window = Window(-1, 1, 0.003, *rng.integers(300, 700, 2))
    centre, lobes, turn = rng.uniform(-0.8, 0) + 1j * rng.uniform(0, 0.8), rng.integers(2, 7), rng.uniform(0, 6)

    def on_map(x, y):
        asked.append(x.size)
        point = x + 1j * y - centre
        return (abs(point) > 0.1) & (abs(point) < 0.8 - 0.4 * abs(np.sin(lobes * np.angle(point) / 2 + turn)))

    found = pixels_on_map(on_map, window)
    assert sum(asked) < found.size / 8
    assert (found == on_map(*window.centres())).all()


@pytest.mark.parametrize("seed", range(20))
def test_levels_are_few_round_and_within_the_range(seed):
    rng = np.random.default_rng(seed)
    values = (rng.random(2000) ** rng.uniform(1, 8) + rng.uniform(-2, 1)) * 10 ** rng.uniform(0, 6)
    levels = round_levels(values, np.ones(values.size))
    assert 4 <= len(levels) <= 45 and values.min() <= levels[0] and levels[-1] <= values.max()
    assert all(float(f"{level:.4g}") == level for level in levels)
    assert 1 <= legend_limit(abs(values).max()) / abs(values).max() <= 1.5
