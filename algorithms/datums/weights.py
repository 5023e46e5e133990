"""The standard deviations in east, north and up that weight a fit between datums."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Floats
from ...geodesy.transform.helmert import Triple
from ...geodesy.transform.joint import DEFAULT_SIGMAS
from ..common.translation import tr


@dataclass(frozen=True, eq=False)
class Weights:
    #: Metres east, north and up.
    directions: Triple = DEFAULT_SIGMAS
    #: A factor for each row.
    column: Floats | None = None

    @property
    def are_stated(self) -> bool:
        """Whether the user has said how good the coordinates are, so that the residuals can be tested against it."""
        return self.column is not None or self.directions[:2] != DEFAULT_SIGMAS[:2]

    @property
    def sigmas(self) -> Floats:
        return np.array(self.directions) if self.column is None else np.outer(self.column, self.directions)

    def describe(self) -> str:
        east, north, up = self.directions
        text = tr("{east:g} m east, {north:g} m north, {up:g} m up", east=east, north=north, up=up)
        return text if self.column is None else tr("{text}, times each row's own", text=text)

    def height_remarks(self, is_geocentric: bool) -> tuple[list[str], list[str]]:
        """Return notes and warnings for a fit with heights. The default is meant for heights above sea level."""
        if self.directions[2] <= max(self.directions[:2]):
            return [], []
        text = tr(
            "Heights weigh less than positions: the standard deviations are {sigmas}. For true ellipsoidal heights or "
            "geocentric coordinates, and to match a textbook's equal weights, make “{label}” like the other two.",
            sigmas=self.describe(),
            label=tr("Standard deviation up (m)"),
        )
        return ([], [text]) if is_geocentric and self.directions[2] == DEFAULT_SIGMAS[2] else ([text], [])
