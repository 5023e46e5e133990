"""The sample that a grid's figures are taken over, and what to warn of in it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.area.sample import Sample
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.summary import Summary
from ...geodesy.distortion.usage import percent_outside
from ...geodesy.progress import Progress, stage
from ..common.gis.raster.heights import Heights
from ..common.gis.spatial.grid import Grid
from ..common.reports.report import figure_text
from ..common.translation import tr

# Outlines overshoot the rounded box of an area of use, and rectangles its corners, by less than this.
_PERCENT_OUTSIDE_USE = 50


def at_ground_level(sample: Sample, region: Region, heights: Heights, progress: Progress) -> Sample:
    """Return the sample with its heights, and with the summits and valley floors that lie between its points."""
    height = heights.at(sample.longitude, sample.latitude, stage(progress, 0, 0.3), nearest=True)
    sample, footprint = replace(sample, height=height), region.footprint()
    if footprint is None:
        return sample
    longitude, latitude, height = heights.extremes(footprint, stage(progress, 0.3, 1))
    extremes = replace(Sample.weightless(longitude, latitude), height=np.asarray(height))
    return sample + extremes[region.box.contains(*region.grid.from_degrees(longitude, latitude))]


def summary_warnings(grid: Grid, summary: Summary) -> list[str]:
    found = []
    if summary.percent_off_map:
        found.append(
            tr(
                "{share}% of the area lies outside the CRS's valid range. It is left out of the maps and figures.",
                share=_share(summary.percent_off_map),
            )
        )
    if summary.percent_without_height:
        found.append(
            tr(
                "{share}% of the area has no height. It is left out of the figures and the maps at ground level.",
                share=_share(summary.percent_without_height),
            )
        )
    outside = percent_outside(summary.sample, grid.usage) if grid.usage else 0
    if outside > _PERCENT_OUTSIDE_USE:
        found.append(tr("{share:.0f}% of the area lies outside the CRS's area of use.", share=outside))
    return found


def _share(percent: float) -> str:
    return figure_text(percent) if percent >= 0.01 else "< 0.01"
