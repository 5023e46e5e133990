"""First derivatives of a map along its meridians and parallels, by finite differences of fourth order.

Most maps are smooth in longitude and latitude up to their edges, even where a pole is drawn as a line. So this is
cheaper than stepping in the tangent plane, and beside such a pole more accurate.
"""

from __future__ import annotations

import math
from functools import cache
from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats
from ..ellipsoid import Ellipsoid

#: Longitude and latitude in degrees to easting + i·northing in metres; NaN where there is none.
PlaneMap = Callable[[Floats, Floats], Complexes]

# Steps in degrees: about a kilometre, and shorter ones for where the map bends sharply.
_STEP, _SHORTER_STEPS = 2.0**-7, (2.0**-10, 2.0**-13)
_CENTRAL, _SIDES = (-2, -1, 1, 2), ((1, 2, 3, 4), (-1, -2, -3, -4))
# Fourth differences, as a share of a step's length. Up to the first, a line is smooth. Over the second it meets an edge
# or a leap, and only then is one side tried: each try is a chance for noise to pass as smooth.
_SMOOTH, _BROKEN = 2e-10, 1e-6
# Within so many radii of the axis, a map that stretches the parallel so many times counts as infinite there.
_AT_POLE, _POLE_LINE = 1e-4, 100


def along_graticule(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, lines: int
) -> tuple[Complexes, Booleans]:
    """Return the images of a metre northwards and, for two ``lines``, eastwards; and where these are settled.

    A settled NaN is a point off the map, or on a pole that is drawn as a line.
    """
    centre, angle = function(longitude, latitude), np.radians(latitude)

    def northwards(chosen: np.ndarray, degrees: Floats) -> Complexes:
        stepped = latitude[chosen] + degrees
        stepped[abs(stepped) > 90] = np.nan
        return function(np.broadcast_to(longitude[chosen], stepped.shape), stepped)

    def eastwards(chosen: np.ndarray, degrees: Floats) -> Complexes:
        stepped = longitude[chosen] + degrees
        return function(stepped, np.broadcast_to(latitude[chosen], stepped.shape))

    radii = ellipsoid.meridian_radius(angle), ellipsoid.parallel_radius(angle)
    found = np.array([_slope(*line, centre) for line in zip((northwards, eastwards)[:lines], radii)])
    at_pole = radii[1] < _AT_POLE * ellipsoid.semimajor_axis
    is_settled = np.where(at_pole, abs(found[-1]) > _POLE_LINE, np.isfinite(found).all(axis=0))
    found[:, at_pole] = NOWHERE
    return found, is_settled | np.isnan(centre)


def _slope(stepped: Callable[[np.ndarray, Floats], Complexes], radius: Floats, centre: Complexes) -> Complexes:
    """Return the derivative per metre along one line through each point; NaN where no stencil finds it smooth."""
    found, roughness = np.full(centre.size, NOWHERE), np.zeros(centre.size)

    def attempt(wanted: Booleans, nodes: tuple[int, ...], step: float) -> None:
        chosen = np.flatnonzero(wanted & np.isnan(found))
        if chosen.size:
            moved = stepped(chosen, step * np.array(nodes)[:, None]) - centre[chosen]
            slope, check = _weights(nodes) @ moved / (math.radians(step) * radius[chosen])
            roughness[chosen] = abs(check) / np.maximum(abs(slope), 1)
            found[chosen] = np.where(roughness[chosen] < _SMOOTH, slope, NOWHERE)

    on_map = np.isfinite(centre)
    attempt(on_map, _CENTRAL, _STEP)
    is_broken = ~(roughness < _BROKEN)
    for nodes in _SIDES:
        attempt(is_broken, nodes, _STEP)
    for step in _SHORTER_STEPS:
        attempt(on_map, _CENTRAL, step)
    return found


@cache
def _weights(nodes: tuple[int, ...]) -> Floats:
    """Return the rows that give the slope and a sixth of the fourth difference, from values less the centre's."""
    terms = np.linalg.inv(np.vander((0, *nodes), increasing=True))
    return np.array([terms[1, 1:], 4 * terms[4, 1:]])
