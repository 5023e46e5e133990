"""A correction grid from common points."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ...geodesy.progress import stage
from ...geodesy.transform.shift_grid import GridModel
from ..common.framework.algorithm import Group
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, number, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.translation import tr
from .datum_points import map_crs
from .datum_tie import DatumTieAlgorithm
from .grid_files import check_grid_path
from .shift_report import model_names, write_report
from .shift_tie import ShiftOptions, fit_shifts


class ShiftGridAlgorithm(DatumTieAlgorithm):
    algorithm_id = "shiftgrid"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Make a shift grid from common points")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "An old survey has local errors that no formula follows. This fits a change of datum to the common "
                "points, lays a smooth surface through what the fit leaves over, and saves both as one grid that "
                "PROJ, GDAL and QGIS apply without this plugin: a GeoTIFF (.tif) or NTv2 (.gsb) file."
            ),
            tr(
                "Both sides need a CRS. For a local grid, run “Fit a grid to common points” first and give its CRS as "
                "the source CRS: the shift grid then holds what that fit leaves over."
            ),
            tr(
                "A grid follows its points closely, wrong ones too. So judge it by the RMS at points left out in turn, "
                "and check every point that is flagged. Trust it only inside the area that the points surround."
            ),
            tr("The pipeline names the grid by its full path, so save the grid where it can stay."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_sides()
        self.add(
            choice("MODEL", tr("Model"), model_names()),
            tr("Most software reads latitude and longitude shifts. Only dX, dY, dZ can change heights too."),
        )
        self.add(
            QgsProcessingParameterBoolean("SMOOTH", tr("Smooth out the points' own errors"), True),
            tr("Smooths as far as that predicts left-out points better. If off, the surface meets every point."),
        )
        self.add(
            number("CELL_SIZE", tr("Cell size (″)"), minimum=0, decimals=2),
            tr("Arc-seconds between nodes; 1″ of latitude is 31 m. If empty, one that loses next to no accuracy."),
        )
        self.add(
            number("MARGIN", tr("Margin (m)"), minimum=0, decimals=0),
            tr("How far the grid reaches beyond the points. If empty, a tenth of their extent."),
        )
        self.add_set_project()
        file_filter = tr("GeoTIFF grids (*.tif);;NTv2 grids (*.gsb)")
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Shift grid"), file_filter),
            tr("A .tif file for PROJ 7 and later, or a .gsb file for any software that reads NTv2."),
        )
        add_fit_outputs(self)
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("FITTED_CELL_SIZE", tr("Cell size used (″)")))
        self.show_essentials()

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        model = GridModel(job.choice("MODEL"))
        cell, margin = job.optional_number("CELL_SIZE"), job.optional_number("MARGIN")
        options = ShiftOptions(model, job.flag("SMOOTH"), cell, margin)
        staged, report = outputs.required("OUTPUT", outputs.file("OUTPUT")), outputs.file("REPORT")
        path = outputs.destination("OUTPUT").absolute()
        check_grid_path(path, model)
        points = self.read_points(job)
        source, target = self.read_ends(job, points)
        layer = ResidualLayer(outputs, map_crs(target), with_up=model is GridModel.TRANSLATIONS)

        tie = fit_shifts(points, source, target, options, stage(job.progress, 0, 0.8))
        agreement, pipeline = tie.save(staged), tie.pipeline(path)
        if Path(QgsProcessingUtils.tempFolder()) in path.parents:
            warning = tr("The grid is a temporary file, so the pipeline works only until QGIS is closed.")
            tie = replace(tie, warnings=[*tie.warnings, warning])
        for warning in tie.warnings:
            job.warn(warning)
        results = conclude(job, tie.points.ids, tie.fit.misfit, tie.excluded)
        layer.write(tie.points.ids, tie.map_positions, tie.fit.misfit, tie.excluded, stage(job.progress, 0.85, 0.95))
        if report:
            write_report(report, tie, path, agreement)
        self.offer_to_project(job, source, target, pipeline)
        return {**results, "PIPELINE": pipeline, "FITTED_CELL_SIZE": tie.fit.grid.lattice.cell}
