"""Whether a conversion holds at a point: the way back must lead to where it started.

Projection formulas give numbers far beyond their range, folded back onto the map, and only this shows it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Booleans, Floats, Numbers, wrap_degrees

#: A fold misses by far more than this, and the rough inverses of some methods by less.
FOLD_METRES = 1000.0
_METRES_PER_DEGREE = 111_200.0


@dataclass(frozen=True)
class RoundTrip:
    """Judges coordinates that are lengths or, where ``degrees_per_unit`` is given, longitudes and latitudes."""

    metres_per_unit: float = 1.0
    degrees_per_unit: float = 0.0

    def miss(self, x: Numbers, y: Numbers, back_x: Numbers, back_y: Numbers) -> Floats:
        """Return the metres from the start to where the way back ended; NaN where either way failed."""
        with np.errstate(invalid="ignore"):
            across, along, degrees = np.subtract(back_x, x), np.subtract(back_y, y), self.degrees_per_unit
            if not degrees:
                return np.hypot(across, along) * self.metres_per_unit
            # A longitude may come back a turn away, or anywhere at a pole.
            across = wrap_degrees(across * degrees) * np.cos(np.radians(y * degrees))
            return np.hypot(across, along * degrees) * _METRES_PER_DEGREE

    def closes(
        self, x: Numbers, y: Numbers, back_x: Numbers, back_y: Numbers, limit: Numbers = FOLD_METRES
    ) -> Booleans:
        return self.miss(x, y, back_x, back_y) < limit


IN_DEGREES = RoundTrip(degrees_per_unit=1.0)
