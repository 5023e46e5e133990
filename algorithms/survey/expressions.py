"""Expression functions for the field calculator and labels."""

from __future__ import annotations

import html
import math
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsGeometry,
    QgsProject,
    QgsWkbTypes,
)

from ...geodesy.errors import IsoscaleError
from ...geodesy.values import parse_value
from ..common.gis.attributes import is_null
from ..common.gis.raster.heights import HEIGHT_LIMIT
from ..common.translation import say, tr
from .point_lookup import PointLookup, forget_lookups, lookup_for

_GROUP = "Isoscale"
_CRS_ARGUMENTS = ("crs", "geometry_crs")

# QGIS keeps only the C++ half of a function.
_registered: list[_Function] = []
_abandoned: list[_Function] = []


def _scale(lookup: PointLookup, geometry: QgsGeometry) -> float | None:
    place = lookup.place(_middle(geometry))
    return None if place is None else float(place.factors.scale)


def _convergence(lookup: PointLookup, geometry: QgsGeometry) -> float | None:
    place = lookup.place(_middle(geometry))
    return None if place is None else float(place.factors.convergence)


def _combined(lookup: PointLookup, geometry: QgsGeometry, height: object) -> float | None:
    metres = parse_value(height)
    if abs(metres) >= HEIGHT_LIMIT or metres == -9999:
        raise IsoscaleError("{height} m is not a height on the Earth. Give NULL for a missing height.", height=height)
    place = lookup.place(_middle(geometry))
    if place is None:
        return None
    return float(place.factors.scale * lookup.ellipsoid.height_factor(math.radians(place.position.imag), metres))


def _chord(lookup: PointLookup, geometry: QgsGeometry) -> float | None:
    if geometry.type() != QgsWkbTypes.GeometryType.LineGeometry or geometry.constGet().partCount() > 1:
        raise IsoscaleError("A chord correction needs a line of one part, such as make_line(station, target).")
    first, last = geometry.vertexAt(0), geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return lookup.chord((first.x(), first.y()), (last.x(), last.y()))


def _middle(geometry: QgsGeometry) -> tuple[float, float]:
    if QgsWkbTypes.flatType(geometry.wkbType()) != QgsWkbTypes.Type.Point:
        geometry = geometry.centroid()
    point = geometry.vertexAt(0)
    return point.x(), point.y()


class _Function(QgsExpressionFunction):
    """A function of its own arguments, the first of which is a geometry, and then of the two optional CRSs."""

    def __init__(
        self, name: str, evaluate: Callable[..., float | None], summary: str, arguments: dict[str, str], example: str
    ) -> None:
        parameters = [QgsExpressionFunction.Parameter(argument) for argument in arguments]
        parameters += [QgsExpressionFunction.Parameter(argument, True, "") for argument in _CRS_ARGUMENTS]
        super().__init__(name, parameters, _GROUP, _help(name, summary, arguments, example))
        self._evaluate = evaluate

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        geometry, *own, crs, geometry_crs = values
        try:
            if is_null(geometry) or any(map(is_null, own)):
                return None
            if not isinstance(geometry, QgsGeometry):
                raise IsoscaleError("The first argument must be a geometry, such as $geometry.")
            if geometry.isEmpty():
                return None
            return self._evaluate(_lookup(context, crs, geometry_crs), geometry, *own)
        except IsoscaleError as error:
            parent.setEvalErrorString(f"{self.name()}: {say(error.notice)}")
            return None


def _lookup(context: QgsExpressionContext | None, crs: Any, geometry_crs: Any) -> PointLookup:
    transforms = None
    if context is not None:
        if isinstance(geometry_crs, str) and not geometry_crs:
            own = context.variable("_layer_crs")  # @layer_crs is NULL for a CRS without a code
            geometry_crs = own if isinstance(own, QgsCoordinateReferenceSystem) and own.isValid() else ""
        if not (isinstance(crs, str) and not crs):
            found = context.variable("_project_transform_context")
            transforms = found if isinstance(found, QgsCoordinateTransformContext) else None
    return lookup_for(crs, geometry_crs, transforms)


def _help(name: str, summary: str, arguments: dict[str, str], example: str) -> str:
    optional = {
        "crs": tr("The grid: a projected CRS, as a code or as WKT. By default, the CRS of the geometry."),
        "geometry_crs": tr("The CRS that the geometry is in. By default the layer's own, or without a layer the grid."),
    }
    syntax = ", ".join(f'<span class="argument">{argument}</span>' for argument in arguments)
    syntax += "".join(f'[, <span class="argument">{argument}</span>]' for argument in optional)
    rows = "".join(
        f'<tr><td class="argument">{argument}</td><td>{html.escape(text)}</td></tr>'
        for argument, text in {**arguments, **optional}.items()
    )
    sections = (
        ("syntax", tr("Syntax"), f'<code><span class="functionname">{name}</span>({syntax})</code>'),
        ("arguments", tr("Arguments"), f"<table>{rows}</table>"),
        ("examples", tr("Example"), f"<ul><li><code>{html.escape(example)}</code></li></ul>"),
    )
    description = html.escape(summary + " " + tr("The result is NULL outside the valid range of the grid."))
    return f'<h3>{name}</h3><div class="description"><p>{description}</p></div>' + "".join(
        f'<h4>{title}</h4><div class="{kind}">{body}</div>' for kind, title, body in sections
    )


def _functions() -> list[_Function]:
    point = {"geometry": tr("A point. Of any other geometry, the centroid is used.")}
    return [
        _Function(
            "grid_scale",
            _scale,
            tr(
                "Returns the scale factor at a point: grid length over length on the ellipsoid. If the grid is not "
                "conformal, it is that of the worst direction."
            ),
            point,
            "grid_scale(make_point(2680778.573, 6132228.076), 'EPSG:27200', 'EPSG:27200') → 0.9998256",
        ),
        _Function(
            "grid_convergence",
            _convergence,
            tr(
                "Returns the convergence at a point in degrees, signed so that grid bearing = azimuth − convergence. "
                "Australian and New Zealand manuals use the opposite sign."
            ),
            point,
            "grid_convergence(make_point(175, -40), 'EPSG:27200', 'EPSG:4272') → -1.30413",
        ),
        _Function(
            "combined_scale",
            _combined,
            tr("Returns the combined factor at a point: grid length over level length on the ground."),
            {**point, "height": tr("Metres above the ellipsoid: the height above sea level plus the geoid height.")},
            "combined_scale(make_point(175, -40), 500, 'EPSG:27200', 'EPSG:4272') → 0.9997472",
        ),
        _Function(
            "chord_correction",
            _chord,
            tr(
                "Returns the arc-to-chord correction t − T at the start of a line, in arc-seconds: the grid bearing of "
                "the straight line minus that of the line of sight. For the other end, use reverse(geometry)."
            ),
            {"geometry": tr("A line. The sight runs from its first vertex to its last.")},
            "chord_correction(geom_from_wkt('LineString(273741.297 5796489.777, 228854.051 5828259.038)'), "
            "'EPSG:7855', 'EPSG:7855') → 19.46",
        ),
    ]


def register_functions() -> None:
    if not _registered:
        _registered.extend(function for function in _functions() if QgsExpression.registerFunction(function))
        # On exit QGIS frees its own functions, then the project, and may unload the provider only after that, when a
        # look at the list of functions crashes.
        QgsProject.instance().destroyed.connect(_abandon_functions)


def _abandon_functions() -> None:
    _abandoned.extend(_registered)
    _registered.clear()


def unregister_functions() -> None:
    for function in _registered:
        QgsExpression.unregisterFunction(function.name())
    _registered.clear()
    forget_lookups()
