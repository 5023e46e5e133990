"""The report of a grid formula: all that is needed to use it by hand."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import Complexes, Floats
from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.transform.classical import classical_operation
from ...geodesy.transform.identities import ExactMap, PowerMap
from ...geodesy.transform.plane import PlanePolynomial, powers
from ...geodesy.transform.zone_change import DECIMALS, FittedChange
from ..common.gis.spatial.crs import name_of
from ..common.gis.spatial.grid import Grid
from ..common.reports.registry_names import shown_name
from ..common.reports.report import INK, Report, figure_text, fixed_text, tidy_axes
from ..common.translation import tr
from .gridformula_steps import DatumStep, FormulaSteps
from .pipeline_section import add_pipeline

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def method_names() -> list[str]:
    return [tr("Closed (Dufour-Fezzani)"), tr("Empirical"), tr("Quasi-translation")]


def error_text(metres: float) -> str:
    if metres < 0.1:
        return tr("{value} mm", value=fixed_text(1000 * metres, 2 if metres < 1e-3 else 1))
    return tr("{value} m", value=figure_text(metres))


def verdict(steps: FormulaSteps, samples: Complexes) -> str:
    if not (steps.datum or steps.zone):
        return tr("There is no formula to print. Only the pipeline leads to the target, which it does exactly.")
    if not (steps.datum or isinstance(steps.zone, FittedChange)):
        return tr("The change between these two grids has an exact law, so the formula has no error.")
    names = [method_names()[steps.datum.method]] if steps.datum else []
    names += [_zone_name(steps.zone)] if steps.zone else []
    largest = error_text(steps.error(samples).maximum)
    sentences = [
        tr("{name}: over the extent, within {largest} of the rigorous route.", name=" + ".join(names), largest=largest)
    ]
    if steps.datum or (steps.route and any(steps.route.translation)):
        sentences.append(tr("The error of the translation itself comes on top."))
    if steps.route is None:
        sentences.append(tr("The formula ends on the twin grid. Only the pipeline goes on to the target."))
    return " ".join(sentences)


def _zone_name(zone: ExactMap | FittedChange) -> str:
    if not isinstance(zone, FittedChange):
        return tr("Exact law")
    terms = zone.polynomial.terms
    if terms.is_conformal:
        return tr("Complex polynomial of degree {degree}", degree=terms.degree)
    return tr("Real polynomial of degree {degree}", degree=terms.degree)


def write_report(
    path: Path, steps: FormulaSteps, target: QgsCoordinateReferenceSystem, samples: Complexes, warnings: Sequence[str]
) -> None:
    report = Report(
        tr("Grid formula"), tr("From {source} to {target}", source=steps.source.name, target=name_of(target))
    )
    report.verdict(verdict(steps, samples))
    for warning in warnings:
        report.warning(warning)
    if steps.datum:
        _add_datum_step(report, steps, steps.datum)
    if steps.zone and steps.route:
        _add_zone_step(report, steps, steps.zone, steps.route.target)
    if steps.datum or steps.zone:
        _add_check(report, steps, samples[_quarter(samples)])
    if steps.datum or isinstance(steps.zone, FittedChange):
        _add_errors(report, steps, samples)
    report.heading(tr("Using it"))
    if isinstance(steps.zone, FittedChange) and not steps.is_fitted_pipeline:
        gap = error_text(steps.zone.miss)
        report.paragraph(
            tr("The pipeline makes the change of zone exactly, which is within {gap} of the polynomial.", gap=gap)
        )
    elif isinstance(steps.zone, FittedChange):
        report.paragraph(tr("The pipeline is this polynomial. It refuses points that lie too far outside the extent."))
    add_pipeline(report, pipeline_text(steps.operations), steps.source.crs, target)
    report.write(path)


def _quarter(samples: Complexes) -> tuple[int, int]:
    return samples.shape[0] // 4, samples.shape[1] // 4


def _parts(value: complex, decimals: int = 4) -> list[str]:
    return [fixed_text(value.real, decimals), fixed_text(value.imag, decimals)]


def _less(name: str, value: float, decimals: int) -> str:
    return f"({name} {'+' if value < 0 else '−'} {abs(value):.{decimals}f})"


def _add_datum_step(report: Report, steps: FormulaSteps, datum: DatumStep) -> None:
    change, origin = datum.change, datum.formula.origin
    report.heading(tr("Change of datum"))
    if change.grid is None:
        report.paragraph(tr("It leads to the twin grid, which is the source's projection on the target's ellipsoid:"))
        report.code(str(classical_operation(change.twin)))
    else:
        report.paragraph(tr("It leads straight to the target grid."))
    report.paragraph(tr("Eastings and northings are in metres, whatever the unit of the CRS, with their false origin."))
    if steps.source.metres_per_unit != 1:
        report.paragraph(
            tr("First multiply the source's coordinates by {size:.15g}.", size=steps.source.metres_per_unit)
        )
    report.code(
        f"x = {_less('E', origin.real, 3)} / 1000000\ny = {_less('N', origin.imag, 3)} / 1000000\n"
        "E′ = E + a0 + a1·x − b1·y + a2·(x² − y²) − 2·b2·x·y\n"
        "N′ = N + b0 + b1·x + a1·y + b2·(x² − y²) + 2·a2·x·y"
    )
    if steps.metres_per_unit != 1 and not steps.zone:
        report.paragraph(tr("Then divide E′ and N′ by {size:.15g}, for the target's unit.", size=steps.metres_per_unit))
    report.table(
        [tr("Formula"), "a0", "b0", "a1", "b1", "a2", "b2", tr("RMS"), tr("Largest")],
        [
            [name, *(text for term in each.coefficients for text in _parts(term)), *map(error_text, error)]
            for name, each, error in zip(method_names(), datum.formulas, datum.errors)
        ],
        marked=[datum.method],
    )
    report.table(
        ["", tr("X or east"), tr("Y or north"), tr("Z or up")],
        [
            [label, *(fixed_text(float(value), 3) for value in values)]
            for label, values in (
                (tr("Geocentric translation (m)"), change.translation),
                (tr("Movement of the formula's origin over the ellipsoid (m)"), change.local_shift),
            )
        ],
    )


def _add_zone_step(report: Report, steps: FormulaSteps, zone: ExactMap | FittedChange, target: Grid) -> None:
    report.heading(tr("From the twin to the target grid") if steps.datum else tr("The formula"))
    if steps.datum:
        report.paragraph(tr("X and Y are E′ and N′ from above, in metres."))
    else:
        report.paragraph(tr("X and Y are the source's coordinates: {axes}.", axes=_axes_text(steps.source)))
    report.paragraph(tr("X′ and Y′ are the target's coordinates: {axes}.", axes=_axes_text(target)))
    if isinstance(zone, FittedChange):
        _add_polynomial(report, zone.polynomial)
    else:
        _add_law(report, zone)
    if steps.route and any(steps.route.translation) and not steps.datum:
        shift = ", ".join(fixed_text(value, 3) for value in steps.route.translation)
        report.paragraph(tr("It includes the geocentric translation ({shift}) m.", shift=shift))


def _axes_text(grid: Grid) -> str:
    names = {1: tr("easting"), 1j: tr("northing"), -1: tr("westing"), -1j: tr("southing")}
    return ", ".join(names[axis] for axis in grid.axes) + f" ({shown_name(grid.unit_name)})"


def _add_law(report: Report, law: ExactMap) -> None:
    if isinstance(law, PowerMap):
        text = "X′ + i·Y′ = B + F·((A − z) / (i·r))^n"
        terms = {"A": law.source_apex, "B": law.target_apex, "F": law.factor, "r": law.radius, "n": law.exponent}
    else:
        text = "X′ + i·Y′ = B + F·(z − A) / (1 + g·(z − A))"
        terms = {"A": law.origin, "B": law.image, "F": law.slope, "g": law.bend}
    values = [f"{name} = {value:.14g}".replace("j", "i") for name, value in terms.items()]
    report.code("\n".join(["z = X + i·Y", text, *values]))
    report.paragraph(tr("For a spreadsheet without complex numbers, choose “One polynomial” as the formula."))


def _add_polynomial(report: Report, polynomial: PlanePolynomial) -> None:
    terms = polynomial.terms
    decimals = 0 if terms.radius >= 100 else 9
    lines = [
        f"x = {_less('X', terms.centre.real, decimals)} / {terms.radius:.12g}",
        f"y = {'−' * terms.is_mirrored}{_less('Y', terms.centre.imag, decimals)} / {terms.radius:.12g}",
    ]
    if terms.is_conformal:
        report.code("\n".join([*lines, "X′ + i·Y′ = Σ (a + i·b)·(x + i·y)^k"]))
        headings, exponents = ["k"], [[str(power)] for power in range(terms.degree + 1)]
    else:
        report.code("\n".join([*lines, "X′ = Σ a·x^m·y^n", "Y′ = Σ b·x^m·y^n"]))
        headings, exponents = ["m", "n"], [list(map(str, pair)) for pair in powers(terms.degree)]
    # With a plain minus and no spaces, for pasting into a spreadsheet.
    values = [[f"{part + 0.0:.{DECIMALS}f}" for part in (term.real, term.imag)] for term in polynomial.coefficients]
    report.table([*headings, "a", "b"], [first + second for first, second in zip(exponents, values)])
    if terms.is_conformal:
        report.paragraph(
            tr(
                "Without complex numbers: start with p = q = 0, and go through the table from its last row to its "
                "first. In each row, the new p is p·x − q·y + a, and the new q is p·y + q·x + b, both from the old p "
                "and q. At the end, X′ = p and Y′ = q."
            )
        )


def _add_check(report: Report, steps: FormulaSteps, near: complex) -> None:
    start, unit = np.round(np.array(near)), shown_name(steps.source.unit_name)
    metre = shown_name("metre")
    last = shown_name(steps.route.target.unit_name) if steps.route else metre
    rows = [(tr("Source"), start, unit)]
    if steps.datum and steps.zone:
        rows.append((tr("On the twin grid"), steps.datum.formula(start * steps.source.metres_per_unit), metre))
    rows += [(tr("By the formula"), steps(start), last), (tr("By the rigorous route"), steps.rigorous(start), last)]
    report.heading(tr("A point to check by"))
    report.table(["", "X", "Y", tr("Unit")], [[label, *_parts(complex(point)), name] for label, point, name in rows])


def _add_errors(report: Report, steps: FormulaSteps, samples: Complexes) -> None:
    report.heading(tr("Error over the extent"))
    caption, height = tr("Distance from the rigorous route."), steps.error_per_kilometre_of_height(samples)
    if height > 1e-5:
        caption = tr(
            "Distance from the rigorous route for points on the ellipsoid. At 1,000 m of height, add about {height}.",
            height=error_text(height),
        )
    kilometres, millimetres = steps.source.plane_of(samples.real, samples.imag) / 1000, 1000 * steps.misses(samples)
    report.figure(lambda figure: _draw_errors(figure, kilometres, millimetres), caption, height=4.6)


def _draw_errors(figure: Figure, kilometres: Complexes, millimetres: Floats) -> None:
    axes = figure.add_subplot()
    tidy_axes(axes)
    bands = axes.contourf(kilometres.real, kilometres.imag, millimetres, levels=8, cmap="YlOrRd")
    figure.colorbar(bands, ax=axes, shrink=0.85).set_label(tr("Error (mm)"), color=INK)
    axes.set_xlabel(tr("Easting (km)"))
    axes.set_ylabel(tr("Northing (km)"))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.set_aspect("equal", adjustable="datalim")
