"""A change of datum through geocentric coordinates, and the PROJ steps that make it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..arrays import Numbers
from ..crs.pipeline import Operation, reversed_operations
from ..ellipsoid import Ellipsoid
from .geocentric import GeodeticPosition, to_cartesian, to_geographic
from .helmert import Helmert


def ellipsoid_terms(ellipsoid: Ellipsoid) -> dict[str, float]:
    if not ellipsoid.inverse_flattening:
        return {"R": ellipsoid.semimajor_axis}
    return {"a": ellipsoid.semimajor_axis, "rf": ellipsoid.inverse_flattening}


def cartesian_operation(ellipsoid: Ellipsoid) -> Operation:
    return Operation.of("cart", **ellipsoid_terms(ellipsoid))


@dataclass(frozen=True)
class DatumShift:
    """Takes degrees from Greenwich and ellipsoidal metres on one ellipsoid to those on another.

    Without heights, every point is taken to lie on the source ellipsoid, and its height passes through unchanged.
    """

    source: Ellipsoid
    target: Ellipsoid
    helmert: Helmert
    has_heights: bool = True

    def forward(self, longitude: Numbers, latitude: Numbers, height: Numbers = 0.0) -> GeodeticPosition:
        start = to_cartesian(self.source, longitude, latitude, height if self.has_heights else 0.0)
        moved = to_geographic(self.target, self.helmert(start))
        return moved if self.has_heights else moved._replace(height=0 * moved.height + height)

    def inverse(self, longitude: Numbers, latitude: Numbers, height: Numbers = 0.0) -> GeodeticPosition:
        if self.has_heights:
            return self._back(longitude, latitude, height)
        # The source ellipsoid lies tens of metres off the target's, and ignoring that costs a millimetre or so.
        moved = self._back(longitude, latitude, -self._back(longitude, latitude, 0.0).height)
        return moved._replace(height=0 * moved.height + height)

    def _back(self, longitude: Numbers, latitude: Numbers, height: Numbers) -> GeodeticPosition:
        return to_geographic(self.source, self.helmert.invert(to_cartesian(self.target, longitude, latitude, height)))

    def operations(self) -> list[Operation]:
        """Return the steps between radians from Greenwich. Run backwards, they do what ``inverse`` does."""
        up, down = cartesian_operation(self.source), cartesian_operation(self.target).inverted()
        usual, exact = self.helmert.operation(), self.helmert.exact_operation()
        middle = [usual] if usual == exact else [_flagged(usual, "omit_inv"), _flagged(exact, "omit_fwd")]
        if self.has_heights:
            return [up, *middle, down]
        on_ellipsoid = Operation.of("set", v_3=0)
        find_height = [
            on_ellipsoid,
            Operation.of("push", v_1=None, v_2=None),
            *reversed_operations([up, exact, down]),
            Operation.of("pop", v_1=None, v_2=None),
            Operation.of("affine", s33=-1),
        ]
        return [
            Operation.of("push", v_3=None),
            on_ellipsoid,
            up,
            *middle,
            down,
            *(_flagged(step, "omit_fwd") for step in reversed_operations(find_height)),
            Operation.of("pop", v_3=None),
        ]


def _flagged(operation: Operation, flag: str) -> Operation:
    return replace(operation, parameters=(*operation.parameters, (flag, None)))
