import numpy as np
import pytest
from scipy import stats

from isoscale.geodesy import Cancelled, IsoscaleError
from isoscale.geodesy.transform.adjustment import Undetermined, adjust
from isoscale.geodesy.transform.layout import convex_hull, distance_outside, is_mirrored


def problem(seed, count=30, size=2, unknowns=5, noise=0.02):
    random = np.random.default_rng(seed)
    design = random.normal(size=(count, size, unknowns)) * 10.0 ** np.arange(unknowns)
    truth = random.normal(size=unknowns) / 10.0 ** np.arange(unknowns)
    sigmas = noise * random.uniform(0.5, 2, (count, size))
    return design, design @ truth + sigmas * random.normal(size=sigmas.shape), sigmas


def textbook(design, observations, sigmas):
    matrix, weights = design.reshape(-1, design.shape[2]), sigmas.ravel() ** -2.0
    cofactors = np.linalg.inv(matrix.T * weights @ matrix)
    parameters = cofactors @ (matrix.T * weights) @ observations.ravel()
    squares = weights @ (matrix @ parameters - observations.ravel()) ** 2
    return parameters, cofactors, squares, 1 - np.diag(matrix @ cofactors @ matrix.T) * weights


@pytest.mark.parametrize("size", [2, 3])
def test_against_the_normal_equations_and_refitting(size):
    design, observations, sigmas = problem(1, size=size)
    fit = adjust(design, observations, sigmas)
    parameters, cofactors, squares, redundancy = textbook(design, observations, sigmas)
    freedom = 30 * size - 5
    np.testing.assert_allclose(fit.parameters, parameters, rtol=1e-9)
    np.testing.assert_allclose(fit.covariance, cofactors * squares / freedom, rtol=1e-7)
    np.testing.assert_allclose(fit.residuals, design @ parameters - observations, atol=1e-12)
    np.testing.assert_allclose(fit.redundancy.ravel(), redundancy, atol=1e-10)
    assert fit.degrees_of_freedom == freedom and abs(fit.normal_checks).max() < 1e-13
    for point in range(30):
        others, _, less, _ = textbook(*(np.delete(array, point, 0) for array in (design, observations, sigmas)))
        np.testing.assert_allclose(fit.left_out[point], design[point] @ others - observations[point], atol=1e-11)
        ratio = (squares - less) / size / (less / (freedom - size))
        assert fit.p_values[point] == pytest.approx(stats.f.sf(ratio, size, freedom - size), rel=1e-6)


@pytest.mark.parametrize("size", [2, 3])
@pytest.mark.parametrize("blunders", [[10], [1e6], [10] * 6, [1e5, 10, 0.5]])
def test_blunders_are_flagged_and_kept(size, blunders):
    for seed in range(5):
        design, observations, sigmas = problem(seed, size=size)
        observations[: len(blunders), 1] += blunders
        fit = adjust(design, observations, sigmas)
        assert np.flatnonzero(fit.outliers).tolist() == list(range(len(blunders)))
        np.testing.assert_allclose(fit.parameters, textbook(design, observations, sigmas)[0], rtol=1e-7)


@pytest.mark.sweep
@pytest.mark.parametrize("count", [6, 30])
def test_false_alarms_are_as_rare_as_stated(count):
    assert sum(adjust(*problem(seed, count)).outliers.any() for seed in range(400)) <= 10


def test_many_points_in_blocks_with_many_blunders():
    design, observations, sigmas = problem(2, count=20_000)
    observations[::50, 0] += np.linspace(1, 1000, 400)
    fit = adjust(lambda points: design[points], observations, sigmas)
    assert np.flatnonzero(fit.outliers).tolist() == list(range(0, 20_000, 50))


def test_rounding_noise_is_no_outlier():
    design, observations, _ = problem(3, noise=1e-12)
    observations[4] += 1e-6
    assert not adjust(design, observations).outliers.any()


def test_no_redundancy_is_not_zero_error():
    fit = adjust(*problem(4, count=2, unknowns=4))
    assert (fit.rms, fit.check_rms, fit.variance_factor) == (None, None, None)
    assert np.isnan(fit.standard_errors).all() and not fit.outliers.any()


def test_an_infinite_sigma_is_no_observation():
    design, observations, sigmas = problem(5, size=3)
    sigmas[:, 2] = np.inf
    fit, flat = adjust(design, observations, sigmas), adjust(design[:, :2], observations[:, :2], sigmas[:, :2])
    assert (fit.rms, fit.check_rms) == pytest.approx((flat.rms, flat.check_rms))
    np.testing.assert_allclose(fit.p_values, flat.p_values)


def test_refusals():
    design, observations, sigmas = problem(6)
    with pytest.raises(Undetermined, match="5 unknowns"):
        adjust(design[:2], observations[:2])
    with pytest.raises(Undetermined):
        adjust(design[..., [0, 1, 1]], observations)
    with pytest.raises(IsoscaleError, match="million"):
        adjust(design, np.zeros((1_000_001, 2)))

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        adjust(design, observations, sigmas, cancel)


def test_mirror_images():
    points = np.random.default_rng(7).normal(size=(30, 2)) @ [1000, 300j]
    moved = points * 3.28j + 5e6
    moved[3] += 1e6
    assert is_mirrored(points, moved) is False and is_mirrored(points, 1j * moved.conj()) is True
    assert is_mirrored(points[:3], points[:3].conj()) is True
    assert is_mirrored(points.real + 0j, points.real * 1j) is None


def test_hull():
    hull = convex_hull(np.array([0, 4, 4 + 3j, 3j, 1 + 1j]))
    np.testing.assert_allclose(distance_outside(hull, np.array([2 + 2j, 7 + 7j, -2 + 1j])), [0, 5, 2])
    ring = 5e6 + 1000 * np.exp(1j * np.linspace(0, 6.28, 500))
    hull = convex_hull(ring)
    assert hull.size == 48 and distance_outside(hull, ring).max() < 1e-6 and abs(hull - 5e6).max() < 1003
