"""Complex coefficients as people paste them. What could mean two things is an error, never a guess."""

from __future__ import annotations

import re
from itertools import dropwhile
from typing import NamedTuple

from ..errors import IsoscaleError
from ..projections.polynomial import MAX_ORDER
from .text import check_length, parse_number

_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–‐‑‒－", "-"),
        **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
        **dict.fromkeys("\ufeff\u200b\"'"),
        **dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789")),
    }
)
_LONGEST_LINE = 2000
_SIZE = r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d{1,3})?"
_NUMBER = rf"[-+]?{_SIZE}"
_LABEL = re.compile(r"\s*[A-HK-Za-hk-z]_?[(\[]?(\d{1,3})[)\]]?(?![\d.])\s*[=:]?", re.ASCII)
_WITH_I = re.compile(
    rf"(?:(?P<power>\d{{1,3}}) (?={_NUMBER} ?[-+]))?(?:(?P<real>{_NUMBER})(?: ?(?=[-+])| ))?(?P<sign>[-+]?)"
    rf"(?:(?P<before>{_SIZE}) ?\*? ?[ij]|[ij] ?\*? ?(?P<after>{_SIZE}))",
    re.ASCII,
)
_SPACED_DIGITS = re.compile(r"\.\d{3,5} \d{2,}(?![\d.])", re.ASCII)
# A report's constant term in metres, the heading or rows of its poles, or the text of a CRS.
_OF_A_CRS = re.compile(rf"^c\[0\][ \t].*[1-9]|Re P \(|^2(?:\t{_NUMBER}){{4}}\r?$|PROJCRS\[", re.ASCII | re.MULTILINE)


class _Term(NamedTuple):
    power: int | None
    value: complex


def parse_coefficients(text: str) -> list[complex]:
    """Return the coefficients of the powers 1, 2, ….

    Each is on its own line, as a real and an imaginary part, perhaps after its power or a label. On a single
    line, semicolons or brackets may part them.

    >>> parse_coefficients("B1 = 0.75\\nB3 = −0.5 + 0.25i")
    [(0.75+0j), 0j, (-0.5+0.25j)]
    """
    check_length(text)
    _refuse_other_tables(text[: MAX_ORDER * _LONGEST_LINE].translate(_PLAIN))
    lines = [(row, line) for row, line in enumerate(text.translate(_PLAIN).splitlines(), 1) if re.search(r"\w", line)]
    lines = list(dropwhile(lambda line: not re.search(r"\d", line[1]), lines))  # a heading
    if not lines:
        raise IsoscaleError("There are no coefficients. Give one on each line: its real part, then its imaginary part.")
    if len(lines) > MAX_ORDER + 1 or any(len(line) > _LONGEST_LINE for _, line in lines):
        raise _too_many()
    lines = _with_decimal_points(lines)
    if len(lines) == 1:
        lines = [(lines[0][0], part) for part in _split_line(lines[0][1])]
    return _in_order([_term(row, line) for row, line in lines])


def _refuse_other_tables(text: str) -> None:
    if _OF_A_CRS.search(text):
        raise IsoscaleError(
            "A free-form grid, or one whose report has c[0], is defined by its CRS text and not by coefficients. Copy "
            "the WKT at the end of the report into a .wkt file, and give that file to “Save as a user CRS”."
        )
    if re.search(r"\binverse\b", text, re.IGNORECASE):
        raise IsoscaleError("The text holds an inverse series. Give only the forward coefficients, B1, B2, ….")


def _with_decimal_points(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    text = "\n".join(line for _, line in lines)
    if "." in text or not re.search(r"\d,\d", text):
        return lines
    # Commas mark decimals only if something else is seen to part the numbers.
    if re.search(r"\d,\d+,", text) or not re.search(
        r"\d,\d+(?:[ \t;]+[-+]? ?\d| ?[-+] ?\d)|\d[ \t;]+[-+]?\d+,\d", text
    ):
        raise IsoscaleError("The commas may mark decimals or part the numbers. Write the numbers with decimal points.")
    return [(row, re.sub(r"(?<=\d),(?=\d)", ".", line)) for row, line in lines]


def _split_line(line: str) -> list[str]:
    parts = [part for part in re.split(r";|[)\]]\s*,?\s*[(\[]", line) if re.search(r"\w", part)]
    if any(len(_words(part)) > 1 or re.search("[ij=]", part) for part in parts) and len(parts) > 1:
        return parts
    words = _words(line)
    if len(words) > 3 and len(words) % 2 == 0 and all(re.fullmatch(_NUMBER, word) for word in words):
        return [" ".join(pair) for pair in zip(words[::2], words[1::2])]
    return [line]


def _words(line: str) -> list[str]:
    return re.sub(r"[,;:|()\[\]]", " ", re.sub(r"([-+]) +", r"\1", line)).split()


def _term(row: int, line: str) -> _Term:
    label = _LABEL.match(line)
    power, rest = (int(label[1]), line[label.end() :]) if label else (None, line)
    if _SPACED_DIGITS.search(rest):
        raise IsoscaleError("Line {row} seems to have spaces inside a number. Remove them.", row=row)
    words = _words(rest)
    written = _WITH_I.fullmatch(" ".join(words))
    if written:
        imaginary = written["sign"] + (written["before"] or written["after"])
        words = [*filter(None, [written["power"]]), written["real"] or "0", imaginary]
    if len(words) == 3 and power is None and re.fullmatch(r"[0-9]{1,3}", words[0]):
        power = int(words.pop(0))
    if len(words) not in (1, 2) or not all(re.fullmatch(_NUMBER, word, re.ASCII) for word in words):
        raise IsoscaleError(
            "Line {row}, “{text}”, is not a coefficient. Write it like 0.2492 0.0034, or B2 = 0.2492 + 0.0034i.",
            row=row,
            text=line.strip()[:60],
        )
    return _Term(power, complex(*(parse_number(word.lower().replace("d", "e")) for word in words)))


def _in_order(terms: list[_Term]) -> list[complex]:
    powers = [term.power for term in terms if term.power is not None]
    counted = list(range(1, len(terms) + 1))
    if 0 < len(powers) < len(terms) or (len(terms) > 1 and not powers and [t.value.real for t in terms] == counted):
        raise IsoscaleError(
            "It is not clear which numbers are powers. Give every line a real and an imaginary part, even if it is "
            "0, and either all lines or none a power."
        )
    values = dict(zip(powers or counted, (term.value for term in terms)))
    if len(values) < len(terms):
        raise IsoscaleError("Two coefficients have the same power. Give each power once.")
    if values.get(0) or not values.get(1):
        raise IsoscaleError(
            "The coefficients must start with the first power, which cannot be zero. "
            "Give the constant term as the false easting and northing."
        )
    if max(values) > MAX_ORDER:
        raise _too_many()
    return [values.get(power, 0j) for power in range(1, max(values) + 1)]


def _too_many() -> IsoscaleError:
    return IsoscaleError("There are too many coefficients: the highest order is {limit}.", limit=MAX_ORDER)
