"""The drawing in its new place. Private copies of its layers get the fitted CRS, and are drawn over the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsMapRendererParallelJob, QgsMapSettings
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QColor, QPixmap, QTransform
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem

from ...algorithms.common.gis.spatial.crs import wkt_of

# Above the map, which is at −10, and below rubber bands.
_DEPTH = -5
_OPACITY = 0.7


class DrawingPreview(QObject):
    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._copies: dict[str, QgsMapLayer] = {}
        self._shown: list[QgsMapLayer] = []
        self._job: QgsMapRendererParallelJob | None = None
        self._item: QGraphicsPixmapItem | None = None
        self._to_map, self._world = QTransform(), QgsCoordinateReferenceSystem()

    @property
    def is_busy(self) -> bool:
        return self._job is not None and self._job.isActive()

    @property
    def is_shown(self) -> bool:
        return self._item is not None

    def show(
        self, layers: Sequence[QgsMapLayer], crs: QgsCoordinateReferenceSystem, world: QgsCoordinateReferenceSystem
    ) -> None:
        """A layer that has ``crs`` is in place already. A map without a CRS is taken to be in the world's."""
        self._stop()
        self._world = world
        self._copies = {layer.id(): self._copies.get(layer.id()) or layer.clone() for layer in layers}
        self._shown = [self._copies[layer.id()] for layer in layers if wkt_of(layer.crs()) != wkt_of(crs)]
        for copy in self._shown:
            copy.setCrs(crs)
        self.follow()

    def follow(self) -> None:
        """Move and stretch the picture with the map, until a sharp one comes."""
        self._stop()
        settings = QgsMapSettings(self._canvas.mapSettings())
        if not (self._shown and settings.hasValidSettings()):
            self._remove()
            return
        self._place()
        if not settings.destinationCrs().isValid():
            settings.setDestinationCrs(self._world)
        settings.setLayers(self._shown)
        settings.setBackgroundColor(QColor(0, 0, 0, 0))
        self._job = QgsMapRendererParallelJob(settings)
        self._job.finished.connect(self._display)
        self._job.start()

    def clear(self) -> None:
        self._stop()
        self._remove()
        self._shown = []

    def release(self) -> None:
        """Also let go of the copies, which are out of date or keep their files open."""
        self.clear()
        self._copies = {}

    def _display(self) -> None:
        if self._job is None:
            return
        if self._item is None:
            self._item = QGraphicsPixmapItem()
            self._item.setZValue(_DEPTH)
            self._item.setOpacity(_OPACITY)
            self._item.setShapeMode(QGraphicsPixmapItem.ShapeMode.BoundingRectShape)
            self._item.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
            self._canvas.scene().addItem(self._item)
        self._item.setPixmap(QPixmap.fromImage(self._job.renderedImage()))
        self._to_map = self._job.mapSettings().mapToPixel().transform().inverted()[0]
        self._place()

    def _place(self) -> None:
        if self._item is not None:
            self._item.setTransform(self._to_map * self._canvas.mapSettings().mapToPixel().transform())

    def _stop(self) -> None:
        job, self._job = self._job, None
        if job is not None:
            job.cancel()

    def _remove(self) -> None:
        if self._item is not None:
            self._canvas.scene().removeItem(self._item)
            sip.delete(self._item)
            self._item = None
