"""Common points: each is known in two systems."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Complexes, Floats
from .....geodesy.crs.height_axis import HeightAxis
from .....geodesy.errors import IsoscaleError
from .....geodesy.units import LengthUnit
from ...translation import tr
from ..listing import listed
from .table import ID, PointTable
from .table_files import ReadingLog

#: The keys of a table's columns, which are also the names of their parameters.
COORDINATES = ("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y")
HEIGHTS, SIGMA, TARGET_ID = ("SOURCE_Z", "TARGET_Z"), "SIGMA_FIELD", "TARGET_ID_FIELD"

_PARTING = r"[,;\n]"
_IS_ON = {"1": True, "yes": True, "true": True, "0": False, "no": False, "false": False}


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """Positions are x + iy in each CRS's own unit, angular ones too. An empty Z is NaN; sigmas are metres."""

    ids: Sequence[str]
    source: Complexes
    target: Complexes
    source_z: Floats | None = None
    target_z: Floats | None = None
    sigmas: Floats | None = None
    #: The ids of the points whose positions a fit must leave out, and only check; and those whose heights it must.
    excluded: frozenset[str] = frozenset()
    excluded_heights: frozenset[str] = frozenset()
    #: Gives words such as “row 7 (P6)” for an index, if the points come from a table.
    place_in_table: Callable[[int], str] | None = None
    #: Those that the reader was given, or else that the data states.
    source_crs: QgsCoordinateReferenceSystem | None = None
    target_crs: QgsCoordinateReferenceSystem | None = None
    #: What the data states of the source's coordinates, and of each side's heights.
    source_unit: LengthUnit | None = None
    height_axes: tuple[HeightAxis | None, HeightAxis | None] = (None, None)
    #: The names that have no partner in the other table.
    source_only: tuple[str, ...] = ()
    target_only: tuple[str, ...] = ()
    #: What the user must be told of the reading.
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def used(self) -> CommonPoints:
        return self.part([name not in self.excluded for name in self.ids]) if self.excluded else self

    @cached_property
    def left_out(self) -> CommonPoints:
        return self.part([name in self.excluded for name in self.ids])

    def row_name(self, index: int) -> str:
        return self.place_in_table(index) if self.place_in_table else self.ids[index]

    def leaving_out(self, names: Iterable[str]) -> CommonPoints:
        more = frozenset(names)
        return replace(self, excluded=self.excluded | more, excluded_heights=self.excluded_heights | more)

    def exchanged(self) -> CommonPoints:
        """Return the points with the source's x and y exchanged."""
        return replace(self, source=1j * self.source.conj())

    def remarked(self, log: ReadingLog) -> CommonPoints:
        return replace(self, notes=(*self.notes, *log.notes), warnings=(*self.warnings, *log.warnings))

    def part(self, chosen: Sequence[bool]) -> CommonPoints:
        """Return some of the points, with none of their positions excluded."""
        rows = np.flatnonzero(chosen)
        optional = (None if column is None else column[rows] for column in (self.source_z, self.target_z, self.sigmas))
        source_z, target_z, sigmas = optional
        return replace(
            self,
            ids=[self.ids[row] for row in rows.tolist()],
            source=self.source[rows],
            target=self.target[rows],
            source_z=source_z,
            target_z=target_z,
            sigmas=sigmas,
            excluded=frozenset(),
            place_in_table=lambda index: self.row_name(int(rows[index])),
        )


@dataclass(frozen=True, eq=False)
class ExcludedPoints:
    """The points that were left out as asked, and how far the fit misses them."""

    ids: Sequence[str]
    #: As x + iy in the CRS in which the fit's residuals are drawn.
    positions: Complexes
    #: Fitted minus given, in metres east, north and perhaps up; NaN where the fit gives no position.
    misses: Floats

    @property
    def distances(self) -> Floats:
        return np.linalg.norm(self.misses, axis=1)


def excluded_ids(text: str, ids: Sequence[str]) -> frozenset[str]:
    """Read a list of ids. One that holds a comma or a semicolon may stand in quotation marks, or else as it is."""
    names = {name.strip() for name in re.split(_PARTING, text)} - {""}
    if not names.issubset(ids):
        awkward = sorted((name for name in ids if name in text and re.search(_PARTING, name)), key=len, reverse=True)
        forms = "|".join([*map(re.escape, awkward), r"[^,;\n]+?"])
        found = re.findall(rf'\s*(?:"((?:[^"]|"")*)"|({forms}))[^\S\n]*(?:{_PARTING}|$)', text)
        names = {(quoted.replace('""', '"') or plain).strip() for quoted, plain in found} - {""}
    unknown = sorted(names.difference(ids))
    if unknown:
        raise IsoscaleError(
            "These points to leave out are not in the table: {names}. Check their spelling, and the field “{label}”.",
            names=listed(unknown),
            label=tr("Point name"),
        )
    if names.issuperset(ids):
        raise IsoscaleError("All the points are left out. Shorten the list “{label}”.", label=tr("Points to leave out"))
    return frozenset(names)


def read_sigmas(table: PointTable) -> Floats | None:
    if SIGMA not in table:
        return None
    sigmas = table.numbers(SIGMA)
    if (sigmas <= 0).any():
        reason = tr("A standard deviation must be more than zero. Give a small one to hold a point nearly fixed.")
        raise table.error(int(np.argmax(sigmas <= 0)), SIGMA, reason)
    return sigmas


def switched_off(table: PointTable, key: str, ids: Sequence[str]) -> frozenset[str]:
    """Return the ids of the rows that a column of switches turns off."""
    states = [_IS_ON.get(text.lower()) for text in table.texts(key)]
    if None in states:
        raise table.error(states.index(None), key, tr("A switch must be 1 or 0, or Yes or No."))
    names = [name for name, is_on in zip(ids, states) if not is_on]
    if names:
        values = {"column": table.column_name(key), "count": len(names), "names": listed(names)}
        table.log.notes.append(tr("Switched off by “{column}” ({count}): {names}.", **values))
    return frozenset(names)


def unique_ids(table: PointTable) -> list[str]:
    if ID not in table:
        return [str(number) for number in table.row_numbers]
    ids = [name or table.row_name(index) for index, name in enumerate(table.texts(ID))]
    require_unique(table, enumerate(ids))
    return ids


def require_unique(table: PointTable, rows: Iterable[tuple[int, str]]) -> None:
    """Refuse a name that is repeated among these indices and names."""
    seen: dict[str, int] = {}
    for index, name in rows:
        if seen.setdefault(name, index) != index:
            raise IsoscaleError(
                "The same name stands in {first} and in {second}. Rename or remove one of them.",
                first=table.row_name(seen[name]),
                second=table.row_name(index),
            )
