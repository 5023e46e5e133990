"""From common points, or published coefficients, to a source grid's CRS and pipeline."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Complexes, Floats
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ...geodesy.projections.guard import Guard
from ...geodesy.transform.adjustment import Misfit, Undetermined
from ...geodesy.transform.height_fit import HeightModel
from ...geodesy.transform.layout import Mirrored, is_mirrored
from ...geodesy.transform.plane import PlanePolynomial
from ...geodesy.transform.plane_fit import PlaneFit, PlaneModel, clockwise_degrees, fit_plane, grossly_wrong
from ...geodesy.transform.source_units import is_likely, likely_unit, scale_remark
from ...geodesy.units import FOOT, METRE, LengthUnit, unit_of_size, unit_words
from ..common.gis.spatial.crs import is_geographic, require_projected
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.placement import placement_warnings
from ..common.gis.spatial.source_crs import GridExport, epoch_warnings, export, is_left_handed, to_east_and_north
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.translation import say, tr
from .calibration import SitePlane
from .height_tie import HeightTie, height_readings, tie_heights, unit_doubts, unused_heights

# Metres from its middle. Within this a calibration is a similarity, as in controllers, unless a degree is asked for.
_SITE_REACH = 20_000
# No projection or height puts a true scale further than this from a held one.
_HELD_SCALE_LEEWAY = 0.01


@dataclass(frozen=True)
class GridTieOptions:
    #: Projected, or geographic for a site calibration. If None, that of the points; if they have none either, target
    #: coordinates are metres, and no CRS is made.
    target: QgsCoordinateReferenceSystem | None = None
    name: str = ""
    #: If None, it is told from the scale.
    source_unit: LengthUnit | None = None
    model: PlaneModel = PlaneModel.CONFORMAL
    #: 0 chooses it by cross-validation.
    degree: int = 0
    #: Target units per source unit.
    held_scale: float | None = None
    height_model: HeightModel = HeightModel.NONE
    #: Of the source and the target. None is what the data states, or else the unit of that side's coordinates.
    height_units: tuple[LengthUnit | None, LengthUnit | None] = (None, None)


@dataclass(frozen=True)
class GridTie:
    """A finished transformation. A published one has no fit, and perhaps no points."""

    name: str
    #: The grid in which the polynomial's results lie: for a calibration, that of ``site``.
    target: Grid | None
    polynomial: PlanePolynomial
    #: The rectangle of the source that it is made for.
    core: Guard
    #: The unit that the CRS states.
    source_unit: LengthUnit
    warnings: list[str]
    notes: list[str] = field(default_factory=list)
    fit: PlaneFit | None = None
    #: The points that were used. Their targets, like the positions of the excluded, are in ``crs``.
    points: CommonPoints | None = None
    misfit: Misfit | None = None
    excluded: ExcludedPoints | None = None
    site: SitePlane | None = None
    heights: HeightTie | None = None

    @property
    def crs(self) -> QgsCoordinateReferenceSystem | None:
        """The target's."""
        return self.site.crs if self.site else self.target.crs if self.target else None

    @property
    def scale(self) -> float:
        """At the centre, in target units per source unit. For a calibration those are metres on the ground."""
        return abs(self.polynomial.slope) / _metres_per_unit(self.target)

    @property
    def rotation(self) -> float:
        """At the centre, in degrees clockwise."""
        return clockwise_degrees(self.polynomial.slope) * (-1 if is_left_handed(self.target) else 1)

    @property
    def suspect(self) -> str | None:
        """The name of the worst outlier."""
        index = self.misfit.suspect if self.misfit else None
        return self.points.ids[index] if self.points and index is not None else None

    def move(self, source: Complexes) -> Complexes:
        """Return coordinates in the target's CRS."""
        moved = self.polynomial(source) / _metres_per_unit(self.target)
        return self.site.from_plane(moved) if self.site else moved

    @cached_property
    def export(self) -> GridExport:
        """Made and tried in PROJ when first asked for, which takes far longer than the fit."""
        fitted_to = self.points.source if self.fit and self.points else None
        made = export(self.polynomial, self.core, self.target, self.name, self.source_unit, fitted_to)
        if self.site:
            made = self.site.continued(made, self.polynomial, self.core)
        return self.heights.added_to(made) if self.heights else made


def fit_grid(points: CommonPoints, options: GridTieOptions, progress: Progress = silent) -> GridTie:
    crs = points.target_crs if options.target is None else options.target
    options = replace(options, source_unit=options.source_unit or points.source_unit)
    _check_points(points)
    warnings, site = _target_warnings(crs, points), None
    if crs is not None and is_geographic(crs):
        reading = height_readings(points, options.height_units, METRE, crs)[1]
        site = SitePlane.at(crs, points.used, reading)
    grid = site.grid if site else None if crs is None else Grid(crs, measured=False)
    in_plane = site.placed(points) if site else points
    used, mirrored = in_plane.used, is_left_handed(grid) and bool(is_mirrored(points.used.source, points.used.target))
    if mirrored:
        warnings.append(
            tr(
                "The source is taken as easting and northing, and so as a mirror image of the target's axes. If its "
                "axes are like the target's, exchange its X and Y fields."
            )
        )
    is_site = site is not None and abs(used.target).max() < _SITE_REACH
    if is_site and options.model is PlaneModel.CONFORMAL and not options.degree:
        options = replace(options, degree=1)
    fit = _fit(used, options, _metres_per_unit(grid), mirrored, progress)
    unit, unit_warnings = _source_unit(fit.polynomial, grid, options.source_unit)
    tie = GridTie(options.name or tr("Old grid"), grid, fit.polynomial, fit.core, unit, warnings, fit=fit, site=site)
    tie = _with_misfit(tie, points, in_plane)
    notes, warnings = [site.note] if site else [], [*warnings, *unit_warnings]
    if fit.model.holds_scale:
        warnings += _held_scale_warnings(tie, used)
    height_unit = unit if is_likely(unit, abs(fit.polynomial.slope)) else METRE
    readings = height_readings(points, options.height_units, height_unit, crs)
    if not options.height_model:
        if site and site.height is not None:  # the target's heights still set the scale
            warnings += unit_doubts(points, readings)
        return replace(tie, notes=notes, warnings=[*warnings, *unused_heights(points)])
    heights = tie_heights(points, options.height_model, readings, abs(fit.polynomial.slope))
    return replace(tie, heights=heights, notes=[*notes, *heights.notes], warnings=[*warnings, *heights.warnings])


def published_grid(polynomial: PlanePolynomial, points: CommonPoints | None, options: GridTieOptions) -> GridTie:
    """Any points only check the polynomial."""
    core = Guard(polynomial.terms.centre, polynomial.terms.radius, polynomial.terms.radius)
    grid = None if options.target is None else Grid(options.target, measured=False)
    warnings = _target_warnings(options.target, points)
    if not polynomial.serves(core):
        raise IsoscaleError("The published polynomial folds near its origin. Check the coefficients and the scaling.")
    unit, unit_warnings = _source_unit(polynomial, grid, options.source_unit)
    tie = GridTie(options.name or tr("Old grid"), grid, polynomial, core, unit, [*warnings, *unit_warnings])
    return _with_misfit(tie, points, points) if points else tie


def _check_points(points: CommonPoints) -> None:
    if not points.used.ids:
        raise Undetermined("There are no points to fit. Add some, or switch some on.")
    if points.source_crs is not None and is_geographic(points.source_crs):
        raise IsoscaleError(
            "The source points are in degrees, which are no plane grid. Between two geographic CRSs, use “Fit a datum "
            "transformation”. For links, choose the projected CRS of the map on which they were drawn as the target. "
            "If the source's layer is a drawing, clear its CRS."
        )


def _fit(used: CommonPoints, options: GridTieOptions, unit: float, mirrored: bool, progress: Progress) -> PlaneFit:
    """``unit`` is the metres in the target's."""
    sides, scale = (used.source, used.target * unit), None
    if options.held_scale is not None:
        scale = options.held_scale * unit
    elif options.model.holds_scale:
        scale = options.source_unit.metres if options.source_unit else unit
    try:
        return fit_plane(*sides, options.model, options.degree, scale, used.sigmas, mirrored, progress)
    except Mirrored:
        raise
    except IsoscaleError as error:
        suspect = grossly_wrong(*sides, mirrored)
        if suspect is None:
            raise
        raise type(error)(
            "{reason} The point in {row} disagrees grossly with the others.",
            reason=error.notice,
            row=used.row_name(suspect),
        ) from None


def _with_misfit(tie: GridTie, points: CommonPoints, in_plane: CommonPoints) -> GridTie:
    """``in_plane`` are the same points, with their targets in the tie's grid."""

    def misses(part: CommonPoints) -> Floats:
        missed = tie.polynomial(part.source) - part.target * _metres_per_unit(tie.target)
        return np.c_[missed.real, missed.imag]

    turn, left_out = to_east_and_north(tie.target), points.left_out
    misfit = tie.fit.adjustment if tie.fit else Misfit.of_check(misses(in_plane.used))
    return replace(
        tie,
        points=points.used,
        misfit=replace(misfit, residuals=misfit.residuals @ turn, left_out=misfit.left_out @ turn),
        excluded=ExcludedPoints(left_out.ids, left_out.target, misses(in_plane.left_out) @ turn),
    )


def _held_scale_warnings(tie: GridTie, used: CommonPoints) -> list[str]:
    found = []
    if tie.site and tie.site.height is None:
        found.append(
            tr(
                "Without the target's heights, the scale is held on the ellipsoid and not on the ground, which differs "
                "by 157 ppm for each 1,000 m. Give the ellipsoidal heights."
            )
        )
    spreads = [float(np.std(side)) for side in (used.source, used.target)]
    if spreads[0] and abs(spreads[1] / spreads[0] / tie.scale - 1) > _HELD_SCALE_LEEWAY:
        found.append(
            tr(
                "The scale is held at {held:.7g} target units per source unit, but the points show about {free:.4g}. "
                "Check it, and the unit of the source.",
                held=tie.scale,
                free=spreads[1] / spreads[0],
            )
        )
    return found


def _metres_per_unit(grid: Grid | None) -> float:
    return grid.metres_per_unit if grid else 1.0


def _target_warnings(crs: QgsCoordinateReferenceSystem | None, points: CommonPoints | None) -> list[str]:
    if crs is None:
        return [tr("Without a target CRS, target coordinates are taken as metres, and no CRS is made.")]
    if not is_geographic(crs):
        require_projected(crs)
    return [*(placement_warnings(crs, points.used.target) if points else []), *epoch_warnings(crs)]


def _source_unit(
    polynomial: PlanePolynomial, grid: Grid | None, given: LengthUnit | None
) -> tuple[LengthUnit, list[str]]:
    """Return the unit for the source's CRS, and what is doubtful about it."""
    scale = abs(polynomial.slope) / _metres_per_unit(grid)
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
