"""A small chart of a route's height and scale error against chainage."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...algorithms.common.reports.report import fixed_text, signed_text
from ...algorithms.common.reports.route_section import profile_text
from ...algorithms.common.translation import tr
from ...geodesy.area.route import Profile
from ...geodesy.arrays import Floats
from ...geodesy.levels import round_up
from ...geodesy.wording import plain_text
from ..common.theme import Theme
from .drawing import polyline, runs

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MOST_TICKS = 5


class ProfileChart(QWidget):
    """The height is above, and the scale error below: on the line, and as a band across the corridor."""

    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self._tolerance = 0.0
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(tr("Chart of height and scale error against chainage"))

    def display(self, profile: Profile | None, tolerance_ppm: float = 0.0) -> None:
        self.profile, self._tolerance = profile, tolerance_ppm
        self.setVisible(profile is not None)
        if profile is not None:
            self.setAccessibleDescription(profile_text(profile))
            self.setToolTip(profile_text(profile))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, 11 * self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        profile, theme, line = self.profile, Theme.of(self), self.fontMetrics().height()
        if profile is None or not profile.chainage[-1]:
            return
        left = self.fontMetrics().horizontalAdvance("00000") + 4
        upper = QRectF(left, 1.3 * line, self.width() - left - 2, 2.4 * line)
        lower = QRectF(left, 5.4 * line, upper.width(), 4.1 * line)
        x = left + upper.width() * profile.chainage / profile.chainage[-1]
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            low, high = np.floor(np.nanmin(profile.height)), np.floor(np.nanmax(profile.height)) + 1
            self._paint_axis(painter, upper, tr("Ellipsoidal height (m)"), [fixed_text(high, 0), fixed_text(low, 0)])
            _paint_line(painter, x, upper.bottom() - upper.height() * (profile.height - low) / (high - low), theme.ink)
            self._paint_errors(painter, lower, x, profile)
            self._paint_chainage(painter, lower, profile.chainage[-1] / 1000)

    def _paint_errors(self, painter: QPainter, plot: QRectF, x: Floats, profile: Profile) -> None:
        theme = Theme.of(self)
        limit = round_up(float(np.nanmax(np.abs([*profile.lowest, *profile.highest, self._tolerance]))))
        per_ppm, middle = plot.height() / 2 / limit, plot.center().y()
        band = self._tolerance * per_ppm
        painter.fillRect(QRectF(plot.left(), middle - band, plot.width(), 2 * band), _pale(theme.good, 40))
        self._paint_axis(painter, plot, tr("Scale error (ppm)"), [signed_text(limit), "0", signed_text(-limit)])
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(_pale(theme.cool, 90))
        for run in runs(x + profile.lowest):
            edges = np.r_[profile.lowest[run], profile.highest[run][::-1]]
            painter.drawPolygon(polyline(np.r_[x[run], x[run][::-1]] + 1j * (middle - per_ppm * edges)))
        _paint_line(painter, x, middle - per_ppm * profile.centre, theme.cool)

    def _paint_axis(self, painter: QPainter, plot: QRectF, title: str, ticks: list[str]) -> None:
        """The ticks are spread evenly, from the top down."""
        theme, line = Theme.of(self), self.fontMetrics().height()
        for y, tick in zip(np.linspace(plot.top(), plot.bottom(), len(ticks)).tolist(), ticks):
            painter.setPen(theme.faint)
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            painter.setPen(theme.muted)
            painter.drawText(QRectF(0, y - line / 2, plot.left() - 4, line), _RIGHT, tick)
        painter.drawText(QPointF(plot.left(), plot.top() - 0.35 * line), title)

    def _paint_chainage(self, painter: QPainter, plot: QRectF, kilometres: float) -> None:
        line, step = self.fontMetrics().height(), round_up(kilometres / _MOST_TICKS)
        top = plot.bottom() + 0.4 * line
        painter.setPen(Theme.of(self).muted)
        painter.drawText(QRectF(plot.right() - 2 * line, top, 2 * line, line), _RIGHT, "km")
        for tick in np.arange(0, 0.9 * kilometres, step).tolist():
            place = QRectF(plot.left() + plot.width() * tick / kilometres - 2 * line, top, 4 * line, line)
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, plain_text(tick))


def _paint_line(painter: QPainter, x: Floats, y: Floats, colour: QColor) -> None:
    painter.setPen(QPen(colour, 1))
    for run in runs(y):
        painter.drawPolyline(polyline(x[run] + 1j * y[run]))


def _pale(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)
