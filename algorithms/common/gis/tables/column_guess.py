"""Which column of a table of common points is which, told from the usual names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

SOURCE, TARGET = "SOURCE", "TARGET"

_LONGITUDES = ("lon", "long", "lng", "longitude")
_LATITUDES = ("lat", "latitude")
_AXES = {
    "X": ("x", "e", "east", "easting", "eastings", "est", "este", "rechtswert", *_LONGITUDES),
    "Y": ("y", "n", "north", "northing", "northings", "nord", "norte", "hochwert", *_LATITUDES),
    "Z": ("z", "h", "height", "ht", "elev", "elevation", "rl", "alt", "altitude", "hauteur", "hohe", "cota"),
}
_SIDES = {
    SOURCE: ("source", "src", "s", "from", "old", "local", "pixel", "mine", "site", "ancien"),
    TARGET: ("target", "tgt", "t", "to", "new", "map", "dst", "dest", "cible"),
}
_ASIDES = (
    "m",
    "ft",
    "us",
    "usft",
    "ftus",
    "feet",
    "deg",
    "dd",
    "coord",
    "ell",
    "ellipsoid",
    "ellipsoidal",
    "gnss",
    "gps",
)
#: The likeliest first. A layer's own “fid” names no point.
_NAMES = (
    "name",
    "pointname",
    "point",
    "pointid",
    "pointno",
    "pt",
    "ptid",
    "pnt",
    "station",
    "nom",
    "id",
    "no",
    "nr",
    "p",
)


class _Heading(NamedTuple):
    name: str
    axis: str
    #: Empty where the name does not tell.
    side: str
    is_angle: bool


#: The columns of one position, by their axes.
_Position = dict[str, _Heading]


def guess_pair_columns(names: Sequence[str]) -> dict[str, str]:
    """Return the columns, by their keys, of a table that holds both sides; or of one side, taken as the source."""
    positions = _positions(names)
    chosen = {position["X"].side: position for position in positions if position["X"].side}
    unsided = sorted((one for one in positions if not one["X"].side), key=lambda one: one["X"].is_angle)
    free = [side for side in _SIDES if side not in chosen]
    if len(unsided) <= len(free) and len({one["X"].is_angle for one in unsided}) == len(unsided):
        is_gnss = len(unsided) == 1 and unsided[0]["X"].is_angle
        chosen.update(zip(free[::-1] if is_gnss else free, unsided))
    return {f"{side}_{axis}": heading.name for side, position in chosen.items() for axis, heading in position.items()}


def guess_side_columns(names: Sequence[str], side: str) -> dict[str, str]:
    """Return the columns of a table that holds one side; none if several could be meant."""
    positions = _positions(names)
    sided = [position for position in positions if position["X"].side == side]
    # Beside other coordinates, “sE” and “sx” are as likely their standard deviations.
    found = [one for one in sided if len("".join(_words(one["X"].name))) > 2] or positions
    return {f"{side}_{axis}": heading.name for axis, heading in found[0].items()} if len(found) == 1 else {}


def guess_name_column(names: Sequence[str]) -> str | None:
    plain = {"".join(_words(name)): name for name in names}
    return next((plain[word] for word in _NAMES if word in plain), None)


def names_angle(name: str) -> bool:
    heading = _heading(name)
    return heading is not None and heading.is_angle


def names_source(name: str) -> bool:
    heading = _heading(name)
    return heading is not None and heading.side == SOURCE


def _positions(names: Sequence[str]) -> list[_Position]:
    """Pair each X with the Y of its kind. A height goes with its side, or else with the position before it, or
    after it where heights come first. Of two heights for one position, neither is taken."""
    positions: list[_Position] = []
    headings = [heading for heading in map(_heading, names) if heading]
    for heading in (heading for heading in headings if heading.axis != "Z"):
        open_ones = (
            one for one in positions if heading.axis not in one and next(iter(one.values()))[2:] == heading[2:]
        )
        position = next(open_ones, None)
        if position is None:
            positions.append({heading.axis: heading})
        else:
            position[heading.axis] = heading
    spare = {heading[2:] for position in positions if len(position) == 1 for heading in position.values()}
    positions = [position for position in positions if len(position) == 2]
    if any(position["X"][2:] in spare for position in positions):  # as in “N°, X, Y”
        return []
    claims: list[list[_Heading]] = [[] for _ in positions]
    order = headings[::-1] if headings and headings[0].axis == "Z" else headings
    for place, heading in enumerate(order):
        before = [one for other in order[:place] for one in positions if one["X"] is other]
        owners = [one for one in positions if one["X"].side == heading.side] if heading.side else before[-1:]
        if heading.axis == "Z" and owners:
            claims[positions.index(owners[0])].append(heading)
    return [{**one, "Z": heights[0]} if len(heights) == 1 else one for one, heights in zip(positions, claims)]


def _heading(name: str) -> _Heading | None:
    text = "".join(word for word in _words(name) if word not in _ASIDES)
    for axis, axis_words in _AXES.items():
        for word in axis_words:
            for side, marks in (("", ("",)), *_SIDES.items()):
                # As in sx, but not as in “est”, “xs” or “ht”.
                if any(text == mark + word or (len(mark) > 1 and text == word + mark) for mark in marks):
                    return _Heading(name, axis, side, word in _LONGITUDES + _LATITUDES)
    return None


def _words(name: str) -> list[str]:
    bare = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", re.sub(r"\(.*?\)|\[.*?\]", " ", bare).casefold())
