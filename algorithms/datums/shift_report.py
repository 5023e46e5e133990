"""The report of a shift grid."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...geodesy.arrays import as_complex
from ...geodesy.transform.layout import convex_hull
from ...geodesy.transform.shift_fit import ShiftFit
from ...geodesy.transform.shift_grid import GridModel
from ..common.reports.fit_sections import add_excluded, add_parameters, add_residuals, add_summary, metres_text
from ..common.reports.report import INK, Report, figure_text, fixed_text
from ..common.translation import tr
from . import fitdatum_report
from .pipeline_section import add_pipeline
from .shift_tie import ShiftTie

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DECIMALS = (4, 4, 4, 6, 6, 6, 5)
_SAMPLES, _MOST_DOTS = 90, 3000


def model_names() -> list[str]:
    return [tr("Latitude and longitude shifts"), tr("Geocentric translations dX, dY, dZ")]


def write_report(path: Path, tie: ShiftTie, grid_path: Path, agreement: float) -> None:
    """``agreement`` is what saving the grid gave."""
    fit = tie.fit
    report = Report(
        tr("Shift grid: {model}", model=model_names()[fit.grid.method.model]),
        tr("From {source} to {target}", source=tie.source.name, target=tie.target.name),
    )
    add_summary(report, tie.points.ids, fit.misfit, [*tie.points.warnings, *tie.warnings])
    report.heading(tr("What the grid adds to a plain fit"))
    report.paragraph(
        tr(
            "The plain fit below leaves {rms} m RMS at the points. The grid holds that fit and this correction.",
            rms=metres_text(fit.trend.adjustment.rms),
        )
    )
    report.figure(
        lambda figure: _draw_correction(figure, tie),
        tr("The correction in metres east and north. Outside the dashed hull of the points it is unchecked."),
        height=4.6,
    )
    add_residuals(report, tie.points.ids, as_complex(*tie.positions[:2]), fit.misfit, in_degrees=True)
    add_excluded(report, tie.excluded)
    _add_grid(report, tie.fit, grid_path)
    _add_trend(report, fit)
    report.heading(tr("Using the result"))
    report.paragraph(
        tr(
            "PROJ was run on the file, both ways, and agrees with the grid to {miss} mm among the points. If the file "
            "is moved, correct +grids= in the pipeline.",
            miss=fixed_text(max(1000 * agreement, 0.001), 3),
        )
    )
    add_pipeline(report, tie.pipeline(grid_path), tie.source.crs, tie.target.crs)
    report.write(path)


def _add_grid(report: Report, fit: ShiftFit, path: Path) -> None:
    lattice = fit.grid.lattice
    west, south, east, north = (fixed_text(value / 3600, 5) for value in lattice.seconds)
    names = [tr("Longitude shift, east positive (″)"), tr("Latitude shift, north positive (″)")]
    if fit.grid.method.model is GridModel.TRANSLATIONS:
        names = [tr("Translation d{axis} (m)", axis=axis) for axis in "XYZ"]
    ranges = zip(names, fit.grid.values.min(axis=(0, 1)).tolist(), fit.grid.values.max(axis=(0, 1)).tolist())
    report.heading(tr("The grid"))
    report.paragraph(tr("Values are target minus source, at longitudes (from Greenwich) and latitudes of the source."))
    report.table(
        [],
        [
            (tr("File"), path.name),
            (tr("Cell size (″)"), f"{lattice.cell:g}"),
            (tr("Columns × rows"), f"{lattice.columns} × {lattice.rows}"),
            (tr("Longitudes (°)"), f"{west} … {east}"),
            (tr("Latitudes (°)"), f"{south} … {north}"),
            *((name, f"{fixed_text(low, 4)} … {fixed_text(high, 4)}") for name, low, high in ranges),
            (tr("Smoothing length, √λ (m)"), figure_text(math.sqrt(fit.smoothing))),
            (tr("Mean redundancy number"), fixed_text(fit.misfit.redundancy.mean(), 3)),
            (tr("RMS lost by interpolating between nodes (m)"), metres_text(fit.gridding_rms)),
        ],
    )


def _add_trend(report: Report, fit: ShiftFit) -> None:
    trend = fit.trend
    report.heading(tr("The plain fit: {model}", model=fitdatum_report.model_names()[trend.model]))
    report.paragraph(tr("It is part of the grid, so do not apply it as well. Rotations follow the position vector."))
    values, errors = trend.values.tolist(), trend.standard_errors.tolist()
    add_parameters(report, zip(fitdatum_report.parameter_labels(), values, errors, _DECIMALS))


def _draw_correction(figure: Figure, tie: ShiftTie) -> None:
    west, south, east, north = np.divide(tie.fit.grid.lattice.seconds, 3600)
    longitude, latitude = np.meshgrid(np.linspace(west, east, _SAMPLES), np.linspace(south, north, _SAMPLES))
    values = tie.fit.correction(longitude.ravel(), latitude.ravel())
    points = as_complex(west + (tie.positions.longitude - west) % 360, tie.positions.latitude)
    hull, dots = convex_hull(points), points[:: points.size // _MOST_DOTS + 1]
    limit = max(float(abs(tie.fit.correction(dots.real, dots.imag)[:, :2]).max()), 1e-3)
    panels = figure.subplots(1, 2, sharey=True)
    for axes, part, title in zip(panels, values.T, (tr("East (m)"), tr("North (m)"))):
        colours = axes.pcolormesh(
            longitude, latitude, part.reshape(latitude.shape), cmap="RdBu_r", vmin=-limit, vmax=limit, shading="gouraud"
        )
        axes.plot(dots.real, dots.imag, ".", color=INK, markersize=3 if dots.size < 200 else 0.8)
        axes.fill(hull.real, hull.imag, fill=False, edgecolor=INK, linestyle="--", linewidth=0.6)
        axes.set_aspect(1 / math.cos(math.radians((south + north) / 2)))
        axes.set_title(title, fontsize=10)
        axes.tick_params(labelsize=8)
        axes.ticklabel_format(style="plain", useOffset=False)
        axes.locator_params(axis="x", nbins=4)
    figure.colorbar(colours, ax=panels, shrink=0.7).ax.tick_params(labelsize=8)
