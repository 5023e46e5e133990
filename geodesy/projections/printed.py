"""A projection as constants and formulas, from which anyone can compute it without the plugin or PROJ."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

from ..units import METRE, LengthUnit
from .base import LATITUDE, Base
from .formulas import ISOMETRIC, ORIGIN_LINE, Formulas, formulas_of, natural_origin
from .mercator import Mercator
from .polynomial import ComplexPolynomial, InversePolynomial
from .projection import Projection
from .published import published_method, series_coefficients
from .stereographic import SnyderStereographic
from .transverse_mercator import TransverseMercator

_SYMBOLS = {
    "origin_latitude": "φ0",
    "origin_longitude": "λ0",
    "azimuth": "α",
    "skew_angle": "β",
    "scale_factor": "k0",
    "false_easting": "E0",
    "false_northing": "N0",
}
_UNITS = {"angle": "°", "longitude": "°", "scale": ""}
_IN_METRES = Formulas((), ("E = E0 + x", "N = N0 + y"), ("x = E − E0", "y = N − N0"))
_IN_FEET = Formulas((), ("E = E0 + x / U", "N = N0 + y / U"), ("x = U·(E − E0)", "y = U·(N − N0)"))
_CUBIC = Formulas(
    (),
    ("w = x + i·y", "z = exp(i·θ)·(w + C·w^3)"),
    ("w = z", "w ← w − (w + C·w^3 − z) / (1 + 3·C·w²)", "x = Re(w)", "y = Im(w)"),
)
_CUBIC_IN_METRES = Formulas((), ("E = E0 + Re(z)", "N = N0 + Im(z)"), ("z = exp(−i·θ)·(E − E0 + i·(N − N0))",))
_CUBIC_IN_FEET = Formulas((), ("E = E0 + Re(z) / U", "N = N0 + Im(z) / U"), ("z = U·exp(−i·θ)·(E − E0 + i·(N − N0))",))


class Constant(NamedTuple):
    #: Where there are several steps, a step's symbols end in "_" and its number.
    symbol: str
    value: float
    #: "°", "m", "m⁻²", the name of the grid's unit, or nothing. Longitudes count from Greenwich.
    unit: str = ""
    #: EPSG's name for a parameter of the base.
    name: str = ""


class PrintedProjection(NamedTuple):
    """The formulas run between λ and φ in radians, and E and N in the grid's unit. They also use the ellipsoid's f."""

    constants: list[Constant]
    #: A published series' by symbols such as B[1], which are pure numbers; other polynomials' in metres, as c[0].
    coefficients: dict[str, complex]
    formulas: Formulas

    def then(self, later: PrintedProjection) -> PrintedProjection:
        return PrintedProjection(
            self.constants + later.constants,
            self.coefficients | later.coefficients,
            self.formulas.around(later.formulas),
        )


def printed_projection(
    projection: Projection, unit: LengthUnit = METRE, laborde_azimuth: float | None = None
) -> PrintedProjection:
    """Return the base and every step. A guard changes no coordinate, so it has no formula."""
    if projection.free_form:
        raise TypeError("a free-form step is printed by printed_free_form")
    base = projection.base
    steps = [step for step in projection.steps if isinstance(step, (ComplexPolynomial, InversePolynomial))]
    printed, origin = _base(base, unit, has_steps=bool(steps)), natural_origin(base)
    if not steps:
        return printed.then(PrintedProjection([], {}, _IN_METRES if unit == METRE else _IN_FEET))
    method, only = published_method(projection, laborde_azimuth), steps[0]
    if method is not None and isinstance(only, ComplexPolynomial):
        return _series(base, only, unit) if method.is_polynomial else printed.then(_cubic(only, laborde_azimuth, unit))
    given = ("x", "y")
    for number, step in enumerate(steps, 1):
        suffix = f"_{number}" if len(steps) > 1 else ""
        made = ("E", "N") if number == len(steps) and unit == METRE else (f"x_{number}", f"y_{number}")
        printed = printed.then(_step(step, origin if number == 1 else 0j, given, made, suffix))
        given = made
    if unit == METRE:
        return printed
    x, y = given
    in_unit = Formulas((), (f"E = {x} / U", f"N = {y} / U"), (f"{x} = U·E", f"{y} = U·N"))
    return printed.then(PrintedProjection([], {}, in_unit))


def _base(base: Base, unit: LengthUnit, has_steps: bool) -> PrintedProjection:
    """Where there are steps, the first takes up the base's false origin."""
    constants = [Constant("a", base.ellipsoid.semimajor_axis, "m")]
    for parameter in base.method.parameters:
        symbol, value = _SYMBOLS[parameter.attribute], getattr(base, parameter.attribute)
        if parameter.kind != "length":
            constants.append(Constant(symbol, value, _UNITS[parameter.kind], parameter.name))
        elif not has_steps:
            constants.append(Constant(symbol, round(value / unit.metres, 8), unit.proj_name, parameter.name))
    if unit != METRE:
        constants.append(Constant("U", unit.metres, "m"))
    if isinstance(base, TransverseMercator):
        constants.append(Constant("M", round(base.rectifying_radius, 7), "m"))
        constants += [Constant(f"α[{j}]", float(f"{value:.15g}")) for j, value in enumerate(base.coefficients, 1)]
    return PrintedProjection(constants, {}, formulas_of(base))


def _step(
    step: ComplexPolynomial | InversePolynomial,
    origin: complex,
    given: tuple[str, str],
    made: tuple[str, str],
    suffix: str,
) -> PrintedProjection:
    """Return a step from the coordinates named ``given``, which count from ``origin``, to those named ``made``."""
    if isinstance(step, ComplexPolynomial):
        return _polynomial(replace(step, centre=step.centre - origin), given, made, suffix)
    constant, *higher = step.polynomial.coefficients
    direct = _polynomial(replace(step.polynomial, coefficients=(constant - origin, *higher)), made, given, suffix)
    return direct._replace(formulas=Formulas((), direct.formulas.inverse, direct.formulas.forward))


def _polynomial(
    polynomial: ComplexPolynomial, given: tuple[str, str], made: tuple[str, str], suffix: str
) -> PrintedProjection:
    (x, y), (easting, northing), length, c = given, made, f"L{suffix}", f"c{suffix}"
    constants, less, more = [Constant(length, polynomial.radius, "m")], ["", ""], ["", ""]
    centre = {f"x0{suffix}": round(polynomial.centre.real, 7), f"y0{suffix}": round(polynomial.centre.imag, 7)}
    for axis, (symbol, value) in enumerate(centre.items()):
        if value:
            constants.append(Constant(symbol, value, "m"))
            less[axis], more[axis] = f" − {symbol}", f" + {symbol}"
    order, north = polynomial.order, f"({y}{less[1]})" if less[1] else y
    total, slope = f"Σ(k = 0…{order}) {c}[k]·t^k", f"Σ(k = 1…{order}) k·{c}[k]·t^(k − 1)"
    formulas = Formulas(
        (),
        (f"t = ({x}{less[0]} + i·{north}) / {length}", f"z = {total}", f"{easting} = Re(z)", f"{northing} = Im(z)"),
        (
            f"z = {easting} + i·{northing}",
            f"t = (z − {c}[0]) / {c}[1]",
            f"t ← t + (z − {total}) / ({slope})",
            f"{x} = {length}·Re(t){more[0]}",
            f"{y} = {length}·Im(t){more[1]}",
        ),
    )
    coefficients = {f"{c}[{power}]": _without_noise(value) for power, value in enumerate(polynomial.coefficients)}
    return PrintedProjection(constants, coefficients, formulas)


def _without_noise(value: complex) -> complex:
    real, imaginary = (part if abs(part) > 1e-16 * abs(value) else 0.0 for part in (value.real, value.imag))
    return complex(real, imaginary)


def _series(base: Base, polynomial: ComplexPolynomial, unit: LengthUnit) -> PrintedProjection:
    """Give a polynomial as Reilly and LINZ do on the Mercator, northing real; and as Snyder does on a stereographic."""
    printed, is_reilly = _base(base, unit, has_steps=True), isinstance(base, Mercator)
    centre, order = (polynomial.centre - natural_origin(base)).imag, polynomial.order
    constants = [Constant("y0", centre, "m")] * bool(centre) + _false_origin(polynomial.coefficients[0], unit)
    less, more = (" − y0", " + y0") if centre else ("", "")
    over, times = ("", "") if unit == METRE else (" / U", "U·")
    real, imaginary = "NE" if is_reilly else "EN"
    if is_reilly:
        named = [each._replace(name=LATITUDE.name) if each.symbol == "φ0" else each for each in printed.constants]
        printed = PrintedProjection(named, {}, ISOMETRIC)
        variable = Formulas((ORIGIN_LINE,), ("ζ = ψ − ψ0 + i·Δλ",), ("Δλ = Im(ζ)", "ψ = ψ0 + Re(ζ)"))
    else:
        length, north = "R" if isinstance(base, SnyderStereographic) else "a", f"(y{less})" if centre else "y"
        back = (f"x = {length}·Re(ζ)", f"y = {length}·Im(ζ){more}")
        variable = Formulas((), (f"ζ = (x + i·{north}) / {length}",), back)
    total, slope = f"Σ(k = 1…{order}) B[k]·ζ^k", f"Σ(k = 1…{order}) k·B[k]·ζ^(k − 1)"
    series = Formulas(
        (),
        (f"z = {total}", f"{real} = {real}0 + a·Re(z){over}", f"{imaginary} = {imaginary}0 + a·Im(z){over}"),
        (
            f"z = {times}({real} − {real}0 + i·({imaginary} − {imaginary}0)) / a",
            "ζ = z / B[1]",
            f"ζ ← ζ + (z − {total}) / ({slope})",
        ),
    )
    terms = enumerate(series_coefficients(base, polynomial, is_reilly), 1)
    coefficients = {f"B[{power}]": _without_noise(value) for power, value in terms}
    return printed.then(PrintedProjection(constants, coefficients, variable.around(series)))


def _false_origin(origin: complex, unit: LengthUnit) -> list[Constant]:
    return [
        Constant("E0", round(origin.real / unit.metres, 8), unit.proj_name),
        Constant("N0", round(origin.imag / unit.metres, 8), unit.proj_name),
    ]


def _cubic(polynomial: ComplexPolynomial, azimuth: float | None, unit: LengthUnit) -> PrintedProjection:
    """Give Laborde's projection by its azimuth, and the general cubic by Ansermet's A and B."""
    origin, linear, _, cubic = polynomial.coefficients
    if azimuth is None:
        both = 3 * cubic / linear / polynomial.radius**2
        # Fourteen digits of the larger leave out the noise of the turn, and so keep a held A at exactly 0.
        decimals = 13 - math.floor(math.log10(abs(both))) if both else 0
        shape = [Constant("A", round(both.real, decimals), "m⁻²"), Constant("B", round(-both.imag, decimals), "m⁻²")]
        line = "C = (A − i·B) / 3"
    else:
        shape, line = [Constant("α", azimuth, "°")], "C = (exp(2·i·α) − 1) / (12·R²)"
    placement = [Constant("θ", round(math.degrees(cmath.phase(linear)), 12), "°"), *_false_origin(origin, unit)]
    formulas = _CUBIC._replace(constants=(line,)).around(_CUBIC_IN_METRES if unit == METRE else _CUBIC_IN_FEET)
    return PrintedProjection(shape + placement, {}, formulas)
