"""The standard deviations that weight the fits between datums."""

from __future__ import annotations

from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.helmert import Triple, triple
from ...geodesy.transform.joint import DEFAULT_SIGMAS
from ..common.framework.algorithm import Algorithm
from ..common.framework.job import Job
from ..common.framework.parameters import number
from ..common.translation import tr

_SIGMAS = ("SIGMA_EAST", "SIGMA_NORTH", "SIGMA_UP")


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
    for name, label, default, tooltip in zip(_SIGMAS, labels, DEFAULT_SIGMAS, (level, level, up)):
        algorithm.add(number(name, label, default, minimum=0, decimals=4), tooltip)


def read_direction_sigmas(job: Job) -> Triple:
    for name in _SIGMAS:
        if job.number(name) <= 0:
            raise IsoscaleError("“{label}” must be more than zero.", label=job.label(name))
    return triple(map(job.number, _SIGMAS))
