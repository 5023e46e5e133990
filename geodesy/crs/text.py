"""What WKT and PROJ text have in common: numbers and a size limit."""

from __future__ import annotations

import math

from ..errors import IsoscaleError

MAX_TEXT_LENGTH = 1_000_000


def check_length(text: str) -> None:
    if len(text) > MAX_TEXT_LENGTH:
        raise IsoscaleError("The text is longer than the limit of 1 MB. Check that it is the right text or file.")


def number_text(value: float) -> str:
    """Return the shortest text that reads back as the same float. It has no "+", which starts a PROJ parameter."""
    return repr(float(value) + 0.0).removesuffix(".0").replace("e+", "e")


def parse_number(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise IsoscaleError("“{text}” stands where a number is needed.", text=text[:40])
    return value
