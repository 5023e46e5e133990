import numpy as np
import pytest
from scipy.optimize import least_squares

from isoscale.geodesy import GRS80, IsoscaleError
from isoscale.geodesy.transform.datum_fit import DatumModel, fit_datum
from isoscale.geodesy.transform.datum_shift import DatumShift
from isoscale.geodesy.transform.geocentric import (
    GeodeticPosition,
    from_local,
    local_axes,
    to_cartesian,
    to_geographic,
    to_local,
)
from isoscale.geodesy.transform.helmert import ZERO, Convention, Helmert
from support.case_f import CLARKE

TRUE = Helmert((-168, -60, 320), (1.5, -2.5, 3.5), 7)


def sides(helmert=TRUE, span=4.0, noise=0.0, count=30, heights=True, seed=5):
    random = np.random.default_rng(seed)
    longitude, latitude = random.uniform(-span, span, (2, count)) + np.array([[-66.0], [-35.0]])
    source = GeodeticPosition(longitude, latitude, random.uniform(0, 2000, count) * heights)
    errors = from_local(local_axes(longitude, latitude), random.normal(size=(count, 3)) * noise)
    target = to_geographic(GRS80, helmert(to_cartesian(CLARKE, *source)) + errors)
    return [side if heights else side._replace(height=np.full(count, np.nan)) for side in (source, target)]


def fit(points, model, *arguments, **options):
    return fit_datum((CLARKE, GRS80), *points, model, *arguments, **options)


@pytest.mark.parametrize("convention", Convention)
@pytest.mark.parametrize("model", [DatumModel.SEVEN_PARAMETERS, DatumModel.MOLODENSKY_BADEKAS])
def test_weighted_fit_equals_a_general_optimiser(model, convention):
    sigmas = np.outer(np.linspace(1, 3, 30), [0.02, 0.05, 0.7])
    source, target = sides(noise=sigmas)
    found = fit((source, target), model, sigmas, convention)
    pivot = found.shift.helmert.pivot
    assert (pivot == ZERO) == (model is DatumModel.SEVEN_PARAMETERS)

    def residuals(values):
        moved = Helmert(values[:3], values[3:6], values[6], pivot, convention).shift(to_cartesian(CLARKE, *source))
        gap = to_cartesian(CLARKE, *source) - to_cartesian(GRS80, *target)
        return (to_local(local_axes(*target[:2]), gap + moved) / sigmas).ravel()

    best = least_squares(residuals, np.ones(7), "3-point", diff_step=1e-2, xtol=1e-15, ftol=1e-15, gtol=1e-15)
    assert found.values == pytest.approx(best.x, abs=1e-5)
    covariance = np.linalg.inv(best.jac.T @ best.jac) * 2 * best.cost / (90 - 7)
    assert found.standard_errors == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)
    assert found.correlations == pytest.approx(covariance / np.outer(*[found.standard_errors] * 2), abs=1e-4)
    assert (found.adjustment.residuals / sigmas).ravel() == pytest.approx(best.fun, abs=1e-3)


@pytest.mark.parametrize(("model", "true"), [(DatumModel.TRANSLATION, Helmert((-84, 37, 437))), (DatumModel(1), TRUE)])
def test_exact_positions_alone_give_the_true_parameters(model, true):
    found = fit(sides(true, heights=False), model)
    assert not (found.shift.has_heights or found.holds_height or found.holds_tilts)
    assert found.values == pytest.approx(
        [*true.translation, *true.rotation, true.scale_ppm][: found.values.size], abs=1e-3
    )


@pytest.mark.parametrize("model", DatumModel)
def test_a_small_site_without_heights_gives_tame_parameters(model):
    points = sides(span=0.003, noise=0.02, heights=False)
    found = fit(points, model)
    assert found.holds_height
    assert found.holds_tilts == (model is not DatumModel.TRANSLATION)
    assert found.adjustment.rms == pytest.approx(0.028, abs=0.006)
    assert abs(np.array(found.shift.helmert.rotation)).max() < 15
    heights = DatumShift(CLARKE, GRS80, found.shift.helmert).forward(*points[0][:2]).height
    assert abs(heights).max() < 0.1  # a level step of 600 m rises by 3 cm


def test_points_that_lack_a_height_count_in_position():
    source, target = sides()
    source.height[:5], target.height[5:9] = np.nan, np.nan
    found = fit((source, target), DatumModel.SEVEN_PARAMETERS)
    assert found.adjustment.degrees_of_freedom == 90 - 9 - 7
    assert found.values == pytest.approx([-168, -60, 320, 1.5, -2.5, 3.5, 7], abs=0.01)


def test_layouts_that_cannot_be_fitted():
    with pytest.raises(IsoscaleError, match="at least 3 common points, not 2"):
        fit(sides(count=2), DatumModel.SEVEN_PARAMETERS)
    with pytest.raises(IsoscaleError, match=r"coincide.*at least 3"):
        fit(
            [GeodeticPosition(*(values[[0, 1, 1, 0]] for values in side)) for side in sides()],
            DatumModel.SEVEN_PARAMETERS,
        )
    line = to_cartesian(CLARKE, 10, 50) + np.outer(np.arange(5), [30.0, 40.0, -20.0])
    with pytest.raises(IsoscaleError, match="one line"):
        fit((to_geographic(CLARKE, line), to_geographic(GRS80, line + 100)), DatumModel.MOLODENSKY_BADEKAS)
