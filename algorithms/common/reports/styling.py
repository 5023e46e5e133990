"""Getting a style onto an output layer."""

from __future__ import annotations

from collections import deque
from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsFields,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..gis.spatial.crs import name_of

#: Styles a finished layer. It may run in a worker thread, and more than once.
Style = Callable[[QgsMapLayer], None]

#: From grid too short, through true, to grid too long (ColorBrewer's RdBu, by Cynthia Brewer).
DIVERGING_COLOURS = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
        node = context.project() and context.project().layerTreeRoot().findLayer(layer)
        if node and isinstance(layer, QgsRasterLayer):
            # The first row of a ramp's legend is “Band 1 (Gray)”. Only the layer tree can rename it, and no style.
            heading = name_of(layer.crs()) if layer.crs().isValid() else layer.name()
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, heading)
            layer.legendChanged.emit()


# QGIS keeps only the C++ half of a post-processor.
_stylers: deque[_Styler] = deque(maxlen=10_000)


def style_on_loading(context: QgsProcessingContext, layer_id: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(layer_id):
        _stylers.append(_Styler(style))
        context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(_stylers[-1])


def save_beside(layer: QgsMapLayer, path: Path, style: Style) -> None:
    """Write the style as the .qml file that QGIS looks for when it opens the layer's file."""
    style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))


def with_aliases(fields: QgsFields, style: Style | None) -> Style | None:
    """Return a style that also sets the fields' aliases, which most formats do not store."""
    aliases = {field.name(): field.alias() for field in fields if field.alias()}
    if not aliases:
        return style

    def apply(layer: QgsVectorLayer) -> None:
        for name, alias in aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        if style:
            style(layer)

    return apply
