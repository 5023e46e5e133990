"""What the user asks of a design."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..area.sample import DEFAULT_TOLERANCE_PPM
from ..errors import IsoscaleError
from ..projections.polynomial import MAX_ORDER
from ..units import METRE, LengthUnit
from .criteria import Criterion

AUTOMATIC_ORDER = 0
LOWEST_ORDER = 2


class Family(IntEnum):
    POLYNOMIAL = 0
    CUBIC = 1
    LABORDE = 2
    TRANSVERSE_MERCATOR = 3
    LAMBERT = 4
    HOTINE = 5
    STEREOGRAPHIC = 6
    BEST_STANDARD = 7

    @property
    def is_standard(self) -> bool:
        """Whether CAD software and survey controllers know the projection."""
        return self in STANDARD_FAMILIES or self == Family.BEST_STANDARD


#: The best known comes first.
STANDARD_FAMILIES = (Family.TRANSVERSE_MERCATOR, Family.LAMBERT, Family.STEREOGRAPHIC, Family.HOTINE)


class PolynomialBase(IntEnum):
    BEST = 0
    MERCATOR = 1
    STEREOGRAPHIC = 2


@dataclass(frozen=True)
class DesignOptions:
    """Angles are degrees, longitudes from Greenwich; the false origin is in ``unit``. None leaves a value to us.

    ``order`` and ``base`` belong to the polynomial family, ``hold_a`` (Ansermet's A = 0) to the cubic, and ``rounded``
    and ``unit`` to the standard ones. Order 0 is the lowest whose maximum meets the tolerance, or else the one where
    gains level off. ``convergence`` is γ at the origin if that is given, or else at the area's centre.
    """

    family: Family = Family.POLYNOMIAL
    criterion: Criterion = Criterion.BALANCED
    order: int = 6
    tolerance_ppm: float = DEFAULT_TOLERANCE_PPM
    name: str = "Isoscale grid"
    base: PolynomialBase = PolynomialBase.BEST
    hold_a: bool = False
    rounded: bool = False
    unit: LengthUnit = METRE
    origin_longitude: float | None = None
    origin_latitude: float | None = None
    false_easting: float | None = None
    false_northing: float | None = None
    convergence: float | None = None

    def __post_init__(self) -> None:
        for name, kind in (("family", Family), ("criterion", Criterion), ("base", PolynomialBase)):
            object.__setattr__(self, name, kind(getattr(self, name)))
        self._check_ranges()
        self._check_family()

    def _check_ranges(self) -> None:
        if self.order != AUTOMATIC_ORDER and self.order not in range(LOWEST_ORDER, MAX_ORDER + 1):
            raise IsoscaleError(
                "The order must be from 2 to {limit}, or 0 for automatic; not {order}.",
                limit=MAX_ORDER,
                order=self.order,
            )
        if not 0 < self.tolerance_ppm < math.inf:
            raise IsoscaleError("The tolerance must be above 0 ppm, not {value}.", value=self.tolerance_ppm)
        for value, limit in ((self.origin_longitude, 360), (self.origin_latitude, 90), (self.convergence, 180)):
            if value is not None and not abs(value) <= limit:
                raise IsoscaleError("The angle {value}° must lie within ±{limit}°.", value=value, limit=limit)
        for value in (self.false_easting, self.false_northing):
            if value is not None and not abs(value) <= 1e9:
                raise IsoscaleError("A false origin of {value} is too large to keep millimetres.", value=value)

    def _check_family(self) -> None:
        if not self.family.is_standard and self.rounded:
            raise IsoscaleError("Only a standard projection can be rounded. Choose one, or turn rounding off.")
        if not self.family.is_standard and self.unit != METRE:
            raise IsoscaleError("Only a standard projection can be in feet. Choose one, or metres.")
        if self.hold_a and self.family != Family.CUBIC:
            raise IsoscaleError("Only the cubic family has an A to hold at zero. Choose it, or turn that off.")
        if self.base != PolynomialBase.BEST and self.family != Family.POLYNOMIAL:
            raise IsoscaleError("Only the polynomial family has a choice of base. Leave the base automatic.")
        if self.convergence is not None and self.family in (Family.TRANSVERSE_MERCATOR, Family.STEREOGRAPHIC):
            raise IsoscaleError(
                "Transverse Mercator and the stereographic cannot be turned: their convergence follows from the "
                "origin. Clear the convergence, or choose another family."
            )
        if self.convergence and self.family == Family.LAMBERT and self.origin_longitude is not None:
            raise IsoscaleError(
                "Lambert's projection is turned by moving its central meridian. "
                "Give either the longitude of origin or the convergence."
            )
