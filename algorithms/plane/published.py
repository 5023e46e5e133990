"""The parameters of a published complex polynomial, EPSG methods 9652 and 9653."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ...geodesy.crs.text import check_length
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.plane import PlanePolynomial, published_polynomial
from ...geodesy.values import parse_values
from ..common.framework.algorithm import Algorithm
from ..common.framework.job import Job
from ..common.framework.parameters import number
from ..common.translation import tr

_ORIGINS = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")


def add_published(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString("COEFFICIENTS", tr("Published coefficients A1, A2, …"), optional=True),
        tr(
            "A1 to A6 of EPSG method 9652, or A1 to A8 of method 9653, parted by spaces or semicolons. "
            "Nothing is fitted then, and common points, if given, only check them."
        ),
        advanced=True,
    )
    labels = (
        tr("Published evaluation point: source X"),
        tr("Published evaluation point: source Y"),
        tr("Published evaluation point: target X"),
        tr("Published evaluation point: target Y"),
    )
    for name, label in zip(_ORIGINS, labels):
        algorithm.add(number(name, label), tr("An ordinate of EPSG's evaluation point, in its grid's unit."), True)
    algorithm.add(
        number("SOURCE_SCALING", tr("Published scaling factor: source"), 1e-5, decimals=10),
        tr("EPSG's scaling factor for source coordinate differences."),
        advanced=True,
    )
    algorithm.add(
        number("TARGET_SCALING", tr("Published scaling factor: target"), 1, decimals=10),
        tr("EPSG's scaling factor for target coordinate differences."),
        advanced=True,
    )


def read_published(job: Job, metres_per_unit: float) -> PlanePolynomial:
    check_length(job.text("COEFFICIENTS"))
    for name in _ORIGINS:
        if not job.given(name):
            raise IsoscaleError("Published coefficients need “{label}”. Give 0 if it is zero.", label=job.label(name))
    x, y, target_x, target_y = map(job.number, _ORIGINS)
    return published_polynomial(
        parse_values(job.text("COEFFICIENTS")),
        complex(x, y),
        complex(target_x, target_y),
        job.number("SOURCE_SCALING"),
        job.number("TARGET_SCALING"),
        metres_per_unit,
    )
