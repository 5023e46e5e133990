"""The direct and inverse geodesic problems on arrays, by Karney's method as QGIS has it from PROJ.

Angles are degrees and lengths metres. An azimuth is clockwise from north, from 0 up to 360, and at both ends is that of
the direction of travel: add 180° to look back. Positions hold to 15 nm. A point that is NaN or beyond a pole gives NaN.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsDistanceArea, QgsPointXY

from .....geodesy.arrays import Floats, Numbers, blocks
from .....geodesy.ellipsoid import Ellipsoid
from .....geodesy.progress import Progress, silent

# QGIS does not return the azimuth at the end of a run, so it is taken towards a point this many metres further on.
_ONWARD = 1e6


class Geodesic(NamedTuple):
    length: Floats
    start_azimuth: Floats
    end_azimuth: Floats


class Arrival(NamedTuple):
    longitude: Floats
    latitude: Floats
    azimuth: Floats


def inverse(
    ellipsoid: Ellipsoid,
    start_longitude: Numbers,
    start_latitude: Numbers,
    end_longitude: Numbers,
    end_latitude: Numbers,
    progress: Progress = silent,
) -> Geodesic:
    """Return the shortest lines between pairs of points. Coincident points have length 0 and no azimuth (NaN)."""
    calculator = _calculator(ellipsoid)

    def solve(x1: float, y1: float, x2: float, y2: float) -> tuple[float, float, float]:
        start, end = QgsPointXY(x1, y1), QgsPointXY(x2, y2)
        return calculator.measureLine(start, end), calculator.bearing(start, end), calculator.bearing(end, start)

    columns = (start_longitude, _on_earth(start_latitude), end_longitude, _on_earth(end_latitude))
    length, outward, back = _each(solve, columns, progress)
    undefined = np.where(length > 0, 0.0, np.nan)
    return Geodesic(length, _azimuth(outward + undefined), _azimuth(back + math.pi + undefined))


def direct(
    ellipsoid: Ellipsoid,
    longitude: Numbers,
    latitude: Numbers,
    azimuth: Numbers,
    length: Numbers,
    progress: Progress = silent,
) -> Arrival:
    """Return where geodesics end, with longitudes within ±180°, and their azimuths there."""
    calculator = _calculator(ellipsoid)

    def solve(x: float, y: float, heading: float, run: float) -> tuple[float, float, float]:
        start = QgsPointXY(x, y)
        end = calculator.computeSpheroidProject(start, run, heading)
        return (
            end.x(),
            end.y(),
            calculator.bearing(end, calculator.computeSpheroidProject(start, run + _ONWARD, heading)),
        )

    x, y, onward = _each(solve, (longitude, _on_earth(latitude), np.radians(azimuth), length), progress)
    return Arrival(x, y, _azimuth(onward))


def azimuth_finder(ellipsoid: Ellipsoid) -> Callable[[complex, complex], float]:
    """Return a function for one line at a time, from and to longitude + i·latitude. Its azimuths are within ±180°."""
    bearing = _calculator(ellipsoid).bearing
    return lambda start, end: math.degrees(bearing(QgsPointXY(start.real, start.imag), QgsPointXY(end.real, end.imag)))


def _calculator(ellipsoid: Ellipsoid) -> QgsDistanceArea:
    calculator = QgsDistanceArea()
    calculator.setEllipsoid(ellipsoid.semimajor_axis, ellipsoid.semiminor_axis)
    return calculator


def _on_earth(latitude: Numbers) -> Floats:
    return np.where(np.abs(latitude) <= 90, latitude, np.nan)


def _azimuth(radians: Floats) -> Floats:
    return np.degrees(radians) % 360 % 360  # a tiny negative angle first rounds to 360


def _each(solve: Callable[..., tuple[float, float, float]], columns: tuple[Numbers, ...], progress: Progress) -> Floats:
    given = np.stack(np.broadcast_arrays(*columns), axis=-1).astype(float)
    rows = given.reshape(-1, len(columns))
    solved = np.full((len(rows), 3), np.nan)
    known = np.flatnonzero(np.isfinite(rows).all(axis=1))
    for block in blocks(known.size):
        progress(block.start / known.size)
        solved[known[block]] = [solve(*row) for row in rows[known[block]].tolist()]
    return solved.T.reshape(3, *given.shape[:-1])
