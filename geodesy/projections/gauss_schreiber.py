"""The Gauss-Schreiber transverse Mercator, the base of Laborde's projection."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Complexes
from .base import NATURAL_ORIGIN, Base, EpsgMethod, Jet
from .sphere import GaussSphere, from_transverse, transverse


@dataclass(frozen=True)
class GaussSchreiber(Base):
    """Exact: the transverse Mercator of Gauss's sphere. PROJ's holds within 90° of the central meridian."""

    method = EpsgMethod("Gauss Schreiber Transverse Mercator", None, "gstmerc", NATURAL_ORIGIN)

    def _shape(self, zeta: Complexes) -> Jet:
        sphere = GaussSphere.at_origin_of(self)
        unit = transverse(sphere.from_ellipsoid(zeta))
        return Jet(
            sphere.radius * (unit.value - 1j * sphere.origin_latitude),
            sphere.radius * sphere.exponent * unit.slope,
            sphere.exponent * unit.bend,
        )

    def _unshape(self, plane: Complexes) -> Complexes:
        sphere = GaussSphere.at_origin_of(self)
        return sphere.to_ellipsoid(from_transverse(plane / sphere.radius + 1j * sphere.origin_latitude))
