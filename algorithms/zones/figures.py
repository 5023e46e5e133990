"""The report's maps and its chart."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

import numpy as np
from numpy.typing import ArrayLike

from ...geodesy.arrays import Floats, Integers
from ...geodesy.progress import Progress
from ...geodesy.wording import plain_text
from ...geodesy.zones.search import indices_by_label
from ...geodesy.zones.system import ZoneSystem
from ...geodesy.zones.territory import LocatedSample, Territory
from ..common.gis.vector.shapes import shapes
from ..common.gis.vector.vertices import POLYGON
from ..common.reports.report import ACCENT, INK, MUTED, WARM, signed_text, tidy_axes
from ..common.translation import tr
from .cells import joined, polygon_of
from .existing import ExistingSystem
from .layers import zone_colour

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_PIXELS = 250_000
_BADGE_INCHES = 0.16
_MOST_NAMED, _MOST_NUMBERED = 130, 150
# In tolerances. What is within the tolerance is pale, and all else stands out.
_CLASS_LIMITS = (-2, -1, -0.5, 0.5, 1, 2)
_CLASS_COLOURS = ("#2166ac", "#67a9cf", "#e1edf5", "#fbfbf8", "#fde8da", "#ef8a62", "#b2182b")
_GAP_COLOUR = "#bdbdbd"


class TerritoryMaps:
    """Maps in the territory's local plane, with north up at its centre."""

    def __init__(self, territory: Territory, progress: Progress) -> None:
        self._territory, self._progress = territory, progress
        vertices = territory.area.vertices
        self._extent = west, east, south, north = (
            vertices.real.min(),
            vertices.real.max(),
            vertices.imag.min(),
            vertices.imag.max(),
        )
        side = np.sqrt((east - west) * (north - south) / _PIXELS)
        x, y = (
            np.linspace(low, high, 2 * int((high - low) / side + 1) + 1)[1::2]
            for low, high in ((west, east), (south, north))
        )
        plane = (x + 1j * y[:, None]).ravel()
        piece = territory.locate(plane, progress)
        inside = np.flatnonzero(piece >= 0)
        points = territory.on_ground(plane[inside], piece[inside])
        known = np.isfinite(points.sample.height)
        self._shape, self._pixels, self._points = (y.size, x.size), inside[known], points[known]
        #: Inches, for a figure that is 8 wide.
        self.height = float(np.clip(7.6 * (north - south) / (east - west), 2.5, 7.5))

    def draw_zones(self, figure: Figure, system: ZoneSystem, with_members: bool) -> None:
        axes, territory = self._axes(figure), self._territory
        zone_of_piece = system.zone_of[territory.member_of]
        colours = [zone_colour(zone.number) for zone in system.zones]
        badges = self._outline(axes, zone_of_piece, [zone.number for zone in system.zones], colours)
        if not with_members:
            return
        vertices = territory.area.vertices
        thin = np.insert(vertices, np.flatnonzero(territory.rings.sign == 0) + 1, complex(np.nan, np.nan))
        axes.plot(thin.real, thin.imag, color=MUTED, linewidth=0.25, zorder=1.5)
        if len(territory) <= _MOST_NAMED:
            west, east, south, north = self._extent
            clearance = _BADGE_INCHES * max((east - west) / 8, (north - south) / self.height)
            for name, centre in zip(territory.names, territory.centres):
                for badge in badges:  # a name makes way for a zone's number
                    if abs((centre - badge).real) < 2.5 * clearance and abs((centre - badge).imag) < clearance:
                        centre = complex(centre.real, badge.imag + np.copysign(clearance, (centre - badge).imag))
                text = name[:16].replace("$", r"\$")
                axes.text(centre.real, centre.imag, text, ha="center", va="center", fontsize=5, color=INK)

    def draw_errors(
        self,
        figure: Figure,
        errors: Callable[[LocatedSample], Floats],
        zone_of_piece: Integers,
        numbers: list[int],
        tolerance_ppm: float,
    ) -> None:
        from matplotlib.colors import BoundaryNorm, ListedColormap

        axes, image = self._axes(figure), np.full(self._shape, np.nan)
        image.flat[self._pixels] = errors(self._points)
        limits = [limit * tolerance_ppm for limit in _CLASS_LIMITS]
        colours = ListedColormap(_CLASS_COLOURS)
        classes = BoundaryNorm(limits, colours.N, extend="both")
        shown = axes.imshow(
            image, colours, classes, origin="lower", extent=self._extent, interpolation="nearest", zorder=1.2
        )
        has_gaps = self._territory.site.uncovered_percent > 0
        self._outline(axes, zone_of_piece, numbers, [_GAP_COLOUR if has_gaps else "none"] * (zone_of_piece.max() + 1))
        towns = self._territory.points[self._territory.points.is_town]
        missed = towns.sample[abs(errors(towns)) > tolerance_ppm]
        at = self._territory.area.local_plane.to_plane(missed.longitude, missed.latitude)
        axes.plot(at.real, at.imag, "o", markersize=3, color=INK, markeredgecolor="white", markeredgewidth=0.5)
        bar = figure.colorbar(shown, ax=axes, orientation="horizontal", shrink=0.55, aspect=30, pad=0.02, ticks=limits)
        bar.ax.set_xticklabels([signed_text(limit) for limit in limits], fontsize=8)
        bar.set_label(tr("Scale error (ppm)"), fontsize=9, color=INK)

    def _axes(self, figure: Figure) -> Axes:
        axes = figure.add_subplot()
        west, east, south, north = self._extent
        margin = 0.01 * max(east - west, north - south)
        axes.set(xlim=(west - margin, east + margin), ylim=(south - margin, north + margin), aspect="equal")
        axes.set_axis_off()
        return axes

    def _outline(self, axes: Axes, zone_of_piece: Integers, numbers: list[int], colours: list[str]) -> list[complex]:
        """Draw the zones, and return where their numbers stand."""
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        territory = self._territory
        to_plane, badges = territory.area.local_plane.to_plane, []
        for zone, (pieces, colour) in enumerate(zip(indices_by_label(zone_of_piece, len(colours)), colours)):
            self._progress(1)
            whole = joined(polygon_of(territory.pieces[piece].rings) for piece in pieces)
            polygons = shapes(whole.forceRHR().densifyByDistance(0.05), POLYGON)
            rings = [to_plane(*ring.T) for polygon in polygons for ring in polygon]
            path = Path.make_compound_path(*(Path(np.c_[ring.real, ring.imag], closed=True) for ring in rings))
            axes.add_artist(PathPatch(path, facecolor=colour, linewidth=0, zorder=1))
            axes.add_artist(PathPatch(path, fill=False, edgecolor=INK, linewidth=0.8, zorder=2))
            if 0 < len(numbers) <= _MOST_NUMBERED:
                point = whole.poleOfInaccessibility(np.sqrt(whole.area()) / 100)[0].asPoint()
                at = complex(to_plane(point.x(), point.y()))
                look = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": INK, "linewidth": 0.5}
                size = 9 if len(numbers) < 30 else 6
                axes.text(at.real, at.imag, numbers[zone], ha="center", va="center", size=size, bbox=look, zorder=4)
                badges.append(at)
        return badges


def _nines(share: ArrayLike) -> Floats:
    """Return a percentage on a scale that opens up towards 100, where the choice is made."""
    return np.asarray(-np.log10(100.1 - np.asarray(share)))


def draw_shares(figure: Figure, system: ZoneSystem, existing: ExistingSystem | None) -> None:
    """Chart the shares within the tolerance against the number of zones."""
    from matplotlib.ticker import MaxNLocator

    axes, chosen = figure.add_subplot(), len(system.zones)
    furthest = max(2 * chosen, len(existing.grids) + 2 if existing else 0, 6)
    counts = [count for count in system.shares_by_count if count <= furthest]
    series = [
        ("area", tr("Area (%)"), ACCENT, system.goals.area),
        ("weight", tr("Weight (%)"), WARM, system.goals.weight),
    ]
    for share, label, colour, goal in series[: 1 + system.territory.site.is_weighted]:
        shares = [getattr(system.shares_by_count[count], share) for count in counts]
        axes.plot(counts, _nines(shares), "o-", color=colour, markersize=3.5, linewidth=1.2, label=label)
        axes.axhline(float(_nines(goal)), color=colour, linewidth=0.6, linestyle=(0, (4, 3)))
        if existing:
            axes.plot(
                len(existing.grids),
                _nines(getattr(existing.figures.shares, share)),
                "D",
                color=colour,
                markerfacecolor="white",
            )
    if existing:
        axes.plot([], [], "D", color=INK, markerfacecolor="white", label=tr("Existing system"))
    axes.axvline(chosen, color=MUTED, linewidth=6, alpha=0.2)
    lowest, highest = axes.get_ylim()
    ticks = [share for share in (0, 50, 80, 90, 95, 98, 99, 99.5, 99.9, 100) if lowest <= _nines(share) <= highest]
    axes.set_yticks(_nines(ticks))
    axes.set_yticklabels([plain_text(share) for share in ticks])
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_xlabel(tr("Number of zones"), fontsize=9, color=INK)
    axes.set_ylabel(tr("Within the tolerance (%)"), fontsize=9, color=INK)
    axes.legend(fontsize=9, frameon=False, loc="lower right")
    tidy_axes(axes)
