"""A translation or seven parameters from points known on two datums, weighted in east, north and up."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import PPM, Floats, Integers, Numbers
from ..crs.pipeline import Operation, pipeline_text
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from .adjustment import Adjustment, Undetermined, adjust
from .datum_shift import DatumShift
from .geocentric import GeodeticPosition, local_axes, local_difference, to_cartesian, to_geographic, to_local
from .helmert import ARC_SECOND, ZERO, Convention, Helmert, triple


class DatumModel(IntEnum):
    """In the order of the MODEL parameter."""

    TRANSLATION = 0
    SEVEN_PARAMETERS = 1
    MOLODENSKY_BADEKAS = 2


# The unknowns, along the axes at the points' centre: three shifts, three rotations and the scale.
_EAST, _NORTH, _UP, _TILT_EAST, _TILT_NORTH, _TURN, _SCALE = range(7)
# Without heights, only the Earth's curvature reveals the vertical shift and the tilts. Real ones reach about 100 m and
# 20″, so one that is known less well than this (metres, arc-seconds) is better held at zero than fitted to noise.
_LOOSEST = {_UP: 20.0, _TILT_EAST: 5.0, _TILT_NORTH: 5.0}
# Metres: points closer than this to one spot, or to one line, leave the scale or a rotation to their errors.
_THINNEST = 0.01
# Far below any survey's accuracy, and enough to keep 0.01 mm.
_METRE_DECIMALS, _SMALL_DECIMALS = 6, 8


@dataclass(frozen=True, eq=False)
class DatumFit:
    """A change of datum, and how well it fits its points."""

    model: DatumModel
    shift: DatumShift
    #: Its residuals are east, north and, with heights, up. Its parameters are those at the centre, not the Helmert's.
    adjustment: Adjustment
    #: Of the three translations (m), then the three rotations (″) and the scale (ppm); NaN without redundancy.
    covariance: Floats
    holds_height: bool
    holds_tilts: bool

    def forward(self, points: ArrayLike) -> Floats:
        """Return the target's longitude, latitude and any height: rows for rows, or one point for one."""
        longitude, latitude, height = _position(points)
        moved = np.transpose(self.shift.forward(longitude, latitude, np.nan_to_num(height)))
        return moved[:, : np.shape(points)[-1]].reshape(np.shape(points))

    @property
    def pipeline(self) -> str:
        """The same transformation as PROJ text, from degrees to degrees."""
        to_radians = Operation.of("unitconvert", xy_in="deg", xy_out="rad")
        return pipeline_text([to_radians, *self.shift.operations(), to_radians.inverted()])

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.maximum(np.diag(self.covariance), 0))

    @property
    def values(self) -> Floats:
        """In the order of ``covariance``."""
        helmert = self.shift.helmert
        return np.array([*helmert.translation, *helmert.rotation, helmert.scale_ppm])[: len(self.covariance)]

    @property
    def correlations(self) -> Floats:
        with np.errstate(all="ignore"):
            return self.covariance / np.outer(self.standard_errors, self.standard_errors)


def fit_datum(
    ellipsoids: tuple[Ellipsoid, Ellipsoid],
    source: GeodeticPosition | ArrayLike,
    target: GeodeticPosition | ArrayLike,
    model: DatumModel = DatumModel.SEVEN_PARAMETERS,
    sigmas: Numbers = 1.0,
    convention: Convention = Convention.POSITION_VECTOR,
    progress: Progress = silent,
) -> DatumFit:
    """Fit a change of datum. Each side is rows of longitude and latitude in degrees, with any ellipsoidal height in
    metres, on its own ellipsoid. ``sigmas`` are metres east, north and up, for all points or for each.

    A point with a NaN height on either side is fitted in east and north only. If too few have both heights, all are,
    with every point on the source ellipsoid.

    >>> ellipsoids = Ellipsoid(6378388, 297), Ellipsoid(6378137, 298.257222101)
    >>> fit = fit_datum(ellipsoids, [(0, 0, 0)], [(0.001, 0, 50)], DatumModel.TRANSLATION)
    >>> fit.values.round(2).tolist()
    [-201.0, 111.32, 0.0]
    >>> fit.forward((0, 0, 100)).round(4).tolist()
    [0.001, 0.0, 150.0]
    """
    source, target, model = _position(source), _position(target), DatumModel(model)
    if np.shape(source.longitude) != np.shape(target.longitude):
        raise IsoscaleError("The source, the target and any standard deviations must have the same number of points.")
    levelled = np.isfinite(source.height + target.height)
    has_heights = bool(levelled.sum() >= _points_needed(model))
    heights: tuple[Numbers, Numbers] = _filled_heights(source.height, target.height) if has_heights else (0.0, 0.0)
    start, end = (
        to_cartesian(ellipsoid, side.longitude, side.latitude, height)
        for ellipsoid, side, height in zip(ellipsoids, (source, target), heights)
    )
    check_layout(start, model, has_heights)
    size = 3 if has_heights else 2
    pivot = start.mean(axis=0).round(3)
    centre = to_geographic(ellipsoids[0], pivot)
    frame, axes = local_axes(centre.longitude, centre.latitude), local_axes(target.longitude, target.latitude)[:, :size]
    # The unknowns count from the translation that changes no height at the centre.
    level = to_cartesian(ellipsoids[1], *centre) - pivot
    observations = to_local(axes, end - start - level)
    sigmas = np.where(levelled[:, None] | [True, True, False], sigmas, np.inf)[:, :size]

    def solve(unknowns: list[int], step: Progress, test: bool) -> Adjustment:
        def design(points: Integers) -> Floats:
            return axes[points] @ _effects(start[points] - pivot, frame)[..., unknowns]

        return adjust(design, observations, sigmas, step, test)

    *doubtful, unknowns = _candidates(model, has_heights)
    for number, trial in enumerate(doubtful):
        try:
            errors = solve(trial, stage(progress, 0.2 * number, 0.2 * (number + 1)), False).standard_errors
        except Undetermined:
            continue
        if all(error < _LOOSEST[unknown] for unknown, error in zip(trial, errors) if unknown in _LOOSEST):
            unknowns = trial
            break
    adjustment = solve(unknowns, stage(progress, 0.2 * len(doubtful), 1), True)

    about = triple(pivot) if model is DatumModel.MOLODENSKY_BADEKAS else ZERO
    # The model is linear in (1 + s)·r, which is what has been fitted.
    linear = np.zeros((7, 7))
    linear[:3], linear[3:6, 3:6], linear[6, 6] = _effects(np.subtract(about, pivot), frame), frame.T, 1
    linear = linear[:, unknowns]
    values = linear @ adjustment.parameters
    values[:3] += level
    linear[3:6] *= convention.sign / (1 + values[6] / PPM)
    values[3:6] *= convention.sign / (1 + values[6] / PPM)
    translation, small = values[:3].round(_METRE_DECIMALS), values[3:].round(_SMALL_DECIMALS) + 0.0
    helmert = Helmert(triple(translation), triple(small[:3]), float(small[3]), about, convention)
    count = 3 if model is DatumModel.TRANSLATION else 7
    return DatumFit(
        model,
        DatumShift(*ellipsoids, helmert, has_heights),
        adjustment,
        (linear @ adjustment.covariance @ linear.T)[:count, :count],
        holds_height=_UP not in unknowns,
        holds_tilts=count == 7 and _TILT_EAST not in unknowns,
    )


def check_points(shift: DatumShift, source: GeodeticPosition, target: GeodeticPosition) -> Floats:
    """Return the residuals, as ``fit_datum`` gives them, of points that had no part in the fit."""
    levelled = np.isfinite(source.height + target.height)
    height = np.nan_to_num(np.where(np.isnan(source.height), target.height, source.height))
    moved = shift.forward(source.longitude, source.latitude, height)
    misses = local_difference(shift.target, moved, target._replace(height=moved.height))
    misses[:, 2] = np.where(levelled, moved.height - target.height, 0)
    return misses[:, : 2 + shift.has_heights]


def _position(points: GeodeticPosition | ArrayLike) -> GeodeticPosition:
    if isinstance(points, GeodeticPosition):
        return points
    rows = np.atleast_2d(np.asarray(points, float))
    if rows.shape[1:] not in ((2,), (3,)) or not (np.isfinite(rows[:, 0]) & (abs(rows[:, 1]) <= 90)).all():
        raise IsoscaleError("Give each point as a row of longitude and latitude in degrees, and any height.")
    return GeodeticPosition(rows[:, 0], rows[:, 1], rows[:, 2] if rows.shape[1] == 3 else np.full(len(rows), np.nan))


def _effects(offsets: Floats, frame: Floats) -> Floats:
    """Return how one unit of each unknown moves points that lie ``offsets`` from the pivot: shape (…, 3, 7)."""
    shifts = [np.broadcast_to(axis, offsets.shape) for axis in frame]
    turns = [np.cross(axis, offsets) * ARC_SECOND for axis in frame]
    return np.stack([*shifts, *turns, offsets / PPM], axis=-1)


def _candidates(model: DatumModel, has_heights: bool) -> list[list[int]]:
    """Return sets of unknowns, fullest first. The last is always determined."""
    if model is DatumModel.TRANSLATION:
        sets = [[_EAST, _NORTH, _UP], [_EAST, _NORTH]]
    else:
        plane = [_EAST, _NORTH, _TURN, _SCALE]
        sets = [list(range(7)), [*plane, _TILT_EAST, _TILT_NORTH], plane]
    return sets[:1] if has_heights else sets


def _points_needed(model: DatumModel) -> int:
    return 1 if model is DatumModel.TRANSLATION else 3


def _filled_heights(source: Floats, target: Floats) -> tuple[Floats, Floats]:
    """Take a missing height from the other side. It only places the point: 1,000 m wrong moves it by 2 cm or so."""
    rise = np.nanmedian(target - source)
    source = np.nan_to_num(np.where(np.isnan(source), target - rise, source))
    return source, np.where(np.isnan(target), source + rise, target)


def _has_three_places(points: Floats) -> bool:
    places = points.round(3)
    others = places[(places != places[0]).any(axis=1)]
    return bool((others != others[:1]).any())


def check_layout(points: Floats, model: DatumModel, has_heights: bool) -> None:
    needed = _points_needed(model)
    if len(points) < needed:
        raise IsoscaleError(
            "This model needs at least {needed} common points, not {count}. Add points, or fit a translation.",
            needed=needed,
            count=len(points),
        )
    if model is DatumModel.TRANSLATION:
        return
    widths = np.linalg.svd(points - points.mean(axis=0), compute_uv=False) / np.sqrt(len(points))
    if widths[0] < _THINNEST or not _has_three_places(points):
        raise IsoscaleError(
            "Some points coincide, and seven parameters need at least 3 at different places. Add points, or fit a "
            "translation."
        )
    if has_heights and widths[1] < _THINNEST:
        raise IsoscaleError(
            "The points lie on one line, and seven parameters need at least 3 that do not. Add a point to one side, or "
            "fit a translation."
        )
