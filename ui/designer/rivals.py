"""The grids that a design is set against: the project's CRS, pinned candidates and the best existing CRS."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms.common.gis.sites.assessment import GridAssessor
from ...algorithms.common.gis.sites.ranking import RankedCrs
from ...algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.spatial.grid import Grid
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Shares, Statistics
from ...geodesy.area.site import Site
from ...geodesy.arrays import Floats, Numbers
from ...geodesy.progress import Progress
from ...geodesy.wording import percent_text
from .choices import GridChoices, SiteChoices

_WHOLE = 99.5  # percent


@dataclass(frozen=True)
class Rival:
    label: str
    wkt: str
    #: What a pinned candidate was made with.
    choices: tuple[SiteChoices, GridChoices] | None = None
    #: Only for the best existing CRS: its full name, and what to know of it.
    about: str = ""

    @classmethod
    def of_best(cls, best: RankedCrs) -> Rival:
        about = tr("Best existing CRS: {name}.", name=best.label)
        if (best.candidate.coverage or 0) < _WHOLE:
            share = percent_text(best.candidate.coverage or 0, 0)
            about += " " + tr("Its area of use covers {share}% of the area.", share=share)
        return cls(tr("Best existing: {name}", name=best.code), wkt_of(best.grid.crs), about=about)


class Measured:
    """A CRS over a site."""

    def __init__(self, wkt: str, site: Site, changes: DatumChanges, progress: Progress) -> None:
        self._assessor = GridAssessor(site, changes=changes)
        self._measurement = self._assessor.measure(Grid(crs_from_text(wkt)), progress)
        self.projection = self._measurement.grid.projection

    def figures(self, tolerance_ppm: float) -> Statistics:
        return Statistics.of(self._assessor.site.check, self._measurement.errors, tolerance_ppm)

    def shares(self, tolerance_ppm: float) -> Shares:
        return self._assessor.site.shares(self._measurement.errors, tolerance_ppm)

    def error_at(self, longitude: Floats, latitude: Floats, height_factor: Numbers) -> Floats:
        grid = self._measurement.grid
        position = self._assessor.to_datum(grid.datum, longitude, latitude)
        return grid.factors(*position).error_ppm(height_factor)
