"""The plane steps of a projection to and from PROJ operations."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from ..errors import IsoscaleError
from ..projections.guard import Guard
from ..projections.polynomial import ComplexPolynomial, InversePolynomial, swap_axes
from ..projections.proj_horner import inverse_tolerance
from ..projections.projection import Step
from .pipeline import Operation, reversed_operations

_AFFINE_KEYS = {"xoff", "yoff", "s11", "s12", "s21", "s22", "design"}
_HORNER_KEYS = {"ellps", "deg", "range", "fwd_origin", "inv_tolerance", "fwd_c", "inv_origin", "inv_c"}
_IDENTITY = (0.0, 0.0, 1.0, 0.0)


def step_operations(step: Step) -> list[Operation]:
    """Return ``affine → horner → affine`` for one step.

    ``horner`` tests its range on its raw input in both directions, so the affines keep the offsets out of it.
    """
    if isinstance(step, InversePolynomial):
        return reversed_operations(step_operations(step.polynomial))
    if isinstance(step, Guard):
        along, across = step.axis * step.half_length, 1j * step.axis * step.half_width
        frame = _affine(step.centre, along, across)
        test = Operation.of(
            "horner", ellps="GRS80", deg=1, range=1, fwd_origin=(0, 0), fwd_c=_IDENTITY, inv_origin=(0, 0),
            inv_c=_IDENTITY,
        )  # fmt: skip
        return [frame.inverted(), test, frame]
    if not isinstance(step, ComplexPolynomial):
        raise IsoscaleError("A free-form projection needs its grid file. Take the CRS or pipeline of its design.")
    reduced = [0, *(value / step.radius for value in step.coefficients[1:])]
    series = horner_operation(step.order, step.reach, step.radius, fwd_c=complex_terms(reduced))
    return [
        _affine(step.centre, step.radius, 1j * step.radius).inverted(),
        series,
        _affine(step.coefficients[0], step.radius, 1j * step.radius),
    ]


def horner_operation(degree: int, reach: float, metres_per_unit: float, **terms: Sequence[float]) -> Operation:
    """Return a polynomial about zero that PROJ inverts by iteration. It insists on an ellipsoid, and ignores it."""
    tolerance = inverse_tolerance(metres_per_unit)
    return Operation.of(
        "horner", ellps="GRS80", deg=degree, range=reach, fwd_origin=(0, 0), inv_tolerance=tolerance, **terms
    )


def complex_terms(coefficients: Sequence[complex]) -> list[float]:
    """Return ``+fwd_c``, for which northing is the real axis."""
    return [part for value in swap_axes(coefficients) for part in (value.real, value.imag)]


def _affine(offset: complex, x_axis: complex, y_axis: complex) -> Operation:
    terms = {"xoff": offset.real, "yoff": offset.imag, "s12": y_axis.real, "s21": x_axis.imag}
    return Operation.of(
        "affine", s11=x_axis.real, s22=y_axis.imag, **{key: term for key, term in terms.items() if term}
    )


def read_steps(operations: Sequence[Operation]) -> tuple[Step, ...] | None:
    """Return the steps that the operations make, or None if they are not all conformal steps of ours."""
    steps: list[Step] = []
    position = 0
    while position < len(operations):
        step = _read_triple(operations[position : position + 3])
        position += 3 if step else 1
        step = step or _read_similarity(operations[position - 1])
        if step is None:
            return None
        steps.append(step)
    return tuple(steps)


def affine_scale(operations: Sequence[Operation]) -> float:
    """Return the factor by which the affine steps among these change lengths, as the mean over directions."""
    frames = filter(None, map(_frame, operations))
    return math.prod(math.sqrt(abs((x_axis.conjugate() * y_axis).imag)) for _, x_axis, y_axis in frames)


def _read_triple(operations: Sequence[Operation]) -> Step | None:
    if [operation.name for operation in operations] != ["affine", "horner", "affine"]:
        return None
    if operations[1].inverse:
        direct = _read_triple(reversed_operations(operations))
        return InversePolynomial(direct) if isinstance(direct, ComplexPolynomial) else direct
    source, series, target = _frame(operations[0].inverted()), operations[1], _frame(operations[2])
    numbers = series.numbers("fwd_c")
    if not source or not target or not series.keys <= _HORNER_KEYS or any(series.numbers("fwd_origin")):
        return None
    if len(numbers) != 2 * series.number("deg", 0) + 2:
        return None
    centre, along, across = source
    reach = series.number("range", 500000)  # PROJ's default
    if tuple(numbers) == _IDENTITY and source == target and abs((across / along).real) < 1e-9:
        return Guard(centre, reach * abs(along), reach * abs(across), cmath.phase(along))
    if not (_is_similarity(source) and _is_similarity(target)) or along.imag or along.real < 0:
        return None
    terms = [target[1] * value for value in swap_axes(list(map(complex, numbers[::2], numbers[1::2])))]
    return ComplexPolynomial((terms[0] + target[0], *terms[1:]), centre, along.real, reach)


def _read_similarity(operation: Operation) -> Step | None:
    frame = _frame(operation)
    return ComplexPolynomial(frame[:2]) if frame and _is_similarity(frame) else None


def _is_similarity(frame: tuple[complex, complex, complex]) -> bool:
    return abs(frame[2] / frame[1] - 1j) < 1e-14


def _frame(operation: Operation) -> tuple[complex, complex, complex] | None:
    """Return an affine's offset and its images of the two unit axes."""
    if operation.name != "affine" or not operation.keys <= _AFFINE_KEYS:
        return None
    offset = complex(operation.number("xoff", 0), operation.number("yoff", 0))
    x_axis = complex(operation.number("s11", 1), operation.number("s21", 0))
    y_axis = complex(operation.number("s12", 0), operation.number("s22", 1))
    determinant = (x_axis.conjugate() * y_axis).imag
    if not 1e-100 < abs(determinant) < 1e100:
        return None
    if not operation.inverse:
        return offset, x_axis, y_axis
    x_back, y_back = complex(y_axis.imag, -x_axis.imag) / determinant, complex(-y_axis.real, x_axis.real) / determinant
    return -(offset.real * x_back + offset.imag * y_back), x_back, y_back
