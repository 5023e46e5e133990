"""Common points as positions on their two datums."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Complexes, Floats, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.transform.agreement import FARTHEST_DATUMS, gaps, require_agreement
from ...geodesy.transform.geocentric import GeodeticPosition
from ..common.gis.spatial.crs import crs_from_text
from ..common.gis.spatial.placement import is_in_use_at
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.translation import tr
from .pipeline_ends import PipelineEnd

# Metres. PROJ inverts a few projections by a short series; a far larger miss means that the map has folded.
_EXACT, FOLDED = 1e-4, 1.0


def locate_sides(
    points: CommonPoints, source: PipelineEnd, target: PipelineEnd, progress: Progress
) -> tuple[GeodeticPosition, GeodeticPosition, list[str]]:
    """Return the positions, with NaN for a missing height, and warnings; or name the slip that rules them out."""
    sides = [(source, points.source, points.source_z), (target, points.target, points.target_z)]
    for side, _, z in sides:
        if side.is_geocentric and z is None:
            raise IsoscaleError("{name} is geocentric, so its column of Z is needed too.", name=side.name)
    positions = [_locate(*given) for given in sides]
    progress(0.2)
    if np.median(gaps(*positions)) > FARTHEST_DATUMS:
        for (side, plane, z), other, label in zip(sides, positions[::-1], (tr("source"), tr("target"))):
            if np.median(gaps(_locate(side, 1j * plane.conj(), z), other)) <= FARTHEST_DATUMS:
                raise IsoscaleError(
                    "The two sides agree only if easting and northing are exchanged in the {side}. X must be the "
                    "easting or longitude, even where the survey calls its northing X. Exchange its X and Y fields.",
                    side=label,
                )
    progress(0.3)
    warnings = []
    returned = [side.there_and_back(plane) for side, plane, _ in sides]
    progress(0.6)
    for (side, plane, z), position, back in zip(sides, positions, returned):
        metres = side.distance(plane, back)
        lost = np.flatnonzero(np.isnan(position.longitude) | ~(metres < FOLDED))
        if lost.size:
            raise unplaced(points.row_name(int(lost[0])), side)
        warnings += usage_cautions(side, position) + inverse_cautions(side, float(metres.max()))
        if z is not None:
            warnings += side.height_warnings
    require_agreement(*positions)
    progress(0.9)
    # The pipeline ends with the target's forward projection, so the fit must aim at what that takes to the points.
    return (
        positions[0],
        _locate(target, points.target - (returned[1] - points.target), points.target_z),
        list(dict.fromkeys(warnings)),
    )


def check_excluded(
    points: CommonPoints,
    source: PipelineEnd,
    target: PipelineEnd,
    misses: Callable[[GeodeticPosition, GeodeticPosition], Floats],
) -> ExcludedPoints:
    """Check the excluded points against a fit. One that cannot be placed is no error: that may be why it is out."""
    part = points.left_out
    start, end = _locate(source, part.source, part.source_z), _locate(target, part.target, part.target_z)
    return ExcludedPoints(part.ids, map_positions(target, part, end), misses(start, end))


def map_crs(target: PipelineEnd) -> QgsCoordinateReferenceSystem:
    """Return the CRS in which residuals are drawn: a map cannot show geocentric coordinates."""
    return crs_from_text(target.datum.geographic_wkt()) if target.is_geocentric else target.crs


def map_positions(target: PipelineEnd, points: CommonPoints, position: GeodeticPosition) -> Complexes:
    return as_complex(position.longitude, position.latitude) if target.is_geocentric else points.target


def unplaced(row: str, side: PipelineEnd) -> IsoscaleError:
    return IsoscaleError(
        "The coordinates in {row} are incomplete, outside the range of {name}, or far from the Earth's surface. Check "
        "them and the CRS, and that X and Y are not exchanged.",
        row=row,
        name=side.name,
    )


def usage_cautions(side: PipelineEnd, position: GeodeticPosition) -> list[str]:
    if is_in_use_at(side.crs, position.longitude, position.latitude).mean() >= 0.5:
        return []
    return [
        tr(
            "Most points lie outside the area where {name} is used. Check the CRS, and that X and Y are not exchanged.",
            name=side.name,
        )
    ]


def inverse_cautions(side: PipelineEnd, miss: float) -> list[str]:
    """``miss`` is the largest of a side's round trips, in metres."""
    if miss <= _EXACT:
        return []
    return [
        tr(
            "PROJ inverts the projection of {name} to only {miss:.1f} mm here, so a trip through the pipeline and back "
            "misses by as much.",
            name=side.name,
            miss=1000 * miss,
        )
    ]


def _locate(side: PipelineEnd, plane: Complexes, z: Floats | None) -> GeodeticPosition:
    return side.locate(plane.real, plane.imag, np.nan if z is None else z)
