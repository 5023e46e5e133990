"""Pipelines and CRSs, tried in PROJ before they are handed out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...geodesy.arrays import Complexes, as_complex, wrap_degrees
from ...geodesy.crs.pipeline import Operation, reversed_operations
from ...geodesy.crs.writing import Usage
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.plane import affine_operation
from ...geodesy.transform.source_grid import appended_crs
from ..common.gis.coordinates import ArrayTransform, LonLat
from ..common.gis.crs import crs_from_text, wkt_of
from ..common.gis.grid import Grid

#: Metres.
AGREEMENT = 1e-4

PointMap = Callable[[Complexes], Complexes]


def point_map(transform: ArrayTransform) -> PointMap:
    return lambda points: as_complex(*transform(points.real, points.imag))


def both_ways(pipeline: str) -> tuple[PointMap, PointMap]:
    forward, back = (point_map(ArrayTransform.of_pipeline(pipeline, inverse)) for inverse in (False, True))
    return forward, back


def require_agreement(*misses: Complexes) -> float:
    """Return the largest of the distances, in metres, between PROJ's results and ours; or refuse."""
    worst = float(np.max([abs(miss).max() for miss in misses]))
    if not worst < AGREEMENT:
        raise IsoscaleError(
            "PROJ does not reproduce this transformation to 0.1 mm (it misses by {miss} m), so it is not handed out. "
            "Choose a simpler model, and check the CRSs and the points.",
            miss=f"{worst:.2g}" if np.isfinite(worst) else "∞",
        )
    return worst


def source_grid_crs(grid: Grid, operations: Sequence[Operation], name: str, covered: Complexes) -> str:
    """Return the CRS of the grid that ``operations`` take to ``grid``; ``covered`` are points of the latter."""
    longitude, latitude = grid.to_degrees(covered.real, covered.imag)
    known = np.isfinite(longitude)
    if not known.any():
        raise IsoscaleError("The points lie outside the range of {name}. Check the target CRS.", name=grid.name)
    steps = [*_to_coordinates(grid, complex(covered[known][known.sum() // 2])), *reversed_operations(operations)]
    return appended_crs(wkt_of(grid.crs), steps, name, _usage(longitude[known], latitude[known]))


def _to_coordinates(grid: Grid, point: complex) -> list[Operation]:
    """Return the change of unit and axes from what PROJ hands a derived CRS to the grid's own coordinates."""
    probe = crs_from_text(appended_crs(wkt_of(grid.crs), [affine_operation(1, 1, 1j)], "Probe"))
    corners = point + np.array([0, 1, 1j])
    moved = as_complex(*LonLat(probe).from_degrees(*LonLat(grid.crs).to_degrees(corners.real, corners.imag)))
    if abs(point_map(ArrayTransform.between(grid.crs, probe))(corners) - moved).max() > 1:
        raise IsoscaleError(
            "PROJ confuses the axes of {name} with those of a CRS derived from it. Choose the form of this grid that "
            "has its easting first.",
            name=grid.name,
        )
    steps = moved[1:] - moved[0]
    size = grid.metres_per_unit if abs(abs(steps[0]) / grid.metres_per_unit - 1) < 0.01 else 1.0
    x_axis, y_axis = (complex(value) for value in np.round(np.nan_to_num(steps) / size) * size)
    return [] if (x_axis, y_axis) in ((1, 1j), (0, 0)) else [affine_operation(0, x_axis, y_axis).inverted()]


def _usage(longitude: np.ndarray, latitude: np.ndarray) -> Usage:
    longitude = longitude[0] + wrap_degrees(longitude - longitude[0])
    west, east = np.floor(longitude.min() * 1000) / 1000, np.ceil(longitude.max() * 1000) / 1000
    west, east = (-180, 180) if east - west > 270 else (round(float(wrap_degrees(end)), 3) for end in (west, east))
    return Usage(
        west, float(np.floor(latitude.min() * 1000) / 1000), east, float(np.ceil(latitude.max() * 1000) / 1000)
    )
