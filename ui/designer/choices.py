"""What the panel's form says, as plain values: for the preview, for the ``design`` algorithm and for the settings."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, fields, replace
from enum import IntEnum
from typing import Any, TypeVar

from qgis.core import QgsProject, QgsSettings

from ...algorithms.common.framework.design_options import OPTIONAL_NUMBERS, default_name
from ...algorithms.common.gis.raster.geoid import GeoidModel
from ...algorithms.common.gis.raster.heights import AS_STATED
from ...geodesy.design.criteria import Criterion
from ...geodesy.design.options import CONVENTIONAL_FAMILIES, DesignOptions, Family
from ...geodesy.units import LENGTH_UNITS

_DEFAULTS = DesignOptions()
_SETTINGS = "isoscale/designer/"
_OF_THE_PLACE = (
    *("origin_longitude", "origin_latitude", "false_easting", "false_northing"),
    *("convergence", "scale_factor", "azimuth"),
)
_ADVANCED = (*_OF_THE_PLACE, "area_weight", "base", "hold_a", "max_chord", "accuracy_mm")


class Scope(IntEnum):
    LAYER = 0
    SELECTION = 1
    EXTENT = 2


class Weighting(IntEnum):
    AREA = 0
    FIELD = 1
    TOWNS = 2
    RASTER = 3


@dataclass(frozen=True)
class SiteChoices:
    """Layers are given by their ids. What the form hides, because it does not apply, is empty here."""

    scope: int = Scope.LAYER
    layer: str = ""
    #: Metres.
    width: float | None = None
    #: An authority code or WKT.
    datum: str = ""
    dem: str = ""
    height: float | None = None
    height_unit: int = AS_STATED
    #: Metres.
    geoid_height: float | None = None
    weighting: int = Weighting.AREA
    weight_layer: str = ""
    weight_field: str = ""
    name: str = ""
    use_z: bool = False
    #: Kept while it does not apply, unlike the rest.
    egm96: bool = True
    dem_band: int = 1
    #: A raster, in place of ``geoid_height``.
    geoid: str = ""
    height_field: str = ""

    @property
    def geoid_model(self) -> GeoidModel:
        """The user's own geoid wins."""
        has_heights = self.use_z or bool(self.dem or self.height_field) or self.height is not None
        has_own = bool(self.geoid) or self.geoid_height is not None
        return GeoidModel.EGM96 if self.egm96 and has_heights and not has_own else GeoidModel.NONE


@dataclass(frozen=True)
class GridChoices:
    family: int = _DEFAULTS.family
    criterion: int = _DEFAULTS.criterion
    order: int = _DEFAULTS.order
    tolerance: float = _DEFAULTS.tolerance_ppm
    rounded: bool = False
    unit: int = 0
    conventional: bool = False
    # The advanced settings, named as in ``DesignOptions``.
    origin_longitude: float | None = None
    origin_latitude: float | None = None
    false_easting: float | None = None
    false_northing: float | None = None
    convergence: float | None = None
    scale_factor: float | None = None
    azimuth: float | None = None
    area_weight: float | None = None
    base: int = _DEFAULTS.base
    hold_a: bool = False
    max_chord: float | None = None
    accuracy_mm: float | None = None

    @property
    def has_conventions(self) -> bool:
        """Whether the family can keep to them."""
        return self.family in (*CONVENTIONAL_FAMILIES, Family.BEST_STANDARD)

    @property
    def applying(self) -> list[str]:
        """The names of the advanced settings that the family can take."""
        family, is_conventional = self.family, self.conventional and self.has_conventions
        applies = {
            "convergence": family not in (Family.TRANSVERSE_MERCATOR, Family.STEREOGRAPHIC) and not is_conventional,
            "scale_factor": family not in (Family.POLYNOMIAL, Family.FREE_FORM),
            "azimuth": family in (Family.HOTINE, Family.LABORDE, Family.CUBIC, Family.BEST_STANDARD),
            "base": family == Family.POLYNOMIAL,
            "hold_a": family == Family.CUBIC,
            "max_chord": family == Family.FREE_FORM,
            "accuracy_mm": family == Family.FREE_FORM,
        }
        return [name for name in _ADVANCED if applies.get(name, True)]

    @property
    def advanced(self) -> dict[str, Any]:
        """Those that are in use."""
        return {name: getattr(self, name) for name in self.applying if getattr(self, name) != getattr(_DEFAULTS, name)}

    def without_place(self) -> GridChoices:
        """Clear what would mislead in another area."""
        return replace(self, **dict.fromkeys(_OF_THE_PLACE, None))  # type: ignore[arg-type]

    def options(self, name: str = "") -> DesignOptions:
        """Leave out what the family has no use for. The form keeps that for when the user comes back."""
        family = Family(self.family)
        return DesignOptions(
            family=family,
            criterion=Criterion(self.criterion),
            order=self.order if family == Family.POLYNOMIAL else _DEFAULTS.order,
            tolerance_ppm=self.tolerance,
            name=name or default_name(""),
            rounded=self.rounded and family.can_be_rounded,
            unit=LENGTH_UNITS[self.unit],
            conventional=self.conventional and self.has_conventions,
            **self.advanced,
        )


def plain_parameters(site: SiteChoices, options: DesignOptions) -> dict[str, Any]:
    """Return the parameters of the ``design`` algorithm, but for its layers and outputs."""
    parameters = {
        "WIDTH": site.width,
        "FAMILY": int(options.family),
        "CRITERION": int(options.criterion),
        "ORDER": options.order if options.family == Family.POLYNOMIAL else None,
        "TOLERANCE": options.tolerance_ppm,
        "NAME": options.name,
        "ROUND": options.rounded or None,
        "CONVENTIONAL": options.conventional or None,
        "UNITS": LENGTH_UNITS.index(options.unit) or None,
        **{name: getattr(options, field) for name, field in OPTIONAL_NUMBERS.items()},
        "BASE": int(options.base) or None,
        "HOLD_A": options.hold_a or None,
        "DATUM": site.datum or None,
        "USE_Z": site.use_z or None,
        "HEIGHT": site.height,
        "HEIGHT_FIELD": site.height_field or None,
        "DEM_BAND": None if site.dem_band == 1 else site.dem_band,
        "HEIGHT_UNIT": None if site.height_unit == AS_STATED else site.height_unit,
        "GEOID_MODEL": int(site.geoid_model) or None,
        "GEOID_HEIGHT": site.geoid_height,
        "POINTS_WEIGHT_FIELD" if site.weighting == Weighting.TOWNS else "WEIGHT_FIELD": site.weight_field or None,
    }
    return {name: value for name, value in parameters.items() if value is not None}


def remember(site: SiteChoices, grid: GridChoices) -> None:
    settings = QgsSettings()
    settings.setValue(_SETTINGS + "grid", json.dumps(asdict(grid if site.layer else grid.without_place())))
    if site.layer:
        settings.setValue(_SETTINGS + "site", json.dumps(asdict(site)))


def recall() -> tuple[SiteChoices | None, GridChoices]:
    """Return the last choices. A height, a datum or an origin comes back only with the layer it was set for."""
    site, grid = _recalled("site", SiteChoices), _recalled("grid", GridChoices)
    return (site, grid) if QgsProject.instance().mapLayer(site.layer) else (None, grid.without_place())


Choices = TypeVar("Choices", SiteChoices, GridChoices)


def _recalled(key: str, kind: type[Choices]) -> Choices:
    try:
        stored = dict(json.loads(QgsSettings().value(_SETTINGS + key, "{}")))
    except (TypeError, ValueError):
        return kind()
    kinds: dict[str, Any] = {"str": str, "int": int, "bool": bool}
    wanted = {field.name: kinds.get(str(field.type), (int, float)) for field in fields(kind)}
    return kind(**{name: value for name, value in stored.items() if isinstance(value, wanted.get(name, ()))})
