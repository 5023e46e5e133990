"""Whether two lists of positions can be the same points on two datums, and if not, the likely slip."""

from __future__ import annotations

import numpy as np

from ..arrays import Complexes, Floats, Integers, as_complex
from ..ellipsoid import GRS80
from ..errors import IsoscaleError
from ..units import FOOT
from .geocentric import GeodeticPosition, local_axes, to_cartesian, to_geographic
from .layout import require_same_handedness

#: Metres. The datums of remote islands lie up to about 3 km from the global ones.
FARTHEST_DATUMS = 10_000.0

_GRAD = 0.9
_LEAST_SPREAD, _LEAST_RELIEF = 50.0, 30.0


def surface_points(position: GeodeticPosition) -> Floats:
    """Return X, Y, Z on one common ellipsoid, for comparing places roughly."""
    return to_cartesian(GRS80, position.longitude, position.latitude)


def gaps(source: GeodeticPosition, target: GeodeticPosition) -> Floats:
    """Return the metres between equal latitudes and longitudes on two datums; infinite where one is missing."""
    return np.nan_to_num(np.linalg.norm(surface_points(target) - surface_points(source), axis=-1), nan=np.inf)


def gaps_from_first(point: Integers, position: GeodeticPosition) -> tuple[Floats, Integers]:
    """Return the metres from each row to the first row of the same point, and that row."""
    first = np.unique(point, return_index=True)[1][point]
    places = surface_points(position)
    return np.linalg.norm(places - places[first], axis=1), first


def tangent_plane(position: GeodeticPosition, around: GeodeticPosition | None = None) -> Complexes:
    """Return east + i·north in metres from the middle of ``around``, or of the points themselves."""
    middle = surface_points(around or position).mean(axis=0)
    east, north, _ = local_axes(*to_geographic(GRS80, middle)[:2])
    offsets = surface_points(position) - middle
    return as_complex(offsets @ east, offsets @ north)


def require_agreement(source: GeodeticPosition, target: GeodeticPosition) -> None:
    """Refuse points that differ by more than a change of datum can explain."""
    planes = tangent_plane(source), tangent_plane(target)
    spreads = [_spread(plane) for plane in planes]
    distance = float(np.median(gaps(source, target)))
    if distance > FARTHEST_DATUMS:
        ratio = min(spreads) / max(spreads) if max(spreads) > _LEAST_SPREAD else 1.0
        if abs(ratio / FOOT.metres - 1) < 0.1:
            raise IsoscaleError(
                "Distances on one side are about 3.28 times those on the other: feet are probably being read as "
                "metres, or the reverse. Choose CRSs in the units of the coordinates."
            )
        if abs(ratio / _GRAD - 1) < 0.02:
            raise IsoscaleError(
                "The points lie {distance:.0f} km apart on the two sides, and differ in size by a tenth: grads are "
                "perhaps being read as degrees, or the reverse. Choose CRSs in the units of the coordinates.",
                distance=distance / 1000,
            )
        raise IsoscaleError(
            "The points lie {distance:.0f} km apart on the two sides, which no change of datum explains. Check both "
            "CRSs, their zones, units and prime meridians, and that X and Y are not exchanged. A local grid without "
            "a CRS needs a plane fit instead.",
            distance=distance / 1000,
        )
    if min(spreads) > 0:
        require_same_handedness(*planes)
    _require_one_height_unit(source.height, target.height)


def _spread(values: Complexes | Floats) -> float:
    return float(np.median(abs(values - complex(np.median(values.real), np.median(values.imag)))))


def _require_one_height_unit(source: Floats, target: Floats) -> None:
    known = np.isfinite(source + target)
    if known.sum() < 3:
        return
    for feet, metres in ((source[known], target[known]), (target[known], source[known])):
        if _spread(feet) > _LEAST_RELIEF and _spread(FOOT.metres * feet - metres) < 0.1 * _spread(feet - metres):
            raise IsoscaleError(
                "Heights on one side vary 3.28 times as much as on the other: one side is probably in feet. Set the "
                "units of the heights."
            )
