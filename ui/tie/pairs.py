"""The panel's list of pairs, and the ways in which it is edited. Every edit gives a new list."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, count
from pathlib import Path

import numpy as np

from ...algorithms.common.gis.files.spreadsheets import inert
from ...algorithms.common.gis.files.staging import staged
from ...algorithms.common.gis.listing import listed
from ...algorithms.common.gis.tables.common_points import COORDINATES, HEIGHTS, SIGMA, CommonPoints
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Floats, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.units import LengthUnit

NO_PAIRS = CommonPoints([], np.empty(0, complex), np.empty(0, complex))
#: What each column of numbers is called in a saved file and in a project.
FIELD_NAMES = dict(
    zip(
        (*COORDINATES, *HEIGHTS, SIGMA),
        ("source_x", "source_y", "target_x", "target_y", "source_z", "target_z", "sigma"),
    )
)


def columns_of(pairs: CommonPoints) -> dict[str, Floats]:
    """Return the columns of numbers that the pairs have, by the keys of ``FIELD_NAMES``."""
    source, target = pairs.source, pairs.target
    columns = (source.real, source.imag, target.real, target.imag, pairs.source_z, pairs.target_z, pairs.sigmas)
    return {key: column for key, column in zip(FIELD_NAMES, columns) if column is not None}


def of_columns(
    names: Sequence[str], columns: dict[str, Floats], excluded: Iterable[str] = (), excluded_heights: Iterable[str] = ()
) -> CommonPoints:
    x, y, east, north = (columns[key] for key in COORDINATES)
    source_z, target_z, sigmas = map(columns.get, (*HEIGHTS, SIGMA))
    return CommonPoints(
        list(names),
        as_complex(x, y),
        as_complex(east, north),
        source_z,
        target_z,
        sigmas,
        excluded=frozenset(excluded).intersection(names),
        excluded_heights=frozenset(excluded_heights).intersection(names),
    )


def has_heights(pairs: CommonPoints) -> bool:
    return pairs.source_z is not None and pairs.target_z is not None


def single_pair(pairs: CommonPoints, source: complex, target: complex, name: str) -> CommonPoints:
    """Return a pair to add to the list. Unless its name is free, it gets a number."""
    taken = {"", *pairs.ids}
    name = next(free for free in chain([name], map(str, count(len(taken)))) if free not in taken)
    return CommonPoints([name], np.array([source]), np.array([target]))


def joined(old: CommonPoints, new: CommonPoints) -> tuple[CommonPoints, list[str]]:
    """Return both lists as one, and what the user should know of that."""
    known, notes = dict(zip(old.ids, old.source.tolist())), []
    # A pair that stood twice would confirm itself.
    twice = [name for name, source in zip(new.ids, new.source.tolist()) if known.get(name) == source]
    if twice:
        raise IsoscaleError(
            "The list has these pairs already ({count}): {names}. Remove them first, or replace the list.",
            count=len(twice),
            names=listed(twice),
        )
    taken = {*old.ids, *new.ids}
    names = {
        name: next(free for number in count(2) if (free := f"{name} ({number})") not in taken)
        for name in new.ids
        if name in known
    }
    if names:
        new = renamed(new, names)
        notes.append(tr("Names that were taken got a number: {names}.", names=listed(list(names.values()))))
    parts = [(columns_of(part), len(part.ids)) for part in (old, new) if part.ids]
    columns = {
        key: np.concatenate([part.get(key, np.full(size, np.nan)) for part, size in parts])
        for key in FIELD_NAMES
        if any(key in part for part, _ in parts)
    }
    if SIGMA in columns and np.isnan(columns[SIGMA]).any():
        worst = float(np.nanmax(columns[SIGMA]))
        columns[SIGMA] = np.nan_to_num(columns[SIGMA], nan=worst)
        notes.append(tr("Pairs without a standard deviation were given the largest, {sigma:g} m.", sigma=worst))
    switches = old.excluded | new.excluded, old.excluded_heights | new.excluded_heights
    return of_columns([*old.ids, *new.ids], columns, *switches), notes


def without(pairs: CommonPoints, rows: Sequence[int]) -> CommonPoints:
    kept = np.delete(np.arange(len(pairs.ids)), rows)
    columns = {key: column[kept] for key, column in columns_of(pairs).items()}
    names = [pairs.ids[row] for row in kept.tolist()]
    return of_columns(names, columns, pairs.excluded, pairs.excluded_heights) if names else NO_PAIRS


def ticked(pairs: CommonPoints, rows: Iterable[int], is_used: bool, only_heights: bool = False) -> CommonPoints:
    names = {pairs.ids[row] for row in rows}
    places, heights = (off - names if is_used else off | names for off in (pairs.excluded, pairs.excluded_heights))
    return replace(pairs, excluded=pairs.excluded if only_heights else places, excluded_heights=heights)


def renamed(pairs: CommonPoints, names: dict[str, str]) -> CommonPoints:
    """``names`` gives the new name for each old one that changes."""
    parts = (pairs.ids, pairs.excluded, pairs.excluded_heights)
    ids, excluded, heights = ([names.get(name, name) for name in part] for part in parts)
    if "" in ids or len(set(ids)) < len(ids):
        raise IsoscaleError(
            "Each pair needs a name of its own, and “{name}” is empty or taken.", name=listed(list(names.values()))
        )
    return of_columns(ids, columns_of(pairs), excluded, heights)


def with_value(pairs: CommonPoints, row: int, key: str, value: float) -> CommonPoints:
    if key == SIGMA and not value > 0:
        raise IsoscaleError(
            "A standard deviation must be more than zero. Give a small one to hold a point nearly fixed."
        )
    columns = {name: column.copy() for name, column in columns_of(pairs).items()}
    columns[key][row] = value
    return of_columns(pairs.ids, columns, pairs.excluded, pairs.excluded_heights)


def write_csv(pairs: CommonPoints, wkt: str, path: Path, height_units: Sequence[LengthUnit | None] = ()) -> None:
    """Write what ``read_pairs`` reads back whole."""
    columns, switches = columns_of(pairs), {"enable": pairs.excluded}
    if pairs.excluded_heights != pairs.excluded:
        switches["enable_z"] = pairs.excluded_heights
    units = {key: f" ({unit.proj_name})" for key, unit in zip(HEIGHTS, height_units) if unit}
    with staged(path) as work, work.open("w", encoding="utf-8-sig", newline="") as file:
        if wkt:
            file.write(f"#CRS: {wkt}\r\n")
        writer = csv.writer(file)
        writer.writerow(["name", *(FIELD_NAMES[key] + units.get(key, "") for key in columns), *switches])
        for name, *values in zip(pairs.ids, *(column.tolist() for column in columns.values())):
            writer.writerow(
                [_as_cell(name), *map(exact_text, values), *(int(name not in off) for off in switches.values())]
            )


def _as_cell(name: str) -> str:
    """A row that began with “#” would be read as a comment."""
    return f"'{name}" if name.startswith("#") else inert(name)


def exact_text(value: float) -> str:
    return "" if math.isnan(value) else np.format_float_positional(value, trim="-")
