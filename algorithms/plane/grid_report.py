"""The report of a fit between two grids."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...geodesy.transform.affine import Affine
from ...geodesy.transform.plane import PlanePolynomial, powers
from ...geodesy.transform.plane_fit import PlaneFit
from ...geodesy.units import unit_words
from ..common.reports.affine_sections import add_affine_numbers
from ..common.reports.fit_sections import (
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

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def model_name(polynomial: PlanePolynomial) -> str:
    terms = polynomial.terms
    if terms.degree == 1:
        return tr("Helmert's similarity") if terms.is_conformal else tr("Affine transformation")
    if terms.is_conformal:
        return tr("Conformal polynomial of degree {degree}", degree=terms.degree)
    return tr("Real polynomial of degree {degree}", degree=terms.degree)


def unit_note(tie: GridTie) -> str:
    return tr("The source grid's CRS is in {unit}.", unit=unit_words(tie.source_unit))


def write_report(tie: GridTie, notes: list[str], path: Path) -> None:
    """``notes`` are about the CRS's files."""
    target = tie.target.name if tie.target else tr("the target grid")
    model = model_name(tie.polynomial)
    report = Report(
        tr("{source} to {target}", source=tie.name, target=target),
        model if tie.fit else tr("{model}, from published coefficients", model=model),
    )
    if tie.points and tie.misfit:
        add_summary(report, tie.points.ids, tie.misfit, tie.warnings)
        positions = tie.points.target
        if tie.target:
            positions = tie.target.plane_of(positions.real, positions.imag) / tie.target.metres_per_unit
        add_residuals(report, tie.points.ids, positions, tie.misfit)
    else:
        for warning in tie.warnings:
            report.warning(warning)
    if tie.excluded:
        add_excluded(report, tie.excluded)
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
    report.paragraph(tr("The pipeline takes source X and Y to target X and Y:"))
    report.code(tie.export.pipeline)
    if tie.export.wkt:
        report.paragraph(unit_note(tie))
        report.paragraph(tr("Assign this CRS to layers on the source grid:"))
        report.code(tie.export.wkt)
    report.write(path)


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
    errors = tie.fit.adjustment.standard_errors if tie.fit else np.full(2 * len(coefficients), np.nan)
    report.heading(tr("Parameters"))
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
            for name, value, error in zip(names, coefficients, errors[::2])
        ],
    )


def _exact(value: float) -> str:
    text = np.format_float_positional(value, trim="-").replace("-", "−")
    return f"({text})" if value < 0 else text


def _power(symbol: str, power: int) -> str:
    return symbol * (power > 0) + str(power).translate(_SUPERSCRIPTS) * (power > 1)
