"""A CRS as a folder that an office can use without Isoscale."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
)

from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.transform.ntv2 import NODE_BYTES
from ..common.framework import parameters
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, project_grid, read_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.gis.spatial.datum_change import hides_projection
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.grid_store import copy_grid_file
from ..common.translation import tr
from .delivery import Delivery, deliver, export_request
from .instructions import INSTRUCTIONS, cautions, instructions, summary
from .postgis import SQL, postgis_sql
from .served_area import DEFAULT_WIDTH, read_served_area
from .tables import write_tables

# Bytes that a controller is likely to hold.
_LARGE_FILE = 5e6


class Export(Algorithm):
    algorithm_id = "export"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Export a CRS for CAD and the field")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes any projected CRS in the simplest form that is true to the accuracy that you ask for: exactly "
                "a standard projection, a fitted one, or a standard projection with an NTv2 file. PROJ checks the "
                "written files in both directions."
            ),
            tr(
                "The folder also gets parameters, test points, pairs for a site calibration, SQL for PostGIS and a "
                "page of instructions. Send the whole folder: where there is an NTv2 file, the .prj file is wrong "
                "without it."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_crs(
            self, "CRS", tr("CRS"), tr("The designed, defined or fitted grid to hand over. Empty is the project's CRS.")
        )
        kinds = [QgsProcessing.SourceType.TypeVectorAnyGeometry]
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Area"), kinds, optional=True),
            tr(
                "Where the export must be true: polygons, a route, or points with the box around them. A close fit "
                "makes a smaller file. Without an area or an extent, it is the CRS's area of use."
            ),
        )
        self.add(
            parameters.number("WIDTH", tr("Corridor width, for lines (m)"), None, 1, 2e6, 1),
            tr("The full width of the strip along a route. Leave empty for {width:,} m.", width=DEFAULT_WIDTH),
        )
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("A box in place of the area. Numbers without a CRS are in the exported CRS."),
        )
        self.add(
            parameters.number("ACCURACY", tr("Accuracy (mm)"), 1, 0.01, 1e9, 2),
            tr("The most by which a coordinate may differ from the CRS's own, anywhere in the area."),
        )
        self.add(
            QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
            tr("The files are named after the CRS. Other files in the folder are left alone."),
        )
        self.addOutput(QgsProcessingOutputFile("PRJ", tr("ESRI .prj file")))
        self.addOutput(QgsProcessingOutputFile("GRID", tr("NTv2 file")))
        self.addOutput(QgsProcessingOutputHtml("REPORT", tr("Instructions")))
        self.addOutput(parameters.pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("MISS_MM", tr("Largest miss (mm)")))
        self.show_only("CRS", "CRS_FILE", "INPUT", "WIDTH", "EXTENT", "ACCURACY")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        grid, accuracy = Grid(read_crs(job, "CRS", fallback=project_grid(job))), job.number("ACCURACY") / 1000
        if hides_projection(grid.crs):
            raise IsoscaleError(
                "{name} is a standard projection with an NTv2 file already. Hand over that file.", name=grid.name
            )
        folder, final = outputs.required("FOLDER", outputs.folder("FOLDER")), outputs.destination("FOLDER")
        area, area_name = read_served_area(job, grid)
        request = export_request(grid, area, accuracy)
        delivery = deliver(request, folder, stage(job.progress, 0.05, 0.9))
        name, form, warnings = delivery.file_name, delivery.files.form, cautions(delivery)
        (folder / name(".wkt")).write_text(request.wkt, encoding="utf-8")
        copy_grid_file(grid.crs, folder)
        (folder / name(SQL)).write_text(postgis_sql(delivery), encoding="utf-8")
        write_tables(delivery, folder)
        instructions(delivery, area_name, warnings, job.check_cancelled).write(folder / name(INSTRUCTIONS))
        job.info(summary(delivery, area_name))
        job.warn(*warnings, *_leftovers(delivery, final))
        if form.shifts and form.shifts.nodes * NODE_BYTES > _LARGE_FILE:
            job.warn(
                tr(
                    "The NTv2 file may be too large for a controller. For a smaller one, give only the land or the job "
                    "as the area, or ask for less: at ten times the miss it is a tenth of the size."
                )
            )
        if math.isfinite(grid.crs.coordinateEpoch()):
            job.warn(tr("No file holds the coordinate epoch, {epoch}. Pass it on.", epoch=grid.crs.coordinateEpoch()))
        return {
            "PRJ": str(final / name(".prj")),
            "GRID": str(final / form.file_name) if form.shifts else None,
            "REPORT": str(final / name(INSTRUCTIONS)),
            "PIPELINE": delivery.files.pipeline(final.absolute()),
            "MISS_MM": 1000 * delivery.miss,
        }


def _leftovers(delivery: Delivery, folder: Path) -> list[str]:
    return [
        tr("{name} is left from an earlier export, and does not belong to this one. Do not send it.", name=path.name)
        for path in sorted(folder.glob(delivery.file_name("_??????.gsb")))
        if path.name != delivery.files.form.file_name
    ]
