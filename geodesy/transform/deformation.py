"""Dufour's H, G, P and Q: how a transformation with shifts f (east) and g (north) stretches, turns and shears.

H = (f_x + g_y)/2 is the scale and G = (f_y − g_x)/2 the clockwise rotation. P = (f_x − g_y)/2 and Q = (f_y + g_x)/2
are the shears, which a conformal map lacks. A small step dz becomes (1 + H − iG)·dz + (P + iQ)·conj(dz).
"""

from __future__ import annotations

from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..arrays import PPM, Complexes, Floats, as_complex, wrap_degrees
from ..ellipsoid import Ellipsoid
from .geocentric import GeodeticPosition, local_axes, to_cartesian, to_geographic, to_local

#: The two diagonals of each cell of a mesh, as east + i·north in metres.
Diagonals = tuple[Complexes, Complexes]
_Corner = TypeVar("_Corner", np.floating, np.complexfloating)


class Strain(NamedTuple):
    """dz becomes similarity·dz + shear·conj(dz)."""

    similarity: Complexes
    shear: Complexes

    @classmethod
    def between(cls, source: Diagonals, target: Diagonals) -> Strain:
        """Return the strain that takes two steps to their images: its mean over the cell that they cross."""
        (first, second), (first_image, second_image) = source, target
        with np.errstate(all="ignore"):
            area = first * second.conj() - second * first.conj()
            return cls(
                (first_image * second.conj() - second_image * first.conj()) / area,
                (first * second_image - second * first_image) / area,
            )

    def fields(self, less: complex = 1) -> Floats:
        """Return H, G, P and Q in ppm along the first axis, once the similarity ``less`` has been undone."""
        similarity, shear = self.similarity / less - 1, self.shear / less
        return PPM * np.array([similarity.real, -similarity.imag, shear.real, shear.imag])


def plane_diagonals(corners: NDArray[_Corner]) -> tuple[NDArray[_Corner], NDArray[_Corner]]:
    return corners[1:, 1:] - corners[:-1, :-1], corners[1:, :-1] - corners[:-1, 1:]


def ellipsoid_strain(ellipsoids: tuple[Ellipsoid, Ellipsoid], source: Complexes, target: Complexes) -> Strain:
    """Return the strain between two meshes of longitude + i·latitude, in degrees.

    A change of longitude turns the meridian, and so every azimuth, by Δλ·sin φ (Laplace's equation). That is no
    rotation of the network, and is taken out.
    """
    (old, old_middles), (new, middles) = map(_on_ellipsoid, ellipsoids, (source, target))
    laplace = np.radians(wrap_degrees(middles.longitude - old_middles.longitude)) * np.sin(np.radians(middles.latitude))
    turn = np.exp(1j * laplace)
    return Strain.between(old, (new[0] * turn, new[1] * turn))


def _on_ellipsoid(ellipsoid: Ellipsoid, mesh: Complexes) -> tuple[Diagonals, GeodeticPosition]:
    """Return the diagonals along the east and north of each cell's middle, and the middles."""
    corners = to_cartesian(ellipsoid, mesh.real, mesh.imag)
    middles = to_geographic(ellipsoid, (corners[1:, 1:] + corners[:-1, :-1] + corners[1:, :-1] + corners[:-1, 1:]) / 4)
    axes = local_axes(middles.longitude, middles.latitude)
    first, second = (to_local(axes, chord) for chord in plane_diagonals(corners))
    return (as_complex(first[..., 0], first[..., 1]), as_complex(second[..., 0], second[..., 1])), middles
