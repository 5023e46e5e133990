"""Common points from what people hold: one table, two matched by name, link lines, or another program's file."""

from __future__ import annotations

import re
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from .....geodesy.arrays import Floats
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress, silent
from .....geodesy.units import LengthUnit
from ...translation import tr
from ..listing import listed
from ..spatial.crs import is_geographic, name_of
from ..spatial.datum_choice import DatumChanges
from .carlson import read_localization
from .column_guess import SOURCE, TARGET, guess_name_column, guess_pair_columns, guess_side_columns, names_source
from .common_points import SIGMA, TARGET_ID, CommonPoints, read_sigmas, require_unique, switched_off, unique_ids
from .pair_sides import PairSide, check_packing
from .table import ID, PointTable
from .table_files import ReadingLog, plain_name
from .table_source import TableSource

#: Of the files whose format says which value is which.
PAIR_FILE_SUFFIXES = (".points", ".loc")

AnyTable = Union[Path, QgsVectorLayer, TableSource]

_SWITCH, _HEIGHT_SWITCH = "enable", "enable z"
_BY_PLACE = {
    4: ("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y"),
    6: ("SOURCE_X", "SOURCE_Y", "SOURCE_Z", "TARGET_X", "TARGET_Y", "TARGET_Z"),
}


@dataclass(frozen=True)
class PairOptions:
    #: By the names of the parameters that choose them. The rest come from the geometry, or are told from the header.
    columns: Mapping[str, str] = field(default_factory=dict)
    #: Data that states another CRS is converted to these.
    source_crs: QgsCoordinateReferenceSystem | None = None
    target_crs: QgsCoordinateReferenceSystem | None = None
    #: Whether angles are DD.MMSS.
    is_packed: bool = False
    #: Without it, a conversion to another datum is refused.
    changes: DatumChanges | None = None
    #: A file that states the unit of its source coordinates is converted to this one.
    source_unit: LengthUnit | None = None
    #: Whether names, standard deviations and switches are told from the header though every coordinate is chosen.
    always_guesses: bool = False

    def crs_of(self, side: str) -> QgsCoordinateReferenceSystem | None:
        return self.source_crs if side == SOURCE else self.target_crs


def column_labels() -> dict[str, str]:
    return {
        ID: tr("Point name"),
        "SOURCE_X": tr("Source X (easting or longitude)"),
        "SOURCE_Y": tr("Source Y (northing or latitude)"),
        "SOURCE_Z": tr("Source height or Z"),
        "TARGET_X": tr("Target X (easting or longitude)"),
        "TARGET_Y": tr("Target Y (northing or latitude)"),
        "TARGET_Z": tr("Target height or Z"),
        SIGMA: tr("Standard deviation (m)"),
    }


def column_names(table: AnyTable) -> list[str]:
    source = _source(table)
    return [] if source.suffix == ".loc" else source.column_names


def read_pairs(table: AnyTable, options: PairOptions | None = None, progress: Progress = silent) -> CommonPoints:
    """Read a table that holds both sides, in its columns or its geometry."""
    source, options = _source(table), options or PairOptions()
    if isinstance(source.origin, Path) and source.suffix == ".loc":
        return _localization(source.origin, options)
    columns, ends = _pair_columns(source, options.columns, options.always_guesses)
    rows = source.read(columns, ends, progress)
    _note_choices(rows, columns, options.columns, ends)
    start, end = (_side(rows, source, side, ends, options, states_crs=side == TARGET) for side in (SOURCE, TARGET))
    if ends and not source.has_lines and np.array_equal(start.positions, end.positions):
        raise IsoscaleError(
            "The columns of “{name}” only repeat its geometry. Choose the other side's columns, or give its points as "
            "a second layer or file.",
            name=source.name,
        )
    if ends.keys() == {TARGET} and source.geometry_crs is None and not options.columns.get("SOURCE_X"):
        _require_source_named(source, columns["SOURCE_X"])
    check_packing((start, end), options.is_packed, rows.log)
    if len(ends) == 2 and options.source_crs is None:
        _doubt_the_map(start.crs, options.target_crs, rows.log)
        # A drawing without a CRS shows at its own numbers in the map's CRS, so both ends of a link lie in that.
        start = replace(start.converted(options.target_crs, options.changes, ReadingLog()), height_axis=None)
        start = start if start.is_in_degrees else replace(start, crs=None)
    start = start.converted(options.source_crs, None, rows.log)
    end = end.converted(options.target_crs, options.changes, rows.log)
    # A new Shapefile comes with a field “id”, which may be left at 0 throughout.
    is_unfilled = ID in rows and not options.columns.get(ID) and len(rows) > 1 and len(set(rows.texts(ID))) == 1
    ids = [str(number) for number in rows.row_numbers] if is_unfilled else unique_ids(rows)
    if source.suffix == ".points" and ID not in rows and not options.columns.get("SOURCE_X"):
        ids = [str(number) for number in range(len(rows))]
        rows.log.notes.append(tr("The points are numbered from 0, as in the Georeferencer's table."))
    off = switched_off(rows, _SWITCH, ids) if _SWITCH in rows else frozenset()
    heights_off = switched_off(rows, _HEIGHT_SWITCH, ids) if _HEIGHT_SWITCH in rows else off
    points = _joined(ids, start, end, read_sigmas(rows))
    return replace(points, excluded=off, excluded_heights=heights_off, place_in_table=rows.row_name).remarked(rows.log)


def match_pairs(
    source: AnyTable, target: AnyTable, options: PairOptions | None = None, progress: Progress = silent
) -> CommonPoints:
    """Pair the points of two tables by their names, in the order of the source."""
    tables, options, log = (_source(source), _source(target)), options or PairOptions(), ReadingLog()
    read = []
    for table, side in zip(tables, (SOURCE, TARGET)):
        with _naming(table):
            read.append(_read_side(table, side, options, progress))
        log.notes += [f"{table.name}: {note}" for note in read[-1][0].log.notes]
        log.warnings += [f"{table.name}: {warning}" for warning in read[-1][0].log.warnings]
    (start_rows, start), (end_rows, end) = read
    names = start_rows.texts(ID), end_rows.texts(ID)
    first, second = _partners(*names, log)
    if not first:
        raise IsoscaleError(
            "No name stands in both tables: “{source}” has {some}, and “{target}” has {others}. Choose the columns "
            "that name the points alike.",
            source=tables[0].name,
            some=listed([name or "–" for name in names[0]]),
            target=tables[1].name,
            others=listed([name or "–" for name in names[1]]),
        )
    alone = []
    for table, (rows, _), own, paired in zip(tables, read, names, (first, second)):
        with _naming(table):
            alone.append(_without_partner(rows, own, paired))
        if alone[-1]:
            log.warnings.append(
                tr(
                    "Points of “{name}” without a partner take no part in the fit ({count}): {names}.",
                    name=table.name,
                    count=len(alone[-1]),
                    names=", ".join(alone[-1][:50]) + ", …" * (len(alone[-1]) > 50),
                )
            )
    start, end, sigmas = start.part(first), end.part(second), read_sigmas(start_rows)
    check_packing((start, end), options.is_packed, log)
    points = _joined(
        [names[0][row] for row in first],
        start.converted(options.source_crs, None, log),
        end.converted(options.target_crs, options.changes, log),
        None if sigmas is None else sigmas[first],
    )
    points = replace(points, place_in_table=lambda index: start_rows.row_name(first[index]))
    return replace(points, source_only=alone[0], target_only=alone[1]).remarked(log)


def pasted_pairs(text: str, options: PairOptions | None = None) -> CommonPoints:
    """Without a header, the columns are any name, then the source's x, y and any z, then the target's."""
    options = options or PairOptions()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "pasted.txt")
        path.write_text(text, encoding="utf-8")
        try:
            names = column_names(path)
        except IsoscaleError:
            raise IsoscaleError("The text holds no rows of numbers. Copy a row for each point.") from None
        keys = _BY_PLACE.get(len(names) // 2 * 2)
        if keys and not options.columns and names[0] == "1":
            options = replace(options, columns=dict(zip([ID] * (len(names) % 2) + list(keys), names)))
        return read_pairs(TableSource(path), options)


def _source(table: AnyTable) -> TableSource:
    return table if isinstance(table, TableSource) else TableSource(table)


def _given_columns(given: Mapping[str, str], side: str) -> dict[str, str]:
    """Return a side's columns as they were chosen: X and Y both or neither, and any Z."""
    x, y = (given.get(f"{side}_{axis}") for axis in "XY")
    if bool(x) != bool(y):
        raise IsoscaleError("The column “{name}” is chosen for one coordinate. Choose the other's too.", name=x or y)
    if x and x == y:
        raise IsoscaleError("X and Y are the same column, “{name}”. Choose one for each.", name=x)
    return {key: name for key, name in given.items() if name and key in (f"{side}_{axis}" for axis in "XYZ")}


def _pair_columns(
    source: TableSource, given: Mapping[str, str], always_guesses: bool
) -> tuple[dict[str, str], dict[str, int]]:
    """Return the columns to read, and the sides that come from the geometry."""
    columns = {**_given_columns(given, SOURCE), **_given_columns(given, TARGET)}
    columns.update({key: given[key] for key in (ID, SIGMA) if given.get(key)})
    missing = [side for side in (SOURCE, TARGET) if f"{side}_X" not in columns]
    if not (missing or always_guesses) and source.suffix != ".points":
        return columns, {}
    known = source.column_names
    ends = {SOURCE: 0, TARGET: -1} if source.has_lines and len(missing) == 2 else {}
    if not ends and not (source.has_points and len(missing) == 1):
        guessed = guess_pair_columns(known)
        free = {key: name for key, name in guessed.items() if key[:-2] in missing}
        if not {name for key, name in free.items() if key[-1] != "Z"} & set(columns.values()):
            columns = {**free, **columns}
    missing = [side for side in missing if f"{side}_X" not in columns and side not in ends]
    if source.has_points and len(missing) == 1:
        ends = {missing.pop(): 0}
    if missing:
        raise IsoscaleError(
            "The columns of “{name}” do not tell both sides' coordinates. Choose those of X and Y among: {names}. If "
            "the other side's points are in a second layer or file, give that too.",
            name=source.name,
            names=", ".join(known)[:400],
        )
    plain = {plain_name(name): name for name in known}
    extras = {ID: guess_name_column(known), SIGMA: plain.get("sigma")}
    extras.update({key: plain.get(key) for key in (_SWITCH, _HEIGHT_SWITCH)})
    return {**{key: name for key, name in extras.items() if name}, **columns}, ends


def _require_source_named(source: TableSource, column: str) -> None:
    """Points without a CRS are as likely the drawing as the world, and the wrong way round fits just as well."""
    if not names_source(column):
        raise IsoscaleError(
            "“{name}” has no CRS, so nothing tells whether its geometry or its column “{column}” is the source. Choose "
            "the columns of X and Y for their side.",
            name=source.name,
            column=column,
        )


def _doubt_the_map(
    own: QgsCoordinateReferenceSystem | None, given: QgsCoordinateReferenceSystem | None, log: ReadingLog
) -> None:
    if own is not None and given is not None and own != given and not is_geographic(own):
        log.warnings.append(
            tr(
                "The links are in {own}, but are taken as drawn on a map in {given}. If the map was in {own}, the "
                "result is wrong however well it fits: choose that as the target's CRS.",
                own=name_of(own),
                given=name_of(given),
            )
        )


def _read_side(source: TableSource, side: str, options: PairOptions, progress: Progress) -> tuple[PointTable, PairSide]:
    if source.suffix in PAIR_FILE_SUFFIXES:
        raise IsoscaleError("This file holds both sides of each point. Give it alone, without a second table.")
    given, known = options.columns, source.column_names
    columns = _given_columns(given, side)
    ends = {side: 0} if f"{side}_X" not in columns and source.has_points else {}
    if not ends and f"{side}_X" not in columns:
        columns = {**guess_side_columns(known, side), **columns}
        if f"{side}_X" not in columns:
            raise IsoscaleError(
                "It has no points, and its columns do not tell the coordinates. Choose X and Y among: {names}.",
                names=", ".join(known)[:400],
            )
    alike = next((name for name in known if plain_name(name) == plain_name(given.get(ID, "")) != ""), None)
    name = given.get(ID) if side == SOURCE else given.get(TARGET_ID) or alike
    name = name or guess_name_column(known)
    if not name:
        raise IsoscaleError(
            "Two tables are matched by the points' names. Choose the column that holds them among: {names}.",
            names=", ".join(known)[:400],
        )
    columns = {ID: name, **columns, **({SIGMA: given[SIGMA]} if side == SOURCE and given.get(SIGMA) else {})}
    rows = source.read(columns, ends, progress)
    _note_choices(rows, columns, given if side == SOURCE else {**given, ID: given.get(TARGET_ID, "")}, ends)
    return rows, _side(rows, source, side, ends, options, states_crs=True)


def _side(
    rows: PointTable, source: TableSource, side: str, ends: Mapping[str, int], options: PairOptions, states_crs: bool
) -> PairSide:
    """``states_crs``: whether a CRS in a text file's first line is that of this side."""
    crs = options.crs_of(side)
    if side not in ends:
        stated = _file_crs(source, crs is not None, rows.log) if states_crs else None
        is_chosen_source = side == SOURCE and bool(options.columns.get("SOURCE_X"))
        return PairSide.of_table(rows, side, crs, stated, options.is_packed, refuses_angles=not is_chosen_source)
    # Links between two CRSs can be labelled with only one of them.
    stated = None if len(ends) == 2 and options.source_crs is not None and crs is not None else source.geometry_crs
    read = PairSide.of_table(rows, side, crs, stated, options.is_packed)
    if read.z is None or options.columns.get(f"{side}_Z"):
        return read
    is_flat = not np.nan_to_num(read.z).any()  # as CAD programs save a 2D drawing
    return replace(read, z=None) if is_flat else replace(read, height_axis=source.height_axis)


def _file_crs(source: TableSource, is_given: bool, log: ReadingLog) -> QgsCoordinateReferenceSystem | None:
    """Where a CRS is given, the first line may be a comment in the user's own words."""
    try:
        return source.file_crs
    except IsoscaleError:
        if not is_given:
            raise
    log.warnings.append(tr("The CRS in the file's first line is not understood, so the chosen one is taken."))
    return None


def _note_choices(
    rows: PointTable, columns: Mapping[str, str], given: Mapping[str, str], ends: Mapping[str, int]
) -> None:
    labels = column_labels()
    told = [f"{label} = {columns[key]}" for key, label in labels.items() if key in columns and not given.get(key)]
    if told:
        rows.log.notes.append(tr("Columns told by their names: {columns}.", columns="; ".join(told)))
    if len(ends) == 2:
        rows.log.notes.append(tr("Each line is a link, from the source at its start to the target at its end."))
    elif SOURCE in ends:
        rows.log.notes.append(tr("The source's coordinates are those of the geometry."))
    elif ends:
        rows.log.notes.append(tr("The target's coordinates are those of the geometry."))


def _localization(path: Path, options: PairOptions) -> CommonPoints:
    if options.is_packed or any(options.columns.values()):
        raise IsoscaleError(
            "A .loc file names its own values, in decimal degrees. Leave the columns and DD.MMSS unset."
        )
    points, crs, log = read_localization(path, options.source_unit), options.target_crs, ReadingLog()
    end = PairSide(points.target, points.target_z, points.target_crs)
    if crs is None:
        log.notes.append(
            tr(
                "The file calls any GNSS position WGS 84. If the base station or network was on another datum, give "
                "that datum's geographic CRS as the target."
            )
        )
    elif is_geographic(crs) and replace(end, crs=crs).is_in_degrees:
        log.notes.append(tr("The file's GNSS positions are taken to be on {name}.", name=name_of(crs)))
        end = replace(end, crs=crs)
    end = end.converted(crs, options.changes, log)
    return replace(points, target=end.positions, source_crs=options.source_crs, target_crs=end.crs).remarked(log)


def _joined(ids: Sequence[str], start: PairSide, end: PairSide, sigmas: Floats | None) -> CommonPoints:
    return CommonPoints(
        ids,
        start.positions,
        end.positions,
        start.z,
        end.z,
        sigmas,
        source_crs=start.crs,
        target_crs=end.crs,
        height_axes=(start.height_axis, end.height_axis),
    )


def _partners(source: list[str], target: list[str], log: ReadingLog) -> tuple[list[int], list[int]]:
    """Return the rows of the pairs in each table. Names left over may differ in case, or by a spreadsheet's lost 0s."""
    rows = {name: row for row, name in enumerate(target) if name}
    pairs = {row: rows[name] for row, name in enumerate(source) if name in rows}
    start, end = (_loosely(own, set(other)) for own, other in ((source, target), (target, source)))
    loose = {row: end[key] for key, row in start.items() if key in end}
    if loose:
        names = listed([f"{source[first]} = {target[second]}" for first, second in loose.items()])
        log.warnings.append(tr("These names are taken as the same: {names}.", names=names))
    first = sorted({**pairs, **loose})
    return first, [pairs[row] if row in pairs else loose[row] for row in first]


def _loosely(names: list[str], others: set[str]) -> dict[str, int]:
    """Return the rows without an exact partner, by a plain form of their names where that is unique."""
    keys = [re.sub(r"^0+(?=\d+$)", "", plain_name(name)) for name in names]
    counts = Counter(keys)
    return {key: row for row, key in enumerate(keys) if key and counts[key] == 1 and names[row] not in others}


def _without_partner(rows: PointTable, names: list[str], paired: list[int]) -> tuple[str, ...]:
    """A name may be repeated, as “tree” is, unless it has a partner."""
    taken = {names[row] for row in paired}
    require_unique(rows, [(row, name) for row, name in enumerate(names) if name in taken])
    return tuple(name or rows.row_name(row) for row, name in enumerate(names) if name not in taken)


@contextmanager
def _naming(table: TableSource) -> Iterator[None]:
    try:
        yield
    except IsoscaleError as error:
        raise IsoscaleError("“{name}”: {reason}", name=table.name, reason=error.notice) from None
