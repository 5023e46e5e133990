"""The Mercator, Lambert, transverse Mercator or stereographic in a CRS, reduced to one origin and one scale factor."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..crs.base_operations import base_operation
from ..crs.datum import Datum, horizontal, measure
from ..crs.pipeline import Operation
from ..crs.reading import read_projection
from ..crs.wkt import parse_wkt
from ..ellipsoid import Ellipsoid
from ..projections.base import Base
from ..projections.lambert import Lambert
from ..projections.mercator import Mercator
from ..projections.stereographic import ObliqueStereographic, PolarStereographic, stereographic
from ..projections.transverse_mercator import TransverseMercator

_KINDS = (Mercator, Lambert, TransverseMercator, ObliqueStereographic, PolarStereographic)


def read_classical(text: str) -> Base | None:
    """Return the base that gives a CRS's eastings and northings, in metres; None for any other projection.

    A Mercator comes with its origin on the equator.
    """
    crs = horizontal(parse_wkt(text))
    if crs.keyword != "PROJCRS" or any(axis.items[1:2] == ("west",) for axis in crs.children("AXIS")):
        return None
    conversion, datum = crs.child("CONVERSION"), Datum.from_wkt(text)
    values = {parameter.name: measure(parameter) for parameter in conversion.children("PARAMETER")}
    base = _read_variant(conversion.child("METHOD").name, values, datum)
    if base is None:
        projection = read_projection(text)
        base = projection.base if projection and not projection.steps else None
    if base is not None:
        # Rounded so that 52 grads reads 46.8°, not 46.800000000000004°.
        base = replace(base, origin_latitude=round(base.origin_latitude, 13))
    if isinstance(base, Mercator):
        return replace(
            base, origin_latitude=0.0, scale_factor=base.scale_factor * base.radius / base.ellipsoid.semimajor_axis
        )
    return base if isinstance(base, _KINDS) else None


def classical_operation(base: Base) -> Operation:
    """Return PROJ's step for a base from ``read_classical``."""
    if not isinstance(base, Mercator):
        return base_operation(base)
    step = base_operation(replace(base, scale_factor=1.0))
    kept = tuple(pair for pair in step.parameters if pair[0] != "lat_ts")
    return replace(step, parameters=kept + Operation.of("merc", k_0=base.scale_factor).parameters)


def _read_variant(method: str, values: dict[str, float], datum: Datum) -> Base | None:
    ellipsoid, meridian = datum.ellipsoid, datum.prime_meridian
    false_origin = values.get("False easting", 0.0), values.get("False northing", 0.0)
    try:
        if method == "Mercator (variant A)":
            longitude, scale = values["Longitude of natural origin"], values["Scale factor at natural origin"]
            return Mercator(ellipsoid, longitude + meridian, 0.0, scale, *false_origin)
        if method == "Stereographic":
            longitude, latitude = values["Longitude of natural origin"], values["Latitude of natural origin"]
            if ellipsoid.inverse_flattening and abs(latitude) != 90:
                return None  # it has another conformal sphere than Gauss's
            base = stereographic(ellipsoid, longitude + meridian, latitude, values["Scale factor at natural origin"])
            return replace(base, false_easting=false_origin[0], false_northing=false_origin[1])
        if method == "Polar Stereographic (variant B)":
            longitude, parallel = values["Longitude of origin"], values["Latitude of standard parallel"]
            base = PolarStereographic(ellipsoid, longitude + meridian, math.copysign(90, parallel), 1.0, *false_origin)
            return _true_on(base, parallel) if abs(parallel) < 90 else base
        if method == "Lambert Conic Conformal (2SP)":
            return secant_lambert(
                ellipsoid,
                (values["Latitude of 1st standard parallel"], values["Latitude of 2nd standard parallel"]),
                values["Longitude of false origin"] + meridian,
                values["Latitude of false origin"],
                complex(values["Easting at false origin"], values["Northing at false origin"]),
            )
    except KeyError:
        return None
    return None


def secant_lambert(
    ellipsoid: Ellipsoid, parallels: tuple[float, float], longitude: float, latitude: float, false_origin: complex
) -> Base:
    """Return the one-parallel form of the Lambert that is true on two parallels."""
    radians = np.radians(parallels)
    middle = sum(parallels) / 2
    if abs(parallels[0] - parallels[1]) > 1e-4:  # any closer, and the quotient is noisier than the mean is wrong
        radii, isometric = ellipsoid.parallel_radius(radians), ellipsoid.isometric_latitude(radians)
        middle = math.degrees(math.asin(math.log(radii[0] / radii[1]) / (isometric[1] - isometric[0])))
    base = _true_on(Lambert(ellipsoid, longitude, middle), parallels[0])
    # The isometric latitude of a pole is cut off at about 38, which on a flat cone is short of the apex.
    at = latitude * 1e3 if abs(latitude) == 90 else ellipsoid.isometric_latitude(math.radians(latitude))
    northing = float(base(np.array(1j * at)).imag)
    return replace(base, false_easting=false_origin.real, false_northing=false_origin.imag - northing)


def _true_on(base: Base, parallel: float) -> Base:
    latitude = math.radians(parallel)
    slope = base.jet(np.array(1j * base.ellipsoid.isometric_latitude(latitude))).slope
    return replace(base, scale_factor=base.scale_factor * float(base.ellipsoid.parallel_radius(latitude) / abs(slope)))
