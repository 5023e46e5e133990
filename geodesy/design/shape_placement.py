"""A fitted shape turned, moved and guarded: the finished projection."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace

import numpy as np

from ..area.site import Site
from ..arrays import wrap_degrees
from ..errors import IsoscaleError
from ..projections.hotine import Hotine
from ..projections.lambert import Lambert
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from ..projections.validity import guarded, widest_guard
from .options import DesignOptions
from .placement import anchor, core_rectangle, false_origin, snapped
from .rounding import ScaledShape
from .shapes import proj_fails_over


def placed_shape(choice: ScaledShape, site: Site, options: DesignOptions) -> Projection:
    projection = choice.shape.projection(site.ellipsoid, choice.scale)
    base, sample = projection.base, site.fitting
    centre = anchor(site.area, options)
    turn = (options.convergence or 0.0) - float(projection.convergence(*centre))
    if projection.steps and options.rounded and options.convergence is None:
        turn = 0.0  # Laborde's published parameters have no angle for it
    step = choice.step if choice.step and options.convergence is None else 1e-9
    if projection.steps:
        plane = projection.to_plane(sample.longitude, sample.latitude)
        cubic, rotation = projection.steps[0], cmath.exp(1j * math.radians(turn))
        if isinstance(cubic, ComplexPolynomial):
            terms = [rotation * value for value in cubic.coefficients[1:]]
            cubic = replace(cubic, coefficients=(false_origin(rotation * plane, options), *terms))
            core = core_rectangle(np.r_[0, Projection(base).to_plane(sample.longitude, sample.latitude)])
            return guarded(base, cubic, widest_guard(base, cubic, core))
    if isinstance(base, Hotine):
        if not options.conventional and not (base.is_swiss and options.convergence is None):
            base = replace(base, skew_angle=snapped(float(wrap_degrees(base.azimuth - turn)), step))
        _check_hotine(base, site)
    elif isinstance(base, Lambert) and options.convergence:
        base = _turned_cone(base, centre.longitude, options.convergence, site)
    offset = false_origin(Projection(base).to_plane(sample.longitude, sample.latitude), options)
    return Projection(replace(base, false_easting=offset.real, false_northing=offset.imag))


def _check_hotine(base: Hotine, site: Site) -> None:
    if proj_fails_over(base, site.area) or (base.azimuth == 90 and not base.is_swiss):
        raise IsoscaleError(
            "This oblique Mercator runs due east at longitude {longitude:.2f}°, in or beside the area, and PROJ "
            "miscalculates it along that meridian. Clear the convergence, and clear the azimuth or hold it at "
            "exactly 90°; or use Lambert's projection.",
            longitude=base.vertex_longitude,
        )


def _turned_cone(base: Lambert, centre: float, convergence: float, site: Site) -> Lambert:
    shift = convergence / base.cone_constant
    if abs(shift) + abs(wrap_degrees(site.fitting.longitude - centre)).max() > 178:
        raise IsoscaleError(
            "Lambert's projection cannot be turned by {angle}° at this latitude. Use the oblique Mercator.",
            angle=convergence,
        )
    return replace(base, origin_longitude=round(float(wrap_degrees(centre - shift)), 9))
