"""A text file of points written again, with new coordinates and all else as it was."""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path

from .....geodesy.arrays import Booleans, Floats
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress
from .point_file import PointFile
from .table_files import TableLayout, cell_spans, hides_point, holds_numbers

_ROWS_AT_ONCE = 5000


def write_point_text(
    points: PointFile,
    source: tuple[Path, TableLayout],
    new: Mapping[str, tuple[Floats, int]],
    is_kept: Booleans,
    path: Path,
    progress: Progress,
) -> None:
    """``new`` has the values and the decimals of each column to replace. NaN leaves a cell empty.

    Rows that hold numbers but were not read as points are left out, lest old coordinates pass for new ones.
    """
    original, layout = source
    separator, encoding = layout.split.separator, layout.split.encoding
    mark = "," if separator != "," and _has_decimal_commas(points, *new) else "."
    columns = sorted(((points.columns[key], *column) for key, column in new.items()), key=lambda column: -column[0])
    indices = {number: index for index, number in enumerate(points.table.row_numbers)}
    with original.open("rb") as file:
        is_marked = file.read(3) == codecs.BOM_UTF8
    with path.open("w", encoding=encoding if is_marked else encoding.removesuffix("_sig"), newline="") as out:
        for number, record in _records(original, layout):
            line = record.rstrip("\r\n")
            spans, ending, index = cell_spans(line, separator), record[len(line) :], indices.get(number)
            if index is None:
                if not (holds_numbers([line[start:end].strip('"') for start, end in spans]) or hides_point(line)):
                    out.write(record)
                continue
            for place, values, decimals in columns:
                value = float(values[index])
                if place < len(spans):
                    text = (
                        "" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}".replace(".", mark)
                    )
                    line = _with_cell(line, spans[place], text, separator)
                elif not math.isnan(value):
                    raise IsoscaleError(
                        "The cells of row {row} cannot be told apart. Check its quotation marks.", row=number
                    )
            if is_kept[index]:
                out.write(line + ending)
            if not index % _ROWS_AT_ONCE:
                progress(index / len(indices))


def _records(path: Path, layout: TableLayout) -> Iterator[tuple[int, str]]:
    """Give each row's number and text, which has several lines where a quoted cell has."""
    starts = [number for number, _ in layout.split.rows()]
    with path.open(encoding=layout.split.encoding, errors="replace", newline="") as file:
        for start, following in zip(starts, [*starts[1:], None]):
            yield start, "".join(islice(file, following and following - start)).replace("\0", "")


def _with_cell(line: str, span: tuple[int, int], text: str, separator: str) -> str:
    start, end = span
    if line[start:end].startswith('"') or (separator == " " and not text):
        text = f'"{text}"'
    return line[:start] + text + line[end:]


def _has_decimal_commas(points: PointFile, *keys: str) -> bool:
    texts = "\n".join(text for key in keys for text in points.table.texts(key))
    return bool(re.search(r",\d+$", texts, re.MULTILINE)) and not re.search(r"\.\d+$", texts, re.MULTILINE)
