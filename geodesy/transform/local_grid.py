"""A ground or site grid: a projected CRS scaled, turned and shifted about a point."""

from __future__ import annotations

from ..crs.area_of_use import AreaOfUse
from ..crs.datum import axis_unit, horizontal
from ..crs.similarity import Similarity, standard_crs
from ..crs.wkt import parse_wkt
from ..errors import IsoscaleError
from ..units import LengthUnit
from .affine import Affine
from .plane import affine_operation
from .source_grid import appended_crs


def similarity_to_base(local: complex, origin: complex, unit_ratio: float, factor: float, clockwise: float) -> Affine:
    """``unit_ratio`` is the local unit over the base's, and ``factor`` the ground factor."""
    if not factor > 0:
        raise IsoscaleError("The scale factor must be positive, not {value}.", value=factor)
    return Affine.about(local, origin, unit_ratio / factor, clockwise)


def local_grid_wkt(
    base_wkt: str,
    ground_factor: float = 1.0,
    origin: tuple[float, float] = (0, 0),
    local_origin: tuple[float, float] | None = None,
    rotation: float = 0.0,
    unit: LengthUnit | None = None,
    name: str = "Local grid",
) -> str:
    """Return the CRS in which local = local_origin + ground_factor · (base − origin) · exp(i · rotation).

    The base is a projected CRS in WKT2. Points are (easting, northing), whatever the order of its axes: ``origin`` in
    the base's unit, and ``local_origin`` in ``unit``, which is by default the base's. Without ``local_origin`` the
    origin keeps its coordinates. ``rotation`` is the base's bearing of local north, in degrees clockwise.
    The result is a plain standard CRS wherever that is exact.

    >>> from isoscale.geodesy import Area, DesignOptions, Family, design_grid, read_projection
    >>> base = design_grid(Area.from_box(9, 49, 10, 50), DesignOptions(Family.TRANSVERSE_MERCATOR))
    >>> peg = base.projection.forward(9.5, 49.5)
    >>> site = local_grid_wkt(base.wkt, 1.00005, origin=peg, local_origin=(1000, 5000), rotation=30)
    >>> [round(float(value), 4) for value in read_projection(site).forward(9.5, 49.5)]
    [1000.0, 5000.0]
    """
    base = horizontal(parse_wkt(base_wkt))
    directions = {axis.items[1] for axis in base.children("AXIS")}
    if base.keyword not in ("PROJCRS", "DERIVEDPROJCRS") or directions != {"east", "north"}:
        raise IsoscaleError("The base must be a projected CRS in WKT2, with axes that point east and north.")
    base_unit, point = axis_unit(base), complex(*origin)
    unit = unit or base_unit
    ratio = unit.metres / base_unit.metres
    local = point / ratio if local_origin is None else complex(*local_origin)
    to_local = similarity_to_base(local, point, ratio, ground_factor, rotation).inverted()
    step = affine_operation(to_local.offset, to_local.x_axis / base_unit.metres, to_local.y_axis / base_unit.metres)
    usage = AreaOfUse.of_crs(base)
    derived = appended_crs(base_wkt, [step], name, usage, unit)
    standard = standard_crs(derived, Similarity(), name, usage, unit)
    return derived if standard is None or _is_rounded_by_proj(standard) else standard


def _is_rounded_by_proj(wkt: str) -> bool:
    """PROJ takes a parameter within 1e-9 of a tenth for that tenth. As a scale factor, that is up to a centimetre."""
    parameters = horizontal(parse_wkt(wkt)).child("CONVERSION").children("PARAMETER")
    scales = [parameter.number(1) for parameter in parameters if parameter.find("SCALEUNIT")]
    return any(1e-13 < abs(scale - round(scale, 1)) < 1.1e-9 for scale in scales)
