"""Any projected CRS as a map from its own ellipsoid to the plane, with its distortion."""

from __future__ import annotations

from functools import cached_property, partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Complexes, Floats, Numbers, PlanePoints, wrap_degrees
from .....geodesy.crs.area_of_use import AreaOfUse
from .....geodesy.crs.datum import Datum, axis_unit, horizontal, measure
from .....geodesy.crs.reading import read_projection
from .....geodesy.crs.wkt import Node, parse_wkt
from .....geodesy.distortion.differences import numerical_curvature, numerical_factors
from .....geodesy.distortion.domain import InverseMap, checked_forward, checked_inverse, is_conformal, trusted_forward
from .....geodesy.distortion.factors import Curvature, Factors
from .....geodesy.distortion.graticule import PlaneMap
from .....geodesy.errors import IsoscaleError
from .conversion import Conversion
from .crs import datum_of, name_of, require_projected, spatial_reference, wkt_of
from .datum_change import hidden_projection, hides_projection

_DIRECTIONS = {"east": 1, "north": 1j, "west": -1, "south": -1j}


class Grid:
    """A projected CRS. Longitudes are degrees from Greenwich, and with latitudes are on the CRS's own datum.

    Every method takes numbers or arrays, and gives NaN outside the range in which the map is one-to-one.
    A free-form grid also has no factors in its discs offshore, where the scale depends on the direction.
    Use each instance in one thread at a time.

    Where a grid file holds part of the projection, the datum is the real one behind that file. ``measured=False`` is
    for work in the plane alone, which needs neither.
    """

    def __init__(self, crs: QgsCoordinateReferenceSystem, measured: bool = True) -> None:
        if not crs.isValid():
            raise IsoscaleError("The CRS is missing or invalid. Choose a projected CRS.")
        text = wkt_of(crs)
        self._root = parse_wkt(text)
        self._node = horizontal(self._root)
        if self._node.keyword not in ("PROJCRS", "DERIVEDPROJCRS"):
            require_projected(crs)
        self.crs = crs
        self.datum = Datum.from_wkt(text)
        self._is_through_file = measured and hides_projection(self.datum)
        if self._is_through_file:
            self.datum = datum_of(hidden_projection(crs).source)
        self.ellipsoid = self.datum.ellipsoid
        unit = axis_unit(self._node)
        self.unit_name, self.metres_per_unit = unit.name, unit.metres
        #: The projection in closed form, where ``geodesy`` has it; otherwise PROJ is differentiated.
        self.projection = None if self._is_through_file else read_projection(text)
        self._forward, self._inverse = self._maps()

    @property
    def name(self) -> str:
        return name_of(self.crs)

    @property
    def method(self) -> str:
        """The name of the projection method; for a derived CRS, that of its base."""
        return self._conversion.child("METHOD").name[:80]

    @property
    def centre(self) -> tuple[float, float]:
        """A longitude and latitude that the projection's parameters are centred on."""
        given = {item.name.lower(): measure(item) for item in self._conversion.children("PARAMETER")}
        longitudes = [value for name, value in given.items() if name.startswith(("longitude", "lon_"))]
        latitudes = [value for name, value in given.items() if name.startswith(("latitude", "lat_"))]
        parallels = [value for name, value in given.items() if name.startswith("latitude") and "parallel" in name]
        latitude = float(np.mean(parallels or latitudes or [0]))
        if self.method.startswith("Polar"):
            latitude = float(np.copysign(90, latitude))
        return (longitudes or [0])[0] + self.datum.prime_meridian, latitude

    @property
    def _conversion(self) -> Node:
        return (self._node.find("BASEPROJCRS") or self._node).child("CONVERSION")

    @cached_property
    def usage(self) -> AreaOfUse | None:
        """The CRS's area of use, if it states one."""
        return AreaOfUse.of_crs(self._root)

    @cached_property
    def is_conformal(self) -> bool:
        """Whether scale is the same in every direction. It is measured, as a method's name can mislead."""
        return self.projection is not None or is_conformal(self._forward, self._inverse, self.ellipsoid, self.usage)

    def plane_of(self, x: Numbers, y: Numbers) -> Complexes:
        """Return easting + i·northing in metres for the CRS's own coordinates, as QGIS orders them."""
        x_axis, y_axis = self.axes
        with np.errstate(invalid="ignore"):
            return (np.multiply(x, x_axis) + np.multiply(y, y_axis)) * complex(self.metres_per_unit)

    def coordinates_of(self, plane: Complexes) -> tuple[Floats, Floats]:
        """Return the CRS's own coordinates for easting + i·northing in metres."""
        x, y = ((plane * np.conj(axis)).real / self.metres_per_unit for axis in self.axes)
        return x, y

    def to_plane(self, longitude: Numbers, latitude: Numbers) -> Complexes:
        """Return easting + i·northing in metres, whatever the CRS's axes: a westing is a negative easting."""
        return checked_forward(self._forward, self._inverse, longitude, latitude)

    def from_plane(self, plane: PlanePoints) -> tuple[Floats, Floats]:
        return checked_inverse(self._forward, self._inverse, plane)

    def to_degrees(self, x: Numbers, y: Numbers) -> tuple[Floats, Floats]:
        return self.from_plane(self.plane_of(x, y))

    def from_degrees(self, longitude: Numbers, latitude: Numbers) -> tuple[Floats, Floats]:
        return self.coordinates_of(self.to_plane(longitude, latitude))

    def factors(self, longitude: Numbers, latitude: Numbers, checked: bool = False) -> Factors:
        """Return the factors. ``checked`` saves time for positions that ``to_degrees`` or ``from_plane`` gave."""
        latitude = latitude if checked else self._inside(longitude, latitude)
        if self.projection is not None:
            return Factors.conformal(*self.projection.scale_and_convergence(longitude, latitude))
        return numerical_factors(self._forward, self.ellipsoid, longitude, latitude, self.is_conformal)

    def curvature(self, longitude: Numbers, latitude: Numbers, checked: bool = False) -> Curvature:
        """Return how geodesics bend on the grid, and with that the chord corrections."""
        latitude = latitude if checked else self._inside(longitude, latitude)
        if self.projection is not None:
            return Curvature.conformal(self.projection.scale_gradient(longitude, latitude))
        found = numerical_curvature(self._forward, self.ellipsoid, longitude, latitude)
        return Curvature(found.first, 0 * found.third) if self.is_conformal else found

    def _inside(self, longitude: Numbers, latitude: Numbers) -> Floats:
        return np.where(np.isfinite(self.to_plane(longitude, latitude)), latitude, np.nan)

    def _maps(self) -> tuple[PlaneMap, InverseMap]:
        if self.projection is not None:
            return partial(trusted_forward, self.projection), self.projection.from_plane
        proj = self.through_proj()

        def forward(longitude: Floats, latitude: Floats) -> Complexes:
            return self.plane_of(*proj.back(longitude, latitude))

        def inverse(plane: Complexes) -> tuple[Floats, Floats]:
            longitude, latitude = proj.forward(*self.coordinates_of(plane))
            return wrap_degrees(longitude), latitude

        return forward, inverse

    def through_proj(self) -> Conversion:
        """Return PROJ's own way from the CRS's coordinates to degrees on its datum, and back."""
        # Without the binding to WGS 84 and the heights, PROJ has nothing to do but project.
        flat = self.crs if self._node is self._root else QgsCoordinateReferenceSystem.fromWkt(str(self._node))
        if self._node.keyword == "PROJCRS" and not flat.toProj():
            raise IsoscaleError(
                "{name} cannot be analysed, because this version of PROJ does not implement its method, "
                "“{method}”. Choose another CRS.",
                name=self.name,
                method=self.method,
            )
        return Conversion(flat, self.datum if self._is_through_file else None)

    @cached_property
    def axes(self) -> tuple[complex, complex]:
        """The directions of x and y in the plane."""
        axes = self._node.children("AXIS")[:2]
        first, second = (_DIRECTIONS.get(str(axis.items[1])) for axis in axes)
        if not first or not second or first == second or (first, second) == (1, 1j):
            return 1, 1j  # a polar grid's axes are named after meridians, and QGIS puts its easting first
        swapped = spatial_reference(self.crs).GetDataAxisToSRSAxisMapping()[0] == 2
        return (second, first) if swapped else (first, second)
