"""A free-form projection as constants and formulas. They hold wherever it is conformal."""

from __future__ import annotations

from dataclasses import replace

from ..units import METRE, LengthUnit
from .formulas import Formulas, formulas_of
from .free_form import FreeForm
from .polynomial import ComplexPolynomial
from .printed import Constant, PrintedProjection, printed_projection
from .projection import Projection


def printed_free_form(projection: Projection, unit: LengthUnit) -> PrintedProjection:
    """The formulas also use the P[j] and C[j] of ``printed_poles``. The base and the series are centred on 0."""
    form = _placed(projection)
    series, count = form.polynomial, len(form.poles)
    constants = printed_projection(Projection(projection.base), unit).constants
    constants = [each for each in constants if each.symbol not in ("E0", "N0")] + [Constant("L", series.radius, "m")]
    total = f"Σ(k = 0…{series.order}) c[k]·(w / L)^k + Σ(j = 1…{count}) C[j]/(w − P[j])"
    slope = f"Σ(k = 1…{series.order}) k·c[k]·(w / L)^(k − 1) / L − Σ(j = 1…{count}) C[j]/(w − P[j])²"
    over, times = ("", "") if unit == METRE else (" / U", "U·")
    formulas = Formulas(
        (),
        ("w = x + i·y", f"z = {total}", f"E = Re(z){over}", f"N = Im(z){over}"),
        (
            f"z = {times}(E + i·N)",
            "w = L·(z − c[0]) / c[1]",
            f"w ← w + (z − ({total})) / ({slope})",
            "x = Re(w)",
            "y = Im(w)",
        ),
    )
    coefficients = {f"c[{power}]": value for power, value in enumerate(series.coefficients)}
    return PrintedProjection(constants, coefficients, formulas_of(projection.base).around(formulas))


def printed_poles(projection: Projection) -> list[tuple[complex, complex]]:
    """Return each P[j] in metres, with its C[j] in square metres."""
    form = _placed(projection)
    return [(pole, strength * form.disc_radius) for pole, strength in zip(form.poles, form.strengths)]


def _placed(projection: Projection) -> FreeForm:
    """Return the free-form step of a design with the false origin and the turn taken into it."""
    form, placement = projection.free_form, projection.steps[-1]
    if form is None or not isinstance(placement, ComplexPolynomial):
        raise TypeError("not the steps of a free-form design")
    offset, turn = placement.coefficients
    constant, *higher = (turn * value for value in form.polynomial.coefficients)
    series = replace(form.polynomial, coefficients=(constant + offset, *higher))
    return replace(form, polynomial=series, strengths=tuple(turn * value for value in form.strengths))
