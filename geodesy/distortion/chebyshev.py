"""Chebyshev polynomials over a span of pixels."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Floats, Integers

# Terms that the points hardly settle are held near 0 by so much, relative to the least weight.
_RIDGE = 1e-11


def chebyshev(position: Floats, span: range, terms: int) -> Floats:
    """Return the polynomials, as columns, at positions in a span."""
    found = np.empty((max(terms, 2), len(position)))
    found[0], found[1] = 1, (position - span.start) * (2 / max(len(span) - 1, 1)) - 1
    known = 2
    while known < terms:  # T(m + n) = 2 T(m) T(n) − T(m − n) nearly doubles them in each round
        more = min(known - 1, terms - known)
        found[known : known + more] = 2 * found[known - 1] * found[1 : more + 1] - found[known - 2 :: -1][:more]
        known += more
    return found[:terms].T


@cache
def nodes(terms: int) -> Floats:
    """Return where to sample, as shares of a span from 0 to 1."""
    return (1 - np.cos(np.linspace(0, np.pi, terms))) / 2


@cache
def to_series(terms: int) -> Floats:
    """Return the matrix that turns values at the nodes into terms."""
    return np.linalg.inv(chebvander(2 * nodes(terms) - 1, terms - 1))


@cache
def triangle(terms: int) -> tuple[Integers, ...]:
    """Return the degrees, down and across, that sum to less than ``terms``."""
    return np.nonzero(np.add.outer(np.arange(terms), np.arange(terms)) < terms)


def least_squares(design: Floats, values: Floats, weights: Floats) -> Floats:
    """Return components × terms, for points × terms and components × points. A point of weight 0 may be NaN."""
    used, terms = weights > 0, design.shape[1]
    weighted = np.hstack([design, values.T])[used] * (weights[used] / weights[used].min())[:, None]
    upper = np.asarray(np.linalg.qr(np.vstack([weighted, _RIDGE * np.eye(terms, weighted.shape[1])]), "r"))
    return np.linalg.solve(upper[:terms, :terms], upper[:terms, terms:]).T
