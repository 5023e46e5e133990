"""Having PROJ confirm a design before it is handed out."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import as_complex
from .....geodesy.design.designer import Design
from .....geodesy.design.file_figures import FileFigures
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress, silent
from .conversion import Conversion
from .crs import crs_from_text
from .grid_store import install

# Metres.
_AGREEMENT = 1e-4
_POINTS = 2000


def checked_crs(design: Design, progress: Progress = silent) -> QgsCoordinateReferenceSystem:
    """Return the design's CRS, once PROJ has given the same coordinates with it, both ways.

    A free-form grid's file is made and installed for that, which takes some seconds.
    """
    file = design.grid_file
    if file:
        install(file, progress)
    crs = crs_from_text(design.wkt)
    miss = disagreement(design, crs)
    if file and not miss <= file.accuracy:
        raise IsoscaleError(
            "PROJ cannot reproduce this design from its grid file to {accuracy:g} mm over the whole area, so it is not "
            "safe to use. Lower the largest chord correction, or choose another family or a smaller area.",
            accuracy=1000 * file.accuracy,
        )
    if not file and not miss < _AGREEMENT:
        raise IsoscaleError(
            "PROJ cannot reproduce this design to 0.1 mm over the whole area, so it is not safe to use. "
            "Choose another family, a lower order or a smaller area."
        )
    return crs


def measure_grid_file(design: Design, crs: QgsCoordinateReferenceSystem) -> FileFigures | None:
    """Return what PROJ makes of a free-form design through its file; None for another family."""
    if design.grid_file is None:
        return None
    conversion, metres = Conversion(crs), design.options.unit.metres
    return FileFigures(design, design.grid_file, lambda *position: as_complex(*conversion.back(*position)) * metres)


def disagreement(design: Design, crs: QgsCoordinateReferenceSystem) -> float:
    """Return the most metres by which PROJ departs from the design, either way; NaN if it fails anywhere."""
    area, check = design.site.area, design.site.check
    count = _POINTS * (10 if design.grid_file else 1)  # a file misses between its nodes, and nowhere else
    inside = check[:: max(len(check) // count, 1)]
    longitude, latitude = np.hstack(
        [area.local_plane.to_geographic(area.outline(count)), (inside.longitude, inside.latitude)]
    )
    ours, metres = design.projection.to_plane(longitude, latitude), design.options.unit.metres
    conversion = Conversion(crs)
    x, y = conversion.back(longitude, latitude)
    back = design.projection.to_plane(*conversion.forward(ours.real / metres, ours.imag / metres))
    return float(np.max([abs((x + 1j * y) * metres - ours), abs(back - ours)]))
