"""From the numbers on a plan to a local grid's CRS, with what is doubtful about them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.guard import Guard
from ...geodesy.transform.affine import Affine
from ...geodesy.transform.plane import lattice
from ...geodesy.transform.source_units import is_likely
from ...geodesy.units import LengthUnit, unit_words
from ..common.gis.raster.heights import Heights
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.gis.spatial.placement import is_in_use_at
from ..common.gis.spatial.source_crs import GridExport, epoch_warnings, export
from ..common.translation import tr

# Metres from a point to the edge of the site that it stands for.
_REACH = 2000
# Metres above the ellipsoid. No land is lower.
_LOWEST_GROUND = -500


@dataclass(frozen=True)
class LocalGrid:
    name: str
    base: Grid
    unit: LengthUnit
    to_base: Affine
    #: The local point about which the grid was stated.
    origin: complex
    #: Local points that outline the site, if its place is known.
    site: Complexes | None
    export: GridExport

    @property
    def metres(self) -> float:
        """The length of a local unit on the base."""
        return self.to_base.scale * self.base.metres_per_unit

    @property
    def ground_factor(self) -> float:
        return self.unit.metres / self.metres

    def warnings(self) -> list[str]:
        found, factor = epoch_warnings(self.base.crs), self.ground_factor
        if not is_likely(self.unit, self.metres):
            found.append(
                tr(
                    "A length on this grid is {factor:.7g} times that on its base, which no height explains. Check the "
                    "numbers, and that the grid is in {unit}.",
                    factor=factor,
                    unit=unit_words(self.unit),
                )
            )
        elif factor < 1 - 1e-9 and self._is_below_all_ground():
            found.append(
                tr(
                    "This grid is true to scale only far below sea level. If the plan gives a combined factor, from "
                    "ground to grid, the ground factor is its reciprocal, {reciprocal:.9f}.",
                    reciprocal=1 / factor,
                )
            )
        if self.to_base.area_scale < 0:
            found.append(tr("The six numbers mirror the grid. Check that X is the easting on both sides."))
        if height_axis_of(self.base.crs):
            found.append(tr("The new CRS is horizontal only: it does not state the heights of its base."))
        return found

    def _is_below_all_ground(self) -> bool:
        points = _across(self.base) if self.site is None else np.array([self.to_base(point) for point in self.site])
        longitude, latitude = self.base.to_degrees(points.real, points.imag)
        lowest = self.base.ellipsoid.height_factor(np.radians(latitude), _LOWEST_GROUND)
        combined = self.ground_factor * self.base.factors(longitude, latitude, checked=True).scale * lowest
        return not (combined >= 1).any()


def ground_factor_at(base: Grid, origin: complex, heights: Heights) -> float:
    """Return the factor that makes the combined factor 1 at a point of the base."""
    longitude, latitude = base.to_degrees(origin.real, origin.imag)
    if not origin or not np.isfinite(longitude):
        raise IsoscaleError("A factor from heights needs a place. Give a point of the site as the origin.")
    height = heights.at(longitude, latitude)
    if not np.isfinite(height):
        raise IsoscaleError("The terrain model or the geoid has no value at the origin. Give a constant height.")
    scale = np.sqrt(base.factors(longitude, latitude, checked=True).area_scale)
    return 1 / float(scale * base.ellipsoid.height_factor(np.radians(latitude), height))


def is_in_area(base: Grid, point: complex) -> bool:
    longitude, latitude = base.to_degrees(point.real, point.imag)
    return bool(np.isfinite(longitude) and is_in_use_at(base.crs, longitude, latitude))


def local_grid(
    name: str, base: Grid, unit: LengthUnit, to_base: Affine, origin: complex, extent: Complexes | None
) -> LocalGrid:
    """``extent`` holds the corners of the site on the base. Without it the site lies round ``origin``, if that may be.

    The area of use is the site's only where that was given, as a plan's origin often lies far from its land.
    """
    to_local, reach = to_base.inverted(), _REACH / base.metres_per_unit
    site, centre = None, to_base(origin)
    if extent is not None:
        site = np.array([to_local(corner) for corner in extent])
    elif abs(centre) > 1e-6 and is_in_area(base, centre):
        site = origin + reach / to_base.scale * np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])
    checked = np.array([to_local(point) for point in _across(base)]) if site is None else site
    middle = complex(checked.mean())
    core = Guard(middle, *[float(abs(checked - middle).max())] * 2)
    polynomial = to_base.polynomial(base.metres_per_unit)
    exported = export(polynomial, core, base, name, unit, None, base.usage if extent is None else None)
    return LocalGrid(name, base, unit, to_base, origin, site, exported)


def _across(base: Grid) -> Complexes:
    """Return points of the base all over its area of use, or else round its centre."""
    longitude, latitude = base.centre
    west, south, east, north = base.usage.bounds if base.usage else (longitude - 3, latitude, longitude + 3, latitude)
    degrees = lattice(Guard(complex(west + east, south + north) / 2, (east - west) / 2, (north - south) / 2))
    points = as_complex(*base.from_degrees(degrees.real, degrees.imag))
    if not np.isfinite(points).any():
        raise IsoscaleError("{name} has no area of use. Give an extent.", name=base.name)
    return points[np.isfinite(points)]
