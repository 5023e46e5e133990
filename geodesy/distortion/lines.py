"""The reductions of straight lines on a grid, conformal or not: lengths, directions and the arc-to-chord correction.

t is the grid bearing of the chord and T that of the projected geodesic, both clockwise from grid north.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..area.local_plane import unit_vectors
from ..arrays import Complexes, Floats, Integers, Numbers, PlanePoints, as_complex
from ..ellipsoid import Ellipsoid
from ..progress import Progress, silent, stage
from .factors import Factors
from .grid_like import GridLike

SECONDS_PER_RADIAN = 180 * 3600 / np.pi
#: Grid metres. On a shorter line, rounding in the positions is larger than the error of the local formulas.
SHORT_LINE = 100.0
# Metres. A shorter side is a great circle on the sphere of normals, to 1e-6″ of excess.
_LONG_SIDE = 10_000.0


class Geodesics(Protocol):
    """A solver of geodesics. ``inverse`` gives length and both azimuths, ``direct`` position and azimuth."""

    def inverse(
        self, ellipsoid: Ellipsoid, x1: Numbers, y1: Numbers, x2: Numbers, y2: Numbers, progress: Progress, /
    ) -> tuple[Floats, Floats, Floats]: ...

    def direct(
        self, ellipsoid: Ellipsoid, x: Numbers, y: Numbers, azimuth: Numbers, length: Numbers, progress: Progress, /
    ) -> tuple[Floats, Floats, Floats]: ...


@dataclass(frozen=True, eq=False)
class Reductions:
    """Lengths are metres, directions degrees clockwise from north at the start, and corrections arc-seconds.

    All is NaN for a line with no length, with an end off the map, or across a cut in the map.
    """

    ellipsoid: Ellipsoid
    #: Longitudes and latitudes in degrees, a row for the starts and one for the ends.
    longitude: Floats
    latitude: Floats
    grid_length: Floats
    ellipsoid_length: Floats
    bearing: Floats
    azimuth: Floats
    #: t − T at the start, and at the end looking back.
    start_chord: Floats
    end_chord: Floats
    #: The same by Hotine's rule, from the curvature a third of the way along.
    start_hotine: Floats
    end_hotine: Floats
    #: Schols's curvature of the projected geodesic midway, in arc-seconds per kilometre; positive turning left.
    curvature: Floats

    @property
    def line_scale(self) -> Floats:
        return self.grid_length / self.ellipsoid_length

    @property
    def turn_sum(self) -> Floats:
        """Ansermet's S: how far the projected geodesic turns left from end to end."""
        return self.end_chord - self.start_chord

    @property
    def turn_difference(self) -> Floats:
        """Ansermet's D: how much more of that turn belongs to the start than to the end."""
        return -(self.start_chord + self.end_chord)

    def ground_length(self, height: Numbers) -> Floats:
        """Return the level distance at an ellipsoidal height."""
        return self.ellipsoid_length / self.ellipsoid.height_factor(np.radians(self.latitude.mean(axis=0)), height)


def chord_angle(chord: PlanePoints, tangent: PlanePoints) -> Floats:
    """Return t − T in arc-seconds, for the chord and the geodesic's tangent as vectors on the grid."""
    ratio = tangent * chord.conjugate()
    return np.arctan2(ratio.imag, ratio.real) * SECONDS_PER_RADIAN


def reduce_lines(
    grid: GridLike, geodesics: Geodesics, start: Complexes, end: Complexes, progress: Progress = silent
) -> Reductions:
    """Reduce the lines between two one-dimensional arrays of grid points."""
    longitude, latitude = grid.from_plane(np.array([start, end]))
    first, last = (grid.factors(*position, checked=True) for position in zip(longitude, latitude))
    chord = np.where((start != end) & np.isfinite(first.north + last.north), end - start, np.nan)
    grid_length, bearing = abs(chord), _direction(chord)
    thirds_and_middle = grid.from_plane(start + chord * np.array([[1 / 3], [2 / 3], [1 / 2]]))
    progress(0.1)
    bends = grid.curvature(*thirds_and_middle, checked=True).along(bearing) * SECONDS_PER_RADIAN
    start_hotine, end_hotine = -grid_length * bends[0] / 2, grid_length * bends[1] / 2

    short = grid_length < SHORT_LINE
    length, outward, onward = geodesics.inverse(
        grid.ellipsoid,
        np.where(grid_length >= SHORT_LINE, longitude[0], np.nan),
        latitude[0],
        longitude[1],
        latitude[1],
        stage(progress, 0.3, 1),
    )
    start_chord = np.where(short, start_hotine, chord_angle(chord, first.image(outward)))
    end_chord = np.where(short, end_hotine, chord_angle(chord, last.image(onward)))
    with np.errstate(invalid="ignore"):
        tangent = _on_ellipsoid(first, _turned(chord, start_chord))
        length = np.where(short, (abs(tangent) + abs(_on_ellipsoid(last, _turned(chord, end_chord)))) / 2, length)

    # A geodesic that sets out away from its chord leaves the map by one edge and comes back by another.
    broken = np.where(np.maximum(abs(start_chord), abs(end_chord)) < 90 * 3600, 0, np.nan)
    values = (grid_length, length, bearing, np.where(short, _direction(tangent), outward), start_chord, end_chord)
    rules = (start_hotine, end_hotine, bends[2] * 1000)
    return Reductions(grid.ellipsoid, longitude, latitude, *(value + broken for value in values + rules))


def ring_excess(lines: Reductions, ring: Integers, geodesics: Geodesics, progress: Progress = silent) -> Floats:
    """Return the spherical excess of each closed ring, in arc-seconds; positive if it runs anticlockwise.

    ``ring`` numbers the lines' rings, in ascending order. The excess is the area that the normals enclose on the unit
    sphere, so it owes nothing to the grid. On a conformal grid it equals the sum of S round the ring.
    """
    start, end = (unit_vectors(*position).T for position in zip(lines.longitude, lines.latitude))
    excess = _triangle(start[np.searchsorted(ring, ring)], start, end)
    long = np.flatnonzero(lines.ellipsoid_length > _LONG_SIDE)
    origin = (lines.longitude[0, long], lines.latitude[0, long])
    middle = geodesics.direct(lines.ellipsoid, *origin, lines.azimuth[long], lines.ellipsoid_length[long] / 2, progress)
    # The sliver between a side and its great circle is a parabolic segment.
    excess[long] += 4 / 3 * _triangle(start[long], unit_vectors(*middle[:2]).T, end[long])
    return np.bincount(ring, excess) * SECONDS_PER_RADIAN


def _triangle(a: Floats, b: Floats, c: Floats) -> Floats:
    """Return the signed area of spherical triangles (Van Oosterom and Strackee 1983)."""
    volume = (a * np.cross(b - a, c - a)).sum(axis=-1)
    return 2 * np.arctan2(volume, 1 + (a * b + b * c + c * a).sum(axis=-1))


def _turned(chord: Complexes, correction: Floats) -> Complexes:
    """Return the chord turned onto the geodesic's tangent, given t − T."""
    return chord * np.exp(1j * correction / SECONDS_PER_RADIAN)


def _on_ellipsoid(factors: Factors, step: Complexes) -> Complexes:
    """Return the metres east + i·north whose image is a small step on the grid."""
    east, north = np.conj(factors.east), factors.north
    area = (east * north).imag
    return as_complex((np.conj(step) * north).imag / area, (east * step).imag / area)


def _direction(vector: Complexes) -> Floats:
    return np.degrees(np.arctan2(vector.real, vector.imag)) % 360 % 360  # a tiny negative angle first rounds to 360
