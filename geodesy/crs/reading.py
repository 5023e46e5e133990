"""The projection inside a CRS's WKT2, where it is one that ``geodesy`` computes exactly."""

from __future__ import annotations

from ..errors import IsoscaleError
from ..projections.base import NATURAL_ORIGIN, Base, Parameter
from ..projections.gauss_schreiber import GaussSchreiber
from ..projections.hotine import Hotine
from ..projections.lambert import Lambert
from ..projections.mercator import Mercator
from ..projections.named import NZMG_COEFFICIENTS
from ..projections.projection import Projection
from ..projections.published import laborde, reilly
from ..projections.stereographic import ObliqueStereographic, PolarStereographic
from ..projections.transverse_mercator import TransverseMercator
from .datum import Datum, horizontal, measure
from .pipeline import Operation, parse_pipeline
from .steps import read_steps
from .wkt import Node, parse_wkt
from .writing import PROJ_METHOD

_BASES: tuple[type[Base], ...] = (
    Mercator, TransverseMercator, Lambert, Hotine, ObliqueStereographic, PolarStereographic, GaussSchreiber,
)  # fmt: skip


def read_projection(text: str) -> Projection | None:
    """Return the CRS's projection, or None if it is of another kind.

    The projection gives easting and northing in metres, whatever the CRS's own unit and axis order.
    """
    crs = horizontal(parse_wkt(text))
    if crs.keyword not in ("PROJCRS", "DERIVEDPROJCRS"):
        return None
    if any(axis.items[1:2] == ("west",) for axis in crs.children("AXIS")):
        return None
    derived = crs.keyword == "DERIVEDPROJCRS"
    projection = _read_conversion((crs.child("BASEPROJCRS") if derived else crs).child("CONVERSION"), text)
    if not derived or projection is None:
        return projection
    operations = deriving_operations(crs)
    steps = read_steps(operations) if operations else None
    return Projection(projection.base, projection.steps + steps) if steps else None


def deriving_operations(crs: Node) -> list[Operation] | None:
    """Return the pipeline of a ``DERIVEDPROJCRS``, or None if its conversion is not given as one."""
    method = crs.child("DERIVINGCONVERSION").child("METHOD").name
    return parse_pipeline(method.removeprefix(PROJ_METHOD)) if method.startswith(PROJ_METHOD) else None


def _read_conversion(conversion: Node, text: str) -> Projection | None:
    datum, method = Datum.from_wkt(text), conversion.child("METHOD").name
    try:
        if method == "New Zealand Map Grid":
            given = _values(conversion, [p for p in NATURAL_ORIGIN if p.kind != "scale"], datum)
            return reilly(datum.ellipsoid, *_origin(given), NZMG_COEFFICIENTS, _false_origin(given))
        if method == "Laborde Oblique Mercator":
            wanted = [p for p in Hotine.method.parameters[:5] + NATURAL_ORIGIN[3:] if p.attribute != "skew_angle"]
            given = _values(conversion, wanted, datum)
            return laborde(
                datum.ellipsoid, *_origin(given), given["azimuth"], given["scale_factor"], _false_origin(given)
            )
        for kind in _BASES:
            if method == kind.method.name:
                given = _values(conversion, list(kind.method.parameters), datum)
                # PROJ reflects an azimuth beyond a quarter turn, and loses digits at one.
                return Projection(kind(datum.ellipsoid, **given)) if abs(given.get("azimuth", 0)) < 89.999 else None
    except IsoscaleError:
        return None  # parameters beyond our range: PROJ may still know what to do with them
    return None


def _origin(values: dict[str, float]) -> tuple[float, float]:
    return values["origin_longitude"], values["origin_latitude"]


def _false_origin(values: dict[str, float]) -> complex:
    return complex(values["false_easting"], values["false_northing"])


def _values(conversion: Node, wanted: list[Parameter], datum: Datum) -> dict[str, float]:
    given = {key: item for item in conversion.children("PARAMETER") for key in (item.identifier, item.name)}
    values = {}
    for parameter in wanted:
        item = given.get(f"EPSG:{parameter.code}") or given.get(parameter.name)
        if item is None:
            raise IsoscaleError("The CRS lacks the parameter “{name}”.", name=parameter.name)
        values[parameter.attribute] = measure(item) + (datum.prime_meridian if parameter.kind == "longitude" else 0)
    return values
