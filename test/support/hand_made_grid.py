"""Free-form designs made by hand, which take no fit: a square of land in a ring of poles."""

import cmath
import math

import numpy as np

from isoscale.geodesy import WGS84, Area, Design, DesignOptions, Family, Projection, Site
from isoscale.geodesy.projections.free_form import FreeForm
from isoscale.geodesy.projections.guard import Quadrangle
from isoscale.geodesy.projections.polynomial import ComplexPolynomial
from isoscale.geodesy.projections.stereographic import ObliqueStereographic


def hand_made(longitude=8.0, latitude=47.0, half=0.1, turn=0.0, room=2.0, poles=12, seed=0, datum=None, **options):
    """``half`` is the degrees from the middle to the land's north side; the range goes ``room`` times as far."""
    wide, metres = half / math.cos(math.radians(latitude)), 111_000 * half
    area = Area.from_box(longitude - wide, latitude - half, longitude + wide, latitude + half)
    site = Site(area, datum) if datum else Site(area)
    base = ObliqueStereographic(datum.ellipsoid if datum else WGS84, longitude, latitude)
    box = (longitude - room * wide, latitude - room * half, longitude + room * wide, latitude + room * half)
    positions = np.round(1.8 * metres * np.exp(2j * np.pi * np.arange(poles) / poles))
    # Each pole alone would give a chord correction of about 1″/km on the nearest land.
    strengths = np.round(1e-9 * metres**2 * np.exp(2j * np.pi * np.random.default_rng(seed).random(poles)), 6)
    series = ComplexPolynomial((0, round(metres), round(1e-9 * metres**2, 6)), radius=round(metres))
    steps = (
        Quadrangle(base, *(round(side, 2) for side in box)),
        FreeForm(series, tuple(positions), tuple(strengths), round(0.2 * metres)),
        ComplexPolynomial((600_000 + 200_000j, cmath.exp(1j * math.radians(turn)))),
    )
    return Design(
        site, DesignOptions(Family.FREE_FORM, **options), Projection(base, steps), Family.FREE_FORM, max_chord=2.5
    )


def positions_in(bounds, count=2000, seed=1):
    random = np.random.default_rng(seed)
    west, south, east, north = bounds
    return (random.uniform(west, east, count) + 180) % 360 - 180, random.uniform(south, north, count)
