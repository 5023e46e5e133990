"""A vector layer to or from any CRS."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsWkbTypes

from ...geodesy.arrays import as_complex
from ...geodesy.errors import IsoscaleError
from ..common.framework.algorithm import Group
from ..common.framework.crs_parameters import add_crs, optional_crs, read_crs
from ..common.framework.feature_transform import Move, add_transform_parameters
from ..common.framework.height_parameters import input_height_axis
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
from ..common.gis.files.formats import same_crs
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import degrees_per_unit, is_geographic, metres_per_unit, name_of, require_crs
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.gis.spatial.placement import placement_warnings
from ..common.gis.tables.point_file import PointFile
from ..common.translation import tr
from .kept_heights import kept_heights
from .target import add_target, read_target


class Reproject(TableAlgorithm):
    algorithm_id = "reproject"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Reproject a vector layer")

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
            point_file_help(),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_table(self, tr("Layer or point file"), tr("The features to convert. They need a CRS."))
        add_target(self)
        add_transform_parameters(self)
        self.add(
            LayerOrPointFile("OUTPUT", tr("Reprojected")),
            tr("The converted layer. A GeoPackage holds every CRS."),
        )
        add_point_file_parameters(self)
        add_crs(
            self,
            "SOURCE_CRS",
            tr("Source CRS"),
            tr("The CRS of a point file, or of a layer that has none, such as a DXF drawing."),
            "SOURCE_CRS_FILE",
        )
        self.show_only("INPUT", "TARGET_CRS", "PRESET", "SPACING", "OUTSIDE", "LAYOUT", "SOURCE_CRS")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        stated = optional_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")
        points = read_point_file(job, degrees_per_unit(stated) if stated else 0)
        if points:
            crs = read_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")
            return _reproject_points(job, outputs, points, crs, read_target(job, crs))
        source = read_layer(job)
        crs = source.sourceCrs()
        if stated and crs.isValid() and not same_crs(stated, crs):
            raise IsoscaleError(
                "The layer is in {own}, but “{label}” says {stated}. Clear that, or assign the right CRS to the layer.",
                own=name_of(crs),
                label=job.label("SOURCE_CRS"),
                stated=name_of(stated),
            )
        crs = stated if stated and not crs.isValid() else require_crs(crs, source.sourceName())
        target = read_target(job, crs)
        move = _move(Conversion(crs, target, job.datum_changes, source.sourceExtent()))
        if QgsWkbTypes.hasZ(source.wkbType()):
            job.warn(*kept_heights(input_height_axis(job), target))
        return transform_layer(job, outputs, source, move, target, crs)


def _move(conversion: Conversion) -> Move:
    return lambda x, y, z: (*conversion.checked(x, y), z)


def _reproject_points(
    job: Job,
    outputs: Outputs,
    points: PointFile,
    crs: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
) -> dict[str, int]:
    job.warn(*placement_warnings(crs, as_complex(points.x, points.y)))
    extent = QgsRectangle(points.x.min(), points.y.min(), points.x.max(), points.y.max())
    if points.has_elevations:
        job.warn(*kept_heights(height_axis_of(crs), target))
        units = [1.0 if is_geographic(each) else metres_per_unit(each) for each in (crs, target)]
        if not math.isclose(*units, rel_tol=1e-4):
            job.warn(tr("The coordinates change their unit, but the elevations are kept as they are, in their own."))
    return transform_points(job, outputs, points, _move(Conversion(crs, target, job.datum_changes, extent)), target)
