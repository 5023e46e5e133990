"""From common points, or published coefficients, to a source grid's CRS and pipeline."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...geodesy.arrays import Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ...geodesy.projections.guard import Guard
from ...geodesy.transform.adjustment import Misfit
from ...geodesy.transform.layout import is_mirrored, require_same_handedness
from ...geodesy.transform.plane import PlanePolynomial
from ...geodesy.transform.plane_fit import PlaneFit, clockwise_degrees, fit_plane, grossly_wrong
from ...geodesy.transform.source_units import is_likely, likely_unit, scale_remark
from ...geodesy.units import FOOT, METRE, LengthUnit, unit_of_size, unit_words
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.placement import placement_warnings
from ..common.gis.spatial.source_crs import GridExport, epoch_warnings, export, is_left_handed, to_east_and_north
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.translation import say, tr


@dataclass(frozen=True)
class GridTieOptions:
    #: Without it, target coordinates are metres, and no CRS is made.
    target: Grid | None = None
    name: str = ""
    #: If None, it is told from the scale.
    source_unit: LengthUnit | None = None
    is_conformal: bool = True
    #: 0 chooses it by cross-validation.
    degree: int = 0

    @property
    def metres_per_unit(self) -> float:
        return self.target.metres_per_unit if self.target else 1.0


@dataclass(frozen=True)
class GridTie:
    """A finished transformation. A published one has no fit, and perhaps no points."""

    name: str
    target: Grid | None
    polynomial: PlanePolynomial
    #: At the centre: target units per source unit, and degrees clockwise.
    scale: float
    rotation: float
    #: The unit that the CRS states.
    source_unit: LengthUnit
    fit: PlaneFit | None
    #: The points that were used.
    points: CommonPoints | None
    misfit: Misfit | None
    excluded: ExcludedPoints | None
    export: GridExport
    warnings: list[str]


def fit_grid(points: CommonPoints, options: GridTieOptions, progress: Progress = silent) -> GridTie:
    used, warnings = points.used, _target_warnings(options.target, points)
    mirrored = is_left_handed(options.target) and bool(is_mirrored(used.source, used.target))
    if mirrored:
        warnings.append(
            tr(
                "The source is taken as easting and northing, and so as a mirror image of the target's axes. If its "
                "axes are like the target's, exchange its X and Y fields."
            )
        )
    else:
        require_same_handedness(used.source, used.target)
    sides = used.source, used.target * options.metres_per_unit
    try:
        fit = fit_plane(*sides, options.degree, options.is_conformal, used.sigmas, mirrored, progress)
    except IsoscaleError as error:
        suspect = grossly_wrong(*sides, mirrored)
        if suspect is None:
            raise
        raise IsoscaleError(
            "{reason} The point in {row} disagrees grossly with the others.",
            reason=error.notice,
            row=used.row_name(suspect),
        ) from None
    return _tie(fit.polynomial, fit.core, fit, points, options, warnings)


def published_grid(polynomial: PlanePolynomial, points: CommonPoints | None, options: GridTieOptions) -> GridTie:
    """Any points only check the polynomial."""
    core = Guard(polynomial.terms.centre, polynomial.terms.radius, polynomial.terms.radius)
    warnings = _target_warnings(options.target, points)
    if not polynomial.serves(core):
        raise IsoscaleError("The published polynomial folds near its origin. Check the coefficients and the scaling.")
    return _tie(polynomial, core, None, points, options, warnings)


def _tie(
    polynomial: PlanePolynomial,
    core: Guard,
    fit: PlaneFit | None,
    points: CommonPoints | None,
    options: GridTieOptions,
    warnings: list[str],
) -> GridTie:
    grid, name, used = options.target, options.name or tr("Old grid"), points.used if points else None
    unit, unit_warnings = _source_unit(polynomial, options)
    exported = export(polynomial, core, grid, name, unit, used.source if fit and used else None)
    scale = abs(polynomial.slope) / options.metres_per_unit
    rotation = clockwise_degrees(polynomial.slope) * (-1 if is_left_handed(grid) else 1)
    misfit = excluded = None
    if points:
        turn, left_out = to_east_and_north(grid), points.left_out
        misfit = fit.adjustment if fit else Misfit.of_check(_misses(polynomial, points.used, options))
        misfit = replace(misfit, residuals=misfit.residuals @ turn, left_out=misfit.left_out @ turn)
        excluded = ExcludedPoints(left_out.ids, left_out.target, _misses(polynomial, left_out, options) @ turn)
    warnings = [*warnings, *unit_warnings]
    return GridTie(name, grid, polynomial, scale, rotation, unit, fit, used, misfit, excluded, exported, warnings)


def _target_warnings(grid: Grid | None, points: CommonPoints | None) -> list[str]:
    if grid is None:
        return [tr("Without a target CRS, target coordinates are taken as metres, and no CRS is made.")]
    return [*(placement_warnings(grid.crs, points.used.target) if points else []), *epoch_warnings(grid)]


def _source_unit(polynomial: PlanePolynomial, options: GridTieOptions) -> tuple[LengthUnit, list[str]]:
    """Return the unit for the source's CRS, and what is doubtful about it."""
    grid, given = options.target, options.source_unit
    scale = abs(polynomial.slope) / options.metres_per_unit
    target = unit_of_size(grid.metres_per_unit, grid.unit_name) if grid else None
    size = abs(polynomial.slope)
    if grid and not likely_unit(size, METRE):  # the target may be far from true to scale, as Web Mercator is
        size /= _scale_at(grid, polynomial.coefficients[0] / grid.metres_per_unit)
    if given and is_likely(given, size):
        return given, []
    remark = scale_remark(scale, size, target)
    warnings = [say(remark)] if remark else []
    if target is None:
        return given or METRE, warnings
    told = likely_unit(size, target)
    unit = given or told or METRE
    values = {"unit": unit_words(unit), "size": size, "label": tr("Unit of the source")}
    if given or not told:
        text = tr(
            "The CRS is in {unit}, though a unit of the source measures {size:.6g} m. It puts points in the right "
            "place, but lengths and scale factors in it are wrong. Check “{label}”.",
            **values,
        )
        return unit, [*warnings, text]
    if told == FOOT != target:
        warnings.append(
            tr("The CRS is in international feet. For US survey feet, which are 2 ppm longer, set “{label}”.", **values)
        )
    return unit, warnings


def _scale_at(grid: Grid, point: complex) -> float:
    scale = math.sqrt(grid.factors(*grid.to_degrees(point.real, point.imag), checked=True).area_scale)
    return scale if math.isfinite(scale) else 1.0


def _misses(polynomial: PlanePolynomial, points: CommonPoints, options: GridTieOptions) -> Floats:
    misses = polynomial(points.source) - points.target * options.metres_per_unit
    return np.c_[misses.real, misses.imag]
