"""How maps of distortion look in QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLabeling,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBackgroundSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ....geodesy.arrays import Complexes
from ....geodesy.levels import legend_limit
from ..translation import tr
from .styling import DIVERGING_COLOURS, Style

#: From none to most, for quantities without a sign (ColorBrewer's YlOrBr, by Cynthia Brewer).
RISING_COLOURS = ("#ffffe5", "#fee391", "#fe9929", "#993404")
LINE_COLOUR, ISOMORPH_COLOUR = "#2b323b", "#1b7837"
_SMALLEST_LIMIT = 1e-4
# Not format_number, whose “5,000” is five in half the world.
_LABEL = (
    "if(scale_ppm > 0, '+', if(scale_ppm < 0, '−', '')) || "
    "if(scale_ppm = round(scale_ppm), to_string(to_int(abs(scale_ppm))), to_string(abs(scale_ppm))) || ' ppm'"
)


def isoline_colour(level: float) -> str:
    """Colour tells the sign, since a dash beside a label would pass for a minus."""
    return "#7f1020" if level > 0 else "#0b3d75" if level < 0 else LINE_COLOUR


def value_text(
    value: float, unit: str, is_signed: bool = True, digits: Callable[[float], str] = "{:.9g}".format
) -> str:
    """Return a value as a map shows it: “+50 ppm”, “0 ppm” or “−1.5°”."""
    sign = "−" if value < 0 else "+" * (is_signed and value > 0)
    return sign + digits(abs(value)) + (" " + unit if unit[0].isalpha() else unit)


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
    def apply(layer: QgsRasterLayer) -> None:
        shares = np.linspace(0, 1, len(colours)).tolist()
        stops = [QgsGradientStop(share, QColor(colour)) for share, colour in zip(shares[1:-1], colours[1:-1])]
        ramp = QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops)
        function = QgsColorRampShader(lowest, highest, ramp)
        values = [round(lowest + share * (highest - lowest), 9) + 0.0 for share in shares]
        labels = [value_text(value, unit, is_signed=lowest != 0) for value in values]
        labels[0] = "≤ " * bool(extent[0] < lowest) + labels[0]
        labels[-1] = "≥ " * bool(extent[1] > highest) + labels[-1]
        function.setColorRampItemList(list(map(QgsColorRampShader.ColorRampItem, values, map(QColor, colours), labels)))
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)  # which would name only its two ends, and not zero
        function.setLegendSettings(legend)
        shader = QgsRasterShader(lowest, highest)
        shader.setRasterShaderFunction(function)
        # The layer connects its provider. In a worker thread PyQt could take a new provider for a deleted one.
        renderer = QgsSingleBandPseudoColorRenderer(None, 1, shader)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(highest)
        layer.setRenderer(renderer)

    return apply


def isoline_style(is_on_terrain: bool, route: Complexes | None) -> Style:
    """Return a style that colours and labels lines by their field ``scale_ppm``. ``route`` outlines a corridor."""

    def line(level: float) -> QgsSymbol:
        return QgsLineSymbol.createSimple({"color": isoline_colour(level), "width": "0.18" if level else "0.45"})

    def apply(layer: QgsVectorLayer) -> None:
        rules = [
            ("scale_ppm > 0", tr("Grid too long (+)"), line(1)),
            ("scale_ppm = 0", tr("True to scale (0 ppm)"), line(0)),
            ("scale_ppm < 0", tr("Grid too short (−)"), line(-1)),
        ]
        _set_rules(layer, rules)
        labels = _labels_on_lines(is_on_terrain) if route is None else _labels_on_leaders(route)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)

    return apply


def _labels() -> QgsPalLayerSettings:
    """Each label is on a plate that keeps lines clear of its sign."""
    plate = QgsTextBackgroundSettings()
    plate.setEnabled(True)
    plate.setFillColor(QColor("white"))
    plate.setSize(QSizeF(0.6, 0))
    plate.setRadii(QSizeF(0.8, 0.8))
    text = QgsTextFormat()
    text.setSize(7)
    text.setColor(QColor(LINE_COLOUR))
    text.setBackground(plate)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = _LABEL, True
    labels.setFormat(text)
    return labels


def _labels_on_lines(is_on_terrain: bool) -> QgsPalLayerSettings:
    """Lines on terrain wind and come in many small loops, so only the long ones are labelled. Lengths are in mm."""
    labels = _labels()
    labels.placement = QgsPalLayerSettings.Placement.Line
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    labels.thinningSettings().setMinimumFeatureSize(40 if is_on_terrain else 12)
    labels.repeatDistance = 350 if is_on_terrain else 120
    return labels


def _labels_on_leaders(route: Complexes) -> QgsPalLayerSettings:
    """A corridor is narrower than a label, which would hide it. The leaders are parallel, so that none cross."""
    labels, leader = _labels(), QgsSimpleLineCallout()
    labels.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
    labels.geometryGeneratorEnabled = True
    labels.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    runs_north_east, quadrants = (
        np.nanmean((route - np.nanmean(route)) ** 2).imag > 0,
        QgsPalLayerSettings.QuadrantPosition,
    )
    labels.placement = QgsPalLayerSettings.Placement.OverPoint
    labels.quadOffset = quadrants.QuadrantBelowRight if runs_north_east else quadrants.QuadrantAboveRight
    labels.xOffset, labels.yOffset = 7, 5 if runs_north_east else -5
    leader.setEnabled(True)
    pointer, dot = QgsLineSymbol.createSimple({"color": LINE_COLOUR, "width": "0.1"}), QgsMarkerLineSymbolLayer()
    dot.setPlacement(QgsMarkerLineSymbolLayer.Placement.LastVertex)
    dot.setSubSymbol(QgsMarkerSymbol.createSimple({"color": LINE_COLOUR, "size": "0.7", "outline_style": "no"}))
    pointer.appendSymbolLayer(dot)
    leader.setLineSymbol(pointer)
    labels.setCallout(leader)
    return labels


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
