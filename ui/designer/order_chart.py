"""A small chart of scale error against the polynomial's order."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QToolTip, QWidget

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Statistics
from ...geodesy.design.options import LOWEST_ORDER
from ...geodesy.levels import RESOLUTION_PPM, round_down, round_up
from ...geodesy.wording import plain_text
from ..common.theme import Theme

USUAL_HIGHEST_ORDER = 12


class OrderChart(QWidget):
    """The error axis is logarithmic. A click picks an order."""

    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.by_order: dict[int, Statistics] = {}
        self._order: int | None = None
        self._floor: float | None = None
        self._tolerance = 0.0
        self.is_weighted = False
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Chart of scale error against order"))

    def display(self, by_order: dict[int, Statistics], order: int | None, floor: float | None, limit: float) -> None:
        self.by_order, self._order, self._floor, self._tolerance = dict(sorted(by_order.items())), order, floor, limit
        self.setAccessibleDescription(" ".join(map(self._describe, self.by_order)))
        self.setMaximumHeight(14 * self.fontMetrics().height())
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(200, round(7 * self.fontMetrics().height()))

    def x_of(self, order: int) -> float:
        plot = self._plot
        return plot.left() + plot.width() * (order - LOWEST_ORDER + 0.5) / len(self._orders)

    def event(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip:
            return super().event(event)
        order = self._order_at(event.pos().x())
        QToolTip.showText(event.globalPos(), self._describe(order) if order in self.by_order else "", self)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.by_order:
            self.picked.emit(self._order_at(event.pos().x()))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.by_order:
            return
        theme = Theme.of(self)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_axes(painter, theme)
            keys = [(tr("Max"), QPen(theme.warm, 1.8)), (self._rms_name, QPen(theme.cool, 1.8))]
            for (_, pen), figure in zip(keys, ("max_ppm", "weighted_rms_ppm")):
                self._paint_series(painter, pen, figure)
            for name, value, pen in (
                (tr("Floor"), self._floor, QPen(theme.warm, 1, Qt.PenStyle.DashLine)),
                (tr("Tolerance"), self._tolerance, QPen(theme.good, 1.5, Qt.PenStyle.DotLine)),
            ):
                if value and self._range[0] <= value <= self._range[1]:
                    painter.setPen(pen)
                    y = self._y_of(value)
                    painter.drawLine(QPointF(self._plot.left(), y), QPointF(self._plot.right(), y))
                    keys.append((name, pen))
            self._paint_keys(painter, keys)

    @property
    def _rms_name(self) -> str:
        return tr("Weighted") if self.is_weighted else tr("RMS")

    @property
    def _orders(self) -> range:
        return range(LOWEST_ORDER, max(USUAL_HIGHEST_ORDER, self._order or 0, *self.by_order) + 1)

    @property
    def _plot(self) -> QRectF:
        line = self.fontMetrics().height()
        left = self.fontMetrics().horizontalAdvance("00000") + 4
        return QRectF(self.rect()).adjusted(left, 1.6 * line, -2, -1.5 * line)

    @property
    def _range(self) -> tuple[float, float]:
        lowest = min(self._floor or math.inf, *(figures.weighted_rms_ppm for figures in self.by_order.values()))
        low = round_down(max(lowest, RESOLUTION_PPM))
        return low, round_up(max(2 * low, *(figures.max_ppm for figures in self.by_order.values())))

    def _y_of(self, ppm: float) -> float:
        low, high = self._range
        return self._plot.bottom() - self._plot.height() * math.log(max(ppm, low) / low) / math.log(high / low)

    def _order_at(self, x: float) -> int:
        return min(self._orders, key=lambda order: abs(self.x_of(order) - x))

    def _describe(self, order: int) -> str:
        rms, peak = figure_text(self.by_order[order].weighted_rms_ppm), figure_text(self.by_order[order].max_ppm)
        if self.is_weighted:
            return tr("Order {order}: weighted RMS {rms} ppm, maximum {peak} ppm.", order=order, rms=rms, peak=peak)
        return tr("Order {order}: RMS {rms} ppm, maximum {peak} ppm.", order=order, rms=rms, peak=peak)

    def _paint_axes(self, painter: QPainter, theme: Theme) -> None:
        plot, line = self._plot, self.fontMetrics().height()
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if self._order:
            band, half = QColor(theme.cool), plot.width() / len(self._orders) / 2
            band.setAlpha(40)
            painter.fillRect(QRectF(self.x_of(self._order) - half, plot.top(), 2 * half, self.height()), band)
        ticks = [self._range[0]]
        while ticks[-1] < self._range[1]:
            ticks.append(round_up(1.5 * ticks[-1]))
        for tick in ticks[:: math.ceil(len(ticks) * line / max(plot.height(), line))]:
            y = self._y_of(tick)
            painter.setPen(theme.faint)
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            painter.setPen(theme.muted)
            painter.drawText(QRectF(0, y - line / 2, plot.left() - 4, line), right, plain_text(tick))
        painter.drawText(QRectF(0, 0, plot.left() - 4, line), right, "ppm")
        painter.drawText(QRectF(0, plot.bottom() + 0.5 * line, plot.left() - 4, line), right, tr("order"))
        for order in self._orders[:: 1 if len(self._orders) < USUAL_HIGHEST_ORDER else 2]:
            place = QRectF(self.x_of(order) - line, plot.bottom() + 0.5 * line, 2 * line, line)
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, str(order))

    def _paint_series(self, painter: QPainter, pen: QPen, figure: str) -> None:
        points = {
            order: QPointF(self.x_of(order), self._y_of(getattr(figures, figure)))
            for order, figures in self.by_order.items()
        }
        painter.setPen(pen)
        painter.drawPolyline(QPolygonF(list(points.values())))
        painter.setBrush(pen.color())
        for order, point in points.items():
            radius = 3.2 if order == self._order else 1.3
            painter.drawEllipse(point, radius, radius)

    def _paint_keys(self, painter: QPainter, keys: list[tuple[str, QPen]]) -> None:
        metrics = self.fontMetrics()
        x, line = self._plot.left() + 6, metrics.height()
        for name, pen in keys:
            painter.setPen(pen)
            painter.drawLine(QPointF(x, line / 2), QPointF(x + 12, line / 2))
            painter.drawText(QPointF(x + 16, metrics.ascent()), name)
            x += metrics.horizontalAdvance(name) + 26
