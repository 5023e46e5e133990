"""Scale, convergence, height factor and combined factor at points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
)

from ...geodesy.arrays import Floats
from ...geodesy.errors import IsoscaleError, Notice
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.gis.fields import make_field
from ..common.gis.vector.reading import Batches, wkb_of
from ..common.gis.vector.vertices import Vertices
from ..common.translation import tr
from .style import ScaleStyle
from .survey import Survey, add_survey_parameters
from .table import append_columns, joined_fields

_BATCH = 10_000


class PointFactors(Algorithm):
    algorithm_id = "pointfactors"
    algorithm_group = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Scale factors at points")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Adds to each point what a projected CRS does to distances and directions there."),
            tr(
                "“scale” is grid length over length on the ellipsoid, and “scale_ppm” its difference from 1 in "
                "millimetres per kilometre. “height_fac” is ellipsoid length over ground length, at the ellipsoidal "
                "height “height_m”. “combined” is their product: multiply a level ground distance by it to get the "
                "grid distance."
            ),
            tr(
                "“converg” is the convergence in degrees, signed so that grid bearing = azimuth − convergence. "
                "Australian and New Zealand manuals use the opposite sign."
            ),
            tr(
                "Heights come from a field, a terrain model or a constant, or else from the points' Z values. For "
                "heights above sea level, give the geoid too. Without any heights the height factor is 1."
            ),
            tr(
                "If the CRS is not conformal, scale depends on direction. “scale” is then that of the worst "
                "direction, and “scale_min” and “scale_max” are added."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        points = QgsProcessing.SourceType.TypeVectorPoint
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Points"), [points]),
            tr("The points, in any CRS. Their geometry is not changed."),
        )
        add_survey_parameters(self)
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Points with factors"), points),
            tr("A copy of the points with the factors added, coloured by the combined factor."),
        )

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        survey = Survey(job)
        fields, names = joined_fields(job, survey.source.fields(), _fields(survey.grid.is_conformal))
        style = ScaleStyle(names["combined"])
        sink = survey.sink(outputs, fields, survey.source.wkbType(), style)
        if not survey.grid.is_conformal:
            job.warn(Notice("The grid is not conformal: scale depends on direction, and that of the worst is given."))
        batches, inherited = Batches(survey.source, _BATCH), survey.source.fields().count()
        while features := list(batches.read()):
            columns = _factors(survey, features)
            style.include(columns["combined"])
            append_columns(features, inherited, [columns[name] for name in names])
            sink.add(features)
            survey.advance(len(features))
        survey.finish()
        job.info(tr("Convergence is signed so that grid bearing = azimuth − convergence."))
        return {}


def _fields(is_conformal: bool) -> list[QgsField]:
    aliases = {
        "scale": tr("Scale factor (grid ÷ ellipsoid)"),
        "scale_ppm": tr("Scale error (ppm; + if the grid is too long)"),
        "converg": tr("Convergence (°; grid bearing = azimuth − this)"),
        "height_fac": tr("Height factor (ellipsoid ÷ ground)"),
        "combined": tr("Combined factor (grid ÷ ground)"),
        "height_m": tr("Ellipsoidal height (m)"),
    }
    if not is_conformal:
        aliases["scale_min"] = tr("Smallest scale factor (grid ÷ ellipsoid)")
        aliases["scale_max"] = tr("Largest scale factor (grid ÷ ellipsoid)")
    return [make_field(name, float, alias) for name, alias in aliases.items()]


def _factors(survey: Survey, features: list[QgsFeature]) -> dict[str, Floats]:
    x, y, z = _coordinates(features).T
    longitude, latitude = survey.positions(x, y)
    factors, owner = survey.grid.factors(longitude, latitude, checked=True), np.arange(len(features))
    height = survey.heights(features, owner, z, longitude, latitude)
    scale, height_factor = factors.scale, survey.grid.ellipsoid.height_factor(np.radians(latitude), height)
    located = np.isfinite(x + y)
    survey.no_geometry.add(features, owner[~located])
    survey.count(features, owner[located], np.isfinite(scale[located]), height[located])
    return {
        "scale": scale,
        "scale_ppm": factors.error_ppm(),
        "converg": factors.convergence,
        "height_fac": height_factor,
        "combined": scale * height_factor,
        "height_m": height,
        "scale_min": factors.smallest_scale,
        "scale_max": factors.largest_scale,
    }


def _coordinates(features: list[QgsFeature]) -> Floats:
    """Return x, y and z of each feature's point, NaN where there is none."""
    vertices = Vertices(wkb_of(features))
    repeated = vertices.owners[1:][np.diff(vertices.owners) == 0]
    if repeated.size:
        raise IsoscaleError(
            "Feature {id} is more than one point, so it has no single scale factor. Run “Multipart to singleparts”, "
            "“Centroids” or “Extract vertices” first.",
            id=features[repeated[0]].id(),
        )
    found = np.full((len(features), 3), np.nan)
    found[vertices.owners] = np.column_stack(vertices.read(missing_z=np.nan))
    return found
