"""The name, unit and sign convention of each quantity."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy.distortion.field import Quantity
from ..common.translation import tr


class Wording(NamedTuple):
    title: str
    #: As a legend shows it, and as a file stores it.
    unit: str
    stored_unit: str
    convention: str


def wording(quantity: Quantity, on_ground: bool = False, bearing: float | None = None) -> Wording:
    if quantity == Quantity.SCALE:
        title = tr("Scale error at ground level") if on_ground else tr("Scale error")
        sign = tr("Positive where a distance on the grid is too long; 1 ppm is 1 mm per km.")
        return Wording(title, "ppm", "ppm", sign)
    if quantity == Quantity.AREA:
        title = tr("Area error at ground level") if on_ground else tr("Area error")
        return Wording(
            title, "ppm", "ppm", tr("Positive where an area on the grid is too large; 1 ppm is 1 m² per km².")
        )
    if quantity == Quantity.CONVERGENCE:
        sign = tr(
            "Grid bearing = azimuth − convergence, as in PROJ. Australian and New Zealand manuals reverse the sign."
        )
        return Wording(tr("Convergence"), "°", "degree", sign)
    if quantity == Quantity.ANGULAR:
        return Wording(tr("Angular distortion"), "°", "degree", tr("The most by which the grid changes any angle."))
    if bearing is None:
        sign = tr("The size of the angle between a line of sight and its straight chord, on the worst bearing.")
        return Wording(tr("Largest chord correction"), "″/km", "arcsec/km", sign)
    sign = tr("t − T: the straight chord's grid bearing minus that of the line of sight, at the start of the line.")
    return Wording(tr("Chord correction on a bearing of {bearing:g}°", bearing=bearing), "″/km", "arcsec/km", sign)
