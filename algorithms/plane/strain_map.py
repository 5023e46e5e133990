"""The strain of a pipeline over pixels of its target."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import NOWHERE, Booleans, Complexes, as_complex
from ...geodesy.distortion.window import Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.deformation import Diagonals, Strain, ellipsoid_strain, plane_diagonals
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import datum_of, is_geographic, require_projected
from ..common.gis.spatial.grid import Grid
from .given_pipeline import GivenPipeline

#: Takes a mesh in the source's coordinates and in the target's.
_Compare = Callable[[Complexes, Complexes], Strain]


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
        self.on_ellipsoid = on_ellipsoid or any(crs and is_geographic(crs) for crs in (source, target))
        if not self.on_ellipsoid:
            self._compare = _in_plane(source or target, target)
        elif source and target:
            self._compare = _on_ellipsoid(source, target)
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
            strain = self._compare(source, target)
        return strain, beyond[1:, 1:] & beyond[1:, :-1] & beyond[:-1, 1:] & beyond[:-1, :-1]


def _in_plane(source: QgsCoordinateReferenceSystem | None, target: QgsCoordinateReferenceSystem | None) -> _Compare:
    grids = [Grid(crs, measured=False) if crs else None for crs in (source, target)]

    def diagonals(grid: Grid | None, mesh: Complexes) -> Diagonals:
        return plane_diagonals(grid.plane_of(mesh.real, mesh.imag) if grid else mesh)

    return lambda *meshes: Strain.between(*map(diagonals, grids, meshes))


def _on_ellipsoid(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> _Compare:
    for crs in (source, target):
        if not is_geographic(crs):
            require_projected(crs)
    old, new = Conversion(source), Conversion(target)

    def degrees(conversion: Conversion, mesh: Complexes) -> Complexes:
        return as_complex(*conversion.forward(mesh.real, mesh.imag))

    ellipsoids = datum_of(source).ellipsoid, datum_of(target).ellipsoid
    return lambda *meshes: ellipsoid_strain(ellipsoids, *map(degrees, (old, new), meshes))
