"""The figures in a sentence."""

from __future__ import annotations

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Statistics
from ...geodesy.levels import RESOLUTION_PPM

# Grids whose RMS differ by less than this share are as good as each other.
_ALIKE = 0.02


def verdict(figures: Statistics, project: Statistics | str | None) -> str:
    """``project`` holds the figures of the project's CRS, if it has any."""
    rms, peak = figure_text(figures.rms_ppm), figure_text(figures.max_ppm)
    text = tr("A kilometre is typically off by {rms} mm, and at worst by {peak} mm.", rms=rms, peak=peak)
    if not isinstance(project, Statistics):
        return text
    ours, theirs = (max(grid.rms_ppm, RESOLUTION_PPM) for grid in (figures, project))
    if abs(ours / theirs - 1) < _ALIKE:
        return text + " " + tr("The project's CRS has about the same RMS.")
    if ours > theirs:
        return text + " " + tr("The project's CRS has a lower RMS.")
    share = min(round(100 * (1 - ours / theirs)), 99)
    if share < 90:
        return text + " " + tr("The RMS is {share}% lower than in the project's CRS.", share=share)
    return text + " " + tr("The RMS of the project's CRS is {times} times this.", times=figure_text(theirs / ours, 2))
