"""Lambert's conformal conic projection."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Floats, as_complex
from ..errors import IsoscaleError
from .base import NATURAL_ORIGIN, Base, EpsgMethod, Jet


@dataclass(frozen=True)
class Lambert(Base):
    """Exact; one standard parallel, the latitude of origin, with a scale factor."""

    method = EpsgMethod("Lambert Conic Conformal (1SP)", 9801, "lcc", NATURAL_ORIGIN)

    def _check_latitude(self) -> None:
        super()._check_latitude()
        if abs(self.origin_latitude) < 1e-6:
            raise IsoscaleError("A Lambert cone cannot touch the equator. Choose another latitude of origin.")

    @property
    def cone_constant(self) -> float:
        return math.sin(math.radians(self.origin_latitude))

    @property
    def _apex(self) -> complex:
        return 1j * float(self.ellipsoid.parallel_radius(math.radians(self.origin_latitude))) / self.cone_constant

    def _shape(self, zeta: Complexes) -> Jet:
        rate = 1j * self.cone_constant
        turn = np.exp(rate * (zeta - 1j * self.origin_isometric))
        return Jet(self._apex * (1 - turn), -self._apex * rate * turn, np.full_like(zeta, rate))

    def _stretch(self, offset: Floats, isometric: Floats) -> Floats:
        return abs(self._apex * self.cone_constant) * np.exp(self.cone_constant * (self.origin_isometric - isometric))

    def _unshape(self, plane: Complexes) -> Complexes:
        turn = 1 - plane / self._apex
        return as_complex(np.angle(turn), -np.log(abs(turn))) / self.cone_constant + 1j * self.origin_isometric
