"""A shift grid from common points: a Helmert fit, and a smooth surface through what that leaves over."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..arrays import Booleans, Complexes, Floats, blocks, wrap_degrees
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from .adjustment import Misfit, Undetermined, root_mean_square
from .agreement import gaps, surface_points, tangent_plane
from .datum_fit import DatumFit, DatumModel, fit_datum
from .geocentric import (
    GeodeticPosition,
    from_local,
    local_axes,
    local_difference,
    to_cartesian,
    to_geographic,
    to_local,
)
from .helmert import Helmert
from .layout import is_collinear
from .shift_grid import GridMethod, GridModel, Lattice, ShiftGrid
from .surface import Surface, fit_surface

MAX_NODES = 10_000_000
#: Arc-seconds.
_CELLS = (360, 180, 120, 60, 30, 15, 10, 5, 2, 1, 0.5, 0.25, 0.1, 0.05)
_METRES_PER_DEGREE = 111_000.0
_FEWEST_FOR_SEVEN = 10
_SAME_PLACE = 1e-3
_FARTHEST_LATITUDE, _FARTHEST_ARC = 89, 60
# A chosen cell is fine enough when interpolation adds this share of the leave-one-out error, or so many metres.
_GRIDDING_SHARE, _GRIDDING_METRES = 0.03, 3e-4
_SAMPLE, _NODES_AT_ONCE, _POINTS_AT_ONCE = 2000, 50_000, 50_000


class Coincident(Exception):
    """Two points, given by their indices, lie at one place of the source."""


@dataclass(frozen=True)
class InterpolatedMisfit(Misfit):
    @property
    def weak(self) -> Booleans:
        """A surface follows each point closely by design; the leave-one-out error is what checks it."""
        return np.isnan(self.left_out[:, 0])


@dataclass(frozen=True)
class ShiftFit:
    """``misfit`` is that of the grid as interpolated. ``gridding_rms`` is its distance from the smooth surface."""

    grid: ShiftGrid
    trend: DatumFit
    misfit: Misfit
    #: λ in m², of the horizontal surface.
    smoothing: float
    gridding_rms: float
    #: Gives the metres east and north that the surface adds to the trend, at longitudes and latitudes.
    correction: Callable[[Floats, Floats], Floats]

    @property
    def is_too_coarse(self) -> bool:
        return self.gridding_rms > max(0.3 * (self.misfit.check_rms or 0), 1e-3)

    def check_points(self, source: GeodeticPosition, target: GeodeticPosition) -> Floats:
        """Return the residuals of points that had no part in the fit; NaN off the grid."""
        return _difference(self.grid.method, self.grid.forward(source), target)


@dataclass(frozen=True)
class _ShiftField:
    """The grid's values at any position."""

    method: GridMethod
    helmert: Helmert
    centre: GeodeticPosition
    surfaces: tuple[Surface, ...] = ()

    def trend(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats, GeodeticPosition]:
        """Return the point on the source ellipsoid, its translation by the trend, and where that takes it."""
        start = to_cartesian(self.method.source, longitude, latitude)
        shift = self.helmert.shift(start)
        return start, shift, to_geographic(self.method.target, start + shift)

    def plane(self, longitude: Floats, latitude: Floats) -> Complexes:
        return tangent_plane(GeodeticPosition(longitude, latitude, 0 * latitude), self.centre)

    def correction(self, longitude: Floats, latitude: Floats) -> Floats:
        plane = self.plane(longitude, latitude)
        return np.hstack([surface(plane) for surface in self.surfaces])

    def __call__(self, longitude: Floats, latitude: Floats) -> Floats:
        start, shift, moved = self.trend(longitude, latitude)
        local = self.correction(longitude, latitude)
        shift = shift + from_local(local_axes(*moved[:2])[:, : local.shape[1]], local)
        if self.method.model is GridModel.TRANSLATIONS:
            return shift
        end = to_geographic(self.method.target, start + shift)
        return 3600 * np.c_[wrap_degrees(end.longitude - longitude), end.latitude - latitude]


def fit_shift_grid(
    method: GridMethod,
    source: GeodeticPosition,
    target: GeodeticPosition,
    sigmas: Floats | None = None,
    smooth: bool = True,
    cell: float | None = None,
    margin: float | None = None,
    progress: Progress = silent,
) -> ShiftFit:
    """Fit a grid of ``cell`` arc-seconds that reaches ``margin`` metres beyond the points. Both can be chosen here."""
    count = source.latitude.size
    sigmas = np.ones(count) if sigmas is None else sigmas
    if not method.has_heights:
        source, target = (side._replace(height=np.full(count, np.nan)) for side in (source, target))
    centre = to_geographic(method.source, surface_points(source).mean(axis=0)[None])
    plane = tangent_plane(source, centre)
    spacing = _spacing(plane, stage(progress, 0, 0.02))
    bounds = _bounds(source, centre, plane, float(gaps(source, target).max()), margin)
    if cell is not None:
        _check_cell(bounds, cell)
    model = DatumModel.SEVEN_PARAMETERS if count >= _FEWEST_FOR_SEVEN else DatumModel.TRANSLATION
    ellipsoids = method.source, method.target
    trend = fit_datum(ellipsoids, source, target, model, sigmas[:, None], progress=stage(progress, 0.02, 0.09))

    field = _ShiftField(method, trend.shift.helmert, centre)
    left = _by_blocks(partial(_left_over, field), source, target, stage(progress, 0.09, 0.1))
    west, south, east, north = np.divide(Lattice.over(bounds, cell or _CELLS[0]).seconds, 3600)
    outline = np.meshgrid(np.linspace(west, east, 9), np.linspace(south, north, 9))
    reach = 1.1 * float(abs(field.plane(*outline)).max())
    parts = [left[:, :2], left[:, 2:]] if method.has_heights else [left[:, :2]]
    surfaces, errors = [], []
    for number, part in enumerate(parts):
        step = stage(progress, 0.1 + 0.6 * number / len(parts), 0.1 + 0.6 * (number + 1) / len(parts))
        surface, found = fit_surface(plane, part, sigmas, spacing, reach, smooth, step)
        surfaces.append(surface)
        errors.append(found)
    field = replace(field, surfaces=tuple(surfaces))
    left_out = np.hstack([found.left_out for found in errors])

    if cell is None:
        allowed = _GRIDDING_SHARE * root_mean_square(np.nan_to_num(left_out))
        cell = _choose_cell(field, source, bounds, max(allowed, _GRIDDING_METRES), stage(progress, 0.7, 0.75))
    grid = _sampled(field, Lattice.over(bounds, cell), stage(progress, 0.75, 0.99))
    residuals = _by_blocks(
        lambda start, end: _difference(method, grid.forward(start), end), source, target, stage(progress, 0.99, 1)
    )
    gridding = residuals - np.hstack([found.residuals for found in errors])
    misfit = InterpolatedMisfit(
        residuals,
        left_out + gridding,
        np.column_stack([errors[axis // 2].redundancy for axis in range(residuals.shape[1])]),
        np.min([found.p_values for found in errors], axis=0),
        np.any([found.outliers for found in errors], axis=0),
        residuals.shape[1] * (count - 3),
    )
    return ShiftFit(grid, trend, misfit, surfaces[0].smoothing, root_mean_square(gridding), field.correction)


def _by_blocks(
    function: Callable[[GeodeticPosition, GeodeticPosition], Floats],
    source: GeodeticPosition,
    target: GeodeticPosition,
    progress: Progress,
) -> Floats:
    """Return the function's row for each point. On the way, a point needs some hundreds of bytes."""
    count, rows = source.latitude.size, []
    for block in blocks(count, _POINTS_AT_ONCE):
        progress(block.start / count)
        rows.append(function(source.at(block), target.at(block)))
    return np.concatenate(rows)


def _spacing(plane: Complexes, progress: Progress) -> float:
    """Return the usual distance between neighbours, or refuse points that can carry no surface."""
    from scipy.spatial import cKDTree

    if plane.size >= 3:
        pairs = np.c_[plane.real, plane.imag]
        tree = cKDTree(pairs, balanced_tree=False)
        distances, nearest = np.empty(pairs.shape), np.empty(pairs.shape, int)
        for block in blocks(plane.size, _POINTS_AT_ONCE):
            progress(block.start / plane.size)
            distances[block], nearest[block] = tree.query(pairs[block], 2)
        closest = int(np.argmin(distances[:, 1]))
        if distances[closest, 1] < _SAME_PLACE:
            raise Coincident(*sorted(nearest[closest].tolist()))
        if not is_collinear(plane):
            return float(np.median(distances[:, 1]))
    raise Undetermined(
        "A shift grid needs at least 3 points that are not on one line, and about 20 to be of use. Add points, or "
        "fit a datum or a conformal polynomial instead."
    )


def _bounds(
    source: GeodeticPosition, centre: GeodeticPosition, plane: Complexes, shift: float, margin: float | None
) -> Floats:
    """Return west, south, east and north. PROJ starts its way back at the target position, so that is covered too."""
    if margin is None:
        margin = 0.1 * float(max(np.ptp(plane.real), np.ptp(plane.imag)))
    beyond = (margin + shift) / _METRES_PER_DEGREE
    south, north = source.latitude.min() - beyond, source.latitude.max() + beyond
    longitude = centre.longitude + wrap_degrees(source.longitude - centre.longitude)
    if max(-south, north) < _FARTHEST_LATITUDE:
        beyond /= math.cos(math.radians(abs(source.latitude).max()))
        west, east = longitude.min() - beyond, longitude.max() + beyond
        corners = local_axes([west, east], [[south], [north]])[..., 2, :] @ local_axes(*centre[:2])[0, 2]
        if east - west < 180 and corners.min() > math.cos(math.radians(_FARTHEST_ARC)):
            turn = 360 * (west < -180)
            return np.array([west + turn, south, east + turn, north])
    raise IsoscaleError(
        "The grid would reach a pole, or over 60° of arc from its centre. Use a smaller margin or a smaller area; "
        "round a pole, fit a datum or a polynomial instead."
    )


def _check_cell(bounds: Floats, cell: float) -> None:
    if not _CELLS[-1] <= cell <= 3600:
        raise IsoscaleError("The cell size must be from 0.05″ to 3600″. Leave it empty to have one chosen.")
    lattice = Lattice.over(bounds, cell)
    if lattice.size > MAX_NODES:
        raise IsoscaleError(
            "The grid would have {count:,.1f} million nodes; the limit is 10 million. Choose a larger cell size.",
            count=lattice.size / 1e6,
        )
    if max(map(abs, lattice.seconds[1::2])) >= 90 * 3600:
        raise IsoscaleError("With cells of this size the grid would reach a pole. Choose a smaller cell size.")


def _left_over(field: _ShiftField, source: GeodeticPosition, target: GeodeticPosition) -> Floats:
    """Return the metres east, north and up from where the trend takes each point to its target."""
    start, shift, moved = field.trend(source.longitude, source.latitude)
    if field.method.has_heights:
        start, moved_height = to_cartesian(field.method.source, *source), target.height
    else:
        moved_height = moved.height
    end = to_cartesian(field.method.target, target.longitude, target.latitude, moved_height)
    return to_local(local_axes(*moved[:2]), end - start - shift)


def _difference(method: GridMethod, first: GeodeticPosition, second: GeodeticPosition) -> Floats:
    """Return first − second in metres east, north and, with heights, up."""
    if not method.has_heights:
        first, second = (side._replace(height=np.zeros(side.height.shape)) for side in (first, second))
    return local_difference(method.target, first, second)[:, : 2 + method.has_heights]


def _choose_cell(
    field: _ShiftField, source: GeodeticPosition, bounds: Floats, allowed: float, progress: Progress
) -> float:
    """Return the largest round cell that follows the surface closely enough, or the smallest that is affordable."""
    count = source.latitude.size
    some = source.at(slice(None, None, count // _SAMPLE + 1))
    exact = field.method.moved(some, field(*some[:2]))
    most_nodes = min(max(500_000, 16 * count), MAX_NODES)
    cells = [cell for cell in _CELLS if Lattice.over(bounds, cell).size <= most_nodes] or [_CELLS[0]]
    for done, cell in enumerate(cells):
        progress(done / len(cells))
        lattice = Lattice.over(bounds, cell)
        if min(lattice.rows, lattice.columns) >= 12:
            values = lattice.interpolate(lambda *node, lattice=lattice: field(*lattice.degrees(*node)), *some[:2])
            if root_mean_square(_difference(field.method, field.method.moved(some, values), exact)) <= allowed:
                return cell
    return cells[-1]


def _sampled(field: _ShiftField, lattice: Lattice, progress: Progress) -> ShiftGrid:
    values = np.empty((lattice.rows, lattice.columns, 2 + field.method.model), np.float32)
    side = math.isqrt(_NODES_AT_ONCE)
    tiles = [(rows, columns) for rows in blocks(lattice.rows, side) for columns in blocks(lattice.columns, side)]
    for done, tile in enumerate(tiles):
        progress(done / len(tiles))
        row, column = np.mgrid[tile]
        values[tile] = field(*lattice.degrees(row.ravel(), column.ravel())).reshape(*row.shape, -1)
    return ShiftGrid(field.method, lattice, values)
