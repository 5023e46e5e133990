"""A local plane for geometry, free of the antimeridian and the poles."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Complexes, Floats, Numbers, PlanePoints, as_complex, blocks, squared_size, wrap_degrees

_CENTRING_ROUNDS = 6
_CENTRING_POINTS = 50_000


def unit_vectors(longitude: Numbers, latitude: Numbers) -> Floats:
    """Return the normals at points given in degrees, as rows x, y and z."""
    longitude, latitude = np.radians(longitude), np.radians(latitude)
    cosine = np.cos(latitude)
    return np.array([cosine * np.cos(longitude), cosine * np.sin(longitude), np.sin(latitude)])


@dataclass(frozen=True)
class LocalPlane:
    """The stereographic plane of the unit sphere about a centre, geodetic latitudes being taken as spherical."""

    longitude: float
    latitude: float

    @classmethod
    def around(cls, longitude: Floats, latitude: Floats) -> LocalPlane:
        """Return the frame centred on the points' extent, however unevenly they are spread."""
        if longitude.size > _CENTRING_POINTS:
            longitude, latitude = _one_per_cell(longitude, latitude)
        normals = unit_vectors(longitude, latitude)
        local_plane = cls(*map(float, _position(normals.mean(axis=1))))
        for _ in range(_CENTRING_ROUNDS):
            plane = local_plane.from_normals(normals)
            plane = np.radians(arc_degrees(plane)) * np.exp(1j * np.angle(plane))  # true distances from the centre
            middle = complex(plane.real.min() + plane.real.max(), plane.imag.min() + plane.imag.max()) / 2
            local_plane = cls(*map(float, local_plane.to_geographic(np.array(middle))))
        return local_plane

    @cached_property
    def axes(self) -> Floats:
        """East, north and up, as rows."""
        east, up = unit_vectors(self.longitude + 90, 0.0), unit_vectors(self.longitude, self.latitude)
        return np.array([east, np.cross(up, east), up])

    def from_normals(self, normals: Floats) -> Complexes:
        east, north, up = np.tensordot(self.axes, normals, 1)
        factor = 2 / np.maximum(1 + up, 1e-12)
        return as_complex(east * factor, north * factor)

    def to_plane(self, longitude: ArrayLike, latitude: ArrayLike) -> Complexes:
        longitude, latitude = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
        plane, east, north = np.empty(longitude.size, complex), longitude.ravel(), latitude.ravel()
        for block in blocks(plane.size):
            plane[block] = self.from_normals(unit_vectors(east[block], north[block]))
        return plane.reshape(longitude.shape)

    def to_geographic(self, plane: Complexes) -> tuple[Floats, Floats]:
        local = np.array([plane.real, plane.imag, 1 - (plane.real**2 + plane.imag**2) / 4])
        return _position(np.tensordot(self.axes.T, local, 1))


def arc_degrees(plane: PlanePoints) -> Floats:
    """Return the distance of a frame's points from its centre, in degrees of arc."""
    return np.degrees(2 * np.arctan(np.abs(plane) / 2))


def furthest(plane: Complexes) -> complex:
    return complex(plane[np.argmax(squared_size(plane))])


def cell_keys(plane: Complexes, cells: float) -> Floats:
    """Number the square cell that each point lies in, with so many cells from the centre to the furthest point."""
    scaled = plane * (cells / max(abs(furthest(plane)), 1e-15))
    return np.rint(scaled.real) * (4 * int(cells) + 4) + np.rint(scaled.imag)


def _position(normal: Floats) -> tuple[Floats, Floats]:
    x, y, z = normal
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def _one_per_cell(longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
    """Drop each point that lies in the same small cell as the one before."""
    east = wrap_degrees(longitude - longitude[0]) if np.ptp(longitude) > 180 else longitude
    moved = np.zeros(longitude.size, bool)
    moved[0] = True
    per_degree = 2000 / max(float(np.ptp(east)), float(np.ptp(latitude)), 1e-3)
    for degrees in (east, latitude):
        cells = (degrees * per_degree).astype(np.int32)
        moved[1:] |= cells[1:] != cells[:-1]
    return longitude[moved], latitude[moved]
