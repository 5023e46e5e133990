"""The pairs on the map: a named arrow for each, with the suspects ringed. They are no layer of the project."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen
from qgis.PyQt.QtWidgets import QGraphicsItem

from ...algorithms.common.reports.report import ACCENT, INK, MUTED, WARM
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Booleans, Complexes, Integers

_ARROW_PIXELS, _LONGEST_PIXELS, _HEAD_PIXELS = 32, 110, 7
# More would hide the map, and slow it.
_MOST_ARROWS, _MOST_NAMES = 300, 60
_HALO = QColor(255, 255, 255, 220)


@dataclass(frozen=True)
class Arrows:
    """Places are x + iy in the map's CRS, and NaN where that does not reach."""

    names: Sequence[str]
    places: Complexes
    #: Towards the fitted place, as the map is turned, and as long as the miss in metres. NaN without a fit.
    misses: Complexes
    suspects: Booleans
    used: Booleans
    #: The metres that the legend's arrow stands for; None without a fit.
    scale: float | None = None


class PairMarks(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._box = QRectF()
        self.arrows: Arrows | None = None
        #: The pairs on the drawing, in the map's CRS.
        self.sources: Complexes = np.empty(0, complex)
        self.chosen: Sequence[int] = ()
        self.pending: complex | None = None
        self.setZValue(50)
        self.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.updatePosition()

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        size = self._canvas.mapSettings().outputSize()
        self._box = QRectF(0, 0, size.width(), size.height())
        self.update()

    def boundingRect(self) -> QRectF:
        return self._box

    def paint(self, painter: QPainter, *unused: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._canvas.font())
        if self.pending is not None:
            _stroke(painter, _cross(complex(self._pixels(np.array(self.pending))), 9), WARM, 2)
        arrows = self.arrows
        if arrows is None:
            return
        colours = np.where(arrows.suspects, WARM, np.where(arrows.used, ACCENT, MUTED))
        names: list[tuple[int, complex, complex]] = []
        starts = self._pixels(arrows.places)
        if self.sources.size == starts.size:
            sources = self._pixels(self.sources)
            for row in self._in_view(arrows, np.where(abs(sources - starts) < 25, np.nan, sources)).tolist():
                _stroke(painter, _cross(sources[row], 5), colours[row])
                names.append((row, sources[row] - 10j, 1j))
        turn = complex(np.diff(self._pixels(np.array([0, 1]) * self._canvas.mapUnitsPerPixel()))[0])
        shafts = np.nan_to_num(arrows.misses.conj()) * turn * _ARROW_PIXELS / (arrows.scale or 1)
        rows = self._in_view(arrows, starts).tolist()
        for row in rows:
            start = starts[row]
            _arrow(painter, start, shafts[row], colours[row])
            path = QPainterPath()
            path.addEllipse(_point(start), 1.5, 1.5)
            if arrows.suspects[row]:
                path.addEllipse(_point(start), 9, 9)
            _stroke(painter, path, colours[row], 2)
            if row in self.chosen:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(255, 220, 0, 130))
                painter.drawEllipse(_point(start), 13, 13)
            names.append((row, start, shafts[row]))
        taken: list[QRectF] = []
        for row, start, shaft in names[:_MOST_NAMES]:
            box = _beside(painter, arrows.names[row], start, shaft, 11 if arrows.suspects[row] else 5)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                _write(painter, box, arrows.names[row], colours[row])
        if arrows.scale is not None and rows:
            self._legend(painter, arrows.scale)

    def _pixels(self, places: Complexes) -> Complexes:
        matrix = self._canvas.mapSettings().mapToPixel().transform()
        across, up = complex(matrix.m11(), matrix.m12()), complex(matrix.m21(), matrix.m22())
        return places.real * across + places.imag * up + complex(matrix.dx(), matrix.dy())

    def _in_view(self, arrows: Arrows, pixels: Complexes) -> Integers:
        """Return the rows to draw: the chosen and the suspects first, and then those that are missed most."""
        x, y = pixels.real, pixels.imag
        rows = np.flatnonzero((x >= 0) & (x <= self._box.width()) & (y >= 0) & (y <= self._box.height()))
        keys = (-np.nan_to_num(abs(arrows.misses[rows])), ~arrows.suspects[rows], ~np.isin(rows, self.chosen))
        rows = rows[np.lexsort(keys)]
        if rows.size > _MOST_NAMES:  # one for each small square of the screen
            squares = x[rows] // _ARROW_PIXELS + 1j * (y[rows] // _ARROW_PIXELS)
            rows = rows[np.sort(np.unique(squares, return_index=True)[1])]
        return rows[:_MOST_ARROWS]

    def _legend(self, painter: QPainter, metres: float) -> None:
        text, metrics = tr("Residual of {length:g} m", length=metres), QFontMetricsF(painter.font())
        width, height = metrics.horizontalAdvance(text) + _ARROW_PIXELS + 24, metrics.height() + 10
        box = QRectF(self._box.width() - width - 8, self._box.height() - height - 8, width, height)
        painter.setPen(QColor(MUTED))
        painter.setBrush(_HALO)
        painter.drawRoundedRect(box, 3, 3)
        _arrow(painter, complex(box.left() + 8, box.center().y()), _ARROW_PIXELS, ACCENT)
        painter.setPen(QColor(INK))
        painter.drawText(box.adjusted(0, 0, -8, 0), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text)


def _point(pixel: complex) -> QPointF:
    return QPointF(pixel.real, pixel.imag)


def _lines(*lines: tuple[complex, complex]) -> QPainterPath:
    path = QPainterPath()
    for start, end in lines:
        path.moveTo(_point(start))
        path.lineTo(_point(end))
    return path


def _cross(centre: complex, arm: float) -> QPainterPath:
    return _lines(*((centre - arm * way, centre + arm * way) for way in (1, 1j)))


def _arrow(painter: QPainter, start: complex, shaft: complex, colour: str) -> None:
    """One that is too long to draw to scale is dashed."""
    length = abs(shaft)
    if length < 2:
        return
    tip, back = start + shaft * min(1, _LONGEST_PIXELS / length), -shaft / length * min(_HEAD_PIXELS, length)
    style = Qt.PenStyle.DashLine if length > _LONGEST_PIXELS else Qt.PenStyle.SolidLine
    _stroke(painter, _lines((start, tip)), colour, style=style)
    _stroke(painter, _lines(*((tip, tip + back * (0.9 + side)) for side in (0.4j, -0.4j))), colour)


def _stroke(
    painter: QPainter, path: QPainterPath, colour: str, width: float = 1.5, style: Qt.PenStyle = Qt.PenStyle.SolidLine
) -> None:
    painter.strokePath(path, QPen(_HALO, width + 2))
    painter.strokePath(path, QPen(QColor(colour), width, style))


def _beside(painter: QPainter, text: str, start: complex, shaft: complex, gap: float) -> QRectF:
    """Return a place for a name, on the side away from the arrow."""
    metrics = QFontMetricsF(painter.font())
    width, height = metrics.horizontalAdvance(text), metrics.height()
    left = start.real - gap - width if shaft.real > 0 else start.real + gap
    return QRectF(left, start.imag - height / 2, width, height)


def _write(painter: QPainter, box: QRectF, text: str, colour: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_HALO)
    painter.drawRoundedRect(box.adjusted(-1, 1, 1, -1), 2, 2)
    painter.setPen(QColor(colour))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
