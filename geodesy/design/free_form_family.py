"""The free-form grid: poles off the shore let the lines of equal scale follow it, as Chebyshev's best map does."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..area.sample import Sample
from ..area.site import Site
from ..arrays import Floats
from ..errors import IsoscaleError
from ..progress import Progress, stage
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import CHORD_PER_CURVATURE, Projection
from ..projections.stereographic import stereographic
from ..projections.validity import never_folds
from .criteria.coverage import Coverage
from .free_form_model import FreeFormModel
from .linear_step import LinearSolver
from .offshore import headlands, offshore_poles
from .options import DesignOptions
from .placement import anchor, false_origin, round_centre

# The range goes this far beyond the area: a share of its reach, and metres.
_MARGIN_SHARE, _LEAST_MARGIN = 0.05, 2000.0
_HIGHEST_LATITUDE, _WIDEST_DEGREES = 89.0, 300.0
# The fit keeps this far under the bound on the chord correction, for the shore between the points that it watches.
_CHORD_SHARE = 0.995
_MATCHING_STEPS = 2


def largest_chord(projection: Projection, sample: Sample) -> float:
    """Return the largest chord correction, in arc-seconds per kilometre of line."""
    return CHORD_PER_CURVATURE * float(abs(projection.scale_gradient(sample.longitude, sample.latitude)).max())


def free_form_range(site: Site) -> Quadrangle:
    """Return the range of the site's free-form grid, on its base."""
    area, box = site.area, site.area.usage
    margin = max(_MARGIN_SHARE * area.reach, math.degrees(_LEAST_MARGIN / site.ellipsoid.semimajor_axis))
    south, north = box.south - margin, box.north + margin
    across = margin / math.cos(math.radians(min(max(-box.south, box.north), _HIGHEST_LATITUDE)))
    box_east = box.west + (box.east - box.west) % 360
    west, east = box.west - across, box_east + across
    if area.surrounds_pole or max(-south, north) > _HIGHEST_LATITUDE or east - west > _WIDEST_DEGREES:
        raise IsoscaleError(
            "A free-form grid cannot serve an area at or near a pole, because its grid file follows meridians and "
            "parallels. Use the polynomial or the stereographic family."
        )
    # As for a polynomial, a range must not cross 180° unless its area does.
    if box.west > -179.98 and box_east < 179.98:
        west, east = max(west, -179.98), min(east, 179.98)
    turns = 360 * math.floor((west + 180) / 360)
    low, high = (
        np.floor(np.array([west - turns, south]) * 100) / 100,
        np.ceil(np.array([east - turns, north]) * 100) / 100,
    )
    return Quadrangle(stereographic(site.ellipsoid, *round_centre(area)), *low.tolist(), *high.tolist())


def free_form_projection(
    site: Site, options: DesignOptions, limits: Quadrangle, max_chord: float, polynomial: Projection, progress: Progress
) -> Projection:
    """Return the best grid whose chord correction stays under ``max_chord``. It sets out from a polynomial design."""
    base, sample = Projection(limits.base), site.fitting.blended(options.area_share)
    plane = base.to_plane(sample.longitude, sample.latitude)
    poles = offshore_poles(site.area, base, plane)
    progress(0.05)
    # The points without area are the shore, and perhaps towns and summits.
    shore = np.flatnonzero(
        (sample.area == 0) | site.area.is_points | ~site.area.contains(sample.longitude, sample.latitude)
    )
    kept = np.zeros(len(sample), bool)
    kept[shore[headlands(plane[shore], poles.distance)]] = True
    watched = kept.copy()
    kept |= (sample.weight > 0) | bool(site.terrain)
    model = FreeFormModel(sample[kept], np.flatnonzero(watched[kept]), limits, poles, _CHORD_SHARE * max_chord)
    progress(0.1)
    rule = options.rule
    start = _matched(model, site.errors(polynomial.scale, model.sample) if isinstance(rule, Coverage) else 0)
    fit = rule.ranked_fits([(model, start)], stage(progress, 0.15, 0.95))[0]
    step = model.step(fit.parameters)
    if not never_folds(step, limits):
        raise IsoscaleError("A free-form grid would fold near this area. Use the polynomial family, or a smaller area.")
    return _placed(step, limits, site, options)


def _matched(model: FreeFormModel, errors: Floats | float) -> Floats:
    """Return the parameters, within the model's limits, whose errors come nearest to these."""
    parameters, solver = model.start, LinearSolver(model.weight, math.inf)
    for _ in range(_MATCHING_STEPS):
        terms = model.terms(parameters)
        step = solver.step(terms._replace(errors=terms.errors - errors), model.slopes(parameters, terms), 1e-3)
        parameters = parameters if step is None else parameters + step
    return parameters


def _placed(step: FreeForm, limits: Quadrangle, site: Site, options: DesignOptions) -> Projection:
    """Turn and move the grid as asked, in a step of its own, so that the free-form one stays near the identity."""
    unplaced, origin = Projection(limits.base, (limits, step)), anchor(site.area, options)
    at_origin = complex(unplaced.to_plane(*origin))
    if not cmath.isfinite(at_origin):
        raise IsoscaleError(
            "The origin ({longitude}°, {latitude}°) lies too far from the area for a free-form grid. "
            "Move it nearer, or leave it empty.",
            **origin._asdict(),
        )
    # In a disc the convergence is that of the meridian.
    along, across = map(complex, unplaced.differential(*origin))
    turn = cmath.exp(1j * (math.radians(options.convergence or 0.0) - cmath.phase(along - across)))
    shore = site.area.local_plane.to_geographic(site.area.outline(2000))
    offset = false_origin((unplaced.to_plane(*shore) - at_origin) * turn, options) - at_origin * turn
    offset = complex(round(offset.real, 8), round(offset.imag, 8))
    return Projection(limits.base, (limits, step, ComplexPolynomial((offset, turn))))
