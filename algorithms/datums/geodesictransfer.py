"""Carry a layer to another datum from one common point."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...geodesy.area.edges import check_degrees
from ...geodesy.arrays import Floats, as_complex
from ...geodesy.crs.pipeline import pipeline_text, reversed_operations
from ...geodesy.errors import IsoscaleError
from ...geodesy.round_trip import RoundTrip
from ...geodesy.transform.agreement import FARTHEST_DATUMS, gaps
from ...geodesy.transform.geocentric import GeodeticPosition
from ...geodesy.transform.transfer import GeodesicTransfer, Origin
from ...geodesy.values import notation_of, parse_angle, parse_value
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, read_crs
from ..common.framework.feature_transform import add_transform_parameters, transform_features, transformed_type
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import pipeline_result
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.spatial.crs import require_crs
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.gis.spatial.placement import is_in_use_at
from ..common.reports.report import figure_text, fixed_text
from ..common.translation import tr
from .datum_points import FOLDED, inverse_cautions
from .pipeline_ends import PipelineEnd

_SOURCE, _TARGET = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y"), ("TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")
# Metres. From about here on, the method's own error is a metre or more between real datums.
_FAR = 500_000.0


class GeodesicTransferAlgorithm(Algorithm):
    algorithm_id = "geodesictransfer"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Change datum from one common point")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Carries a layer to another datum when only one point is known in both, such as the fundamental point "
                "of an old survey. Every vertex keeps its distance and its astronomical azimuth from that point."
            ),
            tr(
                "Nothing checks one point, and the old network's errors of scale and orientation come along. The "
                "method itself is good to decimetres at 100 km and to a metre or two at 500 km. With more common "
                "points, fit a datum transformation instead."
            ),
            tr(
                "Attributes, Z and M stay as they are. The transfer is also given as a PROJ pipeline, which QGIS, GDAL "
                "and PROJ apply in both directions without this plugin."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Layer")),
            tr("The features to carry, in a geographic or projected CRS on the source datum."),
        )
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("A geographic or projected CRS on the other datum."))
        labels = (
            tr("Common point in the layer's CRS: X (easting or longitude)"),
            tr("Common point in the layer's CRS: Y (northing or latitude)"),
            tr("Common point in the target CRS: X (easting or longitude)"),
            tr("Common point in the target CRS: Y (northing or latitude)"),
        )
        for name, label in zip(_SOURCE + _TARGET, labels):
            self.add(
                QgsProcessingParameterString(name, label),
                tr("A number in that CRS's unit, or an angle such as 48°50′11.3″N."),
            )
        self.add(
            QgsProcessingParameterBoolean("ORIGIN_IN_DEGREES", tr("The common point is in degrees instead"), False),
            tr("Longitude from Greenwich and latitude, on each side's own datum, whatever its CRS."),
        )
        self.add(
            QgsProcessingParameterBoolean("LAPLACE", tr("Keep the Laplace azimuth"), True),
            tr("Turns all azimuths by the change of longitude times the sine of latitude, as a change of datum does."),
        )
        add_transform_parameters(self)
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Transferred")), tr("The layer in the target CRS."))
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("MAX_DISTANCE_M", tr("Largest distance from the common point (m)")))
        self.show_only("INPUT", "TARGET_CRS", *_SOURCE, *_TARGET, "ORIGIN_IN_DEGREES")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        layer = job.source("INPUT")
        if layer.wkbType() == QgsWkbTypes.Type.NoGeometry:
            raise IsoscaleError("The layer “{name}” is a table without geometry.", name=layer.sourceName())
        source, target = (
            PipelineEnd(require_crs(layer.sourceCrs(), layer.sourceName())),
            PipelineEnd(read_crs(job, "TARGET_CRS")),
        )
        for side in (source, target):
            if side.is_geocentric:
                raise IsoscaleError("{name} is geocentric. Choose a projected or geographic CRS.", name=side.name)
        transfer = GeodesicTransfer(*_origins(job, source, target), job.flag("LAPLACE"))
        sink = outputs.required("OUTPUT", outputs.sink("OUTPUT", layer.fields(), transformed_type(layer), target.crs))
        carrier = _TransferPipeline(source, transfer, target)
        results = transform_features(job, layer, sink, carrier)
        _conclude(job, transfer, carrier.farthest)
        for side, miss in zip((source, target), carrier.misses):
            for warning in inverse_cautions(side, miss):
                job.warn(warning)
        heights = {(axis.unit, axis.is_depth) for axis in map(height_axis_of, (source.crs, target.crs)) if axis}
        if len(heights) > 1 and QgsWkbTypes.hasZ(layer.wkbType()):
            job.warn(tr("Z stays as it is, though {name} has another unit or direction for heights.", name=target.name))
        return {**results, "PIPELINE": carrier.pipeline, "MAX_DISTANCE_M": carrier.farthest}


class _TransferPipeline:
    """Runs the pipeline in two halves, between which a point's distance from the common point shows."""

    def __init__(self, source: PipelineEnd, transfer: GeodesicTransfer, target: PipelineEnd) -> None:
        first, *rest = transfer.operations()
        outward, onward = (
            [*source.horizontal_operations, first],
            [*rest, *reversed_operations(target.horizontal_operations)],
        )
        self.pipeline = pipeline_text(outward + onward)
        self.farthest = 0.0
        #: Metres: the worst round trip through the source's projection, and through the target's.
        self.misses = np.zeros(2)
        self._source = source
        self._outward, self._onward = (ArrayTransform.of_pipeline(pipeline_text(half)) for half in (outward, onward))
        self._back = ArrayTransform.of_pipeline(pipeline_text(onward), inverse=True)

    def __call__(self, x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
        source, known = self._source, np.isfinite(x + y)
        if source.degrees_per_unit:
            check_degrees(x[known] * source.degrees_per_unit, y[known] * source.degrees_per_unit)
        polar = self._outward(x, y)
        moved = self._onward(*polar)
        plane = as_complex(x, y)
        source_miss = source.distance(plane, source.there_and_back(plane))
        target_miss = RoundTrip().miss(*polar, *self._back(*moved))
        lost = np.where(np.maximum(source_miss, target_miss) < FOLDED, 0.0, np.nan)
        self.misses = np.fmax(self.misses, np.fmax.reduce([source_miss + lost, target_miss + lost], axis=1, initial=0))
        self.farthest = float(np.fmax.reduce(np.hypot(*polar) + lost, initial=self.farthest))
        return moved[0] + lost, moved[1] + lost, z


def _origins(job: Job, source: PipelineEnd, target: PipelineEnd) -> tuple[Origin, Origin]:
    start, end = _typed(job, _SOURCE, source), _typed(job, _TARGET, target)
    first, second = _located(job, source, start), _located(job, target, end)
    gap = float(gaps(first, second))
    if gap > FARTHEST_DATUMS:
        for side, plane, other in ((source, start, second), (target, end, first)):
            if gaps(_located(job, side, 1j * plane.conjugate()), other) <= FARTHEST_DATUMS:
                raise IsoscaleError(
                    "The common point agrees on the two sides only if its X and Y in {name} are exchanged. X must be "
                    "the easting or longitude, even where the survey calls its northing X.",
                    name=side.name,
                )
        for side, position in ((source, first), (target, second)):
            if np.isnan(position.longitude):
                raise IsoscaleError("The common point is outside the range of {name}. Check it.", name=side.name)
        raise IsoscaleError(
            "The common point lies {distance:.0f} km apart on the two sides, which no change of datum explains. Give "
            "it in the layer's CRS and in the target CRS, each in its own unit, or else turn on “{label}”.",
            distance=gap / 1000,
            label=job.label("ORIGIN_IN_DEGREES"),
        )
    if not job.flag("ORIGIN_IN_DEGREES"):  # aim at what the target's forward projection takes to the point
        second = _located(job, target, end - (complex(target.there_and_back(np.array(end))) - end))
    if not is_in_use_at(source.crs, first.longitude, first.latitude):
        job.warn(
            tr(
                "The common point lies outside the area where {name} is used. Check its unit, and that X and Y are "
                "not exchanged.",
                name=source.name,
            )
        )
    return (
        Origin(source.ellipsoid, float(first.longitude), float(first.latitude)),
        Origin(target.ellipsoid, float(second.longitude), float(second.latitude)),
    )


def _typed(job: Job, names: tuple[str, str], side: PipelineEnd) -> complex:
    """Return x + iy in the CRS's unit, or in degrees if the user has said so."""
    unit = 1.0 if job.flag("ORIGIN_IN_DEGREES") else side.degrees_per_unit or None
    notation = notation_of(value for value in map(job.value, _SOURCE + _TARGET) if isinstance(value, str))
    values = []
    for name, axis in zip(names, ("longitude", "latitude")):
        if not job.given(name):
            raise IsoscaleError("“{label}” is needed.", label=job.label(name))
        value = job.value(name)
        try:
            values.append(parse_angle(value, axis, unit) / unit if unit else parse_value(value, notation))
        except IsoscaleError as error:
            raise IsoscaleError("“{label}”: {reason}", label=job.label(name), reason=error.notice) from None
    return complex(*values)


def _located(job: Job, side: PipelineEnd, plane: complex) -> GeodeticPosition:
    if job.flag("ORIGIN_IN_DEGREES"):
        return GeodeticPosition(*np.array([plane.real, plane.imag, np.nan]))
    is_folded = not side.distance(np.array(plane), side.there_and_back(np.array(plane))) < FOLDED
    return side.locate(np.nan if is_folded else plane.real, plane.imag)


def _conclude(job: Job, transfer: GeodesicTransfer, farthest: float) -> None:
    job.info(tr("Azimuths change by {turn}″, clockwise positive.", turn=fixed_text(3600 * transfer.turn, 4)))
    figures = {"distance": figure_text(farthest / 1000), "error": figure_text(transfer.error_from_height(farthest, 10))}
    job.info(
        tr(
            "The farthest vertex is {distance} km from the common point. It is misplaced by {error} m for every 10 m "
            "by which the common point's ellipsoidal height differs between the datums.",
            **figures,
        )
    )
    if farthest > _FAR:
        job.warn(
            tr(
                "The layer reaches {distance} km from the common point, where this method is off by metres. Check the "
                "point, or fit a datum transformation to more of them.",
                distance=figures["distance"],
            )
        )
