"""Points and lines coloured by their scale error."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsLineSymbol, QgsMarkerSymbol, QgsRuleBasedRenderer, QgsSymbol, QgsWkbTypes

from ...geodesy.arrays import PPM, Floats
from ..common.translation import tr

# ColorBrewer's RdYlBu, by Cynthia Brewer: its middle colours show on white, as thin symbols need.
_COLOURS = ("#313695", "#4575b4", "#74add1", "#fdae61", "#f46d43", "#a50026")
_NO_VALUE = "#969696"


class ScaleStyle:
    """Classes of a field of scale factors, in ppm either side of 0. ``include`` the values as they are written."""

    def __init__(self, field: str) -> None:
        self._field = field
        self._largest = 0.0

    def include(self, scale: Floats) -> None:
        self._largest = float(np.fmax.reduce(abs(scale - 1) * PPM, initial=self._largest))

    def __call__(self, layer: Any) -> None:
        step = _round_up(max(self._largest, 0.3) / (len(_COLOURS) // 2))
        error = f"({QgsExpression.quotedColumnRef(self._field)} - 1) * 1e6"
        root = QgsRuleBasedRenderer.Rule(None)
        for rank, colour in enumerate(_COLOURS, -len(_COLOURS) // 2):
            low, high = rank * step, (rank + 1) * step
            label = tr("{low} to {high} ppm", low=_signed(low), high=_signed(high))
            root.appendChild(_rule(layer, colour, f"{error} > {low:g} AND {error} <= {high:g}", label))
        root.appendChild(_rule(layer, _NO_VALUE, "ELSE", tr("No value")))
        layer.setRenderer(QgsRuleBasedRenderer(root))


def _rule(layer: Any, colour: str, condition: str, label: str) -> QgsRuleBasedRenderer.Rule:
    symbol: QgsSymbol
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        symbol = QgsMarkerSymbol.createSimple(
            {"color": colour, "size": "2.6", "outline_color": "#404040", "outline_width": "0.15"}
        )
    else:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.8", "capstyle": "round"})
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def _signed(value: float) -> str:
    return f"{value:+,.10g}".replace("-", "−") if value else "0"


def _round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15) if step * power > value)
