"""The one type behind every grid here: a base, then steps in the plane."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import NOWHERE, Booleans, Complexes, Floats, as_complex, blocks, squared_size, wrap_degrees
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from .base import Base, Jet
from .free_form import FreeForm
from .guard import Guard, Quadrangle
from .polynomial import ComplexPolynomial, InversePolynomial

Step = Union[ComplexPolynomial, InversePolynomial, Guard, Quadrangle, FreeForm]
_Scalar = TypeVar("_Scalar", np.floating, np.complexfloating)

#: From a curvature per metre to the angle between a chord and its arc, in arc-seconds per kilometre of chord.
CHORD_PER_CURVATURE = math.degrees(1) * 3600 * 1000 / 2
# Factors at a pole are limits along the given meridian, taken 1 cm short of it.
_NEAR_POLE = 90 - 1e-7
_RADIANS = math.pi / 180


@dataclass(frozen=True)
class Projection:
    """A conformal projection. Angles are degrees, longitudes from Greenwich, and lengths metres.

    ``forward`` and ``inverse`` raise an error for a point outside the valid range; the other methods give NaN there.
    A free-form grid is not conformal in discs off its land: its factors are NaN there too, but see ``differential``.

    >>> from isoscale.geodesy import new_zealand_map_grid
    >>> [round(float(value), 3) for value in new_zealand_map_grid().forward(175, -40)]
    [2680778.573, 6132228.076]
    """

    base: Base
    steps: tuple[Step, ...] = ()

    @property
    def ellipsoid(self) -> Ellipsoid:
        return self.base.ellipsoid

    @property
    def free_form(self) -> FreeForm | None:
        """The step that only a shift grid can carry to PROJ, if there is one."""
        return next((step for step in self.steps if isinstance(step, FreeForm)), None)

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Floats, Floats]:
        """Return eastings and northings."""
        return _checked(self.to_plane(longitude, latitude), longitude, latitude)

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> tuple[Floats, Floats]:
        """Return longitudes, within ±180°, and latitudes."""
        return _checked(_in_blocks(self._inverse, easting, northing), easting, northing)

    def to_plane(self, longitude: ArrayLike, latitude: ArrayLike) -> Complexes:
        """Return easting + i·northing."""
        return _in_blocks(self._forward, longitude, latitude)

    def from_plane(self, plane: ArrayLike) -> tuple[Floats, Floats]:
        """Return longitudes and latitudes for easting + i·northing."""
        plane = np.asarray(plane)
        position = _in_blocks(self._inverse, plane.real, plane.imag)
        return position.real, position.imag

    def scale(self, longitude: ArrayLike, latitude: ArrayLike) -> Floats:
        """Return the point scale factor: grid length over ellipsoid length."""
        return _in_blocks(self._scale, longitude, latitude, float)

    def convergence(self, longitude: ArrayLike, latitude: ArrayLike) -> Floats:
        """Return γ in degrees, signed so that grid bearing = azimuth − γ, as in PROJ."""
        return self.scale_and_convergence(longitude, latitude)[1]

    def scale_and_convergence(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Floats, Floats]:
        """Return both, for the cost of one."""
        both = _in_blocks(self._scale_and_convergence, longitude, latitude)
        return both.real, both.imag

    def scale_gradient(self, longitude: ArrayLike, latitude: ArrayLike) -> Complexes:
        """Return the gradient of ln(scale) on the grid, per metre, as its east + i·north components."""
        return _in_blocks(self._scale_gradient, longitude, latitude)

    def curvature(self, longitude: ArrayLike, latitude: ArrayLike, bearing: ArrayLike) -> Floats:
        """Return the curvature, per metre, of a projected geodesic on a grid bearing; positive turning left."""
        heading = 1j * np.exp(-1j * np.radians(bearing))
        return (np.conj(self.scale_gradient(longitude, latitude)) * heading).imag

    def is_conformal_at(self, longitude: ArrayLike, latitude: ArrayLike) -> Booleans:
        """Tell where there is one scale for all directions: in the valid range, and outside any free-form disc."""
        return np.isfinite(self.scale(longitude, latitude))

    def differential(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Complexes, Complexes]:
        """Return a and b: a short step d on the ellipsoid, east + i·north, is a·d + b·conj(d) on the grid.

        The scale runs from |a| − |b| to |a| + |b| with the direction. Where the map is conformal, b is 0.
        """
        longitude, latitude = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
        shape, latitude = latitude.shape, off_pole(latitude.ravel())
        with np.errstate(all="ignore"):
            plane, base_slope = self.base.value_and_slope(self._zeta(longitude.ravel(), latitude))
            slope = np.asarray(base_slope / self.ellipsoid.parallel_radius(latitude * _RADIANS), complex)
            skew = 0 * plane
            for step in self.steps:
                along, across = step.derivatives(plane) if isinstance(step, FreeForm) else (step.slope(plane), 0)
                slope, skew = along * slope + across * skew.conj(), along * skew + across * slope.conj()
                plane = step(plane)
        return slope.reshape(shape), skew.reshape(shape)

    def stretch(self, longitude: Floats, isometric: Floats) -> Floats:
        """Return the scale factor times ν cos φ, for a caller who keeps that and the isometric latitude ψ."""
        offset = wrap_degrees(longitude - self.base.origin_longitude) * _RADIANS
        if not self.steps:
            return self.base.stretch(offset, isometric)
        return np.sqrt(squared_size(self._slope(as_complex(offset, isometric))))

    def _zeta(self, longitude: Floats, latitude: Floats) -> Complexes:
        zeta = np.empty(longitude.shape, complex)
        np.multiply(wrap_degrees(longitude - self.base.origin_longitude), _RADIANS, out=zeta.real)
        zeta.imag = self.ellipsoid.isometric_latitude(latitude * _RADIANS)
        zeta[abs(latitude) > 90] = NOWHERE
        return zeta

    def _forward(self, longitude: Floats, latitude: Floats) -> Complexes:
        plane = self.base(self._zeta(longitude, latitude))
        for step in self.steps:
            plane = step(plane)
        return plane

    def _inverse(self, easting: Floats, northing: Floats) -> Complexes:
        plane = as_complex(easting, northing)
        for step in reversed(self.steps):
            plane = step.invert(plane)
        zeta = self.base.invert(plane)
        position = as_complex(
            wrap_degrees(zeta.real / _RADIANS + self.base.origin_longitude),
            self.ellipsoid.latitude_from_isometric(zeta.imag) / _RADIANS,
        )
        position[~(abs(zeta.real) <= math.pi * (1 + 1e-12))] = NOWHERE  # off the edge of the base's map
        return position

    def _jet(self, longitude: Floats, latitude: Floats) -> Jet:
        jet = self.base.jet(self._zeta(longitude, latitude))
        for step in self.steps:
            jet = jet.then(step.jet(jet.value))
        return jet

    def _scale_and_convergence(self, longitude: Floats, latitude: Floats) -> Complexes:
        latitude = off_pole(latitude)
        slope = self._slope(self._zeta(longitude, latitude))
        scale = np.sqrt(squared_size(slope)) / self.ellipsoid.parallel_radius(latitude * _RADIANS)
        return as_complex(scale, _argument(slope) * (1 / _RADIANS))

    def _scale(self, longitude: Floats, latitude: Floats) -> Floats:
        radians = off_pole(latitude) * _RADIANS
        stretch = self.stretch(longitude, self.ellipsoid.isometric_latitude(radians))
        # Not every base's scale depends on the longitude, but an unknown one must still give NaN.
        return stretch / self.ellipsoid.parallel_radius(radians) + 0 * longitude

    def _slope(self, zeta: Complexes) -> Complexes:
        """Return F′, sparing the second derivative and the last step's value."""
        plane, slope = self.base.value_and_slope(zeta)
        for step in self.steps[:-1]:
            plane, slope = step(plane), slope * step.slope(plane)
        return slope * self.steps[-1].slope(plane) if self.steps else slope + 0 * zeta  # NaN stays NaN

    def _scale_gradient(self, longitude: Floats, latitude: Floats) -> Complexes:
        latitude = off_pole(latitude)
        jet = self._jet(longitude, latitude)
        return np.conj((jet.bend - 1j * np.sin(latitude * _RADIANS)) / jet.slope)


def _argument(slope: Complexes) -> Floats:
    """Return ``np.angle``, by the quicker plain arctangent where all are within a right angle."""
    real, imaginary = np.real(slope), np.imag(slope)
    return np.arctan(imaginary / real) if np.min(real) > 0 else np.arctan2(imaginary, real)


def off_pole(latitude: Floats) -> Floats:
    """Return latitudes at which factors can be computed; NaN beyond a pole."""
    size = abs(latitude)
    if not (size > _NEAR_POLE).any():
        return latitude
    return np.where(size <= 90, np.clip(latitude, -_NEAR_POLE, _NEAR_POLE), np.nan)


def _in_blocks(
    function: Callable[[Floats, Floats], NDArray[_Scalar]], x: ArrayLike, y: ArrayLike, kind: type = complex
) -> NDArray[_Scalar]:
    first, second = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    flat_x, flat_y = first.reshape(-1), second.reshape(-1)
    result: NDArray[_Scalar] = np.empty(first.size, kind)
    with np.errstate(all="ignore"):
        for block in blocks(first.size):
            result[block] = function(flat_x[block], flat_y[block])
    return result.reshape(first.shape)


def _checked(result: Complexes, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
    if not np.isfinite(result.sum()):
        failed = np.flatnonzero(~np.isfinite(result))
        first = [float(np.broadcast_to(values, result.shape).flat[failed[0]]) for values in (x, y)]
        raise IsoscaleError(
            "{count} of the points lie outside the projection's valid range; the first is ({x}, {y}).",
            count=failed.size,
            x=first[0],
            y=first[1],
        )
    return result.real, result.imag
