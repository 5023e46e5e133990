"""Lengths, directions and arc-to-chord corrections of each segment of a layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from ...geodesy.arrays import Floats, blocks
from ...geodesy.distortion.lines import reduce_lines, ring_excess
from ...geodesy.errors import Notice
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.gis.fields import make_field, make_fields
from ..common.gis.spatial import geodesics
from ..common.gis.vector.reading import all_features
from ..common.translation import tr
from .segments import Segments, segment_batches
from .style import ScaleStyle
from .survey import Survey, add_survey_parameters
from .table import joined_fields, rows_of

_NUMBERING = ("source_id", "part", "segment")


class ReduceLines(Algorithm):
    algorithm_id = "reducelines"
    algorithm_group = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Reduce lines to grid and ground")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Splits lines or polygon outlines into segments, and tells what a surveyor would measure along each."),
            tr(
                "“grid_m” is the length on the grid, “ellips_m” that on the ellipsoid, and “ground_m” the level "
                "distance at the mean height of the two ends; all are metres, whatever the CRS's unit. “line_scale” is "
                "grid over ellipsoid length, and “combined” grid over ground length."
            ),
            tr(
                "“bearing” is clockwise from grid north, and “azimuth” from true north at the start, in degrees. A "
                "line of sight is slightly curved on the grid. “chord_1” and “chord_2” are the arc-to-chord correction "
                "t − T in arc-seconds, at the start and at the end looking back. On a conformal grid, "
                "bearing = azimuth − convergence + (t − T)."
            ),
            tr(
                "“turn_sum” and “turn_diff” are Ansermet's sum and difference of the two corrections, “hotine_1” and "
                "“hotine_2” Hotine's approximations to them, and “curvature” the bend of the line of sight. Round a "
                "closed ring on a conformal grid, “ring_sum” should equal the spherical excess “excess”."
            ),
            tr(
                "Heights come from a field, a terrain model or a constant, or else from the vertices' Z values. For "
                "heights above sea level, give the geoid too. Without any heights the ground is the ellipsoid."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSource(
                "INPUT", tr("Lines or polygons"), [kinds.TypeVectorLine, kinds.TypeVectorPolygon]
            ),
            tr("In any CRS. Each pair of successive vertices is one line of sight."),
        )
        add_survey_parameters(self)
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Reduced lines"), kinds.TypeVectorLine),
            tr("A feature for each segment, in the layer's CRS, coloured by the combined factor."),
        )

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        survey = Survey(job)
        fields, names = joined_fields(job, _without_key(survey.source.fields()), _fields())
        has_z = QgsWkbTypes.hasZ(survey.source.wkbType())
        kind = QgsWkbTypes.Type.LineStringZ if has_z else QgsWkbTypes.Type.LineString
        style = ScaleStyle(names["combined"])
        sink = survey.sink(outputs, fields, kind, style)
        if not survey.grid.is_conformal:
            job.warn(
                Notice(
                    "The grid is not conformal, so it changes angles: a bearing does not follow from azimuth, "
                    "convergence and t − T alone, and rings are not checked."
                )
            )
        repeats, misclosure = 0, np.nan
        for segments in segment_batches(all_features(survey.source)):
            columns = _reductions(survey, segments)
            style.include(columns["combined"])
            for features in _features(segments, [columns[name] for name in names if name not in _NUMBERING], has_z):
                job.check_cancelled()
                sink.add(features)
            repeats += segments.repeats
            misclosure = np.fmax.reduce(abs(columns["ring_sum"] - columns["excess"]), initial=misclosure)
            survey.advance(len(segments.features))
        survey.finish()
        if repeats:
            job.warn(Notice("Segments skipped for having no length: {count}.", count=repeats))
        if np.isfinite(misclosure):
            job.info(tr("Round closed rings, the sum of S meets the spherical excess to {miss:.4f}″.", miss=misclosure))
        job.info(
            tr("t − T is the chord's grid bearing minus the projected geodesic's, at the end where it is observed.")
        )
        return {}


def _without_key(fields: QgsFields) -> QgsFields:
    """Rename ``fid``: a GeoPackage takes it for its key, and a feature's segments would all have the same."""
    copies, name = [QgsField(field) for field in fields], "src_fid"
    while fields.lookupField(name) >= 0:
        name += "_"
    for field in copies:
        if field.name().lower() == "fid":
            field.setName(name)
    return make_fields(copies)


def _fields() -> list[QgsField]:
    numbering = (tr("Id of the source feature"), tr("Line or ring of the feature"), tr("Segment of the line or ring"))
    aliases = {
        "grid_m": tr("Grid length (m)"),
        "ellips_m": tr("Ellipsoid length (m)"),
        "ground_m": tr("Level ground length (m)"),
        "line_scale": tr("Line scale factor (grid ÷ ellipsoid)"),
        "combined": tr("Combined factor (grid ÷ ground)"),
        "height_m": tr("Mean ellipsoidal height of the ends (m)"),
        "bearing": tr("Grid bearing t (°, clockwise from grid north)"),
        "azimuth": tr("Azimuth at the start (°, clockwise from true north)"),
        "chord_1": tr("t − T at the start (″; chord minus geodesic)"),
        "chord_2": tr("t − T at the end, looking back (″; chord minus geodesic)"),
        "turn_sum": tr("Ansermet's S = chord_2 − chord_1 (″; + turning left)"),
        "turn_diff": tr("Ansermet's D = −(chord_1 + chord_2) (″)"),
        "hotine_1": tr("Hotine's t − T at the start (″)"),
        "hotine_2": tr("Hotine's t − T at the end, looking back (″)"),
        "curvature": tr("Schols's curvature midway (″/km; + turning left)"),
        "ring_sum": tr("Sum of S round the ring (″; + anticlockwise)"),
        "excess": tr("Spherical excess of the ring (″; + anticlockwise)"),
    }
    return [
        *(make_field(name, int, alias) for name, alias in zip(_NUMBERING, numbering)),
        *(make_field(name, float, alias) for name, alias in aliases.items()),
    ]


def _reductions(survey: Survey, segments: Segments) -> dict[str, Floats]:
    (x, y, z), owner, features = segments.ends.transpose(2, 0, 1), segments.owner, segments.features
    start, end = survey.plane(x, y)
    lines = reduce_lines(survey.grid, geodesics, start, end, survey.keep_going)
    height = survey.heights(features, np.array([owner, owner]), z, lines.longitude, lines.latitude).mean(axis=0)
    ground_length = lines.ground_length(height)
    survey.no_geometry.add(features, np.setdiff1d(np.arange(len(features)), owner))
    survey.count(features, owner, np.isfinite(lines.ellipsoid_length), height)
    ring_sum = excess = np.full(owner.size, np.nan)
    if survey.grid.is_conformal and segments.in_ring.any():
        ring_sum = np.where(segments.in_ring, np.bincount(segments.path, lines.turn_sum)[segments.path], np.nan)
        excess = ring_excess(lines, segments.path, geodesics, survey.keep_going)[segments.path] + 0 * ring_sum
    return {
        "grid_m": lines.grid_length,
        "ellips_m": lines.ellipsoid_length,
        "ground_m": ground_length,
        "line_scale": lines.line_scale,
        "combined": lines.grid_length / ground_length,
        "height_m": height,
        "bearing": lines.bearing,
        "azimuth": lines.azimuth,
        "chord_1": lines.start_chord,
        "chord_2": lines.end_chord,
        "turn_sum": lines.turn_sum,
        "turn_diff": lines.turn_difference,
        "hotine_1": lines.start_hotine,
        "hotine_2": lines.end_hotine,
        "curvature": lines.curvature,
        "ring_sum": ring_sum,
        "excess": excess,
    }


def _features(segments: Segments, columns: list[Floats], has_z: bool) -> Iterator[list[QgsFeature]]:
    inherited = [[*feature.attributes(), feature.id()] for feature in segments.features]
    for block in blocks(segments.owner.size):
        numbering = np.c_[segments.owner[block], segments.part[block], segments.number[block]].tolist()
        coordinates = segments.ends[:, block, : 2 + has_z].transpose(1, 2, 0).tolist()
        features = []
        for (owner, *numbers), axes, row in zip(numbering, coordinates, rows_of([values[block] for values in columns])):
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry(QgsLineString(*axes)))
            feature.setAttributes(inherited[owner] + numbers + row)
            features.append(feature)
        yield features
