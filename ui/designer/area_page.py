"""The part of the form that says where the grid must serve."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton

from ...algorithms.common.translation import tr
from ..common.controls import LayerChoice, OptionalNumber, Page, choice
from .choices import Scope

_WIDEST_CORRIDOR = 2e6


class AreaPage(Page):
    changed = pyqtSignal()
    #: The area is another, though the choices are the same.
    moved = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(margin=0)
        self._canvas = canvas
        #: The map's extent when it was last taken. It does not follow the map, so that the user can look around.
        self.extent: QgsVectorLayer | None = None
        self.scope = choice([tr("Whole layer"), tr("Selection"), tr("Map extent")])
        self.scope.setMinimumContentsLength(max(len(self.scope.itemText(row)) for row in Scope) - 2)
        self.layer = LayerChoice(QgsMapLayerProxyModel.Filter.HasGeometry, tr("Choose a layer…"))
        self.layer.setAccessibleName(tr("Layer"))
        self.layer.setToolTip(tr("Polygons, or lines with a corridor width, or points."))
        self.retake = QPushButton(tr("Take the present view"))
        self.retake.setToolTip(tr("The area stays where it is while you pan and zoom. This takes it afresh."))
        self.corridor = OptionalNumber(1, _WIDEST_CORRIDOR, 1, " m")
        self.add(tr("Area"), tr("The land that the grid must serve."), self.scope, self.layer, self.retake)
        self.add(tr("Width"), tr("The full width of the strip along a railway, road or pipeline."), self.corridor)
        self.scope.currentIndexChanged.connect(self.take_extent)
        self.retake.clicked.connect(self.take_extent)
        for signal in (self.scope.currentIndexChanged, self.layer.layerChanged, self.corridor.valueChanged):
            signal.connect(self._change)
        QgsProject.instance().layersAdded.connect(self._welcome)
        self._change()

    @property
    def is_extent(self) -> bool:
        return self.scope.currentIndex() == Scope.EXTENT

    @property
    def has_lines(self) -> bool:
        return not self.is_extent and _holds(self.layer.currentLayer(), QgsWkbTypes.GeometryType.LineGeometry)

    @property
    def has_z(self) -> bool:
        """Whether the area is lines or points with a Z."""
        layer = None if self.is_extent else self.layer.currentLayer()
        is_polygons = _holds(layer, QgsWkbTypes.GeometryType.PolygonGeometry)
        return isinstance(layer, QgsVectorLayer) and not is_polygons and QgsWkbTypes.hasZ(layer.wkbType())

    @property
    def points(self) -> QgsVectorLayer | None:
        """The layer, if the area is a set of points."""
        layer = None if self.is_extent else self.layer.currentLayer()
        return layer if _holds(layer, QgsWkbTypes.GeometryType.PointGeometry) else None

    def suggest(self, *layers: Any) -> None:
        """If no layer is chosen, take the first of these that holds polygons."""
        polygons = [layer for layer in layers if _holds(layer, QgsWkbTypes.GeometryType.PolygonGeometry)]
        if polygons and self.layer.currentLayer() is None:
            self.layer.setLayer(polygons[0])

    def take_extent(self) -> None:
        self.extent = None
        if self.is_extent:
            settings = self._canvas.mapSettings()
            self.extent = QgsVectorLayer("Polygon", tr("the map's extent"), "memory")
            self.extent.setCrs(settings.destinationCrs())
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromQPolygonF(_closed(settings.visiblePolygon())))
            self.extent.dataProvider().addFeatures([feature])
            self.moved.emit()

    def _welcome(self, layers: list[Any]) -> None:
        if self.isVisible():
            self.suggest(*layers)

    def _change(self) -> None:
        self.layer.setVisible(not self.is_extent)
        self.retake.setVisible(self.is_extent)
        self.reveal(self.corridor, self.has_lines)
        self.changed.emit()


def _holds(layer: Any, kind: QgsWkbTypes.GeometryType) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == kind


def _closed(corners: Any) -> Any:
    corners.append(corners.first())
    return corners
