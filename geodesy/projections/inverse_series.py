"""A series from grid coordinates back to ζ, such as LINZ publishes beside Reilly's."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, as_complex, wrap_degrees
from .polynomial import MAX_ORDER, ComplexPolynomial, horner
from .projection import Projection

#: Metres. The series is made no longer than it takes to come this close.
WANTED_MISS = 0.001
_MOST_FITTED = 1000


class InverseSeries(NamedTuple):
    """Δψ + i·Δλ = Σ C_k·z^k from k = 1, with z = (N − N0 + i·(E − E0)) / a."""

    coefficients: tuple[complex, ...]
    #: The largest error at the points, in metres on the ellipsoid.
    miss: float


def inverse_series(projection: Projection, longitude: Floats, latitude: Floats) -> InverseSeries:
    """Fit some of the points and check all, for a polynomial on the Mercator.

    Reversing the power series, as for the New Zealand Map Grid, would miss by far more, and diverge on a long area.
    """
    base, ellipsoid, radians = projection.base, projection.ellipsoid, np.radians(latitude)
    polynomial = next(step for step in projection.steps if isinstance(step, ComplexPolynomial))
    plane = (projection.to_plane(longitude, latitude) - polynomial.coefficients[0]) / ellipsoid.semimajor_axis
    z, metres = as_complex(plane.imag, plane.real), ellipsoid.parallel_radius(radians)
    zeta = as_complex(
        ellipsoid.isometric_latitude(radians) - base.origin_isometric,
        np.radians(wrap_degrees(longitude - base.origin_longitude)),
    )
    # The error of an analytic function is largest at the rim, so the furthest points are all fitted.
    fitted = np.r_[np.argsort(abs(z))[-_MOST_FITTED // 5 :], : z.size : max(z.size // _MOST_FITTED, 1)]
    found = []
    for order in range(1, MAX_ORDER + 1):
        terms = _fit(z[fitted], zeta[fitted], order)
        found.append(InverseSeries(terms, float((abs(horner((0, *terms), z) - zeta) * metres).max())))
        if found[-1].miss < WANTED_MISS:
            break
    return min(found, key=lambda series: series.miss)


def _fit(z: Complexes, zeta: Complexes, order: int) -> tuple[complex, ...]:
    size, powers = float(abs(z).max()) or 1.0, np.arange(1, order + 1)
    scaled = np.linalg.lstsq((z[:, None] / size) ** powers, zeta, rcond=None)[0]
    return tuple((scaled / size**powers).tolist())
