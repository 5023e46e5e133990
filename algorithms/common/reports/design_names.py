"""What the choices of a design are called, in the order of their enums."""

from __future__ import annotations

from ....geodesy.design.criteria import Criterion
from ....geodesy.design.designer import Design
from ..translation import say, tr


def family_names() -> list[str]:
    return [
        tr("Polynomial (Reilly)"),
        tr("Cubic (Ansermet)"),
        tr("Laborde"),
        tr("Transverse Mercator"),
        tr("Lambert conformal conic"),
        tr("Oblique Mercator (Hotine)"),
        tr("Oblique stereographic"),
        tr("Best standard projection"),
        tr("Free-form"),
    ]


def criterion_names() -> list[str]:
    return [say(criterion.rule.name) for criterion in Criterion]


def family_help() -> str:
    return tr(
        "A polynomial distorts little, and works in QGIS, GDAL and PROJ. The free-form grid distorts least, but needs "
        "a grid file. CAD software and survey controllers know the standard projections: transverse Mercator, "
        "Lambert, oblique Mercator and stereographic."
    )


def criterion_help() -> str:
    return tr(
        "Least squares gives the lowest typical error, and minimax the lowest worst error. "
        "Balanced gives the lowest typical error that keeps the worst within 10% of minimax. "
        "Coverage brings the most land and people within the tolerance, which is the choice for mountains."
    )


def conventions_help() -> str:
    return tr(
        "As in the US State Plane system of 2022: transverse Mercator, one-parallel Lambert or oblique Mercator, "
        "rounded, and the last with its skew angle equal to its azimuth."
    )


def area_weight_help() -> str:
    return tr(
        "The percentage of all weight that is spread evenly over the area; the rest follows your towns or other "
        "weights. Empty is 50 for coverage, and otherwise 0."
    )


def base_names() -> list[str]:
    return [tr("The better of the two"), tr("Mercator"), tr("Stereographic")]


def kind_of(design: Design) -> str:
    """Return the family that was built, with its order if it has one."""
    if design.order:
        return tr("Polynomial of order {order}", order=design.order)
    if design.family.is_standard and design.projection.base.method.proj_name == "stere":
        return tr("Polar stereographic")
    return family_names()[design.family]
