"""A shift grid's file, tried in PROJ before it is handed out."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Complexes, Floats, as_complex, wrap_degrees
from ...geodesy.transform.geocentric import Position
from ...geodesy.transform.shift_grid import ShiftGrid
from ..common.gis.coordinates import ArrayTransform
from ..plane.exports import require_agreement
from .frames import Frame

_CHECKED_POINTS = 2000
_METRES_PER_DEGREE = 111_320.0


def try_in_proj(grid: ShiftGrid, pipeline: str, source: Frame, target: Frame, positions: Position) -> float:
    """Return the most by which PROJ, reading the file, differs from the grid either way; or refuse."""
    some = Position(*(np.nan_to_num(part[:: part.size // _CHECKED_POINTS + 1]) for part in positions))
    steps = [np.roll(part, 1) - part for part in some]
    steps[0] = wrap_degrees(steps[0])
    old = source.coordinates(*(np.r_[part, part + step / 3] for part, step in zip(some, steps)))  # and between them
    new = target.coordinates(*grid.forward(source.locate(*old)))
    forward = ArrayTransform.of_pipeline(pipeline).with_heights(*old)
    back = ArrayTransform.of_pipeline(pipeline, inverse=True).with_heights(*new)
    # What PROJ's own inverse projections lose has been reported, and is no fault of the grid.
    lost = sum(_metres(frame, frame.round_trip(as_complex(*at[:2]))) for frame, at in ((source, old), (target, new)))
    misses = [
        np.hypot(_metres(frame, as_complex(*got[:2]) - as_complex(*wanted[:2])), got[2] - wanted[2])
        for frame, got, wanted in ((target, forward, new), (source, back, old))
    ]
    return require_agreement(misses[0], np.maximum(misses[1] - 1.01 * lost, 0))


def _metres(frame: Frame, steps: Complexes) -> Floats:
    if not frame.crs.isGeographic():
        return abs(steps) * frame.metres_per_unit
    degrees = steps * frame.degrees_per_unit
    return abs(degrees - 360 * np.rint(degrees.real / 360)) * _METRES_PER_DEGREE
