"""A pipeline in a report, in the forms that other programs want."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.crs.pipeline import parse_pipeline, pipeline_text
from ..common.gis.spatial.crs import axis_swap
from ..common.reports.report import Report
from ..common.translation import tr


def add_pipeline(
    report: Report, pipeline: str, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> None:
    report.paragraph(
        tr(
            "This PROJ pipeline takes source to target coordinates, easting or longitude first, in each CRS's own "
            "unit. QGIS and PROJ's cct take it as it is, and run it in both directions."
        )
    )
    report.code(pipeline)
    before, after = axis_swap(source), axis_swap(target)
    if not before + after:
        report.paragraph(tr("For ogr2ogr or gdalwarp, give it with -ct, and the target CRS with -t_srs."))
        return
    report.paragraph(
        tr(
            "ogr2ogr and gdalwarp run a pipeline in each CRS's official order, which here has latitude or northing "
            "first. Give them this form with -ct, and the two CRSs with -s_srs and -t_srs:"
        )
    )
    report.code(pipeline_text([*before, *parse_pipeline(pipeline), *after]))
