"""The steps of a grid formula: a change of datum, a change of zone, or one after the other.

Points are x + iy on a CRS's own axes and in its own unit, except where metres are named.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...geodesy.arrays import Complexes, Floats, as_complex
from ...geodesy.crs.pipeline import Operation, reversed_operations
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.base import Base
from ...geodesy.projections.projection import Projection
from ...geodesy.transform.classical import classical_operation, read_classical
from ...geodesy.transform.datum_shift import cartesian_operation
from ...geodesy.transform.geocentric import translate
from ...geodesy.transform.grid_formula import Error, GridChange, GridFormula
from ...geodesy.transform.helmert import Triple
from ...geodesy.transform.identities import ExactMap, exact_map
from ...geodesy.transform.source_grid import to_metres
from ...geodesy.transform.zone_change import FittedChange, fit_change, in_units
from ..common.gis.spatial.crs import datum_of, wkt_of
from ..common.gis.spatial.datum_change import hides_projection
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.grid_store import needed_grid_file
from .pipeline_ends import PipelineEnd

# The empirical quadratic is fitted to every fourth sample.
_NODE_STEP = 4
# Metres. A polynomial that follows a change of datum stays this close to the pipeline, which goes on exactly.
_ONWARD_ACCURACY = 1e-4


def needs_grid_file(grid: Grid) -> bool:
    return hides_projection(datum_of(grid.crs)) or needed_grid_file(grid.crs) is not None


def classical_base(grid: Grid) -> Base | None:
    return None if needs_grid_file(grid) else read_classical(wkt_of(grid.crs))


@dataclass(frozen=True)
class RigorousRoute:
    """Through latitude and longitude, and through geocentric coordinates."""

    source: Grid
    target: Grid
    translation: Triple

    def __call__(self, points: Complexes, height: float = 0.0) -> Complexes:
        position = self.source.to_degrees(points.real, points.imag)
        moved = translate(self.source.ellipsoid, self.target.ellipsoid, self.translation, *position, height)
        return as_complex(*self.target.from_degrees(moved.longitude, moved.latitude))


@dataclass(frozen=True)
class DatumStep:
    """The three short formulas, in metres, and which of them is chosen."""

    change: GridChange
    formulas: tuple[GridFormula, ...]
    errors: tuple[Error, ...]
    method: int

    @classmethod
    def of(cls, change: GridChange, metres: Complexes, method: int) -> DatumStep:
        nodes = metres[::_NODE_STEP, ::_NODE_STEP]
        formulas = change.closed(), change.empirical(nodes), change.quasi_translation(complex(metres.mean()))
        return cls(change, formulas, tuple(change.error(formula, metres) for formula in formulas), method)

    @property
    def formula(self) -> GridFormula:
        return self.formulas[self.method]


@dataclass(frozen=True)
class FormulaSteps:
    """What is printed, and the pipeline that does the same.

    If ``route`` is None, only the pipeline reaches the target. Any formula then ends on the twin, in metres.
    """

    source: Grid
    route: RigorousRoute | None
    datum: DatumStep | None
    zone: ExactMap | FittedChange | None
    operations: list[Operation]
    #: Whether the pipeline is the fitted polynomial itself. Any other changes the zone exactly.
    is_fitted_pipeline: bool = False

    @property
    def metres_per_unit(self) -> float:
        """Of the result."""
        return self.route.target.metres_per_unit if self.route else 1.0

    def __call__(self, points: Complexes) -> Complexes:
        if self.datum:
            points = self.datum.formula(points * self.source.metres_per_unit)
        return self.zone(points) if self.zone else points / self.metres_per_unit

    def rigorous(self, points: Complexes) -> Complexes:
        if self.route is None and self.datum:
            return self.datum.change.rigorous(points * self.source.metres_per_unit)
        return self.route(points) if self.route else points

    def misses(self, points: Complexes) -> Floats:
        """Metres from the rigorous route."""
        return abs(self(points) - self.rigorous(points)) * self.metres_per_unit

    def error(self, samples: Complexes) -> Error:
        misses = self.misses(samples)
        return Error(math.sqrt(np.mean(misses**2)), float(misses.max()))

    def error_per_kilometre_of_height(self, samples: Complexes) -> float:
        if self.route:
            return float(abs(self.route(samples, 1000) - self.route(samples)).max()) * self.metres_per_unit
        return self.datum.change.error_per_kilometre_of_height if self.datum else 0.0


def as_one_polynomial(route: RigorousRoute, samples: Complexes, accuracy: float) -> FormulaSteps:
    """Return a polynomial within ``accuracy`` metres, which is also the pipeline."""
    if not _is_in_range(route, samples):
        raise beyond_range(route.target.name)
    unit = route.target.metres_per_unit
    fit = fit_change(route, samples, accuracy, unit)
    return FormulaSteps(route.source, route, None, fit, fit.operations(route, unit), is_fitted_pipeline=True)


def on_one_ellipsoid(
    source: Grid, base: Base, target: PipelineEnd, route: RigorousRoute | None, samples: Complexes, accuracy: float
) -> FormulaSteps:
    """Return the exact pipeline, with the exact law if there is one, or a polynomial within ``accuracy`` metres."""
    inverse, *onward = _onward(base, target)
    if base.ellipsoid != target.ellipsoid:  # GRS 1980 and WGS 84 count as one, but move a point by 0.1 mm
        across = cartesian_operation(base.ellipsoid), cartesian_operation(target.ellipsoid).inverted()
        onward = [Operation.of("push", v_3=None), *across, Operation.of("pop", v_3=None), *onward]
    steps = [*to_metres(source.metres_per_unit), inverse, *onward]
    if route is None or not _is_in_range(route, samples):
        return FormulaSteps(source, None, None, None, steps)
    law = _exact_law(base, source.metres_per_unit, route.target, samples, route(samples))
    zone = law or fit_change(route, samples, accuracy, route.target.metres_per_unit)
    return FormulaSteps(source, route, None, zone, steps)


def through_the_twin(
    source: Grid, target: PipelineEnd, route: RigorousRoute | None, change: GridChange, samples: Complexes, method: int
) -> FormulaSteps:
    """Return a short formula for the change of datum, and the change of zone after it if the target needs one."""
    metres = samples * source.metres_per_unit
    if route and (base := classical_base(route.target)):
        change = change.leading_to(base, metres)
    datum = DatumStep.of(change, metres, method)
    steps = [*to_metres(source.metres_per_unit), *datum.formula.operations()]
    if change.grid is not None:
        return FormulaSteps(source, route, datum, None, steps + reversed_operations(to_metres(target.metres_per_unit)))
    found = FormulaSteps(source, None, datum, None, steps + _onward(change.twin, target))
    if route is None or not _is_in_range(route, samples):
        return found
    grid, twin, moved = route.target, Projection(change.twin), datum.formula(metres)

    def onward(points: Complexes) -> Complexes:
        return as_complex(*grid.from_degrees(*twin.from_plane(points)))

    law = _exact_law(change.twin, 1.0, grid, moved, onward(moved))
    return replace(found, route=route, zone=law or fit_change(onward, moved, _ONWARD_ACCURACY, grid.metres_per_unit))


def _exact_law(base: Base, unit: float, target: Grid, points: Complexes, images: Complexes) -> ExactMap | None:
    """The law is checked, since a power has a cut that the extent may cross."""
    other = classical_base(target)
    law = exact_map(base, other) if other else None
    law = law and in_units(law, unit, target.metres_per_unit)
    return law if law and abs(law(points) - images).max() * target.metres_per_unit < _ONWARD_ACCURACY else None


def _onward(base: Base, target: PipelineEnd) -> list[Operation]:
    return reversed_operations([*target.horizontal_operations, classical_operation(base)])


def _is_in_range(route: RigorousRoute, samples: Complexes) -> bool:
    return bool(np.isfinite(route(samples)).all())


def beyond_range(name: str) -> IsoscaleError:
    return IsoscaleError("The extent reaches beyond the valid range of {name}. Give a smaller one.", name=name)
