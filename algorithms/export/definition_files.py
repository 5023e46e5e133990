"""A standard form as its .prj and .gsb files, and what PROJ makes of those when it reads them back."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import as_complex, wrap_degrees
from ...geodesy.crs.pipeline import Operation, pipeline_text
from ...geodesy.delivery.forms import ExportRequest, StandardForm
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.round_trip import IN_DEGREES
from ...geodesy.transform.ntv2 import sub_grid_bytes
from ...geodesy.transform.shift_grid import quoted_path
from ..common.gis.gdal_calls import quiet_gdal
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.spatial.crs import crs_from_file, crs_from_text, datum_of
from ..common.gis.spatial.datum_change import known_changes

_TO_RADIANS = Operation.of("unitconvert", xy_in="deg", xy_out="rad")


@dataclass(frozen=True, eq=False)
class DefinitionFiles:
    request: ExportRequest
    form: StandardForm
    #: As it was read from the .prj file.
    crs: QgsCoordinateReferenceSystem
    #: That file's projection, from degrees east of Greenwich.
    steps: list[Operation]

    @classmethod
    def write(cls, folder: Path, request: ExportRequest, form: StandardForm) -> DefinitionFiles | None:
        """Return None if ESRI's dialect has no words for the projection."""
        with quiet_gdal():
            text = crs_from_text(form.wkt).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_ESRI)
        if not text:
            return None
        path = folder / f"{request.stem}.prj"
        path.write_text(text, encoding="utf-8")
        if form.shifts:
            shape = request.wanted.ellipsoid
            ends = (request.datum.crs_name, shape), (f"IF{form.shifts.digest}", shape)
            with (folder / form.file_name).open("wb") as file:
                file.writelines(sub_grid_bytes(form.shifts.parts, *ends, form.shifts.is_nested))
        crs = crs_from_file(str(path))
        datum = datum_of(crs)
        known = known_changes(crs_from_text(datum.geographic_wkt()), crs)
        from_greenwich = [Operation.of("affine", xoff=-datum.prime_meridian)] if datum.prime_meridian else []
        return cls(request, form, crs, from_greenwich + known[0].steps) if known else None

    def pipeline(self, folder: Path) -> str:
        """Return the way from degrees on the real datum to the grid, with any NTv2 file lying in this folder."""
        return pipeline_text(self.operations(folder))

    def operations(self, folder: Path) -> list[Operation]:
        if not self.form.shifts:
            return self.steps
        shift = Operation.of("hgridshift", grids=quoted_path((folder / self.form.file_name).as_posix()))
        rest = self.steps[1:] if self.steps[0] == _TO_RADIANS else [_TO_RADIANS.inverted(), *self.steps]
        return [_TO_RADIANS, shift, *rest]

    def miss(self, folder: Path, progress: Progress) -> float:
        """Return the most metres by which PROJ, from these files alone, differs from the CRS in either direction."""
        wanted, unit = self.request.wanted, self.request.unit.metres
        longitude, latitude = wanted.positions
        if self.form.shifts:
            east, north = self.form.shifts.hardest_positions(longitude, latitude)
            inside = wanted.area.contains(east, north)
            longitude, latitude = np.r_[longitude, east[inside]], np.r_[latitude, north[inside]]
        longitude, pipeline = wrap_degrees(longitude), self.pipeline(folder)
        plane = wanted.forward(longitude, latitude)
        try:
            forward, back = (ArrayTransform.of_pipeline(pipeline, inverse) for inverse in (False, True))
        except IsoscaleError:
            return math.inf
        progress(0.3)
        onward = abs(as_complex(*forward(longitude, latitude)) * unit - plane)
        progress(0.6)
        # Some of PROJ's own inverses are rough, and an exact form has the same one.
        start = wanted.inverse(plane) if self.form.is_exact or self.form.is_own_file else (longitude, latitude)
        backward = IN_DEGREES.miss(*start, *back(plane.real / unit, plane.imag / unit))
        return float(np.nan_to_num(np.r_[onward, backward], nan=math.inf, posinf=math.inf).max())

    def miss_without_file(self) -> float:
        """Return the most metres by which the .prj file alone is wrong, as where the NTv2 file is not installed."""
        wanted, alone = self.request.wanted, ArrayTransform.of_pipeline(pipeline_text(self.steps))
        return float(np.nanmax(abs(as_complex(*alone(*wanted.positions)) * self.request.unit.metres - wanted.plane)))
