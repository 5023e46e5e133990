"""A vector layer to or from any CRS."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterFeatureSource, QgsWkbTypes

from ...geodesy.errors import IsoscaleError
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, read_crs
from ..common.framework.feature_transform import add_transform_parameters, transform_features, transformed_type
from ..common.framework.height_parameters import input_height_axis
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import require_crs
from ..common.translation import tr
from .kept_heights import kept_heights


class Reproject(Algorithm):
    algorithm_id = "reproject"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Reproject a vector layer")

    def tags(self) -> list[str]:
        return tr("reproject,transform,convert,crs,projection,densify").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts a layer to a designed grid, back from one, or between any two CRSs. Attributes, Z and M "
                "stay as they are. Arcs become short straight edges, within a millimetre."
            ),
            tr(
                "Every vertex is converted back as a check, so a feature beyond a grid's valid range is reported and "
                "never lands in a wrong place. A change of datum is the one that QGIS uses for the map, and the "
                "log names it with its accuracy."
            ),
            tr(
                "Save a layer in a polynomial grid as a GeoPackage or FlatGeobuf. These open in the right place "
                "without Isoscale; a Shapefile or GeoJSON cannot hold such a CRS."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Layer")), tr("The features to convert. They need a CRS.")
        )
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("The CRS to convert to."))
        add_transform_parameters(self)
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Reprojected")),
            tr("The converted layer. A GeoPackage holds every CRS."),
        )

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source, target = job.source("INPUT"), read_crs(job, "TARGET_CRS")
        if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
            raise IsoscaleError("The layer “{name}” is a table without geometry.", name=source.sourceName())
        crs = require_crs(source.sourceCrs(), source.sourceName())
        conversion = Conversion(crs, target, job.datum_changes, source.sourceExtent())
        sink = outputs.required("OUTPUT", outputs.sink("OUTPUT", source.fields(), transformed_type(source), target))
        if QgsWkbTypes.hasZ(source.wkbType()):
            job.warn(*kept_heights(input_height_axis(job), target))
        return transform_features(job, source, sink, lambda x, y, z: (*conversion.checked(x, y), z))
