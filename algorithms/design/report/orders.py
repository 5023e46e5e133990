"""How a design stands against polynomials of every order, the floor and the best existing CRS."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....geodesy.area.sample import Statistics
from ....geodesy.design.criteria import Criterion
from ....geodesy.design.designer import Design, errors_by_order
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import Progress
from ....geodesy.wording import percent_text
from ...common.gis.sites.assessment import Measurement
from ...common.reports.error_charts import LEAST_PPM, finish_axes, legend_below, plain, plain_logarithmic
from ...common.reports.report import ACCENT, INK, MUTED, WARM, Report, figure_text
from ...common.translation import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Where the highest order folds, the next is tried.
_HIGHEST_ORDERS = (12, 8, 5, 3)
_DESIGN_COLOUR = "#e08214"


def add_orders(
    report: Report, design: Design, floor: float | None, rival: Measurement | None, progress: Progress
) -> None:
    orders = _orders(design, progress)
    if floor is None and not orders:
        return
    report.heading(tr("How far from the best possible"))
    if floor is None:
        report.paragraph(tr("Chebyshev's floor is not given: it holds for areas on the ellipsoid only."))
    else:
        report.paragraph(
            tr(
                "No conformal projection can keep the largest error over this area under {floor} ppm. "
                "This design's is {peak} ppm.",
                floor=figure_text(floor),
                peak=figure_text(design.statistics.max_ppm),
            )
        )
    if not orders:
        return
    caption = tr("Polynomial grids for the same area and criterion. A higher order serves less far beyond the area.")
    if design.options.criterion.rule.limits_maximum:
        caption += " " + tr("The RMS can rise where the largest error is pressed down.")
    report.figure(lambda figure: _draw(figure, design, orders, floor, rival), caption, 2.6)
    rows = [[tr("RMS (ppm)"), *(figure_text(figures.rms_ppm) for figures in orders.values())]]
    if design.site.is_weighted:
        rows.append([tr("Weighted RMS (ppm)"), *(figure_text(figures.weighted_rms_ppm) for figures in orders.values())])
    rows.append([tr("Largest (ppm)"), *(figure_text(figures.max_ppm) for figures in orders.values())])
    if design.options.criterion == Criterion.COVERAGE:
        shares = [(tr("Area within the tolerance (%)"), [figures.within_percent for figures in orders.values()])]
        if design.site.is_weighted:
            weight = [figures.weight_within_percent for figures in orders.values()]
            shares.append((tr("Weight within the tolerance (%)"), weight))
        rows[:0] = [[label, *map(percent_text, values)] for label, values in shares]
    report.table([tr("Order"), *map(str, orders)], rows)


def _orders(design: Design, progress: Progress) -> dict[int, Statistics]:
    site = design.site
    # An order has twice as many unknowns; with few points to each, it would only seem to do well.
    most = len(site.check) // 10 if site.area.is_points else _HIGHEST_ORDERS[0]
    for highest in (order for order in _HIGHEST_ORDERS if order <= most):
        try:
            orders = errors_by_order(site, design.options, highest, progress)
        except IsoscaleError:
            continue
        return {**orders, design.order: design.statistics} if design.order else orders
    return {}


def _draw(
    figure: Figure, design: Design, orders: dict[int, Statistics], floor: float | None, rival: Measurement | None
) -> None:
    layout = figure.add_gridspec(2, 2, height_ratios=(7, 1))
    typical = tr("Weighted RMS (ppm)") if design.site.is_weighted else tr("RMS scale error (ppm)")
    panels = (("weighted_rms_ppm", typical, None), ("max_ppm", tr("Largest scale error (ppm)"), floor))
    for column, (name, title, bound) in enumerate(panels):
        axes = figure.add_subplot(layout[0, column])

        def value(figures: Statistics, name: str = name) -> float:
            return max(getattr(figures, name), LEAST_PPM)

        shown = [*map(value, orders.values()), value(design.statistics)]
        axes.plot(list(orders), shown[:-1], "o-", color=ACCENT, markersize=3.5, label=tr("Polynomials"))
        look = {"color": _DESIGN_COLOUR, "label": tr("This design")}
        if design.order:
            axes.plot(design.order, shown[-1], "o", markersize=9, markeredgecolor=INK, **look)
        else:
            axes.axhline(shown[-1], linewidth=2, **look)
        if rival:
            shown.append(value(rival.statistics))
            axes.axhline(shown[-1], color=WARM, linestyle="--", linewidth=1.2, label=plain(rival.grid.name))
        if bound is not None:
            shown.append(max(bound, LEAST_PPM))
            axes.axhline(shown[-1], color=MUTED, linestyle=":", label=tr("Floor"))
        limits = (min(shown) / 1.3, max(shown) * 1.3)
        axes.set(yscale="log", ylim=limits, xticks=range(2, max(orders) + 1, 1 + (max(orders) > 6)))
        plain_logarithmic(axes.yaxis, *limits)
        finish_axes(axes, tr("Order"), title)
    legend_below(figure, axes, 4)
