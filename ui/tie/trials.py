"""The panel's work in the background: every model is fitted to the pairs, the chosen one first."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...algorithms.common.gis.spatial.conversion import Conversion
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.spatial.source_crs import GridExport
from ...algorithms.common.gis.tables.common_points import CommonPoints
from ...algorithms.common.reports.residual_arrows import typical_lengths
from ...algorithms.plane.grid_tie import GridTie, fit_grid
from ...geodesy.arrays import Booleans, Complexes, Floats, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.transform.plane_fit import PlaneModel
from .marks import Arrows
from .state import MODELS, TieState


class Trial(NamedTuple):
    model: PlaneModel
    #: The fit, or why there is none.
    result: GridTie | IsoscaleError


class PairErrors(NamedTuple):
    """In metres, for every pair of the list; NaN where there is no figure. A pair that is left out has a check."""

    residuals: Floats
    checks: Floats
    heights: Floats
    suspects: Booleans

    @classmethod
    def of(cls, pairs: CommonPoints, tie: GridTie | None) -> PairErrors:
        residuals, checks, heights = np.full((3, len(pairs.ids)), np.nan)
        suspects, used = np.zeros(len(pairs.ids), bool), _used(pairs)
        if tie is not None and tie.misfit is not None and tie.excluded is not None:
            if tie.misfit.rms is not None:
                residuals[used] = np.linalg.norm(tie.misfit.residuals, axis=1)
            checks[used], checks[~used] = np.linalg.norm(tie.misfit.left_out, axis=1), tie.excluded.distances
            suspects[used] = tie.misfit.outliers
        if tie is not None and tie.heights is not None:
            heights = np.array(tie.heights.residuals_of(pairs.ids), float)
        return cls(residuals, checks, heights, suspects)


class Shown(NamedTuple):
    """The chosen model."""

    trial: Trial
    errors: PairErrors
    arrows: Arrows
    #: The pairs on the drawing, in the map's CRS.
    sources: Complexes


@dataclass(frozen=True)
class MapFrame:
    """What it takes to put coordinates on the map, in a form that any thread may use."""

    crs: QgsCoordinateReferenceSystem
    transforms: QgsCoordinateTransformContext
    #: The CRS by which QGIS draws the drawing now, right or wrong; None if no drawing is chosen.
    drawing_crs: QgsCoordinateReferenceSystem | None = None

    def placed(self, points: Complexes, crs: QgsCoordinateReferenceSystem) -> Complexes:
        """As QGIS does, take coordinates for the map's where either has no CRS."""
        if not (crs.isValid() and self.crs.isValid()) or crs == self.crs:
            return points
        try:
            conversion = Conversion(crs, self.crs, DatumChanges(self.transforms), warn=False)
        except IsoscaleError:
            return points * np.nan
        return as_complex(*conversion.forward(points.real, points.imag))


def trials(
    state: TieState, frame: MapFrame, progress: Progress
) -> Iterator[Shown | GridExport | IsoscaleError | Trial]:
    """After ``Shown`` comes the checked CRS and pipeline, or why PROJ cannot have them; then the other models."""
    chosen = _trial(state, state.model, progress)
    tie = chosen.result if isinstance(chosen.result, GridTie) else None
    errors, pairs = PairErrors.of(state.pairs, tie), state.pairs
    sources = pairs.source[:0] if frame.drawing_crs is None else frame.placed(pairs.source, frame.drawing_crs)
    yield Shown(chosen, errors, _arrows(state, tie, errors, frame), sources)
    if tie is not None:
        try:
            yield tie.export
        except IsoscaleError as error:
            yield error
    yield from (_trial(state, model, progress) for model in MODELS if model != state.model)


def _trial(state: TieState, model: PlaneModel, progress: Progress) -> Trial:
    try:
        if len(state.pairs.excluded) == len(state.pairs.ids):
            raise IsoscaleError("No pair is ticked. Tick those that the fit is to use.")
        return Trial(model, fit_grid(state.pairs, state.options(model), progress))
    except IsoscaleError as error:
        return Trial(model, error)


def _arrows(state: TieState, tie: GridTie | None, errors: PairErrors, frame: MapFrame) -> Arrows:
    pairs, used = state.pairs, _used(state.pairs)
    if tie is None or tie.misfit is None:
        return Arrows(pairs.ids, frame.placed(pairs.target, state.crs), pairs.target * np.nan, errors.suspects, used)
    places, fitted = frame.placed(np.array([pairs.target, tie.move(pairs.source)]), state.crs)
    lengths = np.where(used, errors.residuals, errors.checks)
    misses = lengths * np.exp(1j * np.angle(fitted - places))
    scale = typical_lengths(tie.misfit)[0] if np.isfinite(lengths).any() else None
    return Arrows(pairs.ids, places, misses, errors.suspects, used, scale)


def _used(pairs: CommonPoints) -> Booleans:
    return np.array([name not in pairs.excluded for name in pairs.ids], bool)
