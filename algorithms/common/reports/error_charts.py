"""Charts of the scale error over a site, each drawn on a matplotlib figure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ....geodesy.area.site import Site
from ....geodesy.arrays import Floats
from ....geodesy.levels import quantile
from ....geodesy.wording import plain_text
from ..translation import tr
from .report import INK, figure_text, tidy_axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

TOLERANCE_COLOUR = "#dcefdc"
#: Logarithmic axes stop here, in ppm.
LEAST_PPM = 0.01
_BINS, _STEPS = 60, 400
# A second grid's errors may widen the axis to this many times the first's.
_WIDEST = 4


class Spread(NamedTuple):
    label: str
    #: One for each point of ``site.check``.
    errors: Floats
    colour: str


def plain(text: str, longest: int = 46) -> str:
    """Return a name that fits a chart, and that matplotlib does not take for mathematics or hide from a legend."""
    name, bracket, code = text.rpartition(" (EPSG:")
    name, code = (name, bracket + code) if bracket else (text, "")
    short = text if len(text) <= longest else name[: longest - len(code) - 1].rstrip() + "…" + code
    return short.replace("$", r"\$").lstrip("_")


def finish_axes(axes: Axes, across: str, up: str = "") -> None:
    tidy_axes(axes)
    axes.set_xlabel(across, fontsize=9, color=INK)
    axes.set_ylabel(up, fontsize=9, color=INK)


def plain_logarithmic(axis: Axis, lowest: float, highest: float) -> None:
    """Label a logarithmic axis with ordinary numbers."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    ratio = highest / lowest
    steps = (1,) if ratio > 300 else (1, 2, 5) if ratio > 8 else (1, 1.5, 2, 3, 4, 5, 7)
    axis.set_major_locator(LogLocator(subs=steps, numticks=20))
    axis.set_major_formatter(FuncFormatter(lambda value, _: figure_text(value) if value >= 100 else plain_text(value)))
    axis.set_minor_formatter(NullFormatter())


def legend_below(figure: Figure, axes: Axes, columns: int) -> None:
    """Put the axes' legend in the figure's last row, where it hides no data."""
    strip = figure.add_subplot(axes.get_subplotspec().get_gridspec()[-1, :])
    strip.axis("off")
    legend = strip.legend(*axes.get_legend_handles_labels(), loc="center", ncol=columns, fontsize=8.5, frameon=False)
    legend.set_in_layout(False)


def draw_distribution(figure: Figure, site: Site, spreads: Sequence[Spread], tolerance_ppm: float) -> None:
    """Draw a histogram of the errors, and beside it the share that is within each size of error."""
    sample, layout = site.check, figure.add_gridspec(2, 2, height_ratios=(7, 1))
    left, right = figure.add_subplot(layout[0, 0]), figure.add_subplot(layout[0, 1])
    reaches = [quantile(abs(spread.errors), sample.area, 0.999) for spread in spreads]
    limit = max(1.08 * min(max(reaches), _WIDEST * reaches[0]), 1.15 * tolerance_ppm * (len(spreads) > 1), LEAST_PPM)
    edges, sizes = np.linspace(-limit, limit, _BINS + 1), np.linspace(0, limit, _STEPS + 1)
    for index, (label, errors, colour) in enumerate(spreads):
        shares = 100 * np.histogram(errors, edges, weights=sample.area)[0] / sample.area.sum()
        look = {"histtype": "step", "linewidth": 1.2} if index else {"alpha": 0.85}
        left.hist(edges[:-1], edges, weights=shares, color=colour, **look)
        right.plot(sizes, _within(errors, sample.area, sizes), color=colour, label=plain(label))
        if site.is_weighted:
            name = "" if index else tr("By weight")
            right.plot(sizes, _within(errors, sample.weight, sizes), ":", color=colour, label=name)
    band = tr("Within {tolerance} ppm", tolerance=plain_text(tolerance_ppm))
    for axes, start in ((left, -1), (right, 0)):
        axes.axvspan(start * tolerance_ppm, tolerance_ppm, color=TOLERANCE_COLOUR, zorder=0, linewidth=0, label=band)
        axes.set_xlim(start * limit, limit)
        axes.locator_params(axis="x", nbins=6)
    right.set_ylim(0, 102)
    share = tr("Share of the points (%)") if site.area.is_points else tr("Share of the area (%)")
    finish_axes(left, tr("Scale error (ppm)"), share)
    finish_axes(right, tr("Size of the scale error (ppm)"), tr("Share within that size (%)"))
    legend_below(figure, right, 2 if site.is_weighted else 3)


def _within(errors: Floats, weights: Floats, sizes: Floats) -> Floats:
    return np.r_[0, 100 * np.cumsum(np.histogram(abs(errors), sizes, weights=weights)[0]) / weights.sum()]
