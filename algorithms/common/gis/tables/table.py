"""Named columns of a layer, a text file or a spreadsheet, as arrays. A cell that cannot be read is named."""

from __future__ import annotations

import codecs
import locale
import re
import unicodedata
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import Callable, Union

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsProviderRegistry, QgsVectorLayer

from .....geodesy.arrays import Floats
from .....geodesy.errors import IsoscaleError
from .....geodesy.packed_angles import from_packed
from .....geodesy.progress import Progress, silent
from .....geodesy.transform.adjustment import check_count
from .....geodesy.values import Notation, looks_numeric, notation_of, parse_angle, parse_value, plain_numbers
from ...translation import tr
from ..attributes import is_null
from ..listing import listed
from .table_files import (
    ReadingLog,
    TableFile,
    holds_numbers,
    is_table_file,
    missing_column,
    plain_name,
    without_comments,
)

#: The key of the column that names the rows.
ID = "ID_FIELD"

_CellRows = Iterator[tuple[int, Sequence[object]]]
_Chunk = Union[str, Sequence[object]]

_CHUNK = 10_000
_JOINT = "\x1f"
# Above any coordinate on Earth, even in millimetres.
_LARGEST = 1e11
# Degrees that are parted from their minutes, and so not packed.
_IN_PARTS = re.compile(r"\d[^\d.,eE]+\d")


class PointTable:
    """Some columns of a table, each under a key of the caller's choice, which the methods take.

    ``progress`` is called only so that long work can be cancelled.
    """

    def __init__(
        self, names: Mapping[str, str], rows: _CellRows, in_file: bool, log: ReadingLog, progress: Progress
    ) -> None:
        self.log, self._names, self._in_file, self._progress = log, names, in_file, progress
        self._chunks: dict[str, list[_Chunk]] = {key: [] for key in names}
        #: Each row's number in the file, or its feature id.
        self.row_numbers = array("q")
        rows = _without_remarks(rows, log)
        while chunk := list(islice(rows, _CHUNK)):
            progress(0)
            self.row_numbers.extend(number for number, _ in chunk)
            check_count(len(self.row_numbers))
            for chunks, cells in zip(self._chunks.values(), zip(*(cells for _, cells in chunk))):
                chunks.append(_packed(cells))
        if not self.row_numbers:
            raise IsoscaleError("The table, or the selection, holds no points. Check the layer and its filter.")
        ends = {"first": self.row_name(0), "last": self.row_name(len(self) - 1)}
        log.notes.append(tr("Rows read: {count}, from {first} to {last}.", count=len(self), **ends))

    @classmethod
    def of_file(cls, file: TableFile, names: Mapping[str, str], progress: Progress = silent) -> PointTable:
        log = ReadingLog()
        with closing(file.rows(list(names.values()), log)) as rows:  # Windows locks a file that is left open
            return cls(names, rows, True, log, progress)

    @classmethod
    def of_features(
        cls,
        features: Callable[[QgsFeatureRequest], Iterable[QgsFeature]],
        layer: QgsVectorLayer,
        names: Mapping[str, str],
        progress: Progress = silent,
    ) -> PointTable:
        """Read those of a layer's features that a request to ``features`` gives, such as the selected ones."""
        log, known = ReadingLog(), layer.fields().names()
        columns = [column_index(name, known) for name in names.values()]
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        rows: _CellRows
        if layer.providerType() == "delimitedtext" or _file_of(layer):
            if holds_numbers(known):
                log.warnings.append(
                    tr("QGIS takes the file's first row for the names of the fields, so that point is not read.")
                )
            texts = (
                (feature.id(), [cell_text(value) for value in feature.attributes()]) for feature in features(request)
            )
            rows = ((number, [cells[column] for column in columns]) for number, cells in without_comments(texts, log))
        else:
            chosen = features(request.setSubsetOfAttributes(columns))
            rows = ((feature.id(), [cell_value(feature[column]) for column in columns]) for feature in chosen)
        return cls(names, rows, False, log, progress)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def __contains__(self, key: str) -> bool:
        return key in self._names

    def row_name(self, index: int) -> str:
        """Return words such as “row 7 (P6)”."""
        number = self.row_numbers[index]
        name = tr("row {number}", number=number) if self._in_file else tr("feature {number}", number=number)
        if ID not in self:
            return name
        label = _text(_unpacked(self._chunks[ID][index // _CHUNK])[index % _CHUNK])
        return f"{name} ({label[:40]})" if label else name

    def texts(self, key: str) -> list[str]:
        return [_text(cell) for chunk in self._chunks[key] for cell in _unpacked(chunk)]

    def numbers(self, key: str, blank: float | None = None) -> Floats:
        """Return a column of numbers. An empty cell is ``blank``, or an error if that is None."""
        return self._parsed(key, lambda cell, _: parse_value(cell, self._notation), blank, _LARGEST, 1.0)

    def column_name(self, key: str) -> str:
        return self._names[key]

    def angles(self, key: str, axis: str, unit: float = 1.0, is_packed: bool = False) -> Floats:
        """Return degrees of ``"longitude"`` or ``"latitude"``. Plain numbers count in ``unit`` degrees, or DD.MMSS."""
        largest = 90 if axis == "latitude" else 360
        degrees = self._parsed(key, lambda cell, _: parse_angle(cell, axis, unit), None, largest, unit)
        if not is_packed:
            return degrees
        is_parted = [bool(_IN_PARTS.search(unicodedata.normalize("NFKC", text))) for text in self.texts(key)]
        degrees = np.where(is_parted, degrees, from_packed(degrees))
        if np.isnan(degrees).any():
            reason = tr("This is no DD.MMSS angle: its minutes or seconds reach 60. Check whether angles are packed.")
            raise self.error(int(np.isnan(degrees).argmax()), key, reason)
        return degrees

    def coordinates(self, key: str, axis: str, units: Floats) -> Floats:
        """Return a column in each row's own unit: an angle of so many degrees, or a length where that is 0."""
        if (units == units[0]).all():
            return self.angles(key, axis, units[0]) / units[0] if units[0] else self.numbers(key)

        def parse(cell: object, index: int) -> float:
            unit = units[index]
            return parse_angle(cell, axis, unit) / unit if unit else parse_value(cell, self._notation)

        return self._parsed(key, parse, None, _LARGEST, 1.0)

    def error(self, index: int, key: str, reason: object) -> IsoscaleError:
        return IsoscaleError(
            "In {row}, column “{name}”: {reason}", row=self.row_name(index), name=self._names[key], reason=reason
        )

    @cached_property
    def _notation(self) -> Notation:
        columns = [chunks[0] for key, chunks in self._chunks.items() if key != ID]
        return notation_of(chain.from_iterable(_unpacked(chunk)[:2000] for chunk in columns))

    def _parsed(
        self, key: str, parse: Callable[[object, int], float], blank: float | None, largest: float, unit: float
    ) -> Floats:
        values = np.empty(len(self))
        for start, chunk in zip(range(0, len(self), _CHUNK), self._chunks[key]):
            self._progress(0)
            cells = _unpacked(chunk)
            quick = plain_numbers(cells, self._notation)
            if quick is not None and abs(quick).max() * unit <= largest:
                values[start : start + len(cells)] = quick * unit
                continue
            for index, cell in enumerate(cells, start):
                try:
                    values[index] = parse(cell, index) if _text(cell) else _blank(blank)
                    if abs(values[index]) > _LARGEST:
                        raise IsoscaleError("{value:g} is too large. Check its decimal mark.", value=values[index])
                except IsoscaleError as error:
                    raise self.error(index, key, error.notice) from None
        return values


def shown_file(layer: QgsVectorLayer, names: list[str]) -> TableFile | None:
    """Return the file of which the named fields of a layer are just QGIS's guess, if there is one."""
    file = _file_of(layer)
    return file if file and _shows_its_file(layer, names) else None


def _file_of(layer: QgsVectorLayer) -> TableFile | None:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()) if layer.providerType() == "ogr" else {}
    if not is_table_file(parts.get("path") or ""):
        return None
    sheet = next((parts[key] for key in ("layerName", "layerId") if cell_value(parts.get(key)) != ""), None)
    return TableFile(Path(parts["path"]), sheet, _chosen_encoding(layer), layer.fields().names())


def _chosen_encoding(layer: QgsVectorLayer) -> str | None:
    """Return Python's name for the layer's encoding; None for UTF-8, which QGIS gives when nothing was chosen."""
    name = layer.dataProvider().encoding() or "UTF-8"
    with suppress(LookupError):  # one that Python lacks is refused only if the file needs it
        name = codecs.lookup(locale.getpreferredencoding(False) if name == "System" else name).name
    return None if name == "utf-8" else name


def _shows_its_file(layer: QgsVectorLayer, names: list[str]) -> bool:
    """Tell whether the layer is just QGIS's guess at a file, with no filter, edit, join or virtual field in play."""
    fields = layer.fields()
    origins = {fields.fieldOrigin(index) for index in map(fields.lookupField, names) if index >= 0}
    is_changed = layer.subsetString() or layer.isModified() or origins - {QgsFields.FieldOrigin.OriginProvider}
    return not is_changed


def column_index(name: str, known: list[str]) -> int:
    plain = [plain_name(other) for other in known]
    if plain_name(name) not in plain:
        raise missing_column(name, known)
    return known.index(name) if name in known else plain.index(plain_name(name))


def cell_value(value: object) -> object:
    return "" if is_null(value) else value


def _without_remarks(rows: _CellRows, log: ReadingLog) -> _CellRows:
    """Leave out rows that hold at most a remark, such as a footer, and a row of units under the header."""
    skipped = []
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
    if skipped:
        log.warnings.append(
            tr("Rows without coordinates were skipped ({count}): {rows}.", count=len(skipped), rows=listed(skipped))
        )


def _packed(cells: Sequence[object]) -> _Chunk:
    """Return text cells as one string, which takes a fifth of the memory."""
    if set(map(type, cells)) != {str}:
        return cells
    joined = _JOINT.join(map(str, cells))
    return joined if joined.count(_JOINT) == len(cells) - 1 else cells


def _unpacked(chunk: _Chunk) -> Sequence[object]:
    return chunk.split(_JOINT) if isinstance(chunk, str) else chunk


def _text(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def cell_text(value: object) -> str:
    return _text(cell_value(value))


def _blank(value: float | None) -> float:
    if value is None:
        raise IsoscaleError("The cell is empty. Fill it in, or remove the row.")
    return value
