"""What the user is told of a change of datum."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress

from qgis.core import QgsCoordinateReferenceSystem as Crs

from .....geodesy.errors import IsoscaleError, Notice
from .crs import datum_of, name_of
from .datum_change import DataExtent, DatumChange, same_datum

# Metres. An operation that is less accurate than this gets a warning.
_APPROXIMATE = 1.0


def _ends(change: DatumChange) -> dict[str, str]:
    with suppress(IsoscaleError):
        old, new = datum_of(change.source), datum_of(change.target)
        if not same_datum(old, new):
            return {"source": old.crs_name, "target": new.crs_name}
    return {"source": name_of(change.source), "target": name_of(change.target)}


def description(change: DatumChange) -> Notice:
    values = {"name": change.name, **_ends(change)}
    if math.isinf(change.accuracy):
        told = Notice("The datum changes from {source} to {target} by “{name}”.", **values)
    else:
        values["accuracy"] = f"{change.accuracy:g}"
        told = Notice("The datum changes from {source} to {target} by “{name}”, good to {accuracy} m.", **values)
    if change.is_projects:
        told = Notice("{change} That is the project's choice.", change=told)
    if not math.isnan(change.epoch):
        told = Notice("{change} The coordinates' epoch is {epoch}.", change=told, epoch=str(change.epoch))
    return told


def doubts(change: DatumChange, known: list[DatumChange], extent: DataExtent | None) -> Iterator[Notice]:
    """Without an extent the change only places a raster under the data, and a few metres do not matter."""
    if math.isinf(change.accuracy) and not change.is_projects:
        yield Notice(
            "The change from {source} to {target} is only approximate: its accuracy is unknown, and positions may be "
            "off by hundreds of metres. Choose an operation under Project Properties, Transformations.",
            **_ends(change),
        )
    if extent is None:
        return
    leaves = extent.leaves(change.area)
    if _APPROXIMATE < change.accuracy < math.inf:
        yield Notice(
            "The change from {source} to {target} is only approximate: {accuracy} m.",
            accuracy=f"{change.accuracy:g}",
            **_ends(change),
        )
    if leaves and change.has_grid:
        yield Notice("Data lies outside the area of “{name}”. What its grid misses is not converted.", name=change.name)
    elif leaves:
        yield Notice("Data lies outside the area of “{name}”, where its accuracy does not hold.", name=change.name)
    if change.is_projects:
        return
    to_beat = math.inf if leaves else change.accuracy
    better = [other for other in known if other.accuracy < to_beat and not extent.leaves(other.area)]
    better.sort(key=lambda other: other.accuracy)
    usable = next((other for other in better if other.is_available), None)
    if usable and to_beat > _APPROXIMATE:
        yield Notice(
            "“{name}” is good to {accuracy} m for this data. To use it, here and on the map, choose it under Project "
            "Properties, Transformations.",
            name=usable.name,
            accuracy=f"{usable.accuracy:g}",
        )
    if better and better[0].missing_grids:
        grids = ", ".join(better[0].missing_grids)
        yield Notice("A more accurate change of datum needs the grid {grids}, which is not installed.", grids=grids)


def epoch_doubts(source: Crs, target: Crs, change: DatumChange | None) -> Iterator[Notice]:
    if change is not None and not math.isnan(change.epoch):
        return
    dated = [crs for crs in (source, target) if not math.isnan(crs.coordinateEpoch())]
    if dated and source.coordinateEpoch() != target.coordinateEpoch():
        yield Notice(
            "The coordinate epoch {epoch} of {crs} is not used: QGIS knows no change in time between these two CRSs.",
            epoch=str(dated[0].coordinateEpoch()),
            crs=name_of(dated[0]),
        )
    elif change is not None and change.depends_on_time and any(crs.isDynamic() for crs in (source, target)):
        yield Notice(
            "“{name}” depends on the date of the coordinates, and none is used: positions may be off by several "
            "centimetres for each year. Set the coordinate epoch where you choose the dynamic CRS.",
            name=change.name,
        )
