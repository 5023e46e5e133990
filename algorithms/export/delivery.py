"""A CRS in the simplest form that PROJ confirms from the written files."""

from __future__ import annotations

import math
import re
import unicodedata
import zlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...geodesy.area.area import Area
from ...geodesy.arrays import Complexes, Floats, as_complex
from ...geodesy.crs.datum import horizontal
from ...geodesy.crs.wkt import parse_wkt
from ...geodesy.crs.writing import clean_name
from ...geodesy.delivery.control import ControlPoints, calibration_miss, control_points
from ...geodesy.delivery.forms import ExportRequest, standard_forms
from ...geodesy.delivery.wanted import WantedMap
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, stage
from ...geodesy.units import unit_of_size
from ..common.gis.spatial.crs import wkt_of
from ..common.gis.spatial.grid import Grid
from .definition_files import DefinitionFiles

_TEST_POINTS, _CALIBRATION_PAIRS = 9, 20
# With the frame's other words, this keeps within the 80 characters of a name in ESRI's software.
_LONGEST_STEM = 33
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Delivery:
    files: DefinitionFiles
    #: Metres, the larger of the two directions.
    miss: float

    @cached_property
    def test_points(self) -> ControlPoints:
        return control_points(self.files.request.wanted, _TEST_POINTS)

    @cached_property
    def calibration_pairs(self) -> ControlPoints:
        return control_points(self.files.request.wanted, _CALIBRATION_PAIRS)

    @property
    def calibration_miss(self) -> float:
        return calibration_miss(self.files.request.wanted, self.calibration_pairs)

    def file_name(self, ending: str) -> str:
        return self.files.request.stem + ending


def export_request(grid: Grid, area: Area, accuracy: float) -> ExportRequest:
    """The wanted coordinates are PROJ's, which are those that QGIS shows."""
    proj, metres, wkt = grid.through_proj(), grid.metres_per_unit, wkt_of(grid.crs)

    def forward(longitude: Floats, latitude: Floats) -> Complexes:
        return as_complex(*proj.back(longitude, latitude)) * metres

    def inverse(plane: Complexes) -> tuple[Floats, Floats]:
        return proj.forward(plane.real / metres, plane.imag / metres)

    name, wanted = clean_name(horizontal(parse_wkt(wkt)).name), WantedMap(forward, inverse, grid.ellipsoid, area)
    return ExportRequest(wkt, name, _file_stem(name), unit_of_size(metres, grid.unit_name), wanted, accuracy, grid.axes)


def deliver(request: ExportRequest, folder: Path, progress: Progress) -> Delivery:
    """Write the .prj file, and the .gsb file if one is needed, in ``folder``."""
    miss = math.inf
    for form in standard_forms(request, stage(progress, 0, 0.85)):
        files = DefinitionFiles.write(folder, request, form)
        checking = stage(progress, 0.85, 1) if form.shifts else stage(progress, 0, 0)
        miss = files.miss(folder, checking) if files else math.inf
        if files and miss <= request.accuracy:
            return Delivery(files, miss)
    if math.isfinite(miss):
        raise IsoscaleError(
            "PROJ reproduces the CRS from an NTv2 file only to {miss:,.2f} mm, so nothing was kept. Ask for a coarser "
            "accuracy, or give a smaller area.",
            miss=1000 * miss,
        )
    raise IsoscaleError(
        "The CRS is so far from any standard projection that PROJ cannot use an NTv2 file for it in both directions. "
        "Hand over the .wkt file, or the data as a drawing."
    )


def _file_stem(name: str) -> str:
    """Return plain letters and digits, which every controller and every pipeline can take."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    stem = "_".join(re.findall("[A-Za-z0-9]+", plain))
    if not stem[:1].isalpha() or _DEVICES.fullmatch(stem):
        stem = f"grid_{stem}".rstrip("_")
    if len(stem) <= _LONGEST_STEM and all(letter.isascii() for letter in plain if letter.isalnum()):
        return stem
    # What was dropped may be all that tells two grids apart.
    return f"{stem[: _LONGEST_STEM - 5].rstrip('_')}_{zlib.crc32(name.encode()) % 0x10000:04x}"
