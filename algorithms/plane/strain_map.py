"""The strain of a pipeline over pixels of its target."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import NOWHERE, Booleans, Complexes, as_complex
from ...geodesy.distortion.window import Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.deformation import Diagonals, Strain, ellipsoid_diagonals, plane_diagonals
from ..common.coordinates import LonLat
from ..common.crs import require_projected
from ..common.grid import Grid
from .given_pipeline import GivenPipeline

_Measure = Callable[[Complexes], Diagonals]


class StrainMap:
    """Without a CRS, the target is taken as metres east and north, and the source as being like the target."""

    def __init__(
        self,
        pipeline: GivenPipeline,
        source: QgsCoordinateReferenceSystem | None,
        target: QgsCoordinateReferenceSystem | None,
        on_ellipsoid: bool,
    ) -> None:
        self._pipeline = pipeline
        self.on_ellipsoid = on_ellipsoid or any(crs and crs.isGeographic() for crs in (source, target))
        if not self.on_ellipsoid:
            self._source, self._target = _in_plane(source or target), _in_plane(target)
        elif source and target:
            self._source, self._target = _on_ellipsoid(source), _on_ellipsoid(target)
        else:
            raise IsoscaleError("To compare on the ellipsoid, or with a geographic CRS, give both CRSs.")

    def over(self, window: Window) -> tuple[Strain, Booleans]:
        """Return the mean strain in each pixel, NaN where the pipeline fails, and which lie beyond the hull."""
        x, y = window.x(np.arange(window.columns + 1) - 0.5), window.y(np.arange(window.rows + 1) - 0.5)
        corners = as_complex(x, y[:, None])
        source = self._pipeline.back(corners)
        # Inverses are iterated, so the forward direction is the exact one.
        target = self._pipeline.forward(source)
        beyond = self._pipeline.beyond_hull(source)
        with np.errstate(invalid="ignore"):
            miss = target - corners
            if self.on_ellipsoid:  # longitudes may come back a turn away
                miss = miss - 360 * np.rint(miss.real / 360) * (abs(corners) < 400)
            target = np.where(abs(miss) < window.pixel, target, NOWHERE)
            strain = Strain.between(self._source(source), self._target(target))
        return strain, beyond[1:, 1:] & beyond[1:, :-1] & beyond[:-1, 1:] & beyond[:-1, :-1]


def _in_plane(crs: QgsCoordinateReferenceSystem | None) -> _Measure:
    if crs is None:
        return plane_diagonals
    grid = Grid(crs)
    return lambda corners: plane_diagonals(grid.plane_of(corners.real, corners.imag))


def _on_ellipsoid(crs: QgsCoordinateReferenceSystem) -> _Measure:
    if not crs.isGeographic():
        require_projected(crs)
    system = LonLat(crs)
    return lambda corners: ellipsoid_diagonals(system.datum.ellipsoid, *system.to_degrees(corners.real, corners.imag))
