"""Apply a pipeline to a layer."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
)

from ...geodesy.arrays import Complexes, Floats, as_complex
from ..common.framework.algorithm import Group
from ..common.framework.crs_parameters import add_crs, optional_crs
from ..common.framework.feature_transform import add_transform_parameters
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.point_files import (
    LayerOrPointFile,
    add_point_file_parameters,
    point_file_help,
    read_layer,
    read_point_file,
    transform_layer,
    transform_points,
)
from ..common.framework.table_input import TableAlgorithm, add_table
from ..common.gis.spatial.placement import result_warnings
from ..common.translation import tr
from .given_pipeline import GivenPipeline, add_pipeline_parameter


class Transform(TableAlgorithm):
    algorithm_id = "transform"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform a layer by a pipeline")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Moves every vertex of a layer by a PROJ pipeline, such as one that a fit has given, and labels the "
                "result with the target CRS. The layer's coordinates are taken as they stand, so it needs no CRS, but "
                "it must be in the system that the pipeline starts from."
            ),
            tr(
                "A fitted transformation is checked only inside the hull of its common points. The log says how many "
                "vertices lie beyond it. Vertices that the pipeline cannot move, such as those off a shift grid, are "
                "reported and never land in a wrong place."
            ),
            tr(
                "Attributes and M values stay as they are. Z values go through the pipeline, as 0 where there are none."
            ),
            point_file_help(),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        add_table(
            self, tr("Layer or point file"), tr("The features to move, in the coordinates that the pipeline takes.")
        )
        add_pipeline_parameter(self)
        self.add(
            QgsProcessingParameterBoolean("INVERSE", tr("Run the pipeline backwards"), False),
            tr("Goes from the fit's target to its source. The target CRS below is then that of the fit's source."),
        )
        add_crs(
            self,
            "TARGET_CRS",
            tr("Target CRS"),
            tr("The CRS that the new coordinates are in. It only labels them. Leave it empty for a local grid."),
        )
        add_transform_parameters(self)
        self.add(LayerOrPointFile("OUTPUT", tr("Transformed")), tr("The moved layer."))
        add_point_file_parameters(self)
        self.addOutput(QgsProcessingOutputNumber("EXTRAPOLATED_COUNT", tr("Vertices beyond the common points' hull")))
        self.show_only("INPUT", "PIPELINE", "INVERSE", "TARGET_CRS", "OUTSIDE", "LAYOUT")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        crs, points = optional_crs(job, "TARGET_CRS"), read_point_file(job)
        epoch = math.nan if points else read_layer(job).sourceCrs().coordinateEpoch()
        mover = _CountingTransform(GivenPipeline(job, epoch), job.flag("INVERSE"))
        if mover.inverse:
            mover.pipeline.require_inverse()
        label = crs or QgsCoordinateReferenceSystem()
        if points:
            results = transform_points(job, outputs, points, mover, label, mover.pipeline.has_angles)
        else:
            results = transform_layer(job, outputs, read_layer(job), mover, label)
        if crs is None:
            job.warn(tr("No target CRS is given, so the result has none."))
        elif mover.sample is not None:
            for warning in result_warnings(crs, mover.sample):
                job.warn(warning)
        if mover.beyond:
            job.warn(
                tr(
                    "{count} of {total} vertices lie outside the hull of the common points, where the transformation "
                    "is unchecked and can be far worse than its report says.",
                    count=mover.beyond,
                    total=mover.moved,
                )
            )
        if mover.beyond and mover.beyond == mover.moved:
            job.warn(tr("Check that the layer is in the system that the pipeline starts from, and the direction."))
        return {**results, "EXTRAPOLATED_COUNT": None if mover.pipeline.hull is None else mover.beyond}


@dataclass
class _CountingTransform:
    """Moves vertices, and counts those beyond the hull."""

    pipeline: GivenPipeline
    inverse: bool
    moved: int = 0
    beyond: int = 0
    sample: Complexes | None = None

    def __call__(self, x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
        new = self.pipeline.move(x, y, z, self.inverse)
        valid = np.isfinite(new[0])
        result = as_complex(*new[:2])[valid]
        self.moved += result.size
        self.beyond += int(self.pipeline.beyond_hull(result if self.inverse else as_complex(x, y)[valid]).sum())
        if self.sample is None and result.size:
            self.sample = result
        return new
