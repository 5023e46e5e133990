"""Standard projections that come close to a wanted map."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, wrap_degrees
from ..projections.base import Base
from ..projections.hotine import Hotine
from ..projections.projection import Projection
from ..projections.stereographic import PolarStereographic
from ..projections.transverse_mercator import TransverseMercator
from ..transform.standard_fit import fit_standard
from ..units import LengthUnit
from .wanted import WantedMap

#: Degrees of latitude beyond which no NTv2 file serves.
NEAR_POLE = 89.0

_FITTED_POINTS = 4000
# Degrees from the area's centre. Many programs have a short series, which fails far from the central meridian.
_FURTHEST_MERIDIAN = 3.0
# Degrees. Some programs fail with a central line that runs due north or due east.
_TAME_AZIMUTHS = (1, 80)


def transverse_mercator(wanted: WantedMap) -> Base:
    from scipy.optimize import least_squares

    centre, plane = wanted.area.local_plane, wanted.plane[:_FITTED_POINTS]
    longitude, latitude = (values[:_FITTED_POINTS] for values in wanted.positions)

    def placed(offset: float) -> Base:
        meridian = float(wrap_degrees(centre.longitude + offset))
        return placed_base(
            TransverseMercator(wanted.ellipsoid, meridian, round(centre.latitude, 2)), wanted, _FITTED_POINTS
        )

    def millimetres(offset: Floats) -> Floats:
        return 1000 * (Projection(placed(float(offset[0]))).to_plane(longitude, latitude) - plane).view(float)

    def derivative(offset: Floats) -> Floats:
        return (millimetres(offset + 0.01) - millimetres(offset - 0.01))[:, None] / 0.02

    bounds = (-_FURTHEST_MERIDIAN, _FURTHEST_MERIDIAN)
    return placed(float(least_squares(millimetres, [0.1], derivative, bounds, gtol=None, max_nfev=20).x[0]))


def centred_hotine(wanted: WantedMap, longitude: Floats | None = None) -> Base:
    """It runs along the area and takes any rotation. The closest one may have its centre on another continent.

    It is turned northwards until PROJ serves on every meridian between the longitudes, by default the area's.
    """
    centre, azimuth = wanted.area.local_plane, (180 - math.degrees(wanted.area.long_axis)) % 180 - 90
    azimuth = math.copysign(round(np.clip(abs(azimuth), *_TAME_AZIMUTHS)), azimuth)
    latitude = round(float(np.clip(centre.latitude, -NEAR_POLE, NEAR_POLE)), 2)
    base = Hotine(wanted.ellipsoid, round(centre.longitude, 2), latitude, azimuth=azimuth)
    longitude = wanted.positions[0] if longitude is None else longitude
    while base.proj_fails_between(longitude) and abs(base.azimuth) > _TAME_AZIMUTHS[0]:
        base = replace(base, azimuth=base.azimuth - math.copysign(1, base.azimuth))
    return placed_base(replace(base, skew_angle=-_turn(base, wanted)), wanted)


def polar_stereographic(wanted: WantedMap) -> Base:
    hemisphere = math.copysign(1, wanted.area.local_plane.latitude)
    base = PolarStereographic(wanted.ellipsoid, 0, 90 * hemisphere)
    return placed_base(replace(base, origin_longitude=-hemisphere * _turn(base, wanted)), wanted)


def _turn(base: Base, wanted: WantedMap) -> float:
    """Return the degrees by which the base must turn anticlockwise."""
    bare = Projection(base).to_plane(*wanted.positions)
    return math.degrees(cmath.phase(np.vdot(bare - bare.mean(), wanted.plane - wanted.plane.mean())))


def placed_base(base: Base, wanted: WantedMap, count: int | None = None) -> Base:
    """Give a base the scale factor and the false origin that suit so many of the positions."""
    longitude, latitude = wanted.positions
    bare, plane = Projection(base).to_plane(longitude[:count], latitude[:count]), wanted.plane[:count]
    scale = float(plane.std() / bare.std())
    origin = complex(plane.mean() - scale * bare.mean())
    return replace(base, scale_factor=scale, false_easting=origin.real, false_northing=origin.imag)


def closest_hotine(wanted: WantedMap) -> Base:
    return fit_standard(wanted.ellipsoid, *wanted.positions, wanted.plane).projection.base


def rounded_base(base: Base, unit: LengthUnit, angle_places: int, scale_places: int, length_places: int) -> Base:
    """Round the parameters so that the origin keeps its coordinates."""
    angles = ["origin_longitude", "origin_latitude", *(["azimuth", "skew_angle"] * isinstance(base, Hotine))]
    values = {name: round(getattr(base, name), angle_places) for name in angles}
    origin = complex(Projection(base).to_plane(values["origin_longitude"], values["origin_latitude"])) / unit.metres
    return replace(
        base,
        **values,
        scale_factor=round(base.scale_factor, scale_places),
        false_easting=round(origin.real, length_places) * unit.metres,
        false_northing=round(origin.imag, length_places) * unit.metres,
    )
