"""The inside of many polygons at once, as spans along horizontal lines."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Complexes, Floats, Integers

# Bounds the memory of a test of many points against a detailed outline.
_POINTS_PER_PASS = 5000
_VERTICES_PER_RUN = 64


def repeat_with_rank(counts: Integers) -> tuple[Integers, Integers]:
    """Return each index as many times as ``counts`` says, and 0, 1, … within each run."""
    index = np.repeat(np.arange(counts.size), counts)
    return index, np.arange(index.size) - (np.cumsum(counts) - counts)[index]


def totals(group: Integers, values: Floats, count: int = 0) -> Floats:
    """Return the sum of the values in each group, for at least ``count`` groups."""
    return np.asarray(np.bincount(group, values, count), float)


class Spans(NamedTuple):
    row: Integers
    left: Floats
    right: Floats
    weight: Floats


@dataclass(frozen=True, eq=False)
class Rings:
    """Closed rings laid end to end in one array of vertices.

    ``sign[i]`` belongs to the edge from vertex i to i + 1: it makes outer rings anticlockwise and holes clockwise,
    and is 0 for the jump between rings. Counting windings then merges overlaps without any geometry library.
    """

    vertices: Complexes
    sign: Integers
    weight: Floats

    def turned(self, angle: float) -> Rings:
        return Rings(self.vertices * np.exp(1j * angle), self.sign, self.weight)

    def spans(self, rows: Floats) -> Spans:
        """Return the stretches inside, along ascending ordinates. Where polygons overlap, weights are averaged."""
        above = _next_rows(rows, self.vertices.imag)
        crossing = np.flatnonzero((above[1:] != above[:-1]) & (self.sign != 0))
        change = above[crossing + 1] - above[crossing]
        which, rank = repeat_with_rank(abs(change))
        edge = crossing[which]
        row = np.minimum(above[edge], above[edge + 1]) + rank
        start, step = self.vertices[edge], self.vertices[edge + 1] - self.vertices[edge]
        x = start.real + (rows[row] - start.imag) / step.imag * step.real
        order = np.lexsort((x, row))
        row, x, edge = row[order], x[order], edge[order]
        entering = -np.sign(change[which[order]]) * self.sign[edge]
        depth, total = np.cumsum(entering)[:-1], np.cumsum(entering * self.weight[edge])[:-1]
        inside = (depth > 0) & (np.diff(x) > 0)
        return Spans(row[:-1][inside], x[:-1][inside], x[1:][inside], np.maximum(total[inside] / depth[inside], 0))

    def contains(self, points: Complexes) -> Booleans:
        inside = np.zeros(points.size, bool)
        by_height = np.argsort(points.imag)
        for start in range(0, points.size, _POINTS_PER_PASS):
            chosen = by_height[start : start + _POINTS_PER_PASS]
            spans = self.spans(points.imag[chosen])
            x = points.real[chosen[spans.row]]
            inside[chosen[spans.row[(spans.left <= x) & (x <= spans.right)]]] = True
        return inside


def _next_rows(rows: Floats, heights: Floats) -> Integers:
    """Return the first row at or above each vertex. Most runs of a detailed outline cross none, and need one search."""
    starts = np.arange(0, heights.size, _VERTICES_PER_RUN)
    lowest, highest = (np.searchsorted(rows, extreme.reduceat(heights, starts)) for extreme in (np.minimum, np.maximum))
    found = np.repeat(lowest, _VERTICES_PER_RUN)[: heights.size]
    crossing = np.repeat(lowest != highest, _VERTICES_PER_RUN)[: heights.size]
    found[crossing] = np.searchsorted(rows, heights[crossing])
    return found
