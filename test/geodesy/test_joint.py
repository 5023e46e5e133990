import numpy as np
import pytest

from isoscale.geodesy import GRS80, Cancelled, IsoscaleError
from isoscale.geodesy.transform.geocentric import from_local, local_axes, to_cartesian
from isoscale.geodesy.transform.joint import adjust_datums


def network(points, datums, each, noise=(0.02, 0.02, 0.2), seed=2):
    random = np.random.default_rng(seed)
    longitude, latitude = random.uniform(-180, 180, points), random.uniform(-70, 70, points)
    point = np.repeat(np.arange(points), each)
    datum = (random.integers(datums, size=points)[:, None] + np.arange(each)).ravel() % datums
    order = random.permutation(point.size)
    point, datum = point[order], datum[order]
    shifts = np.r_[np.zeros((1, 3)), random.uniform(-300, 300, (datums - 1, 3))]
    axes = local_axes(longitude, latitude)[point]
    errors = from_local(axes, random.normal(size=(point.size, 3)) * noise)
    return point, datum, to_cartesian(GRS80, longitude, latitude)[point] + shifts[datum] + errors, shifts, axes


def test_two_points_on_the_equator():
    places = to_cartesian(GRS80, [0, 90], 0)
    joint = adjust_datums(
        np.array([0, 1, 0, 1]), np.array([0, 0, 1, 1]), np.r_[places, places + np.outer([10, 0], [1] * 3)], fixed=0
    )
    assert joint.shifts[1] == pytest.approx([10 / 101, 1000 / 101, 5], abs=1e-4)
    assert joint.prior_errors[1] == pytest.approx([1.4072, 1.4072, 1], abs=1e-4)
    assert joint.adjustment.degrees_of_freedom == 3
    assert joint.adjustment.variance_factor**0.5 == pytest.approx(2.9434, abs=1e-4)


def test_it_equals_the_dense_adjustment_of_all_unknowns():
    point, datum, coordinates, shifts, axes = network(12, 4, 3, noise=(1, 1, 10))
    coordinates -= shifts[datum]  # so that the axes are those of the true positions
    sigmas = np.random.default_rng(0).uniform(0.5, 2, (36, 3)) * [1, 1, 10]
    joint = adjust_datums(point, datum, coordinates, sigmas, fixed=2)
    start = np.empty((12, 3))
    start[point] = coordinates
    design = np.zeros((36, 3, 16, 3))
    design[np.arange(36), :, point], design[np.arange(36), :, 12 + datum] = axes, axes
    design = np.delete(design, 14, axis=2).reshape(36, 3, -1) / sigmas[..., None]
    observed = np.einsum("pij,pj->pi", axes, coordinates - start[point]) / sigmas

    def solve(rows):
        return np.linalg.lstsq(design[rows].reshape(-1, 45), observed[rows].ravel(), rcond=None)[0]

    unknowns, flat, found = solve(np.arange(36)), design.reshape(-1, 45), joint.adjustment
    cofactors = np.linalg.inv(flat.T @ flat)
    assert joint.shifts[[0, 1, 3]].ravel() == pytest.approx(unknowns[36:], abs=1e-3)
    assert abs(joint.coordinates - start - unknowns[:36].reshape(12, 3)).max() < 1e-3
    assert joint.prior_errors[[0, 1, 3]].ravel() == pytest.approx(np.sqrt(np.diag(cofactors))[36:], rel=1e-4)
    assert found.residuals == pytest.approx((design @ unknowns - observed) * sigmas, abs=1e-3)
    assert found.redundancy.ravel() == pytest.approx(1 - np.diag(flat @ cofactors @ flat.T), abs=1e-4)
    left_out = [(design[row] @ solve(np.arange(36) != row) - observed[row]) * sigmas[row] for row in range(36)]
    assert found.left_out == pytest.approx(np.array(left_out), abs=1e-3)
    assert found.degrees_of_freedom == 3 * (36 - 12 - 3) == pytest.approx(found.redundancy.sum())
    assert abs(found.normal_checks).max() < 1e-12


def test_twelve_points_in_four_datums_give_shifts_to_a_metre_or_two():
    point, datum, coordinates, shifts, _ = network(12, 4, 3, noise=(1, 1, 10))
    joint = adjust_datums(point, datum, coordinates, fixed=0)
    assert joint.prior_errors[1:].min() > 0.5 and joint.prior_errors.max() < 2
    assert (abs(joint.shifts - shifts) <= 3 * joint.prior_errors).all()


def test_blunders_are_pinned_on_their_rows_and_stay_in():
    point, datum, coordinates, _, axes = network(30, 4, 3)
    assert not adjust_datums(point, datum, coordinates).adjustment.outliers.any()
    coordinates[[7, 20]] += [10 * axes[7, 0], 0.5 * axes[20, 1]]
    found = adjust_datums(point, datum, coordinates).adjustment
    assert np.flatnonzero(found.outliers).tolist() == [7, 20]
    assert found.left_out[7, 0] == pytest.approx(-10, abs=0.2)
    assert found.rms > 0.5


def test_unlinked_groups_and_lone_points():
    point, datum, coordinates, shifts, _ = network(20, 3, 2, noise=0)
    lone = to_cartesian(GRS80, [5, 6], 40)
    joint = adjust_datums(
        np.r_[point, point + 20, 40, 41], np.r_[datum, datum + 3, 6, 1], np.r_[coordinates, coordinates, lone], fixed=0
    )
    anchor = 3 + np.bincount(datum).argmax()
    assert joint.anchors.tolist() == [0, 0, 0, anchor, anchor, anchor, 6]
    assert joint.shifts[:6] == pytest.approx(np.r_[shifts, shifts - shifts[anchor - 3]], abs=1e-6)
    assert joint.coordinates[40:] == pytest.approx(lone - [np.zeros(3), shifts[1]], abs=1e-6, rel=0)
    assert joint.adjustment.degrees_of_freedom == 3 * (80 - 40 - 4)
    assert not joint.adjustment.outliers.any()


def test_one_link_has_no_redundancy_and_none_is_an_error():
    places = to_cartesian(GRS80, 5, 40) + np.array([[0, 0, 0], [1, 2, 3]])
    joint = adjust_datums(np.array([0, 0]), np.array([0, 1]), places)
    assert joint.shifts[1] == pytest.approx([1, 2, 3])
    assert joint.adjustment.rms is None and joint.adjustment.check_rms is None
    with pytest.raises(IsoscaleError, match="No point is given in more than one datum"):
        adjust_datums(np.array([0, 1]), np.array([0, 1]), places)
    with pytest.raises(IsoscaleError, match="limit is 500"):
        adjust_datums(np.zeros(501, int), np.arange(501), np.tile(places[0], (501, 1)))


@pytest.mark.sweep
def test_fifty_datums_and_a_hundred_thousand_points():
    point, datum, coordinates, shifts, _ = network(100_000, 50, 3)
    joint = adjust_datums(point, datum, coordinates, (0.02, 0.02, 0.2), fixed=0)
    assert joint.adjustment.variance_factor == pytest.approx(1, abs=0.01)
    assert (abs(joint.shifts - shifts) <= 4.5 * joint.standard_errors).all()
    assert not joint.adjustment.outliers.any()


def test_it_can_be_cancelled():
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        adjust_datums(*network(10, 3, 2)[:3], progress=cancel)
