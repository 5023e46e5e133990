"""A base projection to and from a PROJ operation."""

from __future__ import annotations

from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..projections.base import Base, Parameter
from ..projections.gauss_schreiber import GaussSchreiber
from ..projections.hotine import Hotine
from ..projections.lambert import Lambert
from ..projections.mercator import Mercator
from ..projections.stereographic import ObliqueStereographic, PolarStereographic, SnyderStereographic
from ..projections.transverse_mercator import TransverseMercator
from .pipeline import Operation

BASES: tuple[type[Base], ...] = (
    Mercator, TransverseMercator, Lambert, Hotine, ObliqueStereographic, PolarStereographic, GaussSchreiber,
    SnyderStereographic,
)  # fmt: skip


def base_operation(base: Base) -> Operation:
    values = {parameter.proj_name: getattr(base, parameter.attribute) for parameter in base_parameters(base)}
    if isinstance(base, Lambert):
        values["lat_1"] = base.origin_latitude
    method = base.method.proj_name
    if isinstance(base, Hotine) and base.is_swiss:  # as PROJ itself reads it from WKT
        del values["alpha"], values["gamma"]
        method, values["lon_0"] = "somerc", values.pop("lonc")
    ellipsoid = base.ellipsoid
    if ellipsoid.inverse_flattening:
        values.update(a=ellipsoid.semimajor_axis, rf=ellipsoid.inverse_flattening)
    else:
        values.update(R=ellipsoid.semimajor_axis)
    return Operation.of(method, **values)


def read_base(operation: Operation) -> Base | None:
    """Return the base that ``base_operation`` writes just so, if there is one."""
    kind = next((kind for kind in BASES if kind.method.proj_name == operation.name), None)
    if kind is None:
        return None
    ellipsoid = Ellipsoid(operation.number("a", operation.number("R", 0)), operation.number("rf", 0))
    base = kind(ellipsoid, **{item.attribute: operation.number(item.proj_name, 0) for item in kind.method.parameters})
    return base if base_operation(base) == operation else None


def base_parameters(base: Base) -> tuple[Parameter, ...]:
    if base.scale_factor != 1 and not any(parameter.kind == "scale" for parameter in base.method.parameters):
        raise IsoscaleError("The method {method} has no scale factor.", method=base.method.name)
    return base.method.parameters
