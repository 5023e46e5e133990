"""Fit one grid to another."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber, QgsProcessingParameterString

from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.projections.guard import Guard
from ...geodesy.projections.polynomial import MAX_ORDER
from ...geodesy.transform.adjustment import Misfit
from ...geodesy.transform.hull import with_hull
from ...geodesy.transform.layout import is_mirrored, require_same_handedness
from ...geodesy.transform.plane import PlanePolynomial, lattice
from ...geodesy.transform.plane_fit import PlaneFit, clockwise_degrees, fit_plane, grossly_wrong, scale_remark
from ..common.framework.algorithm import Group
from ..common.framework.common_points import CommonPoints, add_common_points, read_common_points
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, crs_output, crs_result, integer, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.gis.coordinates import ArrayTransform
from ..common.gis.crs import add_crs, crs_from_text, optional_crs, require_polynomial_support
from ..common.gis.grid import Grid
from ..common.gis.placement import placement_warnings
from ..common.gis.table import TableAlgorithm
from ..common.translation import say, tr
from .exports import both_ways, point_map, require_agreement, source_grid_crs
from .grid_report import Tie, model_name, write_report
from .published import add_published, read_published


class FitGrid(TableAlgorithm):
    algorithm_id = "fitgrid"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Fit a grid to common points")

    def tags(self) -> list[str]:
        return tr("helmert,similarity,affine,polynomial,conformal,local,mine,site,calibration,old grid").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Ties an old or local grid to a known one, from points whose coordinates are known in both. The result "
                "is a CRS for the old grid: assign it to an old layer, and the layer falls into place, in any QGIS, "
                "with or without this plugin. The same transformation comes as a PROJ pipeline."
            ),
            tr(
                "A conformal fit keeps angles and small shapes; its degree 1 is Helmert's similarity (shift, rotation "
                "and scale). A real polynomial may also shear, as a scanned map does; its degree 1 is the affine "
                "transformation. By default the degree is the lowest that predicts left-out points about as well as "
                "any other."
            ),
            tr(
                "Judge the fit by the RMS at points left out in turn. Points that disagree with the rest are flagged "
                "but kept: list them under “Points to leave out” and run again. Trust the result only inside the area "
                "that the points surround."
            ),
            tr("The advanced parameters take a published complex polynomial (EPSG method 9652 or 9653) instead."),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        add_common_points(self, optional=True)
        add_crs(
            self,
            "TARGET_CRS",
            tr("Target CRS"),
            tr("The projected CRS of the target coordinates. Without it they are taken as metres, and no CRS is made."),
        )
        self.add(
            choice("MODEL", tr("Model"), [tr("Conformal"), tr("Real polynomial")]),
            tr("Conformal suits surveyed grids. A real polynomial also takes up shear, and needs more points."),
        )
        self.add(
            integer("DEGREE", tr("Degree (0 to choose by cross-validation)"), 0, 0, MAX_ORDER),
            tr("1 is Helmert's similarity, or the affine transformation. Higher degrees follow regional distortion."),
        )
        self.add(
            QgsProcessingParameterString("NAME", tr("Name of the source grid"), optional=True),
            tr("The name that QGIS shows for the new CRS. If empty, “Old grid”."),
        )
        add_published(self)
        self.add(crs_output(), tr("The CRS of the source grid, as WKT."))
        add_fit_outputs(self)
        self.addOutput(crs_result())
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("FITTED_DEGREE", tr("Degree used")))
        self.addOutput(
            QgsProcessingOutputNumber("SCALE_FACTOR", tr("Scale at the centre (target units per source unit)"))
        )
        self.addOutput(QgsProcessingOutputNumber("ROTATION", tr("Rotation at the centre (degrees clockwise)")))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        crs = optional_crs(job, "TARGET_CRS")
        grid = Grid(crs) if crs else None
        unit = grid.metres_per_unit if grid else 1.0
        is_published = job.given("COEFFICIENTS")
        if not (is_published or job.given("INPUT")):
            raise IsoscaleError("Give common points, or published coefficients under the advanced parameters.")
        crs_path, report_path = outputs.file("OUTPUT") if grid else None, outputs.file("REPORT")
        layer = ResidualLayer(outputs, crs or QgsCoordinateReferenceSystem()) if job.given("INPUT") else None
        points = read_common_points(job) if layer else None
        warnings = placement_warnings(crs, points.target) if crs and points else []
        if not grid:
            warnings.append(tr("Without a target CRS, target coordinates are taken as metres, and no CRS is made."))

        fit: PlaneFit | None = None
        if points and not is_published:
            fit = _fit(job, points, grid, warnings)
            polynomial, core = fit.polynomial, fit.core
        else:
            polynomial = read_published(job, unit)
            core = _published_core(polynomial)
        scale = abs(polynomial.slope) / unit
        warnings += [say(remark) for remark in [scale_remark(scale)] if remark]
        name = job.text("NAME") or tr("Old grid")
        pipeline, wkt, agreement = _export(polynomial, core, grid, name, points if fit else None)
        rotation = clockwise_degrees(polynomial.slope) * (-1 if _is_left_handed(grid) else 1)
        job.info(tr("Model: {model}.", model=model_name(polynomial)))
        job.info(tr("At the centre, scale {scale:.9f} and rotation {turn:.7f}° clockwise.", scale=scale, turn=rotation))
        for warning in warnings:
            job.warn(warning)

        results = {"RMS_M": None, "CHECK_RMS_M": None}
        misfit = _misfit(polynomial, fit, points, grid) if points else None
        if layer and points and misfit:
            results = conclude(job, points.ids, misfit)
            layer.write(points.ids, points.target, misfit, stage(job.progress, 0.7, 0.95))
        if crs_path and wkt:
            crs_path.write_text(wkt, encoding="utf-8")
        if report_path:
            tie = Tie(name, grid, polynomial, scale, rotation, fit, points, misfit, pipeline, wkt, agreement, warnings)
            write_report(tie, report_path)
        figures = {"FITTED_DEGREE": polynomial.terms.degree, "SCALE_FACTOR": scale, "ROTATION": rotation}
        return {**results, **figures, "CRS": wkt, "PIPELINE": pipeline}


def _is_left_handed(grid: Grid | None) -> bool:
    """Tell whether y lies clockwise of x, as a westing does of a southing."""
    return grid is not None and complex(grid.plane_of(0, 1) / grid.plane_of(1, 0)).imag < 0


def _fit(job: Job, points: CommonPoints, grid: Grid | None, warnings: list[str]) -> PlaneFit:
    mirrored = _is_left_handed(grid) and bool(is_mirrored(points.source, points.target))
    if mirrored:
        warnings.append(
            tr(
                "The source is taken as easting and northing, and so as a mirror image of the target's axes. If its "
                "axes are like the target's, exchange its X and Y fields."
            )
        )
    else:
        require_same_handedness(points.source, points.target)
    sides = points.source, points.target * (grid.metres_per_unit if grid else 1)
    degree, progress = job.integer("DEGREE"), stage(job.progress, 0, 0.7)
    try:
        return fit_plane(*sides, degree, job.choice("MODEL") == 0, points.sigmas, mirrored, progress)
    except IsoscaleError as error:
        suspect = grossly_wrong(*sides, mirrored)
        if suspect is None:
            raise
        raise IsoscaleError(
            "{reason} The point in {row} disagrees grossly with the others.",
            reason=error.notice,
            row=points.row_name(suspect),
        ) from None


def _published_core(polynomial: PlanePolynomial) -> Guard:
    core = Guard(polynomial.terms.centre, polynomial.terms.radius, polynomial.terms.radius)
    if not polynomial.serves(core):
        raise IsoscaleError("The published polynomial folds near its origin. Check the coefficients and the scaling.")
    return core


def _misfit(polynomial: PlanePolynomial, fit: PlaneFit | None, points: CommonPoints, grid: Grid | None) -> Misfit:
    """Return the misfit east and north, wherever the target's axes point."""
    unit = grid.metres_per_unit if grid else 1.0
    misses = polynomial(points.source) - points.target * unit
    misfit = fit.adjustment if fit else Misfit.of_check(np.c_[misses.real, misses.imag])
    axes = grid.plane_of([1, 0], [0, 1]) / unit if grid else np.array([1, 1j])
    turn = np.c_[axes.real, axes.imag]
    return replace(misfit, residuals=misfit.residuals @ turn, left_out=misfit.left_out @ turn)


def _export(
    polynomial: PlanePolynomial, core: Guard, grid: Grid | None, name: str, points: CommonPoints | None
) -> tuple[str, str | None, float]:
    """Return the pipeline, the CRS, and the most by which PROJ differs from the polynomial on them."""
    terms, unit = polynomial.terms, grid.metres_per_unit if grid else 1.0
    if terms.degree > 1:
        require_polynomial_support()
    operations = polynomial.operations(polynomial.widest(core) if terms.degree > 1 else core, unit)
    is_similarity = terms.degree == 1 and terms.is_conformal and not terms.is_mirrored
    steps = [polynomial.helmert_operation(unit)] if is_similarity else operations
    pipeline = pipeline_text(with_hull(steps, points.source) if points else steps)
    source = lattice(core)
    target = polynomial(source) / unit
    routes = [(*both_ways(pipeline), np.ones(source.size, bool))]
    wkt = None
    if grid:
        wkt = source_grid_crs(grid, operations, name, target)
        made = crs_from_text(wkt)
        forward, back = (point_map(ArrayTransform.between(*pair)) for pair in ((made, grid.crs), (grid.crs, made)))
        routes.append((forward, back, np.isfinite(grid.to_degrees(target.real, target.imag)[0])))
    misses = []
    for forward, back, valid in routes:
        misses += [(forward(source) - target)[valid] * unit, (back(target) - source)[valid] * polynomial.slope]
    return pipeline, wkt, require_agreement(*misses)
