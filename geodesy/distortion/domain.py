"""Where a map can be trusted. Projection formulas give numbers far beyond that, folded back onto the sheet."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Complexes, Floats, Numbers, PlanePoints
from ..crs.area_of_use import WHOLE_WORLD, AreaOfUse
from ..ellipsoid import Ellipsoid
from ..projections.projection import Projection
from ..projections.transverse_mercator import TransverseMercator
from ..round_trip import IN_DEGREES
from .differences import numerical_factors
from .graticule import PlaneMap

InverseMap = Callable[[Complexes], tuple[Floats, Floats]]

_ROUNDING_METRES, _EXACT_METRES, _USABLE_METRES = 2e-8, 1e-6, 0.01
_REFINEMENTS = 6
# A miss may be the forward formula's noise, and chasing that would spoil a good position. A true one shrinks this much.
_CLEAR_GAIN = 1e-3
# Beyond this latitude PROJ's polar equal-area map is noisy by decimetres both ways, and any usable position will do.
_AT_POLE = 89.9999
# Krüger's series holds 0.01 ppm to this distance from the central meridian, in radii.
_TRANSVERSE_REACH = 1.3
_CONFORMAL_SPREAD = 5e-9


def trusted_forward(projection: Projection, longitude: Floats, latitude: Floats) -> Complexes:
    """Return the projection's coordinates, or NaN where its series no longer holds."""
    plane, base = projection.to_plane(longitude, latitude), projection.base
    if isinstance(base, TransverseMercator):
        easting = (Projection(base).to_plane(longitude, latitude) if projection.steps else plane).real
        reach = _TRANSVERSE_REACH * base.scale_factor * base.ellipsoid.semimajor_axis
        return np.where(abs(easting - base.false_easting) <= reach, plane, NOWHERE)
    return plane


def checked_forward(forward: PlaneMap, inverse: InverseMap, longitude: Numbers, latitude: Numbers) -> Complexes:
    """Return the plane points that lead back to the positions, and NaN for the others."""
    position = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
    with np.errstate(all="ignore"):
        plane = forward(*position)
        return np.where(IN_DEGREES.closes(position[0], position[1], *inverse(plane)), plane, NOWHERE)


def checked_inverse(forward: PlaneMap, inverse: InverseMap, plane: PlanePoints) -> tuple[Floats, Floats]:
    """Return the positions that project to the plane points, and NaN for a point off the map.

    Where the inverse is only a short series, it is asked again for a point moved by its own miss.
    """
    target = np.asarray(plane, complex).ravel()
    longitude, latitude = np.full((2, target.size), np.nan)
    pending, asked, least = np.arange(target.size), target, np.full(target.size, np.inf)
    to_beat = np.full(target.size, _USABLE_METRES)
    with np.errstate(all="ignore"):
        for refinements in range(_REFINEMENTS):
            found = inverse(asked)
            miss = target[pending] - forward(*found)
            size = abs(miss)
            good = size < to_beat[pending]
            if refinements:
                to_beat[pending[good]] = size[good]
            else:
                to_beat = np.clip(size * _CLEAR_GAIN, _ROUNDING_METRES, _USABLE_METRES)
                to_beat[~good & (abs(found[1]) > _AT_POLE)] = _USABLE_METRES
            longitude[pending[good]], latitude[pending[good]] = found[0][good], found[1][good]
            again = ((size > _EXACT_METRES) | ~good) & (size < least / 2) & (size < 1e5)
            pending, asked, least = pending[again], (asked + miss)[again], size[again]
            if not pending.size:
                break
    return longitude.reshape(np.shape(plane)), latitude.reshape(np.shape(plane))


def is_conformal(forward: PlaneMap, inverse: InverseMap, ellipsoid: Ellipsoid, usage: AreaOfUse | None) -> bool:
    """Tell whether the principal scales agree to 0.01 ppm over the area of use and around it, or else the world."""
    west, south, east, north = (usage or WHOLE_WORLD).bounds
    steps = (np.arange(6 if usage else 18) + 0.41) / (6 if usage else 18)
    south, north = max(south - 1, -88), min(north + 1, 88)
    longitude, latitude = np.meshgrid(west - 1 + (east - west + 2) * steps, south + (north - south) * steps)
    inside = np.isfinite(checked_forward(forward, inverse, longitude, latitude))
    factors = numerical_factors(forward, ellipsoid, longitude[inside], latitude[inside])
    spread = np.radians(factors.angular_distortion) / 2
    spread = spread[np.isfinite(spread)]
    return bool(spread.size and spread.max() < _CONFORMAL_SPREAD)
