"""The standard deviations in east, north and up that weight a fit between datums."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.joint import DEFAULT_SIGMAS
from ..common.framework.algorithm import Algorithm
from ..common.framework.job import Job
from ..common.framework.parameters import number
from ..common.translation import tr

_NAMES = ("SIGMA_EAST", "SIGMA_NORTH", "SIGMA_UP")


def add_sigmas(algorithm: Algorithm) -> None:
    labels = (
        tr("Standard deviation east (m)"),
        tr("Standard deviation north (m)"),
        tr("Standard deviation up (m)"),
    )
    level = tr(
        "How well coordinates are known in this direction. Only the ratios of the three change the result. A column of "
        "standard deviations multiplies all three."
    )
    up = tr(
        "Heights on an old datum are usually above sea level, and so metres off its ellipsoid: the default lets them "
        "count little. Make it equal to the other two for true ellipsoidal heights or geocentric coordinates."
    )
    for name, label, default, tooltip in zip(_NAMES, labels, DEFAULT_SIGMAS, (level, level, up)):
        algorithm.add(number(name, label, default, minimum=0, decimals=4), tooltip, advanced=name != "SIGMA_UP")


class Weights:
    def __init__(self, job: Job) -> None:
        self._sigmas = tuple(job.number(name) for name in _NAMES)
        self._has_column = job.given("SIGMA_FIELD")
        for name, sigma in zip(_NAMES, self._sigmas):
            if sigma <= 0:
                raise IsoscaleError("“{label}” must be more than zero.", label=job.label(name))

    @property
    def are_stated(self) -> bool:
        """Whether the user has said how good the coordinates are, so that the residuals can be tested against it."""
        return self._has_column or self._sigmas[:2] != DEFAULT_SIGMAS[:2]

    def sigmas(self, column: Floats | None) -> Floats:
        return np.array(self._sigmas) if column is None else np.outer(column, self._sigmas)

    def describe(self) -> str:
        east, north, up = self._sigmas
        text = tr("{east:g} m east, {north:g} m north, {up:g} m up", east=east, north=north, up=up)
        return tr("{text}, times each row's own", text=text) if self._has_column else text
