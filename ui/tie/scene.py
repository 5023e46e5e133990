"""All that the panel does to the map: the marks, the preview, and going between the drawing and the world."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCsException, QgsMapLayer, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...algorithms.common.gis.listing import listed
from ...algorithms.common.gis.spatial.crs import crs_from_text, is_geographic
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Complexes
from .marks import PairMarks
from .preview import DrawingPreview
from .state import TieState
from .trials import MapFrame, Shown

_MARGIN = 1.25


class TieScene(QObject):
    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self.marks, self.preview = PairMarks(canvas), DrawingPreview(canvas, self)
        # Where the user last looked at the world while picking, and at the drawing.
        self._views: dict[bool, QgsRectangle] = {}
        canvas.extentsChanged.connect(self.preview.follow)
        canvas.rotationChanged.connect(self.preview.follow)

    def frame(self, state: TieState) -> MapFrame:
        layers, crs = state.layers, self._canvas.mapSettings().destinationCrs()
        return MapFrame(crs, QgsProject.instance().transformContext(), layers[0].crs() if layers else None)

    def show_pairs(self, shown: Shown | None) -> None:
        self.marks.arrows = shown and shown.arrows
        if shown is not None:
            self.marks.sources = shown.sources
        self.marks.update()

    def show_drawing(self, state: TieState, wkt: str | None) -> None:
        if wkt:
            self.preview.show(state.layers, crs_from_text(wkt), state.crs)
        else:
            self.preview.clear()

    def show_chosen(self, rows: Sequence[int]) -> None:
        self.marks.chosen = rows
        self.marks.update()

    def show_pending(self, state: TieState, source: complex | None) -> None:
        layers = state.layers
        if source is not None and layers:
            point = QgsPointXY(source.real, source.imag)
            source = complex(*self._canvas.mapSettings().layerToMapCoordinates(layers[0], point))
        self.marks.pending = source
        self.marks.update()

    def forget_views(self) -> None:
        self._views = {}

    def remove(self) -> None:
        self.preview.release()
        self._canvas.scene().removeItem(self.marks)
        sip.delete(self.marks)

    def zoom(self, state: TieState, to_drawing: bool) -> None:
        here, box = self._canvas.extent(), self._extent(state, to_drawing)
        if box is not None:
            if to_drawing and not here.intersects(box):
                self._views[False] = here
            self._go(box.scaled(_MARGIN))

    def zoom_to_pair(self, row: int) -> None:
        arrows = self.marks.arrows
        if arrows is not None and row < arrows.places.size:
            self._centre(arrows.places[row])

    def turn_to(self, state: TieState, to_drawing: bool) -> None:
        """Go to the other side for the next click, unless that is in sight."""
        here, drawing = self._canvas.extent(), self._extent(state, True)
        there = drawing if to_drawing else self._views.get(False) or self._extent(state, False)
        if drawing is None or there is None or here.intersects(there):
            return
        self._views[not to_drawing] = here
        self._go(self._views.get(to_drawing) or there.scaled(_MARGIN))

    def keep_in_sight(self, state: TieState) -> None:
        box = self._extent(state, False)
        if box is not None and not self._canvas.extent().contains(box):
            self.zoom(state, False)

    def _extent(self, state: TieState, of_drawing: bool) -> QgsRectangle | None:
        """The world is where the pairs lie; until there are two, where it was last seen or the other layers lie."""
        if of_drawing:
            return self._around_layers(state.layers)
        arrows = self.marks.arrows
        places = np.empty(0, complex) if arrows is None else arrows.places[np.isfinite(arrows.places)]
        others = [layer for layer in self._canvas.layers() if layer.id() not in state.drawing]
        if np.unique(places).size > 1:
            return _around(places)
        return self._views.get(False) or self._around_layers(others) or _around(places)

    def _around_layers(self, layers: Sequence[QgsMapLayer]) -> QgsRectangle | None:
        corners = []
        for layer in layers:
            try:
                box = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            except QgsCsException:
                continue
            if box.isFinite() and not box.isNull():
                corners += [complex(box.xMinimum(), box.yMinimum()), complex(box.xMaximum(), box.yMaximum())]
        return _around(np.array(corners, complex))

    def _go(self, box: QgsRectangle) -> None:
        if box.width() or box.height():
            self._canvas.setExtent(box.buffered(0.01 * max(box.width(), box.height())) if box.isEmpty() else box)
        self._centre(complex(*box.center()))

    def _centre(self, place: complex) -> None:
        if np.isfinite(place):
            self._canvas.setCenter(QgsPointXY(place.real, place.imag))
            self._canvas.refresh()


def drawing_warnings(state: TieState) -> list[str]:
    """Return the signs that the layers are not in the coordinates of the pairs."""
    found, in_degrees = [], [layer.name() for layer in state.layers if is_geographic(layer.crs())]
    if in_degrees:
        found.append(
            tr(
                "QGIS takes these layers to be in degrees: {names}. If they are a drawing, clear their CRS before you "
                "pick on them.",
                names=listed(in_degrees),
            )
        )
    box, extents = _around(state.pairs.source), [layer.extent() for layer in state.layers]
    reach = [extent.buffered(max(extent.width(), extent.height())) for extent in extents if not extent.isEmpty()]
    if box is not None and reach and not any(map(box.intersects, reach)):
        found.append(tr("The pairs lie far from the drawing. Check its layers, and the order of X and Y."))
    return found


def _around(places: Complexes) -> QgsRectangle | None:
    return (
        QgsRectangle(places.real.min(), places.imag.min(), places.real.max(), places.imag.max())
        if places.size
        else None
    )
