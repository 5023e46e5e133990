"""The report of a fitted datum transformation."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...geodesy.arrays import as_complex
from ...geodesy.transform.datum_fit import DatumFit, DatumModel
from ...geodesy.transform.helmert import ZERO, Convention
from ..common.reports.fit_sections import add_excluded, add_parameters, add_residuals, add_statistics, add_summary
from ..common.reports.report import Report, fixed_text
from ..common.translation import tr
from .directions import add_directions
from .helmert_tie import HelmertTie
from .pipeline_section import add_pipeline

# Enough that rounding moves no point by more than 0.2 mm.
PARAMETER_DECIMALS = (4, 4, 4, 6, 6, 6, 5, 3, 3, 3)
_SYMBOLS = ("dX", "dY", "dZ", "rX", "rY", "rZ", "s")


def model_names() -> list[str]:
    return [tr("Translation"), tr("Seven parameters"), tr("Molodensky-Badekas")]


def convention_names() -> list[str]:
    return [tr("Position vector"), tr("Coordinate frame")]


def parameter_labels() -> list[str]:
    return [
        *(tr("Translation d{axis} (m)", axis=axis) for axis in "XYZ"),
        *(tr("Rotation r{axis} (″)", axis=axis) for axis in "XYZ"),
        tr("Scale difference s (ppm)"),
        *(tr("Pivot {axis} (m)", axis=axis) for axis in "XYZ"),
    ]


def write_report(path: Path, tie: HelmertTie) -> None:
    fit, route = tie.fit, tr("From {source} to {target}", source=tie.source.name, target=tie.target.name)
    report = Report(tr("Datum transformation: {model}", model=model_names()[fit.model]), route)
    add_summary(report, tie.ids, fit.adjustment, tie.warnings)
    add_directions(report, fit.adjustment)
    _add_parameters(report, fit)
    _add_use(report, tie)
    add_residuals(report, tie.ids, as_complex(*tie.positions[:2]), fit.adjustment, in_degrees=True)
    add_excluded(report, tie.excluded)
    add_statistics(report, fit.adjustment, tie.weights.are_stated)
    report.paragraph(tr("Standard deviations used as weights: {sigmas}.", sigmas=tie.weights.describe()))
    _add_correlations(report, fit)
    report.write(path)


def _add_parameters(report: Report, fit: DatumFit) -> None:
    helmert = fit.shift.helmert
    report.heading(tr("Parameters"))
    if fit.model is DatumModel.TRANSLATION:
        report.paragraph(tr("Added to the source's geocentric X, Y and Z, these give the target's."))
    elif helmert.convention is Convention.POSITION_VECTOR:
        report.paragraph(tr("Position vector convention: a positive rZ increases longitudes."))
    else:
        report.paragraph(tr("Coordinate frame convention: a positive rZ decreases longitudes."))
    pivot = helmert.pivot if fit.model is DatumModel.MOLODENSKY_BADEKAS else ()
    values, errors = [*map(float, fit.values), *pivot], [*map(float, fit.standard_errors), *[math.nan] * 3]
    add_parameters(report, zip(parameter_labels(), values, errors, PARAMETER_DECIMALS))
    if not fit.shift.has_heights:
        report.paragraph(tr("Only positions were fitted, so these parameters must not be used to change heights."))
    if fit.holds_height:
        report.paragraph(
            tr(
                "The positions do not reveal the vertical shift, so the change of height is held at zero in the "
                "middle of the points. The parameters may differ by tens of metres from published ones that move "
                "points alike, and their standard errors do not include this."
            )
        )
    if fit.holds_tilts:
        report.paragraph(tr("Nor do they reveal the rotations about the two level axes there, which are held at zero."))


def _add_correlations(report: Report, fit: DatumFit) -> None:
    correlations = fit.correlations
    if not np.isfinite(correlations).all():
        return
    symbols = _SYMBOLS[: len(correlations)]
    report.heading(tr("Correlations of the parameters"))
    report.table(
        ["", *symbols],
        [[symbol, *(fixed_text(float(value), 2) for value in row)] for symbol, row in zip(symbols, correlations)],
    )
    report.paragraph(
        tr("Parameters correlated near ±1 are uncertain one by one but exact together: use them only as a whole set.")
    )


def _add_use(report: Report, tie: HelmertTie) -> None:
    report.heading(tr("Using it"))
    add_pipeline(report, tie.pipeline, tie.source.crs, tie.target.crs)
    plain = tie.fit.shift.helmert.about(ZERO).in_convention(Convention.POSITION_VECTOR)
    values = [*plain.translation, *([] if plain.is_translation else [*plain.rotation, plain.scale_ppm])]
    report.paragraph(
        tr(
            "The same about the Earth's centre, in the position vector convention and the order of TOWGS84. It serves "
            "as the source's TOWGS84 only if the target datum is WGS 84 or as good as that."
        )
    )
    report.code(",".join(f"{value:.{decimals}f}" for value, decimals in zip(values, PARAMETER_DECIMALS)))
