"""A target in longitude and latitude, which a site calibration reaches through a transverse Mercator at the site."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Complexes, as_complex, wrap_degrees
from ...geodesy.crs.height_axis import HeightReading
from ...geodesy.crs.pipeline import Operation, parse_pipeline, pipeline_text
from ...geodesy.crs.writing import base_operation, crs_wkt
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.guard import Guard
from ...geodesy.projections.projection import Projection
from ...geodesy.transform.confirmation import require_reproduced
from ...geodesy.transform.plane import PlanePolynomial, lattice
from ...geodesy.transform.site_plane import site_plane
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.spatial.crs import crs_from_text, datum_of, degrees_per_unit, require_clear_axes
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.source_crs import GridExport
from ..common.gis.tables.common_points import CommonPoints
from ..common.translation import tr

# Metres from the ellipsoid. No mine is deeper, and no summit higher.
_FARTHEST_GROUND = 9000


@dataclass(frozen=True)
class SitePlane:
    #: The geographic CRS.
    crs: QgsCoordinateReferenceSystem
    projection: Projection
    grid: Grid
    #: The ellipsoidal height, in metres, at which it is true to scale; None if the points have none.
    height: float | None

    @classmethod
    def at(cls, crs: QgsCoordinateReferenceSystem, points: CommonPoints, reading: HeightReading) -> SitePlane:
        require_clear_axes(crs)
        datum, height = datum_of(crs), None
        if points.target_z is not None:
            is_used = np.isfinite(points.target_z) & [name not in points.excluded_heights for name in points.ids]
            height = round(float(reading.metres_up(points.target_z[is_used]).mean()), 1) if is_used.any() else None
        if abs(height or 0) > _FARTHEST_GROUND:
            raise IsoscaleError(
                "The target's heights average {height:.0f} m. Check their column and their unit.", height=height
            )
        degrees = points.target * degrees_per_unit(crs) + datum.prime_meridian
        projection = Projection(site_plane(datum.ellipsoid, degrees.real, degrees.imag, height or 0))
        grid = Grid(crs_from_text(crs_wkt(projection, datum, tr("Transverse Mercator at the site"))), measured=False)
        return cls(crs, projection, grid, height)

    @property
    def note(self) -> str:
        base = self.projection.base
        return tr(
            "Site calibration: the fit is made on a transverse Mercator at longitude {longitude:.6f}° and latitude "
            "{latitude:.6f}°, with the scale factor {scale:.9f}, which is true {height:.1f} m above the ellipsoid. The "
            "rotation counts from true north there.",
            longitude=base.origin_longitude,
            latitude=base.origin_latitude,
            scale=base.scale_factor,
            height=self.height or 0,
        )

    def to_plane(self, target: Complexes) -> Complexes:
        """Return NaN for a point far from the site."""
        degrees = target * degrees_per_unit(self.crs) + self.grid.datum.prime_meridian
        return self.projection.to_plane(degrees.real, degrees.imag)

    def placed(self, points: CommonPoints) -> CommonPoints:
        """Return the points with their targets on the plane. One that is left out may lie anywhere."""
        in_plane = replace(points, target=self.to_plane(points.target))
        lost = np.flatnonzero(np.isnan(in_plane.used.target))
        if lost.size:
            raise IsoscaleError(
                "The point in {row} lies thousands of kilometres from the others. Check its longitude and latitude.",
                row=in_plane.used.row_name(int(lost[0])),
            )
        return in_plane

    def from_plane(self, plane: Complexes) -> Complexes:
        longitude, latitude = self.projection.from_plane(plane)
        return as_complex(wrap_degrees(longitude - self.grid.datum.prime_meridian), latitude) / degrees_per_unit(
            self.crs
        )

    def continued(self, export: GridExport, polynomial: PlanePolynomial, core: Guard) -> GridExport:
        """Return the export with its pipeline going on from the plane to the geographic CRS."""
        base, unit = self.projection.base, degrees_per_unit(self.crs)
        own = replace(
            base, origin_longitude=float(wrap_degrees(base.origin_longitude - self.grid.datum.prime_meridian))
        )
        angles = Operation.of("unitconvert", xy_in="rad", xy_out={1.0: "deg", 0.9: "grad"}.get(unit, np.radians(unit)))
        pipeline = pipeline_text([*parse_pipeline(export.pipeline), base_operation(own).inverted(), angles])
        source = lattice(core)
        by_proj = as_complex(*ArrayTransform.of_pipeline(pipeline)(source.real, source.imag))
        miss = require_reproduced(abs(self.to_plane(by_proj) - polynomial(source)))
        return replace(export, pipeline=pipeline, agreement=max(export.agreement, miss))
