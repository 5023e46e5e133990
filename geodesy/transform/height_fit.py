"""Heights from one system to another over a site: an offset, or an inclined plane."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Complexes, Floats
from ..crs.pipeline import Operation
from .adjustment import Adjustment, Undetermined, adjust
from .layout import is_collinear


class HeightModel(IntEnum):
    """In the order of the HEIGHT_MODEL parameter."""

    NONE = 0
    OFFSET = 1
    PLANE = 2


@dataclass(frozen=True)
class HeightFit:
    """Target height = source height + offset + the slope times the way from the centre. Heights are metres."""

    model: HeightModel
    #: In the source grid, as x + iy in its unit.
    centre: complex
    #: Its unknowns are the offset and, for a plane, the rise per source unit along x and along y.
    adjustment: Adjustment

    @property
    def offset(self) -> float:
        return float(self.adjustment.parameters[0])

    @property
    def slope(self) -> complex:
        return complex(*self.adjustment.parameters[1:])

    def rise(self, source: Complexes) -> Floats:
        return self.offset + ((source - self.centre) * self.slope.conjugate()).real

    def operation(self, source_unit: float, target_unit: float) -> Operation:
        """Return the step that changes z alone, from source x and y. Units are metres, and negative for depths."""
        slope, at_origin = self.slope / target_unit, float(self.rise(np.array(0j))) / target_unit
        tilt = {"s31": slope.real, "s32": slope.imag} if self.model is HeightModel.PLANE else {}
        return Operation.of("affine", zoff=at_origin, **tilt, s33=source_unit / target_unit)


def fit_heights(
    source: Complexes, rises: Floats, model: HeightModel, metres_per_unit: float, sigmas: Floats | None = None
) -> HeightFit:
    """``rises`` are the target's heights less the source's, in metres, at points of the source grid.

    >>> fit = fit_heights(np.array([0, 100, 100j]), np.array([30, 30.01, 30]), HeightModel.PLANE, 1)
    >>> round(float(fit.rise(np.array(200 + 50j))), 6)
    30.02
    """
    if not source.size:
        raise Undetermined("No point has a height on both sides. Choose the two columns of heights, or fit no heights.")
    if model is HeightModel.PLANE and (source.size < 3 or is_collinear(source * metres_per_unit)):
        raise Undetermined(
            "An inclined plane needs at least 3 points with both heights that are not on one line, and {count} have "
            "both. Add points to the side, or fit an offset.",
            count=source.size,
        )
    centre = complex(source.mean().round(3))
    design = np.c_[np.ones(source.size), (source - centre).real, (source - centre).imag]
    design = design if model is HeightModel.PLANE else design[:, :1]
    return HeightFit(model, centre, adjust(design[:, None], rises[:, None], 1.0 if sigmas is None else sigmas[:, None]))
