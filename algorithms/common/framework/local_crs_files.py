"""The .wkt and .prj files of a grid that is tied to another."""

from __future__ import annotations

from contextlib import suppress

from ....geodesy.arrays import Complexes
from ....geodesy.crs.datum import Datum
from ....geodesy.errors import IsoscaleError
from ....geodesy.units import LengthUnit
from ..gis.files.crs_files import esri_wkt
from ..gis.spatial.source_crs import GridExport
from ..gis.spatial.source_prj import fitted_prj
from ..translation import tr
from .algorithm import Algorithm
from .job import Job
from .outputs import Outputs
from .parameters import file_output


def add_prj_output(algorithm: Algorithm) -> None:
    algorithm.add(
        file_output("PRJ", tr("ESRI .prj file (for a similarity)"), tr("PRJ files (*.prj)"), False),
        tr(
            "The grid as a standard projection, for Shapefiles, ArcGIS, CAD and controllers. Where none is exact, one "
            "is fitted to 1 mm over the site, and the log says so."
        ),
    )


class LocalCrsFiles:
    """``OUTPUT`` and ``PRJ``."""

    def __init__(self, job: Job, outputs: Outputs) -> None:
        self._job = job
        self._files = [file for file in map(outputs.crs_file, ("OUTPUT", "PRJ")) if file]

    @property
    def has_prj(self) -> bool:
        return any(file.is_prj for file in self._files)

    def write(
        self, export: GridExport, name: str, unit: LengthUnit, site: Complexes | None, metres: float
    ) -> list[str]:
        """Return what the log was told of a fitted .prj. The other arguments are those of ``fitted_prj``."""
        wkt, standard, notes = export.wkt or "", export.standard or "", []
        if self.has_prj and not _is_exact_as_prj(standard):
            if Datum.from_wkt(wkt).binding:
                raise IsoscaleError(
                    "A .prj file would lose the base's own transformation to WGS 84. Leave the .prj file out, or "
                    "choose the base by its EPSG code."
                )
            if site is None:
                raise IsoscaleError(
                    "No .prj file holds this grid exactly, so one must be fitted over the site. Give the site's extent."
                )
            fitted = fitted_prj(wkt, name, unit, site, metres)
            standard, notes = fitted.wkt, [fitted.note(unit)]
            self._job.info(notes[0])
        elif self.has_prj:
            self._job.info(tr("The .prj file holds the grid exactly."))
        for file in self._files:
            file.write(standard if file.is_prj else wkt)
        return notes


def _is_exact_as_prj(wkt: str) -> bool:
    with suppress(IsoscaleError):
        return bool(wkt and esri_wkt(wkt))
    return False
