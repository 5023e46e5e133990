"""What the algorithms that tie one CRS to another through common points share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingParameterBoolean

from ...geodesy.errors import IsoscaleError
from ..common.framework.common_points import add_common_points, add_height_units, read_common_points, read_height_units
from ..common.framework.crs_parameters import add_crs, optional_crs, read_crs
from ..common.framework.job import Job
from ..common.framework.table_input import TableAlgorithm
from ..common.gis.tables.common_points import COORDINATES, CommonPoints
from ..common.gis.tables.pair_reading import PairOptions
from ..common.translation import tr
from .pipeline_ends import PipelineEnd
from .project_operation import ChosenOperation

_SIDES = (("SOURCE_CRS", "SOURCE_CRS_FILE"), ("TARGET_CRS", "CRS_FILE"))


class DatumTieAlgorithm(TableAlgorithm):
    """``work`` starts with ``read_points`` and ``read_ends``, and ends with ``offer_to_project``."""

    _chosen: ChosenOperation | None = None

    def add_sides(self) -> None:
        add_common_points(self)
        labels = tr("Source CRS"), tr("Target CRS")
        for (name, file_name), label in zip(_SIDES, labels):
            add_crs(self, name, label, tr("If empty, that of the layer whose geometry gives this side."), file_name)
        add_height_units(self, tr("The unit of the height columns, and of heights in the pipeline."))

    def show_essentials(self) -> None:
        self.show_only("INPUT", "TARGET_INPUT", *COORDINATES, "SOURCE_CRS", "TARGET_CRS", "MODEL")

    def add_set_project(self) -> None:
        self.add(
            QgsProcessingParameterBoolean("SET_PROJECT", tr("Use it in this project between the two CRSs"), False),
            tr("Replaces the project's transformation between exactly these two CRSs, in both directions."),
        )

    def read_points(self, job: Job, may_lack_crss: bool = False) -> CommonPoints:
        self._chosen = None
        source, target = crss = [optional_crs(job, *names) for names in _SIDES]
        for names, column in zip(_SIDES, ("SOURCE_X", "TARGET_X")):
            if job.given(column) and (any(crss) or not may_lack_crss):
                read_crs(job, *names)  # columns state no CRS, and without it their angles would be taken for bad cells
        points = read_common_points(job, PairOptions(source_crs=source, target_crs=target))
        is_off = [name in points.excluded_heights and name not in points.excluded for name in points.ids]
        return (
            points if points.target_z is None else replace(points, target_z=np.where(is_off, np.nan, points.target_z))
        )

    def read_ends(self, job: Job, points: CommonPoints) -> tuple[PipelineEnd, PipelineEnd]:
        """Return the source and the target, once it is clear that ``SET_PROJECT`` can be honoured."""
        sides = zip(_SIDES, (points.source_crs, points.target_crs), read_height_units(job), points.height_axes)
        source, target = (PipelineEnd(crs or read_crs(job, *names), unit, axis) for names, crs, unit, axis in sides)
        if job.flag("SET_PROJECT"):
            _check_project(job, source, target)
        return source, target

    def offer_to_project(self, job: Job, source: PipelineEnd, target: PipelineEnd, pipeline: str) -> None:
        if job.flag("SET_PROJECT"):
            self._chosen = ChosenOperation(source.crs, target.crs, pipeline)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._chosen is not None and not feedback.isCanceled():
            self._chosen.adopt(context)
            feedback.pushInfo(tr("The fit is now the project's transformation between the two CRSs."))
        return {}


def _check_project(job: Job, source: PipelineEnd, target: PipelineEnd) -> None:
    if job.context.project() is None:
        raise IsoscaleError("No project is open. Open one, or turn off “{label}”.", label=job.label("SET_PROJECT"))
    if source.crs == target.crs:
        raise IsoscaleError(
            "QGIS never transforms between a CRS and itself. Give one side a CRS of its own, or turn off “{label}”.",
            label=job.label("SET_PROJECT"),
        )
