"""Chebyshev's bound on the scale error of every conformal map of an area."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..area.local_plane import LocalPlane
from ..area.scanline import Rings, repeat_with_rank
from ..area.site import Site
from ..arrays import PPM, Complexes, Floats, Integers, as_complex
from ..ellipsoid import Ellipsoid

_NODES = 20_000
_MOST_LINES = 200_000
# Neighbouring polygons leave slivers between them; a gap under this share of a cell is closed.
_SLIVER = 0.01
# An odd angle keeps straight edges off the lattice's lines.
_TILT = 0.3


class _LatticeRows(NamedTuple):
    """The lattice's nodes inside the area, line by line, with the distance in cells to the next node or the edge."""

    line: Integers
    place: Integers
    before: Floats
    after: Floats


def floor_ppm(site: Site) -> float | None:
    """Return a maximum scale error that no conformal projection can get under; None for points or at ground level.

    The best map has constant scale on the outline. So with ∇²u = −K inside and u = 0 on the outline, ln(scale) spans
    at least max(u) on any map. That is solved by Shortley and Weller's differences, to about 1%.
    """
    area, rings = site.area, site.area.rings
    if rings is None or site.terrain is not None:
        return None
    longitude, latitude = area.local_plane.to_geographic(rings.vertices)
    local_plane = LocalPlane(
        area.local_plane.longitude, float(_conformal(site.ellipsoid, np.array(area.local_plane.latitude)))
    )
    plane = local_plane.to_plane(longitude, _conformal(site.ellipsoid, latitude))
    size = site.check.area.sum() / site.ellipsoid.semimajor_axis**2
    cell = max(math.sqrt(size / _NODES), 2 * abs(plane).max() / _MOST_LINES)
    unit = cell * np.exp(1j * (area.long_axis + _TILT))
    lattice = Rings(plane / unit, rings.sign, rings.weight)
    rows, columns = _lines(lattice), _lines(Rings(1j * lattice.vertices.conj(), -rings.sign, rings.weight))
    keys = (rows.line * 4 * _MOST_LINES + rows.place, columns.place * 4 * _MOST_LINES + columns.line)
    _, in_rows, in_columns = np.intersect1d(*keys, return_indices=True)
    if not in_rows.size:
        return 0.0
    nodes = as_complex(rows.place[in_rows], rows.line[in_rows]) * unit
    depth = _solve([(rows, in_rows), (columns, in_columns)], cell**2 * _curvature(site.ellipsoid, local_plane, nodes))
    return math.tanh(depth.max() / 2) * PPM


def _conformal(ellipsoid: Ellipsoid, latitude: Floats) -> Floats:
    return np.degrees(np.arctan(np.sinh(ellipsoid.isometric_latitude(np.radians(latitude)))))


def _curvature(ellipsoid: Ellipsoid, local_plane: LocalPlane, nodes: Complexes) -> Floats:
    """Return the ellipsoid's curvature per unit of area in the frame, which is on the conformal sphere."""
    conformal = np.radians(np.clip(local_plane.to_geographic(nodes)[1], -89.999, 89.999))
    latitude = ellipsoid.latitude_from_isometric(np.arcsinh(np.tan(conformal)))
    length = ellipsoid.parallel_radius(latitude) / np.cos(conformal) / (1 + abs(nodes) ** 2 / 4)
    return (length / ellipsoid.gaussian_radius(latitude)) ** 2


def _lines(rings: Rings) -> _LatticeRows:
    heights = np.arange(math.floor(rings.vertices.imag.min()), math.ceil(rings.vertices.imag.max()) + 1)
    spans = rings.spans(heights.astype(float))
    apart = (np.diff(spans.row) != 0) | (spans.left[1:] - spans.right[:-1] > _SLIVER)
    starts, ends = np.r_[True, apart][: spans.row.size], np.r_[apart, True][: spans.row.size]
    left, right = spans.left[starts], spans.right[ends]
    first = np.floor(left).astype(np.int64) + 1
    span, rank = repeat_with_rank(np.maximum(np.ceil(right).astype(np.int64) - first, 0))
    place = first[span] + rank
    before, after = (np.clip(gap, 1e-6, 1) for gap in (place - left[span], right[span] - place))
    return _LatticeRows(heights[spans.row[starts]][span].astype(np.int64), place, before, after)


def _solve(directions: list[tuple[_LatticeRows, Integers]], source: Floats) -> Floats:
    from scipy.sparse import coo_matrix
    from scipy.sparse.linalg import spsolve

    own = np.arange(source.size)
    entries = []
    for lines, chosen in directions:
        number = np.full(lines.line.size + 1, -1)
        number[chosen] = own
        before, after = lines.before[chosen], lines.after[chosen]
        entries.append((2 / (before * after), own, own))
        for side, gap in ((-1, before), (1, after)):
            linked = (gap == 1) & (number[chosen + side] >= 0)
            entries.append((-2 / (before + after)[linked], own[linked], number[chosen + side][linked]))
    values, row, column = map(np.concatenate, zip(*entries))
    return spsolve(coo_matrix((values, (row, column)), shape=(own.size, own.size)).tocsc(), source)
