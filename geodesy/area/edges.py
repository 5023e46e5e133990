"""Rings in longitude and latitude, checked and made dense enough to be straight in any plane."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Integers, wrap_degrees
from ..errors import IsoscaleError
from .scanline import repeat_with_rank

MAX_VERTICES = 20_000_000
# A step in longitude above this, short of a full turn, is an edge across the antimeridian.
_LEAP = 270


def check_vertex_count(count: int) -> None:
    if count > MAX_VERTICES:
        raise IsoscaleError(
            "The area has over {limit} million vertices. Simplify or dissolve it first.", limit=MAX_VERTICES // 10**6
        )


def check_degrees(longitude: Floats, latitude: Floats) -> None:
    wrong = np.flatnonzero(~((abs(latitude) <= 90 + 1e-6) & (abs(longitude) <= 540)))
    if wrong.size:
        raise IsoscaleError(
            "({x}, {y}) is not a longitude and latitude in degrees. If the coordinates are projected, "
            "assign the layer its right CRS.",
            x=float(longitude[wrong[0]]),
            y=float(latitude[wrong[0]]),
        )


@dataclass(frozen=True, eq=False)
class Edges:
    """Closed rings laid end to end; ``ring`` numbers the ring of each vertex."""

    longitude: Floats
    latitude: Floats
    ring: Integers

    @classmethod
    def of(cls, rings: Sequence[ArrayLike]) -> Edges:
        closed = [_closed(ring) for ring in rings]
        sizes = [len(ring) for ring in closed]
        check_vertex_count(sum(sizes))
        longitude, latitude = (np.concatenate([ring[:, axis] for ring in closed]) for axis in (0, 1))
        check_degrees(longitude, latitude)
        return cls(longitude, np.clip(latitude, -90, 90), np.repeat(np.arange(len(closed)), sizes))

    def densified(self, spacing: float) -> Edges:
        """Split edges, straight in longitude and latitude, into steps of at most ``spacing`` degrees of arc."""
        east, north = np.diff(self.longitude), np.diff(self.latitude)
        long = np.flatnonzero(abs(east) + abs(north) > spacing)
        long = long[self.ring[long] == self.ring[long + 1]]
        if not long.size:
            return self
        east, north = np.r_[east, 0], np.r_[north, 0]
        leaps = long[(abs(east[long]) > _LEAP) & (abs(east[long]) < 360 - 1e-6)]
        east[leaps] = wrap_degrees(east[leaps])
        arc = np.hypot(east[long] * np.cos(np.radians(self.latitude[long] + north[long] / 2)), north[long])
        counts = np.ones(east.size, int)
        counts[long] = np.maximum(np.ceil(np.maximum(arc / spacing, abs(east[long]))), 1)
        index, rank = repeat_with_rank(counts)
        share = rank / counts[index]
        return Edges(
            self.longitude[index] + share * east[index], self.latitude[index] + share * north[index], self.ring[index]
        )


def _closed(pairs: ArrayLike) -> Floats:
    ring: Floats = np.asarray(pairs, float)
    if ring.ndim != 2 or ring.shape[0] < 3 or ring.shape[1] < 2:
        raise IsoscaleError("A ring must be a list of at least three (longitude, latitude) pairs.")
    return ring if ring[0, 0] == ring[-1, 0] and ring[0, 1] == ring[-1, 1] else np.vstack([ring, ring[:1]])
