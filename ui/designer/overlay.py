"""The picture of the distortion on the map. It is no layer, so the project never holds it."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem

from .legend import Legend
from .sheet import Picture
from .view import View

# Above the map, which is at −10, and below rubber bands.
_DEPTH = -5


class Overlay:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.picture: Picture | None = None
        self.legend: Legend | None = None
        self._item: QGraphicsPixmapItem | None = None

    def show(self, picture: Picture) -> None:
        if picture.image is None:
            self.clear()
            return
        if self._item is None or self.legend is None:
            self._item = QGraphicsPixmapItem()
            self._item.setZValue(_DEPTH)
            self._item.setShapeMode(QGraphicsPixmapItem.ShapeMode.BoundingRectShape)
            self._item.setTransformationMode(Qt.TransformationMode.SmoothTransformation)
            self._item.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
            self._canvas.scene().addItem(self._item)
            self.legend = Legend(self._canvas)
        self.picture = picture
        self._item.setPixmap(QPixmap.fromImage(picture.image))
        self.legend.display(picture.title, picture.scale)
        self.follow()

    def follow(self) -> None:
        """Move and stretch the picture with the map, until a sharp one comes."""
        if self.picture is None or self._item is None or self.legend is None:
            return
        view = View.of(self._canvas.mapSettings())
        if view.wkt != self.picture.view.wkt:
            self.clear()
            return
        self._item.setTransform(view.placing(self.picture.view))
        self.legend.keep_in_corner()

    def clear(self) -> None:
        if self._item is not None:
            self._canvas.scene().removeItem(self._item)
            sip.delete(self._item)
            sip.delete(self.legend)
        self._item = self.legend = self.picture = None
