"""An extent parameter, read as it was meant."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsReferencedRectangle

from ....geodesy.distortion.window import Box
from ....geodesy.errors import IsoscaleError
from ..gis.spatial.crs import full_turn
from .job import Job


def read_extent(job: Job, own: QgsCoordinateReferenceSystem) -> tuple[Box, QgsCoordinateReferenceSystem]:
    """Return ``EXTENT`` and its CRS. Bare numbers are in ``own``, where QGIS would take the project's CRS."""
    value = job.value("EXTENT")
    given = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context)
    box = Box(given.xMinimum(), given.yMinimum(), given.xMaximum(), given.yMaximum())
    if not (0 < box.width < 1e12 and 0 < box.height < 1e12):
        raise IsoscaleError("The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it out.")
    is_text = isinstance(value, str) and value.count(",") == 3 and "[" not in value
    is_bare = is_text or (isinstance(value, QgsRectangle) and not isinstance(value, QgsReferencedRectangle))
    crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
    if is_bare or not crs.isValid():
        return box, own
    if (turn := full_turn(crs)) and _runs_backwards(value):
        box = Box(box.right, box.bottom, box.left + turn, box.top)
    return box, crs


def _runs_backwards(extent: object) -> bool:
    """Tell whether xmin exceeds xmax, as it does across the antimeridian. QGIS silently exchanges them."""
    try:
        west, east = map(float, str(extent).split(",")[:2])
    except ValueError:
        return False
    return west > east
