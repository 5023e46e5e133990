"""An area as the map shows it, on which one grid's distortion after another can be painted. Any thread may do so."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from ...algorithms.common.gis.raster.scale_map import Isoline, ScaleMap
from ...algorithms.common.reports.distortion_styles import LINE_COLOUR
from ...algorithms.common.reports.report import signed_text
from ...geodesy.arrays import Complexes, Floats, Integers, Numbers
from ...geodesy.distortion.field import DistortionField, HeightAt
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.window import Box, Window
from ...geodesy.progress import Progress
from .colours import ColourScale
from .view import View

#: Gives ppm from longitudes, latitudes and height factors.
ErrorAt = Callable[[Floats, Floats, Numbers], Floats]

# Lengths are in pixels of the screen.
_CELL, _MOST_CELLS_ALONG = 3, 400
_SHORTEST_LINE, _SHORTEST_LABELLED, _LABEL_GAP = 14, 44, 52
_STROKE, _THIN_STROKE = 2, 9
_MOST_OUTLINES, _MOST_DOTS = 3000, 5000
_OPACITY = 0.92


@dataclass(frozen=True, eq=False)
class Picture:
    view: View
    #: None where the map does not show the area.
    image: QImage | None
    scale: ColourScale
    title: str


class Sheet:
    """All that does not depend on the grid is worked out once, here."""

    def __init__(self, region: Region, view: View, shown: Box, height_at: HeightAt | None, progress: Progress) -> None:
        self._region, self._view = region, view
        cell = max(_CELL * abs(view.step), shown.longer_side / _MOST_CELLS_ALONG)
        self._window = Window.over(shown.grown(2 * cell), cell)
        self._position = region.grid.to_degrees(*self._window.centres())
        progress(0.3)
        field = DistortionField(region.grid, height_at)
        self._height_factor = field.height_factor(*self._position)
        progress(0.6)
        self._outline = _strokes(view.pixels(region.outline()), view)
        points = region.vertices if region.area is not None and region.area.is_points else np.empty(0, complex)
        self._dots = _polygon(view.pixels(points[np.isfinite(points)][:: points.size // _MOST_DOTS + 1]))
        self._stencil = self._cut_stencil(shown)

    def paint(self, error_at: ErrorAt, scale: ColourScale, font: QFont, progress: Progress) -> QImage:
        with np.errstate(invalid="ignore"):
            errors = error_at(*self._position, self._height_factor)
        progress(0.3)
        isolines = ScaleMap(self._region.grid, self._region, self._window, errors).isolines(scale.levels)
        progress(0.6)
        image = self._blank()
        with _painting(image) as painter:
            painter.setOpacity(_OPACITY)
            painter.setTransform(self._view.placing(self._window))
            painter.drawImage(0, 0, _image(scale.pixels(errors)))
            painter.resetTransform()
            painter.setOpacity(1)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationIn)
            painter.drawImage(0, 0, self._stencil)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
            painter.setPen(QPen(QColor("#6b7480"), 0.6))
            for stroke in self._outline:
                painter.drawPolyline(stroke)
            painter.setPen(QPen(QColor(LINE_COLOUR), 3, cap=Qt.PenCapStyle.RoundCap))
            painter.drawPoints(self._dots)
            self._draw_isolines(painter, isolines, font, 0.45 if scale.on_ground else 0.9)
        return image

    @property
    def _is_thin(self) -> bool:
        """Tell whether the area is a long strip, narrower on the screen than a stroke."""
        rings, pixel = self._region.rings, abs(self._view.step)
        if rings is None:
            return False
        points = rings.vertices - rings.vertices[0]
        size = abs(np.sum((np.conj(points[:-1]) * points[1:]).imag * rings.sign)) / 2
        return bool(size / self._region.box.longer_side < _STROKE * pixel)

    def _blank(self) -> QImage:
        view = self._view
        size = math.ceil(view.width * view.ratio), math.ceil(view.height * view.ratio)
        image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
        image.setDevicePixelRatio(view.ratio)
        image.fill(0)
        return image

    def _cut_stencil(self, shown: Box) -> QImage:
        region, window, stencil = self._region, self._window, self._blank()
        if region.rings is not None:
            pixel = abs(self._view.step) / max(self._view.ratio, 1.5)
            window = Window.over(shown.grown(pixel), pixel)
            inside = region.mask(window)
        elif region.area is None or region.area.is_points:
            inside = np.ones((window.rows, window.columns), bool)
        else:  # the map tears the area
            with np.errstate(invalid="ignore"):
                inside = region.area.contains(*np.nan_to_num(self._position)) & np.isfinite(self._position[0])
        with _painting(stencil) as painter:
            # The stroke lets an islet or a narrow corridor show its colour.
            width = _THIN_STROKE if self._is_thin else _STROKE
            painter.setPen(QPen(QColor("black"), width, cap=Qt.PenCapStyle.RoundCap, join=Qt.PenJoinStyle.RoundJoin))
            for stroke in self._outline:
                painter.drawPolyline(stroke)
            painter.setTransform(self._view.placing(window))
            opaque = np.asarray(inside, np.uint32) * np.uint32(0xFF000000)
            painter.drawImage(0, 0, _image(opaque))
        return stencil

    def _draw_isolines(self, painter: QPainter, isolines: list[Isoline], font: QFont, strength: float) -> None:
        runs = []
        for level, pieces in isolines:
            pen = QPen(QColor(LINE_COLOUR), strength * (1.6 if level == 0 else 1))
            pen.setStyle(Qt.PenStyle.DashLine if level < 0 else Qt.PenStyle.SolidLine)
            painter.setPen(pen)
            for piece in map(self._view.pixels, pieces):
                length = abs(np.diff(piece)).sum()
                if length > _SHORTEST_LINE or piece[0] != piece[-1]:
                    painter.drawPolyline(_polygon(piece))
                if length > _SHORTEST_LABELLED:
                    runs.append((length, level, piece))
        taken: list[complex] = []
        frame = QRectF(20, 10, self._view.width - 40, self._view.height - 20)
        for _, level, piece in sorted(runs, key=lambda run: -run[0])[:60]:
            for share in (0.5, 0.3, 0.7):
                index = int(share * piece.size)
                place = complex(piece[index])
                if frame.contains(place.real, place.imag) and all(abs(place - old) > _LABEL_GAP for old in taken):
                    taken.append(place)
                    direction = piece[min(index + 4, piece.size - 1)] - piece[max(index - 4, 0)]
                    _draw_label(painter, signed_text(level), font, place, complex(direction))
                    break


def _draw_label(painter: QPainter, text: str, font: QFont, place: complex, direction: complex) -> None:
    letters = QPainterPath()
    letters.addText(0, 0, font, text)
    letters.translate(-letters.boundingRect().center())
    upright = (math.degrees(cmath.phase(direction)) + 90) % 180 - 90
    letters = QTransform().translate(place.real, place.imag).rotate(upright).map(letters)
    halo = QPen(QColor(255, 255, 255, 225), 3)
    halo.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.strokePath(letters, halo)
    painter.fillPath(letters, QColor(LINE_COLOUR))


def _strokes(points: Complexes, view: View) -> list[QPolygonF]:
    """Return the longest runs between NaNs, without what is far off the screen or too fine to see."""
    with np.errstate(invalid="ignore"):
        points = np.where(abs(points) < 10 * (view.width + view.height), points, np.nan)
        points = points[np.diff(np.rint(2 * points), prepend=np.nan) != 0]
    known = np.isfinite(points)
    ends = np.flatnonzero(np.diff(known, prepend=False, append=False)).reshape(-1, 2)
    longest = ends[np.argsort(ends[:, 0] - ends[:, 1])[:_MOST_OUTLINES]]
    return [_polygon(points[start:end]) for start, end in longest]


def _polygon(points: Complexes) -> QPolygonF:
    polygon = QPolygonF()
    polygon.fill(QPointF(), points.size)
    if points.size:
        memory = polygon.data()
        memory.setsize(points.size * 16)
        np.frombuffer(memory, complex)[:] = points
    return polygon


def _image(pixels: Integers) -> QImage:
    rows, columns = pixels.shape
    data = pixels.tobytes()
    return QImage(data, columns, rows, 4 * columns, QImage.Format.Format_ARGB32_Premultiplied).copy()


def _painting(image: QImage) -> QPainter:
    painter = QPainter(image)
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    return painter
