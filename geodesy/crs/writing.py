"""A projection as a CRS in WKT2, as a PROJ pipeline and as a PROJ string."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace

from ..arrays import wrap_degrees
from ..errors import IsoscaleError
from ..projections.base import Base
from ..projections.projection import Projection
from ..units import METRE, LengthUnit
from .area_of_use import AreaOfUse
from .base_operations import base_operation, base_parameters
from .datum import DEGREE, Datum
from .grid_file import GridFile, read_grid_file
from .pipeline import Operation, pipeline_text
from .steps import step_operations
from .text import number_text
from .wkt import Node, Word, node

PROJ_METHOD = "PROJ-based operation method: "


def crs_wkt(
    projection: Projection,
    datum: Datum,
    name: str,
    usage: AreaOfUse | None = None,
    unit: LengthUnit = METRE,
    grid_file: GridFile | None = None,
) -> str:
    """Return a ``PROJCRS`` for a plain base, and a ``DERIVEDPROJCRS``, whose base is in metres, for one with steps.

    A free-form projection needs the grid file that was planned for it.
    """
    ours, theirs = projection.ellipsoid, datum.ellipsoid
    if max(abs(ours.semimajor_axis - theirs.semimajor_axis), abs(ours.semiminor_axis - theirs.semiminor_axis)) > 1e-6:
        raise IsoscaleError("The projection is not on the ellipsoid of the datum “{name}”.", name=datum.name)
    name = clean_name(name)
    if projection.steps:
        base = node("BASEPROJCRS", f"{name} base", datum.base_node(), _conversion(projection.base, datum, METRE))
        return str(datum.bound(derived_crs(name, base, plane_operations(projection, grid_file), usage, unit)))
    extent = [usage.node(name)] if usage else []
    conversion = _conversion(projection.base, datum, unit)
    return str(datum.bound(node("PROJCRS", name, datum.base_node(), conversion, *_axes(unit), *extent)))


def derived_crs(
    name: str, base: Node, operations: Sequence[Operation], usage: AreaOfUse | None = None, unit: LengthUnit = METRE
) -> Node:
    """Return the CRS that applies ``operations`` to the metres of a ``BASEPROJCRS``."""
    plain = [step.without("design") for step in operations]
    # PROJ compares method names without their signs and decimal points, and would take two designs for one.
    digest = hashlib.sha256(pipeline_text(plain).encode()).hexdigest()[:12]
    method = node("METHOD", f"{PROJ_METHOD}{pipeline_text(plain)} +design={digest}")
    name = clean_name(name)
    extent = [usage.node(name)] if usage else []
    kind = "Free-form" if read_grid_file(plain) else "Polynomial"
    return node("DERIVEDPROJCRS", name, base, node("DERIVINGCONVERSION", kind, method), *_axes(unit), *extent)


def clean_name(name: str) -> str:
    """Return a name on one line. PROJ reads typographic quotes as WKT's own, so they are made plain first."""
    printable = "".join(letter if letter.isprintable() else " " for letter in name)
    return " ".join(printable.replace("“", '"').replace("”", '"').split())[:200] or "Unnamed grid"


def plane_operations(projection: Projection, grid_file: GridFile | None = None) -> list[Operation]:
    if grid_file is not None and grid_file.projection == projection:
        return grid_file.operations()
    return [operation for step in projection.steps for operation in step_operations(step)]


def projection_pipeline(projection: Projection, unit: LengthUnit = METRE, grid_file: GridFile | None = None) -> str:
    """Return the pipeline from longitude (from Greenwich) and latitude, in degrees, to easting and northing."""
    operations = [
        Operation.of("unitconvert", xy_in="deg", xy_out="rad"),
        base_operation(projection.base),
        *plane_operations(projection, grid_file),
    ]
    if unit != METRE:
        operations.append(Operation.of("unitconvert", xy_in="m", xy_out=unit.proj_name))
    return pipeline_text(operations)


def proj_string(base: Base, datum: Datum, unit: LengthUnit = METRE) -> str:
    """Return a standard projection as a PROJ CRS string, which names the ellipsoid but not the datum."""
    meridian = datum.prime_meridian
    shifted = replace(base, origin_longitude=_from_meridian(base.origin_longitude, meridian))
    prime = f" +pm={number_text(meridian)}" if meridian else ""
    return f"{base_operation(shifted)}{prime} +units={unit.proj_name} +no_defs +type=crs"


def _from_meridian(longitude: float, meridian: float) -> float:
    return round(float(wrap_degrees(longitude - meridian)), 12) if meridian else longitude


def _conversion(base: Base, datum: Datum, unit: LengthUnit) -> Node:
    parameters = []
    for parameter in base_parameters(base):
        value, measure = getattr(base, parameter.attribute), DEGREE
        if parameter.kind == "longitude":
            value = _from_meridian(value, datum.prime_meridian)
        elif parameter.kind == "length":
            value, measure = round(value / unit.metres, 8), _length_unit(unit)
        elif parameter.kind == "scale":
            measure = node("SCALEUNIT", "unity", 1)
        parameters.append(node("PARAMETER", parameter.name, value, measure, node("ID", "EPSG", parameter.code)))
    method = base.method
    identifier = [node("ID", "EPSG", method.code)] if method.code else []
    return node("CONVERSION", method.name, node("METHOD", method.name, *identifier), *parameters)


def _length_unit(unit: LengthUnit) -> Node:
    return node("LENGTHUNIT", unit.name, unit.metres)


def _axes(unit: LengthUnit) -> tuple[Node, ...]:
    return (
        node("CS", Word("Cartesian"), 2),
        node("AXIS", "easting (E)", Word("east"), node("ORDER", 1), _length_unit(unit)),
        node("AXIS", "northing (N)", Word("north"), node("ORDER", 2), _length_unit(unit)),
    )
