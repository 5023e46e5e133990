"""Array types and small helpers. A plane point is the complex number easting + i·northing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Union

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating]
Complexes = NDArray[np.complexfloating]
Integers = NDArray[np.integer]
Booleans = NDArray[np.bool_]
#: One real number, or an array of them.
Numbers = Union[float, Floats, Integers]
#: One plane point, or an array of them.
PlanePoints = Union[complex, Complexes]

NOWHERE = complex(np.nan, np.nan)
PPM = 1e6

# A chain of numpy operations is about twice as fast while its arrays stay in the processor's cache.
BLOCK_SIZE = 16384


def blocks(count: int, size: int = BLOCK_SIZE) -> Iterator[slice]:
    for start in range(0, count, size):
        yield slice(start, min(start + size, count))


def as_complex(real: Numbers, imaginary: Numbers) -> Complexes:
    """Return real + i·imaginary, without the NaN that multiplying an infinity by i gives."""
    joined = np.empty(np.broadcast(real, imaginary).shape, complex)
    joined.real, joined.imag = real, imaginary
    return joined


def squared_size(plane: Complexes) -> Floats:
    """Return |z|², several times faster than ``abs`` would."""
    return plane.real * plane.real + plane.imag * plane.imag


def wrap_degrees(angle: Numbers) -> Floats:
    """Return the angle within ±180°. Angles already there come back unchanged, to the last bit."""
    return angle - 360 * np.rint(np.divide(angle, 360))
