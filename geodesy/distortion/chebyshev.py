"""Chebyshev polynomials over a span of pixels."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Floats


def chebyshev(position: Floats, span: range, terms: int) -> Floats:
    """Return the polynomials, as columns, at positions in a span."""
    return chebvander(2 * (position - span.start) / max(len(span) - 1, 1) - 1, terms - 1)


@cache
def nodes(terms: int) -> Floats:
    """Return where to sample, as shares of a span from 0 to 1."""
    return (1 - np.cos(np.linspace(0, np.pi, terms))) / 2


@cache
def to_series(terms: int) -> Floats:
    """Return the matrix that turns values at the nodes into terms."""
    return np.linalg.inv(chebvander(2 * nodes(terms) - 1, terms - 1))
