"""Whether coordinates lie where their CRS is used: the only sign of axes exchanged on both sides, or a wrong CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Complexes
from ...geodesy.errors import IsoscaleError
from ..common.coordinates import LonLat
from ..common.crs import name_of
from ..common.translation import tr

#: Degrees. Grids are often used well beyond their zone, as a country's one UTM zone is.
_LEEWAY = 3


def placement_warnings(crs: QgsCoordinateReferenceSystem, points: Complexes) -> list[str]:
    """Check points, x + iy in the CRS's unit. It is an error if they belong to its area only with x and y exchanged."""
    box, to_degrees = crs.bounds(), LonLat(crs).to_degrees
    middle = float(np.median(points.real)), float(np.median(points.imag))

    def is_within(x: float, y: float, leeway: float) -> bool:
        longitude, latitude = to_degrees(x, y)
        if box.isNull() or not box.height() > 0:
            return bool(np.isfinite(longitude))
        width = (box.xMaximum() - box.xMinimum()) % 360 or 360
        return bool(
            (longitude - box.xMinimum() + leeway) % 360 <= width + 2 * leeway
            and box.yMinimum() - leeway <= latitude <= box.yMaximum() + leeway
        )

    if is_within(*middle, _LEEWAY):
        return []
    if is_within(*middle[::-1], 0):
        raise IsoscaleError(
            "The points lie far outside the area of {name}, but inside it with X and Y exchanged. Exchange their X and "
            "Y fields, so that they are in the order in which QGIS shows this CRS's coordinates.",
            name=name_of(crs),
        )
    if not np.isfinite(to_degrees(*middle)[0]):
        raise IsoscaleError(
            "The points, near ({x:.8g}, {y:.8g}), lie outside the range of {name}. Check the CRS, the unit and the "
            "order of X and Y.",
            x=middle[0],
            y=middle[1],
            name=name_of(crs),
        )
    return [tr("The points lie far outside the area of {name}. Check the CRS and the unit.", name=name_of(crs))]
