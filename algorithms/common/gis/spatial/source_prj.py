"""A local grid as a standard projection that a .prj file can hold: the grid itself, or else one fitted to it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .....geodesy.arrays import Complexes, Floats, as_complex
from .....geodesy.crs.writing import crs_wkt
from .....geodesy.errors import IsoscaleError
from .....geodesy.projections.guard import Guard
from .....geodesy.projections.projection import Projection
from .....geodesy.transform.plane import lattice
from .....geodesy.transform.standard_fit import fit_standard, largest_miss
from .....geodesy.units import LengthUnit
from ...translation import tr
from .conversion import Conversion
from .crs import crs_from_text
from .grid import Grid
from .source_crs import area_around

# Metres.
_ALLOWED_MISS = 0.001
_LEAST_REACH, _MOST_REACH = 500, 2e5


@dataclass(frozen=True)
class FittedPrj:
    wkt: str
    #: Metres, over the site.
    miss: float
    #: The rectangle of the local grid, in its unit, within which the miss is at most 1 mm.
    holds: Guard

    def note(self, unit: LengthUnit) -> str:
        centre, half = self.holds.centre, complex(self.holds.half_length, self.holds.half_width)
        return tr(
            "No standard projection is exactly this grid, so the .prj file holds a fitted one. It misses by at most "
            "{miss:.3f} mm over the site, and holds 1 mm over {width:.1f} by {height:.1f} km: local x from {west:.0f} "
            "to {east:.0f}, and y from {south:.0f} to {north:.0f}. Do not use it beyond that.",
            miss=max(1000 * self.miss, 0.001),
            width=half.real * unit.metres / 500,
            height=half.imag * unit.metres / 500,
            west=(centre - half).real,
            east=(centre + half).real,
            south=(centre - half).imag,
            north=(centre + half).imag,
        )


def fitted_prj(wkt: str, name: str, unit: LengthUnit, site: Complexes, metres: float) -> FittedPrj:
    """Fit over the rectangle round ``site``, points of the local grid, whose unit measures ``metres`` on the ground."""
    grid = Grid(crs_from_text(wkt), measured=False)
    low, high = complex(site.real.min(), site.imag.min()), complex(site.real.max(), site.imag.max())
    half, least = (high - low) / 2, _LEAST_REACH / metres
    box = Guard(low + half, max(half.real, least), max(half.imag, least))

    def points(rectangle: Guard) -> tuple[Floats, Floats, Complexes]:
        local = lattice(rectangle)
        return *grid.to_degrees(local.real, local.imag), local * unit.metres

    def miss(projection: Projection, rectangle: Guard) -> float:
        return largest_miss(projection, *points(rectangle)) * metres / unit.metres

    if not np.isfinite(points(box)[0]).all():
        raise IsoscaleError("The site reaches outside the range of its CRS, so no .prj file can be fitted over it.")
    projection = fit_standard(grid.ellipsoid, *points(box)).projection
    holds = box
    while holds.half_length * metres < _MOST_REACH:
        wider = holds.grown(*[max(holds.half_length, holds.half_width) / 5] * 4)
        if not miss(projection, wider) <= _ALLOWED_MISS:
            break
        holds = wider
    longitude, latitude, _ = points(holds)
    fitted = crs_wkt(projection, grid.datum, name, area_around(longitude, latitude), unit)
    longitude, latitude, plane = points(box)
    by_proj = as_complex(*Conversion(crs_from_text(fitted)).back(longitude, latitude))
    worst = max(float(abs(by_proj - plane / unit.metres).max()) * metres, miss(projection, box))
    if not worst <= _ALLOWED_MISS:
        raise IsoscaleError(
            "A .prj file can hold a standard projection only, and none holds this grid to 1 mm over the site (the "
            "best misses by {miss} mm). Leave the .prj file out, and give the CRS to “Export a CRS for CAD and the "
            "field”.",
            miss=f"{1000 * worst:.1f}" if math.isfinite(worst) else "∞",
        )
    return FittedPrj(fitted, worst, holds)
