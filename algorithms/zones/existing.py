"""The system of zones that is in use, measured like the new one."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...geodesy.arrays import Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.zones.search import indices_by_label
from ...geodesy.zones.system import ZoneFigures
from ...geodesy.zones.territory import LocatedSample
from ..common.framework.job import Job
from ..common.gis.sites.assessment import GridAssessor
from ..common.gis.spatial.crs import crs_from_text, wkt_of
from ..common.gis.spatial.grid import Grid
from .territory_input import TerritoryInput


class ExistingSystem:
    """Each feature names its CRS in a field. Features with the same CRS, however it is written, are one zone."""

    def __init__(self, job: Job, given: TerritoryInput, field: str, tolerance_ppm: float) -> None:
        self._job, self._territory, self._tolerance = job, given.territory, tolerance_ppm
        self._assessor = GridAssessor(given.territory.site, tolerance_ppm, job.datum_changes)
        texts = [str(value).strip() for value in given.values(field)]
        grids: dict[str, Grid] = {}
        for text, name in zip(texts, given.territory.feature_names):
            job.check_cancelled()
            try:
                grids[text] = grids.get(text) or Grid(crs_from_text(text))
            except IsoscaleError as error:
                raise IsoscaleError(
                    "The field “{field}” of the polygon {name}: {reason}", field=field, name=name, reason=error.notice
                ) from error
        _, first, zone = np.unique(
            [wkt_of(grid.crs) for grid in grids.values()], return_index=True, return_inverse=True
        )
        zone_of_text, listed = dict(zip(grids, zone)), list(grids.values())
        self.grids = [listed[index] for index in first]
        #: Each piece's place in ``grids``.
        self.zone_of_piece = np.array([zone_of_text[text] for text in texts])[given.territory.feature_of]

    def errors(self, points: LocatedSample) -> Floats:
        errors = np.empty(points.piece.size)
        for grid, chosen in zip(self.grids, indices_by_label(self.zone_of_piece[points.piece], len(self.grids))):
            errors[chosen] = self._assessor.errors(grid, points.sample[chosen], lambda _: self._job.check_cancelled())
        return errors

    @cached_property
    def figures(self) -> ZoneFigures:
        return ZoneFigures.of(self._territory.points, self.errors(self._territory.points), self._tolerance)
