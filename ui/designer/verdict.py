"""The figures in a sentence."""

from __future__ import annotations

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Statistics


def verdict(figures: Statistics, existing: Statistics | str | None) -> str:
    """``existing`` holds the figures of the best existing CRS, once they are known."""
    rms, peak = figure_text(figures.rms_ppm), figure_text(figures.max_ppm)
    text = tr("A kilometre is typically off by {rms} mm, and at worst by {peak} mm.", rms=rms, peak=peak)
    if not isinstance(existing, Statistics):
        return text
    rms, peak = figure_text(existing.rms_ppm), figure_text(existing.max_ppm)
    return text + " " + tr("Best existing CRS: {rms} and {peak} mm.", rms=rms, peak=peak)
