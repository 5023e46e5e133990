"""Where a design may be used."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.design.designer import Design
from ....geodesy.design.file_figures import FileFigures
from ....geodesy.design.probes import errors_beyond, mean_height, valid_range
from ....geodesy.distortion.field import DistortionField
from ....geodesy.distortion.region import Region
from ....geodesy.levels import round_up
from ....geodesy.progress import Progress
from ....geodesy.wording import plain_text
from ...common.gis.raster.scale_map import ScaleMap
from ...common.gis.spatial.grid import Grid
from ...common.reports.error_charts import LEAST_PPM
from ...common.reports.map_figures import draw_scale_map, map_height
from ...common.reports.report import INK, Report, figure_text, fixed_text
from ...common.reports.site_sections import height_effect_text
from ...common.translation import tr
from .free_form import range_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_NOWHERE_COLOUR = "#c9ced4"
_MOST_VERTICES = 50_000


def add_validity(report: Report, design: Design, grid: Grid, progress: Progress, carried: FileFigures | None) -> None:
    usage, limits, beyond = design.site.area.usage, valid_range(design), errors_beyond(design)
    report.heading(tr("Where the grid is valid"))
    text = tr(
        "The area of use runs from longitude {west}° eastwards to {east}°, and from latitude {south}° to {north}°. "
        "The figures above hold on the area itself; the table shows the error beyond it.",
        **{side: fixed_text(getattr(usage, side), 2) for side in ("west", "east", "south", "north")},
    )
    if design.site.terrain:
        text += " " + tr(
            "The table and its map are for level ground at the area's mean height, {height} m: every 100 m higher "
            "takes off {ppm} ppm.",
            ppm=height_effect_text(design.site, 100),
            height=fixed_text(mean_height(design), 0),
        )
    report.paragraph(text)
    rows = [[tr("Largest scale error (ppm)"), *(_size_text(error) for _, error in beyond)]]
    if carried:
        misses = (carried.miss_beyond(distance) for distance, _ in beyond)
        rows.append([tr("Grid file against formula (mm)"), *(_size_text(1000 * miss, 2) for miss in misses)])
    report.table([tr("Distance from the area (km)"), *(plain_text(distance / 1000) for distance, _ in beyond)], rows)
    _add_surroundings(report, design, grid, beyond, progress)
    if limits is None:
        report.paragraph(tr("Software gives coordinates far outside the area, without warning of the error there."))
        return
    distance = figure_text(limits.margin / 1000, 2)
    report.paragraph(
        range_text(design, distance)
        if carried
        else tr(
            "A polynomial folds over itself far from its area, so the CRS gives coordinates only inside a rectangle "
            "on its base projection, in which it is proved one-to-one. Do not use the formulas outside it either. "
            "Its nearest edge is about {distance} km from the area.",
            distance=distance,
        )
    )
    report.table(
        [tr("Corner of the rectangle"), "1", "2", "3", "4"],
        [
            [tr("Longitude (°)"), *(fixed_text(value, 3) for value in limits.corners.longitude)],
            [tr("Latitude (°)"), *(fixed_text(value, 3) for value in limits.corners.latitude)],
        ],
    )


def _size_text(size: float, digits: int = 3) -> str:
    return figure_text(size, digits) if math.isfinite(size) else tr("Out of range")


def _add_surroundings(
    report: Report, design: Design, grid: Grid, beyond: list[tuple[float, float]], progress: Progress
) -> None:
    height = mean_height(design)
    field = DistortionField(
        grid, (lambda _, latitude: height + 0 * latitude) if height else None, pause=lambda: progress(0)
    )
    area = replace(Region.of_area(grid, design.site.area), pause=field.pause)
    box = area.box.grown(1.2 * beyond[-1][0] / grid.metres_per_unit)
    scale_map = ScaleMap.of(grid, Region(grid, box), field, 300)
    size = round_up(max(beyond[0][1], LEAST_PPM))
    levels = [level for level in scale_map.levels() if level]  # the heavy line at 0 would pass for the outline
    if scale_map.typical_size > 5 * size:
        levels = [sign * round_up(size * multiple) for sign in (-1, 1) for multiple in (1, 4, 20)]
    if design.projection.free_form:
        levels = []  # they would curl round every pole

    def draw(figure: Figure) -> None:
        axes = draw_scale_map(figure, scale_map, scale_map.isolines(sorted(levels)))
        edge = scale_map.grid.plane_of(np.array(box[::2]), np.array(box[1::2])) / 1000
        axes.set(facecolor=_NOWHERE_COLOUR, xlim=edge.real, ylim=edge.imag)
        is_points = design.site.area.is_points
        shape = (area.vertices[:_MOST_VERTICES] if is_points else area.outline()) * grid.metres_per_unit / 1000
        axes.plot(shape.real, shape.imag, "." if is_points else "-", color=INK, linewidth=0.7, markersize=2)

    caption = tr("Scale error around the area.")
    if design.projection.free_form:
        caption += " " + tr("In the grey band the scale depends on the direction. The grey frame is out of range.")
    elif np.isnan(scale_map.error_ppm).any():
        caption += " " + tr("Where it is grey, the CRS gives no coordinates.")
    report.figure(draw, caption, min(map_height(scale_map), 4.6), field.pause)
