"""An INPUT that is a table: a layer, or a text file or spreadsheet that QGIS itself may not be able to open."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....geodesy.errors import IsoscaleError
from ..gis.tables.pair_reading import PAIR_FILE_SUFFIXES
from ..gis.tables.table import PointTable
from ..gis.tables.table_files import TableFile, is_table_file
from ..gis.tables.table_source import Features, TableSource
from .algorithm import Algorithm
from .job import Job

_Read = TypeVar("_Read")

_TABLES = ("INPUT", "TARGET_INPUT")
_ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


class TableAlgorithm(Algorithm):
    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        files = [name for name in _TABLES if isinstance(parameters.get(name), str) and is_table_file(parameters[name])]
        stand_ins = dict.fromkeys(files, QgsVectorLayer("None", "table", "memory"))
        return super().checkParameterValues({**parameters, **stand_ins}, context)


def add_table(algorithm: Algorithm, label: str, tooltip: str, optional: bool = False, name: str = "INPUT") -> None:
    """Declare a parameter that takes any layer, with or without geometry."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource(name, label, kinds, optional=optional), tooltip)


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
    of_features: Callable[[Features, QgsVectorLayer], _Read],
) -> _Read:
    """Read INPUT from its file where that is all it shows, and otherwise from its features."""

    def read(source: TableSource) -> _Read:
        file = source.file(columns)
        return of_file(file) if file else of_features(source.features or source.layer.getFeatures, source.layer)

    return read_sources(job, ["INPUT"], read)


def read_sources(job: Job, names: Sequence[str], read: Callable[..., _Read]) -> _Read:
    """Call ``read`` with a ``TableSource`` for each of these parameters."""
    sources = [_source(job, name, by_path=True) for name in names]
    try:
        return read(*sources)
    except IsoscaleError:
        # With a layer, the names may be QGIS's own for the columns.
        paths = [source.origin for source in sources if isinstance(source.origin, Path)]
        if not paths or any(
            path.suffix.lower() in PAIR_FILE_SUFFIXES or _layer(job, str(path)) is None for path in paths
        ):
            raise
    return read(*(_source(job, name, by_path=False) for name in names))


def _source(job: Job, name: str, by_path: bool) -> TableSource:
    value, is_whole = job.value(name), True
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        is_whole = not (value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""))
        value = value.source.value(job.context.expressionContext())[0]
    if by_path and is_whole and _is_unloaded_file(value, job.context):
        return TableSource(Path(value))
    layer = _layer(job, value)
    if layer is None:
        raise IsoscaleError("The layer for “{label}” could not be opened.", label=job.label(name))
    if is_whole:
        return TableSource(layer)
    part = job.source(name)
    return TableSource(layer, lambda request: part.getFeatures(request, _ANY_GEOMETRY))


def _is_unloaded_file(value: object, context: QgsProcessingContext) -> bool:
    """A path also stands for the layer that was loaded from it, with that layer's encoding."""
    if not (isinstance(value, str) and is_table_file(value)):
        return False
    layer = QgsProcessingUtils.mapLayerFromString(value, context, False)
    return not (isinstance(layer, QgsVectorLayer) and layer.isValid())


def _layer(job: Job, value: object) -> QgsVectorLayer | None:
    return job.algorithm.parameterAsVectorLayer({"INPUT": value}, "INPUT", job.context)
