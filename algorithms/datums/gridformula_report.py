"""The report of the grid formulas: all that is needed to use one by hand."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ...geodesy.arrays import Complexes, Floats, PlanePoints
from ...geodesy.projections.base import Base
from ...geodesy.transform.classical import classical_operation
from ...geodesy.transform.grid_formula import GridChange, GridFormula
from ...geodesy.transform.identities import PowerMap, exact_map
from ..common.reports.report import INK, Report, figure_text, fixed_text, tidy_axes
from ..common.translation import tr
from .pipeline_ends import PipelineEnd

if TYPE_CHECKING:
    from matplotlib.figure import Figure
from .pipeline_section import add_pipeline


def method_names() -> list[str]:
    return [tr("Closed (Dufour-Fezzani)"), tr("Empirical"), tr("Quasi-translation")]


def error_text(metres: float) -> str:
    if metres < 0.1:
        return tr("{value} mm", value=fixed_text(1000 * metres, 1))
    return tr("{value} m", value=figure_text(metres))


def write_report(
    path: Path,
    ends: tuple[PipelineEnd, PipelineEnd],
    change: GridChange,
    grid: Base | None,
    formulas: Sequence[GridFormula],
    method: int,
    samples: Complexes,
    pipeline: str,
    warnings: Sequence[str],
) -> None:
    """``grid`` is the target's projection, if it is of a classical kind."""
    formula, names = formulas[method], method_names()
    errors = [change.error(each, samples) for each in formulas]
    report = Report(tr("Grid formula"), tr("From {source} to {target}", source=ends[0].name, target=ends[1].name))
    report.verdict(
        tr(
            "{name}: over the extent, the formula stays within {largest} of the rigorous route through geocentric "
            "coordinates. The error of the translation itself comes on top.",
            name=names[method],
            largest=error_text(errors[method].maximum),
        )
    )
    report.cards((error_text(error.maximum), tr("{name}, at most", name=name)) for name, error in zip(names, errors))
    for warning in warnings:
        report.warning(warning)

    report.heading(tr("The formula"))
    if change.grid is None:
        report.paragraph(tr("It leads to the twin grid, which is the source's projection on the target's ellipsoid:"))
        report.code(str(classical_operation(change.twin)))
    else:
        report.paragraph(tr("It leads straight to the target grid."))
    report.paragraph(tr("Eastings and northings are in metres, whatever the unit of the CRS, with their false origin."))
    report.code(
        f"x = (E − {formula.origin.real:.3f}) / 1000000\ny = (N − {formula.origin.imag:.3f}) / 1000000\n"
        "E′ = E + a0 + a1·x − b1·y + a2·(x² − y²) − 2·b2·x·y\n"
        "N′ = N + b0 + b1·x + a1·y + b2·(x² − y²) + 2·a2·x·y".replace("− -", "+ ")
    )
    report.table(
        [tr("Formula"), "a0", "b0", "a1", "b1", "a2", "b2", tr("RMS"), tr("Largest")],
        [
            [name, *(text for term in each.coefficients for text in _parts(term)), *map(error_text, error)]
            for name, each, error in zip(names, formulas, errors)
        ],
        marked=[method],
    )
    _add_onward(report, change, grid, formula, complex(samples[samples.shape[0] // 4, samples.shape[1] // 4]))

    report.heading(tr("Error over the extent"))
    misses = abs(formula(samples) - change.rigorous(samples))
    report.figure(
        lambda figure: _draw_errors(figure, samples / 1000, 1000 * misses),
        tr(
            "Distance from the rigorous route for points on the ellipsoid. At 1,000 m of height, add about {height}.",
            height=error_text(change.error_per_kilometre_of_height),
        ),
        height=4.6,
    )
    report.heading(tr("The datum shift"))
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
    report.heading(tr("Using it"))
    add_pipeline(report, pipeline, ends[0].crs, ends[1].crs)
    report.write(path)


def _parts(value: complex, decimals: int = 4) -> list[str]:
    return [fixed_text(value.real, decimals), fixed_text(value.imag, decimals)]


def _add_onward(report: Report, change: GridChange, grid: Base | None, formula: GridFormula, near: complex) -> None:
    """Add the closed way on from the twin to the target where there is one, and a point to check both by."""
    start = complex(round(near.real), round(near.imag))
    moved = formula(start)
    rows: list[tuple[str, PlanePoints]] = [(tr("Source"), start), (tr("By the formula"), moved)]
    rows.append((tr("By the rigorous route"), change.rigorous(start)))
    onward = exact_map(change.twin, grid) if grid is not None and change.grid is None else None
    if onward is not None:
        report.heading(tr("From the twin to the target grid"))
        report.paragraph(tr("This step is exact. Points are the complex numbers z = E + iN, in metres."))
        if isinstance(onward, PowerMap):
            text = "z″ = B + F·((A − z′) / (i·r))^n"
            terms = {"A": onward.source_apex, "B": onward.target_apex, "F": onward.factor}
            terms.update(r=onward.radius, n=onward.exponent)
        else:
            text = "z″ = B + F·(z′ − A) / (1 + g·(z′ − A))"
            terms = {"A": onward.origin, "B": onward.image, "F": onward.slope, "g": onward.bend}
        report.code("\n".join([text, *(f"{name} = {value:.13g}".replace("j", "i") for name, value in terms.items())]))
        rows.append((tr("By the formula, then on to the target grid"), onward(moved)))
    elif change.grid is None:
        report.paragraph(tr("From the twin, the pipeline goes on to the target through latitude and longitude."))
    report.heading(tr("A point to check by"))
    report.table(
        ["", tr("Easting (m)"), tr("Northing (m)")], [[label, *_parts(complex(point))] for label, point in rows]
    )


def _draw_errors(figure: Figure, kilometres: Complexes, millimetres: Floats) -> None:
    axes = figure.add_subplot()
    tidy_axes(axes)
    bands = axes.contourf(kilometres.real, kilometres.imag, millimetres, levels=8, cmap="YlOrRd")
    figure.colorbar(bands, ax=axes, shrink=0.85).set_label(tr("Error (mm)"), color=INK)
    axes.set_xlabel(tr("Easting (km)"))
    axes.set_ylabel(tr("Northing (km)"))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.set_aspect("equal", adjustable="datalim")
