"""First derivatives of a map along its meridians and parallels, by finite differences.

Most maps are smooth in longitude and latitude up to their edges, even where a pole is drawn as a line. So this is
cheaper than stepping in the tangent plane, and beside such a pole more accurate.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import Callable

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Floats, Integers, blocks, squared_size
from ..ellipsoid import Ellipsoid

#: Longitude and latitude in degrees to easting + i·northing in metres; NaN where there is none.
PlaneMap = Callable[[Floats, Floats], Complexes]

#: A map is asked for so many points at a time. With more, allocating their arrays costs as much as projecting.
POINTS_AT_ONCE = 6144
# The first step in degrees, about a kilometre, and the limits of those fitted to a point.
_STEP, _SHORTEST, _LONGEST = 2.0**-7, 2.0**-17, 2.0**-2
_CENTRAL, _SIDES = (-2, -1, 1, 2), ((1, 2, 3, 4), (-1, -2, -3, -4))
# Fourth differences, as a share of a step's length. Up to the first, a line is smooth. Over the second it meets an edge
# or a leap, and only then is one side tried: each try is a chance for noise to pass as smooth.
_SMOOTH, _BROKEN = 2e-10, 1e-6
#: On a line of symmetry the fourth difference is 0 however sharp the bend. So the cubic term is held to this share of
#: the slope too; the slope's error is about four times its square.
MOST_CUBIC = 2e-5
#: Eight steps that leave out the centre, where some formulas lose their digits.
WIDE_NODES = (-4, -3, -2, -1, 1, 2, 3, 4)
# The noise sought in their slope, as a share of the larger scale; and the most that is taken where that scale is so
# large that float32 holds no more.
_NOISE, _MOST_NOISE = 1e-9, 1e-8
_TRIES = 3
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
    radius = np.concatenate([ellipsoid.meridian_radius(angle), ellipsoid.parallel_radius(angle)][:lines])
    is_meridian = np.arange(radius.size) < centre.size
    through = _GraticuleLines(
        function, np.tile(longitude, lines), np.tile(latitude, lines), np.tile(centre, lines), is_meridian, radius
    )
    slope, roughness = through.short(np.arange(radius.size), _CENTRAL)
    found = np.where(roughness < _SMOOTH, slope, NOWHERE)
    is_due = np.tile(np.isfinite(centre) & (abs(latitude) < _AT_POLE), lines)
    for nodes in _SIDES:
        if (broken := np.flatnonzero(is_due & np.isnan(found) & ~(roughness < _BROKEN))).size:
            side, side_roughness = through.short(broken, nodes)
            found[broken] = np.where(side_roughness < _SMOOTH, side, NOWHERE)
    if (rough := np.flatnonzero(is_due & np.isnan(found))).size:
        # What a leap adds to a slope is of the size of its roughness, and is no scale.
        known = np.fmax(abs(found), np.where(roughness < 1e-2, abs(slope), 1)).reshape(lines, -1)
        found[rough] = through.fitted(rough, roughness[rough], np.tile(known.max(axis=0, initial=1), lines)[rough])
    found = found.reshape(lines, -1)
    return found, (np.isfinite(found).all(axis=0) & is_due[: centre.size]) | np.isnan(centre)


def on_pole_line(function: PlaneMap, ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats) -> Booleans:
    """Tell which points are at a pole that is drawn as a line, where the scale is infinite."""
    found = (abs(latitude) >= _AT_POLE) & (abs(latitude) <= 90)
    if found.any():
        stepped = longitude[found] + _STEP * np.array([[-1], [0], [1]])
        moved = abs(np.diff(function(stepped, np.broadcast_to(latitude[found], stepped.shape)), axis=0))
        length = math.radians(_STEP) * ellipsoid.parallel_radius(np.radians(latitude[found]))
        found[found] = np.fmin(*moved) > _POLE_LINE * length + _LEAST_MOVE
    return found


@dataclass(frozen=True, eq=False)
class _GraticuleLines:
    """Meridians and parallels, each through a point. Slopes are per metre."""

    function: PlaneMap
    longitude: Floats
    latitude: Floats
    centre: Complexes
    is_meridian: Booleans
    radius: Floats

    def short(self, chosen: Integers, nodes: tuple[int, ...]) -> tuple[Complexes, Floats]:
        """Return the slope to fourth order, and its roughness."""
        slope, even, odd = self._weighted(chosen, np.full(chosen.size, _STEP), nodes, _short_weights(nodes))
        return slope, np.sqrt(np.maximum(squared_size(even), squared_size(odd)) / np.maximum(squared_size(slope), 1))

    def fitted(self, chosen: Integers, roughness: Floats, scale: Floats) -> Complexes:
        """Return the slope to eighth order, with steps that are long for noise and short for a bend; or else NaN."""
        # A singular point L away gives the short stencil a roughness of (step / L)³, and this one 12 (step / L)⁵.
        step = _STEP * np.where(np.isnan(roughness), 1 / 16, 0.008 / np.cbrt(roughness))
        to_pole = np.where(self.is_meridian[chosen], 90 - abs(self.latitude[chosen]), np.inf)
        step = np.minimum(step, np.where(to_pole < 4 * _STEP, to_pole / 50, to_pole / 5))
        found, pending, least = np.full(chosen.size, NOWHERE), np.arange(chosen.size), np.full(chosen.size, np.inf)
        for _ in range(_TRIES):
            # A power of two adds to the centre without rounding.
            step = 2 ** np.floor(np.log2(np.clip(step, _SHORTEST, _LONGEST)))
            slope, *checks = self._weighted(chosen[pending], step, WIDE_NODES, _fitted_weights())
            noise = abs(np.array(checks)).max(axis=0) / np.maximum(abs(slope), scale[pending])
            allowed = _NOISE + _MOST_NOISE * (1 - 1 / scale[pending]) ** 4
            found[pending] = np.where(noise < np.minimum(allowed, least), slope, found[pending])
            again = ~(noise < np.maximum(_NOISE, allowed / 8)) & ~(least <= noise) & (step > _SHORTEST)
            step = step * np.where(noise < 1e-2, np.minimum((_NOISE / 2 / noise) ** 0.2, 0.5), 1 / 8)
            pending, step, least = pending[again], step[again], np.where(noise < 1e-2, noise, np.inf)[again]
            if not pending.size:
                break
        return found

    def _weighted(self, chosen: Integers, step: Floats, nodes: tuple[int, ...], weights: Floats) -> Complexes:
        found, offsets = np.empty((len(weights), chosen.size), complex), np.array(nodes, float)[:, None]
        north = step * self.is_meridian[chosen]
        for part in blocks(chosen.size, POINTS_AT_ONCE // len(nodes)):
            lines = chosen[part]
            latitude = self.latitude[lines] + offsets * north[part]
            latitude[abs(latitude) > 90] = np.nan
            moved = self.function(self.longitude[lines] + offsets * (step[part] - north[part]), latitude)
            found[:, part] = (weights @ (moved - self.centre[lines]).view(float)).view(complex)
        found *= 1 / (np.radians(step) * self.radius[chosen])
        return found


@cache
def _short_weights(nodes: tuple[int, ...]) -> Floats:
    """Return the rows that give the slope and two measures of roughness, from values less the centre's."""
    terms = np.linalg.inv(np.vander((0, *nodes), increasing=True))
    return np.array([terms[1, 1:], 4 * terms[4, 1:], _SMOOTH / MOST_CUBIC * terms[3, 1:]])


@cache
def wide_weights() -> Floats:
    """Return the rows that give, from values at ``WIDE_NODES``, the slope, the second derivative and two checks.

    A kink shows in the sixth difference, and a leap in the seventh. Noise counts in each as much as in the slope.
    """
    terms = np.linalg.inv(np.vander(WIDE_NODES, increasing=True))
    checks = np.linalg.norm(terms[1]) * terms[6:] / np.linalg.norm(terms[6:], axis=1, keepdims=True)
    return np.vstack([terms[1], 2 * terms[2], checks])


@cache
def _fitted_weights() -> Floats:
    """Return the wide slope and checks, and the eighth difference: a third chance to notice noise."""
    slope, _, *checks = wide_weights()
    eighth = np.linalg.inv(np.vander((0, *WIDE_NODES), increasing=True))[-1]
    return np.array([slope, *checks, eighth[1:] * np.linalg.norm(slope) / np.linalg.norm(eighth)])
