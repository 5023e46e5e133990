"""The rows of a text file or spreadsheet, read from the file itself.

QGIS takes the first line for the header, guesses the separator from it, and assumes UTF-8. Here the header is the row
that holds the wanted names, wherever it stands and whatever parts it.
"""

from __future__ import annotations

import csv
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Callable

from osgeo import gdal

from .....geodesy.errors import IsoscaleError
from .....geodesy.values import looks_numeric
from ...translation import tr
from ..encoding import WESTERN, encoding_of
from ..gdal_calls import gdal_options, quiet_gdal
from ..listing import listed

#: A row's number in the file, and its cells.
NumberedRow = tuple[int, list[str]]

_TextReader = Callable[[Path, str, str], Generator[NumberedRow, None, None]]

_POINT_CELLS = 5
_SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_SEPARATORS = ("\t", ";", ",", "|", " ")
_QUOTED = r'"(?:[^"]|"")*"'
_HEAD = 200
_LARGEST_FILE = 10**9
_CRS_MARK, _LONGEST_CRS = "#CRS:", 2**20
_NUMBERED = re.compile(r"(?:field_?)?([1-9]\d{0,3})", re.ASCII)


@dataclass
class ReadingLog:
    """What the user must be told: where the rows came from, and which were not taken."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class TableFile:
    """A text file or spreadsheet, with what a layer that shows it adds."""

    path: Path
    #: A name, or a place from 0. If None, the first sheet that has the columns.
    sheet: str | int | None = None
    encoding: str | None = None
    #: What QGIS calls the columns.
    field_names: Sequence[str] = ()

    def rows(self, names: Sequence[str], log: ReadingLog) -> Generator[NumberedRow, None, None]:
        """Return the named cells of each row. A name may also be a column's number, or what QGIS calls that column."""
        return self.layout(names, log).rows(log)

    def layout(self, names: Sequence[str], log: ReadingLog) -> TableLayout:
        heads = [(split, _head(split)) for split in self._splits(log, _text_rows)]
        found = [layout for split, head in heads if (layout := _by_header(split, head, names))]
        if not found:
            heads = self._with_numbers(heads)
            found = [_by_place(*max(heads, key=lambda pair: _regularity(pair[1])), names, self.field_names)]
            rivals = [split for split, _ in heads]
        else:
            rivals = [layout.split for layout in found]
        _name_the_sheet(found[0].split.sheet, [split.sheet for split in rivals], log)
        return found[0]

    def column_names(self) -> list[str]:
        """Return the header, wherever it stands; or without one, the columns' numbers."""
        heads = self._with_numbers([(split, _head(split)) for split in self._splits(ReadingLog(), _text_rows)])
        above, width = _rows_above(max((head for _, head in heads), key=_regularity))
        # A title may be parted like a header, but seldom into as many cells; a row of units repeats its cells.
        headers = [[cell.strip() for cell in cells if cell.strip()] for cells in above if len(cells) >= width]
        return max(headers[::-1], key=lambda names: len(set(names)), default=[str(n + 1) for n in range(width)])

    def stated_crs(self) -> str:
        """Return the CRS that a text file names in its first line, as QGIS's Georeferencer does."""
        with self.path.open("rb") as file:
            start = file.read(_LONGEST_CRS)
        if _CRS_MARK.encode() not in start[:20].replace(b"\0", b""):
            return ""
        line = start.decode(self._encoding(ReadingLog()), "replace").splitlines()[0]
        return line.partition(_CRS_MARK)[2].strip().rstrip(",;")

    def _with_numbers(self, heads: list[tuple[Split, list[NumberedRow]]]) -> list[tuple[Split, list[NumberedRow]]]:
        found = [(split, head) for split, head in heads if any(holds_numbers(cells) for _, cells in head)]
        if not found:
            raise IsoscaleError(
                "The file {path} holds no rows of numbers. Check that it is the right file.", path=self.path
            )
        return found

    def point_layout(self, log: ReadingLog) -> TableLayout:
        """Take each row as a point's name, three coordinates and a description, which is the rest of the line."""
        heads = [(split, _head(split)) for split in self._splits(log, _point_rows)]
        heads = [(split, head) for split, head in heads if any(holds_numbers(cells[1:3]) for _, cells in head)]
        if not heads:
            raise IsoscaleError(
                "No row of {path} starts with a point's name and two coordinates. For another layout, choose the "
                "columns by name or number.",
                path=self.path,
            )
        split, head = max(heads, key=lambda pair: sum(holds_numbers(cells[1:3]) for _, cells in pair[1]))
        _name_the_sheet(split.sheet, [other.sheet for other, _ in heads], log)
        first = next(number for number, cells in head if _is_meant_as_point(cells))
        above = [cells for number, cells in head if number < first and _filled(cells) > 2]
        width = max(_POINT_CELLS, *(len(cells) for _, cells in head))
        return TableLayout(split, list(range(_POINT_CELLS - 1)), above[-1] if above else [], first, width)

    def _splits(self, log: ReadingLog, read: _TextReader) -> list[Split]:
        if self.path.suffix.lower() in _SHEET_SUFFIXES:
            return self._sheets()
        encoding = self._encoding(log)
        return [Split(partial(read, self.path, encoding, mark), "", mark, encoding) for mark in _SEPARATORS]

    def _sheets(self) -> list[Split]:
        with _workbook(self.path) as book:
            names = [book.GetLayer(index).GetName() for index in range(book.GetLayerCount())]
        chosen = [name for place, name in enumerate(names) if self.sheet in (None, place, name)]
        return [Split(partial(_sheet_rows, self.path, name), name) for name in chosen]

    def _encoding(self, log: ReadingLog) -> str:
        if self.path.stat().st_size > _LARGEST_FILE:
            raise IsoscaleError("The file {path} is over 1 GB. Check that it is the right file.", path=self.path)
        content = self.path.read_bytes()
        encoding = encoding_of(content, self.encoding)
        if encoding != "utf_16" and b"\0" in content:
            log.warnings.append(
                tr(
                    "The file holds null bytes, which were ignored. If it is UTF-16 without a byte-order mark, names "
                    "may come out wrong: save it as UTF-8."
                )
            )
        elif encoding in WESTERN and not self.encoding:
            log.notes.append(
                tr(
                    "The file is not Unicode, and was read as Western European text. If names come out wrong, load it "
                    "as a layer and choose its encoding in the layer's properties."
                )
            )
        return encoding


def is_table_file(path: str) -> bool:
    """Tell a spreadsheet or a text file, whatever its ending, from a dataset such as MapInfo's."""
    if not os.path.isfile(path):
        return False
    if path.lower().endswith(_SHEET_SUFFIXES):
        return True
    with quiet_gdal():
        driver = gdal.IdentifyDriverEx(path, gdal.OF_VECTOR)
    return driver is None or driver.ShortName == "CSV"


@dataclass(frozen=True)
class Split:
    """One way to get cells from a file: by one separator, or from one sheet."""

    rows: Callable[[], Generator[NumberedRow, None, None]]
    sheet: str = ""
    #: Empty for a sheet, like the encoding.
    separator: str = ""
    encoding: str = ""


@dataclass(frozen=True)
class TableLayout:
    """Where the wanted cells are."""

    split: Split
    columns: list[int]
    header: list[str]
    first_row: int
    width: int
    #: Whether a row may go on with a description, which then cannot be the decimals of its last number.
    is_open_ended: bool = False

    def rows(self, log: ReadingLog) -> Generator[NumberedRow, None, None]:
        with closing(self.split.rows()) as rows:
            for number, cells in without_comments(self._body(rows, log), log):
                if len(cells) > self.width and self._overflows(cells[self.width :]):
                    raise IsoscaleError(
                        "Row {row} has {count} cells where the table has {width} columns. If it holds decimal commas, "
                        "save the file with semicolons or tabs between the cells.",
                        row=number,
                        count=len(cells),
                        width=self.width,
                    )
                cells += [""] * (max(self.width, len(self.header)) - len(cells))
                yield number, [cells[column] for column in self.columns]

    def _overflows(self, rest: list[str]) -> bool:
        return any(map(looks_numeric, rest)) if self.is_open_ended else bool(_filled(rest))

    def _body(self, rows: Iterator[NumberedRow], log: ReadingLog) -> Iterator[NumberedRow]:
        """Leave out blank rows, headers, and whatever stands above the table."""
        above = []
        for number, cells in rows:
            if cells == self.header or not "".join(cells).strip():
                continue
            if number >= self.first_row:
                yield number, cells
            elif holds_numbers(cells):
                above.append(number)
        if above:
            log.warnings.append(
                tr(
                    "Rows above the table hold numbers, but were skipped as titles ({count}): {rows}.",
                    count=len(above),
                    rows=listed(above),
                )
            )


def without_comments(rows: Iterator[NumberedRow], log: ReadingLog) -> Iterator[NumberedRow]:
    """Leave out the rows that start with “#”, unless all the points' names do, as in #1, #2."""
    head, skipped = list(islice(rows, _HEAD)), []
    are_names = all(cells[0].lstrip().startswith("#") for _, cells in head if holds_numbers(cells))
    for row in chain(head, rows):
        number, cells = row
        if not cells[0].lstrip().startswith("#"):
            yield row
        elif holds_numbers(cells):
            if are_names and re.match(r"#\S", cells[0].lstrip()):
                yield row
            else:
                skipped.append(number)
    if skipped:
        log.warnings.append(
            tr("Rows that start with “#” were skipped ({count}): {rows}.", count=len(skipped), rows=listed(skipped))
        )


def _name_the_sheet(sheet: str, candidates: list[str], log: ReadingLog) -> None:
    if not sheet:
        return
    log.notes.append(tr("The sheet “{name}” was read.", name=sheet))
    others = [name for name in candidates if name != sheet]
    if others:
        log.warnings.append(
            tr(
                "Only the sheet “{name}” was read, though others may hold points too: {others}. To use one of those, "
                "load it as a layer.",
                name=sheet,
                others=listed(others),
            )
        )


def plain_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).replace("\ufeff", "").replace("_", " ").split()).casefold()


def _head(split: Split) -> list[NumberedRow]:
    head = []
    # The wrong separator can leave a quotation mark open; the right one fails again.
    with closing(split.rows()) as rows, suppress(IsoscaleError):
        for row in islice((row for row in rows if _filled(row[1])), _HEAD):
            head.append(row)
    return head


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def holds_numbers(cells: Sequence[str]) -> bool:
    return sum(map(looks_numeric, cells)) >= 2


def hides_point(text: str) -> bool:
    """Tell whether one cell or line would be a point if it were parted by some other separator."""
    readings = ([cell for cell in text.split(separator) if cell] for separator in _SEPARATORS)
    return any(len(cells) > 2 and any(map(holds_numbers, zip(cells, cells[1:]))) for cells in readings)


def _is_meant_as_point(cells: list[str]) -> bool:
    """A faulty first row must not pass for a title or a header."""
    return any(map(looks_numeric, cells[1:3])) if len(cells) > 2 else hides_point(cells[0])


def _regularity(head: list[NumberedRow]) -> int:
    """Score a reading by its rows of equal width that hold numbers. Among equals the earlier separator wins."""
    widths = Counter(len(cells) for _, cells in head if len(cells) > 2 and holds_numbers(cells))
    return max(widths.values(), default=0)


def _by_header(split: Split, head: list[NumberedRow], names: Sequence[str]) -> TableLayout | None:
    if holds_numbers(names):  # numbers of columns, or the first point of a file without a header
        return None
    for number, cells in head:
        if set(map(plain_name, names)) <= set(map(plain_name, cells)):
            return TableLayout(split, [_position(name, [cells], 0) for name in names], cells, number + 1, len(cells))
    return None


def _rows_above(head: list[NumberedRow]) -> tuple[list[list[str]], int]:
    """Return the rows of words above the rows of numbers, and the usual width of those."""
    data = [(number, cells) for number, cells in head if holds_numbers(cells)]
    width = Counter(len(cells) for _, cells in data).most_common(1)[0][0]
    full = next(number for number, cells in data if len(cells) >= width)
    above = [cells for number, cells in head if number < full and _filled(cells) > 1 and not holds_numbers(cells)]
    return above, width


def _by_place(split: Split, head: list[NumberedRow], names: Sequence[str], field_names: Sequence[str]) -> TableLayout:
    """Start at the first row of numbers that reaches the wanted columns, even if it lacks a description."""
    data = [(number, cells) for number, cells in head if holds_numbers(cells)]
    above, width = _rows_above(head)
    header = above[-1] if above else []
    full = next(number for number, cells in data if len(cells) >= width)
    known = [header, field_names if len(field_names) in (width, len(data[0][1])) else []]
    columns = [_position(name, known, width) for name in names]
    first = next(number for number, cells in data if len(cells) > max(columns) or number == full)
    is_open_ended = not header and all(looks_numeric(cells[-1]) for _, cells in data if len(cells) == width)
    return TableLayout(split, columns, header, first, width, is_open_ended)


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
    known = ", ".join(other.strip() for other in names if other.strip())[:400]
    return IsoscaleError("The table has no column “{name}”. Choose among: {names}.", name=name, names=known)


def _text_rows(path: Path, encoding: str, separator: str) -> Generator[NumberedRow, None, None]:
    with path.open(encoding=encoding, errors="replace") as file:
        lines = (line.replace("\0", "").replace("\x1a", "") for line in file)
        lines = ("\n" if line.startswith(_CRS_MARK) else line for line in lines)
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


def _point_rows(path: Path, encoding: str, separator: str) -> Generator[NumberedRow, None, None]:
    """Not by ``csv``: a description is free text, which may hold the separator, and quotation marks for inches."""
    with path.open(encoding=encoding, errors="replace") as file:
        for number, raw in enumerate(file, 1):
            line = raw.replace("\0", "").replace("\x1a", "").rstrip("\n")
            spans = cell_spans(line, separator)
            cells = [line[start:end] for start, end in spans[:_POINT_CELLS]]
            if len(spans) > _POINT_CELLS:
                cells[-1] = line[spans[_POINT_CELLS - 1][0] :].rstrip(separator + " ")
            yield number, [cell[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, cell) else cell for cell in cells]


def cell_spans(line: str, separator: str) -> list[tuple[int, int]]:
    """Return where each cell of a line starts and ends, with its quotation marks and without the blanks round it."""
    if separator == " ":
        return [cell.span() for cell in re.finditer(rf"{_QUOTED}(?![^ \t])|[^ \t]+", line)]
    mark = re.escape(separator)
    cells = re.finditer(rf" *({_QUOTED}|[^{mark}]*?) *{mark}", line + separator)
    return [cell.span(1) for cell in cells]


def _swallows_a_point(cells: list[str], separator: str) -> bool:
    """Tell a stray quotation mark from a remark of several lines."""
    return any(holds_numbers(line.split(separator)) for cell in cells if "\n" in cell for line in cell.split("\n"))


@contextmanager
def _workbook(path: Path) -> Iterator[gdal.Dataset]:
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


def _sheet_rows(path: Path, sheet: str) -> Generator[NumberedRow, None, None]:
    with _workbook(path) as book:
        for feature in book.GetLayerByName(sheet):
            yield feature.GetFID(), [feature.GetFieldAsString(index) for index in range(feature.GetFieldCount())]
