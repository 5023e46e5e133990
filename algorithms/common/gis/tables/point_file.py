"""A surveyor's point file or a table of coordinates, with all else that its rows hold."""

from __future__ import annotations

import math
import re
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from enum import IntEnum
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsVectorLayer

from .....geodesy.arrays import Floats
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress
from ..fields import make_field
from .table import ID, PointTable, cell_text, column_index
from .table_files import NumberedRow, ReadingLog, TableFile, TableLayout, hides_point, plain_name

#: The keys of the columns, with ``ID``.
X, Y, Z, DESCRIPTION = "X_FIELD", "Y_FIELD", "Z_FIELD", "DESCRIPTION"

_Rows = Generator[tuple[int, Sequence[object]], None, None]
_NAMES = {ID: "point", X: "easting", Y: "northing", Z: "elevation", DESCRIPTION: "descr"}
_AXIS_WORDS = {X: ("e", "east", "easting", "lon", "longitude"), Y: ("n", "north", "northing", "lat", "latitude")}


class PointLayout(IntEnum):
    """In the order of the LAYOUT parameter."""

    BY_COLUMNS = 0
    PNEZD = 1
    PENZD = 2

    @property
    def columns(self) -> dict[str, int]:
        keys = (ID, Y, X, Z, DESCRIPTION) if self is PointLayout.PNEZD else (ID, X, Y, Z, DESCRIPTION)
        return {key: place for place, key in enumerate(keys)}


@dataclass(frozen=True)
class PointFile:
    table: PointTable
    x: Floats
    y: Floats
    #: NaN where a point has none.
    z: Floats
    #: All columns. Those of the coordinates hold real numbers.
    fields: list[QgsField]
    #: The place among ``fields`` of each key that the file has.
    columns: dict[str, int]
    #: Gives each row with its number, again and again.
    read_rows: Callable[[], _Rows]
    #: The file and how it is written, if it is text.
    text: tuple[Path, TableLayout] | None

    @classmethod
    def of_file(
        cls, file: TableFile, kind: PointLayout, names: Mapping[str, str], degrees: float, progress: Progress
    ) -> PointFile:
        """``names`` are the columns where ``kind`` does not tell them. ``degrees`` is the unit of angles, or 0."""
        log = ReadingLog()
        if kind:
            layout, columns = file.point_layout(log), kind.columns
            _require_order(kind, layout.header)
            names = {key: str(place + 1) for key, place in columns.items() if key != DESCRIPTION}
        else:
            layout = file.layout(list(names.values()), log)
            columns = dict(zip(names, layout.columns))
        whole = replace(layout, columns=list(range(max(layout.width, len(layout.header)))))
        with closing(whole.rows(log)) as rows:
            checked = _well_parted(rows, bool(kind) and layout.split.separator == ",")
            chosen = ((number, [cells[columns[key]] for key in names]) for number, cells in checked)
            table = PointTable(names, chosen, True, log, progress)
        titles = dict(enumerate(layout.header))
        if kind:
            titles = {**{place: _NAMES[key] for key, place in columns.items()}, **titles}
        fields = [make_field(name, str) for name in _distinct([titles.get(place, "") for place in whole.columns])]
        text = (file.path, whole) if layout.split.separator else None
        return cls._read(table, degrees, fields, columns, lambda: whole.rows(ReadingLog()), text)

    @classmethod
    def of_features(
        cls,
        features: Callable[[QgsFeatureRequest], Iterable[QgsFeature]],
        layer: QgsVectorLayer,
        kind: PointLayout,
        names: Mapping[str, str],
        degrees: float,
        progress: Progress,
    ) -> PointFile:
        known = layer.fields().names()
        columns = {key: column_index(name, known) for key, name in names.items()}
        if kind:
            if len(known) < 3:
                raise IsoscaleError(
                    "The layer “{name}” has too few fields for a point file. Give the file itself.", name=layer.name()
                )
            _require_order(kind, known)
            columns = {key: place for key, place in kind.columns.items() if place < len(known)}
        names = {key: known[place] for key, place in columns.items() if key != DESCRIPTION}
        table = PointTable.of_features(features, layer, names, progress)

        def rows() -> _Rows:
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
            return ((feature.id(), feature.attributes()) for feature in features(request))

        return cls._read(table, degrees, [QgsField(field) for field in layer.fields()], columns, rows, None)

    @classmethod
    def _read(
        cls,
        table: PointTable,
        degrees: float,
        fields: list[QgsField],
        columns: dict[str, int],
        read_rows: Callable[[], _Rows],
        text: tuple[Path, TableLayout] | None,
    ) -> PointFile:
        places = [columns[key] for key in (X, Y, Z) if key in columns]
        if len(set(places)) < len(places):
            raise IsoscaleError("One column is chosen for two coordinates. Choose a column for each.")
        units = np.full(len(table), degrees)
        x, y = table.coordinates(X, "longitude", units), table.coordinates(Y, "latitude", units)
        z = table.numbers(Z, math.nan) if Z in table else np.full(len(table), math.nan)
        fields = [make_field(field.name(), float) if place in places else field for place, field in enumerate(fields)]
        return cls(table, x, y, z, fields, columns, read_rows, text)

    @property
    def has_elevations(self) -> bool:
        return bool(np.isfinite(self.z).any())

    def rows(self) -> Generator[list[object], None, None]:
        """Give all the cells of each point's row."""
        wanted = set(self.table.row_numbers)
        with closing(self.read_rows()) as rows:
            yield from (list(cells) for number, cells in rows if number in wanted)

    def decimals(self, *keys: str) -> int:
        """Return the most decimals that a number in these columns is written with."""
        texts = "\n".join(text for key in keys if key in self.table for text in self.table.texts(key))
        return max(map(len, re.findall(r"[.,](\d+)$", texts, re.MULTILINE)), default=0)


def _require_order(kind: PointLayout, header: Sequence[str]) -> None:
    """A header that names the axes the other way round is not passed over."""
    for key, other in ((X, Y), (Y, X)):
        title = cell_text(next(iter(header[kind.columns[key] :]), ""))
        if re.split(r"\W", plain_name(title))[0] in _AXIS_WORDS[other]:
            raise IsoscaleError(
                "Column {number} is headed “{title}”, which does not suit {layout}. Choose the other layout.",
                number=kind.columns[key] + 1,
                title=title,
                layout=kind.name,
            )


def _well_parted(rows: Iterable[NumberedRow], may_hide_commas: bool) -> Iterator[NumberedRow]:
    """Refuse points that would pass for a remark, or like ``1,5000,25,4000,75,100,5`` for whole numbers."""
    for number, cells in rows:
        if not any(cells[1:]) and hides_point(cells[0]):
            raise IsoscaleError("Row {row} is not parted like the others. Use one separator throughout.", row=number)
        if (
            may_hide_commas
            and all(re.fullmatch(r"-?\d+", cell) for cell in cells[1:4])
            and re.match(r"\d+,-?\d+(,|$)", cells[4])
        ):
            raise IsoscaleError(
                "Row {row} seems to have commas both in its numbers and between them. Save the file with decimal "
                "points, or with semicolons or tabs between the cells.",
                row=number,
            )
        yield number, cells


def _distinct(titles: list[str]) -> list[str]:
    names: dict[str, str] = {}
    for place, title in enumerate(titles, 1):
        name = title.strip() or f"field_{place}"
        while name.lower() in names or name.lower() == "fid":  # a GeoPackage's own, which must hold integers
            name += f"_{place}"
        names[name.lower()] = name
    return list(names.values())
