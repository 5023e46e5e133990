"""From common points to a translation or seven parameters between two CRSs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Complexes
from ...geodesy.progress import Progress, silent, stage
from ...geodesy.transform.datum_fit import DatumFit, DatumModel, check_points, fit_datum
from ...geodesy.transform.geocentric import GeodeticPosition
from ...geodesy.transform.helmert import Convention, Triple
from ...geodesy.transform.joint import DEFAULT_SIGMAS
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.translation import tr
from .datum_points import check_excluded, locate_sides, map_positions
from .directions import direction_notes
from .pipeline_ends import PipelineEnd, shift_pipeline
from .weights import Weights


@dataclass(frozen=True, eq=False)
class HelmertTie:
    fit: DatumFit
    source: PipelineEnd
    target: PipelineEnd
    #: Of the points that were used: their ids, and where they are on the target's datum and in its ``map_crs``.
    ids: Sequence[str]
    positions: GeodeticPosition
    map_positions: Complexes
    excluded: ExcludedPoints
    weights: Weights
    pipeline: str
    notes: list[str]
    warnings: list[str]


def fit_helmert(
    points: CommonPoints,
    source: PipelineEnd,
    target: PipelineEnd,
    model: DatumModel = DatumModel.SEVEN_PARAMETERS,
    convention: Convention = Convention.POSITION_VECTOR,
    sigmas: Triple = DEFAULT_SIGMAS,
    progress: Progress = silent,
) -> HelmertTie:
    """``sigmas`` are metres east, north and up; the points' own multiply them."""
    used, is_geocentric = points.used, source.is_geocentric and target.is_geocentric
    weights, ellipsoids = Weights(sigmas, used.sigmas), (source.ellipsoid, target.ellipsoid)
    start, end, warnings = locate_sides(used, source, target, stage(progress, 0, 0.1))
    fit = fit_datum(ellipsoids, start, end, model, weights.sigmas, convention, stage(progress, 0.1, 1))
    notes, doubts = weights.height_remarks(is_geocentric) if fit.shift.has_heights else ([], [])
    return HelmertTie(
        fit,
        source,
        target,
        used.ids,
        end,
        map_positions(target, used, end),
        check_excluded(points, source, target, lambda *sides: check_points(fit.shift, *sides)),
        weights,
        shift_pipeline(source, fit.shift.operations(), target, used.source),
        [*direction_notes(fit.adjustment), *notes],
        [*warnings, *_height_cautions(fit, start, end, is_geocentric), *doubts],
    )


def _height_cautions(
    fit: DatumFit, source: GeodeticPosition, target: GeodeticPosition, is_geocentric: bool
) -> list[str]:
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
