"""What the choices of a design are called, in the order of their enums."""

from __future__ import annotations

from ....geodesy.design.designer import Design
from ..translation import tr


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
    ]


def criterion_names() -> list[str]:
    return [tr("Balanced"), tr("Least squares"), tr("Minimax")]


def base_names() -> list[str]:
    return [tr("The better of the two"), tr("Mercator"), tr("Stereographic")]


def kind_of(design: Design) -> str:
    """Return the family that was built, with its order if it has one."""
    if design.order:
        return tr("Polynomial of order {order}", order=design.order)
    if design.family.is_standard and design.projection.base.method.proj_name == "stere":
        return tr("Polar stereographic")
    return family_names()[design.family]
