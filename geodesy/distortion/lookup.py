"""A grid's factors one point at a time, some fifty times faster than by arrays of one.

The plane is cut into squares as they are needed, and each gets a Chebyshev series that is checked between its nodes.
A square that fails is quartered; in the smallest that fail, at a pole or the map's edge, the grid itself is asked.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Complexes, as_complex, wrap_degrees
from .factors import Factors
from .grid_like import GridLike
from .lines import SHORT_LINE, chord_angle

#: The azimuth in degrees of the geodesic from one position, longitude + i·latitude, to another.
Azimuth = Callable[[complex, complex], float]

_SIDES = tuple(2.0**power for power in range(20, 12, -1))
_ORDERS = np.arange(12)
# Nodes and check points alternate. They reach past the square, so that a short line from inside it needs no other.
_POINTS = np.cos(np.linspace(0, np.pi, 2 * _ORDERS.size - 1))
_BASIS = np.cos(np.outer(np.arccos(_POINTS), _ORDERS))
_FIT = np.linalg.inv(_BASIS[::2])
_REACH = 0.55
_FACTOR_TOLERANCE, _DEGREE_TOLERANCE = 2e-9, 1e-10
_MOST_SQUARES = 5000


class LocalFactors(NamedTuple):
    #: Longitude + i·latitude, in degrees.
    position: complex
    factors: Factors


@dataclass(frozen=True, eq=False)
class _Series:
    centre: complex
    reach: float
    #: For the position and the two factors.
    coefficients: Complexes

    def at(self, point: complex) -> LocalFactors | None:
        offset = (point - self.centre) / self.reach
        if abs(offset.real) > 1 or abs(offset.imag) > 1:
            return None
        across, up = np.cos(math.acos(offset.real) * _ORDERS), np.cos(math.acos(offset.imag) * _ORDERS)
        position, east, north = self.coefficients.dot(up).reshape(3, -1).dot(across).tolist()
        return LocalFactors(position, Factors(east, north))


class Lookup:
    """Takes points as easting + i·northing in metres. Factors hold 0.002 ppm and 0.0005″ of the grid's own."""

    def __init__(self, grid: GridLike) -> None:
        self._grid = grid
        #: For each square: its series, or whether it is quartered.
        self._squares: dict[tuple[float, float, float], _Series | bool] = {}

    def at(self, point: complex) -> LocalFactors | None:
        """Return the position and its factors, or None off the map."""
        if not cmath.isfinite(point):
            return None
        series = self._series(point)
        return series.at(point) if series else self._exact(point)

    def chord(self, start: complex, end: complex, azimuth: Azimuth) -> float | None:
        """Return t − T at the start of a line, in arc-seconds; None where ``reduce_lines`` gives NaN."""
        length = abs(end - start)
        if not 0 < length < math.inf:
            return None
        share = min(length / SHORT_LINE, 1)  # on a short line it is proportional to the length
        chord = (end - start) / share
        series = self._series(start)
        first = series.at(start) if series else self._exact(start)
        last = (series and series.at(start + chord)) or self.at(start + chord)
        if first is None or last is None:
            return None
        angle = float(chord_angle(chord, first.factors.image(azimuth(first.position, last.position))))
        return angle * share if abs(angle) < 90 * 3600 else None

    def _series(self, point: complex) -> _Series | None:
        for side in _SIDES:
            key = (side, point.real // side, point.imag // side)
            found = self._squares.get(key)
            if found is None:
                if len(self._squares) >= _MOST_SQUARES:
                    self._squares.clear()
                found = self._squares[key] = self._fit(complex(key[1] + 0.5, key[2] + 0.5) * side, _REACH * side)
            if found is not True:
                return found or None
        return None

    def _fit(self, centre: complex, reach: float) -> _Series | bool:
        longitude, latitude = self._grid.from_plane(centre + reach * as_complex(_POINTS[:, None], _POINTS))
        if np.isnan(latitude).any():
            return not np.isnan(latitude).all()
        factors, middle = self._grid.factors(longitude, latitude, checked=True), longitude[0, 0]
        values = np.array(
            [as_complex(middle + wrap_degrees(longitude - middle), latitude), factors.east, factors.north]
        )
        coefficients: Complexes = np.matmul(_FIT @ values[:, ::2, ::2], _FIT.T)
        miss = abs(_BASIS @ coefficients @ _BASIS.T - values)
        if miss[0].max() < _DEGREE_TOLERANCE and (miss[1:] < _FACTOR_TOLERANCE * abs(values[1:])).all():
            return _Series(centre, reach, coefficients.reshape(-1, _ORDERS.size))
        return True

    def _exact(self, point: complex) -> LocalFactors | None:
        longitude, latitude = self._grid.from_plane(point)
        if np.isnan(latitude):
            return None
        factors = self._grid.factors(longitude, latitude, checked=True)
        return LocalFactors(complex(float(longitude), float(latitude)), factors) if np.isfinite(factors.north) else None
