"""Numbers and angles as people type them. What could mean two things is an error, never a guess."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from numbers import Real
from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .errors import IsoscaleError

_LONGEST = 80
_LARGEST_ANGLE = 360
_PLAIN_LETTERS = str.maketrans(
    {
        **{chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)},  # full-width forms
        **dict.fromkeys("−–‐‑‒－", "-"),
        **dict.fromkeys("\t\u00a0\u2007\u2009\u202f\u3000", " "),
        **dict.fromkeys("′’‘´`ʹ", "'"),
        **dict.fromkeys("″”“ʺ", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("\ufeff\u200b\u200e\u200f"),
    }
)
_FRACTION = r"(?:(?P<decimal>[.,])(?P<fraction>(?:\d{3} )+\d{1,3}|\d*))?"
_UNGROUPED = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<whole>\d*)(?P<grouping>){_FRACTION}(?P<exponent>[eE][-+]?\d{{1,3}})?", re.ASCII
)
_GROUPED = re.compile(
    r"(?P<sign>[-+]?) ?(?P<whole>[1-9]\d{0,2}(?P<grouping>[ ',.])\d{3}(?:(?P=grouping)\d{3})*)"
    rf"{_FRACTION}(?P<exponent>)",
    re.ASCII,
)
# A lone mark before three digits may part the thousands or the decimals.
_TWO_READINGS = re.compile(r"[-+]? ?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SEXAGESIMAL = (
    re.compile(rf"""{_PART}(?: ?° ?(?:{_PART}(?: ?' ?(?:{_PART}(?: ?"| ?'')?)?)?)?)?""", re.ASCII),
    re.compile(rf"{_PART}(?: ?°)? {_PART}(?: {_PART})?", re.ASCII),
    re.compile(rf"{_PART}:{_PART}(?::{_PART})?", re.ASCII),
    re.compile(rf"{_PART}-{_PART}-{_PART}", re.ASCII),
    re.compile(rf"""{_PART}d(?: ?{_PART}['m](?: ?{_PART}["s])?)?""", re.ASCII),
)
_HEMISPHERES = {"N": ("latitude", 1), "S": ("latitude", -1), "E": ("longitude", 1), "W": ("longitude", -1)}


class Notation(NamedTuple):
    """The marks that some cells show beyond doubt to be decimal marks, and to part thousands."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()


UNKNOWN_NOTATION = Notation()


def notation_of(values: Iterable[object]) -> Notation:
    """Return what the cells of a column or table tell about how to read its doubtful ones, such as ``1,234``."""
    decimal, grouping = set(), set()
    for value in values:
        text = _plain(value) if isinstance(value, str) else ""
        match = None if _TWO_READINGS.fullmatch(text) else _match_number(text)
        if match:
            decimal.add(match["decimal"])
            grouping.add(match["grouping"])
    return Notation(frozenset(decimal & {".", ","}), frozenset(grouping & {".", ","}))


def parse_value(value: object, notation: Notation = UNKNOWN_NOTATION) -> float:
    """Return a finite number from a number or from text.

    ``1.234`` has a decimal point unless ``notation`` speaks against it; ``1,234`` needs ``notation`` to decide.

    >>> parse_value("−3 106 266,213")
    -3106266.213
    """
    if isinstance(value, str):
        number = _text_number(_plain(value), notation)
    else:
        number = float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    if not math.isfinite(number):
        raise IsoscaleError("“{text}” is not a number.", text=_shown(value))
    return number


def parse_angle(value: object, axis: str | None = None, unit: float = 1.0) -> float:
    """Return degrees, positive north and east, from a number or from degrees, minutes and seconds.

    ``axis`` is ``"longitude"`` or ``"latitude"``, against which a hemisphere letter and the size are checked.
    A number without minutes or a degree sign counts in ``unit`` degrees (0.9 for grads).

    >>> parse_angle("41°17′15″S")
    -41.2875
    """
    if isinstance(value, str):
        degrees, letter = _text_angle(_plain(value), unit)
    else:
        degrees, letter = parse_value(value) * unit, ""
    if not math.isfinite(degrees):
        raise IsoscaleError(
            "“{text}” is not an angle. Write it like -41.289, 41°17′20.5″S or 41 17 20.5 S.", text=_shown(value)
        )
    if letter and axis and _HEMISPHERES[letter][0] != axis:
        raise IsoscaleError(
            "The hemisphere of “{text}” belongs to the other axis. Exchange longitude and latitude.", text=_shown(value)
        )
    if axis == "latitude" and abs(degrees) > 90:
        raise IsoscaleError(
            "“{text}” is too large for a latitude. Check the CRS, and the order of the axes.", text=_shown(value)
        )
    if abs(degrees) > _LARGEST_ANGLE:
        raise IsoscaleError("“{text}” is too large for an angle. Check the CRS and the unit.", text=_shown(value))
    return degrees


def parse_values(text: str) -> list[float]:
    """Return a list of numbers parted by spaces, semicolons or commas, each perhaps labelled.

    >>> parse_values("A1 = −51,681; A2 = 3290,525"), parse_values("1.5,2, 3")
    ([-51.681, 3290.525], [1.5, 2.0, 3.0])
    """
    text = re.sub(r"\b[A-Za-z]\d+\s*[=:]", " ", text.translate(_PLAIN_LETTERS)).strip(" \r\n[]()")
    words = re.split(r"[\s;]+|,\s+", text.strip(",;"))
    if "." in text or any(word.count(",") > 1 for word in words):
        words = re.split(r"[\s;,]+", text)
    return [parse_value(word.replace(",", ".")) for word in words if word]


def looks_numeric(text: str) -> bool:
    """Tell whether a cell holds a number or an angle, in whatever notation."""
    text = _plain(text)
    return bool(_match_number(text)) or math.isfinite(_text_angle(text, 1.0)[0])


def plain_numbers(cells: Sequence[object], notation: Notation = UNKNOWN_NOTATION) -> Floats | None:
    """Return what ``parse_value`` would for each cell, many times faster; None unless all are plainly written."""
    kinds = set(map(type, cells))
    if kinds == {str} and len(notation.decimal) < 2 and not notation.grouping:
        mark = next(iter(notation.decimal), ".")
        text = "\n".join(map(str, cells))
        if re.search(rf"[^-+0-9eE \n{mark}]", text) or text.count("\n") != len(cells) - 1:
            return None
        cells = text.replace(mark, ".").split("\n")
    elif not kinds <= {int, float}:
        return None
    try:
        numbers = np.array(cells, float)
    except ValueError:
        return None
    return numbers if np.isfinite(numbers).all() else None


def _plain(text: str) -> str:
    text = text.translate(_PLAIN_LETTERS).strip()
    return re.sub(" +", " ", text) if len(text) <= _LONGEST else ""


def _shown(value: object) -> str:
    text = str(value)
    return text[:40] + "…" * (len(text) > 40)


def _match_number(text: str) -> re.Match[str] | None:
    match = _UNGROUPED.fullmatch(text) or _GROUPED.fullmatch(text)
    if not match or not (match["whole"] or match["fraction"]):
        return None
    return None if match["grouping"] == match["decimal"] else match


def _text_number(text: str, notation: Notation) -> float:
    doubtful = _TWO_READINGS.fullmatch(text)
    if doubtful:
        mark = doubtful[1]
        is_decimal = mark in (notation.decimal or {"."}) and mark not in notation.grouping
        is_grouping = mark in notation.grouping and mark not in notation.decimal
        if not (is_decimal or is_grouping):
            raise IsoscaleError(
                "“{text}” is ambiguous: its “{mark}” may mark decimals or thousands. "
                "Write all numbers with a decimal point and without thousands separators.",
                text=text,
                mark=mark,
            )
        return float(text.replace(" ", "").replace(mark, "." if is_decimal else ""))
    match = _match_number(text)
    if match is None:
        return math.nan
    whole, fraction = (re.sub(r"\D", "", match[part] or "") for part in ("whole", "fraction"))
    return float(f"{match['sign']}0{whole}.{fraction}0{match['exponent'] or ''}")


def _text_angle(text: str, unit: float) -> tuple[float, str]:
    """Return the angle, or NaN, and its hemisphere letter."""
    letter = ""
    ends_in_seconds = re.search(r"m ?[\d.,]+s$", text)
    if text[:1].upper() in _HEMISPHERES:
        letter, text = text[0].upper(), text[1:].lstrip()
    elif text[-1:].upper() in _HEMISPHERES and not ends_in_seconds:
        letter, text = text[-1].upper(), text[:-1].rstrip()
    sign = _HEMISPHERES[letter][1] if letter else 1
    if text[:1] in ("-", "+"):
        if letter:
            return math.nan, letter  # "-41 S" may be meant as south, or as its opposite
        sign, text = (-1 if text[0] == "-" else 1), text[1:].lstrip()
    if re.fullmatch(r"(\d+[.,]?\d*|[.,]\d+)([eE][-+]\d{1,3})?", text, re.ASCII):
        return sign * unit * float(text.replace(",", ".")), letter
    match = next(filter(None, (form.fullmatch(text) for form in _SEXAGESIMAL)), None)
    parts = [part.replace(",", ".") for part in match.groups() if part] if match else []
    if not parts or any("." in part for part in parts[:-1]) or any(float(part) >= 60 for part in parts[1:]):
        return math.nan, letter
    return sign * sum(float(part) / 60**place for place, part in enumerate(parts)), letter
