"""The PIPELINE parameter: PROJ text from a fit or from anywhere else."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingParameterString

from ...geodesy.arrays import Booleans, Complexes, Floats, as_complex
from ...geodesy.crs.pipeline import Operation, parse_pipeline, pipeline_text, reversed_operations
from ...geodesy.errors import IsoscaleError
from ...geodesy.round_trip import IN_DEGREES, RoundTrip
from ...geodesy.transform.hull import hull_of
from ...geodesy.transform.layout import distance_outside
from ..common.framework.algorithm import Algorithm
from ..common.framework.job import Job
from ..common.gis.spatial.conversion import ArrayTransform
from ..common.gis.spatial.crs import require_polynomial_support
from ..common.translation import tr

_TO_RADIANS = Operation.of("unitconvert", xy_in="deg", xy_out="rad")
# The unit is unknown, so the way back may miss by this share of the coordinates. A fold misses by far more.
_RETURN_SHARE = 1e-3
_IN_GRADS = RoundTrip(degrees_per_unit=0.9)


def add_pipeline_parameter(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString("PIPELINE", tr("PROJ pipeline"), multiLine=True),
        tr("The pipeline of a fit, from its log or report, or any other that takes easting or longitude first."),
    )


class GivenPipeline:
    """Angles go in and out in degrees, as in PROJ's own ``cct``. For one thread.

    ``epoch`` is the time of the coordinates, in decimal years, or NaN.
    """

    def __init__(self, job: Job, epoch: float = math.nan) -> None:
        text = job.text("PIPELINE").strip()
        if "proj=" not in text or "[" in text.partition("proj=")[0]:
            raise IsoscaleError(
                "“{label}” needs PROJ text that starts like +proj=pipeline. To convert to a CRS, reproject instead.",
                label=job.label("PIPELINE"),
            )
        steps = parse_pipeline(text)
        if any("inv_tolerance" in step.keys for step in steps):
            require_polynomial_support()
        _require_grids(steps)
        ArrayTransform.of_pipeline(pipeline_text(steps))  # so that PROJ's complaint is about the text as given
        #: The hull of the common points in source coordinates, if the pipeline carries one.
        self.hull = hull_of(steps)
        way_back = _if_valid(reversed_operations(steps)) is not None
        steps = [*[_TO_RADIANS] * _takes_radians(steps), *steps, *[_TO_RADIANS.inverted()] * _gives_radians(steps)]
        dated = pipeline_text(_at_epoch(job, steps, epoch))
        self._forward = ArrayTransform.of_pipeline(dated)
        self._back = ArrayTransform.of_pipeline(dated, inverse=True) if way_back else None
        first = next((step for step in steps if step.name not in ("push", "set", "noop")), steps[0])
        unit = dict(first.parameters).get("xy_out" if first.inverse else "xy_in")
        #: A whole turn in the source's unit, if that is an angle.
        self._turn = {"deg": 360, "grad": 400}.get(unit or "")
        #: Whether it takes or gives angles.
        self.has_angles = any(value in ("deg", "grad") for step in steps for _, value in step.parameters)

    def require_inverse(self) -> ArrayTransform:
        if self._back is None:
            raise IsoscaleError("PROJ cannot run this pipeline backwards. Give one whose steps all have an inverse.")
        return self._back

    def move(self, x: Floats, y: Floats, z: Floats, inverse: bool = False) -> tuple[Floats, Floats, Floats]:
        """Return the new coordinates, or NaN where they do not lead back to the old ones."""
        there, back = (self.require_inverse(), self._forward) if inverse else (self._forward, self._back)
        moved = there.with_heights(x, y, z)
        if back is None:
            return moved
        back_x, back_y, _ = back.with_heights(*moved)
        returns = RoundTrip().closes(x, y, back_x, back_y, _RETURN_SHARE * np.fmax(np.hypot(x, y), 1))
        could_be_angles = (abs(x) <= 400) & (abs(y) <= 100)
        for angles in (IN_DEGREES, _IN_GRADS) if could_be_angles.any() else ():
            returns |= could_be_angles & angles.closes(x, y, back_x, back_y)
        return np.where(returns, moved[0], np.nan), np.where(returns, moved[1], np.nan), moved[2]

    def forward(self, points: Complexes) -> Complexes:
        return as_complex(*self._forward(points.real, points.imag))

    def back(self, points: Complexes) -> Complexes:
        return as_complex(*self.require_inverse()(points.real, points.imag))

    def beyond_hull(self, source: Complexes) -> Booleans:
        if self.hull is None:
            return np.zeros(source.shape, bool)
        if self._turn:
            source = source - self._turn * np.rint((source.real - self.hull.real.mean()) / self._turn)
        with np.errstate(invalid="ignore"):
            return distance_outside(self.hull, source) > 0


def _at_epoch(job: Job, steps: list[Operation], epoch: float) -> list[Operation]:
    """Without a time, PROJ would quietly apply a step that has rates as it stands at its own reference epoch."""
    if not any("t_epoch" in step.keys for step in steps) or any(
        step.name == "set" and "v_4" in step.keys for step in steps
    ):
        return steps
    if math.isnan(epoch):
        job.warn(
            tr(
                "The pipeline changes with time, but the coordinates have no epoch, so its rates are not applied. Set "
                "the layer's coordinate epoch, or add +step +proj=set +v_4=YEAR at both ends of the pipeline."
            )
        )
        return steps
    job.info(tr("The pipeline is applied at the layer's coordinate epoch, {epoch}.", epoch=epoch))
    time = Operation.of("set", v_4=epoch)
    return [time, *steps, time]


def _if_valid(steps: Sequence[Operation]) -> ArrayTransform | None:
    try:
        return ArrayTransform.of_pipeline(pipeline_text(steps))
    except IsoscaleError:
        return None


def _takes_radians(steps: Sequence[Operation]) -> bool:
    """PROJ refuses to chain steps whose units differ, which is the only way to ask it for them."""
    return bool(_if_valid([_TO_RADIANS, *steps])) and not _if_valid([_TO_RADIANS.inverted(), *steps])


def _gives_radians(steps: Sequence[Operation]) -> bool:
    return bool(_if_valid([*steps, _TO_RADIANS.inverted()])) and not _if_valid([*steps, _TO_RADIANS])


def _require_grids(steps: Sequence[Operation]) -> None:
    """PROJ opens a grid that it has met before only at the first point, and then merely fails."""
    for step in steps:
        for name in (dict(step.parameters).get("grids") or "").strip('"').split(","):
            if Path(name).is_absolute() and not Path(name).is_file():
                raise IsoscaleError(
                    "The pipeline needs the grid {path}, which is not there. Put it back, or correct +grids=.",
                    path=name,
                )
