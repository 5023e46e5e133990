"""Two plain XYZ frames tied by common points, and the report of that."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...geodesy.arrays import PPM, Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.transform.confirmation import require_reproduced
from ...geodesy.transform.datum_fit import DatumModel
from ...geodesy.transform.frame_fit import FrameFit, fit_frames
from ...geodesy.transform.helmert import Convention, Triple
from ...geodesy.transform.joint import DEFAULT_SIGMAS
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.reports.fit_sections import add_excluded, add_parameters, add_residuals, add_statistics, add_summary
from ..common.reports.report import Report, fixed_text
from ..common.translation import tr
from .fitdatum_report import PARAMETER_DECIMALS, convention_names, model_names, parameter_labels

# Two frames in the same unit are within this of each other's scale.
_LIKELY_SCALE = 0.01


@dataclass(frozen=True, eq=False)
class FrameTie:
    fit: FrameFit
    #: Those that were used.
    points: CommonPoints
    excluded: ExcludedPoints
    has_sigmas: bool
    warnings: list[str]

    @property
    def values(self) -> tuple[float, ...]:
        """In the order of ``parameter_labels``."""
        return *self.fit.translation, *self.fit.rotation, self.fit.scale_ppm, *self.fit.pivot


def tie_frames(
    points: CommonPoints, model: DatumModel, convention: Convention, sigmas: Triple, progress: Progress
) -> FrameTie:
    """The default ``sigmas``, which distrust the heights of an old datum, count as equal."""
    if points.source_z is None or points.target_z is None:
        raise IsoscaleError(
            "Give the source CRS and the target CRS. Without them the points are taken as two plain XYZ frames, which "
            "need a column of Z on each side. For two plane grids, use “Fit a grid to common points”."
        )
    used, left_out = points.used, points.left_out
    source, target = _rows(used)
    lacking = np.flatnonzero(np.isnan(source + target).any(axis=1))
    if lacking.size:
        raise IsoscaleError(
            "The point in {row} lacks a Z. Fill it in, or leave the point out.", row=used.row_name(int(lacking[0]))
        )
    weights = np.ones(3) if sigmas == DEFAULT_SIGMAS else np.array(sigmas)
    fit = fit_frames(
        source, target, model, weights * (1 if used.sigmas is None else used.sigmas[:, None]), convention, progress
    )
    some = source[:: len(source) // 1000 + 1]
    by_proj = np.transpose(ArrayTransform.of_pipeline(fit.pipeline).with_heights(*some.T))
    require_reproduced(np.linalg.norm(by_proj - fit.forward(some), axis=1))
    start, end = _rows(left_out)
    excluded = ExcludedPoints(left_out.ids, left_out.target, fit.forward(start) - end)
    has_sigmas = used.sigmas is not None or sigmas != DEFAULT_SIGMAS
    return FrameTie(fit, used, excluded, has_sigmas, _warnings(fit, source, target))


def write_frame_report(path: Path, tie: FrameTie) -> None:
    fit, ids = tie.fit, tie.points.ids
    report = Report(
        tr("Two XYZ frames: {model}", model=model_names()[fit.model]),
        convention_names()[list(Convention).index(fit.convention)],
    )
    add_summary(report, ids, fit.adjustment, [*tie.points.warnings, *tie.warnings])
    report.heading(tr("Parameters"))
    errors = [math.nan] * len(tie.values)
    if fit.model is not DatumModel.SEVEN_PARAMETERS:
        errors[:3] = fit.adjustment.standard_errors[:3].tolist()
    if fit.model is not DatumModel.TRANSLATION:
        errors[6] = float(fit.adjustment.standard_errors[6]) * fit.scale * PPM
    shown = (3, 7, 10)[fit.model]
    add_parameters(report, zip(parameter_labels()[:shown], tie.values, errors, PARAMETER_DECIMALS))
    if fit.model is not DatumModel.TRANSLATION:
        report.paragraph(_turns(fit))
    report.heading(tr("Using it"))
    report.paragraph(
        tr(
            "The angles are exact ones. Software that assumes the small angles of a datum change gives wrong results "
            "with them: give it the matrix. This one takes a source point (X, Y, Z, 1) to the target:"
        )
    )
    matrix = np.r_[np.c_[fit.scale * fit.matrix, fit.forward(np.zeros(3))], [[0, 0, 0, 1]]]
    report.code("\n".join(" ".join(f"{value + 0.0:.12f}" for value in row) for row in matrix))
    report.paragraph(tr("The same as a PROJ pipeline, for “Transform a layer by a pipeline”:"))
    report.code(fit.pipeline)
    add_residuals(report, ids, tie.points.target, fit.adjustment)
    add_excluded(report, tie.excluded)
    add_statistics(report, fit.adjustment, tie.has_sigmas)
    report.write(path)


def _turns(fit: FrameFit) -> str:
    angles = {axis: fixed_text(seconds / 3600, 6) for axis, seconds in zip("xyz", fit.rotation)}
    if fit.convention is Convention.POSITION_VECTOR:
        return tr(
            "Points are turned by {z}° about Z, then {y}° about Y, then {x}° about X: anticlockwise, as seen from the "
            "positive end of each axis.",
            **angles,
        )
    return tr(
        "Points are turned by {x}° about X, then {y}° about Y, then {z}° about Z: clockwise, as seen from the positive "
        "end of each axis.",
        **angles,
    )


def _rows(points: CommonPoints) -> tuple[Floats, Floats]:
    return (
        np.c_[points.source.real, points.source.imag, points.source_z],
        np.c_[points.target.real, points.target.imag, points.target_z],
    )


def _warnings(fit: FrameFit, source: Floats, target: Floats) -> list[str]:
    found = [
        tr(
            "Without CRSs, the two sides are taken as plain XYZ frames, with the target in metres and Z in the unit of "
            "X and Y. East, north and up stand for the target's X, Y and Z."
        )
    ]
    if abs(fit.scale - 1) > _LIKELY_SCALE:
        found.append(
            tr("The scale is {scale:.7g}: the frames' units differ, or a point is grossly wrong.", scale=fit.scale)
        )
    if any(
        (abs(side[:, :2]) <= (360, 90)).all() and np.ptp(side[:, :2], axis=0).max() < np.ptp(side[:, 2])
        for side in (source, target)
    ):
        found.append(tr("X and Y look like longitude and latitude. If they are, this fit is wrong: give both CRSs."))
    return found
