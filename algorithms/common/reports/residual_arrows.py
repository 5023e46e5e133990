"""Residuals drawn as arrows, of the same size on the screen at every map scale."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
)

from ....geodesy.arrays import Floats
from ....geodesy.transform.adjustment import Misfit
from ..translation import tr
from .report import ACCENT, MUTED, WARM

_ARROW_MM = 10


def typical_lengths(misfit: Misfit) -> tuple[float, float]:
    """Return a round length, in metres, for the arrows of ordinary points, and another for those of outliers."""
    lengths = np.linalg.norm(misfit.residuals[:, :2], axis=1)
    ordinary = _round_length(float(np.percentile(lengths[~misfit.outliers], 95)) if not misfit.outliers.all() else 0)
    return ordinary, length_beside(ordinary, misfit.residuals[misfit.outliers])


def length_beside(ordinary: float, vectors: Floats) -> float:
    """Return the ordinary length, or a greater one if the vectors' arrows would be too long at that."""
    longest = float(np.fmax.reduce(np.linalg.norm(vectors[:, :2], axis=1), initial=0))
    return ordinary if longest < 4 * ordinary else _round_length(longest / 2)


def _round_length(length: float) -> float:
    length = max(length, 1e-3)
    power = 10.0 ** math.floor(math.log10(length))
    return min((step * power for step in (1, 2, 5, 10)), key=lambda value: abs(math.log(value / length)))


def style_arrows(layer: QgsVectorLayer, ordinary: float, outlying: float, excluded: float | None = None) -> None:
    """The lengths are the metres that 1 cm of arrow stands for. Labels are short, to fit the Layers panel."""
    if not layer.isSpatial():
        return
    rules = [
        (tr("1 cm = {length:g} m", length=ordinary), '"outlier" = 0 AND "excluded" = 0', ACCENT, ordinary),
        (tr("Outlier: 1 cm = {length:g} m", length=outlying), '"outlier" = 1', WARM, outlying),
    ]
    if excluded:
        rules.append((tr("Left out: 1 cm = {length:g} m", length=excluded), '"excluded" = 1', MUTED, excluded))
    root = QgsRuleBasedRenderer.Rule(None)
    for label, test, colour, length in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(_symbol(colour, length), 0, 0, test, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setDisplayExpression('"point"')


def _symbol(colour: str, length: float) -> QgsMarkerSymbol:
    arrow = QgsArrowSymbolLayer()
    arrow.setArrowStartWidth(0.3)
    arrow.setArrowWidth(0.3)
    arrow.setHeadLength(1.6)
    arrow.setHeadThickness(0.65)
    arrow.setIsCurved(False)
    arrow.setSubSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    line = QgsLineSymbol()
    line.changeSymbolLayer(0, arrow)
    vector = QgsVectorFieldSymbolLayer()
    vector.setXAttribute("res_east")
    vector.setYAttribute("res_north")
    vector.setScale(_ARROW_MM / length)
    vector.setSubSymbol(line)
    symbol = QgsMarkerSymbol.createSimple({"color": colour, "size": "1.3", "outline_color": "white"})
    symbol.insertSymbolLayer(0, vector)
    return symbol
