"""The overlay's legend, in a corner of the map."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QLinearGradient, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.common.reports.report import signed_text
from ...algorithms.common.reports.styling import DIVERGING_COLOURS
from ...algorithms.common.translation import tr
from ..common.theme import Theme
from .colours import ColourScale

_MARGIN = 8


class Legend(QWidget):
    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.title, self.caption, self.ticks = "", "", ["", "", ""]

    def display(self, title: str, scale: ColourScale) -> None:
        self.title = title
        self.caption = (
            tr("Scale error on the ground, lines every {interval:g} ppm", interval=scale.interval)
            if scale.on_ground
            else tr("Scale error, lines every {interval:g} ppm", interval=scale.interval)
        )
        # An end that the errors pass stands for all beyond it.
        low = ("≤ " if scale.figures.lowest_ppm < -scale.limit else "") + signed_text(-scale.limit)
        high = ("≥ " if scale.figures.highest_ppm > scale.limit else "") + signed_text(scale.limit)
        self.ticks = [low, "0 ppm", high]
        self.setAccessibleName(f"{title}. {self.caption}")
        metrics = self.fontMetrics()
        width = max(metrics.horizontalAdvance(self.caption), 34 * metrics.horizontalAdvance("0"))
        self.resize(width + 2 * _MARGIN, round(5 * metrics.height()) + 2 * _MARGIN)
        self.keep_in_corner()
        self.show()
        self.update()

    def keep_in_corner(self) -> None:
        canvas = self.parentWidget()
        self.move(canvas.width() - self.width() - _MARGIN, canvas.height() - self.height() - _MARGIN)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, line = Theme.of(self), self.fontMetrics().height()
        rows = [QRectF(_MARGIN, _MARGIN + row * line, self.width() - 2 * _MARGIN, line) for row in range(5)]
        left, middle, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.faint)
            painter.setBrush(theme.paper)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            ramp = QLinearGradient(rows[2].topLeft(), rows[2].topRight())
            for index, colour in enumerate(DIVERGING_COLOURS):
                ramp.setColorAt(index / (len(DIVERGING_COLOURS) - 1), QColor(colour))
            painter.setBrush(ramp)
            painter.drawRoundedRect(rows[2].adjusted(0, 4, 0, -2), 2, 2)
            painter.setPen(theme.ink)
            for side, text in zip((left, middle, right), self.ticks):
                painter.drawText(rows[3], side, text)
            painter.setPen(theme.muted)
            painter.drawText(rows[1], left, self.caption)
            painter.drawText(rows[4], left, tr("grid too short"))
            painter.drawText(rows[4], right, tr("too long"))
            bold = QFont(self.font())
            bold.setBold(True)
            painter.setFont(bold)
            painter.setPen(theme.ink)
            title = painter.fontMetrics().elidedText(self.title, Qt.TextElideMode.ElideRight, int(rows[0].width()))
            painter.drawText(rows[0], left, title)
