from types import SimpleNamespace

import numpy as np
import pytest

from isoscale.geodesy.distortion.factors import Factors
from isoscale.geodesy.distortion.ingredients import STRETCH, Stretch
from isoscale.geodesy.distortion.interpolation import Mosaic, Subject
from isoscale.geodesy.distortion.resampling import Recipe, resample
from isoscale.geodesy.distortion.rim import pixels_on_map
from isoscale.geodesy.distortion.window import Window
from isoscale.geodesy.levels import legend_limit, round_levels


def everywhere(x, _):
    return np.isfinite(x)


def mosaic_of(function, on_map, window):
    components = len(function(np.zeros(1), np.zeros(1)))
    return Mosaic(
        Subject(function, lambda values: 1e-9 + 0 * values, components, on_map), window, pixels_on_map(on_map, window)
    )


def whole(function, on_map, window):
    return mosaic_of(function, on_map, window).block(range(window.rows), range(window.columns))


def counted(function, asked):
    return lambda x, y: asked.append(x.size) or function(x, y)


def mask_of(on_map, window):
    mask = np.zeros((window.rows, window.columns), bool)
    mask[pixels_on_map(on_map, window).pixels()] = True
    return mask


def test_a_smooth_function_costs_few_values():
    asked, window = [], Window(-1, 1, 0.002, 1000, 700)

    def function(x, y):
        return np.array([np.exp(x) * np.cos(y), x * y])

    found = whole(counted(function, asked), everywhere, window)
    assert sum(asked) < 3000
    assert abs(found - function(*window.centres())).max() < 2e-9


@pytest.mark.parametrize("seed", range(12))
def test_cuts_poles_and_rims_come_out_right_in_any_blocks(seed):
    rng = np.random.default_rng(seed)
    window = Window(-1, 1, 0.005, *rng.integers(1, 400, 2))
    pole, centre = (rng.uniform(-1, 0) + 1j * rng.uniform(0, 1) for _ in range(2))

    def function(x, y):
        point = x + 1j * y
        return np.where(abs(point - centre) < 1.1, [np.angle(point - pole), np.log(abs(point - pole))], np.nan)

    mosaic, found = mosaic_of(function, lambda x, y: np.isfinite(function(x, y)[0]), window), []
    for row in range(0, window.rows, 37):
        rows, columns = range(window.rows)[row : row + 37], range(window.columns)
        found.append([mosaic.block(rows, columns[column : column + 90]) for column in columns[::90]])
    np.testing.assert_allclose(np.block(found), function(*window.centres()), rtol=0, atol=5e-9)


@pytest.mark.parametrize("side", [1, -1], ids=["convex", "concave"])
def test_a_rim_costs_few_values(side):
    asked, window = [], Window(-1, 1, 0.002, 1000, 700)

    def on_map(x, y):
        return side * np.hypot(x + 0.4, 2 * y - 0.3) < side * 1.1

    def function(x, y):
        return np.where(on_map(x, y), [np.exp(x) * np.cos(y)], np.nan)

    found = whole(counted(function, asked), on_map, window)
    assert sum(asked) < 10_000
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=2e-9)


# The larger seeds give cells in which the rim runs nearly flat, or meets a side between the rows of nodes.
@pytest.mark.parametrize("seed", [*range(8), 44, 130, 206, 220, 224, 226])
def test_the_corners_of_a_cut_cell_are_as_good_as_its_middle(seed):
    rng, window = np.random.default_rng(seed), Window(-1, 1, 0.002, 1000, 700)
    side = rng.choice([1, -1])
    shift, squash, rise, radius, distance = rng.uniform([-1, 0.5, -1, 0.4, 0.1], [1, 3, 1, 1.4, 1])

    def on_map(x, y):
        return side * np.hypot(x + shift, squash * y - rise) < side * radius

    def function(x, y):
        return np.where(on_map(x, y), [np.log(np.hypot(x - 1 - distance, y - rise))], np.nan)

    np.testing.assert_allclose(whole(function, on_map, window), function(*window.centres()), rtol=0, atol=2e-9)


@pytest.mark.parametrize("seed", range(6))
def test_a_parabola_in_x_costs_few_values_despite_poles_and_leaps_between_rows(seed):
    rng, asked, window = np.random.default_rng(seed), [], Window(-1, 0.5, 0.001, 2000, 1000)
    leaps = np.sort(rng.uniform(-0.5, 0.5, 3))

    def on_map(x, y):
        return np.hypot(x, 2 * y) < 1

    def function(x, y):
        return np.where(on_map(x, y), [x * x / (1 - 4 * y * y) + 1e-7 * x * np.searchsorted(leaps, y)], np.nan)

    found = whole(counted(function, asked), on_map, window)
    assert sum(asked) < 10_000
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=3e-9)


def test_a_slanting_gap_does_not_cut_the_window_into_slivers():
    asked, window = [], Window(0, 0, 1, 2000, 2000)

    def on_map(x, y):
        return abs(abs(x - 1000) + abs(y + 1000) - 1000) > 0.5

    def function(x, y):
        return np.where(on_map(x, y), [np.sin(x / 900) * np.cos(y / 700)], np.nan)

    found = whole(counted(function, asked), on_map, window)
    assert sum(asked) < found.size / 8
    np.testing.assert_allclose(found, function(*window.centres()), rtol=0, atol=2e-9)


def test_a_gap_that_the_mask_misses_still_has_no_values():
    window = Window(-1, 1, 0.005, 400, 400)

    def function(x, y):
        return np.where(abs(x - 0.3 * y) > 0.004, [np.sign(x - 0.3 * y) + y], np.nan)

    np.testing.assert_allclose(whole(function, everywhere, window), function(*window.centres()), rtol=0, atol=2e-9)


@pytest.mark.parametrize("seed", range(30))
def test_the_mask_of_a_lobed_map_with_a_hole_is_exact_and_cheap(seed):
    rng, asked, fineness = np.random.default_rng(seed), [], 1 if seed < 26 else 5
    window = Window(-1, 1, 0.003 / fineness, *rng.integers(300, 700, 2) * fineness)
    centre, lobes, turn = rng.uniform(-0.8, 0) + 1j * rng.uniform(0, 0.8), rng.integers(2, 7), rng.uniform(0, 6)

    def on_map(x, y):
        point = x + 1j * y - centre
        return (abs(point) > 0.1) & (abs(point) < 0.8 - 0.4 * abs(np.sin(lobes * np.angle(point) / 2 + turn)))

    found = mask_of(counted(on_map, asked), window)
    assert sum(asked) < found.size / 12 / fineness
    assert (found == on_map(*window.centres())).all()


@pytest.mark.parametrize("inside", [True, False], ids=["map", "gap"])
@pytest.mark.parametrize(("row", "column"), [(0, 333), (1002, 5), (701, 0), (77, 2098), (1002, 2098)])
def test_a_corner_that_reaches_into_the_window_is_seen(row, column, inside):
    window = Window(0, 0, 1, 2099, 1003)

    def on_map(x, y):
        return (abs(x - window.x(column)) + abs(y - window.y(row)) < 1.5) == inside

    assert (mask_of(on_map, window) == on_map(*window.centres())).all()


@pytest.mark.parametrize("seed", range(8))
def test_resampling_keeps_kinks_and_the_smallest_islands_of_a_leap(seed):
    rng, window = np.random.default_rng(seed), Window(0, 0, 1, 900, 300)
    (across, kink), down, radius = rng.uniform(0, 900, 2), rng.uniform(-300, 0), rng.uniform(1, 3)

    def function(x, y):
        return np.array([(x - kink + 0.3 * y) / 1000, ((x - across) ** 2 + (y - down) ** 2 - radius**2) / 1e6])

    recipe = Recipe(lambda parts: (np.copysign(1 + abs(parts[0]), parts[1]), parts[1]), lambda _: 1e-10)
    found = np.full((300, 900), np.nan)
    for patch in mosaic_of(function, everywhere, window).patches(range(300), range(900)):
        resample(patch, recipe, found)
    assert (found < 0).any()
    np.testing.assert_allclose(found, recipe.finish(function(*window.centres()))[0], rtol=0, atol=2e-9)


def test_a_stretch_gives_the_singular_values_of_the_jacobian():
    rng = np.random.default_rng(5)
    jacobian = np.eye(2) + rng.normal(size=(4000, 2, 2)) * 10 ** rng.uniform(-4, 1, (4000, 1, 1))
    larger, smaller = np.linalg.svd(jacobian, compute_uv=False).T
    stretch = Stretch(*STRETCH.components(SimpleNamespace(factors=Factors(*(jacobian @ [1, 1j]).T))))
    worse = np.where(larger - 1 >= 1 - smaller - 8e-9, larger, smaller)
    np.testing.assert_allclose(stretch.error_ppm(), (worse - 1) * 1e6, rtol=1e-10, atol=1e-6)
    angle = np.degrees(2 * np.arcsin((larger - smaller) / (larger + smaller)))
    np.testing.assert_allclose(stretch.angular_distortion(larger * smaller), angle, rtol=0, atol=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_levels_are_few_round_and_within_the_range(seed):
    rng = np.random.default_rng(seed)
    values = (rng.random(2000) ** rng.uniform(1, 8) + rng.uniform(-2, 1)) * 10 ** rng.uniform(0, 6)
    levels = round_levels(values, np.ones(values.size))
    assert 4 <= len(levels) <= 45 and values.min() <= levels[0] and levels[-1] <= values.max()
    assert all(float(f"{level:.4g}") == level for level in levels)
    assert 1 <= legend_limit(abs(values).max()) / abs(values).max() <= 1.5
