"""The projection inside a CRS's WKT2, where it is one that ``geodesy`` computes exactly."""

from __future__ import annotations

import numpy as np

from ..errors import IsoscaleError
from ..projections.base import NATURAL_ORIGIN, Base, Parameter
from ..projections.hotine import Hotine
from ..projections.named import NZMG_COEFFICIENTS
from ..projections.projection import Projection
from ..projections.published import laborde, reilly
from .base_operations import BASES
from .datum import Datum, horizontal, measure
from .grid_file import GridFile, read_grid_file
from .pipeline import Operation, parse_pipeline
from .steps import read_steps
from .wkt import Node, parse_wkt
from .writing import PROJ_METHOD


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
    if operations and (file := read_grid_file(operations)):
        later = read_steps(operations[len(file.operations()) :])
        is_exact = later is not None and _is_same_base(file.base, projection)
        return Projection(file.base, file.projection.steps + (later or ())) if is_exact else None
    steps = read_steps(operations) if operations else None
    return Projection(projection.base, projection.steps + steps) if steps else None


def grid_file_of(text: str) -> GridFile | None:
    """Return the file that a free-form CRS needs, or a CRS that was derived from one; None for any other."""
    crs = horizontal(parse_wkt(text))
    return read_grid_file(deriving_operations(crs) or []) if crs.keyword == "DERIVEDPROJCRS" else None


def deriving_operations(crs: Node) -> list[Operation] | None:
    """Return the pipeline of a ``DERIVEDPROJCRS``, or None if its conversion is not given as one."""
    method = crs.child("DERIVINGCONVERSION").child("METHOD").name
    return parse_pipeline(method.removeprefix(PROJ_METHOD)) if method.startswith(PROJ_METHOD) else None


def _is_same_base(base: Base, stated: Projection) -> bool:
    """WKT keeps 15 digits of a parameter, and may count its longitude from another meridian."""
    places = base.origin_longitude + np.array([0, 0.5]), base.origin_latitude * np.array([1, 0.99])
    return bool(abs(Projection(base).to_plane(*places) - stated.to_plane(*places)).max() < 1e-6)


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
        for kind in BASES:
            if method == kind.method.name:
                given = _values(conversion, list(kind.method.parameters), datum)
                base = kind(datum.ellipsoid, **given)
                # PROJ reflects an azimuth beyond a quarter turn, and loses digits at one, but for the Swiss form.
                is_true = not isinstance(base, Hotine) or abs(base.azimuth) < 89.999 or base.is_swiss
                return Projection(base) if is_true else None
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
