"""Residuals east, north and up taken apart, since loosely weighted heights can swamp a good fit of the positions."""

from __future__ import annotations

from ...geodesy.transform.adjustment import Misfit, root_mean_square
from ..common.reports.fit_sections import metres_text
from ..common.reports.report import Report
from ..common.translation import tr


def direction_notes(misfit: Misfit) -> list[str]:
    """Return a sentence to follow the overall RMS, if that includes heights."""
    if misfit.rms is None or misfit.residuals.shape[1] < 3:
        return []
    level, up = (metres_text(root_mean_square(part)) for part in (misfit.residuals[:, :2], misfit.residuals[:, 2:]))
    return [tr("That includes heights: the RMS residual is {level} m horizontally and {up} m up.", level=level, up=up)]


def add_directions(report: Report, misfit: Misfit) -> None:
    if misfit.rms is None:
        return
    columns = [slice(0, 1), slice(1, 2), slice(0, 2), slice(2, 3)][: misfit.residuals.shape[1] + 1]
    report.heading(tr("Accuracy by direction"))
    report.table(
        ["", tr("East"), tr("North"), tr("Horizontal"), tr("Up")][: len(columns) + 1],
        [
            [label, *(metres_text(root_mean_square(vectors[:, column])) for column in columns)]
            for label, vectors in (
                (tr("RMS residual (m)"), misfit.residuals),
                (tr("RMS left out in turn (m)"), misfit.left_out),
            )
        ],
    )
