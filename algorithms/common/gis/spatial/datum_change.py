"""The operations that PROJ knows from one datum to another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsDatumTransform

from .....geodesy.arrays import Booleans, Floats
from .....geodesy.crs.area_of_use import WHOLE_WORLD, AreaOfUse
from .....geodesy.crs.datum import Datum
from .....geodesy.crs.pipeline import Operation, parse_pipeline, reversed_operations
from .....geodesy.delivery.frame import FRAME_WORDS
from .....geodesy.errors import IsoscaleError
from ..gdal_calls import quiet_gdal
from .crs import datum_of, geographic_crs, name_of, wkt_of

_TIME_TERMS = {"t_epoch", "dt"}


class DataExtent(NamedTuple):
    """Degrees along the four edges of the data's bounding box, a row for each, and at its middle."""

    longitude: Floats
    latitude: Floats
    middle: tuple[float, float]

    def inside(self, area: AreaOfUse) -> Booleans:
        return area.contains(self.longitude, self.latitude)

    def leaves(self, area: AreaOfUse) -> bool:
        """Tell whether some data surely lies outside: it touches every edge of its box, but perhaps no corner."""
        return not self.inside(area).any(axis=1).all()


@dataclass(frozen=True)
class DatumChange:
    """An operation from one CRS to another. It takes x first, in each CRS's own unit."""

    source: Crs
    target: Crs
    pipeline: str
    name: str
    #: Metres; infinite if unknown.
    accuracy: float = math.inf
    area: AreaOfUse = WHOLE_WORLD
    grids: tuple[str, ...] = ()
    missing_grids: tuple[str, ...] = ()
    is_available: bool = True
    is_projects: bool = False
    #: Whether ``pipeline`` runs from the target to the source.
    is_reversed: bool = False
    #: The decimal year of the coordinates, or NaN.
    epoch: float = math.nan

    @property
    def steps(self) -> list[Operation]:
        steps = parse_pipeline(self.pipeline)
        steps = reversed_operations(steps) if self.is_reversed else steps
        # At both ends, so that it holds both ways, and in GDAL's warper too.
        dated = [] if math.isnan(self.epoch) else [Operation.of("set", v_4=self.epoch)]
        return [*dated, *steps, *dated]

    @property
    def has_grid(self) -> bool:
        return "grids=" in self.pipeline

    @property
    def depends_on_time(self) -> bool:
        return any(step.keys & _TIME_TERMS or step.name == "defmodel" for step in parse_pipeline(self.pipeline))

    def reversed(self) -> DatumChange:
        return replace(self, source=self.target, target=self.source, is_reversed=not self.is_reversed)


def known_changes(source: Crs, target: Crs, superseded: bool = False) -> list[DatumChange]:
    """Return PROJ's operations in the order in which QGIS tries them."""
    with quiet_gdal():
        found = QgsDatumTransform.operations(source, target, superseded)
    return [
        DatumChange(
            source,
            target,
            details.proj,
            details.name,
            details.accuracy if details.accuracy >= 0 else math.inf,
            _area(details),
            tuple(grid.shortName for grid in details.grids),
            tuple(grid.shortName for grid in details.grids if not grid.isAvailable),
            details.isAvailable,
        )
        for details in found
        if details.proj
    ]


def hides_projection(holder: Crs | Datum) -> bool:
    """Tell whether the datum is an intermediate frame: no real one, but a grid file's half of a projection."""
    with suppress(IsoscaleError):
        name = _plain_name(holder if isinstance(holder, Datum) else datum_of(holder))
        return FRAME_WORDS in name or (" Intermediate " in name and "IG05" not in name)  # Israel's are ordinary datums
    return False


def hidden_projection(crs: Crs) -> DatumChange:
    """Return the way from the real datum to the intermediate frame of a CRS, or refuse the CRS if PROJ lacks it."""
    if FRAME_WORDS in _plain_name(datum_of(crs)):
        raise IsoscaleError(
            "{name} is the .prj file of an exported grid, which is only half of its projection. Assign or choose "
            "the .wkt file of the same export instead: the coordinates are the same.",
            name=name_of(crs),
        )
    # EPSG's intermediate frames, Britain's and Denmark's, all hang from ETRS89.
    known = [change for change in known_changes(Crs("EPSG:4258"), geographic_crs(datum_of(crs))) if change.grids]
    if not known:
        raise IsoscaleError(
            "Part of the projection of {name} is a grid file that PROJ does not know.", name=name_of(crs)
        )
    if not known[0].is_available:
        raise IsoscaleError(
            "Part of the projection of {name} is the grid file {grids}, which is not installed. Get it from the "
            "grid's owner, and put it in the folder “proj” of your QGIS profile.",
            name=name_of(crs),
            grids=", ".join(known[0].missing_grids),
        )
    return known[0]


def _plain_name(datum: Datum) -> str:
    """A .prj file has underscores for spaces."""
    return datum.name.replace("_", " ")


def same_datum(first: Datum, second: Datum) -> bool:
    return datum_key(first) == datum_key(second)


def datum_key(holder: Crs | Datum) -> object:
    """WGS 84 is spelt as a datum or as an ensemble, and a datum counted from Paris is still the same datum."""
    with suppress(IsoscaleError):  # a local grid has no datum
        datum = holder if isinstance(holder, Datum) else datum_of(holder)
        return datum.name.removesuffix(" ensemble").removesuffix(" (Paris)"), "".join(map(str, datum.binding))
    return wkt_of(holder)


def _area(details: QgsDatumTransform.TransformDetails) -> AreaOfUse:
    box = details.bounds
    area = AreaOfUse(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return area if -90 <= area.south < area.north <= 90 else WHOLE_WORLD


def no_way(source: Crs, target: Crs, known: Sequence[DatumChange] = ()) -> IsoscaleError:
    names = {"source": name_of(source), "target": name_of(target)}
    if known and known[0].missing_grids:
        return IsoscaleError(
            "The way from {source} to {target} needs the grid {grids}, which is not installed. Install it under "
            "Project Properties, Transformations.",
            grids=", ".join(known[0].missing_grids),
            **names,
        )
    return IsoscaleError("PROJ knows no way from {source} to {target}.", **names)
