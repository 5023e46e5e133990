"""Colours for what a panel paints itself, to suit a light or a dark theme."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QApplication, QWidget


class Theme(NamedTuple):
    paper: QColor
    ink: QColor
    muted: QColor
    faint: QColor
    cool: QColor
    warm: QColor
    good: QColor
    caution: QColor

    @classmethod
    def of(cls, widget: QWidget) -> Theme:
        # A theme's style sheet may make widgets transparent, and then only the application's palette has the paper.
        palettes = (widget.palette(), widget.window().palette(), QApplication.palette())
        papers = [palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Window) for palette in palettes]
        paper = next((colour for colour in papers if colour.alpha() == 255), papers[-1])
        ink = palettes[0].color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)
        is_dark = paper.lightness() < 128
        if abs(ink.lightness() - paper.lightness()) < _LEAST_CONTRAST:  # such a sheet may colour only labels
            ink = QColor("#c8c8c8" if is_dark else "black")
        accents = _ON_DARK if is_dark else _ON_LIGHT
        return cls(
            paper, ink, _mixed(paper, ink, 0.95 if is_dark else 0.68), _mixed(paper, ink, 0.2), *map(QColor, accents)
        )


_LEAST_CONTRAST = 130
_ON_LIGHT = ("#2166ac", "#b2182b", "#1b7837", "#8a4f00")
_ON_DARK = ("#79b8e8", "#f4a582", "#8fd19e", "#f0c060")


def _mixed(first: QColor, second: QColor, share: float) -> QColor:
    return QColor(*(round(one + share * (two - one)) for one, two in zip(first.getRgb()[:3], second.getRgb()[:3])))
