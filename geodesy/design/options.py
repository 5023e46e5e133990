"""What the user asks of a design."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..area.sample import DEFAULT_TOLERANCE_PPM
from ..errors import IsoscaleError
from ..projections.hotine import STEEPEST_AZIMUTH
from ..projections.polynomial import MAX_ORDER
from ..units import METRE, LengthUnit
from .criteria import Criterion
from .criteria.rule import CriterionRule

AUTOMATIC_ORDER = 0
LOWEST_ORDER = 2
#: Arc-seconds per kilometre of line: three times that at the edge of a UTM zone.
DEFAULT_MAX_CHORD = 2.5
_LEAST_SCALE, _MOST_SCALE = 0.9, 1.1


class Family(IntEnum):
    POLYNOMIAL = 0
    CUBIC = 1
    LABORDE = 2
    TRANSVERSE_MERCATOR = 3
    LAMBERT = 4
    HOTINE = 5
    STEREOGRAPHIC = 6
    BEST_STANDARD = 7
    FREE_FORM = 8

    @property
    def is_standard(self) -> bool:
        """Whether CAD software and survey controllers know the projection."""
        return self in STANDARD_FAMILIES or self == Family.BEST_STANDARD

    @property
    def can_be_rounded(self) -> bool:
        return self.is_standard or self == Family.LABORDE


#: The best known comes first.
STANDARD_FAMILIES = (Family.TRANSVERSE_MERCATOR, Family.LAMBERT, Family.STEREOGRAPHIC, Family.HOTINE)
CONVENTIONAL_FAMILIES = (Family.TRANSVERSE_MERCATOR, Family.LAMBERT, Family.HOTINE)


class PolynomialBase(IntEnum):
    BEST = 0
    MERCATOR = 1
    STEREOGRAPHIC = 2


@dataclass(frozen=True)
class DesignOptions:
    """Angles are degrees, longitudes from Greenwich; the false origin is in ``unit``. None leaves a value to us.

    ``order`` and ``base`` belong to the polynomial family, ``hold_a`` (Ansermet's A = 0) to the cubic, and ``rounded``
    to the standard ones and Laborde's. Order 0 is the lowest whose maximum meets the tolerance, or else the one where
    gains level off. ``convergence`` is γ at the origin if that is given, or else at the area's centre.

    ``area_weight`` is the percentage of all weight that is spread evenly over the area: by default 50 for coverage,
    and otherwise 0. A ``conventional`` design is a rounded transverse Mercator, Lambert or Hotine, the last with its
    skew angle equal to its azimuth. ``scale_factor`` and ``azimuth``, clockwise from north, are held at the origin.

    ``max_chord`` bounds a free-form grid's chord correction, in arc-seconds per kilometre of line: by default 2.5, or
    that of the polynomial design of order 6 if it is larger. ``accuracy_mm`` is the most by which its grid file may
    depart from its formula on the area: by default 1, or up to 4 where a finer file would be too large.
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
    area_weight: float | None = None
    conventional: bool = False
    scale_factor: float | None = None
    azimuth: float | None = None
    max_chord: float | None = None
    accuracy_mm: float | None = None

    def __post_init__(self) -> None:
        for name, kind in (("family", Family), ("criterion", Criterion), ("base", PolynomialBase)):
            object.__setattr__(self, name, kind(getattr(self, name)))
        self._check_ranges()
        self._check_conventions()
        self._check_held()
        self._check_family()
        object.__setattr__(self, "rounded", self.rounded or self.conventional)

    @property
    def rule(self) -> CriterionRule:
        return self.criterion.rule.at_tolerance(self.tolerance_ppm)

    @property
    def area_share(self) -> float:
        """The share of all weight, from 0 to 1, that is spread evenly over the area."""
        return (self.criterion.rule.area_weight if self.area_weight is None else self.area_weight) / 100

    def _check_ranges(self) -> None:
        if self.order != AUTOMATIC_ORDER and self.order not in range(LOWEST_ORDER, MAX_ORDER + 1):
            raise IsoscaleError(
                "The order must be from 2 to {limit}, or 0 for automatic; not {order}.",
                limit=MAX_ORDER,
                order=self.order,
            )
        if not 0 < self.tolerance_ppm < math.inf:
            raise IsoscaleError("The tolerance must be above 0 ppm, not {value}.", value=self.tolerance_ppm)
        if self.area_weight is not None and not 0 <= self.area_weight <= 100:
            raise IsoscaleError("The area's weight must be from 0 to 100%, not {value}.", value=self.area_weight)
        if self.max_chord is not None and not 0 < self.max_chord < math.inf:
            raise IsoscaleError("The largest chord correction must be above 0″/km, not {value}.", value=self.max_chord)
        if self.accuracy_mm is not None and not 0 < self.accuracy_mm < math.inf:
            raise IsoscaleError("The grid file's accuracy must be above 0 mm, not {value}.", value=self.accuracy_mm)
        angles = (self.origin_longitude, self.origin_latitude, self.convergence, self.azimuth)
        for value, limit in zip(angles, (360, 90, 180, 360)):
            if value is not None and not abs(value) <= limit:
                raise IsoscaleError("The angle {value}° must lie within ±{limit}°.", value=value, limit=limit)
        for value in (self.false_easting, self.false_northing):
            if value is not None and not abs(value) <= 1e9:
                raise IsoscaleError("A false origin of {value} is too large to keep millimetres.", value=value)

    def _check_conventions(self) -> None:
        if self.conventional and self.family not in (*CONVENTIONAL_FAMILIES, Family.BEST_STANDARD):
            raise IsoscaleError(
                "A conventional design is a transverse Mercator, a Lambert or an oblique Mercator. Choose one of "
                "these or the best standard projection, or turn the conventions off."
            )
        if self.conventional and self.convergence is not None:
            raise IsoscaleError(
                "A conventional design cannot be turned: grid north is true north at its origin. Clear the "
                "convergence, or turn the conventions off."
            )

    def _check_held(self) -> None:
        if self.scale_factor is not None and self.family == Family.POLYNOMIAL:
            raise IsoscaleError("A polynomial has no scale factor to hold. Clear it, or choose another family.")
        if self.scale_factor is not None and self.family == Family.FREE_FORM:
            raise IsoscaleError("A free-form grid has no scale factor to hold. Clear it, or choose another family.")
        if self.scale_factor is not None and not _LEAST_SCALE <= self.scale_factor <= _MOST_SCALE:
            raise IsoscaleError(
                "The scale factor must be from 0.9 to 1.1, such as 1.000045; not {value}.", value=self.scale_factor
            )
        if self.azimuth is None:
            return
        if self.family not in (Family.HOTINE, Family.LABORDE, Family.CUBIC, Family.BEST_STANDARD):
            raise IsoscaleError(
                "Only the oblique Mercator, Laborde's projection and the cubic have an azimuth to hold. Choose one, "
                "or clear the azimuth."
            )
        if self.hold_a:
            raise IsoscaleError("Holding A at zero sets the azimuth to 45°. Give only one of the two.")
        if self.family.is_standard and STEEPEST_AZIMUTH < round(abs((self.azimuth + 90) % 180 - 90), 9) < 90:
            raise IsoscaleError(
                "PROJ loses accuracy on an oblique Mercator that runs within 0.05° of due east. Hold an azimuth of "
                "exactly 90°, or use Lambert's projection."
            )

    def _check_family(self) -> None:
        if self.rounded and not self.family.can_be_rounded:
            raise IsoscaleError(
                "Only a standard projection or Laborde's can be rounded. Choose one, or turn rounding off."
            )
        if self.hold_a and self.family != Family.CUBIC:
            raise IsoscaleError("Only the cubic family has an A to hold at zero. Choose it, or turn that off.")
        if self.max_chord is not None and self.family != Family.FREE_FORM:
            raise IsoscaleError(
                "Only the free-form family has a bound on the chord correction. Choose it, or clear the bound."
            )
        if self.accuracy_mm is not None and self.family != Family.FREE_FORM:
            raise IsoscaleError("Only the free-form family has a grid file. Choose it, or clear the file's accuracy.")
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
