"""Many datums adjusted at once, each by a translation (Dufour 1979, annex A).

A row gives one point's geocentric coordinates x in one datum. The unknowns are each point's global coordinates X and
each datum's shift Δ, from global to that datum; a row's residual is X + Δ − x. Along a point's own east, north and up,
its weights are diagonal, so the points are eliminated by plain sums and only 3 unknowns a datum are left.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Floats, Integers, blocks
from ..ellipsoid import GRS80
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from .adjustment import NEGLIGIBLE, SIGNIFICANCE, Adjustment, chance
from .geocentric import from_local, local_axes, to_geographic, to_local

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

MAX_DATUMS = 500
#: Metres east, north and up: Dufour's, for old networks without a geoid.
DEFAULT_SIGMAS = (1.0, 1.0, 10.0)

_CELLS_PER_BLOCK = 1_000_000
_SMALLEST_DETERMINANT = 1e-12
_RETESTS = 4


@dataclass(frozen=True, eq=False)
class JointAdjustment:
    #: For each datum, the datum that is held at zero in its group of linked datums.
    anchors: Integers
    #: X, Y, Z of every point, in the datum of its group's anchor.
    coordinates: Floats
    #: The rows whose point lies in more than one datum. The others say nothing about the shifts.
    rows: Integers
    #: Of those rows, in east, north and up; the parameters are dX, dY, dZ of each datum in turn.
    adjustment: Adjustment
    #: For each datum, how many of those rows it has, and the RMS of their residuals: NaN with none or no redundancy.
    counts: Integers
    rms_by_datum: Floats

    @property
    def shifts(self) -> Floats:
        return self.adjustment.parameters.reshape(-1, 3)

    @property
    def standard_errors(self) -> Floats:
        return self.adjustment.standard_errors.reshape(-1, 3)

    @property
    def prior_errors(self) -> Floats:
        """The standard errors if the standard deviations given are right."""
        return np.sqrt(np.diag(self.adjustment.cofactors)).reshape(-1, 3)


def check_datum_count(count: int) -> None:
    if count > MAX_DATUMS:
        raise IsoscaleError(
            "There are {count} datums or CRSs, and the limit is {limit}. Check which columns name them.",
            count=count,
            limit=MAX_DATUMS,
        )


def filled_heights(point: Integers, height: Floats) -> Floats:
    """Give each row without a height the mean of its point's, or 0: it matters little if it is the same in all rows."""
    known = np.isfinite(height)
    mean = np.bincount(point, np.nan_to_num(height)) / np.maximum(np.bincount(point, known), 1)
    return np.where(known, height, mean[point])


def set_apart(point: Integers, excluded: Booleans) -> Integers:
    """Number the points that are not excluded anew, and then each other row alone, so that it links nothing."""
    places = np.cumsum(~excluded) - 1
    return np.where(excluded[point], places[-1] + np.cumsum(excluded[point]), places[point])


def check_rows(joint: JointAdjustment, point: Integers, datum: Integers, coordinates: Floats, sigmas: Floats) -> Floats:
    """Return the metres east, north and up from rows that were not adjusted to the mean of their point's other rows.

    ``sigmas`` has one value a row. A row whose point is in no other datum of its group gets NaN.
    """
    if not point.size:
        return np.empty((0, 3))
    shifted, weights = coordinates - joint.shifts[datum], sigmas**-2.0
    keys = point.astype(np.int64) * joint.anchors.size + joint.anchors[datum]
    _, first, same, counts = np.unique(keys, return_index=True, return_inverse=True, return_counts=True)
    offsets = shifted - shifted[first[same]]
    others = np.where(counts[same] > 1, np.bincount(same, weights)[same] - weights, np.nan)
    weighted = offsets * weights[:, None]
    misses = (_sums(same, weighted, first.size)[same] - weighted) / others[:, None] - offsets
    return to_local(local_axes(*to_geographic(GRS80, shifted)[:2]), misses)


def adjust_datums(
    point: Integers,
    datum: Integers,
    coordinates: Floats,
    sigmas: ArrayLike = DEFAULT_SIGMAS,
    fixed: int | None = None,
    progress: Progress = silent,
) -> JointAdjustment:
    """Adjust rows whose points and datums are numbered from 0 without gaps, each pair occurring once.

    ``fixed`` is held at zero; in every other group of linked datums, the one with the most common points is.
    """
    datums = int(datum.max()) + 1
    check_datum_count(datums)
    rows = np.flatnonzero(np.bincount(point)[point] > 1)
    if not rows.size:
        raise IsoscaleError(
            "No point is given in more than one datum. At least one must be, under the same id in each."
        )
    order = rows[np.argsort(point[rows], kind="stable")]
    by_row = np.broadcast_to(np.asarray(sigmas, float), coordinates.shape)
    network = _Network.of(point[order], datum[order], coordinates[order], by_row[order], datums)
    everyone = np.ones(network.size, bool)
    anchors = network.anchors(everyone, fixed)
    free = np.repeat(anchors != np.arange(datums), 3)
    solution = network.solve(everyone, free, stage(progress, 0, 0.1))
    errors = network.errors(solution, everyone, stage(progress, 0.1, 0.5))
    p_values, outliers = _test(network, solution, errors, free, stage(progress, 0.5, 1))

    shifts = solution.shifts.reshape(-1, 3)
    adjusted = np.empty((int(point.max()) + 1, 3))
    adjusted[point] = coordinates - shifts[datum]
    adjusted[point[order]] += from_local(network.axes[network.point], solution.residuals)
    back = np.argsort(order)
    adjustment = Adjustment(
        residuals=solution.residuals[back],
        left_out=errors.left_out[back],
        redundancy=errors.redundancy[back],
        p_values=p_values[back],
        outliers=outliers[back],
        degrees_of_freedom=solution.freedom,
        parameters=solution.shifts,
        cofactors=solution.cofactors,
        weighted_squares=solution.squares,
        normal_checks=network.normal_checks(solution),
    )
    counts = np.bincount(network.datum, minlength=datums)
    squares = np.bincount(network.datum, (solution.residuals**2).sum(axis=1), datums)
    rms = np.sqrt(squares / np.where((counts > 0) & (solution.freedom > 0), counts, np.nan))
    return JointAdjustment(anchors, adjusted, rows, adjustment, counts, rms)


class _Shifts(NamedTuple):
    shifts: Floats
    cofactors: Floats
    residuals: Floats
    squares: float
    freedom: int


class _RowErrors(NamedTuple):
    left_out: Floats
    redundancy: Floats
    shares: Floats  # what each row adds to the sum of squares


def _sums(index: Integers, values: Floats, size: int) -> Floats:
    columns = values.reshape(len(index), -1).T
    sums = np.stack([np.bincount(index, column, size) for column in columns], axis=-1)
    return np.asarray(sums, float).reshape(size, *values.shape[1:])


@dataclass(frozen=True, eq=False)
class _Network:
    """Rows sorted by point. Vectors are along each point's east, north and up."""

    point: Integers
    datum: Integers
    datums: int
    axes: Floats
    offsets: Floats  # from the point's mean position
    weights: Floats
    portions: Floats  # a row's weights over the sums for its point

    @classmethod
    def of(cls, point: Integers, datum: Integers, coordinates: Floats, sigmas: Floats, datums: int) -> _Network:
        if not (np.isfinite(coordinates).all() and np.isfinite(sigmas).all() and (sigmas > 0).all()):
            raise IsoscaleError("A fit needs points with finite coordinates and positive standard deviations.")
        point = np.cumsum(np.diff(point, prepend=point[0]) > 0)
        counts = np.bincount(point)
        means = _sums(point, coordinates, counts.size) / counts[:, None]
        axes = local_axes(*to_geographic(GRS80, means)[:2])
        weights = np.asarray(sigmas, float) ** -2
        portions = weights / _sums(point, weights, counts.size)[point]
        return cls(point, datum, datums, axes, to_local(axes[point], coordinates - means[point]), weights, portions)

    @property
    def size(self) -> int:
        return len(self.axes)

    def anchors(self, kept: Booleans, fixed: int | None = None) -> Integers:
        from scipy.sparse import coo_matrix
        from scipy.sparse.csgraph import connected_components

        links = np.flatnonzero((np.diff(self.point) == 0) & kept[self.point[1:]])
        pairs = coo_matrix((np.ones(links.size), (self.datum[links], self.datum[links + 1])), (self.datums,) * 2)
        count, group = connected_components(pairs, directed=False)
        rank = np.bincount(self.datum, minlength=self.datums).astype(float)
        if fixed is not None:
            rank[fixed] = np.inf
        return np.array([np.argmax(np.where(group == each, rank, -1)) for each in range(count)])[group]

    def _blocks(self, progress: Progress) -> Iterator[tuple[slice, slice, csr_matrix]]:
        """Yield the rows of some whole points, and the matrix that gives those points' weighted mean of the shifts."""
        from scipy.sparse import csr_matrix

        starts = np.searchsorted(self.point, np.arange(self.size + 1))
        for points in blocks(self.size, max(_CELLS_PER_BLOCK // (9 * self.datums), 1)):
            progress(points.start / self.size)
            rows = slice(starts[points.start], starts[points.stop])
            values = self.portions[rows, :, None] * self.axes[self.point[rows]]
            row, column = np.broadcast_arrays(
                3 * (self.point[rows, None, None] - points.start) + np.arange(3)[:, None],
                3 * self.datum[rows, None, None] + np.arange(3),
            )
            shape = (3 * (points.stop - points.start), 3 * self.datums)
            yield points, rows, csr_matrix((values.ravel(), (row.ravel(), column.ravel())), shape)

    def _residuals(self, shifts: Floats) -> Floats:
        reduced = self.offsets - to_local(self.axes[self.point], shifts.reshape(-1, 3)[self.datum])
        return _sums(self.point, self.portions * reduced, self.size)[self.point] - reduced

    def _gradient(self, weighted: Floats) -> Floats:
        return _sums(self.datum, from_local(self.axes[self.point], weighted), self.datums).ravel()

    def solve(self, kept: Booleans, free: Booleans, progress: Progress) -> _Shifts:
        """Solve from the points that are kept. The others get their residuals from those shifts."""
        weights = self.weights * kept[self.point, None]
        totals = _sums(self.point, weights, self.size)
        normal, own = np.zeros((3 * self.datums,) * 2), np.zeros((self.datums, 3, 3))
        for points, rows, means in self._blocks(progress):
            axes = self.axes[self.point[rows]]
            own += _sums(self.datum[rows], axes.transpose(0, 2, 1) @ (weights[rows, :, None] * axes), self.datums)
            normal -= (means.T @ means.multiply(totals[points].reshape(-1, 1)).tocsr()).toarray()
        each = np.arange(self.datums)
        normal.reshape(self.datums, 3, self.datums, 3)[each, :, each] += own
        cofactors = np.zeros_like(normal)
        cofactors[np.ix_(free, free)] = np.linalg.inv(normal[np.ix_(free, free)])
        shifts = np.zeros(3 * self.datums)
        for _ in range(2):  # the second round removes the first one's rounding error
            shifts -= cofactors @ self._gradient(weights * self._residuals(shifts))
        residuals = self._residuals(shifts)
        freedom = 3 * int(kept[self.point].sum() - kept.sum()) - int(free.sum())
        return _Shifts(shifts, cofactors, residuals, float((weights * residuals**2).sum()), freedom)

    def errors(self, solution: _Shifts, kept: Booleans, progress: Progress) -> _RowErrors:
        each = np.arange(self.datums)
        own = solution.cofactors.reshape(self.datums, 3, self.datums, 3)[each, :, each]
        errors = _RowErrors(np.empty_like(self.weights), np.empty_like(self.weights), np.empty(len(self.point)))
        for points, rows, means in self._blocks(progress):
            # The covariance of a row's shift less its point's mean shift, from that of all shifts.
            point, datum, axes = self.point[rows] - points.start, self.datum[rows], self.axes[self.point[rows]]
            linked = (means @ solution.cofactors).reshape(-1, 3, self.datums, 3)
            across = linked[point, :, datum] @ axes.transpose(0, 2, 1)
            among = _sums(point, across * self.portions[rows, None, :], len(linked))[point]
            through = axes @ own[datum] @ axes.transpose(0, 2, 1) - across - across.transpose(0, 2, 1) + among
            root = np.sqrt(self.weights[rows])
            signed = np.where(kept[self.point[rows], None], root, -root)
            spread = np.eye(3) * (1 - self.portions[rows, None, :]) - signed[:, :, None] * through * root[:, None, :]
            errors.redundancy[rows] = np.clip(np.einsum("pii->pi", spread), 0, 1)
            # Against what the row's own point leaves over, so that a far better row is not taken for the only one.
            needed = np.linalg.det(spread) < _SMALLEST_DETERMINANT * np.prod(1 - self.portions[rows], axis=1)
            spread[needed] = np.eye(3)
            weighted = root * solution.residuals[rows]
            solved = np.linalg.solve(spread, weighted[..., None])[..., 0]
            solved[needed] = np.nan
            errors.left_out[rows], errors.shares[rows] = solved / root, (solved * weighted).sum(axis=1)
        return errors

    def normal_checks(self, solution: _Shifts) -> Floats:
        columns = _sums(self.datum, from_local(self.axes[self.point] ** 2, self.weights), self.datums).ravel()
        lengths = np.sqrt(columns * (self.weights * self.offsets**2).sum())
        return self._gradient(self.weights * solution.residuals) / np.where(lengths > 0, lengths, 1)


def _test(
    network: _Network, solution: _Shifts, errors: _RowErrors, free: Booleans, progress: Progress
) -> tuple[Floats, Booleans]:
    """Return each row's p-value and verdict, judged by an adjustment without the points that have an outlier."""
    kept = np.ones(network.size, bool)
    groups = np.unique(network.anchors(kept)).size
    for attempt in range(_RETESTS + 1):
        in_fit = kept[network.point]
        p_values = chance(errors.shares, 3, solution.squares - in_fit * errors.shares, solution.freedom - 3 * in_fit)
        failed = (p_values < SIGNIFICANCE / p_values.size) & (np.linalg.norm(errors.left_out, axis=1) > NEGLIGIBLE)
        sound = np.bincount(network.point, failed) == 0
        if attempt == _RETESTS or (sound == kept).all() or np.unique(network.anchors(sound)).size > groups:
            break
        step = stage(progress, attempt / _RETESTS, (attempt + 1) / _RETESTS)
        cleaner = network.solve(sound, free, stage(step, 0, 0.2))
        if cleaner.freedom < 1:
            break
        kept, solution, errors = sound, cleaner, network.errors(cleaner, sound, stage(step, 0.2, 1))
    # A blunder spreads to its point's other rows. Blame the worst; of a point in two datums, both are equally bad.
    shares = np.nan_to_num(errors.shares)
    worst = np.maximum.reduceat(shares, np.searchsorted(network.point, np.arange(network.size)))
    return p_values, failed & (shares >= worst[network.point] * (1 - 1e-6))
