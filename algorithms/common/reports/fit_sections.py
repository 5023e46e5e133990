"""The sections that the reports of all fits share, in the order in which they are meant to stand."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.arrays import Complexes, Floats
from ....geodesy.transform.adjustment import SIGNIFICANCE, Adjustment, Misfit
from ....geodesy.transform.layout import convex_hull
from ..gis.listing import listed
from ..gis.tables.common_points import ExcludedPoints
from ..translation import tr
from .report import ACCENT, INK, MUTED, WARM, Report, figure_text, fixed_text, tidy_axes
from .residual_arrows import typical_lengths

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.quiver import Quiver

TABLE_ROWS = 40
_MOST_ARROWS = 2500
_LABEL_BOX = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.6}


def metres_text(value: float | None) -> str:
    if value is None or not math.isfinite(value):
        return "–"
    return fixed_text(value, 4 if abs(value) < 0.01 else 3)


def verdict(misfit: Misfit) -> str:
    count, rms, check = len(misfit.residuals), misfit.rms, misfit.check_rms
    if rms is None:
        return tr("The fit passes through its {count} points, with no redundancy.", count=count)
    text = tr("The {count} common points fit with an RMS of {rms} m.", count=count, rms=metres_text(rms))
    if check is None:
        return text
    expected = tr(
        "Left out in turn, they are predicted to {check} m RMS: expect that much between the points.",
        check=metres_text(check),
    )
    return f"{text} {expected}"


def cautions(ids: Sequence[str], misfit: Misfit) -> list[str]:
    if misfit.degrees_of_freedom <= 0:
        return [
            tr(
                "There is no redundancy: the points are just enough for the unknowns, so a wrong coordinate cannot "
                "show and the accuracy is unknown. Add points, or fit a simpler model."
            )
        ]
    found = []
    if misfit.outliers.any():
        errors = np.linalg.norm(misfit.left_out, axis=1)
        worst = [index for index in np.argsort(-errors) if misfit.outliers[index]]
        found.append(
            tr(
                "Outliers ({count}), with their distance from a fit to the other points: {names}. They are still in "
                "the fit. Check their coordinates, and correct them or leave them out.",
                count=len(worst),
                names=listed([f"{ids[index]} ({metres_text(errors[index])} m)" for index in worst[:20]]),
            )
        )
    weak = np.flatnonzero(misfit.weak)
    if weak.size:
        found.append(
            tr(
                "The other points hardly check these ({count}), so an error in them would not show: {names}.",
                count=weak.size,
                names=listed([ids[index] for index in weak[:20]]),
            )
        )
    return found


def exclusion_notes(excluded: ExcludedPoints) -> list[str]:
    if not excluded.ids:
        return []
    names = [f"{name} ({metres_text(miss)} m)" for name, miss in zip(excluded.ids[:20], excluded.distances.tolist())]
    return [
        tr(
            "Left out as asked ({count}), with their distance from the fit: {names}.",
            count=len(excluded.ids),
            names=listed(names),
        )
    ]


def add_summary(report: Report, ids: Sequence[str], misfit: Misfit, warnings: Iterable[str] = ()) -> None:
    """Add the verdict, the headline figures, and the fit's own warnings after those given."""
    report.verdict(verdict(misfit))
    largest = None if misfit.rms is None else float(np.linalg.norm(misfit.residuals, axis=1).max())
    report.cards(
        [
            (fixed_text(len(ids), 0), tr("common points")),
            (metres_text(misfit.rms), tr("RMS residual (m)")),
            (metres_text(misfit.check_rms), tr("RMS left out in turn (m)")),
            (metres_text(largest), tr("largest residual (m)")),
            ("–" if np.isnan(misfit.p_values).all() else fixed_text(int(misfit.outliers.sum()), 0), tr("outliers")),
        ]
    )
    for text in (*warnings, *cautions(ids, misfit)):
        report.warning(text)


def add_parameters(report: Report, rows: Iterable[tuple[str, float, float, int]]) -> None:
    """Add a table of parameters, each as (name with its unit, value, standard error or NaN, decimals)."""
    report.table(
        [tr("Parameter"), tr("Value"), tr("Standard error")],
        [
            (name, fixed_text(value, decimals), fixed_text(error, decimals) if math.isfinite(error) else "–")
            for name, value, error, decimals in rows
        ],
    )


def add_residuals(
    report: Report, ids: Sequence[str], positions: Complexes, misfit: Misfit, in_degrees: bool = False
) -> None:
    """Add the map of arrows and the table of the worst points. Positions are east + i·north, or degrees."""
    if misfit.degrees_of_freedom <= 0:
        return
    report.heading(tr("Residuals"))
    report.figure(
        lambda figure: _draw_arrows(figure, ids, positions, misfit, in_degrees),
        tr(
            "Arrows run from the given to the fitted position, enlarged. Neighbours that point the same way show "
            "distortion that the fit has not taken up. Outside the dashed hull the fit is unchecked."
        ),
        height=5.6,
    )
    checks = np.linalg.norm(misfit.left_out, axis=1)
    lengths = np.linalg.norm(misfit.residuals, axis=1)
    order = np.lexsort((-np.fmax(checks, lengths), ~misfit.outliers))[:TABLE_ROWS]
    if len(ids) > TABLE_ROWS:
        report.paragraph(tr("The {count} worst points. The residual layer has them all.", count=TABLE_ROWS))
    report.table(
        [
            tr("Point"),
            *_axis_labels(misfit.residuals),
            tr("Length (m)"),
            tr("Left out (m)"),
            tr("Redundancy"),
            tr("Outlier"),
        ],
        [
            [
                ids[index],
                *(fixed_text(value, 3) for value in (*misfit.residuals[index], lengths[index])),
                fixed_text(checks[index], 3) if math.isfinite(checks[index]) else "–",
                fixed_text(misfit.redundancy[index].mean(), 2),
                tr("yes") if misfit.outliers[index] else "",
            ]
            for index in order
        ],
        marked=np.flatnonzero(misfit.outliers[order]).tolist(),
    )


def add_excluded(report: Report, excluded: ExcludedPoints) -> None:
    if not excluded.ids:
        return
    report.heading(tr("Points left out as asked"))
    report.paragraph(tr("They had no part in the fit or in its statistics. Each miss is fitted minus given."))
    if len(excluded.ids) > TABLE_ROWS:
        report.paragraph(tr("The {count} worst points. The residual layer has them all.", count=TABLE_ROWS))
    figures = np.c_[excluded.misses, excluded.distances]
    report.table(
        [tr("Point"), *_axis_labels(excluded.misses), tr("Length (m)")],
        [
            [excluded.ids[index], *map(metres_text, figures[index].tolist())]
            for index in np.argsort(-figures[:, -1], kind="stable")[:TABLE_ROWS]
        ],
    )


def _axis_labels(vectors: Floats) -> list[str]:
    return [tr("East (m)"), tr("North (m)"), tr("Up (m)")][: vectors.shape[1]]


def add_statistics(report: Report, adjustment: Adjustment, has_sigmas: bool) -> None:
    """Add the variance factor, the redundancy and the normal-equation checks."""
    report.heading(tr("Statistics and checks"))
    factor, freedom = adjustment.variance_factor, adjustment.degrees_of_freedom
    unit_weight = tr("Standard deviation of unit weight, σ0") if has_sigmas else tr("σ0 of one coordinate (m)")
    rows = [
        (tr("Unknowns"), str(adjustment.parameters.size)),
        (tr("Degrees of freedom"), fixed_text(freedom, 0)),
        (tr("Sum of the redundancy numbers, which must equal them"), fixed_text(adjustment.redundancy.sum(), 3)),
        (tr("Smallest redundancy number of a point"), fixed_text(adjustment.redundancy.mean(axis=1).min(), 3)),
        (tr("Variance factor, σ0²"), tr("no redundancy") if factor is None else f"{factor:.4g}"),
        (unit_weight, tr("no redundancy") if factor is None else f"{math.sqrt(factor):.4g}"),
        (tr("Normal equations AᵀWv = 0: largest relative misclosure"), f"{abs(adjustment.normal_checks).max():.0e}"),
    ]
    report.table([], rows)
    if has_sigmas and factor is not None:
        report.paragraph(_variance_test(factor, freedom))
    report.paragraph(
        tr(
            "Standard errors are scaled by σ0. A redundancy number is the share of a point's error that shows in its "
            "residual. Each point is tested against a fit to the others (an F test of its coordinates together); "
            "with normal errors alone, about {percent:g} set in 100 has a point flagged.",
            percent=100 * SIGNIFICANCE,
        )
    )


def _variance_test(factor: float, freedom: float) -> str:
    from scipy.special import chdtri

    high, low = chdtri(freedom, [0.025, 0.975]) / freedom
    values = {"low": figure_text(low), "high": figure_text(high)}
    if low <= factor <= high:
        return tr(
            "The residuals agree with the standard deviations: σ0² is within {low} to {high} (χ², 95%).", **values
        )
    return tr(
        "The residuals disagree with the standard deviations: σ0² is outside {low} to {high} (χ², 95%). Above that "
        "range the points or the model are worse than stated; below it, better.",
        **values,
    )


def _draw_arrows(figure: Figure, ids: Sequence[str], positions: Complexes, misfit: Misfit, in_degrees: bool) -> None:
    axes = figure.add_subplot()
    tidy_axes(axes)
    if in_degrees:  # in one piece across 180°
        positions = positions - 360 * np.rint((positions.real - positions.real[0]) / 360)
    hull = convex_hull(positions)
    axes.fill(hull.real, hull.imag, facecolor="#f5f6f8", edgecolor=MUTED, linestyle="--", linewidth=0.7)
    inches = 0.45 if len(ids) < 200 else 0.22
    for place, (chosen, colour, length) in enumerate(
        zip((~misfit.outliers, misfit.outliers), (ACCENT, WARM), typical_lengths(misfit))
    ):
        shown = np.flatnonzero(chosen)
        shown = shown[:: shown.size // _MOST_ARROWS + 1]
        if shown.size:
            arrows = _quiver(axes, positions[shown], misfit.residuals[shown], colour, length / inches)
            label = tr("outliers: {length:g} m", length=length) if place else f"{length:g} m"
            axes.quiverkey(
                arrows, 0.42 + 0.16 * place, 0.975, length, label, labelpos="E", coordinates="figure",
                fontproperties={"size": 9},
            )  # fmt: skip
    for index in np.flatnonzero(misfit.outliers)[:12]:
        spot = (positions[index].real, positions[index].imag)
        name = ids[index][:20].replace("$", r"\$")
        axes.annotate(name, spot, xytext=(4, 4), textcoords="offset points", fontsize=8, color=INK, bbox=_LABEL_BOX)
    axes.set_title(" ")  # room for the key
    axes.margins(0.15)
    axes.set_xlabel(tr("Longitude (°)") if in_degrees else tr("Easting"), fontsize=9)
    axes.set_ylabel(tr("Latitude (°)") if in_degrees else tr("Northing"), fontsize=9)
    axes.ticklabel_format(style="plain", useOffset=False)
    stretch = 1 / max(math.cos(math.radians(positions.imag.mean())), 0.05) if in_degrees else 1
    axes.set_aspect(stretch, adjustable="datalim")


def _quiver(axes: Axes, positions: Complexes, vectors: Floats, colour: str, metres_per_inch: float) -> Quiver:
    axes.plot(positions.real, positions.imag, ".", color=colour, markersize=4 if positions.size < 200 else 1.5)
    return axes.quiver(
        positions.real, positions.imag, vectors[:, 0], vectors[:, 1], color=colour, units="inches", width=0.011,
        scale=metres_per_inch, scale_units="inches", headwidth=4, zorder=3, clip_on=False, in_layout=False,
    )  # fmt: skip
