"""The map tool that makes a pair from two clicks: a point of the drawing, and then its place in the world."""

from __future__ import annotations

import cmath
from typing import Callable, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapSettings,
    QgsPointLocator,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsTolerance,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ...algorithms.common.gis.spatial.conversion import Conversion
from ...algorithms.common.gis.spatial.crs import datum_of, geographic_crs, is_projected, name_of
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.spatial.grid import Grid
from ...algorithms.common.gis.tables.table import cell_text
from ...algorithms.common.translation import say, tr
from ...geodesy.errors import IsoscaleError

_SNAPPING_PIXELS = 12


class Click(NamedTuple):
    #: x + iy in ``crs``: that of the layer whose vertex it is, or else the map's.
    point: complex
    crs: QgsCoordinateReferenceSystem
    #: What QGIS calls the point feature that it snapped to, if it did.
    name: str = ""


class PairPicker(QgsMapTool):
    """It snaps whatever the project's settings: first to the drawing alone, and then to every other layer."""

    #: The first click was made, or given up.
    advanced = pyqtSignal()
    #: A point in the drawing's own coordinates, and the ``Click`` in the world.
    picked = pyqtSignal(complex, object)

    def __init__(self, canvas: QgsMapCanvas, drawing: Callable[[], list[QgsMapLayer]]) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._drawing = drawing
        #: The first click, while the second is awaited.
        self.pending: complex | None = None
        self._snapper: QgsSnappingUtils | None = None
        self._indicator: QgsSnapIndicator | None = None

    @property
    def prompt(self) -> str:
        if self._snapper is None:
            return ""
        if self.pending is None:
            return tr("Click a point of the drawing.")
        return tr("Now click its place in the world, or press Esc.")

    def activate(self) -> None:
        super().activate()
        config = QgsSnappingConfig(QgsProject.instance())
        config.setEnabled(True)
        config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
        config.setTypeFlag(QgsSnappingConfig.SnappingTypes.VertexFlag)
        config.setTolerance(_SNAPPING_PIXELS)
        config.setUnits(QgsTolerance.UnitType.Pixels)
        self._snapper, self._indicator = QgsSnappingUtils(), QgsSnapIndicator(self.canvas())
        self._snapper.setConfig(config)
        self.advanced.emit()

    def deactivate(self) -> None:
        """A first click is kept, so that the user can pan and zoom with QGIS's own tools."""
        self._snapper = self._indicator = None
        super().deactivate()

    def forget_layers(self) -> None:
        """QGIS would go on snapping to where a layer was before it got another CRS."""
        if self._snapper is not None:
            self._snapper.clearAllLocators()

    def start_afresh(self) -> None:
        self.pending = None
        self.advanced.emit()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._indicator is not None:
            self._indicator.setMatch(self._match(event))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.start_afresh()
        if event.button() != Qt.MouseButton.LeftButton or self._indicator is None:
            return
        match, settings = self._match(event), self.canvas().mapSettings()
        self._indicator.setVisible(False)
        if self.pending is not None:
            source, self.pending = self.pending, None
            plain = Click(_complex(event.originalMapPoint()), settings.destinationCrs())
            self.picked.emit(source, _vertex(match) if match.isValid() else plain)
        elif match.isValid():
            self.pending = _vertex(match).point
        else:
            layers, point = self._drawing(), event.originalMapPoint()
            self.pending = _complex(settings.mapToLayerCoordinates(layers[0], point) if layers else point)
        self.advanced.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.start_afresh()

    def _match(self, event: QgsMapMouseEvent) -> QgsPointLocator.Match:
        if self._snapper is None or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return QgsPointLocator.Match()
        settings, drawing = QgsMapSettings(self.canvas().mapSettings()), self._drawing()
        settings.setLayers([layer for layer in settings.layers() if (layer in drawing) == (self.pending is None)])
        self._snapper.setMapSettings(settings)
        return self._snapper.snapToMap(event.originalMapPoint())


def crs_for_picks(first: Click) -> QgsCoordinateReferenceSystem:
    """Return the first click's CRS; but degrees where that distorts shapes, as a web map's does."""
    is_unfit = first.crs.isValid() and is_projected(first.crs) and not Grid(first.crs).is_conformal
    return geographic_crs(datum_of(first.crs)) if is_unfit else first.crs


def in_crs(click: Click, crs: QgsCoordinateReferenceSystem) -> tuple[complex, list[str]]:
    """Return the place, and what is to be said of any change of datum."""
    if not (click.crs.isValid() and crs.isValid()) or click.crs == crs:
        return click.point, []
    told: list[str] = []
    changes = DatumChanges(QgsProject.instance().transformContext(), lambda notice, _: told.append(say(notice)))
    place = complex(*map(float, Conversion(click.crs, crs, changes).checked(click.point.real, click.point.imag)))
    if not cmath.isfinite(place):
        raise IsoscaleError("That place lies outside the range of {name}. Check the world's CRS.", name=name_of(crs))
    return place, told


def _vertex(match: QgsPointLocator.Match) -> Click:
    """Take the layer's own numbers, which the way to the map and back would blur."""
    layer = match.layer()
    feature, name = layer.getFeature(match.featureId()), ""
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        context = QgsExpressionContextUtils.createFeatureBasedContext(feature, layer.fields())
        name = cell_text(QgsExpression(layer.displayExpression()).evaluate(context))
    return Click(_complex(feature.geometry().vertexAt(match.vertexIndex())), layer.crs(), name)


def _complex(point: QgsPointXY) -> complex:
    return complex(point.x(), point.y())
