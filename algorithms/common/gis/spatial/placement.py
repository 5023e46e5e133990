"""Whether coordinates lie where their CRS is used: the only sign of axes exchanged on both sides, or a wrong CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Booleans, Complexes, Numbers
from .....geodesy.crs.area_of_use import WHOLE_WORLD, AreaOfUse
from .....geodesy.crs.wkt import parse_wkt
from .....geodesy.errors import IsoscaleError
from ...translation import tr
from .conversion import Conversion
from .crs import is_geographic, is_projected, name_of, wkt_of

#: Degrees. Grids are often used well beyond their zone, as a country's one UTM zone is.
_LEEWAY = 3


def area_of_use(crs: QgsCoordinateReferenceSystem) -> AreaOfUse | None:
    return AreaOfUse.of_crs(parse_wkt(wkt_of(crs)))


def is_in_use_at(
    crs: QgsCoordinateReferenceSystem, longitude: Numbers, latitude: Numbers, leeway: float = _LEEWAY
) -> Booleans:
    return (area_of_use(crs) or WHOLE_WORLD).contains(longitude, latitude, leeway)


def placement_warnings(crs: QgsCoordinateReferenceSystem, points: Complexes) -> list[str]:
    """Check points, x + iy in the CRS's unit. It is an error if they belong to its area only with x and y exchanged."""
    x, y = _middle(points)
    if _is_within(crs, x, y, _LEEWAY):
        return []
    if _is_within(crs, y, x, 0):
        raise IsoscaleError(
            "The points lie far outside the area of {name}, but inside it with X and Y exchanged. Exchange their X and "
            "Y fields, so that they are in the order in which QGIS shows this CRS's coordinates.",
            name=name_of(crs),
        )
    if not _is_on_earth(crs, x, y):
        raise IsoscaleError(
            "The points, near ({x:.8g}, {y:.8g}), lie outside the range of {name}. Check the CRS, the unit and the "
            "order of X and Y.",
            x=x,
            y=y,
            name=name_of(crs),
        )
    return [tr("The points lie far outside the area of {name}. Check the CRS and the unit.", name=name_of(crs))]


def result_warnings(crs: QgsCoordinateReferenceSystem, points: Complexes) -> list[str]:
    """Check what a pipeline gave against the CRS that is to label it."""
    x, y = _middle(points)
    if not (is_geographic(crs) or is_projected(crs)) or _is_within(crs, x, y, _LEEWAY):
        return []
    if not _is_on_earth(crs, x, y):
        raise IsoscaleError(
            "The pipeline gives coordinates near ({x:.8g}, {y:.8g}), outside the range of {name}. Check the target "
            "CRS and the direction, and that the pipeline gives easting or longitude first.",
            x=x,
            y=y,
            name=name_of(crs),
        )
    return [
        tr(
            "The result lies far outside the area of {name}. Check the target CRS and the direction, and that the "
            "pipeline takes and gives easting or longitude first.",
            name=name_of(crs),
        )
    ]


def _middle(points: Complexes) -> tuple[float, float]:
    """Return the middle as one of the points' own values, which a mean across 180° would not be."""
    x, y = (float(np.sort(part)[part.size // 2]) for part in (points.real, points.imag))
    return x, y


def _is_on_earth(crs: QgsCoordinateReferenceSystem, x: float, y: float) -> bool:
    longitude, latitude = Conversion(crs).forward(x, y)
    return bool(abs(longitude) <= 540 and abs(latitude) <= 90)


def _is_within(crs: QgsCoordinateReferenceSystem, x: float, y: float, leeway: float) -> bool:
    return _is_on_earth(crs, x, y) and bool(is_in_use_at(crs, *Conversion(crs).forward(x, y), leeway))
