"""Telling the user which operation carries coordinates from one datum to another."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDatumTransform, QgsRectangle

from ....geodesy.crs.datum import Datum
from ....geodesy.errors import IsoscaleError
from ..framework.job import Job
from ..translation import tr
from .coordinates import LonLat, route_of_project
from .crs import datum_of, geographic_crs

# Metres. An operation that is less accurate than this gets a warning.
_APPROXIMATE = 1.0


def log_datum_change(
    job: Job,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem | Datum,
    extent: QgsRectangle | None = None,
) -> None:
    """Name the operation and its accuracy, if the datums differ. ``extent`` is the data's, in the source CRS."""
    target = geographic_crs(target) if isinstance(target, Datum) else target
    try:
        old, new = datum_of(source), datum_of(target)
    except IsoscaleError:
        return  # a local grid has no datum
    if same_datum(old, new):
        return
    names = {"source": old.crs_name, "target": new.crs_name}
    chosen = _chosen(source, target, job.context.transformContext())
    if chosen:
        operation, better = chosen, None
    else:
        candidates = _candidates(source, target, extent)
        operation = next((found for found in candidates if found.isAvailable), None)
        better = candidates[0] if candidates and not candidates[0].isAvailable else None
    if operation is None or operation.accuracy < 0:
        job.warn(
            tr(
                "The datum changes from {source} to {target} by “{name}”, which is only approximate: its accuracy is "
                "unknown, and positions may be off by hundreds of metres. Choose an operation under Project "
                "Properties, Transformations.",
                name=operation.name if operation else tr("no shift at all"),
                **names,
            )
        )
    else:
        values = {"name": operation.name, "accuracy": f"{operation.accuracy:g}", **names}
        job.info(tr("The datum changes from {source} to {target} by “{name}”, good to {accuracy} m.", **values))
        if operation.accuracy > _APPROXIMATE:
            job.warn(tr("The change from {source} to {target} is only approximate: {accuracy} m.", **values))
    if better is not None:
        missing = ", ".join(grid.shortName for grid in better.grids if not grid.isAvailable)
        job.warn(tr("A more accurate change of datum needs the grid {grids}, which is not installed.", grids=missing))


def same_datum(first: Datum, second: Datum) -> bool:
    return _datum_key(first) == _datum_key(second)


def _datum_key(datum: Datum) -> tuple[str, str]:
    """WGS 84 is spelt as a datum or as an ensemble, and a datum counted from Paris is still the same datum."""
    return datum.name.removesuffix(" ensemble").removesuffix(" (Paris)"), "".join(map(str, datum.binding))


def _chosen(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsDatumTransform.TransformDetails | None:
    """Return the operation that the project has chosen between the two datums."""
    route = route_of_project(source, target, context)
    pair = route[1:3] if len(route) > 2 else route
    text = context.calculateCoordinateOperation(*pair)
    if not text:
        return None
    for found in QgsDatumTransform.operations(*pair, True) + QgsDatumTransform.operations(*pair[::-1], True):
        if found.proj == text:
            return found
    custom = QgsDatumTransform.TransformDetails()
    custom.name, custom.accuracy = text[:200], -1
    return custom


def _candidates(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, extent: QgsRectangle | None
) -> list[QgsDatumTransform.TransformDetails]:
    """Return the operations that cover the middle of the data, the most accurate first, as PROJ ranks them."""
    operations = QgsDatumTransform.operations(source, target)
    if extent is not None and not extent.isNull():
        middle = extent.center()
        longitude, latitude = map(float, LonLat(source).to_degrees(middle.x(), middle.y()))
        if source.isGeographic() and extent.width() > 270 and extent.height() < 90:
            longitude = 180  # the data lies on both sides of the antimeridian, not round the globe
        if math.isfinite(longitude):
            operations = [found for found in operations if _covers(found.bounds, longitude, latitude)]
    return sorted(operations, key=lambda found: found.accuracy if found.accuracy >= 0 else math.inf)


def _covers(bounds: QgsRectangle, longitude: float, latitude: float) -> bool:
    width = (bounds.xMaximum() - bounds.xMinimum()) % 360 or 360  # west exceeds east across the antimeridian
    return (longitude - bounds.xMinimum()) % 360 <= width and bounds.yMinimum() <= latitude <= bounds.yMaximum()
