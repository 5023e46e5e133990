"""What every fit hands back: the RESIDUALS layer, the two RMS figures, and its warnings."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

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
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....geodesy.arrays import Complexes, Floats, blocks
from ....geodesy.progress import Progress
from ....geodesy.transform.adjustment import Misfit
from ..gis.fields import make_field, make_fields
from ..gis.tables.common_points import ExcludedPoints
from ..reports.fit_sections import cautions, exclusion_notes, verdict
from ..reports.residual_arrows import length_beside, style_arrows, typical_lengths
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


def conclude(job: Job, ids: Sequence[str], misfit: Misfit, excluded: ExcludedPoints) -> dict[str, float | None]:
    """Log the verdict and the warnings, and return RMS_M and CHECK_RMS_M, which are null without redundancy."""
    job.info(verdict(misfit))
    for note in exclusion_notes(excluded):
        job.info(note)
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
            make_field("excluded", int, tr("Left out as asked (1) or not (0)")),
        ]
        self._components = 3 if with_up else 2
        self._lengths: tuple[float, float, float | None] = (1.0, 1.0, None)
        self._sink = outputs.sink("RESIDUALS", make_fields(fields), QgsWkbTypes.Type.Point, crs, self._style)

    def write(
        self,
        ids: Sequence[str],
        positions: Complexes,
        misfit: Misfit,
        excluded: ExcludedPoints,
        progress: Progress,
        more: Sequence[Sequence[object]] = (),
    ) -> None:
        """Write a feature at each position, x + iy in the layer's CRS, and then one for each excluded point.

        ``more`` holds a column for each added field, with the excluded points' values last.
        """
        if self._sink is None:
            return
        ordinary, outlying = typical_lengths(misfit)
        self._lengths = ordinary, outlying, length_beside(ordinary, excluded.misses) if excluded.ids else None
        figures, names, places = (
            self._figures(misfit, excluded),
            [*ids, *excluded.ids],
            np.r_[positions, excluded.positions],
        )
        for block in blocks(len(names), 2000):
            progress(block.start / len(names))
            features = []
            for index, (row, place) in enumerate(zip(figures[block].tolist(), places[block].tolist()), block.start):
                feature, is_excluded = QgsFeature(self._sink.fields), index >= len(ids)
                if cmath.isfinite(place):
                    feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(place.real, place.imag)))
                known = [None if math.isnan(value) else value for value in row]
                flags = int(not is_excluded and misfit.outliers[index]), int(is_excluded)
                feature.setAttributes([names[index], *(column[index] for column in more), *known, *flags])
                features.append(feature)
            self._sink.add(features)

    def _figures(self, misfit: Misfit, excluded: ExcludedPoints) -> Floats:
        """Return the columns from ``res_east`` to ``p_value``."""
        vectors = np.r_[misfit.residuals * (1 if misfit.degrees_of_freedom > 0 else np.nan), excluded.misses]
        components = np.full((len(vectors), self._components), np.nan)
        components[:, : vectors.shape[1]] = vectors[:, : self._components]
        untested = np.full(len(excluded.ids), np.nan)
        return np.c_[
            components,
            np.linalg.norm(vectors, axis=1),
            np.r_[np.linalg.norm(misfit.left_out, axis=1), excluded.distances],
            np.r_[misfit.redundancy.mean(axis=1), untested],
            np.r_[misfit.p_values, untested],
        ]

    def _style(self, layer: QgsVectorLayer) -> None:
        style_arrows(layer, *self._lengths)
