"""From common points to a shift grid between two CRSs, and from that to a file and its pipeline."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingUtils

from ...geodesy.arrays import Complexes
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent, stage
from ...geodesy.transform.geocentric import GeodeticPosition
from ...geodesy.transform.shift_fit import Coincident, ShiftFit, fit_shift_grid
from ...geodesy.transform.shift_grid import GridMethod, GridModel, SavedGrid
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.reports.fit_sections import metres_text
from ..common.translation import tr
from .datum_points import check_excluded, locate_sides, map_positions
from .grid_check import try_in_proj
from .grid_files import write_grid
from .pipeline_ends import PipelineEnd, shift_pipeline


@dataclass(frozen=True)
class ShiftOptions:
    model: GridModel = GridModel.OFFSETS
    smooth: bool = True
    #: Arc-seconds between nodes, and metres beyond the points; chosen by the fit if None.
    cell: float | None = None
    margin: float | None = None


@dataclass(frozen=True, eq=False)
class ShiftTie:
    fit: ShiftFit
    source: PipelineEnd
    target: PipelineEnd
    #: The points that were used, and where they are on the source's datum and in the target's ``map_crs``.
    points: CommonPoints
    positions: GeodeticPosition
    map_positions: Complexes
    excluded: ExcludedPoints
    warnings: list[str]

    def pipeline(self, path: Path) -> str:
        """Return the pipeline for the grid saved at this path."""
        steps = SavedGrid(self.fit.grid, path.absolute().as_posix()).operations()
        return shift_pipeline(self.source, steps, self.target, self.points.source)

    def save(self, path: Path) -> float:
        """Write the grid, and return the most, in metres, by which PROJ differs from it when it reads the file."""
        write_grid(path, self.fit.grid, self.source.datum, self.target.datum)
        # GDAL keeps open any grid that it has used, and Windows would then not let the file be moved or replaced.
        copy = Path(shutil.copy(path, QgsProcessingUtils.generateTempFilename(f"trial{path.suffix}")))
        try:
            return try_in_proj(self.fit.grid, self.pipeline(copy), self.source, self.target, self.positions)
        except IsoscaleError as error:
            trend = self.fit.trend.adjustment
            if not trend.outliers.any():
                raise
            # A gross error folds the grid, which PROJ then cannot invert.
            worst = int(np.argmax(np.where(trend.outliers, np.linalg.norm(trend.left_out, axis=1), 0)))
            raise IsoscaleError(
                "{reason} The point in {row} disagrees grossly with the others.",
                reason=error.notice,
                row=self.points.row_name(worst),
            ) from None


def fit_shifts(
    points: CommonPoints, source: PipelineEnd, target: PipelineEnd, options: ShiftOptions, progress: Progress = silent
) -> ShiftTie:
    used = points.used
    start, end, warnings = locate_sides(used, source, target, stage(progress, 0, 0.05))
    has_heights = options.model is GridModel.TRANSLATIONS and bool(np.isfinite(start.height + end.height).all())
    warnings += _height_cautions(has_heights, (source, target), (start, end))
    method = GridMethod(options.model, source.ellipsoid, target.ellipsoid, has_heights)
    try:
        fit = fit_shift_grid(
            method, start, end, used.sigmas, options.smooth, options.cell, options.margin, stage(progress, 0.05, 1)
        )
    except Coincident as pair:
        first, second = map(used.row_name, pair.args)
        raise IsoscaleError(
            "The source points in {first} and in {second} are coincident, and a grid has one shift at each place. "
            "Leave one of them out.",
            first=first,
            second=second,
        ) from None
    if fit.is_too_coarse:
        warnings.append(
            tr(
                "Cells of {cell:g}″ are too large to follow the points: they cost {loss} m RMS. Choose smaller ones.",
                cell=fit.grid.lattice.cell,
                loss=metres_text(fit.gridding_rms),
            )
        )
    excluded = check_excluded(points, source, target, fit.check_points)
    return ShiftTie(fit, source, target, used, start, map_positions(target, used, end), excluded, warnings)


def _height_cautions(
    has_heights: bool, ends: tuple[PipelineEnd, PipelineEnd], sides: tuple[GeodeticPosition, GeodeticPosition]
) -> list[str]:
    if not has_heights and any(end.is_geocentric for end in ends):
        raise IsoscaleError(
            "A geocentric CRS needs the model dX, dY, dZ, and a height or Z on both sides of each point."
        )
    if has_heights and not all(end.is_geocentric for end in ends):
        return [tr("Heights are taken as ellipsoidal. If one side's are above sea level, the grid takes up the geoid.")]
    if not has_heights and any(np.isfinite(side.height).any() for side in sides):
        return [tr("Heights are not used: that needs the model dX, dY, dZ, and both heights of every point.")]
    return []
