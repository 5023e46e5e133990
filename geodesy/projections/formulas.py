"""Each base projection as formulas to print, in real arithmetic wherever that is as short.

``forward`` goes from Δλ and ψ to x and y, in metres from the natural origin, and ``inverse`` comes back.
A line with ← is repeated until it settles. The tests evaluate these very lines.
"""

from __future__ import annotations

from typing import NamedTuple

from .base import Base
from .gauss_schreiber import GaussSchreiber
from .hotine import Hotine
from .lambert import Lambert
from .mercator import Mercator
from .stereographic import ObliqueStereographic, PolarStereographic, SnyderStereographic
from .transverse_mercator import TransverseMercator


class Formulas(NamedTuple):
    #: Lines that are worked once, and then those for each point.
    constants: tuple[str, ...]
    forward: tuple[str, ...]
    inverse: tuple[str, ...]

    def around(self, inner: Formulas) -> Formulas:
        """Return this step followed by another, and so undone after it."""
        return Formulas(self.constants + inner.constants, self.forward + inner.forward, inner.inverse + self.inverse)


#: Between λ and φ, and Δλ and the isometric latitude ψ.
ISOMETRIC = Formulas(
    ("e = √(f·(2 − f))",),
    ("Δλ = atan2(sin(λ − λ0), cos(λ − λ0))", "ψ = asinh(tan(φ)) − e·atanh(e·sin(φ))"),
    ("λ = λ0 + Δλ", "φ = atan(sinh(ψ))", "φ ← atan(sinh(ψ + e·atanh(e·sin(φ))))"),
)
ORIGIN_LINE = "ψ0 = asinh(tan(φ0)) − e·atanh(e·sin(φ0))"
_PARALLEL = "r0 = a·cos(φ0) / √(1 − e²·sin(φ0)²)"
_SPHERE = Formulas(
    (
        ORIGIN_LINE,
        "n = √(1 + e²·cos(φ0)^4 / (1 − e²))",
        "R = k0·a·√(1 − e²) / (1 − e²·sin(φ0)²)",
        "χ0 = asin(sin(φ0) / n)",
    ),
    ("Λ = n·Δλ", "χ = atan(sinh(n·(ψ − ψ0) + asinh(tan(χ0))))"),
    ("Δλ = Λ / n", "ψ = ψ0 + (asinh(tan(χ)) − asinh(tan(χ0))) / n"),
)
# The point on the sphere, as a unit vector east, north and up from the origin.
_LOCAL = _SPHERE.around(
    Formulas(
        (),
        (
            "p = cos(χ)·sin(Λ)",
            "q = sin(χ)·cos(χ0) − cos(χ)·sin(χ0)·cos(Λ)",
            "s = sin(χ)·sin(χ0) + cos(χ)·cos(χ0)·cos(Λ)",
        ),
        ("χ = asin(q·cos(χ0) + s·sin(χ0))", "Λ = atan2(p, s·cos(χ0) − q·sin(χ0))"),
    )
)
_STEREOGRAPHIC = Formulas(
    (),
    ("x = 2·R·p / (1 + s)", "y = 2·R·q / (1 + s)"),
    ("s = (4·R² − x² − y²) / (4·R² + x² + y²)", "p = x·(1 + s) / (2·R)", "q = y·(1 + s) / (2·R)"),
)
_BY_BASE: dict[type[Base], Formulas] = {
    Mercator: Formulas((ORIGIN_LINE, _PARALLEL), ("x = r0·Δλ", "y = r0·(ψ − ψ0)"), ("Δλ = x / r0", "ψ = ψ0 + y / r0")),
    Lambert: Formulas(
        (ORIGIN_LINE, _PARALLEL, "n = sin(φ0)", "ρ0 = k0·r0 / n"),
        ("ρ = ρ0·exp(−n·(ψ − ψ0))", "x = ρ·sin(n·Δλ)", "y = ρ0 − ρ·cos(n·Δλ)"),
        ("Δλ = atan2(x / ρ0, 1 − y / ρ0) / n", "ψ = ψ0 − ln((x / ρ0)² + (1 − y / ρ0)²) / (2·n)"),
    ),
    TransverseMercator: Formulas(
        (ORIGIN_LINE, "χ0 = atan(sinh(ψ0))", "ξ0 = χ0 + Σ(j = 1…6) α[j]·sin(2·j·χ0)"),
        (
            "σ = atan2(sinh(ψ), cos(Δλ)) + i·atanh(sin(Δλ) / cosh(ψ))",
            "ζ = σ + Σ(j = 1…6) α[j]·sin(2·j·σ)",
            "x = k0·M·Im(ζ)",
            "y = k0·M·(Re(ζ) − ξ0)",
        ),
        (
            "ζ = ξ0 + (y + i·x) / (k0·M)",
            "σ = ζ",
            "σ ← ζ − Σ(j = 1…6) α[j]·sin(2·j·σ)",
            "Δλ = atan2(sinh(Im(σ)), cos(Re(σ)))",
            "ψ = atanh(sin(Re(σ)) / cosh(Im(σ)))",
        ),
    ),
    PolarStereographic: Formulas(
        ("s = sin(φ0)", "ρ0 = 2·k0·a / √((1 + e)^(1 + e)·(1 − e)^(1 − e))"),
        ("ρ = ρ0·exp(−s·ψ)", "x = ρ·sin(Δλ)", "y = −s·ρ·cos(Δλ)"),
        ("Δλ = atan2(x, −s·y)", "ψ = −s·ln(√(x² + y²) / ρ0)"),
    ),
    ObliqueStereographic: _LOCAL.around(_STEREOGRAPHIC),
    SnyderStereographic: _LOCAL.around(_STEREOGRAPHIC)._replace(
        constants=(ORIGIN_LINE, _PARALLEL, "n = 1", "χ0 = atan(sinh(ψ0))", "R = k0·r0 / cos(χ0)")
    ),
    Hotine: _LOCAL.around(
        Formulas(
            (),
            (
                "u = atan2(p·sin(α) + q·cos(α), s)",
                "v = atanh(p·cos(α) − q·sin(α))",
                "x = R·(u·sin(β) + v·cos(β))",
                "y = R·(u·cos(β) − v·sin(β))",
            ),
            (
                "u = (x·sin(β) + y·cos(β)) / R",
                "v = (x·cos(β) − y·sin(β)) / R",
                "p = (sin(u)·sin(α) + sinh(v)·cos(α)) / cosh(v)",
                "q = (sin(u)·cos(α) − sinh(v)·sin(α)) / cosh(v)",
                "s = cos(u) / cosh(v)",
            ),
        )
    ),
    GaussSchreiber: _SPHERE.around(
        Formulas(
            (),
            ("x = R·atanh(cos(χ)·sin(Λ))", "y = R·(atan2(sin(χ), cos(χ)·cos(Λ)) − χ0)"),
            ("χ = asin(sin(χ0 + y / R) / cosh(x / R))", "Λ = atan2(sinh(x / R), cos(χ0 + y / R))"),
        )
    ),
}


def formulas_of(base: Base) -> Formulas:
    """Return the formulas between λ and φ, and x and y."""
    return ISOMETRIC.around(_BY_BASE[type(base)])


def natural_origin(base: Base) -> complex:
    """Return the base's own coordinates of the point where its formulas have x = y = 0."""
    return base.false_origin + (1j * base.radius * base.origin_isometric if isinstance(base, Mercator) else 0)
