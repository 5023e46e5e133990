"""Points and lines coloured by their scale error."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsLineSymbol, QgsMarkerSymbol, QgsRuleBasedRenderer, QgsSymbol, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ...geodesy.arrays import PPM, Floats
from ...geodesy.levels import round_up
from ..common.reports.report import fixed_text
from ..common.translation import tr

# ColorBrewer's RdYlBu, by Cynthia Brewer: its middle colours show on white, as thin symbols need.
_TOO_SHORT, _TOO_LONG = ("#abd9e9", "#4575b4", "#313695"), ("#fdc374", "#f46d43", "#a50026")
_NO_VALUE = "#969696"
_CLASSES = 8
_SMALLEST_STEP_PPM = 0.1


class ScaleStyle:
    """Round classes of a field of scale factors, in ppm: blue below 0, red above. ``include`` the values written."""

    def __init__(self, field: str) -> None:
        self._field = field
        self._lowest = self._highest = math.nan

    def include(self, scale: Floats) -> None:
        error = (scale - 1) * PPM
        self._lowest = float(np.fmin.reduce(error, initial=self._lowest))
        self._highest = float(np.fmax.reduce(error, initial=self._highest))

    def __call__(self, layer: Any) -> None:
        lowest, highest = np.nan_to_num([self._lowest, self._highest])
        step = round_up(max((highest - lowest) / _CLASSES, _SMALLEST_STEP_PPM))
        ranks = range(math.floor(lowest / step), math.floor(highest / step) + 1)
        below = sum(rank < 0 for rank in ranks)
        depth = max(below, len(ranks) - below)  # equal errors of either sign are equally dark
        colours = _shades(_TOO_SHORT, depth)[:below][::-1] + _shades(_TOO_LONG, depth)
        # The same arithmetic as the ranks', so that rounding leaves no value without a class.
        rank_of_value = f"floor(({QgsExpression.quotedColumnRef(self._field)} - 1) * 1e6 / {step:g})"
        root = QgsRuleBasedRenderer.Rule(None)
        for rank, colour in zip(ranks, colours):
            label = tr("{low} to {high} ppm", low=_signed(rank * step, step), high=_signed((rank + 1) * step, step))
            root.appendChild(_rule(layer, colour, f"{rank_of_value} = {rank}", label))
        root.appendChild(_rule(layer, _NO_VALUE, "ELSE", tr("No value")))
        layer.setRenderer(QgsRuleBasedRenderer(root))


def _shades(ramp: tuple[str, ...], count: int) -> list[str]:
    """Return colours from light to dark."""
    channels = np.transpose([QColor(colour).getRgb()[:3] for colour in ramp])
    places = np.linspace(0, len(ramp) - 1, count) if count > 1 else [1] * count
    mixed = np.transpose([np.interp(places, range(len(ramp)), channel) for channel in channels])
    return [QColor(*map(round, colour)).name() for colour in mixed.tolist()]


def _rule(layer: Any, colour: str, condition: str, label: str) -> QgsRuleBasedRenderer.Rule:
    symbol: QgsSymbol
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        symbol = QgsMarkerSymbol.createSimple(
            {"color": colour, "size": "2.6", "outline_color": "#404040", "outline_width": "0.15"}
        )
    else:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.8", "capstyle": "round"})
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def _signed(value: float, step: float) -> str:
    return "+" * (value > 0) + fixed_text(value, int(step < 1)) if value else "0"
