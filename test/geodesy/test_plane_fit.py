import numpy as np
import pytest
from pyproj import Transformer

from isoscale.geodesy import Projection
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.transform.geocentric import translate
from isoscale.geodesy.transform.plane_fit import PlaneModel, fit_plane
from support import case_f
from support.common_points import noise, scatter
from support.sweeps import swept


@pytest.mark.parametrize("degree", [1, 2, 3])
def test_shear_goes_unseen_without_redundancy(degree):
    source = np.array([1, -1, 1j, -1j])
    fit = fit_plane(source, source + 0.01 * source.conj(), degree=degree)
    np.testing.assert_allclose(fit.polynomial.coefficients, [0, 1, 0, 0.01][: degree + 1], atol=1e-12)
    expected = -0.01 * source.conj() * (degree < 3)
    np.testing.assert_allclose(fit.adjustment.residuals @ [1, 1j], expected, atol=1e-12)


def test_ansermets_normal_equations():
    source = scatter(1, 25, width=2)
    misses = fit_plane(source, source + noise(2, 25, 0.01), degree=3).adjustment.residuals @ [1, 1j]
    assert max(abs(np.sum(source.conj() ** power * misses)) for power in range(4)) < 1e-13


def test_dufours_lambert_to_utm():
    steps = np.linspace(-1e5, 1e5, 21)
    source = (steps + 1j * steps[:, None]).ravel()
    lambert = Projection(Lambert(case_f.CLARKE, case_f.PARIS, case_f.LATITUDE, case_f.SCALE))
    moved = translate(case_f.CLARKE, case_f.HAYFORD, case_f.TRANSLATION, *lambert.from_plane(source))
    x, y = Transformer.from_pipeline("+proj=utm +zone=31 +ellps=intl").transform(moved.longitude, moved.latitude)
    worst = [
        abs(fit_plane(source, x + 1j * y, degree=degree).polynomial(source) - x - 1j * y).max() for degree in (1, 2, 3)
    ]
    assert case_f.is_about(worst, (22, 12, 0.061)), worst


@pytest.mark.parametrize("is_conformal", swept([True, False], quick=[True]))
@pytest.mark.parametrize("degree", swept([1, 2, 4], quick=[2]))
def test_cross_validation_finds_the_degree(degree, is_conformal):
    found = []
    for seed in range(20):
        source = scatter(seed, 40)
        target = source + 0.5 * (source / 500) ** degree + noise(seed + 99, 40, 0.02)
        found.append(fit_plane(source, target, PlaneModel(not is_conformal)).polynomial.terms.degree)
    assert min(found) == degree and found.count(degree) >= 16


@pytest.mark.sweep
@pytest.mark.parametrize("is_conformal", [True, False])
def test_standard_errors_match_the_scatter_of_repeated_fits(is_conformal):
    source, turn = scatter(3, 12, 4e5, 3000, 900), 0.3 * np.exp(1j)
    fits = [
        fit_plane(source, turn * source + noise(seed, 12, 0.05), PlaneModel(not is_conformal), 1) for seed in range(200)
    ]
    errors = np.log([fit.polynomial.slope / turn for fit in fits])
    stated = np.sqrt(np.mean(np.square([fit.slope_errors for fit in fits]), axis=0))
    np.testing.assert_allclose([errors.real.std(), errors.imag.std()], stated, rtol=0.15)
