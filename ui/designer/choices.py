"""What the panel's form says, as plain values: for the preview, for the ``design`` algorithm and for the settings."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, fields
from enum import IntEnum
from typing import Any, TypeVar

from qgis.core import QgsProject, QgsSettings

from ...algorithms.common.framework.design_options import default_name
from ...algorithms.common.gis.raster.geoid import GeoidModel
from ...algorithms.common.gis.raster.heights import AS_STATED
from ...geodesy.design.criteria import Criterion
from ...geodesy.design.options import CONVENTIONAL_FAMILIES, DesignOptions, Family
from ...geodesy.units import LENGTH_UNITS

_DEFAULTS = DesignOptions()
_SETTINGS = "isoscale/designer/"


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

    @property
    def geoid_model(self) -> GeoidModel:
        """A typed geoid height wins."""
        has_heights = self.use_z or bool(self.dem) or self.height is not None
        return GeoidModel.EGM96 if self.egm96 and has_heights and self.geoid_height is None else GeoidModel.NONE


@dataclass(frozen=True)
class GridChoices:
    family: int = _DEFAULTS.family
    criterion: int = _DEFAULTS.criterion
    order: int = _DEFAULTS.order
    tolerance: float = _DEFAULTS.tolerance_ppm
    rounded: bool = False
    unit: int = 0
    conventional: bool = False

    @property
    def has_conventions(self) -> bool:
        """Whether the family can keep to them."""
        return self.family in (*CONVENTIONAL_FAMILIES, Family.BEST_STANDARD)

    def options(self, name: str = "") -> DesignOptions:
        """Leave out what the family has no use for. The form keeps that for when the user comes back."""
        family = Family(self.family)
        return DesignOptions(
            family=family,
            criterion=Criterion(self.criterion),
            order=self.order if family == Family.POLYNOMIAL else _DEFAULTS.order,
            tolerance_ppm=self.tolerance,
            name=name or default_name(""),
            rounded=self.rounded and family.is_standard,
            unit=LENGTH_UNITS[self.unit],
            conventional=self.conventional and self.has_conventions,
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
        "DATUM": site.datum or None,
        "USE_Z": site.use_z or None,
        "HEIGHT": site.height,
        "HEIGHT_UNIT": None if site.height_unit == AS_STATED else site.height_unit,
        "GEOID_MODEL": int(site.geoid_model) or None,
        "GEOID_HEIGHT": site.geoid_height,
        "POINTS_WEIGHT_FIELD" if site.weighting == Weighting.TOWNS else "WEIGHT_FIELD": site.weight_field or None,
    }
    return {name: value for name, value in parameters.items() if value is not None}


def remember(site: SiteChoices, grid: GridChoices) -> None:
    settings = QgsSettings()
    settings.setValue(_SETTINGS + "grid", json.dumps(asdict(grid)))
    if site.layer:
        settings.setValue(_SETTINGS + "site", json.dumps(asdict(site)))


def recall() -> tuple[SiteChoices | None, GridChoices]:
    """Return the last choices. A height or a datum belongs to its area, so those come back only with their layer."""
    site = _recalled("site", SiteChoices)
    return site if QgsProject.instance().mapLayer(site.layer) else None, _recalled("grid", GridChoices)


Choices = TypeVar("Choices", SiteChoices, GridChoices)


def _recalled(key: str, kind: type[Choices]) -> Choices:
    try:
        stored = dict(json.loads(QgsSettings().value(_SETTINGS + key, "{}")))
    except (TypeError, ValueError):
        return kind()
    kinds: dict[str, Any] = {"str": str, "int": int, "bool": bool}
    wanted = {field.name: kinds.get(str(field.type), (int, float)) for field in fields(kind)}
    return kind(**{name: value for name, value in stored.items() if isinstance(value, wanted.get(name, ()))})
