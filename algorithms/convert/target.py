"""The CRS to convert to: a chosen one, a published grid by name, or the project's."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterEnum

from ...geodesy.errors import IsoscaleError
from ..common.framework.algorithm import Algorithm
from ..common.framework.crs_parameters import add_crs, optional_crs, project_grid, read_crs
from ..common.framework.job import Job
from ..common.gis.files.formats import same_crs
from ..common.gis.spatial.crs import crs_from_text
from ..common.translation import tr
from .presets import preset, preset_names


def add_target(algorithm: Algorithm) -> None:
    add_crs(
        algorithm,
        "TARGET_CRS",
        tr("Target CRS"),
        tr("The CRS to convert to. If it is empty and there is no preset, the project's grid is taken."),
    )
    algorithm.add(
        QgsProcessingParameterEnum("PRESET", tr("Or a preset grid"), preset_names(), defaultValue=0, optional=True),
        tr("Reilly's grid of New Zealand or Laborde's of Madagascar, on its own datum, in place of a target CRS."),
    )


def read_target(job: Job, source: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    position = job.choice("PRESET")
    if not position:
        grid = project_grid(job)
        is_meant = grid is not None and not same_crs(grid, source)  # a project often has its first layer's CRS
        return read_crs(job, "TARGET_CRS", fallback=grid if is_meant else None)
    if optional_crs(job, "TARGET_CRS") is not None:
        raise IsoscaleError(
            "Both a preset and “{label}” are given. Clear the CRS, or set the preset to None.",
            label=job.label("TARGET_CRS"),
        )
    return crs_from_text(preset(position).wkt())
