"""Lines on a grid, each an array of x + iy: cutting them to a region, and tracing isomorphs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import NOWHERE, Booleans, Complexes, Integers
from .field import DistortionField
from .region import Region
from .window import Window

_BISECTIONS = 10
_LATTICE_PIXELS = 400
_LINES_ACROSS = 28
# A line stops where the flow turns more sharply than this in one step: at a summit, a pit or a ridge.
_LEAST_COSINE = 0.5


def clipped(lines: Sequence[Complexes], region: Region) -> list[list[Complexes]]:
    """Return each line's pieces inside the region. Vertices must be close, as only they are tested."""
    if not lines:
        return []
    points = np.concatenate(lines)
    line = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    inside = region.contains(points.real, points.imag)
    crossing = np.flatnonzero((inside[:-1] != inside[1:]) & (np.diff(line) == 0))
    inner, outer = points[crossing + inside[crossing + 1]], points[crossing + inside[crossing]]
    for _ in range(_BISECTIONS):
        middle = (inner + outer) / 2
        holds = region.contains(middle.real, middle.imag)
        inner, outer = np.where(holds, middle, inner), np.where(holds, outer, middle)
    points, line = np.insert(points, crossing + 1, inner), np.insert(line, crossing + 1, line[crossing])
    kept = np.flatnonzero(np.insert(inside, crossing + 1, True))
    pieces: list[list[Complexes]] = [[] for _ in lines]
    for run in np.split(kept, np.flatnonzero((np.diff(kept) > 1) | (np.diff(line[kept]) != 0)) + 1):
        if run.size > 1 and (points[run] != points[run[0]]).any():
            pieces[line[run[0]]].append(points[run])
    return pieces


def isomorphs(field: DistortionField, region: Region) -> list[list[Complexes]]:
    """Return evenly spread lines that follow the gradient of a conformal map's scale, uphill, each in its pieces."""
    window = region.lattice(_LATTICE_PIXELS)
    flow = np.conj(field.gradient(window))  # as column + i·row
    mask = region.mask(window)
    wanted = np.isfinite(flow) if mask is None else np.isfinite(flow) & mask
    gap = _LATTICE_PIXELS / _LINES_ACROSS
    rows, columns = np.nonzero(wanted)
    seeds = (columns + 1j * rows)[np.unique(_cells(columns + 1j * rows, gap / 2), return_index=True)[1]]
    flow[~_widened(wanted, 3 * int(gap))] = NOWHERE
    down, up = (_follow(flow * sign, seeds, field) for sign in (-1, 1))
    paths = np.concatenate([down[::-1], seeds[None], up]).T
    lines = _spread_out(paths, len(down), window, wanted, gap)
    return [
        pieces for pieces in clipped([window.x(at.real) + 1j * window.y(at.imag) for at in lines], region) if pieces
    ]


def _cells(points: Complexes, size: float) -> Integers:
    return (points.imag // size * 10_000 + points.real // size).astype(int)


def _widened(mask: Booleans, pixels: int) -> Booleans:
    mask = mask.copy()
    for _ in range(pixels):
        for view in (mask, mask[::-1], mask.T, mask.T[::-1]):
            view[1:] |= view[:-1].copy()
    return mask


def _direction(flow: Complexes, points: Complexes) -> Complexes:
    rows, columns = flow.shape
    within = (points.real >= 0) & (points.real < columns - 1) & (points.imag >= 0) & (points.imag < rows - 1)
    points = np.where(within, points, 0)
    column, row = points.real.astype(int), points.imag.astype(int)
    across, down = points.real - column, points.imag - row
    upper, lower = (flow[at, column] * (1 - across) + flow[at, column + 1] * across for at in (row, row + 1))
    value = upper * (1 - down) + lower * down
    return np.where(within, value / abs(value), NOWHERE)


def _follow(flow: Complexes, seeds: Complexes, field: DistortionField) -> Complexes:
    """Return steps × seeds of points a pixel apart, by the midpoint rule; NaN after a line has ended."""
    path = np.full((2 * _LATTICE_PIXELS, seeds.size), NOWHERE)
    moving, points = np.arange(seeds.size), seeds
    with np.errstate(all="ignore"):
        heading = _direction(flow, points)
        for step in path:
            field.pause()
            middle = _direction(flow, points + heading / 2)
            onward = _direction(flow, points + middle)
            smooth = ((middle * np.conj(heading)).real > _LEAST_COSINE) & (
                (onward * np.conj(middle)).real > _LEAST_COSINE
            )
            moving, points, heading = moving[smooth], (points + middle)[smooth], onward[smooth]
            if not moving.size:
                break
            step[moving] = points
    return path


def _spread_out(paths: Complexes, seed: int, window: Window, wanted: Booleans, gap: float) -> list[Complexes]:
    """Take the longest first; start none near a line taken, and stop where one comes close (Jobard and Lefer 1997)."""
    known = np.isfinite(paths)
    rounded = np.rint(np.where(known, paths, 0))
    rows, columns = rounded.imag.astype(int), rounded.real.astype(int)
    distance = np.full((window.rows, window.columns), np.inf)
    reach = np.arange(-int(gap), int(gap) + 1)
    disc = np.hypot(reach, reach[:, None])
    lines = []
    for index in np.argsort(-(known & wanted[rows, columns]).sum(axis=1), kind="stable"):
        clearance = np.where(known[index], distance[rows[index], columns[index]], 0)
        if clearance[seed] < gap - 1:
            continue
        stops = np.r_[-1, np.flatnonzero(clearance < gap / 4), clearance.size]
        run = slice(stops[stops < seed].max() + 1, stops[stops > seed].min())
        if run.stop - run.start < gap:
            continue
        lines.append(paths[index, run])
        near_rows = np.clip(rows[index, run][::2, None, None] + reach[:, None], 0, window.rows - 1)
        near_columns = np.clip(columns[index, run][::2, None, None] + reach, 0, window.columns - 1)
        np.minimum.at(distance, (near_rows, near_columns), disc)
    return lines
