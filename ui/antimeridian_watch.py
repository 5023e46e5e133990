"""Saying why layers vanish, in a polynomial grid for an area that crosses 180°."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsMapSettings,
    QgsVectorLayer,
)

from ..algorithms.common.gis.spatial.crs import is_derived
from ..algorithms.common.translation import tr

# QGIS trusts a box in degrees that comes back within this share of the view on each side.
_TRUSTED = 0.2


class AntimeridianWatch:
    """Warns once for each CRS."""

    def __init__(self, iface: Any) -> None:
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._is_watching = False
        self._canvas.destinationCrsChanged.connect(self._start)
        self._canvas.mapCanvasRefreshed.connect(self._check)
        self._start()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._start)
        self._canvas.mapCanvasRefreshed.disconnect(self._check)

    def _start(self) -> None:
        self._is_watching = is_derived(self._canvas.mapSettings().destinationCrs())

    def _check(self) -> None:
        if not self._is_watching:
            return
        settings = self._canvas.mapSettings()
        lost = next((layer for layer in settings.layers() if _is_left_out(layer, settings)), None)
        if lost is not None:
            self._is_watching = False
            text = tr(
                "This view crosses 180°, so this version of QGIS may leave out layers that are stored in longitude "
                "and latitude. Run “Reproject a vector layer” to convert them to the grid."
            )
            self._iface.messageBar().pushMessage("Isoscale", text, Qgis.MessageLevel.Warning, 0)


def _is_left_out(layer: QgsMapLayer, settings: QgsMapSettings) -> bool:
    """Tell whether QGIS takes the other side of the globe for the view, and believes it."""
    if not isinstance(layer, QgsVectorLayer) or not layer.crs().isGeographic():
        return False
    view, reverse = settings.visibleExtent(), Qgis.TransformDirection.Reverse
    transform = QgsCoordinateTransform(layer.crs(), settings.destinationCrs(), settings.transformContext())
    try:
        box = transform.transformBoundingBox(view, reverse)
        centre, back = transform.transform(view.center(), reverse), transform.transformBoundingBox(box)
    except QgsCsException:
        return False
    is_trusted = view.scaled(1 + 2 * _TRUSTED).contains(back) and back.contains(view.scaled(1 - 2 * _TRUSTED))
    return is_trusted and not box.contains(centre)
