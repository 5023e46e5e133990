"""What a printed map says of its layer. It is kept in the style, so it lasts in the .qml file and the project."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsMapLayer

from ...geodesy.distortion.field import Quantity
from ...geodesy.distortion.summary import Summary
from ..common.gis.raster.heights import Heights
from ..common.gis.spatial.grid import Grid
from ..common.reports.distortion_styles import value_text
from ..common.reports.registry_names import shown_name
from ..common.reports.report import figure_text, fixed_text
from ..common.reports.styling import Style
from ..common.translation import tr
from .wording import wording

_PROPERTY = "isoscale/caption"


class PageText(NamedTuple):
    """The text of one page. Layers with equal texts belong on one map."""

    title: str
    subtitle: str
    convention: str
    figures: str
    notes: str


class Caption(NamedTuple):
    page: PageText
    #: The layer's heading in the legend.
    heading: str

    def added_to(self, style: Style) -> Style:
        def apply(layer: QgsMapLayer) -> None:
            style(layer)
            layer.setCustomProperty(_PROPERTY, json.dumps(self))

        return apply


def caption_of(layer: QgsMapLayer) -> Caption | None:
    """Return None for a layer that ``distortion`` did not make."""
    stored = layer.customProperty(_PROPERTY)
    if not stored:
        return None
    page, heading = json.loads(stored)
    return Caption(PageText(*page), heading)


def page_text(
    quantity: Quantity,
    grid: Grid,
    summary: Summary,
    heights: Heights | None,
    tolerance_ppm: float,
    coverage: str,
    warnings: Sequence[str],
) -> PageText:
    words = wording(quantity, heights is not None, summary.bearing)
    figures, notes = [], []
    if quantity == Quantity.SCALE:
        statistics = summary.statistics(tolerance_ppm)
        figures.append(tr("RMS: {size} ppm", size=figure_text(statistics.rms_ppm)))
        share = fixed_text(statistics.within_percent, 1)
        figures.append(tr("Within ±{tolerance:g} ppm: {share}% of the area", tolerance=tolerance_ppm, share=share))
    if summary.has(quantity):
        is_signed = summary.is_signed(quantity)
        lowest, highest = (value_text(end, words.unit, is_signed, figure_text) for end in summary.extent_of(quantity))
        figures[:0] = tr("Lowest: {value}", value=lowest), tr("Highest: {value}", value=highest)
    if quantity in (Quantity.SCALE, Quantity.AREA):
        ellipsoid = tr("The figures are for the ellipsoid, not for the ground.")
        notes.append(tr("Heights: {source}.", source=heights.describe()) if heights else ellipsoid)
    if quantity == Quantity.SCALE and not grid.is_conformal:
        notes.append(tr("The scale depends on direction, and the map shows the worse one."))
    if grid.axes[1] != 1j:
        notes.append(tr("The map follows the CRS's axes, so north is not up."))
    notes.append(tr("Unit of the coordinates: {unit}.", unit=shown_name(grid.unit_name)))
    subtitle = tr("{title}, over {coverage}", title=words.title, coverage=coverage)
    return PageText(grid.name, subtitle, words.convention, "\n".join(figures), " ".join([*notes, *warnings]))


def isoline_heading(levels: Sequence[float]) -> str:
    if len(levels) < 2:
        return tr("Isoscale lines")
    texts = (value_text(levels[1] - levels[0], "ppm", False), *(value_text(levels[end], "ppm") for end in (0, -1)))
    interval, lowest, highest = (text.replace(" ", "\u00a0") for text in texts)
    return tr(
        "Isoscale lines every {interval}, from {lowest} to {highest}", interval=interval, lowest=lowest, highest=highest
    )
