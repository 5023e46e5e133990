"""Arrays as Qt's shapes."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QPolygonF

from ...geodesy.arrays import Complexes, Floats


def polyline(points: Complexes) -> QPolygonF:
    """Each point is x + iy."""
    line = QPolygonF()
    line.fill(QPointF(), points.size)
    if points.size:
        memory = line.data()
        memory.setsize(points.size * 16)
        np.frombuffer(memory, complex)[:] = points
    return line


def runs(values: Complexes | Floats) -> list[slice]:
    """Return the stretches between NaNs."""
    return np.ma.clump_unmasked(np.ma.masked_invalid(values)) if values.size else []
