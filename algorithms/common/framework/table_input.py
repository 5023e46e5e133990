"""An INPUT that is a table: a layer, or a text file or spreadsheet that QGIS itself may not be able to open."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....geodesy.errors import IsoscaleError
from ..gis.tables.table import PointTable, shown_file
from ..gis.tables.table_files import TableFile, is_table_file
from .algorithm import Algorithm
from .job import Job

_Read = TypeVar("_Read")
_Features = Callable[[QgsFeatureRequest], Iterable[QgsFeature]]

_ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


class TableAlgorithm(Algorithm):
    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        value = parameters.get("INPUT")
        if isinstance(value, str) and is_table_file(value):
            parameters = {**parameters, "INPUT": QgsVectorLayer("None", "table", "memory")}
        return super().checkParameterValues(parameters, context)


def add_table(algorithm: Algorithm, label: str, tooltip: str, optional: bool = False) -> None:
    """Declare INPUT: any layer, with or without geometry."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource("INPUT", label, kinds, optional=optional), tooltip)


def read_table(job: Job, parameters: Sequence[str]) -> PointTable:
    """Read the columns named by those of the field parameters that were given, each under its parameter's name."""
    names = given_columns(job, parameters)
    table = read_input(
        job,
        list(names.values()),
        lambda file: PointTable.of_file(file, names, job.progress),
        lambda features, layer: PointTable.of_features(features, layer, names, job.progress),
    )
    log_reading(job, table)
    return table


def given_columns(job: Job, parameters: Sequence[str]) -> dict[str, str]:
    return {parameter: job.text(parameter) for parameter in parameters if job.given(parameter)}


def log_reading(job: Job, table: PointTable) -> None:
    for note in table.log.notes:
        job.info(note)
    job.warn(*table.log.warnings)


def read_input(
    job: Job,
    columns: list[str],
    of_file: Callable[[TableFile], _Read],
    of_features: Callable[[_Features, QgsVectorLayer], _Read],
) -> _Read:
    """Read INPUT from its file where that is all it shows, and otherwise from its features."""
    value, is_whole = job.value("INPUT"), True
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        is_whole = not (value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""))
        value = value.source.value(job.context.expressionContext())[0]
    if is_whole and _is_unloaded_file(value, job.context):
        try:
            return of_file(TableFile(Path(value)))
        except IsoscaleError:
            if _layer(job, value) is None:  # with a layer, the names may be QGIS's own for the columns
                raise
    layer = _layer(job, value)
    if layer is None:
        raise IsoscaleError("The layer for “{label}” could not be opened.", label=job.label("INPUT"))
    if is_whole:
        file = shown_file(layer, columns)
        return of_file(file) if file else of_features(layer.getFeatures, layer)
    source = job.source("INPUT")
    return of_features(lambda request: source.getFeatures(request, _ANY_GEOMETRY), layer)


def _is_unloaded_file(value: object, context: QgsProcessingContext) -> bool:
    """A path also stands for the layer that was loaded from it, with that layer's encoding."""
    if not (isinstance(value, str) and is_table_file(value)):
        return False
    layer = QgsProcessingUtils.mapLayerFromString(value, context, False)
    return not (isinstance(layer, QgsVectorLayer) and layer.isValid())


def _layer(job: Job, value: object) -> QgsVectorLayer | None:
    return job.algorithm.parameterAsVectorLayer({"INPUT": value}, "INPUT", job.context)
