"""The one place where a run's change of datum is chosen."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransformContext

from .....geodesy.crs.datum import Datum
from .....geodesy.errors import Notice
from .crs import geographic_crs, wkt_of
from .datum_change import DataExtent, DatumChange, datum_key, hidden_projection, hides_projection, known_changes, no_way
from .datum_notices import description, doubts, epoch_doubts

#: Takes what to tell the user, and whether it is a warning.
Log = Callable[[Notice, bool], None]


class DatumChanges:
    """The changes of datum of one run. The first between two datums serves all the rest, and ``log`` is told of it."""

    def __init__(self, context: QgsCoordinateTransformContext | None = None, log: Log | None = None) -> None:
        self._context, self._log = context or QgsCoordinateTransformContext(), log or (lambda *_: None)
        self._chosen: dict[tuple[object, object], DatumChange] = {}
        self._extent: DataExtent | None = None

    def between(
        self, source: Crs, target: Crs | Datum, extent: DataExtent | None = None, warn: bool = True
    ) -> DatumChange | None:
        """Return the change, or None if none is needed. ``extent`` is that of the user's features, if these are they.

        It is the project's choice for the two CRSs or their datums, or else the one that QGIS takes for the two CRSs.
        A bare datum stands for a grid that is made for the data, and so gets the most accurate operation there.
        """
        self._extent = self._extent or extent
        crs = geographic_crs(target) if isinstance(target, Datum) else target
        key = (datum_key(source), datum_key(crs))
        if key[0] == key[1]:
            if not self._context.calculateCoordinateOperation(source, crs):
                if warn and extent and math.isfinite(source.coordinateEpoch() + crs.coordinateEpoch()):
                    self._warn(epoch_doubts(source, crs, None))
                return None
            key = (wkt_of(source), wkt_of(crs))  # a correction grid on one datum belongs to its two CRSs alone
        if key not in self._chosen:
            known = known_changes(source, crs)
            change = self._of_project(source, crs)
            if change is None:
                # Without its grid, PROJ would take an intermediate frame for the real datum.
                needed = {
                    grid for end in (source, crs) if hides_projection(end) for grid in hidden_projection(end).grids
                }
                change = self._usual([one for one in known if needed <= set(one.grids)], isinstance(target, Datum))
            if change is None:
                raise no_way(source, crs, known)
            change = replace(change, epoch=_epoch(source, crs) if change.depends_on_time else math.nan)
            self._chosen[key], self._chosen[key[::-1]] = change, change.reversed()
            self._log(description(change), False)
            if warn:
                self._warn(doubts(change, known, extent))
                self._warn(epoch_doubts(source, crs, change))
        return self._chosen[key]

    def _warn(self, notices: Iterator[Notice]) -> None:
        for notice in notices:
            self._log(notice, True)

    def _of_project(self, source: Crs, target: Crs) -> DatumChange | None:
        pairs, wanted = [(source, target)], (datum_key(source), datum_key(target))
        for first, second in ([Crs(code) for code in codes] for codes in self._context.coordinateOperations()):
            if first.isValid() and second.isValid():
                pairs += [pair for pair in ((first, second), (second, first)) if wanted == tuple(map(datum_key, pair))]
        for pair in pairs:
            pipeline = self._context.calculateCoordinateOperation(*pair)
            if pipeline:
                is_reversed = self._context.mustReverseCoordinateOperation(*pair)
                ends = pair[::-1] if is_reversed else pair
                named = (known for known in known_changes(*ends, superseded=True) if known.pipeline == pipeline)
                change = replace(next(named, DatumChange(*ends, pipeline, pipeline[:200])), is_projects=True)
                return change.reversed() if is_reversed else change
        return None

    def _usual(self, known: list[DatumChange], suits_the_place: bool) -> DatumChange | None:
        available, extent = [change for change in known if change.is_available], self._extent
        if suits_the_place and extent:
            available.sort(key=lambda change: _unsuitability(change, extent))
        return next(iter(available), None)


def _unsuitability(change: DatumChange, extent: DataExtent) -> tuple[float, ...]:
    leaves = extent.leaves(change.area)
    is_elsewhere, gives_out = not change.area.contains(*extent.middle), leaves and change.has_grid
    return is_elsewhere, math.isinf(change.accuracy), leaves, gives_out, change.accuracy


def _epoch(source: Crs, target: Crs) -> float:
    """As in QGIS, an epoch counts only between a dynamic datum and a static one."""
    dynamic = [crs for crs in (source, target) if crs.isDynamic()]
    return dynamic[0].coordinateEpoch() if len(dynamic) == 1 else math.nan
