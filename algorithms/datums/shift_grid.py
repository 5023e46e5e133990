"""A correction grid from common points."""

from __future__ import annotations

from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ...geodesy.arrays import Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.transform.datum_shift import DatumShift
from ...geodesy.transform.geocentric import Position
from ...geodesy.transform.shift_fit import Coincident, ShiftFit, fit_shift_grid
from ...geodesy.transform.shift_grid import GridMethod, GridModel, SavedGrid, ShiftGrid
from ..common.framework.algorithm import Group
from ..common.framework.common_points import CommonPoints, read_common_points
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, number, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.reports.fit_sections import metres_text
from ..common.translation import tr
from .datum_points import locate_sides
from .datum_tie import DatumTieAlgorithm, map_crs, map_positions
from .frames import Frame, shift_pipeline
from .grid_check import try_in_proj
from .grid_files import check_grid_path, write_grid
from .shift_report import ShiftTie, model_names, write_report


class ShiftGridAlgorithm(DatumTieAlgorithm):
    algorithm_id = "shiftgrid"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Make a shift grid from common points")

    def tags(self) -> list[str]:
        return tr("ntv2,gsb,grid shift,correction,distortion model,rubber sheet,spline,datum,cadastre").split(",")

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
            advanced=True,
        )
        self.add(
            number("MARGIN", tr("Margin (m)"), minimum=0, decimals=0),
            tr("How far the grid reaches beyond the points. If empty, a tenth of their extent."),
            advanced=True,
        )
        self.add_height_units()
        self.add_set_project()
        file_filter = tr("GeoTIFF grids (*.tif);;NTv2 grids (*.gsb)")
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Shift grid"), file_filter),
            tr("A .tif file for PROJ 7 and later, or a .gsb file for any software that reads NTv2."),
        )
        add_fit_outputs(self)
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("FITTED_CELL_SIZE", tr("Cell size used (″)")))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source, target = self.read_frames(job)
        model = GridModel(job.choice("MODEL"))
        staged, report = outputs.required("OUTPUT", outputs.file("OUTPUT")), outputs.file("REPORT")
        path = outputs.destination("OUTPUT").absolute()
        check_grid_path(path, model)
        layer = ResidualLayer(outputs, map_crs(target), with_up=model is GridModel.TRANSLATIONS)

        points = read_common_points(job, source.crs, target.crs)
        start, end, warnings = locate_sides(points, source, target, stage(job.progress, 0, 0.05))
        has_heights = _uses_heights(model, (source, target), start.height + end.height, warnings)
        fit = _fit(job, GridMethod(model, source.ellipsoid, target.ellipsoid, has_heights), points, start, end)
        write_grid(staged, fit.grid, source.datum, target.datum)
        trial = _pipeline(fit.grid, staged, source, target, points)
        try:
            agreement = try_in_proj(fit.grid, trial, source, target, start)
        except IsoscaleError as error:
            raise _with_suspects(error, fit, points) from None
        pipeline = _pipeline(fit.grid, path, source, target, points)

        warnings += _grid_cautions(fit, path)
        for warning in warnings:
            job.warn(warning)
        results = conclude(job, points.ids, fit.misfit)
        layer.write(points.ids, map_positions(target, points, end), fit.misfit, stage(job.progress, 0.85, 0.95))
        if report:
            write_report(ShiftTie(fit, source, target, points.ids, start, path, pipeline, agreement, warnings), report)
        self.offer_to_project(job, source, target, pipeline)
        return {**results, "PIPELINE": pipeline, "FITTED_CELL_SIZE": fit.grid.lattice.cell}


def _uses_heights(model: GridModel, frames: tuple[Frame, Frame], heights: Floats, warnings: list[str]) -> bool:
    known = np.isfinite(heights)
    has_heights = model is GridModel.TRANSLATIONS and bool(known.all())
    if not has_heights and any(frame.is_geocentric for frame in frames):
        raise IsoscaleError(
            "A geocentric CRS needs the model dX, dY, dZ, and a height or Z on both sides of each point."
        )
    if has_heights and not all(frame.is_geocentric for frame in frames):
        warnings.append(
            tr("Heights are taken as ellipsoidal. If one side's are above sea level, the grid takes up the geoid.")
        )
    elif not has_heights and known.any():
        warnings.append(tr("Heights are not used: that needs the model dX, dY, dZ, and both heights of every point."))
    return has_heights


def _fit(job: Job, method: GridMethod, points: CommonPoints, start: Position, end: Position) -> ShiftFit:
    cell, margin = job.optional_number("CELL_SIZE"), job.optional_number("MARGIN")
    progress = stage(job.progress, 0.05, 0.8)
    try:
        return fit_shift_grid(method, start, end, points.sigmas, job.flag("SMOOTH"), cell, margin, progress)
    except Coincident as pair:
        first, second = map(points.row_name, pair.args)
    raise IsoscaleError(
        "The source points in {first} and in {second} are coincident, and a grid has one shift at each place. "
        "Leave one of them out.",
        first=first,
        second=second,
    )


def _pipeline(grid: ShiftGrid, path: Path, source: Frame, target: Frame, points: CommonPoints) -> str:
    saved = SavedGrid(grid, path.absolute().as_posix())
    return shift_pipeline(source, cast(DatumShift, saved), target, points.source)  # only its steps are asked for


def _with_suspects(error: IsoscaleError, fit: ShiftFit, points: CommonPoints) -> IsoscaleError:
    """A gross error folds the grid, which PROJ then cannot invert."""
    trend = fit.trend.adjustment
    if not trend.outliers.any():
        return error
    worst = int(np.argmax(np.where(trend.outliers, np.linalg.norm(trend.left_out, axis=1), 0)))
    return IsoscaleError(
        "{reason} The point in {row} disagrees grossly with the others.",
        reason=error.notice,
        row=points.row_name(worst),
    )


def _grid_cautions(fit: ShiftFit, path: Path) -> list[str]:
    found = []
    if fit.is_too_coarse:
        found.append(
            tr(
                "Cells of {cell:g}″ are too large to follow the points: they cost {loss} m RMS. Choose smaller ones.",
                cell=fit.grid.lattice.cell,
                loss=metres_text(fit.gridding_rms),
            )
        )
    if Path(QgsProcessingUtils.tempFolder()) in path.parents:
        found.append(tr("The grid is a temporary file, so the pipeline works only until QGIS is closed."))
    return found
