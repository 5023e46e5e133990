"""Formulas that stand in for PROJ's where those fail.

PROJ's van der Grinten loses its digits within some 25° of the centre, and its azimuthal equidistant of a sphere beside
the antipode. Its inverses of Peirce's and Adams's maps search slowly, and Peirce's often in vain.

Each formula here takes degrees, with longitudes from the central meridian, and has a plane of its own. That is scaled,
turned and moved onto PROJ's, and the formula is used only if the two then agree.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import NOWHERE, Complexes, Floats, as_complex, squared_size, wrap_degrees
from .domain import InverseMap
from .graticule import PlaneMap

# The agreement asked, as a share of the map's size: where PROJ has a closed form, and where it has a series.
_EXACT, _SERIES = 1e-12, 2e-6
# Points on each unit map, away from its axes. The first two place it.
_WITNESSES = 0.8 * np.exp(1j * np.array([0.6, 3.9, 2.2, 5.3, 1.1, 2.9])) * np.array([1, 1, 1, 1, 0.6, 0.7])


def grinten(longitude: Floats, latitude: Floats) -> Complexes:
    """Return where the circles of the meridian and the parallel meet, inside the unit circle."""
    across, sine = longitude / 180, abs(latitude) / 90
    tangent = sine / (1 + np.sqrt((1 - sine) * (1 + sine)))
    # The parallel is y = height − sag · (1 − x² − y²), and the meridian x = across · (1 − x² − y²) / inside.
    height, inside = sine / (2 - sine), (1 - across) * (1 + across)
    sag = height * tangent / (1 + tangent)
    below, linear = 4 * (1 - sine) / (2 - sine) ** 2, inside * (1 - 2 * height * sag)
    root = linear + np.sqrt(linear**2 + 4 * (across**2 + (sag * inside) ** 2) * below)
    width = np.where(sine < 1, 2 * below / root, 0)
    return np.where(
        sine <= 1, as_complex(across * width, np.copysign(height - sag * inside * width, latitude)), NOWHERE
    )


def grinten_inverse(plane: Complexes) -> tuple[Floats, Floats]:
    x, y, squared = plane.real, abs(plane.imag), squared_size(plane)
    root = 1 - squared + np.hypot(1 - squared, 2 * x)
    # y over the tangent above is the largest root of s³ − s² − squared · y · s + y³.
    radius = np.sqrt(1 + 3 * squared * y)
    turn = np.arccos(np.clip((2 + 9 * squared * y - 27 * y**3) / (2 * radius**3), -1, 1))
    tangent = np.where(squared < 1 + 1e-12, 3 * y / (1 + 2 * radius * np.cos(turn / 3)), np.nan)
    return np.where(x == 0, 0, 360 * x / root), np.copysign(180 * tangent / (1 + tangent**2), plane.imag)


def _lemniscate_sine(arc: Complexes) -> Complexes:
    """Return the sine that maps a square onto the unit circle, by doubling from a short arc."""
    short = arc / 16
    power = (short * short) ** 2
    sine = short * (1 + power * (-1 / 10 + power * (1 / 120 - power * 11 / 15600)))
    slope = 1 + power * (-1 / 2 + power * (3 / 40 - power * 11 / 1200))
    for _ in range(4):
        power = (sine * sine) ** 2
        share = 1 / (1 + power)
        sine, slope = 2 * sine * slope * share, (1 + power * (power - 6)) * share * share
    return sine


def peirce_inverse(plane: Complexes) -> tuple[Floats, Floats]:
    stereographic = _lemniscate_sine(plane)
    return np.angle(stereographic, deg=True) + 45, 90 - 2 * np.degrees(np.arctan(abs(stereographic)))


def adams_inverse(plane: Complexes) -> tuple[Floats, Floats]:
    mercator = 4 * np.arctan(_lemniscate_sine(plane))
    return np.degrees(mercator.real), np.degrees(np.arctan(np.sinh(mercator.imag)))


def equidistant(centre_latitude: float, longitude: Floats, latitude: Floats) -> Complexes:
    """Return the azimuthal equidistant map, with the antipode on the unit circle."""
    turn, angle, centre = np.radians(longitude), np.radians(latitude), np.radians(centre_latitude)
    outward, up = np.cos(angle) * np.cos(turn), np.sin(angle)
    heading = as_complex(np.cos(angle) * np.sin(turn), np.cos(centre) * up - np.sin(centre) * outward)
    sine = np.maximum(np.sqrt(squared_size(heading)), 1e-300)
    arc = np.arctan2(sine, np.sin(centre) * up + np.cos(centre) * outward)
    return np.where(abs(latitude) <= 90, heading * (arc / np.pi / sine), NOWHERE)


def equidistant_inverse(centre_latitude: float, plane: Complexes) -> tuple[Floats, Floats]:
    share, centre = np.sqrt(squared_size(plane)), np.radians(centre_latitude)
    heading, ahead = np.where(share <= 1, np.pi * np.sinc(share), np.nan) * plane, np.cos(np.pi * share)
    outward = np.cos(centre) * ahead - np.sin(centre) * heading.imag
    up = np.sin(centre) * ahead + np.cos(centre) * heading.imag
    return np.degrees(np.arctan2(heading.real, outward)), np.degrees(np.arctan2(up, np.hypot(heading.real, outward)))


def _unit_maps(method: str, centre_latitude: float) -> tuple[PlaneMap | None, InverseMap] | None:
    """Return a method's maps. PROJ's forward one stays where it is a series, since coordinates follow that."""
    if "grinten" in method or "vandg" in method:
        return grinten, grinten_inverse
    if "azimuthal equidistant" in method or "aeqd" in method:
        return partial(equidistant, centre_latitude), partial(equidistant_inverse, centre_latitude)
    if "peirce" in method:
        return None, peirce_inverse
    return (None, adams_inverse) if "adams" in method else None


def mended(
    method: str, centre: tuple[float, float], forward: PlaneMap, inverse: InverseMap
) -> tuple[PlaneMap, InverseMap]:
    """Return a method's forward and inverse maps, with stand-ins where there are any. The centre is in degrees."""
    unit_maps, meridian = _unit_maps(method.lower().replace("_", " "), centre[1]), centre[0]
    if unit_maps is None:
        return forward, inverse
    unit_forward, unit_inverse = unit_maps
    longitude, latitude = unit_inverse(_WITNESSES)
    placed = forward(longitude + meridian, latitude)
    scale = (placed[1] - placed[0]) / (_WITNESSES[1] - _WITNESSES[0])
    origin = placed[0] - scale * _WITNESSES[0]
    if not abs(origin + scale * _WITNESSES - placed).max() < (_EXACT if unit_forward else _SERIES) * abs(scale):
        return forward, inverse

    def own_forward(unit: PlaneMap, longitude: Floats, latitude: Floats) -> Complexes:
        return origin + scale * unit(wrap_degrees(longitude - meridian), latitude)

    def own_inverse(plane: Complexes) -> tuple[Floats, Floats]:
        longitude, latitude = unit_inverse((plane - origin) / scale)
        return wrap_degrees(longitude + meridian), latitude

    return partial(own_forward, unit_forward) if unit_forward else forward, own_inverse
