"""A published real polynomial between two grids, in the terms of EPSG's general polynomial."""

from __future__ import annotations

import re

from ..errors import IsoscaleError
from ..projections.polynomial import MAX_ORDER
from ..values import parse_values
from .plane import PlanePolynomial, PlaneTerms, powers

#: Easting's + i·northing's coefficient, by the exponents of U and V.
RealSeries = dict[tuple[int, int], complex]

_LABEL = re.compile(r"\b([AB](?:u\d{1,2}v\d{1,2}|\d{1,3}))\b\s*[=:]?", re.IGNORECASE)
_EXPONENTS = powers(MAX_ORDER)


def is_real_series(text: str) -> bool:
    """EPSG's complex polynomials have no constant term, and no labels with exponents."""
    return any(label[1:] == "0" or "u" in label.lower() for label in _LABEL.findall(text))


def parse_real_series(text: str) -> RealSeries:
    """Read labelled coefficients: all of A0, A1, … and B0, B1, …, or those of Au1v0, Bu0v2, … that are not zero.

    >>> parse_real_series("A0 = 40.3; Bu1v1 = -26.4")
    {(0, 0): (40.3+0j), (1, 1): -26.4j}
    """
    before, *parts = _LABEL.split(text)
    labels, seen, series = [label.capitalize() for label in parts[::2]], set(), RealSeries()
    for label, words in zip(labels, parts[1::2]):
        values, exponents = parse_values(words), _exponents(label)
        if len(values) != 1 or parse_values(before) or (label[0], exponents) in seen:
            raise IsoscaleError("Give each coefficient once, as its label and one number. Check {label}.", label=label)
        seen.add((label[0], exponents))
        series[exponents] = series.get(exponents, 0j) + values[0] * (1 if label[0] == "A" else 1j)
    if any(label[1] not in "u0" for label in labels):
        for place, exponents in enumerate(powers(max(map(sum, series)))):
            for letter in "AB":
                if (letter, exponents) not in seen:
                    raise IsoscaleError(
                        "The coefficient {label} is missing. Give 0 if it is zero.", label=f"{letter}{place}"
                    )
    return series


def _exponents(label: str) -> tuple[int, int]:
    numbers = tuple(map(int, re.findall(r"\d+", label)))
    if numbers not in _EXPONENTS and not (len(numbers) == 1 and numbers[0] < len(_EXPONENTS)):
        raise IsoscaleError("The coefficient {label} is of a degree above {limit}.", label=label, limit=MAX_ORDER)
    return _EXPONENTS[numbers[0]] if len(numbers) == 1 else (numbers[0], numbers[1])


def general_polynomial(
    series: RealSeries,
    source_origin: complex,
    target_origin: complex,
    source_scaling: float,
    target_scaling: float,
    unit: float,
    gives_shifts: bool,
) -> PlanePolynomial:
    """Return z′ = target_origin + Σ (A + iB)·Uᵐ·Vⁿ / target_scaling, with U + iV = source_scaling·(z − source_origin).

    If the sum ``gives_shifts``, as EPSG's does, z − source_origin is added. z′ is in a unit of ``unit`` metres.
    """
    if not (source_scaling > 0 and target_scaling > 0):
        raise IsoscaleError("The scaling factors must be more than zero. They are usually 0.00001 and 1.")
    degree, carried = max(1, *map(sum, series)), gives_shifts / source_scaling
    added = {(0, 0): target_origin, (1, 0): carried, (0, 1): 1j * carried}
    coefficients = (series.get(term, 0j) / target_scaling + added.get(term, 0) for term in powers(degree))
    terms = PlaneTerms(degree, False, source_origin, 1 / source_scaling)
    return PlanePolynomial(terms, tuple(unit * value for value in coefficients))
