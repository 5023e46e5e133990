"""An area as the map shows it, on which one grid's distortion after another can be painted. Any thread may do so."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsRectangle
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from ...algorithms.common.gis.raster.scale_map import Isoline, ScaleMap
from ...algorithms.common.reports.distortion_styles import LINE_COLOUR
from ...algorithms.common.reports.report import signed_text
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Complexes, Floats, Integers, Numbers
from ...geodesy.distortion.field import DistortionField, HeightAt
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.window import Box, Window
from ...geodesy.progress import Progress
from .colours import ColourScale
from .drawing import polyline, runs
from .view import View

#: Gives ppm from longitudes, latitudes and height factors.
ErrorAt = Callable[[Floats, Floats, Numbers], Floats]

# Lengths are in pixels of the screen.
_CELL, _MOST_CELLS_ALONG = 3, 400
_SHORTEST_LINE, _SHORTEST_LABELLED, _LABEL_GAP = 14, 44, 52
_STROKE, _THIN_STROKE = 2, 9
_MOST_OUTLINES, _MOST_DOTS = 3000, 5000
_OPACITY = 0.92
_EDGE_COLOUR, _SHORTEST_EDGE_LABELLED = "#7b3294", 180
# A step along the edge that is so many times the usual one is a tear in the map.
_TEAR = 100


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
        self._dots = polyline(view.pixels(points[np.isfinite(points)][:: points.size // _MOST_DOTS + 1]))
        self._stencil = self._cut_stencil(shown)

    def paint(self, error_at: ErrorAt, scale: ColourScale, font: QFont, progress: Progress) -> QImage:
        with np.errstate(invalid="ignore"):
            errors = error_at(*self._position, self._height_factor)
        progress(0.3)
        isolines = ScaleMap(self._region.grid, self._region, self._window, errors).isolines(scale.levels)
        progress(0.6)
        image = blank(self._view)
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

    def _cut_stencil(self, shown: Box) -> QImage:
        region, window, stencil = self._region, self._window, blank(self._view)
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
        long = []
        for level, pieces in isolines:
            pen = QPen(QColor(LINE_COLOUR), strength * (1.6 if level == 0 else 1))
            pen.setStyle(Qt.PenStyle.DashLine if level < 0 else Qt.PenStyle.SolidLine)
            painter.setPen(pen)
            for piece in map(self._view.pixels, pieces):
                length = abs(np.diff(piece)).sum()
                if length > _SHORTEST_LINE or piece[0] != piece[-1]:
                    painter.drawPolyline(polyline(piece))
                if length > _SHORTEST_LABELLED:
                    long.append((length, level, piece))
        taken: list[complex] = []
        frame = QRectF(20, 10, self._view.width - 40, self._view.height - 20)
        for _, level, piece in sorted(long, key=lambda run: -run[0])[:60]:
            for share in (0.5, 0.3, 0.7):
                index = int(share * piece.size)
                place = complex(piece[index])
                if frame.contains(place.real, place.imag) and all(abs(place - old) > _LABEL_GAP for old in taken):
                    taken.append(place)
                    direction = piece[min(index + 4, piece.size - 1)] - piece[max(index - 4, 0)]
                    _draw_label(painter, signed_text(level), font, place, complex(direction))
                    break


def blank(view: View) -> QImage:
    size = math.ceil(view.width * view.ratio), math.ceil(view.height * view.ratio)
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(view.ratio)
    image.fill(0)
    return image


def draw_edge(image: QImage, view: View, edge: Complexes, font: QFont) -> None:
    """Draw the end of a grid's valid range, given in the map's coordinates."""
    pixels = view.pixels(edge)
    with np.errstate(invalid="ignore"):
        steps = abs(np.diff(pixels))
        is_whole = steps < _TEAR * np.median(np.nan_to_num(steps))  # a map may be torn, as at the antimeridian
    # Far off the screen, Qt would spend seconds on dashes that nobody sees.
    frame = QgsRectangle(0, 0, view.width, view.height)
    pieces = [pixels[run.start : run.stop + 1] for run in runs(np.where(is_whole, steps, np.nan))]
    lines = [QgsGeometry(QgsLineString(piece.real.tolist(), piece.imag.tolist())).clipped(frame) for piece in pieces]
    parts = sorted((part for line in lines for part in line.asGeometryCollection()), key=QgsGeometry.length)
    with _painting(image) as painter:
        painter.setPen(QPen(QColor(_EDGE_COLOUR), 1.6, Qt.PenStyle.DashDotLine))
        for part in parts:
            painter.drawPolyline(part.asQPolygonF())
        if parts and parts[-1].length() > _SHORTEST_EDGE_LABELLED:
            line = parts[-1]
            starts = np.linspace(0.35, 0.9, 6) * (line.length() - _SHORTEST_EDGE_LABELLED)
            spans = [
                [complex(*line.interpolate(at + way).asPoint()) for way in (0, _SHORTEST_EDGE_LABELLED)]
                for at in starts
            ]
            before, after = max(spans, key=lambda span: round(abs(span[1] - span[0])))  # clear of any corner
            place, direction = (before + after) / 2, cmath.exp(1j * cmath.phase(after - before))
            place -= 1j * direction * font.pointSizeF()  # beside the line, on the inside
            _draw_label(painter, tr("No coordinates beyond this line"), font, place, direction, _EDGE_COLOUR)


def _draw_label(
    painter: QPainter, text: str, font: QFont, place: complex, direction: complex, colour: str = LINE_COLOUR
) -> None:
    letters = QPainterPath()
    letters.addText(0, 0, font, text)
    letters.translate(-letters.boundingRect().center())
    upright = (math.degrees(cmath.phase(direction)) + 90) % 180 - 90
    letters = QTransform().translate(place.real, place.imag).rotate(upright).map(letters)
    halo = QPen(QColor(255, 255, 255, 225), 3)
    halo.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.strokePath(letters, halo)
    painter.fillPath(letters, QColor(colour))


def _strokes(points: Complexes, view: View) -> list[QPolygonF]:
    """Return the longest runs between NaNs, without what is far off the screen or too fine to see."""
    with np.errstate(invalid="ignore"):
        points = np.where(abs(points) < 10 * (view.width + view.height), points, np.nan)
        points = points[np.diff(np.rint(2 * points), prepend=np.nan) != 0]
    longest = sorted(runs(points), key=lambda run: run.start - run.stop)[:_MOST_OUTLINES]
    return [polyline(points[run]) for run in longest]


def _image(pixels: Integers) -> QImage:
    rows, columns = pixels.shape
    data = pixels.tobytes()
    return QImage(data, columns, rows, 4 * columns, QImage.Format.Format_ARGB32_Premultiplied).copy()


def _painting(image: QImage) -> QPainter:
    painter = QPainter(image)
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    return painter
