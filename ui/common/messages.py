"""What the panels and dialogs say in QGIS's message bar."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.core import Qgis
from qgis.gui import QgsMessageBar

from ...algorithms.common.translation import tr

_SECONDS_SHOWN = 8
Level = Qgis.MessageLevel


def tell(bar: QgsMessageBar, message: str, level: Qgis.MessageLevel, warnings: Sequence[str] = ()) -> None:
    """The bar has room for one line, so warnings go behind its “Show more” button."""
    if warnings:
        message += " " + tr("Warnings: {count}.", count=len(warnings))
    more, seconds = ["\n\n".join(warnings)] if warnings else [], _SECONDS_SHOWN if level == Level.Success else 0
    bar.pushMessage("Isoscale", html.escape(message, quote=False), *more, level, seconds)
