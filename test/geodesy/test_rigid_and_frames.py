"""The fits that are not linear, against general-purpose least squares; and the fits on plain arrays, against PROJ."""

import numpy as np
import pytest
from pyproj import Transformer
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation

from isoscale.geodesy.ellipsoid import Ellipsoid
from isoscale.geodesy.errors import IsoscaleError
from isoscale.geodesy.packed_angles import from_packed, look_packed
from isoscale.geodesy.transform.datum_fit import DatumModel, fit_datum
from isoscale.geodesy.transform.frame_fit import fit_frames
from isoscale.geodesy.transform.helmert import Convention
from isoscale.geodesy.transform.plane_fit import PlaneModel, fit_plane
from support.common_points import noise, scatter

TIGHT = {"xtol": 1e-15, "ftol": 1e-15, "gtol": 1e-15}


def by_proj(pipeline, rows):
    return np.transpose(Transformer.from_pipeline(pipeline).transform(*np.transpose(rows)))


@pytest.mark.parametrize("model", [PlaneModel.SHIFT, PlaneModel.RIGID])
@pytest.mark.parametrize("seed", range(3))
def test_a_held_scale_is_least_squares_and_finds_its_blunder(model, seed):
    random, turns = np.random.default_rng(seed), model is PlaneModel.RIGID
    source, sigmas, angle = scatter(seed, 9), random.uniform(0.01, 0.03, 9), random.uniform(-3, 3) * turns
    target = 500 + 0.3048 * np.exp(1j * angle) * source + noise(seed, 9, 0.01) + 40j * (np.arange(9) == 4)

    def solved(rows):
        def misses(values):
            return complex(*values[:2]) + 0.3048 * np.exp(1j * values[2] * turns) * source - target

        found = least_squares(lambda values: (misses(values) / sigmas)[rows].view(float), [500, 0, angle], **TIGHT)
        return misses(found.x)

    fit = fit_plane(source, target, model, held_scale=0.3048, sigmas=sigmas).adjustment
    assert fit.residuals @ [1, 1j] == pytest.approx(solved(np.arange(9)), abs=1e-5)
    assert fit.left_out @ [1, 1j] == pytest.approx([solved(np.arange(9) != row)[row] for row in range(9)], abs=1e-5)
    assert (fit.suspect, fit.degrees_of_freedom) == (4, 16 - turns)


@pytest.mark.sweep
def test_the_standard_error_of_a_rigid_rotation_is_its_scatter():
    source = scatter(0, 8)
    fits = [fit_plane(source, 1j * source + noise(seed, 8, 0.05), PlaneModel.RIGID) for seed in range(150)]
    stated = np.sqrt(np.mean([fit.slope_errors[1] ** 2 for fit in fits]))
    assert np.radians(np.std([fit.rotation for fit in fits])) == pytest.approx(stated, rel=0.15)


@pytest.mark.parametrize("model", PlaneModel)
def test_proj_runs_the_pipeline_of_a_plane_fit(model):
    source = scatter(1, 30, 5000)
    rows, target = source.view(float).reshape(-1, 2), (source + 1e-6 * source**2).view(float).reshape(-1, 2)
    fit = fit_plane(rows.tolist(), target, model)
    assert by_proj(fit.pipeline, rows) == pytest.approx(fit.forward(rows), abs=1e-6, rel=0)
    assert fit.forward(rows) - target == pytest.approx(fit.adjustment.residuals, abs=1e-8)


@pytest.mark.parametrize("convention", Convention)
@pytest.mark.parametrize("angles", [(0, 0, 180), (20, 90, -70), (10, -90, 5), (-160, 35, 100), (180, 0, 0)])
def test_frames_at_any_rotation(angles, convention):
    random, turn = np.random.default_rng(1), Rotation.from_euler("XYZ", angles, degrees=True)
    source = random.uniform(-50, 50, (7, 3))
    target = 0.3048 * turn.apply(source) + [5e5, 7e6, 100]
    for model in (DatumModel.SEVEN_PARAMETERS, DatumModel.MOLODENSKY_BADEKAS):
        fit = fit_frames(source, target, model, convention=convention)
        assert by_proj(fit.pipeline, source) == pytest.approx(target, abs=1e-5, rel=0)


def test_weighted_frames_are_least_squares():
    random, turn = np.random.default_rng(2), Rotation.from_euler("XYZ", (40, -20, 135), degrees=True)
    source, sigmas = random.uniform(-50, 50, (8, 3)), random.uniform(0.01, 0.2, (8, 3))
    target = turn.apply(source) + random.normal(0, sigmas)

    def misses(values):
        return values[:3] + values[6] * Rotation.from_rotvec(values[3:6]).apply(source) - target

    best = least_squares(lambda values: (misses(values) / sigmas).ravel(), [0, 0, 0, *turn.as_rotvec(), 1], **TIGHT).x
    fit = fit_frames(source, target, sigmas=sigmas)
    assert fit.forward(source) - target == pytest.approx(misses(best), abs=1e-5)
    assert fit.adjustment.residuals == pytest.approx(misses(best), abs=1e-5)


def test_targets_on_one_wall_are_not_taken_for_a_mirror_image():
    random = np.random.default_rng(3)
    for _ in range(20):
        wall = random.uniform(0, [20, 0.002, 8], (4, 3))
        assert fit_frames(wall, wall + random.normal(0, 0.002, (4, 3))).adjustment.rms < 0.01


@pytest.mark.parametrize("size", [2, 3])
def test_a_datum_fit_takes_rows(size):
    shift = (
        "+proj=pipeline +step +proj=cart +ellps=intl +step +proj=helmert +x=-87 +y=-98 +z=-121 +rx=0.3 +ry=-0.2 "
        "+rz=0.8 +s=2 +convention=position_vector +step +inv +proj=cart +ellps=WGS84"
    )
    source = np.random.default_rng(0).uniform([-70, -40, 0], [-60, -30, 0.1 if size == 2 else 900], (8, 3))
    target = by_proj(shift, source)[:, :size]
    fit = fit_datum((Ellipsoid(6378388, 297), Ellipsoid(6378137, 298.257223563)), source[:, :size], target)
    for moved in (fit.forward(source[:, :size]), by_proj(fit.pipeline, source[:, :size])):
        assert moved[:, :2] == pytest.approx(target[:, :2], abs=1e-8, rel=0)


@pytest.mark.parametrize("target", [[(0, 0)], [(0, 0), (1, np.nan)], [(0, 0, 0), (1, 1, 1)]])
def test_arrays_that_are_no_pairs_are_refused(target):
    with pytest.raises(IsoscaleError):
        fit_plane([(0, 0), (1, 1)], target)


def test_packed_angles_are_noticed_and_decimal_ones_seldom_doubted():
    random, doubted, noticed = np.random.default_rng(0), 0, 0
    for size in np.repeat([0.001, 0.02, 1.0], 40):
        degrees = random.uniform(10, 60, (2, 1)) + random.uniform(0, size, (2, 6))
        packed = degrees // 1 + (degrees % 1 * 60 // 1) / 100 + (degrees * 60 % 1 * 60) / 1e4
        assert from_packed(-packed) == pytest.approx(-degrees, abs=1e-11)
        doubted, noticed = doubted + look_packed(degrees), noticed + (size > 0.01 and look_packed(packed))
    assert doubted <= 2 and noticed >= 70
    assert not look_packed([np.array([37.0, 37.25, 37.5]), np.array([8.0, 8.5, 8.125])])
