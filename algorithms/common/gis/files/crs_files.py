"""A CRS as a file of its own."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.crs.grid_file import FILE_PREFIX
from .....geodesy.errors import IsoscaleError
from ..gdal_calls import quiet_gdal
from ..spatial.crs import crs_from_text, is_derived
from ..spatial.grid_store import copy_grid_file
from .formats import same_crs


@dataclass(frozen=True)
class CrsFile:
    path: Path
    #: Write ESRI's dialect whatever the file's ending.
    is_esri: bool = False
    #: Is given a CRS whose grid file was written too.
    tell: Callable[[QgsCoordinateReferenceSystem], None] = lambda _: None

    @property
    def is_prj(self) -> bool:
        return self.is_esri or self.path.suffix.lower() == ".prj"

    def refuse_prj(self) -> None:
        """Call this before the work, if the CRS will be a derived one."""
        if self.is_prj:
            raise IsoscaleError(
                "A .prj file can hold a standard projection only. Choose one, or write a .wkt. For CAD, ArcGIS or a "
                "controller, pass that to “Export a CRS for CAD and the field” (isoscale:export)."
            )

    def write(self, wkt: str) -> None:
        """Write the WKT as it is, with any grid file beside it; or for a .prj file, in ESRI's dialect."""
        if self.is_prj and is_derived(crs_from_text(wkt)):
            self.refuse_prj()
        self.path.write_text(esri_wkt(wkt) if self.is_prj else wkt, encoding="utf-8")
        if FILE_PREFIX in wkt:
            crs = crs_from_text(wkt)
            copy_grid_file(crs, self.path.parent)
            self.tell(crs)


def esri_wkt(wkt: str) -> str:
    """Return a CRS in ESRI's dialect, once that has given the same coordinates."""
    crs = crs_from_text(wkt)
    with quiet_gdal():
        text = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_ESRI)
    if not text or not same_crs(crs, crs_from_text(text)):
        raise IsoscaleError(
            "A .prj file cannot hold this projection exactly. Use the .wkt file, another family, or “Export a CRS for "
            "CAD and the field” (isoscale:export)."
        )
    return text
