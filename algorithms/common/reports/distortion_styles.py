"""How maps of distortion look in QGIS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ....geodesy.levels import legend_limit
from ..translation import tr
from .styling import DIVERGING_COLOURS, Style

#: From none to most, for quantities without a sign (ColorBrewer's YlOrBr, by Cynthia Brewer).
RISING_COLOURS = ("#ffffe5", "#fee391", "#fe9929", "#993404")
LINE_COLOUR, ISOMORPH_COLOUR = "#2b323b", "#1b7837"
_SMALLEST_LIMIT = 1e-4
_LABEL = (
    "if(scale_ppm > 0, '+', if(scale_ppm < 0, '−', '')) || "
    "format_number(abs(scale_ppm), if(scale_ppm = round(scale_ppm), 0, 2)) || ' ppm'"
)


def colour_limit(size: float) -> float:
    """Return the round value at which a ramp for values up to ``size`` ends."""
    return legend_limit(max(size, _SMALLEST_LIMIT))


def diverging_style(size: float, unit: str = "ppm", extent: tuple[float, float] = (0, 0)) -> Style:
    """Return a raster style from blue through white at 0 to red, for values up to about ±``size``.

    The legend says so if the values' ``extent`` goes beyond an end of the ramp.
    """
    return ramp_style(-colour_limit(size), colour_limit(size), DIVERGING_COLOURS, unit, extent)


def rising_style(size: float, unit: str, extent: tuple[float, float] = (0, 0)) -> Style:
    return ramp_style(0, colour_limit(size), RISING_COLOURS, unit, extent)


def ramp_style(
    lowest: float, highest: float, colours: Sequence[str], unit: str, extent: tuple[float, float] = (0, 0)
) -> Style:
    suffix = " " + unit if unit[0].isalpha() else unit

    def apply(layer: QgsRasterLayer) -> None:
        shares = np.linspace(0, 1, len(colours)).tolist()
        stops = [QgsGradientStop(share, QColor(colour)) for share, colour in zip(shares[1:-1], colours[1:-1])]
        ramp = QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops)
        function = QgsColorRampShader(lowest, highest, ramp)
        values = [round(lowest + share * (highest - lowest), 9) + 0.0 for share in shares]
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, QColor(colour), _number(value) + suffix)
                for value, colour in zip(values, colours)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(suffix)
        # Fixed labels would outlive a user's change to the ramp, so they are set only where they are needed.
        if extent[0] < lowest:
            legend.setMinimumLabel("≤ " + _number(lowest))
        if extent[1] > highest:
            legend.setMaximumLabel("≥ " + _number(highest))
        function.setLegendSettings(legend)
        shader = QgsRasterShader(lowest, highest)
        shader.setRasterShaderFunction(function)
        # The layer connects its provider. In a worker thread PyQt could take a new provider for a deleted one.
        renderer = QgsSingleBandPseudoColorRenderer(None, 1, shader)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(highest)
        layer.setRenderer(renderer)

    return apply


def _number(value: float) -> str:
    return f"{value:.9g}".replace("-", "−")


def style_isolines(layer: QgsVectorLayer) -> None:
    """Style and label lines by their field ``scale_ppm``."""

    def line(width: float, pen: str) -> QgsSymbol:
        return QgsLineSymbol.createSimple({"color": LINE_COLOUR, "width": str(width), "line_style": pen})

    rules = [
        ("scale_ppm > 0", tr("Grid too long (ppm)"), line(0.2, "solid")),
        ("scale_ppm = 0", tr("True to scale"), line(0.5, "solid")),
        ("scale_ppm < 0", tr("Grid too short (ppm)"), line(0.2, "dash")),
    ]
    _set_rules(layer, rules)
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(LINE_COLOUR))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    text.buffer().setOpacity(0.85)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = _LABEL, True
    labels.placement = QgsPalLayerSettings.Placement.Line
    labels.repeatDistance = 90
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def style_isomorphs(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": ISOMORPH_COLOUR, "width": "0.3"})))


def style_indicatrices(layer: QgsVectorLayer) -> None:
    def fill(colour: str) -> QgsSymbol:
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": LINE_COLOUR, "outline_width": "0.2"})
        symbol.setOpacity(0.7)
        return symbol

    rules = [
        ("scale_ppm >= 0", tr("Grid too long"), fill(DIVERGING_COLOURS[-2])),
        ("scale_ppm < 0", tr("Grid too short"), fill(DIVERGING_COLOURS[1])),
    ]
    _set_rules(layer, rules)


def _set_rules(layer: QgsVectorLayer, rules: list[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, label, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
