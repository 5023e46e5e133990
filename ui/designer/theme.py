"""Colours for what the panel paints itself, to suit a light or a dark theme."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QWidget


class Theme(NamedTuple):
    paper: QColor
    ink: QColor
    muted: QColor
    faint: QColor
    cool: QColor
    warm: QColor
    good: QColor

    @classmethod
    def of(cls, widget: QWidget) -> Theme:
        palette = widget.palette()
        paper, ink = (palette.color(QPalette.ColorGroup.Active, role) for role in _ROLES)
        is_dark = ink.lightness() > paper.lightness()
        accents = ("#79b8e8", "#f4a582", "#8fd19e") if is_dark else ("#2166ac", "#b2182b", "#1b7837")
        return cls(paper, ink, _mixed(paper, ink, 0.68), _mixed(paper, ink, 0.2), *map(QColor, accents))


_ROLES = (QPalette.ColorRole.Window, QPalette.ColorRole.WindowText)


def _mixed(first: QColor, second: QColor, share: float) -> QColor:
    return QColor(*(round(one + share * (two - one)) for one, two in zip(first.getRgb()[:3], second.getRgb()[:3])))
