"""A table with a row for each point and datum, as geocentric coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Floats, Integers, blocks
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.agreement import FARTHEST_DATUMS, surface_points
from ...geodesy.transform.geocentric import Position, to_cartesian
from ...geodesy.transform.joint import check_datum_count
from ...geodesy.units import LENGTH_UNITS
from ...geodesy.values import notation_of, parse_angle, parse_value, plain_numbers
from ..common.framework.common_points import included_rows, read_sigmas
from ..common.framework.job import Job
from ..common.gis.crs import crs_from_text, optional_crs
from ..common.gis.table import Table, read_table
from ..common.translation import tr
from .datum_points import unplaced, usage_cautions
from .frames import Frame

_COLUMNS = ("ID_FIELD", "DATUM_FIELD", "X_FIELD", "Y_FIELD", "Z_FIELD", "CRS_FIELD", "SIGMA_FIELD")
_GEOCENTRIC = "EPSG:4978"
_BLOCK_SIZE = 5000


@dataclass(frozen=True, eq=False)
class DatumRows:
    #: Of the points that are not excluded. Each row of an excluded one is a point of its own, numbered after these.
    point_names: list[str]
    datum_names: list[str]
    #: The CRS of each datum's first row.
    frames: list[Frame]
    #: Whether rows that name no CRS were taken as geocentric, on an unknown ellipsoid.
    is_bare: bool
    point: Integers
    datum: Integers
    position: Position
    cartesian: Floats
    sigmas: Floats | None
    has_heights: bool
    warnings: list[str]


def read_rows(job: Job) -> DatumRows:
    table = read_table(job, _COLUMNS)
    point_names, point = _numbered(table, "ID_FIELD")
    datum_names, datum = _numbered(table, "DATUM_FIELD")
    check_datum_count(len(datum_names))
    _refuse_repeats(table, point * len(datum_names) + datum)
    point_names, point = _set_apart(point_names, point, included_rows(job, point_names))
    frames, frame, is_bare = _frames(job, table, datum_names, datum)
    first_rows = np.unique(datum, return_index=True)[1]
    own = [frames[index] for index in frame[first_rows]]
    for pair, row in zip(*np.unique(datum * len(frames) + frame, return_index=True)):
        if frames[pair % len(frames)].ellipsoid != own[pair // len(frames)].ellipsoid:
            reason = tr("The datum's earlier rows are on another ellipsoid. Give each datum a name of its own.")
            raise table.error(int(row), "CRS_FIELD", reason)

    position = _positions(job, table, frames, frame, is_bare)
    _refuse_distant(table, point, position)
    known = np.isfinite(position.height)
    # A point's height matters little as long as it is the same in all its datums.
    mean_height = np.bincount(point, np.nan_to_num(position.height)) / np.maximum(np.bincount(point, known), 1)
    position = position._replace(height=np.where(known, position.height, mean_height[point]))
    cartesian, warnings = np.empty((len(table), 3)), []
    for index, each in enumerate(frames):
        chosen = frame == index
        part = Position(*(values[chosen] for values in position))
        cartesian[chosen] = to_cartesian(each.ellipsoid, *part)
        warnings += usage_cautions(each, part)
    if not known.all():
        warnings.append(
            tr(
                "Rows without a height ({count}) take their point's height in the other datums, or 0. That assumes "
                "the ellipsoids to coincide there, so the vertical part of the shifts is only as good as that.",
                count=int((~known).sum()),
            )
        )
    if known.any() and not all(each.is_geocentric for each in frames):
        warnings.append(tr("Heights are taken as ellipsoidal. Keep the standard deviation up large if they are not."))
    sigmas = read_sigmas(table, "SIGMA_FIELD") if "SIGMA_FIELD" in table else None
    return DatumRows(
        point_names, datum_names, own, is_bare, point, datum, position, cartesian, sigmas, bool(known.any()), warnings
    )


def _numbered(table: Table, parameter: str) -> tuple[list[str], Integers]:
    """Return a column's distinct texts, in the order in which they first occur, and each row's place among them."""
    places: dict[str, int] = {}
    numbers = np.array([places.setdefault(text, len(places)) for text in table.texts(parameter)])
    if "" in places:
        reason = tr("The cell is empty. Fill it in, or remove the row.")
        raise table.error(int(np.argmax(numbers == places[""])), parameter, reason)
    return list(places), numbers


def _set_apart(names: list[str], point: Integers, included: Integers) -> tuple[list[str], Integers]:
    """Number the included points anew, and then each other row alone, so that it links nothing."""
    places = np.full(len(names), -1)
    places[included] = np.arange(included.size)
    point = places[point]
    point[point < 0] = included.size + np.arange(np.count_nonzero(point < 0))
    return [names[index] for index in included], point


def _refuse_repeats(table: Table, pairs: Integers) -> None:
    order = np.argsort(pairs, kind="stable")
    repeats = np.flatnonzero(np.diff(pairs[order]) == 0)
    if repeats.size:
        raise IsoscaleError(
            "The same point and datum stand in {first} and in {second}. Rename or remove one of them.",
            first=table.row_name(int(order[repeats[0]])),
            second=table.row_name(int(order[repeats[0] + 1])),
        )


def _frames(job: Job, table: Table, datum_names: list[str], datum: Integers) -> tuple[list[Frame], Integers, bool]:
    """Return the CRSs, each row's place among them, and whether the table named none."""
    unit, common = LENGTH_UNITS[job.choice("HEIGHT_UNIT")], optional_crs(job, "CRS")
    if common is not None:
        if "CRS_FIELD" in table:
            raise IsoscaleError("A CRS is given both for all rows and in a column. Clear one of them.")
        return [Frame(common, unit)], np.zeros_like(datum), False
    column, texts, frame = "DATUM_FIELD", datum_names, datum
    if "CRS_FIELD" in table:
        column, (texts, frame) = "CRS_FIELD", _numbered(table, "CRS_FIELD")
        check_datum_count(len(texts))
    elif not any(":" in name and QgsCoordinateReferenceSystem(name).isValid() for name in datum_names):
        return [Frame(crs_from_text(_GEOCENTRIC))], np.zeros_like(datum), True
    frames = []
    for index, text in enumerate(texts):
        job.check_cancelled()
        try:
            frames.append(Frame(crs_from_text(f"EPSG:{text}" if text.isdigit() else text), unit))
        except IsoscaleError as error:
            raise table.error(int(np.argmax(frame == index)), column, error.notice) from None
    return frames, frame, False


def _positions(job: Job, table: Table, frames: list[Frame], frame: Integers, is_bare: bool) -> Position:
    z = table.numbers("Z_FIELD", np.nan) if "Z_FIELD" in table else np.full(len(table), np.nan)
    units = np.array([each.degrees_per_unit if each.crs.isGeographic() else 0 for each in frames])[frame]
    x, y = _column(job, table, "X_FIELD", "longitude", units), _column(job, table, "Y_FIELD", "latitude", units)
    located = np.empty((3, len(table)))
    for index, each in enumerate(frames):
        job.check_cancelled()
        rows = np.flatnonzero(frame == index)
        located[:, rows] = each.locate(x[rows], y[rows], z[rows])
    lost = np.flatnonzero(np.isnan(located[0]))
    if lost.size and is_bare:
        raise IsoscaleError(
            "No CRS is given, and {row} does not hold geocentric X, Y and Z in metres. Choose a CRS for all rows, or a "
            "column that names each row's CRS.",
            row=table.row_name(int(lost[0])),
        )
    if lost.size:
        raise unplaced(table.row_name(int(lost[0])), frames[frame[lost[0]]])
    return Position(*located)


def _column(job: Job, table: Table, parameter: str, axis: str, units: Floats) -> Floats:
    """Return coordinates in each row's own unit: an angle of ``units`` degrees, or a length where that is 0."""
    if (units == units[0]).all():
        return table.angles(parameter, axis, units[0]) / units[0] if units[0] else table.numbers(parameter)
    texts, values = table.texts(parameter), np.empty(len(table))
    notation = notation_of(texts[:_BLOCK_SIZE])
    for block in blocks(len(table), _BLOCK_SIZE):
        job.check_cancelled()
        plain = plain_numbers(texts[block], notation)
        if plain is not None:
            values[block] = plain
            continue
        for row in range(block.start, block.stop):
            text, unit = texts[row], units[row]
            try:
                values[row] = parse_angle(text, axis, unit) / unit if unit else parse_value(text, notation)
            except IsoscaleError as error:
                raise table.error(row, parameter, error.notice) from None
    return values


def _refuse_distant(table: Table, point: Integers, position: Position) -> None:
    first = np.unique(point, return_index=True)[1][point]
    places = surface_points(position)
    distances = np.linalg.norm(places - places[first], axis=1)
    row = int(np.argmax(distances > FARTHEST_DATUMS))
    if distances[row] > FARTHEST_DATUMS:
        raise IsoscaleError(
            "The point in {row} lies {distance:.0f} km from the same point in {other}, which no change of datum "
            "explains. Check their names and CRSs, and that X and Y are not exchanged.",
            row=table.row_name(row),
            other=table.row_name(int(first[row])),
            distance=distances[row] / 1000,
        )
