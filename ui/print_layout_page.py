"""One A4 page of a print layout: a title, a map with its scale bar, a legend, and the figures. Lengths are in mm."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import TypeVar

from qgis.core import (
    QgsBasicNumericFormat,
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..algorithms.common.gis.spatial.crs import metres_per_unit
from ..algorithms.common.reports.report import MUTED
from ..algorithms.common.translation import tr
from ..algorithms.distortion.caption import PageText
from ..geodesy.levels import round_down, round_up
from ..geodesy.units import FOOT

_Placed = TypeVar("_Placed", bound=QgsLayoutItem)

_A4, _MARGIN, _TITLE_HEIGHT, _GAP = (210, 297), 12, 20, 6
# Room beside the map for its coordinates, and under it for its scale bar.
_COORDINATES, _SCALE_BAR = 5, 12
# The legend and the text stand in a column beside the map, or in a row under it.
_COLUMN, _ROW = 64, 58
# Darker than the white of no error, and of neither sign's hue.
_BACKGROUND = QColor("#e2e2df")
_FEET_IN_A_MILE = 5280.0


def add_page(
    layout: QgsPrintLayout, wording: PageText, headings: dict[QgsMapLayer, str], context: Sequence[QgsVectorLayer]
) -> None:
    """``headings`` holds the layers to map, the topmost first. ``context`` is drawn under their lines."""
    extent = next(iter(headings)).extent()
    for layer in headings:
        extent.combineExtentWith(layer.extent())
    is_upright = extent.height() > 1.1 * extent.width()
    width, height = _A4 if is_upright else _A4[::-1]
    paper = QgsLayoutItemPage(layout)
    paper.setPageSize(QgsLayoutSize(width, height))
    layout.pageCollection().addPage(paper)

    inner = width - 2 * _MARGIN
    _add_text(
        layout, wording.title, QRectF(_MARGIN, _MARGIN, inner, 9), min(16, 4.2 * inner / len(wording.title)), True
    )
    _add_text(layout, wording.subtitle, QRectF(_MARGIN, _MARGIN + 8, inner, 10), 10)
    top, bottom = _MARGIN + _TITLE_HEIGHT, height - _MARGIN
    frame = QRectF(_MARGIN + _COORDINATES, top, inner - _COORDINATES, bottom - top - _COORDINATES - _SCALE_BAR)
    frame.adjust(0, 0, *((0, -_ROW) if is_upright else (-_COLUMN - _GAP, 0)))
    view = _add_map(layout, list(headings), context, extent.scaled(1.06), frame)
    _add_scale_bar(layout, view, QRectF(frame.left(), frame.bottom() + _COORDINATES + 1, 60, _SCALE_BAR))

    text = "\n\n".join(filter(None, (wording.figures, wording.convention, wording.notes)))
    if is_upright:
        _add_legend(layout, view, headings, QRectF(frame.left(), bottom - _ROW + 2, 2 * _COLUMN, _ROW), 2)
        _add_text(layout, text, QRectF(width - _MARGIN - _COLUMN - 8, bottom - _ROW - 8, _COLUMN + 8, _ROW + 8), 8.5)
    else:
        left = frame.right() + _GAP
        below = top + _add_legend(layout, view, headings, QRectF(left, top, _COLUMN, _ROW), 1) + _GAP
        _add_text(layout, text, QRectF(left, below, _COLUMN, bottom - below), 8.5)


def _placed(layout: QgsPrintLayout, item: _Placed, box: QRectF) -> _Placed:
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box.width(), box.height()))
    item.attemptMove(QgsLayoutPoint(box.left(), box.top()), page=layout.pageCollection().pageCount() - 1)
    return item


def _font(points: float, is_bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSizeF(points)
    font.setBold(is_bold)
    return font


def _add_text(layout: QgsPrintLayout, text: str, box: QRectF, points: float, is_bold: bool = False) -> None:
    label = _placed(layout, QgsLayoutItemLabel(layout), box)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setFont(_font(points, is_bold))
    label.setText(text.replace("[%", "[\u200b%"))  # or a name could be run as an expression


def _add_map(
    layout: QgsPrintLayout,
    layers: Sequence[QgsMapLayer],
    context: Sequence[QgsVectorLayer],
    extent: QgsRectangle,
    box: QRectF,
) -> QgsLayoutItemMap:
    view = _placed(layout, QgsLayoutItemMap(layout), box)
    view.setCrs(layers[0].crs())
    rasters = [layer for layer in layers if isinstance(layer, QgsRasterLayer)]
    view.setLayers([*(layer for layer in layers if layer not in rasters), *context, *rasters])
    view.setKeepLayerSet(True)
    polygons = [layer for layer in context if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry]
    view.setKeepLayerStyles(bool(polygons))
    view.setLayerStyleOverrides({layer.id(): _outline_style(layer) for layer in polygons})
    view.zoomToExtent(extent)
    view.setBackgroundColor(_BACKGROUND)
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    _add_coordinates(view)
    return view


def _outline_style(layer: QgsVectorLayer) -> str:
    """Return a style that does not hide the colours."""
    plain = QgsVectorLayer("Polygon", layer.name(), "memory")
    outline = QgsFillSymbol.createSimple({"style": "no", "outline_color": MUTED, "outline_width": "0.15"})
    plain.setRenderer(QgsSingleSymbolRenderer(outline))
    style = QgsMapLayerStyle()
    style.readFromLayer(plain)
    return style.xmlData()


def _add_coordinates(view: QgsLayoutItemMap) -> None:
    grid, kinds = view.grid(), QgsLayoutItemMapGrid
    interval = round_up(max(view.extent().width(), view.extent().height()) / 8)
    grid.setIntervalX(interval)
    grid.setIntervalY(interval)
    grid.setStyle(kinds.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(kinds.FrameStyle.InteriorTicks)
    grid.setFrameWidth(1.5)
    grid.setFramePenSize(0.2)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0 if interval >= 1 else 3)
    grid.setAnnotationTextFormat(QgsTextFormat.fromQFont(_font(7)))
    grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, kinds.BorderSide.Left)
    for side in (kinds.BorderSide.Top, kinds.BorderSide.Right):
        grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
    grid.setEnabled(True)
    view.updateBoundingRect()


def _add_scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap, box: QRectF) -> None:
    """The bar measures the grid, so it holds all over the map, whatever the distortion and the project's ellipsoid."""
    metres, segment = metres_per_unit(view.crs()), view.extent().width() / 8
    if abs(metres / FOOT.metres - 1) < 1e-4:
        size, label = (_FEET_IN_A_MILE, tr("miles")) if segment > _FEET_IN_A_MILE else (1.0, tr("feet"))
    else:
        size, label = (1000 / metres, "km") if segment * metres > 1000 else (1 / metres, "m")
    bar = _placed(layout, QgsLayoutItemScaleBar(layout), box)
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(size)
    bar.setUnitsPerSegment(size * round_down(segment / size))
    bar.setUnitLabel(tr("{unit} on the grid", unit=label))
    digits = QgsBasicNumericFormat()
    digits.setShowThousandsSeparator(False)
    bar.setNumericFormat(digits)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(3)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(QgsTextFormat.fromQFont(_font(8)))
    bar.resizeToMinimumWidth()


def _add_legend(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, headings: dict[QgsMapLayer, str], box: QRectF, columns: int
) -> float:
    """Return its height."""
    legend = _placed(layout, QgsLayoutItemLegend(layout), box)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setColumnCount(columns)
    legend.setColumnSpace(_GAP)
    legend.setSymbolHeight(3.6)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, _font(8.5, True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(8.5))
    model = legend.model()
    model.rootGroup().clear()
    for layer, heading in reversed(headings.items()):
        node = model.rootGroup().addLayer(layer)
        node.setUseLayerName(False)
        node.setName(textwrap.fill(heading, 28))
        if isinstance(layer, QgsRasterLayer):
            # The highest value on top, and without the first row, which names the band.
            rows = len(model.layerOriginalLegendNodes(node))
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(rows - 1, 0, -1)))
        model.refreshLayerLegend(node)
    legend.adjustBoxSize()
    return QgsLegendRenderer(model, legend.legendSettings()).minimumSize().height()
