"""First derivatives of a map along its meridians and parallels, by finite differences of fourth order.

Most maps are smooth in longitude and latitude up to their edges, even where a pole is drawn as a line. So this is
cheaper than stepping in the tangent plane, and beside such a pole more accurate.
"""

from __future__ import annotations

import math
from functools import cache
from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats, Integers
from ..ellipsoid import Ellipsoid

#: Longitude and latitude in degrees to easting + i·northing in metres; NaN where there is none.
PlaneMap = Callable[[Floats, Floats], Complexes]

# Steps in degrees: about a kilometre, and shorter ones for where the map bends sharply.
_STEPS = 2.0**-7, 2.0**-10, 2.0**-13
_CENTRAL, _SIDES = (-2, -1, 1, 2), ((1, 2, 3, 4), (-1, -2, -3, -4))
# Fourth differences, as a share of a step's length. Up to the first, a line is smooth. Over the second it meets an edge
# or a leap, and only then is one side tried: each try is a chance for noise to pass as smooth.
_SMOOTH, _BROKEN = 2e-10, 1e-6
# Where a line only bends, a shorter step changes the slope by under this share of the fourth difference. More is noise.
_BENDING = 1 / 30
# Beyond this latitude a parallel is too short to step along. If it is stretched so many times, and by more metres in
# a step than noise could add, the scale counts as infinite.
_AT_POLE, _POLE_LINE, _LEAST_MOVE = 89.995, 100, 1.0


def along_graticule(
    function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, lines: int
) -> tuple[Complexes, Booleans]:
    """Return the images of a metre northwards and, for two ``lines``, eastwards; and where these are settled.

    A settled NaN is a point off the map.
    """
    centre, angle = function(longitude, latitude), np.radians(latitude)

    def northwards(chosen: Integers, degrees: Floats) -> Complexes:
        stepped = latitude[chosen] + degrees
        stepped[abs(stepped) > 90] = np.nan
        return function(np.broadcast_to(longitude[chosen], stepped.shape), stepped)

    def eastwards(chosen: Integers, degrees: Floats) -> Complexes:
        stepped = longitude[chosen] + degrees
        return function(stepped, np.broadcast_to(latitude[chosen], stepped.shape))

    radii = ellipsoid.meridian_radius(angle), ellipsoid.parallel_radius(angle)
    found = np.array([_slope(*line, centre) for line in zip((northwards, eastwards)[:lines], radii)])
    return found, (np.isfinite(found).all(axis=0) & (abs(latitude) < _AT_POLE)) | np.isnan(centre)


def on_pole_line(function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats) -> Booleans:
    """Tell which points are at a pole that is drawn as a line, where the scale is infinite."""
    found = (abs(latitude) >= _AT_POLE) & (abs(latitude) <= 90)
    if found.any():
        stepped = longitude[found] + _STEPS[0] * np.array([[-1], [0], [1]])
        moved = abs(np.diff(function(stepped, np.broadcast_to(latitude[found], stepped.shape)), axis=0))
        length = math.radians(_STEPS[0]) * ellipsoid.parallel_radius(np.radians(latitude[found]))
        found[found] = np.fmin(*moved) > _POLE_LINE * length + _LEAST_MOVE
    return found


def _slope(stepped: Callable[[Integers, Floats], Complexes], radius: Floats, centre: Complexes) -> Complexes:
    """Return the derivative per metre along one line through each point; NaN where no stencil finds it smooth."""

    def attempt(chosen: Integers, nodes: tuple[int, ...], step: float) -> tuple[Complexes, Floats]:
        moved = stepped(chosen, step * np.array(nodes)[:, None]) - centre[chosen]
        slope, check = _weights(nodes) @ moved / (math.radians(step) * radius[chosen])
        return slope, abs(check) / np.maximum(abs(slope), 1)

    found, chosen = np.full(centre.size, NOWHERE), np.flatnonzero(np.isfinite(centre))
    slope, roughness = np.full(chosen.size, NOWHERE), np.full(chosen.size, np.nan)
    for step in _STEPS:
        if not chosen.size:
            break
        longer, bend = slope, np.where(roughness < _BROKEN, _SMOOTH + _BENDING * roughness, np.inf)
        slope, roughness = attempt(chosen, _CENTRAL, step)
        is_noisy = abs(slope - longer) > bend * np.maximum(abs(slope), 1)
        found[chosen] = np.where((roughness < _SMOOTH) & ~is_noisy, slope, NOWHERE)
        for nodes in _SIDES if step == _STEPS[0] else ():
            broken = chosen[~(roughness < _BROKEN) & np.isnan(found[chosen])]
            if broken.size:
                side, side_roughness = attempt(broken, nodes, step)
                found[broken] = np.where(side_roughness < _SMOOTH, side, NOWHERE)
        again = np.isnan(found[chosen]) & ~is_noisy
        chosen, slope, roughness = chosen[again], slope[again], roughness[again]
    return found


@cache
def _weights(nodes: tuple[int, ...]) -> Floats:
    """Return the rows that give the slope and a sixth of the fourth difference, from values less the centre's."""
    terms = np.linalg.inv(np.vander((0, *nodes), increasing=True))
    return np.array([terms[1, 1:], 4 * terms[4, 1:]])
