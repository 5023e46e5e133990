"""What every fit hands back: the RESIDUALS layer, the two RMS figures, and its warnings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ....geodesy.arrays import Complexes, blocks
from ....geodesy.progress import Progress
from ....geodesy.transform.adjustment import Misfit
from ..gis.fields import make_field, make_fields
from ..reports.fit_sections import cautions, verdict
from ..reports.residual_arrows import style_arrows, typical_lengths
from ..translation import tr
from .algorithm import Algorithm
from .job import Job
from .outputs import Outputs
from .parameters import report_output


def add_fit_outputs(algorithm: Algorithm) -> None:
    """Declare RESIDUALS, REPORT, RMS_M and CHECK_RMS_M."""
    kind = QgsProcessing.SourceType.TypeVectorPoint
    algorithm.add(
        QgsProcessingParameterFeatureSink("RESIDUALS", tr("Residuals"), kind, optional=True, createByDefault=True),
        tr("The common points, drawn with arrows from the given to the fitted position, and the statistics of each."),
    )
    algorithm.add(report_output(), tr("A page with the parameters, their accuracy, the residuals and the checks."))
    algorithm.addOutput(QgsProcessingOutputNumber("RMS_M", tr("RMS of the residuals (m)")))
    algorithm.addOutput(QgsProcessingOutputNumber("CHECK_RMS_M", tr("RMS at points left out in turn (m)")))


def conclude(job: Job, ids: Sequence[str], misfit: Misfit) -> dict[str, Any]:
    """Log the verdict and the warnings, and return RMS_M and CHECK_RMS_M, which are null without redundancy."""
    job.info(verdict(misfit))
    for caution in cautions(ids, misfit):
        job.warn(caution)
    return {"RMS_M": misfit.rms, "CHECK_RMS_M": misfit.check_rms}


class ResidualLayer:
    """Make it before the long work, so that a bad destination is refused at once; then ``write``."""

    def __init__(
        self, outputs: Outputs, crs: QgsCoordinateReferenceSystem, with_up: bool = False, more: Sequence[QgsField] = ()
    ) -> None:
        fields = [
            make_field("point", str, tr("Point")),
            *more,
            make_field("res_east", float, tr("Residual east, fitted − given (m)")),
            make_field("res_north", float, tr("Residual north, fitted − given (m)")),
            *([make_field("res_up", float, tr("Residual up, fitted − given (m)"))] if with_up else []),
            make_field("res_m", float, tr("Length of the residual (m)")),
            make_field("check_m", float, tr("Error when left out of the fit (m)")),
            make_field("redundancy", float, tr("Redundancy number (0 to 1)")),
            make_field("p_value", float, tr("Chance of so large an error")),
            make_field("outlier", int, tr("Outlier (1) or not (0)")),
        ]
        self._components = 3 if with_up else 2
        self._lengths = (1.0, 1.0)
        self._sink = outputs.sink("RESIDUALS", make_fields(fields), QgsWkbTypes.Type.Point, crs, self._style)

    def write(
        self,
        ids: Sequence[str],
        positions: Complexes,
        misfit: Misfit,
        progress: Progress,
        more: Sequence[Sequence[Any]] = (),
    ) -> None:
        """Write a feature at each position, x + iy in the layer's CRS. ``more`` holds a column for each added field."""
        if self._sink is None:
            return
        self._lengths = typical_lengths(misfit)
        residuals = np.full((len(ids), self._components), np.nan)
        if misfit.degrees_of_freedom > 0:
            residuals[:, : misfit.residuals.shape[1]] = misfit.residuals[:, : self._components]
        lengths = np.linalg.norm(residuals[:, : misfit.residuals.shape[1]], axis=1)
        checks = np.linalg.norm(misfit.left_out, axis=1)
        figures = np.c_[residuals, lengths, checks, misfit.redundancy.mean(axis=1), misfit.p_values]
        for block in blocks(len(ids), 2000):
            progress(block.start / len(ids))
            features = []
            for index, row in enumerate(figures[block].tolist(), block.start):
                feature = QgsFeature(self._sink.fields)
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(positions[index].real, positions[index].imag)))
                known = [None if math.isnan(value) else value for value in row]
                added = [column[index] for column in more]
                feature.setAttributes([ids[index], *added, *known, int(misfit.outliers[index])])
                features.append(feature)
            self._sink.add(features)

    def _style(self, layer: Any) -> None:
        style_arrows(layer, *self._lengths)
