"""What the mathematics of distortion needs to know of a CRS."""

from __future__ import annotations

from typing import Protocol

from ..arrays import Complexes, Floats, Numbers, PlanePoints
from ..ellipsoid import Ellipsoid
from .factors import Curvature, Factors


class GridLike(Protocol):
    """A projected CRS. x and y are its own coordinates; the plane is easting + i·northing in metres."""

    ellipsoid: Ellipsoid
    metres_per_unit: float

    @property
    def name(self) -> str: ...

    @property
    def is_conformal(self) -> bool: ...

    def to_degrees(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]: ...

    def from_degrees(self, longitude: Numbers, latitude: Numbers) -> tuple[Floats, Floats]: ...

    def from_plane(self, plane: PlanePoints) -> tuple[Floats, Floats]: ...

    def plane_of(self, x: Numbers, y: Numbers) -> Complexes: ...

    def coordinates_of(self, plane: Complexes) -> tuple[Floats, Floats]: ...

    def factors(self, longitude: Numbers, latitude: Numbers, checked: bool = False) -> Factors: ...

    def curvature(self, longitude: Numbers, latitude: Numbers, checked: bool = False) -> Curvature: ...
