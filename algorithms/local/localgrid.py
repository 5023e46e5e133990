"""Define a ground or site grid."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterString

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.affine import Affine
from ...geodesy.transform.local_grid import similarity_to_base
from ...geodesy.units import LENGTH_UNITS, LengthUnit, unit_of_size
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, project_grid, read_crs
from ..common.framework.extent import read_extent
from ..common.framework.height_parameters import add_height_parameters, read_heights
from ..common.framework.job import Job
from ..common.framework.local_crs_files import LocalCrsFiles, add_prj_output
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import (
    choice,
    crs_output,
    crs_result,
    length_unit,
    number,
    pipeline_result,
    report_output,
)
from ..common.gis.raster.heights import Heights
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.source_crs import is_left_handed
from ..common.translation import tr
from .definition import ground_factor_at, is_in_area, local_grid
from .report import form, summary, write_report

_FURTHEST = 1e11


class LocalGridAlgorithm(Algorithm):
    algorithm_id = "localgrid"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Define a ground or site grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a CRS from the numbers on a plan: a base CRS with a ground factor, offsets and a rotation, or "
                "with six affine numbers. Assign it to a drawing, and the drawing falls into place."
            ),
            tr(
                "For “state plane times 1.000293, less 2,000,000 east and 1,000,000 north”, give that ground factor, "
                "leave the origin at 0, 0, and give −2000000 and −1000000 as its local coordinates."
            ),
            tr(
                "To bring a grid to the ground at one point, give that point as the origin, with a height or a terrain "
                "model in place of the factor. These and the six affine numbers are under the advanced parameters."
            ),
            tr(
                "The result is a plain standard CRS wherever that is exact. The report gives the numbers that CAD, "
                "GIS and IFC ask for. Always check one point that is known in both grids."
            ),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        add_crs(self, "CRS", tr("Base CRS"), tr("The projected CRS to start from. If empty, the project's."))
        self.add(
            number("GROUND_FACTOR", tr("Ground factor (local length per base length)"), None, 0, 1e6, 12),
            tr("Usually a little over 1: the reciprocal of the combined factor. If empty, 1, or from the heights."),
        )
        for name, label in (
            ("ORIGIN_X", tr("X of the origin (base's unit)")),
            ("ORIGIN_Y", tr("Y of the origin (base's unit)")),
        ):
            self.add(
                number(name, label, 0, -_FURTHEST, _FURTHEST),
                tr("The point about which the grid is scaled and turned, in the base's unit. X is the easting."),
            )
        for name, label in (
            ("LOCAL_X", tr("Local X of the origin (local unit)")),
            ("LOCAL_Y", tr("Local Y of the origin (local unit)")),
        ):
            self.add(
                number(name, label, None, -_FURTHEST, _FURTHEST),
                tr("If empty, the origin keeps its coordinate, converted to the local unit."),
            )
        self.add(
            number("ROTATION", tr("Rotation (degrees)"), 0, -360, 360, 10),
            tr("The bearing of local north on the base, in decimal degrees clockwise from the base's grid north."),
        )
        self.add(
            QgsProcessingParameterString("AFFINE", tr("Or six affine numbers, from base to local"), optional=True),
            tr("A0, A1, A2, B0, B1, B2 of EPSG method 9624: local X = A0 + A1·X + A2·Y, local Y = B0 + B1·X + B2·Y."),
        )
        units = [*length_unit("UNITS", "").options(), tr("That of the base")]
        self.add(
            choice("UNITS", tr("Unit of the local grid"), units, len(LENGTH_UNITS)),
            tr("A change of unit is added to the ground factor. Six affine numbers must include it."),
        )
        self.add(
            QgsProcessingParameterString("NAME", tr("Name of the local grid"), optional=True),
            tr("The name that QGIS shows for the new CRS. If empty, “Local grid”."),
        )
        add_height_parameters(self)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent of the site"), optional=True),
            tr("The new CRS's area of use, and where a fitted .prj file must hold. If empty, 4 km round the origin."),
        )
        self.add(crs_output(), tr("The CRS of the local grid, as WKT."))
        add_prj_output(self)
        self.add(report_output(), tr("The grid in the forms that other software asks for."))
        self.addOutput(crs_result())
        self.addOutput(pipeline_result())
        origins = ("ORIGIN_X", "ORIGIN_Y", "LOCAL_X", "LOCAL_Y")
        self.show_only("CRS", "GROUND_FACTOR", *origins, "ROTATION", "UNITS", "NAME")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        crs = read_crs(job, "CRS", fallback=project_grid(job))
        base = Grid(crs, measured=job.one_of("GROUND_FACTOR", "DEM", "HEIGHT") in ("DEM", "HEIGHT"))
        unit = [*LENGTH_UNITS, unit_of_size(base.metres_per_unit, base.unit_name)][job.choice("UNITS")]
        files, report_path = LocalCrsFiles(job, outputs), outputs.file("REPORT")
        heights = read_heights(job, base.datum)
        to_base, origin = _read_affine(job) if job.given("AFFINE") else _read_similarity(job, base, unit, heights)
        name = job.text("NAME") or tr("Local grid")
        grid = local_grid(name, base, unit, to_base, origin, _read_extent(job, base))
        wkt, warnings = grid.export.wkt or "", [*_origin_warnings(job, base), *grid.warnings()]
        job.info(summary(grid))
        job.info(form(wkt))
        job.warn(*warnings)
        job.progress(0.5)
        notes = files.write(grid.export, name, unit, grid.site, grid.metres)
        if report_path:
            write_report(grid, heights, notes, warnings, report_path)
        return {"CRS": wkt, "PIPELINE": grid.export.pipeline}


def _origin(job: Job) -> complex:
    return complex(job.number("ORIGIN_X"), job.number("ORIGIN_Y"))


def _read_similarity(job: Job, base: Grid, unit: LengthUnit, heights: Heights | None) -> tuple[Affine, complex]:
    origin = _origin(job)
    kept = origin * base.metres_per_unit / unit.metres
    local = complex(
        job.number("LOCAL_X") if job.given("LOCAL_X") else kept.real,
        job.number("LOCAL_Y") if job.given("LOCAL_Y") else kept.imag,
    )
    factor = job.number("GROUND_FACTOR") if job.given("GROUND_FACTOR") else 1.0
    if heights:
        factor = ground_factor_at(base, origin, heights)
        if not base.is_conformal:
            job.warn(tr("The base's scale depends on the direction, so the factor is right only as a mean."))
    clockwise = job.number("ROTATION") * (-1 if is_left_handed(base) else 1)
    return similarity_to_base(local, origin, unit.metres / base.metres_per_unit, factor, clockwise), local


def _read_affine(job: Job) -> tuple[Affine, complex]:
    stated = [name for name in ("ORIGIN_X", "ORIGIN_Y", "ROTATION") if job.number(name)]
    job.one_of("AFFINE", "GROUND_FACTOR", "LOCAL_X", "LOCAL_Y", "DEM", "HEIGHT", *stated)
    return Affine.from_text(job.text("AFFINE")).inverted(), 0j


def _origin_warnings(job: Job, base: Grid) -> list[str]:
    origin = _origin(job)
    if not origin or is_in_area(base, origin):
        return []
    return [
        tr(
            "The origin lies far outside the area of {name}. Check the CRS and the unit, and that X is the easting.",
            name=base.name,
        )
    ]


def _read_extent(job: Job, base: Grid) -> Complexes | None:
    if not job.given("EXTENT"):
        return None
    box, crs = read_extent(job, base.crs)
    x, y = np.array([box.left, box.right] * 2), np.repeat([box.bottom, box.top], 2)
    if crs != base.crs:
        x, y = base.from_degrees(*Conversion(crs, base.datum, job.datum_changes, grid=base.crs).checked(x, y))
    corners = as_complex(x, y)
    if not is_in_area(base, complex(corners.mean())):
        raise IsoscaleError(
            "The extent lies far outside the area of {name}. Give it in that CRS's coordinates, or with its own CRS.",
            name=base.name,
        )
    return corners
