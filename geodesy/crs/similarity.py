"""A scaled, shifted or turned standard grid as a standard grid again, where its method can hold that exactly."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import wrap_degrees
from ..ellipsoid import Ellipsoid
from ..projections.base import NATURAL_ORIGIN, EpsgMethod
from ..projections.gauss_schreiber import GaussSchreiber
from ..projections.hotine import Hotine
from ..projections.lambert import Lambert
from ..projections.mercator import Mercator
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from ..projections.stereographic import ObliqueStereographic, PolarStereographic
from ..projections.transverse_mercator import TransverseMercator
from ..units import METRE, LengthUnit
from .area_of_use import AreaOfUse
from .datum import DEGREE, Datum, horizontal, measure
from .reading import deriving_operations
from .steps import read_steps
from .wkt import Node, Word, node, parse_wkt
from .writing import clean_name

# EPSG's codes of parameters.
_LATITUDE, _LONGITUDE, _SCALE, _EASTING, _NORTHING = 8801, 8802, 8805, 8806, 8807
_AZIMUTH, _SKEW, _SCALE_ON_LINE = 8813, 8814, 8815
_FALSE_ORIGINS = ((_EASTING, _NORTHING), (8816, 8817), (8826, 8827))

_HOTINES = (Hotine.method.name, "Hotine Oblique Mercator (variant A)")
_TWO_PARALLELS = ("Lambert Conic Conformal (2SP)", "Lambert Conic Conformal (2SP Michigan)")
_MERCATOR_A = EpsgMethod("Mercator (variant A)", 9804, "merc", NATURAL_ORIGIN)
_POLAR_B = "Polar Stereographic (variant B)"
#: Those whose false origin PROJ simply adds to an easting and a northing.
_METHODS = {
    *(kind.method.name for kind in (TransverseMercator, Lambert, Mercator, ObliqueStereographic, PolarStereographic)),
    *(GaussSchreiber.method.name, *_HOTINES, *_TWO_PARALLELS, _MERCATOR_A.name, _POLAR_B),
    *("Albers Equal Area", "American Polyconic", "Cassini-Soldner", "Lambert Azimuthal Equal Area"),
    *("Colombia Urban", "Laborde Oblique Mercator"),
}
# A micrometre in 1,000 km.
_NOTHING = 1e-12
# Degrees. A cone is cut open opposite its central meridian, and the cut must stay far from the land.
_FURTHEST_MERIDIAN = 135


@dataclass(frozen=True)
class Similarity:
    """Takes x + iy to offset + slope·(x + iy). The slope's angle is an anticlockwise turn."""

    slope: complex = 1
    offset: complex = 0

    def then(self, outer: Similarity) -> Similarity:
        return Similarity(outer.slope * self.slope, outer.offset + outer.slope * self.offset)


def standard_crs(
    base_wkt: str, similarity: Similarity, name: str, usage: AreaOfUse | None = None, unit: LengthUnit = METRE
) -> str | None:
    """Return a plain ``PROJCRS`` that is exactly a similarity of a projected CRS, or None if there is none.

    The similarity takes and gives easting + i·northing in metres, whatever the units and the order of the axes.
    The base, in WKT2, may itself be derived by similarities. Lambert's cone and the polar stereographic hold a rotation
    in their central meridian, and Hotine's projection in its skew angle.

    Try the result in PROJ before handing it out: PROJ rounds a parameter that lies within 1e-9 of a tenth.
    """
    crs = horizontal(parse_wkt(base_wkt))
    if crs.keyword == "DERIVEDPROJCRS":
        earlier = _deriving_similarity(crs)
        if earlier is None:
            return None
        crs, similarity = crs.child("BASEPROJCRS"), earlier.then(similarity)
    if crs.keyword not in ("PROJCRS", "BASEPROJCRS") or any(axis.items[1] == "west" for axis in crs.children("AXIS")):
        return None
    datum = Datum.from_wkt(base_wkt)
    conversion = _StatedProjection.of(crs.child("CONVERSION"))
    moved = conversion and _moved(conversion, similarity, datum.ellipsoid)
    if moved is None:
        return None
    name, length = clean_name(name), node("LENGTHUNIT", unit.name, unit.metres)
    axes = (
        node("CS", Word("Cartesian"), 2),
        node("AXIS", "easting (E)", Word("east"), node("ORDER", 1), length),
        node("AXIS", "northing (N)", Word("north"), node("ORDER", 2), length),
    )
    extent = [usage.node(name)] if usage else []
    return str(datum.bound(node("PROJCRS", name, datum.base_node(), moved.node(length), *axes, *extent)))


def _deriving_similarity(crs: Node) -> Similarity | None:
    operations = deriving_operations(crs)
    if not operations or any(operation.name != "affine" for operation in operations):
        return None
    steps, whole = read_steps(operations), Similarity()
    for step in steps or ():
        if isinstance(step, ComplexPolynomial):
            whole = whole.then(Similarity(step.coefficients[1], step.coefficients[0]))
    return whole if steps else None


@dataclass(frozen=True)
class _StatedProjection:
    """A method with its parameters by EPSG's codes. Values are degrees, metres or unity."""

    method: Node
    names: dict[int, str]
    values: dict[int, float]

    @classmethod
    def of(cls, conversion: Node) -> _StatedProjection | None:
        method, parameters = conversion.child("METHOD"), conversion.children("PARAMETER")
        if method.name not in _METHODS or not all(item.identifier.startswith("EPSG:") for item in parameters):
            return None
        by_code = {int(item.child("ID").number(1)): item for item in parameters}
        names = {code: item.name for code, item in by_code.items()}
        return cls(method, names, {code: measure(item) for code, item in by_code.items()})

    @classmethod
    def at_natural_origin(cls, method: EpsgMethod, *values: float) -> _StatedProjection:
        """``values`` are the latitude, longitude, scale factor, false easting and false northing."""
        names = {parameter.code: parameter.name for parameter in method.parameters}
        written = node("METHOD", method.name, node("ID", "EPSG", method.code or 0))
        return cls(written, names, dict(zip((_LATITUDE, _LONGITUDE, _SCALE, _EASTING, _NORTHING), values)))

    def node(self, length: Node) -> Node:
        parameters = []
        for code, name in self.names.items():
            value, unit = self.values[code], DEGREE
            if code == 1039 or any(code in pair for pair in _FALSE_ORIGINS):  # the first is a plane's height
                value, unit = round(value / length.number(1), 8), length
            elif code in (_SCALE, _SCALE_ON_LINE, 1038):
                value, unit = float(f"{value:.15g}"), node("SCALEUNIT", "unity", 1)
            parameters.append(node("PARAMETER", name, value, unit, node("ID", "EPSG", code)))
        return node("CONVERSION", self.method.name, self.method, *parameters)


def _moved(conversion: _StatedProjection, similarity: Similarity, ellipsoid: Ellipsoid) -> _StatedProjection | None:
    scale, turn = cmath.polar(similarity.slope)
    if abs(similarity.slope - 1) > _NOTHING:
        conversion = _with_scale_factor(conversion, ellipsoid)
    values, method = dict(conversion.values), conversion.method.name
    scale_code = next((code for code in (_SCALE, _SCALE_ON_LINE) if code in values), None)
    east, north = next((pair for pair in _FALSE_ORIGINS if set(pair) <= set(values)), (0, 0))
    if not east or (scale_code is None and abs(scale - 1) > _NOTHING):
        return None
    # From the false origin to the point about which the method can turn.
    pivot = 0j
    if abs(turn) > _NOTHING:
        if method in _HOTINES and _SKEW in values and abs(abs(wrap_degrees(values[_AZIMUTH])) - 90) > 0.01:
            values[_SKEW] = float(wrap_degrees(values[_SKEW] - math.degrees(turn)))
        elif method in (Lambert.method.name, PolarStereographic.method.name):
            cone = math.sin(math.radians(values[_LATITUDE]))
            if method == Lambert.method.name:
                if abs(math.degrees(turn)) > _FURTHEST_MERIDIAN * abs(cone):
                    return None
                pivot = 1j * values[_SCALE] * float(ellipsoid.parallel_radius(math.radians(values[_LATITUDE]))) / cone
            values[_LONGITUDE] = float(wrap_degrees(values[_LONGITUDE] - math.degrees(turn) / cone))
        else:
            return None
    origin = similarity.offset + similarity.slope * (complex(values[east], values[north]) + pivot) - scale * pivot
    values[east], values[north] = origin.real, origin.imag
    if scale_code:
        values[scale_code] *= scale
    return _StatedProjection(conversion.method, conversion.names, values)


def _with_scale_factor(conversion: _StatedProjection, ellipsoid: Ellipsoid) -> _StatedProjection:
    """Restate a method that is given by its true parallels as the variant with a scale factor."""
    values, method = conversion.values, conversion.method.name
    if method in _TWO_PARALLELS:
        return _on_one_parallel(conversion, ellipsoid)
    if method == Mercator.method.name:
        scale = 1 / float(Projection(Mercator(ellipsoid, 0, 0)).scale(0, values[8823]))
        return _StatedProjection.at_natural_origin(
            _MERCATOR_A, 0, values[_LONGITUDE], scale, values[_EASTING], values[_NORTHING]
        )
    if method == _POLAR_B:
        pole = math.copysign(90, values[8832])
        scale = 1 / float(Projection(PolarStereographic(ellipsoid, 0, pole)).scale(0, values[8832]))
        return _StatedProjection.at_natural_origin(
            PolarStereographic.method, pole, values[8833], scale, values[_EASTING], values[_NORTHING]
        )
    return conversion


def _on_one_parallel(conversion: _StatedProjection, ellipsoid: Ellipsoid) -> _StatedProjection:
    """The same cone has its least scale at the latitude whose sine is the cone's constant."""
    origin, longitude, first, second, easting, northing = (
        conversion.values[code] for code in (8821, 8822, 8823, 8824, 8826, 8827)
    )
    latitude = first
    if abs(first - second) > 1e-8:
        parallels = np.radians([first, second])
        cone = -np.diff(np.log(ellipsoid.parallel_radius(parallels))) / np.diff(ellipsoid.isometric_latitude(parallels))
        latitude = math.degrees(math.asin(cone[0]))
    tangent = Projection(Lambert(ellipsoid, 0, latitude))
    scale = conversion.values.get(1038, 1) / float(tangent.scale(0, first))
    if abs(origin) < 90:
        rise = float(tangent.to_plane(0, origin).imag)
    else:
        rise = float(ellipsoid.parallel_radius(math.radians(latitude))) / math.sin(math.radians(latitude))
    return _StatedProjection.at_natural_origin(
        Lambert.method, latitude, longitude, scale, easting, northing - scale * rise
    )
