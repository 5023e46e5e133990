"""What the arrangement of common points shows before any fit: exchanged axes, and the ground that they cover."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Complexes, Floats
from ..errors import IsoscaleError
from ..projections.guard import Guard

_MOST_CORNERS = 48


class Mirrored(IsoscaleError):
    """One side's points are a mirror image of the other's."""


def is_mirrored(source: Complexes, target: Complexes) -> bool | None:
    """Tell whether one set is the other's mirror image; None where that cannot be told, as along a line.

    Triangles vote by their sense of rotation, so that units, projections and a few blunders do not matter.
    """
    if source.size < 3:
        return None
    corners = np.random.default_rng(0).integers(source.size, size=(3, 2000))
    senses = []
    for points in (source, target):
        first, second = points[corners[1]] - points[corners[0]], points[corners[2]] - points[corners[0]]
        area = (first.conj() * second).imag
        senses.append(np.sign(area) * (abs(area) > 1e-3 * (abs(first) ** 2 + abs(second) ** 2)))
    votes = senses[0] * senses[1]
    cast = np.count_nonzero(votes)
    if cast < 0.1 * votes.size or abs(votes.sum()) < 0.6 * cast:
        return None
    return bool(votes.sum() < 0)


def require_same_handedness(source: Complexes, target: Complexes) -> None:
    """Refuse points, each easting or longitude + i·northing or latitude, whose axes are exchanged on one side."""
    if is_mirrored(source, target):
        raise Mirrored(
            "The source points are a mirror image of the target points: easting and northing are probably exchanged "
            "on one side. X must be the easting or longitude, even where the survey calls its northing X. "
            "Exchange the X and Y fields of the source or of the target. If a drawing itself is mirrored, run “Swap X "
            "and Y coordinates” on it and on its points."
        )


def bounding_rectangle(points: Complexes, margin: float = 0.0) -> Guard:
    """Return the rectangle along the points' main direction, widened all round by a share of its length."""
    centre = complex(points.mean())
    angle = float(np.angle(np.square(points - centre).sum())) / 2
    aligned = (points - centre) * np.exp(-1j * angle)
    sides = np.array([-aligned.real.min(), aligned.real.max(), -aligned.imag.min(), aligned.imag.max()])
    return Guard(centre, 0, 0, angle).grown(*(sides + margin * (sides[0] + sides[1])).tolist())


def is_collinear(points: Complexes) -> bool:
    """Tell whether points, in metres, stray from a line by no more than errors of measurement would."""
    box = bounding_rectangle(points)
    return box.half_width <= max(1e-4 * box.half_length, min(0.1, 0.01 * box.half_length))


def convex_hull(points: Complexes) -> Complexes:
    """Return the corners, anticlockwise, of a convex polygon round the points: their hull, unless that has many."""
    centre = points.mean()
    size = float(abs(points - centre).max()) or 1.0
    from scipy.spatial import ConvexHull

    # Three points a hair off the middle give a line of points a hull too.
    padded = np.r_[points, centre + 1e-7 * size * np.array([1, 1j, -1 - 1j])]
    reduced = (padded - centre) / size
    hull = padded[ConvexHull(np.c_[reduced.real, reduced.imag]).vertices]
    if hull.size <= _MOST_CORNERS:
        return hull
    normals = np.exp(2j * np.pi * np.arange(_MOST_CORNERS) / _MOST_CORNERS)
    reach = ((hull - centre) * normals[:, None].conj()).real.max(axis=1)
    turn = 2 * np.pi / _MOST_CORNERS
    return centre + normals * (reach + 1j * (np.roll(reach, -1) - reach * np.cos(turn)) / np.sin(turn))


def distance_outside(hull: Complexes, points: Complexes) -> Floats:
    """Return how far each point lies from a convex, anticlockwise polygon; zero inside it."""
    edges = [(start, end - start) for start, end in zip(hull, np.roll(hull, -1)) if end != start]
    outside: Booleans = np.zeros(points.shape, bool)
    for start, edge in edges:
        outside |= ((points - start) * edge.conjugate()).imag < 0
    far, nearest = points[outside], np.inf
    for start, edge in edges:
        nearest = np.minimum(nearest, abs(far - start - edge * np.clip(((far - start) / edge).real, 0, 1)))
    distances = np.zeros(points.shape)
    distances[outside] = nearest
    return distances
