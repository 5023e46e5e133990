"""A table with a row for each point and datum, as geocentric coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import overload

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Booleans, Floats, Integers
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ...geodesy.transform.agreement import FARTHEST_DATUMS, gaps_from_first
from ...geodesy.transform.geocentric import GeodeticPosition, to_cartesian
from ...geodesy.transform.joint import check_datum_count, filled_heights
from ...geodesy.units import LengthUnit
from ..common.gis.spatial.crs import crs_from_text
from ..common.gis.tables.common_points import SIGMA, excluded_ids, read_sigmas
from ..common.gis.tables.table import ID, PointTable
from ..common.translation import tr
from .datum_points import unplaced, usage_cautions
from .pipeline_ends import PipelineEnd

#: The keys of the table's columns. The last three are optional.
COLUMNS = (ID, "DATUM_FIELD", "X_FIELD", "Y_FIELD", "Z_FIELD", "CRS_FIELD", SIGMA)
_GEOCENTRIC = "EPSG:4978"


@dataclass(frozen=True, eq=False)
class DatumRows:
    point_names: list[str]
    datum_names: list[str]
    #: For each point, whether it is to be left out, and only checked.
    is_excluded: Booleans
    #: The CRS of each datum's first row.
    ends: list[PipelineEnd]
    #: Whether rows that name no CRS were taken as geocentric, on an unknown ellipsoid.
    is_bare: bool
    #: Each row's place among the names.
    point: Integers
    datum: Integers
    position: GeodeticPosition
    cartesian: Floats
    sigmas: Floats | None
    has_heights: bool
    warnings: list[str]

    def labels(self, rows: Integers) -> Sequence[str]:
        return _RowLabels(self, rows)


@dataclass(frozen=True, eq=False)
class _RowLabels(Sequence[str]):
    """“Point in datum” for some rows, made only for the few that get named."""

    table: DatumRows
    rows: Integers

    def __len__(self) -> int:
        return self.rows.size

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        if isinstance(index, slice):
            return _RowLabels(self.table, self.rows[index])
        table, row = self.table, self.rows[index]
        return tr(
            "{point} in {datum}", point=table.point_names[table.point[row]], datum=table.datum_names[table.datum[row]]
        )


def datum_rows(
    table: PointTable,
    crs: QgsCoordinateReferenceSystem | None = None,
    height_unit: LengthUnit | None = None,
    exclude: str = "",
    progress: Progress = silent,
) -> DatumRows:
    """``crs`` is that of all rows. Without ``height_unit``, heights are as each row's CRS states."""
    point_names, point = _numbered(table, ID)
    datum_names, datum = _numbered(table, "DATUM_FIELD")
    check_datum_count(len(datum_names))
    _refuse_repeats(table, point * len(datum_names) + datum)
    excluded = excluded_ids(exclude, point_names)
    is_excluded = np.array([name in excluded for name in point_names])
    ends, end_of_row, is_bare = _ends(table, crs, height_unit, (datum_names, datum), progress)
    first_rows = np.unique(datum, return_index=True)[1]
    own = [ends[index] for index in end_of_row[first_rows]]
    for pair, row in zip(*np.unique(datum * len(ends) + end_of_row, return_index=True)):
        if ends[pair % len(ends)].ellipsoid != own[pair // len(ends)].ellipsoid:
            reason = tr("The datum's earlier rows are on another ellipsoid. Give each datum a name of its own.")
            raise table.error(int(row), "CRS_FIELD", reason)

    position = _positions(table, ends, end_of_row, is_bare, progress)
    _refuse_distant(table, point, position, is_excluded)
    known = np.isfinite(position.height)
    position = position._replace(height=filled_heights(point, position.height))
    cartesian, warnings = np.empty((len(table), 3)), []
    for index, each in enumerate(ends):
        chosen = end_of_row == index
        part = position.at(chosen)
        cartesian[chosen] = to_cartesian(each.ellipsoid, *part)
        warnings += usage_cautions(each, part)
        warnings += each.height_warnings if known[chosen].any() else []
    if not known.all():
        warnings.append(
            tr(
                "Rows without a height ({count}) take their point's height in the other datums, or 0. That assumes "
                "the ellipsoids to coincide there, so the vertical part of the shifts is only as good as that.",
                count=int((~known).sum()),
            )
        )
    if known.any() and not all(each.is_geocentric for each in ends):
        warnings.append(tr("Heights are taken as ellipsoidal. Keep the standard deviation up large if they are not."))
    sigmas = read_sigmas(table)
    return DatumRows(
        point_names,
        datum_names,
        is_excluded,
        own,
        is_bare,
        point,
        datum,
        position,
        cartesian,
        sigmas,
        bool(known.any()),
        warnings,
    )


def _numbered(table: PointTable, key: str) -> tuple[list[str], Integers]:
    """Return a column's distinct texts, in the order in which they first occur, and each row's place among them."""
    places: dict[str, int] = {}
    numbers = np.array([places.setdefault(text, len(places)) for text in table.texts(key)])
    if "" in places:
        reason = tr("The cell is empty. Fill it in, or remove the row.")
        raise table.error(int(np.argmax(numbers == places[""])), key, reason)
    return list(places), numbers


def _refuse_repeats(table: PointTable, pairs: Integers) -> None:
    order = np.argsort(pairs, kind="stable")
    repeats = np.flatnonzero(np.diff(pairs[order]) == 0)
    if repeats.size:
        raise IsoscaleError(
            "The same point and datum stand in {first} and in {second}. Rename or remove one of them.",
            first=table.row_name(int(order[repeats[0]])),
            second=table.row_name(int(order[repeats[0] + 1])),
        )


def _ends(
    table: PointTable,
    common: QgsCoordinateReferenceSystem | None,
    unit: LengthUnit | None,
    datums: tuple[list[str], Integers],
    progress: Progress,
) -> tuple[list[PipelineEnd], Integers, bool]:
    """Return the CRSs, each row's place among them, and whether the table named none."""
    datum_names, datum = datums
    if common is not None:
        if "CRS_FIELD" in table:
            raise IsoscaleError("A CRS is given both for all rows and in a column. Clear one of them.")
        return [PipelineEnd(common, unit)], np.zeros_like(datum), False
    column, texts, end_of_row = "DATUM_FIELD", datum_names, datum
    if "CRS_FIELD" in table:
        column, (texts, end_of_row) = "CRS_FIELD", _numbered(table, "CRS_FIELD")
        check_datum_count(len(texts))
    elif not any(":" in name and QgsCoordinateReferenceSystem(name).isValid() for name in datum_names):
        return [PipelineEnd(crs_from_text(_GEOCENTRIC))], np.zeros_like(datum), True
    ends = []
    for index, text in enumerate(texts):
        progress(0)
        try:
            ends.append(PipelineEnd(crs_from_text(f"EPSG:{text}" if text.isdigit() else text), unit))
        except IsoscaleError as error:
            raise table.error(int(np.argmax(end_of_row == index)), column, error.notice) from None
    return ends, end_of_row, False


def _positions(
    table: PointTable, ends: list[PipelineEnd], end_of_row: Integers, is_bare: bool, progress: Progress
) -> GeodeticPosition:
    z = table.numbers("Z_FIELD", np.nan) if "Z_FIELD" in table else np.full(len(table), np.nan)
    units = np.array([each.degrees_per_unit for each in ends])[end_of_row]
    x, y = table.coordinates("X_FIELD", "longitude", units), table.coordinates("Y_FIELD", "latitude", units)
    located = np.empty((3, len(table)))
    for index, each in enumerate(ends):
        progress(0)
        rows = np.flatnonzero(end_of_row == index)
        located[:, rows] = each.locate(x[rows], y[rows], z[rows])
    lost = np.flatnonzero(np.isnan(located[0]))
    if lost.size and is_bare:
        raise IsoscaleError(
            "No CRS is given, and {row} does not hold geocentric X, Y and Z in metres. Choose a CRS for all rows, or a "
            "column that names each row's CRS.",
            row=table.row_name(int(lost[0])),
        )
    if lost.size:
        raise unplaced(table.row_name(int(lost[0])), ends[end_of_row[lost[0]]])
    return GeodeticPosition(*located)


def _refuse_distant(table: PointTable, point: Integers, position: GeodeticPosition, is_excluded: Booleans) -> None:
    distances, first = gaps_from_first(point, position)
    distances[is_excluded[point]] = 0
    row = int(np.argmax(distances > FARTHEST_DATUMS))
    if distances[row] > FARTHEST_DATUMS:
        raise IsoscaleError(
            "The point in {row} lies {distance:.0f} km from the same point in {other}, which no change of datum "
            "explains. Check their names and CRSs, and that X and Y are not exchanged.",
            row=table.row_name(row),
            other=table.row_name(int(first[row])),
            distance=distances[row] / 1000,
        )
