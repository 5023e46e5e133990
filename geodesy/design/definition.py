"""A design as constants and formulas, from which anyone can compute it without the plugin or PROJ."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ..projections.polynomial import ComplexPolynomial
from ..projections.recipes import Recipe, natural_origin, recipe_of
from ..projections.transverse_mercator import TransverseMercator
from ..units import METRE
from .designer import Design
from .options import Family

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
_IN_METRES = Recipe((), ("E = E0 + x", "N = N0 + y"), ("x = E − E0", "y = N − N0"))
_IN_FEET = Recipe((), ("E = E0 + x / U", "N = N0 + y / U"), ("x = U·(E − E0)", "y = U·(N − N0)"))
_CUBIC = Recipe(
    (),
    ("w = x + i·y", "z = exp(i·θ)·(w + C·w^3)", "E = E0 + Re(z)", "N = N0 + Im(z)"),
    (
        "z = exp(−i·θ)·(E − E0 + i·(N − N0))",
        "w = z",
        "w ← w − (w + C·w^3 − z) / (1 + 3·C·w²)",
        "x = Re(w)",
        "y = Im(w)",
    ),
)


class Constant(NamedTuple):
    symbol: str
    value: float
    #: "°", "m", "m⁻²", the name of the grid's unit, or nothing. Longitudes count from Greenwich.
    unit: str = ""
    #: EPSG's name for a parameter of the base.
    name: str = ""


class Definition(NamedTuple):
    """The recipe runs between λ and φ in radians, and E and N in the grid's unit. It also uses the ellipsoid's f."""

    constants: list[Constant]
    #: The polynomial family's c[k], in metres, from k = 0.
    coefficients: tuple[complex, ...]
    recipe: Recipe


def definition_of(design: Design) -> Definition:
    base, unit = design.projection.base, design.options.unit
    polynomial = next((step for step in design.projection.steps if isinstance(step, ComplexPolynomial)), None)
    constants = [Constant("a", base.ellipsoid.semimajor_axis, "m")]
    for parameter in base.method.parameters:
        symbol, value = _SYMBOLS[parameter.attribute], getattr(base, parameter.attribute)
        if parameter.kind != "length":
            constants.append(Constant(symbol, value, _UNITS[parameter.kind], parameter.name))
        elif polynomial is None:
            constants.append(Constant(symbol, round(value / unit.metres, 8), unit.proj_name, parameter.name))
    if unit != METRE:
        constants.append(Constant("U", unit.metres, "m"))
    if isinstance(base, TransverseMercator):
        constants.append(Constant("M", round(base.rectifying_radius, 7), "m"))
        constants += [Constant(f"α[{j}]", float(f"{value:.15g}")) for j, value in enumerate(base.coefficients, 1)]
    if polynomial is None:
        own = Definition([], (), _IN_METRES if unit == METRE else _IN_FEET)
    elif design.family == Family.POLYNOMIAL:
        own = _polynomial(polynomial, polynomial.centre - natural_origin(base))
    else:
        own = _cubic(polynomial, design.azimuth)
    return Definition(constants + own.constants, own.coefficients, recipe_of(base).around(own.recipe))


def _polynomial(polynomial: ComplexPolynomial, centre: complex) -> Definition:
    constants, less, more = [Constant("L", polynomial.radius, "m")], ["", ""], ["", ""]
    for axis, (symbol, value) in enumerate((("x0", round(centre.real, 7)), ("y0", round(centre.imag, 7)))):
        if value:
            constants.append(Constant(symbol, value, "m"))
            less[axis], more[axis] = f" − {symbol}", f" + {symbol}"
    order, north = polynomial.order, f"(y{less[1]})" if less[1] else "y"
    total, slope = f"Σ(k = 0…{order}) c[k]·t^k", f"Σ(k = 1…{order}) k·c[k]·t^(k − 1)"
    recipe = Recipe(
        (),
        (f"t = (x{less[0]} + i·{north}) / L", f"z = {total}", "E = Re(z)", "N = Im(z)"),
        (
            "z = E + i·N",
            "t = (z − c[0]) / c[1]",
            f"t ← t + (z − {total}) / ({slope})",
            f"x = L·Re(t){more[0]}",
            f"y = L·Im(t){more[1]}",
        ),
    )
    return Definition(constants, tuple(map(_without_noise, polynomial.coefficients)), recipe)


def _without_noise(value: complex) -> complex:
    real, imaginary = (part if abs(part) > 1e-16 * abs(value) else 0.0 for part in (value.real, value.imag))
    return complex(real, imaginary)


def _cubic(polynomial: ComplexPolynomial, azimuth: float | None) -> Definition:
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
    placement = [
        Constant("θ", round(math.degrees(cmath.phase(linear)), 12), "°"),
        Constant("E0", origin.real, "m"),
        Constant("N0", origin.imag, "m"),
    ]
    return Definition(shape + placement, (), _CUBIC._replace(constants=(line,)))
