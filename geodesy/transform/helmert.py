"""Helmert's similarity in space: a translation, seven parameters, or Molodensky-Badekas."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import PPM, Floats
from ..crs.pipeline import Operation

Triple = tuple[float, float, float]

ARC_SECOND = math.pi / 648000
ZERO: Triple = (0.0, 0.0, 0.0)


class Convention(Enum):
    """The two signs of the rotations, under their PROJ names and in the order of the CONVENTION parameter."""

    POSITION_VECTOR = "position_vector"
    COORDINATE_FRAME = "coordinate_frame"

    @property
    def sign(self) -> int:
        return 1 if self is Convention.POSITION_VECTOR else -1


def triple(values: Iterable[float]) -> Triple:
    x, y, z = map(float, values)
    return x, y, z


@dataclass(frozen=True)
class Helmert:
    """X′ = P + T + (1 + s)[(X − P) + r × (X − P)], with r negated in the coordinate frame convention.

    The translation T and the pivot P are metres, the rotations r arc-seconds and the scale difference s ppm.

    >>> Helmert((1, 2, 3), scale_ppm=1)([1e6, 0, 0]).round(6).tolist()
    [1000002.0, 2.0, 3.0]
    """

    translation: Triple
    rotation: Triple = ZERO
    scale_ppm: float = 0.0
    pivot: Triple = ZERO
    convention: Convention = Convention.POSITION_VECTOR

    @property
    def is_translation(self) -> bool:
        return not any(self.rotation) and not self.scale_ppm

    @property
    def _departure(self) -> Floats:
        """The matrix less the identity, which keeps the digits of small terms."""
        x, y, z = np.multiply(self.rotation, self.convention.sign * ARC_SECOND)
        scale = self.scale_ppm / PPM
        return scale * np.eye(3) + (1 + scale) * np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])

    def shift(self, points: ArrayLike) -> Floats:
        """Return X′ − X."""
        return np.subtract(points, self.pivot) @ self._departure.T + self.translation

    def __call__(self, points: ArrayLike) -> Floats:
        return np.asarray(points, float) + self.shift(points)

    def invert(self, points: ArrayLike) -> Floats:
        """Return X for X′ exactly. Negating the parameters misses by millimetres."""
        moved = np.subtract(points, np.add(self.pivot, self.translation))
        return moved @ np.linalg.inv(np.eye(3) + self._departure).T + self.pivot

    def about(self, pivot: Triple) -> Helmert:
        """Return the same transformation written for another pivot; (0, 0, 0) gives Bursa-Wolf's form."""
        return replace(self, translation=triple(self.shift(pivot)), pivot=triple(pivot))

    def in_convention(self, convention: Convention) -> Helmert:
        """Return the same transformation with its rotations signed as ``convention`` wants."""
        rotation = np.multiply(self.rotation, convention.sign * self.convention.sign) + 0.0
        return replace(self, rotation=triple(rotation), convention=convention)

    def operation(self) -> Operation:
        """Return PROJ's usual step. PROJ reverses it by transposing the rotation, which is not exact."""
        terms: dict[str, float | str] = dict(zip("xyz", self.translation))
        if self.is_translation:
            return Operation.of("helmert", **terms)
        terms.update(zip(("rx", "ry", "rz"), self.rotation), s=self.scale_ppm)
        if any(self.pivot):
            terms.update(zip(("px", "py", "pz"), self.pivot))
        return Operation.of("molobadekas" if any(self.pivot) else "helmert", **terms, convention=self.convention.value)

    def exact_operation(self) -> Operation:
        """Return a step that PROJ reverses exactly."""
        if self.is_translation:
            return self.operation()
        matrix = np.eye(3) + self._departure
        terms = dict(zip(("xoff", "yoff", "zoff"), self.about(ZERO).translation))
        terms.update({f"s{row + 1}{column + 1}": value for (row, column), value in np.ndenumerate(matrix)})
        return Operation.of("affine", **terms)
