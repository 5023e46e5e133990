"""Fit a datum transformation to common points."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber

from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.transform.datum_fit import DatumModel
from ...geodesy.transform.helmert import Convention
from ..common.framework.algorithm import Group
from ..common.framework.common_points import read_height_units
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.gis.tables.common_points import CommonPoints
from ..common.translation import tr
from .datum_points import map_crs
from .datum_tie import DatumTieAlgorithm
from .fitdatum_report import convention_names, model_names, parameter_labels, write_report
from .frame_tie import tie_frames, write_frame_report
from .helmert_tie import fit_helmert
from .sigmas import add_sigmas, read_direction_sigmas

_PARAMETERS = ("DX", "DY", "DZ", "RX", "RY", "RZ", "SCALE_PPM", "PIVOT_X", "PIVOT_Y", "PIVOT_Z")


class FitDatum(DatumTieAlgorithm):
    algorithm_id = "fitdatum"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Fit a datum transformation")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the change of datum between two CRSs from points known in both. Each side may be geographic, "
                "projected or geocentric. The result is a PROJ pipeline, which QGIS, GDAL and PROJ apply without this "
                "plugin, and which can become the project's transformation between the two CRSs."
            ),
            tr(
                "A translation needs one point. Seven parameters add three rotations and a scale, and need three. "
                "Molodensky-Badekas moves points just as seven parameters do, but turns about the middle of the "
                "points, so that its translations are well determined in a small area."
            ),
            tr(
                "With heights on both sides the fit is three-dimensional, and the pipeline changes heights too; they "
                "are taken as ellipsoidal. Otherwise only positions are fitted, and heights pass through unchanged."
            ),
            tr(
                "Without either CRS, the two sides are plain XYZ frames, such as a scanner's and a site's, and may be "
                "turned by any angle. The points may be one table, or two layers or files matched by name."
            ),
            tr(
                "Residuals are fitted minus given, in metres. Points that disagree with the rest are flagged, and "
                "stay in the fit until you leave them out. Expect the leave-one-out RMS between the points."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_sides()
        self.add(
            choice("MODEL", tr("Model"), model_names(), DatumModel.SEVEN_PARAMETERS.value),
            tr("Choose the simplest model whose leave-one-out RMS is good enough."),
        )
        self.add(
            choice("CONVENTION", tr("Sign of the rotations"), convention_names()),
            tr("Both move points alike. Choose the one that the software or register you hand the figures to uses."),
        )
        add_sigmas(self)
        self.add_set_project()
        add_fit_outputs(self)
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("Standard deviation of unit weight")))
        for name, label in zip(_PARAMETERS, parameter_labels()):
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.show_essentials()

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        model, convention = DatumModel(job.choice("MODEL")), list(Convention)[job.choice("CONVENTION")]
        sigmas, report = read_direction_sigmas(job), outputs.file("REPORT")
        points = self.read_points(job, may_lack_crss=True)
        if points.source_crs is None and points.target_crs is None:
            return _fit_frames(job, outputs, points, model, convention, report)
        source, target = self.read_ends(job, points)
        layer = ResidualLayer(outputs, map_crs(target), with_up=True)

        tie = fit_helmert(points, source, target, model, convention, sigmas, stage(job.progress, 0, 0.6))
        adjustment, helmert = tie.fit.adjustment, tie.fit.shift.helmert
        for warning in tie.warnings:
            job.warn(warning)
        results = conclude(job, tie.ids, adjustment, tie.excluded)
        for note in tie.notes:
            job.info(note)
        layer.write(tie.ids, tie.map_positions, adjustment, tie.excluded, stage(job.progress, 0.6, 0.95))
        if report:
            write_report(report, replace(tie, warnings=[*points.warnings, *tie.warnings]))
        self.offer_to_project(job, source, target, tie.pipeline)
        values = (*helmert.translation, *helmert.rotation, helmert.scale_ppm, *helmert.pivot)
        return {**results, **dict(zip(_PARAMETERS, values)), "PIPELINE": tie.pipeline, "SIGMA0": adjustment.sigma0}


def _fit_frames(
    job: Job, outputs: Outputs, points: CommonPoints, model: DatumModel, convention: Convention, report: Path | None
) -> dict[str, Any]:
    for name, is_set in (("SET_PROJECT", job.flag("SET_PROJECT")), ("HEIGHT_UNIT", any(read_height_units(job)))):
        if is_set:
            raise IsoscaleError(
                "“{label}” needs a CRS on each side. Give both, or leave it unset.", label=job.label(name)
            )
    layer = ResidualLayer(outputs, QgsCoordinateReferenceSystem(), with_up=True)
    tie = tie_frames(points, model, convention, read_direction_sigmas(job), stage(job.progress, 0, 0.6))
    adjustment = tie.fit.adjustment
    job.warn(*tie.warnings)
    results = conclude(job, tie.points.ids, adjustment, tie.excluded)
    layer.write(tie.points.ids, tie.points.target, adjustment, tie.excluded, stage(job.progress, 0.6, 0.95))
    if report:
        write_frame_report(report, tie)
    return {**results, **dict(zip(_PARAMETERS, tie.values)), "PIPELINE": tie.fit.pipeline, "SIGMA0": adjustment.sigma0}
