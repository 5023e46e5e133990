"""The report on a grid's distortion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...geodesy.distortion.field import DistortionField, Quantity
from ...geodesy.distortion.summary import Summary
from ..common.gis.raster.heights import Heights
from ..common.gis.raster.scale_map import Isoline, ScaleMap
from ..common.gis.spatial.grid import Grid
from ..common.reports.map_figures import draw_field, draw_scale_map, draw_surface, map_height
from ..common.reports.registry_names import shown_name
from ..common.reports.report import Report, figure_text, fixed_text
from ..common.reports.route_section import add_profile
from ..common.translation import tr
from .wording import wording

_DECIMALS = {
    Quantity.SCALE: 1,
    Quantity.AREA: 1,
    Quantity.CONVERGENCE: 4,
    Quantity.CHORD: 3,
    Quantity.ANGULAR: 6,
}


@dataclass(frozen=True)
class DistortionReport:
    grid: Grid
    summary: Summary
    scale_map: ScaleMap
    isolines: Sequence[Isoline]
    field: DistortionField
    heights: Heights | None
    tolerance_ppm: float
    #: What the figures cover, as a phrase.
    coverage: str
    warnings: Sequence[str]

    def write(self, path: Path) -> None:
        report = Report(tr("Distortion of {crs}", crs=self.grid.name), tr("Over {coverage}", coverage=self.coverage))
        self._headline(report)
        if self.heights and self.heights.route:
            add_profile(report, self.heights.route, self.grid, self.tolerance_ppm)
        self._maps(report)
        self._statistics(report)
        self._method(report)
        report.write(path)

    def _headline(self, report: Report) -> None:
        figures = self.summary.statistics(self.tolerance_ppm)
        longitude, latitude = self.summary.worst_position
        report.verdict(
            tr(
                "A kilometre {surface} is typically {rms} mm out on this grid, and at worst {worst} mm, near "
                "longitude {longitude}°, latitude {latitude}°.",
                surface=tr("on the ground") if self.heights else tr("on the ellipsoid"),
                rms=figure_text(figures.rms_ppm),
                worst=figure_text(figures.max_ppm),
                longitude=fixed_text(longitude, 2),
                latitude=fixed_text(latitude, 2),
            )
        )
        for warning in self.warnings:
            report.warning(warning)
        report.cards(
            [
                (figure_text(figures.rms_ppm) + " ppm", tr("RMS scale error")),
                (figure_text(figures.max_ppm) + " ppm", tr("Largest scale error")),
                (figure_text(figures.highest_ppm - figures.lowest_ppm) + " ppm", tr("From lowest to highest")),
                (
                    tr("{share}%", share=fixed_text(figures.within_percent, 1)),
                    tr("Of the area within {tolerance:g} ppm", tolerance=self.tolerance_ppm),
                ),
            ]
        )

    def _maps(self, report: Report) -> None:
        scale_map, size = self.scale_map, self.summary.typical_size(Quantity.SCALE)
        report.heading(wording(Quantity.SCALE, self.heights is not None).title)
        report.figure(
            lambda figure: draw_scale_map(figure, scale_map, self.isolines, size),
            tr("Isoscale lines join places of equal scale error. Red: the grid is too long. Blue: it is too short."),
            map_height(scale_map),
            self.field.pause,
        )
        self.field.pause()
        caption = tr("The same error as a surface, Laborde's indicatrix surface.")
        if self.grid.is_conformal and not self.heights:
            caption += " " + tr("Where it is steep, lines of sight bend.")
        report.figure(lambda figure: draw_surface(figure, scale_map, size), caption, 5, self.field.pause)
        self.field.pause()
        self._map_of(report, Quantity.CHORD)
        if not self.grid.is_conformal:
            self._map_of(report, Quantity.ANGULAR)
        self.field.pause()

    def _map_of(self, report: Report, quantity: Quantity) -> None:
        signed = self.summary.is_signed(quantity)
        words, size = wording(quantity, bearing=self.field.bearing), self.summary.typical_size(quantity)
        values = self.field.over(self.scale_map.window, [quantity])[quantity]
        report.heading(words.title)
        report.figure(
            lambda figure: draw_field(figure, self.scale_map, values, size, f"{words.title} ({words.unit})", signed),
            words.convention,
            min(map_height(self.scale_map), 5.5),
            self.field.pause,
        )

    def _statistics(self, report: Report) -> None:
        rows, conventions = [], []
        for quantity, decimals in _DECIMALS.items():
            if (quantity == Quantity.ANGULAR and self.grid.is_conformal) or not self.summary.has(quantity):
                continue
            words = wording(quantity, self.heights is not None, self.field.bearing)
            figures = (*self.summary.extent_of(quantity), *(self.summary.size_within(quantity, s) for s in (0.5, 0.99)))
            rows.append([f"{words.title} ({words.unit})", *(fixed_text(figure, decimals) for figure in figures)])
            conventions.append([words.title, words.convention])
        report.heading(tr("Statistics"))
        header = ["", tr("Lowest"), tr("Highest"), tr("Half the area within ±"), tr("99% of the area within ±")]
        report.table(header, rows)
        report.heading(tr("Conventions"))
        report.table([], conventions, text_columns=2)

    def _method(self, report: Report) -> None:
        grid, sample = self.grid, self.summary.sample
        conformal = tr("Yes: the scale is the same in every direction.")
        other = tr("No: the scale depends on direction. The scale error is that of the worse direction.")
        report.heading(tr("The grid and the sample"))
        rows = [
            [tr("Method"), _method_name(grid)],
            [tr("Datum"), grid.datum.name],
            [tr("Unit"), shown_name(grid.unit_name)],
            [tr("Conformal"), conformal if grid.is_conformal else other],
            [tr("Heights"), self.heights.describe() if self.heights else tr("None: figures are for the ellipsoid.")],
            [tr("Size of the area"), figure_text(sample.area.sum() / 1e6, 4) + " km²"],
            [tr("Sample"), tr("{count} points, weighted by area, and the outline.", count=fixed_text(len(sample), 0))],
        ]
        report.table([], rows, text_columns=2)


def _method_name(grid: Grid) -> str:
    projection = grid.projection
    if projection and projection.free_form:
        return tr("Free-form, on the base {base}", base=shown_name(grid.method))
    if projection and projection.steps and grid.method == projection.base.method.name:
        return tr("{base}, followed by a complex polynomial", base=shown_name(grid.method))
    return shown_name(grid.method)
