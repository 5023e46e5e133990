"""What the algorithms that tie one CRS to another through common points share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
)

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.geocentric import Position
from ...geodesy.units import LENGTH_UNITS
from ..common.framework.common_points import CommonPoints, add_common_points
from ..common.framework.job import Job
from ..common.framework.parameters import length_unit
from ..common.gis.crs import add_crs, crs_from_text, read_crs
from ..common.gis.table import TableAlgorithm
from ..common.translation import tr
from .frames import Frame
from .project_operation import ChosenOperation


class DatumTieAlgorithm(TableAlgorithm):
    """``work`` starts with ``read_frames`` and ends with ``offer_to_project``."""

    _chosen: ChosenOperation | None = None

    def add_sides(self) -> None:
        add_common_points(self, with_z=True)
        add_crs(self, "SOURCE_CRS", tr("Source CRS"), tr("The CRS of the source columns."), "SOURCE_CRS_FILE")
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("The CRS of the target columns."))

    def add_height_units(self) -> None:
        units = length_unit("HEIGHT_UNIT", tr("Unit of heights"))
        self.add(units, tr("The unit of the height columns, and of heights in the pipeline."), advanced=True)
        self.add(
            QgsProcessingParameterEnum(
                "TARGET_HEIGHT_UNIT", tr("Unit of target heights, if different"), units.options(), optional=True
            ),
            tr("Leave it empty if both sides have their heights in the same unit."),
            advanced=True,
        )

    def add_set_project(self) -> None:
        self.add(
            QgsProcessingParameterBoolean("SET_PROJECT", tr("Use it in this project between the two CRSs"), False),
            tr("Replaces the project's transformation between exactly these two CRSs, in both directions."),
        )

    def read_frames(self, job: Job) -> tuple[Frame, Frame]:
        """Return the source and the target, once it is clear that ``SET_PROJECT`` can be honoured."""
        self._chosen = None
        target_unit = "TARGET_HEIGHT_UNIT" if job.given("TARGET_HEIGHT_UNIT") else "HEIGHT_UNIT"
        source = Frame(read_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE"), LENGTH_UNITS[job.choice("HEIGHT_UNIT")])
        target = Frame(read_crs(job, "TARGET_CRS"), LENGTH_UNITS[job.choice(target_unit)])
        if job.flag("SET_PROJECT"):
            _check_project(job, source, target)
        return source, target

    def offer_to_project(self, job: Job, source: Frame, target: Frame, pipeline: str) -> None:
        if job.flag("SET_PROJECT"):
            self._chosen = ChosenOperation(source.crs, target.crs, pipeline)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._chosen is not None and not feedback.isCanceled():
            self._chosen.adopt(context)
            feedback.pushInfo(tr("The fit is now the project's transformation between the two CRSs."))
        return {}


def _check_project(job: Job, source: Frame, target: Frame) -> None:
    if job.context.project() is None:
        raise IsoscaleError("No project is open. Open one, or turn off “{label}”.", label=job.label("SET_PROJECT"))
    if source.crs == target.crs:
        raise IsoscaleError(
            "QGIS never transforms between a CRS and itself. Give one side a CRS of its own, or turn off “{label}”.",
            label=job.label("SET_PROJECT"),
        )


def map_crs(target: Frame) -> QgsCoordinateReferenceSystem:
    """Return the CRS of the residual layer: a map cannot show geocentric coordinates."""
    return crs_from_text(target.datum.geographic_wkt()) if target.is_geocentric else target.crs


def map_positions(target: Frame, points: CommonPoints, position: Position) -> Complexes:
    return as_complex(position.longitude, position.latitude) if target.is_geocentric else points.target
