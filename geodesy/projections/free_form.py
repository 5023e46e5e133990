"""A polynomial with poles placed off the land, whose lines of equal scale can follow a coast."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats, blocks, squared_size
from ..errors import IsoscaleError
from .base import Jet
from .newton import MAX_ITERATIONS
from .polynomial import ComplexPolynomial

# Points times poles in one pass: few enough to stay in the processor's cache.
_PAIRS = 16384
# In disc radii. The error left after a step of Newton's method is under the square of the step.
_LAST_STEP = 1e-6


class _Offsets(NamedTuple):
    """With u = (w − a)/ρ, a row for each pole: 1/u, or conj(u) in its disc; and 1 − |u|² there, or else 0."""

    reciprocal: Complexes
    depth: Floats | None


@dataclass(frozen=True)
class FreeForm:
    """z = polynomial(w) + Σ s_j / u_j, with u_j = (w − a_j) / ρ. All of w, z, a, s and ρ are metres, as E + iN.

    Within the ``disc_radius`` ρ of a pole a, conj(u)·(2 − |u|²) takes the place of 1/u. The map is smooth there, but
    not conformal: it has no one scale, so ``slope`` and ``jet`` give NaN, and ``derivatives`` tells the whole truth.

    >>> step = FreeForm(ComplexPolynomial((0, 1)), poles=(5000j,), strengths=(2j,), disc_radius=1000)
    >>> complex(step(np.array(1000j)))
    (-0.5+1000j)
    """

    polynomial: ComplexPolynomial
    poles: tuple[complex, ...]
    strengths: tuple[complex, ...]
    disc_radius: float

    def __post_init__(self) -> None:
        for name in ("poles", "strengths"):
            object.__setattr__(self, name, tuple(complex(value) for value in getattr(self, name)))
        are_finite = all(map(cmath.isfinite, (*self.poles, *self.strengths))) and 0 < self.disc_radius < math.inf
        if not are_finite or not 0 < len(self.poles) == len(self.strengths):
            raise IsoscaleError("A free-form grid needs a finite position and strength for each of its poles.")

    def __call__(self, plane: Complexes) -> Complexes:
        return self.polynomial(plane) + self._summed(plane, self._value)[0]

    def derivatives(self, plane: Complexes) -> tuple[Complexes, Complexes]:
        """Return ∂z/∂w and ∂z/∂conj(w). The second is 0 wherever the map is conformal."""
        slope, skew = self._summed(plane, self._slope, self._skew)
        return self.polynomial.slope(plane) + slope, skew

    def is_conformal_at(self, plane: Complexes) -> Booleans:
        return self._summed(plane, self._skew)[0] == 0

    def slope(self, plane: Complexes) -> Complexes:
        slope, skew = self.derivatives(plane)
        return np.where(skew == 0, slope, NOWHERE)

    def jet(self, plane: Complexes) -> Jet:
        value, slope, second, skew = self._summed(plane, self._value, self._slope, self._second, self._skew)
        smooth = self.polynomial.jet(plane)
        slope = np.where(skew == 0, smooth.slope + slope, NOWHERE)
        return Jet(smooth.value + value, slope, (smooth.bend * smooth.slope + second) / slope)

    def invert(self, mapped: Complexes) -> Complexes:
        """Return w for z, to rounding error; NaN where Newton's method finds none."""
        target = np.ravel(mapped)
        found, pending = target.astype(complex), np.arange(target.size)
        with np.errstate(all="ignore"):
            for _ in range(MAX_ITERATIONS):
                guess = found[pending]
                value, slope, skew = self._summed(guess, self._value, self._slope, self._skew)
                miss, slope = self.polynomial(guess) + value - target[pending], self.polynomial.slope(guess) + slope
                step = (slope.conj() * miss - skew * miss.conj()) / (squared_size(slope) - squared_size(skew))
                found[pending] = guess - step
                pending = pending[squared_size(step) > (_LAST_STEP * self.disc_radius) ** 2]  # NaN counts as finished
                if not pending.size:
                    break
        found[pending] = NOWHERE
        return found.reshape(np.shape(mapped))

    @cached_property
    def _strengths(self) -> Complexes:
        return np.array(self.strengths)

    def _value(self, offsets: _Offsets) -> Complexes:
        reciprocal, depth = offsets
        return self._strengths @ (reciprocal if depth is None else reciprocal * (1 + depth))

    def _slope(self, offsets: _Offsets) -> Complexes:
        return self._strengths @ (offsets.reciprocal * offsets.reciprocal) * (-1 / self.disc_radius)

    def _second(self, offsets: _Offsets) -> Complexes:
        reciprocal = offsets.reciprocal
        return self._strengths @ (reciprocal * reciprocal * reciprocal) * (2 / self.disc_radius**2)

    def _skew(self, offsets: _Offsets) -> Complexes:
        if offsets.depth is None:
            return np.zeros(offsets.reciprocal.shape[1], complex)
        strengths = self._strengths * (2 / self.disc_radius)
        return strengths.real @ offsets.depth + 1j * (strengths.imag @ offsets.depth)

    def _summed(self, plane: Complexes, *sums: Callable[[_Offsets], Complexes]) -> Complexes:
        """Return each of the sums over the poles, a few points at a time."""
        points, poles = np.ravel(plane) / self.disc_radius, np.array(self.poles)[:, None] / self.disc_radius
        found = np.empty((len(sums), points.size), complex)
        for block in blocks(points.size, max(_PAIRS // poles.size, 1)):
            offsets = _offsets(points[block], poles)
            for row, total in zip(found, sums):
                row[block] = total(offsets)
        return found.reshape(len(sums), *np.shape(plane))


def _offsets(points: Complexes, poles: Complexes) -> _Offsets:
    east, south = points.real.copy() - poles.real, poles.imag - points.imag.copy()
    size = east * east
    size += south * south
    depth = None
    if (size < 1).any():
        depth, size = np.maximum(1 - size, 0), np.maximum(size, 1)
    reciprocal = np.empty(size.shape, complex)
    np.divide(east, size, out=reciprocal.real)
    np.divide(south, size, out=reciprocal.imag)
    return _Offsets(reciprocal, depth)
