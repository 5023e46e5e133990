"""The table of a comparison."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ..common.framework.algorithm import Algorithm
from ..common.framework.outputs import Outputs, Sink
from ..common.gis.fields import make_field, make_fields
from ..common.gis.sites.ranking import DECIMALS, RankedCrs
from ..common.gis.spatial.crs import wkt_of
from ..common.translation import tr


def add_table_parameter(algorithm: Algorithm) -> None:
    kind = QgsProcessing.SourceType.TypeVector
    algorithm.add(
        QgsProcessingParameterFeatureSink("OUTPUT", tr("Ranking"), kind, optional=True, createByDefault=True),
        tr("A row for each CRS, the best first. Any CRS parameter takes the text in the field “crs”."),
    )


def open_table(outputs: Outputs) -> Sink | None:
    fields = [
        make_field("rank", int, tr("Rank")),
        make_field("crs", str, tr("CRS")),
        make_field("name", str, tr("Name")),
        make_field("datum", str, tr("Datum")),
        make_field("coverage", float, tr("Coverage (%)")),
        make_field("rms_ppm", float, tr("RMS scale error (ppm)")),
        make_field("wrms_ppm", float, tr("Weighted RMS scale error (ppm)")),
        make_field("max_ppm", float, tr("Largest scale error (ppm)")),
        make_field("within_pct", float, tr("Area within the tolerance (%)")),
        make_field("conformal", bool, tr("Conformal")),
        make_field("deprecated", bool, tr("Deprecated")),
        make_field("source", str, tr("Source")),
        make_field("method", str, tr("Method")),
        make_field("unit", str, tr("Unit")),
        make_field("use_area", str, tr("Area of use")),
        make_field("towns_pct", float, tr("Towns within the tolerance (%)")),
        make_field("weight_pct", float, tr("Weight within the tolerance (%)")),
        make_field("standing", str, tr("Standing")),
    ]
    return outputs.sink("OUTPUT", make_fields(fields), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def write_table(sink: Sink, entries: Sequence[RankedCrs]) -> None:
    features = []
    for rank, entry in enumerate(entries, 1):
        grid, figures, candidate = entry.grid, entry.statistics, entry.candidate
        numbers = (figures.rms_ppm, figures.weighted_rms_ppm, figures.max_ppm, figures.within_percent)
        feature = QgsFeature(sink.fields)
        feature.setAttributes(
            [
                rank,
                entry.code or wkt_of(grid.crs),
                entry.name,
                grid.datum.name,
                None if candidate.coverage is None else round(candidate.coverage, DECIMALS),
                *(round(number, DECIMALS) for number in numbers),
                grid.is_conformal,
                candidate.is_deprecated,
                entry.source.value,
                entry.method,
                grid.unit_name,
                candidate.area_of_use or None,
                None if entry.towns_within_percent is None else round(entry.towns_within_percent, DECIMALS),
                round(figures.weight_within_percent, DECIMALS),
                entry.standing.value,
            ]
        )
        features.append(feature)
    sink.add(features)
