"""The parameters of a published polynomial: complex (EPSG methods 9652 and 9653) or real (9645 to 9648)."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ...geodesy.crs.text import check_length
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.general_polynomial import general_polynomial, is_real_series, parse_real_series
from ...geodesy.transform.plane import PlanePolynomial, published_polynomial
from ...geodesy.values import parse_values
from ..common.framework.algorithm import Algorithm
from ..common.framework.job import Job
from ..common.framework.parameters import number
from ..common.translation import tr

_ORIGINS = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")
_MOST_COMPLEX_VALUES = 8


def add_published(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString("COEFFICIENTS", tr("Published coefficients"), optional=True),
        tr(
            "A complex polynomial: A1 to A6 of EPSG method 9652, or A1 to A8 of method 9653. A real one: with labels, "
            "as in “A0 = 40.3; Au1v0 = −2.1; B0 = 101.3”, A for easting and B for northing. "
            "Nothing is fitted then, and common points, if given, only check them."
        ),
        advanced=True,
    )
    results = [tr("Shifts, as EPSG's do"), tr("Target coordinates")]
    algorithm.add(
        QgsProcessingParameterEnum(
            "PUBLISHED_RESULT", tr("Published real polynomial gives"), results, defaultValue=0, optional=True
        ),
        tr("Whether its sums are added to the source's coordinates. The evaluation points apply either way."),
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
    text, gives_shifts = job.text("COEFFICIENTS"), job.choice("PUBLISHED_RESULT") == 0
    origins = complex(x, y), complex(target_x, target_y)
    scalings = job.number("SOURCE_SCALING"), job.number("TARGET_SCALING")
    job.info(
        tr(
            "The published polynomial is in U = {factor:g}·(X − {x:.12g}) and V = {factor:g}·(Y − {y:.12g}).",
            factor=scalings[0],
            x=x,
            y=y,
        )
    )
    if is_real_series(text):
        return general_polynomial(parse_real_series(text), *origins, *scalings, metres_per_unit, gives_shifts)
    values = parse_values(text)
    if len(values) > _MOST_COMPLEX_VALUES or not gives_shifts:
        raise IsoscaleError(
            "Without A0, these would be a complex polynomial, which has 6 or 8 coefficients and gives shifts. "
            "For a real one, label each coefficient: A0 = …; A1 = …; B0 = …"
        )
    return published_polynomial(values, *origins, *scalings, metres_per_unit)
