"""A geocentric translation as a formula on the grid: the quasi-translation, and Dufour and Fezzani's quadratic.

The formulas lead from a grid to its twin: the projection of the same kind, origin and scale factor on the other
ellipsoid (Dufour 1979, annex B). Plane points are easting + i·northing in metres, with their false origin.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, PlanePoints, wrap_degrees
from ..crs.pipeline import Operation
from ..crs.steps import step_operations
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..projections.base import Base
from ..projections.mercator import Mercator
from ..projections.polynomial import ComplexPolynomial, horner
from ..projections.projection import Projection
from ..projections.published import MEGAMETRE
from ..projections.stereographic import ObliqueStereographic, PolarStereographic
from ..projections.transverse_mercator import TransverseMercator
from .geocentric import local_axes, to_cartesian, to_local, translate
from .helmert import Triple
from .identities import change_of_grid

#: Metres: the sphere whose quadrant is 10,000 km, which Dufour uses.
DUFOUR_RADIUS = 6366198.0
# A change of grid joins the formula if that costs at most 2 mm, and it turns and scales by under 1 in 1,000.
_MERGING_ERROR, _MERGING_DEPARTURE = 2e-3, 1e-3
# In megametres: the formula is one-to-one over the whole Earth.
_REACH = 50.0
# Metres: a coefficient this small is rounding error.
_ROUNDING = 1e-7


class Error(NamedTuple):
    """Metres on the grid."""

    rms: float
    maximum: float


@dataclass(frozen=True)
class GridFormula:
    """z′ = z + c0 + c1·u + c2·u², with u = (z − origin) / 1,000 km; all in metres."""

    origin: complex
    coefficients: tuple[complex, complex, complex]

    def shift(self, plane: PlanePoints) -> Complexes:
        return horner(self.coefficients, (np.asarray(plane, complex) - self.origin) / MEGAMETRE)

    def __call__(self, plane: PlanePoints) -> Complexes:
        return plane + self.shift(plane)

    def operations(self) -> list[Operation]:
        constant, linear, quadratic = self.coefficients
        if max(abs(linear), abs(quadratic)) < _ROUNDING:
            return [Operation.of("affine", xoff=constant.real, yoff=constant.imag)]
        terms = (self.origin + constant, MEGAMETRE + linear, quadratic)
        return step_operations(ComplexPolynomial(terms, self.origin, MEGAMETRE, _REACH))


def with_origin_near(base: Base, longitude: float, latitude: float) -> Base:
    """Return the same grid with its origin moved along its line of constant scale, where that is straight."""
    if isinstance(base, TransverseMercator):
        moved = replace(base, origin_latitude=latitude)
    elif isinstance(base, Mercator):
        moved = replace(base, origin_longitude=float(wrap_degrees(longitude)))  # type: ignore[assignment]
    else:
        return base
    origin = complex(Projection(base).to_plane(moved.origin_longitude, moved.origin_latitude))
    return replace(moved, false_easting=origin.real, false_northing=origin.imag)


@dataclass(frozen=True)
class GridChange:
    """A grid, another ellipsoid, and the translation to it in metres. Points lie on the first ellipsoid.

    A Mercator must have its origin on the equator. The formulas lead to ``grid``, if given, and else to the twin.
    """

    source: Base
    ellipsoid: Ellipsoid
    translation: Triple
    grid: Base | None = None

    @cached_property
    def twin(self) -> Base:
        return replace(self.source, ellipsoid=self.ellipsoid)

    @property
    def destination(self) -> Base:
        return self.grid or self.twin

    @cached_property
    def local_shift(self) -> Floats:
        """How far the origin moves over the ellipsoid: metres east, north and up."""
        origin = self.source.origin_longitude, self.source.origin_latitude
        gap = to_cartesian(self.ellipsoid, *origin) - to_cartesian(self.source.ellipsoid, *origin)
        return to_local(local_axes(*origin), np.subtract(self.translation, gap))

    @property
    def error_per_kilometre_of_height(self) -> float:
        """Metres that a plane formula misses, since the two ellipsoids' normals are not parallel."""
        return 1000 * math.hypot(*self.local_shift[:2]) / DUFOUR_RADIUS

    def leading_to(self, grid: Base, samples: Complexes) -> GridChange:
        """Return the change whose formulas end on ``grid``, if that is nearly the twin over the samples; else this one.

        So it is with the same UTM zone, or the same two standard parallels, on the other ellipsoid.
        """
        if type(grid) is not type(self.twin):
            return self
        merged = replace(self, grid=grid)
        step = GridFormula(self.source.false_origin, merged._twin_to_grid)
        exact = Projection(grid).to_plane(*Projection(self.twin).from_plane(samples))
        is_near = abs(step.coefficients[1]) < _MERGING_DEPARTURE * MEGAMETRE
        return merged if is_near and abs(step(samples) - exact).max() < _MERGING_ERROR else self

    @cached_property
    def _twin_to_grid(self) -> tuple[complex, complex, complex]:
        """The first terms of Taylor's series of the shift from the twin to ``grid``."""
        grid, origin = self.destination, self.source.false_origin
        if isinstance(grid, PolarStereographic):  # no derivatives at the pole, but the map is a similarity
            slope = complex(change_of_grid(self.twin, grid, origin + MEGAMETRE).slope)
            return grid.false_origin - origin, (slope - 1) * MEGAMETRE, 0j
        value, slope, bend = map(complex, change_of_grid(self.twin, grid, origin))
        return value - origin, (slope - 1) * MEGAMETRE, slope * bend / 2 * MEGAMETRE**2

    def rigorous(self, plane: PlanePoints) -> Complexes:
        """Return where the route through geocentric coordinates takes points."""
        longitude, latitude = Projection(self.source).from_plane(plane)
        moved = translate(self.source.ellipsoid, self.ellipsoid, self.translation, longitude, latitude)
        return Projection(self.destination).to_plane(moved.longitude, moved.latitude)

    def error(self, formula: GridFormula, samples: Complexes) -> Error:
        misses = abs(formula(samples) - self.rigorous(samples))
        return Error(math.sqrt(np.mean(misses**2)), float(misses.max()))

    def quasi_translation(self, plane: complex) -> GridFormula:
        """Return the constant shift to the twin that is right at one point."""
        return self._ending_on_grid((complex(replace(self, grid=None).rigorous(plane)) - plane, 0j, 0j))

    def closed(self, radius: float = DUFOUR_RADIUS) -> GridFormula:
        east, north, up = map(float, self.local_shift)
        if isinstance(self.source, TransverseMercator):
            quadratic = 0.5j * north
        elif isinstance(self.source, (ObliqueStereographic, PolarStereographic)):
            quadratic = complex(-east, north) / 4
        else:
            quadratic = complex(-east / 2)
        scale, reduced = self.source.scale_factor, MEGAMETRE / radius
        terms = (scale * complex(east, north), complex(-up * reduced), quadratic * reduced**2 / scale)
        return self._ending_on_grid(terms)

    def _ending_on_grid(self, terms: tuple[complex, complex, complex]) -> GridFormula:
        if self.grid is not None:
            # The second shift acts on the point that the first has moved.
            constant, linear, square = self._twin_to_grid
            start, stretch = terms[0] / MEGAMETRE, 1 + terms[1] / MEGAMETRE
            terms = (
                terms[0] + constant + linear * start,
                terms[1] + (linear + 2 * square * start) * stretch,
                terms[2] + square * stretch**2,
            )
        return GridFormula(self.source.false_origin, terms)

    def empirical(self, nodes: Complexes) -> GridFormula:
        """Return the quadratic that fits the rigorous shifts at the nodes by least squares."""
        nodes, origin = np.ravel(nodes), self.source.false_origin
        centre = complex(nodes.mean())
        size = float(abs(nodes - centre).max())
        if not size > 0 or np.unique(nodes).size < 3:
            raise IsoscaleError("The area has no size. Give an extent with a width and a height.")
        design = np.vander((nodes - centre) / size, 3, increasing=True)
        a, b, c = map(complex, np.linalg.lstsq(design, self.rigorous(nodes) - nodes, rcond=None)[0])
        at, unit = (origin - centre) / size, MEGAMETRE / size
        return GridFormula(origin, (a + b * at + c * at**2, (b + 2 * c * at) * unit, c * unit**2))
