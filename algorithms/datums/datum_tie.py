"""What the algorithms that tie one CRS to another through common points share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
)

from ...geodesy.errors import IsoscaleError
from ..common.framework.common_points import add_common_points
from ..common.framework.crs_parameters import add_crs, read_crs
from ..common.framework.height_parameters import height_unit_parameter, read_height_unit
from ..common.framework.job import Job
from ..common.framework.parameters import length_unit
from ..common.framework.table_input import TableAlgorithm
from ..common.translation import tr
from .pipeline_ends import PipelineEnd
from .project_operation import ChosenOperation


class DatumTieAlgorithm(TableAlgorithm):
    """``work`` starts with ``read_ends`` and ends with ``offer_to_project``."""

    _chosen: ChosenOperation | None = None

    def add_sides(self) -> None:
        add_common_points(self, with_z=True)
        add_crs(self, "SOURCE_CRS", tr("Source CRS"), tr("The CRS of the source columns."), "SOURCE_CRS_FILE")
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("The CRS of the target columns."))

    def add_height_units(self) -> None:
        self.add(
            height_unit_parameter(),
            tr("The unit of the height columns, and of heights in the pipeline."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterEnum(
                "TARGET_HEIGHT_UNIT",
                tr("Unit of target heights, if different"),
                length_unit("HEIGHT_UNIT", "").options(),
                optional=True,
            ),
            tr("Leave it empty if both sides have their heights in the same unit."),
            advanced=True,
        )

    def add_set_project(self) -> None:
        self.add(
            QgsProcessingParameterBoolean("SET_PROJECT", tr("Use it in this project between the two CRSs"), False),
            tr("Replaces the project's transformation between exactly these two CRSs, in both directions."),
        )

    def read_ends(self, job: Job) -> tuple[PipelineEnd, PipelineEnd]:
        """Return the source and the target, once it is clear that ``SET_PROJECT`` can be honoured."""
        self._chosen = None
        target_unit = "TARGET_HEIGHT_UNIT" if job.given("TARGET_HEIGHT_UNIT") else "HEIGHT_UNIT"
        source = PipelineEnd(read_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE"), read_height_unit(job))
        target = PipelineEnd(read_crs(job, "TARGET_CRS"), read_height_unit(job, target_unit))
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
