"""How the polynomials of a fitted ``Stretch`` are resampled to the scale error in ppm."""

from __future__ import annotations

import numpy as np

from ..arrays import PPM, Floats
from .factors import TIE
from .forms import Form, Reciprocal
from .ingredients import Stretch
from .resampling import Recipe

# Resampling may add so much to a scale, and this share of its error.
_ABSOLUTE, _RELATIVE = 1e-9, 1e-8


def scale_error(form: Form | None, place: slice) -> Recipe:
    """``place`` is where the stretch lies among the components."""
    if isinstance(form, Reciprocal):
        return Recipe(_reciprocal_scale, lambda size: size * (_ABSOLUTE + _RELATIVE * abs(1 - size)), _error_of)
    return Recipe(
        lambda parts: Stretch(*(form.unpack(parts) if form else parts)[place]).error_and_lead(),
        lambda size: _ABSOLUTE * PPM + _RELATIVE * size,
    )


def _reciprocal_scale(packed: Floats) -> tuple[Floats, Floats]:
    """Return one over the worse scale, which stays smooth where the scale runs away."""
    ratio, reciprocal = np.sqrt(abs(packed[0])), abs(packed[1])
    lead = 1 + ratio - 2 * (1 - TIE) * reciprocal
    return np.divide(reciprocal, ratio, out=reciprocal, where=lead < 0), lead


def _error_of(reciprocal: Floats) -> Floats:
    return np.subtract(np.divide(PPM, reciprocal, out=reciprocal), PPM, out=reciprocal)
