"""The figures in a sentence."""

from __future__ import annotations

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Statistics
from ...geodesy.levels import RESOLUTION_PPM

# Grids whose RMS differ by less than this share are as good as each other.
_ALIKE = 0.02


def verdict(figures: Statistics, existing: Statistics | str | None) -> str:
    """``existing`` holds the figures of the best existing CRS, once they are known."""
    rms, peak = figure_text(figures.rms_ppm), figure_text(figures.max_ppm)
    text = tr("A kilometre is typically off by {rms} mm, and at worst by {peak} mm.", rms=rms, peak=peak)
    if not isinstance(existing, Statistics):
        return text
    ours, theirs = (max(grid.weighted_rms_ppm, RESOLUTION_PPM) for grid in (figures, existing))
    if abs(ours / theirs - 1) < _ALIKE:
        return text + " " + tr("The best existing CRS has the same RMS.")
    if ours > theirs:
        return text + " " + tr("The best existing CRS has a lower RMS.")
    share = min(round(100 * (1 - ours / theirs)), 99)
    if share < 90:
        return text + " " + tr("The RMS is {share}% lower than in the best existing CRS.", share=share)
    return text + " " + tr("The best existing CRS has {times} times this RMS.", times=figure_text(theirs / ours, 2))
