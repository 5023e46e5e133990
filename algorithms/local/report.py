"""The report of a local grid."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ...geodesy.units import unit_words
from ..common.gis.raster.heights import Heights
from ..common.gis.spatial.crs import crs_from_text, is_derived
from ..common.reports.affine_sections import add_affine_numbers
from ..common.reports.report import ACCENT, MUTED, Report
from ..common.translation import say, tr
from .definition import LocalGrid

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def summary(grid: LocalGrid) -> str:
    point = grid.to_base(grid.origin)
    return tr(
        "Local ({x:.4f}, {y:.4f}), in {unit}, is ({east:.4f}, {north:.4f}) in {base}. A length on the local grid is "
        "{factor:.10f} times that on the base.",
        x=grid.origin.real,
        y=grid.origin.imag,
        unit=unit_words(grid.unit),
        east=round(point.real, 4) + 0.0,
        north=round(point.imag, 4) + 0.0,
        base=grid.base.name,
        factor=grid.ground_factor,
    )


def form(wkt: str) -> str:
    if is_derived(crs_from_text(wkt)):
        return tr(
            "The CRS is derived from its base. Save layers in it as GeoPackage or FlatGeobuf; for a Shapefile, "
            "use the .prj file as the CRS."
        )
    return tr("The CRS is a plain standard projection.")


def write_report(grid: LocalGrid, heights: Heights | None, notes: list[str], warnings: list[str], path: Path) -> None:
    wkt = grid.export.wkt or ""
    report = Report(grid.name, tr("A local grid on {base}", base=grid.base.name))
    report.verdict(summary(grid))
    if heights:
        report.paragraph(tr("Heights: {source}.", source=heights.describe()))
        warnings = [*warnings, *map(say, heights.unit_doubts()), *map(say, heights.geoid_doubts())]
    for warning in warnings:
        report.warning(warning)
    caption = tr("The directions of the local axes on the base. Compare them with the plan's north arrow.")
    report.figure(partial(_draw_axes, grid), caption, height=2.4)
    add_affine_numbers(report, grid.to_base, grid.origin, grid.unit, grid.base)
    report.heading(tr("Using the result"))
    for note in (form(wkt), *notes):
        report.paragraph(note)
    report.code(wkt, tr("Assign this CRS to layers on the local grid:"))
    report.code(grid.export.pipeline, tr("The pipeline takes local X and Y to the base's:"))
    report.write(path)


def _draw_axes(grid: LocalGrid, figure: Figure) -> None:
    axes, local = figure.add_subplot(), grid.to_base
    arrows = (
        (tr("Base X"), 1.0, MUTED),
        (tr("Base Y"), 1j, MUTED),
        (tr("Local X"), 0.6 * local.x_axis / abs(local.x_axis), ACCENT),
        (tr("Local Y"), 0.6 * local.y_axis / abs(local.y_axis), ACCENT),
    )
    for label, tip, colour in arrows:
        axes.arrow(0, 0, tip.real, tip.imag, color=colour, head_width=0.04, length_includes_head=True)
        axes.annotate(label, (tip.real, tip.imag), (5, 5), textcoords="offset points", color=colour, fontsize=9)
    axes.margins(0.15)
    axes.set_aspect("equal")
    axes.set_axis_off()
