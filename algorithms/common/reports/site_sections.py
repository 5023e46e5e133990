"""The parts that the reports of a design and of a comparison have in common."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Callable

import numpy as np

from ....geodesy.area.area import Area
from ....geodesy.area.sample import Shares
from ....geodesy.area.scanline import Rings
from ....geodesy.area.site import Site
from ....geodesy.arrays import PPM, Floats
from ....geodesy.distortion.field import DistortionField
from ....geodesy.distortion.region import Region
from ....geodesy.progress import Progress
from ....geodesy.wording import percent_text, plain_text
from ..gis.raster.scale_map import Isoline, ScaleMap
from ..gis.sites.assessment import GridAssessor, Measurement
from ..gis.spatial.grid import Grid
from ..translation import tr
from .error_charts import Spread, draw_distribution
from .map_figures import draw_scale_map, map_height
from .report import ACCENT, WARM, Report, figure_text, fixed_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# As a share of the map's longer side.
_SHORTEST_LINE = 0.12


def ppm_text(value: float) -> str:
    return figure_text(value) + " ppm"


def height_effect_text(site: Site, metres: float) -> str:
    """Return the ppm that so many metres of height take off the scale, on the site's own planet."""
    return fixed_text(PPM * metres / site.ellipsoid.semimajor_axis, 1)


def surface_of(site: Site) -> str:
    return tr("on the ground") if site.terrain else tr("on the ellipsoid")


def shares_text(shares: Shares, tolerance_ppm: float) -> str:
    """Return the sentence by which an agency judges a grid."""
    values = {"tolerance": plain_text(tolerance_ppm), "area": percent_text(shares.area)}
    weight = percent_text(shares.weight)
    if shares.towns is not None:
        return tr(
            "Within {tolerance} ppm: {area}% of the area, {towns}% of the towns and {weight}% of the weight.",
            towns=percent_text(shares.towns),
            weight=weight,
            **values,
        )
    if weight != values["area"]:
        return tr("Within {tolerance} ppm: {area}% of the area and {weight}% of the weight.", weight=weight, **values)
    return tr("Within {tolerance} ppm: {area}% of the area.", **values)


def add_cards(report: Report, assessor: GridAssessor, measured: Measurement, floor: float | None) -> None:
    site, figures, tolerance = assessor.site, measured.statistics, assessor.tolerance_ppm
    cards = [(ppm_text(figures.rms_ppm), tr("RMS scale error"))]
    if site.is_weighted:
        cards.append((ppm_text(figures.weighted_rms_ppm), tr("Weighted RMS")))
    cards.append((ppm_text(figures.max_ppm), tr("Largest scale error")))
    if floor is not None:
        cards.append((ppm_text(floor), tr("Floor for the largest")))
    if site.area.is_points:
        within = tr("Of the points within {tolerance} ppm", tolerance=plain_text(tolerance))
    else:
        within = tr("Of the area within {tolerance} ppm", tolerance=plain_text(tolerance))
    shares = [(figures.within_percent, within)]
    if measured.towns_within_percent is not None:
        shares.append((measured.towns_within_percent, tr("Of the towns")))
    if site.is_weighted:
        shares.append((figures.weight_within_percent, tr("Of the weight")))
    report.cards([*cards, *((tr("{share}%", share=percent_text(share)), label) for share, label in shares)])


def add_map(report: Report, assessor: GridAssessor, grid: Grid, progress: Progress) -> None:
    site = assessor.site
    terrain = site.terrain

    def height_at(longitude: Floats, latitude: Floats) -> Floats:
        position = assessor.from_datum(grid.datum, longitude, latitude)
        return terrain.height_at(*position) if terrain else 0 * latitude

    field = DistortionField(grid, height_at if terrain else None, pause=lambda: progress(0))
    scale_map = ScaleMap.of(grid, replace(Region.of_area(grid, _area_on(assessor, grid)), pause=field.pause), field)
    caption = tr(
        "Scale error {surface}. Red: the grid is too long. Blue: it is too short. "
        "Isoscale lines join places of equal error, in ppm.",
        surface=surface_of(site),
    )
    is_rough = terrain is not None and terrain.extremes is not None

    def draw(figure: Figure) -> None:
        draw_scale_map(figure, scale_map, _main_isolines(scale_map, assessor.tolerance_ppm) if is_rough else None)

    report.figure(draw, caption, min(map_height(scale_map), 6.2), field.pause)


def _main_isolines(scale_map: ScaleMap, tolerance_ppm: float) -> list[Isoline]:
    """Return the longer lines at the tolerance, or at a few levels: all of rough terrain's would hide the colours."""
    found = scale_map.isolines([-tolerance_ppm, tolerance_ppm]) or scale_map.isolines(scale_map.levels()[2::4])
    shortest = _SHORTEST_LINE * scale_map.window.box.longer_side
    kept = (Isoline(level, [p for p in pieces if abs(np.diff(p)).sum() > shortest]) for level, pieces in found)
    return [isoline for isoline in kept if isoline.pieces]


def _area_on(assessor: GridAssessor, grid: Grid) -> Area:
    area = assessor.site.area
    vertices = area.local_plane.to_plane(*assessor.to_datum(grid.datum, *area.local_plane.to_geographic(area.vertices)))
    return replace(area, vertices=vertices, rings=area.rings and Rings(vertices, area.rings.sign, area.rings.weight))


def add_distribution(report: Report, assessor: GridAssessor, grids: Sequence[tuple[str, Measurement]]) -> None:
    """Add the histogram and the figures of one grid, or of two side by side."""
    site, tolerance = assessor.site, assessor.tolerance_ppm
    spreads = [Spread(label, found.errors, colour) for (label, found), colour in zip(grids, (ACCENT, WARM))]
    report.heading(tr("How the error is spread"))
    report.figure(
        lambda figure: draw_distribution(figure, site, spreads, tolerance),
        tr("Left: how often each scale error occurs. Right: the share that any tolerance would take in."),
        2.9,
    )
    rows = []

    def row(label: str, text: Callable[[Measurement], str]) -> None:
        rows.append([label, *(text(found) for _, found in grids)])

    row(tr("RMS scale error (ppm)"), lambda found: figure_text(found.statistics.rms_ppm))
    if site.is_weighted:
        row(tr("Weighted RMS scale error (ppm)"), lambda found: figure_text(found.statistics.weighted_rms_ppm))
    row(tr("Lowest scale error (ppm)"), lambda found: figure_text(found.statistics.lowest_ppm))
    row(tr("Highest scale error (ppm)"), lambda found: figure_text(found.statistics.highest_ppm))
    if site.area.is_points:
        label = tr("Points within {tolerance} ppm (%)", tolerance=plain_text(tolerance))
    else:
        label = tr("Area within {tolerance} ppm (%)", tolerance=plain_text(tolerance))
    row(label, lambda found: percent_text(found.statistics.within_percent))
    if grids[0][1].towns_within_percent is not None:
        label = tr("Towns within {tolerance} ppm (%)", tolerance=plain_text(tolerance))
        row(label, lambda found: percent_text(found.towns_within_percent or 0))
    if site.is_weighted:
        label = tr("Weight within {tolerance} ppm (%)", tolerance=plain_text(tolerance))
        row(label, lambda found: percent_text(found.statistics.weight_within_percent))
    report.table(["", *(label for label, _ in grids)], rows)


def add_basis(
    report: Report, site: Site, heights: str, weights: str, floor: float | None, more: Sequence[Sequence[str]] = ()
) -> None:
    """Say what was measured and what the terms mean."""
    count = fixed_text(len(site.check), 0)
    if site.area.is_points:
        area = tr("{count} points. The figures say nothing of the land between them.", count=count)
    else:
        size = site.check.area.sum()
        area = tr(
            "{size}, sampled at {count} points inside it and along its outline.",
            size=figure_text(size / 1e6, 4) + " km²" if size >= 1e6 else figure_text(size, 4) + " m²",
            count=count,
        )
    if site.terrain:
        level = tr("From {source}.", source=heights) if heights else ""
        level += " " + tr(
            "They run from {lowest} to {highest} m above the ellipsoid.",
            lowest=fixed_text(site.check.height.min(), 0),
            highest=fixed_text(site.check.height.max(), 0),
        )
    else:
        level = tr(
            "None: the figures are for the ellipsoid. On the ground, every 100 m of height takes off {ppm} ppm.",
            ppm=height_effect_text(site, 100),
        )
    rows: list[Sequence[str]] = [[tr("Area"), area], [tr("Heights"), level]]
    if weights:
        rows.append([tr("Weights"), tr("From {source}.", source=weights)])
    error = tr(
        "Length on the grid over length {surface}, less 1. It is positive where the grid is too long; "
        "1 ppm is 1 mm per km.",
        surface=surface_of(site),
    )
    rows += [*more, [tr("Scale error"), error], [tr("RMS"), tr("Its root mean square: the size of a typical error.")]]
    if floor is not None:
        bound = tr(
            "By Chebyshev's theorem, no conformal projection of any kind has a largest error below this. "
            "For an area in scattered parts, even the best stays well above it."
        )
        rows.append([tr("Floor"), bound])
    report.heading(tr("Basis of the figures"))
    report.table([], rows, text_columns=2)
