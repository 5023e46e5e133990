"""The chart of a route's height and scale error against chainage."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Callable

import numpy as np

from ....geodesy.area.route import Profile, Route
from ....geodesy.area.sample import Sample
from ....geodesy.arrays import Floats
from ....geodesy.wording import plain_text
from ..gis.sites.assessment import GridAssessor
from ..gis.spatial.grid import Grid
from ..translation import tr
from .error_charts import TOLERANCE_COLOUR, finish_axes, legend_below
from .report import ACCENT, MUTED, Report, figure_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def add_site_profile(report: Report, assessor: GridAssessor, grid: Grid) -> None:
    """Add the chart, if the site has its heights from lines."""
    route = Route.of_terrain(assessor.site.terrain)
    if route:
        add_profile(report, route, grid, assessor.tolerance_ppm, partial(assessor.to_datum, grid.datum))


def add_profile(
    report: Report,
    route: Route,
    grid: Grid,
    tolerance_ppm: float,
    to_grid_datum: Callable[[Floats, Floats], tuple[Floats, Floats]] = lambda x, y: (x, y),
) -> None:
    def error_ppm(sample: Sample) -> Floats:
        factors = grid.factors(*to_grid_datum(sample.longitude, sample.latitude))
        return factors.error_ppm(sample.height_factor(route.ellipsoid))

    profile = route.profile(error_ppm)
    report.heading(tr("Along the route"))
    report.paragraph(profile_text(profile))
    caption = tr(
        "Each point of the corridor has the height of the nearest point of the line. Chainage is measured on the "
        "ellipsoid from the first free end; lines that do not join follow one another, with a break."
    )
    report.figure(lambda figure: _draw(figure, profile, tolerance_ppm), caption, 4.2)


def profile_text(profile: Profile) -> str:
    size = np.nan_to_num(np.fmax(abs(profile.lowest), abs(profile.highest)))
    return tr(
        "The route is {length} km long. Its scale error is largest near km {chainage}.",
        length=figure_text(profile.chainage[-1] / 1000, 4),
        chainage=figure_text(profile.chainage[size.argmax()] / 1000),
    )


def _draw(figure: Figure, profile: Profile, tolerance_ppm: float) -> None:
    layout = figure.add_gridspec(3, 1, height_ratios=(4, 6, 0.6))
    upper = figure.add_subplot(layout[0])
    lower = figure.add_subplot(layout[1], sharex=upper)
    kilometres = profile.chainage / 1000
    upper.plot(kilometres, profile.height, color=MUTED, linewidth=1.2)
    upper.tick_params(labelbottom=False)
    lower.plot(kilometres, profile.centre, color=ACCENT, linewidth=1.2, label=tr("On the line"))
    across = {"color": ACCENT, "alpha": 0.3, "linewidth": 0, "label": tr("Across the corridor")}
    lower.fill_between(kilometres, profile.lowest, profile.highest, **across)
    band = tr("Within {tolerance} ppm", tolerance=plain_text(tolerance_ppm))
    lower.axhspan(-tolerance_ppm, tolerance_ppm, color=TOLERANCE_COLOUR, zorder=0, linewidth=0, label=band)
    lower.margins(x=0)
    upper.margins(x=0)
    finish_axes(upper, "", tr("Ellipsoidal height (m)"))
    finish_axes(lower, tr("Chainage (km)"), tr("Scale error (ppm)"))
    legend_below(figure, lower, 3)
