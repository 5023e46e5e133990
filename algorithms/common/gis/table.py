"""Named columns of a layer, a text file or a spreadsheet, as arrays. A cell that cannot be read is named."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....geodesy.arrays import Floats
from ....geodesy.errors import IsoscaleError
from ....geodesy.transform.adjustment import check_count
from ....geodesy.values import Notation, looks_numeric, notation_of, parse_angle, parse_value, plain_numbers
from ..framework.algorithm import Algorithm
from ..framework.job import Job, is_null
from ..translation import tr
from .table_files import SHEET_SUFFIXES, TEXT_SUFFIXES, find_columns, missing_column, plain_name

_CHUNK = 10_000
_JOINT = "\x1f"
_LISTED = 8
# Above any coordinate on Earth, even in millimetres.
_LARGEST = 1e11


class TableAlgorithm(Algorithm):
    """An algorithm whose INPUT may be a text file that QGIS itself cannot open."""

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        if _table_file(parameters.get("INPUT")):
            stand_in = QgsVectorLayer("None", "table", "memory")
            return super().checkParameterValues({**parameters, "INPUT": stand_in}, context)
        return super().checkParameterValues(parameters, context)


def add_table(algorithm: Algorithm, label: str, tooltip: str, optional: bool = False) -> None:
    """Declare INPUT: any layer, with or without geometry."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource("INPUT", label, kinds, optional=optional), tooltip)


def listed(names: Sequence[object]) -> str:
    return ", ".join(map(str, names[:_LISTED])) + ", …" * (len(names) > _LISTED)


class Table:
    """The columns that some field parameters name. Each method takes the name of such a parameter."""

    def __init__(self, job: Job, names: dict[str, str], rows: Iterator[tuple[int, list[Any]]], in_file: bool) -> None:
        self._job, self._names, self._in_file = job, names, in_file
        self._chunks: dict[str, list[Any]] = {parameter: [] for parameter in names}
        #: Each row's number in the file, or its feature id.
        self.row_numbers = array("q")
        while chunk := list(islice(rows, _CHUNK)):
            job.check_cancelled()
            self.row_numbers.extend(number for number, _ in chunk)
            check_count(len(self.row_numbers))
            for chunks, cells in zip(self._chunks.values(), zip(*(cells for _, cells in chunk))):
                chunks.append(_packed(cells))

    def __len__(self) -> int:
        return len(self.row_numbers)

    def __contains__(self, parameter: str) -> bool:
        return parameter in self._names

    def row_name(self, index: int) -> str:
        """Return words such as “row 7 (P6)”."""
        number = self.row_numbers[index]
        name = tr("row {number}", number=number) if self._in_file else tr("feature {number}", number=number)
        if "ID_FIELD" not in self:
            return name
        label = _text(_unpacked(self._chunks["ID_FIELD"][index // _CHUNK])[index % _CHUNK])
        return f"{name} ({label[:40]})" if label else name

    def texts(self, parameter: str) -> list[str]:
        return [_text(cell) for chunk in self._chunks[parameter] for cell in _unpacked(chunk)]

    def numbers(self, parameter: str, blank: float | None = None) -> Floats:
        """Return a column of numbers. An empty cell is ``blank``, or an error if that is None."""
        return self._parsed(parameter, lambda cell: parse_value(cell, self._notation), blank, _LARGEST, 1.0)

    def angles(self, parameter: str, axis: str, unit: float = 1.0) -> Floats:
        """Return degrees of ``"longitude"`` or ``"latitude"``. Plain numbers count in ``unit`` degrees."""
        largest = 90 if axis == "latitude" else 360
        return self._parsed(parameter, partial(parse_angle, axis=axis, unit=unit), None, largest, unit)

    def error(self, index: int, parameter: str, reason: object) -> IsoscaleError:
        return IsoscaleError(
            "In {row}, column “{name}”: {reason}", row=self.row_name(index), name=self._names[parameter], reason=reason
        )

    @cached_property
    def _notation(self) -> Notation:
        columns = [chunks[0] for parameter, chunks in self._chunks.items() if parameter != "ID_FIELD"]
        return notation_of(chain.from_iterable(_unpacked(chunk)[:2000] for chunk in columns))

    def _parsed(
        self, parameter: str, parse: Callable[[Any], float], blank: float | None, largest: float, unit: float
    ) -> Floats:
        values = np.empty(len(self))
        for start, chunk in zip(range(0, len(self), _CHUNK), self._chunks[parameter]):
            self._job.check_cancelled()
            cells = _unpacked(chunk)
            quick = plain_numbers(cells, self._notation)
            if quick is not None and abs(quick).max() * unit <= largest:
                values[start : start + len(cells)] = quick * unit
                continue
            for index, cell in enumerate(cells, start):
                try:
                    values[index] = parse(cell) if _text(cell) else _blank(blank)
                    if abs(values[index]) > _LARGEST:
                        raise IsoscaleError("{value:g} is too large. Check its decimal mark.", value=values[index])
                except IsoscaleError as error:
                    raise self.error(index, parameter, error.notice) from None
        return values


def read_table(job: Job, parameters: Sequence[str]) -> Table:
    """Read from INPUT the columns named by those of the field parameters that were given."""
    names = {parameter: job.text(parameter) for parameter in parameters if job.given(parameter)}
    rows, in_file = _rows(job, list(names.values()))
    skipped: list[int] = []
    table = Table(job, names, _without_notes(rows, skipped), in_file)
    if skipped:
        job.warn(
            tr("Rows without coordinates were skipped ({count}): {rows}.", count=len(skipped), rows=listed(skipped))
        )
    if not len(table):
        raise IsoscaleError("The table, or the selection, holds no points. Check the layer and its filter.")
    return table


def _rows(job: Job, names: list[str]) -> tuple[Iterator[tuple[int, list[Any]]], bool]:
    value = job.value("INPUT")
    is_whole = True
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        is_whole = not (value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""))
        value = value.source.value(job.context.expressionContext())[0]
    path = _table_file(value)
    if path and is_whole:
        try:
            return find_columns(path, None, names, []).rows(), True
        except IsoscaleError:
            if not _layer(job, value):
                raise
    layer = _layer(job, value)
    if layer and is_whole and _shows_its_file(layer, names):
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        path = _table_file(parts.get("path"))
        if path:
            return find_columns(path, parts.get("layerName") or None, names, layer.fields().names()).rows(), True
    return _features(job.source("INPUT"), names), False


def _layer(job: Job, value: object) -> QgsVectorLayer | None:
    return job.algorithm.parameterAsVectorLayer({"INPUT": value}, "INPUT", job.context)


def _table_file(value: object) -> Path | None:
    if isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES + SHEET_SUFFIXES) and Path(value).is_file():
        return Path(value)
    return None


def _shows_its_file(layer: QgsVectorLayer, names: list[str]) -> bool:
    """Tell whether the layer is just QGIS's guess at a file, with no filter, edit, join or virtual field in play."""
    fields = layer.fields()
    origins = {fields.fieldOrigin(index) for index in map(fields.lookupField, names) if index >= 0}
    is_changed = layer.subsetString() or layer.isModified() or origins - {QgsFields.FieldOrigin.OriginProvider}
    return layer.providerType() == "ogr" and not is_changed


def _features(source: QgsProcessingFeatureSource, names: list[str]) -> Iterator[tuple[int, list[Any]]]:
    known = source.fields().names()
    plain = [plain_name(name) for name in known]
    for name in names:
        if plain_name(name) not in plain:
            raise missing_column(name, known)
    columns = [known.index(name) if name in known else plain.index(plain_name(name)) for name in names]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(columns)
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        cells = feature.attributes()
        yield feature.id(), ["" if is_null(cells[column]) else cells[column] for column in columns]


def _without_notes(rows: Iterator[tuple[int, list[Any]]], skipped: list[int]) -> Iterator[tuple[int, list[Any]]]:
    """Leave out rows that hold at most a remark, such as a footer, and a row of units under the header."""
    for place, (number, cells) in enumerate(rows):
        if not place and not any(letter.isdigit() for cell in cells for letter in _text(cell)):
            skipped.append(number)
            continue
        if "" in cells:
            filled = [text for text in map(_text, cells) if text]
            if len(filled) <= 1 and not any(map(looks_numeric, filled)):
                skipped.append(number)
                continue
        yield number, cells


def _packed(cells: tuple[Any, ...]) -> Any:
    """Return text cells as one string, which takes a fifth of the memory."""
    try:
        joined = _JOINT.join(cells)
    except TypeError:
        return cells
    return joined if joined.count(_JOINT) == len(cells) - 1 else cells


def _unpacked(chunk: Any) -> Sequence[Any]:
    return chunk.split(_JOINT) if isinstance(chunk, str) else chunk


def _text(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def _blank(value: float | None) -> float:
    if value is None:
        raise IsoscaleError("The cell is empty. Fill it in, or remove the row.")
    return value
