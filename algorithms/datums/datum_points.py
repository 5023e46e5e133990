"""Common points as positions on their two datums."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Complexes, Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.transform.agreement import FARTHEST_DATUMS, gaps, require_agreement
from ...geodesy.transform.geocentric import Position
from ..common.framework.common_points import CommonPoints
from ..common.translation import tr
from .frames import Frame

# Metres. PROJ inverts a few projections by a short series; a far larger miss means that the map has folded.
_EXACT, FOLDED = 1e-4, 1.0


def locate_sides(
    points: CommonPoints, source: Frame, target: Frame, progress: Progress
) -> tuple[Position, Position, list[str]]:
    """Return the positions, with NaN for a missing height, and warnings; or name the slip that rules them out."""
    sides = [(source, points.source, points.source_z), (target, points.target, points.target_z)]
    for frame, _, z in sides:
        if frame.is_geocentric and z is None:
            raise IsoscaleError("{name} is geocentric, so its column of Z is needed too.", name=frame.name)
    positions = [_locate(*side) for side in sides]
    progress(0.2)
    if np.median(gaps(*positions)) > FARTHEST_DATUMS:
        for (frame, plane, z), other, label in zip(sides, positions[::-1], (tr("source"), tr("target"))):
            if np.median(gaps(_locate(frame, 1j * plane.conj(), z), other)) <= FARTHEST_DATUMS:
                raise IsoscaleError(
                    "The two sides agree only if easting and northing are exchanged in the {side}. X must be the "
                    "easting or longitude, even where the survey calls its northing X. Exchange its X and Y fields.",
                    side=label,
                )
    progress(0.3)
    warnings = []
    misses = [frame.round_trip(plane) for frame, plane, _ in sides]
    progress(0.6)
    for (frame, _, _), position, miss in zip(sides, positions, misses):
        metres = abs(miss) * frame.metres_per_unit
        lost = np.flatnonzero(np.isnan(position.longitude) | ~(metres < FOLDED))
        if lost.size:
            raise unplaced(points.row_name(int(lost[0])), frame)
        warnings += usage_cautions(frame, position) + inverse_cautions(frame, float(metres.max()))
    require_agreement(*positions)
    progress(0.9)
    # The pipeline ends with the target's forward projection, so the fit must aim at what that takes to the points.
    return positions[0], _locate(target, points.target - misses[1], points.target_z), warnings


def unplaced(row: str, frame: Frame) -> IsoscaleError:
    return IsoscaleError(
        "The coordinates in {row} are incomplete, outside the range of {name}, or far from the Earth's surface. Check "
        "them and the CRS, and that X and Y are not exchanged.",
        row=row,
        name=frame.name,
    )


def usage_cautions(frame: Frame, position: Position) -> list[str]:
    if frame.is_in_use_at(position).mean() >= 0.5:
        return []
    return [
        tr(
            "Most points lie outside the area where {name} is used. Check the CRS, and that X and Y are not exchanged.",
            name=frame.name,
        )
    ]


def inverse_cautions(frame: Frame, miss: float) -> list[str]:
    """``miss`` is the largest of the frame's round trips, in metres."""
    if miss <= _EXACT:
        return []
    return [
        tr(
            "PROJ inverts the projection of {name} to only {miss:.1f} mm here, so a trip through the pipeline and back "
            "misses by as much.",
            name=frame.name,
            miss=1000 * miss,
        )
    ]


def _locate(frame: Frame, plane: Complexes, z: Floats | None) -> Position:
    return frame.locate(plane.real, plane.imag, np.nan if z is None else z)
