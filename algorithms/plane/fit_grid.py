"""Fit one grid to another."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterString,
)

from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.projections.polynomial import MAX_ORDER
from ...geodesy.transform.height_fit import HeightModel
from ...geodesy.transform.plane_fit import PlaneModel
from ...geodesy.units import SOURCE_UNITS
from ..common.framework.algorithm import Group
from ..common.framework.common_points import add_common_points, add_height_units, read_common_points, read_height_units
from ..common.framework.crs_parameters import add_crs, optional_crs
from ..common.framework.job import Job
from ..common.framework.local_crs_files import LocalCrsFiles, add_prj_output
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, crs_output, crs_result, integer, length_unit, number, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.framework.table_input import TableAlgorithm
from ..common.gis.fields import make_field
from ..common.gis.spatial.crs import metres_per_unit
from ..common.gis.tables.common_points import COORDINATES
from ..common.gis.tables.pair_reading import PairOptions
from ..common.translation import say, tr
from .grid_report import height_model_names, model_name, model_names, unit_note, write_report
from .grid_tie import GridTie, GridTieOptions, fit_grid, published_grid
from .published import add_published, read_published


class FitGrid(TableAlgorithm):
    algorithm_id = "fitgrid"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Fit a grid to common points")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Ties an old or local grid to a known one, from points whose coordinates are known in both. The result "
                "is a CRS for the old grid: assign it to an old layer, and the layer falls into place, in any QGIS, "
                "with or without this plugin. The same transformation comes as a PROJ pipeline."
            ),
            tr(
                "The points may be one table, two layers or files matched by name, lines from old to new positions, "
                "the Georeferencer's .points file or Carlson's .loc file. Columns with usual names need not be chosen. "
                "With longitudes and latitudes as the target, the fit is a site calibration."
            ),
            tr(
                "A shift only moves; a rigid fit also turns; Helmert's similarity also scales; an affine fit may also "
                "shear, as a scanned map does. Conformal and real polynomials extend the last two to regional "
                "distortion. By default their degree is the lowest that predicts left-out points about as well as any."
            ),
            tr(
                "Judge the fit by the RMS at points left out in turn. Points that disagree with the rest are flagged "
                "but kept: list them under “Points to leave out” and run again. Trust the result only inside the area "
                "that the points surround."
            ),
            tr(
                "The advanced parameters take a published polynomial instead: a complex one (EPSG method 9652 or "
                "9653), or a real one (9645 to 9648)."
            ),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        add_common_points(self, optional=True)
        add_crs(
            self,
            "TARGET_CRS",
            tr("Target CRS"),
            tr(
                "The CRS of the target coordinates: projected, or geographic for a site calibration. If empty, that of "
                "their layer or file. With none, they are taken as metres, and no CRS is made."
            ),
        )
        self.add(
            choice("MODEL", tr("Model"), model_names()),
            tr(
                "Conformal suits surveyed grids: it is Helmert's similarity unless the points call for more. Rigid "
                "keeps lengths. Affine and real polynomials also take up shear, and need more points."
            ),
        )
        self.add(
            integer("DEGREE", tr("Degree (0 to choose by cross-validation)"), 0, 0, MAX_ORDER),
            tr("1 is Helmert's similarity, or the affine transformation. Higher degrees follow regional distortion."),
        )
        self.add(
            number("HOLD_SCALE", tr("Hold the scale at (target units per source unit)"), minimum=0, decimals=10),
            tr(
                "For a shift or a similarity: 1 keeps lengths, and 0.3048 keeps them from feet to metres. In a site "
                "calibration the target's unit is the metre on the ground."
            ),
        )
        self.add(
            QgsProcessingParameterEnum(
                "HEIGHT_MODEL", tr("Fit of heights"), height_model_names(), defaultValue=0, optional=True
            ),
            tr("An offset needs one point with both heights, and a plane three. The pipeline then moves heights too."),
        )
        add_height_units(
            self,
            tr("By default, the unit that the data states, or else that of each side's coordinates."),
            optional=True,
        )
        self.add(
            QgsProcessingParameterString("NAME", tr("Name of the source grid"), optional=True),
            tr("The name that QGIS shows for the new CRS. If empty, “Old grid”."),
        )
        units = length_unit("SOURCE_UNIT", "").options()
        units += [words[0].upper() + words[1:] for words in map(say, SOURCE_UNITS.values())][len(units) :]
        options = [tr("Told from the fitted scale"), *units]
        self.add(
            # Optional, or QGIS would call a model invalid that does not set it.
            QgsProcessingParameterEnum("SOURCE_UNIT", tr("Unit of the source"), options, defaultValue=0, optional=True),
            tr("The unit of the new CRS. It moves no point, but lengths and scale factors in that CRS depend on it."),
        )
        add_published(self)
        self.add(crs_output(), tr("The CRS of the source grid, as WKT."))
        add_fit_outputs(self)
        add_prj_output(self)
        self.addOutput(crs_result())
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("FITTED_DEGREE", tr("Degree used")))
        self.addOutput(
            QgsProcessingOutputNumber("SCALE_FACTOR", tr("Scale at the centre (target units per source unit)"))
        )
        self.addOutput(QgsProcessingOutputNumber("ROTATION", tr("Rotation at the centre (degrees clockwise)")))
        self.addOutput(QgsProcessingOutputNumber("HEIGHT_RMS_M", tr("RMS of the residuals in height (m)")))
        self.show_only("INPUT", "TARGET_INPUT", *COORDINATES, "TARGET_CRS", "MODEL", "HEIGHT_MODEL")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        options, is_published = _read_options(job), job.given("COEFFICIENTS")
        if not (is_published or job.given("INPUT")):
            raise IsoscaleError("Give common points, or published coefficients under the advanced parameters.")
        if is_published:
            job.one_of("COEFFICIENTS", "HOLD_SCALE", *["HEIGHT_MODEL"] * bool(options.height_model))
        points, report_path = None, outputs.file("REPORT")
        if job.given("INPUT"):
            reading = PairOptions(target_crs=options.target, changes=job.datum_changes, source_unit=options.source_unit)
            points = read_common_points(job, reading)
            options = replace(options, target=points.target_crs)
        crs = options.target
        if not crs and outputs.wanted("PRJ"):
            raise IsoscaleError("A .prj file needs the target's CRS. Give “{label}”.", label=job.label("TARGET_CRS"))
        files = LocalCrsFiles(job, outputs) if crs else None
        up = [make_field("res_up", float, tr("Residual up, fitted − given (m)"))] * bool(options.height_model)
        layer = ResidualLayer(outputs, crs or QgsCoordinateReferenceSystem(), more=up) if points else None
        if points and not is_published:
            tie = fit_grid(points, options, stage(job.progress, 0, 0.7))
        else:
            tie = published_grid(read_published(job, metres_per_unit(crs) if crs else 1.0), points, options)

        _log(job, tie)
        results: dict[str, float | None] = {"RMS_M": None, "CHECK_RMS_M": None}
        if layer and tie.points and tie.misfit and tie.excluded:
            results = conclude(job, tie.points.ids, tie.misfit, tie.excluded)
            more = [tie.heights.residuals_of([*tie.points.ids, *tie.excluded.ids])] if tie.heights else []
            step = stage(job.progress, 0.7, 0.95)
            layer.write(tie.points.ids, tie.points.target, tie.misfit, tie.excluded, step, more)
        notes = _write_crs(files, tie) if files else []
        if report_path:
            write_report(tie, notes, report_path)
        if crs:
            job.info(tr("“{name}” is ready: assign this CRS to the layers that are on the source grid.", name=tie.name))
        results["HEIGHT_RMS_M"] = tie.heights.fit.adjustment.rms if tie.heights else None
        figures = {"FITTED_DEGREE": tie.polynomial.terms.degree, "SCALE_FACTOR": tie.scale, "ROTATION": tie.rotation}
        return {**results, **figures, "CRS": tie.export.wkt, "PIPELINE": tie.export.pipeline}


def _read_options(job: Job) -> GridTieOptions:
    return GridTieOptions(
        optional_crs(job, "TARGET_CRS"),
        job.text("NAME"),
        [None, *SOURCE_UNITS][job.choice("SOURCE_UNIT")],
        PlaneModel(job.choice("MODEL")),
        job.integer("DEGREE"),
        job.optional_number("HOLD_SCALE"),
        HeightModel(job.choice("HEIGHT_MODEL")),
        read_height_units(job),
    )


def _write_crs(files: LocalCrsFiles, tie: GridTie) -> list[str]:
    terms = tie.polynomial.terms
    if files.has_prj and not (terms.degree == 1 and terms.is_conformal):
        raise IsoscaleError(
            "A .prj file can hold a standard projection only, which this fit is not. Choose Helmert's "
            "similarity; or leave the .prj file out, and give the CRS to “Export a CRS for CAD and the field”."
        )
    site = tie.points.source if tie.points else None
    return files.write(tie.export, tie.name, tie.source_unit, site, abs(tie.polynomial.slope))


def _log(job: Job, tie: GridTie) -> None:
    job.info(tr("Model: {model}.", model=model_name(tie)))
    figures = {"scale": tie.scale, "turn": tie.rotation}
    job.info(tr("At the centre, scale {scale:.9f} and rotation {turn:.7f}° clockwise.", **figures))
    if tie.export.wkt:
        job.info(unit_note(tie))
    for note in tie.notes:
        job.info(note)
    job.warn(*tie.warnings)
