"""Common points: each is known in two systems."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Complexes, Floats, as_complex
from .....geodesy.errors import IsoscaleError
from ...translation import tr
from ..listing import listed
from ..spatial.crs import degrees_per_unit, is_geographic
from .table import ID, PointTable

#: The keys of a table's columns. Only the four coordinates are needed.
COORDINATES = ("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y")
HEIGHTS, SIGMA = ("SOURCE_Z", "TARGET_Z"), "SIGMA_FIELD"

_PARTING = r"[,;\n]"


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """Positions are x + iy in each CRS's own unit, angular ones too. An empty Z is NaN; sigmas are metres."""

    ids: Sequence[str]
    source: Complexes
    target: Complexes
    source_z: Floats | None = None
    target_z: Floats | None = None
    sigmas: Floats | None = None
    #: The ids of the points that a fit must leave out, and only check.
    excluded: frozenset[str] = frozenset()
    #: Gives words such as “row 7 (P6)” for an index, if the points come from a table.
    place_in_table: Callable[[int], str] | None = None

    @classmethod
    def of_table(
        cls,
        table: PointTable,
        source_crs: QgsCoordinateReferenceSystem | None = None,
        target_crs: QgsCoordinateReferenceSystem | None = None,
        exclude: str = "",
    ) -> CommonPoints:
        """Read the points; as angles on a side whose CRS is geographic. ``exclude`` is a list as it is typed."""
        ids = _ids(table)
        source_z, target_z = (table.numbers(key, math.nan) if key in table else None for key in HEIGHTS)
        return cls(
            ids,
            _positions(table, COORDINATES[:2], source_crs),
            _positions(table, COORDINATES[2:], target_crs),
            source_z,
            target_z,
            read_sigmas(table),
            excluded_ids(exclude, ids),
            table.row_name,
        )

    @cached_property
    def used(self) -> CommonPoints:
        return self._part(False) if self.excluded else self

    @cached_property
    def left_out(self) -> CommonPoints:
        return self._part(True)

    def row_name(self, index: int) -> str:
        return self.place_in_table(index) if self.place_in_table else self.ids[index]

    def _part(self, is_excluded: bool) -> CommonPoints:
        rows = np.flatnonzero([(name in self.excluded) == is_excluded for name in self.ids])
        optional = (None if column is None else column[rows] for column in (self.source_z, self.target_z, self.sigmas))
        source_z, target_z, sigmas = optional
        return CommonPoints(
            [self.ids[row] for row in rows.tolist()],
            self.source[rows],
            self.target[rows],
            source_z,
            target_z,
            sigmas,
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


def _positions(table: PointTable, keys: Sequence[str], crs: QgsCoordinateReferenceSystem | None) -> Complexes:
    x, y = keys
    if crs is None or not is_geographic(crs):
        return as_complex(table.numbers(x), table.numbers(y))
    unit = degrees_per_unit(crs)
    return as_complex(table.angles(x, "longitude", unit), table.angles(y, "latitude", unit)) / unit


def _ids(table: PointTable) -> list[str]:
    if ID not in table:
        return [str(number) for number in table.row_numbers]
    ids = [name or table.row_name(index) for index, name in enumerate(table.texts(ID))]
    seen: dict[str, int] = {}
    for index, name in enumerate(ids):
        if seen.setdefault(name, index) != index:
            raise IsoscaleError(
                "The same name stands in {first} and in {second}. Rename or remove one of them.",
                first=table.row_name(seen[name]),
                second=table.row_name(index),
            )
    return ids
