"""The report of a design."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...geodesy.design.designer import Design
from ...geodesy.progress import Progress, silent
from ..common.report import Report, figure_text
from ..common.translation import tr
from .names import kind_of


def write_design_report(
    path: Path,
    design: Design,
    floor: float | None,
    heights: str = "",
    weights: str = "",
    warnings: Sequence[str] = (),
    progress: Progress = silent,
) -> None:
    """Write the page. ``heights`` and ``weights`` are phrases that say where those came from."""
    report = Report(design.options.name, kind_of(design))
    figures = design.statistics
    report.cards([(figure_text(figures.rms_ppm), tr("RMS (ppm)")), (figure_text(figures.max_ppm), tr("Maximum (ppm)"))])
    for warning in warnings:
        report.warning(warning)
    report.code(design.wkt)
    report.write(path)
