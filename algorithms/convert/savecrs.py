"""A CRS into the user's profile."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...geodesy.errors import IsoscaleError
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, project_grid, read_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import crs_result
from ..common.gis.spatial.crs import wkt_of
from ..common.translation import tr
from .user_crs import find_user_crs, save_user_crs, set_project_crs


class SaveCrs(Algorithm):
    algorithm_id = "savecrs"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Save as a user CRS")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Adds a CRS to your QGIS profile, so that every CRS chooser lists it under “User Defined Coordinate "
                "Systems”. It can become the project's CRS at the same time."
            ),
            tr(
                "A CRS that is already saved is not saved again. A different CRS never replaces a saved one: if its "
                "name is taken, a number is added. The code, such as USER:100000, holds in this profile only; "
                "to share a CRS, send its .wkt file or a GeoPackage."
            ),
        ]

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        # This keeps a model that holds the step in the main thread too.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_crs(self, "CRS", tr("CRS"), tr("The CRS to save. Leave empty for the project's grid."))
        self.add(
            QgsProcessingParameterString("NAME", tr("Name"), optional=True),
            tr("The name to list it under. Leave empty for the CRS's own."),
        )
        self.add(
            QgsProcessingParameterBoolean("SET_PROJECT", tr("Use as the project's CRS"), False),
            tr("Also draw the current project in this CRS."),
        )
        self.addOutput(crs_result())
        self.addOutput(QgsProcessingOutputString("CODE", tr("Code in this profile")))
        self.show_only("CRS", "CRS_FILE", "NAME", "SET_PROJECT")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        crs, project = read_crs(job, "CRS", fallback=project_grid(job)), job.context.project()
        if QThread.currentThread() != QCoreApplication.instance().thread():
            raise IsoscaleError("A CRS can be saved only in QGIS's main thread. Do not run this as a background task.")
        if job.flag("SET_PROJECT") and project is None:
            raise IsoscaleError(
                "There is no project whose CRS could be set. Turn off “{label}”.", label=job.label("SET_PROJECT")
            )
        job.check_cancelled()
        is_new = find_user_crs(crs) is None
        saved = save_user_crs(crs, job.text("NAME"))
        names = {"name": saved.description(), "code": saved.authid()}
        job.warn_of_grid_file(saved)
        if is_new:
            job.info(tr("Saved as “{name}” ({code}).", **names))
        else:
            job.info(tr("This CRS is already saved, as “{name}” ({code}).", **names))
        if job.flag("SET_PROJECT"):
            set_project_crs(saved, project)
        return {"CRS": wkt_of(saved), "CODE": saved.authid()}
