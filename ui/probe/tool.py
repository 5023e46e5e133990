"""A map tool that reads the grid's distortion under the cursor, and reduces a line between two clicks."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent

from ...algorithms.common.gis.raster.heights import Heights
from ...algorithms.common.gis.spatial.crs import is_projected, name_of
from ...algorithms.common.gis.spatial.false_unit import false_unit_warnings
from ...algorithms.common.gis.spatial.grid import Grid
from ...algorithms.common.translation import say, tr
from ...geodesy.errors import IsoscaleError
from .card import ProbeCard, Table
from .readings import read_line, read_point

_MARGIN = 8
_LINE_COLOUR, _HALO_COLOUR = "#d6336c", "#ffffff"


class ProbeTool(QgsMapTool):
    """Call ``cleanup`` when the plugin unloads."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mapCanvas())
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.card: ProbeCard | None = None
        self._sketch: _Sketch | None = None
        self._grid: Grid | None = None
        self._heights: Heights | None = None
        self._unit_warnings: list[str] = []
        self._cursor: QgsPointXY | None = None
        self._clicks: list[QgsPointXY] = []

    def activate(self) -> None:
        super().activate()
        if self._sketch is not None:
            return
        if self.card is None:  # kept from one use to the next, with its settings
            self.card = ProbeCard()
            self.card.heights_changed.connect(self._change_heights)
        self._sketch = _Sketch(self.canvas())
        self.canvas().destinationCrsChanged.connect(self._start_afresh)
        self.card.setParent(self.canvas())
        self.card.move(_MARGIN, _MARGIN)
        self._start_afresh()
        self.card.show()

    def deactivate(self) -> None:
        if self._sketch is not None and self.card is not None:
            self.canvas().destinationCrsChanged.disconnect(self._start_afresh)
            self._sketch.remove()
            self.card.setParent(None)
            self._sketch = self._grid = self._heights = None  # which also closes the terrain model
        super().deactivate()

    def cleanup(self) -> None:
        """Leave the canvas and destroy the tool."""
        self.canvas().unsetMapTool(self)
        if self.card is not None:
            sip.delete(self.card)
            self.card = None
        self.deleteLater()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._follow(event)
        self._refresh()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        self._follow(event)
        if event.button() == Qt.MouseButton.RightButton:
            self._clicks = []
        elif event.button() == Qt.MouseButton.LeftButton and self._grid is not None:
            if len(self._clicks) == 1 and self._clicks[0] != self._cursor:
                self._clicks.append(self._cursor)
            else:
                self._clicks = [self._cursor]
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._clicks = []
            self._refresh()

    def _follow(self, event: QgsMapMouseEvent) -> None:
        self._cursor = event.snapPoint()
        if self._sketch is not None:
            self._sketch.snap.setMatch(event.mapPointMatch())

    def _start_afresh(self) -> None:
        self._grid = self._heights = self._cursor = None
        self._clicks = []
        self._refresh()

    def _change_heights(self) -> None:
        self._heights = None
        self._refresh()

    def _refresh(self) -> None:
        if self._sketch is None or self.card is None:
            return
        ends = [*self._clicks, self._cursor][:2] if self._clicks else []
        self._sketch.draw(self._clicks, ends)
        crs = self.canvas().mapSettings().destinationCrs()
        title = name_of(crs) if crs.isValid() else tr("No CRS")
        if self._grid is None and not (crs.isValid() and is_projected(crs)):
            message = tr(
                "The map is not in a projected CRS, so it has no grid to measure. Choose a projected CRS for the "
                "project, with the button at the right of the status bar."
            )
            self.card.display(title, [], [message])
            return
        try:
            if self._grid is None:
                self._grid = Grid(crs)
                self._unit_warnings = false_unit_warnings(self._grid)
            context = self.canvas().mapSettings().transformContext()
            self._heights = self._heights or self.card.heights(self._grid, context)
            self.card.display(title, *self._readings(self._grid, self._heights, ends), self._hint())
        except IsoscaleError as error:
            self.card.display(title, [], [say(error.notice)])

    def _readings(self, grid: Grid, heights: Heights, ends: list[QgsPointXY]) -> tuple[list[Table], list[str]]:
        points = {tr("Start"): self._clicks[0]} if self._clicks else {}
        if self._cursor is not None:
            points[tr("Cursor")] = self._cursor
        readings = {name: read_point(grid, heights, point.x(), point.y()) for name, point in points.items()}
        tables = [Table(tr("Point"), readings)] if any(readings.values()) else []
        notes = [] if all(readings.values()) else [tr("This place is outside the grid's valid range.")]
        if ends and ends[0] != ends[1]:
            line = read_line(grid, heights, (ends[0].x(), ends[0].y()), (ends[1].x(), ends[1].y()))
            if line:
                tables.append(Table(tr("Line"), {"": line}))
            elif not notes:
                notes.append(tr("The line leaves the grid's valid range."))
        notes.append(tr("Heights: {source}.", source=heights.describe()))
        has_model = self.card is not None and self.card.egm96.isChecked()
        doubts = [*heights.unit_doubts(), *(heights.geoid_doubts() if has_model else [])]
        notes += [*map(say, doubts), *self._unit_warnings]
        if grid.is_conformal:
            notes.append(tr("Grid bearing = azimuth − convergence + (t − T)."))
        else:
            notes.append(tr("The grid is not conformal. True north has the grid bearing −convergence."))
        return tables, notes

    def _hint(self) -> str:
        return (
            tr("Click to start a line."),
            tr("Click to end the line. Esc clears it."),
            tr("Click to start another line. Esc clears this one."),
        )[len(self._clicks)]


class _Sketch:
    """What the tool draws on the canvas."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.snap: Any = QgsSnapIndicator(canvas)
        self._line = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self._marks = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PointGeometry)
        self._marks.setIconSize(8)
        for band in (self._line, self._marks):
            band.setColor(QColor(_LINE_COLOUR))
            band.setSecondaryStrokeColor(QColor(_HALO_COLOUR))
            band.setWidth(2)

    def draw(self, clicks: list[QgsPointXY], ends: list[QgsPointXY]) -> None:
        kinds = QgsWkbTypes.GeometryType
        for band, kind, points in ((self._line, kinds.LineGeometry, ends), (self._marks, kinds.PointGeometry, clicks)):
            band.reset(kind)
            for point in points:
                band.addPoint(point)

    def remove(self) -> None:
        self.snap = None
        for band in (self._line, self._marks):
            self._canvas.scene().removeItem(band)
            sip.delete(band)
