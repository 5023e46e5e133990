"""The least-distorted grid for a site."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..area.area import Area
from ..area.sample import Shares, Statistics
from ..area.site import Site
from ..arrays import Floats
from ..crs.grid_file import GridFile
from ..crs.writing import crs_wkt, proj_string, projection_pipeline
from ..delivery.free_form_plan import plan_grid_file
from ..errors import IsoscaleError, Notice
from ..progress import Progress, silent, stage
from ..projections.projection import Projection
from ..wording import percent_text, plain_text
from .criteria import Criterion
from .free_form_family import FreeFormFitter, free_form_range, largest_chord
from .options import AUTOMATIC_ORDER, LOWEST_ORDER, DesignOptions, Family
from .placement import GeographicPoint, anchor
from .polynomial_family import PolynomialFitter
from .rounding import exact_choice, round_choice
from .shape_family import handicapped, ranked_shapes
from .shape_placement import placed_shape

_POINTS_PER_PARAMETER = 5
_STANDARD_FINALISTS = 1.3
_MOST = 50  # percent


@dataclass(frozen=True, eq=False)
class Design:
    """A finished grid. Its figures come from the site's dense sample, not from the points that were fitted."""

    site: Site
    options: DesignOptions
    projection: Projection
    #: The family that was built, which for "best standard" is the winner.
    family: Family
    #: The polynomial family's order.
    order: int | None = None
    #: The azimuth of Laborde's axis at his origin, in degrees.
    azimuth: float | None = None
    #: Asked whether to stop while ``notices`` tries the coverage criterion.
    progress: Progress = field(default=silent, repr=False)
    #: The bound that a free-form grid's chord correction was held to, in arc-seconds per kilometre of line.
    max_chord: float | None = None

    @cached_property
    def errors(self) -> Floats:
        """The scale error in ppm at each point of ``site.check``."""
        return self.site.errors(self.projection.scale)

    @cached_property
    def statistics(self) -> Statistics:
        return Statistics.of(self.site.check, self.errors, self.options.tolerance_ppm)

    @cached_property
    def largest_chord(self) -> float:
        """The largest chord correction over the area, in arc-seconds per kilometre of line."""
        return largest_chord(self.projection, self.site.check)

    @property
    def shares(self) -> Shares:
        return self.site.shares(self.errors, self.options.tolerance_ppm)

    @property
    def centre(self) -> GeographicPoint:
        """The point at which the convergence was set."""
        return anchor(self.site.area, self.options)

    @cached_property
    def grid_file(self) -> GridFile | None:
        """What PROJ needs beside the CRS of a free-form grid."""
        if not self.projection.free_form:
            return None
        millimetres = self.options.accuracy_mm
        return plan_grid_file(self.projection, self.site.area, millimetres and millimetres / 1000)

    @cached_property
    def wkt(self) -> str:
        """The CRS, as WKT2:2019."""
        site, options = self.site, self.options
        return crs_wkt(self.projection, site.datum, options.name, site.area.usage, options.unit, self.grid_file)

    @property
    def pipeline(self) -> str:
        """The PROJ pipeline from longitude and latitude, in degrees from Greenwich."""
        return projection_pipeline(self.projection, self.options.unit, self.grid_file)

    @property
    def proj(self) -> str | None:
        """The CRS as a PROJ string, which only a standard family has."""
        return (
            proj_string(self.projection.base, self.site.datum, self.options.unit) if self.family.is_standard else None
        )

    @property
    def notices(self) -> list[Notice]:
        """What the user should know before relying on the grid, beside the site's own notices."""
        figures = self.statistics
        notices = [*self.options.rule.notices(figures), *self._coverage_advice]
        count, step = len(self.site.check), self.projection.free_form
        terms = step.polynomial.order + len(step.poles) if step else self.order or 3
        if self.site.area.is_points and count < _POINTS_PER_PARAMETER * (2 * terms - 1):
            notices.append(
                Notice(
                    "The figures hold at the given points only, of which there are {count}. "
                    "Between them the scale error may be larger; a polygon covers that.",
                    count=count,
                )
            )
        if self.order and self.options.order == AUTOMATIC_ORDER and figures.max_ppm > self.options.tolerance_ppm:
            notices.append(
                Notice(
                    "No order meets the tolerance of {tolerance} ppm everywhere. Gains level off at order {order}.",
                    tolerance=plain_text(self.options.tolerance_ppm),
                    order=self.order,
                )
            )
        return notices

    @cached_property
    def _coverage_advice(self) -> list[Notice]:
        """It takes a second design, which a preview cannot wait for. A bare area has no people or hills to weigh."""
        site, share, options = self.site, self.statistics.weight_within_percent, self.options
        if site.is_draft or not (site.terrain or site.is_weighted):
            return []
        if share >= _MOST or options.criterion == Criterion.COVERAGE:
            return []
        options = replace(options, criterion=Criterion.COVERAGE, order=self.order or options.order)
        try:
            better = design_grid(site, options, self.progress).statistics
        except IsoscaleError:
            return []
        values = {
            "share": percent_text(share),
            "tolerance": plain_text(options.tolerance_ppm),
            "better": percent_text(better.weight_within_percent),
            "peak": better.max_ppm,
        }
        of_weight = Notice(
            "Only {share}% of the weight is within {tolerance} ppm. The coverage criterion would bring {better}% "
            "within it, with a largest error of {peak:.0f} ppm.",
            **values,
        )
        of_area = Notice(
            "Only {share}% of the area is within {tolerance} ppm. The coverage criterion would bring {better}% "
            "within it, with a largest error of {peak:.0f} ppm.",
            **values,
        )
        return [of_weight if site.is_weighted else of_area] if better.weight_within_percent > _MOST else []


def design_grid(site: Site | Area, options: DesignOptions | None = None, progress: Progress = silent) -> Design:
    """Return the conformal grid of least scale error. A bare area is taken to be on the ellipsoid of WGS 84.

    >>> grid = design_grid(Area.from_box(5.9, 45.8, 10.5, 47.8), DesignOptions(order=6))
    >>> round(grid.statistics.max_ppm)
    71
    """
    site, options = Site(site) if isinstance(site, Area) else site, options or DesignOptions()
    progress(0)
    if options.family == Family.POLYNOMIAL:
        fitter = PolynomialFitter(site, options)
        fit = fitter.best(stage(progress, 0.05, 0.9))
        design = Design(site, options, fitter.projection(fit), Family.POLYNOMIAL, order=fit.model.order)
    elif options.family == Family.FREE_FORM:
        design = _free_form(site, options, stage(progress, 0.05, 0.9))
    else:
        design = _best_shape(site, options, stage(progress, 0.05, 0.9))
    design = replace(design, progress=stage(progress, 1, 1))
    progress(0.9)
    if not np.isfinite(design.errors.sum()):
        raise _uncovered()
    return design


def errors_by_order(
    site: Site, options: DesignOptions, highest: int = 12, progress: Progress = silent
) -> dict[int, Statistics]:
    """Return the figures of the polynomial family at each order from 2, under the criterion of ``options``."""
    fitter = PolynomialFitter(
        site,
        DesignOptions(
            criterion=options.criterion,
            tolerance_ppm=options.tolerance_ppm,
            base=options.base,
            area_weight=options.area_weight,
        ),
    )
    return {
        order: site.statistics(fit.model.projection(fit.parameters).scale, options.tolerance_ppm)
        for order, fit in enumerate(fitter.each_order(highest, progress), LOWEST_ORDER)
    }


def _free_form(site: Site, options: DesignOptions, progress: Progress) -> Design:
    limits = free_form_range(site)
    plain = DesignOptions(
        criterion=options.criterion, tolerance_ppm=options.tolerance_ppm, area_weight=options.area_weight
    )
    polynomial = design_grid(site, plain, stage(progress, 0, 0.1))
    projection, bound = FreeFormFitter(site, options, limits, polynomial.projection).best(stage(progress, 0.1, 1))
    return Design(site, options, projection, Family.FREE_FORM, max_chord=bound)


def _best_shape(site: Site, options: DesignOptions, progress: Progress) -> Design:
    fits = ranked_shapes(site, options, stage(progress, 0, 0.8))
    if options.rounded:
        # Rounding the scale alone can cost half a ppm.
        rivals = [fit for fit in fits if fit.merit < _STANDARD_FINALISTS * fits[0].merit + 0.5]
        choices = [round_choice(fit, options.conventional, stage(progress, 0.8, 1)) for fit in rivals]
    else:
        choices = [exact_choice(fit) for fit in fits]
    choices = [choice for choice in choices if math.isfinite(choice.figure)]
    refusal = _uncovered()
    for choice in sorted(choices, key=lambda choice: handicapped(choice.figure, choice.shape.family)):
        try:
            design = Design(site, options, placed_shape(choice, site, options), choice.shape.family)
        except IsoscaleError as error:
            refusal = error if choice.shape.family.is_standard else refusal
        else:
            return replace(design, azimuth=choice.shape.azimuth) if design.family == Family.LABORDE else design
    raise refusal


def _uncovered() -> IsoscaleError:
    return IsoscaleError(
        "This family cannot cover the area: it is too wide, too near a pole, or too far from the origin given. "
        "Use the polynomial or the stereographic family, or leave the origin empty."
    )
