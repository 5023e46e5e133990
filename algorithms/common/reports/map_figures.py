"""Maps and views of distortion on a matplotlib figure, with north up whatever the CRS's axes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.arrays import Complexes, Floats
from ..gis.raster.scale_map import Isoline, ScaleMap
from ..translation import tr
from .distortion_styles import ISOMORPH_COLOUR, RISING_COLOURS, colour_limit, isoline_colour
from .report import INK, MUTED, signed_text
from .styling import DIVERGING_COLOURS

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.colors import Colormap
    from matplotlib.figure import Figure

# Labels keep this share of the map's longer side apart, and go only on pieces this long.
_LABEL_GAP, _SHORTEST_LABELLED = 0.045, 0.045
_MOST_OUTLINE_VERTICES = 200_000
_SURFACE_CELLS = 130


def map_height(scale_map: ScaleMap) -> float:
    """Return a height in inches that suits the map on a figure 8 inches wide."""
    diagonal = scale_map.grid.plane_of(scale_map.window.columns, scale_map.window.rows)
    return float(np.clip(5.5 * abs(diagonal.imag / diagonal.real) + 0.6, 3, 7.5))


def draw_scale_map(
    figure: Figure,
    scale_map: ScaleMap,
    isolines: Sequence[Isoline] | None = None,
    size_ppm: float | None = None,
    axes: Axes | None = None,
) -> Axes:
    """Draw the scale error with labelled isoscale lines, and return the axes. Colours reach about ±``size_ppm``."""
    size = scale_map.typical_size if size_ppm is None else size_ppm
    axes = draw_field(figure, scale_map, scale_map.error_ppm, size, tr("Scale error (ppm)"), axes=axes)
    isolines = scale_map.isolines() if isolines is None else isolines
    for level, pieces in isolines:
        pen = {"color": isoline_colour(level), "linewidth": 0.5 if level else 1.2}
        axes.plot(*_kilometres(scale_map, _joined(pieces)), **pen)
    _label(axes, scale_map, isolines)
    return axes


def draw_isomorphs(axes: Axes, scale_map: ScaleMap, isomorphs: Sequence[list[Complexes]]) -> None:
    for pieces in isomorphs:
        axes.plot(*_kilometres(scale_map, _joined(pieces)), color=ISOMORPH_COLOUR, linewidth=0.7)


def draw_field(
    figure: Figure,
    scale_map: ScaleMap,
    values: Floats,
    size: float,
    label: str,
    signed: bool = True,
    axes: Axes | None = None,
) -> Axes:
    """Draw any values on the scale map's lattice, masked to its region, and return the axes."""
    from matplotlib.transforms import Affine2D

    axes = axes or figure.add_subplot()
    box, limit = scale_map.window.box, colour_limit(size)
    x_axis, y_axis = scale_map.grid.plane_of(*np.eye(2)) / 1000
    to_map = Affine2D.from_values(x_axis.real, x_axis.imag, y_axis.real, y_axis.imag, 0, 0)
    shown = np.where(scale_map.inside, values, np.nan)
    image = axes.imshow(
        shown,
        cmap=_colours(signed),
        vmin=-limit * signed,
        vmax=limit,
        extent=(box.left, box.right, box.bottom, box.top),
        interpolation="nearest",
        transform=to_map + axes.transData,
    )
    region = scale_map.region
    if region.area is not None and region.area.is_points:
        axes.plot(*_kilometres(scale_map, region.vertices), ".", color=INK, markersize=2)
    axes.plot(*_kilometres(scale_map, _thinned(region.outline())), color=MUTED, linewidth=0.45)
    corners = box.grown(0.02 * box.longer_side)
    east, north = _kilometres(scale_map, np.array([complex(*corners[:2]), complex(*corners[2:])]))
    axes.set(xlim=sorted(east), ylim=sorted(north), aspect="equal")
    _name_axes(axes)
    known = shown[np.isfinite(shown)]
    beyond = bool((known < -limit).any()) + 2 * bool((known > limit).any())
    width = 0.035 * max(np.ptp(east), np.ptp(north)) / np.ptp(east)
    bar_axes = axes.inset_axes([1 + width, 0.1, width, 0.8])
    bar = figure.colorbar(image, cax=bar_axes, extend=("neither", "min", "max", "both")[beyond])
    bar.set_label(label, fontsize=9, color=INK)
    bar.outline.set_linewidth(0.4)
    _plain_ticks(bar.ax)
    return axes


def draw_surface(figure: Figure, scale_map: ScaleMap, size_ppm: float | None = None) -> None:
    """Draw the scale error as a surface over the grid: Laborde's indicatrix surface."""
    from matplotlib.colors import Normalize
    from mpl_toolkits.mplot3d.art3d import Poly3DCollection

    limit = colour_limit(scale_map.typical_size if size_ppm is None else size_ppm)
    window = scale_map.window
    step = max(round(np.sqrt(scale_map.inside.sum()) / _SURFACE_CELLS), 1)
    x, y = window.centres()
    points = np.stack([*_kilometres(scale_map, x + 1j * y), scale_map.error_ppm], axis=-1)[::step, ::step]
    cells = np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], axis=2)
    cells = cells[scale_map.inside[::step, ::step][:-1, :-1] & np.isfinite(cells).all(axis=(2, 3))]
    if not cells.size:
        return
    low, high = cells.min(axis=(0, 1)), cells.max(axis=(0, 1))
    margin = 0.05 * (high[2] - low[2]) + 0.01
    floor = low[2] - 4 * margin
    axes = figure.add_subplot(projection="3d")
    axes.computed_zorder = False
    shadow = Poly3DCollection(cells * (1, 1, 0) + (0, 0, floor), facecolors="#d5dae0", antialiased=False, linewidths=0)
    normal = np.cross(*((cells[:, 2 + turn] - cells[:, turn]) / (high - low + margin * 1e-6) for turn in (0, 1)))
    light = abs(normal @ (-0.45, -0.35, 0.82)) / np.linalg.norm(normal, axis=1)
    colours = _colours(True)(Normalize(-limit, limit)(cells[:, :, 2].mean(axis=1)))[:, :3] * (
        0.72 + 0.26 * light[:, None]
    )
    axes.add_collection3d(shadow)
    axes.add_collection3d(Poly3DCollection(cells, facecolors=colours, edgecolors=colours, linewidths=0.3))
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), zlim=(floor, high[2] + margin))
    sides = np.maximum((high - low)[:2] / (high - low)[:2].max(), 0.3)
    axes.set_box_aspect((*sides, 0.35))
    axes.view_init(elev=42, azim=-62 if sides[0] >= sides[1] else -32)
    _name_axes(axes)
    digits = len(f"{max(abs(floor), abs(high[2])):.0f}")
    axes.tick_params(axis="z", pad=1.5 * digits)
    axes.set_zlabel(tr("Scale error (ppm)"), fontsize=9, color=INK, labelpad=3 * digits)
    for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
        axis.set_pane_color((1, 1, 1, 0))
        axis.get_major_locator().set_params(nbins=5)


def _colours(signed: bool) -> Colormap:
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("distortion", DIVERGING_COLOURS if signed else RISING_COLOURS)


def _kilometres(scale_map: ScaleMap, points: Complexes) -> tuple[Floats, Floats]:
    plane = scale_map.grid.plane_of(points.real, points.imag) / 1000
    return plane.real, plane.imag


def _joined(pieces: Sequence[Complexes]) -> Complexes:
    return np.concatenate([np.append(piece, complex(np.nan, np.nan)) for piece in pieces])


def _thinned(outline: Complexes) -> Complexes:
    gaps = np.isnan(outline)
    step = outline.size // _MOST_OUTLINE_VERTICES + 1
    return outline[(np.arange(outline.size) % step == 0) | gaps | np.roll(gaps, 1) | np.roll(gaps, -1)]


def _name_axes(axes: Axes) -> None:
    axes.set_xlabel(tr("Easting (km)"), fontsize=9, color=INK)
    axes.set_ylabel(tr("Northing (km)"), fontsize=9, color=INK)
    _plain_ticks(axes)
    for spine in axes.spines.values():
        spine.set(color=MUTED, linewidth=0.5)


def _plain_ticks(axes: Axes) -> None:
    axes.tick_params(labelsize=8, colors=INK, width=0.5)
    for axis in (axes.xaxis, axes.yaxis, getattr(axes, "zaxis", axes.yaxis)):
        formatter = axis.get_major_formatter()
        if hasattr(formatter, "set_useOffset"):
            formatter.set_useOffset(False)
            formatter.set_scientific(False)


def _label(axes: Axes, scale_map: ScaleMap, isolines: Sequence[Isoline]) -> None:
    side = scale_map.window.box.longer_side
    pieces = [(abs(np.diff(piece)).sum(), level, piece) for level, found in isolines for piece in found]
    placed: list[complex] = []
    for length, level, piece in sorted(pieces, key=lambda item: -item[0])[:150]:
        if length < _SHORTEST_LABELLED * side:
            break
        for share in (0.5, 0.35, 0.65, 0.2, 0.8):
            at = int(share * piece.size)
            if all(abs(piece[at] - other) > _LABEL_GAP * side for other in placed):
                placed.append(piece[at])
                east, north = _kilometres(scale_map, piece[np.clip([at - 4, at, at + 4], 0, piece.size - 1)])
                slope = np.degrees(np.arctan2(north[2] - north[0], east[2] - east[0]))
                axes.text(
                    east[1],
                    north[1],
                    signed_text(level),
                    rotation=(slope + 90) % 180 - 90,
                    rotation_mode="anchor",
                    ha="center",
                    va="center",
                    fontsize=7,
                    color=INK,
                    bbox={"boxstyle": "round,pad=0.15", "facecolor": "white", "linewidth": 0},
                )
                break
