"""A shift grid's file, tried in PROJ before it is handed out."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Floats, as_complex, wrap_degrees
from ...geodesy.transform.confirmation import require_reproduced
from ...geodesy.transform.geocentric import GeodeticPosition
from ...geodesy.transform.shift_grid import ShiftGrid
from ..common.gis.spatial.conversion import ArrayTransform
from .pipeline_ends import PipelineEnd

_CHECKED_POINTS = 2000


def try_in_proj(
    grid: ShiftGrid, pipeline: str, source: PipelineEnd, target: PipelineEnd, positions: GeodeticPosition
) -> float:
    """Return the most by which PROJ, reading the file, differs from the grid either way; or refuse."""
    some = GeodeticPosition(*(np.nan_to_num(part[:: part.size // _CHECKED_POINTS + 1]) for part in positions))
    steps: list[Floats] = [np.roll(part, 1) - part for part in some]
    steps[0] = wrap_degrees(steps[0])
    old = source.coordinates(*(np.r_[part, part + step / 3] for part, step in zip(some, steps)))  # and between them
    new = target.coordinates(*grid.forward(source.locate(*old)))
    forward = ArrayTransform.of_pipeline(pipeline).with_heights(*old)
    back = ArrayTransform.of_pipeline(pipeline, inverse=True).with_heights(*new)
    # What PROJ's own inverse projections lose has been reported, and is no fault of the grid.
    starts, ends = as_complex(*old[:2]), as_complex(*new[:2])
    lost = source.distance(starts, source.there_and_back(starts)) + target.distance(ends, target.there_and_back(ends))
    onward, backward = (
        np.hypot(end.distance(wanted, as_complex(*got[:2])), (got[2] - height) * end.heights.unit.metres)
        for end, got, wanted, height in ((target, forward, ends, new[2]), (source, back, starts, old[2]))
    )
    return require_reproduced(onward, np.maximum(backward - 1.01 * lost, 0))
