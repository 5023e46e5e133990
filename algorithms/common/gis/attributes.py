"""Attribute and parameter values as plain Python."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from qgis.PyQt.QtCore import QVariant

from ....geodesy.errors import IsoscaleError
from ....geodesy.values import parse_value


def is_null(value: object) -> bool:
    """Tell whether an attribute or parameter is missing; Qt 5 and Qt 6 say so differently."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def number_or_nan(value: Any) -> float:
    """Read a number, which text may give with a decimal comma unless that could part thousands."""
    with suppress(TypeError, ValueError):
        return math.nan if is_null(value) else float(value)
    with suppress(IsoscaleError):
        return parse_value(value)
    return math.nan
