"""The rectangle outside which a polynomial projection gives no coordinates."""

from __future__ import annotations

import cmath
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, as_complex
from .base import Jet


@dataclass(frozen=True)
class Guard:
    """A rectangle in the plane, in metres, whose length is turned ``angle`` radians anticlockwise from east.

    As a step of a projection it changes nothing inside, and gives NaN outside.
    """

    centre: complex
    half_length: float
    half_width: float
    angle: float = 0.0

    @property
    def axis(self) -> complex:
        return cmath.exp(1j * self.angle)

    def contains(self, plane: Complexes) -> Booleans:
        aligned = (plane - self.centre) * self.axis.conjugate()
        return (abs(aligned.real) <= self.half_length) & (abs(aligned.imag) <= self.half_width)

    def outline(self, per_side: int = 64) -> Complexes:
        """Return an anticlockwise ring of points, a hair inside the edge so that all are admitted."""
        square = _square(per_side)
        return self.centre + self.axis * as_complex(square.real * self.half_length, square.imag * self.half_width)

    def grown(self, back: float, front: float, right: float, left: float) -> Guard:
        """Return the rectangle with each side moved outwards by so many metres."""
        return Guard(
            self.centre + self.axis * complex(front - back, left - right) / 2,
            self.half_length + (back + front) / 2,
            self.half_width + (right + left) / 2,
            self.angle,
        )

    def __call__(self, plane: Complexes) -> Complexes:
        inside = self.contains(plane)
        return plane if inside.all() else np.where(inside, plane, NOWHERE)

    def slope(self, plane: Complexes) -> Complexes:
        return np.where(self.contains(plane), 1, NOWHERE)

    def jet(self, plane: Complexes) -> Jet:
        value = self(plane)
        return Jet(value, 1 + 0 * value, 0 * value)

    def invert(self, mapped: Complexes) -> Complexes:
        return self(mapped)


@cache
def _square(per_side: int) -> Complexes:
    run = np.linspace(-1, 1, per_side, endpoint=False)
    return np.concatenate([run - 1j, 1 + 1j * run, 1j - run, -1 - 1j * run]) * (1 - 1e-9)
