"""The report of a fit between two grids."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...geodesy.arrays import PPM
from ...geodesy.transform.affine import Affine
from ...geodesy.transform.plane import powers
from ...geodesy.transform.plane_fit import PlaneFit
from ...geodesy.units import unit_words
from ..common.gis.spatial.crs import name_of
from ..common.reports.affine_sections import add_affine_numbers
from ..common.reports.fit_sections import (
    TABLE_ROWS,
    add_excluded,
    add_parameters,
    add_residuals,
    add_statistics,
    add_summary,
    metres_text,
)
from ..common.reports.report import Report, fixed_text
from ..common.translation import tr
from .grid_tie import GridTie
from .height_tie import HeightTie

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def model_names() -> list[str]:
    """By ``PlaneModel``."""
    return [
        tr("Conformal"),
        tr("Real polynomial"),
        tr("Shift only"),
        tr("Rigid (shift and rotation)"),
        tr("Helmert's similarity"),
        tr("Affine transformation"),
    ]


def height_model_names() -> list[str]:
    return [tr("None"), tr("Offset"), tr("Inclined plane")]


def model_name(tie: GridTie) -> str:
    terms = tie.polynomial.terms
    if tie.fit and tie.fit.model.holds_scale:
        return model_names()[tie.fit.model]
    if terms.degree == 1:
        return tr("Helmert's similarity") if terms.is_conformal else tr("Affine transformation")
    if terms.is_conformal:
        return tr("Conformal polynomial of degree {degree}", degree=terms.degree)
    return tr("Real polynomial of degree {degree}", degree=terms.degree)


def unit_note(tie: GridTie) -> str:
    return tr("The source grid's CRS is in {unit}.", unit=unit_words(tie.source_unit))


def write_report(tie: GridTie, notes: list[str], path: Path) -> None:
    """``notes`` are about the CRS's files."""
    target, model = name_of(tie.crs) if tie.crs else tr("the target grid"), model_name(tie)
    if tie.site:
        model = tr("Site calibration: {model}", model=model)
    report = Report(
        tr("{source} to {target}", source=tie.name, target=target),
        model if tie.fit else tr("{model}, from published coefficients", model=model),
    )
    if tie.points and tie.misfit:
        add_summary(report, tie.points.ids, tie.misfit, [*tie.points.warnings, *tie.warnings])
        positions = tie.points.target
        if tie.target and not tie.site:
            positions = tie.target.plane_of(positions.real, positions.imag) / tie.target.metres_per_unit
        add_residuals(report, tie.points.ids, positions, tie.misfit, in_degrees=tie.site is not None)
    else:
        for warning in tie.warnings:
            report.warning(warning)
    if tie.excluded:
        add_excluded(report, tie.excluded)
    if tie.heights:
        _add_heights(report, tie.heights)
    if tie.fit and tie.fit.trials:
        _add_trials(report, tie.fit)
    _add_parameters(report, tie)
    if tie.fit and tie.points:
        add_statistics(report, tie.fit.adjustment, tie.points.sigmas is not None)
    if tie.polynomial.terms.degree == 1:
        to_target = Affine.of_polynomial(tie.polynomial, tie.target.metres_per_unit if tie.target else 1.0)
        add_affine_numbers(report, to_target, tie.polynomial.terms.centre, tie.source_unit, tie.target)
    report.heading(tr("Using the result"))
    for note in notes:
        report.paragraph(note)
    report.paragraph(
        tr(
            "PROJ was run on the text below, both ways, and agrees with the formula to {miss} mm over the area.",
            miss=fixed_text(max(1000 * tie.export.agreement, 0.001), 3),
        )
    )
    if tie.site:
        report.paragraph(tr("The pipeline takes source X and Y to longitude and latitude:"))
    else:
        report.paragraph(tr("The pipeline takes source X and Y to target X and Y:"))
    report.code(tie.export.pipeline)
    if tie.export.wkt:
        report.paragraph(unit_note(tie))
        report.paragraph(tr("Assign this CRS to layers on the source grid:"))
        report.code(tie.export.wkt)
    report.write(path)


def _add_heights(report: Report, heights: HeightTie) -> None:
    misfit = heights.fit.adjustment
    report.heading(tr("Heights: {model}", model=height_model_names()[heights.fit.model]))
    for note in heights.notes:
        report.paragraph(note)
    errors, centre = misfit.standard_errors.tolist(), heights.fit.centre
    place = {"x": _exact(centre.real), "y": _exact(centre.imag)}
    rows = [(tr("Target less source, at source x = {x}, y = {y} (m)", **place), heights.fit.offset, errors[0], 4)]
    for axis, slope, error in zip("xy", (heights.slope_ppm.real, heights.slope_ppm.imag), errors[1:]):
        rows.append((tr("Rise along the source's {axis} (mm per km)", axis=axis), slope, error / heights.size * PPM, 3))
    add_parameters(report, rows)
    if misfit.rms is not None:
        worst = np.argsort(-np.fmax(abs(misfit.left_out), abs(misfit.residuals))[:, 0], kind="stable")[:TABLE_ROWS]
        figures = np.c_[misfit.residuals, misfit.left_out].tolist()
        report.table(
            [tr("Point"), tr("Up (m)"), tr("Left out (m)")],
            [(heights.ids[index], *map(metres_text, figures[index])) for index in worst],
            marked=np.flatnonzero(misfit.outliers[worst]).tolist(),
        )


def _add_trials(report: Report, fit: PlaneFit) -> None:
    report.heading(tr("Choice of the degree"))
    report.paragraph(
        tr(
            "A higher degree always fits the points more closely, but past some degree it predicts left-out points no "
            "better. The lowest degree that predicts about as well as the best is taken."
        )
    )
    report.table(
        [tr("Degree"), tr("RMS residual (m)"), tr("RMS left out in turn (m)")],
        [(str(trial.degree), metres_text(trial.rms), metres_text(trial.check_rms)) for trial in fit.trials],
        marked=[fit.polynomial.terms.degree - 1],
    )


def _add_parameters(report: Report, tie: GridTie) -> None:
    terms, coefficients = tie.polynomial.terms, tie.polynomial.coefficients
    scale_error, rotation_error = tie.fit.slope_errors if tie.fit else (math.nan, math.nan)
    errors = tie.fit.coefficient_errors if tie.fit else np.full(len(coefficients), np.nan)
    report.heading(tr("Parameters"))
    if tie.site:
        report.paragraph(tie.site.note)
        report.paragraph(
            tr(
                "In the figures below, the target or base is that projection, in metres and with no false easting or "
                "northing."
            )
        )
    add_parameters(
        report,
        [
            (tr("Scale at the centre (target units per source unit)"), tie.scale, tie.scale * scale_error, 9),
            (tr("Rotation at the centre (degrees clockwise)"), tie.rotation, math.degrees(rotation_error), 7),
        ],
    )
    report.paragraph(
        tr(
            "From source x and y, u = (x − {x}) / {radius} and v = {sign}(y − {y}) / {radius}.",
            x=_exact(terms.centre.real),
            y=_exact(terms.centre.imag),
            radius=_exact(terms.radius),
            sign="−" * terms.is_mirrored,
        )
        + " "
        + (
            tr("With t = u + iv, target X + iY in metres is the sum of each term times its coefficient, (X + iY).")
            if terms.is_conformal
            else tr("Target X and Y in metres are each the sum of the terms times their coefficients.")
        )
    )
    if terms.is_conformal:
        names = [_power("t", power) for power in range(terms.degree + 1)]
    else:
        names = [_power("u", first) + _power("v", second) for first, second in powers(terms.degree)]
    report.table(
        [tr("Term"), tr("Coefficient, X (m)"), tr("Coefficient, Y (m)"), tr("Standard error of each (m)")],
        [
            (name or "1", fixed_text(value.real, 5), fixed_text(value.imag, 5), metres_text(error))
            for name, value, error in zip(names, coefficients, errors)
        ],
    )


def _exact(value: float) -> str:
    text = np.format_float_positional(value, trim="-").replace("-", "−")
    return f"({text})" if value < 0 else text


def _power(symbol: str, power: int) -> str:
    return symbol * (power > 0) + str(power).translate(_SUPERSCRIPTS) * (power > 1)
