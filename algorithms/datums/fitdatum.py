"""Fit a datum transformation to common points."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
)

from ...geodesy.progress import stage
from ...geodesy.transform.datum_fit import DatumFit, Model, fit_datum
from ...geodesy.transform.geocentric import Position
from ...geodesy.transform.helmert import Convention
from ..common.framework.algorithm import Group
from ..common.framework.common_points import read_common_points
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, pipeline_result
from ..common.framework.residuals import ResidualLayer, add_fit_outputs, conclude
from ..common.translation import tr
from .datum_points import locate_sides
from .datum_tie import DatumTieAlgorithm, map_crs, map_positions
from .directions import direction_notes
from .fitdatum_report import convention_names, model_names, parameter_labels, write_report
from .frames import shift_pipeline
from .weights import Weights, add_sigmas

_PARAMETERS = ("DX", "DY", "DZ", "RX", "RY", "RZ", "SCALE_PPM", "PIVOT_X", "PIVOT_Y", "PIVOT_Z")


class FitDatum(DatumTieAlgorithm):
    algorithm_id = "fitdatum"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Fit a datum transformation")

    def tags(self) -> list[str]:
        return tr("helmert,bursa,wolf,molodensky,badekas,seven,parameters,towgs84,datum,shift,common points").split(",")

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
                "Residuals are fitted minus given, in metres. Points that disagree with the rest are flagged, and "
                "stay in the fit until you leave them out. Expect the leave-one-out RMS between the points."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_sides()
        self.add(
            choice("MODEL", tr("Model"), model_names(), Model.SEVEN_PARAMETERS.value),
            tr("Choose the simplest model whose leave-one-out RMS is good enough."),
        )
        self.add(
            choice("CONVENTION", tr("Sign of the rotations"), convention_names()),
            tr("Both move points alike. Choose the one that the software or register you hand the figures to uses."),
        )
        add_sigmas(self)
        self.add_height_units()
        self.add_set_project()
        add_fit_outputs(self)
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("Standard deviation of unit weight")))
        for name, label in zip(_PARAMETERS, parameter_labels()):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source, target = self.read_frames(job)
        weights, report = Weights(job), outputs.file("REPORT")
        layer = ResidualLayer(outputs, map_crs(target), with_up=True)

        points = read_common_points(job, source.crs, target.crs)
        start, end, warnings = locate_sides(points, source, target, stage(job.progress, 0, 0.05))
        fit = fit_datum(
            (source.ellipsoid, target.ellipsoid),
            start,
            end,
            Model(job.choice("MODEL")),
            weights.sigmas(points.sigmas),
            list(Convention)[job.choice("CONVENTION")],
            stage(job.progress, 0.1, 0.6),
        )
        pipeline = shift_pipeline(source, fit.shift, target, points.source)
        warnings += _height_cautions(fit, start, end, source.is_geocentric and target.is_geocentric)
        for warning in warnings:
            job.warn(warning)
        results = conclude(job, points.ids, fit.adjustment)
        for note in direction_notes(fit.adjustment):
            job.info(note)
        layer.write(points.ids, map_positions(target, points, end), fit.adjustment, stage(job.progress, 0.6, 0.95))
        if report:
            write_report(report, fit, (source, target), points.ids, end, weights, pipeline, warnings)
        self.offer_to_project(job, source, target, pipeline)
        helmert, variance = fit.shift.helmert, fit.adjustment.variance_factor
        values = (*helmert.translation, *helmert.rotation, helmert.scale_ppm, *helmert.pivot)
        sigma = None if variance is None else math.sqrt(variance)
        return {**results, **dict(zip(_PARAMETERS, values)), "PIPELINE": pipeline, "SIGMA0": sigma}


def _height_cautions(fit: DatumFit, source: Position, target: Position, is_geocentric: bool) -> list[str]:
    if not fit.shift.has_heights:
        if np.isnan(source.height).all() and np.isnan(target.height).all():
            return []
        return [tr("Too few points have a height on both sides, so heights are not used: only positions are fitted.")]
    found = []
    if not is_geocentric:
        found.append(
            tr(
                "Heights are taken as ellipsoidal. If one side's are above sea level, the fit takes up the geoid as "
                "far as it can, and the rest shows in the residuals up."
            )
        )
    missing = int(np.isnan(source.height + target.height).sum())
    if missing:
        found.append(
            tr(
                "Points that lack a height ({count}) are fitted in position only, with a residual up of 0.",
                count=missing,
            )
        )
    return found
