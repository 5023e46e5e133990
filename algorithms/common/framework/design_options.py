"""``DesignOptions`` to and from Processing parameters."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingParameterBoolean, QgsProcessingParameterString

from ....geodesy.design.criteria import Criterion
from ....geodesy.design.options import DesignOptions, Family, PolynomialBase
from ....geodesy.projections.polynomial import MAX_ORDER
from ....geodesy.units import LENGTH_UNITS
from ..gis.attributes import is_null
from ..gis.fields import field_index
from ..reports.design_names import (
    area_weight_help,
    base_names,
    conventions_help,
    criterion_help,
    criterion_names,
    family_help,
    family_names,
)
from ..translation import tr
from . import parameters
from .algorithm import Algorithm
from .job import Job
from .site_parameters import add_tolerance

OPTIONAL_NUMBERS = {
    "ORIGIN_LON": "origin_longitude",
    "ORIGIN_LAT": "origin_latitude",
    "FALSE_EASTING": "false_easting",
    "FALSE_NORTHING": "false_northing",
    "CONVERGENCE": "convergence",
    "AREA_WEIGHT": "area_weight",
    "SCALE_FACTOR": "scale_factor",
    "AZIMUTH": "azimuth",
    "MAX_CHORD": "max_chord",
    "ACCURACY": "accuracy_mm",
}


def add_main_options(algorithm: Algorithm) -> None:
    algorithm.add(parameters.choice("FAMILY", tr("Family"), family_names()), family_help())
    algorithm.add(parameters.choice("CRITERION", tr("Criterion"), criterion_names()), criterion_help())
    algorithm.add(
        parameters.integer("ORDER", tr("Order of the polynomial (2 to 20; 0 is automatic)"), 6, 0, MAX_ORDER),
        tr(
            "A higher order follows the outline more closely, but serves less far beyond it. "
            "Automatic picks the lowest that meets the tolerance, or else the one where gains level off."
        ),
    )
    add_tolerance(algorithm)
    algorithm.add(
        QgsProcessingParameterString("NAME", tr("Name of the CRS"), optional=True),
        tr("The name that QGIS will show. By default it is made from the layer's."),
    )
    algorithm.add(
        QgsProcessingParameterBoolean(
            "ROUND", tr("Round the parameters for publication (standard families and Laborde)"), False
        ),
        tr("Angles on multiples of 3′, the azimuth in whole degrees and the scale to six decimals."),
    )
    algorithm.add(
        parameters.length_unit("UNITS", tr("Unit of the grid")),
        tr("The unit of the coordinates and of the false origin."),
    )


def add_rare_options(algorithm: Algorithm) -> None:
    chosen = tr("Leave it empty to have it chosen for you.")
    positive = tr("The coordinate given to the origin. By default it is round and keeps the area's positive.")
    for parameter, tooltip in (
        (parameters.number("ORIGIN_LON", tr("Longitude of origin (° east of Greenwich)"), None, -360, 360, 9), chosen),
        (parameters.number("ORIGIN_LAT", tr("Latitude of origin (° north)"), None, -90, 90, 9), chosen),
        (parameters.number("FALSE_EASTING", tr("False easting (in the grid's unit)"), None, -1e9, 1e9, 4), positive),
        (parameters.number("FALSE_NORTHING", tr("False northing (in the grid's unit)"), None, -1e9, 1e9, 4), positive),
        (
            parameters.number("CONVERGENCE", tr("Convergence (°; grid bearing = azimuth − this)"), None, -180, 180, 9),
            tr("The angle clockwise from true to grid north, at the origin if you give one, or else at the centre."),
        ),
        (
            parameters.field("NAME_FIELD", tr("Name field")),
            tr("The first feature's value ends the CRS's name. With “iterate over features”, it names each grid."),
        ),
        (
            parameters.choice("BASE", tr("Base of the polynomial"), base_names()),
            tr("The standard projection that the polynomial reshapes. Reilly used Mercator's."),
        ),
        (
            QgsProcessingParameterBoolean("HOLD_A", tr("Hold the cubic's A at zero"), False),
            tr("Ansermet's own case, in which the lines of equal scale lie diagonally."),
        ),
    ):
        algorithm.add(parameter, tooltip, advanced=True)


def add_agency_options(algorithm: Algorithm) -> None:
    conventional = QgsProcessingParameterBoolean(
        "CONVENTIONAL", tr("Keep to the agencies' conventions (standard families)"), False, True
    )
    algorithm.add(conventional, conventions_help())
    for parameter, tooltip in (
        (parameters.number("AREA_WEIGHT", tr("Weight of the area (%)"), None, 0, 100, 1), area_weight_help()),
        (
            parameters.number("SCALE_FACTOR", tr("Scale factor to hold"), None, 0.9, 1.1, 9),
            tr("At the origin, such as 1.000045. The rest is fitted to it. A polynomial has none."),
        ),
        (
            parameters.number("AZIMUTH", tr("Azimuth to hold (° clockwise from north)"), None, -360, 360, 9),
            tr("The direction of the axis at the origin, for the oblique Mercator, Laborde's projection or the cubic."),
        ),
    ):
        algorithm.add(parameter, tooltip, advanced=True)


def add_free_form_options(algorithm: Algorithm) -> None:
    algorithm.add(
        parameters.number("MAX_CHORD", tr("Largest chord correction (″/km; free-form)"), None, 0.01, 1000, 2),
        tr(
            "A lower bound keeps bearings simpler, and a higher one lets the scale follow the coast more closely. "
            "Empty is 2.5, or that of the polynomial of order 6 if it is larger. A UTM zone has 0.85 at its edge."
        ),
        advanced=True,
    )
    algorithm.add(
        parameters.number("ACCURACY", tr("Accuracy of the grid file (mm; free-form)"), None, 0.05, 10_000, 2),
        tr(
            "The most by which the file may depart from the formula on the area. More gives a smaller file. Empty is "
            "1, or up to 4 for a very large area."
        ),
        advanced=True,
    )


def read_options(job: Job, layer_name: str) -> DesignOptions:
    numbers: dict[str, Any] = {field: job.optional_number(name) for name, field in OPTIONAL_NUMBERS.items()}
    return DesignOptions(
        family=Family(job.choice("FAMILY")),
        criterion=Criterion(job.choice("CRITERION")),
        order=job.integer("ORDER"),
        tolerance_ppm=job.number("TOLERANCE"),
        name=_name(job, layer_name),
        base=PolynomialBase(job.choice("BASE")),
        hold_a=job.flag("HOLD_A"),
        rounded=job.flag("ROUND"),
        conventional=job.flag("CONVENTIONAL"),
        unit=LENGTH_UNITS[job.choice("UNITS")],
        **numbers,
    )


def _name(job: Job, layer_name: str) -> str:
    given = job.text("NAME").strip()
    if not job.given("NAME_FIELD"):
        return given or default_name(layer_name)
    source = job.source("INPUT")
    field = field_index(source.fields(), job.text("NAME_FIELD"), layer_name)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(1)
    value = next((str(feature[field]) for feature in source.getFeatures(request) if not is_null(feature[field])), "")
    return f"{given} {value}" if given else default_name(value)


def default_name(layer_name: str) -> str:
    return tr("Isoscale grid for {name}", name=layer_name) if layer_name else tr("Isoscale grid")
