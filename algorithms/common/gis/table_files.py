"""The rows of a text file or spreadsheet, read from the file itself.

QGIS takes the first line for the header, guesses the separator from it, and assumes UTF-8. Here the header is the row
that holds the wanted names, wherever it stands and whatever parts it.
"""

from __future__ import annotations

import codecs
import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal

from ....geodesy.errors import IsoscaleError
from ....geodesy.values import looks_numeric
from .gdal_calls import gdal_options, quiet_gdal

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".psv", ".txt", ".dat", ".asc")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")

#: A row's number in the file, and its cells.
Row = tuple[int, list[str]]
#: One way to read a file: by one separator, or one sheet.
Reading = Callable[[], Any]

_SEPARATORS = ("\t", ";", ",", "|", " ")
_HEAD = 200
_NUMBERED = re.compile(r"(?:field_?)?([1-9]\d{0,3})", re.ASCII)


@dataclass(frozen=True)
class FileTable:
    """Where the wanted columns are in a file."""

    reading: Reading
    columns: list[int]
    header: list[str]
    first_row: int
    width: int

    def rows(self) -> Iterator[Row]:
        """Yield the wanted cells of each row that is not blank."""
        with closing(self.reading()) as rows:
            for number, cells in rows:
                if number < self.first_row or cells == self.header or not "".join(cells).strip():
                    continue
                if cells[0].lstrip().startswith("#") and not _holds_numbers(cells):
                    continue
                if len(cells) > self.width and "".join(cells[self.width :]).strip():
                    raise IsoscaleError(
                        "Row {row} has {count} cells where the table has {width} columns. If it holds decimal commas, "
                        "save the file with semicolons or tabs between the cells.",
                        row=number,
                        count=len(cells),
                        width=self.width,
                    )
                cells += [""] * (self.width - len(cells))
                yield number, [cells[column] for column in self.columns]


def plain_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).replace("\ufeff", "").replace("_", " ").split()).casefold()


def find_columns(path: Path, sheet: str | None, names: Sequence[str], qgis_names: Sequence[str]) -> FileTable:
    """Find the named columns. A name may also be a column's number, or what QGIS calls that column."""
    heads = []
    for reading in _readings(path, sheet):
        with closing(reading()) as rows:
            heads.append((reading, _head(rows)))
    for reading, head in heads:
        table = _by_header(reading, head, names)
        if table:
            return table
    reading, head = max(heads, key=lambda pair: _regularity(pair[1]), default=(list, []))
    data = [row for row in head if _holds_numbers(row[1])]
    if not data:
        raise IsoscaleError("The file {path} holds no rows of numbers. Check that it is the right file.", path=path)
    width = Counter(len(cells) for _, cells in data).most_common(1)[0][0]
    first = next(number for number, cells in data if len(cells) >= width)
    header = next((cells for number, cells in head[::-1] if number < first and _filled(cells) > 1), [])
    known = [header, qgis_names if len(qgis_names) == width else []]
    return FileTable(reading, [_position(name, known, width) for name in names], header, first, width)


def _head(rows: Iterator[Row]) -> list[Row]:
    head = []
    with suppress(IsoscaleError):  # the wrong separator can leave a quotation mark open; the right one fails again
        for row in islice((row for row in rows if _filled(row[1])), _HEAD):
            head.append(row)
    return head


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _holds_numbers(cells: Sequence[str]) -> bool:
    return sum(map(looks_numeric, cells)) >= 2


def _regularity(head: list[Row]) -> int:
    """Score a reading by its rows of equal width that hold numbers. Among equals the earlier separator wins."""
    widths = Counter(len(cells) for _, cells in head if len(cells) > 2 and _holds_numbers(cells))
    return max(widths.values(), default=0)


def _by_header(reading: Reading, head: list[Row], names: Sequence[str]) -> FileTable | None:
    if _holds_numbers(names):  # numbers of columns, or the first point of a file without a header
        return None
    for number, cells in head:
        if set(map(plain_name, names)) <= set(map(plain_name, cells)):
            return FileTable(reading, [_position(name, [cells], 0) for name in names], cells, number + 1, len(cells))
    return None


def _position(name: str, headers: Sequence[Sequence[str]], width: int) -> int:
    for header in headers:
        for form in (str.strip, plain_name):
            found = [place for place, cell in enumerate(header) if form(cell) == form(name)]
            if len(found) > 1:
                raise IsoscaleError("Several columns are called “{name}”. Give each a name of its own.", name=name)
            if found:
                return found[0]
    numbered = _NUMBERED.fullmatch(plain_name(name))
    if numbered and int(numbered[1]) <= width:
        return int(numbered[1]) - 1
    raise missing_column(name, headers[0] or [str(place + 1) for place in range(width)])


def missing_column(name: str, names: Sequence[str]) -> IsoscaleError:
    listed = ", ".join(other.strip() for other in names if other.strip())[:400]
    return IsoscaleError("The table has no column “{name}”. Choose among: {names}.", name=name, names=listed)


def _readings(path: Path, sheet: str | None) -> list[Reading]:
    if path.suffix.lower() in TEXT_SUFFIXES:
        encoding = _encoding(path)
        return [partial(_text_rows, path, encoding, separator) for separator in _SEPARATORS]
    with _workbook(path) as book:
        sheets = [book.GetLayer(index).GetName() for index in range(book.GetLayerCount())]
    return [partial(_sheet_rows, path, name) for name in sheets if sheet in (None, name)]


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
        if start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            return "utf-16"
        if start.count(0) > len(start) / 4:
            return "utf-16-le" if start[0] else "utf-16-be"
        file.seek(0)
        try:
            for _ in codecs.iterdecode(iter(partial(file.read, 1 << 20), b""), "utf-8"):
                continue
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8-sig"


def _text_rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    with path.open(encoding=encoding, errors="replace") as file:
        lines = (line.replace("\0", "").replace("\x1a", "") for line in file)
        if separator == " ":
            lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
        reader, number = csv.reader(lines, delimiter=separator, skipinitialspace=True), 0
        try:
            for cells in reader:
                if reader.line_num > number + 1 and _swallows_a_point(cells, separator):
                    raise csv.Error
                yield number + 1, cells
                number = reader.line_num
        except csv.Error:
            raise IsoscaleError(
                "Row {row} has a quotation mark that is not closed. Close or remove it.", row=number + 1
            ) from None


def _swallows_a_point(cells: list[str], separator: str) -> bool:
    """Tell a stray quotation mark from a remark of several lines."""
    return any(_holds_numbers(line.split(separator)) for cell in cells if "\n" in cell for line in cell.split("\n"))


@contextmanager
def _workbook(path: Path) -> Iterator[Any]:
    """Open a spreadsheet with every row as text, the first included."""
    settings = {
        f"OGR_{driver}_{key}": value
        for driver in ("XLSX", "XLS", "ODS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    with gdal_options(settings):
        try:
            with quiet_gdal():
                book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        except RuntimeError:
            book = None
        if book is None:
            raise IsoscaleError("The spreadsheet {path} could not be opened. Save it again, or as CSV.", path=path)
        yield book


def _sheet_rows(path: Path, sheet: str) -> Iterator[Row]:
    with _workbook(path) as book:
        for feature in book.GetLayerByName(sheet):
            yield feature.GetFID(), [feature.GetFieldAsString(index) for index in range(feature.GetFieldCount())]
